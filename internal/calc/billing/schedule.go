// Package billing works out what premium falls due when, and where the payments stand against it.
package billing

import (
	"cmp"

	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/money"
)

// PerYear reports whether the policy's premium is that of one year, paid again every year.
func PerYear(p *product.Product, policy *casefile.Policy) bool {
	return p.Premium.Per == product.PerYear && policy.InstalmentPlan != vocabulary.Single
}

// PayBy returns the day that an instalment must be paid by, after any deferral.
func PayBy(instalment casefile.Instalment) calendar.Date {
	return cmp.Or(instalment.DeferredTo, instalment.Due)
}

// Spread divides a premium under the policy's plan: over the term, or over the
// first year if it is a yearly one. Instalments round down and the first takes the remainder.
func Spread(p *product.Product, policy *casefile.Policy, premium money.Amount) []casefile.Instalment {
	var schedule []casefile.Instalment
	if plan := p.InstalmentPlan(policy.InstalmentPlan); len(plan.Parts) > 0 {
		for _, part := range plan.Parts {
			due := part.After.After(dayOf(policy, cmp.Or(part.From, p.Premium.FirstDue)))
			schedule = append(schedule, casefile.Instalment{Due: due, Amount: premium.TimesDown(part.Share.Fraction())})
		}
	} else {
		schedule = equalInstalments(p, policy, plan.Months(), premium)
	}
	schedule[0].Amount = premium
	for _, later := range schedule[1:] {
		schedule[0].Amount -= later.Amount
	}
	return schedule
}

func dayOf(policy *casefile.Policy, moment product.Moment) calendar.Date {
	if moment == product.AtStart {
		return policy.Start
	}
	return policy.Concluded
}

func equalInstalments(
	p *product.Product,
	policy *casefile.Policy,
	months int,
	premium money.Amount,
) []casefile.Instalment {
	first, last := dayOf(policy, p.Premium.FirstDue), policy.End
	if PerYear(p, policy) {
		last = min(last, policy.Start.AddYears(1)-1)
	}
	dueFor := func(n int) calendar.Date {
		if ByMonths(p, policy) {
			return policy.Start.AddMonths(n).MonthStart() - 1 // a month is paid for in the month before
		}
		return policy.Start.AddMonths(n * months)
	}
	if ByMonths(p, policy) {
		first = min(first, dueFor(0))
	}
	schedule := []casefile.Instalment{{Due: first}}
	for n := 1; months > 0 && policy.Start.AddMonths(n*months) < last; n++ {
		schedule = append(schedule, casefile.Instalment{Due: max(dueFor(n), first)})
	}
	for i := range schedule {
		schedule[i].Amount = premium / money.Amount(len(schedule))
	}
	return schedule
}

// WholeTerm returns every instalment of the policy, or none if it gives no premium.
func WholeTerm(p *product.Product, policy *casefile.Policy) []casefile.Instalment {
	if len(policy.Instalments) > 0 || !policy.Premium.Set {
		return policy.Instalments
	}
	schedule := Spread(p, policy, policy.Premium.Value)
	if months := p.InstalmentPlan(policy.InstalmentPlan).Months(); PerYear(p, policy) && months > 0 {
		perYear := len(schedule)
		for n := perYear; policy.Start.AddMonths(n*months) < policy.End; n++ {
			schedule = append(schedule,
				casefile.Instalment{Due: policy.Start.AddMonths(n * months), Amount: schedule[n%perYear].Amount})
		}
	}
	return schedule
}
