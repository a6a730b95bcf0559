// Package particulars gathers what a paper states about the policy and the event, beside the calculation.
package particulars

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"polis/internal/calc/account"
	"polis/internal/calc/claim"
	"polis/internal/calc/delay"
	"polis/internal/calc/worksheet"
	"polis/internal/input/decode"
	"polis/internal/model/breakdown"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// lines gathers the labelled lines of an act, leaving out what the file does not give.
type lines []breakdown.Particular

func (ps *lines) add(en, ru string, value lang.Value) {
	*ps = append(*ps, breakdown.Particular{Label: lang.T(en, ru), Value: value})
}

func (ps *lines) text(en, ru, text string) {
	if text != "" {
		ps.add(en, ru, lang.Raw(text))
	}
}

func (ps *lines) date(en, ru string, date calendar.Date) {
	if date != 0 {
		ps.add(en, ru, date)
	}
}

// blank is left to be filled in by hand.
const blank = "______________________________"

// Describe gives each result what its printed document states about the policy and the event. ledger may be nil.
func Describe(references worksheet.References, c *casefile.Case, ledger *product.Ledger, results []*breakdown.Result) {
	var paidAbove money.Amount
	for i, result := range results {
		w := worksheet.New(references, c, vocabulary.Quote,
			cmp.Or(result.LossDate, c.Policy.Start))
		act := actOf(c)
		if act.Number != "" && len(results) > 1 {
			act.Number += "/" + strconv.Itoa(i+1)
		}
		result.Act = act
		policy := describePolicy(w)
		switch result.Command {
		case vocabulary.Settle:
			policy.earlierPayouts(&c.Policy, paidAbove)
			describeClaim(w, ledger, &c.Losses[i], result)
		case vocabulary.Refund:
			policy.earlierPayouts(&c.Policy, paidAbove)
			describeRefund(w, act)
		case vocabulary.Quote:
			act.IsForAYear = account.PerYear(c.Product, &c.Policy)
		}
		act.Policy = policy
		paidAbove += result.Amount()
	}
}

// actOf returns what the case's own act says.
func actOf(c *casefile.Case) *breakdown.Act {
	company := &c.Act.Insurer
	reach := slices.DeleteFunc([]string{company.Phone, company.Email, company.Site},
		func(way string) bool { return way == "" })
	return &breakdown.Act{
		Number:           cmp.Or(c.Act.Number, c.ID),
		Date:             c.Act.Date,
		Insurer:          company.Name,
		Contacts:         linesOf(company.Address, strings.Join(reach, ", "), company.Contacts),
		Payee:            cmp.Or(c.Act.Payee, c.Policy.Holder),
		Bank:             c.Act.Bank,
		Approver:         c.Act.Approver,
		ApproverPosition: c.Act.ApproverPosition,
		Author:           c.Act.Author,
		AuthorPosition:   c.Act.AuthorPosition,
		Remarks:          linesOf(c.Act.Note),
	}
}

// linesOf returns the lines of some texts that are not blank.
func linesOf(texts ...string) (filled []string) {
	for line := range strings.Lines(strings.Join(texts, "\n")) {
		if trimmed := strings.TrimSpace(line); trimmed != "" {
			filled = append(filled, trimmed)
		}
	}
	return filled
}

func describeClaim(w *worksheet.Worksheet, ledger *product.Ledger, loss *casefile.Loss, result *breakdown.Result) {
	act := result.Act
	act.Date = cmp.Or(act.Date, loss.Decided)
	checkDates(w.Product, loss, result)
	act.Event, act.Terms = describeLoss(w.Case, loss), termsUsed(w, result)
	if loss.Paid < act.Date {
		act.PaidBefore = loss.Paid
	}
	act.DocumentsIn = loss.DocumentsComplete != 0
	if len(loss.Benefits) > 0 {
		act.Payee = w.Case.LifePayee()
	}
	act.Letter = letterTo(w.Case, claimant(w.Case, loss, act))
	act.Letter.Answers = claimAnswered(w.Case, loss)
	describeGrounds(w, ledger, result)
	latest := max(loss.Date, loss.Notified, loss.Claimed, loss.DocumentsComplete, loss.Paid, w.Case.AsOf)
	act.Appeal = waysToAppeal(w, sectionsClaimed(loss), cmp.Or(act.Date, latest))
}

