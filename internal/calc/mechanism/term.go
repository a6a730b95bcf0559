package mechanism

import (
	"polis/internal/calc/timeline"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/value/calendar"
	"polis/internal/value/feature"
	"polis/internal/value/lang"
)

var _ = define[term](product.Mechanism{
	Name:  "term",
	Phase: product.InForcePhase,
	Reads: reads{feature.Term},
	Provides: lang.T("cover extends only to events within the term.",
		"страхование распространяется только на события, произошедшие в течение срока страхования."),
	Does: "Denies a loss outside the policy's term, or before its cover's own start.",
})

type term struct{ unchecked }

// On implements timeline.Rule.
func (term) On(t *timeline.Timeline, day calendar.Date, cover *casefile.Cover) (timeline.Status, error) {
	var detail lang.Value
	switch policy := t.Policy; {
	case day < policy.Start || day > policy.End:
		detail = lang.Say("the event is on {}, the term is {} to {}", "событие {}, срок с {} по {}", day,
			policy.Start, policy.End)
	case day < policy.Concluded:
		detail = lang.Say("the event is on {}, the policy was concluded on {}",
			"событие {}, договор заключён {}", day, policy.Concluded)
	case cover != nil && day < cover.Start:
		detail = lang.Say("this cover starts on {}", "это покрытие действует с {}", cover.Start)
	default:
		return timeline.Status{}, nil
	}
	if day > t.Policy.End {
		return timeline.Status{State: timeline.Expired, Detail: detail}, nil
	}
	return timeline.Status{State: timeline.NotStarted, Detail: detail}, nil
}
