package register

import (
	"iter"
	"reflect"
	"slices"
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
	// emptyCell holds nothing, or only what an export writes for nothing.
	emptyCell kind = '-'
)

const separator = "\x1f"

// Cell is a register's value.
type Cell struct {
	Text string
	kind kind
}

// placeholders are what exports write where there is no value.
var placeholders = []string{"na", "n/a", "н/д", "н.д.", "нет данных", "null", "none"}

// noDates are the first days of various programs' calendars, with any time after them.
var noDates = []string{
	"01.01.1900", "30.12.1899", "31.12.1899", "00.01.1900", "01.01.0001", "00.00.0000", "01.01.1753",
	"1900-01-01", "1899-12-30", "1899-12-31", "0001-01-01", "0000-00-00", "1753-01-01",
}

func isPlaceholder(text string) bool {
	const longest = 20
	return strings.Trim(text, "-–— .") == "" || len(text) <= longest &&
		slices.ContainsFunc(placeholders, func(word string) bool { return strings.EqualFold(text, word) })
}

func isNoDate(text string) bool {
	return slices.ContainsFunc(noDates, func(day string) bool { return strings.HasPrefix(text, day) })
}

// cellOf returns a sheet's cell as a value of a column, which may be nil.
func (t *table) cellOf(cell sheet.Cell, in *column) Cell {
	text, isDate := strings.ReplaceAll(cell.Text, separator, " "), in != nil && in.isDate()
	switch {
	case cell.Fault() != nil:
		return Cell{text, brokenCell}
	case isDate && slices.Contains([]string{"0", "1", "2"}, text): // the same days as serial numbers
		return Cell{text, emptyCell}
	case (isDate || cell.Date != 0) && isNoDate(text):
		return Cell{"", emptyCell}
	case isPlaceholder(text):
		return Cell{text, emptyCell}
	case cell.Date != 0:
		return Cell{cell.Date.String(), dateCell}
	}
	if whole := strings.TrimSuffix(text, ".5"); isDate && len(whole) == 5 {
		if serial, err := strconv.Atoi(whole); err == nil {
			return Cell{t.sheet.Day(serial).String(), dateCell}
		}
	}
	switch {
	case cell.Percent:
		return Cell{text, percentCell}
	case cell.Numeric:
		return Cell{text, numberCell}
	}
	return Cell{text, textCell}
}

// row is kept as one string, a fifth of the size of its cells.
type row struct {
	*table
	number int32
	// isUnderMerge says that its claim number is merged with the one above.
	isUnderMerge bool
	packed       string
}

func (t *table) pack(r sheet.Row) row {
	packed := t.buffer[:0]
	for i, written := range r.Cells {
		cell := t.cellOf(written, t.columnAt(i))
		packed = append(append(append(packed, byte(cell.kind)), cell.Text...), separator...)
	}
	t.buffer = packed
	return row{t, int32(r.Number), r.IsUnderMerge(t.columnOf(idKey)), string(packed)}
}

// cells yields each cell with its column's place.
func (r row) cells() iter.Seq2[int, Cell] {
	return func(yield func(int, Cell) bool) {
		rest := r.packed
		for i := 0; rest != ""; i++ {
			end := strings.IndexByte(rest, separator[0])
			if !yield(i, Cell{rest[1:end], kind(rest[0])}) {
				return
			}
			rest = rest[end+1:]
		}
	}
}

// textAt returns what a row has in a column, or "".
func (r row) textAt(place int) string {
	for i, cell := range r.cells() {
		if i == place && !cell.blank() {
			return cell.Text
		} else if i >= place {
			break
		}
	}
	return ""
}

func (r row) text(key Key) string { return r.textAt(r.columnOf(key)) }

// says reports whether the row has anything about a subject, beside a claim's number.
func (r row) says(about subject) bool {
	for i, cell := range r.cells() {
		if in := r.columnAt(i); in != nil && in.subject == about && in.key != idKey && !cell.blank() {
			return true
		}
	}
	return false
}

func (c Cell) blank() bool { return c.kind == emptyCell }

