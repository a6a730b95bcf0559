package grid

import (
	"cmp"
	"slices"

	"polis/internal/input/sheet"
)

// columns is the room that each column of a table takes, from the left.
type columns []box

// sheetOf puts each row's cells into the columns of its table.
func sheetOf(rows []row) (*sheet.Sheet, error) {
	isTooWide := func(r row) bool { return len(r) > sheet.MaxColumns }
	if len(rows) > sheet.Ordinary.Rows || slices.ContainsFunc(rows, isTooWide) {
		return nil, errCrowded
	}
	s := &sheet.Sheet{}
	var current columns
	for _, table := range tablesOf(rows) {
		if !current.fit(table) {
			current = columnsOf(table)
		}
		for _, r := range table {
			s.Rows = append(s.Rows, sheet.Row{Number: len(s.Rows) + 1, Cells: current.place(r)})
		}
	}
	return s, nil
}

// tablesOf cuts rows before each header that follows figures. Only a header can tell that the columns have changed.
func tablesOf(rows []row) (tables [][]row) {
	start, hasFigures := 0, false
	for i, r := range rows {
		if r.isHeaderLike() && hasFigures {
			tables = append(tables, rows[start:i])
			start, hasFigures = i, false
		}
		hasFigures = hasFigures || r.figures() > 0
	}
	return append(tables, rows[start:])
}

// telling returns the rows that show a table's columns best, the fullest first: those with two figures or more, or
// failing that with one.
func telling(table []row) (rows []row) {
	for least := 2; least > 0 && rows == nil; least-- {
		for _, r := range table {
			if r.figures() >= least && len(r) > 1 {
				rows = append(rows, r)
			}
		}
	}
	alike := map[int]int{}
	for _, r := range rows {
		alike[len(r)]++
	}
	// A row like no other may be a name that has fallen apart, unless its cells are drawn.
	isSure := func(r row) bool { return alike[len(r)] > 1 || r[1].ruled }
	rank := func(r row) int {
		if isSure(r) {
			return len(r) + sheet.MaxColumns
		}
		return len(r)
	}
	slices.SortStableFunc(rows, func(a, b row) int { return cmp.Compare(rank(b), rank(a)) })
	return rows
}

func columnsOf(table []row) (c columns) {
	for _, r := range telling(table) {
		for _, own := range r {
			c = c.with(own)
		}
	}
	// A column may have a heading and nothing under it.
	for _, r := range table[max(0, slices.IndexFunc(table, row.isHeaderLike)):] {
		if r.figures() > 0 {
			break
		}
		for i, column := range slices.Backward(c.assign(r)) {
			if column < 0 && r.isHeaderLike() {
				c = c.with(r[i])
			}
		}
	}
	return c
}

// under returns the columns that a cell lies over, the last not included. If there are none, both are where a new
// one would go.
func (c columns) under(own cell) (first, last int) {
	touch := length(0)
	if own.ruled {
		touch = min(slack, own.Width()/4)
	}
	for first < len(c) && c[first].Right <= own.Left+touch {
		first++
	}
	for last = first; last < len(c) && c[last].Left < own.Right-touch; {
		last++
	}
	return first, last
}

// with adds a column for a cell that lies over none, or widens the one that it lies over.
func (c columns) with(own cell) columns {
	switch first, last := c.under(own); {
	case last == first && len(c) < sheet.MaxColumns:
		return slices.Insert(c, first, own.box)
	case last == first+1 && !own.ruled:
		c[first] = c[first].Union(own.box)
	}
	return c
}

// fit reports whether a table goes on in these columns, as it does under a header that each page repeats.
func (c columns) fit(table []row) bool {
	if len(c) == 0 {
		return false
	}
	rows := telling(table)
	if table[0].isHeaderLike() && (rows != nil || table[0][0].ruled) {
		rows = append(rows, table[0])
	}
	for _, r := range rows {
		taken := c.assign(r)
		for i, own := range r {
			first, last := c.under(own)
			isShared := i > 0 && taken[i] == taken[i-1] && (own.isFigure || own.ruled)
			if taken[i] < 0 || isShared || own.isFigure && !own.ruled && last-first != 1 {
				return false
			}
		}
	}
	return true
}

// assign returns the column of each cell of a row, or -1 for one that has none. A cell over no column takes the nearer
// free one beside it, as a heading in the middle of a wide column does.
func (c columns) assign(r row) []int {
	taken := make([]int, len(r))
	for i, own := range r {
		taken[i] = c.columnOf(own)
	}
	for i, own := range r {
		if taken[i] >= 0 || own.ruled {
			continue
		}
		right, _ := c.under(own)
		for _, column := range []int{right - 1, right} {
			isFree := column >= 0 && column < len(c) && !slices.Contains(taken, column)
			if isFree && (taken[i] < 0 || sideways(c[column], own.box) > sideways(c[taken[i]], own.box)) {
				taken[i] = column
			}
		}
	}
	return taken
}

// columnOf returns the column that a cell lies over, or -1. Of several, a merged cell or a title has the first that
// it really covers, and a wide figure the last, where it ends.
func (c columns) columnOf(own cell) int {
	first, last := c.under(own)
	switch {
	case first == last:
		return -1
	case own.ruled:
		return first
	case own.isFigure:
		return last - 1
	}
	most := first
	for column := first; column < last; column++ {
		covered := sideways(c[column], own.box)
		if 2*covered >= c[column].Width() || distance(c[column].Left, own.Left) < slack {
			return column
		}
		if covered > sideways(c[most], own.box) {
			most = column
		}
	}
	return most
}

// place returns a row as a sheet's cells. Words with no column of their own join those to their left.
func (c columns) place(r row) (cells []sheet.Cell) {
	for i, column := range c.assign(r) {
		if column < 0 {
			next, _ := c.under(r[i])
			column = max(next-1, 0)
		}
		// Two figures in one cell would read as one.
		if column < len(cells) && r[i].isFigure && r[i-1].isFigure {
			column = len(cells)
		}
		column = min(column, sheet.MaxColumns-1)
		for len(cells) <= column {
			cells = append(cells, sheet.Cell{})
		}
		cells[column] = sheet.Words(cells[column].Text + " " + r[i].text)
		if first, last := c.under(r[i]); r[i].ruled && last > first {
			cells[column].Span = int16(last - first - 1)
		}
	}
	return cells
}
