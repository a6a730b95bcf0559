package settle

import (
	"cmp"

	"polis/internal/calc/cover"
	"polis/internal/model/casefile"
	"polis/internal/model/vocabulary"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// underinsurance and otherInsurers are the two sides of one ratio, sum insured
// / max(value, all insurers' sums), so they never both cut the same loss.
func (a *action) underinsurance(insured *cover.Insured, group lines) {
	if !a.belowValue(insured) {
		return
	}
	if a.Policy.Basis == "" {
		a.Result.Assume("basis", a.step.Clause, proportionalBasis)
	}
	a.scale(a.ofCover(group), insured.Sum.Value, insured.Value.Value)
}

var proportionalBasis lang.Value = lang.T("The basis is not stated, so it is proportional", "Система возмещения не указана; принята пропорциональная")

func (a *action) belowValue(insured *cover.Insured) bool {
	return a.Basis() != vocabulary.FirstRisk && insured.Value.Value > insured.Sum.Value+insured.OtherInsurance
}

func (a *action) otherInsurers(insured *cover.Insured, group lines) {
	if insured.OtherInsurance > 0 && (!a.step.WithinValue || !a.belowValue(insured)) {
		own := insured.Limit.Else(insured.Sum).Value
		a.scale(a.ofCover(group), own, own+insured.OtherInsurance)
	}
}

func (a *action) valueRatio(insured *cover.Insured, group lines) {
	if a.coverKnown(group) && insured.Value.Value > insured.Sum.Value {
		s := ofSome(group)
		s.cover = insured.ID
		a.scale(s, insured.Sum.Value, insured.Value.Value)
	}
}

// deductible takes the policy's once for the event; a cover's own replaces it on that cover.
func (a *action) deductible(all lines) {
	termsOf := func(l *cover.Line) *casefile.Deductible { return cmp.Or(l.Cover.Deductible, a.Policy.Deductible) }
	for _, group := range groupBy(all, termsOf) {
		terms, s := termsOf(group[0]), ofEvent(group)
		if terms == nil {
			continue
		}
		if terms != a.Policy.Deductible {
			s = a.ofCover(group)
		}
		size, working := a.deductibleSize(terms, group)
		if terms.Kind != vocabulary.Conditional {
			a.take(s, size, working)
			continue
		}
		if damage := damageOf(group); damage > size {
			a.record(s, 0, lang.Say("conditional: damage {} is above {}", "условная: ущерб {} больше {}", damage, size), false)
		} else {
			a.set(s, 0, lang.Say("conditional: damage {} is not above {}", "условная: ущерб {} не больше {}", damage, size))
		}
	}
}

// damaged returns the lines that are the loss itself; expenses count only when there is nothing else.
func damaged(group lines) lines {
	if own := only(group, func(l *cover.Line) bool { return l.Expense == nil }); len(own) > 0 {
		return own
	}
	return group
}

// damageOf returns the damage before any ratio or cap.
func damageOf(group lines) (damage money.Amount) {
	for _, line := range damaged(group) {
		damage += cmp.Or(line.Damage, line.Amount)
	}
	return damage
}

func (a *action) deductibleSize(terms *casefile.Deductible, group lines) (money.Amount, lang.Value) {
	percent := terms.Size.Percent
	if !percent.Set {
		return terms.Size.Amount, nil
	}
	var sums addends
	for _, own := range byCover(damaged(group)) {
		sums.add(own[0].Cover.Limit.Else(own[0].Cover.Sum).Value)
	}
	base, working := sums.sum, sums.factor()
	if overall := a.Policy.SumInsured.Or(base); terms.Of == vocabulary.OfPayout {
		base, working = total(group), total(group)
	} else if overall < base {
		base, working = overall, overall
	}
	return percent.Value.Of(base), lang.Formula("{} × {}", working, percent.Value)
}

func (a *action) deductShare(all lines) {
	standing, part := total(all), a.step.Share.Value
	a.take(ofEvent(all), part.Of(standing), lang.Formula("{} × {}", standing, part))
}

func (a *action) recoveries(all lines) {
	if a.Loss.Recovered > 0 && !a.recoveriesTaken {
		a.recoveriesTaken = true
		a.take(ofEvent(all), a.Loss.Recovered, nil)
	}
}

func (a *action) unpaidPremium(all lines) {
	if len(a.Account.Instalments) == 0 && a.Policy.InstalmentPlan != vocabulary.Single {
		a.problems.Add(a.Policy.Needs("premium", lang.T("unpaid instalments are withheld from the payout", "неуплаченные взносы удерживаются из выплаты"), a.step.Clause))
	}
	if owing := a.Account.Owing(a.Day); owing > 0 {
		a.Account.Withhold(a.take(ofEvent(all), owing, lang.Say("premium {} − {} paid by {}", "премия {} − уплачено {} на {}",
			a.Account.Total(), a.Account.Paid(a.Day), a.Day)))
	}
}
