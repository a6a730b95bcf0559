package invariant

import (
	"cmp"
	"slices"

	"polis/internal/input/document"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// rule is an invariant that one claim can break.
type rule struct {
	name Name
	test func(*bench, *claim) verdict
}

// verdict is what one claim shows.
type verdict struct {
	// tested says that the claim could have broken the rule. One that is paid nothing says nothing about order.
	tested  bool
	finding *Finding
}

var rules = []rule{
	{Order, (*bench).order},
	{Split, (*bench).split},
	{Sums, (*bench).sums},
	{InsuredPeril, (*bench).insuredPeril},
	{InsuredDay, (*bench).insuredDay},
}

// order settles the claim again with each of its lists reversed.
func (b *bench) order(c *claim) verdict {
	root, reordered := c.root.Clone(), false
	for _, node := range root.Descendants() {
		// Lenders are paid, and instalments fall due, in the order written.
		if node.Kind == document.List && node.Len() > 1 && node.Key != "beneficiaries" && node.Key != "instalments" {
			node.Reverse()
			reordered = true
		}
	}
	if !reordered {
		return verdict{}
	}
	other, _ := b.settle(root)
	if other == nil {
		return verdict{}
	}
	first, second := c.result.Amount(), other.result.Amount()
	at, differ := firstToDiffer(c, other)
	if !differ {
		return verdict{tested: first > 0}
	}
	return verdict{true, b.find(at, lang.Say(
		"the same claim pays {}, but {} with its lists in reverse order; "+
			"check what this step is worked out for (`per`)",
		"один и тот же убыток даёт {}, а при обратном порядке списков — {}; проверьте, по чему считается шаг (`per`)",
		first,
		second,
	), c, other)}
}

// firstToDiffer reports two claims that are not paid alike, and the first rule that treats them differently.
func firstToDiffer(c, other *claim) (at vocabulary.RuleID, differ bool) {
	// Rounding may move a kopeck at each line of the breakdown.
	beyondRounding := func(gap money.Amount) bool { return gap.Abs() > money.Amount(len(other.result.Steps())) }
	gaps := map[vocabulary.RuleID]money.Amount{}
	for _, step := range c.result.Steps() {
		gaps[step.Rule] += step.Change
	}
	for _, step := range other.result.Steps() {
		gaps[step.Rule] -= step.Change
	}
	for _, step := range slices.Concat(c.result.Steps(), other.result.Steps()) {
		if at == "" && beyondRounding(gaps[step.Rule]) {
			at = step.Rule
		}
	}
	return at, beyondRounding(c.result.Amount() - other.result.Amount())
}

// insuredPeril tests a loss by a peril that none of the policy's covers is insured against.
func (b *bench) insuredPeril(c *claim) verdict {
	w := b.sheet(c)
	insured := w.InsuredPerils(w.Policy.Covers...)
	if len(insured) == 0 || slices.Contains(insured, w.Loss.Peril) {
		return verdict{}
	}
	return b.unpaid(c, lang.Say(
		"a loss by {}, which the policy does not insure, is paid {}; "+
			"put an insured-peril step under in_force, with no `when` that leaves this loss out",
		"за событие «{}», от которого договор не страхует, выплачено {}; "+
			"добавьте в in_force шаг insured-peril без условия `when`, которое обходит этот убыток",
		product.Name(b.Product, w.Loss.Peril), c.result.Amount()))
}

// insuredDay tests a loss outside the term.
func (b *bench) insuredDay(c *claim) verdict {
	w := b.sheet(c)
	decidedOnOtherDay := slices.ContainsFunc(w.Loss.Benefits, func(benefit casefile.Benefit) bool {
		return cmp.Or(w.Covers[benefit.On].Terms.DecidedOn, product.OnLoss) != product.OnLoss
	})
	if day := w.Loss.Date; day >= w.Policy.Start && day <= w.Policy.End || decidedOnOtherDay {
		return verdict{}
	}
	return b.unpaid(c, lang.Say(
		"a loss on {}, outside the term, is paid {}; "+
			"put a term step under in_force, with no `when` that leaves this loss out",
		"за событие {} вне срока договора выплачено {}; "+
			"добавьте в in_force шаг term без условия `when`, которое обходит этот убыток",
		w.Loss.Date, c.result.Amount()))
}

// unpaid tests that a claim gets nothing. An `unless` under in_force is an exception that the author has made on
// purpose, so a claim that is paid only thanks to one is no trial.
func (b *bench) unpaid(c *claim, message lang.Value) verdict {
	if c.result.Amount() == 0 {
		return verdict{tested: true}
	}
	strict := b
	for _, step := range b.InForce {
		step.Unless = nil
		strict = strict.withStep(step.ID, &step)
	}
	if other, _ := strict.settle(c.root); other == nil || other.result.Amount() == 0 {
		return verdict{}
	}
	return verdict{true, b.find("", message, c)}
}
