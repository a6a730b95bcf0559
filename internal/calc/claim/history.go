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

// Payouts is a policy's payouts for other events: those that the file lists, then those settled before this one.
// It can only be read.
type Payouts struct {
	policy  *casefile.Policy
	product *product.Product
	listed  []casefile.Payout
	settled []casefile.Payout
	// last and byPeril are the dates of the latest loss settled, and of the latest by each peril.
	last    calendar.Date
	byPeril map[vocabulary.Peril]calendar.Date
}

// History adds to the payouts as a case's losses are settled.
type History struct {
	Payouts
	// debts is what each lender is owed, by its place among the beneficiaries, once a loss has changed that.
	debts map[int]money.Amount
}

// NewHistory starts from the payouts that a case lists.
func NewHistory(c *casefile.Case) *History {
	return &History{Payouts: Payouts{policy: &c.Policy, product: c.Product, listed: c.Policy.Payouts}}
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
func (ps *Payouts) OwnRules(payout *casefile.Payout) bool {
	return ps.policy.Covers[payout.On].Terms.Section == vocabulary.Benefit && ps.product.Reads(feature.OwnAccount)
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
func (ps *Payouts) Total(matches func(*casefile.Payout) bool) (total money.Amount) {
	for payout := range ps.All() {
		if matches(payout) {
			total = total.Plus(payout.Amount)
		}
	}
	return total
}

// All yields every payout.
func (ps *Payouts) All() iter.Seq[*casefile.Payout] {
	return func(yield func(*casefile.Payout) bool) {
		for _, list := range [...][]casefile.Payout{ps.listed, ps.settled} {
			for i := range list {
				if !yield(&list[i]) {
					return
				}
			}
		}
	}
}

// WithinSums reports a payout that came out of a sum insured, and was not paid on top of it.
func (ps *Payouts) WithinSums(payout *casefile.Payout) bool {
	return payout.Expense == "" || !ps.product.PaysOnTop(payout.Expense)
}

// Latest returns the date of the last other event up to a day, by a peril or, for "", by any; zero if there is none.
func (ps *Payouts) Latest(day calendar.Date, peril vocabulary.Peril) calendar.Date {
	latest := ps.last
	if peril != "" {
		latest = ps.byPeril[peril]
	}
	for _, payout := range ps.listed {
		if payout.LossDate <= day && (peril == "" || payout.Peril == peril) {
			latest = max(latest, payout.LossDate)
		}
	}
	return latest
}

// Events counts the events up to a day that have a payout which matches.
func (ps *Payouts) Events(day calendar.Date, matches func(*casefile.Payout) bool) int {
	days, undated := map[calendar.Date]bool{}, 0
	for payout := range ps.All() {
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

// Debt returns what a lender is still owed: what the policy or an earlier loss said, less what it has had since.
func (h *History) Debt(lender int) money.Amount {
	if debt, changed := h.debts[lender]; changed {
		return debt
	}
	return h.policy.Beneficiaries[lender].UpTo.Value
}

// SetDebt records what a lender is owed from now on.
func (h *History) SetDebt(lender int, debt money.Amount) {
	if h.debts == nil {
		h.debts = map[int]money.Amount{}
	}
	h.debts[lender] = max(debt, 0)
}
