package worksheet

import (
	"cmp"
	"slices"

	"polis/internal/calc/claim"
	"polis/internal/model/breakdown"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/problem"
)

// Deadlines lists the product's time limits for this command that the file gives a starting date for, and warns of any
// that was missed. owed says whether there is money to pay. It returns the one for that money, or nil.
func (w *Worksheet) Deadlines(lines claim.Lines, owed bool) (payment *breakdown.Deadline) {
	var decisionDue calendar.Date
	for i := range w.Product.Deadlines {
		rule := &w.Product.Deadlines[i]
		from := w.dateOf(rule.From, rule.FromFact, lines[0])
		if rule.From == product.AtDiscovery && w.Loss != nil {
			from = cmp.Or(from, w.Day)
		} else if rule.From == product.AtDecision {
			from = min(cmp.Or(from, decisionDue), cmp.Or(decisionDue, from)) // a late decision moves nothing
		}
		isPayment := rule.What == vocabulary.PaymentDue || rule.What == vocabulary.RefundDue && w.Loss == nil
		if from == 0 || isPayment && !owed || !slices.Contains(rule.In, w.Result.Command) ||
			!w.Reaches(&rule.Rule, lines) {
			continue
		}
		due, known := w.productDeadline(rule, from, lines)
		if !known {
			continue
		}
		if rule.What == vocabulary.DecisionDue {
			decisionDue = due
		}
		if isPayment && payment == nil {
			payment = new(w.Result.Deadlines[len(w.Result.Deadlines)-1])
		}
		duty := w.Product.Duty(rule.What)
		if done := w.dateOf(duty.Done, duty.DoneFact, lines[0]); done > due {
			w.missed(rule, due, done)
		}
	}
	return payment
}

func (w *Worksheet) productDeadline(
	rule *product.Deadline,
	from calendar.Date,
	lines claim.Lines,
) (calendar.Date, bool) {
	within, err := w.Period(rule.Within, rule.Clause, lines)
	if err != nil {
		w.Result.Warn("no-period-"+rule.ID, rule.Clause, lang.Say("[[{}: the deadline is left out; {}]]",
			"[[{}: срок не рассчитан; {}]]", product.Name(w.Product, rule.What), problem.Of(err)[0].Message))
		return 0, false
	}
	return w.Deadline(
		breakdown.Deadline{Rule: rule.ID, What: rule.What, Clause: rule.Clause, Text: &rule.Text},
		from,
		within,
	)
}

// dateOf returns the date of a moment, or of a fact; zero if the file does not give it.
func (w *Worksheet) dateOf(moment product.Moment, fact vocabulary.Fact, line *claim.Line) calendar.Date {
	switch {
	case fact != "":
		value, _ := w.Stated(fact, line)
		return value.Date
	case moment == product.AtConclusion:
		return w.Policy.Concluded
	case moment == product.AtStart:
		return w.Policy.Start
	case moment == product.AtRequest && w.Termination != nil:
		return w.Termination.Received
	case moment == product.AtTermination && w.Termination != nil:
		return w.Termination.Date
	case w.Loss != nil:
		return w.Loss.On(moment)
	}
	return 0
}

func (w *Worksheet) missed(rule *product.Deadline, due, done calendar.Date) {
	text := lang.Say("{}: due by {}, but came on {}", "{}: срок истёк {}, фактически — {}",
		product.Name(w.Product, rule.What), due, done)
	clause := rule.Clause
	if rule.Missed != nil {
		text = lang.Formula("{}[[. {}]]", text, rule.Missed.Text)
		clause = clause.And(rule.Missed.Clause)
	}
	if rule.From == product.AtDiscovery && w.Loss.Discovered == 0 {
		w.Result.Assume("discovered", rule.Clause, lang.T("The loss is taken as discovered on the day it happened",
			"Принято, что о событии стало известно в день, когда оно произошло"))
	}
	w.Result.Warn("late-"+rule.ID, clause, text)
}

// Deadline adds a deadline to the result, or a warning if it falls beyond the known calendar.
func (w *Worksheet) Deadline(
	deadline breakdown.Deadline,
	from calendar.Date,
	within calendar.Period,
) (due calendar.Date, known bool) {
	due, err := w.References.Calendar.Deadline(from, within)
	if err != nil {
		w.Result.Warn("no-calendar-"+deadline.Rule, deadline.Clause,
			lang.Say("[[{}: the deadline is left out, since {}]]", "[[{}: срок не рассчитан, так как {}]]",
				product.Name(w.Product, deadline.What), lang.Explain(err)))
		return 0, false
	}
	deadline.Date = due
	w.Result.Deadlines = append(w.Result.Deadlines, deadline)
	return due, true
}
