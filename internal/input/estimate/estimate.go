// Package estimate reads a contractor's repair estimate by its arithmetic, and proves it against its own total.
//
// It works in stages, each with its table in stages_test.go:
//
//  1. findTables cuts a sheet into tables at their headers (table.go).
//  2. ways lists how a table's columns may be taken, the likeliest first (survey.go, columns.go).
//  3. lines reads each row's label, shape and cost under one of those ways (cells.go, line.go).
//  4. foldPositions and foldGroups find the rows that hold others (fold.go).
//  5. newTally adds the lines up as the sheet does, which shows what each one is (tally.go, prove.go).
//  6. findGrandTotal picks the total that closes the estimate (grand_total.go).
//  7. best and chooseSheet keep the attempt that makes that total (reconcile.go, sheets.go).
//  8. conclude checks it, and spreads tax and discounts over the items (conclude.go, spread.go).
package estimate

import (
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"polis/internal/input/decode"
	"polis/internal/input/document"
	"polis/internal/input/sheet"
	"polis/internal/input/typed"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
	"polis/internal/value/money"
	"polis/internal/value/optional"
	"polis/internal/value/problem"
)

// Layout is what a case may say about its estimate, to overrule what polis would find.
type Layout struct {
	Sheet     string                       `key:"sheet"`
	HeaderRow int                          `key:"header_row"`
	Columns   decode.Pairs[Column, string] `key:"columns"` // a letter or a heading
	Rows      []Span                       `key:"rows"`
	Skip      []Span                       `key:"skip"`
	Total     optional.Value[money.Amount] `key:"total"`
	VAT       VATChoice                    `key:"vat"`
}

// VATChoice is whether the tax is paid.
type VATChoice string

// LeftOut drops the tax.
const LeftOut VATChoice = "left-out"

var vatWords = lexicon.NewWords("included|included|с НДС|учитывать", "left-out|left out|без НДС|не учитывать")

// Words implements lexicon.Enum.
func (VATChoice) Words() *lexicon.Words { return vatWords }

// Span is a row, or rows written as 12-48.
type Span struct{ From, To int }

// ParseSpan reads a row or a range of them.
func ParseSpan(written string) (Span, error) {
	first, last, isRange := strings.Cut(strings.NewReplacer("–", "-", "..", "-", ":", "-").Replace(written), "-")
	if !isRange {
		last = first
	}
	from, fromErr := typed.Count(first)
	to, toErr := typed.Count(last)
	if fromErr != nil || toErr != nil || from < 1 || to < from {
		return Span{}, lang.Say("{} is not a row or a range; write it like 17 or 12-48",
			"{} — не строка и не диапазон; пишите так: 17 или 12-48", lang.Quote(written))
	}
	return Span{from, to}, nil
}

// DecodeNode implements decode.Custom.
func (s *Span) DecodeNode(d *decode.Decoder, n *document.Node) {
	var written string
	decode.Into(d, n, &written)
	span, err := ParseSpan(written)
	if err != nil {
		d.Report(n, problem.BadValue, lang.Explain(err))
	}
	*s = span
}

// Forms implements decode.Custom.
func (*Span) Forms() []reflect.Type { return []reflect.Type{reflect.TypeFor[string]()} }

func (s Span) String() string {
	if s.From == s.To {
		return strconv.Itoa(s.From)
	}
	return fmt.Sprintf("%d-%d", s.From, s.To)
}

func within(spans []Span, row int) bool {
	return slices.ContainsFunc(spans, func(s Span) bool { return s.From <= row && row <= s.To })
}

// Costs is an amount in its parts. Undivided is what the sheet does not call materials, labour or delivery.
type Costs struct{ Materials, Labour, Delivery, Undivided money.Amount }

// Sum returns the parts together.
func (c Costs) Sum() money.Amount {
	return c.Materials.Plus(c.Labour).Plus(c.Delivery).Plus(c.Undivided)
}

func (c *Costs) parts() [4]*money.Amount {
	return [...]*money.Amount{&c.Materials, &c.Labour, &c.Delivery, &c.Undivided}
}

// Item is one thing that an estimate charges for.
type Item struct {
	Row           int
	Name, Section string
	// Stated is its cost in the sheet, and Working the quantity and price that give it, or nil.
	Stated  Costs
	Working lang.Value
	// Shares is its part of each adjustment, and Costs is Stated with those.
	Shares []money.Amount
	Costs  Costs
	Wear   optional.Value[money.Percent]
}

