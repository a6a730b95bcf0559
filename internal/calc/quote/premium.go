package quote

import (
	"cmp"

	"polis/internal/calc/billing"
	"polis/internal/calc/claim"
	"polis/internal/calc/mechanism"
	"polis/internal/model/breakdown"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/optional"
	"polis/internal/value/problem"
)

// multiplier is one factor of a cover's premium.
type multiplier struct {
	rule    vocabulary.RuleID
	clause  lang.Clause
	text    lang.Text
	value   money.Number
	written lang.Value
}

// yearlyRate returns the cover's rate for a year, then what the book multiplies it by.
func (o *offer) yearlyRate(line *claim.Line) ([]multiplier, error) {
	insured, rule := line.Cover, &o.Product.Premium.Rule
	rate, written := insured.Tariff.Value, lang.Value(insured.Tariff.Value)
	if !insured.Tariff.Set {
		var err error
		rate, written, err = o.bookRate(insured)
		if err != nil {
			return nil, err
		}
	}
	multipliers := []multiplier{{rule.ID, rule.Clause, rule.Text, rate.Fraction(), written}}
	for i := range o.Product.Premium.Loadings {
		loading := &o.Product.Premium.Loadings[i]
		applies, err := o.Applies(&loading.Rule, line)
		if err != nil {
			return nil, err
		}
		if applies {
			multipliers = append(multipliers,
				multiplier{loading.ID, loading.Clause, loading.Text, loading.Factor, loading.Factor})
		}
	}
	for i := 0; i < len(o.Policy.Factors) && o.book != nil; i++ {
		if chosen := o.Policy.Factors[i]; bearsOn(o.book.Factor(chosen.Key), line) {
			o.useBook()
			multipliers = append(multipliers,
				multiplier{"factor", rule.Clause, o.book.Factor(chosen.Key).Text, chosen.Value, chosen.Value})
		}
	}
	if deductible := cmp.Or(insured.Deductible, o.Policy.Deductible); deductible != nil && o.book != nil {
		if discount := o.book.DiscountFor(deductible, ratedSum(insured).Value,
			o.rate()); discount.Points().Sign() > 0 &&
			insured.Tariff.Set {
			o.Result.Warn("own-tariff", rule.Clause, lang.Say(
				"[[A cover's own tariff is taken as final, so the book's discount of {} for the deductible "+
					"is not applied; remove tariff to use the book]]",
				"[[Тариф, указанный у объекта, считается окончательным, и скидка {} за франшизу из руководства "+
					"не применена; чтобы считать по руководству, удалите tariff]]",
				discount,
			))
		} else if discount.Points().Sign() > 0 {
			multipliers = append(multipliers, multiplier{
				"deductible-discount",
				rule.Clause,
				lang.T("Discount for the deductible", "Скидка за франшизу"),
				discount.Rest().Fraction(),
				lang.Formula("(100% − {})", discount),
			})
		}
	}
	return multipliers, nil
}

func (o *offer) bookRate(insured *claim.Insured) (rate money.Percent, written lang.Value, err error) {
	at := insured.At
	if at.Node == nil { // a derived cover that the policy does not list
		at = o.Policy.At
	}
	if o.book == nil {
		return rate, nil, at.Problem("tariff", problem.NoTariff, lang.Say(
			"there is no rate for {}: give that cover a tariff, such as 0.55%, "+
				"or pass --tariffs with a book in force for this product on {}{}",
			"нет тарифа для {}: укажите у этого объекта tariff, например 0.55%, "+
				"или задайте в --tariffs руководство, действующее для продукта на {}{}",
			lang.Raw(insured.ID),
			o.Policy.Concluded,
			o.Product.Premium.Clause.Bracketed(),
		))
	}
	located := *insured.Cover
	located.At = at
	rows, err := o.book.Lookup(o.Product, o.Policy, &located, o.InsuredPerils(*insured.Cover))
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
func ratedSum(insured *claim.Insured) optional.Value[money.Amount] {
	return insured.Sum.Else(insured.Limit)
}

// step makes a line's premium what a working gives.
func (o *offer) step(line *claim.Line, rule *product.Rule, premium money.Amount, working lang.Value) {
	o.Journal().Restate(claim.Lines{line}, premium, breakdown.Step{
		Rule: rule.ID, Clause: rule.Clause, Cover: line.Cover.ID, Subject: line.Name, Text: rule.Text,
		Working: working, Gives: breakdown.Subtotal, Explains: !line.Entered,
	})
	line.Entered = true
}

func (o *offer) price(line *claim.Line) error {
	sum := ratedSum(line.Cover)
	if !sum.Set {
		if line.Cover.Unknown != nil {
			return line.Cover.Unknown
		}
		return line.Cover.Needs("sum_insured", lang.T("the premium is worked out from it", "от неё считается премия"),
			o.Product.Premium.Clause)
	}
	if billing.PerYear(o.Product, o.Policy) && line.Cover.Start >= o.Policy.Start.AddYears(1) {
		o.Result.Warn("later-cover", o.Product.Premium.Clause,
			lang.T("A cover that starts after the first year is priced as for its own first year",
				"Покрытие, начинающееся после первого года, рассчитано за свой первый год"))
	}
	multipliers, err := o.yearlyRate(line)
	if err != nil {
		return err
	}
	base := sum.Value
	for _, m := range multipliers {
		o.step(line, &product.Rule{ID: m.rule, Clause: m.clause, Text: m.text}, base.Times(m.value),
			lang.Formula("{} × {}", base, m.written))
		base = line.Amount()
	}
	return o.fitTerm(line)
}

// chargeChanges adds the premium for each sum raised or restored, for the days that are left.
func (o *offer) chargeChanges(line *claim.Line) {
	insured, rule := line.Cover, o.Product.Premium.Extra
	if len(insured.Changes) == 0 {
		return
	}
	if rule == nil {
		o.Result.Warn("later-sums", o.Product.Premium.Clause,
			lang.T("Later changes of the sums are not in this premium",
				"Последующие изменения страховых сумм в эту премию не входят"))
		return
	}
	multipliers, _ := o.yearlyRate(line) // it succeeded for the premium itself
	rate := money.Whole(1)
	for _, m := range multipliers {
		rate = rate.Times(m.value)
	}
	sum, since := ratedSum(insured).Value, o.Policy.Start
	if !insured.Sum.Set {
		sum = mechanism.Available(&o.View, insured).Or(sum)
	}
	for _, change := range insured.Changes {
		for _, payout := range o.Policy.Payouts {
			if payout.On == insured.Index && since <= payout.LossDate && payout.LossDate < change.From &&
				o.Policy.Aggregate.Or(true) {
				sum = max(0, sum-payout.Amount)
			}
		}
		if added := change.SumInsured - sum; added > 0 {
			extra, factor := lengthOf(change.From, o.Policy.End).proRata(added, rate)
			o.Result.Add(breakdown.Step{
				Rule:    rule.ID,
				Clause:  rule.Clause,
				Cover:   insured.ID,
				Subject: line.Name,
				Text:    &rule.Text,
				Change:  extra,
				Working: lang.Formula("({} − {}) × {} × {}", change.SumInsured, sum, money.Points(rate.Shift(2)),
					factor),
			})
			o.Result.Schedule = append(o.Result.Schedule, breakdown.Instalment{Due: change.From, Amount: extra})
		} else if added < 0 {
			o.Result.Warn("lowered-sum", rule.Clause, lang.T("No premium is returned for a lowered sum",
				"За уменьшение страховой суммы премия не возвращается"))
		}
		sum, since = change.SumInsured, change.From
	}
}
