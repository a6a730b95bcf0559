package product

import (
	"reflect"

	"polis/internal/input/decode"
	"polis/internal/input/document"
	"polis/internal/input/typed"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/formula"
	"polis/internal/value/money"
	"polis/internal/value/optional"
)

// Condition holds when every test in it does. A list within it means "one of these".
type Condition struct {
	document.At
	Peril   []vocabulary.Peril  `key:"peril"`   // the loss's peril
	Insures []vocabulary.Peril  `key:"insures"` // the policy insures such a peril
	Plan    []vocabulary.Plan   `key:"plan"`    // the policy's plan
	Option  []vocabulary.Option `key:"option"`  // the policy or its plan has such an agreement
	Reason  []vocabulary.Reason `key:"reason"`  // why the policy ends

	Basis         vocabulary.Basis            `key:"basis"`           // the policy's basis
	Wear          vocabulary.Wear             `key:"wear"`            // the policy's terms on wear
	Holder        vocabulary.HolderType       `key:"holder"`          // who the holder is
	Instalments   []vocabulary.InstalmentPlan `key:"instalment_plan"` // how the premium is spread
	ConcludedFrom calendar.Date               `key:"concluded_from"`  // the policy was concluded on this day or later

	Holds  []vocabulary.CoverKind `key:"holds"`   // the policy has such a cover
	Claims []vocabulary.CoverKind `key:"claims"`  // some line of the loss is on such a cover
	PaidOn []vocabulary.CoverKind `key:"paid_on"` // a loss of an earlier date was paid on such a cover
	Stated []vocabulary.Fact      `key:"stated"`  // the case states such a fact
	Gives  []formula.Name         `key:"gives"`   // the case gives every one of these figures

	Cover   []vocabulary.CoverKind `key:"cover"`   // the line's cover
	Section []vocabulary.Section   `key:"section"` // the line's section
	Part    []vocabulary.CoverKind `key:"part"`    // the item's part of its cover
	Harm    []vocabulary.Harm      `key:"harm"`    // the line is such a harm
	Expense []vocabulary.Expense   `key:"expense"` // the line is such an expense
	Is      []State                `key:"is"`      // every one of these states holds

	// Reading is the choice in force for each reading named.
	Reading decode.Pairs[vocabulary.Reading, vocabulary.Choice] `key:"reading"`
	// Measures is short for `formula`: a range for each figure named.
	Measures decode.Pairs[Measure, Range] `key:"measures"`
	// DamageShare is short for `formula` with `damage_share` and `covers`.
	DamageShare *DamageShare `key:"damage_share"`
	// Formula is a range for the result of a formula.
	Formula *FormulaTest `key:"formula"`
	// Facts is a value, a list of values or a range for each fact named. A date counts as its days after the loss.
	Facts decode.Pairs[vocabulary.Fact, FactTest] `key:"facts"`
	// Case is the same for any key of the case, such as {benefit.group: [1, 2]} or {policy.insured.sex: female}.
	Case decode.Pairs[string, FactTest] `key:"case"`

	// CaseTests is Case as it is tested.
	CaseTests []CaseTest
	// Tests is Formula with the short forms of it.
	Tests []*FormulaTest
}

// FormulaTest is a range for the result of a formula.
type FormulaTest struct {
	Range
	Value Formula `key:"value,required"` // the formula; if it gives money, the bounds are roubles
	// Covers narrows the figures about all the covers, such as `damage_share` and `total_sum`, to these.
	Covers []vocabulary.CoverKind `key:"covers"`

	InMoney bool
	// FailsIfAbsent says that a figure which the case does not give fails the test, and is not asked for.
	FailsIfAbsent bool
}

// Range bounds a figure from either side or both.
type Range struct {
	Above   optional.Value[Bound] `key:"above"`    // it is more than this
	AtLeast optional.Value[Bound] `key:"at_least"` // it is this or more
	Below   optional.Value[Bound] `key:"below"`    // it is less than this
	AtMost  optional.Value[Bound] `key:"at_most"`  // it is this or less
}

// Admits reports whether a quantity is in range, given how it compares with a bound.
func (r *Range) Admits(compare func(bound Bound) int) bool {
	return (!r.Above.Set || compare(r.Above.Value) > 0) &&
		(!r.AtLeast.Set || compare(r.AtLeast.Value) >= 0) &&
		(!r.Below.Set || compare(r.Below.Value) < 0) &&
		(!r.AtMost.Set || compare(r.AtMost.Value) <= 0)
}

// Holds reports whether a number is in range.
func (r *Range) Holds(n money.Number) bool {
	return r.Admits(func(bound Bound) int { return n.Compare(bound.Number) })
}

// Bound is a number, or a percentage taken as its points.
type Bound struct {
	money.Number
	percent bool
}

// Fraction returns the bound as a formula counts it: 0.2 for 20%.
func (b Bound) Fraction() money.Number {
	if b.percent {
		return b.Shift(-2)
	}
	return b.Number
}

// Figure returns the bound as a formula shows it.
func (b Bound) Figure() formula.Value {
	if b.percent {
		return formula.OfPercent(money.Points(b.Number))
	}
	return formula.OfNumber(b.Number)
}

// DecodeNode implements decode.Custom.
func (b *Bound) DecodeNode(d *decode.Decoder, n *document.Node) {
	b.percent = typed.IsPercent(n.Text)
	if !b.percent {
		decode.Into(d, n, &b.Number)
		return
	}
	var percent money.Percent
	decode.Into(d, n, &percent)
	b.Number = percent.Points()
}

// Forms implements decode.Custom.
func (*Bound) Forms() []reflect.Type { return []reflect.Type{reflect.TypeFor[money.Number]()} }

// FactTest is the values that a fact must be one of, or the range that it must be in.
type FactTest struct {
	OneOf []vocabulary.Choice
	Range *Range
}

// DecodeNode implements decode.Custom.
func (t *FactTest) DecodeNode(d *decode.Decoder, n *document.Node) {
	if n.Kind == document.Mapping {
		decode.Into(d, n, &t.Range)
	} else {
		decode.Into(d, n, &t.OneOf)
	}
}

// Forms implements decode.Custom.
func (*FactTest) Forms() []reflect.Type {
	return []reflect.Type{reflect.TypeFor[Range](), reflect.TypeFor[[]vocabulary.Choice]()}
}
