package paper

import (
	"cmp"

	"polis/internal/model/breakdown"
	"polis/internal/model/vocabulary"
	"polis/internal/output/page"
	"polis/internal/output/view"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// decide gives the outcome, with its amount in words.
func (s subject) decide() {
	s.say(page.Verdict, s.verdict())
	if s.r.Amount() > 0 {
		s.say(page.Prose, "("+s.r.Amount().InWords(s.r.Currency, s.Lang)+")")
	}
	if s.r.Amount() > 0 && s.r.Exchange != nil {
		s.say(page.Prose, "("+s.r.Roubles().InWords(money.Rouble, s.Lang)+")")
	}
}

func (s subject) verdict() string {
	switch amount := s.Amount(s.r); s.r.Decision {
	case breakdown.Deny:
		return s.Pick("Payment is refused on the grounds given here.",
			"В страховой выплате отказано по изложенным в этом документе основаниям.")
	case breakdown.Decline:
		return s.Pick("The policy cannot be written, on the grounds above.",
			"Договор не может быть заключён по указанным основаниям.")
	case breakdown.Refer:
		verdict := s.Pick("An underwriter must agree to the policy, on the grounds above.",
			"Договор требует согласования андеррайтера по указанным основаниям.")
		if s.r.IsUnpriced() {
			return verdict
		}
		return verdict + s.Pick(" Premium, if agreed: ", " Премия в случае согласования: ") + amount
	case breakdown.Offer:
		if s.act.IsForAYear {
			return s.Pick("Premium for a year: ", "Страховая премия за год: ") + amount
		}
		return s.Pick("Premium: ", "Страховая премия: ") + amount
	case breakdown.PaidUp:
		return s.Pick("The policy goes on as paid-up; nothing is returned.",
			"Договор переводится в оплаченный, возврат не производится.")
	case breakdown.Accrued:
		return s.Pick("Interest: ", "Сумма процентов: ") + amount
	case breakdown.Converted:
		return amount
	default:
		return s.Of(s.owing()) + amount
	}
}

// owing returns the words before the amount of a claim or a refund.
func (s subject) owing() lang.Value {
	isRefund, isPaid := s.r.Command == vocabulary.Refund, s.act.PaidBefore != 0 && s.r.Amount() > 0
	switch {
	case s.isNilRefund():
		return lang.T("Nothing is returned. To be returned: ", "Возврат не производится. К возврату: ")
	case isRefund && isPaid:
		return lang.Say("Returned on {}: ", "Возвращено {}: ", s.act.PaidBefore)
	case isRefund:
		return lang.T("To be returned: ", "К возврату: ")
	case s.r.EndedBefore:
		return lang.T("Earlier payouts had ended the policy. To be paid: ",
			"Договор прекращён прежними выплатами. К выплате: ")
	case isPaid:
		return lang.Say("The event is insured. Paid on {}: ", "Событие признано страховым случаем. Выплачено {}: ",
			s.act.PaidBefore)
	case s.r.Event.Paid > 0:
		return lang.T("The event is insured. Left to pay: ", "Событие признано страховым случаем. К доплате: ")
	case s.r.Decision == breakdown.Pay:
		return lang.T("The event is insured. To be paid: ", "Событие признано страховым случаем. К выплате: ")
	}
	return lang.T("The event is insured, but nothing is left to pay: ",
		"Событие признано страховым случаем, но сумма выплаты равна ")
}

func (s subject) isNilRefund() bool {
	return s.r.Command == vocabulary.Refund && s.r.Decision == breakdown.Nil
}

// payees lists the result's own, or else the one whom the case names.
func (s subject) payees() {
	payees := s.r.Payees
	if s.r.Amount() == 0 {
		return
	}
	if len(payees) == 0 {
		name := lang.Raw(cmp.Or(s.act.Payee, blankLine))
		payees = []breakdown.Payee{{Name: name, Amount: s.r.Amount(), Roubles: s.r.Roubles(), Bank: s.act.Bank}}
	}
	var lines []view.Pair
	isAlone := len(payees) == 1 && payees[0].Working == nil
	if isAlone {
		lines = []view.Pair{{First: s.Pick("Payee", "Получатель"), Second: s.Of(payees[0].Name)}}
	} else {
		table := s.Payees(s.r, payees)
		s.sections(view.Section{Title: table.Title, Grid: table.Grid})
	}
	for _, payee := range payees {
		var details lang.Value = lang.Raw(blankLine) // for the act's reader to fill in before paying
		if payee.Bank != nil {
			details = payee.Bank
		} else if s.isLetter || payee.Amount == 0 || s.act.PaidBefore != 0 {
			continue
		}
		if !isAlone {
			details = lang.Formula("{}: {}", payee.Name, details)
		}
		lines = append(lines, view.Pair{First: s.Pick("Bank details", "Реквизиты"), Second: s.Of(details)})
	}
	s.list("", lines)
}
