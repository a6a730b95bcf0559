package action

import (
	"slices"

	"polis/internal/calc/claim"
	"polis/internal/model/breakdown"
	"polis/internal/model/casefile"
	"polis/internal/model/vocabulary"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// causes is what became of the damage that some expenses followed from.
type causes struct {
	// paid is the cover with the largest claim that is not refused, and covers how many such there are.
	paid   *claim.Insured
	covers int
	// refused is the first refused line, or nil.
	refused *claim.Line
}

func causesAmong(lines claim.Lines) (c causes) {
	var largest money.Amount
	for _, group := range lines.Only(func(l *claim.Line) bool { return !l.Struck() }).ByCover() {
		var claimed money.Amount
		for _, line := range group {
			claimed = claimed.Plus(line.Claimed())
		}
		// The choice must not turn on the order in which the file lists things.
		if cover := group[0].Cover; c.paid == nil || claimed > largest || (claimed == largest && cover.ID < c.paid.ID) {
			c.paid, largest = cover, claimed
		}
		c.covers++
	}
	if at := slices.IndexFunc(lines, (*claim.Line).Struck); at >= 0 {
		c.refused = lines[at]
	}
	return c
}

func (c causes) allRefused() bool { return c.paid == nil && c.refused != nil }

// DropDependents strikes each expense, and each cost of a liability event, whose
// damage is wholly refused, on the same ground, unless its cover stands alone.
// It also ties each expense to a cover that was damaged.
func (r *Run) DropDependents(strike func(*claim.Line, breakdown.Note)) {
	if len(r.view.Loss.Victims) > 0 {
		r.dropIncidentalHarms(strike)
	}
	expenses := r.view.Lines.Only((*claim.Line).IsExpense)
	if len(expenses) == 0 {
		return
	}
	damage := r.view.Lines.Only(func(l *claim.Line) bool { return !l.IsExpense() })
	all, property := causesAmong(damage), causesAmong(damage.Only((*claim.Line).IsItem))
	byCover := map[*claim.Insured]causes{}
	for _, group := range damage.ByCover() {
		byCover[group[0].Cover] = causesAmong(group)
	}
	for _, line := range expenses {
		own, damaged := byCover[line.Cover]
		switch {
		case line.Struck() || line.Cover.Terms.Standalone:
			continue
		case line.Cover.Terms.Section == vocabulary.ExtraExpense:
			own = property
		case line.Expense.On == casefile.NoCover || !damaged:
			own = all
			r.attach(line, all)
		}
		if own.allRefused() {
			strike(line, own.refused.Grounds[0])
		}
	}
}

// attach puts an expense that names no damaged cover on one that is.
func (r *Run) attach(line *claim.Line, damage causes) {
	if damage.paid == nil {
		return
	}
	if named := line.Expense.On; named != casefile.NoCover && line.Earlier == nil {
		r.result.Warn("expense-cover", lang.Clause{},
			lang.Say("[[An expense names {}, which was not damaged, so it is counted against what was]]",
				"[[У расхода указан неповреждённый объект ({}), поэтому расход отнесён к повреждённому]]",
				r.view.Covers[named].Name()))
	}
	line.Cover = damage.paid
	line.CoverGuessed = damage.covers > 1
}

func (r *Run) dropIncidentalHarms(strike func(*claim.Line, breakdown.Note)) {
	incidental := func(l *claim.Line) bool { return l.IsHarm() && r.view.Product.Incidental(l.Harm.Kind) }
	harms := causesAmong(r.view.Lines.Only(func(l *claim.Line) bool { return l.IsHarm() && !incidental(l) }))
	for _, line := range r.view.Lines {
		if harms.allRefused() && incidental(line) && !line.Struck() {
			strike(line, harms.refused.Grounds[0])
		}
	}
}

// OnlyDamaged returns the one cover whose items are being paid for, or nil if there are several or none.
func OnlyDamaged(lines claim.Lines) *claim.Insured {
	if damage := causesAmong(lines.Only((*claim.Line).IsItem)); damage.covers == 1 {
		return damage.paid
	}
	return nil
}
