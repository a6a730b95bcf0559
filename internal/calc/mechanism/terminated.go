package mechanism

import (
	"polis/internal/calc/timeline"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/value/calendar"
	"polis/internal/value/feature"
	"polis/internal/value/lang"
)

var _ = define[terminated](product.Mechanism{
	Name:  "terminated",
	Phase: product.InForcePhase,
	Reads: reads{feature.Termination},
	Provides: lang.T("cover ends when the policy is terminated early.",
		"при досрочном прекращении договора страхование заканчивается."),
	Does: "Denies a loss after the case's termination took effect, on the day that its ending sets.",
})

type terminated struct{ unchecked }

// On implements timeline.Rule.
func (terminated) On(t *timeline.Timeline, day calendar.Date, _ *casefile.Cover) (timeline.Status, error) {
	stated := t.Termination
	if stated == nil {
		return timeline.Status{}, nil
	}
	ending, err := t.StatedEnding()
	if err != nil || leftToPayments(t, ending.Rule) {
		return timeline.Status{}, err
	}
	switch rule := ending.Rule; {
	case day < ending.Uncovered && day >= stated.Received && rule != nil && rule.Notice != nil:
		detail := lang.Say("Notice was given on {}, and cover runs until {}{}",
			"Уведомление получено {}, страхование действует по {}{}", stated.Received, ending.Uncovered-1,
			rule.Notice.Clause.Bracketed())
		return timeline.Status{State: timeline.InNotice, Detail: detail}, nil
	case day < ending.Uncovered:
		return timeline.Status{}, nil
	case rule != nil && rule.Effect == product.Passes:
		return timeline.Status{
			State:  timeline.PassedOn,
			Detail: lang.Formula("{}{}", &rule.Text, rule.Clause.Bracketed()),
		}, nil
	}
	return timeline.Status{
		State:  timeline.Ended,
		Detail: lang.Say("no cover from {}", "страхование не действует с {}", ending.Uncovered),
	}, nil
}

// leftToPayments reports an ending whose effect on cover is for the steps that read the payments to say.
func leftToPayments(t *timeline.Timeline, rule *product.Ending) bool {
	return rule != nil && (rule.Method == product.RefundAfterLapse && len(t.Account.Instalments) > 0 ||
		rule.Effect == product.Suspends && !t.Account.Assumed)
}
