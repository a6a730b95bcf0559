package estimate

import (
	"cmp"
	"math"
	"slices"

	"polis/internal/input/sheet"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
	"polis/internal/value/money"
	"polis/internal/value/problem"
)

// reading is a sheet taken one way, and how well that makes its own total.
type reading struct {
	*tally
	main    *table
	way     way
	variant variant

	// grand is the row of the grand total, or nil. offered is a lower one below it, which is a term of the contract.
	grand, offered *checkpoint
	// beyond is the items after the grand total, and trailing the adjustments after it that are still owed.
	beyond   []*line
	trailing []Adjustment
	// covered says that there is no grand total, but every item is in some subtotal.
	covered bool
	// refusal is why this reading cannot be paid, whatever its total.
	refusal error
	doubts  problem.List
}

// variant is the choices, beyond the columns, that only the sheet's total can settle.
type variant struct {
	countHidden, dropImplied, strict bool
	// skipLater reads the sheet whole first, so that a row which the case leaves out takes its
	// share of the tax with it.
	skipLater bool
	// forced is a row that adds up the rows beside it by mere chance, or 0.
	forced int
}

// fit is how well a reading agrees with its sheet, the best last.
type fit uint8

const (
	farOff fit = iota
	noTotal
	nearby
	exact
)

func (r *reading) gap() money.Amount { return r.grand.stated - r.grand.sum }

func (r *reading) fit() fit {
	switch {
	case len(r.items) == 0:
		return farOff
	case r.grand == nil && r.covered:
		return exact
	case r.grand == nil:
		return noTotal
	case absolute(r.gap()) <= slack(len(r.items), true):
		return exact
	case isNear(r.grand.sum, r.grand.stated):
		return nearby
	}
	return farOff
}

func read(lines []line, v variant, layout Layout) *reading {
	lines = slices.Clone(lines)
	for i := range lines {
		switch l := &lines[i]; {
		case l.Role == Header:
		case !v.skipLater && layout.leavesOut(l):
			l.Role = Skipped
		case l.hidden && !v.countHidden:
			l.Role = Hidden
		case l.implied && v.dropImplied:
			l.Role = Memo
		default:
			l.forced = l.Number == v.forced
		}
	}
	isForm := foldPositions(lines)
	foldGroups(lines, !v.strict && !isForm)
	r := &reading{tally: newTally(lines, v.strict, isForm), variant: v}
	r.findGrandTotal(layout)
	return r
}

