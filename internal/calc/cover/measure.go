package cover

import (
	"cmp"
	"slices"

	"polis/internal/calc/billing"
	"polis/internal/model/product"
	"polis/internal/model/rates"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/problem"
)

func (s *Situation) is(state product.State, line *Line) (bool, error) {
	switch state {
	case product.Paying:
		return s.Loss != nil && s.Result.Amount() > 0, nil
	case product.AtTermEnd:
		return s.Day >= s.Policy.End, nil
	case product.AfterTerm:
		last := s.Policy.End
		if t := s.Case.Termination; t != nil && t.Reason != vocabulary.NonPayment && t.Reason != vocabulary.Death && s.Day < t.Date {
			last = min(last, t.Date-1)
		}
		return line.Benefit != nil && s.Outcome(line.Benefit) > last, nil
	case product.HasPayouts:
		return len(s.Policy.Payouts) > 0, nil
	case product.SameDayLoss:
		return s.Loss != nil && s.Earlier.latest(s.Day, "") == s.Day, nil
	case product.SamePerilLoss:
		return s.Loss != nil && s.Earlier.latest(s.Day, s.Loss.Peril) != 0, nil
	case product.PremiumOwing, product.PremiumOverdue, product.FirstLate, product.FirstUnpaid:
		return s.accountIs(state)
	default:
		return line.is(state), nil
	}
}

func (s *Situation) accountIs(state product.State) (bool, error) {
	account := s.Account
	switch {
	case account == nil: // a quote
		return false, nil
	case state == product.PremiumOwing:
		return account.Owing(s.Day) > 0, nil
	case state == product.FirstUnpaid:
		return account.FirstMissed(calendar.Never, s.Calendar)
	case state == product.PremiumOverdue:
		overdue, err := account.Overdue(s.Day, s.Calendar)
		return overdue != nil && err == nil && account.Arrears(s.Day) > 0, err
	case len(account.Instalments) == 0:
		return false, nil
	}
	return s.Calendar.Missed(account.FirstPaid(), billing.PayBy(account.Instalments[0]), calendar.Period{})
}

func (l *Line) is(state product.State) bool {
	cover, item := l.Cover, l.Item
	if cover == nil {
		return false
	}
	switch state {
	case product.Held:
		return !cover.Implied
	case product.Appraised:
		return cover.Appraised
	case product.Inventoried:
		return len(cover.Inventory) > 0
	case product.OverInsured:
		return cover.Value.Set && cover.Sum.Value > cover.Value.Value
	case product.AlsoInsured:
		return cover.OtherInsurance > 0
	case product.InInventory:
		return item != nil && cover.Listing(item.Name) != nil
	case product.Pipe:
		return item != nil && item.PipeMetres.Set
	case product.Fitting:
		return item != nil && item.Fitting
	default:
		return l.TotalLoss
	}
}

// within reports whether a measure is in a range.
func (s *Situation) within(measure product.Measure, bounds *product.Range, rule *product.Rule, line *Line) (bool, error) {
	policy, start := s.Policy, s.Policy.Start
	if line.Cover != nil {
		start = cmp.Or(line.Cover.Start, start)
	}
	whole := func(n int) (bool, error) { return bounds.Admits(money.Whole(n).Compare), nil }
	// A term with days left over is above its whole years and below the next.
	withPart := func(n int, more bool) (bool, error) {
		return bounds.Admits(func(bound money.Number) int {
			if order := money.Whole(n).Compare(bound); order != 0 || !more {
				return order
			}
			return 1
		}), nil
	}
	switch born := policy.Insured.Born; {
	case measure == product.TermYears:
		return withPart(policy.Years())
	case measure == product.CoverDay:
		start = max(start, s.CoverStart())
		if s.Day < start {
			return false, nil // before cover there is no waiting period to be in
		}
		return whole(int(s.Day-start) + 1)
	case measure == product.DamageRoubles || measure == product.DamageWages || measure == product.DaysSincePeril:
		return s.lossWithin(measure, bounds)
	case born == 0:
		return false, policy.Problem("insured.born", problem.Missing, lang.Say("add insured: {born: …}: the insured person's age decides the result{}",
			"укажите insured: {born: …}: результат зависит от возраста застрахованного{}", rule.Clause.Bracketed()))
	case measure == product.Age:
		return whole(start.Year() - born.Year())
	case measure == product.AgeAtEnd:
		years, more := policy.Years()
		return withPart(policy.Start.Year()-born.Year()+years, more)
	default:
		anniversary := policy.Start.AddYears(policy.YearOf(s.Day) - 1)
		return whole((anniversary - 1).YearsSince(born))
	}
}

func (s *Situation) lossWithin(measure product.Measure, bounds *product.Range) (bool, error) {
	if s.Loss == nil {
		return false, nil
	}
	if measure == product.DaysSincePeril {
		latest := s.Earlier.latest(s.Day, s.Loss.Peril)
		return latest != 0 && bounds.Admits(money.Whole(int(s.Day-latest)).Compare), nil
	}
	rate, err := s.LossRate()
	unit, known := money.Unit, true
	if measure == product.DamageWages {
		unit, known = rates.MinimumWage(s.Day)
	}
	if err != nil || !known {
		return false, err
	}
	roubles := s.Damage(nil).Number().Times(rate)
	return bounds.Admits(func(bound money.Number) int { return roubles.Compare(bound.Times(unit.Number())) }), nil
}

// Damage returns the assessed damage to property of the given kinds, or of any for nil.
func (s *Situation) Damage(kinds []vocabulary.CoverKind) (total money.Amount) {
	for _, line := range s.Lines {
		if line.Section == vocabulary.Property && among(kinds, line.Cover.Kind) {
			total += line.Damage
		}
	}
	return total
}

// Sums returns the sums insured of the given kinds together or, for nil, of the whole policy.
func (s *Situation) Sums(kinds []vocabulary.CoverKind) (total money.Amount) {
	for _, cover := range s.Covers {
		if len(kinds) == 0 || slices.Contains(kinds, cover.Kind) {
			total += cover.Sum.Value
		}
	}
	return min(total, s.Policy.SumInsured.Or(total))
}

func (s *Situation) damageShareWithin(test *product.DamageShare) bool {
	damage, sums := s.Damage(test.Of).Number().Shift(2), s.Sums(test.Of).Number()
	if sums.Sign() == 0 {
		sums = money.Whole(1) // no such cover, so no damage to it: 0%
	}
	return test.Admits(func(bound money.Number) int { return damage.Compare(bound.Times(sums)) })
}
