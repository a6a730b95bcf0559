package mechanism

import (
	"cmp"

	"polis/internal/calc/claim"
	"polis/internal/model/breakdown"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/problem"
)

// action is one step at work on a claim. Every change to a line goes through
// it, so the lines and the breakdown cannot drift apart.
type action struct {
	*Run
	step *product.Step
}

// scope is what a step of the breakdown is about.
type scope struct {
	lines   claim.Lines
	cover   vocabulary.CoverID
	subject lang.Value
}

func ofLine(line *claim.Line) scope { return scope{claim.Lines{line}, line.Cover.ID, line.Name} }

func ofEvent(lines claim.Lines) scope { return scope{lines: lines} }

// ofSome is the scope of lines picked from the whole event: named, if there is just one.
func ofSome(lines claim.Lines) scope {
	if len(lines) == 1 {
		return ofLine(lines[0])
	}
	return ofEvent(lines)
}

// ofThing is the scope of the lines that are one listed thing.
func ofThing(lines claim.Lines) scope { return scope{lines, lines[0].Cover.ID, lines[0].Name} }

func (a *action) ofCover(lines claim.Lines) scope {
	s := scope{lines: lines, cover: lines[0].Cover.ID}
	if a.Several {
		s.subject = lines[0].Cover.Name()
	}
	return s
}

// eachScope divides the lines as a step's `per` says.
func (a *action) eachScope(per product.Span, lines claim.Lines, do func(scope)) {
	switch per {
	case product.PerItem:
		for _, line := range lines {
			do(ofLine(line))
		}
	case product.PerCover:
		for _, group := range lines.ByCover() {
			if a.coverKnown(group) {
				do(a.ofCover(group))
			}
		}
	default:
		do(ofSome(lines))
	}
}

// eachCover does something to one cover's lines at a time.
func (a *action) eachCover(lines claim.Lines, do func(*claim.Insured, claim.Lines)) {
	if !a.Several {
		do(lines[0].Cover, lines)
		return
	}
	for _, group := range lines.ByCover() {
		do(group[0].Cover, group)
	}
}

// clause returns the step's clause for the sections that the lines are in.
func (a *action) clause(lines claim.Lines) (clause lang.Clause) {
	if len(a.step.ClauseFor) == 0 {
		return a.step.Clause
	}
	for _, group := range claim.GroupBy(lines, sectionOf) {
		own, _ := a.step.ClauseFor.Get(group[0].Section)
		clause = clause.And(cmp.Or(own, a.step.Clause))
	}
	return clause
}

func sectionOf(line *claim.Line) vocabulary.Section { return line.Section }

// record adds a step to the breakdown, with what is the same for all of this action's.
func (a *action) record(s scope, step breakdown.Step) {
	step.Rule, step.Clause, step.Text = a.step.ID, a.clause(s.lines), &a.step.Text
	step.Cover, step.Subject = s.cover, s.subject
	if len(s.lines) == 1 && s.lines[0].Item != nil && s.lines[0].Item.Estimated != nil && s.subject != nil {
		step.Section = s.lines[0].Item.Estimated.Section
	}
	a.Result.Add(step)
}

// explain shows a step that changes nothing.
func (a *action) explain(s scope, working lang.Value) {
	a.record(s, breakdown.Step{Working: working, Explains: true})
}

// enter brings a line into the calculation. It is shown even at zero, since it was claimed.
func (a *action) enter(line *claim.Line, amount money.Amount, working lang.Value) {
	a.record(ofLine(line), breakdown.Step{
		Working:  working,
		Gives:    breakdown.Remark,
		Before:   line.Amount,
		Change:   amount - line.Amount,
		Explains: true,
	})
	line.Amount = amount
	line.Entered = true
}

// set makes the lines come to what a working gives, shared in proportion to where they stand.
func (a *action) set(s scope, total money.Amount, working lang.Value) {
	a.restate(s, total, breakdown.Step{Working: working, Gives: breakdown.Subtotal})
}

// replace is set with a reason in words.
func (a *action) replace(s scope, total money.Amount, reason lang.Value) {
	a.restate(s, total, breakdown.Step{Working: reason, Gives: breakdown.Remark})
}

func (a *action) restate(s scope, total money.Amount, step breakdown.Step) {
	step.Before = s.lines.Total()
	step.Change = total - step.Before
	s.lines.Share(total, func(line *claim.Line, part money.Amount) { line.Amount = part })
	a.record(s, step)
}

// take deducts an amount once, shared in proportion to where the lines stand, and never below zero.
func (a *action) take(s scope, amount money.Amount, working lang.Value) money.Amount {
	standing := s.lines.Total()
	if amount > standing {
		a.replace(s, 0, lang.Say("{}, but not below zero", "{}, но не ниже нуля", cmp.Or(working, lang.Value(amount))))
		return standing
	}
	s.lines.Share(amount, func(line *claim.Line, part money.Amount) { line.Amount -= part })
	a.record(s, breakdown.Step{Working: working, Change: -amount})
	return amount
}

// limit lowers the lines to a cap if they are above it. how shows where the cap comes from, or is nil.
func (a *action) limit(s scope, most money.Amount, how lang.Value) {
	if s.lines.Total() > max(most, 0) {
		a.test(s, most, how)
	}
}

// test is limit for a cap that the policy makes relevant: it is recorded even if it does not bite.
func (a *action) test(s scope, most money.Amount, how lang.Value) {
	most = max(most, 0)
	working := lang.Say("at most {}", "не более {}", most)
	if how != nil {
		working = lang.Say("at most {} = {}", "не более {} = {}", how, most)
	}
	a.replace(s, min(most, s.lines.Total()), working)
}

// testLeft is test for a sum that has been partly used.
func (a *action) testLeft(s scope, sum, used money.Amount) {
	if used == 0 {
		a.test(s, sum, nil)
		return
	}
	a.test(s, sum-used, lang.Formula("{} − {}", sum, min(used, sum)))
}

// scale multiplies the lines by part / whole.
func (a *action) scale(s scope, part, whole money.Amount) {
	before := s.lines.Total()
	a.set(s, before.Scale(part.Number(), whole.Number()), lang.Formula("{} × {} / {}", before, part, whole))
}

// need asks the file for a key of a line.
func (a *action) need(line *claim.Line, key string, why lang.Text) {
	line.Entered = true // so that no later step values it some other way
	a.asked++
	if a.asked <= problem.Most {
		line.Open.Add(line.At().Needs(key, why, a.step.Clause))
	}
}

// coverKnown reports whether every line says which cover it belongs to, and asks where one does not.
func (a *action) coverKnown(lines claim.Lines) bool {
	guessed := lines.Only(func(l *claim.Line) bool { return l.CoverGuessed })
	for _, line := range guessed {
		a.need(line, "cover", lang.T("which of the damaged covers the expense is for",
			"к какому из повреждённых объектов относится расход"))
	}
	return len(guessed) == 0
}

// idle says that the step could do nothing for want of a value.
func (a *action) idle(key string) {
	a.Assume("idle-"+a.step.ID, a.step.Clause, func() lang.Value {
		return lang.Say("[[{}: not applied, as the case gives no {}]]",
			"[[{}: не применено, так как в деле нет {}]]", &a.step.Text, lang.Raw(key))
	})
}
