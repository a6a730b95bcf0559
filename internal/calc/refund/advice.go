package refund

import (
	"cmp"
	"slices"

	"polis/internal/model/breakdown"
	"polis/internal/model/casefile"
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
	r.warnOf(rule)
	r.guessLoanRepaid()
	r.GuessUnpaidExtra()
	r.Ask(r.CoverLines())
	switch notice := rule.Notice; {
	case notice == nil:
	case !stated.Has("date"):
		r.Result.Assume("notice-period", notice.Clause,
			lang.Say("The policy ends when the notice of {} runs out, on {}",
				"Договор прекращается по истечении срока предупреждения ({}), с {}", notice.Period, r.ending.Date))
	case stated.Date < notice.Period.After(stated.Received):
		r.Result.Warn("short-notice", notice.Clause, lang.Say("Notice of {} is required; {}, to end from {}",
			"Предупредить нужно за {}; {}, прекращение с {}", notice.Period, stated.Receipt(),
			stated.Date))
	}
}

func (r *request) warnOf(rule *product.Ending) {
	if rule.Warning != nil {
		r.Result.Warn(rule.ID, rule.Warning.Clause, rule.Warning.Text)
	}
}

// guessLoanRepaid offers another reason for a withdrawal that gives nothing, on a policy that secures a loan.
func (r *request) guessLoanRepaid() {
	isLender := func(b casefile.Beneficiary) bool { return b.UpTo.Set }
	if r.Termination.Reason != vocabulary.Withdrawal || r.Result.Amount() > 0 ||
		!slices.ContainsFunc(r.Policy.Beneficiaries, isLender) {
		return
	}
	repaid, _ := r.Timeline.EndingBy(vocabulary.LoanRepaid, r.Termination.Date) // a guess never stops a calculation
	if repaid.Rule == nil {
		return
	}
	reason := r.Product.Words(vocabulary.Reasons).Spelling(string(vocabulary.LoanRepaid))
	r.Result.Guess(breakdown.Guess{
		Code: "loan-repaid", Warning: "loan-repaid", Clause: repaid.Rule.Clause,
		Text: lang.T("The policy names a lender. Was the loan repaid early?",
			"В договоре назван кредитор. Кредит погашен досрочно?"),
		Taken:  breakdown.Meaning{Value: string(vocabulary.Withdrawal)},
		Others: []breakdown.Meaning{breakdown.By(r.Termination.Set("reason", reason))},
	})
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
