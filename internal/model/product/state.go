package product

import (
	"polis/internal/input/document"
	"polis/internal/value/lexicon"
)

// State is something true or false of a line, a cover or a policy: one that polis works out, or a named one.
type State string

const stateNames lexicon.Vocabulary = "states"

// Vocabulary implements lexicon.Term.
func (State) Vocabulary() lexicon.Vocabulary { return stateNames }

// NamedState is a condition that a product has given a name.
type NamedState struct {
	document.At
	ID   State       `key:"id,required"`          // what `is` calls it
	Does string      `key:"does"`                 // what it means, for the manual
	When []Condition `key:"when,required,single"` // it holds if one of these conditions does
}

func (s *NamedState) name() string { return string(s.ID) }

// State returns a named state, or nil.
func (p *Product) State(id State) *NamedState { return find(p.States, id) }

// The states that polis works out.
const (
	Held             State = "held"
	Appraised        State = "appraised"
	Inventoried      State = "inventoried"
	FullyListed      State = "fully-listed"
	InInventory      State = "listed"
	Unlisted         State = "unlisted"
	OverInsured      State = "over-insured"
	RaisedAboveValue State = "raised-above-value"
	AlsoInsured      State = "insured-elsewhere"
	ByElement        State = "by-element"
	TotalLoss        State = "total-loss"
	Repaired         State = "repaired"
	Paying           State = "paying"
	AtTermEnd        State = "at-term-end"
	AfterTerm        State = "after-term"
	SameDayLoss      State = "same-day-loss"
	SamePerilLoss    State = "same-peril-loss"
	PaidBefore       State = "paid-before"
	PremiumOwing     State = "premium-owing"
	PremiumOverdue   State = "premium-overdue"
	FirstLate        State = "first-premium-late"
	FirstUnpaid      State = "first-premium-unpaid"
	HasPayouts       State = "has-payouts"
)

// BuiltInStates explains each of them.
var BuiltInStates = lexicon.NewWords("held|the line's cover is written in the policy",
	"appraised|the cover's sum was set by an appraisal",
	"inventoried|the cover has an inventory",
	"fully-listed|the inventory's sums fill the cover's, and the item has a name to look for",
	"listed|the item is in its cover's inventory",
	"unlisted|the item is surely not in it; no name, or a name close to a listed one, is a question",
	"over-insured|the cover's sum insured is above its value",
	"raised-above-value|a change raises the cover's sum above its value",
	"insured-elsewhere|the cover has other insurance",
	"by-element|the item is an element, valued by a percentage",
	"total-loss|the item is destroyed, or a step has found it a total loss",
	"repaired|the line is an item that is not a total loss",
	"paying|the calculation stands above zero",
	"at-term-end|the loss date is the term's last day or later",
	"after-term|the benefit's date, or the death that it is paid on, is after the term or its early end",
	"same-day-loss|another event has the same date",
	"same-peril-loss|an earlier event has the same peril",
	"paid-before|something was paid on the line's cover for this same event",
	"premium-owing|some of the premium is unpaid, due or not",
	"premium-overdue|an instalment is past its date and unpaid",
	"first-premium-late|the first instalment was paid after its date",
	"first-premium-unpaid|the first instalment was not paid in full in the time allowed",
	"has-payouts|the policy lists a payout")

// Measure is a figure that polis works out itself.
type Measure string

// The values of Measure.
const (
	Age              Measure = "age"
	AgeAtEnd         Measure = "age_at_end"
	AgeAtAnniversary Measure = "age_at_anniversary"
	TermYears        Measure = "term_years"
	YearsToBenefit   Measure = "years_to_benefit"
	CoverDay         Measure = "cover_day"
	DamageRoubles    Measure = "damage"
	DamageUncapped   Measure = "damage_before_caps"
	DamageListed     Measure = "damage_within_listed_sums"
	DamageWages      Measure = "damage_in_minimum_wages"
	DaysSincePeril   Measure = "days_since_same_peril"
)

var measureWords = lexicon.NewWords("age|the year the cover starts less the year of birth",
	"age_at_end|age at the start of the policy plus its term",
	"age_at_anniversary|completed years on the eve of the last policy anniversary", "term_years|the term in years",
	"years_to_benefit|the years from the loss to the benefit's own date",
	"cover_day|the deciding day's number among the cover's days, the first being 1",
	"damage|the assessed damage to property, in roubles",
	"damage_before_caps|the same before any cap under damage cut it",
	"damage_within_listed_sums|the same with each listed thing counted up to its own sum",
	"damage_in_minimum_wages|the assessed damage in federal minimum wages; for warnings only",
	"days_since_same_peril|days since the last earlier event by the same peril")

// Words implements lexicon.Enum.
func (Measure) Words() *lexicon.Words { return measureWords }
