package refund

import (
	"polis/internal/calc/billing"
	"polis/internal/model/product"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

var elapsedText = lang.T("Premium for the days that cover ran", "Премия за дни, когда действовало страхование")

// keepElapsed takes off the premium for the days that cover really ran: of the
// term, of the policy year if the premium is yearly, or month by month.
func (r *request) keepElapsed(rule *product.Rule, uncovered calendar.Date) error {
	policy := r.Policy
	if billing.ByMonths(r.Product, policy) {
		r.keepMonths(rule, uncovered)
		return nil
	}
	start, next, premium := policy.Start, policy.End+1, r.Premium.Total()
	if billing.PerYear(r.Product, policy) {
		year := max(policy.YearOf(uncovered), 1)
		start, next = policy.Start.AddYears(year-1), policy.Start.AddYears(year)
		premium = r.Premium.Due(next - 1)
		if year > 1 {
			earlier := r.Premium.Due(start - 1)
			premium -= earlier
			r.change(rule, lang.T("Premium for earlier policy years", "Премия за прошлые годы страхования"), -earlier,
				nil)
		}
	}
	until := min(max(uncovered, start), next)
	ran, err := r.Timeline.CoveredDays(start, until)
	if idle := int(until-start) - ran; idle > 0 {
		r.Result.Assume("days-without-cover", rule.Clause,
			lang.Say("No premium is kept for {} on which cover did not run",
				"За дни, когда страхование не действовало ({}), премия не удерживается",
				calendar.Days.Noun().Count(idle)))
	}
	r.keepDays(rule, premium, ran, int(next-start))
	return err
}

func (r *request) keepDays(rule *product.Rule, premium money.Amount, ran, days int) {
	working := lang.Say("{} × {} / {} days", "{} × {} / {} дн.", premium, lang.Int(ran), lang.Int(days))
	r.change(rule, elapsedText, -premium.Scale(money.Whole(ran), money.Whole(days)), working)
}

func (r *request) keepMonths(rule *product.Rule, uncovered calendar.Date) {
	var whole money.Terms
	var current *billing.Month
	for _, month := range r.Premium.Months() {
		if month.To < uncovered {
			whole = append(whole, month.Paid)
		} else if month.From < uncovered {
			current = &month
		}
	}
	if len(whole) > 0 {
		r.change(rule,
			lang.T("Premium for the months that cover ran", "Премия за месяцы, когда действовало страхование"),
			-whole.Sum(), whole)
	}
	if current != nil {
		r.keepDays(rule, current.Paid, int(uncovered-current.From), int(current.To-current.From)+1)
	}
}
