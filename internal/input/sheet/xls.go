package sheet

import (
	"bytes"
	"cmp"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/richardlehane/mscfb"
	"golang.org/x/text/encoding/charmap"

	"polis/internal/value/lang"
)

// An Excel 95 to 2003 workbook is a stream of records inside a compound file, as [MS-XLS] describes. The Go
// readers of it skip formulas' results, which is what an estimate's sums are, so the records are read here.
const (
	recordEnd          = 0x000a
	recordDateMode     = 0x0022
	recordPassword     = 0x002f
	recordContinue     = 0x003c
	recordCodePage     = 0x0042
	recordColumns      = 0x007d
	recordSheet        = 0x0085
	recordCellFormat   = 0x00e0
	recordMerged       = 0x00e5
	recordStrings      = 0x00fc
	recordRow          = 0x0208
	recordNumberFormat = 0x041e
	recordBegin        = 0x0809
)

// oldWorkbook is an xls file being read.
type oldWorkbook struct {
	*scan
	stream   []byte
	texts    []Cell
	formats  []shown // by the cell format's index
	from1904 bool
	// letters is how Excel 95 writes its text, a byte to a letter. It is nil in a later workbook.
	letters *charmap.Charmap
}

// codePages is the other ways to write Cyrillic. Without one, text is Windows-1251: 1C 7.7 names none, or a wrong one.
var codePages = map[int]*charmap.Charmap{866: charmap.CodePage866, 10007: charmap.MacintoshCyrillic}

func (b *oldWorkbook) text(r *record, length int) string {
	if b.letters == nil {
		return r.text(length)
	}
	var letters []rune
	for len(letters) < length && !r.short {
		letters = append(letters, b.letters.DecodeByte(byte(r.byte())))
	}
	return string(letters)
}

// oldSheet is one of its sheets being read. Its cells may come in any order, so it holds them to the end.
type oldSheet struct {
	*oldWorkbook
	sheet *Sheet
	rows  map[int]*Row
	// awaiting is the formula whose text comes in a record of its own.
	awaiting *place
	// blanks is the formulas whose result is empty, and calculated says that some formula has another result.
	blanks     []place
	calculated bool
}

// place is a cell's row and column, both counted from 0.
type place struct{ row, column int }

var errOldExcel = lang.Say("this is not a workbook of Excel 95 or later; open it and save it as .xlsx",
	"это не книга Excel 95 или новее; откройте её и сохраните как .xlsx")

var errPassword = lang.Say("the workbook has a password; save it without one",
	"книга защищена паролем; сохраните её без пароля")

// bareStream is how a workbook starts that is in no compound file, as some accounting programs save it.
const bareStream = "\x09\x08"

func workbookStream(data []byte) ([]byte, error) {
	if bytes.HasPrefix(data, []byte(bareStream)) {
		return data, nil
	}
	file, err := mscfb.New(bytes.NewReader(data))
	if err != nil {
		return nil, damaged(err)
	}
	// A file may hold the workbook twice, for Excel 95 too.
	for _, name := range []string{"Workbook", "Book", "EncryptedPackage", "WordDocument"} {
		at := slices.IndexFunc(file.File, func(entry *mscfb.File) bool { return strings.EqualFold(entry.Name, name) })
		switch {
		case at < 0:
		case name == "EncryptedPackage":
			return nil, errPassword
		case name == "WordDocument":
			return nil, Foreign{OldWord}
		default:
			stream, err := io.ReadAll(io.LimitReader(file.File[at], int64(len(data))))
			if err != nil {
				return nil, damaged(err)
			}
			return stream, nil
		}
	}
	return nil, errOldExcel
}

func (s *scan) xls(data []byte) error {
	stream, err := workbookStream(data)
	if err != nil {
		return err
	}
	book := oldWorkbook{scan: s, stream: stream}
	starts, err := book.readContents()
	if err != nil {
		return err
	}
	if len(starts) == 0 {
		return damaged(io.ErrUnexpectedEOF)
	}
	for i, start := range starts {
		if err := book.read(s.sheets[i], start); err != nil {
			return err
		}
	}
	return nil
}

