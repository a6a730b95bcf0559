package quote

import (
	"cmp"

	"polis/internal/calc/billing"
	"polis/internal/calc/cover"
	"polis/internal/model/breakdown"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/optional"
	"polis/internal/value/problem"
)

const daysInYear = 365

// multiplier is one factor of a cover's premium.
type multiplier struct {
	rule    vocabulary.RuleID
	text    lang.Value
	value   money.Number
	written lang.Value
}

// yearlyRate returns the cover's rate for a year, then what the book multiplies it by.
func (o *offer) yearlyRate(line *cover.Line) ([]multiplier, error) {
	insured, rule := line.Cover, &o.Product.Premium.Rule
	rate, written := insured.Tariff.Value, lang.Value(insured.Tariff.Value)
	if !insured.Tariff.Set {
		var err error
		rate, written, err = o.bookRate(insured)
		if err != nil {
			return nil, err
		}
	}
	multipliers := []multiplier{{rule.ID, &rule.Text, rate.Fraction(), written}}
	for i := 0; i < len(o.Policy.Factors) && o.book != nil; i++ {
		if chosen := o.Policy.Factors[i]; bearsOn(o.book.Factor(chosen.Key), line) {
			o.useBook()
			multipliers = append(multipliers, multiplier{"factor", o.book.Factor(chosen.Key).Text, chosen.Value, chosen.Value})
		}
	}
	if deductible := cmp.Or(insured.Deductible, o.Policy.Deductible); deductible != nil && !insured.Tariff.Set {
		if discount := o.book.DiscountFor(deductible, ratedSum(insured).Value, o.rate()); discount.Points().Sign() > 0 {
			multipliers = append(multipliers, multiplier{
				"deductible-discount", lang.T("Discount for the deductible", "Скидка за франшизу"), discount.Rest().Fraction(), lang.Formula("(100% − {})", discount),
			})
		}
	}
	return multipliers, nil
}

func (o *offer) bookRate(insured *cover.Insured) (rate money.Percent, written lang.Value, err error) {
	at := insured.At
	if at.Node == nil { // a derived cover that the policy does not list
		at = o.Policy.At
	}
	if o.book == nil {
		return rate, nil, at.Problem("tariff", problem.NoTariff, lang.Say(
			"there is no rate for {}: give that cover a tariff, such as 0.55%, or pass --tariffs with a book in force for this product on {}{}",
			"нет тарифа для {}: укажите у этого объекта tariff, например 0.55%, или задайте в --tariffs руководство, действующее для продукта на {}{}",
			lang.Raw(insured.ID), o.Policy.Concluded, o.Product.Premium.Clause.Bracketed()))
	}
	var perils []vocabulary.Peril
	sets := o.InsuredPerils()
	for _, known := range o.Product.KnownPerils {
		if o.Product.PerilIn(vocabulary.Peril(known.ID), sets) {
			perils = append(perils, vocabulary.Peril(known.ID))
		}
	}
	located := *insured.Cover
	located.At = at
	rows, err := o.book.Lookup(o.Product, o.Policy, &located, perils)
	parts := lang.Joined{Separator: " + "}
	for _, row := range rows {
		rate, parts.Values = rate.Plus(row.Rate), append(parts.Values, row.Rate)
	}
	o.useBook()
	if len(rows) > 1 {
		return rate, lang.Formula("({})", parts), err
	}
	return rate, rate, err
}

// ratedSum is what the rate is a share of: the sum insured or, with none, the limit for one event.
func ratedSum(insured *cover.Insured) optional.Value[money.Amount] {
	return insured.Sum.Else(insured.Limit)
}

func (o *offer) step(line *cover.Line, rule vocabulary.RuleID, text lang.Value, premium money.Amount, working lang.Value) {
	o.Result.Add(breakdown.Step{
		Rule: rule, Clause: o.Product.Premium.Clause, Cover: line.Cover.ID, Subject: line.Name, Text: text,
		Working: working, Change: premium - line.Amount, Explains: !line.Entered,
	})
	line.Amount, line.Entered = premium, true
}

func (o *offer) price(line *cover.Line) error {
	sum := ratedSum(line.Cover)
	if !sum.Set {
		return o.Policy.Needs("programme.emergency_sum", lang.T("the premium is worked out from it", "от неё считается премия"), o.Product.Premium.Clause)
	}
	if billing.PerYear(o.Product, o.Policy) && line.Cover.Start >= o.Policy.Start.AddYears(1) {
		o.Result.Warn("later-cover", o.Product.Premium.Clause, lang.T("A cover that starts after the first year is priced as for its own first year",
			"Покрытие, начинающееся после первого года, рассчитано за свой первый год"))
	}
	multipliers, err := o.yearlyRate(line)
	if err != nil {
		return err
	}
	base := sum.Value
	for _, m := range multipliers {
		o.step(line, m.rule, m.text, base.Times(m.value), lang.Formula("{} × {}", base, m.written))
		base = line.Amount
	}
	return o.fitTerm(line)
}

