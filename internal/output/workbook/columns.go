package workbook

import (
	"polis/internal/model/breakdown"
	"polis/internal/model/vocabulary"
	"polis/internal/output/report"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// column is a column of results.
type column struct {
	title lang.Text
	width float64
	fill  func(*row, *breakdown.Entry)
	// always says that a refused case has it too.
	always bool
}

func wordsColumn(en, ru string, width float64, get func(*breakdown.Result) string) column {
	return column{
		title: lang.T(en, ru),
		width: width,
		fill:  func(r *row, e *breakdown.Entry) { r.words(get(e.Result)) },
	}
}

func amountColumn(en, ru string, get func(*breakdown.Result) money.Amount) column {
	return column{title: lang.T(en, ru), width: 16, fill: func(r *row, e *breakdown.Entry) { r.amount(get(e.Result)) }}
}

func dayColumn(en, ru string, get func(*breakdown.Result) calendar.Date) column {
	return column{title: lang.T(en, ru), width: 13, fill: func(r *row, e *breakdown.Entry) { r.day(get(e.Result)) }}
}

func entryColumn(en, ru string, width float64, get func(*breakdown.Entry) string) column {
	return column{
		title:  lang.T(en, ru),
		width:  width,
		always: true,
		fill:   func(r *row, e *breakdown.Entry) { r.words(get(e)) },
	}
}

// lateColumn is blank for a result that was not late, or that has no such charge.
func lateColumn(en, ru string, get func(*breakdown.Late) *breakdown.Charge) column {
	return column{title: lang.T(en, ru), width: 14, fill: func(r *row, e *breakdown.Entry) {
		if late := e.Result.Late; late != nil && get(late) != nil {
			r.amount(get(late).Amount)
		} else {
			r.blank()
		}
	}}
}

func (p *Printer) notesColumn(en, ru string, get func(*breakdown.Result) []breakdown.Note) column {
	return wordsColumn(en, ru, 50, func(r *breakdown.Result) string { return p.words.Of(breakdown.Notes(get(r))) })
}

func (p *Printer) columnsFor(command vocabulary.Command, varied bool) []column {
	w := p.words
	columns := []column{entryColumn("Case", "Дело", 16, func(e *breakdown.Entry) string { return e.ID })}
	if varied {
		columns = append(columns, entryColumn("Option", "Вариант", 30, (*breakdown.Entry).Varied))
	}
	if command == vocabulary.Audit {
		columns = append(columns, p.auditColumns()...)
	} else {
		columns = append(columns, p.resultColumns(command)...)
	}
	if command != vocabulary.Quote && command != vocabulary.Convert {
		columns = append(columns, lateColumns...)
	}
	columns = append(
		columns,
		p.notesColumn("Grounds", "Основания отказа", func(r *breakdown.Result) []breakdown.Note { return r.Reasons }),
		p.notesColumn("Warnings", "Предупреждения", func(r *breakdown.Result) []breakdown.Note { return r.Warnings }),
		p.notesColumn("Assumptions", "Допущения", func(r *breakdown.Result) []breakdown.Note { return r.Assumptions }),
		entryColumn("Mistakes in the data", "Ошибки в данных", 50,
			func(e *breakdown.Entry) string { return w.Of(e.Mistakes()) }),
		entryColumn("Source", "Источник", 24, func(e *breakdown.Entry) string { return e.Source }),
	)
	return columns
}

func (p *Printer) resultColumns(command vocabulary.Command) []column {
	w := p.words
	columns := []column{
		wordsColumn("Product", "Продукт", 18, func(r *breakdown.Result) string { return string(r.Product.ID) }),
		wordsColumn("Policy no.", "№ полиса", 14, func(r *breakdown.Result) string { return r.PolicyNumber }),
	}
	if command == vocabulary.Settle {
		columns = append(
			columns,
			dayColumn("Loss date", "Дата события", func(r *breakdown.Result) calendar.Date { return r.LossDate }),
			wordsColumn("Peril", "Риск", 16, func(r *breakdown.Result) string { return w.Of(r.PerilName) }),
			amountColumn("Due for the event", "Положено по событию",
				func(r *breakdown.Result) money.Amount { return r.Event.Amount }),
			amountColumn("Already paid", "Ранее выплачено",
				func(r *breakdown.Result) money.Amount { return r.Event.Paid }),
		)
	}
	return append(columns,
		wordsColumn("Decision", "Решение", 16, w.Decision),
		wordsColumn("Currency", "Валюта", 9, func(r *breakdown.Result) string { return string(r.Currency) }),
		amountColumn("Amount", "Сумма", (*breakdown.Result).Amount),
		amountColumn("In roubles", "В рублях", (*breakdown.Result).Roubles),
	)
}

func (p *Printer) auditColumns() []column {
	w := p.words
	return []column{
		wordsColumn("Verdict", "Вывод", 12, func(r *breakdown.Result) string { return w.Of(r.Audit.Verdict.Name()) }),
		amountColumn("Due", "Положено", func(r *breakdown.Result) money.Amount { return r.Event.Amount }),
		amountColumn("Paid", "Выплачено", func(r *breakdown.Result) money.Amount { return r.Event.Paid }),
		amountColumn("Difference", "Разница", (*breakdown.Result).Difference),
		wordsColumn("Currency", "Валюта", 9, func(r *breakdown.Result) string { return string(r.Currency) }),
		wordsColumn("Likely cause", "Вероятная причина", 50,
			func(r *breakdown.Result) string { return report.Causes(w, r) }),
		wordsColumn("Repeats", "Повторяет", 14, func(r *breakdown.Result) string { return r.Audit.Repeats }),
	}
}

var lateColumns = []column{
	dayColumn("Due by", "Срок выплаты", (*breakdown.Result).PaymentDue),
	{title: lang.T("Days late", "Дней просрочки"), width: 11, fill: func(r *row, e *breakdown.Entry) {
		if e.Result.Late == nil {
			r.blank()
		} else {
			r.count(e.Result.Late.Days())
		}
	}},
	lateColumn("Interest", "Проценты", func(l *breakdown.Late) *breakdown.Charge { return &l.Interest }),
	lateColumn("Or penalty", "Либо неустойка", func(l *breakdown.Late) *breakdown.Charge { return l.Penalty }),
	lateColumn("Possible fine", "Возможный штраф", func(l *breakdown.Late) *breakdown.Charge { return l.Fine }),
}
