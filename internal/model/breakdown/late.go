package breakdown

import (
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// Late is what paying after the deadline costs, in roubles. It is never part of the amount.
type Late struct {
	Due, Until calendar.Date
	// DueClause is the clause that sets the deadline.
	DueClause lang.Clause
	Rows      []Stretch
	// Interest is the rows together: interest, or the rulebook's own penalty in its place.
	Interest Charge
	// Penalty and Fine are a consumer's; nil where they do not apply.
	Penalty, Fine *Charge
	// Unpriced is the days for which no key rate is known.
	Unpriced int
}

// Days returns the length of the delay.
func (l *Late) Days() int { return int(l.Until - l.Due) }

// Stretch is a run of days with one debt, one rate and one length of year.
type Stretch struct {
	From, To calendar.Date
	Debt     money.Amount
	// Rate and Year are zero under a rulebook's own penalty.
	Rate    money.Percent
	Year    int
	Working lang.Value
	Amount  money.Amount
}

// Days returns the stretch's length; both of its ends count.
func (s *Stretch) Days() int { return int(s.To-s.From) + 1 }

// Charge is an amount and the law or the clause behind it.
type Charge struct {
	Rule    vocabulary.RuleID
	Clause  lang.Clause
	Text    lang.Value
	Working lang.Value
	Amount  money.Amount
}

// Interest returns the interest on the result's delay, or zero if there was none.
func (r *Result) Interest() money.Amount {
	if r.Late == nil {
		return 0
	}
	return r.Late.Interest.Amount
}

// Charges returns the interest, and the penalty and the fine where they apply.
func (l *Late) Charges() []Charge {
	charges := []Charge{l.Interest}
	for _, other := range []*Charge{l.Penalty, l.Fine} {
		if other != nil {
			charges = append(charges, *other)
		}
	}
	return charges
}
