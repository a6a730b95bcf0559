package sheet

import (
	"archive/zip"
	"bufio"
	"bytes"
	"cmp"
	"encoding/xml"
	"errors"
	"io"
	"path"
	"strconv"
	"strings"

	"polis/internal/value/lexicon"
)

// workbook is an xlsx file being read. excelize's stream of rows gives neither a cell's kind nor its formula, and
// passes over a cell that it cannot read, so the parts are read here.
type workbook struct {
	*scan
	archive *zip.Reader
	texts   []Cell
	formats []shown // by the cell style's index
	// askedToCalculate says that its writer left the formulas to whoever opens it.
	askedToCalculate bool
}

// contents is xl/workbook.xml.
type contents struct {
	Properties struct {
		From1904 string `xml:"date1904,attr"`
	} `xml:"workbookPr"`
	Calculation struct {
		OnLoad string `xml:"fullCalcOnLoad,attr"`
	} `xml:"calcPr"`
	Sheets []struct {
		Name  string `xml:"name,attr"`
		State string `xml:"state,attr"`
		Link  string `xml:"id,attr"`
	} `xml:"sheets>sheet"`
	Names []struct {
		Name  string `xml:"name,attr"`
		Range string `xml:",chardata"`
	} `xml:"definedNames>definedName"`
}

func (s *scan) xlsx(archive *zip.Reader) error {
	book := workbook{scan: s, archive: archive}
	var listed contents
	if err := decodePart(archive, "xl/workbook.xml", &listed); err != nil {
		return err
	}
	parts, err := book.readLinkedParts()
	if err != nil || len(listed.Sheets) == 0 {
		return cmp.Or(err, damaged(zip.ErrFormat))
	}
	book.askedToCalculate = isTrue(listed.Calculation.OnLoad)
	for _, named := range listed.Names {
		name := strings.ToUpper(named.Name)
		if _, taken := s.names[name]; taken {
			named.Range = "" // each sheet has its own meaning for it, which is not followed
		}
		s.names[name] = named.Range
	}
	for _, entry := range listed.Sheets {
		sheet, err := s.start(entry.Name, cmp.Or(entry.State, "visible") != "visible")
		if err != nil {
			return err
		}
		sheet.from1904 = isTrue(listed.Properties.From1904)
		if err := book.read(sheet, parts[entry.Link]); err != nil {
			return err
		}
		delete(parts, entry.Link)
	}
	return nil
}

// readLinkedParts reads the texts and formats that the sheets share, and returns where each sheet is by its link.
func (b *workbook) readLinkedParts() (map[string]string, error) {
	var links struct {
		All []struct {
			ID     string `xml:"Id,attr"`
			Type   string `xml:"Type,attr"`
			Target string `xml:"Target,attr"`
		} `xml:"Relationship"`
	}
	if err := decodePart(b.archive, "xl/_rels/workbook.xml.rels", &links); err != nil {
		return nil, err
	}
	parts := map[string]string{}
	texts, styles := "xl/sharedStrings.xml", "xl/styles.xml"
	for _, link := range links.All {
		target, absolute := strings.CutPrefix(strings.ReplaceAll(link.Target, `\`, "/"), "/")
		if !absolute {
			target = path.Join("xl", target)
		}
		parts[link.ID] = target
		switch path.Base(link.Type) {
		case "sharedStrings":
			texts = target
		case "styles":
			styles = target
		}
	}
	return parts, cmp.Or(b.readTexts(texts), b.readFormats(styles))
}

func (b *workbook) readTexts(part string) error {
	if findPart(b.archive, part) == nil {
		return nil
	}
	return streamPart(b.archive, part, &sharedTexts{workbook: b})
}

// sharedTexts reads the list of texts that cells name by their index.
type sharedTexts struct {
	*workbook
	richText
}

func (t *sharedTexts) close(name string) error {
	t.leave(name)
	if name != "si" {
		return nil
	}
	text := t.take()
	t.texts = append(t.texts, text)
	return t.spend(cellSize + len(text.Text))
}

// richText collects a text that may come in several runs, without any guide to its pronunciation.
type richText struct {
	collected      []byte
	inRun, inGuide bool
}

func (t *richText) open(element xml.StartElement) error {
	t.inGuide = t.inGuide || element.Name.Local == "rPh"
	t.inRun = element.Name.Local == "t" && !t.inGuide
	return nil
}

func (t *richText) text(text []byte) {
	if t.inRun {
		t.collected = append(t.collected, text...)
	}
}

func (t *richText) leave(name string) {
	t.inRun, t.inGuide = false, t.inGuide && name != "rPh"
}

// escapedLetter is how a workbook writes a character that XML cannot hold, such as _x000D_.
var escapedLetter = lexicon.Pattern(`_x[0-9A-Fa-f]{4}_`)

func (t *richText) take() Cell {
	text := string(t.collected)
	t.collected = t.collected[:0]
	if strings.Contains(text, "_x") {
		text = escapedLetter().ReplaceAllStringFunc(text, func(escaped string) string {
			code, _ := strconv.ParseInt(escaped[2:6], 16, 32) // the pattern admits only such digits
			return string(rune(code))
		})
	}
	return Words(text)
}

func (b *workbook) readFormats(part string) error {
	if findPart(b.archive, part) == nil {
		return nil
	}
	type format struct {
		ID   int    `xml:"numFmtId,attr"`
		Code string `xml:"formatCode,attr"`
	}
	var styles struct {
		Own   []format `xml:"numFmts>numFmt"`
		Cells []format `xml:"cellXfs>xf"`
	}
	err := decodePart(b.archive, part, &styles)
	own := map[int]shown{}
	for _, format := range styles.Own {
		own[format.ID] = shownBy(format.ID, format.Code)
	}
	for _, style := range styles.Cells {
		how, isOwn := own[style.ID]
		if !isOwn {
			how = shownBy(style.ID, "")
		}
		b.formats = append(b.formats, how)
	}
	return err
}

func (b *workbook) read(sheet *Sheet, part string) error {
	if strings.Contains(part, "chartsheets/") || b.passOver != nil && b.passOver(sheet) {
		return nil
	}
	if err := readPart(
		b.archive,
		part,
		func(content *bufio.Reader) error { return b.skim(sheet, content) },
	); err != nil {
		return err
	}
	sheet.sortMerges()
	return streamPart(b.archive, part, &worksheet{workbook: b, sheet: sheet, shared: map[string]sharedFormula{}})
}

var mergeTag = lexicon.Pattern(`^(?:\w+:)?mergeCell\s.*\bref=["']([^"']+)`)

// skim goes through a sheet without parsing it, for what must be known before its rows: the merged cells, which
// are listed after them, and whether a register is too long to start on.
func (b *workbook) skim(sheet *Sheet, content *bufio.Reader) error {
	for rows := 0; b.keepsRows || rows <= b.Rows; {
		tag, err := content.ReadSlice('<')
		switch {
		case errors.Is(err, io.EOF):
			return nil
		case err != nil && !errors.Is(err, bufio.ErrBufferFull):
			return damaged(err)
		case bytes.HasPrefix(tag, []byte("/row>")):
			rows++
		case bytes.Contains(tag, []byte("mergeCell ")):
			if err := b.mergeListed(sheet, tag); err != nil {
				return err
			}
		}
	}
	return b.tooLong()
}

func (b *workbook) mergeListed(sheet *Sheet, tag []byte) error {
	if match := mergeTag().FindSubmatch(tag); match != nil {
		if merged, valid := parseArea(string(match[1])); valid {
			return b.merge(sheet, merged)
		}
	}
	return nil
}
