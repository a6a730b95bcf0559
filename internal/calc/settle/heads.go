package settle

import (
	"polis/internal/calc/cover"
	"polis/internal/model/breakdown"
	"polis/internal/model/vocabulary"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// The heads of claim that are stated as one amount: victims' harms and expenses.

func (a *action) harm(line *cover.Line) {
	if line.Harm != nil && !line.Entered {
		a.enter(line, line.Harm.Amount, nil)
	}
}

func (a *action) harmTotalLoss(line *cover.Line) {
	line.ValueTaken = true
	if harm := line.Harm; harm != nil && harm.Value.Set && (harm.Destroyed || line.Amount > harm.Value.Value) {
		line.TotalLoss, line.RemainsTaken = true, true
		a.set(ofLine(line), max(0, harm.Value.Value-harm.Salvage), lang.Say("value {} − salvage {}", "стоимость {} − остатки {}", harm.Value.Value, harm.Salvage))
	}
}

func (a *action) expense(line *cover.Line) {
	if line.Expense != nil && !line.Entered {
		line.OnTop = a.step.OnTop
		a.enter(line, line.Expense.Amount, nil)
	}
}

// monthsLimit pays for so many of the months that an expense's lines make together.
func (a *action) monthsLimit(all lines) {
	expenses := only(all, func(l *cover.Line) bool { return l.Expense != nil })
	for _, group := range groupBy(expenses, func(l *cover.Line) vocabulary.Expense { return l.Expense.Kind }) {
		var months money.Number
		for _, line := range group {
			months = months.Plus(line.Expense.Months.Value)
			if !line.Expense.Months.Set {
				a.need(line, "months", lang.T("how many months the amount is for", "за сколько месяцев понесён расход"))
			}
		}
		if most, spent := money.Whole(group[0].Cover.Months.Or(a.step.Months)), total(group); months.Compare(most) > 0 {
			a.set(ofSome(group), spent.Scale(most, months), lang.Formula("{} × {} / {}", spent, most, months))
		}
	}
}

func (a *action) exclude(all lines) {
	strike := func(line *cover.Line, ground breakdown.Note) {
		line.Grounds = append(line.Grounds, ground)
		if line.Amount == 0 {
			a.showRefusal(line, ground)
		} else {
			a.take(ofLine(line), line.Amount, nil)
		}
	}
	for _, line := range all {
		strike(line, breakdown.Note{Code: a.step.ID, Clause: a.step.Clause, Text: cover.Worded(&a.step.Rule, a.Measured(&a.step.Rule, line))})
	}
	a.dropExpenses(strike)
}
