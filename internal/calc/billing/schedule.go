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

var monthsBetween = map[vocabulary.InstalmentPlan]int{vocabulary.Yearly: 12, vocabulary.HalfYearly: 6, vocabulary.Quarterly: 3, vocabulary.Monthly: 1}

// PerYear reports whether the policy's premium is that of one year, paid again every year.
func PerYear(p *product.Product, policy *casefile.Policy) bool {
	return p.Premium.Per == product.PerYear && policy.InstalmentPlan != vocabulary.Single
}

// Spread divides a premium under the policy's plan: over the term, or over the
// first year if it is a yearly one. Instalments round down and the first takes the remainder.
func Spread(p *product.Product, policy *casefile.Policy, premium money.Amount) []casefile.Instalment {
	last := policy.End
	if PerYear(p, policy) {
		last = min(last, policy.Start.AddYears(1)-1)
	}
	first := policy.Concluded
	if p.Premium.FirstDue == product.AtStart {
		first = policy.Start
	}
	schedule := []casefile.Instalment{{Due: first}}
	plan := p.InstalmentPlan(policy.InstalmentPlan)
	if months := monthsBetween[policy.InstalmentPlan]; len(plan.Parts) > 0 {
		for _, part := range plan.Parts[1:] {
			schedule = append(schedule, casefile.Instalment{Due: part.After.After(first), Amount: premium.TimesDown(part.Share.Fraction())})
		}
	} else if months > 0 {
		for n := 1; policy.Start.AddMonths(n*months) < last; n++ {
			due := policy.Start.AddMonths(n * months)
			if policy.InstalmentPlan == vocabulary.Monthly && p.Step(product.CheckPaidMonths) != nil {
				due = due.MonthStart() - 1 // a month is paid for in the month before
			}
			schedule = append(schedule, casefile.Instalment{Due: max(due, first)})
		}
		for i := range schedule {
			schedule[i].Amount = premium / money.Amount(len(schedule))
		}
	}
	schedule[0].Amount = premium
	for _, later := range schedule[1:] {
		schedule[0].Amount -= later.Amount
	}
	return schedule
}

// wholeTerm returns every instalment of the policy, or none if it gives no premium.
func wholeTerm(p *product.Product, policy *casefile.Policy) []casefile.Instalment {
	if len(policy.Instalments) > 0 || !policy.Premium.Set {
		return policy.Instalments
	}
	schedule := Spread(p, policy, policy.Premium.Value)
	if months := monthsBetween[policy.InstalmentPlan]; PerYear(p, policy) && months > 0 {
		perYear := len(schedule)
		for n := perYear; policy.Start.AddMonths(n*months) < policy.End; n++ {
			schedule = append(schedule, casefile.Instalment{Due: policy.Start.AddMonths(n * months), Amount: schedule[n%perYear].Amount})
		}
	}
	return schedule
}

// PayBy returns the day that an instalment must be paid by, after any deferral.
func PayBy(instalment casefile.Instalment) calendar.Date {
	return cmp.Or(instalment.DeferredTo, instalment.Due)
}
