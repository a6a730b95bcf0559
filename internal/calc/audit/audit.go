// Package audit compares what was paid for a claim with what was due, and looks for the slip behind a difference.
package audit

import (
	"cmp"
	"slices"
	"strings"

	"polis/internal/calc/mechanism"
	"polis/internal/model/breakdown"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
	"polis/internal/value/money"
)

// Settler works a case out. An audit calls it again for each slip that it tries.
type Settler func(*casefile.Case) ([]*breakdown.Result, error)

// slip is a case as a careless adjuster would have worked it.
type slip struct {
	breakdown.Note
	made *casefile.Case
}

// Check gives each of a case's results its verdict and causes. A difference below tolerance is none.
func Check(settle Settler, c *casefile.Case, results []*breakdown.Result, tolerance money.Amount) {
	same := func(a, b money.Amount) bool { return a == b || max(a-b, b-a) < tolerance }
	var wrong []int
	for i, r := range results {
		r.Audit = &breakdown.Audit{Verdict: breakdown.Right}
		switch difference := r.Difference(); {
		case same(difference, 0):
			continue
		case difference < 0:
			r.Audit.Verdict = breakdown.Underpaid
		default:
			r.Audit.Verdict = breakdown.Overpaid
		}
		if r.Event.Paid == 0 {
			r.Audit.Causes = []breakdown.Note{
				{Code: "unpaid", Text: lang.T("No payout is listed for the event", "Выплата по событию не указана")},
			}
		} else {
			wrong = append(wrong, i)
		}
	}
	if wrong == nil {
		return
	}
	for _, s := range slices.Concat(omissions(c, results), misreadings(c), wearOnOtherCosts(c)) {
		others, err := settle(s.made)
		for _, i := range wrong {
			// A slip that cannot be worked out explains nothing.
			if r := results[i]; err == nil && same(others[i].Event.Amount, r.Event.Paid) {
				r.Audit.Causes = append(r.Audit.Causes, s.Note)
			}
		}
	}
	for _, i := range wrong {
		if audit := results[i].Audit; audit.Causes == nil {
			audit.Causes = []breakdown.Note{
				{
					Code: "unexplained",
					Text: lang.T("No single slip explains the difference", "Расхождение не объясняется одной ошибкой"),
				},
			}
		}
	}
}

// under returns the case under a changed copy of its product.
func under(c *casefile.Case, change func(*product.Product)) *casefile.Case {
	changed, p := *c, *c.Product
	change(&p)
	changed.Product = &p
	return &changed
}

// omissions leaves out each rule that took something off, added something, or refused a line.
func omissions(c *casefile.Case, results []*breakdown.Result) (slips []slip) {
	acted := map[vocabulary.RuleID]bool{}
	for _, r := range results {
		for _, step := range r.Steps() {
			acted[step.Rule] = acted[step.Rule] || step.Change != 0
		}
		for _, line := range r.Refusals {
			for _, ground := range line.Grounds {
				acted[ground.Code] = true
			}
		}
	}
	add := func(rule *product.Rule, change func(*product.Product)) {
		text := lang.Say("Not applied: {}", "Не применено: {}", lang.Lowered{Value: &rule.Text})
		slips = append(slips, slip{breakdown.Note{Code: rule.ID, Clause: rule.Clause, Text: text}, under(c, change)})
	}
	for step := range c.Product.Steps() {
		if acted[step.ID] && !valuesDamage(step) {
			add(&step.Rule, func(p *product.Product) { *p = p.WithStep(step.ID, nil) })
		}
	}
	for i := range c.Product.Exclusions {
		if rule := &c.Product.Exclusions[i].Rule; acted[rule.ID] {
			add(rule, func(p *product.Product) { p.Exclusions = slices.Delete(slices.Clone(p.Exclusions), i, i+1) })
		}
	}
	if len(c.Losses) == 1 && len(c.Losses[0].Expenses) > 0 {
		slips = append(slips, expensesUnpaid(c)...)
	}
	return slips
}

// valuesDamage reports a step without which a line has no figure at all, so that the claim cannot be worked out.
func valuesDamage(step *product.Step) bool {
	return step.Mechanism.Enters
}

// expensesUnpaid leaves out the expenses that each step enters.
func expensesUnpaid(c *casefile.Case) (slips []slip) {
	for step := range c.Product.Steps() {
		entered := func(e casefile.Expense) bool {
			return step.EntersExpenses() &&
				slices.ContainsFunc(step.When,
					func(when product.Condition) bool { return slices.Contains(when.Expense, e.Kind) })
		}
		changed, loss := *c, c.Losses[0]
		loss.Expenses = slices.DeleteFunc(slices.Clone(loss.Expenses), entered)
		changed.Losses = []casefile.Loss{loss}
		if len(loss.Expenses) < len(c.Losses[0].Expenses) && len(loss.Items)+len(loss.Victims) > 0 {
			slips = append(slips, slip{
				breakdown.Note{
					Code:   step.ID,
					Clause: step.Clause,
					Text:   lang.T("The expenses were not paid", "Не возмещены расходы"),
				},
				&changed,
			})
		}
	}
	return slips
}

func misreadings(c *casefile.Case) (slips []slip) {
	for reading, choice := range c.OtherChoices() {
		if reading.IsCommon() {
			continue // those are about refunds and delay
		}
		text := lang.Say("Another reading. {}: {}", "Иное толкование. {}: {}", reading.Text, choice.Text)
		note := breakdown.Note{Code: vocabulary.RuleID(reading.ID), Clause: reading.Clause, Text: text}
		slips = append(slips, slip{note, c.WithReading(vocabulary.Reading(reading.ID), vocabulary.Choice(choice.ID))})
	}
	return slips
}

func wearOnOtherCosts(c *casefile.Case) (slips []slip) {
	for step := range c.Product.Steps() {
		for _, misapplied := range mechanism.MisappliedWear(step, c) {
			note := breakdown.Note{Code: step.ID, Clause: step.Clause, Text: misapplied.Text}
			slips = append(slips,
				slip{note, under(c, func(p *product.Product) { *p = p.WithStep(step.ID, &misapplied.Step) })})
		}
	}
	return slips
}

// Repeats finds the claims that appear twice: those with one product, policy number, date and peril.
type Repeats map[string]string

// Mark notes a claim, and flags it if it has been met before.
func (seen Repeats) Mark(entry *breakdown.Entry) {
	r := entry.Result
	if r == nil || r.PolicyNumber == "" {
		return
	}
	key := strings.Join(
		[]string{string(r.Product.ID), lexicon.Fold(r.PolicyNumber), r.LossDate.String(), string(r.Peril)}, "\n")
	first, repeated := seen[key]
	if !repeated {
		seen[key] = strings.Clone(cmp.Or(entry.ID, entry.Source))
		return
	}
	r.Audit.Repeats = first
	r.Warn("duplicate", lang.Clause{},
		lang.Say("The same policy, date and peril as in {}: the event may have been paid twice",
			"Те же полис, дата и риск, что в деле {}: возможно, событие оплачено дважды", lang.Raw(first)))
}
