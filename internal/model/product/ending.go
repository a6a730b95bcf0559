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
	Within calendar.Period `key:"within,required"`
	From   Moment          `key:"from,required"`
	Clause lang.Clause     `key:"clause,required"`
}

// CoolingOff is a period after conclusion in which a person may withdraw.
type CoolingOff struct {
	Rule
	Period        calendar.Period `key:"period,required"`
	ConcludedFrom calendar.Date   `key:"concluded_from"`
	Due           *RefundDue      `key:"due"`
}

// Ending is one way a policy ends early; the first that fits is used.
type Ending struct {
	Rule
	Method RefundMethod  `key:"method,required"`
	Keeps  money.Percent `key:"keeps"` // the insurer's costs, for the formula
	Less   []Deduction   `key:"less"`
	// Bonus cites the clause that adds investment income to a surrender value.
	Bonus lang.Clause `key:"bonus_clause"`
	// CoversDay says that the termination date is still a covered day.
	CoversDay bool `key:"covers_day"`
	// NotBeforeRequest says that it cannot take effect before the insurer has the request.
	NotBeforeRequest bool         `key:"not_before_request"`
	Notice           *NoticeRule  `key:"notice"`
	Due              *RefundDue   `key:"due"`
	Warning          *Consequence `key:"warning"`
}

// NoticeRule is the warning that one side owes the other before ending a policy.
type NoticeRule struct {
	Period calendar.Period `key:"period,required"`
	Clause lang.Clause     `key:"clause,required"`
}

// RefundMethod is how an ending's refund is worked out.
type RefundMethod string

// The values of RefundMethod.
const (
	RefundNothing    RefundMethod = "nothing"
	RefundAllPaid    RefundMethod = "all-paid"
	RefundProRata    RefundMethod = "pro-rata"
	RefundFormula    RefundMethod = "formula"
	RefundLateMoney  RefundMethod = "late-instalment"
	RefundSurrender  RefundMethod = "surrender"
	RefundAfterLapse RefundMethod = "lapse"
)

var refundMethodWords = lexicon.NewWords(
	"nothing|nothing goes back",
	"all-paid|everything paid goes back",
	"pro-rata|what was paid, less the premium for the days that cover ran",
	"formula|what was paid, less the share in keeps, for the days that are left",
	"late-instalment|only what was paid towards a missed instalment, and after it",
	"surrender|the policy's own surrender value for the year",
	"lapse|conversion to a paid-up policy, or else the surrender value of the day before",
)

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
