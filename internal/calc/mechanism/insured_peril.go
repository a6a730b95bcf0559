package mechanism

import (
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

func (insuredPeril) run(a *action, lines claim.Lines) {
	if !a.Policy.Perils.Set && len(a.Product.Perils) > 1 {
		a.Result.Assume("perils", a.step.Clause, unlistedPerils)
	}
	if a.Insures(a.Loss.Peril) {
		return
	}
	name := product.Name(a.Product, a.Loss.Peril)
	// A victim's claim may name just the kind of event, but the holder's own damage turns on its cause.
	needsCause := a.Product.Peril(a.Loss.Peril).General && len(a.Loss.Victims) > 0
	for _, line := range lines {
		if needsCause {
			line.Open.Add(a.Loss.Problem("peril", problem.Missing, lang.Say(
				"name the cause, such as water or fire: the holder's own damage is paid by peril{}",
				"укажите причину, например залив или пожар: собственный ущерб возмещается по рискам{}",
				a.step.Clause.Bracketed(),
			)))
		} else {
			line.Strike(&a.step.Rule, name)
		}
	}
}
