package mechanism

import (
	"slices"

	"polis/internal/calc/account"
	"polis/internal/calc/timeline"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/value/calendar"
	"polis/internal/value/feature"
	"polis/internal/value/lang"
)

func missedStatus(state timeline.State, missed *casefile.Instalment) timeline.Status {
	detail := lang.Say("{} due on {}", "взнос {} со сроком {}", missed.Amount, account.PayBy(*missed))
	return timeline.Status{State: state, Missed: missed, Detail: detail}
}

var _ = define[lapse](product.Mechanism{
	Name:  "lapse",
	Phase: product.InForcePhase,
	Reads: reads{feature.Payments, feature.Lapse},
	Provides: lang.T("the policy ends if an instalment is not paid in the time allowed.",
		"если очередной взнос не уплачен в установленный срок, договор прекращается."),
	Does: "Ends cover after a missed instalment and its grace period, unless the policy becomes paid-up.",
})

type lapse struct {
	Period product.Period `key:"period"` // the grace period, or a fact that gives it; none by default
}

// Check implements product.Parameters.
func (m *lapse) Check(r *product.Review) {
	r.Period(m.Period)
	if !m.Period.IsNone() {
		r.Uses(feature.GracePeriod)
	}
}

// On implements timeline.Rule.
func (m *lapse) On(t *timeline.Timeline, day calendar.Date, cover *casefile.Cover) (timeline.Status, error) {
	grace, err := t.Period(m.Period, t.Product.ClauseOf(feature.Lapse), t.Lines)
	if err != nil {
		return timeline.Status{}, err
	}
	missed, err := t.Account.Lapse(day, grace)
	if missed == nil || err != nil {
		return timeline.Status{}, err
	}
	status, terms := missedStatus(timeline.Lapsed, missed), t.Product.PaidUp
	if terms == nil || (cover != nil && cover.Kind != terms.Table && cover.Kind != terms.Savings) {
		return status, nil
	}
	paidUp, err := t.Account.PaidUp(missed.Due)
	if paidUp.Converts {
		return timeline.Status{State: timeline.PaidUp, Missed: missed, Detail: status.Detail, PaidUp: &paidUp}, err
	}
	return status, err
}

var _ = define[grace](product.Mechanism{
	Name: "grace", Phase: product.InForcePhase,
	Does: "Warns of a loss while an instalment is overdue but the policy has not lapsed.",
})

type grace struct{ unchecked }

// On implements timeline.Rule. It only warns, so it says nothing when the calendar is not known.
func (grace) On(t *timeline.Timeline, day calendar.Date, _ *casefile.Cover) (timeline.Status, error) {
	overdue, unknown := t.Account.Overdue(day)
	if known := unknown == nil; overdue == nil || !known {
		return timeline.Status{}, nil
	}
	if step := t.Product.StepFor(feature.Lapse); step != nil {
		if status, _ := t.Under(step, day, nil); status.Missed != nil {
			return timeline.Status{}, nil
		}
	}
	return missedStatus(timeline.InGrace, overdue), nil
}

var _ = define[suspension](product.Mechanism{
	Name:  "suspension",
	Phase: product.InForcePhase,
	Reads: reads{feature.Payments},
	Provides: lang.T("there is no cover while an instalment is overdue.",
		"на время просрочки очередного взноса страхование приостанавливается."),
	Does: "Suspends cover from the day after a missed instalment through the day the arrears are paid.",
})

type suspension struct {
	unchecked
	SameDay bool `key:"same_day"` // cover resumes on the day that the arrears are paid, not on the next
}

// On implements timeline.Rule.
func (m *suspension) On(t *timeline.Timeline, day calendar.Date, _ *casefile.Cover) (timeline.Status, error) {
	paidBy := day - 1
	if m.SameDay {
		paidBy = day
	}
	overdue, err := t.Account.OverdueAfter(day, paidBy)
	if overdue == nil || err != nil {
		return timeline.Status{}, err
	}
	return missedStatus(timeline.Suspended, overdue), nil
}

var _ = define[paidMonths](product.Mechanism{
	Name:  "paid-months",
	Phase: product.InForcePhase,
	Reads: reads{feature.Payments, feature.PaidMonths},
	Provides: lang.T("a month is covered only if it was paid for beforehand.",
		"страхование действует только в месяце, который оплачен заранее."),
	Does: "On the monthly plan, gives cover only in a month that an earlier payment bought.",
})

type paidMonths struct{ unchecked }

// On implements timeline.Rule.
func (paidMonths) On(t *timeline.Timeline, day calendar.Date, _ *casefile.Cover) (timeline.Status, error) {
	holdsDay := func(month account.Charge) bool { return month.From.MonthStart() <= day && day <= month.To }
	if t.Account.Assumed || slices.ContainsFunc(t.Account.Months(), holdsDay) {
		return timeline.Status{}, nil
	}
	return timeline.Status{
		State:  timeline.Suspended,
		Detail: lang.Say("the month from {}", "месяц с {}", day.MonthStart()),
	}, nil
}
