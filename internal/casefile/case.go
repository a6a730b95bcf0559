// Package casefile holds the typed policy, loss and termination, read strictly
// against the product that they name. A key tagged `if` is accepted only where
// the product has a rule for it.
package casefile

import (
	"reflect"

	"polis/internal/calendar"
	"polis/internal/money"
	"polis/internal/product"
	"polis/internal/source"
	"polis/internal/term"
)

// Case is one document of a case file. Each command uses the sections that it needs.
type Case struct {
	source.At
	Format      int            `key:"format"`
	ID          string         `key:"id"`
	Note        string         `key:"note"`
	ProductID   term.ProductID `key:"product"`
	Policy      Policy         `key:"policy,required"`
	Loss        *Loss          `key:"loss"`
	Losses      []Loss         `key:"losses"` // after reading: all of them, Loss included, in date order
	Termination *Termination   `key:"termination"`
	Conversion  *Conversion    `key:"conversion"`
	Rates       Rates          `key:"rates" if:"exchange"`
	Act         Act            `key:"act"`
	Expect      *source.Node   `key:"expect"`

	Product *product.Product
}

// Rates is a case's own exchange rates: roubles per unit by the day each takes effect.
type Rates = source.Pairs[money.Currency, source.Pairs[calendar.Date, money.Number]]

// Act is what the printed document needs beyond the calculation.
type Act struct {
	source.At
	Number   string        `key:"number"`
	Date     calendar.Date `key:"date"`
	Approver string        `key:"approved_by"`
	Author   string        `key:"prepared_by"`
	Payee    string        `key:"payee"` // where the rules name no payees
}

// Termination is an early end of the policy.
type Termination struct {
	source.At
	Reason   term.Reason              `key:"reason,required"`
	Date     calendar.Date            `key:"date"`
	Received calendar.Date            `key:"received"`
	Expenses source.Opt[money.Amount] `key:"expenses"`
}

// Conversion is an amount to turn into roubles.
type Conversion struct {
	source.At
	Amount  money.Amount  `key:"amount,required"`
	Purpose term.Purpose  `key:"purpose,required"`
	Date    calendar.Date `key:"date"`
}

// Facts are circumstances by name.
type Facts = source.Pairs[term.Fact, Stated]

// Stated is a fact's value: the text as typed, then what the product makes of it.
type Stated struct {
	product.FactValue
	typed string
}

// DecodeNode implements source.Custom.
func (s *Stated) DecodeNode(d *source.Decoder, n *source.Node) { source.Decode(d, n, &s.typed) }

// Forms implements source.Custom.
func (*Stated) Forms() []reflect.Type { return []reflect.Type{reflect.TypeFor[string]()} }

// Size is an amount or a percentage.
type Size struct {
	Amount  money.Amount
	Percent source.Opt[money.Percent]
}

// DecodeNode implements source.Custom.
func (s *Size) DecodeNode(d *source.Decoder, n *source.Node) {
	if source.IsPercent(n.Text) {
		source.Decode(d, n, &s.Percent)
	} else {
		source.Decode(d, n, &s.Amount)
	}
}

// Forms implements source.Custom.
func (*Size) Forms() []reflect.Type {
	return []reflect.Type{reflect.TypeFor[money.Amount](), reflect.TypeFor[money.Percent]()}
}

// Deductible is written as its size alone, or with its kind and base.
type Deductible struct{ DeductibleTerms }

// DeductibleTerms is a deductible in full.
type DeductibleTerms struct {
	source.At
	Size Size                `key:"amount,required"`
	Kind term.DeductibleKind `key:"kind"`
	Of   term.DeductibleBase `key:"of"`
}

// DecodeNode implements source.Custom.
func (x *Deductible) DecodeNode(d *source.Decoder, n *source.Node) {
	if x.Node = n; n.Kind == source.Mapping {
		source.Decode(d, n, &x.DeductibleTerms)
	} else {
		x.Size.DecodeNode(d, n)
	}
}

// Forms implements source.Custom.
func (*Deductible) Forms() []reflect.Type {
	return []reflect.Type{reflect.TypeFor[Size](), reflect.TypeFor[DeductibleTerms]()}
}

// RateCap is a contract's cap on the exchange rate: a rise in per cent, or roubles per unit.
type RateCap struct {
	Rise    source.Opt[money.Percent]
	Roubles money.Number
}

// DecodeNode implements source.Custom.
func (c *RateCap) DecodeNode(d *source.Decoder, n *source.Node) {
	if source.IsPercent(n.Text) {
		source.Decode(d, n, &c.Rise)
	} else {
		source.Decode(d, n, &c.Roubles)
	}
}

// Forms implements source.Custom.
func (*RateCap) Forms() []reflect.Type {
	return []reflect.Type{reflect.TypeFor[money.Percent](), reflect.TypeFor[money.Number]()}
}

// Price is the price of a square metre: one figure, or one for each quarter.
type Price struct {
	Fixed     source.Opt[money.Amount]
	ByQuarter source.Pairs[calendar.Date, money.Amount]
}

// DecodeNode implements source.Custom.
func (p *Price) DecodeNode(d *source.Decoder, n *source.Node) {
	if n.Kind == source.Mapping {
		source.Decode(d, n, &p.ByQuarter)
	} else {
		source.Decode(d, n, &p.Fixed)
	}
}

// Forms implements source.Custom.
func (p *Price) Forms() []reflect.Type {
	return []reflect.Type{reflect.TypeFor[money.Amount](), reflect.TypeOf(p.ByQuarter)}
}
