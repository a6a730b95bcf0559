package condition

import (
	"cmp"

	"polis/internal/calc/claim"
	"polis/internal/model/product"
	"polis/internal/model/rates"
	"polis/internal/value/calendar"
	"polis/internal/value/formula"
	"polis/internal/value/money"
	"polis/internal/value/optional"
)

// measures are the figures that polis works out from several others. A product may have a fact by any of their names.
func measures() []figure {
	all := []figure{
		ofAge("age", "the year the cover starts less the year of birth", func(v *View, l *claim.Line) given {
			return count(v.startOf(l).Year() - v.Policy.Insured.Born.Year())
		}),
		ofAge("age_at_end", "age at the start of the policy plus its term", func(v *View, _ *claim.Line) given {
			return v.termYears(v.Policy.Start.Year() - v.Policy.Insured.Born.Year())
		}),
		ofAge("age_at_anniversary", "completed years on the eve of the last policy anniversary",
			func(v *View, l *claim.Line) given {
				anniversary := v.Policy.Start.AddYears(v.Policy.YearOf(v.DayOf(l)) - 1)
				return count((anniversary - 1).YearsSince(v.Policy.Insured.Born))
			}),
		ofPolicy("term_years", formula.Number, "the term in years; days left over are a fraction of one",
			func(v *View) given { return v.termYears(0) }),
		define("years_to_benefit", formula.Number, product.PerItem, "the years from the loss to the benefit's own date",
			yearsToBenefit).at("date"),
		define("cover_day", formula.Number, product.PerCover,
			"the deciding day's number among the cover's days, the first being 1", coverDay),
		define(
			"days_to_payment",
			formula.Number,
			product.PerItem,
			"days from the line's deciding day to the payment, or else to the later of the decision and as_of",
			daysToPayment,
		).at("loss.paid"),
		ofPolicy("days_since_same_peril", formula.Number, "days since the last earlier event by the same peril",
			func(v *View) given {
				return given{Value: formula.OfCount(int(v.Day - v.lastOfPeril())), Set: v.lastOfPeril() != 0}
			}),
		ofDamage("property_damage", formula.Money, "the assessed damage to property",
			func(v *View) given { return amount(v.Assessed.Plain) }),
		ofDamage("damage_before_caps", formula.Money, "the same before any cap under damage cut it",
			func(v *View) given { return amount(v.Assessed.BeforeCaps) }),
		ofDamage(
			"damage_within_listed_sums",
			formula.Money,
			"the same with each listed thing counted up to its own sum",
			func(v *View) given { return amount(v.Assessed.WithinListedSums) },
		),
		ofDamage("damage_share", formula.Number, "that damage as a share of the covers' sums",
			func(v *View) given { return v.damageShare(false) }),
		ofDamage("damage_share_of_damaged", formula.Number, "the same, of the sums of just the covers that are damaged",
			func(v *View) given { return v.damageShare(true) }),
		ofPolicy("damage_in_minimum_wages", formula.Number, "that damage in federal minimum wages; for warnings only",
			damageInWages).knownIn(product.AdviceOnly),
	}
	for i := range all {
		all[i].Yields = true
	}
	return all
}

func (f figure) knownIn(stage product.Stage) figure {
	f.Known = stage
	return f
}

func ofAge(name formula.Name, help string, read func(*View, *claim.Line) given) figure {
	return define(name, formula.Number, product.PerCover, help, func(v *View, l *claim.Line) given {
		if v.Policy.Insured.Born == 0 {
			return given{}
		}
		return read(v, l)
	}).at(birthKey)
}

func ofDamage(name formula.Name, unit formula.Unit, help string, read func(*View) given) figure {
	return ofPolicy(name, unit, help, func(v *View) given {
		return given{Value: read(v).Value, Set: v.Loss != nil}
	}).at("loss").knownIn(product.AfterAssessment)
}

// startOf returns the day that a line's cover was written to start on.
func (v *View) startOf(line *claim.Line) calendar.Date {
	if line.Cover == nil {
		return v.Policy.Start
	}
	return cmp.Or(line.Cover.Start, v.Policy.Start)
}

// yearsBetween returns the whole years from one day to another, and the days left over as a fraction of the next.
func yearsBetween(from, to calendar.Date) formula.Value {
	years := to.YearsSince(from)
	last, next := from.AddYears(years), from.AddYears(years+1)
	return formula.OfRatio(money.Whole(years*int(next-last)+int(to-last)), money.Whole(int(next-last)))
}

func (v *View) termYears(more int) given {
	if years, daysOver := v.Policy.Years(); !daysOver {
		return count(years + more)
	}
	return optional.Some(yearsBetween(v.Policy.Start, v.Policy.End+1).Plus(formula.OfCount(more)))
}

func yearsToBenefit(v *View, l *claim.Line) given {
	if !l.IsBenefit() || l.Benefit.Date == 0 {
		return given{}
	}
	return optional.Some(yearsBetween(v.Day, l.Benefit.Date))
}

func daysToPayment(v *View, l *claim.Line) given {
	if v.Loss == nil {
		return given{}
	}
	day := cmp.Or(v.Loss.Paid, max(v.Loss.Decided, v.AsOf))
	return given{Value: formula.OfCount(int(day - v.DayOf(l))), Set: day != 0}
}

// coverDay has no value before cover starts, so such a day is in no waiting period.
func coverDay(v *View, l *claim.Line) given {
	start, day := max(v.startOf(l), v.Inception.Start), v.DayOf(l)
	return given{Value: formula.OfCount(int(day-start) + 1), Set: day >= start}
}

func (v *View) damageShare(onlyDamaged bool) given {
	sums := cmp.Or(v.Sums(nil, onlyDamaged), money.Unit) // with no such cover there is no damage to it: 0%
	return optional.Some(formula.OfRatio(v.Damage(nil).Number(), sums.Number()))
}

func damageInWages(v *View) given {
	wage, known := rates.MinimumWage(v.Day)
	if v.Loss == nil || !known {
		return given{}
	}
	rate, err := v.RoubleRate()
	return given{Value: formula.OfRatio(v.Assessed.Plain.Number().Times(rate), wage.Number()), Set: err == nil}
}
