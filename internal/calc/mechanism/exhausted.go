package mechanism

import (
	"cmp"

	"polis/internal/calc/account"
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

// On implements timeline.Rule. It reads the payouts as they stand on the account's own day.
func (m *exhausted) On(t *timeline.Timeline, _ calendar.Date, _ *casefile.Cover) (timeline.Status, error) {
	made := func(p *account.Tally) bool {
		return p.Event == account.Before && p.Payment == account.Before && t.Earlier.WithinSums(p)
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

// spent reports whether a cover's sum is used up and was not restored.
func (m *exhausted) spent(t *timeline.Timeline, index casefile.CoverIndex, made func(*account.Tally) bool) bool {
	// A sum that follows a formula may have grown since, which does not bring an ended policy back.
	insured := t.InsuredOn(index, t.Day)
	if insured.Terms.Derivation != nil {
		insured = t.InsuredOn(index, cmp.Or(t.Earlier.LastPaidOn(index), t.Policy.Start))
	}
	if !insured.Sum.Set {
		return false
	}
	byRisk := map[vocabulary.PerilSet]money.Amount{}
	for payout := range t.Earlier.All() {
		if payout.On != index || !made(payout) || payout.Restored {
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
