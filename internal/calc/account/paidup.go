package account

import (
	"polis/internal/model/product"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/problem"
)

// PaidUp is the outcome of a lapse on a life policy.
type PaidUp struct {
	// Converts says that the policy goes on, with the sums below, instead of ending.
	Converts bool
	// Table is the sum from the policy's own table, without the bonus.
	Table money.Amount
	// Savings is Share of Premiums, the instalments paid before the lapse.
	Savings, Premiums money.Amount
	Share             *product.TermShare
	// Test is the comparison that decided it.
	Test lang.Message
}

// PaidUp reads the policy's table for the day before a missed instalment.
func (a *Premium) PaidUp(missed calendar.Date) (PaidUp, error) {
	terms, policy := a.product.PaidUp, a.policy
	year := policy.YearOf(missed - 1)
	table, found := policy.PaidUpValues.Get(year)
	if !found {
		return PaidUp{}, policy.Needs(
			"paid_up_values",
			lang.Say("the paid-up sum for policy year {}, from the policy's table",
				"сумму оплаченного договора за {}-й год из таблицы к полису", lang.Int(year)),
			terms.Clause,
		)
	}
	outcome := PaidUp{
		Converts: table+policy.Bonus > terms.Above,
		Table:    table,
		Premiums: min(a.Paid(missed-1), a.Due(missed-1)),
	}
	if !outcome.Converts {
		outcome.Test = lang.Say("year {}: {} + {}, not above {}", "{}-й год: {} + {}, не выше {}", lang.Int(year),
			table, policy.Bonus, terms.Above)
		return outcome, nil
	}
	outcome.Test = lang.Say("year {}: {} + {}, above {}", "{}-й год: {} + {}, выше {}", lang.Int(year), table,
		policy.Bonus, terms.Above)
	years, _ := policy.Years()
	for i := range terms.Shares {
		if share := &terms.Shares[i]; share.Years.Holds(money.Whole(years)) {
			if outcome.Share != nil {
				return outcome, terms.Problem("shares", problem.Conflict,
					lang.Say("two shares fit a term of {}; make the ranges meet without overlapping",
						"к сроку {} подходят две доли; диапазоны не должны пересекаться",
						calendar.Years.Noun().Count(years)))
			}
			outcome.Share, outcome.Savings = share, share.Share.Of(outcome.Premiums)
		}
	}
	if outcome.Share == nil {
		return outcome, policy.Problem("end", problem.NoRule,
			lang.Say("the rulebook gives no paid-up share for a term of {}{}; check start and end",
				"для срока {} правила не задают долю оплаченного договора{}; проверьте start и end",
				calendar.Years.Noun().Count(years), terms.Clause.Bracketed()))
	}
	return outcome, nil
}
