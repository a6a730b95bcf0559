package exchange

import (
	"polis/internal/input/document"
	"polis/internal/model/breakdown"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/problem"
)

var officialRate = product.Rule{
	ID: "official-rate", Clause: lang.Clause{En: "official rate", Ru: "курс ЦБ РФ"},
	Text: lang.T("In roubles at the Bank of Russia's rate", "В рублях по курсу Банка России"),
}

func (v Converter) enter(amount money.Amount, clause lang.Clause) {
	v.Result.Decision = breakdown.Converted
	v.Result.Add(breakdown.Step{
		Rule:     "amount",
		Clause:   clause,
		Text:     lang.T("Amount to convert", "Сумма к пересчёту"),
		Change:   amount,
		Explains: true,
	})
}

// Official converts an amount of the result's currency at the plain rate, through the rouble.
func (v Converter) Official(amount money.Amount, day calendar.Date, to money.Currency) error {
	v.enter(amount, officialRate.Clause)
	from, err := v.On(day, "", document.At{}, "")
	if err != nil {
		return err
	}
	from.What = lang.Raw(from.Currency)
	v.convert(&officialRate, from, from)
	if to == money.Rouble {
		return nil
	}
	target, err := v.lookup(to, day, lang.Raw(to))
	if err != nil {
		return problem.Problem{Code: problem.UnknownRate, Message: lang.Explain(err)}
	}
	exchange := v.Result.Exchange
	exchange.Cross, exchange.Compared = &breakdown.Cross{
		Currency: to,
		Amount:   amount.Scale(from.Value, target.Value),
	}, append(exchange.Compared, target)
	v.Result.Add(breakdown.Step{
		Rule:     "cross-rate",
		Clause:   officialRate.Clause,
		Text:     lang.T("Cross rate through the rouble", "Кросс-курс через рубль"),
		Explains: true,
		Working:  lang.Formula("{} × {} / {} = {}", amount, from.Value, target.Value, exchange.Cross.Amount.In(to)),
	})
	return nil
}

// Convert works out a case's conversion section under its product's rule.
func (v Converter) Convert() error {
	c, conversion := v.Case, v.Case.Conversion
	if !v.Foreign() {
		v.enter(conversion.Amount, officialRate.Clause)
		v.Result.Warn("already-roubles", lang.Clause{},
			lang.T("The policy is in roubles, so there is nothing to convert; policy.currency sets another currency",
				"Договор заключён в рублях, пересчитывать нечего; другая валюта задаётся в policy.currency"))
		return nil
	}
	rules := c.Product.Exchange
	if conversion.Purpose == vocabulary.ForPremium {
		if conversion.Date == 0 {
			return conversion.Needs(
				"date",
				lang.T("a premium takes the rate of the day it is paid",
					"премия пересчитывается по курсу на день уплаты"),
				rules.Premium.Clause,
			)
		}
		v.enter(conversion.Amount, rules.Premium.Clause)
		return v.Premium(conversion.Date, product.AtPayment, conversion.At, "date")
	}
	if len(c.Losses) != 1 {
		return c.Needs("loss", lang.T("one loss, whose dates decide the rate", "одно событие: от его дат зависит курс"),
			rules.Payout.Clause)
	}
	loss := c.Losses[0]
	if conversion.Date != 0 && loss.Paid == 0 && rules.Payout.On == product.AtPayment {
		loss.Paid = conversion.Date
	}
	if conversion.Date != 0 && conversion.Date != loss.On(rules.Payout.On) {
		v.Result.Warn("conversion-date", rules.Payout.Clause,
			lang.T("conversion.date is not used: the rulebook sets the day whose rate a payout takes",
				"conversion.date не используется: день, по курсу которого считается выплата, задан правилами"))
	}
	v.enter(conversion.Amount, rules.Payout.Clause)
	return v.Payout(&loss)
}
