package cover

import (
	"slices"

	"polis/internal/model/casefile"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/money"
)

// History is a policy's earlier losses and payouts: those that the file lists,
// then those settled before this one.
type History struct {
	Payouts []casefile.Payout
	listed  int
	last    calendar.Date
	byPeril map[vocabulary.Peril]calendar.Date
}

// NewHistory starts from the payouts that a policy lists.
func NewHistory(policy *casefile.Policy) *History {
	return &History{Payouts: slices.Clip(policy.Payouts), listed: len(policy.Payouts)}
}

// AddLoss records a loss that has been settled. Losses come in date order.
func (h *History) AddLoss(loss *casefile.Loss) {
	if h.byPeril == nil {
		h.byPeril = map[vocabulary.Peril]calendar.Date{}
	}
	h.last, h.byPeril[loss.Peril] = loss.Date, loss.Date
}

// AddPayout records a payout. Like ones of a day are merged, so the history
// stays about as long as the term however many losses there are.
func (h *History) AddPayout(payout casefile.Payout) {
	for i := len(h.Payouts) - 1; i >= h.listed && h.Payouts[i].LossDate == payout.LossDate; i-- {
		if p := &h.Payouts[i]; p.On == payout.On && p.Peril == payout.Peril && p.Harm == payout.Harm && p.Paid == payout.Paid {
			p.Amount += payout.Amount
			return
		}
	}
	h.Payouts = append(h.Payouts, payout)
}

// Total adds up the payouts that match.
func (h *History) Total(matches func(*casefile.Payout) bool) (total money.Amount) {
	for i := range h.Payouts {
		if matches(&h.Payouts[i]) {
			total += h.Payouts[i].Amount
		}
	}
	return total
}

// latest returns the date of the last loss up to a day, by a peril or, for "", by any; zero if there is none.
func (h *History) latest(day calendar.Date, peril vocabulary.Peril) calendar.Date {
	latest := h.last
	if peril != "" {
		latest = h.byPeril[peril]
	}
	for _, payout := range h.Payouts[:h.listed] {
		if payout.LossDate <= day && (peril == "" || payout.Peril == peril) {
			latest = max(latest, payout.LossDate)
		}
	}
	return latest
}
