// Package mechanism is the general calculations that a product's steps use.
//
// A mechanism is one declaration: its name and manual text, a struct of the
// parameters that a step gives it, a Check method for what the keys alone cannot
// show, and the methods of action.Runner, Closer or Payer, or of timeline.Rule. The comment on
// each parameter is its text in the reference and the schema.
//
// A mechanism reads the case through a view, and changes it only by the verbs of action.Action and by marking
// its lines' Progress. A test holds every file here to that.
package mechanism

import (
	"cmp"
	"reflect"
	"slices"

	"polis/internal/calc/action"
	"polis/internal/calc/condition"
	"polis/internal/model/product"
	"polis/internal/value/feature"
)

var defined []product.Mechanism

// define adds a mechanism whose parameters are a T.
func define[T any, P interface {
	*T
	product.Parameters
}](m product.Mechanism) product.MechanismName {
	m.Parameters = reflect.TypeFor[T]()
	m.Closes = reflect.TypeFor[P]().Implements(reflect.TypeFor[action.Closer]())
	defined = append(defined, m)
	return m.Name
}

// Toolkit returns every mechanism and figure, for reading products against.
func Toolkit() *product.Toolkit {
	byName := func(a, b product.Mechanism) int { return cmp.Compare(a.Name, b.Name) }
	return &product.Toolkit{
		Mechanisms: slices.SortedFunc(slices.Values(defined), byName),
		Figures:    condition.Figures(),
		States:     condition.States(),
		CaseKey:    condition.CaseKey,
	}
}

// unchecked is embedded by a mechanism whose keys, if it has any, need no check together.
type unchecked struct{}

// Check implements product.Parameters.
func (unchecked) Check(*product.Review) {}

type (
	reads   = []feature.Feature
	follows = []product.MechanismName
)

// valuing is the steps that put a first figure on an item.
var valuing = follows{"repair", "destroyed", "element-shares", "percent-of-maximum"}
