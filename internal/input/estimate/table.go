package estimate

import (
	"slices"
	"strconv"
	"strings"

	"polis/internal/input/sheet"
)

// table is the rows under one header.
type table struct {
	sheet *sheet.Sheet
	// header is its own rows; it may have none, if only its arithmetic shows the columns.
	header   []sheet.Row
	headings []string // by column, as the sheet has them
	holds    []Column // what each heading says
	rows     []sheet.Row
	// figures is parallel to rows.
	figures   [][]figure
	thousands bool
	// title is the line above its header, in plain letters.
	title string
	// isNamed says that the case has named its columns.
	isNamed bool
}

func (t *table) heading(column int) string {
	if column < len(t.headings) {
		return plainHeading(t.headings[column])
	}
	return ""
}

func (t *table) says(column int) Column {
	if column < len(t.holds) {
		return t.holds[column]
	}
	return unknown
}

func (t *table) figure(row, column int) figure {
	if column < 0 || column >= len(t.figures[row]) {
		return figure{}
	}
	return t.figures[row][column]
}

func (t *table) readFigures() {
	t.thousands = groupsByCommas(t.rows)
	t.figures = make([][]figure, len(t.rows))
	for i, row := range t.rows {
		for column, cell := range row.Cells {
			// A state form writes a figure's working, or the wages in it, on a second line of its cell.
			if cell.FirstLine > 0 && t.isCoded() {
				cell.Text = cell.Text[:cell.FirstLine]
			}
			if found := figureIn(cell, t.thousands); found.Set {
				t.figures[i] = append(t.figures[i], make([]figure, column+1-len(t.figures[i]))...)
				t.figures[i][column] = found
			}
		}
	}
}

func (t *table) isCoded() bool { return slices.Contains(t.holds, code) }

func hasFigure(row sheet.Row) bool {
	return slices.ContainsFunc(row.Cells, func(cell sheet.Cell) bool { return figureIn(cell, false).Set })
}

// numbersTheColumns reports the row "1 2 3 4" that forms put under a header.
func numbersTheColumns(row sheet.Row) bool {
	previous, count := 0, 0
	for _, cell := range row.Cells {
		if cell.Text == "" || cell.Text == strconv.Itoa(previous)+"а" { // a column that was added later
			continue
		}
		number, err := strconv.Atoi(cell.Text)
		if err != nil || number <= previous || number > previous+2 {
			return false
		}
		previous, count = number, count+1
	}
	return count > 2
}

var costColumns = []Column{total, materials, labour, delivery, price, materialsPrice, labourPrice}

func isCost(holds Column) bool { return slices.Contains(costColumns, holds) }

// startsHeader reports a row of words, two or more of which are headings.
func startsHeader(row sheet.Row) bool {
	const longestHeading = 160
	if hasFigure(row) {
		return false
	}
	found := map[Column]bool{}
	for _, cell := range row.Cells {
		if cell.Text != "" && len(cell.Text) <= 2*longestHeading && !figureInWords.in(plain(cell.Text)) {
			found[classify(plainHeading(cell.Text))] = true
		}
	}
	delete(found, unknown)
	delete(found, ignored)
	return len(found) >= 2
}

// dividesHeader reports a row that goes on with the header above it, as «материалы» and «работы» do under «Стоимость».
func (t *table) dividesHeader(row sheet.Row) bool {
	const mostRows = 4
	first := slices.IndexFunc(row.Cells, func(cell sheet.Cell) bool { return cell.Text != "" })
	if len(t.header) >= mostRows || row.Number > t.header[0].Number+mostRows || hasFigure(row) || first < 0 {
		return false
	}
	if t.says(first) == ordinal && ordinalHeading.in(plain(row.Cell(first).Text)) {
		return true
	}
	// A section's title stands no further right than the names.
	names := slices.Index(t.holds, name)
	isNumbered := slices.Contains(t.holds, ordinal)
	return first > max(names, 0) || startsHeader(row) && (t.says(first) == ordinal || first == names && isNumbered)
}

// addHeaderRow puts a row's words under the headings above it. One that is over several columns belongs to each.
func (t *table) addHeaderRow(row sheet.Row) {
	above := slices.Clone(t.headings)
	t.header = append(t.header, row)
	t.headings = append(t.headings, make([]string, max(0, len(row.Cells)-len(t.headings)))...)
	t.holds = make([]Column, len(t.headings))
	over := ""
	for column := range t.headings {
		if column < len(above) && above[column] != "" {
			over = above[column]
		}
		if below := row.Cell(column).Text; below != "" {
			t.headings[column] = strings.TrimSpace(over + " " + below)
		}
		t.holds[column] = classify(t.heading(column))
	}
	for column := range t.headings {
		if t.isCoded() {
			t.holds[column] = classifyInForm(t.heading(column), t.holds[column])
		}
	}
}

