package register

import (
	"cmp"
	"slices"
	"strings"

	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
	"polis/internal/value/problem"
)

// Status is what a register says has become of a claim.
type Status uint8

// The values of Status.
const (
	Closed Status = iota // paid, or the register does not say
	Open
	Refused
)

// statusWords is the starts of words that show a status. The first that fits is taken.
var statusWords = []struct {
	status Status
	starts []string
}{
	{Refused, []string{"без_выплат", "аннулир", "не_признан", "не_одобр", "отозван", "without_payment", "withdrawn"}},
	{
		Open,
		[]string{"не_урегулир", "неурегулир", "не_выплач", "не_оплач", "не_закрыт", "к_выплате", "к_оплате", "unpaid"},
	},
	{Closed, []string{"частичн", "partial", "partly"}},
	{Refused, []string{"отказ", "отклон", "refus", "denied", "declin", "reject"}},
	{
		Open,
		[]string{
			"в_работе",
			"на_рассмотр",
			"рассматр",
			"открыт",
			"заявлен",
			"ожида",
			"урегулирование",
			"на_урегулир",
			"в_процессе",
			"суд",
			"приостанов",
			"зарегистр",
			"нов",
			"open",
			"pending",
			"new",
			"in_progress",
			"reported",
			"review",
		},
	},
	{Closed, []string{
		"выплач", "выплат", "оплач", "закрыт", "урегулирован", "заверш", "одобр", "признан",
		"paid", "closed", "settled", "approved",
	}},
}

func (b *builder) readStatus(v value) {
	if v.key == refusalReasonKey {
		b.Refusal = cmp.Or(b.Refusal, v.text)
	}
	if v.key != statusKey {
		b.Status = Refused
		return
	}
	words := "_" + lexicon.Fold(v.text)
	if strings.Contains(words, "_сторн") {
		b.checkReversal(v)
		return
	}
	for _, known := range statusWords {
		if slices.ContainsFunc(known.starts, func(start string) bool { return strings.Contains(words, "_"+start) }) {
			b.Status = max(b.Status, known.status)
			return
		}
	}
	b.fault(v.key, problem.UnknownName, lang.Say(
		"the status {} is not known; write paid, open or refused, or map it in a file for --columns: "+
			"{}: {key: status, values: {{}: open}}",
		"статус {} не распознан; напишите «выплачено», «в работе» или «отказано» либо сопоставьте его в файле для "+
			"--columns: {}: {key: status, values: {{}: в работе}}",
		lang.Quote(v.text), lang.Raw(v.heading), lang.Raw(v.text)))
}

// checkReversal refuses a row that is marked as a reversal, and does not show it in its amount.
func (b *builder) checkReversal(status value) {
	isReversal := func(r row) bool {
		paid, _ := signedAmount(r.text(paidKey))
		return paid < 0
	}
	if !slices.ContainsFunc(b.rows, isReversal) {
		b.fault(status.key, problem.Conflict, lang.T(
			"this payment is marked as reversed, but none is negative; clear its amount and its status",
			"платёж помечен как сторнированный, но отрицательной выплаты нет; очистите его сумму и статус"))
	}
}
