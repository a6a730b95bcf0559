package mechanism

import (
	"slices"

	"polis/internal/calc/claim"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/feature"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

var _ = define[expense](product.Mechanism{
	Name: "expense", Values: true, Enters: vocabulary.ExpenseLine, Reads: reads{feature.Expenses},
	Does: "Enters the expenses that `when` names. Steps above it do not touch them.",
})

type expense struct {
	OnTop bool `key:"on_top"` // they are paid beyond the sum insured, and do not wear it down
}

// Check implements product.Parameters.
func (m *expense) Check(r *product.Review) {
	if !slices.ContainsFunc(r.Rule.When, func(c product.Condition) bool { return len(c.Expense) > 0 }) {
		r.Fault("when", lang.T("name the expenses: when: {expense: …}", "назовите расходы: when: {expense: …}"))
	}
	if m.OnTop {
		r.PayOnTop()
	}
}

func (m *expense) run(a *action, lines claim.Lines) {
	for _, line := range lines {
		if line.Expense != nil && !line.Entered {
			line.OnTop = m.OnTop
			a.enter(line, line.Expense.Amount, nil)
		}
	}
}

var _ = define[monthsLimit](product.Mechanism{
	Name: "months-limit", Follows: follows{"expense"}, Reads: reads{feature.Months},
	Does: "Pays an expense for at most so many months in all.",
})

type monthsLimit struct {
	unchecked
	Months int `key:"months,required"` // how many, unless the cover gives its own
}

func (m *monthsLimit) run(a *action, lines claim.Lines) {
	expenses := lines.Only(func(l *claim.Line) bool { return l.Expense != nil })
	for _, group := range claim.GroupBy(expenses, func(l *claim.Line) vocabulary.Expense { return l.Expense.Kind }) {
		var months money.Number
		for _, line := range group {
			line.Use(claim.Months)
			months = months.Plus(line.Expense.Months.Value)
			if !line.Expense.Months.Set {
				a.need(line, "months", lang.T("how many months the amount is for", "за сколько месяцев понесён расход"))
			}
		}
		if most, spent := money.Whole(group[0].Cover.Months.Or(m.Months)), group.Total(); months.Compare(most) > 0 {
			a.set(ofSome(group), spent.Scale(most, months), lang.Formula("{} × {} / {}", spent, most, months))
		}
	}
}
