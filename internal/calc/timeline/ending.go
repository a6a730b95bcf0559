package timeline

import (
	"polis/internal/calc/claim"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/problem"
)

// Ending is how a termination takes effect.
type Ending struct {
	// Rule is nil if the product has none for it.
	Rule *product.Ending
	// Via is the rule that has made a withdrawal of it, or nil.
	Via *product.Ending
	// Date is the day it takes effect, and Uncovered the first day without cover.
	Date, Uncovered calendar.Date
	// Judged is the day on which what was paid and owing is judged.
	Judged calendar.Date
}

// StatedEnding returns how the case's own termination takes effect, cooling-off included.
func (t *Timeline) StatedEnding() (Ending, error) {
	if t.stated != nil {
		return *t.stated, nil
	}
	ending, err := t.EndingBy(t.Termination.Reason, t.Termination.Date)
	if err != nil {
		return ending, err
	}
	// A period that the calendar cannot judge is for the refund to report.
	if findings, _ := t.CoolingOff(); CooledOff(findings) != nil {
		received := t.Termination.Received
		ending = Ending{Date: received, Uncovered: received, Judged: received}
	}
	t.stated = &ending
	return ending, nil
}

// EndingBy returns the first of the product's endings that fits a reason and a date.
func (t *Timeline) EndingBy(reason vocabulary.Reason, date calendar.Date) (Ending, error) {
	ending, err := t.firstThatFits(reason, date)
	if ending.Rule == nil || err != nil {
		return ending, err
	}
	if via := ending.Rule; via.Method == product.RefundAsWithdrawal && reason != vocabulary.Withdrawal {
		ending, err = t.EndingBy(vocabulary.Withdrawal, date)
		ending.Via = via
		return ending, err
	}
	if effective := t.effectiveDate(ending.Rule, date); effective != date {
		ending, err = t.firstThatFits(reason, effective)
	}
	if ending.Rule != nil && ending.Rule.CoversDay {
		ending.Uncovered++
	}
	return ending, err
}

func (t *Timeline) firstThatFits(reason vocabulary.Reason, date calendar.Date) (Ending, error) {
	ending := Ending{Date: date, Uncovered: date, Judged: date}
	if reason == vocabulary.NonPayment {
		ending.Judged-- // the instalment of that day is the one that was not paid
	}
	view := *t.View
	view.Reason, view.Day, view.Loss = reason, ending.Judged, nil
	for i := range t.Product.Endings {
		rule := &t.Product.Endings[i]
		if applies, err := view.Applies(&rule.Rule, &claim.Line{}); applies || err != nil {
			ending.Rule = rule
			return ending, err
		}
	}
	return ending, nil
}

func (t *Timeline) effectiveDate(rule *product.Ending, date calendar.Date) calendar.Date {
	stated := t.Termination
	if rule.Notice != nil && !stated.Has("date") {
		date = max(date, min(rule.Notice.Period.After(stated.Received), t.Policy.End+1))
	}
	if rule.NotBeforeRequest {
		date = max(date, stated.Received)
	}
	if rule.CoversRequestDay && stated.Has("received") {
		date = max(date, stated.Received+1)
	}
	return date
}

// Finding is what a cooling-off period says of a withdrawal.
type Finding struct {
	Period *product.CoolingOff
	Text   lang.Value
	// InTime says that the period applies. SentInTime says that only the day of receipt was too late.
	InTime, SentInTime bool
}

// CoolingOff tries the case's termination against each period, and stops at one that applies.
func (t *Timeline) CoolingOff() (findings []Finding, err error) {
	policy, termination := t.Policy, t.Termination
	if termination.Reason != vocabulary.Withdrawal {
		// An ending that cannot be told is reported where it is worked out.
		if ending, _ := t.EndingBy(termination.Reason, termination.Date); ending.Via == nil {
			return nil, nil
		}
	}
	for _, period := range kindestFirst(t.Product.CoolingOff) {
		if policy.Concluded < period.ConcludedFrom || !t.AppliesToPolicy(&period.Rule) {
			continue
		}
		late, err := t.Calendar.Missed(termination.Received, policy.Concluded, period.Period)
		if err != nil {
			return nil, termination.Problem("received", problem.UnknownDay, lang.Explain(err))
		}
		isOpen := period.Companies || policy.HolderType != vocabulary.Company
		finding := Finding{
			Period: period,
			Text:   lang.Say("{} from {}; {}", "{} с {}; {}", period.Period, policy.Concluded, termination.Receipt()),
		}
		switch {
		case late:
			finding.Text = lang.Say("too late, as it is {}", "срок пропущен, он составляет {}", finding.Text)
			datedLate, _ := t.Calendar.Missed(termination.Date, policy.Concluded,
				period.Period) // the same days were known above
			finding.SentInTime = !datedLate && isOpen
		case !isOpen:
			finding.Text = lang.T("not open to a company", "на юридических лиц не распространяется")
		case t.LossBy(termination.Received):
			finding.Text = lang.T("does not apply: there was a loss in the period",
				"не применяется: в этот период произошло событие")
		default:
			finding.InTime = true
			return append(findings, finding), nil
		}
		findings = append(findings, finding)
	}
	return findings, nil
}

// CooledOff returns the period that the findings put a withdrawal within, or nil.
func CooledOff(findings []Finding) *product.CoolingOff {
	if len(findings) > 0 && findings[len(findings)-1].InTime {
		return findings[len(findings)-1].Period
	}
	return nil
}

// kindestFirst puts first the periods that return everything, since the statute sets only a minimum.
func kindestFirst(periods []product.CoolingOff) []*product.CoolingOff {
	var inFull, others []*product.CoolingOff
	for i := range periods {
		if periods[i].InFull {
			inFull = append(inFull, &periods[i])
		} else {
			others = append(others, &periods[i])
		}
	}
	return append(inFull, others...)
}
