package mechanism

import (
	"cmp"
	"slices"

	"polis/internal/calc/account"
	"polis/internal/calc/action"
	"polis/internal/calc/claim"
	"polis/internal/calc/condition"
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

func (subLimits) Run(a *action.Action, lines claim.Lines) {
	for _, line := range lines {
		line.Limited = false
	}
	for i := range a.View.Policy.Limits {
		applyLimit(a, &a.View.Policy.Limits[i], lines)
	}
	for _, line := range lines {
		line.Limited = true
	}
}

func applyLimit(a *action.Action, limit *casefile.Limit, lines claim.Lines) {
	mayBeUnder := lines.Only(func(l *claim.Line) bool {
		return Under(a.View, limit, l) || l.CoverGuessed && underBarCover(a.View, limit, l)
	})
	if len(mayBeUnder) == 0 {
		return
	}
	above := a.View.Lines.Only(func(l *claim.Line) bool { return l.Limited && Under(a.View, limit, l) })
	size, how := sizeOf(a, limit)
	used := paidUnder(a, limit) + above.Total()
	if limit.On == casefile.NoCover {
		a.CapAtRest(action.OfEvent(mayBeUnder), size, used, how)
		return
	}
	// An expense that names no cover is asked for one only if the answer matters.
	if mayBeUnder.Total() > size-used && !a.CoverKnown(mayBeUnder) {
		return
	}
	if group := mayBeUnder.Only(func(l *claim.Line) bool { return Under(a.View, limit, l) }); len(group) > 0 {
		a.CapAtRest(a.OfCover(group), size, used, how)
	}
}

// Under reports whether a line falls under a limit. What is paid on top does only if the limit names it.
func Under(v *condition.View, limit *casefile.Limit, line *claim.Line) bool {
	return (limit.On == casefile.NoCover || limit.On == line.Cover.Index) && underBarCover(v, limit, line)
}

// underBarCover is Under, whichever cover the line is on.
func underBarCover(v *condition.View, limit *casefile.Limit, line *claim.Line) bool {
	if len(limit.Expenses) > 0 && (!line.IsExpense() || !slices.Contains(limit.Expenses, line.Expense.Kind)) {
		return false
	}
	return (len(limit.Perils) == 0 || v.Product.PerilIn(v.Loss.Peril, limit.Perils)) &&
		(len(limit.Harms) == 0 || (line.IsHarm() && v.Product.HarmIn(line.Harm.Kind, limit.Harms))) &&
		(len(limit.Expenses) > 0 || !line.OnTop)
}

// sizeOf returns a limit as an amount. A percentage is of the cover that it names, or else of all the sums.
func sizeOf(a *action.Action, limit *casefile.Limit) (money.Amount, lang.Value) {
	share := limit.Size.Percent
	if !share.Set {
		return limit.Size.Amount, nil
	}
	whole := a.View.Sums(nil, false)
	if limit.On != casefile.NoCover || len(a.View.Covers) == 1 {
		insured := &a.View.Covers[max(0, limit.On)]
		whole = cmp.Or(insured.ValidSum(), insured.Limit.Value)
	}
	return share.Value.Of(whole), lang.Formula("{} × {}", whole, share.Value)
}

// paidUnder returns the payouts for other events that a limit for the term has already borne.
func paidUnder(a *action.Action, limit *casefile.Limit) money.Amount {
	why := lang.T("it decides whether the payout counts against a sub-limit",
		"от этого зависит, уменьшает ли выплата лимит")
	return a.View.Earlier.Total(func(p *account.Tally) bool {
		switch {
		case limit.Per != vocabulary.PerTerm || (limit.On != casefile.NoCover && limit.On != p.On):
		case len(limit.Expenses) > 0 && !slices.Contains(limit.Expenses, p.Expense):
		case len(limit.Expenses) == 0 && !a.View.Earlier.WithinSums(p):
		case len(limit.Harms) > 0 && a.View.Policy.Covers[p.On].Terms.Section != vocabulary.Liability:
		case len(limit.Perils) > 0 && p.Peril == "":
			a.Fail(p.Needs("peril", why, a.Step.Clause))
		case len(limit.Harms) > 0 && p.Harm == "":
			a.Fail(p.Needs("harm", why, a.Step.Clause))
		default:
			return (len(limit.Perils) == 0 || a.View.Product.PerilIn(p.Peril, limit.Perils)) &&
				(len(limit.Harms) == 0 || a.View.Product.HarmIn(p.Harm, limit.Harms))
		}
		return false
	})
}
