package mechanism

import (
	"polis/internal/calc/claim"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/feature"
	"polis/internal/value/lang"
)

var _ = define[harm](product.Mechanism{
	Name: "harm", Values: true, Enters: vocabulary.HarmLine, Reads: reads{feature.Victims},
	Does: "Enters a victim's harm.",
})

type harm struct{ unchecked }

func (harm) run(a *action, lines claim.Lines) {
	for _, line := range lines {
		if line.Harm != nil && !line.Entered {
			a.enter(line, line.Harm.Amount, nil)
		}
	}
}

var _ = define[harmTotalLoss](product.Mechanism{
	Name:    "harm-total-loss",
	Follows: follows{"harm"},
	Reads:   reads{feature.HarmValue},
	Does: "Values a victim's property that is destroyed, or costs more to mend than " +
		"it is worth, at its value less salvage.",
})

type harmTotalLoss struct {
	unchecked
	KeepsSalvage bool `key:"keeps_salvage"` // the salvage is not taken off a total loss
}

func (m *harmTotalLoss) run(a *action, lines claim.Lines) {
	for _, line := range lines {
		line.Use(claim.Value)
		switch claimed := line.Harm; {
		case claimed == nil:
		case !claimed.Value.Set && claimed.Salvage > 0 && !m.KeepsSalvage:
			a.need(line, "value", lang.T("a total loss is paid at the property's value less salvage",
				"при гибели возмещается стоимость имущества без годных остатков"))
		case !claimed.Value.Set || (!claimed.Destroyed && line.Amount <= claimed.Value.Value):
		case m.KeepsSalvage:
			line.TotalLoss = true
			a.set(ofLine(line), claimed.Value.Value, claimed.Value.Value)
		default:
			line.TotalLoss = true
			line.Use(claim.Salvage)
			working := lang.Say("value {} − salvage {}", "стоимость {} − остатки {}", claimed.Value.Value,
				min(claimed.Salvage, claimed.Value.Value))
			a.set(ofLine(line), max(0, claimed.Value.Value-claimed.Salvage), working)
		}
	}
}
