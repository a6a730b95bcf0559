package sheet

import (
	"archive/zip"
	"bytes"
	"slices"
	"strings"

	"polis/internal/input/document"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
)

// scan is one pass over a file. Whatever its format, each cell comes through put and each row through add,
// which keep the limits.
type scan struct {
	Limits
	sheets []*Sheet
	visit  func(*Sheet, Row) error
	// passOver may be nil.
	passOver func(*Sheet) bool
	// keepsRows says that formulas with no result can be worked out afterwards.
	keepsRows bool
	// room is how many more bytes of cells the file may give.
	room int
	// names is the ranges that the workbook has named, by the name in upper case.
	names map[string]string
}

// Parse reads every sheet of a file as its user sees it. A CSV file is one sheet.
func Parse(data []byte) ([]*Sheet, error) {
	s := scan{Limits: Ordinary, keepsRows: true, visit: func(sheet *Sheet, row Row) error {
		sheet.Rows = append(sheet.Rows, row)
		return nil
	}}
	if err := s.run(data); err != nil {
		return nil, err
	}
	if err := recalculate(s.sheets, s.names); err != nil {
		return nil, err
	}
	for _, sheet := range s.sheets {
		sheet.dropHiddenColumns()
	}
	return s.sheets, nil
}

// Scan visits each row that is not blank, and keeps none. It reads hidden columns too, and works out no formula.
func Scan(data []byte, limits Limits, visit func(*Sheet, Row) error) error {
	return ScanSome(data, limits, nil, visit)
}

// ScanSome is Scan that need not go through the sheets that are to be passed over, however long they are.
func ScanSome(data []byte, limits Limits, passOver func(*Sheet) bool, visit func(*Sheet, Row) error) error {
	return (&scan{Limits: limits, passOver: passOver, visit: visit}).run(data)
}

// IsWorkbook reports whether data is a zip archive, as an xlsx or an ods file is.
func IsWorkbook(data []byte) bool { return bytes.HasPrefix(data, []byte("PK\x03\x04")) }

// Foreign is a file that is not a spreadsheet.
type Foreign struct{ Format Format }

// Format is a kind of file, as people name it.
type Format string

// The formats that a reader of other things than spreadsheets tells apart.
const (
	Word    Format = "Word"
	OldWord Format = "Word 97-2003"
	JPEG    Format = "JPEG"
	PNG     Format = "PNG"
	TIFF    Format = "TIFF"
)

func (f Foreign) Error() string { return lang.Style{}.String(f) }

// Append implements lang.Value.
func (f Foreign) Append(dst []byte, style lang.Style) []byte {
	return lang.Say("this is a {} file, not a spreadsheet; save or export it as .xlsx or .csv",
		"это файл {}, а не таблица; сохраните или выгрузите его как .xlsx или .csv",
		lang.Raw(f.Format)).Append(dst, style)
}

var signatures = map[string]Format{
	"%PDF":         "PDF",
	"\xff\xd8\xff": JPEG,
	"\x89PNG":      PNG,
	"II*\x00":      TIFF,
	"MM\x00*":      TIFF,
	`{\rtf`:        "RTF",
	"Rar!":         "RAR",
}

func (s *scan) run(data []byte) error {
	s.room, s.names = s.roomFor(len(data)), map[string]string{}
	for signature, format := range signatures {
		if bytes.HasPrefix(data, []byte(signature)) {
			return Foreign{format}
		}
	}
	switch {
	case IsWorkbook(data):
		return s.archive(data)
	case bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0")), bytes.HasPrefix(data, []byte(bareStream)):
		return s.xls(data)
	}
	text, err := document.DecodeFile(data)
	if err != nil {
		return err
	}
	switch start := strings.TrimSpace(text); {
	case !strings.HasPrefix(start, "<"):
		return s.csv(text)
	case xmlWorkbookStart().MatchString(start[:min(len(start), 4<<10)]):
		return s.xmlWorkbook(text)
	case htmlStart().MatchString(start[:min(len(start), 4<<10)]):
		return s.html(text)
	}
	return Foreign{"XML"}
}

var htmlStart = lexicon.Pattern(`(?i)<(!doctype html|html|meta|body|tr)[\s>]|^<table[\s>]`)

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
		return Foreign{Word}
	}
	return s.xlsx(archive)
}

func holds(archive *zip.Reader, name string) bool {
	return slices.ContainsFunc(archive.File, func(file *zip.File) bool { return file.Name == name })
}

func (s *scan) start(name string, hidden bool) (*Sheet, error) {
	if len(s.sheets) == maxSheets {
		return nil, errTooManySheets
	}
	sheet := &Sheet{Name: name, Hidden: hidden}
	s.sheets = append(s.sheets, sheet)
	return sheet, nil
}

// put places a cell in a row. One that does not fit is refused, unless nobody would see it or read it.
func (s *scan) put(sheet *Sheet, row *Row, column int, cell Cell) error {
	switch {
	case cell.Text == "" && !cell.Uncalculated:
		return nil
	case column >= MaxColumns && (sheet.Hidden || s.keepsRows && sheet.isHidden(column)):
		sheet.cut = true
		return nil
	case column >= MaxColumns:
		return tooWide(sheet, row.Number, column)
	}
	added := max(column+1-len(row.Cells), 1)
	row.set(column, cell)
	return s.spend(added*cellSize + len(cell.Text) + len(cell.Formula))
}

// merge notes a merged cell. It must come before the rows that it covers are added.
func (s *scan) merge(sheet *Sheet, merged area) error {
	if merged.left >= MaxColumns || merged.top == merged.bottom && merged.left == merged.right {
		return nil
	}
	sheet.merges = append(sheet.merges, merged)
	return s.spend(2 * cellSize)
}

// add hands a finished row over, unless it is blank.
func (s *scan) add(sheet *Sheet, row Row) error {
	sheet.applyMerges(&row)
	for len(row.Cells) > 0 && row.Cells[len(row.Cells)-1] == (Cell{}) {
		row.Cells = row.Cells[:len(row.Cells)-1]
	}
	switch {
	case len(row.Cells) == 0:
		return nil
	case row.Number > s.Rows:
		return s.tooLong()
	}
	return s.visit(sheet, row)
}
