package settle

import (
	"cmp"

	"polis/internal/calc/delay"
	"polis/internal/model/breakdown"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
)

// deadlines lists the time limits that the file gives a starting date for, and warns
// of any missed. It returns the one for payment, or nil if that is not known.
func (s *settlement) deadlines() (payment *breakdown.Deadline) {
	var decisionDue calendar.Date
	owed := s.Result.Event.Amount > 0 && s.Result.Decision != breakdown.Deny
	advised := s.advised()
	for i := range s.Product.Deadlines {
		rule := &s.Product.Deadlines[i]
		from := s.dateOf(rule.From, rule.FromFact)
		switch rule.From {
		case product.AtDiscovery:
			from = cmp.Or(from, s.Day)
		case product.AtDecision:
			from = cmp.Or(from, decisionDue)
		}
		if from == 0 || (rule.What == vocabulary.PaymentDue && !owed) || !s.reaches(&rule.Rule, advised) {
			continue
		}
		deadline := breakdown.Deadline{Rule: rule.ID, What: rule.What, Clause: rule.Clause, Text: &rule.Text}
		due, known := s.Deadline(deadline, from, rule.Within)
		if !known {
			continue
		}
		if rule.What == vocabulary.DecisionDue {
			decisionDue = due
		}
		if rule.What == vocabulary.PaymentDue && payment == nil {
			payment = new(s.Result.Deadlines[len(s.Result.Deadlines)-1])
		}
		if duty := s.Product.Duty(rule.What); s.dateOf(duty.Done, duty.DoneFact) > due {
			s.missed(rule, due, s.dateOf(duty.Done, duty.DoneFact))
		}
	}
	return payment
}

// dateOf returns the date of a stage of the claim, or of a fact; zero if the file does not give it.
func (s *settlement) dateOf(stage product.Moment, fact vocabulary.Fact) calendar.Date {
	if fact == "" {
		return s.Loss.On(stage)
	}
	value, _ := s.Stated(fact, s.Lines[0])
	return value.Date
}

func (s *settlement) missed(rule *product.Deadline, due, done calendar.Date) {
	text := lang.Say("{}: due by {}, but came on {}", "{}: срок истёк {}, фактически — {}",
		product.Name(s.Product, rule.What), due, done)
	clause := rule.Clause
	if rule.Missed != nil {
		text = lang.Formula("{}[[. {}]]", text, rule.Missed.Text)
		clause = clause.And(rule.Missed.Clause)
	}
	if rule.From == product.AtDiscovery && s.Loss.Discovered == 0 {
		s.Result.Assume("discovered", rule.Clause, lang.T("The loss is taken as discovered on the day it happened",
			"Принято, что о событии стало известно в день, когда оно произошло"))
	}
	s.Result.Warn("late-"+rule.ID, clause, text)
}

// priceDelay adds what paying after the deadline costs.
func (s *settlement) priceDelay(deadline *breakdown.Deadline) error {
	if deadline == nil {
		return nil
	}
	debt := delay.Debt{Deadline: *deadline, Amount: s.Result.Event.Amount, PaidOn: s.Loss.Paid}
	for _, payout := range s.SameEvent {
		if !payout.Pending {
			debt.Payments = append(debt.Payments, delay.Payment{Date: payout.Paid, Amount: payout.Amount})
		}
	}
	return delay.Price(s.Worksheet, debt)
}
