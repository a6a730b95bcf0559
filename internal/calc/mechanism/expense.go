package mechanism

import (
	"slices"

	"polis/internal/calc/action"
	"polis/internal/calc/claim"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/feature"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

var _ = define[expense](product.Mechanism{
	Name: "expense", Takes: vocabulary.ExpenseLine, Values: true, Enters: true, Reads: reads{feature.Expenses},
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

func (m *expense) Run(a *action.Action, lines claim.Lines) {
	for _, line := range lines {
		if !line.Entered {
			line.OnTop = m.OnTop
			a.Enter(line, line.Expense.Amount, nil)
		}
	}
}

var _ = define[monthsLimit](product.Mechanism{
	Name: "months-limit", Takes: vocabulary.ExpenseLine, Follows: follows{"expense"}, Reads: reads{feature.Months},
	Does: "Pays an expense for at most so many months in all.",
})

type monthsLimit struct {
	unchecked
	Months int `key:"months,required"` // how many, unless the cover gives its own
}

func (m *monthsLimit) Run(a *action.Action, lines claim.Lines) {
	for _, group := range claim.GroupBy(lines, func(l *claim.Line) vocabulary.Expense { return l.Expense.Kind }) {
		var months money.Number
		for _, line := range group {
			line.Use(feature.Months)
			months = months.Plus(line.Expense.Months.Value)
			if !line.Expense.Months.Set {
				a.Need(line, "months", lang.T("how many months the amount is for", "за сколько месяцев понесён расход"))
			}
		}
		most, fresh := money.Whole(group[0].Cover.Months.Or(m.Months)), group.Gross()
		if months.Compare(most) > 0 && len(fresh) > 0 {
			// Months that a net payout has had are used up.
			for _, line := range group.Net() {
				months, most = months.Minus(line.Expense.Months.Value), most.Minus(line.Expense.Months.Value)
			}
			if most.Sign() <= 0 || months.Sign() <= 0 {
				a.Limit(action.OfSome(fresh), 0, nil)
				continue
			}
			spent := fresh.Total()
			a.Set(action.OfSome(fresh), spent.Scale(most, months), lang.Formula("{} × {} / {}", spent, most, months))
		}
	}
}
