package quote

import (
	"cmp"

	"polis/internal/calc/billing"
	"polis/internal/calc/claim"
	"polis/internal/input/decode"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/optional"
	"polis/internal/value/problem"
)

const daysInYear = 365

// length is a stretch of cover in whole years and the days left over.
type length struct {
	years int
	// rest is the first day after the whole years; the days left over run from it through last.
	rest, last calendar.Date
}

func lengthOf(first, last calendar.Date) length {
	years, more := (&casefile.Policy{Start: first, End: last}).Years()
	if !more {
		return length{years, last + 1, last}
	}
	return length{years, first.AddYears(years), last}
}

func (l length) days() int { return int(l.last-l.rest) + 1 }

func (l length) startedMonths() int { return l.last.MonthsSince(l.rest) + 1 }

// proRata returns a yearly amount for this length, and the factor as a working shows it.
func (l length) proRata(yearly money.Amount, rate money.Number) (money.Amount, lang.Value) {
	var factor lang.Value = lang.Say("{} / {} days", "{} / {} дн.", lang.Int(l.days()), lang.Int(daysInYear))
	switch {
	case l.days() == 0:
		factor = calendar.Years.Noun().Count(l.years)
	case l.years > 0:
		factor = lang.Formula("({} + {})", lang.Int(l.years), factor)
	}
	return yearly.Scale(rate.Times(money.Whole(l.years*daysInYear+l.days())), money.Whole(daysInYear)), factor
}

var termText = lang.T("For the length of the term", "С учётом срока страхования")

// fitTerm turns a year's premium into that of the cover's term.
func (o *offer) fitTerm(line *claim.Line) error {
	premium, term := &o.Product.Premium, lengthOf(cmp.Or(line.Cover.Start, o.Policy.Start), o.Policy.End)
	switch {
	case billing.PerYear(o.Product, o.Policy):
		o.Result.Assume("one-year", premium.Clause,
			lang.T("The amount is one year's premium", "Премия указана за один год страхования"))
		return nil
	case term.years == 1 && term.days() == 0:
		return nil
	case term.days() > 0 && premium.ShortTerm != nil && o.AppliesToPolicy(&premium.ShortTerm.Rule):
		return o.byOwnScale(line, term, premium.ShortTerm)
	case term.days() > 0 && o.book != nil && len(o.book.ShortTerm) > 0:
		o.useBook()
		return o.byBookScale(line, term)
	case premium.Per == product.PerYear:
		o.Result.Assume("single-premium", premium.Clause,
			lang.T("A single premium is taken as the yearly one for every year, with no discount for paying ahead",
				"Единовременная премия принята равной годовой за каждый год, без скидки за предоплату"))
	}
	amount, factor := term.proRata(line.Amount(), money.Whole(1))
	o.step(line, &product.Rule{ID: "term-length", Clause: premium.Clause, Text: termText}, amount,
		lang.Formula("{} × {}", line.Amount(), factor))
	return nil
}

const monthsInYear = 12

// upTo returns the share in the first row that reaches a length.
func upTo(scale decode.Pairs[int, money.Percent], length int) (share money.Percent, found bool) {
	nearest := 0
	for _, row := range scale {
		if row.Key >= length && (!found || row.Key < nearest) {
			share, nearest, found = row.Value, row.Key, true
		}
	}
	return share, found
}

// byOwnScale prices by the rulebook's scale, whose rows each hold up to their length.
func (o *offer) byOwnScale(line *claim.Line, term length, short *product.ShortTerm) error {
	if share, found := upTo(short.Days, term.days()); found {
		o.byShare(line, term, &short.Rule, share, calendar.Days.Noun().Count(term.days()))
		return nil
	}
	share, found := upTo(short.Scale, term.startedMonths())
	return o.byMonths(line, term, &short.Rule, "scale", optional.Value[money.Percent]{Value: share, Set: found})
}

// byBookScale prices by the tariff book's scale, which has a row for each month.
func (o *offer) byBookScale(line *claim.Line, term length) error {
	rule := &product.Rule{At: o.book.At, ID: "short-term", Clause: o.Product.Premium.Clause, Text: termText}
	share, found := o.book.ShortTerm.Get(term.startedMonths())
	return o.byMonths(line, term, rule, "short_term", optional.Value[money.Percent]{Value: share, Set: found})
}

// byMonths applies the share that a scale has under a key. A twelfth month needs none, being a year.
func (o *offer) byMonths(
	line *claim.Line,
	term length,
	rule *product.Rule,
	key string,
	share optional.Value[money.Percent],
) error {
	months := calendar.Months.Noun().Count(term.startedMonths())
	if !share.Set && term.startedMonths() != monthsInYear {
		return rule.Problem(key, problem.NoTariff, lang.Say("the short-term scale has no row for {}; add one",
			"в шкале краткосрочности нет строки на {}; добавьте её", months))
	}
	o.byShare(line, term, rule, share.Or(money.Percent{}.Rest()), months)
	return nil
}

// byShare prices the days beyond the whole years at a share of a year's premium.
func (o *offer) byShare(line *claim.Line, term length, rule *product.Rule, share money.Percent, lasting lang.Value) {
	working := lang.Formula("{} × {} ({})", line.Amount(), share, lasting)
	if term.years > 0 {
		working = lang.Formula("{} × ({} + {}) ({}, {})", line.Amount(), lang.Int(term.years), share,
			calendar.Years.Noun().Count(term.years), lasting)
	}
	o.step(line, rule, line.Amount().Times(share.Fraction().Plus(money.Whole(term.years))), working)
}
