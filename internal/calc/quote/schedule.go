package quote

import (
	"cmp"
	"slices"

	"polis/internal/calc/account"
	"polis/internal/model/breakdown"
	"polis/internal/model/casefile"
	"polis/internal/value/calendar"
	"polis/internal/value/feature"
	"polis/internal/value/lang"
)

// charge writes a bill into the result: the premium as concluded with its schedule, and then each extra.
func (o *offer) charge(bill *account.Bill) {
	o.add(bill.Charges)
	o.schedule(bill.Instalments)
	o.add(bill.Extras)
	for _, extra := range bill.Extras {
		o.Result.Schedule = append(o.Result.Schedule, breakdown.Instalment{Due: extra.Due, Amount: extra.Amount})
	}
	slices.SortStableFunc(o.Result.Schedule, func(a, b breakdown.Instalment) int { return cmp.Compare(a.Due, b.Due) })
	o.warnOfBill(bill)
	o.GuessRestoring()
}

func (o *offer) add(charges []account.Charge) {
	for _, charge := range charges {
		for _, step := range charge.Steps {
			o.Result.Add(step)
		}
	}
}

func (o *offer) warnOfBill(bill *account.Bill) {
	clause, concluded := o.Product.Premium.Clause, account.Total(bill.Charges)
	if stated := o.Policy.Premium.Or(concluded); stated != concluded && stated != concluded+account.Total(bill.Extras) {
		o.Result.Warn("stated-premium", clause, lang.Say("[[The policy states a premium of {}, but the rates give {}]]",
			"[[В договоре указана премия {}, а по тарифам выходит {}]]", stated, concluded))
	}
	if bill.Lowered {
		o.Result.Warn("lowered-sum", cmp.Or(o.Product.Premium.Extra, &o.Product.Premium.Rule).Clause,
			lang.T("No premium is returned for a lowered sum or tariff",
				"За уменьшение страховой суммы или тарифа премия не возвращается"))
	}
	for _, cover := range o.Policy.Covers {
		if last := cover.ChangeBy(calendar.Never); last != nil && last.From > bill.Charges[len(bill.Charges)-1].To {
			o.Result.Warn("later-sums", clause, lang.T("Later changes of the sums are not in this premium",
				"Последующие изменения страховых сумм в эту премию не входят"))
		}
	}
}

func (o *offer) schedule(instalments []casefile.Instalment) {
	revised, err := o.Revise(instalments)
	o.problems.Add(err)
	for _, step := range revised {
		o.Result.Add(step)
	}
	o.warnOfFirstDue(instalments[0].Due)
	for _, instalment := range instalments {
		o.Result.Schedule = append(o.Result.Schedule,
			breakdown.Instalment{Due: instalment.Due, Amount: instalment.Amount})
	}
	rule := &o.Product.Premium.Instalments
	payments := lang.Noun{One: "payment", Other: "payments", RuOne: "платёж", RuFew: "платежа", RuMany: "платежей"}
	o.Result.Add(breakdown.Step{
		Rule:     rule.ID,
		Clause:   rule.Clause,
		Text:     &rule.Text,
		Working:  payments.Count(len(instalments)),
		Explains: len(instalments) > 1,
	})
}

// warnOfFirstDue says when paying on the due date would not buy cover from the start.
func (o *offer) warnOfFirstDue(due calendar.Date) {
	policy, waits := o.Policy, o.Product.StepFor(feature.NextDayCover)
	switch {
	case account.ByMonths(o.Product, policy) && due < policy.Concluded && policy.Has("concluded"):
		o.Result.Warn("first-due", o.Product.ClauseOf(feature.PaidMonths), lang.Say(
			"A month is paid for in the month before, so cover from {} needs the first "+
				"instalment by {}; paid later, it buys the next month",
			"Месяц оплачивается в предыдущем месяце: для страхования с {} первый взнос нужен до {}, "+
				"а уплаченный позже относится к следующему месяцу",
			policy.Start,
			due,
		))
	case waits != nil && due >= policy.Start && o.AppliesToPolicy(&waits.Rule):
		o.Result.Warn("first-due", waits.Clause, lang.Say(
			"Cover starts the day after the first instalment is paid; "+
				"for cover from {} it must be paid before that day",
			"Страхование начинается на следующий день после уплаты первого взноса; "+
				"чтобы оно действовало с {}, взнос нужно уплатить раньше этого дня",
			policy.Start,
		))
	}
}
