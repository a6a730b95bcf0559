package estimate

import (
	"cmp"
	"slices"

	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/optional"
	"polis/internal/value/problem"
)

// line is a row of a table, read by one way of taking its columns.
type line struct {
	Row
	// text is its name in plain letters, and ordinal its number in the list, such as 2.1.
	text, ordinal string
	label         label
	shape         shape

	section string
	// costs is the parts that its own columns give, and undivided a cost that they do not divide.
	costs     Costs
	undivided money.Amount
	clues     clues
	ruling    ruling
	// charges is what a row of a form's recap adds to the items above it.
	charges []charge
	tax     money.Amount
	wear    optional.Value[money.Percent]
	count   money.Number
	working lang.Value
	// address is the cell of its cost.
	address string

	// others is the figures outside the column of costs, where a total is sometimes typed.
	others []money.Amount
	// misplacedTotal is the one of those that stands under the prices or under no heading. A row that is
	// labelled as a total is taken to state it, even if the rows above do not add up to it.
	misplacedTotal optional.Value[money.Amount]

	// totalInWords is the one that stands in a sentence, such as «Итого к оплате: 500,00».
	totalInWords optional.Value[money.Amount]

	// fault is why its cost could not be read, and doubt what is odd about it.
	fault, doubt, badWear *problem.Problem
}

// label is the things that a row's words call it.
type label uint8

const (
	aTotal     label = 1 << iota // «Итого»
	aMemo                        // «в том числе»
	aPayment                     // «Аванс»
	aTax                         // «НДС»
	aDiscount                    // «Скидка»
	aSurcharge                   // «Накладные расходы»
)

var labelWords = map[label]pattern{
	aMemo: memoLabel, aPayment: paymentLabel, aTax: taxLabel, aDiscount: lessLabel, aSurcharge: moreLabel,
}

// labelOf reads a row's name. Only «Итого» counts in its other cells too, since it is often typed beside the name.
func labelOf(name string, cells []string) (found label) {
	for meaning, words := range labelWords {
		if words.in(name) {
			found |= meaning
		}
	}
	isTotal := func(text string) bool { return totalLabel.in(plain(text)) && !chargeTotalLabel.in(plain(text)) }
	if slices.ContainsFunc(cells, isTotal) {
		found |= aTotal
	}
	return found
}

// shape is the things that a row's cells show.
type shape uint8

const (
	counted    shape = 1 << iota // it has a quantity
	multiplied                   // its cost is a quantity times a price
	implied                      // that cost is left blank, and was worked out here
	summed                       // its cost is a formula that adds other rows up
	percentage                   // its quantity is a percentage
	coded                        // its table has a column for the codes of norms
	hidden
)

// says reports whether the row has any of some labels.
func (l *line) says(labels label) bool { return l.label&labels != 0 }

// is reports whether the row has any of some shapes.
func (l *line) is(shapes shape) bool { return l.shape&shapes != 0 }

func (l *line) mark(s shape, holds bool) {
	l.shape &^= s
	if holds {
		l.shape |= s
	}
}

func (l *line) amount() money.Amount { return l.Amount.Value }

// divided returns its costs, with what is undivided put under the kind that is known so far, if one is.
func (l *line) divided() Costs {
	costs := l.costs
	if kind := cmp.Or(l.ruling.kind, l.clues.stated, l.clues.place); kind != "" {
		*costs.of(kind) += l.undivided
	}
	return costs
}

// adjusts reports a row that is worded as a change to other rows' cost.
func (l *line) adjusts() bool {
	return l.says(aTax|aDiscount|aSurcharge) && !l.says(aTotal) && (!l.is(multiplied) || l.is(percentage))
}

// signed returns its amount as it bears on a total: a discount comes off, however it is written.
func (l *line) signed() money.Amount {
	if l.says(aDiscount) && l.adjusts() {
		return -l.amount().Abs()
	}
	return l.amount()
}
