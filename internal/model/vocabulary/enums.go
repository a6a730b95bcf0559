package vocabulary

import "polis/internal/value/lexicon"

// Command is a calculation.
type Command string

// The values of Command.
const (
	Settle  Command = "settle"
	Quote   Command = "quote"
	Refund  Command = "refund"
	Convert Command = "convert-currency"
)

var commandWords = lexicon.NewWords("settle", "quote", "refund", "convert-currency")

// Words implements lexicon.Enum.
func (Command) Words() *lexicon.Words { return commandWords }

// Section is the branch of insurance that a cover belongs to.
type Section string

// The values of Section.
const (
	Property     Section = "property"
	ExtraExpense Section = "expense"
	Liability    Section = "liability"
	Benefit      Section = "benefit"
)

var sectionWords = lexicon.NewWords(
	"property|property|имущество",
	"expense|extra expenses|дополнительные расходы",
	"liability|liability|ответственность",
	"benefit|life and health|жизнь и здоровье",
)

// Words implements lexicon.Enum.
func (Section) Words() *lexicon.Words { return sectionWords }

// Basis says whether underinsurance cuts a payout.
type Basis string

// The values of Basis.
const (
	Proportional Basis = "proportional"
	FirstRisk    Basis = "first-risk"
)

var basisWords = lexicon.NewWords(
	"proportional|proportional|пропорциональная|пропорционально|пропорциональная выплата",
	"first-risk|first risk|по первому риску|первый риск",
)

// Words implements lexicon.Enum.
func (Basis) Words() *lexicon.Words { return basisWords }

// Wear says whether wear is taken off repairs.
type Wear string

// The values of Wear.
const (
	WearDeducted Wear = "deducted"
	WearWaived   Wear = "waived"
)

var wearWords = lexicon.NewWords(
	"deducted|less wear|с учётом износа|с износом",
	"waived|new for old|без учёта износа|без износа",
)

// Words implements lexicon.Enum.
func (Wear) Words() *lexicon.Words { return wearWords }

// HolderType is who took out the policy.
type HolderType string

// The values of HolderType.
const (
	Person  HolderType = "person"
	Company HolderType = "company"
)

var holderTypeWords = lexicon.NewWords("person|person|физическое лицо|физлицо", "company|company|юридическое лицо|юрлицо")

// Words implements lexicon.Enum.
func (HolderType) Words() *lexicon.Words { return holderTypeWords }

// Sex is the insured person's, for life rates.
type Sex string

// The values of Sex.
const (
	Male   Sex = "male"
	Female Sex = "female"
)

var sexWords = lexicon.NewWords("male|male|мужской|m|м|муж", "female|female|женский|f|ж|жен")

// Words implements lexicon.Enum.
func (Sex) Words() *lexicon.Words { return sexWords }

// Method is how a premium was paid.
type Method string

// The values of Method.
const (
	Transfer Method = "transfer"
	Cash     Method = "cash"
)

var methodWords = lexicon.NewWords("transfer|transfer|перевод|безналичный|безнал", "cash|cash|наличные|наличными")

// Words implements lexicon.Enum.
func (Method) Words() *lexicon.Words { return methodWords }

// DeductibleKind says whether a deductible is always taken.
type DeductibleKind string

// The values of DeductibleKind.
const (
	Unconditional DeductibleKind = "unconditional"
	Conditional   DeductibleKind = "conditional"
)

var deductibleKindWords = lexicon.NewWords("unconditional|unconditional|безусловная", "conditional|conditional|условная")

// Words implements lexicon.Enum.
func (DeductibleKind) Words() *lexicon.Words { return deductibleKindWords }

// DeductibleBase is what a percentage deductible is of.
type DeductibleBase string

// The values of DeductibleBase.
const (
	OfSumInsured DeductibleBase = "sum-insured"
	OfPayout     DeductibleBase = "payout"
)

var deductibleBaseWords = lexicon.NewWords(
	"sum-insured|sum insured|страховая сумма|от страховой суммы",
	"payout|payout|выплата|от выплаты",
)

