package action

import (
	"polis/internal/calc/claim"
	"polis/internal/calc/condition"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/lang"
)

// Scope is the lines that one entry of the breakdown is about, and what it calls them.
type Scope struct {
	Lines   claim.Lines
	Cover   vocabulary.CoverID
	Subject lang.Value
}

// Of returns the same scope with only some of its lines.
func (s Scope) Of(lines claim.Lines) Scope {
	s.Lines = lines
	return s
}

// OfLine is the scope of one line.
func OfLine(line *claim.Line) Scope { return OfThing(line.Alone()) }

// OfThing is the scope of lines that are one thing, and go by the first one's name.
func OfThing(lines claim.Lines) Scope { return Scope{lines, lines[0].Cover.ID, lines[0].Name} }

// OfEvent is the scope of lines that need no name.
func OfEvent(lines claim.Lines) Scope { return Scope{Lines: lines} }

// OfSome is the scope of lines picked from the whole event: named, if there is just one.
func OfSome(lines claim.Lines) Scope {
	if len(lines) == 1 {
		return OfThing(lines)
	}
	return OfEvent(lines)
}

// OfVictim is the scope of one victim's lines.
func OfVictim(lines claim.Lines) Scope {
	s := OfThing(lines)
	if victim := lines[0].Victim; victim != nil && victim.Name != "" {
		s.Subject = lang.Raw(victim.Name)
	}
	return s
}

// OfCover is the scope of one cover's lines. It is named if the loss is on several.
func (a *Action) OfCover(lines claim.Lines) Scope {
	s := Scope{Lines: lines, Cover: lines[0].Cover.ID}
	if a.run.severalCovers {
		s.Subject = lines[0].Cover.Name()
	}
	return s
}

// Scopes divides the lines as a step's `per` says, and further wherever one of some facts is stated for an item, a
// victim or a cover. Each scope has just the lines that pass the step's tests of formulas.
func (a *Action) Scopes(per product.Span, facts []vocabulary.Fact, lines claim.Lines) (scopes []Scope) {
	type place struct{ byStep, byFacts condition.Source }
	placeOf := func(line *claim.Line) place { return place{sourceIn(per, line), a.View.SourceOf(facts, line)} }
	for _, group := range claim.GroupBy(lines, placeOf) {
		at := placeOf(group[0])
		group = a.selected(group)
		if len(group) == 0 {
			continue
		}
		switch {
		case at.byStep.Line != nil || at.byFacts.Line != nil:
			scopes = append(scopes, OfThing(group))
		case at.byStep.Victim != nil || at.byFacts.Victim != nil:
			scopes = append(scopes, OfVictim(group))
		case at == place{}:
			scopes = append(scopes, OfSome(group))
		case a.CoverKnown(group):
			scopes = append(scopes, a.OfCover(group))
		}
	}
	return scopes
}

func sourceIn(per product.Span, line *claim.Line) condition.Source {
	switch per {
	case product.PerItem:
		return condition.Source{Line: line}
	case product.PerVictim:
		return condition.Source{Victim: line.Victim}
	case product.PerCover:
		return condition.Source{Cover: line.Cover}
	}
	return condition.Source{}
}

// selected returns the lines of one scope that pass the step's tests of formulas.
func (a *Action) selected(lines claim.Lines) claim.Lines {
	if a.Step.BeforeScope == nil {
		return lines
	}
	return a.View.SelectWithin(&a.Step.Rule, lines)
}

// valueAnew makes ordinary lines of any net ones, whose thing is about to be valued as a whole.
func (s Scope) valueAnew() {
	for _, line := range s.Lines {
		line.Net = false
	}
}
