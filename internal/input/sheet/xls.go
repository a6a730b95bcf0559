package sheet

import (
	"bytes"
	"io"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/richardlehane/mscfb"
	"github.com/shopspring/decimal"

	"polis/internal/value/lang"
)

// An Excel 97-2003 workbook is a stream of records inside a compound file. The Go
// readers of it skip formulas' results, which is what an estimate's sums are, so the few records needed are read here.
const (
	recordFormula      = 0x0006
	recordEnd          = 0x000a
	recordDateMode     = 0x0022
	recordPassword     = 0x002f
	recordContinue     = 0x003c
	recordColumns      = 0x007d
	recordSheet        = 0x0085
	recordShortNumbers = 0x00bd
	recordCellFormat   = 0x00e0
	recordMerged       = 0x00e5
	recordStrings      = 0x00fc
	recordSharedText   = 0x00fd
	recordNumber       = 0x0203
	recordText         = 0x0204
	recordFormulaText  = 0x0207
	recordRow          = 0x0208
	recordShortNumber  = 0x027e
	recordNumberFormat = 0x041e
	recordBegin        = 0x0809
)

// oldWorkbook is an xls file being read.
type oldWorkbook struct {
	*scan
	stream   []byte
	texts    []string
	codes    map[int]string
	formats  []int // each cell format's number format
	from1904 bool

	sheet *Sheet
	rows  map[int]*Row
	// awaiting is the formula whose text comes in the next record.
	awaiting struct{ row, column int }
}

var errPassword = lang.Say("the workbook has a password; save it without one",
	"книга защищена паролем; сохраните её без пароля")

func workbookStream(data []byte) ([]byte, error) {
	file, err := mscfb.New(bytes.NewReader(data))
	if err != nil {
		return nil, damaged(err)
	}
	for _, entry := range file.File {
		switch entry.Name {
		case "Workbook":
			stream, err := io.ReadAll(io.LimitReader(entry, int64(len(data))))
			if err != nil {
				return nil, damaged(err)
			}
			return stream, nil
		case "EncryptedPackage":
			return nil, errPassword
		case "WordDocument":
			return nil, Foreign{"Word"}
		}
	}
	return nil, lang.Say("this is not a workbook of Excel 97 or later; open it and save it as .xlsx",
		"это не книга Excel 97 или новее; откройте её и сохраните как .xlsx")
}

func (s *scan) xls(data []byte) error {
	stream, err := workbookStream(data)
	if err != nil {
		return err
	}
	book := oldWorkbook{scan: s, stream: stream, codes: map[int]string{}}
	var starts []int
	for r := range records(stream) {
		switch r.kind {
		case recordPassword:
			return errPassword
		case recordDateMode:
			book.from1904 = r.word() == 1
		case recordNumberFormat:
			id := r.word()
			book.codes[id] = r.text(r.word())
		case recordCellFormat:
			r.skip(2)
			book.formats = append(book.formats, r.word())
		case recordStrings:
			book.readTexts(r)
		case recordSheet:
			starts = append(starts, r.long())
			hidden := r.word()&3 != 0
			s.start(r.text(r.byte()), hidden)
		}
	}
	if len(starts) == 0 || len(starts) > MaxColumns {
		return damaged(io.ErrUnexpectedEOF)
	}
	for i, start := range starts {
		if err := book.read(s.sheets[i], start); err != nil {
			return err
		}
	}
	return nil
}

func (b *oldWorkbook) readTexts(r *record) {
	r.skip(4)
	for left := r.long(); left > 0 && !r.short; left-- {
		b.texts = append(b.texts, strings.TrimSpace(r.text(r.word())))
	}
}

func (b *oldWorkbook) read(sheet *Sheet, start int) error {
	b.sheet, b.rows = sheet, map[int]*Row{}
	sheet.from1904 = b.from1904
	ended := false
	for r := range records(b.stream[min(start, len(b.stream)):]) {
		b.layout(r)
		b.value(r)
		ended = r.kind == recordEnd
	}
	if !ended {
		return damaged(io.ErrUnexpectedEOF)
	}
	for _, index := range slices.Sorted(maps.Keys(b.rows)) {
		if err := b.add(sheet, *b.rows[index]); err != nil {
			return err
		}
	}
	return nil
}

func (b *oldWorkbook) row(index int) *Row {
	if b.rows[index] == nil {
		b.rows[index] = &Row{Number: index + 1}
	}
	return b.rows[index]
}

func (b *oldWorkbook) layout(r *record) {
	switch r.kind {
	case recordRow:
		index := r.word()
		r.skip(10)
		b.row(index).Hidden = r.word()&0x20 != 0
	case recordColumns:
		first, last, width := r.word(), r.word(), r.word()
		r.skip(2)
		if r.word()&1 != 0 || width == 0 {
			b.sheet.hideColumns(first, last)
		}
	case recordMerged:
		for left := r.word(); left > 0 && !r.short; left-- {
			top, bottom, first, last := r.word(), r.word(), r.word(), r.word()
			b.sheet.merged = append(b.sheet.merged, area{top + 1, first, bottom + 1, last})
		}
	}
}

func (b *oldWorkbook) value(r *record) {
	if r.kind == recordFormulaText {
		b.row(b.awaiting.row).set(b.awaiting.column, Cell{Text: strings.TrimSpace(r.text(r.word()))})
	}
	if !slices.Contains(
		[]int{recordFormula, recordNumber, recordShortNumber, recordShortNumbers, recordSharedText, recordText},
		r.kind,
	) {
		return
	}
	index, column, format := r.word(), r.word(), r.word()
	switch row := b.row(index); r.kind {
	case recordText:
		row.set(column, Cell{Text: strings.TrimSpace(r.text(r.word()))})
	case recordSharedText:
		if at := r.long(); at < len(b.texts) {
			row.set(column, Cell{Text: b.texts[at]})
		}
	case recordShortNumber, recordShortNumbers:
		for stored := r.long(); !r.short; stored = r.long() {
			row.set(column, b.number(shortNumber(uint32(stored)), format))
			column, format = column+1, r.word()
		}
	default:
		bits := uint64(r.long()) | uint64(r.long())<<32
		b.awaiting.row, b.awaiting.column = index, column
		// Any other result of a formula is marked in the top bytes.
		if bits>>48 != 0xffff {
			row.set(column, b.number(digits(bits), format))
		}
	}
}

func (b *oldWorkbook) number(stored string, format int) Cell {
	how := asNumber
	if format < len(b.formats) {
		how = shownBy(b.formats[format], b.codes[b.formats[format]])
	}
	return b.sheet.number(stored, how)
}

// digits writes out the binary fraction that a workbook stores, as an xlsx file would.
func digits(bits uint64) string { return strconv.FormatFloat(math.Float64frombits(bits), 'g', -1, 64) }

// shortNumber unpacks a number kept in 30 bits: a whole number or the top of a binary fraction, perhaps in hundredths.
func shortNumber(stored uint32) string {
	text := digits(uint64(stored&^3) << 32)
	if stored&2 != 0 {
		text = strconv.Itoa(int(int32(stored) >> 2))
	}
	if value, err := decimal.NewFromString(text); err == nil && stored&1 != 0 && !strings.Contains(text, "e-") &&
		len(text) < 20 {
		return value.Shift(-2).String()
	}
	return text
}
