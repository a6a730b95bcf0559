package refund

import (
	"cmp"
	"slices"

	"polis/internal/model/breakdown"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/lang"
)

func (r *request) advise(rule *product.Ending) {
	stated := r.Termination
	byFormula := rule.Amount != nil && slices.Contains(rule.Amount.Names(), product.Expenses)
	if stated.Expenses.Value > 0 && !slices.Contains(rule.Less, product.LessExpenses) && !byFormula {
		r.Result.Warn("expenses-unused", rule.Clause,
			lang.T("[[The insurer's expenses are not deducted on this ground]]",
				"[[Расходы страховщика по этому основанию не вычитаются]]"))
	}
	if len(r.Case.Losses) > 0 && r.Result.Amount() > 0 {
		r.Result.Warn("loss-not-deducted", rule.Clause,
			lang.T("[[The file has a loss; what is owed on it counts here only if it is listed under policy.payouts]]",
				"[[В файле есть убыток; выплата по нему учитывается здесь, только если указана в policy.payouts]]"))
	}
	if rule.Warning != nil {
		r.Result.Warn(rule.ID, rule.Warning.Clause, rule.Warning.Text)
	}
	switch notice := rule.Notice; {
	case notice == nil:
	case !stated.Has("date"):
		r.Result.Assume("notice-period", notice.Clause,
			lang.Say("The policy ends when the notice of {} runs out, on {}",
				"Договор прекращается по истечении срока предупреждения ({}), с {}", notice.Period, r.ending.Date))
	case stated.Date < notice.Period.After(stated.Received):
		r.Result.Warn("short-notice", notice.Clause, lang.Say("Notice of {} is required; it came on {} for {}",
			"Предупредить нужно за {}; уведомление получено {}, прекращение с {}", notice.Period, stated.Received,
			stated.Date))
	}
}

func (r *request) due(rule vocabulary.RuleID, due *product.RefundDue) {
	if due == nil || r.Result.Amount() == 0 {
		return
	}
	stated, from := r.Termination, r.Termination.Received
	if due.From == product.AtTermination {
		from = cmp.Or(r.ending.Date, stated.Date)
	} else if stated.Reason == vocabulary.NonPayment && !stated.Has("received") {
		// The date of a non-payment is the missed instalment's, which says nothing of when money was asked for.
		r.Result.Warn("no-request-date", due.Clause, lang.Say(
			"The money is due within {} of the request for it[[; add termination.received to get the date]]",
			"Деньги выплачиваются в срок {} со дня получения заявления[[; "+
				"чтобы получить дату, укажите termination.received]]",
			due.Within,
		))
		r.Result.Deadlines = []breakdown.Deadline{} // scripts find the list, with no date guessed for it
		return
	}
	text := lang.Say("The money is due within {} of {}", "Срок возврата — {} с {}", due.Within, from)
	if _, known := r.Deadline(
		breakdown.Deadline{Rule: rule, What: vocabulary.RefundDue, Clause: due.Clause, Text: text},
		from,
		due.Within,
	); known {
		r.deadline = &r.Result.Deadlines[len(r.Result.Deadlines)-1]
	}
}
