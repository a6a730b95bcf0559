package refund

import (
	"cmp"
	"slices"

	"polis/internal/calc/account"
	"polis/internal/model/breakdown"
	"polis/internal/model/product"
	"polis/internal/value/calendar"
	"polis/internal/value/formula"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// explain adds a step that states a rule and changes nothing.
func (r *request) explain(rule *product.Rule, working lang.Value) {
	r.Result.Add(breakdown.Step{Rule: rule.ID, Clause: rule.Clause, Text: &rule.Text, Working: working, Explains: true})
}

// change adds a step under a rule's clause. It never takes the total below zero.
func (r *request) change(rule *product.Rule, text lang.Value, amount money.Amount, working lang.Value) {
	step := breakdown.Step{
		Rule:     rule.ID,
		Clause:   rule.Clause,
		Text:     text,
		Working:  working,
		Change:   amount,
		Explains: true,
	}
	if standing := r.Result.Amount(); -amount > standing {
		step.Working = lang.Say("{}, but not below zero", "{}, но не ниже нуля", cmp.Or(working, lang.Value(-amount)))
		step.Change, step.Gives, step.Before = -standing, breakdown.Remark, standing
	}
	r.Result.Add(step)
}

// restate makes the refund what a working gives.
func (r *request) restate(rule *product.Rule, text lang.Text, refund money.Amount, working lang.Value) {
	standing := r.Result.Amount()
	r.Result.Add(breakdown.Step{
		Rule:     rule.ID,
		Clause:   rule.Clause,
		Text:     text,
		Working:  working,
		Gives:    breakdown.Subtotal,
		Before:   standing,
		Change:   max(0, refund) - standing,
		Explains: true,
	})
}

func (r *request) calculate(ending *product.Ending) (err error) {
	rule := &ending.Rule
	r.explain(rule, nil)
	switch ending.Method {
	case product.RefundNothing, product.RefundAsWithdrawal:
	case product.RefundSurrender:
		err = r.surrender(ending, r.ending.Date)
	case product.RefundAfterLapse:
		err = r.lapse(ending)
	default:
		err = r.enterPaid(rule)
		if err == nil {
			err = r.keepEarned(ending)
		}
	}
	for _, deduction := range ending.Less {
		r.deduct(rule, deduction)
	}
	return err
}

func (r *request) needPremium(rule *product.Rule) error {
	if len(r.Premium.Instalments) > 0 {
		return nil
	}
	return r.Policy.Needs("premium", lang.T("the refund is worked out from it", "от неё считается возврат"),
		rule.Clause)
}

func (r *request) enterPaid(rule *product.Rule) error {
	r.change(rule, lang.T("Premium paid", "Уплаченная премия"), r.Premium.Received(r.Day), nil)
	return r.needPremium(rule)
}

// keepEarned takes off the part of what was paid that stays with the insurer.
func (r *request) keepEarned(ending *product.Ending) error {
	rule, paid := &ending.Rule, r.Result.Amount()
	switch {
	case ending.Method == product.RefundProRata:
		return r.keepElapsed(rule, r.ending.Uncovered)
	case ending.Amount != nil:
		return r.byFormula(ending)
	case ending.Method == product.RefundFormula:
		r.keepCosts(ending)
	case ending.Method == product.RefundLateMoney:
		kept := paid
		if missed, _ := r.Premium.Lapse(calendar.Never, calendar.Period{}); missed != nil {
			kept = min(paid, r.Premium.Due(account.PayBy(*missed)-1))
		}
		r.change(
			rule,
			lang.T("Instalments before the missed one stay with the insurer",
				"Взносы до пропущенного остаются у страховщика"),
			-kept,
			nil,
		)
	}
	return nil
}

func (r *request) byFormula(ending *product.Ending) error {
	covered, err := r.Timeline.CoveredDays(r.ending.Uncovered)
	if err != nil {
		return err
	}
	ran := covered(r.Policy.Start, r.ending.Uncovered)
	left := min(max(int(r.Policy.End+1-r.ending.Uncovered), 0), r.Policy.Days())
	if slices.Contains(ending.Amount.Names(), product.Expenses) {
		r.assumeNoExpenses(&ending.Rule)
	}
	value, err := r.Evaluate(ending.Amount, ending.Clause, r.CoverLines(), product.Own{
		product.Expenses: formula.OfAmount(r.Termination.Expenses.Value),
		product.DaysRan:  formula.OfCount(ran),
		product.DaysLeft: formula.OfCount(left),
	})
	if err == nil {
		r.restate(&ending.Rule, lang.T("By the rulebook's formula", "По формуле из правил страхования"), value.Amount(),
			value)
	}
	return err
}

func (r *request) assumeNoExpenses(rule *product.Rule) {
	if !r.Termination.Expenses.Set {
		r.Result.Assume("no-expenses", rule.Clause,
			lang.T("[[termination.expenses is not stated, so no||No]] expenses are deducted",
				"Расходы страховщика [[(termination.expenses) не указаны и ]]не вычитаются"))
	}
}

func (r *request) deduct(rule *product.Rule, deduction product.Deduction) {
	var amount money.Amount
	var text lang.Text
	var working lang.Value
	switch deduction {
	case product.LessPayouts:
		text = lang.T("Payouts made and due", "Произведённые и предстоящие выплаты")
		amount = r.Earlier.Total(func(*account.Tally) bool { return true })
	case product.LessExpenses:
		text = lang.T("The insurer's expenses", "Расходы страховщика")
		amount = r.Termination.Expenses.Value
		r.assumeNoExpenses(rule)
	case product.LessArrears:
		text = lang.T("Instalments due and unpaid", "Задолженность по взносам")
		amount = r.Premium.Arrears(r.Day)
		working = lang.Say("{} due − {} paid", "{} начислено − {} уплачено", r.Premium.Due(r.Day),
			r.Premium.Paid(r.Day))
	}
	if amount > 0 {
		r.change(rule, text, -amount, working)
	}
}
