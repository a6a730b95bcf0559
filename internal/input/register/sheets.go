package register

import "slices"

// Sheet is some of a claim's rows, which stand under one header.
type Sheet struct {
	Headings []string
	Rows     [][]Value
	// ID is the place of the claim's number among the headings, or -1.
	ID int
	// HoldsClaims says that its rows date a loss, and so that results belong beside them.
	HoldsClaims bool
}

// Sheets returns the claim's own rows, its first row first; with its policy's too, if it is that policy's first claim.
func (c *Claim) Sheets() (sheets []Sheet) {
	rows := c.rows
	if !c.isPolicy && c.policy.Claims[0] == c {
		rows = slices.Concat(rows, c.policy.rows)
	}
	for i, r := range rows {
		if i == 0 || r.table != rows[i-1].table {
			sheets = append(sheets, r.emptySheet())
		}
		last, values := &sheets[len(sheets)-1], r.valuesToShow()
		// With its number on each row, a claim stays whole however its rows are sorted.
		if last.ID >= 0 && i < len(c.rows) && values[last.ID].Text == "" {
			values[last.ID].Text = c.ID()
		}
		last.Rows = append(last.Rows, values)
	}
	return sheets
}

func (t *table) emptySheet() Sheet {
	return Sheet{
		Headings: t.headings, HoldsClaims: t.columnOf(dateKey) >= 0,
		ID: slices.Index(t.shown, t.columnOf(idKey)),
	}
}

func (r row) valuesToShow() []Value {
	values := make([]Value, len(r.columns))
	for i, cell := range r.cells() {
		if in := r.columnAt(i); in != nil && cell.Text != "" {
			values[i].Text, values[i].Money = cell.Text, in.isMoney()
			values[i].Number, values[i].Percent, values[i].Date = cell.typed(in)
		}
	}
	for to, from := range r.shown {
		values[to] = values[from]
	}
	return values[:len(r.shown)]
}
