package product

import (
	"polis/internal/input/document"
	"polis/internal/value/lexicon"
)

// State is something true or false of a line, a cover or a policy: one that polis works out, or a named one.
type State string

// The states that code asks about by name. The toolkit has them all.
const (
	TotalLoss State = "total-loss"
	Repaired  State = "repaired"
	Paying    State = "paying"
)

const stateNames lexicon.Vocabulary = "states"

// Vocabulary implements lexicon.Term.
func (State) Vocabulary() lexicon.Vocabulary { return stateNames }

// NamedState is a condition that a product has given a name.
type NamedState struct {
	document.At
	ID   State       `key:"id,required"`          // what `is` calls it
	Does string      `key:"does"`                 // what it means, for the manual
	When []Condition `key:"when,required,single"` // it holds if one of these conditions does
}

func (s *NamedState) name() string { return string(s.ID) }

// State returns a named state, or nil.
func (p *Product) State(id State) *NamedState { return find(p.States, id) }
