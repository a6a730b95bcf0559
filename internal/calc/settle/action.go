package settle

import (
	"cmp"
	"slices"

	"polis/internal/calc/cover"
	"polis/internal/model/breakdown"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// action is one step at work on a claim. Every change to a line goes through
// it, so the lines and the breakdown cannot drift apart.
type action struct {
	*claim
	step *product.Step
}

type lines = []*cover.Line

func total(group lines) (sum money.Amount) {
	for _, line := range group {
		sum += line.Amount
	}
	return sum
}

// clause returns the step's clause for the sections that the lines are in.
func (a *action) clause(group lines) (clause lang.Clause) {
	if len(a.step.ClauseFor) == 0 {
		return a.step.Clause
	}
	var seen []vocabulary.Section
	for _, line := range group {
		if !slices.Contains(seen, line.Section) {
			own, _ := a.step.ClauseFor.Get(line.Section)
			seen, clause = append(seen, line.Section), clause.And(cmp.Or(own, a.step.Clause))
		}
	}
	return clause
}

// scope is what a step of the breakdown is about.
type scope struct {
	lines   lines
	cover   vocabulary.CoverID
	subject lang.Value
}

func ofLine(line *cover.Line) scope { return scope{lines{line}, line.Cover.ID, line.Name} }

func ofEvent(group lines) scope { return scope{lines: group} }

func (a *action) ofCover(group lines) scope {
	s := scope{lines: group, cover: group[0].Cover.ID}
	if a.several {
		s.subject = group[0].Cover.Name()
	}
	return s
}

func (a *action) record(s scope, change money.Amount, working lang.Value, explains bool) {
	a.Result.Add(breakdown.Step{
		Rule: a.step.ID, Clause: a.clause(s.lines), Cover: s.cover, Subject: s.subject, Text: &a.step.Text,
		Working: working, Change: change, Explains: explains,
	})
}

// enter brings a line into the calculation. It is shown even at zero, since it was claimed.
func (a *action) enter(line *cover.Line, amount money.Amount, working lang.Value) {
	change := amount - line.Amount
	line.Amount, line.Entered = amount, true
	a.record(ofLine(line), change, working, true)
}

// set makes the lines come to a new total, shared in proportion to where they stand.
func (a *action) set(s scope, newTotal money.Amount, working lang.Value) {
	change := newTotal - total(s.lines)
	share(newTotal, s.lines, setAmount)
	a.record(s, change, working, false)
}

// take deducts an amount once, shared in proportion to where the lines stand, and never below zero.
func (a *action) take(s scope, amount money.Amount, working lang.Value) money.Amount {
	if standing := total(s.lines); amount > standing {
		if working == nil {
			working = amount
		}
		amount, working = standing, lang.Say("{}, but not below zero", "{}, но не ниже нуля", working)
	}
	share(amount, s.lines, func(line *cover.Line, part money.Amount) { line.Amount -= part })
	a.record(s, -amount, working, false)
	return amount
}

// limit lowers the lines to a cap if they are above it. how shows where the cap comes from, or is nil.
func (a *action) limit(s scope, most money.Amount, how lang.Value) {
	most = max(most, 0)
	if total(s.lines) > most {
		a.set(s, most, atMost(most, how))
	}
}

// test is limit for a cap that the policy makes relevant: it is recorded even if it does not bite.
func (a *action) test(s scope, most money.Amount, how lang.Value) {
	most = max(most, 0)
	a.set(s, min(most, total(s.lines)), atMost(most, how))
}

func atMost(most money.Amount, how lang.Value) lang.Message {
	if how == nil {
		return lang.Say("at most {}", "не более {}", most)
	}
	return lang.Say("at most {} = {}", "не более {} = {}", how, most)
}

// scale multiplies the lines by part / whole.
func (a *action) scale(s scope, part, whole money.Amount) {
	before := total(s.lines)
	a.set(s, before.Scale(part.Number(), whole.Number()), lang.Formula("{} × {} / {}", before, part, whole))
}

func (a *action) need(line *cover.Line, key string, why lang.Text) {
	line.Open.Add(line.At().Needs(key, why, a.step.Clause))
	line.Entered = true // so that no later step values it some other way
}

// party is who an event-wide amount is shared among: a cover, or a victim within one.
type party struct {
	cover  *cover.Insured
	victim *casefile.Victim
}

// share divides an amount among lines: first among the covers and victims by
// largest remainder, ties to the first listed, and then within each.
func share(amount money.Amount, group lines, give func(*cover.Line, money.Amount)) {
	if len(group) == 1 {
		give(group[0], amount)
		return
	}
	parties := groupBy(group, func(l *cover.Line) party { return party{l.Cover, l.Victim} })
	slices.SortStableFunc(parties, func(x, y lines) int { return cmp.Compare(x[0].Cover.Index, y[0].Cover.Index) })
	for i, part := range split(amount, parties, total) {
		for j, own := range split(part, parties[i], func(l *cover.Line) money.Amount { return l.Amount }) {
			give(parties[i][j], own)
		}
	}
}

func split[T any](amount money.Amount, among []T, weigh func(T) money.Amount) []money.Amount {
	weights := make([]money.Amount, 0, 8)
	for _, one := range among {
		weights = append(weights, weigh(one))
	}
	return money.Split(amount, weights)
}

func setAmount(line *cover.Line, amount money.Amount) { line.Amount = amount }

// groupBy returns the lines that have the same key, in the order that each key first comes.
func groupBy[K comparable](all lines, key func(*cover.Line) K) (groups []lines) {
	if len(all) > 0 && !slices.ContainsFunc(all[1:], func(l *cover.Line) bool { return key(l) != key(all[0]) }) {
		return []lines{all}
	}
	places := map[K]int{}
	for _, line := range all {
		place, seen := places[key(line)]
		if !seen {
			place, groups = len(groups), append(groups, nil)
			places[key(line)] = place
		}
		groups[place] = append(groups[place], line)
	}
	return groups
}

func byCover(all lines) []lines {
	return groupBy(all, func(l *cover.Line) *cover.Insured { return l.Cover })
}

// only returns the lines that pass a test; all itself if they all do.
func only(all lines, keep func(*cover.Line) bool) lines {
	drop := func(l *cover.Line) bool { return !keep(l) }
	if !slices.ContainsFunc(all, drop) {
		return all
	}
	return slices.DeleteFunc(slices.Clone(all), drop)
}

// coverKnown reports whether every line says which cover it belongs to, and asks where one does not.
func (a *action) coverKnown(group lines) bool {
	known := true
	for _, line := range group {
		if line.CoverGuessed {
			a.need(line, "cover", lang.T("which of the damaged covers the expense is for", "к какому из повреждённых объектов относится расход"))
			known = false
		}
	}
	return known
}
