package product

import (
	"reflect"
	"slices"

	"polis/internal/input/decode"
	"polis/internal/model/vocabulary"
	"polis/internal/value/formula"
	"polis/internal/value/lang"
)

// Toolkit is what the calculation offers a product: mechanisms for its steps, and figures for its formulas.
type Toolkit struct {
	Mechanisms []Mechanism
	Figures    []Figure
}

// MechanismName is what a step calls a mechanism or a named formula.
type MechanismName string

// Phase is when a mechanism runs.
type Phase uint8

// The phases. Payees are worked out last wherever their step is written, so that they always add up.
const (
	AmountsPhase Phase = iota
	InForcePhase
	PayeesPhase
)

// Mechanism describes a general calculation that a step can use.
type Mechanism struct {
	Name  MechanismName
	Phase Phase
	// Does is its text in the manual.
	Does string
	// Provides is what the clause behind a test of cover says, as a letter of refusal puts it.
	Provides lang.Text
	// Reads is the parts of a case that it gives a meaning to.
	Reads []decode.Feature
	// Values marks one that puts a first figure on a line, and so also sees lines that have none yet.
	Values bool
	// Follows is the mechanisms that feed it. Above one of those that the product uses, it would do nothing.
	Follows []MechanismName
	// Parameters is the struct that a step's own keys are read into.
	Parameters reflect.Type
}

// Parameters is a step's own keys, as a pointer to its mechanism's struct, whose methods carry the step out.
type Parameters interface {
	// Check reports what reading each key on its own cannot.
	Check(r *Review)
}

// Figure is a name that a formula can read.
type Figure struct {
	Name formula.Name
	Unit formula.Unit
	// Per is what has one value of it: an item, a cover or the event.
	Per   Span
	Reads []decode.Feature
	Help  string
}

func (m *Mechanism) name() string { return string(m.Name) }

func (f *Figure) name() string { return string(f.Name) }

// Mechanism returns a mechanism, or nil.
func (t *Toolkit) Mechanism(name MechanismName) *Mechanism { return find(t.Mechanisms, name) }

// Features that more than one package asks about. The rest are the `if` tags of case keys.
const (
	TermTest     decode.Feature = "term"
	FirstPayment decode.Feature = "first-payment"
	PaidMonths   decode.Feature = "paid-months"
	NextDayCover decode.Feature = "next-day-cover"
	Lapses       decode.Feature = "lapse"
	GracePeriod  decode.Feature = "grace-period"
	Ratio        decode.Feature = "ratio"
	LateGrounds  decode.Feature = "late-grounds"
	SumCap       decode.Feature = "sum-cap"
	YearlyLimits decode.Feature = "yearly-limits"
	VoidExcess   decode.Feature = "void-excess"
	// OwnAccount says that the product's steps, not the common last one, take off what was paid on a benefit.
	OwnAccount decode.Feature = "own-account"
	// OwnWear says that a formula reads a price when new, so the case need not give wear with it.
	OwnWear decode.Feature = "own-wear"
)

// Reads implements decode.Scope: it reports whether some rule gives a meaning to a part of a case.
func (p *Product) Reads(feature decode.Feature) bool {
	_, read := p.features[feature]
	return read
}

// StepFor returns the first step that reads a feature, or nil.
func (p *Product) StepFor(feature decode.Feature) *Step { return p.features[feature] }

// ClauseOf returns the clause of the first step that reads a feature, if there is one.
func (p *Product) ClauseOf(feature decode.Feature) lang.Clause {
	if step := p.StepFor(feature); step != nil {
		return step.Clause
	}
	return lang.Clause{}
}

// PaysOnTop reports an expense that is paid beyond the sums insured, and so does not wear them down.
func (p *Product) PaysOnTop(kind vocabulary.Expense) bool { return slices.Contains(p.onTop, kind) }
