// Package sheet reads spreadsheets into rows of cells: xlsx, xls, ods, Excel 2003 XML, HTML tables and CSV.
package sheet

import (
	"slices"
	"strconv"
	"time"

	"github.com/xuri/excelize/v2"

	"polis/internal/value/calendar"
)

// Sheet is a worksheet's rows that are not blank.
type Sheet struct {
	Name   string
	Hidden bool
	Rows   []Row

	// offset has been added to the number of each row.
	offset        int
	from1904      bool
	hiddenColumns [excelize.MaxColumns]bool
	// cut says that hidden cells beyond MaxColumns were left out.
	cut bool
	// merges is the merged cells that no row has reached yet, in the order of their top rows.
	merges []area
	// mergedThrough is, for each column, the last row that a merged cell above reaches down to.
	mergedThrough [MaxColumns]int
}

// area is a block of cells. Its rows are counted from 1 and its columns from 0.
type area struct{ top, left, bottom, right int }

// Row is a row and its number as a spreadsheet shows it.
type Row struct {
	Number int
	Cells  []Cell
	Hidden bool

	underMerge []int // columns
}

// Cell returns a cell by its column, counted from 0; an empty one if there is none.
func (r Row) Cell(column int) Cell {
	if column < 0 || column >= len(r.Cells) {
		return Cell{}
	}
	return r.Cells[column]
}

// IsUnderMerge reports a cell that is empty because it is merged with the one above.
func (r Row) IsUnderMerge(column int) bool { return slices.Contains(r.underMerge, column) }

func (r *Row) set(column int, cell Cell) {
	for len(r.Cells) <= column {
		r.Cells = append(r.Cells, Cell{})
	}
	r.Cells[column] = cell
}

// ColumnName returns A for column 0.
func ColumnName(column int) string {
	name, _ := excelize.ColumnNumberToName(min(column+1, excelize.MaxColumns)) // it is in range
	return name
}

// ColumnIndex returns 0 for A, and whether the name is a column's at all.
func ColumnIndex(name string) (int, bool) {
	number, err := excelize.ColumnNameToNumber(name)
	return number - 1, err == nil && number <= MaxColumns
}

// Address returns a cell's name with its sheet's, as a spreadsheet writes it: Смета!F12.
func (s *Sheet) Address(row, column int) string {
	address := ColumnName(column) + strconv.Itoa(row-s.offset)
	if s.Name == "" {
		return address
	}
	return s.Name + "!" + address
}

// Renumbered returns a copy whose rows are numbered on from an offset. Its addresses stay as the workbook has them.
func (s *Sheet) Renumbered(offset int) *Sheet {
	copied := *s
	copied.Rows, copied.offset = slices.Clone(s.Rows), s.offset+offset
	for i := range copied.Rows {
		copied.Rows[i].Number += offset
	}
	return &copied
}

// Day returns the date that a serial number stands for in this sheet's workbook.
func (s *Sheet) Day(serial int) calendar.Date {
	if s.from1904 {
		return calendar.On(1904, time.January, 1) + calendar.Date(serial)
	}
	return calendar.On(1899, time.December, 30) + calendar.Date(serial)
}

func (s *Sheet) hideColumns(first, last int) {
	for column := max(first, 0); column <= min(last, len(s.hiddenColumns)-1); column++ {
		s.hiddenColumns[column] = true
	}
}

func (s *Sheet) isHidden(column int) bool {
	return s.Hidden || column < len(s.hiddenColumns) && s.hiddenColumns[column]
}

func (s *Sheet) sortMerges() {
	slices.SortStableFunc(s.merges, func(a, b area) int { return a.top - b.top })
}

// applyMerges drops the old values that merged cells cover, which the user cannot see. Rows must come in order.
func (s *Sheet) applyMerges(row *Row) {
	for column := range row.Cells {
		if s.mergedThrough[column] >= row.Number {
			row.Cells[column] = Cell{}
			row.underMerge = append(row.underMerge, column)
		}
	}
	for ; len(s.merges) > 0 && s.merges[0].top <= row.Number; s.merges = s.merges[1:] {
		merged := s.merges[0]
		right := min(merged.right, MaxColumns-1)
		for column := merged.left; column <= right; column++ {
			s.mergedThrough[column] = max(s.mergedThrough[column], merged.bottom)
			switch {
			case column >= len(row.Cells) || merged.bottom < row.Number:
			case column > merged.left || merged.top < row.Number:
				row.Cells[column] = Cell{}
			case row.Cells[column] != Cell{}:
				row.Cells[column].Span = int16(right - column)
			}
		}
	}
}

// dropHiddenColumns empties them. A merged cell that starts in one moves to the first of its columns in view.
func (s *Sheet) dropHiddenColumns() {
	for i := range s.Rows {
		row := &s.Rows[i]
		for column := 0; column < len(row.Cells); column++ {
			if !s.hiddenColumns[column] {
				continue
			}
			if cell := row.Cells[column]; cell.Span > 0 {
				cell.Span--
				row.set(column+1, cell)
			}
			row.Cells[column] = Cell{}
		}
	}
}
