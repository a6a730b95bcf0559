package product

import (
	"reflect"
	"slices"

	"polis/internal/input/decode"
	"polis/internal/model/vocabulary"
	"polis/internal/value/feature"
	"polis/internal/value/formula"
	"polis/internal/value/lang"
)

// Toolkit is what the calculation offers a product: mechanisms for its steps, and figures for its formulas.
type Toolkit struct {
	Mechanisms []Mechanism
	Figures    []Figure
	States     []BuiltInState
	// CaseKey returns the fields that a path into a case leads through, or nil.
	CaseKey func(path string) []*decode.Field
}

// MechanismName is what a step calls a mechanism or a named formula.
type MechanismName string

// Phase is when a mechanism runs.
type Phase uint8

// The phases. Payees are worked out last wherever their step is written, so that they always add up.
const (
	AmountsPhase Phase = iota
	InForcePhase
	SolePayeePhase // its payee gets everything
	OwnPayeePhase  // its payee gets what its own lines come to
	SharersPhase   // its payees share what victims and lenders leave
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
	Reads []feature.Feature
	// Values marks one that puts a first figure on a line, and so also sees lines that have none yet.
	Values bool
	// Takes is the one kind of line that it works on, if it does not take them all.
	Takes vocabulary.LineKind
	// Enters marks one that brings its lines in at the figure that the case puts on them.
	Enters bool
	// ValuesAll is the state of the items that it leaves no later step to value, or "".
	ValuesAll State
	// Refuses marks one whose clause is a ground of refusal, and no part of the arithmetic.
	Refuses bool
	// Follows is the mechanisms that feed it. Above one of those that the product uses, it would do nothing.
	Follows []MechanismName
	// Parameters is the struct that a step's own keys are read into.
	Parameters reflect.Type
	// Closes says that it has something to show once the amount is known.
	Closes bool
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
	Reads []feature.Feature
	Help  string
	Known Stage
	// Yields says that in a product with a fact of this name, the name is the fact's. Each figure added
	// after the first release yields, so that no product changes its meaning.
	Yields bool
}

// Stage is which rules may read a figure.
type Stage uint8

// The stages.
const (
	Anywhere Stage = iota
	AfterAssessment
	AdviceOnly
)

// BuiltInState is a state that polis works out.
type BuiltInState struct {
	Name  State
	Help  string
	Reads feature.Feature
	// OfLine says that it may hold for one line of a claim and not for another.
	OfLine bool
}

func (s *BuiltInState) name() string { return string(s.Name) }

func (m *Mechanism) name() string { return string(m.Name) }

func (f *Figure) name() string { return string(f.Name) }

// Mechanism returns a mechanism, or nil.
func (t *Toolkit) Mechanism(name MechanismName) *Mechanism { return find(t.Mechanisms, name) }

// Reads implements decode.Scope: it reports whether some rule gives a meaning to a part of a case.
func (p *Product) Reads(f feature.Feature) bool { return p.features.Has(f) }

// StepFor returns the first step that reads a feature, or nil.
func (p *Product) StepFor(f feature.Feature) *Step { return p.firstSteps[f] }

// ClauseOf returns the clause of the first step that reads a feature, if there is one.
func (p *Product) ClauseOf(f feature.Feature) lang.Clause {
	if step := p.StepFor(f); step != nil {
		return step.Clause
	}
	return lang.Clause{}
}

// PaysOnTop reports an expense that is paid beyond the sums insured, and so does not wear them down.
func (p *Product) PaysOnTop(kind vocabulary.Expense) bool { return slices.Contains(p.onTop, kind) }
