// Package breakdown is the result of a calculation. It alone moves the total,
// so the steps always add up to the amount.
package breakdown

import (
	"slices"
	"unicode"
	"unicode/utf8"

	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// Decision is the outcome in a word.
type Decision string

// The decisions.
const (
	Pay       Decision = "pay"
	Nil       Decision = "nil" // covered or refundable, but nothing is left
	Deny      Decision = "deny"
	Offer     Decision = "offer"
	Decline   Decision = "decline"
	Refund    Decision = "refund"
	PaidUp    Decision = "paid-up"
	Converted Decision = "converted"
)

// Decisions lists them all.
var Decisions = []Decision{Pay, Offer, Refund, PaidUp, Converted, Nil, Deny, Decline}

// Result is one case, or one loss of a case, worked out.
type Result struct {
	Command  vocabulary.Command
	Product  Product
	Decision Decision
	Currency money.Currency
	LossDate calendar.Date

	Reasons, Warnings, Assumptions, Documents []Note

	Exchange    *Exchange
	Deadlines   []Deadline
	Schedule    []Instalment
	Payees      []Payee
	Remaining   []CoverSum
	PaidUp      []CoverSum
	PublicShare *money.Amount
	// Alternatives is empty, not nil, if the other readings were tried and none changed the result.
	Alternatives []Alternative
	Act          *Act

	steps []Step
	total money.Amount
}

// Product identifies the rules that a result was worked out under.
type Product struct {
	ID                      vocabulary.ProductID
	Insurer, Title, Edition lang.Text
	Digest                  string
}

// Step is one line of the breakdown.
type Step struct {
	Rule    vocabulary.RuleID
	Clause  lang.Clause
	Cover   vocabulary.CoverID
	Subject lang.Value // the item, victim or cover that it is about, or nil
	Text    lang.Value
	Working lang.Value // or nil
	Change  money.Amount
	Total   money.Amount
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
	start := len(dst)
	dst = s.Text.Append(dst, style)
	first, size := utf8.DecodeRune(dst[start:])
	if second, _ := utf8.DecodeRune(dst[start+size:]); !unicode.IsUpper(second) && utf8.RuneLen(unicode.ToLower(first)) == size {
		utf8.EncodeRune(dst[start:], unicode.ToLower(first))
	}
	return dst
}

// Note is a reason, a warning, an assumption or a document.
type Note struct {
	Code   vocabulary.RuleID
	Clause lang.Clause
	Text   lang.Value
}

// Deadline is the last day to do something.
type Deadline struct {
	Rule   vocabulary.RuleID
	What   vocabulary.Duty
	Date   calendar.Date
	Clause lang.Clause
	Text   lang.Value
}

// Instalment is a payment of the premium.
type Instalment struct {
	Due    calendar.Date
	Amount money.Amount
}

// Payee is someone who receives part of the amount.
type Payee struct {
	Name   lang.Value
	Amount money.Amount
}

// CoverSum is an amount that belongs to one cover.
type CoverSum struct {
	Cover  vocabulary.CoverID
	Name   lang.Value
	Amount money.Amount
}

// Exchange is the amount in roubles and how its rate was chosen.
type Exchange struct {
	Roubles  money.Amount
	Rate     Rate
	Compared []Rate
	Cross    *Cross
}

// Cross is the amount in a third currency.
type Cross struct {
	Currency money.Currency
	Amount   money.Amount
}

// Rate is roubles per unit on a day.
type Rate struct {
	What     lang.Value
	Currency money.Currency
	Value    money.Number
	For      calendar.Date // the day asked for
	Date     calendar.Date // the day the record took effect
	Source   lang.Value
}

// Alternative is the result under another reading of a clause.
type Alternative struct {
	Reading            vocabulary.Reading
	Choice             vocabulary.Choice
	Clause             lang.Clause
	Text               lang.Value
	Decision           Decision
	Amount, Difference money.Amount
}

// Act is what a printed document states beside the calculation.
type Act struct {
	Number, Approver, Author string
	// Payee is who is paid if the result names no payees; blank if the case does not say.
	Payee         string
	Date          calendar.Date
	Policy, Event []Particular
}

// Particular is one labelled line of an act.
type Particular struct {
	Label lang.Text
	Value lang.Value
}

// Add appends a step and moves the total by its change.
func (r *Result) Add(step Step) {
	r.total += step.Change
	step.Total = r.total
	r.steps = append(r.steps, step)
}

// Reserve makes room for a number of steps.
func (r *Result) Reserve(steps int) { r.steps = slices.Grow(r.steps, steps) }

// Steps returns the breakdown.
func (r *Result) Steps() []Step { return r.steps }

// Amount returns the sum of the steps.
func (r *Result) Amount() money.Amount { return r.total }

// Roubles returns the amount in roubles.
func (r *Result) Roubles() money.Amount {
	if r.Exchange != nil {
		return r.Exchange.Roubles
	}
	return r.total
}

// Refuse ends the calculation with nothing due; the reasons say why.
func (r *Result) Refuse(decision Decision) { r.Decision, r.steps, r.total = decision, nil, 0 }

// Conclude sets the decision: paying if anything is due, else nil.
func (r *Result) Conclude(paying Decision) {
	r.Decision = Nil
	if r.total > 0 {
		r.Decision = paying
	}
}

func hasCode(notes []Note, code vocabulary.RuleID) bool {
	return slices.ContainsFunc(notes, func(n Note) bool { return n.Code == code })
}

func addOnce(notes []Note, note Note) []Note {
	if hasCode(notes, note.Code) {
		return notes
	}
	return append(notes, note)
}

// Reason adds a ground of a denial, once for each code.
func (r *Result) Reason(code vocabulary.RuleID, clause lang.Clause, text lang.Value) {
	r.Reasons = addOnce(r.Reasons, Note{code, clause, text})
}

// Warn adds a warning, once for each code.
func (r *Result) Warn(code vocabulary.RuleID, clause lang.Clause, text lang.Value) {
	r.Warnings = addOnce(r.Warnings, Note{code, clause, text})
}

// Assume lists a default that was used, once for each code.
func (r *Result) Assume(code vocabulary.RuleID, clause lang.Clause, text lang.Value) {
	r.Assumptions = addOnce(r.Assumptions, Note{code, clause, text})
}

// Cited returns the rule and clause of every step, note, deadline and document.
func (r *Result) Cited() []Note {
	cited := slices.Concat(r.Reasons, r.Warnings, r.Assumptions, r.Documents)
	for _, step := range r.steps {
		cited = append(cited, Note{Code: step.Rule, Clause: step.Clause})
	}
	for _, deadline := range r.Deadlines {
		cited = append(cited, Note{Code: deadline.Rule, Clause: deadline.Clause})
	}
	return cited
}

// Assumes reports whether an assumption is listed already.
func (r *Result) Assumes(code vocabulary.RuleID) bool { return hasCode(r.Assumptions, code) }

// Shed drops all but the decision and the amount, once a result is printed, so that a batch keeps little alive.
func (r *Result) Shed() { *r = Result{Decision: r.Decision, Currency: r.Currency, total: r.total} }
