package mechanism

import (
	"polis/internal/calc/claim"
	"polis/internal/model/breakdown"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/feature"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

var _ = define[repair](product.Mechanism{
	Name: "repair", Values: true, Enters: vocabulary.ItemLine, ValuesAll: product.Repaired,
	Reads: reads{feature.Items, feature.Repair},
	Does:  "Enters an item's repair costs.",
})

type repair struct{ unchecked }

func (repair) run(a *action, lines claim.Lines) {
	var estimated claim.Lines
	for _, line := range lines {
		item := line.Item
		if item == nil || !item.Repaired() || line.Entered {
			continue
		}
		if row := item.Estimated; row != nil {
			a.enter(line, row.Stated.Sum(), row.Working)
			estimated = append(estimated, line)
			continue
		}
		var costs addends
		for _, amount := range [...]money.Amount{
			item.Repair.Value, item.Materials.Value, item.Labour.Value, item.Delivery.Value,
			item.Urgency, item.Improvement, item.TemporaryRepair,
		} {
			costs.add(amount)
		}
		a.enter(line, costs.sum, costs.working())
	}
	if len(estimated) > 0 {
		a.adjustEstimate(estimated)
	}
}

// adjustEstimate shows an estimate's tax, discounts and the like, each as far as it falls on these lines.
func (a *action) adjustEstimate(lines claim.Lines) {
	for i, adjustment := range a.Loss.Adjustments {
		var change money.Amount
		for _, line := range lines {
			line.Amount += line.Item.Estimated.Shares[i]
			change += line.Item.Estimated.Shares[i]
		}
		a.Result.Add(breakdown.Step{
			Rule: a.step.ID, Clause: a.clause(lines), Cover: lines[0].Cover.ID, Text: adjustment.Name,
			Working: lang.T("by the estimate", "по смете"), Change: change,
		})
	}
}

var _ = define[unpaidCosts](product.Mechanism{
	Name: "unpaid-costs", Follows: follows{"repair"}, Reads: reads{feature.UnpaidCosts},
	Does: "Strikes out urgency, improvement and temporary repair.",
})

type unpaidCosts struct{ unchecked }

var unpaidCostNames = [...]lang.Text{
	lang.T("urgency", "срочность"),
	lang.T("improvement", "улучшения"),
	lang.T("temporary repair", "временный ремонт"),
}

func (unpaidCosts) run(a *action, lines claim.Lines) {
	for _, line := range lines.Only(isItem) {
		for i, amount := range [...]money.Amount{line.Item.Urgency, line.Item.Improvement, line.Item.TemporaryRepair} {
			if amount > 0 {
				a.take(ofLine(line), amount, unpaidCostNames[i])
			}
		}
	}
}

func isItem(line *claim.Line) bool { return line.Item != nil }

var _ = define[lossInValue](product.Mechanism{
	Name: "loss-in-value", Values: true, Reads: reads{feature.LossInValue},
	Does: "Values a thing that cannot be fully restored at its fall in value, in place of any repair.",
})

type lossInValue struct{ unchecked }

func (lossInValue) run(a *action, lines claim.Lines) {
	for _, line := range lines {
		if line.Item == nil || !line.Item.LossInValue.Set {
			continue
		}
		var working lang.Value
		if line.Entered {
			working = lang.T("instead of the repair", "вместо ремонта")
		}
		a.enter(line, line.Item.LossInValue.Value, working)
		line.Use(claim.LossInValue)
	}
}
