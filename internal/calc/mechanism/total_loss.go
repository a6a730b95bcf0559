package mechanism

import (
	"polis/internal/calc/action"
	"polis/internal/calc/claim"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/feature"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
	"polis/internal/value/money"
	"polis/internal/value/optional"
)

var _ = define[destroyed](product.Mechanism{
	Name: "destroyed", Takes: vocabulary.ItemLine,
	Values: true, ValuesAll: product.TotalLoss,
	Reads: reads{feature.Items, feature.Destroyed, feature.Value, feature.Wear},
	Does: "Enters a lost item at its value. One with no value of its own stands for " +
		"the whole cover, or for its part of it.",
})

type destroyed struct {
	unchecked
	ValueOn product.Moment `key:"value_on,required" only:"loss,concluded"` // the day whose value is paid
}

func (m *destroyed) Run(a *action.Action, lines claim.Lines) {
	fresh := func(l *claim.Line) bool { return l.Item.Destroyed && !l.Entered }
	if !lines.Any(fresh) {
		return
	}
	eachThing(a, lines, func(t thing) {
		lost := t.Lines.Only(fresh)
		if len(lost) == 0 {
			return
		}
		lost[0].Use(feature.Wear)
		listed := func(l *claim.Line) bool { return l.Listing() != nil }
		switch item, value := lost[0].Item, t.value(m.ValueOn); {
		case !value.Set || (t.whole && lost.Any(listed)):
			for _, line := range lost {
				a.Need(line, "value", lang.T("what the lost thing was worth, or new_price and wear",
					"стоимость утраченного либо new_price и wear"))
			}
		case t.whole:
			warnOfWhole(a, item)
			writeOff(a, t, m.ValueOn, lang.Say("the whole cover, worth {}", "весь объект стоимостью {}", value.Value))
		case item.NewPrice.Set && !item.Wear.Set:
			a.Need(lost[0], "wear", casefile.WhyWear)
		case item.NewPrice.Set && value == t.atLoss:
			writeOff(a, t, m.ValueOn,
				lang.Formula("{} − {} × {}", item.NewPrice.Value, item.NewPrice.Value, item.Wear.Value))
		default:
			writeOff(a, t, m.ValueOn, nil)
		}
	})
}

var _ = define[totalLoss](product.Mechanism{
	Name: "total-loss", Takes: vocabulary.ItemLine, Follows: follows{"repair"}, Reads: reads{feature.Value},
	Does: "Turns a repair into a total loss when its cost reaches the value at conclusion.",
})

type totalLoss struct {
	unchecked
	// whether a cost equal to the value is enough
	WhenRepair repairTest     `key:"when_repair,required"`
	ValueOn    product.Moment `key:"value_on,required" only:"loss,concluded"` // the day whose value is paid
	// Share is the part of the value that the cost is compared with; all of it by default.
	Share optional.Value[money.Percent] `key:"share"`
}

// repairTest is when a repair becomes a total loss.
type repairTest string

const atLeastValue repairTest = "at-least-value"

var repairTestWords = lexicon.NewWords(string(atLeastValue), "above-value")

// Words implements lexicon.Enum.
func (repairTest) Words() *lexicon.Words { return repairTestWords }

var noValueStated lang.Value = lang.T("[[A cover with no value is not tested for total loss or underinsurance]]",
	"[[Действительная стоимость объекта не указана: полная гибель и неполное страхование не проверялись]]")

func (m *totalLoss) Run(a *action.Action, lines claim.Lines) {
	eachThing(a, lines, func(t thing) {
		cost, threshold := t.Lines.Total(), t.atConclusion.Value
		if m.Share.Set {
			threshold = m.Share.Value.Of(threshold)
		}
		switch {
		case t.Lines.Any(isLost):
		case !t.atConclusion.Set:
			a.Assume("no-value", noValueStated)
		case cost > threshold || (cost == threshold && m.WhenRepair == atLeastValue):
			writeOff(a, t, m.ValueOn,
				lang.Say("repair {} against a value of {}", "ремонт {} при стоимости {}", cost, t.atConclusion.Value))
		}
	})
}

var _ = define[repairWithinValue](product.Mechanism{
	Name: "repair-within-value", Takes: vocabulary.ItemLine, Follows: follows{"repair"}, Reads: reads{feature.Value},
	Does: "Caps a repair at the value on the loss date.",
})

type repairWithinValue struct{ unchecked }

func (repairWithinValue) Run(a *action.Action, lines claim.Lines) {
	eachThing(a, lines, func(t thing) {
		switch {
		case t.Lines[0].TotalLoss:
		case t.atLoss.Set:
			a.Limit(t.Scope, t.atLoss.Value, nil)
		case !a.Assumes("no-value"):
			a.Idle("value")
		}
	})
}
