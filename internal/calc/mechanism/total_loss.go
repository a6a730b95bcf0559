package mechanism

import (
	"polis/internal/calc/claim"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/value/feature"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
	"polis/internal/value/money"
	"polis/internal/value/optional"
)

var _ = define[destroyed](product.Mechanism{
	Name:   "destroyed",
	Values: true, ValuesAll: product.TotalLoss,
	Reads: reads{feature.Items, feature.Destroyed, feature.Value, feature.Wear},
	Does: "Enters a lost item at its value. One with no value of its own stands for " +
		"the whole cover, or for its part of it.",
})

type destroyed struct {
	unchecked
	ValueOn product.Moment `key:"value_on,required" only:"loss,concluded"` // the day whose value is paid
}

func (m *destroyed) run(a *action, lines claim.Lines) {
	fresh := func(l *claim.Line) bool { return l.Item != nil && l.Item.Destroyed && !l.Entered }
	if !lines.Any(fresh) {
		return
	}
	a.eachThing(lines, func(t thing) {
		lost := t.lines.Only(fresh)
		if len(lost) == 0 {
			return
		}
		lost[0].Use(claim.Wear)
		listed := func(l *claim.Line) bool { return l.Listing() != nil }
		switch item, value := lost[0].Item, t.value(m.ValueOn); {
		case !value.Set || (t.whole && lost.Any(listed)):
			for _, line := range lost {
				a.need(line, "value", lang.T("what the lost thing was worth, or new_price and wear",
					"стоимость утраченного либо new_price и wear"))
			}
		case t.whole:
			a.warnOfWhole(item)
			a.writeOff(t, m.ValueOn, lang.Say("the whole cover, worth {}", "весь объект стоимостью {}", value.Value))
		case item.NewPrice.Set && !item.Wear.Set:
			a.need(lost[0], "wear", casefile.WhyWear)
		case item.NewPrice.Set && value == t.atLoss:
			a.writeOff(t, m.ValueOn,
				lang.Formula("{} − {} × {}", item.NewPrice.Value, item.NewPrice.Value, item.Wear.Value))
		default:
			a.writeOff(t, m.ValueOn, nil)
		}
	})
}

var _ = define[totalLoss](product.Mechanism{
	Name: "total-loss", Follows: follows{"repair"}, Reads: reads{feature.Value},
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

func (m *totalLoss) run(a *action, lines claim.Lines) {
	a.eachThing(lines, func(t thing) {
		cost, threshold := t.lines.Total(), t.atConclusion.Value
		if m.Share.Set {
			threshold = m.Share.Value.Of(threshold)
		}
		switch {
		case t.lines.Any(isLost):
		case !t.atConclusion.Set:
			a.Result.Assume("no-value", a.step.Clause, noValueStated)
		case cost > threshold || (cost == threshold && m.WhenRepair == atLeastValue):
			a.writeOff(t, m.ValueOn,
				lang.Say("repair {} against a value of {}", "ремонт {} при стоимости {}", cost, t.atConclusion.Value))
		}
	})
}

var _ = define[repairWithinValue](product.Mechanism{
	Name: "repair-within-value", Follows: follows{"repair"}, Reads: reads{feature.Value},
	Does: "Caps a repair at the value on the loss date.",
})

type repairWithinValue struct{ unchecked }

func (repairWithinValue) run(a *action, lines claim.Lines) {
	a.eachThing(lines, func(t thing) {
		switch {
		case t.lines[0].TotalLoss:
		case t.atLoss.Set:
			a.limit(t.scope, t.atLoss.Value, nil)
		case !a.Result.Assumes("no-value"):
			a.idle("value")
		}
	})
}
