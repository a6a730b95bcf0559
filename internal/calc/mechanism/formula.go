package mechanism

import (
	"cmp"
	"slices"

	"polis/internal/calc/action"
	"polis/internal/calc/claim"
	"polis/internal/calc/condition"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/feature"
	"polis/internal/value/formula"
	"polis/internal/value/lang"
	"polis/internal/value/problem"
)

var _ = define[formulaStep](product.Mechanism{
	Name:   product.FormulaMechanism,
	Values: true,
	Does: "Does a rulebook's own arithmetic. It takes exactly one of `amount`, " +
		"`deduct`, `add`, `at_most` and `assess`.",
})

type formulaStep struct {
	Amount *product.Formula `key:"amount"`  // the new amount
	Deduct *product.Formula `key:"deduct"`  // what is taken off
	Add    *product.Formula `key:"add"`     // what is added
	AtMost *product.Formula `key:"at_most"` // a cap
	// Assess is the first figure for each line that no step above has valued. It values an expense only if
	// `when` names expenses.
	Assess *product.Formula `key:"assess"`
	// Per is what the formula and its condition are worked out for. By default it is each item, victim or cover
	// that they read a figure or a fact of, or else the event.
	Per product.Span `key:"per" only:"item,victim,cover,event"`
	// Lines narrows the lines further than `when` does; it is for a named formula.
	Lines []product.Condition `key:"lines,single"`
	Once  bool                `key:"once"` // with `assess`, a benefit or a victim's harm may be claimed only once

	// always says that it reads what only some cases state, so it is recorded even when it changes nothing.
	always bool
	// facts is those that it reads, and divides those that divide the lines further, where the step names no scope.
	facts, divides []vocabulary.Fact
	// forExpenses is the conditions under which `assess` values an expense.
	forExpenses []product.Condition
}

func (m *formulaStep) written() []*product.Formula {
	return slices.DeleteFunc([]*product.Formula{m.Amount, m.Deduct, m.Add, m.AtMost, m.Assess},
		func(f *product.Formula) bool { return f == nil })
}

// Check implements product.Parameters.
func (m *formulaStep) Check(r *product.Review) {
	written := m.written()
	if len(written) != 1 {
		r.Fault("", lang.T("give exactly one of amount, deduct, add, at_most and assess",
			"укажите ровно одно из: amount, deduct, add, at_most, assess"))
		return
	}
	r.Conditions(m.Lines)
	r.Formula(written[0], formula.Money)
	if written[0].Formula == nil {
		return
	}
	m.always = len(m.Lines) > 0 || r.Step.Name == product.FormulaMechanism
	if m.Assess == nil {
		r.Ignores("once", lang.T("it goes with assess", "ключ сочетается только с assess"))
		var narrowest product.Span
		narrowest, m.facts = r.Scope(written[0])
		if m.Per == "" {
			m.Per, m.divides = narrowest, m.facts
		}
		return
	}
	m.forExpenses = r.Assesses(m.Lines)
	r.Uses(feature.Assessment)
	r.Ignores("per", lang.T("assess values each line on its own", "assess оценивает каждую позицию отдельно"))
	claimKeys := map[vocabulary.Section]feature.Feature{
		vocabulary.Property:  feature.Items,
		vocabulary.Liability: feature.Victims,
		vocabulary.Benefit:   feature.Benefits,
	}
	for _, cover := range r.Covers {
		if key, claimable := claimKeys[cover.Section]; claimable {
			r.Uses(key)
		}
	}
}

func (m *formulaStep) Run(a *action.Action, lines claim.Lines) {
	if len(m.Lines) > 0 {
		lines = lines.Only(
			func(l *claim.Line) bool {
				return a.View.Selects(&product.Rule{Clause: a.Step.Clause, When: m.Lines}, l)
			},
		)
	}
	if m.Assess != nil {
		m.assess(a, lines)
		return
	}
	// A formula for each item leaves an earlier payout alone: the case does not give that item's figures.
	lines = lines.Only(func(l *claim.Line) bool { return l.Entered && (l.Earlier == nil || m.Per != product.PerItem) })
	if m.AtMost == nil {
		lines = lines.Gross()
	}
	for _, s := range a.Scopes(m.Per, m.divides, lines) {
		m.apply(a, s)
		if m.divides == nil && m.Per != product.PerItem {
			m.warnOfPartScope(a, s.Lines[0])
		}
	}
}

