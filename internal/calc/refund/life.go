package refund

import (
	"polis/internal/calc/account"
	"polis/internal/calc/timeline"
	"polis/internal/model/breakdown"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/problem"
)

// surrender enters the policy's own table value for the year that a day falls in, and the bonus.
func (r *request) surrender(ending *product.Ending, day calendar.Date) error {
	policy, year := r.Policy, max(r.Policy.YearOf(day), 1)
	value, found := policy.SurrenderValues.Get(year)
	if !found {
		return policy.Needs(
			"surrender_values",
			lang.Say("the surrender value for policy year {}, from the policy's table",
				"выкупную сумму за {}-й год из таблицы к полису", lang.Int(year)),
			ending.Clause,
		)
	}
	r.change(&ending.Rule, lang.T("Surrender value", "Выкупная сумма"), value,
		lang.Say("{} for policy year {}", "{} за {}-й год страхования", value, lang.Int(year)))
	if policy.Bonus > 0 && ending.Bonus.En != "" {
		r.change(&product.Rule{ID: ending.ID, Clause: ending.Bonus}, lang.T("Investment bonus", "Дополнительный доход"),
			policy.Bonus, nil)
	}
	return nil
}

// lapse converts a life policy to a paid-up one if it is worth enough, and otherwise surrenders it.
func (r *request) lapse(ending *product.Ending) error {
	terms, account, missed := r.Product.PaidUp, r.Premium, r.ending.Date
	if terms == nil {
		return r.surrender(ending, missed-1)
	}
	if !account.Assumed && len(account.Instalments) > 0 && account.Arrears(missed) == 0 {
		if lapsed, _ := account.Lapse(calendar.Never, calendar.Period{}); lapsed == nil || lapsed.Due > missed {
			return r.Termination.Problem("date", problem.Conflict, lang.T(
				"the payments cover everything due by this date; "+
					"give the due date of the instalment that was missed",
				"платежи покрывают все взносы на эту дату; укажите срок уплаты пропущенного взноса",
			))
		}
	}
	missed = r.firstMissed(missed)
	paidUp, err := account.PaidUp(missed)
	if err != nil {
		return err
	}
	if !paidUp.Converts {
		r.change(&terms.Rule, lang.T("Too small to become paid-up", "Сумма недостаточна для перевода в оплаченный"), 0,
			paidUp.Test)
		return r.surrender(ending, missed-1)
	}
	r.Result.Decision = breakdown.PaidUp
	r.keepCover(terms.Table, paidUp.Table+r.Policy.Bonus, terms.Clause, paidUp.Test)
	r.keepCover(terms.Savings, paidUp.Savings, paidUp.Share.Clause,
		lang.Formula("{} × {} = {}", paidUp.Premiums, paidUp.Share.Share, paidUp.Savings))
	return r.needPremium(&terms.Rule)
}

// firstMissed returns the due date that the timeline has the policy lapse from, if that is before the stated one.
func (r *request) firstMissed(stated calendar.Date) calendar.Date {
	lapsed, _ := r.Timeline.Find(calendar.Never,
		func(s timeline.State) bool { return s == timeline.Lapsed || s == timeline.PaidUp })
	if lapsed.Missed == nil || r.Premium.Assumed || account.PayBy(*lapsed.Missed) >= stated {
		return stated
	}
	r.Result.Warn("already-lapsed", lapsed.Step.Clause,
		lang.Say("The first instalment missed was due on {}, so the tables are read for that date",
			"Первым пропущен взнос со сроком {}, поэтому суммы взяты на эту дату", lapsed.Missed.Due))
	return lapsed.Missed.Due
}

func (r *request) keepCover(kind vocabulary.CoverKind, sum money.Amount, clause lang.Clause, working lang.Value) {
	terms, name, id := r.Product.PaidUp, product.Name(r.Product, kind), vocabulary.CoverID(kind)
	r.Result.Add(breakdown.Step{
		Rule:     terms.ID,
		Clause:   clause,
		Cover:    id,
		Subject:  name,
		Text:     &terms.Text,
		Working:  working,
		Explains: true,
	})
	r.Result.PaidUp = append(r.Result.PaidUp, breakdown.CoverSum{Cover: id, Name: name, Amount: sum})
}
