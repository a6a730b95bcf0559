package mechanism

import (
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// addends gathers the amounts of a sum for its working. It has terms only once there are two.
type addends struct {
	sum   money.Amount
	terms money.Terms
}

func (s *addends) add(amount money.Amount) {
	switch {
	case amount <= 0:
		return
	case s.terms != nil:
		s.terms = append(s.terms, amount)
	case s.sum > 0:
		s.terms = money.Terms{s.sum, amount}
	}
	s.sum = s.sum.Plus(amount)
}

// working returns "a + b", or nil for a single amount, which needs none.
func (s *addends) working() lang.Value {
	if s.terms == nil {
		return nil
	}
	return s.terms
}

// factor returns the sum as it stands before a × sign.
func (s *addends) factor() lang.Value {
	if s.terms == nil {
		return s.sum
	}
	return lang.Formula("({})", s.terms)
}

// times returns the working of a percentage of the sum.
func (s *addends) times(share money.Percent) lang.Value {
	if s.terms == nil {
		return percentOf{s.sum, share}
	}
	return lang.Formula("{} × {}", s.factor(), share)
}

// percentOf is the commonest working, which a formula would take four allocations to hold.
type percentOf struct {
	whole money.Amount
	share money.Percent
}

// Append implements lang.Value.
func (p percentOf) Append(dst []byte, style lang.Style) []byte {
	return p.share.Append(append(p.whole.Append(dst, style), " × "...), style)
}
