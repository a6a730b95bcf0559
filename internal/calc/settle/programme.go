package settle

import (
	"slices"

	"polis/internal/calc/cover"
	"polis/internal/model/breakdown"
	"polis/internal/model/product"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/problem"
)

// The mechanisms of a regional housing programme, where the insurer and the region share a loss.

// maximum returns the most damage that the programme compensates: area × price.
func (a *action) maximum() (money.Amount, lang.Message) {
	price, err := a.Price()
	a.problems.Add(err)
	area := a.Policy.Programme.Area
	return price.Times(area), lang.Formula("{} × {}", area, price)
}

func (a *action) percentOfMaximum(line *cover.Line) {
	if item := line.Item; item != nil && item.Damage.Set && !line.Entered {
		most, how := a.maximum()
		a.enter(line, item.Damage.Value.Of(most), lang.Formula("{} × {}", how, item.Damage.Value))
		if item.Damage.Value.Rest().Points().Sign() == 0 && a.Product.Step(product.WholeSum) != nil {
			a.Result.Warn("total-damage", a.Product.ClauseOf(product.WholeSum), lang.T("Damage of 100% is worked out as damage; a home that is lost is paid another way, and is written destroyed: true",
				"Повреждение на 100% рассчитано как повреждение; утрата жилья возмещается иначе и указывается как destroyed: да"))
		}
	}
}

func (a *action) programmeMaximum(all lines) {
	most, how := a.maximum()
	a.limit(ofEvent(all), most, how)
}

func (a *action) insurerShare(all lines) {
	damage, part := total(all), a.Policy.Programme.InsurerShare
	a.set(ofEvent(all), part.Of(damage), lang.Formula("{} × {}", damage, part))
}

// wholeSum pays a destroyed home once, whatever else is listed beside it.
func (a *action) wholeSum(all lines) {
	home := only(all, func(l *cover.Line) bool { return l.Item != nil })
	if !slices.ContainsFunc(home, func(l *cover.Line) bool { return l.Item.Destroyed && !l.Entered }) {
		return
	}
	at := slices.IndexFunc(a.Covers, func(insured cover.Insured) bool { return insured.Kind == a.step.Covers[0] })
	if at < 0 || !a.Covers[at].Sum.Set {
		a.problems.Add(a.Policy.Problem("programme.emergency_sum", problem.Missing, lang.Say("add the sum insured for {}{}", "укажите страховую сумму: {}{}",
			product.Name(a.Product, a.step.Covers[0]), a.step.Clause.Bracketed())))
		return
	}
	insured := &a.Covers[at]
	for _, line := range home {
		if line.Item.Destroyed {
			a.warnOfWhole(line.Item)
		}
		line.Cover, line.Entered, line.TotalLoss = insured, true, true
	}
	a.several = len(byCover(a.Lines)) > 1
	a.set(scope{lines: home, cover: insured.ID}, insured.Sum.Value, insured.Working)
}

func (a *action) publicShare(all lines) {
	damage := damageOf(all)
	if slices.ContainsFunc(all, isLost) {
		damage, _ = a.maximum()
	}
	if part := damage - total(all); part > 0 {
		a.Result.PublicShare = &part
		a.record(ofEvent(all), 0, lang.Formula("{} − {} = {}", damage, total(all), part), true)
	}
}

func (a *action) coOwners(all lines) {
	owners := a.Policy.Owners
	if len(owners) == 0 || a.Result.Payees != nil {
		return
	}
	if !owners[0].Share.Set && len(owners) > 1 {
		a.Result.Assume("equal-shares", a.step.Clause, lang.T("The owners' shares are not stated, so they are equal", "Доли собственников не указаны и признаны равными"))
	}
	weights, _ := a.Policy.OwnerWeights() // checked on reading
	shares := amounts(money.Split(a.Result.Amount(), weights))
	for i, amount := range shares {
		a.Result.Payees = append(a.Result.Payees, breakdown.Payee{Name: lang.Raw(owners[i].Name), Amount: amount})
	}
	a.record(ofEvent(all), 0, shares, true)
}

func (a *action) assignee(all lines) {
	a.Result.Payees = []breakdown.Payee{{Name: &a.step.Text, Amount: a.Result.Amount()}}
	a.record(ofEvent(all), 0, lang.T("receives the payout", "получает выплату"), true)
}
