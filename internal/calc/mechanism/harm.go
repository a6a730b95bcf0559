package mechanism

import (
	"polis/internal/calc/action"
	"polis/internal/calc/claim"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/feature"
	"polis/internal/value/lang"
)

var _ = define[harm](product.Mechanism{
	Name: "harm", Takes: vocabulary.HarmLine, Values: true, Enters: true, Reads: reads{feature.Victims},
	Does: "Enters a victim's harm.",
})

type harm struct{ unchecked }

func (harm) Run(a *action.Action, lines claim.Lines) {
	for _, line := range lines {
		if !line.Entered && !line.Harm.Unvalued {
			a.Enter(line, line.Harm.Amount, nil)
		}
	}
}

var _ = define[harmTotalLoss](product.Mechanism{
	Name: "harm-total-loss", Takes: vocabulary.HarmLine,
	Follows: follows{"harm"},
	Reads:   reads{feature.HarmValue},
	Does: "Values a victim's property that is destroyed, or costs more to mend than " +
		"it is worth, at its value less salvage.",
})

type harmTotalLoss struct {
	unchecked
	KeepsSalvage bool `key:"keeps_salvage"` // the salvage is not taken off a total loss
}

func (m *harmTotalLoss) Run(a *action.Action, lines claim.Lines) {
	for _, line := range lines {
		line.Use(feature.Value)
		switch claimed := line.Harm; {
		case !claimed.Value.Set && claimed.Salvage > 0 && !m.KeepsSalvage:
			a.Need(line, "value", lang.T("a total loss is paid at the property's value less salvage",
				"при гибели возмещается стоимость имущества без годных остатков"))
		case !claimed.Value.Set || (!claimed.Destroyed && line.Amount() <= claimed.Value.Value):
		case m.KeepsSalvage:
			line.TotalLoss = true
			a.Set(action.OfLine(line), claimed.Value.Value, claimed.Value.Value)
		default:
			line.TotalLoss = true
			line.Use(feature.Salvage)
			working := lang.Say("value {} − salvage {}", "стоимость {} − остатки {}", claimed.Value.Value,
				min(claimed.Salvage, claimed.Value.Value))
			a.Set(action.OfLine(line), max(0, claimed.Value.Value-claimed.Salvage), working)
		}
	}
}
