package product

import (
	"strings"

	"polis/internal/value/lexicon"
)

// Mechanism is a general calculation that a step uses; package settle carries it out.
type Mechanism string

// The values of Mechanism.
const (
	CheckTerm         Mechanism = "term"
	CheckFirstPayment Mechanism = "first-payment"
	CheckFirstWindow  Mechanism = "first-payment-window"
	CheckLapse        Mechanism = "lapse"
	CheckGrace        Mechanism = "grace"
	CheckSuspension   Mechanism = "suspension"
	CheckPaidMonths   Mechanism = "paid-months"
	CheckTerminated   Mechanism = "terminated"
	CheckPeril        Mechanism = "insured-peril"
	Repair            Mechanism = "repair"
	UnpaidCosts       Mechanism = "unpaid-costs"
	DeductWear        Mechanism = "wear"
	LossInValue       Mechanism = "loss-in-value"
	Destroyed         Mechanism = "destroyed"
	ConstructiveLoss  Mechanism = "total-loss"
	Salvage           Mechanism = "salvage"
	RepairWithinValue Mechanism = "repair-within-value"
	ReusableMaterials Mechanism = "reusable-materials"
	ElementShares     Mechanism = "element-shares"
	ElementValue      Mechanism = "element-value"
	PipeLength        Mechanism = "pipe-length"
	Inventory         Mechanism = "inventory"
	EnterHarm         Mechanism = "harm"
	HarmTotalLoss     Mechanism = "harm-total-loss"
	EnterExpense      Mechanism = "expense"
	MonthsLimit       Mechanism = "months-limit"
	Exclude           Mechanism = "exclusion"
	Cap               Mechanism = "cap"
	Underinsurance    Mechanism = "underinsurance"
	OtherInsurers     Mechanism = "other-insurers"
	ValueRatio        Mechanism = "value-ratio"
	SumInsured        Mechanism = "sum-insured"
	InsuredValue      Mechanism = "insured-value"
	RemainingSum      Mechanism = "remaining-sum"
	EventLimit        Mechanism = "event-limit"
	OverallSum        Mechanism = "overall-sum"
	SubLimits         Mechanism = "sub-limits"
	WithinSums        Mechanism = "within-sums"
	Deductible        Mechanism = "deductible"
	DeductShare       Mechanism = "deduct-share"
	Recoveries        Mechanism = "recoveries"
	UnpaidPremium     Mechanism = "unpaid-premium"
	FixedBenefit      Mechanism = "fixed-benefit"
	GradedBenefit     Mechanism = "graded-benefit"
	PercentBenefit    Mechanism = "percent-benefit"
	DailyBenefit      Mechanism = "daily-benefit"
	Bonus             Mechanism = "bonus"
	YearlyCap         Mechanism = "yearly-cap"
	WorseningWindow   Mechanism = "worsening-window"
	LargestBenefit    Mechanism = "largest-benefit"
	EarlierPayouts    Mechanism = "earlier-payouts"
	PercentOfMaximum  Mechanism = "percent-of-maximum"
	ProgrammeMaximum  Mechanism = "programme-maximum"
	InsurerShare      Mechanism = "programme-share"
	WholeSum          Mechanism = "whole-sum"
	PublicShare       Mechanism = "public-share"
	CoOwners          Mechanism = "co-owners"
	Assignee          Mechanism = "assignee"
)

// Spec says what a mechanism takes from a product and reads from a case.
type Spec struct {
	Name Mechanism
	// InForce marks a test of cover, which stands under in_force and not among the amounts.
	InForce bool
	// Needs and Takes are its required and optional parameters; Reads, the case keys that it gives a meaning to.
	Needs, Takes, Reads spaced
	// Follows are the mechanisms that feed it. Above one of those that the product uses, it would do nothing.
	Follows spaced
	Does    string
}

// valuing are the mechanisms that put a figure on an item.
const valuing = "repair destroyed element-shares percent-of-maximum"

// spaced is a list of names with spaces between them.
type spaced string

// List returns the names.
func (s spaced) List() []string { return strings.Fields(string(s)) }

