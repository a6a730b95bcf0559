package product

import "polis/internal/value/lexicon"

// Cost is a part of a repair's cost.
type Cost string

// The values of Cost.
const (
	Materials Cost = "materials"
	Labour    Cost = "labour"
	Delivery  Cost = "delivery"
)

var costWords = lexicon.NewWords("materials", "labour", "delivery")

// Words implements lexicon.Enum.
func (Cost) Words() *lexicon.Words { return costWords }

// RepairTest is when a repair becomes a total loss.
type RepairTest string

// The values of RepairTest.
const (
	AtLeastValue RepairTest = "at-least-value"
	AboveValue   RepairTest = "above-value"
)

var repairTestWords = lexicon.NewWords("at-least-value", "above-value")

// Words implements lexicon.Enum.
func (RepairTest) Words() *lexicon.Words { return repairTestWords }

// Moment is a date in the life of a policy or a claim.
type Moment string

// The values of Moment.
const (
	AtConclusion  Moment = "concluded"
	AtStart       Moment = "start"
	AtLoss        Moment = "loss"
	AtDiscovery   Moment = "discovered"
	AtNotice      Moment = "notified"
	AtDocuments   Moment = "documents_complete"
	AtDecision    Moment = "decided"
	AtPayment     Moment = "paid"
	AtRequest     Moment = "received"
	AtTermination Moment = "terminated"
)

var momentWords = lexicon.NewWords(
	"concluded|conclusion day|день заключения договора",
	"start|start of the term|начало срока",
	"loss|loss date|день события",
	"discovered|day of discovery|день обнаружения",
	"notified|day of notice|день уведомления",
	"documents_complete|day of the last document|день получения всех документов",
	"decided|day of the decision|день решения",
	"paid|payment day|день выплаты",
	"received|day the request came|день получения заявления",
	"terminated|termination day|день прекращения",
)

// Words implements lexicon.Enum.
func (Moment) Words() *lexicon.Words { return momentWords }

// Allowance is a contract term that a rulebook provides for.
type Allowance string

// The values of Allowance.
const (
	Abandonment           Allowance = "abandonment"
	ConditionalDeductible Allowance = "conditional"
	DeductibleOfPayout    Allowance = "of-payout"
)

var allowanceWords = lexicon.NewWords("abandonment", "conditional", "of-payout")

// Words implements lexicon.Enum.
func (Allowance) Words() *lexicon.Words { return allowanceWords }

// Base is what a share is taken of.
type Base string

// The values of Base.
const (
	OfDamage Base = "damage"
	OfCover  Base = "cover"
	OfSums   Base = "sums"
)

var baseWords = lexicon.NewWords("damage", "cover", "sums")

// Words implements lexicon.Enum.
func (Base) Words() *lexicon.Words { return baseWords }

// Span is what a limit or a premium is set for.
type Span string

// The values of Span.
const (
	PerItem  Span = "item"
	PerCover Span = "cover"
	PerEvent Span = "event"
	PerYear  Span = "year"
	PerTerm  Span = "term"
)

var spanWords = lexicon.NewWords("item", "cover", "event", "year", "term")

// Words implements lexicon.Enum.
func (Span) Words() *lexicon.Words { return spanWords }

// Derivation is how a regional programme sets a cover's sum.
type Derivation string

// The values of Derivation.
const (
	ProgrammeShare   Derivation = "programme-share"
	ProgrammeMinimum Derivation = "programme-minimum"
)

var derivationWords = lexicon.NewWords("programme-share", "programme-minimum")

// Words implements lexicon.Enum.
func (Derivation) Words() *lexicon.Words { return derivationWords }

// FactType is the kind of value that a fact takes.
type FactType string

// The values of FactType.
const (
	YesNo       FactType = "yes-no"
	NumberFact  FactType = "number"
	PercentFact FactType = "percent"
	DateFact    FactType = "date"
	ChoiceFact  FactType = "choice"
)

var factTypeWords = lexicon.NewWords(
	"yes-no|yes or no|да или нет",
	"number|number|число",
	"percent|percentage|процент",
	"date|date|дата",
	"choice",
)

// Words implements lexicon.Enum.
func (FactType) Words() *lexicon.Words { return factTypeWords }
