// Package rating works out a premium from the covers' own tariffs or from a tariff book.
package rating

import (
	"cmp"

	"polis/internal/calc/account"
	"polis/internal/calc/claim"
	"polis/internal/calc/condition"
	"polis/internal/calc/tariff"
	"polis/internal/model/breakdown"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/optional"
	"polis/internal/value/problem"
)

// Rater prices one policy on any terms.
type Rater struct {
	*condition.View
	// Book is nil if there is none for the product and day.
	Book *tariff.Tariff
	// Result takes the assumptions and warnings.
	Result *breakdown.Result
	// Problems is why some covers could not be rated.
	Problems problem.List

	// working is the steps of the price in hand.
	working *breakdown.Result
}

// Rate is an account.Rater.
func (r *Rater) Rate(terms []account.Terms, from, to calendar.Date) (price account.Price) {
	r.working = &breakdown.Result{}
	for i, own := range terms {
		if !own.Held {
			continue
		}
		insured := r.Covers[i]
		insured.Sum = own.Sum.Else(insured.Sum)
		line := &claim.Line{Cover: &insured, Section: insured.Terms.Section, Name: insured.Name()}
		if to-from < r.Policy.End-r.Policy.Start && !account.PerYear(r.Product, r.Policy) {
			line.Name = lang.Say("{}, year {}", "{}, {}-й год", line.Name, lang.Int(r.Policy.YearOf(from)))
		}
		if err := r.price(line, own.Tariff.Else(insured.Tariff), account.LengthOf(from, to)); err != nil {
			r.Problems.Add(err)
			price.Unrated = append(price.Unrated, insured.Index)
		}
	}
	if price.Unrated == nil {
		r.raiseToMinimum()
	}
	price.Amount, price.Steps = r.working.Amount(), r.working.Steps()
	return price
}

// multiplier is one factor of a cover's premium.
type multiplier struct {
	rule    vocabulary.RuleID
	clause  lang.Clause
	text    lang.Text
	value   money.Number
	written lang.Value
}

// yearlyRate returns the cover's rate for a year, then what the book multiplies it by.
func (r *Rater) yearlyRate(line *claim.Line, own optional.Value[money.Percent]) ([]multiplier, error) {
	insured, rule := line.Cover, &r.Product.Premium.Rule
	rate, written := own.Value, lang.Value(own.Value)
	if !own.Set {
		var err error
		rate, written, err = r.bookRate(insured)
		if err != nil {
			return nil, err
		}
	}
	multipliers := []multiplier{{rule.ID, rule.Clause, rule.Text, rate.Fraction(), written}}
	for i := range r.Product.Premium.Loadings {
		loading := &r.Product.Premium.Loadings[i]
		applies, err := r.Applies(&loading.Rule, line)
		if err != nil {
			return nil, err
		}
		if applies {
			multipliers = append(multipliers,
				multiplier{loading.ID, loading.Clause, loading.Text, loading.Factor, loading.Factor})
		}
	}
	for i := 0; i < len(r.Policy.Factors) && r.Book != nil; i++ {
		if chosen := r.Policy.Factors[i]; bearsOn(r.Book.Factor(chosen.Key), line) {
			r.useBook()
			multipliers = append(multipliers,
				multiplier{"factor", rule.Clause, r.Book.Factor(chosen.Key).Text, chosen.Value, chosen.Value})
		}
	}
	if deductible := cmp.Or(insured.Deductible, r.Policy.Deductible); deductible != nil && r.Book != nil {
		if discount := r.Book.DiscountFor(deductible, ratedSum(insured).Value,
			r.rate()); discount.Points().Sign() > 0 &&
			own.Set {
			r.Result.Warn("own-tariff", rule.Clause, lang.Say(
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

func (r *Rater) bookRate(insured *claim.Insured) (rate money.Percent, written lang.Value, err error) {
	at := insured.At
	if at.Node == nil { // a derived cover that the policy does not list
		at = r.Policy.At
	}
	if r.Book == nil {
		return rate, nil, at.Problem("tariff", problem.NoTariff, lang.Say(
			"there is no rate for {}: give that cover a tariff, such as 0.55%, "+
				"or pass --tariffs with a book in force for this product on {}{}",
			"нет тарифа для {}: укажите у этого объекта tariff, например 0.55%, "+
				"или задайте в --tariffs руководство, действующее для продукта на {}{}",
			lang.Raw(insured.ID),
			r.Policy.Concluded,
			r.Product.Premium.Clause.Bracketed(),
		))
	}
	located := *insured.Cover
	located.At = at
	rows, err := r.Book.Lookup(r.Product, r.Policy, &located, r.InsuredPerils(*insured.Cover))
	parts := lang.Joined{Separator: " + "}
	for _, row := range rows {
		rate, parts.Values = rate.Plus(row.Rate), append(parts.Values, row.Rate)
	}
	r.useBook()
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
func (r *Rater) step(line *claim.Line, rule *product.Rule, premium money.Amount, working lang.Value) {
	claim.Journal{Result: r.working}.Restate(claim.Lines{line}, premium, breakdown.Step{
		Rule: rule.ID, Clause: rule.Clause, Cover: line.Cover.ID, Subject: line.Name, Text: rule.Text,
		Working: working, Gives: breakdown.Subtotal, Explains: !line.Entered,
	})
	line.Entered = true
}

func (r *Rater) price(line *claim.Line, own optional.Value[money.Percent], term account.Length) error {
	sum := ratedSum(line.Cover)
	if !sum.Set {
		if line.Cover.Unknown != nil {
			return line.Cover.Unknown
		}
		return line.Cover.Needs("sum_insured", lang.T("the premium is worked out from it", "от неё считается премия"),
			r.Product.Premium.Clause)
	}
	if account.PerYear(r.Product, r.Policy) && line.Cover.Start >= r.Policy.Start.AddYears(1) {
		r.Result.Warn("later-cover", r.Product.Premium.Clause,
			lang.T("A cover that starts after the first year is priced as for its own first year",
				"Покрытие, начинающееся после первого года, рассчитано за свой первый год"))
	}
	multipliers, err := r.yearlyRate(line, own)
	if err != nil {
		return err
	}
	base := sum.Value
	for _, m := range multipliers {
		r.step(line, &product.Rule{ID: m.rule, Clause: m.clause, Text: m.text}, base.Times(m.value),
			lang.Formula("{} × {}", base, m.written))
		base = line.Amount()
	}
	return r.fitTerm(line, term)
}
