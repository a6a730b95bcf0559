package render

import (
	"cmp"
	"slices"

	"polis/internal/breakdown"
	"polis/internal/lang"
	"polis/internal/money"
	"polis/internal/term"
)

// document is a printed act, quote or refund calculation, ready for HTML or PDF.
type document struct {
	Approval    []string
	Title       string
	Subtitle    string
	Particulars []section
	Calculation string // the heading over the steps
	Header      row
	Rows        []row
	Grounds     section
	Conclusion  string // the heading over the verdict
	Verdict     string
	InWords     []string
	Sections    []section
	Signatures  []pair // who signs, and their name
	SignHere    string
	Provenance  string
	Waterfall   []bar
}

const blankDate = "«____» ______________ 20____"

func (w wording) document(entry *breakdown.Entry) *document {
	r := entry.Result
	if r == nil {
		mistakes := section{Title: w.pick("Mistakes in the file", "Ошибки в файле")}
		for _, problem := range entry.Problems {
			mistakes.Lines = append(mistakes.Lines, pair{"", w.of(problem)})
		}
		return &document{Title: w.pick("Not worked out", "Расчёт не выполнен"), Subtitle: Clean(entry.ID + " " + entry.Source), Grounds: mistakes}
	}
	act := cmp.Or(r.Act, &breakdown.Act{})
	date := w.pick("____ ______________ 20____", blankDate+" г.")
	d := &document{
		Title: w.title(r), Header: w.header(), Rows: w.rows(r), Grounds: w.reasons(r), Provenance: w.provenance(r),
		Calculation: w.of(lang.Say("Calculation, {}", "Расчёт, {}", r.Currency)), Conclusion: w.pick("Decision", "Решение"), Verdict: w.verdict(r),
		Signatures: []pair{{w.pick("Prepared by", "Расчёт составил"), Clean(act.Author)}}, SignHere: w.pick("signature", "подпись"),
		Waterfall: w.waterfall(r),
	}
	if r.Command == term.Settle || r.Command == term.Refund {
		d.Approval = []string{w.pick("APPROVED", "УТВЕРЖДАЮ"), w.of(r.Product.Insurer), "______________ / " + cmp.Or(Clean(act.Approver), "__________________"), date}
		d.Signatures = append(d.Signatures, pair{w.pick("Seen by", "С расчётом ознакомлен"), Clean(act.Payee)})
	}
	if act.Date != 0 {
		date = w.of(act.Date)
	}
	d.Subtitle = w.of(lang.Say("No. {} of {}", "№ {} от {}", lang.Raw(cmp.Or(act.Number, "__________")), lang.Raw(date)))
	event := w.pick("Event", "Событие")
	if r.Command == term.Refund {
		event = w.pick("Termination", "Прекращение договора")
	}
	d.Particulars = filled(w.particulars(w.pick("Policy", "Договор страхования"), act.Policy), w.particulars(event, act.Event))
	payees := w.payees(r)
	if r.Amount() > 0 {
		d.InWords = []string{r.Amount().InWords(r.Currency, w.lang)}
		if r.Exchange != nil {
			d.InWords = append(d.InWords, r.Roubles().InWords(money.Rouble, w.lang))
		}
		if payees.Lines == nil && d.Approval != nil {
			payees.Lines = []pair{{cmp.Or(Clean(act.Payee), w.pick("Holder or beneficiary", "Страхователь (выгодоприобретатель)")+" ______________________________"), w.of(r.Amount())}}
		}
	}
	d.Sections = filled(append([]section{payees}, w.sections(r)...)...)
	return d
}

func filled(sections ...section) []section {
	return slices.DeleteFunc(sections, func(s section) bool { return len(s.Lines) == 0 })
}

func (w wording) particulars(title string, particulars []breakdown.Particular) section {
	s := section{Title: title}
	for i, particular := range particulars {
		line := pair{w.of(particular.Label), w.of(particular.Value)}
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
		return w.pick("Reasoned refusal to pay", "Мотивированный отказ в страховой выплате")
	case r.Decision == breakdown.Decline:
		return w.pick("Refusal to insure", "Отказ в заключении договора страхования")
	case r.Command == term.Settle:
		return w.pick("Settlement act", "Страховой акт")
	case r.Command == term.Quote:
		return w.pick("Quote", "Расчёт страховой премии")
	case r.Command == term.Refund:
		return w.pick("Refund calculation", "Расчёт возврата при прекращении договора")
	}
	return w.pick("Currency conversion", "Пересчёт валюты")
}

func (w wording) verdict(r *breakdown.Result) string {
	switch amount := w.amount(r); r.Decision {
	case breakdown.Pay:
		return w.pick("The event is insured. To be paid: ", "Событие признано страховым случаем. К выплате: ") + amount
	case breakdown.Deny:
		return w.pick("Payment is refused on the grounds above.", "В страховой выплате отказано по указанным основаниям.")
	case breakdown.Decline:
		return w.pick("The policy cannot be written, on the grounds above.", "Договор не может быть заключён по указанным основаниям.")
	case breakdown.Offer:
		return w.pick("Premium: ", "Страховая премия: ") + amount
	case breakdown.PaidUp:
		return w.pick("The policy goes on as paid-up; nothing is returned.", "Договор переводится в оплаченный, возврат не производится.")
	case breakdown.Converted:
		return amount
	default:
		if r.Command == term.Refund {
			return w.pick("To be returned: ", "К возврату: ") + amount
		}
		return w.pick("The event is insured, but nothing is left to pay: ", "Событие признано страховым случаем, но сумма выплаты равна ") + amount
	}
}

// bar is one step of the waterfall. From and Width are in hundredths of the widest total.
type bar struct {
	Label, Amount, Kind string
	From, Width         money.Amount
}

// waterfall sums the steps into what was claimed, what each rule took or added, and what is paid.
func (w wording) waterfall(r *breakdown.Result) []bar {
	if r.Command != term.Settle {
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
	bars, standing := []bar{{w.pick("Claimed", "Заявлено"), w.of(claimed), "total", 0, percent(claimed)}}, claimed
	for _, cut := range cuts {
		standing += cut.Change
		bars = append(bars, bar{w.of(cut.Text), w.of(cut.Change), "cut", percent(standing), percent(-cut.Change)})
	}
	return append(bars, bar{w.pick("Paid", "К выплате"), w.of(standing), "paid", 0, percent(standing)})
}
