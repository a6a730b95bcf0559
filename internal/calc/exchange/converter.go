// Package exchange turns a case's currency into roubles, under the product's own rule.
package exchange

import (
	"cmp"
	"errors"

	"polis/internal/input/document"
	"polis/internal/model/breakdown"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/rates"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/formula"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/problem"
)

// Converter looks up rates for one result, and writes the conversion into it.
type Converter struct {
	Table  *rates.Table
	Case   *casefile.Case // nil for a plain conversion
	Result *breakdown.Result
	// Formulas works out a product's own ceiling on the rate.
	Formulas Evaluator
}

// Evaluator works out a formula about a loss as a whole.
type Evaluator interface {
	EvaluateOn(loss *casefile.Loss, f *product.Formula, clause lang.Clause, own product.Own) (formula.Value, error)
}

// Foreign reports whether there is anything to convert.
func (v Converter) Foreign() bool { return v.Result.Currency != money.Rouble }

// lookup returns a currency's rate on a day, and warns of sources that disagree.
func (v Converter) lookup(currency money.Currency, day calendar.Date, what lang.Value) (breakdown.Rate, error) {
	if currency == money.Rouble {
		return breakdown.Rate{
			What:     what,
			Currency: currency,
			Value:    money.Whole(1),
			For:      day,
			Date:     day,
			Source:   lang.T("roubles", "рубли"),
		}, nil
	}
	quote, others, err := v.Table.Lookup(currency, day, v.ownRates())
	if err != nil {
		return breakdown.Rate{}, err
	}
	if len(others) > 0 {
		v.Result.Warn(vocabulary.RuleID("rates-disagree-"+string(currency)+"-"+day.String()), lang.Clause{}, lang.Say(
			"Sources disagree on the {} rate for {}: {} ({}) is used, not {} ({})",
			"Источники расходятся в курсе {} на {}: принят {} ({}), а не {} ({})", lang.Raw(currency), day, quote.Rate,
			quote.Source, others[0].Rate, others[0].Source))
	}
	return breakdown.Rate{
		What:     what,
		Currency: currency,
		Value:    quote.Rate,
		For:      day,
		Date:     quote.Date,
		Source:   quote.Source,
	}, nil
}

func (v Converter) ownRates() (own []rates.Series) {
	if v.Case == nil {
		return nil
	}
	for _, currency := range v.Case.Rates {
		for _, rate := range currency.Value {
			own = append(own, rates.Series{
				Currency: currency.Key, Source: lang.T("the case's own rate", "курс из файла дела"),
				Records: []rates.Record{{Date: rate.Key, Rate: rate.Value}},
			})
		}
	}
	return own
}

// On returns the case's rate on a day; an unknown one is reported at the given key.
func (v Converter) On(day calendar.Date, moment product.Moment, at document.At, key string) (breakdown.Rate, error) {
	rate, err := v.lookup(v.Result.Currency, day, moment.Words().Text(string(moment)))
	_, inRatesFile := errors.AsType[problem.List](err)
	if err != nil && !inRatesFile {
		err = at.Problem(key, problem.UnknownRate, lang.Explain(err))
	}
	return rate, err
}

func (v Converter) at(moment product.Moment, loss *casefile.Loss, clause lang.Clause) (breakdown.Rate, error) {
	if policy := &v.Case.Policy; moment == product.AtConclusion {
		return v.On(policy.Concluded, moment, policy.At, "concluded")
	}
	key := string(moment)
	if moment == product.AtLoss {
		key = "date"
	}
	if loss.On(moment) == 0 {
		return breakdown.Rate{}, loss.Needs(key,
			lang.T("the payout takes that day's exchange rate", "выплата пересчитывается по курсу на этот день"),
			clause)
	}
	return v.On(loss.On(moment), moment, loss.At, key)
}

// convert records the result's amount in roubles at a rate.
func (v Converter) convert(rule *product.Rule, rate breakdown.Rate, compared ...breakdown.Rate) {
	amount := v.Result.Amount()
	v.record(rule, breakdown.Exchange{Roubles: amount.Times(rate.Value), Rate: rate, Compared: compared},
		lang.Formula("{} × {}", amount, rate.Value))
}

func (v Converter) record(rule *product.Rule, exchange breakdown.Exchange, working lang.Value) {
	v.Result.Exchange = &exchange
	v.Result.Add(breakdown.Step{
		Rule: rule.ID, Clause: rule.Clause, Text: &rule.Text, Explains: true,
		Working: lang.Formula("{} = {}", working, exchange.Roubles.In(money.Rouble)),
	})
}