// warnOfPartScope tells of a step for a whole victim, cover or event whose fact is stated for only some of its lines.
func (m *formulaStep) warnOfPartScope(a *action.Action, first *claim.Line) {
	for _, fact := range m.facts {
		lacksIt := func(l *claim.Line) bool {
			_, stated := a.View.Stated(fact, l)
			sameScope := m.Per == product.PerEvent ||
				l.Cover == first.Cover && (m.Per == product.PerCover || l.Victim == first.Victim)
			return sameScope && l.Kind == first.Kind && l.Amount() > 0 && !stated
		}
		if !lacksIt(first) && a.View.Lines.Any(lacksIt) {
			a.Warn("partly-stated-"+vocabulary.RuleID(fact), lang.Say(
				"[[{} is stated for only some lines; if it holds for them all, state it under the loss's facts]]",
				"[[Значение {} указано не для всех позиций; если оно общее, укажите его в facts убытка]]",
				lang.Raw(fact),
			))
		}
	}
}

func (m *formulaStep) assess(a *action.Action, lines claim.Lines) {
	if m.Once {
		lines = append(once(a, lines), oncePerVictim(a, lines)...)
	}
	for _, line := range lines {
		if line.Entered || line.IsExpense() && !m.namesExpense(a, line) {
			continue
		}
		value, err := a.View.Evaluate(m.Assess, a.Step.Clause, claim.Lines{line}, nil)
		if err != nil {
			line.Entered = true
			line.Ask(err)
			continue
		}
		if line.IsHarm() && line.Harm.Has("amount") && !slices.Contains(m.Assess.Names(), "claimed_amount") {
			a.Warn("amount-unused", lang.Say("[[{}: a formula values this harm, so its amount changes nothing]]",
				"[[{}: этот вред рассчитывается по формуле, и amount ни на что не влияет]]", line.Name))
		}
		a.Enter(line, max(0, value.Amount()), condition.Working(value))
	}
}

// oncePerVictim returns each victim's first claim for a kind of harm, and refuses the file if there is a second.
func oncePerVictim(a *action.Action, lines claim.Lines) claim.Lines {
	type account struct {
		victim *casefile.Victim
		harm   vocabulary.Harm
	}
	harms := lines.Only(func(l *claim.Line) bool { return l.IsHarm() && !l.Entered })
	groups := claim.GroupBy(harms, func(l *claim.Line) account { return account{l.Victim, l.Harm.Kind} })
	return firstOfEach(groups, func(repeat *claim.Line) error {
		return repeat.Harm.Problem("kind", problem.DuplicateKey, lang.Say(
			"this victim claims this harm twice, and a formula would pay it twice{}; claim it once",
			"этот вред заявлен потерпевшим дважды и был бы дважды рассчитан по формуле{}; заявите его один раз",
			a.Step.Clause.Bracketed()))
	})
}

func (m *formulaStep) namesExpense(a *action.Action, line *claim.Line) bool {
	named, _ := a.View.AnyHolds(m.forExpenses, a.Step.Clause, line) // selecting the line has asked what is unknown
	return named
}

func (m *formulaStep) apply(a *action.Action, s action.Scope) {
	value, err := a.View.Evaluate(cmp.Or(m.Amount, m.Deduct, m.Add, m.AtMost), a.Step.Clause, s.Lines, nil)
	if err != nil {
		s.Lines[0].Ask(err)
		return
	}
	amount, working := max(0, value.Amount()), condition.Working(value)
	switch {
	case m.Amount != nil && value.Amount() < 0:
		a.Replace(s, 0, action.NotBelowZero(value))
	case m.Amount != nil:
		a.Set(s, amount, value)
	case m.AtMost != nil && m.always:
		a.Cap(s, amount, working)
	case m.AtMost != nil:
		a.Limit(s, amount, working)
	case amount == 0 && a.Step.Name != product.FormulaMechanism:
	case m.Deduct != nil:
		a.Take(s, amount, working)
	default:
		a.Add(s, amount, working)
	}
}
