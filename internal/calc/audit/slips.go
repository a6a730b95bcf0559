package audit

import (
	"cmp"
	"slices"

	"polis/internal/calc/mechanism"
	"polis/internal/model/breakdown"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/feature"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// slip is a case as a careless adjuster would have worked it.
type slip struct {
	breakdown.Note
	made *casefile.Case
}

// slips returns every one that may explain a case's results. Of those with one code, the most telling comes first.
func (a *Auditor) slips(c *casefile.Case, results []*breakdown.Result) (slips []slip) {
	has := func(verdict breakdown.Verdict) bool {
		return slices.ContainsFunc(results, func(r *breakdown.Result) bool { return r.Audit.Verdict == verdict })
	}
	if has(breakdown.Overpaid) {
		slips = earlierPayoutsIgnored(c)
	}
	acted := actedRules(results)
	for _, wrong := range a.wrongRulesOf(c.Product) {
		if wrong.onlyUnderpays && !has(breakdown.Underpaid) {
			continue
		}
		if wrong.fits == nil && slices.Contains(acted, wrong.Code) || wrong.fits != nil && wrong.fits(c) {
			changed := *c
			changed.Product = wrong.product
			slips = append(slips, slip{wrong.Note, &changed})
		}
	}
	if len(c.Losses) == 1 && len(c.Losses[0].Expenses) > 0 {
		slips = append(slips, expensesUnpaid(c)...)
	}
	slips = append(slips, misreadings(c, results)...)
	if has(breakdown.Underpaid) {
		slips = append(slips, linesLeftOut(c)...)
	}
	return slips
}

// actedRules returns each rule that took something off, added something, or refused a line.
func actedRules(results []*breakdown.Result) (acted []vocabulary.RuleID) {
	for _, r := range results {
		for _, step := range r.Steps() {
			if step.Change != 0 {
				acted = append(acted, step.Rule)
			}
		}
		for _, line := range r.Refusals {
			for _, ground := range line.Grounds {
				acted = append(acted, ground.Code)
			}
		}
	}
	return acted
}

// wrongRules is a product with one rule left out or misapplied.
type wrongRules struct {
	breakdown.Note
	product *product.Product
	// fits reports a case that leaves room for it. It is nil for a rule left out, which matters only if the rule acted.
	fits          func(*casefile.Case) bool
	onlyUnderpays bool
}

func (a *Auditor) wrongRulesOf(p *product.Product) []wrongRules {
	a.mutex.Lock()
	defer a.mutex.Unlock()
	if a.products == nil {
		a.products = map[*product.Product][]wrongRules{}
	}
	if a.products[p] == nil {
		a.products[p] = slices.Concat(omissions(p), misappliedSteps(p))
	}
	return a.products[p]
}

func omissions(p *product.Product) (all []wrongRules) {
	add := func(rule *product.Rule, changed product.Product) {
		text := lang.Say("Not applied: {}", "Не применено: {}", lang.Lowered{Value: &rule.Text})
		all = append(
			all,
			wrongRules{Note: breakdown.Note{Code: rule.ID, Clause: rule.Clause, Text: text}, product: &changed},
		)
	}
	for step := range p.Steps() {
		// Without a step that enters a line, the line has no figure at all.
		if !step.Mechanism.Enters {
			add(&step.Rule, p.WithStep(step.ID, nil))
		}
	}
	for i := range p.Exclusions {
		changed := *p
		changed.Exclusions = without(p.Exclusions, i)
		add(&p.Exclusions[i].Rule, changed)
	}
	return all
}

func misappliedSteps(p *product.Product) (all []wrongRules) {
	for step := range p.Steps() {
		for _, wrong := range mechanism.Misapply(step) {
			note := breakdown.Note{Code: cmp.Or(wrong.Code, step.ID), Clause: step.Clause, Text: wrong.Text}
			all = append(all, wrongRules{note, new(p.WithStep(step.ID, &wrong.Step)), wrong.Fits, wrong.OnlyUnderpays})
		}
	}
	return all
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

func misreadings(c *casefile.Case, results []*breakdown.Result) (slips []slip) {
	for reading, choice := range c.OtherChoices() {
		name := vocabulary.Reading(reading.ID)
		turnsOnIt := func(r *breakdown.Result) bool { return r.Readings&c.Product.SetOf(name) != 0 }
		// The common readings are about refunds and delay.
		if reading.IsCommon() || !slices.ContainsFunc(results, turnsOnIt) {
			continue
		}
		text := lang.Say("Another reading. {}: {}", "Иное толкование. {}: {}", reading.Text, choice.Text)
		note := breakdown.Note{Code: vocabulary.RuleID(reading.ID), Clause: reading.Clause, Text: text}
		slips = append(slips, slip{note, c.WithReading(name, vocabulary.Choice(choice.ID))})
	}
	return slips
}

// earlierPayoutsIgnored works a claim out as if it were the policy's first.
func earlierPayoutsIgnored(c *casefile.Case) []slip {
	changed, step := *c, c.Product.StepFor(feature.Erosion)
	changed.Policy.Payouts = slices.DeleteFunc(slices.Clone(c.Policy.Payouts),
		func(p casefile.Payout) bool { return p.LossDate != c.Losses[0].Date })
	if len(c.Losses) > 1 || len(changed.Policy.Payouts) == len(c.Policy.Payouts) {
		return nil
	}
	note := breakdown.Note{
		Code: "earlier-payouts", Text: lang.T("Earlier payouts were not counted", "Не учтены прежние выплаты"),
	}
	if step != nil {
		note.Code, note.Clause = step.ID, step.Clause
	}
	return []slip{{note, &changed}}
}

// linesLeftOut drops each item, and each victim's harm, in turn.
func linesLeftOut(c *casefile.Case) (slips []slip) {
	// Among very many lines, one or another would fit almost any difference.
	const mostLines = 100
	add := func(at int, loss casefile.Loss) {
		changed := *c
		changed.Losses = slices.Clone(c.Losses)
		changed.Losses[at] = loss
		slips = append(slips, slip{
			breakdown.Note{Code: "item-left-out", Text: lang.T("An item was left out", "Пропущена одна из позиций")},
			&changed,
		})
	}
	for at, loss := range c.Losses {
		lines := loss.Lines()
		if lines < 2 || len(slips)+lines > mostLines {
			continue
		}
		for i := range loss.Items {
			less := loss
			less.Items = without(loss.Items, i)
			add(at, less)
		}
		for i, victim := range loss.Victims {
			for j := range victim.Harms {
				less := loss
				less.Victims = slices.Clone(loss.Victims)
				less.Victims[i].Harms = without(victim.Harms, j)
				add(at, less)
			}
		}
	}
	return slips
}

func without[T any](list []T, i int) []T { return slices.Delete(slices.Clone(list), i, i+1) }

// slipsOfPayment returns the causes that need no calculation: the right amount was paid twice, or mistyped.
func slipsOfPayment(due, paid money.Amount) (causes []breakdown.Note) {
	if paid == 2*due {
		causes = append(causes,
			breakdown.Note{Code: "paid-twice", Text: lang.T("The amount was paid twice", "Сумма выплачена дважды")})
	}
	if hasDigitsSwapped(due.String(), paid.String()) {
		causes = append(causes,
			breakdown.Note{Code: "digits-swapped", Text: lang.T("Two digits were swapped", "Переставлены две цифры")})
	}
	return causes
}

func hasDigitsSwapped(due, paid string) bool {
	var differing []int
	for i := 0; i < len(due) && len(due) == len(paid); i++ {
		if due[i] != paid[i] {
			differing = append(differing, i)
		}
	}
	return len(differing) == 2 && due[differing[0]] == paid[differing[1]] && due[differing[1]] == paid[differing[0]]
}