// headerAt returns a table with the header that rows start with, and how many rows that takes.
func headerAt(s *sheet.Sheet, rows []sheet.Row) (*table, int) {
	t, height := &table{sheet: s}, 1
	t.addHeaderRow(rows[0])
	for ; height < len(rows) && t.dividesHeader(rows[height]); height++ {
		t.addHeaderRow(rows[height])
	}
	if height < len(rows) && numbersTheColumns(rows[height]) {
		t.header = append(t.header, rows[height])
		height++
	}
	return t, height
}

func (t *table) namesACost() bool {
	return slices.ContainsFunc(t.holds, isCost)
}

// repeatsNumbers reports the header's own "1 2 3 4", which a form prints again on each page.
func (t *table) repeatsNumbers(row sheet.Row) bool {
	return slices.EqualFunc(t.header[len(t.header)-1].Cells, row.Cells,
		func(a, b sheet.Cell) bool { return a.Text == b.Text })
}

// isInvoice reports a table under a seller's title, such as «Счёт на оплату».
func (t *table) isInvoice() bool {
	for _, row := range t.sheet.Rows {
		if len(t.header) == 0 || row.Number >= t.header[0].Number {
			break
		}
		if slices.ContainsFunc(row.Cells, func(cell sheet.Cell) bool { return invoiceTitle.in(plain(cell.Text)) }) {
			return true
		}
	}
	return false
}

// lastLine returns the words of the last row, if it has nothing else.
func (t *table) lastLine() string {
	if len(t.rows) == 0 || hasFigure(t.rows[len(t.rows)-1]) {
		return ""
	}
	var text strings.Builder
	for _, cell := range t.rows[len(t.rows)-1].Cells {
		text.WriteString(cell.Text + " ")
	}
	return plain(text.String())
}

// findTables cuts a sheet at each header. A header that is printed again on every page starts no new table.
func findTables(s *sheet.Sheet, layout Layout) (tables []*table) {
	if layout.HeaderRow != 0 || len(layout.Columns) > 0 {
		return namedTable(s, layout)
	}
	open := &table{sheet: s}
	for rows := s.Rows; len(rows) > 0; {
		next, height := &table{}, 1
		if startsHeader(rows[0]) {
			next, height = headerAt(s, rows)
		}
		switch {
		case open.header != nil && numbersTheColumns(rows[0]) && open.repeatsNumbers(rows[0]):
		case !next.namesACost():
			open.rows = append(open.rows, rows[0])
			height = 1
		case !slices.Equal(next.headings, open.headings):
			next.title = open.lastLine()
			open = next
			tables = append(tables, next)
		}
		rows = rows[height:]
	}
	if tables == nil {
		tables = []*table{open}
	}
	for _, t := range tables {
		t.readFigures()
	}
	return tables
}

// namedTable returns the table under the header that the case gives, by its row or by its columns.
func namedTable(s *sheet.Sheet, layout Layout) []*table {
	for i, row := range s.Rows {
		if layout.HeaderRow != 0 && row.Number != layout.HeaderRow {
			continue
		}
		t, height := headerAt(s, s.Rows[i:])
		if _, found := t.namedColumns(layout); found {
			t.rows = s.Rows[i+height:]
			t.readFigures()
			return []*table{t}
		}
	}
	return nil
}

// namedColumns returns the columns that the case names, and whether this can be their header.
func (t *table) namedColumns(layout Layout) (columns, bool) {
	named := columns{}
	for _, pair := range layout.Columns {
		column := slices.IndexFunc(t.headings, func(heading string) bool { return plain(heading) == plain(pair.Value) })
		if index, isLetter := sheet.ColumnIndex(pair.Value); column < 0 && isLetter {
			column = index
			// Without header_row, the header is the first row with words over every named column.
			worded := t.heading(column) != "" && !figureIn(sheet.Cell{Text: t.heading(column)}, false).Set
			if layout.HeaderRow == 0 && !worded {
				return nil, false
			}
		}
		if column < 0 {
			return nil, false
		}
		named[pair.Key] = column
	}
	return named, true
}
