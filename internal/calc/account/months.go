package account

import (
	"slices"

	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/feature"
	"polis/internal/value/money"
)

// ByMonths reports whether each instalment buys one calendar month of cover.
func ByMonths(p *product.Product, policy *casefile.Policy) bool {
	return policy.InstalmentPlan == vocabulary.Monthly && p.Reads(feature.PaidMonths)
}

// Months returns the months that the payments cover. A payment covers from the
// month after it, one month for each instalment in it; any other amount covers none.
func (a *Premium) Months() (months []Charge) {
	next := a.policy.Start.MonthStart()
	for _, payment := range a.Payments {
		count := a.instalmentsIn(payment.Amount)
		if count == 0 {
			continue
		}
		next = max(next, payment.Date.MonthStart().AddMonths(1))
		for _, paid := range money.Split(payment.Amount, slices.Repeat([]money.Amount{1}, count)) {
			months = append(months,
				Charge{Kind: ForMonth, From: max(next, a.policy.Start), To: next.AddMonths(1) - 1, Amount: paid})
			next = next.AddMonths(1)
		}
	}
	// A term that starts within a month touches one month more than it has instalments; the last takes those days.
	if len(months) > 0 && len(months) == len(a.Instalments) {
		last := &months[len(months)-1]
		last.To = max(last.To, a.policy.End)
	}
	return months
}

// instalmentsIn returns how many instalments an amount is. A bill may round each of them either way.
func (a *Premium) instalmentsIn(amount money.Amount) int {
	if len(a.Instalments) == 0 || a.Instalments[len(a.Instalments)-1].Amount == 0 {
		return 0
	}
	usual := a.Instalments[len(a.Instalments)-1].Amount
	remainder := a.Instalments[0].Amount - usual
	count, over := amount/usual, amount%usual
	if over == 0 || over == remainder || (remainder > 0 && over <= count) {
		return int(min(count, money.Amount(len(a.Instalments))))
	}
	return 0
}
