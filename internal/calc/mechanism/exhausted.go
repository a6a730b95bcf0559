package mechanism

import (
	"slices"

	"polis/internal/calc/timeline"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/feature"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

var _ = define[exhausted](product.Mechanism{
	Name:  "exhausted",
	Phase: product.InForcePhase,
	Reads: reads{feature.Payouts, feature.Aggregate},
	Provides: lang.T("the policy ends once the insurer has paid in full.",
		"договор прекращается, когда страховщик исполнил обязательства в полном объёме."),
	Does: "Ends the policy once payouts that have been made use up its sums. " +
		"Nothing is then due, and no premium goes back.",
})

type exhausted struct {
	unchecked
	AnySum bool `key:"any_sum"` // using up one cover's sum is enough; by default it takes them all
	ByRisk bool `key:"by_risk"` // only the payouts for one of the rulebook's risks are added together
}

// On implements timeline.Rule.
func (m *exhausted) On(t *timeline.Timeline, day calendar.Date, _ *casefile.Cover) (timeline.Status, error) {
	made := func(p *casefile.Payout) bool {
		return !p.Pending && max(p.Paid, p.LossDate) < day && t.Earlier.WithinSums(p)
	}
	paid := t.Earlier.Total(made)
	if paid == 0 || !t.Policy.Aggregate.Or(true) {
		return timeline.Status{}, nil
	}
	all, some := true, false
	for i := range t.Policy.Covers {
		if !t.Policy.Covers[i].Implied {
			spent := m.spent(t, casefile.CoverIndex(i), made)
			all, some = all && spent, some || spent
		}
	}
	overall := t.Policy.SumInsured
	if all || (some && m.AnySum) || (overall.Set && paid >= overall.Value) {
		return timeline.Status{State: timeline.EndedByPayout, Detail: lang.Say("{} paid", "выплачено {}", paid)}, nil
	}
	return timeline.Status{}, nil
}

// spent reports whether a cover's sum, as it stood at its last loss, is used up and was not restored.
func (m *exhausted) spent(t *timeline.Timeline, index casefile.CoverIndex, made func(*casefile.Payout) bool) bool {
	last := t.Policy.Start
	for payout := range t.Earlier.All() {
		if payout.On == index && made(payout) {
			last = max(last, payout.LossDate)
		}
	}
	insured := t.InsuredOn(index, last)
	if !insured.Sum.Set || slices.ContainsFunc(insured.Changes, func(c casefile.Change) bool { return c.From > last }) {
		return false
	}
	byRisk := map[vocabulary.PerilSet]money.Amount{}
	for payout := range t.Earlier.All() {
		if payout.On != index || !made(payout) || payout.LossDate < insured.Since {
			continue
		}
		var risk vocabulary.PerilSet
		if m.ByRisk {
			risk = t.Product.RiskOf(payout.Peril)
		}
		byRisk[risk] += payout.Amount
		if byRisk[risk] >= insured.ValidSum() {
			return true
		}
	}
	return false
}
