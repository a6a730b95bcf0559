package render

import (
	"polis/internal/breakdown"
	"polis/internal/lang"
	"polis/internal/money"
	"polis/internal/term"
	"polis/internal/version"
)

// The table, HTML and PDF all print from these pieces, so they say the same things.

// row is one step as people read it.
type row struct{ Clause, Step, Working, Change, Total string }

// section is a titled list below the calculation.
type section struct {
	Title string
	Lines []pair
	// Amounts says that the second of each pair is a figure, to be aligned right.
	Amounts bool
}

type pair struct{ First, Second string }

var decisionWords = map[breakdown.Decision]lang.Text{
	breakdown.Pay:       lang.T("PAY", "ВЫПЛАТИТЬ"),
	breakdown.Nil:       lang.T("NOTHING DUE", "ВЫПЛАТЫ НЕТ"),
	breakdown.Deny:      lang.T("DENY", "ОТКАЗАТЬ"),
	breakdown.Offer:     lang.T("OFFER", "ПРЕМИЯ"),
	breakdown.Decline:   lang.T("DECLINE", "НЕ ПРИНИМАТЬ НА СТРАХОВАНИЕ"),
	breakdown.Refund:    lang.T("REFUND", "ВЕРНУТЬ"),
	breakdown.PaidUp:    lang.T("PAID-UP", "ПЕРЕВЕСТИ В ОПЛАЧЕННЫЙ"),
	breakdown.Converted: lang.T("CONVERTED", "ПЕРЕСЧЁТ"),
}

func (w wording) decision(command term.Command, decision breakdown.Decision) string {
	if command == term.Refund && decision == breakdown.Nil {
		return w.pick("NO REFUND", "ВОЗВРАТА НЕТ")
	}
	return decisionWords[decision].In(w.lang)
}

// amount returns the amount with its currency, and what it converts to.
func (w wording) amount(r *breakdown.Result) string {
	text := w.of(r.Amount().In(r.Currency))
	if x := r.Exchange; x != nil && x.Cross != nil {
		return text + " = " + w.of(x.Cross.Amount.In(x.Cross.Currency))
	} else if x != nil {
		return text + " = " + w.of(x.Roubles.In(money.Rouble))
	}
	return text
}

func (w wording) header() row {
	if w.lang == lang.Russian {
		return row{"Пункт", "Наименование", "Расчёт", "Изменение", "Итого"}
	}
	return row{"Clause", "Step", "Working", "Change", "Total"}
}

func (w wording) signed(change money.Amount) string {
	if change > 0 {
		return "+" + w.of(change)
	}
	return w.of(change)
}

func (w wording) rows(r *breakdown.Result) []row {
	var rows []row
	for _, step := range r.Steps() {
		if !step.Shown() {
			continue
		}
		shown := row{Clause: w.of(step.Clause), Step: w.of(&step), Working: w.of(step.Working)}
		if step.Change != 0 {
			shown.Change, shown.Total = w.signed(step.Change), w.of(step.Total)
		}
		rows = append(rows, shown)
	}
	return rows
}

func (w wording) notes(en, ru string, notes []breakdown.Note) section {
	s := section{Title: w.pick(en, ru)}
	for _, note := range notes {
		s.Lines = append(s.Lines, pair{w.of(note.Clause), w.of(note.Text)})
	}
	return s
}

func (w wording) sums(en, ru string, sums []breakdown.CoverSum) section {
	s := section{Title: w.pick(en, ru), Amounts: true}
	for _, sum := range sums {
		s.Lines = append(s.Lines, pair{w.of(sum.Name), w.of(sum.Amount)})
	}
	return s
}

func (w wording) reasons(r *breakdown.Result) section {
	return w.notes("Grounds", "Основания", r.Reasons)
}

func (w wording) payees(r *breakdown.Result) section {
	s := section{Title: w.pick("Payees", "Получатели"), Amounts: true}
	if r.Exchange != nil {
		s.Title += ", " + w.of(r.Currency)
	}
	for _, payee := range r.Payees {
		s.Lines = append(s.Lines, pair{w.of(payee.Name), w.of(payee.Amount)})
	}
	return s
}

// sections returns what follows the calculation, bar the grounds and payees, which each format places itself.
func (w wording) sections(r *breakdown.Result) []section {
	schedule := section{Title: w.pick("Schedule", "График платежей"), Amounts: true}
	for _, instalment := range r.Schedule {
		schedule.Lines = append(schedule.Lines, pair{w.of(instalment.Due), w.of(instalment.Amount)})
	}
	deadlines := section{Title: w.pick("Deadlines", "Сроки")}
	for _, deadline := range r.Deadlines {
		deadlines.Lines = append(deadlines.Lines, pair{w.of(deadline.Clause), w.of(lang.Say("{}: {}", "до {}: {}", deadline.Date, deadline.Text))})
	}
	return []section{
		w.sums("Paid-up sums", "Суммы оплаченного договора", r.PaidUp),
		schedule,
		w.notes("Warnings", "Предупреждения", r.Warnings),
		w.notes("Assumptions", "Допущения", r.Assumptions),
		w.alternatives(r),
		w.rates(r),
		deadlines,
		w.sums("Sums left", "Остаток страховых сумм", r.Remaining),
		w.notes("Documents", "Необходимые документы", r.Documents),
	}
}

func (w wording) alternatives(r *breakdown.Result) section {
	s := section{Title: w.pick("Other readings", "При другом толковании")}
	for _, other := range r.Alternatives {
		s.Lines = append(s.Lines, pair{w.of(other.Clause), w.of(lang.Say("{}. Then {}, a difference of {} ({})", "{}. Тогда {}, разница {} ({})",
			other.Text, other.Amount.In(r.Currency), lang.Raw(w.signed(other.Difference)), lang.Raw(string(other.Reading)+"="+string(other.Choice))))})
	}
	if r.Alternatives != nil && s.Lines == nil {
		s.Lines = []pair{{"", w.pick("None of them changes this result", "Ни одно из них результата не меняет")}}
	}
	return s
}

func (w wording) rates(r *breakdown.Result) section {
	s := section{Title: w.pick("Exchange rates", "Курсы валют")}
	if r.Exchange == nil {
		return s
	}
	for _, rate := range r.Exchange.Compared {
		text := lang.Say("{}, {}; set for {} ({})", "{}, {}; установлен на {} ({})", rate.What, rate.For, rate.Date, rate.Source)
		if rate.Date == rate.For {
			text = lang.Formula("{}, {} ({})", rate.What, rate.For, rate.Source)
		}
		s.Lines = append(s.Lines, pair{w.of(rate.Value), w.of(text)})
	}
	return s
}

// provenance says how to reproduce the result.
func (w wording) provenance(r *breakdown.Result) string {
	text := "polis " + version.Version
	if p := r.Product; p.ID != "" {
		text += w.of(lang.Say(" · {}, digest {} · edition: {}", " · {}, отпечаток {} · редакция: {}", lang.Raw(p.ID), lang.Raw(p.Digest), p.Edition))
	}
	return text
}
