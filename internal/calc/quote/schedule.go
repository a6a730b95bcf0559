package quote

import (
	"slices"

	"polis/internal/calc/billing"
	"polis/internal/model/breakdown"
	"polis/internal/value/calendar"
	"polis/internal/value/feature"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

func (o *offer) schedule() {
	policy, premium := o.Policy, o.Result.Amount()
	if policy.Premium.Or(premium) != premium {
		o.Result.Warn("stated-premium", o.Product.Premium.Clause,
			lang.Say("[[The policy states a premium of {}, but the rates give {}]]",
				"[[В договоре указана премия {}, а по тарифам выходит {}]]", policy.Premium.Value, premium))
	}
	instalments := slices.Clone(policy.Instalments)
	if len(instalments) == 0 {
		instalments = billing.Spread(o.Product, policy, premium)
	} else {
		// The policy's own dates and proportions, on the premium as quoted.
		weights := make([]money.Amount, len(instalments))
		for i, instalment := range instalments {
			weights[i] = instalment.Amount
		}
		for i, amount := range money.Split(premium, weights) {
			instalments[i].Amount = amount
		}
	}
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
	case billing.ByMonths(o.Product, policy) && due < policy.Concluded && policy.Has("concluded"):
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
