package estimate

import (
	"cmp"
	"slices"
	"strings"

	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// slack is how far rounding may take a total from the sum of so many rows. A row that is labelled as a total may be
// rounded to the rouble; any other, only by each row's half kopeck.
func slack(rows int, worded bool) money.Amount {
	if worded {
		return money.Unit - 1 + money.Amount(rows)
	}
	return money.Amount(rows / 2)
}

// origin returns the place from which the rows above, with an extra amount, make a total.
func (t *tally) origin(stated, extra money.Amount, worded, whole bool) (from mark, found bool) {
	const mostMarks = 400
	fits := func(m mark) bool {
		rows := len(t.items) - m.item + len(t.waiting)
		gap := stated - extra - (t.sum - m.sum)
		return min(gap.Abs(), (gap-t.drift+m.drift).Abs()) <= slack(rows, worded) &&
			(worded || rows > 1 || t.multiply && m.item > 0)
	}
	if whole {
		return t.marks[0], fits(t.marks[0])
	}
	for i := len(t.marks) - 1; i > max(0, len(t.marks)-mostMarks); i-- {
		if fits(t.marks[i]) {
			return t.marks[i], true
		}
	}
	// A subtotal that says what it is may start anywhere.
	sum := t.sum
	for item := len(t.items) - 1; worded && item > t.marks[len(t.marks)-1].item && len(t.waiting) == 0; item-- {
		sum -= t.items[item].amount()
		if t.sum-sum == stated && item < len(t.items)-1 {
			return mark{sum, t.drift, item}, true
		}
	}
	return mark{}, false
}

// prove looks for the rows that make a total: the items above, with all, none or some of the waiting rows.
// A total of everything is likelier than a chance sum of a part, so it is tried first.
func (t *tally) prove(l *line, stated money.Amount, worded bool) bool {
	choices := t.choices(worded || t.isForm)
	for _, whole := range []bool{true, false} {
		for i, used := range choices {
			extra := t.unproved
			if i > 0 {
				extra = sumOf(used)
			}
			if from, found := t.origin(stated, extra, worded, whole); found && from.item < len(t.items)+len(used) {
				t.accept(l, stated, from, used, worded)
				return true
			}
		}
	}
	return false
}

// choices returns the sets of waiting rows that a total may count, starting with all of them.
func (t *tally) choices(partial bool) [][]*line {
	const mostTried = 8
	choices := [][]*line{t.waiting}
	if len(t.waiting) == 0 || !partial {
		return choices
	}
	adjusting := slices.DeleteFunc(slices.Clone(t.waiting), func(w *line) bool { return !w.adjusts() })
	plain := slices.DeleteFunc(slices.Clone(t.waiting), (*line).adjusts)
	some := subsets(adjusting[max(0, len(adjusting)-mostTried):])
	for _, chosen := range some {
		choices = append(choices, slices.Concat(plain, chosen))
	}
	// Rows that come straight after items are items, while those after a total may just explain it.
	if len(plain) > 0 && t.afterTotal {
		choices = append(choices, some...)
	}
	return choices
}

func sumOf(lines []*line) (sum money.Amount) {
	for _, l := range lines {
		sum = sum.Plus(l.signed())
	}
	return sum
}

// subsets returns every choice among some lines, the smallest first.
func subsets(lines []*line) [][]*line {
	all := [][]*line{nil}
	for _, l := range lines {
		for _, some := range all {
			all = append(all, append(slices.Clone(some), l))
		}
	}
	slices.SortStableFunc(all, func(a, b []*line) int { return len(a) - len(b) })
	return all
}

// accept takes a row as a total, the waiting rows that it needs as items or adjustments, and the rest as memos.
func (t *tally) accept(l *line, stated money.Amount, from mark, used []*line, worded bool) {
	for _, w := range used {
		if !w.adjusts() {
			t.addItem(w)
		}
	}
	for _, w := range used {
		switch {
		case !w.adjusts():
		case from.item < len(t.items) &&
			(t.afterTotal || w.says(aTax|aDiscount) || strings.Contains(w.text, "%") || w.is(percentage) || t.isForm):
			t.adjust(w, w.signed(), from.item)
		default:
			t.addItem(w)
		}
	}
	for _, w := range t.waiting {
		w.Role = cmp.Or(w.Role, Memo)
	}
	t.waiting, t.unproved = nil, 0
	t.nameKind(l, from.item)
	t.record(checkpoint{line: l, stated: stated, from: from.item, worded: worded || t.multiply})
}

// nameKind lets «Итого материалы» say what the rows above it are.
func (t *tally) nameKind(l *line, from int) {
	if sectionKind(l.text) != Materials {
		return
	}
	for _, item := range t.items[from:] {
		item.clues.place = cmp.Or(item.clues.place, Materials)
	}
}

func (t *tally) record(c checkpoint) {
	c.sum, c.items, c.adjustments, c.afterPayment = t.sum, len(t.items), len(t.adjustments), t.paid
	c.Role = Subtotal
	t.found = append(t.found, c)
	t.marks = append(t.marks, t.here())
	t.afterTotal, t.explaining = true, false
	t.kind = ""
}

// miss takes a row that says it is a total, but that the rows above do not make.
func (t *tally) miss(l *line, stated money.Amount) {
	recap := t.afterTotal && (t.isForm || len(t.waiting) == 0)
	if last := len(t.found) - 1; recap && last >= 0 && t.implies(l, stated, &t.found[last]) {
		return
	}
	if recap || t.isForm && len(t.waiting) > 0 {
		l.Role = Memo
		t.found = append(t.found, checkpoint{
			line:         l,
			stated:       stated,
			sum:          t.sum,
			items:        len(t.items),
			adjustments:  len(t.adjustments),
			from:         -1,
			afterPayment: t.paid,
		})
		return
	}
	t.flush()
	if l.says(aTax) && isWholePercentMore(stated, t.sum) && t.implies(l, stated, &checkpoint{stated: t.sum}) {
		return
	}
	c := checkpoint{line: l, stated: stated, from: -1, worded: true}
	if t.isTotalOfAKind(stated) {
		t.record(c)
		t.found[len(t.found)-1].ofKind = true
		return
	}
	drift := t.drift
	for _, m := range t.marks {
		missed := stated - (t.sum - m.sum)
		if isNear(t.sum-m.sum, stated) && (c.from < 0 || missed.Abs() < c.missed.Abs()) &&
			(!c.whole() || !grandLabel.in(l.text)) {
			c.from, c.missed = m.item, missed
			drift = m.drift + missed
		}
	}
	t.drift = drift
	t.record(c)
}

// isWholePercentMore reports a total that is a sum with some usual rate of tax on top.
func isWholePercentMore(stated, sum money.Amount) bool {
	const highestRate = 25
	for rate := 1; rate <= highestRate; rate++ {
		if (sum.Scale(money.Whole(100+rate), money.Whole(100)) - stated).Abs() <= slack(0, true) {
			return true
		}
	}
	return false
}

// implies takes a total whose own words explain why it differs from the one before, as «Итого со скидкой» does.
func (t *tally) implies(l *line, stated money.Amount, previous *checkpoint) bool {
	difference := stated - previous.stated
	explained := l.says(aDiscount) && difference < 0 || factorLabel.in(l.text) ||
		(l.says(aSurcharge) || l.says(aTax) && !strings.Contains(l.text, "без")) && difference > 0
	if !explained || previous.from < 0 || l.says(aMemo) || len(t.waiting) > 0 {
		return false
	}
	name := lang.T("Surcharge", "Надбавка")
	if difference < 0 {
		name = lang.T("Discount", "Скидка")
	}
	t.adjust(l, difference, previous.from)
	adjustment := &t.adjustments[len(t.adjustments)-1]
	adjustment.Name = lang.Formula("{} ({})", name, lang.Raw(l.Name))
	// «Итого работы со скидкой» names what it adds up, and «за вычетом материалов» what it takes off.
	if !strings.Contains(l.text, "за вычетом") {
		adjustment.kind = ""
	}
	if adjustment.IsVAT {
		adjustment.Name = lang.T("VAT", "НДС")
	}
	t.record(checkpoint{line: l, stated: stated, from: previous.from, worded: true})
	return true
}

// isTotalOfAKind reports a total of just the materials, or just the labour, of rows that hold both.
func (t *tally) isTotalOfAKind(stated money.Amount) bool {
	var all Costs
	for _, item := range slices.Backward(t.items) {
		all = all.plus(item.divided())
		if stated == all.Materials || stated == all.Labour {
			return true
		}
	}
	return false
}