// findGrandTotal picks the total that closes the estimate, and drops what follows it.
func (r *reading) findGrandTotal(layout Layout) {
	for i := range r.found {
		c := &r.found[i]
		switch closed := r.grand != nil && r.grand.whole(); {
		case c.afterPayment && closed, c.ofKind:
		case closed && ownCostLabel.in(r.grand.text) && r.discounted(r.grand, c):
			r.offered = c
		case c.whole():
			r.grand = c
		case c.from > 0 && !r.claimsToBeWhole(c):
		case !closed, c.items > r.grand.items && !grandLabel.in(r.grand.text):
			r.grand = c
		case c.from > 0:
		case c.items == r.grand.items && 2*c.stated > r.grand.stated && costKind(c.text) == unknown &&
			!partLabel.in(c.text) && (grandLabel.in(c.text) || !r.isForm):
			r.grand = c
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

// discounted reports a later total that differs from an earlier one by a discount.
func (r *reading) discounted(earlier, later *checkpoint) bool {
	return later.items == earlier.items && later.stated < earlier.stated && later.adjustments > earlier.adjustments
}

// isOnlyAPart reports that what looked like the grand total is just the first section's, since items follow it.
func (r *reading) isOnlyAPart(layout Layout) bool {
	later := slices.ContainsFunc(r.found, func(c checkpoint) bool { return c.from >= r.grand.items })
	named := within(layout.Rows, r.items[len(r.items)-1].Number)
	return named || !r.grand.worded ||
		!grandLabel.in(r.grand.text) &&
			(later || partLabel.in(r.grand.text) ||
				sectionKind(totalLabel().ReplaceAllString(r.grand.text, "")) != unknown)
}

func (r *reading) allInSubtotals() bool {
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

// closeAt drops the items below the grand total. Tax that follows it with no total of its own is still owed.
func (r *reading) closeAt(grand *checkpoint) {
	grand.Role = GrandTotal
	r.beyond = r.items[grand.items:]
	r.items = r.items[:grand.items]
	kept := r.adjustments[:grand.adjustments]
	for _, later := range r.adjustments[grand.adjustments:] {
		if r.offered == nil && later.last == grand.items && (later.IsVAT || !ownCostLabel.in(grand.text)) {
			r.trailing = append(r.trailing, later)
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

// best returns the reading of a sheet that agrees best with its total, or nil if it has no table of costs.
func best(s *sheet.Sheet, terms Terms) *reading {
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
	var chosen *reading
	for i := 0; len(tables) > 0 && i < len(ways[main]); i++ {
		var lines []line
		for j, t := range tables {
			way := ways[j][0]
			if j == main {
				way = ways[j][i]
			}
			lines = append(lines, t.lines(way.columns)...)
		}
		r := bestVariant(lines, terms.Layout)
		r.main, r.way = tables[main], ways[main][i]
		chosen = prefer(chosen, r, terms.Layout)
		if chosen.settles(terms.Layout) && (i+1 == len(ways[main]) || ways[main][i+1].score < chosen.way.score) {
			break
		}
	}
	return chosen
}

// settles reports a reading that makes the sheet's total, or the one that the case gives.
func (r *reading) settles(layout Layout) bool {
	if layout.Total.Set {
		return r.total() == layout.Total.Value
	}
	return r.fit() == exact
}

func (r *reading) total() money.Amount {
	total := r.sum
	if r.grand != nil {
		total = r.grand.sum
	}
	for _, adjustment := range r.trailing {
		total += adjustment.Amount
	}
	return total
}

// prefer chooses between the best reading so far and that by a column that is no better supported.
func prefer(first, second *reading, layout Layout) *reading {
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
		first.refusal = first.rivalry(second)
	}
	return first
}

func bestVariant(lines []line, layout Layout) *reading {
	chosen := read(lines, variant{}, layout)
	variants := []variant{{strict: true}}
	if slices.ContainsFunc(lines, func(l line) bool { return l.hidden && l.Amount.Set }) {
		variants = append(variants, variant{countHidden: true})
	}
	if slices.ContainsFunc(lines, func(l line) bool { return l.implied }) {
		variants = append(variants, variant{dropImplied: true})
	}
	if len(layout.Rows)+len(layout.Skip) > 0 {
		variants = append(variants, variant{skipLater: true})
	}
	for _, c := range chosen.found {
		if !c.totals && chosen.grand != nil && c.stated == chosen.gap() && len(variants) < 8 {
			variants = append(variants, variant{forced: c.Number})
		}
	}
	for _, v := range variants {
		if chosen.fit() == exact {
			break
		}
		if other := read(lines, v, layout); other.fit() == exact || (chosen.fit() == farOff && other.fit() == nearby) {
			chosen = other
		}
	}
	return chosen
}

// chooseSheet returns the reading of the one sheet that is the estimate.
func chooseSheet(sheets []*sheet.Sheet, terms Terms) (*reading, error) {
	var names []string
	var readings []*reading
	for _, s := range sheets {
		names = append(names, s.Name)
		if (terms.Sheet == "" && s.Hidden) || (terms.Sheet != "" && plain(s.Name) != plain(terms.Sheet)) {
			continue
		}
		if r := best(s, terms); r != nil && (len(r.items) > 0 || len(r.faults()) > 0) {
			readings = append(readings, r)
		}
	}
	switch {
	case terms.Sheet != "" &&
		!slices.ContainsFunc(names, func(n string) bool { return plain(n) == plain(terms.Sheet) }):
		return nil, lang.Say("there is no sheet {}; {}", "листа {} нет; {}", lang.Quote(terms.Sheet),
			lexicon.Suggest(terms.Sheet, names))
	case len(readings) == 0:
		return nil, lang.Say(
			"no header row with a name and a cost column was found, and no columns multiply; name them, "+
				"as in estimate: {file: …, header_row: 5, columns: {name: B, total: F}}",
			"не найдены ни шапка с наименованием и стоимостью, ни столбцы «количество × цена»; назовите их, "+
				"например estimate: {file: …, header_row: 5, columns: {name: B, total: F}}",
		)
	}
	return amongSheets(readings)
}

// amongSheets tells an estimate from the sheets that only serve it: lists of resources, prices, or a copy as an act.
func amongSheets(readings []*reading) (*reading, error) {
	rivals := readings
	for _, serves := range []func(*reading) bool{
		func(r *reading) bool { return r.main.header == nil },
		func(r *reading) bool { return !r.isForm },
		func(r *reading) bool { return r.fit() == noTotal },
	} {
		if rest := slices.DeleteFunc(slices.Clone(rivals), serves); len(rest) > 0 {
			rivals = rest
		}
	}
	chosen := slices.MaxFunc(rivals, func(a, b *reading) int { return cmp.Compare(a.total(), b.total()) })
	var rest money.Amount
	same := true
	for _, r := range rivals {
		rest += r.total()
		same = same && r.total() == chosen.total()
	}
	// A summary sheet adds the others up.
	if !same && rest != 2*chosen.total() {
		return nil, severalSheets(rivals)
	}
	for _, r := range readings {
		if !slices.Contains(rivals, r) && r.main.header != nil && !chosen.isForm {
			chosen.doubts.Add(problem.Problem{Code: problem.Conflict, Field: r.main.sheet.Name, Message: lang.Say(
				"this sheet has costs too, {} with no total, and is not read",
				"на этом листе тоже есть стоимости ({}, без итога); он не учтён", r.total())})
		}
	}
	return chosen, nil
}

// claimsToBeWhole reports the one row that is worded as the whole estimate's total, though it adds up only a part.
func (r *reading) claimsToBeWhole(c *checkpoint) bool {
	return wholeLabel.in(c.text) &&
		!slices.ContainsFunc(r.found,
			func(other checkpoint) bool { return other.line != c.line && wholeLabel.in(other.text) })
}

// dropOffer takes back a discount that is only offered, when the rows below it are counted after all.
func (r *reading) dropOffer() {
	if r.offered != nil {
		r.sum -= r.offered.sum - r.grand.sum
		r.adjustments = slices.Delete(r.adjustments, r.grand.adjustments, r.offered.adjustments)
	}
}
