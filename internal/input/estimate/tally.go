package estimate

import (
	"cmp"
	"slices"

	"polis/internal/input/sheet"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// tally adds lines up as their sheet does, and so finds what each one is.
type tally struct {
	lines []line
	variant

	items       []*line
	adjustments []Adjustment
	// sum is that of the items and adjustments so far; drift is what the sheet's own subtotals have strayed from it by.
	sum, drift money.Amount
	// marks is the places that a total may count from: the start, each section, and each total.
	marks []mark
	// waiting is the latest rows that have a cost but no quantity and price. Each may be an item, an adjustment or a
	// remark, and the next total shows which.
	waiting  []*line
	unproved money.Amount // their sum
	// afterTotal says that no item has come since a total.
	afterTotal bool
	// paid says that an advance or a balance has come, after which totals are about payment.
	paid bool
	// explaining says that «в том числе» has come, so that the next rows only break an amount down.
	explaining bool
	// isForm marks a professional form, with positions.
	isForm bool

	found []checkpoint

	heading  string
	kind     Kind
	multiply bool // most rows have a quantity and a price
}

// mark is a place among the items.
type mark struct {
	sum, drift money.Amount
	item       int
}

// checkpoint is a row that states a total, and where the tally stood there.
type checkpoint struct {
	*line
	stated, sum        money.Amount
	items, adjustments int
	// from is the first item that it adds up, or -1 if no run of items adds up to it.
	from int
	// missed is by how much it differs from the rows that it is taken to add up.
	missed money.Amount
	// worded says that its label, its formula or its shape marks it as a total, and not just its figure.
	worded bool
	// ofKind marks a total of just the materials or the labour.
	ofKind, afterPayment bool
}

func (c *checkpoint) whole() bool { return c.from == 0 }

func newTally(lines []line, v variant, isForm bool) *tally {
	t := &tally{lines: lines, variant: v, isForm: isForm, marks: []mark{{}}}
	balance := 0
	for i := range lines {
		if lines[i].is(multiplied) {
			balance += 2
		} else if lines[i].Amount.Set && !lines[i].says(aTotal) && lines[i].Role == "" {
			balance--
		}
	}
	t.multiply = balance > 0
	for i := range lines {
		t.take(&lines[i])
	}
	t.flush()
	return t
}

func (t *tally) here() mark { return mark{t.sum, t.drift, len(t.items)} }

func (t *tally) take(l *line) {
	t.charge(l)
	switch {
	case l.Role == Subtotal: // one that stands above its rows
		t.startSection(l)
	case l.Role == Header:
		t.flush()
		t.marks = append(t.marks, t.here())
		t.heading, t.kind = "", ""
	case l.Role != "":
	case l.says(aPayment) && !l.is(multiplied) && len(t.found) > 0:
		l.Role = Memo
		t.paid = true
	case l.says(aMemo) && !l.is(multiplied):
		l.Role = Memo
		t.explaining = t.explaining || !l.Amount.Set
	case l.amount() == 0:
		t.takeCostless(l)
	case l.Number != t.forced && t.takeTotal(l):
	case (l.is(multiplied) || l.ordinal != "" || l.Number == t.forced) && !l.adjusts():
		t.flush()
		t.addItem(l)
	case !l.adjusts() && (t.explaining || t.isForm && !l.is(counted)):
		l.Role = Memo
	default:
		t.locate(l)
		t.waiting = append(t.waiting, l)
		t.unproved = t.unproved.Plus(l.signed())
	}
}

// takeCostless takes a row with nothing in the column of costs: a title, a remark, or a total that stands elsewhere.
func (t *tally) takeCostless(l *line) {
	l.Role = Memo
	for _, figure := range l.others {
		if (l.says(aTotal) || l.ordinal == "" && !l.is(counted)) && t.prove(l, figure, l.says(aTotal)) {
			l.fault = nil
			return
		}
	}
	switch {
	case l.says(aTotal) && l.misplacedTotal.Set:
		l.fault = nil
		t.miss(l, l.misplacedTotal.Value)
	case l.totalInWords.Set && !t.afterTotal && len(t.items) > 0:
		t.miss(l, l.totalInWords.Value)
	case l.says(aTotal), l.Amount.Set, l.is(counted), l.text == "", l.fault != nil, l.adjusts():
	case t.isForm && len(t.waiting) > 0: // a form's recap has titles of its own
	default:
		l.Role = Heading
		t.startSection(l)
	}
}

func (t *tally) startSection(l *line) {
	if len(t.waiting) > 0 && !slices.ContainsFunc(t.waiting, (*line).adjusts) {
		t.flush()
	}
	t.marks = append(t.marks, t.here())
	t.heading, t.kind, t.explaining = l.Name, sectionKind(l.text), false
}

func (t *tally) takeTotal(l *line) bool {
	worded := l.says(aTotal) || l.is(summed) || l.text == ""
	switch {
	case l.is(multiplied) && !l.says(aTotal),
		l.adjusts() && !l.is(summed),
		len(t.items)+len(t.waiting) == 0 && !l.says(aTotal):
		return false
	case !worded && (l.ordinal != "" && !t.multiply || t.strict):
		return false
	case t.prove(l, l.amount(), worded):
		return true
	case l.is(multiplied), t.lumpSums && lumpLabel.in(l.text):
		return false
	case l.says(aTotal) || l.is(summed) && len(t.waiting) == 0 || t.isMistypedTotal(l):
		t.miss(l, l.amount())
		return true
	}
	return false
}

// isMistypedTotal reports a row unlike the items above it, which nearly equals them all: a total with a slip in it.
func (t *tally) isMistypedTotal(l *line) bool {
	return (t.multiply || l.text == "") && l.ordinal == "" && len(t.waiting) == 0 && len(t.items) > 2 &&
		!t.afterTotal &&
		isNear(t.sum, l.amount())
}

func (t *tally) addItem(l *line) {
	l.Role, t.afterTotal, t.explaining = AnItem, false, false
	t.locate(l)
	t.items = append(t.items, l)
	t.sum = t.sum.Plus(l.amount())
}

// locate puts a row into the open section.
func (t *tally) locate(l *line) {
	l.section = cmp.Or(l.section, t.heading)
	l.clues.place = cmp.Or(t.kind, l.clues.place)
	if kindNamed(plain(l.section)) == Labour {
		l.clues.hint = cmp.Or(l.clues.hint, Labour)
	}
}

// charge spreads what a row of a recap adds over the items that the recap's first total adds up.
func (t *tally) charge(l *line) {
	for _, c := range l.charges {
		if c.amount == 0 || len(t.found) == 0 {
			continue
		}
		from := max(t.found[len(t.found)-1].from, 0)
		t.adjustments = append(t.adjustments,
			Adjustment{Row: l.Number, Name: c.name, Amount: c.amount, first: from, last: len(t.items), kind: c.kind})
		t.sum = t.sum.Plus(c.amount)
	}
}

// adjust spreads a row over the items from some place on.
func (t *tally) adjust(l *line, amount money.Amount, from int) {
	if l.Role == "" {
		l.Role = Adjusts
	}
	adjustment := Adjustment{
		Row:    l.Number,
		Name:   lang.Raw(l.Name),
		Amount: amount,
		IsVAT:  l.says(aTax) && amount > 0,
		first:  from,
		last:   len(t.items),
	}
	switch kind := kindNamed(l.text); {
	case adjustment.IsVAT:
	case l.is(coded) && onWagesLabel.in(l.text): // a state form charges them on wages
		adjustment.kind = Labour
	case kind != Delivery:
		adjustment.kind = kind
	}
	t.adjustments = append(t.adjustments, adjustment)
	t.sum = t.sum.Plus(amount)
}

// flush takes the waiting rows for what they look like, since no total has shown what they are.
func (t *tally) flush() {
	recap := t.afterTotal
	for _, l := range t.waiting {
		switch {
		case t.isForm && l.ordinal == "" && !l.is(counted) && !l.says(aTax):
			l.Role = Memo
		case l.adjusts() && len(t.items) > 0 && (recap || l.says(aTax|aDiscount)):
			t.adjustUnproved(l)
		default:
			t.addItem(l)
		}
	}
	t.waiting, t.unproved = nil, 0
}

var rateInWords = words(`(\d+(?:[.,]\d+)?) ?%`)

// adjustUnproved takes tax or a discount that no total confirms. Its own rate may show that the tax
// is in the prices already.
func (t *tally) adjustUnproved(l *line) {
	if match := rateInWords().FindStringSubmatch(l.text); match != nil && l.says(aTax) {
		rate := figureIn(sheet.Cell{Text: match[1]}, false).Value
		if (t.sum.Scale(rate, rate.Plus(money.Whole(100))) - l.amount()).Abs() <= money.Unit {
			l.Role = Memo
			return
		}
	}
	t.adjust(l, l.signed(), 0)
}
