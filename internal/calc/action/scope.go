package action

import (
	"iter"

	"polis/internal/calc/claim"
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

// OfLine is the scope of one line.
func OfLine(line *claim.Line) Scope { return OfThing(claim.Lines{line}) }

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

// Scopes divides the lines as a step's `per` says.
func (a *Action) Scopes(per product.Span, lines claim.Lines) iter.Seq[Scope] {
	return func(yield func(Scope) bool) {
		switch per {
		case product.PerItem:
			for _, line := range lines {
				if !yield(OfLine(line)) {
					return
				}
			}
		case product.PerCover:
			for _, group := range lines.ByCover() {
				if a.CoverKnown(group) && !yield(a.OfCover(group)) {
					return
				}
			}
		default:
			yield(OfSome(lines))
		}
	}
}
