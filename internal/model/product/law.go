package product

import (
	"polis/internal/input/document"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/optional"
)

// Exchange is the rulebook's way from a foreign currency to roubles.
type Exchange struct {
	Premium Rule       `key:"premium,required"` // the clause that converts a premium, at its own day's rate
	Payout  PayoutRate `key:"payout,required"`  // the rate that a payout takes
}

// PayoutRate is the day whose rate a payout takes, and the cap on that rate.
type PayoutRate struct {
	Rule
	On  Moment                        `key:"rate_on,required" only:"loss,paid,concluded"` // the day whose rate is taken
	Cap optional.Value[money.Percent] `key:"cap"`                                         // how far it may rise
	// Ceiling is the highest rate as a formula of `base_rate`, in place of `cap`.
	Ceiling *Formula `key:"ceiling"`
	// CapOver is the day whose rate is the base that a cap, the contract's too, rises from.
	CapOver Moment `key:"cap_over,required" only:"loss,concluded"`
	// TotalLossOnly says that the clause names only total losses, so its use on a repair is an assumption.
	TotalLossOnly bool `key:"total_loss_only"`
}

// Penalty is a rulebook's own price of paying late.
type Penalty struct {
	Rule
	Amount Formula `key:"amount,required"` // for one stretch of delay, from `debt` and `days_late`
	// AtMost caps the penalty for all the stretches together; `debt` is what was owed on the first day.
	AtMost *Formula `key:"at_most"`
}

// Law is the statutes that stand behind every rulebook.
type Law struct {
	AlreadyPaid   Consequence  `key:"already_paid"`  // one event is made good once
	Lost          Consequence  `key:"lost"`          // what was wholly lost is no longer insured
	NotHeld       Rule         `key:"not_held"`      // only what a policy names is insured
	Minor         Minority     `key:"minor"`         // who is paid for a payee under age
	Beneficiaries Consequence  `key:"beneficiaries"` // a policy may be for someone else's benefit
	Subrogation   Consequence  `key:"subrogation"`   // the claim against the person at fault passes to the insurer
	Interest      Consequence  `key:"interest"`      // money paid late bears interest at the key rate
	Penalty       LegalShare   `key:"penalty"`       // a consumer's penalty: a share of the premium for each day
	Fine          LegalShare   `key:"fine"`          // a court's fine: a share of what it awards a consumer
	Appeal        []Appeal     `key:"appeal"`        // what a refusal tells a client that they can do next
	Moratoria     []Moratorium `key:"moratoria"`     // stretches of days that bear nothing
}

// Minority is the law on paying someone who is under age.
type Minority struct {
	Consequence
	Age int `key:"age,required"` // the age at which it ends
}

// LegalShare is a share that a statute sets.
type LegalShare struct {
	Consequence
	Share money.Percent `key:"share,required"` // the share
}

// Moratorium is a stretch of days for which delay costs nothing.
type Moratorium struct {
	Rule
	From calendar.Date `key:"from,required"` // its first day
	To   calendar.Date `key:"to,required"`   // its last day
}

// Appeal is one sentence on how to contest a refusal.
type Appeal struct {
	document.At
	ID     vocabulary.RuleID `key:"id,required"` // what an extension calls it
	Clause lang.Clause       `key:"clause"`      // the clause or the statute behind it
	lang.Text
	When []Condition   `key:"when,single"` // it is said only if one of these conditions holds
	From calendar.Date `key:"from"`        // it is said only in a paper of this day or later
	To   calendar.Date `key:"to"`          // it is said only in a paper of this day or earlier
}
