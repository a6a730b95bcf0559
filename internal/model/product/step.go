package product

import (
	"reflect"
	"slices"

	"polis/internal/input/decode"
	"polis/internal/input/document"
	"polis/internal/model/vocabulary"
	"polis/internal/value/formula"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
	"polis/internal/value/problem"
)

// Step is one use of a mechanism.
type Step struct {
	StepKeys
	Mechanism  *Mechanism
	Parameters Parameters
	// Follows is the steps that it must come after.
	Follows []MechanismName

	// BeforeScope is set if the step tests a formula on all the lines of a scope together. It is the rest of
	// its conditions, which pick the lines that the scopes are made of.
	BeforeScope *Rule

	constants map[formula.Name]formula.Value
	// assessesExpenses says that its formula gives some expenses their first figure.
	assessesExpenses bool
}

// StepKeys is what every step takes, beside its mechanism's own parameters.
type StepKeys struct {
	Rule
	Name MechanismName `key:"step,required"` // a mechanism, or a named formula
	// ClauseFor cites another clause for the lines of a section, such as {expense: "5.8.3"}.
	ClauseFor decode.Pairs[vocabulary.Section, lang.Clause] `key:"clause_for"`
}

// NamedFormula is a formula step that is written once, and used by name like a mechanism.
type NamedFormula struct {
	document.At
	ID   MechanismName `key:"id,required"`   // what `step` calls it
	Does string        `key:"does,required"` // what it does, for the manual
	// Takes is the figures that each step gives it, with their types, such as {share: percent}.
	Takes   decode.Pairs[formula.Name, FactType] `key:"takes"`
	Follows []MechanismName                      `key:"follows"`          // the steps that it must come after
	Formula *document.Node                       `key:"formula,required"` // the parameters of a `formula` step
}

func (f *NamedFormula) name() string { return string(f.ID) }

// FormulaMechanism is the mechanism that a named formula is a step of.
const FormulaMechanism MechanismName = "formula"

var stepKeys = decode.ShapeOf(reflect.TypeFor[StepKeys]()).Names()

// DecodeNode implements decode.Custom.
func (s *Step) DecodeNode(d *decode.Decoder, n *document.Node) {
	if n.Kind != document.Mapping {
		decode.Into(d, n, &s.StepKeys)
		return
	}
	decode.Into(d, n.Only(stepKeys...), &s.StepKeys)
	s.Node = n
	p, namesKnown := d.Scope.(*Product)
	if !namesKnown || s.Name == "" {
		return
	}
	own := n.Without(stepKeys...)
	s.Name = p.mechanismNamed(d, n.Get("step"))
	s.Mechanism = p.toolkit.Mechanism(s.Name)
	switch named := find(p.Formulas, s.Name); {
	case s.Mechanism != nil:
		s.Follows = s.Mechanism.Follows
	case named != nil && named.Formula != nil:
		s.readConstants(d, own, named)
		s.Mechanism, s.Follows = p.toolkit.Mechanism(FormulaMechanism), named.Follows
		own = named.Formula
	default:
		return
	}
	parameters := reflect.New(s.Mechanism.Parameters)
	decode.Fields(d, withoutNulls(own), parameters)
	s.Parameters, _ = reflect.TypeAssert[Parameters](parameters)
}

// Forms implements decode.Custom.
func (*Step) Forms() []reflect.Type { return []reflect.Type{reflect.TypeFor[StepKeys]()} }

// withoutNulls drops the keys that an extension has unset, which another mechanism may have taken.
func withoutNulls(n *document.Node) *document.Node {
	return n.With(slices.DeleteFunc(slices.Collect(n.Children()),
		func(child *document.Node) bool { return child.Kind == document.Null }))
}

func (p *Product) mechanismNamed(d *decode.Decoder, n *document.Node) MechanismName {
	name, err := p.words[stepNames].Resolve(n.Text)
	if err != nil {
		d.Report(n, problem.UnknownName, lang.Explain(err))
	}
	return MechanismName(name)
}

// readConstants reads the figures that a step gives its named formula.
func (s *Step) readConstants(d *decode.Decoder, own *document.Node, named *NamedFormula) {
	s.constants = map[formula.Name]formula.Value{}
	var names []string
	for _, taken := range named.Takes {
		name, fact := string(taken.Key), Fact{Type: taken.Value}
		names = append(names, name)
		var value FactValue
		if written := own.Get(name); written == nil {
			d.Problems.Add(
				s.Needs(name, lang.Say("{} needs it", "он нужен механизму {}", lang.Raw(named.ID)), lang.Clause{}),
			)
		} else {
			value = fact.Read(d, written)
		}
		s.constants[taken.Key] = fact.Figure(value, 0)
	}
	for other := range withoutNulls(own).Without(names...).Children() {
		d.Report(other, problem.UnknownKey,
			lang.Say("{} has no parameter {}; {}", "у механизма {} нет параметра {}; {}",
				lang.Raw(named.ID), lang.Raw(other.Key), lexicon.Suggest(other.Key, names)))
	}
}

// EntersExpenses reports a step that brings expenses into the calculation.
func (s *Step) EntersExpenses() bool {
	return s.Mechanism != nil && s.Mechanism.Enters && s.Mechanism.Takes == vocabulary.ExpenseLine
}

// With returns the step with other parameters.
func (s Step) With(parameters Parameters) Step {
	s.Parameters = parameters
	return s
}

// Unconditional returns the step with other parameters, and with no conditions.
func (s Step) Unconditional(parameters Parameters) Step {
	s.When, s.Unless, s.Parameters = nil, nil, parameters
	return s
}
