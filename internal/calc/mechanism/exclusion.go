package mechanism

import (
	"polis/internal/calc/claim"
	"polis/internal/model/breakdown"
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

func (exclusion) run(a *action, lines claim.Lines) {
	strike := func(line *claim.Line, ground breakdown.Note) {
		line.Grounds = append(line.Grounds, ground)
		if line.Amount == 0 {
			a.ShowRefusal(line, ground)
		} else {
			a.take(ofLine(line), line.Amount, nil)
		}
	}
	for _, line := range lines {
		strike(line, breakdown.Note{
			Code:   a.step.ID,
			Clause: a.step.Clause,
			Text:   claim.Worded(&a.step.Rule, a.Measured(&a.step.Rule, line)),
		})
	}
	a.DropDependents(strike)
}
