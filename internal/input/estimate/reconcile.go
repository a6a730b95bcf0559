package estimate

import (
	"math"
	"slices"

	"polis/internal/input/sheet"
	"polis/internal/value/money"
	"polis/internal/value/problem"
)

// attempt is a sheet read with one choice of columns and one variant, and how well that makes its own total.
type attempt struct {
	*tally
	main *table
	way  way

	// grand is the row of the grand total, or nil. offered is a discounted total below it, which is only an offer.
	grand, offered *checkpoint
	// beyond is the items after the grand total, and trailing the adjustments after it that are still owed.
	// apart is those too far below it to be.
	beyond          []*line
	trailing, apart []Adjustment
	// covered says that there is no grand total, but every item is in some subtotal.
	covered bool
	// isPart marks one of several sheets that make an estimate.
	isPart bool
	// refusal is why this attempt cannot be paid, whatever its total.
	refusal error
	doubts  problem.List
}

// variant is the choices, beyond the columns, that only the sheet's total can settle.
type variant struct {
	// countHidden counts hidden rows, and dropImplied leaves out those whose sum is blank.
	countHidden, dropImplied bool
	// strict takes a row for a subtotal only if its label, its formula or its shape says so too.
	strict bool
	// lumpSums takes a row such as «Стоимость материалов», which no rows add up to, for an item.
	lumpSums bool
	// skipLater reads the sheet whole first, so that a row which the case leaves out takes its
	// share of the tax with it.
	skipLater bool
	// forced is the number of a row that is an item although it equals the sum of the rows above it, or 0.
	forced int
}

// fit is how well an attempt agrees with its sheet, the best last.
type fit uint8

const (
	farOff fit = iota
	noTotal
	nearby
	exact
)

func (r *attempt) gap() money.Amount { return r.grand.stated - r.grand.sum }

// countedTwice returns the subtotals that the sheet's total adds to their own rows, if that is just what it is off by.
func (r *attempt) countedTwice() (twice []*line) {
	for _, c := range r.found {
		if c.Role != Subtotal || c.from < 0 || c.missed != 0 || !c.says(aTotal) {
			continue
		}
		if c.stated == r.gap() {
			return []*line{c.line}
		}
		twice = append(twice, c.line)
	}
	if sumOf(twice) != r.gap() {
		return nil
	}
	return twice
}

func (r *attempt) fit() fit {
	switch {
	case len(r.items) == 0:
		return farOff
	case r.grand == nil && r.covered:
		return exact
	case r.grand == nil:
		return noTotal
	case r.gap().Abs() <= slack(len(r.items), true):
		return exact
	case isNear(r.grand.sum, r.grand.stated), r.countedTwice() != nil:
		return nearby
	}
	return farOff
}

// looseTotal returns a larger total under the grand one, which nothing explains, or nil.
func (r *attempt) looseTotal() *checkpoint {
	for i := range r.found {
		c := &r.found[i]
		if r.grand != nil && c.Number > r.grand.Number && c.from < 0 && !c.afterPayment &&
			c.stated > r.total()+money.Unit {
			return c
		}
	}
	return nil
}

// isClosed reports an attempt that makes the sheet's total, and leaves no larger one unexplained.
func (r *attempt) isClosed() bool { return r.fit() == exact && r.looseTotal() == nil }

func try(lines []line, v variant, layout Layout) *attempt {
	lines = slices.Clone(lines)
	for i := range lines {
		switch l := &lines[i]; {
		case l.Role == Header:
		case !v.skipLater && layout.leavesOut(l):
			l.Role = Skipped
		case l.is(hidden) && !v.countHidden:
			l.Role = Hidden
		case l.is(implied) && v.dropImplied:
			l.Role = Memo
		}
	}
	isForm := foldPositions(lines) || foldRecaps(lines)
	foldGroups(lines, !v.strict && !isForm)
	r := &attempt{tally: newTally(lines, v, isForm)}
	r.findGrandTotal(layout)
	return r
}

