package breakdown

import (
	"polis/internal/model/bank"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
)

// Act is what a paper states beside the calculation.
type Act struct {
	Number string
	Date   calendar.Date
	// Insurer is the company's present name, or "" if the case leaves it as the rulebook has it.
	Insurer                    string
	Contacts                   []string
	Approver, ApproverPosition string
	Author, AuthorPosition     string
	// Payee is who is paid if the result names no payees; blank if the case does not say.
	Payee         string
	Bank          *bank.Details
	Policy, Event []Particular
	// Terms is those of the policy's figures that the calculation uses.
	Terms []Particular
	// PaidBefore is the day of the payment, if that is before the paper's own; otherwise zero.
	PaidBefore calendar.Date
	// IsForAYear says that a quoted premium is that of one year of a longer term.
	IsForAYear bool
	// DocumentsIn says that the last document has come, so none need be asked for.
	DocumentsIn bool
	// Remarks is the adjuster's own paragraphs.
	Remarks []string

	Letter  Letter
	Claimed []Particular
	// Paraphrases is what the clause behind each ground says.
	Paraphrases map[vocabulary.RuleID]lang.Value
	// Groundless is the grounds that only point to another document, where the adjuster has given none of their own.
	Groundless []Note
	Appeal     []Note
}

// Letter is how a letter to the client begins.
type Letter struct {
	Addressee, Address string
	// IsAddressAssumed says that it is only the insured address.
	IsAddressAssumed bool
	Greeting         lang.Value
	// Answers is the sentence that says what is answered.
	Answers lang.Value
}

// Particular is one labelled line of an act.
type Particular struct {
	Label lang.Text
	Value lang.Value
}
