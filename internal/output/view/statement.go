package view

import (
	"polis/internal/model/breakdown"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// Statement returns a policy's entries in date order, and their totals.
func (w Wording) Statement(r *breakdown.Result) []Section {
	s := r.Statement
	grid := w.NewGrid("Date|Entry|Amount|Earned|Sums left", "Дата|Запись|Сумма|Заработанная премия|Остаток сумм", 3)
	var before []breakdown.CoverSum
	for i := range s.Entries {
		e := &s.Entries[i]
		amount, left := w.Of(e.Amount), money.Amount(0)
		if e.Kind == breakdown.Changed {
			amount = ""
		}
		for _, sum := range e.Left {
			left += sum.Amount
		}
		grid.Add(w.Of(e.Date), w.Of(describePosting(e, before)), amount, w.Of(e.Earned), w.Of(left))
		before = e.Left
	}
	paid := w.Pick("Premium paid", "Уплачено премии")
	if r.Assumes("paid-on-time") {
		paid = w.Pick("Premium taken as paid", "Премия, которая считается уплаченной")
	}
	totals := Section{Title: w.Pick("Totals", "Итоги"), Amounts: true, Lines: []Pair{
		{w.Pick("Premium charged, less any written off", "Начислено премии за вычетом списанной"), w.Of(s.Charged)},
		{w.Pick("Of it, earned", "Из неё заработано"), w.Of(s.Earned)},
		{w.Pick("Of it, not earned", "Из неё не заработано"), w.Of(s.Unearned())},
		{paid, w.Of(s.Paid)},
		{w.Pick("Refunds", "Возвраты"), w.Of(s.Refunded)},
		{
			w.Pick("Premium still to pay[[|| of that charged]]", "Осталось уплатить[[|| из начисленного]]"),
			w.Of(r.Amount()),
		},
		{w.Pick("Payouts, made and due", "Выплаты, произведённые и предстоящие"), w.Of(s.PaidOut)},
	}}
	return []Section{
		w.inCurrency(r, Section{Title: w.Pick("Entries", "Операции"), Grid: grid}),
		w.inCurrency(r, totals),
	}
}

// describePosting adds an entry's working and clause and, where there are several sums, what is left of the one it
// moved.
func describePosting(e *breakdown.Posting, before []breakdown.CoverSum) lang.Value {
	text := e.Text
	if e.Working != nil {
		text = lang.Formula("{}: {}", text, e.Working)
	}
	if e.Kind == breakdown.Ended && e.Amount != 0 {
		text = lang.Say("{}; premium written off", "{}; списано премии", text)
	}
	for i, sum := range e.Left {
		if len(e.Left) > 1 && sum.Cover == e.Cover && (i >= len(before) || before[i].Amount != sum.Amount) {
			text = lang.Say("{}; {} left", "{}; остаток {}", text, sum.Amount)
		}
	}
	return lang.Formula("{}{}", text, e.Clause.Bracketed())
}
