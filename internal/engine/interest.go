package engine

import (
	"polis/internal/calc/condition"
	"polis/internal/calc/delay"
	"polis/internal/model/breakdown"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/output/particulars"
)

// Interest works out the interest on a debt with no policy behind it, under the law that every product shares.
func (e *Engine) Interest(
	common *product.Product,
	debt delay.Plain,
	parties particulars.Parties,
) (*breakdown.Result, error) {
	c := &casefile.Case{Product: common}
	e.overrideReadings(c)
	view := condition.View{Product: common, Policy: &c.Policy}
	for _, moratorium := range common.Law.Moratoria {
		if view.AppliesToPolicy(&moratorium.Rule) {
			debt.LeftOut = append(debt.LeftOut, moratorium)
		}
	}
	result, err := delay.Interest(e.Rates, &common.Law, debt)
	if err == nil {
		result.Act = particulars.OfDebt(debt, parties)
	}
	return result, err
}
