package mechanism

import (
	"slices"

	"polis/internal/calc/action"
	"polis/internal/calc/claim"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/feature"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
)

var _ = define[salvage](product.Mechanism{
	Name:    "salvage",
	Takes:   vocabulary.ItemLine,
	Follows: follows{"destroyed", "total-loss"},
	Reads:   reads{feature.Salvage},
	Does:    "Takes usable remains off a total loss.",
})

type salvage struct {
	// Allows may hold abandonment: remains that are handed over to the insurer are then not deducted.
	Allows []allowance `key:"allows" only:"abandonment"`
}

// allowance is a contract term that a rulebook provides for.
type allowance string

var allowances = map[allowance]feature.Feature{
	"abandonment": feature.Abandonment, "conditional": feature.Conditional, "of-payout": feature.OfPayout,
}

var allowanceWords = lexicon.NewWords("abandonment", "conditional", "of-payout")

// Words implements lexicon.Enum.
func (allowance) Words() *lexicon.Words { return allowanceWords }

// allow lets a case use the terms that a step provides for.
func allow(r *product.Review, written []allowance, own ...allowance) {
	for _, term := range written {
		r.Uses(allowances[term])
		if !slices.Contains(own, term) {
			r.Ignores("allows", lang.T("it belongs to another mechanism", "оно относится к другому механизму"))
		}
	}
}

// Check implements product.Parameters.
func (m *salvage) Check(r *product.Review) { allow(r, m.Allows, "abandonment") }

func (*salvage) Run(a *action.Action, lines claim.Lines) {
	lost := lines.Only(isLost)
	if len(lost) == 0 {
		return
	}
	eachThing(a, lost, func(t thing) {
		var kept, handedOver addends
		for _, line := range t.Lines {
			line.Use(feature.Salvage)
			if line.Item.Abandoned {
				handedOver.add(line.Item.Salvage)
			} else {
				kept.add(line.Item.Salvage)
			}
		}
		if kept.sum > 0 {
			a.Take(t.Scope, kept.sum, kept.working())
		}
		if handedOver.sum > 0 {
			a.Explain(t.Scope, lang.Say("{} handed over to the insurer, so not deducted",
				"{} переданы страховщику и не вычитаются", handedOver.sum))
		}
	})
}
