package grid

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"strconv"
	"strings"

	"polis/internal/input/pdftext"
	"polis/internal/input/sheet"
	"polis/internal/value/lang"
)

// wordBody is the text of a Word file being read. Each paragraph outside a table is a row of one cell.
type wordBody struct {
	rows []row
	// tables is those that are open, the innermost last.
	tables []*wordTable
	text   strings.Builder
	// inText says that character data is the document's own; passing counts how deep it is in what Word does not show.
	inText  bool
	passing int
	// isHiddenRun says that the open run is formatted as hidden.
	inRun, isHiddenRun bool
	hasPicture         bool
}

// wordTable is a table being read.
type wordTable struct {
	// edges is where each column of its grid ends.
	edges []length
	row   row
	// next is the grid's column of the open cell, and span how many it takes.
	next, span int
	// isCovered says that the open cell is merged with the one above, and isDeleted that its row is struck out.
	isCovered, isDeleted bool
}

var errWordDamaged = lang.Say("the Word file cannot be read; open it and save it again as .docx",
	"файл Word не читается; откройте его и заново сохраните как .docx")

// FromWord returns the tables of a .docx file, with its tracked changes taken as accepted.
func FromWord(data []byte) (Document, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return Document{}, errWordDamaged
	}
	part, err := archive.Open("word/document.xml")
	if err != nil {
		return Document{}, errWordDamaged
	}
	defer func() { _ = part.Close() }()
	var body wordBody
	if err := body.read(xml.NewDecoder(part)); err != nil {
		return Document{}, err
	}
	if len(body.rows) == 0 && body.hasPicture {
		return Document{}, ErrScan
	}
	s, err := sheetOf(body.rows)
	return Document{Sheet: s}, err
}

func (b *wordBody) read(tokens *xml.Decoder) error {
	for len(b.rows) <= sheet.Ordinary.Rows {
		token, err := tokens.Token()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return errWordDamaged
		}
		switch token := token.(type) {
		case xml.StartElement:
			b.open(token)
		case xml.EndElement:
			b.close(token.Name.Local)
		case xml.CharData:
			if b.inText && !b.isHiddenRun {
				b.text.Write(token)
			}
		}
	}
	return errCrowded
}

func countOf(element xml.StartElement, name string, most int) int {
	whole, _, _ := strings.Cut(sheet.Attribute(element, name), ".")
	count, _ := strconv.Atoi(whole) // what is not a number counts as none
	return max(0, min(count, most))
}

// unshown is the elements whose content Word does not show: moved text, older formats, and a drawing's second copy.
var unshown = map[string]bool{
	"moveFrom": true, "tblGridChange": true, "tcPrChange": true, "trPrChange": true, "rPrChange": true,
	"Fallback": true, "pPr": true,
}

func (b *wordBody) open(element xml.StartElement) {
	name := element.Name.Local
	if b.passing > 0 || unshown[name] {
		b.passing++
		return
	}
	switch name {
	case "r":
		b.inRun, b.isHiddenRun = true, false
	case "vanish":
		b.isHiddenRun = b.inRun && sheet.Attribute(element, "val") != "0" && sheet.Attribute(element, "val") != "false"
	case "t":
		b.inText = true
	case "tab":
		b.text.WriteByte(' ')
	case "br", "cr":
		b.text.WriteByte('\n')
	case "noBreakHyphen":
		b.text.WriteByte('-')
	case "drawing", "pict":
		b.hasPicture = true
	case "tbl":
		b.addParagraph()
		b.tables = append(b.tables, &wordTable{})
	default:
		if len(b.tables) > 0 {
			b.tables[len(b.tables)-1].describe(element)
		}
	}
}

func (t *wordTable) describe(element xml.StartElement) {
	const twentieth, widest = pdftext.Point / 20, 100_000
	switch element.Name.Local {
	case "gridCol":
		width := max(length(countOf(element, "w", widest))*twentieth, 1)
		t.edges = append(t.edges, t.edge(len(t.edges))+width)
	case "tr":
		t.row, t.next, t.span, t.isDeleted = nil, 0, 0, false
	case "del":
		t.isDeleted = t.isDeleted || t.span == 0 // before its first cell, the mark is the row's own
	case "gridBefore":
		t.next = countOf(element, "val", sheet.MaxColumns)
	case "tc":
		t.span, t.isCovered = 1, false
	case "gridSpan":
		t.span = max(1, countOf(element, "val", sheet.MaxColumns))
	case "vMerge":
		t.isCovered = sheet.Attribute(element, "val") != "restart"
	}
}

// edge returns where a column of the grid starts. Those that the file does not measure get an inch each.
func (t *wordTable) edge(column int) length {
	const inch = 72 * pdftext.Point
	measured := min(column, len(t.edges))
	if measured == 0 {
		return length(column) * inch
	}
	return t.edges[measured-1] + length(column-measured)*inch
}

func (b *wordBody) close(name string) {
	if b.passing > 0 {
		b.passing--
		return
	}
	last := len(b.tables) - 1
	switch {
	case name == "t":
		b.inText = false
	case name == "r":
		b.inRun = false
	case name == "p" && last < 0:
		b.addParagraph()
	case last < 0:
	case name == "p":
		b.text.WriteByte('\n')
	case name == "tc":
		b.tables[last].addCell(b.takeText())
	case name == "tr" && len(b.tables[last].row) > 0 && !b.tables[last].isDeleted:
		b.rows = append(b.rows, b.tables[last].row)
	case name == "tbl":
		b.tables = b.tables[:last]
	}
}

func (b *wordBody) takeText() string {
	text := strings.TrimSpace(strings.ReplaceAll(b.text.String(), lang.NoBreak, " "))
	b.text.Reset()
	return text
}

func (b *wordBody) addParagraph() {
	if text := b.takeText(); text != "" {
		b.rows = append(b.rows, row{{box: box{Right: 1}, text: text}})
	}
}

func (t *wordTable) addCell(text string) {
	room := box{Left: t.edge(t.next), Right: t.edge(t.next + t.span)}
	t.next += t.span
	if text != "" && !t.isCovered && len(t.row) <= sheet.MaxColumns {
		t.row = append(t.row, cell{box: room, text: text, ruled: true, isFigure: isFigure(text)})
	}
}
