package estimate

import (
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/problem"
)

// spread shares each adjustment among the materials, labour and other costs of its items, so that
// wear falls on its part too.
func (e *Estimate) spread() error {
	const mostShares = 2_000_000
	if len(e.Items)*len(e.Adjustments) > mostShares {
		return lang.Say("the sheet has too many rows that adjust others; split it",
			"в смете слишком много строк, изменяющих другие; разделите её")
	}
	for i := range e.Items {
		e.Items[i].Costs, e.Items[i].Shares = e.Items[i].Stated, make([]money.Amount, len(e.Adjustments))
	}
	for i, adjustment := range e.Adjustments {
		spread := e.spreadOver(i, adjustment.first, adjustment.last, adjustment.kind) ||
			e.spreadOver(i, 0, len(e.Items), "")
		if !spread {
			return problem.Problem{Code: problem.BadValue, Line: adjustment.Row, Message: lang.Say(
				"{} takes off more than the items come to; check the sheet",
				"строка «{}» вычитает больше, чем стоят все позиции; проверьте смету", adjustment.Name)}
		}
	}
	return nil
}

// spreadOver reports whether some items, or one kind of their costs, can bear an adjustment.
func (e *Estimate) spreadOver(index, first, last int, only Kind) bool {
	amount := e.Adjustments[index].Amount
	var weights money.Terms
	for i := first; i < last; i++ {
		for _, kind := range plainKinds {
			weight := *e.Items[i].Costs.of(kind)
			if only != "" && kind != only {
				weight = 0
			}
			weights = append(weights, weight)
		}
	}
	if sum := weights.Sum(); sum == 0 || sum < -amount {
		return false
	}
	for at, share := range money.Split(amount.Abs(), weights) {
		item := &e.Items[first+at/len(plainKinds)]
		if amount < 0 {
			share = -share
		}
		*item.Costs.of(plainKinds[at%len(plainKinds)]) += share
		item.Shares[index] += share
	}
	return true
}