func describeRefund(w *worksheet.Worksheet, act *breakdown.Act) {
	c, t := w.Case, w.Case.Termination
	var event lines
	event.add("Ground", "Основание", product.Name(c.Product, t.Reason))
	// Each of these two days stands in for the other when it is left out.
	if t.Has("date") {
		event.date("From", "С какой даты", t.Date)
	}
	if t.Has("received") {
		event.date("Request received", "Заявление получено", t.Received)
	}
	act.Event = event
	if t.Paid < act.Date {
		act.PaidBefore = t.Paid
	}
	if t.Reason == vocabulary.Death {
		act.Payee = c.Act.Payee
	}
	act.Letter = letterTo(c, cmp.Or(c.Act.Addressee, act.Payee))
	act.Letter.Answers = lang.Say("We have worked out what is due on ending the policy early. {}",
		"Мы рассчитали, какая сумма причитается при досрочном прекращении договора. {}", policyNamed(c))
	act.Appeal = waysToAppeal(w, claim.Lines{{}}, cmp.Or(act.Date, max(t.Date, t.Received, t.Paid, c.AsOf)))
}

func describePolicy(w *worksheet.Worksheet) (ps lines) {
	p, policy := w.Product, w.Policy
	ps.add("Rulebook", "Правила", p.Title)
	ps.text("Policy number", "Номер полиса", cmp.Or(policy.Number, blank))
	ps.text("Holder", "Страхователь", cmp.Or(policy.Holder, blank))
	ps.text("Insured person", "Застрахованный", policy.Insured.Name)
	ps.text("Address", "Адрес", policy.Address)
	ps.date("Insured person's birth date", "Дата рождения застрахованного", policy.Insured.Born)
	if policy.Plan != "" {
		ps.add("Plan", "Вариант", product.Name(p, policy.Plan))
	}
	if policy.Has("concluded") {
		ps.date("Concluded", "Дата заключения", policy.Concluded)
	}
	ps.add("Term", "Срок страхования", termOf(policy))
	if policy.Premium.Set && account.PerYear(p, policy) {
		ps.add("Premium for a year", "Премия за год", policy.Premium.Value.In(policy.Currency))
	} else if policy.Premium.Set {
		ps.add("Premium", "Страховая премия", policy.Premium.Value.In(policy.Currency))
	}
	_ = w.Insure() // a derived sum that cannot be had is left out
	for i := range w.Covers {
		ps.cover(&w.Covers[i], policy.Currency)
	}
	for _, stated := range policy.Facts {
		ps.add("Terms", "Условия", describeFact(p, stated))
	}
	for _, owner := range policy.Owners {
		if owner.Share.Set {
			ps.add("Owners", "Собственники", lang.Formula("{}, {}", lang.Raw(owner.Name), owner.Share.Value))
		}
	}
	ps.deductible(policy)
	return ps
}

// termsUsed returns the sums of the covers that something is taken off, and the deductible.
func termsUsed(w *worksheet.Worksheet, result *breakdown.Result) (ps lines) {
	if !slices.ContainsFunc(result.Steps(), func(step breakdown.Step) bool { return step.Change < 0 }) {
		return nil
	}
	for i := range w.Covers {
		isOn := func(step breakdown.Step) bool { return step.Cover == w.Covers[i].ID }
		if slices.ContainsFunc(result.Steps(), isOn) {
			ps.cover(&w.Covers[i], w.Policy.Currency)
		}
	}
	ps.deductible(w.Policy)
	return ps
}

func (ps *lines) cover(insured *claim.Insured, currency money.Currency) {
	if insured.Sum.Value > 0 {
		ps.add("Sum insured", "Страховая сумма", describeCover(insured, currency))
	}
	if insured.Limit.Set {
		ps.add("Limit for one event", "Лимит на один случай", insured.Limit.Value.In(currency))
	}
}

func (ps *lines) deductible(policy *casefile.Policy) {
	if policy.Deductible != nil {
		ps.add("Deductible", "Франшиза", describeDeductible(policy.Deductible, policy.Currency))
	}
}

// termOf leaves out an end that is only assumed.
func termOf(policy *casefile.Policy) lang.Value {
	if !policy.Has("end") {
		return lang.Say("from {}", "с {}", policy.Start)
	}
	return lang.Say("from {} to {}", "с {} по {}", policy.Start, policy.End)
}

func describeCover(insured *claim.Insured, currency money.Currency) lang.Value {
	text := lang.Formula("{}: {}", insured.Name(), insured.Sum.Value.In(currency))
	if insured.Value.Set {
		text = lang.Say("{}, value {}", "{}, стоимость {}", text, insured.Value.Value.In(currency))
	}
	if insured.Deductible != nil {
		text = lang.Say("{}, deductible {}", "{}, франшиза {}", text, describeDeductible(insured.Deductible, currency))
	}
	return text
}

