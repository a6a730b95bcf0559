package product

import (
	"slices"

	"polis/internal/input/decode"
	"polis/internal/input/document"
	"polis/internal/model/vocabulary"
	"polis/internal/value/lang"
)

// This file finds what is well formed but can never act.

// coverInSection finds a condition that names a cover and a section that it is not in.
func (r *Review) coverInSection(c *Condition) {
	if len(c.Cover) == 0 || len(c.Section) == 0 {
		return
	}
	fits := func(kind vocabulary.CoverKind) bool {
		terms := r.Cover(kind)
		// An expense may fall on a cover of any section.
		return terms == nil || slices.Contains(c.Section, terms.Section) ||
			slices.Contains(c.Section, vocabulary.ExtraExpense)
	}
	if !slices.ContainsFunc(c.Cover, fits) {
		r.finding(c.At, "section",
			lang.T("the cover is in another section, so this never holds; correct one of the two",
				"покрытие относится к другому разделу, и условие не выполняется никогда; исправьте одно из двух"))
	}
}

// reached finds a step that only expenses could meet, above every step that enters one.
func (r *Review) reached(step *Step) {
	if step.Mechanism.Phase == InForcePhase || step.EntersExpenses() || len(step.When) == 0 || step.assessesExpenses {
		return
	}
	if slices.ContainsFunc(step.When, func(c Condition) bool { return !r.onlyExpenses(&c) }) {
		return
	}
	for above := range r.Steps() {
		switch {
		case above.Node == step.Node:
			r.finding(step.At, "", lang.T(
				"no step above this one enters an expense, so it has nothing to act "+
					"on; move it below the expense step",
				"выше нет шага, который вносит расходы, и этому шагу не с чем "+
					"работать; перенесите его ниже шага expense",
			))
			return
		case above.EntersExpenses() || above.assessesExpenses:
			return
		}
	}
}

func (r *Review) onlyExpenses(c *Condition) bool {
	other := func(kind vocabulary.CoverKind) bool {
		return r.Cover(kind) == nil || r.Cover(kind).Section != vocabulary.ExtraExpense
	}
	return len(c.Expense) > 0 || slices.Equal(c.Section, []vocabulary.Section{vocabulary.ExtraExpense}) ||
		len(c.Cover) > 0 && !slices.ContainsFunc(c.Cover, other)
}

// Assesses records that the step under review gives lines their first figure, and finds one that
// comes too late for that. Of the step's conditions and some more, it returns those that name expenses.
func (r *Review) Assesses(more []Condition) (forExpenses []Condition) {
	forExpenses = slices.DeleteFunc(
		slices.Concat(r.Rule.When, more),
		func(c Condition) bool { return !r.onlyExpenses(&c) },
	)
	r.Step.assessesExpenses = len(forExpenses) > 0
	onlyIn := func(state State) bool {
		return len(r.Rule.When) > 0 &&
			!slices.ContainsFunc(r.Rule.When, func(c Condition) bool { return !slices.Contains(c.Is, state) })
	}
	for above := range r.Steps() {
		if above.Node == r.Step.Node {
			break
		}
		valuesAll := above.Mechanism != nil && onlyIn(above.Mechanism.ValuesAll)
		if valuesAll && len(above.When)+len(above.Unless) == 0 {
			r.finding(r.Rule.At, "",
				lang.Say("{} above has valued these lines already, so this step never acts; move it up",
					"эти позиции уже оценил шаг {} выше, и этот шаг не сработает; перенесите его выше",
					lang.Raw(above.ID)))
		}
	}
	return forExpenses
}

// tables finds a bare number among percentages, which would count a hundredfold.
func (r *Review) tables() {
	for _, table := range r.Tables {
		inPercent := slices.ContainsFunc(table.Rows,
			func(row decode.Pair[string, Bound]) bool { return row.Value.percent })
		for _, row := range table.Rows {
			if inPercent && !row.Value.percent && row.Value.Sign() != 0 {
				r.fault(document.At{Node: row.Node}, "", lang.T("the other rows are percentages; add the % sign",
					"в остальных строках проценты; добавьте знак %"))
			}
		}
	}
}
