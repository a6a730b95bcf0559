// Package claim is what a calculation works on: the covers as they stand, the lines claimed, and the payouts before.
package claim

import (
	"polis/internal/input/document"
	"polis/internal/model/breakdown"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/problem"
)

// Line is one thing claimed: an item, a victim's harm, an expense or a benefit.
// In a quote each cover is a line.
type Line struct {
	Cover   *Insured
	Section vocabulary.Section
	Name    lang.Value
	Facts   casefile.Facts
	// Day is the day that a benefit is judged on; zero for any other line, which is judged on the loss's.
	Day calendar.Date

	Item    *casefile.Item
	Victim  *casefile.Victim
	Harm    *casefile.Harm
	Expense *casefile.Expense
	Benefit *casefile.Benefit
	// Earlier is the payout that the line stands for, when a loss lists only what is new.
	Earlier *casefile.Payout

	Figures
	Progress

	// Grounds are the reasons that the line is not paid.
	Grounds []breakdown.Note
	// Open is what the file must still say about the line, unless another ground makes it moot.
	Open problem.List
}

// Figures is where a line stands.
type Figures struct {
	Amount    money.Amount // now
	Damage    money.Amount // once assessed
	CutByCaps money.Amount // what caps took off on the way to Damage
	Prepaid   money.Amount // its part of what was paid for the event before
}

// Progress is what the steps have found out about a line.
type Progress struct {
	Entered   bool
	TotalLoss bool
	ByShare   bool // valued as a share of the sum insured, whatever it costs
	OnTop     bool // paid beyond the sum insured, which it does not wear down
	AnySum    bool // paid out of all the property sums, not just its cover's
	Limited   bool // the policy's sub-limits have been applied to it
	// CoverGuessed marks an expense that names no cover when several are damaged.
	CoverGuessed bool
	Used         Keys
}

// Keys is a set of a line's optional keys.
type Keys uint16

// The keys whose use is tracked, so that none passes in silence.
const (
	Wear Keys = 1 << iota
	Salvage
	ReusableMaterials
	LossInValue
	Value
	Months
	Days
	Percent
	Group
	Recovered
)

// Use records that a step has read some of the line's keys.
func (l *Line) Use(keys Keys) { l.Used |= keys }

// Unused reports that no step has read a key.
func (l *Line) Unused(key Keys) bool { return l.Used&key == 0 }

// Struck reports whether the line is refused.
func (l *Line) Struck() bool { return len(l.Grounds) > 0 }

// Strike refuses the line under a rule, with any detail in brackets.
func (l *Line) Strike(rule *product.Rule, detail lang.Value) {
	l.Grounds = append(l.Grounds, breakdown.Note{Code: rule.ID, Clause: rule.Clause, Text: Worded(rule, detail)})
}

// Worded returns a rule's text, with any detail in brackets.
func Worded(rule *product.Rule, detail lang.Value) lang.Value {
	if detail == nil {
		return &rule.Text
	}
	return lang.Formula("{} ({})", &rule.Text, detail)
}

// At returns where the line is written.
func (l *Line) At() document.At {
	switch {
	case l.Item != nil:
		return l.Item.At
	case l.Harm != nil:
		return l.Harm.At
	case l.Expense != nil:
		return l.Expense.At
	case l.Benefit != nil:
		return l.Benefit.At
	case l.Cover != nil:
		return l.Cover.At
	}
	return document.At{}
}

// Listing returns the item's entry in its cover's inventory, or nil.
func (l *Line) Listing() *casefile.Listed {
	if l.Item == nil {
		return nil
	}
	return l.Item.Listing
}

// Claimed returns the figure that the file puts on the line, or zero if it gives none.
func (l *Line) Claimed() money.Amount {
	switch {
	case l.Harm != nil:
		return l.Harm.Amount
	case l.Expense != nil:
		return l.Expense.Amount
	case l.Item == nil:
		return 0
	case l.Item.Destroyed:
		return l.Item.ValueOn(product.AtLoss).Value
	default:
		return l.Item.RepairCost()
	}
}
