package view

import (
	"slices"
	"strconv"

	"polis/internal/model/breakdown"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// Sections returns what follows the calculation, bar the grounds and payees, which each format places itself.
func (w Wording) Sections(r *breakdown.Result) []Section {
	return []Section{
		w.inCurrency(r, w.event(r)),
		w.PaidUp(r),
		w.tariffRows(r),
		w.perils(r),
		w.schedule(r),
		w.Delay(r),
		w.subrogation(r),
		w.warnings(r),
		w.assumptions(r),
		w.alternatives(r),
		w.Rates(r),
		w.deadlines(r),
		w.sumsLeft(r),
		w.documents(r),
	}
}

// PaidUp lists the sums that a paid-up policy goes on with.
func (w Wording) PaidUp(r *breakdown.Result) Section {
	return w.sums("Paid-up sums", "Суммы оплаченного договора", r.PaidUp)
}

func (w Wording) sumsLeft(r *breakdown.Result) Section {
	if w.Brief && r.Statement == nil {
		return Section{}
	}
	left := slices.Clone(r.Remaining)
	for _, inner := range r.RemainingWithin {
		left = append(left, inner.CoverSum)
	}
	return w.inCurrency(r, w.sums("Sums left", "Остаток страховых сумм", left))
}

// notes leaves out those that are nothing but a working note, if the reader is a client.
func (w Wording) notes(en, ru string, notes []breakdown.Note) Section {
	s := Section{Title: w.Pick(en, ru)}
	for _, note := range notes {
		if text := w.Of(note.Text); text != "" {
			s.Lines = append(s.Lines, Pair{w.Of(note.Clause), text})
		}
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

func (w Wording) warnings(r *breakdown.Result) Section {
	// That the claim passes is said once, where the amount is given.
	saidAbove := func(n breakdown.Note) bool { return r.Subrogation != nil && n.Code == r.Subrogation.Rule }
	return w.notes("[[Warnings||Notes]]", "[[Предупреждения||Примечания]]",
		slices.DeleteFunc(slices.Clone(r.Warnings), saidAbove))
}

func (w Wording) assumptions(r *breakdown.Result) Section {
	if w.Brief {
		return w.briefAssumptions(r)
	}
	return w.notes("[[Assumptions||Taken as established]]", "[[Допущения||Принято при расчёте]]", r.Assumptions)
}

func (w Wording) documents(r *breakdown.Result) Section {
	if w.Brief || w.Client && r.Act != nil && r.Act.DocumentsIn {
		return Section{}
	}
	return w.notes("Documents", "Необходимые документы", r.Documents)
}

func (w Wording) event(r *breakdown.Result) Section {
	s := Section{Title: w.Pick("This event", "Расчёты по событию"), Amounts: true}
	if r.Demanded != nil {
		s.Lines = []Pair{{w.Pick("Demanded", "Заявлено"), w.Of(*r.Demanded)}}
	}
	if r.Demanded != nil && *r.Demanded > r.Event.Amount {
		s.Lines = append(
			s.Lines,
			Pair{w.Pick("Of it, not paid", "Из этого не возмещается"), w.Of(*r.Demanded - r.Event.Amount)},
		)
	}
	if r.Event.Paid == 0 {
		return s
	}
	s.Lines = append(s.Lines, []Pair{
		{w.Pick("Due in all", "Всего причитается"), w.Of(r.Event.Amount)},
		{w.Pick("Already paid", "Ранее выплачено"), w.Of(r.Event.Paid)},
		{w.Pick("Left to pay", "К доплате"), w.Of(r.Amount())},
	}...)
	if r.Event.Overpaid > 0 {
		s.Lines = append(s.Lines, Pair{w.Pick("Overpaid", "Переплата"), w.Of(r.Event.Overpaid)})
	}
	return s
}

// Payees lists who receives the amount, with each one's working and bank details.
func (w Wording) Payees(r *breakdown.Result, payees []breakdown.Payee) Section {
	s := Section{Title: w.Pick("Payees", "Получатели"), Grid: w.NewGrid("Payee|Working", "Получатель|Расчёт", 1)}
	s.Grid.Header = append(s.Grid.Header, w.Of(lang.Say("Amount, {}", "Сумма, {}", r.Currency)))
	if r.Exchange != nil {
		s.Grid.Header = append(s.Grid.Header, w.Pick("In roubles", "В рублях"))
		s.Grid.Figures++
	}
	for _, payee := range payees {
		cells := []string{w.Of(payee.Name), w.Of(payee.Working), w.Of(payee.Amount), w.Of(payee.Roubles)}
		s.Grid.Add(cells[:len(s.Grid.Header)]...)
		if payee.Bank != nil {
			s.Lines = append(s.Lines,
				Pair{w.Pick("Bank details", "Реквизиты"), w.Of(lang.Formula("{}: {}", payee.Name, payee.Bank))})
		}
	}
	const working = 1
	if !slices.ContainsFunc(s.Grid.Rows, func(row Row) bool { return row.Cells[working] != "" }) {
		s.Grid.Header = slices.Delete(s.Grid.Header, working, working+1)
		for i := range s.Grid.Rows {
			s.Grid.Rows[i].Cells = slices.Delete(s.Grid.Rows[i].Cells, working, working+1)
		}
	}
	return s
}

// tariffRows has a line for each row of the book or, in brief, one for all the rates that a cover's perils add up to.
func (w Wording) tariffRows(r *breakdown.Result) Section {
	s := Section{Title: w.Pick("Tariff rows", "Строки тарифа")}
	for rows := r.TariffRows; len(rows) > 0; {
		const mostInFull = 2
		first, alike := &rows[0], 1
		for alike < len(rows) && rows[alike].Cover == first.Cover && rows[alike].Factor == first.Factor {
			alike++
		}
		if !w.Brief || alike <= mostInFull {
			s.Lines, rows = append(s.Lines, Pair{Second: w.Of(first)}), rows[1:]
			continue
		}
		places := lang.Joined{Separator: ", ", Values: []lang.Value{first.Place()}}
		for _, row := range rows[1:alike] {
			places.Values = append(places.Values, row.Within())
		}
		s.Lines = append(s.Lines, Pair{Second: w.Of(lang.Formula("{} — {}", first.Subject, places))})
		rows = rows[alike:]
	}
	return s
}

func (w Wording) perils(r *breakdown.Result) Section {
	s := Section{Title: w.Pick("Perils insured", "Застрахованные риски")}
	if len(r.Perils) > 0 {
		s.Lines = []Pair{{Second: lang.Capital(w.Of(lang.Joined{Separator: ", ", Values: r.Perils}))}}
	}
	return s
}

func (w Wording) schedule(r *breakdown.Result) Section {
	s := Section{Title: w.Pick("Schedule", "График платежей")}
	if len(r.Schedule) == 0 {
		return s
	}
	s.Grid = w.NewGrid("Instalment|Due by", "Взнос|Срок уплаты", 1)
	s.Grid.Header = append(s.Grid.Header, w.Of(lang.Say("Amount, {}", "Сумма, {}", r.Currency)))
	var total money.Amount
	for i, instalment := range r.Schedule {
		s.Grid.Add(strconv.Itoa(i+1), w.Of(instalment.Due), w.Of(instalment.Amount))
		total = total.Plus(instalment.Amount)
	}
	s.Grid.AddStrong(w.Pick("Total", "Итого"), "", w.Of(total))
	return s
}

// insurersDuties is the deadlines that a settlement keeps in brief, and on a paper.
var insurersDuties = []vocabulary.Duty{vocabulary.DecisionDue, vocabulary.PaymentDue, vocabulary.RefundDue}

func (w Wording) deadlines(r *breakdown.Result) Section {
	s := Section{Title: w.Pick("Deadlines", "Сроки")}
	for _, deadline := range r.Deadlines {
		if w.Client && r.Late != nil && deadline.Date == r.Late.Due {
			continue // the delay gives it
		}
		if (w.Brief || w.Client) && r.Command == vocabulary.Settle && !slices.Contains(insurersDuties, deadline.What) {
			continue
		}
		s.Lines = append(s.Lines,
			Pair{w.Of(deadline.Clause), w.Of(lang.Say("{}: {}", "по {}: {}", deadline.Date, deadline.Text))})
	}
	return s
}

func (w Wording) subrogation(r *breakdown.Result) Section {
	s := Section{Title: w.Pick("Subrogation", "Суброгация")}
	if passed := r.Subrogation; passed != nil {
		clause, text := passed.Clause, lang.Formula("{}: {}", passed.Text, passed.Amount.In(r.Currency))
		if at := slices.IndexFunc(r.Warnings, func(n breakdown.Note) bool { return n.Code == passed.Rule }); at >= 0 {
			clause, text = r.Warnings[at].Clause, lang.Formula("{}{}", text, passed.Clause.Bracketed())
		}
		s.Lines = []Pair{{w.Of(clause), w.Of(text)}}
	}
	return s
}

// Delay returns the periods of a delay as a court would check them, and what each kind of charge comes to.
func (w Wording) Delay(r *breakdown.Result) Section {
	late := r.Late
	if late == nil {
		return Section{}
	}
	s := Section{
		Title: w.Pick("Delay", "Просрочка"),
		Grid:  w.NewGrid("From|To|Working|Days|Amount, RUB", "С|По|Расчёт|Дней|Сумма, руб.", 2),
	}
	for _, row := range late.Rows {
		s.Grid.Add(w.Of(row.From), w.Of(row.To), w.Of(row.Working), strconv.Itoa(row.Days()), w.Of(row.Amount))
	}
	if r.Command != vocabulary.Interest {
		text := lang.Say("Due by {}; {} late, through {}",
			"Срок истёк {}; просрочка {}, по {} включительно", late.Due, calendar.Days.Noun().Count(late.Days()),
			late.Until)
		s.Lines = []Pair{{w.Of(late.DueClause), w.Of(text)}}
	}
	for _, charge := range late.Charges() {
		text := lang.Formula("{}: {}", charge.Text, charge.Amount.In(money.Rouble))
		switch isInterest := charge.Rule == late.Interest.Rule; {
		case isInterest && late.Unpriced > 0 && len(late.Rows) == 0:
			text = lang.Say("{}: not worked out", "{}: не рассчитаны", charge.Text)
		case isInterest && late.Unpriced > 0:
			text = lang.Say("{}, for the days in the table only", "{}, только за дни в таблице", text)
		case charge.Working != nil:
			text = lang.Formula("{} ({})", text, charge.Working)
		}
		s.Lines = append(s.Lines, Pair{w.Of(charge.Clause), w.Of(text)})
	}
	if r.Command != vocabulary.Interest {
		s.Lines = append(s.Lines, Pair{
			Second: w.Pick("These charges are not part of the amount above", "Эти суммы в итог расчёта не входят"),
		})
	}
	return s
}

func (w Wording) alternatives(r *breakdown.Result) Section {
	s := Section{Title: w.Pick("Other readings", "При другом толковании")}
	for _, other := range r.Alternatives {
		text := lang.Say("{}. Then {}, a difference of {}", "{}. Тогда {}, разница {}", other.Text,
			other.Amount.In(r.Currency), lang.Raw(w.Signed(other.Difference)))
		if other.Interest != nil {
			text = lang.Say("{}; interest {}", "{}; проценты {}", text, other.Interest.In(money.Rouble))
		}
		s.Lines = append(s.Lines, Pair{
			w.Of(other.Clause),
			w.Of(lang.Formula("{}[[ ({}={})]]", text, lang.Raw(other.Reading), lang.Raw(other.Choice))),
		})
	}
	if r.Alternatives != nil && s.Lines == nil {
		s.Lines = []Pair{{"", w.Pick("None of them changes this result", "Ни одно из них результата не меняет")}}
	}
	return s
}

// Rates lists the exchange rates that were compared.
func (w Wording) Rates(r *breakdown.Result) Section {
	s := Section{Title: w.Pick("Exchange rates", "Курсы валют"), LeadsWithFigure: true}
	if r.Exchange == nil {
		return s
	}
	for _, rate := range r.Exchange.Compared {
		text := lang.Say("{}, {}; set for {} ({})", "{}, {}; установлен на {} ({})", rate.What, rate.For, rate.Date,
			rate.Source)
		if rate.Date == rate.For {
			text = lang.Formula("{}, {} ({})", rate.What, rate.For, rate.Source)
		}
		s.Lines = append(s.Lines, Pair{w.Of(rate.Value), w.Of(text)})
	}
	return s
}

// inCurrency names the currency of a section of amounts, on a paper or where roubles could be meant as well.
func (w Wording) inCurrency(r *breakdown.Result, s Section) Section {
	if r.Currency != money.Rouble || w.Client {
		s.Title += ", " + w.Of(r.Currency)
	}
	return s
}
