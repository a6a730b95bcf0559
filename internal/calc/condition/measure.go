package condition

import (
	"cmp"

	"polis/internal/calc/claim"
	"polis/internal/model/product"
	"polis/internal/model/rates"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/problem"
)

// within reports whether a measure is in a range.
func (v *View) within(
	measure product.Measure,
	bounds *product.Range,
	clause lang.Clause,
	line *claim.Line,
) (bool, error) {
	start, day := v.Policy.Start, v.DayOf(line)
	if line.Cover != nil {
		start = cmp.Or(line.Cover.Start, start)
	}
	switch measure {
	case product.TermYears:
		years, more := v.Policy.Years()
		return holdsYears(bounds, years, more), nil
	case product.YearsToBenefit:
		if line.Benefit == nil || line.Benefit.Date == 0 {
			return false, nil
		}
		years := line.Benefit.Date.YearsSince(v.Day)
		return holdsYears(bounds, years, v.Day.AddYears(years) < line.Benefit.Date), nil
	case product.CoverDay:
		// Before cover there is no waiting period to be in.
		start = max(start, v.Host.CoverStart())
		return day >= start && bounds.Holds(money.Whole(int(day-start)+1)), nil
	case product.Age, product.AgeAtEnd, product.AgeAtAnniversary:
		return v.ageWithin(measure, bounds, clause, start, day)
	case product.DaysSincePeril:
		if v.Loss == nil {
			return false, nil
		}
		latest := v.Earlier.Latest(v.Day, v.Loss.Peril)
		return latest != 0 && bounds.Holds(money.Whole(int(v.Day-latest))), nil
	default:
		return v.damageWithin(measure, bounds)
	}
}

// holdsYears takes a span with days left over as above its whole years and below the next.
func holdsYears(bounds *product.Range, years int, more bool) bool {
	return bounds.Admits(func(bound product.Bound) int {
		if order := money.Whole(years).Compare(bound.Number); order != 0 || !more {
			return order
		}
		return 1
	})
}

func (v *View) ageWithin(
	measure product.Measure,
	bounds *product.Range,
	clause lang.Clause,
	start, day calendar.Date,
) (bool, error) {
	policy := v.Policy
	switch born := policy.Insured.Born; {
	case born == 0:
		return false, policy.Problem("insured.born", problem.Missing,
			lang.Say("add insured: {born: …}: the insured person's age decides the result{}",
				"укажите insured: {born: …}: результат зависит от возраста застрахованного{}", clause.Bracketed()))
	case measure == product.Age:
		return bounds.Holds(money.Whole(start.Year() - born.Year())), nil
	case measure == product.AgeAtEnd:
		years, more := policy.Years()
		return holdsYears(bounds, policy.Start.Year()-born.Year()+years, more), nil
	default:
		anniversary := policy.Start.AddYears(policy.YearOf(day) - 1)
		return bounds.Holds(money.Whole((anniversary - 1).YearsSince(born))), nil
	}
}

func (v *View) damageWithin(measure product.Measure, bounds *product.Range) (bool, error) {
	if v.Loss == nil {
		return false, nil
	}
	damage, unit, known := v.Assessed.Plain, money.Unit, true
	switch measure {
	case product.DamageUncapped:
		damage = v.Assessed.BeforeCaps
	case product.DamageListed:
		damage = v.Assessed.WithinListedSums
	case product.DamageWages:
		unit, known = rates.MinimumWage(v.Day)
	}
	rate, err := v.Host.RoubleRate()
	if err != nil || !known {
		return false, err
	}
	roubles := damage.Number().Times(rate)
	return bounds.Admits(func(bound product.Bound) int { return roubles.Compare(bound.Times(unit.Number())) }), nil
}

func (v *View) damageShareWithin(test *product.DamageShare) bool {
	damage, sums := v.Damage(test.Of).Number().Shift(2), v.Sums(test.Of, test.OnlyDamaged).Number()
	if sums.Sign() == 0 {
		sums = money.Whole(1) // no such cover, so no damage to it: 0%
	}
	return test.Admits(func(bound product.Bound) int { return damage.Compare(bound.Times(sums)) })
}

func (v *View) formulaWithin(test *product.FormulaTest, clause lang.Clause, line *claim.Line) (bool, error) {
	value, err := v.Evaluate(&test.Value, clause, claim.Lines{line}, nil)
	if err != nil {
		return false, err
	}
	if !test.InMoney {
		return test.Admits(func(bound product.Bound) int { return value.Compare(bound.Fraction()) }), nil
	}
	rate, err := v.Host.RoubleRate()
	roubles := value.Amount().Number().Times(rate)
	return err == nil && test.Admits(func(bound product.Bound) int { return roubles.Compare(bound.Number) }), err
}
