// Package action is what a mechanism works through: a view of the case that it can only read, and verbs that change
// its lines and the result. It also runs a product's steps over a loss.
package action

import (
	"cmp"
	"slices"

	"polis/internal/calc/claim"
	"polis/internal/calc/condition"
	"polis/internal/model/breakdown"
	"polis/internal/model/product"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// Action is one step at work on a claim. Its methods are the verbs: those in this file change amounts.
//
// A net line is an earlier payout that has borne its cuts. It uses up caps, but no verb cuts it again, unless its thing
// is valued anew as a whole.
type Action struct {
	View *condition.View
	Step *product.Step

	run *Run
}

// entry returns a line of the breakdown with what is the same for all of this step's.
func (a *Action) entry(s Scope, step breakdown.Step) breakdown.Step {
	step.Rule, step.Clause, step.Text = a.Step.ID, a.clause(s.Lines), &a.Step.Text
	step.Cover, step.Subject = s.Cover, s.Subject
	if len(s.Lines) == 1 && s.Subject != nil && s.Lines[0].IsItem() && s.Lines[0].Item.Estimated != nil {
		step.Section = s.Lines[0].Item.Estimated.Section
	}
	return step
}

// clause returns the step's clause for the sections that the lines are in.
func (a *Action) clause(lines claim.Lines) (clause lang.Clause) {
	if len(a.Step.ClauseFor) == 0 {
		return a.Step.Clause
	}
	for _, group := range lines.BySection() {
		own, _ := a.Step.ClauseFor.Get(group[0].Section)
		clause = clause.And(cmp.Or(own, a.Step.Clause))
	}
	return clause
}

// Enter brings a line into the calculation. It is shown even at zero, since it was claimed.
func (a *Action) Enter(line *claim.Line, amount money.Amount, working lang.Value) {
	line.Entered = true
	a.show(OfLine(line), amount, working)
}

// Revalue puts a new figure on the lines, and shows it even if it is the old one.
func (a *Action) Revalue(s Scope, total money.Amount, why lang.Value) {
	s.valueAnew()
	a.show(s, total, why)
}

func (a *Action) show(s Scope, total money.Amount, why lang.Value) {
	a.run.journal.Restate(s.Lines, total,
		a.entry(s, breakdown.Step{Working: why, Gives: breakdown.Remark, Explains: true}))
}

// Set makes the lines come to what a working gives.
func (a *Action) Set(s Scope, total money.Amount, working lang.Value) {
	s.valueAnew()
	a.run.journal.Restate(s.Lines, total, a.entry(s, breakdown.Step{Working: working, Gives: breakdown.Subtotal}))
}

// Replace is Set with a reason in words.
func (a *Action) Replace(s Scope, total money.Amount, reason lang.Value) {
	a.run.journal.Restate(s.Lines, total, a.entry(s, breakdown.Step{Working: reason, Gives: breakdown.Remark}))
}

// Add adds an amount to the lines.
func (a *Action) Add(s Scope, amount money.Amount, working lang.Value) {
	a.run.journal.Restate(s.Lines, s.Lines.Total().Plus(amount), a.entry(s, breakdown.Step{Working: working}))
}

// Adjust changes each line by an amount of its own, in one step that has its own name.
func (a *Action) Adjust(lines claim.Lines, name, working lang.Value, changeOf func(*claim.Line) money.Amount) {
	step := a.entry(Scope{Lines: lines, Cover: lines[0].Cover.ID}, breakdown.Step{Working: working})
	step.Text = name
	a.run.journal.Adjust(lines, changeOf, step)
}

// Take deducts an amount once, never below zero, and returns how much came off.
func (a *Action) Take(s Scope, amount money.Amount, working lang.Value) money.Amount {
	s.Lines = s.Lines.Gross()
	if len(s.Lines) == 0 {
		return 0
	}
	standing := s.Lines.Total()
	if amount > standing {
		a.Replace(s, 0, NotBelowZero(cmp.Or(working, lang.Value(amount))))
		return standing
	}
	a.run.journal.Deduct(s.Lines, amount, a.entry(s, breakdown.Step{Working: working}))
	return amount
}

// NotBelowZero words a working that would have come to less than nothing.
func NotBelowZero(working lang.Value) lang.Value {
	return lang.Say("{}, but not below zero", "{}, но не ниже нуля", working)
}

// Limit lowers the lines to a cap if they are above it. how shows where the cap comes from, or is nil.
func (a *Action) Limit(s Scope, most money.Amount, how lang.Value) {
	if s.Lines.Total() > max(most, 0) {
		a.Cap(s, most, how)
	}
}

// Cap is Limit for a cap that the policy makes relevant: it is recorded even if the lines are below it.
func (a *Action) Cap(s Scope, most money.Amount, how lang.Value) {
	most = max(most, 0)
	working := lang.Say("at most {}", "не более {}", most)
	if how != nil {
		working = lang.Say("at most {} = {}", "не более {} = {}", how, most)
	}
	paid := s.Lines.Net().Total()
	s.Lines = s.Lines.Gross()
	if len(s.Lines) > 0 {
		a.Replace(s, min(max(most-paid, 0), s.Lines.Total()), working)
	}
}

// CapAtRest is Cap for a sum that may have been partly used.
func (a *Action) CapAtRest(s Scope, sum, used money.Amount, how lang.Value) {
	if used != 0 {
		how = lang.Formula("{} − {}", sum, min(used, sum))
	}
	a.Cap(s, sum-used, how)
}

// Scale multiplies the lines by part / whole.
func (a *Action) Scale(s Scope, part, whole money.Amount) {
	s.Lines = s.Lines.Gross()
	if len(s.Lines) == 0 {
		return
	}
	before := s.Lines.Total()
	a.Set(s, before.Prorate(part, whole), lang.Formula("{} × {} / {}", before, part, whole))
}

// addedBack is an amount that a step has put back on some net lines.
type addedBack struct {
	Scope
	amount money.Amount
}

// AddBack puts back what the step had taken off some earlier payouts. From net lines, it comes off again at the step.
func (a *Action) AddBack(s Scope, amount money.Amount, working lang.Value) {
	if amount == 0 {
		return
	}
	step := a.entry(s, breakdown.Step{Working: working})
	step.Text = lang.Say("Taken off the earlier payout: {}", "Было вычтено из прежней выплаты: {}",
		lang.Lowered{Value: step.Text})
	a.run.journal.Restate(s.Lines, s.Lines.Total().Plus(amount), step)
	if a.run.addedBack == nil {
		a.run.addedBack = map[*product.Step][]addedBack{}
	}
	s.Lines = slices.Clone(s.Lines)
	a.run.addedBack[a.Step] = append(a.run.addedBack[a.Step], addedBack{s, amount})
}

func (a *Action) takeBack(added addedBack) {
	if net := added.Lines.Net(); net.Total() > 0 {
		a.run.journal.Deduct(net, min(added.amount, net.Total()), a.entry(added.Scope, breakdown.Step{}))
	}
}

// Withhold takes unpaid premium off the lines. It then counts as paid.
func (a *Action) Withhold(s Scope, amount money.Amount, working lang.Value) {
	a.CountWithheld(a.Take(s, amount, working))
}

// CountWithheld counts an amount that has come off the event's payout as premium paid.
func (a *Action) CountWithheld(amount money.Amount) {
	a.View.Premium = a.View.Premium.Withholding(amount)
	a.run.Withheld += amount
}

// TakePaid takes off what was paid for this event before. overpaid is the part of it that was never due.
func (a *Action) TakePaid(s Scope, paid, overpaid money.Amount) {
	taken := a.Take(s, paid, nil)
	a.run.result.Event.Paid += taken + overpaid
	a.run.result.Event.Overpaid += overpaid
}

// Strike refuses the lines on the step's own ground, and with them the expenses that depend on them.
func (a *Action) Strike(lines claim.Lines) {
	takeOff := func(line *claim.Line, ground breakdown.Note) {
		line.Grounds = append(line.Grounds, ground)
		if line.Amount() == 0 {
			a.run.ShowRefusal(line, ground)
		} else {
			a.Take(OfLine(line), line.Amount(), nil)
		}
	}
	for _, line := range lines {
		takeOff(line, claim.Ground(&a.Step.Rule, a.View.Measured(&a.Step.Rule, line)))
	}
	a.run.DropDependents(takeOff)
}

// MoveTo puts the lines on another cover.
func (a *Action) MoveTo(lines claim.Lines, cover *claim.Insured) {
	for _, line := range lines {
		line.Cover = cover
	}
	a.run.severalCovers = a.View.Lines.OnSeveralCovers()
}
