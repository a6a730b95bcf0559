package mechanism

import (
	"polis/internal/calc/action"
	"polis/internal/calc/claim"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/feature"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

var _ = define[repair](product.Mechanism{
	Name: "repair", Takes: vocabulary.ItemLine, Values: true, Enters: true, ValuesAll: product.Repaired,
	Reads: reads{feature.Items, feature.Repair},
	Does:  "Enters an item's repair costs.",
})

type repair struct{ unchecked }

func (repair) Run(a *action.Action, lines claim.Lines) {
	var estimated claim.Lines
	for _, line := range lines {
		item := line.Item
		if !item.Repaired() || line.Entered {
			continue
		}
		if row := item.Estimated; row != nil {
			a.Enter(line, row.Stated.Sum(), row.Working)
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
		a.Enter(line, costs.sum, costs.working())
	}
	if len(estimated) > 0 {
		adjustEstimate(a, estimated)
	}
}

// adjustEstimate shows an estimate's tax, discounts and the like, each as far as it falls on these lines.
func adjustEstimate(a *action.Action, lines claim.Lines) {
	for i, adjustment := range a.View.Loss.Estimated.Adjustments {
		a.Adjust(lines, adjustment.Name, lang.T("by the estimate", "по смете"),
			func(line *claim.Line) money.Amount { return line.Item.Estimated.Shares[i] })
	}
}

var _ = define[unpaidCosts](product.Mechanism{
	Name: "unpaid-costs", Takes: vocabulary.ItemLine, Follows: follows{"repair"}, Reads: reads{feature.UnpaidCosts},
	Does: "Strikes out urgency, improvement and temporary repair.",
})

type unpaidCosts struct{ unchecked }

var unpaidCostNames = [...]lang.Text{
	lang.T("urgency", "срочность"),
	lang.T("improvement", "улучшения"),
	lang.T("temporary repair", "временный ремонт"),
}

func (unpaidCosts) Run(a *action.Action, lines claim.Lines) {
	for _, line := range lines {
		for i, amount := range [...]money.Amount{line.Item.Urgency, line.Item.Improvement, line.Item.TemporaryRepair} {
			if amount > 0 {
				a.Take(action.OfLine(line), amount, unpaidCostNames[i])
			}
		}
	}
}

var _ = define[lossInValue](product.Mechanism{
	Name: "loss-in-value", Takes: vocabulary.ItemLine, Values: true, Reads: reads{feature.LossInValue},
	Does: "Values a thing that cannot be fully restored at its fall in value, in place of any repair.",
})

type lossInValue struct{ unchecked }

func (lossInValue) Run(a *action.Action, lines claim.Lines) {
	for _, line := range lines {
		if !line.Item.LossInValue.Set {
			continue
		}
		var working lang.Value
		if line.Entered {
			working = lang.T("instead of the repair", "вместо ремонта")
		}
		a.Enter(line, line.Item.LossInValue.Value, working)
		line.Use(feature.LossInValue)
	}
}
