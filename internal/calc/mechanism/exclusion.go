package mechanism

import (
	"polis/internal/calc/action"
	"polis/internal/calc/claim"
	"polis/internal/model/product"
	"polis/internal/value/feature"
)

var _ = define[exclusion](product.Mechanism{
	Name: "exclusion", Values: true, Refuses: true,
	Does: "Strikes out the lines that it applies to; for grounds that depend on the assessed damage.",
})

type exclusion struct{}

// Check implements product.Parameters.
func (exclusion) Check(r *product.Review) {
	if len(r.Rule.When) == 0 || len(r.Rule.When[0].Expense) == 0 {
		r.Uses(feature.LateGrounds)
	}
}

func (exclusion) Run(a *action.Action, lines claim.Lines) { a.Strike(lines) }
