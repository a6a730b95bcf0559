// Package casefile holds the typed policy, loss and termination, read strictly
// against the product that they name. A key tagged `if` is accepted only where
// the product has a rule for it, and one tagged `tracked` is reported if no step reads it.
package casefile

import (
	"reflect"

	"polis/internal/input/decode"
	"polis/internal/input/document"
	"polis/internal/input/typed"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/optional"
)

// Case is one document of a case file. Each command uses the sections that it needs.
type Case struct {
	document.At
	Format      int                  `key:"format"`
	ID          string               `key:"id"`
	Note        string               `key:"note"`
	ProductID   vocabulary.ProductID `key:"product"`
	Policy      Policy               `key:"policy,required"`
	Loss        *Loss                `key:"loss"`
	Losses      []Loss               `key:"losses"` // after reading: all of them, Loss included, in date order
	Termination *Termination         `key:"termination"`
	Conversion  *Conversion          `key:"conversion"`
	Rates       Rates                `key:"rates" if:"exchange"`
	AsOf        calendar.Date        `key:"as_of"`
	Act         Act                  `key:"act"`
	Expect      *document.Node       `key:"expect"`
	Confirmation

	Product *product.Product
	// Tariffs is the book that the case is priced by, if a run compares several; otherwise "".
	Tariffs string
	Death   Death
	// RaisesUnsaid is the changes that raise a sum, and do not say whether that restores it. LostUnsaid is the payouts
	// that are taken to be for a loss of the whole, and do not say so.
	RaisesUnsaid, LostUnsaid Unsaid
	// HasRefusals says that the adjuster has refused something.
	HasRefusals bool
}

// Unsaid is the edits that would say yes, or no, in each entry that leaves a key out. They are made once for a case,
// since every one of its losses may ask about them.
type Unsaid struct{ Yes, No []document.Edit }

func (u *Unsaid) add(entry document.At, key string) {
	u.Yes = append(u.Yes, entry.Set(key, document.Yes))
	u.No = append(u.No, entry.Set(key, document.No))
}

// Rates is a case's own exchange rates: roubles per unit by the day each takes effect.
type Rates = decode.Pairs[money.Currency, decode.Pairs[calendar.Date, money.Number]]

// Termination is an early end of the policy.
type Termination struct {
	document.At
	Reason   vocabulary.Reason            `key:"reason,required"`
	Date     calendar.Date                `key:"date"`
	Received calendar.Date                `key:"received"`
	Paid     calendar.Date                `key:"paid"`
	Expenses optional.Value[money.Amount] `key:"expenses"`
}

// Receipt says when the request came, or that this is only taken to be the day of the ending.
func (t *Termination) Receipt() lang.Value {
	if !t.Has("received") {
		return lang.Say("the request is taken as made on {}", "днём обращения принято {}", t.Received)
	}
	return lang.Say("received on {}", "заявление получено {}", t.Received)
}

// Conversion is an amount to turn into roubles.
type Conversion struct {
	document.At
	Amount  money.Amount       `key:"amount,required"`
	Purpose vocabulary.Purpose `key:"purpose,required"`
	Date    calendar.Date      `key:"date"`
}

// Size is an amount or a percentage.
type Size struct {
	Amount  money.Amount
	Percent optional.Value[money.Percent]
}

// DecodeNode implements decode.Custom.
func (s *Size) DecodeNode(d *decode.Decoder, n *document.Node) {
	if typed.IsPercent(n.Text) {
		decode.Into(d, n, &s.Percent)
	} else {
		decode.Into(d, n, &s.Amount)
	}
}

// Forms implements decode.Custom.
func (*Size) Forms() []reflect.Type {
	return []reflect.Type{reflect.TypeFor[money.Amount](), reflect.TypeFor[money.Percent]()}
}

// Deductible is written as its size, perhaps with its kind in a word, or in full.
type Deductible struct{ DeductibleTerms }

// Unconditional returns the same deductible, taken whatever the damage.
func (x Deductible) Unconditional() *Deductible {
	x.Kind = vocabulary.Unconditional
	return &x
}

// DeductibleTerms is a deductible in full.
type DeductibleTerms struct {
	document.At
	Size Size                      `key:"amount,required"`
	Kind vocabulary.DeductibleKind `key:"kind"`
	Of   vocabulary.DeductibleBase `key:"of"`
}

// DecodeNode implements decode.Custom.
func (x *Deductible) DecodeNode(d *decode.Decoder, n *document.Node) {
	x.Node = n
	if n.Kind == document.Mapping {
		decode.Into(d, n, &x.DeductibleTerms)
		return
	}
	size, kind := typed.CutDeductibleKind(n.Text)
	if kind != "" {
		x.Kind = vocabulary.DeductibleKind(kind)
		n = n.With(nil)
		n.Text = size
	}
	x.Size.DecodeNode(d, n)
}

// Forms implements decode.Custom.
func (*Deductible) Forms() []reflect.Type {
	return []reflect.Type{reflect.TypeFor[Size](), reflect.TypeFor[DeductibleTerms]()}
}

// RateCap is a contract's cap on the exchange rate: a rise in per cent, or roubles per unit.
type RateCap struct {
	Rise    optional.Value[money.Percent]
	Roubles money.Number
}

// DecodeNode implements decode.Custom.
func (c *RateCap) DecodeNode(d *decode.Decoder, n *document.Node) {
	if typed.IsPercent(n.Text) {
		decode.Into(d, n, &c.Rise)
	} else {
		decode.Into(d, n, &c.Roubles)
	}
}

// Forms implements decode.Custom.
func (*RateCap) Forms() []reflect.Type {
	return []reflect.Type{reflect.TypeFor[money.Percent](), reflect.TypeFor[money.Number]()}
}
