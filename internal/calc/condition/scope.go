package condition

import (
	"slices"

	"polis/internal/calc/claim"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
)

// A formula and its condition have one scope: the lines that both are worked out over.

// scope is those lines, with the answer of each test of a formula that has been made on them.
type scope struct {
	lines   claim.Lines
	answers map[*product.FormulaTest]answer
}

type answer struct {
	holds   bool
	unknown error
}

// SelectWithin returns the lines of one scope that a rule applies to, with each `formula` test made on them together.
func (v *View) SelectWithin(rule *product.Rule, lines claim.Lines) claim.Lines {
	scoped := *v
	scoped.scope = &scope{lines, map[*product.FormulaTest]answer{}}
	return lines.Only(func(line *claim.Line) bool { return scoped.Selects(rule, line) })
}

// Source is the narrowest place that states some facts for a line. The zero Source is the event.
type Source struct {
	Line   *claim.Line
	Victim *casefile.Victim
	Cover  *claim.Insured
}

// SourceOf finds it.
func (v *View) SourceOf(facts []vocabulary.Fact, line *claim.Line) Source {
	statedIn := func(stated casefile.Facts) bool {
		return slices.ContainsFunc(facts, func(fact vocabulary.Fact) bool {
			_, found := stated.Get(fact)
			return found
		})
	}
	// A loss's own fact stands in for that of every cover.
	onlyOnCover := func(fact vocabulary.Fact) bool {
		_, onCover := line.Cover.Facts.Get(fact)
		if onCover && v.Loss != nil {
			_, onLoss := v.Loss.Facts.Get(fact)
			return !onLoss
		}
		return onCover
	}
	switch {
	case statedIn(line.Facts):
		return Source{Line: line}
	case line.Victim != nil && statedIn(line.Victim.Facts):
		return Source{Victim: line.Victim}
	case line.Cover != nil && slices.ContainsFunc(facts, onlyOnCover):
		return Source{Cover: line.Cover}
	}
	return Source{}
}
