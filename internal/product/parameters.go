package product

import "polis/internal/source"

// Cost is a part of a repair's cost.
type Cost string

// The values of Cost.
const (
	Materials Cost = "materials"
	Labour    Cost = "labour"
	Delivery  Cost = "delivery"
)

var costWords = source.NewWords("materials", "labour", "delivery")

// Words implements source.Enum.
func (Cost) Words() *source.Words { return costWords }

// RepairTest is when a repair becomes a total loss.
type RepairTest string

// The values of RepairTest.
const (
	AtLeastValue RepairTest = "at-least-value"
	AboveValue   RepairTest = "above-value"
)

var repairTestWords = source.NewWords("at-least-value", "above-value")

// Words implements source.Enum.
func (RepairTest) Words() *source.Words { return repairTestWords }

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

var momentWords = source.NewWords(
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

// Words implements source.Enum.
func (Moment) Words() *source.Words { return momentWords }

// Allowance is a contract term that a rulebook provides for.
type Allowance string

// The values of Allowance.
const (
	Abandonment           Allowance = "abandonment"
	ConditionalDeductible Allowance = "conditional"
	DeductibleOfPayout    Allowance = "of-payout"
)

var allowanceWords = source.NewWords("abandonment", "conditional", "of-payout")

// Words implements source.Enum.
func (Allowance) Words() *source.Words { return allowanceWords }

// Base is what a share is taken of.
type Base string

// The values of Base.
const (
	OfDamage Base = "damage"
	OfCover  Base = "cover"
	OfSums   Base = "sums"
)

var baseWords = source.NewWords("damage", "cover", "sums")

// Words implements source.Enum.
func (Base) Words() *source.Words { return baseWords }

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

var spanWords = source.NewWords("item", "cover", "event", "year", "term")

// Words implements source.Enum.
func (Span) Words() *source.Words { return spanWords }

// Derivation is how a regional programme sets a cover's sum.
type Derivation string

// The values of Derivation.
const (
	ProgrammeShare   Derivation = "programme-share"
	ProgrammeMinimum Derivation = "programme-minimum"
)

var derivationWords = source.NewWords("programme-share", "programme-minimum")

// Words implements source.Enum.
func (Derivation) Words() *source.Words { return derivationWords }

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

var factTypeWords = source.NewWords(
	"yes-no|yes or no|да или нет",
	"number|number|число",
	"percent|percentage|процент",
	"date|date|дата",
	"choice",
)

// Words implements source.Enum.
func (FactType) Words() *source.Words { return factTypeWords }
