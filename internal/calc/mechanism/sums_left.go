package mechanism

import (
	"cmp"
	"slices"

	"polis/internal/calc/claim"
	"polis/internal/model/breakdown"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/feature"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/optional"
)

// ShowSumsLeft records what each cover, listed thing and part has left, once this loss is in the history.
func (r *Run) ShowSumsLeft() {
	if m := erosion(&r.View); m != nil {
		for i := range r.Covers {
			m.showLeft(r, &r.Covers[i])
		}
	}
	if !r.Product.Reads(feature.Parts) {
		return
	}
	for step := range r.Product.Steps() {
		if m, caps := step.Parameters.(*capStep); caps {
			m.showLeft(&action{r, step})
		}
	}
}

func (m *remainingSum) showLeft(r *Run, insured *claim.Insured) {
	sum := m.available(insured)
	if !sum.Set {
		return
	}
	left := max(0, sum.Value-m.used(r, insured, product.AtLoss))
	r.Result.Remaining = append(r.Result.Remaining,
		breakdown.CoverSum{Cover: insured.ID, Name: insured.Name(), Amount: left})
	if len(insured.Inventory) == 0 || !r.Product.Reads(listedSums) {
		return
	}
	used, claimed := m.usedByListing(r, insured, product.AtLoss), map[*casefile.Listed]claim.Lines{}
	for _, line := range r.Lines {
		claimed[line.Listing()] = append(claimed[line.Listing()], line)
	}
	for i := range insured.Inventory {
		listing := &insured.Inventory[i]
		own := r.listedSum(listing, claimed[listing]) - used[listing]
		r.showInner(insured, lang.Raw(listing.Name), min(own, left), breakdown.InnerSum{Item: listing.Name})
	}
}

func (r *Run) showInner(insured *claim.Insured, name lang.Value, left money.Amount, sum breakdown.InnerSum) {
	sum.CoverSum = breakdown.CoverSum{
		Cover:  insured.ID,
		Name:   lang.Formula("{}: {}", insured.Name(), name),
		Amount: max(0, left),
	}
	r.Result.RemainingWithin = append(r.Result.RemainingWithin, sum)
}

// Spill charges a payout that may come out of any property sum: to its own cover's, and then to the others'.
func (r *Run) Spill(payout casefile.Payout) {
	m := cmp.Or(erosion(&r.View), &remainingSum{})
	covers := []*claim.Insured{&r.Covers[payout.On]}
	for i := range r.Covers {
		if insured := &r.Covers[i]; insured.Terms.Section == vocabulary.Property && insured != covers[0] {
			covers = append(covers, insured)
		}
	}
	slices.SortFunc(covers[1:], func(a, b *claim.Insured) int { return cmp.Compare(a.ID, b.ID) })
	for _, insured := range covers {
		part := payout
		part.On = insured.Index
		part.Amount = min(payout.Amount, max(0, m.available(insured).Value-m.used(r, insured, product.AtLoss)))
		part.Damage = optional.Some(money.Amount(0))
		payout.Amount -= part.Amount
		r.Earlier.Add(part)
	}
	r.Earlier.Add(payout)
}