// Adjustment is a line that changes the cost of items above it: tax, a discount, overheads, a return, rounding.
type Adjustment struct {
	Row    int // zero for one that no row holds
	Name   lang.Value
	Amount money.Amount
	IsVAT  bool

	// first and last bound the items that it is spread over, the last not included; kind narrows it
	// to one part of them.
	first, last int
	kind        Column
}

// Role is what a row was taken for.
type Role string

// The values of Role.
const (
	Header     Role = "header"
	Heading    Role = "section"
	AnItem     Role = "item"
	Resource   Role = "resource"
	Subtotal   Role = "subtotal"
	Adjusts    Role = "adjustment"
	GrandTotal Role = "total"
	Memo       Role = "memo"
	AfterTotal Role = "after-total"
	Hidden     Role = "hidden"
	Skipped    Role = "skipped"
)

var roleWords = lexicon.NewWords("header|header|шапка", "section|section|раздел", "item|item|позиция",
	"resource|in the position|в составе позиции", "subtotal|subtotal|подытог", "adjustment|adjustment|начисление",
	"total|grand total|итог сметы", "memo|not counted|справочно",
	"after-total|after the total|после итога", "hidden|hidden|скрыта", "skipped|skipped|пропущена")

// Words implements lexicon.Enum.
func (Role) Words() *lexicon.Words { return roleWords }

// Row is one row of the sheet as it was read.
type Row struct {
	Number int
	Role   Role
	Name   string
	Amount optional.Value[money.Amount]
}

// Check is how the items compare with the sheet's own total.
type Check string

// The values of Check.
const (
	Proved    Check = "proved"
	Differs   Check = "differs"
	Unchecked Check = "unchecked"
	Overruled Check = "overruled"
)

// Estimate is a sheet as it was read.
type Estimate struct {
	Sheet       string
	Columns     []NamedColumn
	Rows        []Row
	Items       []Item
	Adjustments []Adjustment
	// Stated is the sheet's own grand total, if it has one.
	Stated optional.Value[money.Amount]
	Check  Check
	// Doubts is what an adjuster should know before relying on the total.
	Doubts problem.List
}

// NamedColumn is a column that was read, and what for.
type NamedColumn struct {
	Holds           Column
	Letter, Heading string
}

// ItemsTotal returns the items at the costs that the sheet states.
func (e *Estimate) ItemsTotal() (total money.Amount) {
	for i := range e.Items {
		total = total.Plus(e.Items[i].Stated.Sum())
	}
	return total
}

// Total returns what the estimate comes to.
func (e *Estimate) Total() money.Amount {
	total := e.ItemsTotal()
	for _, adjustment := range e.Adjustments {
		total = total.Plus(adjustment.Amount)
	}
	return total
}

// Terms is all that an estimate is read under.
type Terms struct {
	Layout
	Currency money.Currency
	// HoldsVAT reports whether the claim has that tax among its own items already; it may be nil.
	HoldsVAT func(money.Amount) bool
}

// Read reads an estimate from a file. With a refusal it may still return how far it got.
func Read(path string, terms Terms) (*Estimate, error) {
	data, err := document.ReadFile(path, sheet.Ordinary.File)
	if err != nil {
		return nil, problem.InFile(path, err)
	}
	e, err := Parse(data, terms)
	if e != nil {
		e.Doubts = problem.Of(problem.InFile(path, e.Doubts.Err()))
	}
	return e, problem.InFile(path, err)
}

// Parse is Read on a file's content.
func Parse(data []byte, terms Terms) (*Estimate, error) {
	sheets, err := sheet.Parse(data)
	if foreign := new(sheet.Foreign); errors.As(err, foreign) {
		err = lang.Say(
			"this is a {} file, which polis does not read; ask the contractor for the same estimate as a "+
				"spreadsheet (.xlsx), or list its rows under items",
			"это файл {}, такие сметы polis не читает; попросите у подрядчика ту же смету в "+
				"Excel (.xlsx) или перечислите позиции в items",
			lang.Raw(foreign.Format),
		)
	}
	if err != nil {
		return nil, err
	}
	chosen, err := chooseSheet(sheets, terms)
	if err != nil {
		return nil, err
	}
	return chosen.conclude(terms)
}

// leavesOut reports a row that the case does not want counted. Totals and tax outside its `rows` still bear on them.
func (l *Layout) leavesOut(row *line) bool {
	return within(l.Skip, row.Number) ||
		l.Rows != nil && !within(l.Rows, row.Number) && (row.is(multiplied) || !row.says(aTotal) && !row.adjusts())
}
