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
	"polis/internal/value/money"
)

// letter words what the client gets. What a delay costs the company is never in it.
func (s subject) letter() {
	to := &s.act.Letter
	s.HidesProvenance = true
	s.head(s.sender, []string{
		s.Pick("To: ", "Кому: ") + cmp.Or(safetext.Clean(to.Addressee), blankLine),
		s.Pick("Address: ", "Адрес: ") + cmp.Or(safetext.Clean(to.Address), blankLine),
	})
	s.entitle(s.letterTitle())
	s.openPoints()
	s.say(page.Prose, s.Of(to.Greeting), s.Of(to.Answers))
	s.say(page.Heading, s.Pick("Decision", "Решение"))
	s.decide()
	s.list("", slices.Concat(s.account(), s.paymentDay()))
	s.payees()
	s.particulars(s.Pick("Particulars", "Сведения по делу"), slices.Concat(s.act.Event, s.act.Terms, s.denied()))
	if s.r.Decision == breakdown.Deny {
		s.denialGrounds()
	} else {
		s.steps()
		s.notPaid()
	}
	s.appendix(s.PaidUp(s.r), s.Rates(s.r))
	s.say(page.Prose, cleaned(s.act.Remarks)...)
	s.appeal()
	signatories := []view.Pair{{
		First:  cmp.Or(safetext.Clean(s.act.ApproverPosition), s.Pick("For the insurer", "От страховщика")),
		Second: safetext.Clean(s.act.Approver),
	}}
	if s.act.Author != "" {
		signatories = append(signatories, s.author(s.Pick("Prepared by", "Исполнитель")))
	}
	s.sign(signatories...)
}

func (s subject) letterTitle() string {
	switch r := s.r; {
	case r.Decision == breakdown.Deny:
		return s.Pick("Reasoned refusal to pay", "Мотивированный отказ в страховой выплате")
	case r.Command == vocabulary.Refund:
		return s.Pick("Settlement on ending the policy", "Уведомление о расчёте при прекращении договора")
	case r.Amount() == 0:
		return s.Pick("Decision on your claim", "Уведомление о решении по заявлению")
	case len(r.Refusals)+len(r.Lowered) > 0:
		return s.Pick("Notice of payment and of refusal in part", "Уведомление о страховой выплате и частичном отказе")
	}
	return s.Pick("Notice of payment", "Уведомление о страховой выплате")
}

// account sets what was demanded, if the case says, against what is accepted and what has been paid.
func (s subject) account() (lines []view.Pair) {
	add := func(en, ru string, amount money.Amount) {
		lines = append(lines, view.Pair{First: s.Pick(en, ru), Second: s.Of(amount.In(s.r.Currency))})
	}
	demanded, event := s.r.Demanded, s.r.Event
	if demanded != nil {
		add("Demanded", "Заявлено", *demanded)
	}
	if demanded != nil || event.Paid > 0 && s.r.Decision != breakdown.Deny {
		add("Accepted for payment", "Признано к выплате", event.Amount)
	}
	if demanded != nil && *demanded > event.Amount {
		add("Not paid", "Не возмещается", *demanded-event.Amount)
	}
	if event.Paid > 0 {
		add("Already paid", "Ранее выплачено", event.Paid)
	}
	return lines
}

// paymentDay tells the client when the money is due, unless that day has passed.
func (s subject) paymentDay() (lines []view.Pair) {
	for _, due := range s.r.Deadlines {
		isPayment := due.What == vocabulary.PaymentDue || due.What == vocabulary.RefundDue
		if isPayment && s.r.Amount() > 0 && s.r.Late == nil && due.Date >= s.act.Date && s.act.PaidBefore == 0 {
			lines = append(lines, view.Pair{
				First:  s.Pick("When it is due", "Срок выплаты"),
				Second: s.Of(lang.Say("by {}{}", "не позднее {}{}", due.Date, due.Clause.Bracketed())),
			})
		}
	}
	return lines
}
