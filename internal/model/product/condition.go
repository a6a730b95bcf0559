package product

import (
	"reflect"

	"polis/internal/input/decode"
	"polis/internal/input/document"
	"polis/internal/input/typed"
	"polis/internal/model/vocabulary"
	"polis/internal/value/lexicon"
	"polis/internal/value/money"
	"polis/internal/value/optional"
)

// Condition holds when every test in it does. A list within it means "one of these".
type Condition struct {
	document.At
	Peril       []vocabulary.Peril          `key:"peril"`
	Plan        []vocabulary.Plan           `key:"plan"`
	Option      []vocabulary.Option         `key:"option"`
	Reason      []vocabulary.Reason         `key:"reason"`
	Basis       vocabulary.Basis            `key:"basis"`
	Wear        vocabulary.Wear             `key:"wear"`
	Holder      vocabulary.HolderType       `key:"holder"`
	Instalments []vocabulary.InstalmentPlan `key:"instalment_plan"`
	Holds       []vocabulary.CoverKind      `key:"holds"`   // the policy has such a cover
	Claims      []vocabulary.CoverKind      `key:"claims"`  // some line of the loss is on such a cover
	PaidOn      []vocabulary.CoverKind      `key:"paid_on"` // a loss of an earlier date was paid on such a cover
	Stated      []vocabulary.Fact           `key:"stated"`  // the file states one of these facts
	Cover       []vocabulary.CoverKind      `key:"cover"`   // this line is
	Section     []vocabulary.Section        `key:"section"`
	Part        []vocabulary.CoverKind      `key:"part"`
	Harm        []vocabulary.Harm           `key:"harm"`
	Expense     []vocabulary.Expense        `key:"expense"`

	Is       []State                                             `key:"is"` // all of them
	Reading  decode.Pairs[vocabulary.Reading, vocabulary.Choice] `key:"reading"`
	Measures decode.Pairs[Measure, Range]                        `key:"measures"`
	// DamageShare compares the damage to some covers with their sums insured.
	DamageShare *DamageShare                            `key:"damage_share"`
	Facts       decode.Pairs[vocabulary.Fact, FactTest] `key:"facts"`
}

// DamageShare is a range, in per cent, for damage against sums insured.
type DamageShare struct {
	Range
	Of []vocabulary.CoverKind `key:"of,required"`
}

// State is something true or false of a line, a cover or a policy, which polis works out itself.
type State string

// The values of State.
const (
	Held           State = "held"
	Appraised      State = "appraised"
	Inventoried    State = "inventoried"
	InInventory    State = "listed"
	OverInsured    State = "over-insured"
	AlsoInsured    State = "insured-elsewhere"
	Pipe           State = "pipe"
	Fitting        State = "fitting"
	TotalLoss      State = "total-loss"
	Paying         State = "paying"
	AtTermEnd      State = "at-term-end"
	AfterTerm      State = "after-term"
	SameDayLoss    State = "same-day-loss"
	SamePerilLoss  State = "same-peril-loss"
	PremiumOwing   State = "premium-owing"
	PremiumOverdue State = "premium-overdue"
	FirstLate      State = "first-premium-late"
	FirstUnpaid    State = "first-premium-unpaid"
	HasPayouts     State = "has-payouts"
)

var stateWords = lexicon.NewWords(
	"held|the line's cover is written in the policy",
	"appraised|the cover's sum was set by an appraisal",
	"inventoried|the cover has an inventory",
	"listed|the item is in its cover's inventory",
	"over-insured|the cover's sum insured is above its value",
	"insured-elsewhere|the cover has other insurance",
	"pipe|the item gives pipe_metres",
	"fitting|the item is a fitting",
	"total-loss|the item is destroyed, or a step has found it a total loss",
	"paying|the calculation stands above zero",
	"at-term-end|the loss date is the term's last day or later",
	"after-term|the benefit's date, or a date among the loss's facts, is after the term or its early end",
	"same-day-loss|an earlier loss has the same date",
	"same-peril-loss|an earlier loss has the same peril",
	"premium-owing|some of the premium is unpaid, due or not",
	"premium-overdue|an instalment is past its date and unpaid",
	"first-premium-late|the first instalment was paid after its date",
	"first-premium-unpaid|the first instalment was not paid in full in the time allowed",
	"has-payouts|the policy lists a payout",
)

// Words implements lexicon.Enum.
func (State) Words() *lexicon.Words { return stateWords }

// Measure is a figure that polis works out itself.
type Measure string

// The values of Measure.
const (
	Age              Measure = "age"
	AgeAtEnd         Measure = "age_at_end"
	AgeAtAnniversary Measure = "age_at_anniversary"
	TermYears        Measure = "term_years"
	CoverDay         Measure = "cover_day"
	DamageRoubles    Measure = "damage"
	DamageWages      Measure = "damage_in_minimum_wages"
	DaysSincePeril   Measure = "days_since_same_peril"
)

var measureWords = lexicon.NewWords(
	"age|the year the cover starts less the year of birth",
	"age_at_end|age at the start of the policy plus its term",
	"age_at_anniversary|completed years on the eve of the last policy anniversary",
	"term_years|the term in years",
	"cover_day|the loss date's number among the cover's days, the first being 1",
	"damage|the assessed damage to property, in roubles",
	"damage_in_minimum_wages|the same in federal minimum wages; for warnings only",
	"days_since_same_peril|days since the last earlier loss by the same peril",
)

// Words implements lexicon.Enum.
func (Measure) Words() *lexicon.Words { return measureWords }

// Range bounds a figure from either side or both.
type Range struct {
	Above   optional.Value[Figure] `key:"above"`
	AtLeast optional.Value[Figure] `key:"at_least"`
	Below   optional.Value[Figure] `key:"below"`
	AtMost  optional.Value[Figure] `key:"at_most"`
}

// Admits reports whether a quantity is in range, given how it compares with a bound.
func (r *Range) Admits(compare func(bound money.Number) int) bool {
	return (!r.Above.Set || compare(r.Above.Value.Number) > 0) &&
		(!r.AtLeast.Set || compare(r.AtLeast.Value.Number) >= 0) &&
		(!r.Below.Set || compare(r.Below.Value.Number) < 0) &&
		(!r.AtMost.Set || compare(r.AtMost.Value.Number) <= 0)
}

// Figure is a number, or a percentage taken as its points.
type Figure struct{ money.Number }

// DecodeNode implements decode.Custom.
func (f *Figure) DecodeNode(d *decode.Decoder, n *document.Node) {
	if !typed.IsPercent(n.Text) {
		decode.Into(d, n, &f.Number)
		return
	}
	var percent money.Percent
	decode.Into(d, n, &percent)
	f.Number = percent.Points()
}

// Forms implements decode.Custom.
func (*Figure) Forms() []reflect.Type { return []reflect.Type{reflect.TypeFor[money.Number]()} }

// FactTest is the values that a fact must be one of, or the range that it must be in.
// A date is tested as the number of days after the loss.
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
