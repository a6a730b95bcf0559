// Package paper prints the act, the refusal, the quote and the refund, as HTML or PDF.
package paper

import (
	"cmp"
	"slices"

	"polis/internal/model/breakdown"
	"polis/internal/model/vocabulary"
	"polis/internal/output/safetext"
	"polis/internal/output/view"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// document is a printed act, quote or refund calculation, ready for HTML or PDF.
type document struct {
	Approval    []string
	Title       string
	Subtitle    string
	Particulars []view.Section
	Calculation string // the heading over the steps
	Header      view.Row
	Rows        []view.Row
	Grounds     view.Section
	Conclusion  string // the heading over the verdict
	Verdict     string
	InWords     []string
	Sections    []view.Section
	Signatures  []view.Pair // who signs, and their name
	SignHere    string
	Provenance  string
	Waterfall   []bar
}

// wording words a result as a paper does.
type wording struct{ view.Wording }

func wordingIn(l lang.Lang) wording { return wording{view.Wording{Lang: l}} }

const blankDate = "«____» ______________ 20____"

func (w wording) document(entry *breakdown.Entry) *document {
	r := entry.Result
	if r == nil {
		mistakes := view.Section{Title: w.Pick("Mistakes in the file", "Ошибки в файле")}
		for _, problem := range entry.Problems {
			mistakes.Lines = append(mistakes.Lines, view.Pair{First: "", Second: w.Of(problem)})
		}
		return &document{Title: w.Pick("Not worked out", "Расчёт не выполнен"), Subtitle: safetext.Clean(entry.ID + " " + entry.Source), Grounds: mistakes}
	}
	act := cmp.Or(r.Act, &breakdown.Act{})
	date := w.Pick("____ ______________ 20____", blankDate+" г.")
	d := &document{
		Title: w.title(r), Header: w.Header(), Rows: w.Rows(r), Grounds: w.Reasons(r), Provenance: w.Provenance(r),
		Calculation: w.Of(lang.Say("Calculation, {}", "Расчёт, {}", r.Currency)), Conclusion: w.Pick("Decision", "Решение"), Verdict: w.verdict(r),
		Signatures: []view.Pair{{First: w.Pick("Prepared by", "Расчёт составил"), Second: safetext.Clean(act.Author)}}, SignHere: w.Pick("signature", "подпись"),
		Waterfall: w.waterfall(r),
	}
	if r.Command == vocabulary.Settle || r.Command == vocabulary.Refund {
		d.Approval = []string{w.Pick("APPROVED", "УТВЕРЖДАЮ"), w.Of(r.Product.Insurer), "______________ / " + cmp.Or(safetext.Clean(act.Approver), "__________________"), date}
		d.Signatures = append(d.Signatures, view.Pair{First: w.Pick("Seen by", "С расчётом ознакомлен"), Second: safetext.Clean(act.Payee)})
	}
	if act.Date != 0 {
		date = w.Of(act.Date)
	}
	d.Subtitle = w.Of(lang.Say("No. {} of {}", "№ {} от {}", lang.Raw(cmp.Or(act.Number, "__________")), lang.Raw(date)))
	event := w.Pick("Event", "Событие")
	if r.Command == vocabulary.Refund {
		event = w.Pick("Termination", "Прекращение договора")
	}
	d.Particulars = filled(w.particulars(w.Pick("Policy", "Договор страхования"), act.Policy), w.particulars(event, act.Event))
	payees := w.Payees(r)
	if r.Amount() > 0 {
		d.InWords = []string{r.Amount().InWords(r.Currency, w.Lang)}
		if r.Exchange != nil {
			d.InWords = append(d.InWords, r.Roubles().InWords(money.Rouble, w.Lang))
		}
		if payees.Lines == nil && d.Approval != nil {
			payees.Lines = []view.Pair{{First: cmp.Or(safetext.Clean(act.Payee), w.Pick("Holder or beneficiary", "Страхователь (выгодоприобретатель)")+" ______________________________"), Second: w.Of(r.Amount())}}
		}
	}
	d.Sections = filled(append([]view.Section{payees}, w.Sections(r)...)...)
	return d
}

func filled(sections ...view.Section) []view.Section {
	return slices.DeleteFunc(sections, func(s view.Section) bool { return len(s.Lines) == 0 })
}

func (w wording) particulars(title string, particulars []breakdown.Particular) view.Section {
	s := view.Section{Title: title}
	for i, particular := range particulars {
		line := view.Pair{First: w.Of(particular.Label), Second: w.Of(particular.Value)}
		if i > 0 && particulars[i-1].Label == particular.Label {
			line.First = ""
		}
		s.Lines = append(s.Lines, line)
	}
	return s
}

func (w wording) title(r *breakdown.Result) string {
	switch {
	case r.Decision == breakdown.Deny:
		return w.Pick("Reasoned refusal to pay", "Мотивированный отказ в страховой выплате")
	case r.Decision == breakdown.Decline:
		return w.Pick("Refusal to insure", "Отказ в заключении договора страхования")
	case r.Command == vocabulary.Settle:
		return w.Pick("Settlement act", "Страховой акт")
	case r.Command == vocabulary.Quote:
		return w.Pick("Quote", "Расчёт страховой премии")
	case r.Command == vocabulary.Refund:
		return w.Pick("Refund calculation", "Расчёт возврата при прекращении договора")
	}
	return w.Pick("Currency conversion", "Пересчёт валюты")
}

func (w wording) verdict(r *breakdown.Result) string {
	switch amount := w.Amount(r); r.Decision {
	case breakdown.Pay:
		return w.Pick("The event is insured. To be paid: ", "Событие признано страховым случаем. К выплате: ") + amount
	case breakdown.Deny:
		return w.Pick("Payment is refused on the grounds above.", "В страховой выплате отказано по указанным основаниям.")
	case breakdown.Decline:
		return w.Pick("The policy cannot be written, on the grounds above.", "Договор не может быть заключён по указанным основаниям.")
	case breakdown.Offer:
		return w.Pick("Premium: ", "Страховая премия: ") + amount
	case breakdown.PaidUp:
		return w.Pick("The policy goes on as paid-up; nothing is returned.", "Договор переводится в оплаченный, возврат не производится.")
	case breakdown.Converted:
		return amount
	default:
		if r.Command == vocabulary.Refund {
			return w.Pick("To be returned: ", "К возврату: ") + amount
		}
		return w.Pick("The event is insured, but nothing is left to pay: ", "Событие признано страховым случаем, но сумма выплаты равна ") + amount
	}
}

// bar is one step of the waterfall. From and Width are in hundredths of the widest total.
type bar struct {
	Label, Amount, Kind string
	From, Width         money.Amount
}

// waterfall sums the steps into what was claimed, what each rule took or added, and what is paid.
func (w wording) waterfall(r *breakdown.Result) []bar {
	if r.Command != vocabulary.Settle {
		return nil
	}
	var claimed money.Amount
	var cuts []breakdown.Step
	for _, step := range r.Steps() {
		at := slices.IndexFunc(cuts, func(cut breakdown.Step) bool { return cut.Rule == step.Rule })
		switch {
		case step.Change >= 0:
			claimed += step.Change
		case at < 0:
			cuts = append(cuts, step)
		default:
			cuts[at].Change += step.Change
		}
	}
	if claimed == 0 {
		return nil
	}
	percent := func(part money.Amount) money.Amount { return (100 * money.Unit).Scale(part.Number(), claimed.Number()) }
	bars, standing := []bar{{w.Pick("Claimed", "Заявлено"), w.Of(claimed), "total", 0, percent(claimed)}}, claimed
	for _, cut := range cuts {
		standing += cut.Change
		bars = append(bars, bar{w.Of(cut.Text), w.Of(cut.Change), "cut", percent(standing), percent(-cut.Change)})
	}
	return append(bars, bar{w.Pick("Paid", "К выплате"), w.Of(standing), "paid", 0, percent(standing)})
}
