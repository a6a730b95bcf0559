package breakdown

import (
	"polis/internal/model/bank"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
)

// Act is what a printed document states beside the calculation.
type Act struct {
	Number                     string
	Date                       calendar.Date
	Approver, ApproverPosition string
	Author, AuthorPosition     string
	// Payee is who is paid if the result names no payees; blank if the case does not say.
	Payee         string
	Bank          *bank.Details
	Policy, Event []Particular
	// DocumentsIn says that the last document has come, so none need be asked for.
	DocumentsIn bool

	// The rest is for a claim that is refused, in whole or part.
	Addressee, Address string
	// Answers is the sentence that says which claim is answered.
	Answers lang.Value
	Claimed []Particular
	// Paraphrases is what the clause behind each ground says.
	Paraphrases map[vocabulary.RuleID]lang.Value
	Appeal      []Note
}

// Particular is one labelled line of an act.
type Particular struct {
	Label lang.Text
	Value lang.Value
}
