// Package view words a result for people. The table and the papers both print from it, so they say the same things.
package view

import (
	"polis/internal/model/breakdown"
	"polis/internal/model/vocabulary"
	"polis/internal/output/safetext"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/version"
)

// Wording turns values into safe text for people.
type Wording struct{ Lang lang.Lang }

// Of returns a value as safe text.
func (w Wording) Of(value lang.Value) string {
	return safetext.Clean(lang.Style{Lang: w.Lang}.String(value))
}

// Pick returns the wording in this language.
func (w Wording) Pick(en, ru string) string { return w.Lang.Pick(en, ru) }

// Row is one step as people read it.
type Row struct{ Clause, Step, Working, Change, Total string }

// Section is a titled list below the calculation.
type Section struct {
	Title string
	Lines []Pair
	// Amounts says that the second of each Pair is a figure, to be aligned right.
	Amounts bool
}

// Pair is one line of a section.
type Pair struct{ First, Second string }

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

// Decision returns the outcome in a word.
func (w Wording) Decision(command vocabulary.Command, decision breakdown.Decision) string {
	if command == vocabulary.Refund && decision == breakdown.Nil {
		return w.Pick("NO REFUND", "ВОЗВРАТА НЕТ")
	}
	return decisionWords[decision].In(w.Lang)
}

// Amount returns the amount with its currency, and what it converts to.
func (w Wording) Amount(r *breakdown.Result) string {
	text := w.Of(r.Amount().In(r.Currency))
	if x := r.Exchange; x != nil && x.Cross != nil {
		return text + " = " + w.Of(x.Cross.Amount.In(x.Cross.Currency))
	} else if x != nil {
		return text + " = " + w.Of(x.Roubles.In(money.Rouble))
	}
	return text
}

// Header returns the headings over the steps.
func (w Wording) Header() Row {
	if w.Lang == lang.Russian {
		return Row{"Пункт", "Наименование", "Расчёт", "Изменение", "Итого"}
	}
	return Row{"Clause", "Step", "Working", "Change", "Total"}
}

// Signed returns a change with its sign.
func (w Wording) Signed(change money.Amount) string {
	if change > 0 {
		return "+" + w.Of(change)
	}
	return w.Of(change)
}

// Rows returns the steps that people need to see.
func (w Wording) Rows(r *breakdown.Result) []Row {
	var rows []Row
	for _, step := range r.Steps() {
		if !step.Shown() {
			continue
		}
		shown := Row{Clause: w.Of(step.Clause), Step: w.Of(&step), Working: w.Of(step.Working)}
		if step.Change != 0 {
			shown.Change, shown.Total = w.Signed(step.Change), w.Of(step.Total)
		}
		rows = append(rows, shown)
	}
	return rows
}

func (w Wording) notes(en, ru string, notes []breakdown.Note) Section {
	s := Section{Title: w.Pick(en, ru)}
	for _, note := range notes {
		s.Lines = append(s.Lines, Pair{w.Of(note.Clause), w.Of(note.Text)})
	}
	return s
}

func (w Wording) sums(en, ru string, sums []breakdown.CoverSum) Section {
	s := Section{Title: w.Pick(en, ru), Amounts: true}
	for _, sum := range sums {
		s.Lines = append(s.Lines, Pair{w.Of(sum.Name), w.Of(sum.Amount)})
	}
	return s
}

// Reasons lists the grounds of a denial.
func (w Wording) Reasons(r *breakdown.Result) Section {
	return w.notes("Grounds", "Основания", r.Reasons)
}

// Payees lists who receives the amount.
func (w Wording) Payees(r *breakdown.Result) Section {
	s := Section{Title: w.Pick("Payees", "Получатели"), Amounts: true}
	if r.Exchange != nil {
		s.Title += ", " + w.Of(r.Currency)
	}
	for _, payee := range r.Payees {
		s.Lines = append(s.Lines, Pair{w.Of(payee.Name), w.Of(payee.Amount)})
	}
	return s
}

// Sections returns what follows the calculation, bar the grounds and payees, which each format places itself.
func (w Wording) Sections(r *breakdown.Result) []Section {
	schedule := Section{Title: w.Pick("Schedule", "График платежей"), Amounts: true}
	for _, instalment := range r.Schedule {
		schedule.Lines = append(schedule.Lines, Pair{w.Of(instalment.Due), w.Of(instalment.Amount)})
	}
	deadlines := Section{Title: w.Pick("Deadlines", "Сроки")}
	for _, deadline := range r.Deadlines {
		deadlines.Lines = append(deadlines.Lines, Pair{w.Of(deadline.Clause), w.Of(lang.Say("{}: {}", "до {}: {}", deadline.Date, deadline.Text))})
	}
	return []Section{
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

func (w Wording) alternatives(r *breakdown.Result) Section {
	s := Section{Title: w.Pick("Other readings", "При другом толковании")}
	for _, other := range r.Alternatives {
		s.Lines = append(s.Lines, Pair{w.Of(other.Clause), w.Of(lang.Say("{}. Then {}, a difference of {} ({})", "{}. Тогда {}, разница {} ({})",
			other.Text, other.Amount.In(r.Currency), lang.Raw(w.Signed(other.Difference)), lang.Raw(string(other.Reading)+"="+string(other.Choice))))})
	}
	if r.Alternatives != nil && s.Lines == nil {
		s.Lines = []Pair{{"", w.Pick("None of them changes this result", "Ни одно из них результата не меняет")}}
	}
	return s
}

func (w Wording) rates(r *breakdown.Result) Section {
	s := Section{Title: w.Pick("Exchange rates", "Курсы валют")}
	if r.Exchange == nil {
		return s
	}
	for _, rate := range r.Exchange.Compared {
		text := lang.Say("{}, {}; set for {} ({})", "{}, {}; установлен на {} ({})", rate.What, rate.For, rate.Date, rate.Source)
		if rate.Date == rate.For {
			text = lang.Formula("{}, {} ({})", rate.What, rate.For, rate.Source)
		}
		s.Lines = append(s.Lines, Pair{w.Of(rate.Value), w.Of(text)})
	}
	return s
}

// Provenance says how to reproduce the result.
func (w Wording) Provenance(r *breakdown.Result) string {
	text := "polis " + version.Version
	if p := r.Product; p.ID != "" {
		text += w.Of(lang.Say(" · {}, digest {} · edition: {}", " · {}, отпечаток {} · редакция: {}", lang.Raw(p.ID), lang.Raw(p.Digest), p.Edition))
	}
	return text
}
