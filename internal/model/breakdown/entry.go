package breakdown

import (
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/optional"
	"polis/internal/value/problem"
)

// Entry is one place in the output: a result, or the mistakes that refused a case or a file.
type Entry struct {
	Source   string
	ID       string
	Result   *Result
	Problems problem.List
	// Continues marks the second and later losses of one case.
	Continues bool
	// Settings is the values that this result was given in place of the case's own.
	Settings []Setting
	// Compared is every such result of the case. The first of them carries it, and people see them side by side.
	Compared []Variant
	// Row is the cells of the register's row that the case came from, or nil.
	Row *Row
}

// Setting is one key of a case with one of the values that it is varied over.
type Setting struct {
	Key, Value string
	Name       lang.Value
}

// Variant is a case's result under some settings.
type Variant struct {
	Settings []Setting
	Result   *Result
}

// ShownElsewhere reports a result that people see in another entry's comparison.
func (e *Entry) ShownElsewhere() bool {
	return e.Result != nil && e.Settings != nil && e.Compared == nil
}

// Row is a register's own cells for a claim.
type Row struct {
	Headings []string
	Cells    []Cell
}

// Cell is a register's value: its text and, if it is one, the number or the date that it stands for.
type Cell struct {
	Text   string
	Number optional.Value[money.Number]
	Date   calendar.Date
}

// Refusal returns the entry of a case or file that could not be worked out.
func Refusal(place, id string, err error) Entry {
	return Entry{Source: place, ID: id, Problems: problem.Of(err)}
}
