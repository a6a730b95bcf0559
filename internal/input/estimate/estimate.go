// Package estimate reads a contractor's repair estimate by its arithmetic, and proves it against its own total.
//
// It works in stages, each with its table in stages_test.go:
//
//  1. open makes grids of a file, whatever its format (open.go).
//  2. findTables cuts a sheet into tables at their headers (table.go).
//  3. ways lists how a table's columns may be taken, the likeliest first (survey.go, columns.go).
//  4. lines reads each row's label, shape and cost under one of those ways (cells.go, line.go).
//  5. foldPositions, foldRecaps and foldGroups find the rows that hold or restate others (fold.go, recap.go).
//  6. newTally adds the lines up as the sheet does, which shows what each one is (tally.go, prove.go).
//  7. findGrandTotal picks the total that closes the estimate (grand_total.go).
//  8. best and chooseSheets keep the attempts that make that total (reconcile.go, sheets.go).
//  9. decideKinds tells materials from labour (kinds.go, vocabulary.go, kinds.txt).
//  10. conclude checks and joins them, and spreads tax and discounts over the items (conclude.go, parts.go, spread.go).
package estimate

import (
	"polis/internal/input/document"
	"polis/internal/input/sheet"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
	"polis/internal/value/money"
	"polis/internal/value/optional"
	"polis/internal/value/problem"
)

// Costs is an amount in its parts.
type Costs struct{ Materials, Labour, Delivery money.Amount }

// Sum returns the parts together.
func (c Costs) Sum() money.Amount { return c.Materials.Plus(c.Labour).Plus(c.Delivery) }

// Kind returns the one kind that the costs are of, or Mixed.
func (c Costs) Kind() Kind {
	for _, kind := range plainKinds {
		if *c.of(kind) == c.Sum() {
			return kind
		}
	}
	return Mixed
}

var plainKinds = []Kind{Materials, Labour, Delivery}

func (c *Costs) of(kind Kind) *money.Amount {
	switch kind {
	case Materials:
		return &c.Materials
	case Delivery:
		return &c.Delivery
	}
	return &c.Labour
}

func (c Costs) plus(other Costs) Costs {
	return Costs{c.Materials.Plus(other.Materials), c.Labour.Plus(other.Labour), c.Delivery.Plus(other.Delivery)}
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
	// InDoubt says that its kind is only the likelier one.
	InDoubt bool
}

// MayBe returns the other kind that an item in doubt may be of, or "".
func (i *Item) MayBe() Kind {
	switch {
	case !i.InDoubt:
		return ""
	case i.Stated.Kind() == Materials:
		return Labour
	}
	return Materials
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
	kind        Kind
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
	// Kind and InDoubt are those of an item.
	Kind    Kind
	InDoubt bool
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
	// Unproved is why a PDF's table cannot be relied on until someone has compared it with the pages, or nil.
	Unproved lang.Value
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

// Costs returns what the estimate comes to by kind, with its tax and discounts.
func (e *Estimate) Costs() (all Costs) {
	for i := range e.Items {
		all = all.plus(e.Items[i].Costs)
	}
	return all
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
	from, err := open(data)
	if err != nil {
		return nil, err
	}
	attempts, err := chooseSheets(from, terms)
	if err != nil {
		return nil, err
	}
	e, err := conclude(attempts, terms)
	if err != nil || !from.isPDF {
		return e, err
	}
	e.Unproved = e.unproved(attempts[0], from.scanned)
	if from.scanned != nil {
		e.warn(scanNotRead(from.scanned))
	}
	return e, nil
}
