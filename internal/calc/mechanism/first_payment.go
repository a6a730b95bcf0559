package mechanism

import (
	"cmp"
	"slices"

	"polis/internal/calc/timeline"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/feature"
	"polis/internal/value/lang"
)

var _ = define[firstPayment](product.Mechanism{
	Name:  "first-payment",
	Phase: product.InForcePhase,
	Reads: reads{feature.FirstPayment, feature.Payments},
	Provides: lang.T("cover does not start until the first instalment is paid.",
		"страхование не начинается до уплаты первого взноса."),
	Does: "Denies a loss before the day after the first instalment was paid in full.",
})

type firstPayment struct {
	SameDay bool `key:"same_day"` // cover runs from the day of payment itself
	// after a payment in cash, cover starts no earlier than the day after the start
	CashNextDay bool `key:"cash_next_day"`
}

// Check implements product.Parameters.
func (m *firstPayment) Check(r *product.Review) {
	if !m.SameDay {
		r.Uses(feature.NextDayCover)
	}
}

// CoverStart implements timeline.Starter.
func (m *firstPayment) CoverStart(t *timeline.Timeline) calendar.Date {
	start, paid := t.Policy.Start, t.Account.FirstPaid()
	inCash := func(p casefile.Payment) bool { return p.Date == paid && p.Method == vocabulary.Cash }
	switch {
	case t.Account.Assumed:
		return start
	case paid == 0:
		return calendar.Never
	case m.CashNextDay && slices.ContainsFunc(t.Account.Payments, inCash):
		return max(start, paid) + 1
	case m.SameDay:
		return max(start, paid)
	default:
		return max(start, paid+1)
	}
}

// On implements timeline.Rule.
func (m *firstPayment) On(t *timeline.Timeline, day calendar.Date, _ *casefile.Cover) (timeline.Status, error) {
	start := m.CoverStart(t)
	if day >= start || start == t.Policy.Start {
		return timeline.Status{}, nil
	}
	if start == calendar.Never {
		return timeline.Status{
			State:  timeline.NotStarted,
			Detail: lang.T("it was never paid in full", "полностью он не уплачен"),
		}, nil
	}
	detail := lang.Say("paid on {}, so cover starts on {}",
		"уплачен {}, страхование действует с {}", t.Account.FirstPaid(), start)
	return timeline.Status{State: timeline.NotStarted, Detail: detail}, nil
}

var _ = define[firstPaymentWindow](product.Mechanism{
	Name:  "first-payment-window",
	Phase: product.InForcePhase,
	Reads: reads{feature.Payments},
	Provides: lang.T("the policy does not take effect unless the first instalment is paid in time.",
		"если первый взнос не уплачен в срок, договор не вступает в силу."),
	Does: "Denies everything if the first instalment was not paid in time.",
})

type firstPaymentWindow struct {
	unchecked
	Period calendar.Period `key:"period,required"`             // the time allowed
	From   product.Moment  `key:"from" only:"start,concluded"` // the day that it runs from; the start by default
}

func (m *firstPaymentWindow) from(policy *casefile.Policy) calendar.Date {
	if m.From == product.AtConclusion {
		return policy.Concluded
	}
	return policy.Start
}

// Missed implements timeline.Window.
func (m *firstPaymentWindow) Missed(t *timeline.Timeline, day calendar.Date) (bool, error) {
	if t.Account.Assumed {
		return false, nil
	}
	return t.Account.Late(cmp.Or(t.Account.FirstPaid(), day), m.from(t.Policy), m.Period)
}

// On implements timeline.Rule.
func (m *firstPaymentWindow) On(t *timeline.Timeline, day calendar.Date, _ *casefile.Cover) (timeline.Status, error) {
	if missed, err := m.Missed(t, day); !missed {
		return timeline.Status{}, err
	}
	return timeline.Status{
		State:  timeline.NotStarted,
		Detail: lang.Say("{} from {}", "{} с {}", m.Period, m.from(t.Policy)),
	}, nil
}
