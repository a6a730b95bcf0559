package breakdown

import (
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// Verdict is how what was paid for an event compares with what was due.
type Verdict string

// The verdicts.
const (
	Right     Verdict = "right"
	Underpaid Verdict = "underpaid"
	Overpaid  Verdict = "overpaid"
)

// Name returns the verdict as people read it.
func (v Verdict) Name() lang.Text {
	switch v {
	case Underpaid:
		return lang.T("underpaid", "недоплата")
	case Overpaid:
		return lang.T("overpaid", "переплата")
	default:
		return lang.T("right", "верно")
	}
}

// Audit is the check of a claim that has been paid.
type Audit struct {
	Verdict Verdict
	// Causes is each single slip that reproduces the figure paid.
	Causes []Note
	// Repeats is where the same policy, date and peril were met before, or "".
	Repeats string
}

// Difference returns what was paid for the event less what was due: below zero if it was underpaid.
func (r *Result) Difference() money.Amount { return r.Event.Overpaid - r.Amount() }

// PaymentDue returns the last day to pay, or zero if the case does not give what it is counted from.
func (r *Result) PaymentDue() calendar.Date {
	for _, deadline := range r.Deadlines {
		if deadline.What == vocabulary.PaymentDue || deadline.What == vocabulary.RefundDue {
			return deadline.Date
		}
	}
	return 0
}