// Mechanisms lists every mechanism.
var Mechanisms = []Spec{
	{Name: CheckTerm, InForce: true,
		Does: "Denies a loss outside the policy's term, or before its cover's own start."},
	{Name: CheckFirstPayment, InForce: true, Takes: "cash_next_day",
		Does: "Denies a loss before the day after the first instalment was paid in full."},
	{Name: CheckFirstWindow, InForce: true, Needs: "period",
		Does: "Denies everything if the first instalment was not paid within the period from the start."},
	{Name: CheckLapse, InForce: true, Takes: "period",
		Does: "Denies a loss after a missed instalment and its grace period, unless the policy became paid-up."},
	{Name: CheckGrace, InForce: true,
		Does: "Warns of a loss in the grace period of an unpaid instalment."},
	{Name: CheckSuspension, InForce: true,
		Does: "Denies a loss from the day after a missed instalment through the day the arrears are paid."},
	{Name: CheckPaidMonths, InForce: true,
		Does: "On the monthly plan, denies a loss in a month that no earlier payment covers."},
	{Name: CheckTerminated, InForce: true,
		Does: "Denies a loss after the case's termination took effect."},
	{Name: CheckPeril, InForce: true, Reads: "perils",
		Does: "Denies a peril that the policy does not insure."},
	{Name: Repair, Reads: "items repair",
		Does: "Enters an item's repair costs."},
	{Name: UnpaidCosts, Follows: "repair", Reads: "unpaid-costs",
		Does: "Strikes out urgency, improvement and temporary repair."},
	{Name: DeductWear, Follows: "repair", Needs: "applies_to", Reads: "wear",
		Does: "Takes wear off the named parts of a repair: materials, labour, delivery."},
	{Name: LossInValue, Reads: "loss-in-value",
		Does: "Values a thing that cannot be fully restored at its fall in value."},
	{Name: Destroyed, Needs: "value_on", Reads: "items destroyed value wear",
		Does: "Enters a lost item at its value on the day (loss or concluded); one with no value of its own stands for the whole cover."},
	{Name: ConstructiveLoss, Follows: "repair", Needs: "when_repair value_on", Reads: "value",
		Does: "Turns a repair into a total loss when its cost, against the value at conclusion, is at-least-value or above-value."},
	{Name: Salvage, Follows: "destroyed total-loss", Takes: "allows", Reads: "salvage",
		Does: "Takes usable remains off a total loss, unless it allows abandonment and they are abandoned."},
	{Name: RepairWithinValue, Follows: "repair", Reads: "value",
		Does: "Caps a repair at the value on the loss date."},
	{Name: ReusableMaterials, Follows: "repair", Reads: "reusable-materials",
		Does: "Takes reusable materials off a repair."},
	{Name: ElementShares, Reads: "items damage elements",
		Does: "Values damage as a percentage of an element's share of the sum insured."},
	{Name: ElementValue, Follows: "element-shares", Reads: "value",
		Does: "Uses an element's actual value where it is below its share."},
	{Name: PipeLength, Follows: "repair", Needs: "metres", Reads: "pipe",
		Does: "Pays for at most so many metres of pipe in one loss."},
	{Name: Inventory, Follows: valuing, Reads: "inventory",
		Does: "Caps a listed thing at its own sum insured."},
	{Name: EnterHarm, Reads: "victims",
		Does: "Enters a victim's harm."},
	{Name: HarmTotalLoss, Follows: "harm",
		Does: "Values a victim's property that costs more to mend than it is worth at its value less salvage."},
	{Name: EnterExpense, Takes: "on_top", Reads: "expenses",
		Does: "Enters an expense. Steps above it do not touch it; with on_top it does not wear the sum down."},
	{Name: MonthsLimit, Follows: "expense", Needs: "months", Reads: "months",
		Does: "Pays for at most so many months, or for the cover's own months."},
	{Name: Exclude,
		Does: "Strikes out the lines that it applies to; for grounds that depend on the assessed damage."},
	{Name: Cap, Follows: valuing, Takes: "share of covers per roubles less_payouts",
		Does: "Caps each item, each cover or (by default) the event, as per says: at roubles, or at a share of the cover's sum (of: cover), or of the damage to or the sums of the named covers (of: damage, of: sums)."},
	{Name: Underinsurance, Follows: valuing, Reads: "value basis",
		Does: "Scales by sum insured over value, unless the basis is first risk or all insurers' sums reach the value."},
	{Name: OtherInsurers, Follows: valuing, Takes: "within_value", Reads: "other-insurance",
		Does: "Scales by this insurer's share of all sums insured; with within_value, only where underinsurance did not."},
	{Name: ValueRatio, Reads: "value",
		Does: "Scales an expense by sum insured over value, on any basis."},
	{Name: SumInsured, Follows: valuing,
		Does: "Caps each cover at its sum insured."},
	{Name: InsuredValue, Follows: valuing, Reads: "value",
		Does: "Caps an over-insured cover at its value."},
	{Name: RemainingSum, Follows: valuing, Takes: "within_value from limits", Reads: "aggregate",
		Does: "Caps each cover at what earlier payouts left. With limits, a cover with no sum gets that many event limits a policy year."},
	{Name: EventLimit, Follows: "harm", Reads: "limit",
		Does: "Caps a cover at its limit for one event."},
	{Name: OverallSum, Follows: valuing, Reads: "overall-sum",
		Does: "Caps everything at what is left of the policy's overall sum."},
	{Name: SubLimits, Follows: valuing, Reads: "limits",
		Does: "Applies the policy's sub-limits by peril, cover and harm."},
	{Name: WithinSums, Needs: "per",
		Does: "Fits expenses into what this loss leaves of the cover's sum, or of all property sums."},
	{Name: Deductible, Follows: valuing, Takes: "allows", Reads: "deductible",
		Does: "Applies the policy's deductible once, and each cover's own. It allows conditional and of-payout ones if told to."},
	{Name: DeductShare, Follows: valuing, Needs: "share",
		Does: "Takes a share off."},
	{Name: Recoveries, Follows: valuing, Reads: "recovered",
		Does: "Takes off what others have paid."},
	{Name: UnpaidPremium, Follows: valuing, Reads: "withheld",
		Does: "Withholds every unpaid instalment, due or not."},
	{Name: FixedBenefit, Needs: "share", Reads: "benefits",
		Does: "Pays a share of the sum insured."},
	{Name: GradedBenefit, Needs: "grades", Reads: "benefits",
		Does: "Pays the share of the sum insured that the benefit's group carries."},
	{Name: PercentBenefit, Reads: "benefits",
		Does: "Pays the percentage that the case takes from the policy's own table."},
	{Name: DailyBenefit, Needs: "share from_day", Takes: "paid_days last_day", Reads: "benefits",
		Does: "Pays a share of the sum a day, for at most paid_days days or up to day last_day."},
	{Name: Bonus, Reads: "bonus",
		Does: "Adds the policy's investment bonus."},
	{Name: YearlyCap, Needs: "share",
		Does: "Caps a cover's payouts for all the events of one policy year."},
	{Name: WorseningWindow, Needs: "period",
		Does: "Pays nothing more for a higher grade set later than the period after the event."},
	{Name: LargestBenefit,
		Does: "Keeps only the cover that pays most."},
	{Name: EarlierPayouts, Takes: "covers",
		Does: "Takes off what was paid for the same event under the named covers, or under the line's own."},
	{Name: PercentOfMaximum, Reads: "items damage programme",
		Does: "Values damage as a percentage of the programme's maximum."},
	{Name: ProgrammeMaximum, Follows: valuing, Reads: "programme",
		Does: "Caps damage at area times price."},
	{Name: InsurerShare, Follows: valuing, Reads: "programme",
		Does: "Scales by the insurer's share in the programme."},
	{Name: WholeSum, Needs: "covers", Reads: "items destroyed",
		Does: "Pays a destroyed home the whole sum of the named cover."},
	{Name: PublicShare, Reads: "programme",
		Does: "Shows, for information, the part of the damage that is not the insurer's."},
	{Name: CoOwners, Reads: "owners",
		Does: "Splits the payout among the owners."},
	{Name: Assignee,
		Does: "Pays everything to the party that the step's text names."},
}

var mechanismWords, specs = indexMechanisms()

func indexMechanisms() (*lexicon.Words, map[Mechanism]Spec) {
	names, byName := make([]string, len(Mechanisms)), map[Mechanism]Spec{}
	for i, spec := range Mechanisms {
		names[i], byName[spec.Name] = string(spec.Name), spec
	}
	return lexicon.NewWords(names...), byName
}

// Words implements lexicon.Enum.
func (Mechanism) Words() *lexicon.Words { return mechanismWords }
