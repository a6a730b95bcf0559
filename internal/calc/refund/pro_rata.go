package refund

import (
	"cmp"
	"slices"

	"polis/internal/calc/account"
	"polis/internal/model/product"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// keepElapsed takes off the premium for the days that cover really ran, charge by charge.
func (r *request) keepElapsed(rule *product.Rule, uncovered calendar.Date) error {
	until := min(uncovered, r.Policy.End+1)
	covered, err := r.Timeline.CoveredDays(until)
	if err != nil {
		return err
	}
	var over money.Terms
	var running []account.Charge
	charges := r.Premium.Charges()
	for _, charge := range charges {
		isPeriod := charge.Kind == account.ForYear || charge.Kind == account.ForMonth
		// The charge that would have been next is shown too, with nothing earned.
		isNext := charge.Kind != account.ForMonth && charge.From <= max(uncovered, r.Policy.Start)
		switch {
		case isPeriod && charge.To < uncovered:
			over = append(over, charge.Amount)
		case charge.From < uncovered || isNext:
			running = append(running, charge)
		}
	}
	if len(over) > 0 {
		text := lang.T("Premium for earlier policy years", "Премия за прошлые годы страхования")
		if charges[0].Kind == account.ForMonth {
			text = lang.T("Premium for the months that cover ran", "Премия за месяцы, когда действовало страхование")
		}
		r.change(rule, text, -over.Sum(), over)
	}
	for i := range running {
		r.keepDays(rule, &running[i], until, running[i].Ran(until, covered))
	}
	return nil
}

func (r *request) keepDays(rule *product.Rule, charge *account.Charge, until calendar.Date, ran int) {
	if idle := int(min(until, charge.To+1)-charge.From) - ran; idle > 0 {
		r.Result.Assume("days-without-cover", rule.Clause,
			lang.Say("No premium is kept for {} on which cover did not run",
				"За дни, когда страхование не действовало ({}), премия не удерживается",
				calendar.Days.Noun().Count(idle)))
	}
	var text lang.Value = lang.T("Premium for the days that cover ran", "Премия за дни, когда действовало страхование")
	if charge.Kind == account.Extra {
		text = lang.Say("The same of the extra premium from {}", "То же по доплате с {}", charge.From)
	}
	r.change(rule, text, -charge.Earned(ran),
		lang.Say("{} × {} / {} days", "{} × {} / {} дн.", charge.Amount, lang.Int(ran), lang.Int(charge.Days())))
}

// keepCosts returns what was paid towards each charge for its days that are left, less the insurer's share of costs.
func (r *request) keepCosts(ending *product.Ending) {
	charges, unspent := r.Premium.Charges(), r.Result.Amount()
	slices.SortStableFunc(charges, func(x, y account.Charge) int { return cmp.Compare(x.From, y.From) })
	var returned money.Amount
	working := lang.Joined{Separator: " + "}
	for i, charge := range charges {
		paid := min(unspent, charge.Amount)
		if i == len(charges)-1 {
			paid = unspent
		}
		unspent -= paid
		left := min(max(int(charge.To+1-r.ending.Uncovered), 0), charge.Days())
		returned += paid.Scale(ending.Keeps.Rest().Fraction().Times(money.Whole(left)), money.Whole(charge.Days()))
		if paid > 0 && left > 0 || len(charges) == 1 {
			working.Values = append(working.Values, lang.Say("{} × (100% − {}) × {} / {} days",
				"{} × (100% − {}) × {} / {} дн.", paid, ending.Keeps, lang.Int(left), lang.Int(charge.Days())))
		}
	}
	r.restate(&ending.Rule,
		lang.T("Less the insurer's costs, for the days left", "За вычетом расходов страховщика, за оставшиеся дни"),
		returned, working)
}
