package sheet

import (
	"bytes"
	"cmp"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/shopspring/decimal"
)

// The records that hold a cell's value, with their names in [MS-XLS]. Of its other cell records, Blank and MulBlank
// hold only a format, and Array, ShrFmla and Table only the text of a formula whose result is in a Formula.
const (
	recordFormula        = 0x0006 // Formula
	recordShortNumbers   = 0x00bd // MulRk
	recordRichText       = 0x00d6 // RString, which some writers still use
	recordSharedText     = 0x00fd // LabelSst
	recordNumber         = 0x0203 // Number
	recordText           = 0x0204 // Label
	recordBooleanOrError = 0x0205 // BoolErr
	recordFormulaText    = 0x0207 // String
	recordShortNumber    = 0x027e // RK
)

// oldCellRecords hold values in Excel 2 to 4, laid out in other ways.
var oldCellRecords = []int{0x0002, 0x0003, 0x0004, 0x0005, 0x0007, 0x0206, 0x0406}

var errorTexts = map[int]string{
	0x00: "#NULL!", 0x07: "#DIV/0!", 0x0f: "#VALUE!", 0x17: "#REF!", 0x1d: "#NAME?", 0x24: "#NUM!", 0x2a: "#N/A",
	0x2b: "#GETTING_DATA",
}

func errorCell(code int) Cell { return Cell{Text: cmp.Or(errorTexts[code], "#ERROR!")} }

// readValue reads a record if it holds a value, and refuses one that it cannot read whole.
func (s *oldSheet) readValue(r *record) (err error) {
	switch r.kind {
	case recordFormulaText:
		if s.awaiting != nil {
			err = s.putAt(*s.awaiting, Words(s.text(r, r.word())))
		}
		s.awaiting = nil
	case recordShortNumbers:
		const ends, each = 6, 6 // bytes: the row with the first and last columns; a format with a number
		count := (len(r.parts[0]) - ends) / each
		for at := (place{r.word(), r.word()}); count > 0 && err == nil; count-- {
			format := r.word()
			err = s.putAt(at, s.number(shortNumber(uint32(r.long())), format))
			at.column++
		}
	case recordFormula, recordNumber, recordShortNumber, recordSharedText, recordText, recordRichText,
		recordBooleanOrError:
		if s.awaiting != nil {
			return damaged(io.ErrUnexpectedEOF)
		}
		at := place{r.word(), r.word()}
		err = s.putAt(at, s.cell(r, at))
	default:
		if slices.Contains(oldCellRecords, r.kind) {
			return errOldExcel
		}
		return nil
	}
	if r.short {
		return damaged(io.ErrUnexpectedEOF)
	}
	return err
}

func (s *oldSheet) cell(r *record, at place) Cell {
	switch format := r.word(); r.kind {
	case recordText, recordRichText:
		return Words(s.text(r, r.word()))
	case recordSharedText:
		index := r.long()
		if index >= len(s.texts) {
			r.short = true
			return Cell{}
		}
		return s.texts[index]
	case recordBooleanOrError:
		value, isError := r.byte(), r.byte() != 0
		if isError {
			return errorCell(value)
		}
		return boolean(value != 0)
	case recordShortNumber:
		return s.number(shortNumber(uint32(r.long())), format)
	case recordNumber:
		return s.number(digits(r.eightBytes()), format)
	default:
		return s.formulaResult(r, at, format)
	}
}

// formulaResult reads a number, unless its top two bytes say that the low ones hold another kind of result.
func (s *oldSheet) formulaResult(r *record, at place, format int) Cell {
	const notNumber, isText, isBoolean, isError = 0xffff, 0, 1, 2
	const emptyQuotes = "\x17\x00" // "" among the formula's tokens
	bits := r.eightBytes()
	kind, value := bits&0xff, int(bits>>16&0xff)
	if bits>>48 == notNumber && kind > isError {
		if !r.short && !bytes.Contains(r.parts[0], []byte(emptyQuotes)) {
			s.blanks = append(s.blanks, at)
		}
		return Cell{}
	}
	s.calculated = true
	switch {
	case bits>>48 != notNumber:
		return s.number(digits(bits), format)
	case kind == isText:
		s.awaiting = &at
		return Cell{}
	case kind == isBoolean:
		return boolean(value != 0)
	}
	return errorCell(value)
}

func (s *oldSheet) number(stored string, format int) Cell {
	how := asNumber
	if format < len(s.formats) {
		how = s.formats[format]
	}
	return s.sheet.number(stored, how)
}

// digits writes out the binary fraction that a workbook stores, as an xlsx file would.
func digits(bits uint64) string { return strconv.FormatFloat(math.Float64frombits(bits), 'g', -1, 64) }

// shortNumber unpacks a number kept in 30 bits: a whole number or the top of a binary fraction, perhaps in hundredths.
func shortNumber(stored uint32) string {
	const inHundredths, isWhole = 1, 2
	text := digits(uint64(stored&^3) << 32)
	if stored&isWhole != 0 {
		text = strconv.Itoa(int(int32(stored) >> 2))
	}
	if value, err := decimal.NewFromString(text); err == nil && stored&inHundredths != 0 &&
		!strings.Contains(text, "e-") {
		return value.Shift(-2).String()
	}
	return text
}
