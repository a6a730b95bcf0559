package schema

import (
	"reflect"

	"polis/internal/input/decode"
	"polis/internal/model/product"
)

// step describes one entry of a list of steps: the keys of any step, and beside them those of just its own mechanism.
func (g generator) step(path string) *schema {
	s := g.typed(reflect.TypeFor[product.StepKeys](), path)
	branch := func(name product.MechanismName, does string, own *schema) {
		own.Properties["step"] = &schema{Enum: []string{string(name)}, Description: does}
		own.Closed = nil
		s.AnyOf = append(s.AnyOf, own)
	}
	inForce := path == "in_force"
	for _, m := range g.toolkit.Mechanisms {
		if (m.Phase == product.InForcePhase) == inForce {
			branch(m.Name, m.Does, g.typed(m.Parameters, ""))
		}
	}
	if inForce {
		return s
	}
	for _, named := range g.product.Formulas {
		own := object()
		for _, taken := range named.Takes {
			own.Properties[string(taken.Key)] = &schema{
				Type:        []string{"string", "number"},
				Description: "A " + string(taken.Value) + " for the formula",
			}
		}
		branch(named.ID, named.Does, own)
	}
	return s
}

// condition is described once, since nearly every rule has two.
func (g generator) condition(shape *decode.Shape) *schema {
	const name = "condition"
	if g.defined[name] == nil {
		g.defined[name] = g.fields(shape, "")
	}
	return &schema{Ref: "#/$defs/" + name}
}
