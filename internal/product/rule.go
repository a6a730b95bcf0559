package product

import (
	"iter"
	"slices"

	"polis/internal/calendar"
	"polis/internal/lang"
	"polis/internal/money"
	"polis/internal/source"
	"polis/internal/term"
)

// Rule is what every rule has: a clause, our paraphrase of it, and when it applies.
type Rule struct {
	source.At
	ID     term.RuleID `key:"id"`
	Clause lang.Clause `key:"clause,required"`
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
	Fact term.Fact `key:"fact"`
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
	Mechanism Mechanism                               `key:"step,required"`
	ClauseFor source.Pairs[term.Section, lang.Clause] `key:"clause_for"`

	AppliesTo   []Cost                           `key:"applies_to"`
	WhenRepair  RepairTest                       `key:"when_repair"`
	ValueOn     Moment                           `key:"value_on"`
	Allows      []Allowance                      `key:"allows"`
	Share       source.Opt[money.Percent]        `key:"share"`
	Roubles     source.Opt[money.Amount]         `key:"roubles"`
	Of          Base                             `key:"of"`
	Covers      []term.CoverKind                 `key:"covers"`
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
	Grades      source.Pairs[int, money.Percent] `key:"grades"`
	FromDay     int                              `key:"from_day"`
	PaidDays    int                              `key:"paid_days"`
	LastDay     int                              `key:"last_day"`
}

// Deadline is a time limit in a claim.
type Deadline struct {
	Rule
	What   term.Duty       `key:"what,required"`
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

var refundMethodWords = source.NewWords(
	"nothing|nothing goes back",
	"all-paid|everything paid goes back",
	"pro-rata|what was paid, less the premium for the days that cover ran",
	"formula|what was paid, less the share in keeps, for the days that are left",
	"late-instalment|only what was paid towards a missed instalment, and after it",
	"surrender|the policy's own surrender value for the year",
	"lapse|conversion to a paid-up policy, or else the surrender value of the day before",
)

// Words implements source.Enum.
func (RefundMethod) Words() *source.Words { return refundMethodWords }

// Deduction is something taken off a refund.
type Deduction string

// The values of Deduction.
const (
	LessPayouts  Deduction = "payouts"
	LessExpenses Deduction = "expenses"
	LessArrears  Deduction = "arrears"
)

var deductionWords = source.NewWords("payouts", "expenses", "arrears")

// Words implements source.Enum.
func (Deduction) Words() *source.Words { return deductionWords }

// Steps yields every step, in the order of the calculation.
func (p *Product) Steps() iter.Seq[*Step] {
	return func(yield func(*Step) bool) {
		for _, list := range [...][]Step{p.InForce, p.Damage, p.Payout} {
			for i := range list {
				if !yield(&list[i]) {
					return
				}
			}
		}
	}
}

// Part is the part of a product that a rule belongs to.
type Part uint8

// The parts.
const (
	CoverPart   Part = iota // in_force and exclusions: decided before any amount
	AmountsPart             // damage and payout
	WarningsPart
	OtherPart
)

// Listed is a rule together with its place in the product.
type Listed struct {
	*Rule
	Part Part
	// Applied and Advisory are the clauses that it cites for an amount or a
	// decision, and for a warning, a deadline or a document.
	Applied, Advisory []lang.Clause
}

// Rules returns every rule of the product.
func (p *Product) Rules() []Listed {
	var all []Listed
	add := func(part Part, rule *Rule, applied bool, more ...lang.Clause) *Listed {
		listed, clauses := Listed{Rule: rule, Part: part}, slices.Concat([]lang.Clause{rule.Clause}, rule.Also, more)
		if applied {
			listed.Applied = clauses
		} else {
			listed.Advisory = clauses
		}
		all = append(all, listed)
		return &all[len(all)-1]
	}
	steps := func(part Part, steps []Step) {
		for i := range steps {
			listed := add(part, &steps[i].Rule, true)
			for _, other := range steps[i].ClauseFor {
				listed.Applied = append(listed.Applied, other.Value)
			}
		}
	}
	steps(CoverPart, p.InForce)
	for i := range p.Exclusions {
		add(CoverPart, &p.Exclusions[i].Rule, true)
	}
	steps(AmountsPart, p.Damage)
	steps(AmountsPart, p.Payout)
	for i := range p.Warnings {
		add(WarningsPart, &p.Warnings[i].Rule, false)
	}
	for i := range p.Deadlines {
		add(OtherPart, &p.Deadlines[i].Rule, false, p.Deadlines[i].Missed.clauses()...)
	}
	for i := range p.Documents {
		add(OtherPart, &p.Documents[i], false)
	}
	for i := range p.Eligibility {
		add(OtherPart, &p.Eligibility[i].Rule, true)
	}
	add(OtherPart, &p.Premium.Rule, true)
	add(OtherPart, &p.Premium.Instalments, true)
	if p.Premium.Extra != nil {
		add(OtherPart, p.Premium.Extra, true)
	}
	for i := range p.CoolingOff {
		add(OtherPart, &p.CoolingOff[i].Rule, true).Advisory = p.CoolingOff[i].Due.clauses()
	}
	for i := range p.Endings {
		ending := &p.Endings[i]
		listed := add(OtherPart, &ending.Rule, true, ending.Bonus)
		listed.Advisory = append(ending.Due.clauses(), ending.Warning.clauses()...)
		if ending.Notice != nil {
			listed.Advisory = append(listed.Advisory, ending.Notice.Clause)
		}
	}
	if p.PaidUp != nil {
		listed := add(OtherPart, &p.PaidUp.Rule, true)
		for _, share := range p.PaidUp.Shares {
			listed.Applied = append(listed.Applied, share.Clause)
		}
	}
	if p.Exchange != nil {
		add(OtherPart, &p.Exchange.Premium, true)
		add(OtherPart, &p.Exchange.Payout.Rule, true)
	}
	return all
}

func (c *Consequence) clauses() []lang.Clause {
	if c == nil {
		return nil
	}
	return []lang.Clause{c.Clause}
}

func (d *RefundDue) clauses() []lang.Clause {
	if d == nil {
		return nil
	}
	return []lang.Clause{d.Clause}
}

// Conditions yields the rule's when and unless conditions.
func (r *Rule) Conditions() iter.Seq[*Condition] {
	return func(yield func(*Condition) bool) {
		for _, list := range [...][]Condition{r.When, r.Unless} {
			for i := range list {
				if !yield(&list[i]) {
					return
				}
			}
		}
	}
}