// fitTerm turns a year's premium into that of the cover's term.
func (o *offer) fitTerm(line *cover.Line) error {
	policy, yearly := o.Policy, line.Amount
	span := casefile.Policy{Start: cmp.Or(line.Cover.Start, policy.Start), End: policy.End}
	years, more := span.Years()
	text := lang.T("For the length of the term", "С учётом срока страхования")
	switch {
	case billing.PerYear(o.Product, policy):
		o.Result.Assume("one-year", o.Product.Premium.Clause, lang.T("The amount is one year's premium", "Сумма — премия за один год"))
	case years == 1 && !more:
	case o.Product.Premium.Per == product.PerYear && !more:
		o.Result.Assume("single-premium", o.Product.Premium.Clause, lang.T("A single premium is taken as the yearly one for every year, with no discount for paying ahead",
			"Единовременная премия принята равной годовой за каждый год, без скидки за предоплату"))
		o.step(line, "term-length", text, yearly.Times(money.Whole(years)), lang.Formula("{} × {}", yearly, calendar.Years.Noun().Count(years)))
	case years == 0 && o.book != nil && len(o.book.ShortTerm) > 0:
		months := 1
		for span.Start.AddMonths(months) <= span.End {
			months++
		}
		part, found := o.book.ShortTerm.Get(months)
		if !found {
			return o.book.Problem("short_term", problem.NoTariff, lang.Say("the short-term scale has no row for {}; add one",
				"в шкале краткосрочности нет строки на {}; добавьте её", calendar.Months.Noun().Count(months)))
		}
		o.useBook()
		o.step(line, "short-term", text, part.Of(yearly), lang.Formula("{} × {} ({})", yearly, part, calendar.Months.Noun().Count(months)))
	default:
		o.step(line, "term-length", text, yearly.Scale(money.Whole(span.Days()), money.Whole(daysInYear)),
			lang.Say("{} × {} / {} days", "{} × {} / {} дн.", yearly, lang.Int(span.Days()), lang.Int(daysInYear)))
	}
	return nil
}

// chargeChanges adds the premium for each sum raised or restored, for the days that are left.
func (o *offer) chargeChanges(line *cover.Line) {
	insured, rule := line.Cover, o.Product.Premium.Extra
	if len(insured.Changes) == 0 {
		return
	}
	if rule == nil {
		o.Result.Warn("later-sums", o.Product.Premium.Clause, lang.T("Later changes of the sums are not in this premium", "Последующие изменения страховых сумм в эту премию не входят"))
		return
	}
	multipliers, _ := o.yearlyRate(line) // it succeeded for the premium itself
	rate := money.Whole(1)
	for _, m := range multipliers {
		rate = rate.Times(m.value)
	}
	sum, since := ratedSum(insured).Value, o.Policy.Start
	if remaining := o.Product.Step(product.RemainingSum); remaining != nil && !insured.Sum.Set {
		sum = insured.Available(remaining).Value
	}
	for _, change := range insured.Changes {
		for _, payout := range o.Policy.Payouts {
			if payout.On == insured.Index && since <= payout.LossDate && payout.LossDate < change.From && o.Policy.Aggregate.Or(true) {
				sum = max(0, sum-payout.Amount)
			}
		}
		if added, days := change.SumInsured-sum, int(o.Policy.End-change.From)+1; added > 0 {
			extra := added.Scale(rate.Times(money.Whole(days)), money.Whole(daysInYear))
			o.Result.Add(breakdown.Step{
				Rule: rule.ID, Clause: rule.Clause, Cover: insured.ID, Subject: line.Name, Text: &rule.Text, Change: extra,
				Working: lang.Say("({} − {}) × {} × {} / {} days", "({} − {}) × {} × {} / {} дн.",
					change.SumInsured, sum, money.Points(rate.Shift(2)), lang.Int(days), lang.Int(daysInYear)),
			})
			o.Result.Schedule = append(o.Result.Schedule, breakdown.Instalment{Due: change.From, Amount: extra})
		} else if added < 0 {
			o.Result.Warn("lowered-sum", rule.Clause, lang.T("No premium is returned for a lowered sum", "За уменьшение страховой суммы премия не возвращается"))
		}
		sum, since = change.SumInsured, change.From
	}
}
