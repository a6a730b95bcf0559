package settle

import (
	"cmp"

	"polis/internal/model/breakdown"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
)

// deadlines lists the time limits that the file gives a starting date for, and warns of any missed.
func (c *claim) deadlines() {
	var decisionDue calendar.Date
	for i := range c.Product.Deadlines {
		rule := &c.Product.Deadlines[i]
		from := c.Loss.On(rule.From)
		switch rule.From {
		case product.AtDiscovery:
			from = cmp.Or(from, c.Day)
		case product.AtDecision:
			from = cmp.Or(from, decisionDue)
		}
		if from == 0 || (rule.What == vocabulary.PaymentDue && c.Result.Decision != breakdown.Pay) || !c.bears(&rule.Rule) {
			continue
		}
		due, known := c.Deadline(breakdown.Deadline{Rule: rule.ID, What: rule.What, Clause: rule.Clause, Text: &rule.Text}, from, rule.Within)
		if rule.What == vocabulary.DecisionDue {
			decisionDue = due
		}
		if done := c.doneOn(rule.What); known && done > due {
			c.missed(rule, due, done)
		}
	}
}

func (c *claim) doneOn(duty vocabulary.Duty) calendar.Date {
	switch duty {
	case vocabulary.NoticeDue:
		return c.Loss.Notified
	case vocabulary.ClaimDue:
		return c.Loss.Claimed
	case vocabulary.DecisionDue:
		return c.Loss.Decided
	case vocabulary.PaymentDue:
		return c.Loss.Paid
	default:
		return 0
	}
}

func (c *claim) missed(rule *product.Deadline, due, done calendar.Date) {
	text, clause := lang.Say("{}: due by {}, but came on {}", "{}: срок истёк {}, фактически — {}", rule.What.Words().Text(string(rule.What)), due, done), rule.Clause
	if rule.Missed != nil {
		text, clause = lang.Formula("{}. {}", text, rule.Missed.Text), clause.And(rule.Missed.Clause)
	}
	if rule.From == product.AtDiscovery && c.Loss.Discovered == 0 {
		c.Result.Assume("discovered", rule.Clause, lang.T("The loss is taken as discovered on the day it happened", "Принято, что о событии стало известно в день, когда оно произошло"))
	}
	c.Result.Warn("late-"+rule.ID, clause, text)
}
