package sheet

import (
	"archive/zip"
	"encoding/xml"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"polis/internal/value/lexicon"
)

// worksheet is a sheet of an xlsx file being read.
type worksheet struct {
	*workbook
	sheet  *Sheet
	shared map[string]sharedFormula // by their index
	row    Row
	cell   storedCell
	inline richText
	// inside is the element whose text comes next.
	inside string
}

// storedCell is what a cell's XML says.
type storedCell struct {
	column, style        int
	kind, value, formula string
	hasValue, hasFormula bool
	// sharedAs is the index of a formula that it shares with other cells.
	sharedAs string
}

// sharedFormula is written once, as it stands in its first cell.
type sharedFormula struct {
	text        string
	row, column int
}

func isHidden(element xml.StartElement, size string) bool {
	return isTrue(Attribute(element, "hidden")) || Attribute(element, size) == "0"
}

func (w *worksheet) open(element xml.StartElement) error {
	w.inside = element.Name.Local
	switch w.inside {
	case "col":
		if isHidden(element, "width") {
			first, last := count(element, "min", 0)-1, count(element, "max", 0)-1
			w.sheet.hideColumns(first, last)
			return w.spend(max(last-first, 0) / cellSize)
		}
	case "row":
		number := count(element, "r", w.row.Number+1)
		if number <= w.row.Number {
			return damaged(zip.ErrFormat)
		}
		w.row = Row{Number: number, Hidden: isHidden(element, "ht"), Cells: make([]Cell, 0, len(w.row.Cells))}
		w.cell.column = -1
	case "c":
		w.cell = storedCell{column: w.cell.column + 1, style: count(element, "s", 0), kind: Attribute(element, "t")}
		if letters := strings.TrimRight(Attribute(element, "r"), "0123456789"); letters != "" {
			number, err := excelize.ColumnNameToNumber(letters)
			if err != nil {
				return damaged(err)
			}
			w.cell.column = number - 1
		}
	case "v", "is":
		w.cell.hasValue = true
	case "f":
		w.cell.hasFormula, w.cell.sharedAs = true, Attribute(element, "si")
	}
	return w.inline.open(element)
}

func (w *worksheet) text(text []byte) {
	switch w.inside {
	case "v":
		w.cell.value += string(text)
	case "f":
		w.cell.formula += string(text)
	default:
		w.inline.text(text)
	}
}

func (w *worksheet) close(name string) error {
	w.inside = ""
	w.inline.leave(name)
	switch name {
	case "row":
		return w.add(w.sheet, w.row)
	case "c":
		cell, err := w.value()
		if err != nil || w.cell.column < 0 {
			return damaged(zip.ErrFormat)
		}
		if w.cell.hasFormula {
			cell = w.withFormula(cell)
		}
		return w.put(w.sheet, &w.row, w.cell.column, cell)
	}
	return nil
}

func (w *worksheet) value() (Cell, error) {
	stored := strings.TrimSpace(w.cell.value)
	if inline := w.inline.take(); inline.Text != "" || stored == "" {
		return inline, nil
	}
	switch w.cell.kind {
	case "s":
		index, err := strconv.Atoi(stored)
		if err != nil || index < 0 || index >= len(w.texts) {
			return Cell{}, zip.ErrFormat
		}
		return w.texts[index], nil
	case "b":
		return boolean(isTrue(stored)), nil
	case "d":
		return w.sheet.moment(stored), nil
	case "", "n":
		return w.sheet.number(stored, w.format()), nil
	}
	return Words(stored), nil // an error, or the text that a formula gives
}

func (w *worksheet) format() shown {
	if w.cell.style < len(w.formats) {
		return w.formats[w.cell.style]
	}
	return asNumber
}

var arithmetic = lexicon.Pattern(`^(?i:SUM|ROUND|SUBTOTAL)?[A-Z0-9$:,.()*/+\-% ]+$`)

func isArithmetic(formula string) bool {
	return strings.ContainsAny(formula, "*+(") && arithmetic().MatchString(formula)
}

// withFormula adds a cell's formula, and finds whether what was saved beside it is its result.
func (w *worksheet) withFormula(cell Cell) Cell {
	if w.keepsRows {
		cell.Formula = w.formula()
	}
	switch {
	case cell.Text == "":
		// A formula that gives text may rightly give none.
		givesText := w.cell.kind != "" && w.cell.kind != "n" && w.cell.hasValue && !isArithmetic(cell.Formula)
		cell.Uncalculated = !givesText
		cell.Percent = w.format() == asPercent
	case cell.Text == "0" && w.askedToCalculate && !w.keepsRows:
		return Cell{Uncalculated: true} // such a writer puts 0 in place of every result
	}
	return cell
}

func (w *worksheet) formula() string {
	switch {
	case w.cell.sharedAs == "":
	case w.cell.formula != "":
		w.shared[w.cell.sharedAs] = sharedFormula{w.cell.formula, w.row.Number, w.cell.column}
	default:
		first := w.shared[w.cell.sharedAs]
		return shifted(first.text, w.row.Number-first.row, w.cell.column-first.column)
	}
	return w.cell.formula
}
