package breakdown

import (
	"polis/internal/model/vocabulary"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// Step is one line of the breakdown.
type Step struct {
	Rule    vocabulary.RuleID
	Clause  lang.Clause
	Cover   vocabulary.CoverID
	Subject lang.Value // the item, victim or cover that it is about, or nil
	// Section is the part of an estimate that the subject comes from, or "".
	Section string
	Text    lang.Value

	Working lang.Value // or nil
	// Gives says what the working comes to; Before is where its lines stood, if that is not the change.
	Gives  Outcome
	Before money.Amount
	Change money.Amount
	Total  money.Amount
	// Explains keeps a step that changed nothing in view: a refusal of part of the claim, or a rate.
	Explains bool
}

// Shown reports whether people need to see the step.
func (s *Step) Shown() bool { return s.Change != 0 || s.Explains }

// Append implements lang.Value: "Kitchen ceiling: repair costs".
func (s *Step) Append(dst []byte, style lang.Style) []byte {
	if s.Subject == nil {
		return s.Text.Append(dst, style)
	}
	dst = append(s.Subject.Append(dst, style), ": "...)
	return lang.Lowered{Value: s.Text}.Append(dst, style)
}

// Outcome is what a step's working comes to.
type Outcome uint8

// The outcomes.
const (
	Change   Outcome = iota // the change itself
	Subtotal                // where its lines stand after it
	Remark                  // nothing: it says in words why they now stand where they do
)

// WorkingOfChange returns the working, carried on until it comes to the change that is printed beside it.
func (s *Step) WorkingOfChange() lang.Value {
	after := s.Before + s.Change
	switch {
	case s.Gives == Change || s.Before == 0 || s.Change == 0:
		return s.Working
	case s.Working == nil:
		return lang.Formula("{} − {}", after, s.Before)
	case s.Gives == Subtotal:
		return lang.Formula("{} − {}", s.Working, s.Before)
	}
	return lang.Formula("{} − {} ({})", after, s.Before, s.Working)
}