func describeDeductible(d *casefile.Deductible, currency money.Currency) lang.Value {
	var size lang.Value = d.Size.Amount.In(currency)
	if d.Of == vocabulary.OfPayout {
		size = lang.Say("{} of the payout", "{} от выплаты", d.Size.Percent.Value)
	} else if d.Size.Percent.Set {
		size = d.Size.Percent.Value // of a sum or of a limit, as the calculation shows
	}
	if d.Kind == "" {
		return size
	}
	return lang.Formula("{}, {}", size, d.Kind.Words().Text(string(d.Kind)))
}

// earlierPayouts lists them. A case that gives none does not say that there were none.
func (ps *lines) earlierPayouts(policy *casefile.Policy, paidAbove money.Amount) {
	add := func(value lang.Value) { ps.add("Earlier payouts", "Прежние выплаты", value) }
	for _, payout := range policy.Payouts {
		text := lang.Formula("{}: {}", policy.Covers[payout.On].Name(), payout.Amount.In(policy.Currency))
		if payout.LossDate != 0 {
			text = lang.Say("{}, for the loss of {}", "{}, по событию от {}", text, payout.LossDate)
		}
		add(text)
	}
	if paidAbove > 0 {
		add(lang.Say("{}, under the acts before this one", "{}, по предыдущим актам", paidAbove.In(policy.Currency)))
	}
}

func describeLoss(c *casefile.Case, loss *casefile.Loss) (ps lines) {
	if c.Act.Number != "" {
		ps.text("Case", "Дело", c.ID)
	}
	ps.date("Date of the loss", "Дата события", loss.Date)
	ps.add("Peril", "Риск", product.Name(c.Product, loss.Peril))
	ps.text("Description", "Обстоятельства", loss.Description)
	for _, stated := range loss.Facts {
		if !c.Product.Fact(stated.Key).Death && !onlyPoints(c.Product, vocabulary.RuleID(stated.Key)) {
			ps.add("Established", "Установлено", describeFact(c.Product, stated))
		}
	}
	if len(loss.Benefits) > 0 && c.Death.ByLoss == nil {
		ps.date("The insured person died on", "Дата смерти застрахованного", c.Death.Day)
	}
	for i := range loss.Benefits {
		ps.add("Claimed", "Заявлено", describeBenefit(c, &loss.Benefits[i]))
	}
	ps.date("Discovered", "Обнаружено", loss.Discovered)
	ps.date("Notice received", "Уведомление получено", loss.Notified)
	ps.date("Claim received", "Заявление получено", loss.Claimed)
	ps.date("Last document received", "Все документы получены", loss.DocumentsComplete)
	return ps
}

func describeBenefit(c *casefile.Case, benefit *casefile.Benefit) lang.Value {
	text := c.Policy.Covers[benefit.On].Name()
	switch {
	case benefit.Group != "":
		text = lang.Formula("{}, {}", text, c.Product.GradeName(benefit.Group))
	case benefit.Percent.Set:
		text = lang.Formula("{}, {}", text, benefit.Percent.Value)
	case benefit.Days.Set:
		text = lang.Formula("{}, {}", text, calendar.Days.Noun().Count(benefit.Days.Value))
	}
	if benefit.Date != 0 {
		text = lang.Formula("{}, {}", text, benefit.Date)
	}
	return text
}

func describeFact(p *product.Product, stated decode.Pair[vocabulary.Fact, casefile.Stated]) lang.Value {
	fact := p.Fact(stated.Key)
	if fact.Type == product.YesNo && stated.Value.Choice == product.Yes {
		return fact.Text
	}
	return lang.Formula("{}: {}", fact.Text, fact.Show(stated.Value.FactValue))
}

// Parties is who owes a debt to whom, and in what case. What is not given is left to be filled in by hand.
type Parties struct{ Debtor, Creditor, Case string }

// OfDebt returns what a calculation of interest states about its debt.
func OfDebt(debt delay.Plain, parties Parties) *breakdown.Act {
	var ps lines
	ps.text("Debtor", "Должник", cmp.Or(parties.Debtor, blank))
	ps.text("Creditor", "Кредитор", cmp.Or(parties.Creditor, blank))
	ps.text("Case or contract", "Дело или договор", cmp.Or(parties.Case, blank))
	ps.add("Debt", "Сумма долга", debt.Debt.In(money.Rouble))
	ps.add("Delay", "Период просрочки",
		lang.Say("{} to {}, both days included", "с {} по {} включительно", debt.From, debt.To))
	left := debt.Debt
	for _, payment := range debt.Payments {
		left -= payment.Amount
		ps.add("Paid", "Оплачено", lang.Formula("{}: {}", payment.Date, payment.Amount.In(money.Rouble)))
	}
	if left != debt.Debt {
		ps.add("Debt left", "Остаток долга", left.In(money.Rouble))
	}
	return &breakdown.Act{Event: ps}
}
