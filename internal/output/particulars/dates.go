package particulars

import (
	"slices"

	"polis/internal/model/breakdown"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/lang"
)

// checkDates warns where a paper's own day does not fit those of the claim.
func checkDates(p *product.Product, loss *casefile.Loss, result *breakdown.Result) {
	day := result.Act.Date
	if day == 0 {
		return
	}
	warn := func(code vocabulary.RuleID, text lang.Value) {
		result.Warn(code, lang.Clause{}, lang.Formula("[[{}]]", text))
	}
	if result.Late != nil && day < result.Late.Until {
		warn("act-date", lang.Say("The act is dated {}, but counts delay through {}; check act.date",
			"Акт датирован {}, а просрочка в нём посчитана по {}; проверьте act.date", day, result.Late.Until))
	}
	at := slices.IndexFunc(result.Deadlines, func(d breakdown.Deadline) bool { return d.What == vocabulary.PaymentDue })
	if at < 0 {
		return
	}
	due := result.Deadlines[at]
	runsFromDecision := slices.ContainsFunc(p.Deadlines,
		func(rule product.Deadline) bool { return rule.ID == due.Rule && rule.From == product.AtDecision })
	switch {
	case runsFromDecision && loss.Decided == 0:
		// It is counted from the last day allowed for a decision, which a dated paper may well come before.
		result.Deadlines = slices.Delete(result.Deadlines, at, at+1)
		warn(
			"act-undecided",
			lang.T("The time to pay runs from the decision; give loss.decided to have it on the paper",
				"Срок выплаты идёт со дня решения; чтобы он попал в документ, укажите в убытке «дата решения»"),
		)
	case due.Date < day && result.Late == nil && loss.Paid == 0:
		warn("act-late", lang.Say("The money was due by {}, before the paper's day; --as-of prices the delay",
			"Срок выплаты истёк {}, раньше даты документа; просрочку рассчитает --as-of", due.Date))
	}
}
