package settle

import (
	"polis/internal/calc/cover"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

func (a *action) capAt(all lines) {
	switch a.step.Per {
	case product.PerItem:
		for _, line := range all {
			a.capOne(ofLine(line))
		}
	case product.PerCover:
		for _, group := range byCover(all) {
			if a.coverKnown(group) {
				a.capOne(a.ofCover(group))
			}
		}
	default:
		a.capOne(ofSome(all))
	}
}

func (a *action) capOne(s scope) {
	most, how, err := a.capOf(s.lines[0].Cover)
	if err != nil {
		s.lines[0].Open.Add(err)
		return
	}
	if a.step.LessPayouts {
		if used := a.paidOn(s.lines[0].Cover, product.AtLoss); used > 0 {
			most, how = most-used, lang.Formula("{} − {}", most, used)
		}
	}
	a.test(s, most, how)
}

func (a *action) capOf(insured *cover.Insured) (money.Amount, lang.Value, error) {
	if roubles := a.step.Roubles; roubles.Set {
		rate, err := a.LossRate()
		if err != nil || !a.Desk().Foreign() {
			return roubles.Value, nil, err
		}
		return roubles.Value.Scale(money.Whole(1), rate), lang.Formula("{} / {}", roubles.Value.In(money.Rouble), rate), nil
	}
	base := insured.Sum.Value
	switch a.step.Of {
	case product.OfDamage:
		base = a.Damage(a.step.Covers)
	case product.OfSums:
		base = a.Sums(a.step.Covers)
	}
	return a.step.Share.Value.Of(base), lang.Formula("{} × {}", base, a.step.Share.Value), nil
}

func (a *action) sumInsured(insured *cover.Insured, group lines) {
	if insured.Sum.Set {
		a.limit(a.ofCover(group), insured.Sum.Value, insured.Working)
	}
}

func (a *action) insuredValue(insured *cover.Insured, group lines) {
	if insured.Value.Set && insured.Value.Value < insured.Sum.Value {
		a.test(a.ofCover(group), insured.Value.Value, nil)
	}
}

func (a *action) eventLimit(insured *cover.Insured, group lines) {
	if insured.Limit.Set {
		a.limit(a.ofCover(group), insured.Limit.Value, nil)
	}
}

func (a *action) subLimits(all lines) {
	for i := range a.Policy.Limits {
		limit := &a.Policy.Limits[i]
		if len(limit.Perils) > 0 && !a.Product.PerilIn(a.Loss.Peril, limit.Perils) {
			continue
		}
		group := only(all, func(l *cover.Line) bool {
			return (limit.On == casefile.NoCover || limit.On == l.Cover.Index) &&
				(len(limit.Harms) == 0 || (l.Harm != nil && a.Product.HarmIn(l.Harm.Kind, limit.Harms)))
		})
		if len(group) == 0 {
			continue
		}
		var how lang.Value
		used := a.paidUnder(limit)
		if used > 0 {
			how = lang.Formula("{} − {}", limit.Amount, used)
		}
		s := ofEvent(group)
		if limit.On != casefile.NoCover {
			s = a.ofCover(group)
		}
		a.test(s, limit.Amount-used, how)
	}
}

// paidUnder returns the earlier payouts that a limit for the term has already borne.
func (a *action) paidUnder(limit *casefile.Limit) money.Amount {
	why := lang.T("it decides whether the payout counts against a sub-limit", "от этого зависит, уменьшает ли выплата лимит")
	return a.Earlier.Total(func(p *casefile.Payout) bool {
		switch {
		case limit.Per != vocabulary.PerTerm || (limit.On != casefile.NoCover && limit.On != p.On):
		case len(limit.Harms) > 0 && a.Policy.Covers[p.On].Terms.Section != vocabulary.Liability:
		case len(limit.Perils) > 0 && p.Peril == "":
			a.problems.Add(p.Needs("peril", why, a.step.Clause))
		case len(limit.Harms) > 0 && p.Harm == "":
			a.problems.Add(p.Needs("harm", why, a.step.Clause))
		default:
			return (len(limit.Perils) == 0 || a.Product.PerilIn(p.Peril, limit.Perils)) && (len(limit.Harms) == 0 || a.Product.HarmIn(p.Harm, limit.Harms))
		}
		return false
	})
}