// best returns the attempt of a sheet that agrees best with its total, or nil if it has no table of costs.
func best(s *sheet.Sheet, terms Terms) *attempt {
	var tables []*table
	var ways [][]way
	main := 0
	for _, t := range findTables(s, terms.Layout) {
		if own := t.ways(terms.Layout); len(own) > 0 {
			tables, ways = append(tables, t), append(ways, own)
			if len(t.rows) > len(tables[main].rows) {
				main = len(tables) - 1
			}
		}
	}
	var chosen *attempt
	for i := 0; len(tables) > 0 && i < len(ways[main]); i++ {
		var lines []line
		for j, t := range tables {
			way := ways[j][0]
			if j == main {
				way = ways[j][i]
			}
			// The boxes of a form's title may look like a header, but have no cost under them.
			own := t.lines(way.columns)
			if j >= main || slices.ContainsFunc(own, func(l line) bool { return l.Amount.Set || l.is(counted) }) {
				lines = append(lines, own...)
			}
		}
		r := bestVariant(lines, terms.Layout)
		r.main, r.way = tables[main], ways[main][i]
		chosen = prefer(chosen, r, terms)
		if chosen.settles(terms.Layout) && (i+1 == len(ways[main]) || ways[main][i+1].score < chosen.way.score) {
			break
		}
	}
	return chosen
}

// settles reports an attempt that makes the sheet's total, or the one that the case gives.
func (r *attempt) settles(layout Layout) bool {
	if layout.Total.Set {
		return r.total() == layout.Total.Value
	}
	return r.fit() == exact
}

func (r *attempt) total() money.Amount {
	total := r.sum
	if r.grand != nil {
		total = r.grand.sum
	}
	for _, adjustment := range r.trailing {
		total += adjustment.Amount
	}
	return total
}

// prefer chooses between the best attempt so far and a later one, whose column of costs looked no more likely.
func prefer(first, second *attempt, terms Terms) *attempt {
	layout := terms.Layout
	switch {
	case first == nil, len(first.items) == 0:
		return second
	case layout.Total.Set && second.settles(layout) && !first.settles(layout):
		return second
	case first.fit() <= noTotal && second.fit() == exact &&
		(first.way.score <= second.way.score+2 || first.way.score == math.MaxInt8):
		return second
	case first.fit() == nearby && second.fit() == exact && first.grand.stated == second.total():
		return second
	case first.fit() == second.fit() && first.way.score == second.way.score && first.total() != second.total() &&
		!first.settles(Layout{Total: layout.Total}) == !second.settles(Layout{Total: layout.Total}):
		first.refusal = first.rivalry(second, terms)
	}
	return first
}

func bestVariant(lines []line, layout Layout) *attempt {
	chosen := try(lines, variant{}, layout)
	variants := []variant{{strict: true}}
	if slices.ContainsFunc(lines, func(l line) bool { return l.is(hidden) && l.Amount.Set }) {
		variants = append(variants, variant{countHidden: true})
	}
	if slices.ContainsFunc(lines, func(l line) bool { return l.is(implied) }) {
		variants = append(variants, variant{dropImplied: true})
	}
	if slices.ContainsFunc(chosen.found, func(c checkpoint) bool { return c.from < 0 && lumpLabel.in(c.text) }) {
		variants = append(variants, variant{lumpSums: true})
	}
	if len(layout.Rows)+len(layout.Skip) > 0 {
		variants = append(variants, variant{skipLater: true})
	}
	for _, c := range chosen.found {
		if !c.says(aTotal) && chosen.grand != nil && c.stated == chosen.gap() && len(variants) < 8 {
			variants = append(variants, variant{forced: c.Number})
		}
	}
	for _, v := range variants {
		if chosen.isClosed() {
			break
		}
		other := try(lines, v, layout)
		isCloser := other.fit() == exact && chosen.fit() != exact || other.fit() == nearby && chosen.fit() == farOff
		if other.isClosed() || isCloser {
			chosen = other
		}
	}
	return chosen
}
