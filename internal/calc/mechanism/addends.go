package mechanism

import (
	"slices"

	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// addends gathers the amounts of a sum for its working.
type addends struct {
	sum   money.Amount
	terms money.Terms
}

func (s *addends) add(amount money.Amount) {
	if amount > 0 {
		s.sum = s.sum.Plus(amount)
		s.terms = append(slices.Grow(s.terms, 2), amount)
	}
}

// working returns "a + b", or nil for a single amount, which needs none.
func (s *addends) working() lang.Value {
	if len(s.terms) < 2 {
		return nil
	}
	return s.terms
}

// factor returns the sum as it stands before a × sign.
func (s *addends) factor() lang.Value {
	if len(s.terms) < 2 {
		return s.sum
	}
	return lang.Formula("({})", s.terms)
}
