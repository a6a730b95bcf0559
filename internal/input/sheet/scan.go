package sheet

import (
	"archive/zip"
	"bytes"
	"regexp"
	"slices"
	"strings"
	"sync"

	"polis/internal/input/document"
	"polis/internal/value/lang"
	"polis/internal/value/problem"
)

// scan is one pass over a file, whatever its format.
type scan struct {
	Limits
	sheets []*Sheet
	visit  func(*Sheet, Row) error
	// whole says that the rows are kept, so that formulas with no result can be worked out afterwards.
	whole bool
	kept  int // about how many bytes they take
}

// Parse reads every sheet of a file as its user sees it. A CSV file is one sheet.
func Parse(data []byte) ([]*Sheet, error) {
	s := scan{Limits: Ordinary, whole: true, visit: func(sheet *Sheet, row Row) error {
		sheet.Rows = append(sheet.Rows, row)
		return nil
	}}
	if err := s.run(data); err != nil {
		return nil, err
	}
	for _, sheet := range s.sheets {
		sheet.showAsSeen()
	}
	return s.sheets, nil
}

// Scan visits each row that is not blank, and keeps none. Its cells are as they are stored, merged or hidden or not.
func Scan(data []byte, limits Limits, visit func(*Sheet, Row) error) error {
	return (&scan{Limits: limits, visit: visit}).run(data)
}

// IsWorkbook reports whether data is a zip archive, as an xlsx or an ods file is.
func IsWorkbook(data []byte) bool { return bytes.HasPrefix(data, []byte("PK\x03\x04")) }

// Foreign is a file that is not a spreadsheet.
type Foreign struct{ Format string }

func (f Foreign) Error() string { return lang.Style{}.String(f) }

// Append implements lang.Value.
func (f Foreign) Append(dst []byte, style lang.Style) []byte {
	return lang.Say("this is a {} file, not a spreadsheet; save or export it as .xlsx or .csv",
		"это файл {}, а не таблица; сохраните или выгрузите его как .xlsx или .csv",
		lang.Raw(f.Format)).Append(dst, style)
}

var signatures = map[string]string{
	"%PDF":         "PDF",
	"\xff\xd8\xff": "JPEG",
	"\x89PNG":      "PNG",
	`{\rtf`:        "RTF",
	"Rar!":         "RAR",
}

func (s *scan) run(data []byte) error {
	for signature, format := range signatures {
		if bytes.HasPrefix(data, []byte(signature)) {
			return Foreign{format}
		}
	}
	switch {
	case IsWorkbook(data):
		return s.archive(data)
	case bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0")):
		return s.xls(data)
	}
	text, err := document.DecodeFile(data)
	if err != nil {
		return err
	}
	switch start := strings.TrimSpace(text); {
	case !strings.HasPrefix(start, "<"):
		return s.csv(text)
	case htmlStart().MatchString(start[:min(len(start), 4<<10)]):
		return s.html(text)
	}
	return Foreign{"XML"}
}

var htmlStart = pattern(`(?i)<(!doctype html|html|meta|body|tr)[\s>]|^<table[\s>]`)

func damaged(err error) error {
	return lang.Say("the workbook cannot be read ({}); open it and save it again as .xlsx",
		"книга не читается ({}); откройте её и заново сохраните как .xlsx", lang.Explain(err))
}

func (s *scan) archive(data []byte) error {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return damaged(err)
	}
	var total uint64
	for _, file := range archive.File {
		total += min(file.UncompressedSize64, uint64(s.Unpacked)+1)
		if total > uint64(s.Unpacked) {
			return s.tooLarge()
		}
	}
	switch {
	case holds(archive, "content.xml"):
		return s.ods(archive)
	case holds(archive, "word/document.xml"):
		return Foreign{"Word"}
	}
	return s.xlsx(data, archive)
}

func holds(archive *zip.Reader, name string) bool {
	return slices.ContainsFunc(archive.File, func(file *zip.File) bool { return file.Name == name })
}

func (s *scan) tooLarge() error {
	return problem.Problem{Code: problem.OverLimit, Message: lang.Say(
		"the workbook unpacks to over {} MiB; save the one sheet that is needed on its own",
		"в распакованном виде книга больше {} МиБ; сохраните нужный лист отдельно", lang.Int(s.Unpacked>>20))}
}

func (s *scan) tooLong() error {
	return problem.Problem{Code: problem.OverLimit, Message: lang.Say(
		"a sheet may have up to {} rows; split it, or remove what is not needed",
		"на листе может быть до {} строк; разделите его или удалите лишнее", lang.Int(s.Rows))}
}

func (s *scan) start(name string, hidden bool) *Sheet {
	s.sheets = append(s.sheets, &Sheet{Name: name, Hidden: hidden})
	return s.sheets[len(s.sheets)-1]
}

func (s *scan) add(sheet *Sheet, row Row) error {
	row.Cells = row.Cells[:min(len(row.Cells), MaxColumns)]
	for len(row.Cells) > 0 && row.Cells[len(row.Cells)-1] == (Cell{}) {
		row.Cells = row.Cells[:len(row.Cells)-1]
	}
	switch {
	case len(row.Cells) == 0:
		return nil
	case row.Number > s.Rows:
		return s.tooLong()
	}
	// Each cell takes about as much memory as it does in a workbook's XML, whatever the format.
	const cellSize = 16
	if s.whole {
		s.kept += cellSize * len(row.Cells)
	}
	if s.kept > s.Unpacked {
		return s.tooLarge()
	}
	return s.visit(sheet, row)
}

// pattern compiles an expression on first use, since most runs read no spreadsheet.
func pattern(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}
