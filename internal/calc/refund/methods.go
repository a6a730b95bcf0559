package refund

import (
	"polis/internal/calc/billing"
	"polis/internal/calc/cover"
	"polis/internal/model/breakdown"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/problem"
)

// explain adds a step that states a rule and changes nothing.
func (r request) explain(rule *product.Rule, working lang.Value) {
	r.Result.Add(breakdown.Step{Rule: rule.ID, Clause: rule.Clause, Text: &rule.Text, Working: working, Explains: true})
}

// change adds a step under a rule's clause. It never takes the total below zero.
func (r request) change(rule *product.Rule, text lang.Text, amount money.Amount, working lang.Value) {
	if standing := r.Result.Amount(); -amount > standing {
		if working == nil {
			working = -amount
		}
		amount, working = -standing, lang.Say("{}, but not below zero", "{}, но не ниже нуля", working)
	}
	r.Result.Add(breakdown.Step{Rule: rule.ID, Clause: rule.Clause, Text: text, Working: working, Change: amount, Explains: true})
}

func (r request) calculate(ending *product.Ending) (err error) {
	rule := &ending.Rule
	r.explain(rule, nil)
	switch ending.Method {
	case product.RefundNothing:
	case product.RefundSurrender:
		err = r.surrender(ending, r.termination.Date)
	case product.RefundAfterLapse:
		err = r.lapse(ending)
	default:
		err = r.enterPaid(rule)
		if err == nil {
			r.keepEarned(ending)
		}
	}
	for _, deduction := range ending.Less {
		r.deduct(rule, deduction)
	}
	return err
}

func (r request) needPremium(rule *product.Rule) error {
	if len(r.Account.Instalments) > 0 {
		return nil
	}
	return r.Policy.Needs("premium", lang.T("the refund is worked out from it", "от неё считается возврат"), rule.Clause)
}

func (r request) enterPaid(rule *product.Rule) error {
	r.change(rule, lang.T("Premium paid", "Уплаченная премия"), r.Account.Paid(r.Day), nil)
	return r.needPremium(rule)
}

// keepEarned takes off the part of what was paid that stays with the insurer.
func (r request) keepEarned(ending *product.Ending) {
	rule, uncovered, paid := &ending.Rule, r.FirstUncoveredDay(ending), r.Result.Amount()
	switch ending.Method {
	case product.RefundProRata:
		r.keepElapsed(rule, uncovered)
	case product.RefundFormula:
		days := r.Policy.Days()
		left := days - elapsed(r.Policy.Start, uncovered, days)
		returned := paid.Scale(ending.Keeps.Rest().Fraction().Times(money.Whole(left)), money.Whole(days))
		r.change(rule, lang.T("Less the insurer's costs, for the days left", "За вычетом расходов страховщика, за оставшиеся дни"), returned-paid,
			lang.Say("{} × (100% − {}) × {} / {} days", "{} × (100% − {}) × {} / {} дн.", paid, ending.Keeps, lang.Int(left), lang.Int(days)))
	case product.RefundLateMoney:
		kept := paid
		if missed, _ := r.Account.Lapse(calendar.Never, calendar.Period{}, r.Calendar); missed != nil {
			kept = min(paid, r.Account.Due(billing.PayBy(*missed)-1))
		}
		r.change(rule, lang.T("Instalments before the missed one stay with the insurer", "Взносы до пропущенного остаются у страховщика"), -kept, nil)
	}
}

func elapsed(start, uncovered calendar.Date, days int) int {
	return min(max(int(uncovered-start), 0), days)
}

// keepElapsed takes off the premium for the days that cover ran: of the term, or of the policy year if the premium is yearly.
func (r request) keepElapsed(rule *product.Rule, uncovered calendar.Date) {
	policy, text := r.Policy, lang.T("Premium for the days that cover ran", "Премия за истёкшие дни")
	start, days, premium := policy.Start, policy.Days(), r.Account.Total()
	if billing.PerYear(r.Product, policy) {
		year := max(policy.YearOf(uncovered), 1)
		start = policy.Start.AddYears(year - 1)
		next := policy.Start.AddYears(year)
		var earlier money.Amount
		if year > 1 {
			earlier = r.Account.Due(start - 1)
			r.change(rule, lang.T("Premium for earlier policy years", "Премия за прошлые годы страхования"), -earlier, nil)
		}
		days, premium = int(next-start), r.Account.Due(next-1)-earlier
	}
	ran := elapsed(start, uncovered, days)
	r.change(rule, text, -premium.Scale(money.Whole(ran), money.Whole(days)), lang.Say("{} × {} / {} days", "{} × {} / {} дн.", premium, lang.Int(ran), lang.Int(days)))
}

