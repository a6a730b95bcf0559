// Package breakdown is the result of a calculation. It alone moves the total,
// so the steps always add up to the amount.
package breakdown

import (
	"slices"

	"polis/internal/model/bank"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// Result is one case, or one loss of a case, worked out.
type Result struct {
	Command   vocabulary.Command
	Product   Product
	Decision  Decision
	Currency  money.Currency
	LossDate  calendar.Date
	Peril     vocabulary.Peril
	PerilName lang.Text

	PolicyNumber string
	// Event is set for every claim.
	Event Event
	// EndedBefore says that payouts had ended the policy before the loss.
	EndedBefore bool

	Reasons, Warnings, Assumptions, Documents []Note

	// Readings is those that some rule turned on; no other can change the result.
	Readings product.ReadingSet
	// Guesses is for the engine, which prices each and keeps those that move the result as Questions, largest first.
	Guesses   []Guess
	Questions []Question
	// Demanded is what the client asked for, if some line says.
	Demanded *money.Amount
	// Lowered is the lines that are paid, but put at less than was demanded.
	Lowered []LoweredLine

	Exchange        *Exchange
	Deadlines       []Deadline
	Schedule        []Instalment
	Payees          []Payee
	Remaining       []CoverSum
	PaidUp          []CoverSum
	RemainingWithin []InnerSum
	Refusals        []RefusedLine
	Subrogation     *Passed
	Late            *Late
	// Holder and Sums are a quoted policy's, and TariffRows the rows of a book that it was priced by.
	Holder     string
	Sums       []CoverSum
	TariffRows []TariffRow
	// Perils is those that a quoted policy insures.
	Perils      []lang.Value
	PublicShare *money.Amount
	// Alternatives is empty, not nil, if the other readings were tried and none changed the result.
	Alternatives []Alternative
	Act          *Act
	Audit        *Audit
	Statement    *Statement
	Holding      *Holding

	steps []Step
	total money.Amount
}

// Product identifies the rules that a result was worked out under.
type Product struct {
	ID                      vocabulary.ProductID
	Insurer, Title, Edition lang.Text
	Digest                  string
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
	// Roubles is the payee's part of the amount in roubles.
	Roubles money.Amount
	Working lang.Value    // or nil
	Bank    *bank.Details // or nil
}

// Event is one event's account.
type Event struct {
	// Amount is what is due for the event in all, and Overpaid what Paid exceeds it by.
	Amount, Paid, Overpaid money.Amount
}

// RefusedLine is one line of a claim that is not paid.
type RefusedLine struct {
	Subject lang.Value   // nil for a claim's only line, if it has no name
	Claimed money.Amount // zero if the file puts no figure on it
	Grounds []Note
}

// LoweredLine is one line of a claim whose damage is put below the demand.
type LoweredLine struct {
	Subject            lang.Value // nil for a claim's only line, if it has no name
	Demanded, Assessed money.Amount
}

// Passed is the claim against the person at fault that passes to the insurer.
type Passed struct {
	// Rule is the warning that says the same without the amount.
	Rule   vocabulary.RuleID
	Amount money.Amount
	Clause lang.Clause
	Text   lang.Value
}

// InnerSum is what is left of a sum within a cover's: a listed thing's, or a part's.
type InnerSum struct {
	CoverSum
	Item string
	Part vocabulary.CoverKind
}

// CoverSum is an amount that belongs to one cover.
type CoverSum struct {
	Cover  vocabulary.CoverID
	Name   lang.Value
	Amount money.Amount
}

// TotalOf adds up some covers' amounts.
func TotalOf(sums []CoverSum) (total money.Amount) {
	for _, sum := range sums {
		total += sum.Amount
	}
	return total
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
	// Interest is the interest on a delay under this reading, if it differs.
	Interest *money.Amount
}

// Add appends a step and moves the total by its change.
func (r *Result) Add(step Step) {
	r.total = r.total.Plus(step.Change)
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

// Compact drops all but the decision and the amount, once a result is printed, so that a batch keeps little alive.
func (r *Result) Compact() {
	*r = Result{
		Command: r.Command, Decision: r.Decision, Currency: r.Currency, Audit: r.Audit, total: r.total,
		Questions: r.Questions,
	}
}

// SharePayeesRoubles gives each payee their part of the amount in roubles, so that the parts add up to it.
func (r *Result) SharePayeesRoubles() {
	if len(r.Payees) == 0 {
		return
	}
	weights := make([]money.Amount, len(r.Payees))
	for i, payee := range r.Payees {
		weights[i] = payee.Amount
	}
	for i, roubles := range money.Split(r.Roubles(), weights) {
		r.Payees[i].Roubles = roubles
	}
}
