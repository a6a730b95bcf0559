package settle

import (
	"slices"

	"polis/internal/calc/cover"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/optional"
)

// thing is what is tested and valued as a whole: an item with a value of its
// own, or all of a cover's items that have none, which stand for the cover.
type thing struct {
	scope
	atConclusion, atLoss optional.Value[money.Amount]
	whole                bool
}

func (t *thing) value(moment product.Moment) optional.Value[money.Amount] {
	if moment == product.AtConclusion {
		return t.atConclusion.Else(t.atLoss)
	}
	return t.atLoss
}

func hasOwnValue(line *cover.Line) bool {
	return line.Item.Value.Set || line.Item.NewPrice.Set || line.Item.ValueAtConclusion.Set
}

// things yields a cover's things. Items valued by percentage are not among them.
func (a *action) things(insured *cover.Insured, group lines) func(func(thing) bool) {
	return func(yield func(thing) bool) {
		costed := only(group, func(l *cover.Line) bool {
			return l.Item != nil && !l.Item.Damage.Set && !l.ByShare
		})
		for _, line := range costed {
			if hasOwnValue(line) && !yield(thing{scope: ofLine(line), atConclusion: line.Item.ValueOn(product.AtConclusion), atLoss: line.Item.ValueOn(product.AtLoss)}) {
				return
			}
		}
		if rest := only(costed, func(l *cover.Line) bool { return !hasOwnValue(l) }); len(rest) > 0 {
			stated, found := a.Loss.Values.Get(insured.ID)
			yield(thing{a.ofCover(rest), insured.Value, optional.Value[money.Amount]{Value: stated, Set: found}.Else(insured.Value), true})
		}
	}
}

func isLost(line *cover.Line) bool { return line.TotalLoss }

// writeOff values a thing as a total loss.
func (a *action) writeOff(t thing, working lang.Value) {
	for _, line := range t.lines {
		line.Entered, line.TotalLoss = true, true
	}
	if _, stated := a.Loss.Values.Get(t.cover); t.whole && !stated && a.step.ValueOn == product.AtLoss {
		a.Result.Assume("value-at-loss", a.step.Clause, lang.T("The cover's value on the loss date is taken as its value at conclusion; loss.values gives another",
			"Стоимость объекта на день события принята равной стоимости при заключении договора; иную задаёт loss.values"))
	}
	value := t.value(a.step.ValueOn).Value
	change := value - total(t.lines)
	share(value, t.lines, setAmount)
	a.record(t.scope, change, working, true)
}

func (a *action) destroyed(insured *cover.Insured, group lines) {
	fresh := func(l *cover.Line) bool { return l.Item != nil && l.Item.Destroyed && !l.Entered }
	if !slices.ContainsFunc(group, fresh) {
		return
	}
	for t := range a.things(insured, group) {
		at := slices.IndexFunc(t.lines, fresh)
		if at < 0 {
			continue
		}
		line := t.lines[at]
		switch item := line.Item; {
		case !t.value(a.step.ValueOn).Set || (t.whole && insured.Listing(item.Name) != nil):
			for _, lost := range only(t.lines, fresh) {
				a.need(lost, "value", lang.T("what the lost thing was worth, or new_price and wear", "стоимость утраченного либо new_price и wear"))
			}
		case t.whole:
			a.warnOfWhole(item)
			a.writeOff(t, lang.Say("the whole cover, worth {}", "весь объект стоимостью {}", t.value(a.step.ValueOn).Value))
		case item.NewPrice.Set && t.value(a.step.ValueOn) == t.atLoss:
			a.writeOff(t, lang.Formula("{} − {} × {}", item.NewPrice.Value, item.NewPrice.Value, item.Wear.Value))
		default:
			a.writeOff(t, nil)
		}
	}
}

// warnOfWhole guards against one named thing being paid as everything insured.
func (a *action) warnOfWhole(item *casefile.Item) {
	if item.Name == "" {
		return
	}
	remedy := lang.T("give its cost as repair", "укажите вместо destroyed стоимость замены в repair")
	if a.Product.Reads("value") {
		remedy = lang.T("give its value", "укажите её стоимость в value")
	}
	a.Result.Warn("whole-cover", a.step.Clause, lang.Say("{} is marked destroyed, so the whole cover is taken as lost; if it is one thing, {}",
		"Позиция {} отмечена как погибшая, поэтому погибшим считается весь объект; если это одна вещь, {}", lang.Quote(item.Name), remedy))
}

func (a *action) totalLoss(insured *cover.Insured, group lines) {
	for t := range a.things(insured, group) {
		cost, threshold := total(t.lines), t.atConclusion
		switch {
		case slices.ContainsFunc(t.lines, isLost):
		case !threshold.Set:
			a.Result.Assume("no-value", a.step.Clause, lang.T("A cover with no value is not tested for total loss or underinsurance",
				"Действительная стоимость объекта не указана: полная гибель и неполное страхование не проверялись"))
		case cost > threshold.Value || (cost == threshold.Value && a.step.WhenRepair == product.AtLeastValue):
			a.writeOff(t, lang.Say("repair {} against a value of {}; paid at {}", "ремонт {} при стоимости {}; принято {}", cost, threshold.Value, t.value(a.step.ValueOn).Value))
		}
	}
}

func (a *action) salvage(insured *cover.Insured, group lines) {
	for t := range a.things(insured, only(group, isLost)) {
		var kept, handedOver addends
		for _, line := range t.lines {
			line.RemainsTaken = line.Item.Salvage > 0
			if line.Item.Abandoned {
				handedOver.add(line.Item.Salvage)
			} else {
				kept.add(line.Item.Salvage)
			}
		}
		if kept.sum > 0 {
			a.take(t.scope, kept.sum, kept.working())
		}
		if handedOver.sum > 0 {
			a.record(t.scope, 0, lang.Say("{} handed over to the insurer, so not deducted", "{} переданы страховщику и не вычитаются", handedOver.sum), true)
		}
	}
}

func (a *action) repairWithinValue(insured *cover.Insured, group lines) {
	for t := range a.things(insured, group) {
		if t.atLoss.Set && !t.lines[0].TotalLoss {
			a.limit(t.scope, t.atLoss.Value, nil)
		}
	}
}
