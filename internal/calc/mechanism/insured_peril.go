package mechanism

import (
	"polis/internal/calc/action"
	"polis/internal/calc/claim"
	"polis/internal/model/product"
	"polis/internal/value/feature"
	"polis/internal/value/lang"
	"polis/internal/value/problem"
)

var _ = define[insuredPeril](product.Mechanism{
	Name:  "insured-peril",
	Phase: product.InForcePhase,
	Reads: reads{feature.Perils},
	Provides: lang.T("only the perils that the policy names are insured.",
		"застрахованы только риски, предусмотренные договором."),
	Does: "Denies a peril that the policy does not insure.",
})

type insuredPeril struct{ unchecked }

var unlistedPerils lang.Value = lang.T(
	"[[No perils are listed, so all||All perils]] that need no special agreement are taken as insured",
	"[[Риски в договоре не перечислены; застрахованными||Застрахованными]] считаются "+
		"все риски, не требующие особого соглашения",
)

func (insuredPeril) Run(a *action.Action, lines claim.Lines) {
	if !a.View.Policy.Perils.Set && len(a.View.Product.Perils) > 1 {
		a.Assume("perils", unlistedPerils)
	}
	if a.View.Insures(a.View.Loss.Peril) {
		return
	}
	name := product.Name(a.View.Product, a.View.Loss.Peril)
	// A victim's claim may name just the kind of event, but the holder's own damage turns on its cause.
	needsCause := a.View.Product.Peril(a.View.Loss.Peril).General && len(a.View.Loss.Victims) > 0
	for _, line := range lines {
		if needsCause {
			line.Ask(a.View.Loss.Problem("peril", problem.Missing, lang.Say(
				"name the cause, such as water or fire: the holder's own damage is paid by peril{}",
				"укажите причину, например залив или пожар: собственный ущерб возмещается по рискам{}",
				a.Step.Clause.Bracketed(),
			)))
		} else {
			line.Strike(&a.Step.Rule, name)
		}
	}
}
