package product

import (
	"polis/internal/input/decode"
	"polis/internal/input/document"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/optional"
)

// Rule is what every rule has: a clause, our paraphrase of it, and when it applies.
type Rule struct {
	document.At
	ID     vocabulary.RuleID `key:"id"`
	Clause lang.Clause       `key:"clause,required"`
	// Also lists further clauses that the rule carries out but a breakdown need not print.
	Also []lang.Clause `key:"also"`
	lang.Text
	When   []Condition `key:"when,single"`   // any one of them, if there are any
	Unless []Condition `key:"unless,single"` // none of them
}

// FactRule is a rule that may turn on one yes-or-no fact. Naming the fact here
// declares it too, so an exclusion takes four lines.
type FactRule struct {
	Rule
	Fact vocabulary.Fact `key:"fact"`
}

// Exclusion is a ground for not paying.
type Exclusion struct {
	FactRule
	// Uninsurable makes it a ground for declining a quote as well.
	Uninsurable bool `key:"uninsurable"`
	// PerItem says that its fact describes one thing, not the event, so it is asked about each item.
	PerItem bool `key:"per_item"`
}

// Step is one use of a mechanism. Each mechanism takes a few of the parameters.
type Step struct {
	Rule
	Mechanism Mechanism                                     `key:"step,required"`
	ClauseFor decode.Pairs[vocabulary.Section, lang.Clause] `key:"clause_for"`

	AppliesTo   []Cost                           `key:"applies_to"`
	WhenRepair  RepairTest                       `key:"when_repair"`
	ValueOn     Moment                           `key:"value_on"`
	Allows      []Allowance                      `key:"allows"`
	Share       optional.Value[money.Percent]    `key:"share"`
	Roubles     optional.Value[money.Amount]     `key:"roubles"`
	Of          Base                             `key:"of"`
	Covers      []vocabulary.CoverKind           `key:"covers"`
	Per         Span                             `key:"per"`
	Metres      money.Number                     `key:"metres"`
	Months      int                              `key:"months"`
	Limits      int                              `key:"limits"`
	Period      calendar.Period                  `key:"period"`
	From        Moment                           `key:"from"`
	WithinValue bool                             `key:"within_value"`
	LessPayouts bool                             `key:"less_payouts"`
	OnTop       bool                             `key:"on_top"`
	CashNextDay bool                             `key:"cash_next_day"`
	Grades      decode.Pairs[int, money.Percent] `key:"grades"`
	FromDay     int                              `key:"from_day"`
	PaidDays    int                              `key:"paid_days"`
	LastDay     int                              `key:"last_day"`
}

// Deadline is a time limit in a claim.
type Deadline struct {
	Rule
	What   vocabulary.Duty `key:"what,required"`
	Within calendar.Period `key:"within"` // absent means at once
	From   Moment          `key:"from,required"`
	// Missed is what missing it leads to, where the rulebook says.
	Missed *Consequence `key:"missed"`
}

// Consequence is a clause and its paraphrase.
type Consequence struct {
	Clause lang.Clause `key:"clause,required"`
	lang.Text
}
