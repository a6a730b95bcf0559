package mechanism

import (
	"cmp"
	"slices"

	"polis/internal/calc/account"
	"polis/internal/calc/action"
	"polis/internal/calc/claim"
	"polis/internal/calc/condition"
	"polis/internal/model/breakdown"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/optional"
)

// Close shows what each cover and listed thing has left. Of a product's several such steps, the one in force does.
func (m *remainingSum) Close(a *action.Action) {
	v := a.View
	for i := 0; i < len(v.Covers) && erosion(v) == m; i++ {
		insured := &v.Covers[i]
		if !m.available(insured).Set {
			continue
		}
		a.ShowLeft(insured, m.left(v, insured))
		if len(insured.Inventory) > 0 && v.Product.Reads(listedSums) {
			m.showListed(a, insured)
		}
	}
}

func (m *remainingSum) left(v *condition.View, insured *claim.Insured) money.Amount {
	if v.Earlier.Lost(insured.Index, "", nil) {
		return 0
	}
	return max(0, m.available(insured).Value-m.used(v, insured, product.AtLoss))
}

func (m *remainingSum) showListed(a *action.Action, insured *claim.Insured) {
	v := a.View
	left, used := m.left(v, insured), m.usedByListing(v, insured, product.AtLoss)
	claimed := map[*casefile.Listed]claim.Lines{}
	for _, line := range v.Lines {
		claimed[line.Listing()] = append(claimed[line.Listing()], line)
	}
	for i := range insured.Inventory {
		listing := &insured.Inventory[i]
		own := listedSum(v, listing, claimed[listing]) - used[listing]
		if used[listing] > 0 && v.Earlier.Lost(insured.Index, "", listing) {
			own = 0
		}
		a.ShowLeftWithin(insured, lang.Raw(listing.Name), min(own, left), breakdown.InnerSum{Item: listing.Name})
	}
}

// Left returns what a cover can still pay, or nothing if it has no sum.
func Left(v *condition.View, insured *claim.Insured) optional.Value[money.Amount] {
	m := erosion(v)
	switch {
	case insured.Terms.PaidOnce() && insured.Sum.Set:
		paid := v.Earlier.Total(func(t *account.Tally) bool { return t.On == insured.Index })
		return optional.Some(max(0, insured.Sum.Value-paid))
	case m == nil || !m.available(insured).Set:
		return insured.Sum
	}
	return optional.Some(m.left(v, insured))
}

// Share is the part of a payout that one cover's sum bears.
type Share struct {
	On     casefile.CoverIndex
	Amount money.Amount
}

// Spill divides a payout that may come out of any property sum: its own cover's first, and then the others'.
func Spill(v *condition.View, on casefile.CoverIndex, amount money.Amount) (shares []Share) {
	m := cmp.Or(erosion(v), &remainingSum{})
	covers := []*claim.Insured{&v.Covers[on]}
	for i := range v.Covers {
		if insured := &v.Covers[i]; insured.Terms.Section == vocabulary.Property && insured != covers[0] {
			covers = append(covers, insured)
		}
	}
	slices.SortFunc(covers[1:], func(a, b *claim.Insured) int { return cmp.Compare(a.ID, b.ID) })
	for _, insured := range covers {
		part := min(amount, m.left(v, insured))
		amount -= part
		shares = append(shares, Share{insured.Index, part})
	}
	return shares
}
