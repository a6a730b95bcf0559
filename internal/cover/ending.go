package cover

import (
	"polis/internal/calendar"
	"polis/internal/product"
)

// Ending returns the first of the product's endings that fits the case's termination, or nil.
func (s *Situation) Ending() (*product.Ending, error) {
	for i := range s.Product.Endings {
		if applies, err := s.Applies(&s.Product.Endings[i].Rule, &Line{}); applies || err != nil {
			return &s.Product.Endings[i], err
		}
	}
	return nil, nil
}

// FirstUncoveredDay returns when the termination takes effect under an ending, which may be nil.
func (s *Situation) FirstUncoveredDay(ending *product.Ending) calendar.Date {
	day := s.Case.Termination.Date
	if ending != nil && ending.NotBeforeRequest {
		day = max(day, s.Case.Termination.Received)
	}
	if ending != nil && ending.CoversDay {
		day++
	}
	return day
}
