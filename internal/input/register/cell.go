package register

import (
	"reflect"
	"strconv"
	"strings"

	"polis/internal/input/sheet"
	"polis/internal/input/typed"
	"polis/internal/value/calendar"
	"polis/internal/value/lexicon"
	"polis/internal/value/money"
	"polis/internal/value/optional"
)

// kind is the first byte of a packed cell.
type kind byte

const (
	textCell    kind = 't'
	numberCell  kind = 'n'
	percentCell kind = 'p'
	dateCell    kind = 'd'
	// brokenCell is a formula that failed, or that was saved without its result.
	brokenCell kind = '!'
)

const separator = "\x1f"

// Cell is a register's value.
type Cell struct {
	Text string
	kind kind
}

func (t *table) pack(r sheet.Row) string {
	packed := t.buffer[:0]
	for i, cell := range r.Cells {
		k, text := textCell, strings.ReplaceAll(cell.Text, separator, " ")
		switch serial, err := strconv.Atoi(strings.TrimSuffix(cell.Text, ".5")); {
		case cell.Fault() != nil:
			k = brokenCell
		case cell.Date != 0:
			k, text = dateCell, cell.Date.String()
		case i < len(t.columns) && t.columns[i].value == reflect.TypeFor[calendar.Date]() && err == nil &&
			len(cell.Text) == 5:
			k, text = dateCell, t.sheet.Day(serial).String()
		case cell.Percent:
			k = percentCell
		case cell.Numeric:
			k = numberCell
		}
		packed = append(append(append(packed, byte(k)), text...), separator...)
	}
	t.buffer = packed
	return string(packed)
}

func (r row) cells() []Cell {
	cells := make([]Cell, 0, strings.Count(r.packed, separator))
	for packed := range strings.SplitSeq(strings.TrimSuffix(r.packed, separator), separator) {
		cells = append(cells, Cell{packed[1:], kind(packed[0])})
	}
	return cells
}

func (c Cell) blank() bool { return c.kind != brokenCell && strings.Trim(c.Text, "-–— ") == "" }

// written returns the cell as a case would have it under a column's key.
func (c Cell) written(in *column) string {
	_, fraction, _ := strings.Cut(c.Text, ".")
	switch {
	case c.kind == percentCell:
		number, _ := typed.Number(c.Text) // a workbook's own number
		return number.Shift(2).String() + "%"
	case in.percent && !typed.IsPercent(c.Text):
		return c.Text + "%"
	case c.kind == numberCell && len(fraction) > 2 && in.value != reflect.TypeFor[money.Number]() && in.value != nil:
		// A sum that a formula gives is what the sheet shows: whole kopecks.
		if number, err := typed.Number(c.Text); err == nil {
			return money.Round(number).String()
		}
	}
	return c.Text
}

// typed returns the number or the date that the cell stands for in a column, if it is one.
func (c Cell) typed(in *column) (number optional.Value[money.Number], percent bool, date calendar.Date) {
	var err error
	switch {
	case c.kind == dateCell, in.value == reflect.TypeFor[calendar.Date]():
		date, _ = typed.Date(c.Text) // otherwise it stays text
	case c.kind == numberCell, c.kind == percentCell:
		number.Value, err = typed.Number(c.Text)
		number.Set, percent = err == nil, c.kind == percentCell
	case in.value == reflect.TypeFor[string]() || !in.isRead() || !strings.ContainsAny(c.Text, "0123456789"):
	case typed.IsPercent(c.Text):
		share, err := typed.Percent(c.Text)
		number, percent = optional.Value[money.Number]{Value: share.Fraction(), Set: err == nil}, true
	default:
		number.Value, err = typed.Number(c.Text)
		number.Set = err == nil
	}
	return number, percent, date
}

// Value is a cell for a workbook: its text and, if it is one, its number or date.
type Value struct {
	Text   string
	Number optional.Value[money.Number]
	// Percent and Money say how the number is shown.
	Percent, Money bool
	Date           calendar.Date
}

// Headings returns the register's own headings.
func (c *Claim) Headings() []string { return c.headings }

// Values returns the claim's own rows.
func (c *Claim) Values() (rows [][]Value) {
	for _, r := range c.rows {
		values := make([]Value, len(c.columns))
		for i, cell := range r.cells() {
			if i < len(values) && cell.Text != "" {
				values[i].Text = cell.Text
				values[i].Number, values[i].Percent, values[i].Date = cell.typed(&c.columns[i])
				values[i].Money = c.columns[i].isMoney()
			}
		}
		rows = append(rows, values)
	}
	return rows
}

// alike reports two spellings of one value.
func alike(a, b string) bool {
	if lexicon.Fold(a) == lexicon.Fold(b) {
		return true
	}
	if first, err := typed.Date(a); err == nil {
		second, _ := typed.Date(b)
		return first == second
	}
	first, firstErr := typed.Number(a)
	second, secondErr := typed.Number(b)
	return firstErr == nil && secondErr == nil && first.Compare(second) == 0
}
