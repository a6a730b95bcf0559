package settle

import (
	"cmp"

	"polis/internal/calc/cover"
	"polis/internal/model/breakdown"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// wearsDown reports whether an earlier payout counts against a sum, under a rulebook that counts from the loss or from the payment.
func (c *claim) wearsDown(payout *casefile.Payout, from product.Moment) bool {
	return c.Policy.Aggregate.Or(true) && (from != product.AtPayment || (!payout.Pending && payout.Paid <= c.Day))
}

// paidOn returns the earlier payouts that count against a cover's sum.
func (c *claim) paidOn(insured *cover.Insured, from product.Moment) money.Amount {
	yearly := !insured.Sum.Set && insured.Limit.Set
	return c.Earlier.Total(func(p *casefile.Payout) bool {
		return p.On == insured.Index && p.LossDate >= insured.Since && c.wearsDown(p, from) &&
			(!yearly || p.LossDate == 0 || c.Policy.YearOf(p.LossDate) == c.Policy.YearOf(c.Day))
	})
}

func (a *action) remainingSum(insured *cover.Insured, group lines) {
	sum, used := insured.Available(a.step), a.paidOn(insured, a.step.From)
	if !sum.Set {
		return
	}
	if !insured.Sum.Set {
		a.Result.Assume("yearly-limit", a.step.Clause, lang.Say("With no sum_insured, a policy year's payouts are at most {} × {}",
			"Страховая сумма не указана: выплаты за год страхования ограничены {} × {}", lang.Int(a.step.Limits), insured.Limit.Value))
	}
	if insured.Since != 0 {
		a.Result.Assume("changed-sum", a.step.Clause, lang.T("A changed sum is available in full from its date, whatever was paid before",
			"Изменённая страховая сумма доступна полностью с даты изменения, независимо от прежних выплат"))
	}
	if unpaid := a.paidOn(insured, product.AtLoss) - used; unpaid > 0 {
		a.Result.Warn("payouts-not-yet-made", a.step.Clause, lang.Say("Earlier payouts of {} had not been made by the loss date, so they do not reduce the sum yet",
			"Выплаты по прежним случаям на {} ко дню события не произведены и страховую сумму ещё не уменьшают", unpaid))
	}
	if later := a.Earlier.Total(func(p *casefile.Payout) bool { return p.On == insured.Index && p.LossDate > a.Day }); later > 0 && used > 0 {
		a.Result.Warn("later-payouts", a.step.Clause, lang.Say("Payouts of {} are for later losses, and are counted so that all payouts stay within the sum",
			"Выплаты на {} относятся к более поздним событиям и учтены, чтобы все выплаты не превысили страховую сумму", later))
	}
	if used > 0 {
		a.test(a.ofCover(group), sum.Value-used, lang.Formula("{} − {}", sum.Value, used))
	} else {
		a.limit(a.ofCover(group), sum.Value, nil)
	}
}

// standingOn returns what this loss has so far on the covers that match, beyond what is paid on top.
func (c *claim) standingOn(matches func(*cover.Insured) bool) (sum money.Amount) {
	for _, line := range c.Lines {
		if matches(line.Cover) && !line.OnTop {
			sum += line.Amount
		}
	}
	return sum
}

// showRemaining records what each cover has left after this loss.
func (c *claim) showRemaining() {
	step := c.Product.Step(product.RemainingSum)
	for i := 0; i < len(c.Covers) && step != nil; i++ {
		insured := &c.Covers[i]
		if sum := insured.Available(step); sum.Set {
			if c.Policy.Aggregate.Or(true) {
				sum.Value -= c.paidOn(insured, product.AtLoss) + c.standingOn(func(other *cover.Insured) bool { return other == insured })
			}
			c.Result.Remaining = append(c.Result.Remaining, breakdown.CoverSum{Cover: insured.ID, Name: insured.Name(), Amount: max(0, sum.Value)})
		}
	}
}

func (c *claim) overallLeft() (left, used money.Amount) {
	used = c.Earlier.Total(func(p *casefile.Payout) bool { return c.wearsDown(p, product.AtLoss) })
	return c.Policy.SumInsured.Value - used, used
}

func (a *action) overallSum(all lines) {
	if !a.Policy.SumInsured.Set {
		return
	}
	var how lang.Value
	left, used := a.overallLeft()
	if used > 0 {
		how = lang.Formula("{} − {}", a.Policy.SumInsured.Value, used)
	}
	a.test(ofEvent(all), left, how)
}

func (a *action) withinSums(all lines) {
	if a.step.Per == product.PerEvent {
		a.fitInto(ofSome(all), func(insured *cover.Insured) bool { return insured.Terms.Section == vocabulary.Property })
		return
	}
	for _, group := range byCover(all) {
		if a.coverKnown(group) {
			a.fitInto(ofSome(group), func(insured *cover.Insured) bool { return insured == group[0].Cover })
		}
	}
}

// fitInto caps the lines at what earlier payouts and the rest of this loss leave of some covers' sums.
func (a *action) fitInto(s scope, matches func(*cover.Insured) bool) {
	remaining := cmp.Or(a.Product.Step(product.RemainingSum), &product.Step{})
	var left money.Amount
	for i := range a.Covers {
		if insured := &a.Covers[i]; matches(insured) {
			left += insured.Available(remaining).Value - a.paidOn(insured, remaining.From)
		}
	}
	if overall, _ := a.overallLeft(); a.Policy.SumInsured.Set {
		left = min(left, overall)
	}
	rest := a.standingOn(matches) - total(s.lines)
	a.limit(s, left-rest, lang.Formula("{} − {}", max(left, rest), rest))
}
