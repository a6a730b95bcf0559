// Package sheet reads spreadsheets into rows of cells: xlsx, xls, ods, HTML tables and CSV.
package sheet

import (
	"slices"
	"strconv"
	"time"

	"github.com/xuri/excelize/v2"

	"polis/internal/value/calendar"
)

// Limits bound a spreadsheet, so that no file can exhaust the machine.
type Limits struct {
	File           int64
	Unpacked, Rows int
}

// Ordinary is far above any real estimate or rates export.
var Ordinary = Limits{File: 16 << 20, Unpacked: 64 << 20, Rows: 50_000}

// MaxColumns is the most columns that are read; what a form keeps beyond them is never shown.
const MaxColumns = 256

// Sheet is a worksheet's rows that are not blank.
type Sheet struct {
	Name   string
	Hidden bool
	Rows   []Row

	from1904      bool
	merged        []area
	hiddenColumns [MaxColumns]bool
}

// area is some cells merged into one. Its rows are counted from 1 and its columns from 0.
type area struct{ top, left, bottom, right int }

// Row is a row and its number as a spreadsheet shows it.
type Row struct {
	Number int
	Cells  []Cell
	Hidden bool
}

// Cell is a cell's content.
type Cell struct {
	Text string
	// Formula is what a workbook's cell is worked out by, without its = sign.
	Formula string
	// Date is the day that a number is shown as, or zero.
	Date calendar.Date
	// Span is how many columns to the right are merged into the cell.
	Span int16
	// Numeric marks a workbook's number, whose Text is plain digits and a point, never rounded for show.
	Numeric bool
	// Percent marks a number shown as a percentage: its Text is 0.2 for 20%.
	Percent bool
	// Uncalculated marks a formula that was saved without its result, and that could not be worked out.
	Uncalculated bool
}

// Cell returns a cell by its column, counted from 0; an empty one if there is none.
func (r Row) Cell(column int) Cell {
	if column < 0 || column >= len(r.Cells) {
		return Cell{}
	}
	return r.Cells[column]
}

func (r *Row) set(column int, cell Cell) {
	if column >= MaxColumns || cell == (Cell{}) {
		return
	}
	for len(r.Cells) <= column {
		r.Cells = append(r.Cells, Cell{})
	}
	r.Cells[column] = cell
}

// ColumnName returns A for column 0.
func ColumnName(column int) string {
	name, _ := excelize.ColumnNumberToName(column + 1) // within MaxColumns
	return name
}

// ColumnIndex returns 0 for A, and whether the name is a column's at all.
func ColumnIndex(name string) (int, bool) {
	number, err := excelize.ColumnNameToNumber(name)
	return number - 1, err == nil && number <= MaxColumns
}

// Address returns a cell's name with its sheet's, as a spreadsheet writes it: Смета!F12.
func (s *Sheet) Address(row, column int) string {
	address := ColumnName(column) + strconv.Itoa(row)
	if s.Name == "" {
		return address
	}
	return s.Name + "!" + address
}

// Day returns the date that a serial number stands for in this sheet's workbook.
func (s *Sheet) Day(serial int) calendar.Date {
	if s.from1904 {
		return calendar.On(1904, time.January, 1) + calendar.Date(serial)
	}
	return calendar.On(1899, time.December, 30) + calendar.Date(serial)
}

// showAsSeen drops what the user cannot see: hidden columns, and old values under merged cells.
func (s *Sheet) showAsSeen() {
	for _, merged := range s.merged {
		first, _ := slices.BinarySearchFunc(s.Rows, merged.top,
			func(row Row, number int) int { return row.Number - number })
		for i := first; i < len(s.Rows) && s.Rows[i].Number <= merged.bottom; i++ {
			s.merge(&s.Rows[i], merged)
		}
	}
	for _, row := range s.Rows {
		for column := range row.Cells {
			if s.hiddenColumns[column] {
				row.Cells[column] = Cell{}
			}
		}
	}
}

// merge leaves a merged cell's value in the first of its columns that is in view.
func (s *Sheet) merge(row *Row, merged area) {
	shown := row.Cell(merged.left)
	for column := merged.left; column <= merged.right && column < len(row.Cells); column++ {
		row.Cells[column] = Cell{}
	}
	for column := merged.left; row.Number == merged.top && shown != (Cell{}) &&
		column <= min(merged.right, MaxColumns-1); column++ {
		if !s.hiddenColumns[column] {
			shown.Span = int16(min(merged.right, MaxColumns-1) - column)
			row.set(column, shown)
			return
		}
	}
}

func (s *Sheet) hideColumns(first, last int) {
	for column := max(first, 0); column <= min(last, MaxColumns-1); column++ {
		s.hiddenColumns[column] = true
	}
}
