package estimate

import (
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/optional"
	"polis/internal/value/problem"
)

// line is a row of a table, read by one way of taking its columns.
type line struct {
	Row
	// text is all of the row's words, plain; ordinal is its number in the list, such as 2.1.
	text, ordinal string
	section       string
	kind          Column // if its own cell or its table's heading says so
	costs         Costs
	tax           money.Amount
	wear          optional.Value[money.Percent]
	count         money.Number
	working       lang.Value

	// others is the row's other figures, where a total may stand; spare is one that may be a total
	// even if nothing makes it.
	others []money.Amount
	spare  optional.Value[money.Amount]
	// address is the cell of its cost.
	address string

	// counted says that it has a quantity, and multiplied that it has a price as well.
	counted, multiplied bool
	// implied says that its sum is left blank, and was worked out from those two.
	implied bool
	// summed says that its cost is a formula that adds other rows up.
	summed                    bool
	hidden, percentage, coded bool
	// What its words say.
	totals, memo, payment, taxes, less, more bool

	// fault is why its cost could not be read, and doubt what is odd about it.
	fault, doubt *problem.Problem
	badWear      *problem.Problem

	// heads marks a subtotal that stands above its rows, and forced a row that is to be an item whatever it equals.
	heads, forced bool
}

func (l *line) amount() money.Amount { return l.Amount.Value }

// adjusts reports a row that is worded as a change to other rows' cost.
func (l *line) adjusts() bool {
	return (l.taxes || l.less || l.more) && !l.totals && (!l.multiplied || l.percentage)
}

// signed returns its amount as it bears on a total: a discount comes off, however it is written.
func (l *line) signed() money.Amount {
	if l.less && l.adjusts() {
		return -absolute(l.amount())
	}
	return l.amount()
}
