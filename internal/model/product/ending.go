package product

import (
	"slices"

	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
	"polis/internal/value/money"
)

// RefundDue is how long the insurer has to return the money.
type RefundDue struct {
	Within calendar.Period `key:"within,required"`                          // the time allowed
	From   Moment          `key:"from,required" only:"received,terminated"` // the day that it runs from
	Clause lang.Clause     `key:"clause,required"`                          // the clause that sets it
}

// CoolingOff is a period after conclusion in which a person may withdraw.
type CoolingOff struct {
	Rule
	Period        calendar.Period `key:"period,required"` // its length, from the conclusion day
	ConcludedFrom calendar.Date   `key:"concluded_from"`  // it is only for policies concluded from this day
	Due           *RefundDue      `key:"due"`             // when the money must be back
	// everything goes back even if cover has started; by default the days that ran are kept
	InFull    bool `key:"in_full"`
	Companies bool `key:"companies"` // it is open to a company too
}

// Ending is one way a policy ends early; the first that fits is used.
type Ending struct {
	Rule
	Method RefundMethod  `key:"method,required"` // how the refund is worked out
	Keeps  money.Percent `key:"keeps"`           // the insurer's costs, for method formula
	Amount *Formula      `key:"amount"`          // or that method's whole refund, as a formula
	Less   []Deduction   `key:"less"`            // what is then taken off
	// Effect is what becomes of cover; by default it ends.
	Effect Effect `key:"effect"`
	// Bonus cites the clause that adds investment income to a surrender value.
	Bonus lang.Clause `key:"bonus_clause"`
	// CoversDay says that the termination date is still a covered day.
	CoversDay bool `key:"covers_day"`
	// NotBeforeRequest says that it cannot take effect before the insurer has the request.
	NotBeforeRequest bool `key:"not_before_request"`
	// CoversRequestDay says that the day on which the request came is still covered.
	CoversRequestDay bool `key:"covers_request_day"`
	// Notice is the warning owed; with no date in the case, the policy ends when it runs out.
	Notice  *NoticeRule  `key:"notice"`
	Due     *RefundDue   `key:"due"`     // when the money must be back
	Warning *Consequence `key:"warning"` // a warning that goes with the refund
}

// Effect is what an ending does to cover.
type Effect string

// The values of Effect.
const (
	Ends     Effect = "ends"
	Passes   Effect = "passes"
	Suspends Effect = "suspends"
)

var effectWords = lexicon.NewWords("ends|cover ends",
	"passes|the policy goes on, for the new owner",
	"suspends|the payments say which days are covered")

// Words implements lexicon.Enum.
func (Effect) Words() *lexicon.Words { return effectWords }

// NoticeRule is the warning that one side owes the other before ending a policy.
type NoticeRule struct {
	Period calendar.Period `key:"period,required"` // its length
	Clause lang.Clause     `key:"clause,required"` // the clause that sets it
}

// RefundMethod is how an ending's refund is worked out.
type RefundMethod string

// The values of RefundMethod.
const (
	RefundNothing      RefundMethod = "nothing"
	RefundAllPaid      RefundMethod = "all-paid"
	RefundProRata      RefundMethod = "pro-rata"
	RefundFormula      RefundMethod = "formula"
	RefundLateMoney    RefundMethod = "late-instalment"
	RefundSurrender    RefundMethod = "surrender"
	RefundAfterLapse   RefundMethod = "lapse"
	RefundAsWithdrawal RefundMethod = "as-withdrawal"
)

var refundMethodWords = lexicon.NewWords("nothing|nothing goes back", "all-paid|everything paid goes back",
	"pro-rata|what was paid, less the premium for the days that cover ran",
	"formula|what was paid, less the share in keeps, for the days that are left; or what amount gives",
	"late-instalment|only what was paid towards a missed instalment, and after it",
	"surrender|the policy's own surrender value for the year",
	"lapse|conversion to a paid-up policy, or else the surrender value of the day before",
	"as-withdrawal|whatever a withdrawal on that day would give, cooling-off included")

// Words implements lexicon.Enum.
func (RefundMethod) Words() *lexicon.Words { return refundMethodWords }

// Deduction is something taken off a refund.
type Deduction string

// The values of Deduction.
const (
	LessPayouts  Deduction = "payouts"
	LessExpenses Deduction = "expenses"
	LessArrears  Deduction = "arrears"
)

var deductionWords = lexicon.NewWords("payouts", "expenses", "arrears")

// Words implements lexicon.Enum.
func (Deduction) Words() *lexicon.Words { return deductionWords }

// Reasons returns the reasons that the product's endings name, in the order first written.
func (p *Product) Reasons() (reasons []vocabulary.Reason) {
	for _, ending := range p.Endings {
		for _, condition := range ending.When {
			for _, reason := range condition.Reason {
				if !slices.Contains(reasons, reason) {
					reasons = append(reasons, reason)
				}
			}
		}
	}
	return reasons
}

// placeCommonEndings moves the statute's endings, which come first, behind the product's own for a loan repaid.
func (p *Product) placeCommonEndings() {
	forLoan := func(c Condition) bool { return slices.Contains(c.Reason, vocabulary.LoanRepaid) }
	common, past := 0, 0
	for i := range p.Endings {
		if ending := &p.Endings[i]; common == i && ending.IsCommon() {
			common++
		} else if !ending.IsCommon() && slices.ContainsFunc(ending.When, forLoan) {
			past = i + 1
		}
	}
	if past > common {
		p.Endings = slices.Concat(p.Endings[common:past], p.Endings[:common], p.Endings[past:])
	}
}

// ownFirst puts a product's own reasons before the common ones, so that a name which both have is the product's.
func ownFirst(reasons []Word) (sorted []Word) {
	for _, isCommon := range [...]bool{false, true} {
		for _, reason := range reasons {
			if (reason.Node.File() == commonFile) == isCommon {
				sorted = append(sorted, reason)
			}
		}
	}
	return sorted
}
