package estimate

import (
	"slices"
	"strings"

	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// foldPositions makes one item of each position of a professional form: a numbered row,
// the resources under it, and the row that closes it with its total. It reports whether there were any.
func foldPositions(lines []line) (folded bool) {
	open := -1
	for i := range lines {
		switch l := &lines[i]; {
		case l.Role != "":
		case open >= 0 && closes(lines[open:i], l):
			foldPosition(lines[open : i+1])
			open, folded = -1, true
		case l.ordinal != "" && l.is(counted) && (open < 0 || standsAlone(lines[open:i])):
			open = i
		case sectionLabel.in(l.text) || l.says(aTotal) && (partLabel.in(l.text) || grandLabel.in(l.text)):
			open = -1
		}
	}
	return folded
}

// standsAlone reports a position whose first row has its cost, with no resources under it so far.
func standsAlone(position []line) bool {
	return position[0].Amount.Set && !slices.ContainsFunc(position[1:], func(l line) bool { return l.Amount.Set })
}

func closes(position []line, l *line) bool {
	if !l.Amount.Set || l.is(counted) {
		return false
	}
	if l.text != "" {
		return positionLabel.in(l.text)
	}
	return l.is(coded) && (!standsAlone(position) || l.amount() == position[0].amount())
}

func foldPosition(position []line) {
	first, closing := &position[0], position[len(position)-1]
	var own, beside money.Amount
	resources := false
	for i := range position[1:] {
		l := &position[i+1]
		switch {
		case resourceMaterials.in(l.text):
			own += l.amount()
		case l.ordinal != "":
			beside += l.amount() // a material that the norm does not include
		}
		resources = resources || (l.Amount.Set && i+2 < len(position))
		l.Role = Resource
	}
	whole := closing.amount()
	first.undivided = 0
	switch used := own + beside; {
	case !resources: // a norm for work always has them
		first.costs, first.undivided = Costs{}, whole
		first.clues.place, first.clues.hint = Materials, ""
	default:
		used = min(max(used, 0), max(whole, 0))
		first.costs = Costs{Materials: used, Labour: whole - used}
	}
	if first.amount() != whole {
		first.working = nil
		if first.count.Sign() != 0 {
			first.working = lang.Say("quantity {}", "количество {}", first.count)
		}
	}
	first.Amount, first.address = closing.Amount, closing.address
	first.label &^= aTotal | aMemo | aPayment
	first.mark(multiplied, true)
	first.mark(percentage|implied|summed, false)
	first.fault, first.doubt = nil, nil
}

// foldGroups finds each row that holds the sum of the rows under it. Inner groups are found first.
func foldGroups(lines []line, unnumbered bool) {
	for i := len(lines) - 1; i >= 0; i-- {
		l := &lines[i]
		if l.Role != "" || l.amount() <= 0 || l.says(aTotal) || l.adjusts() || l.says(aMemo) {
			continue
		}
		if sumsItsNumbers(l, lines[i+1:]) || (unnumbered && !l.is(multiplied) && sumsWhatFollows(l, lines[i+1:])) {
			l.Role = Subtotal
		}
	}
}

// sumsItsNumbers tests a row such as 2 against 2.1, 2.2 and so on.
func sumsItsNumbers(group *line, below []line) bool {
	var sum money.Amount
	for i := 0; i < len(below) && group.ordinal != ""; i++ {
		l := &below[i]
		if l.ordinal != "" && !strings.HasPrefix(l.ordinal, group.ordinal+".") {
			break
		}
		if l.ordinal != "" && l.Role == "" {
			sum = sum.Plus(l.amount())
		}
	}
	if group.is(multiplied) {
		return sum == group.amount()
	}
	return sum > 0 && isNear(sum, group.amount())
}

// sumsWhatFollows tests a row against the rows under it, up to where something else begins.
func sumsWhatFollows(group *line, below []line) bool {
	var sum money.Amount
	count, unlike := 0, group.is(summed)
	for i := range below {
		l := &below[i]
		// A group may hold smaller ones, but a numbered row holds none that is not numbered.
		breaks := l.says(aTotal) || l.Role == Header || l.adjusts() ||
			(l.Role == Subtotal && l.ordinal == "" && group.ordinal != "")
		if count > 0 && (sum-group.amount()).Abs() <= money.Amount(count) {
			// Rows that only happen to add up run on into more of their own kind.
			ends := breaks || l.Role == Subtotal || !l.Amount.Set || (unlike && !l.is(multiplied) && l.ordinal == "")
			return ends && (unlike || count > 1 && group.ordinal == "")
		}
		if breaks || sum > group.amount() {
			return false
		}
		if l.Role == "" && l.Amount.Set && !l.says(aMemo) {
			sum = sum.Plus(l.amount())
			count++
			unlike = unlike || l.is(multiplied) || (l.ordinal != "") != (group.ordinal != "")
		}
	}
	return count > 0 && (sum-group.amount()).Abs() <= money.Amount(count) &&
		(unlike || count > 1 && group.ordinal == "")
}

// isNear reports a sum that is within a tenth of the stated one.
func isNear(sum, stated money.Amount) bool { return 10*(sum-stated).Abs() <= stated.Abs() }
