package claim

import (
	"iter"
	"slices"

	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/feature"
	"polis/internal/value/money"
	"polis/internal/value/optional"
)

// History is a policy's payouts for other events: those that the file lists, then those settled before this one.
type History struct {
	policy  *casefile.Policy
	product *product.Product
	listed  []casefile.Payout
	settled []casefile.Payout
	last    calendar.Date
	byPeril map[vocabulary.Peril]calendar.Date
	// repaid is what each lender, by its place among the beneficiaries, has had from the losses settled so far.
	repaid map[int]money.Amount
}

// NewHistory starts from the payouts that a case lists.
func NewHistory(c *casefile.Case) *History {
	return &History{policy: &c.Policy, product: c.Product, listed: c.Policy.Payouts}
}

// TakeEvent removes the payouts that were for a loss's own event, and returns them.
// Other entries of the same file are other events, unless the loss states its scope or
// the product has rules of its own for the benefits of one accident.
func (h *History) TakeEvent(loss *casefile.Loss) (own []casefile.Payout) {
	if loss.Scope == vocabulary.Separate {
		return nil
	}
	take := func(from []casefile.Payout, belongs func(*casefile.Payout) bool) []casefile.Payout {
		others := from
		for i := len(from) - 1; i >= 0; i-- {
			if payout := &from[i]; payout.LossDate == loss.Date && h.samePeril(payout.Peril, loss.Peril) &&
				belongs(payout) {
				if len(others) == len(from) {
					others = slices.Clone(from)
				}
				others = slices.Delete(others, i, i+1)
				own = append(own, *payout)
			}
		}
		return others
	}
	h.settled = take(h.settled, func(p *casefile.Payout) bool { return loss.Scope != "" || h.OwnRules(p) })
	h.listed = take(h.listed, func(*casefile.Payout) bool { return true })
	slices.Reverse(own)
	return own
}

func (h *History) samePeril(a, b vocabulary.Peril) bool {
	general := func(peril vocabulary.Peril) bool { return h.product.Peril(peril).General }
	return a == "" || a == b || general(a) != general(b)
}

// OwnRules reports a payout that the product's own steps take off a later claim for its event.
func (h *History) OwnRules(payout *casefile.Payout) bool {
	return h.policy.Covers[payout.On].Terms.Section == vocabulary.Benefit && h.product.Reads(feature.OwnAccount)
}

// AddLoss records a loss that has been settled. Losses come in date order.
func (h *History) AddLoss(loss *casefile.Loss) {
	if h.byPeril == nil {
		h.byPeril = map[vocabulary.Peril]calendar.Date{}
	}
	h.last = loss.Date
	h.byPeril[loss.Peril] = loss.Date
}

// Add records a payout. Like ones in a row are merged, so the history stays short however many lines there are.
func (h *History) Add(payout casefile.Payout) {
	const lookBack = 8
	for i := len(h.settled) - 1; i >= max(0, len(h.settled)-lookBack); i-- {
		if p := &h.settled[i]; alike(p, &payout) {
			p.Damage = optional.Some(p.Damage.Or(p.Amount).Plus(payout.Damage.Or(payout.Amount)))
			p.Amount = p.Amount.Plus(payout.Amount)
			return
		}
	}
	h.settled = append(h.settled, payout)
}

func alike(a, b *casefile.Payout) bool {
	return a.LossDate == b.LossDate && a.On == b.On && a.Paid == b.Paid && a.Pending == b.Pending &&
		a.Listing == b.Listing &&
		a.Peril == b.Peril && a.Part == b.Part && a.Harm == b.Harm && a.Expense == b.Expense &&
		!a.Months.Set &&
		!b.Months.Set
}

// Total adds up the payouts that match.
func (h *History) Total(matches func(*casefile.Payout) bool) (total money.Amount) {
	for payout := range h.All() {
		if matches(payout) {
			total = total.Plus(payout.Amount)
		}
	}
	return total
}

// All yields every payout.
func (h *History) All() iter.Seq[*casefile.Payout] {
	return func(yield func(*casefile.Payout) bool) {
		for _, list := range [...][]casefile.Payout{h.listed, h.settled} {
			for i := range list {
				if !yield(&list[i]) {
					return
				}
			}
		}
	}
}

// WithinSums reports a payout that came out of a sum insured, and was not paid on top of it.
func (h *History) WithinSums(payout *casefile.Payout) bool {
	return payout.Expense == "" || !h.product.PaysOnTop(payout.Expense)
}

// Latest returns the date of the last other event up to a day, by a peril or, for "", by any; zero if there is none.
func (h *History) Latest(day calendar.Date, peril vocabulary.Peril) calendar.Date {
	latest := h.last
	if peril != "" {
		latest = h.byPeril[peril]
	}
	for _, payout := range h.listed {
		if payout.LossDate <= day && (peril == "" || payout.Peril == peril) {
			latest = max(latest, payout.LossDate)
		}
	}
	return latest
}

// Events counts the events up to a day that have a payout which matches.
func (h *History) Events(day calendar.Date, matches func(*casefile.Payout) bool) int {
	days, undated := map[calendar.Date]bool{}, 0
	for payout := range h.All() {
		switch {
		case payout.Amount == 0 || payout.LossDate > day || !matches(payout):
		case payout.LossDate == 0:
			undated++
		default:
			days[payout.LossDate] = true
		}
	}
	return len(days) + undated
}

// Repay pays a lender what it can of an amount. It returns that, and the debt as it stood before.
func (h *History) Repay(lender int, amount money.Amount) (paid, debt money.Amount) {
	if h.repaid == nil {
		h.repaid = map[int]money.Amount{}
	}
	debt = h.policy.Beneficiaries[lender].UpTo.Value - h.repaid[lender]
	paid = min(amount, debt)
	h.repaid[lender] += paid
	return paid, debt
}