// Payout converts the result at the product's payout rate, within its cap or the contract's.
func (v Converter) Payout(loss *casefile.Loss) error {
	rule, policy := &v.Case.Product.Exchange.Payout, &v.Case.Policy
	rate, err := v.at(rule.On, loss, rule.Clause)
	if err != nil {
		return err
	}
	limit := *cmp.Or(policy.RateCap, &casefile.RateCap{Rise: rule.Cap})
	if policy.RateCap == nil && !rule.Cap.Set && rule.Ceiling == nil {
		v.convert(&rule.Rule, rate, rate)
		return nil
	}
	base, err := v.at(rule.CapOver, loss, rule.Clause)
	if err != nil {
		return err
	}
	ceiling := base
	ceiling.Source = lang.Say("[[||worked out from the rate; ]]{}", "[[||рассчитан от курса; ]]{}", base.Source)
	switch {
	case policy.RateCap == nil && rule.Ceiling != nil:
		const places = 12
		value, err := v.Formulas.EvaluateOn(loss, rule.Ceiling, rule.Clause,
			product.Own{product.BaseRate: formula.OfNumber(base.Value)})
		if err != nil {
			return err
		}
		ceiling.Value, ceiling.What = value.Number(places), lang.Say("cap: {}", "предел: {}", value)
	case limit.Rise.Set:
		ceiling.Value = base.Value.Plus(base.Value.Times(limit.Rise.Value.Fraction()))
		ceiling.What = lang.Say("cap: {} + {}", "предел: {} + {}", base.Value, limit.Rise.Value)
	default:
		ceiling.Value, ceiling.What, ceiling.Source = limit.Roubles, lang.T("cap",
			"предел"), lang.T("the contract", "договор")
		// A cap of 10 is a slip for 10%, not a tenth of the payout.
		if limit.Roubles.Times(money.Whole(2)).Compare(base.Value) < 0 {
			return policy.Problem("rate_cap", problem.BadValue,
				lang.Say("as roubles per unit this is far below the rate, {}; for a percentage write {}",
					"как курс в рублях это намного ниже действующего ({}); если это процент, напишите {}", base.Value,
					money.Points(limit.Roubles)))
		}
	}
	used := rate
	if rate.Value.Compare(ceiling.Value) > 0 {
		used = ceiling
	}
	v.convert(&rule.Rule, used, rate, base, ceiling)
	return nil
}

// Premium converts the result at the plain rate of a day.
func (v Converter) Premium(day calendar.Date, moment product.Moment, at document.At, key string) error {
	rate, err := v.On(day, moment, at, key)
	if err == nil {
		v.convert(&v.Case.Product.Exchange.Premium, rate, rate)
	}
	return err
}

// AsPaid converts the result at the rate at which the premium was paid: for
// several payments, their average weighted by amount.
func (v Converter) AsPaid(payments []casefile.Payment) error {
	var paid money.Amount
	var roubles money.Number
	var compared []breakdown.Rate
	for _, payment := range payments {
		rate, err := v.On(payment.Date, product.AtPayment, v.Case.Policy.At, "payments")
		if err != nil {
			return err
		}
		rate.What = lang.Say("payment of {}", "платёж {}", payment.Amount)
		paid, roubles, compared = paid+payment.Amount, roubles.Plus(
			payment.Amount.Number().Times(rate.Value),
		), append(compared, rate)
	}
	rule := &v.Case.Product.Exchange.Premium
	switch amount := v.Result.Amount(); {
	case paid == 0:
		return v.Case.Policy.Needs(
			"payments",
			lang.T("a refund takes the rate at which the premium was paid",
				"возврат пересчитывается по курсу уплаты премии"),
			rule.Clause,
		)
	case len(compared) == 1:
		v.convert(rule, compared[0], compared...)
	default:
		const shownPlaces = 8
		average := compared[len(compared)-1]
		average.Value, average.What = roubles.Over(paid.Number(),
			shownPlaces), lang.T("weighted average", "средневзвешенный")
		v.record(rule,
			breakdown.Exchange{Roubles: amount.Scale(roubles, paid.Number()), Rate: average, Compared: compared},
			lang.Formula("{} × {} / {}", amount, roubles, paid))
	}
	return nil
}
