package paper

import (
	"cmp"
	"slices"

	"polis/internal/model/breakdown"
	"polis/internal/model/vocabulary"
	"polis/internal/output/page"
	"polis/internal/output/safetext"
	"polis/internal/output/view"
	"polis/internal/value/lang"
)

// calculation words the paper that shows all of a result: an act, a quote, a refund, a statement, a conversion or
// interest.
func (s subject) calculation() {
	pays := s.r.Command == vocabulary.Settle || s.r.Command == vocabulary.Refund
	var approval []string
	if pays {
		approval = []string{
			s.Pick("APPROVED", "УТВЕРЖДАЮ"), safetext.Clean(s.act.ApproverPosition),
			"______________ / " + cmp.Or(safetext.Clean(s.act.Approver), "__________________"), s.blankDate(),
		}
	}
	s.head(s.sender, approval)
	s.entitle(s.actTitle())
	s.openPoints()
	s.particulars(s.Pick("Policy", "Договор страхования"), s.act.Policy)
	s.particulars(s.occasion(), slices.Concat(s.act.Event, s.denied()))
	s.reasoning()
	if pays {
		s.payees()
	}
	s.say(page.Prose, cleaned(s.act.Remarks)...)
	if s.r.Command != vocabulary.Interest {
		s.appendix(s.Sections(s.r)...)
	}
	if !s.isForFile && (len(s.r.Refusals) > 0 || s.r.EndedBefore || s.isNilRefund()) {
		s.appeal()
	}
	s.sign(s.author(s.Pick("Prepared by", "Расчёт составил")))
}

// reasoning leads from the particulars to the outcome.
func (s subject) reasoning() {
	heading := s.Pick("Decision", "Решение")
	switch {
	case s.r.Statement != nil:
		s.sections(s.Statement(s.r)...)
		return
	case s.r.Command == vocabulary.Interest:
		s.sections(s.Sections(s.r)...)
		heading = s.Pick("Total", "Итого")
	case s.r.Decision == breakdown.Deny:
		s.denialGrounds()
	default:
		s.steps()
		s.notPaid()
		s.sections(s.Reasons(s.r))
	}
	s.say(page.Heading, heading)
	s.decide()
}

// steps shows the calculation. A refund of nothing also says why in words, and shows no table if it has no figures.
func (s subject) steps() {
	hasFigures := slices.ContainsFunc(s.r.Steps(), func(step breakdown.Step) bool { return step.Change != 0 })
	if hasFigures || !s.isNilRefund() {
		s.sections(view.Section{
			Title: s.Of(lang.Say("Calculation, {}", "Расчёт, {}", s.r.Currency)), Grid: s.Steps(s.r),
		})
	}
	if s.r.Command == vocabulary.Settle {
		s.chart()
	}
	if s.isNilRefund() {
		s.whyNoRefund(hasFigures)
	}
}

func (s subject) actTitle() string {
	switch r := s.r; {
	case r.Decision == breakdown.Deny:
		return s.Pick("Act of refusal to pay", "Акт об отказе в страховой выплате")
	case r.Decision == breakdown.Decline:
		return s.Pick("Refusal to insure", "Отказ в заключении договора страхования")
	case r.Command == vocabulary.Settle:
		return s.Pick("Settlement act", "Страховой акт")
	case r.Command == vocabulary.Quote:
		return s.Pick("Quote", "Расчёт страховой премии")
	case r.Command == vocabulary.Refund:
		return s.Pick("Refund calculation", "Расчёт возврата при прекращении договора")
	case r.Statement != nil:
		return s.Of(
			lang.Say("Statement of the policy as of {}", "Выписка по договору страхования на {}", r.Statement.AsOf),
		)
	case r.Command == vocabulary.Interest:
		return s.Pick("Interest on money paid late", "Расчёт процентов за пользование чужими денежными средствами")
	}
	return s.Pick("Currency conversion", "Пересчёт валюты")
}

// comparison words the options of one case, side by side. No one of them is approved.
func (s subject) comparison(variants []breakdown.Variant) {
	title := s.Pick("Quote: options compared", "Расчёт страховой премии по вариантам")
	if s.r.Command == vocabulary.Settle {
		title = s.Pick("Payout: options compared", "Расчёт страховой выплаты по вариантам")
	}
	s.head(s.sender, nil)
	s.entitle(title)
	// What differs between the options is in the table, so the particulars keep only what they share.
	shared := func(of func(*breakdown.Act) []breakdown.Particular) []breakdown.Particular {
		return slices.DeleteFunc(slices.Clone(of(s.act)), func(own breakdown.Particular) bool {
			same := func(other breakdown.Particular) bool {
				return other.Label == own.Label && s.Of(other.Value) == s.Of(own.Value)
			}
			return slices.ContainsFunc(variants,
				func(v breakdown.Variant) bool { return !slices.ContainsFunc(of(v.Result.Act), same) })
		})
	}
	s.particulars(s.Pick("Policy", "Договор страхования"),
		shared(func(a *breakdown.Act) []breakdown.Particular { return a.Policy }))
	s.particulars(s.occasion(), shared(func(a *breakdown.Act) []breakdown.Particular { return a.Event }))
	for _, grid := range s.Comparison(variants) {
		s.sections(view.Section{Title: s.Pick("Options", "Варианты"), Grid: grid})
	}
	s.say(page.Prose, cleaned(s.act.Remarks)...)
	s.appendix(s.ComparedNotes(variants)...)
	s.sign(s.author(s.Pick("Prepared by", "Расчёт составил")))
}
