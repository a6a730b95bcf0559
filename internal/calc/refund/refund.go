// Package refund works out what goes back when a policy ends early.
package refund

import (
	"slices"

	"polis/internal/calc/billing"
	"polis/internal/calc/cover"
	"polis/internal/model/breakdown"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
	"polis/internal/value/problem"
)

// request is one termination being worked out.
type request struct {
	*cover.Situation
	termination *casefile.Termination
}

// Refund returns the refund for a case's termination.
func Refund(references cover.References, c *casefile.Case) (*breakdown.Result, error) {
	account, err := billing.Open(c)
	if err != nil {
		return nil, err
	}
	r := request{cover.New(references, c, account, vocabulary.Refund, c.Termination.Date), c.Termination}
	if r.termination.Reason == vocabulary.NonPayment {
		r.Day-- // the instalment of that day is the one that was not paid
	}
	r.NoteReadings()
	r.AssumePaid()
	period, err := r.CoolingOff(func(period *product.CoolingOff, finding lang.Value) { r.explain(&period.Rule, finding) })
	if period != nil {
		err = r.coolOff(period)
	} else if err == nil {
		err = r.end()
	}
	if err != nil {
		return nil, err
	}
	if r.Result.Decision == "" {
		r.Result.Conclude(breakdown.Refund)
	}
	if !r.Desk().Foreign() || r.Result.Amount() == 0 {
		return r.Result, nil
	}
	r.Result.Assume("refund-rate", c.Product.Exchange.Premium.Clause, lang.T("The refund is converted at the rate at which the premium was paid",
		"Возврат пересчитан по курсу, по которому уплачена премия"))
	made := account.Payments
	if later := slices.IndexFunc(made, func(p casefile.Payment) bool { return p.Date > r.Day }); account.Assumed && later >= 0 {
		made = made[:max(later, 1)]
	}
	return r.Result, r.Desk().AsPaid(made)
}

// coolOff refunds a person who withdraws within a cooling-off period.
func (r request) coolOff(period *product.CoolingOff) error {
	r.Day = r.termination.Received
	if !r.Policy.Has("holder_type") {
		r.Result.Assume("holder-type", period.Clause, lang.T("The holder is taken to be a person, not a company", "Принято, что страхователь — физическое лицо"))
	}
	err := r.enterPaid(&period.Rule)
	if err == nil && r.Day > r.CoverStart() {
		r.keepElapsed(&period.Rule, r.Day)
	}
	r.due(period.ID, period.Due)
	return err
}

func (r request) end() error {
	if r.termination.Date > r.Policy.End+1 {
		return r.termination.Problem("date", problem.Conflict, lang.Say("the policy had already run out on {}; correct the date",
			"срок договора истёк ещё {}; исправьте дату", r.Policy.End))
	}
	ending, err := r.Ending()
	if ending != nil && ending.NotBeforeRequest && r.Day < r.termination.Received {
		r.Day = r.termination.Received // so what was paid and owing is judged on that day
		ending, err = r.Ending()
	}
	if err != nil {
		return err
	}
	if ending == nil {
		return r.termination.Problem("reason", problem.NoRule, lang.Say("this product has no rule for it; use one of: {}",
			"в правилах продукта такого основания нет; допустимы: {}", lexicon.ListOf(vocabulary.Withdrawal.Words(), slices.Sorted(slices.Values(r.Product.Reasons())))))
	}
	if err := r.calculate(ending); err != nil {
		return err
	}
	if r.termination.Expenses.Value > 0 && !slices.Contains(ending.Less, product.LessExpenses) {
		r.Result.Warn("expenses-unused", ending.Clause, lang.T("The stated expenses are not deducted on this ground", "Указанные расходы по этому основанию не вычитаются"))
	}
	r.warnOfLapse()
	if ending.Warning != nil {
		r.Result.Warn(ending.ID, ending.Warning.Clause, ending.Warning.Text)
	}
	if notice, t := ending.Notice, r.termination; notice != nil && t.Date < notice.Period.After(t.Received) {
		r.Result.Warn("short-notice", notice.Clause, lang.Say("Notice of {} is required; it came on {} for {}",
			"Предупредить нужно за {}; уведомление получено {}, прекращение с {}", notice.Period, t.Received, t.Date))
	}
	r.due(ending.ID, ending.Due)
	return nil
}

func (r request) warnOfLapse() {
	lapse := r.Product.Step(product.CheckLapse)
	if lapse == nil || r.termination.Reason == vocabulary.NonPayment {
		return
	}
	if missed, err := r.Account.Lapse(r.Day, lapse.Period, r.Calendar); missed != nil && err == nil {
		r.Result.Warn("already-lapsed", lapse.Clause, lang.Say("The instalment due on {} was missed, so the policy had lapsed before this; it is settled as a non-payment",
			"Взнос со сроком {} пропущен, то есть договор прекращён или изменён ещё раньше; расчёт ведётся по основанию «неуплата взноса»", missed.Due))
	}
}

func (r request) due(rule vocabulary.RuleID, due *product.RefundDue) {
	if due == nil || r.Result.Amount() == 0 {
		return
	}
	from := r.termination.Received
	if due.From == product.AtTermination {
		from = r.termination.Date
	}
	r.Deadline(breakdown.Deadline{
		Rule: rule, What: vocabulary.RefundDue, Clause: due.Clause, Text: lang.Say("The money is due within {} of {}", "Деньги возвращаются в срок {} с {}", due.Within, from),
	}, from, due.Within)
}
