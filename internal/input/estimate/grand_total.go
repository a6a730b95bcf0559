package estimate

import "slices"

// verdict is what a total means for the search for the grand one.
type verdict uint8

const (
	passOver verdict = iota
	isGrand
	isOffer
)

// judge compares a total with the best one above it.
func (r *attempt) judge(c *checkpoint) verdict {
	haveWhole := r.grand != nil && r.grand.whole()
	switch {
	case c.ofKind: // it is of just the materials, or just the labour
		return passOver
	case haveWhole && c.afterPayment: // it is what is left to pay after an advance
		return passOver
	case haveWhole && ownCostLabel.in(r.grand.text) && r.discounted(r.grand, c): // the repair still costs what it did
		return isOffer
	case c.whole(): // it adds up everything so far
		return isGrand
	case c.from > 0 && !r.claimsToBeWhole(c): // it is a section's subtotal
		return passOver
	case !haveWhole: // it does not add up, but nothing better has been found
		return isGrand
	case c.items > r.grand.items && !grandLabel.in(r.grand.text): // more items have come since a plain «Итого»
		return isGrand
	case c.from < 0 && r.restates(c):
		return isGrand
	}
	return passOver
}

// restates reports an unexplained total for the same items as the grand one, and too large to be just a part of it.
// It is the sheet's last word, so the gap to it must be reported.
func (r *attempt) restates(c *checkpoint) bool {
	namesAPart := costKind(c.text) != unknown || partLabel.in(c.text)
	return c.items == r.grand.items && 2*c.stated > r.grand.stated && !namesAPart &&
		(grandLabel.in(c.text) || !r.isForm)
}

// findGrandTotal picks the total that closes the estimate, and drops what follows it.
func (r *attempt) findGrandTotal(layout Layout) {
	r.grand = r.beforeSummary()
	if r.grand != nil {
		r.closeAt(r.grand)
		r.beyond = nil
		return
	}
	for i := range r.found {
		switch c := &r.found[i]; r.judge(c) {
		case isGrand:
			r.grand = c
		case isOffer:
			r.offered = c
		}
	}
	if r.grand != nil && r.grand.items < len(r.items) && r.isOnlyAPart(layout) {
		r.dropOffer()
		r.grand = nil
	}
	if r.grand == nil {
		r.covered = r.allInSubtotals()
		return
	}
	r.closeAt(r.grand)
}

// beforeSummary returns the total of all the priced rows, if only a summary of them follows it, and ends with the same
// figure. Otherwise it returns nil.
func (r *attempt) beforeSummary() *checkpoint {
	for i := range r.found {
		c, last := &r.found[i], &r.found[len(r.found)-1]
		isRestated := c.whole() && c.worded && c.missed == 0 && c.stated == last.stated && c.items < last.items
		if isRestated && r.multiply &&
			!slices.ContainsFunc(r.items[c.items:], func(l *line) bool { return l.is(multiplied) }) {
			return c
		}
	}
	return nil
}

// discounted reports a later total that differs from an earlier one by a discount.
func (r *attempt) discounted(earlier, later *checkpoint) bool {
	return later.items == earlier.items && later.stated < earlier.stated && later.adjustments > earlier.adjustments
}

// isOnlyAPart reports that what looked like the grand total is just the first section's, since items follow it.
func (r *attempt) isOnlyAPart(layout Layout) bool {
	later := slices.ContainsFunc(r.found, func(c checkpoint) bool { return c.from >= r.grand.items })
	named := within(layout.Rows, r.items[len(r.items)-1].Number)
	return named || !r.grand.worded ||
		!grandLabel.in(r.grand.text) &&
			(later || partLabel.in(r.grand.text) ||
				sectionKind(totalLabel().ReplaceAllString(r.grand.text, "")) != "")
}

func (r *attempt) allInSubtotals() bool {
	reached, kinds := 0, 0
	for _, c := range r.found {
		if c.from >= 0 && c.from <= reached && c.missed == 0 && c.worded {
			reached = c.items
		}
		if c.ofKind && c.items == len(r.items) {
			kinds++
		}
	}
	return reached == len(r.items) || kinds > 1
}

// closeAt drops the items below the grand total. Tax that follows it with no total of its own is still owed, and so is
// a charge straight after it. One that stands further down is likelier to be the contractor's own reckoning.
func (r *attempt) closeAt(grand *checkpoint) {
	const near = 2 // rows: one may be left blank
	grand.Role = GrandTotal
	r.beyond = r.items[grand.items:]
	r.items = r.items[:grand.items]
	kept, reached := r.adjustments[:grand.adjustments], grand.Number
	for _, later := range r.adjustments[grand.adjustments:] {
		switch {
		case r.offered != nil, later.last != grand.items, !later.IsVAT && ownCostLabel.in(grand.text):
		case later.IsVAT, later.Row-reached <= near:
			r.trailing, reached = append(r.trailing, later), later.Row
		default:
			r.apart = append(r.apart, later)
		}
	}
	r.adjustments = kept
	for i := range r.lines {
		l := &r.lines[i]
		if l.Number > grand.Number &&
			!slices.ContainsFunc(r.trailing, func(a Adjustment) bool { return a.Row == l.Number }) {
			l.Role = AfterTotal
		}
	}
}

// claimsToBeWhole reports the one row that is worded as the whole estimate's total, though it adds up only a part.
func (r *attempt) claimsToBeWhole(c *checkpoint) bool {
	return wholeLabel.in(c.text) &&
		!slices.ContainsFunc(r.found,
			func(other checkpoint) bool { return other.line != c.line && wholeLabel.in(other.text) })
}

// dropOffer takes back a discount that is only offered, when the rows below it are counted after all.
func (r *attempt) dropOffer() {
	if r.offered != nil {
		r.sum -= r.offered.sum - r.grand.sum
		r.adjustments = slices.Delete(r.adjustments, r.grand.adjustments, r.offered.adjustments)
	}
}
