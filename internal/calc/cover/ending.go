package cover

import (
	"slices"

	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/problem"
)

// CoolingOff returns the cooling-off period that the case's termination falls
// in, or nil. It tells explain what it found for each period that it tried.
func (s *Situation) CoolingOff(explain func(*product.CoolingOff, lang.Value)) (*product.CoolingOff, error) {
	policy, termination := s.Policy, s.Case.Termination
	for i := range s.Product.CoolingOff {
		period := &s.Product.CoolingOff[i]
		if applies, _ := s.Applies(&period.Rule, &Line{}); !applies || termination.Reason != vocabulary.Withdrawal || policy.Concluded < period.ConcludedFrom {
			continue
		}
		late, err := s.Calendar.Missed(termination.Received, policy.Concluded, period.Period)
		if err != nil {
			return nil, termination.Problem("received", problem.UnknownDay, lang.Explain(err))
		}
		timing := lang.Say("{} from {}; received on {}", "{} с {}; заявление получено {}", period.Period, policy.Concluded, termination.Received)
		switch {
		case late:
			explain(period, lang.Say("too late: {}", "срок пропущен: {}", timing))
		case policy.HolderType == vocabulary.Company:
			explain(period, lang.T("not open to a company", "на юридических лиц не распространяется"))
		case s.lossBy(termination.Received):
			explain(period, lang.T("does not apply: there was a loss in the period", "не применяется: в этот период произошло событие"))
		default:
			explain(period, timing)
			return period, nil
		}
	}
	return nil, nil
}

func (s *Situation) lossBy(day calendar.Date) bool {
	return slices.ContainsFunc(s.Policy.Payouts, func(p casefile.Payout) bool { return p.LossDate <= day }) ||
		(len(s.Case.Losses) > 0 && s.Case.Losses[0].Date <= day)
}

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
