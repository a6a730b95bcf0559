package mechanism

import (
	"polis/internal/calc/claim"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
	"polis/internal/value/money"
)

var _ = define[wear](product.Mechanism{
	Name: "wear", Follows: follows{"repair"}, Reads: reads{"wear"},
	Does: "Takes wear off the named parts of a repair.",
})

type wear struct {
	unchecked
	AppliesTo []cost `key:"applies_to,required"` // the parts that wear comes off
}

// cost is a part of a repair's cost.
type cost string

var costWords = lexicon.NewWords("materials", "labour", "delivery")

// Words implements lexicon.Enum.
func (cost) Words() *lexicon.Words { return costWords }

func (c cost) of(item *casefile.Item) money.Amount {
	switch c {
	case "materials":
		return item.Materials.Value
	case "labour":
		return item.Labour.Value
	default:
		return item.Delivery.Value
	}
}

var noWearStated lang.Value = lang.T("Where no wear is [[stated||established]] for an item, none is deducted", "По позициям, где износ не [[указан||установлен]], он не вычитается")

func (m *wear) run(a *action, lines claim.Lines) {
	for _, line := range lines {
		item := line.Item
		if item == nil || !item.Itemised() || line.TotalLoss {
			continue
		}
		line.Use(claim.Wear)
		var worn addends
		for _, part := range m.AppliesTo {
			worn.add(part.of(item))
		}
		switch full, share := item.RepairCost(), item.Wear.Value; {
		case worn.sum == 0:
		case !item.Wear.Set:
			a.Result.Assume("no-wear", a.step.Clause, noWearStated)
		case line.Amount < full:
			// An earlier step has cut the repair, so only that part of the wear is left to take.
			left := worn.sum.Scale(share.Fraction().Times(line.Amount.Number()), full.Number())
			a.take(ofLine(line), left, lang.Formula("{} × {} × {} / {}", worn.factor(), share, line.Amount, full))
		default:
			a.take(ofLine(line), share.Of(worn.sum), lang.Formula("{} × {}", worn.factor(), share))
		}
	}
}