// Words implements lexicon.Enum.
func (DeductibleBase) Words() *lexicon.Words { return deductibleBaseWords }

// LimitSpan is what a sub-limit runs for.
type LimitSpan string

// The values of LimitSpan.
const (
	PerEvent LimitSpan = "event"
	PerTerm  LimitSpan = "term"
)

var limitSpanWords = lexicon.NewWords("event|per event|на случай|случай", "term|per term|на срок|срок")

// Words implements lexicon.Enum.
func (LimitSpan) Words() *lexicon.Words { return limitSpanWords }

// Purpose is what a converted amount is for.
type Purpose string

// The values of Purpose.
const (
	ForPayout  Purpose = "payout"
	ForPremium Purpose = "premium"
)

var purposeWords = lexicon.NewWords("payout|payout|выплата", "premium|premium|премия")

// Words implements lexicon.Enum.
func (Purpose) Words() *lexicon.Words { return purposeWords }

// InstalmentPlan is a way to spread the premium.
type InstalmentPlan string

// The values of InstalmentPlan.
const (
	Single     InstalmentPlan = "single"
	TwoParts   InstalmentPlan = "2"
	ThreeParts InstalmentPlan = "3"
	FourParts  InstalmentPlan = "4"
	Yearly     InstalmentPlan = "yearly"
	HalfYearly InstalmentPlan = "half-yearly"
	Quarterly  InstalmentPlan = "quarterly"
	Monthly    InstalmentPlan = "monthly"
)

var instalmentPlanWords = lexicon.NewWords(
	"single|single|единовременно|1",
	"2",
	"3",
	"4",
	"yearly|yearly|ежегодно",
	"half-yearly|half-yearly|раз в полгода",
	"quarterly|quarterly|ежеквартально",
	"monthly|monthly|ежемесячно",
)

// Words implements lexicon.Enum.
func (InstalmentPlan) Words() *lexicon.Words { return instalmentPlanWords }

// Reason is why a policy ends early.
type Reason string

// The values of Reason.
const (
	Withdrawal    Reason = "withdrawal"
	RiskCeased    Reason = "risk-ceased"
	Sale          Reason = "sale"
	Death         Reason = "death"
	NonPayment    Reason = "non-payment"
	InsurerDemand Reason = "insurer-demand"
	HolderBreach  Reason = "holder-breach"
	RiskIncrease  Reason = "risk-increase"
	Agreement     Reason = "agreement"
	Ineligible    Reason = "ineligible"
)

var reasonWords = lexicon.NewWords(
	"withdrawal|withdrawal|отказ страхователя|отказ",
	"risk-ceased|the risk has ceased|риск отпал",
	"sale|sale of the property|отчуждение имущества|продажа|продажа квартиры|продажа дома",
	"death|the holder's death|смерть страхователя|смерть",
	"non-payment|non-payment|неуплата взноса|неуплата",
	"insurer-demand|the insurer's demand|требование страховщика",
	"holder-breach|the holder's breach|нарушение правил страхователем",
	"risk-increase|increased risk|увеличение риска",
	"agreement|agreement|соглашение сторон|соглашение",
	"ineligible|not insurable|не подлежит страхованию",
)

// Words implements lexicon.Enum.
func (Reason) Words() *lexicon.Words { return reasonWords }

// Duty is something to be done by a deadline.
type Duty string

// The values of Duty.
const (
	NoticeDue       Duty = "notice"
	ConfirmationDue Duty = "confirmation"
	ClaimDue        Duty = "claim"
	DecisionDue     Duty = "decision"
	PaymentDue      Duty = "payment"
	RefundDue       Duty = "refund"
)

var dutyWords = lexicon.NewWords(
	"notice|Notice of the loss|Уведомление о событии",
	"confirmation|Written confirmation|Письменное подтверждение",
	"claim|Claim|Заявление о выплате",
	"decision|Decision|Решение",
	"payment|Payment|Выплата",
	"refund|Refund|Возврат",
)

// Words implements lexicon.Enum.
func (Duty) Words() *lexicon.Words { return dutyWords }
