package register

import (
	"slices"
	"strings"

	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
	"polis/internal/value/money"
)

// Some of a claim's rows only say again what others say. This file finds them, so that nothing counts twice.

// costs returns a row's amounts about its item.
func (r row) costs() []figure {
	return slices.DeleteFunc(r.figures(), func(f figure) bool { return r.columns[f.place].subject != aLine })
}

// restatedLines returns the places of the rows whose items are not to be counted.
func (b *builder) restatedLines(rows []row) (places []int) {
	if len(rows) < 2 {
		return nil
	}
	for i, r := range rows {
		if isPartOfAbove(r.text(nameKey)) {
			places = append(places, i)
		}
		if undone := undoneBy(rows[:i], r, places); undone >= 0 {
			places = append(places, undone, i)
		}
	}
	if places == nil && isTotalOfRest(rows) {
		b.assume("items-total", lang.T("The claim's first row is taken as the total of the items under it",
			"Первая строка убытка принята за итог позиций под ней"))
		return []int{0}
	}
	return places
}

func isPartOfAbove(name string) bool {
	starts := func(start string) bool { return strings.HasPrefix(strings.ToLower(name), start) }
	return name != "" && slices.ContainsFunc([]string{"в т.ч", "в т. ч", "в том числе", "из них", "of which"}, starts)
}

// undoneBy returns the place of the row whose costs a reversal takes back with its payment, or -1.
func undoneBy(above []row, reversal row, taken []int) int {
	if paid := reversal.text(paidKey); paid == "" || hasDigit(paid[:1]) {
		return -1
	}
	costs := reversal.costs()
	isOpposite := func(a, b figure) bool { return a.place == b.place && a.amount == -b.amount }
	for i := len(above) - 1; i >= 0 && len(costs) > 0; i-- {
		if above[i].table == reversal.table && !slices.Contains(taken, i) &&
			slices.EqualFunc(above[i].costs(), costs, isOpposite) {
			return i
		}
	}
	return -1
}

// isTotalOfRest reports a first row with no item's name, whose costs are those of the named items after it.
func isTotalOfRest(rows []row) bool {
	if rows[0].text(nameKey) != "" || !slices.ContainsFunc(rows, func(r row) bool { return r.text(nameKey) != "" }) {
		return false
	}
	var own, rest money.Amount
	for i, r := range rows {
		for _, cost := range r.costs() {
			switch key := r.columns[cost.place].key; {
			case !slices.Contains([]Key{repairKey, items + ".materials", items + ".labour", items + ".delivery"}, key):
			case i == 0:
				own += cost.amount
			default:
				rest += cost.amount
			}
		}
	}
	return own > 0 && own == rest
}

// dropTotalOfPayments leaves out a claim's own figure of what it was paid, if its other rows list those payments.
func (b *builder) dropTotalOfPayments() {
	if len(b.payments) < 2 {
		return
	}
	first, isApart := &b.payments[0], false
	var rest money.Amount
	for _, other := range b.payments[1:] {
		rest += other.amount() * money.Amount(other.count())
		isApart = isApart || other.row.table != first.row.table && other.row.columnOf(dateKey) < 0
	}
	isUndated := textOf(first.values, paidOnKey) == "" && textOf(b.payments[1].values, paidOnKey) != ""
	switch own := first.amount(); {
	case first.row.columnOf(dateKey) < 0 || !isApart && !isUndated:
	case own == rest:
		b.payments = b.payments[1:]
		b.assume("payments-total", lang.Say("The {} on the claim's own row is taken as the total of its payments",
			"Сумма {} в строке убытка принята за итог его платежей", own))
	case isApart && first.row.table != b.payments[1].row.table && own != 0 && !first.isListedTwice:
		b.warn("payments-apart", lang.Say(
			"[[The claim's row has {} paid, and its payments elsewhere make {}; both are counted. If those are "+
				"all its payments, clear the claim's own figure]]",
			"[[В строке убытка выплачено {}, а отдельные платежи дают {}; учтено и то и другое. Если платежи "+
				"перечислены полностью, очистите сумму в строке убытка]]", own, rest))
	}
}

// warnOfRevision tells of unnamed items that each have their own payment, as a revised assessment would.
func (b *builder) warnOfRevision(values []value) {
	isPlain := textOf(values, nameKey) == "" && textOf(values, repairKey) != "" && b.row.text(dateKey) != ""
	if isPlain && !b.fillsIn && len(b.payments) > 1 && b.entries[string(items)] > 0 &&
		lexicon.Fold(b.cover) == lexicon.Fold(b.firstCover()) {
		b.warn("damage-added", lang.T(
			"[[Rows with no item's name give different damage, and it is added up; if the later figure replaces the "+
				"earlier, give the final one on each row]]",
			"[[В строках без названия позиции разный ущерб, и он сложен; если поздняя оценка заменяет прежнюю, "+
				"укажите в каждой строке окончательную]]"))
	}
}