// readContents reads what the sheets share, and returns where each of them starts.
func (b *oldWorkbook) readContents() (starts []int, err error) {
	const excel95, excel97, loneSheet = 0x0500, 0x0600, 0x0010
	codes := map[int]string{} // the number formats, which come before the cell formats that use them
	for r := range records(b.stream) {
		switch r.kind {
		case recordBegin:
			version, part := r.word(), r.word()
			if version == excel95 {
				b.letters = charmap.Windows1251
			} else if version != excel97 {
				return nil, errOldExcel
			}
			if part == loneSheet {
				starts = append(starts, 0)
				_, err = b.start("", false)
			}
		case recordCodePage:
			if b.letters != nil {
				b.letters = cmp.Or(codePages[r.word()], b.letters)
			}
		case recordPassword:
			return nil, errPassword
		case recordDateMode:
			b.from1904 = r.word() == 1
		case recordNumberFormat:
			id := r.word()
			codes[id] = b.formatCode(r)
		case recordCellFormat:
			r.skip(2)
			id := r.word()
			b.formats = append(b.formats, shownBy(id, codes[id]))
		case recordStrings:
			b.readTexts(r)
		case recordSheet:
			starts = append(starts, r.long())
			hidden := r.word()&3 != 0
			_, err = b.start(b.text(r, r.byte()), hidden)
		}
		if err != nil {
			return nil, err
		}
	}
	return starts, nil
}

func (b *oldWorkbook) formatCode(r *record) string {
	if b.letters != nil {
		return b.text(r, r.byte())
	}
	return r.text(r.word())
}

func (b *oldWorkbook) readTexts(r *record) {
	r.skip(4)
	for left := r.long(); left > 0 && !r.short; left-- {
		b.texts = append(b.texts, Words(r.text(r.word())))
	}
}

func (b *oldWorkbook) read(sheet *Sheet, start int) error {
	s := oldSheet{oldWorkbook: b, sheet: sheet, rows: map[int]*Row{}}
	sheet.from1904 = b.from1904
	ended := false
	for r := range records(b.stream[min(start, len(b.stream)):]) {
		if err := cmp.Or(b.spend(1), s.readLayout(r), s.readValue(r)); err != nil {
			return err
		}
		ended = r.kind == recordEnd
	}
	if !ended || s.awaiting != nil {
		return damaged(io.ErrUnexpectedEOF)
	}
	// A program that does not calculate saves every formula with an empty result.
	for i := 0; i < len(s.blanks) && !s.calculated; i++ {
		if err := s.putAt(s.blanks[i], Cell{Uncalculated: true}); err != nil {
			return err
		}
	}
	sheet.sortMerges()
	for _, index := range slices.Sorted(maps.Keys(s.rows)) {
		if err := b.add(sheet, *s.rows[index]); err != nil {
			return err
		}
	}
	return nil
}

func (s *oldSheet) row(index int) *Row {
	if s.rows[index] == nil {
		s.rows[index] = &Row{Number: index + 1}
	}
	return s.rows[index]
}

func (s *oldSheet) putAt(at place, cell Cell) error {
	return s.put(s.sheet, s.row(at.row), at.column, cell)
}

func (s *oldSheet) readLayout(r *record) error {
	switch r.kind {
	case recordRow:
		index := r.word()
		r.skip(10)
		s.row(index).Hidden = r.word()&0x20 != 0
	case recordColumns:
		first, last, width := r.word(), r.word(), r.word()
		r.skip(2)
		if r.word()&1 != 0 || width == 0 {
			s.sheet.hideColumns(first, min(last, MaxColumns-1))
		}
	case recordMerged:
		for left := r.word(); left > 0 && !r.short; left-- {
			top, bottom, first, last := r.word(), r.word(), r.word(), r.word()
			if err := s.merge(s.sheet, area{top + 1, first, bottom + 1, last}); err != nil {
				return err
			}
		}
	}
	return nil
}
