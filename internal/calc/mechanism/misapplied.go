package mechanism

import (
	"slices"

	"polis/internal/calc/action"
	"polis/internal/calc/claim"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/lang"
)

// Misapplied is a step as someone might carry it out by mistake.
type Misapplied struct {
	Step product.Step
	// Code is empty where the step's own id names the slip.
	Code vocabulary.RuleID
	Text lang.Value
	// Fits reports a case that leaves room for it.
	Fits          func(*casefile.Case) bool
	OnlyUnderpays bool
}

// Misapply returns the ways in which a step is often got wrong.
func Misapply(step *product.Step) []Misapplied {
	switch m := step.Parameters.(type) {
	case *wear:
		return misappliedWear(step)
	case *deductible:
		return m.misapplied(step)
	}
	return nil
}

func anyItem(c *casefile.Case, test func(*casefile.Item) bool) bool {
	for _, loss := range c.Losses {
		for i := range loss.Items {
			if test(&loss.Items[i]) {
				return true
			}
		}
	}
	return false
}

// misappliedWear takes wear off other costs, and whatever the policy's terms say.
func misappliedWear(step *product.Step) (slips []Misapplied) {
	worn := func(c *casefile.Case) bool {
		return anyItem(c, func(item *casefile.Item) bool { return item.Wear.Set || item.WearAmount.Set })
	}
	delivered := func(c *casefile.Case) bool {
		return worn(c) && anyItem(c, func(item *casefile.Item) bool { return item.Delivery.Set })
	}
	add := func(fits func(*casefile.Case) bool, text lang.Text, costs ...cost) {
		wrong := step.Unconditional(&wear{AppliesTo: costs, whateverTheTerms: true})
		slips = append(slips, Misapplied{Step: wrong, Text: text, Fits: fits})
	}
	add(worn, lang.T("Wear was taken off materials", "Износ начислен на материалы"), "materials")
	add(worn, lang.T("Wear was taken off labour alone", "Износ начислен только на работы"), "labour")
	add(worn, lang.T("Wear was taken off materials and labour", "Износ начислен и на материалы, и на работы"),
		"materials", "labour")
	add(delivered, lang.T("Wear was taken off the whole repair", "Износ начислен на весь ремонт"), "materials",
		"labour", "delivery")
	return slips
}

// wrongDeductible takes the deductible in some wrong way.
type wrongDeductible struct {
	*deductible
	take taking
}

type taking func(*action.Action, *casefile.Deductible, action.Scope)

func (m wrongDeductible) Run(a *action.Action, lines claim.Lines) {
	m.eachBearer(a, lines, func(terms *casefile.Deductible, s action.Scope) { m.take(a, terms, s) })
}

func (m *deductible) misapplied(step *product.Step) (slips []Misapplied) {
	add := func(code vocabulary.RuleID, text lang.Text, fits func(*casefile.Case) bool, take taking) {
		slips = append(slips, Misapplied{step.With(wrongDeductible{m, take}), code, text, fits, true})
	}
	perItem := lang.T("The deductible was taken for each item", "Франшиза вычтена по каждой позиции")
	add("deductible-twice", lang.T("The deductible was taken twice", "Франшиза вычтена дважды"), hasDeductible,
		deductTwice)
	add("deductible-per-item", perItem, hasLinesAndDeductible, deductFromEach)
	add("deductible-per-item", perItem, hasLinesAndDeductible, deductForEach)
	add("deductible-unconditional",
		lang.T("A conditional deductible was taken as unconditional", "Условная франшиза вычтена как безусловная"),
		hasConditionalDeductible, deductUnconditionally)
	return slips
}

func anyDeductible(c *casefile.Case, test func(*casefile.Deductible) bool) bool {
	passes := func(terms *casefile.Deductible) bool { return terms != nil && test(terms) }
	return passes(c.Policy.Deductible) ||
		slices.ContainsFunc(c.Policy.Covers, func(cover casefile.Cover) bool { return passes(cover.Deductible) })
}

func hasDeductible(c *casefile.Case) bool {
	return anyDeductible(c, func(*casefile.Deductible) bool { return true })
}

func hasConditionalDeductible(c *casefile.Case) bool {
	return anyDeductible(c, func(terms *casefile.Deductible) bool { return terms.Kind == vocabulary.Conditional })
}

func hasLinesAndDeductible(c *casefile.Case) bool {
	return hasDeductible(c) && slices.ContainsFunc(c.Losses, func(loss casefile.Loss) bool { return loss.Lines() > 1 })
}

func deductTwice(a *action.Action, terms *casefile.Deductible, s action.Scope) {
	deduct(a, terms, s)
	deduct(a, terms, s)
}

// deductFromEach takes no more from an item than it comes to; deductForEach takes it all from the total.
func deductFromEach(a *action.Action, terms *casefile.Deductible, s action.Scope) {
	for _, line := range damaged(s.Lines) {
		deduct(a, terms, action.OfLine(line))
	}
}

func deductForEach(a *action.Action, terms *casefile.Deductible, s action.Scope) {
	for range damaged(s.Lines) {
		deduct(a, terms, s)
	}
}

func deductUnconditionally(a *action.Action, terms *casefile.Deductible, s action.Scope) {
	deduct(a, terms.Unconditional(), s)
}