func (r request) deduct(rule *product.Rule, deduction product.Deduction) {
	var amount money.Amount
	var text lang.Text
	var working lang.Value
	switch deduction {
	case product.LessPayouts:
		text = lang.T("Payouts made and due", "Произведённые и предстоящие выплаты")
		amount = cover.NewHistory(r.Policy).Total(func(*casefile.Payout) bool { return true })
		if len(r.Case.Losses) > 0 {
			r.Result.Warn("loss-not-deducted", rule.Clause, lang.T("The file has a loss; what is owed on it is deducted only if it is listed under policy.payouts",
				"В файле есть убыток; выплата по нему вычитается, только если указана в policy.payouts"))
		}
	case product.LessExpenses:
		text, amount = lang.T("The insurer's expenses", "Расходы страховщика"), r.termination.Expenses.Value
		if !r.termination.Expenses.Set {
			r.Result.Assume("no-expenses", rule.Clause, lang.T("termination.expenses is not stated, so none are deducted", "Расходы (termination.expenses) не указаны и не вычитаются"))
		}
	case product.LessArrears:
		text, amount = lang.T("Instalments due and unpaid", "Задолженность по взносам"), r.Account.Arrears(r.Day)
		working = lang.Say("{} due − {} paid", "{} начислено − {} уплачено", amount+r.Account.Paid(r.Day), r.Account.Paid(r.Day))
	}
	if amount > 0 {
		r.change(rule, text, -amount, working)
	}
}

// surrender enters the policy's own table value for the year that a day falls in, and the bonus.
func (r request) surrender(ending *product.Ending, day calendar.Date) error {
	policy, year := r.Policy, max(r.Policy.YearOf(day), 1)
	value, found := policy.SurrenderValues.Get(year)
	if !found {
		return policy.Needs("surrender_values", lang.Say("the surrender value for policy year {}, from the policy's table",
			"выкупную сумму за {}-й год из таблицы к полису", lang.Int(year)), ending.Clause)
	}
	r.change(&ending.Rule, lang.T("Surrender value", "Выкупная сумма"), value, lang.Say("policy year {}", "{}-й год страхования", lang.Int(year)))
	if policy.Bonus > 0 && ending.Bonus.En != "" {
		r.change(&product.Rule{ID: ending.ID, Clause: ending.Bonus}, lang.T("Investment bonus", "Дополнительный доход"), policy.Bonus, nil)
	}
	return nil
}

// lapse converts a life policy to a paid-up one if it is worth enough, and otherwise surrenders it.
func (r request) lapse(ending *product.Ending) error {
	terms, missed := r.Product.PaidUp, r.termination.Date
	if terms == nil {
		return r.surrender(ending, missed-1)
	}
	if !r.Account.Assumed && len(r.Account.Instalments) > 0 && r.Account.Arrears(missed) == 0 {
		if lapsed, _ := r.Account.Lapse(calendar.Never, calendar.Period{}, r.Calendar); lapsed == nil || lapsed.Due > missed {
			return r.termination.Problem("date", problem.Conflict, lang.T("the payments cover everything due by this date; give the due date of the instalment that was missed",
				"платежи покрывают все взносы на эту дату; укажите срок уплаты пропущенного взноса"))
		}
	}
	paidUp, err := r.Account.PaidUp(missed)
	if err != nil {
		return err
	}
	if !paidUp.Converts {
		r.change(&terms.Rule, lang.T("Too small to become paid-up", "Сумма недостаточна для перевода в оплаченный"), 0, paidUp.Test)
		return r.surrender(ending, missed-1)
	}
	r.Result.Decision = breakdown.PaidUp
	r.keepCover(terms.Table, paidUp.Table+r.Policy.Bonus, terms.Clause, paidUp.Test)
	r.keepCover(terms.Savings, paidUp.Savings, paidUp.Share.Clause, lang.Formula("{} × {} = {}", paidUp.Premiums, paidUp.Share.Share, paidUp.Savings))
	return r.needPremium(&terms.Rule)
}

func (r request) keepCover(kind vocabulary.CoverKind, sum money.Amount, clause lang.Clause, working lang.Value) {
	terms, name := r.Product.PaidUp, product.Name(r.Product, kind)
	r.Result.Add(breakdown.Step{Rule: terms.ID, Clause: clause, Cover: vocabulary.CoverID(kind), Subject: name, Text: &terms.Text, Working: working, Explains: true})
	r.Result.PaidUp = append(r.Result.PaidUp, breakdown.CoverSum{Cover: vocabulary.CoverID(kind), Name: name, Amount: sum})
}