// scientific is how a spreadsheet shortens a long number, such as 1.2E+05.
var scientific = lexicon.Pattern(`^(-?\d)(?:[.,](\d+))?[EeЕ]\+?(\d\d?)$`)

// expanded returns a number that is in scientific form in plain digits, and any other text as it is.
func expanded(text string) string {
	if !strings.ContainsAny(text, "EeЕ") {
		return text
	}
	parts := scientific().FindStringSubmatch(text)
	if parts == nil {
		return text
	}
	power, _ := strconv.Atoi(parts[3]) // the pattern admits only digits
	digits := parts[2] + strings.Repeat("0", max(0, power-len(parts[2])))
	return strings.TrimSuffix(parts[1]+digits[:power]+"."+digits[power:], ".")
}

// dashBeforeKopecks is how payment orders write an amount: 9000-00.
var dashBeforeKopecks = lexicon.Pattern(`^([\d\s\x{a0}]+)-(\d\d)$`)

// written returns the cell as a case would have it under a column's key.
func (c Cell) written(in *column) string {
	if len(in.words) > 0 {
		if own, found := in.words[lexicon.Fold(c.Text)]; found {
			return own
		}
	}
	if c.kind == textCell && in.isFigure() {
		c.Text = expanded(c.Text)
	}
	if c.kind == textCell && in.isMoney() && strings.LastIndexByte(c.Text, '-') > 0 {
		c.Text = dashBeforeKopecks().ReplaceAllString(c.Text, "$1.$2")
	}
	if in.zeros > 0 && c.kind != percentCell {
		if number, err := typed.Number(c.Text); err == nil {
			return money.Round(number.Shift(in.zeros)).String()
		}
	}
	if in.key == bicKey && len(c.Text) == 8 {
		return "0" + c.Text // a spreadsheet drops a leading zero; the account's check digit confirms it
	}
	_, fraction, _ := strings.Cut(c.Text, ".")
	switch {
	case c.kind == percentCell:
		number, _ := typed.Number(c.Text) // a workbook's own number
		return number.Shift(2).String() + "%"
	case in.percent && !typed.IsPercent(c.Text):
		return c.Text + "%"
	case c.kind == numberCell && len(fraction) > 2 && in.value != reflect.TypeFor[money.Number]() && in.value != nil &&
		!in.key.isRating():
		// A sum that a formula gives is what the sheet shows: whole kopecks.
		if number, err := typed.Number(c.Text); err == nil {
			return money.Round(number).String()
		}
	}
	return c.Text
}

// signedAmount reads an amount in any currency, which may be below zero: -5000 or (5 000).
func signedAmount(text string) (amount money.Amount, isAmount bool) {
	unsigned := strings.TrimLeft(text, "-−– ")
	if strings.HasPrefix(text, "(") && strings.HasSuffix(text, ")") {
		unsigned = text[1 : len(text)-1]
	}
	amount, err := typed.Amount(unsigned, money.Rouble)
	if unsigned != text {
		amount = -amount
	}
	return amount, err == nil
}

// typed returns the number or the date that the cell stands for in a column, if it is one.
func (c Cell) typed(in *column) (number optional.Value[money.Number], percent bool, date calendar.Date) {
	var err error
	switch {
	case c.kind == dateCell, in.isDate():
		date, _ = typed.Date(c.Text) // otherwise it stays text
	case c.kind == numberCell, c.kind == percentCell:
		number.Value, err = typed.Number(c.Text)
		number.Set, percent = err == nil, c.kind == percentCell
	case in.value == reflect.TypeFor[string]() || !in.isRead() || !hasDigit(c.Text):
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

func hasDigit(text string) bool { return strings.ContainsAny(text, "0123456789") }

// alike reports two spellings of one value.
func alike(a, b string) bool {
	if a == b || lexicon.Fold(a) == lexicon.Fold(b) {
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

// isShortened reports a long number that a spreadsheet has cut to 1,23E+11, and that many others would match.
func isShortened(text string) bool { return strings.Contains(text, "+") && expanded(text) != text }
