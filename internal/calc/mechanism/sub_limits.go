package mechanism

import (
	"cmp"
	"slices"

	"polis/internal/calc/claim"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/feature"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

var _ = define[subLimits](product.Mechanism{
	Name:    "sub-limits",
	Follows: valuing,
	Reads:   reads{feature.Limits, feature.Payouts},
	Does: "Applies the policy's sub-limits by peril, cover, harm and kind of " +
		"expense. Several such steps share each limit.",
})

type subLimits struct{ unchecked }

func (subLimits) run(a *action, lines claim.Lines) {
	for _, line := range lines {
		line.Limited = false
	}
	for i := range a.Policy.Limits {
		limit := &a.Policy.Limits[i]
		group := lines.Only(func(l *claim.Line) bool { return a.Under(limit, l) })
		if len(group) == 0 {
			continue
		}
		s := ofEvent(group)
		if limit.On != casefile.NoCover {
			s = a.ofCover(group)
		}
		above := a.Lines.Only(func(l *claim.Line) bool { return l.Limited && a.Under(limit, l) })
		size, how := a.sizeOf(limit)
		if used := a.paidUnder(limit) + above.Total(); used > 0 {
			a.testLeft(s, size, used)
		} else {
			a.test(s, size, how)
		}
	}
	for _, line := range lines {
		line.Limited = true
	}
}

// Under reports whether a line falls under a limit. What is paid on top does only if the limit names it.
func (r *Run) Under(limit *casefile.Limit, line *claim.Line) bool {
	if len(limit.Expenses) > 0 && (line.Expense == nil || !slices.Contains(limit.Expenses, line.Expense.Kind)) {
		return false
	}
	return (len(limit.Perils) == 0 || r.Product.PerilIn(r.Loss.Peril, limit.Perils)) &&
		(limit.On == casefile.NoCover || limit.On == line.Cover.Index) &&
		(len(limit.Harms) == 0 || (line.Harm != nil && r.Product.HarmIn(line.Harm.Kind, limit.Harms))) &&
		(len(limit.Expenses) > 0 || !line.OnTop)
}

// sizeOf returns a limit as an amount. A percentage is of the cover that it names, or else of all the sums.
func (a *action) sizeOf(limit *casefile.Limit) (money.Amount, lang.Value) {
	share := limit.Size.Percent
	if !share.Set {
		return limit.Size.Amount, nil
	}
	whole := a.Sums(nil, false)
	if limit.On != casefile.NoCover || len(a.Covers) == 1 {
		insured := &a.Covers[max(0, limit.On)]
		whole = cmp.Or(insured.ValidSum(), insured.Limit.Value)
	}
	return share.Value.Of(whole), lang.Formula("{} × {}", whole, share.Value)
}

// paidUnder returns the payouts for other events that a limit for the term has already borne.
func (a *action) paidUnder(limit *casefile.Limit) money.Amount {
	why := lang.T("it decides whether the payout counts against a sub-limit",
		"от этого зависит, уменьшает ли выплата лимит")
	return a.Earlier.Total(func(p *casefile.Payout) bool {
		switch {
		case limit.Per != vocabulary.PerTerm || (limit.On != casefile.NoCover && limit.On != p.On):
		case len(limit.Expenses) > 0 && !slices.Contains(limit.Expenses, p.Expense):
		case len(limit.Expenses) == 0 && !a.Earlier.WithinSums(p):
		case len(limit.Harms) > 0 && a.Policy.Covers[p.On].Terms.Section != vocabulary.Liability:
		case len(limit.Perils) > 0 && p.Peril == "":
			a.Problems.Add(p.Needs("peril", why, a.step.Clause))
		case len(limit.Harms) > 0 && p.Harm == "":
			a.Problems.Add(p.Needs("harm", why, a.step.Clause))
		default:
			return (len(limit.Perils) == 0 || a.Product.PerilIn(p.Peril, limit.Perils)) &&
				(len(limit.Harms) == 0 || a.Product.HarmIn(p.Harm, limit.Harms))
		}
		return false
	})
}
