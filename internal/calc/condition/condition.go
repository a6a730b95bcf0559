package condition

import (
	"cmp"
	"slices"

	"polis/internal/calc/account"
	"polis/internal/calc/claim"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/lang"
)

// Applies reports whether a rule applies to a line. It returns an error only
// when the answer turns on something that the file does not say.
func (v *View) Applies(rule *product.Rule, line *claim.Line) (bool, error) {
	if len(rule.When)+len(rule.Unless) == 0 {
		return true, nil
	}
	var unknown error
	if len(rule.When) > 0 {
		var when bool
		when, unknown = v.AnyHolds(rule.When, rule.Clause, line)
		if !when && unknown == nil {
			return false, nil
		}
	}
	unless, unknownUnless := v.AnyHolds(rule.Unless, rule.Clause, line)
	switch {
	case unless:
		return false, nil
	case unknown != nil:
		return false, unknown
	}
	return unknownUnless == nil, unknownUnless
}

// Selects is Applies for a step. If the answer turns on something unstated, the line asks for it.
func (v *View) Selects(rule *product.Rule, line *claim.Line) bool {
	applies, err := v.Applies(rule, line)
	if err != nil {
		line.Ask(err)
	}
	return applies
}

// AppliesToPolicy is Applies for a rule that is about no one line. What is unknown counts as no.
func (v *View) AppliesToPolicy(rule *product.Rule) bool {
	applies, _ := v.Applies(rule, &noLine)
	return applies
}

// noLine is only ever read.
var noLine claim.Line

// MayApply reports whether a rule is worth testing on each of a claim's lines. Most rules hang on a fact that is not
// stated, or on another peril, or fail for every line alike. facts says whether any line states one.
func (v *View) MayApply(rule *product.FactRule, facts bool) bool {
	if rule.Fact != "" && !facts || v.Loss != nil && !rule.MayConcern(v.Loss.Peril) {
		return false
	}
	if facts || !rule.AboutEvent {
		return true
	}
	applies, unknown := v.Applies(&rule.Rule, &noLine)
	return applies || unknown != nil
}

// Triggered is Applies for a rule that may also need its own fact to be stated true.
func (v *View) Triggered(rule *product.FactRule, line *claim.Line) (bool, error) {
	if rule.Fact != "" {
		if value, stated := v.Stated(rule.Fact, line); !stated || value.Choice != product.Yes {
			return false, nil
		}
	}
	return v.Applies(&rule.Rule, line)
}

// AnyHolds reports whether one of the conditions holds for a line.
func (v *View) AnyHolds(conditions []product.Condition, clause lang.Clause, line *claim.Line) (bool, error) {
	var unknown error
	for i := range conditions {
		if !v.fits(&conditions[i], line) {
			continue
		}
		holds, err := v.passesOpenTests(&conditions[i], clause, line)
		if holds {
			return true, nil
		}
		if unknown == nil {
			unknown = err
		}
	}
	return false, unknown
}

func among[T comparable](allowed []T, value T) bool {
	return len(allowed) == 0 || slices.Contains(allowed, value)
}

// fits makes the tests that the case always answers: the names in it.
func (v *View) fits(c *product.Condition, line *claim.Line) bool {
	return (len(c.Peril) == 0 || (v.Loss != nil && slices.Contains(c.Peril, v.Loss.Peril))) &&
		fitsLine(c, line) && v.fitsPolicy(c) && v.fitsCovers(c) &&
		(len(c.Stated) == 0 || v.statesOneOf(c.Stated, line)) &&
		(len(c.Gives) == 0 || v.gives(nil, c.Gives, line))
}

func fitsLine(c *product.Condition, line *claim.Line) bool {
	return among(c.Section, line.Section) &&
		(len(c.Cover) == 0 || (line.Cover != nil && slices.Contains(c.Cover, line.Cover.Kind))) &&
		(len(c.Part) == 0 || (line.IsItem() && slices.Contains(c.Part, line.Item.Part))) &&
		(len(c.Harm) == 0 || (line.IsHarm() && slices.Contains(c.Harm, line.Harm.Kind))) &&
		(len(c.Expense) == 0 || (line.IsExpense() && slices.Contains(c.Expense, line.Expense.Kind)))
}

func (v *View) fitsPolicy(c *product.Condition) bool {
	policy := v.Policy
	for _, reading := range c.Reading {
		if v.Reading(reading.Key) != reading.Value {
			return false
		}
	}
	return among(c.Plan, policy.Plan) && among(c.Instalments, policy.InstalmentPlan) && among(c.Reason, v.Reason) &&
		policy.Concluded >= c.ConcludedFrom &&
		(c.Basis == "" || c.Basis == v.Basis()) &&
		(c.Wear == "" || c.Wear == v.WearTerms()) &&
		(c.Holder == "" || c.Holder == cmp.Or(policy.HolderType, vocabulary.Person)) &&
		(len(c.Option) == 0 || slices.ContainsFunc(c.Option, v.Agreed)) &&
		(len(c.Insures) == 0 || slices.ContainsFunc(c.Insures, v.Insures))
}

func (v *View) fitsCovers(c *product.Condition) bool {
	return (len(c.Holds) == 0 || v.holds(c.Holds)) && (len(c.Claims) == 0 || v.claims(c.Claims)) &&
		(len(c.PaidOn) == 0 || v.paidEarlierOn(c.PaidOn))
}

func (v *View) holds(kinds []vocabulary.CoverKind) bool {
	return slices.ContainsFunc(v.Policy.Covers,
		func(cover casefile.Cover) bool { return !cover.Implied && slices.Contains(kinds, cover.Kind) })
}

func (v *View) claims(kinds []vocabulary.CoverKind) bool {
	return slices.ContainsFunc(v.Covers,
		func(cover claim.Insured) bool { return cover.Claimed && slices.Contains(kinds, cover.Kind) })
}

func (v *View) paidEarlierOn(kinds []vocabulary.CoverKind) bool {
	isOn := func(on casefile.CoverIndex) bool { return slices.Contains(kinds, v.Policy.Covers[on].Kind) }
	// A lump sum of an earlier date is among this event's own payouts.
	lumpSum := func(p casefile.Payout) bool { return p.LossDate < v.Day && isOn(p.On) }
	return v.Loss != nil && (slices.ContainsFunc(v.SameEvent, lumpSum) ||
		v.Earlier.Total(func(t *account.Tally) bool { return t.Event == account.Before && isOn(t.On) }) > 0)
}

// passesOpenTests makes the tests that the case may leave open. One that fails settles it, whatever is open.
func (v *View) passesOpenTests(c *product.Condition, clause lang.Clause, line *claim.Line) (bool, error) {
	var unknown error
	fails := func(holds bool, err error) bool {
		if unknown == nil {
			unknown = err
		}
		return !holds && err == nil
	}
	for i := range c.CaseTests {
		if fails(v.passesCase(&c.CaseTests[i], clause, line)) {
			return false, nil
		}
	}
	for _, state := range c.Is {
		if fails(v.is(state, clause, line)) {
			return false, nil
		}
	}
	for _, test := range c.Tests {
		if fails(v.passesFormula(test, test == c.Formula, clause, line)) {
			return false, nil
		}
	}
	for i := range c.Facts {
		if fails(v.passes(c.Facts[i].Key, &c.Facts[i].Value, clause, line)) {
			return false, nil
		}
	}
	return unknown == nil, unknown
}

// passesFormula makes a test on a line or, if it is a written formula and there is a scope, once on all of that.
func (v *View) passesFormula(
	test *product.FormulaTest,
	written bool,
	clause lang.Clause,
	line *claim.Line,
) (bool, error) {
	if v.scope == nil || !written {
		return v.inRange(test, clause, claim.Lines{line})
	}
	found, tested := v.scope.answers[test]
	if !tested {
		found.holds, found.unknown = v.inRange(test, clause, v.scope.lines)
		v.scope.answers[test] = found
	}
	return found.holds, found.unknown
}

func (v *View) inRange(test *product.FormulaTest, clause lang.Clause, lines claim.Lines) (bool, error) {
	if test.Covers != nil {
		narrowed := *v
		narrowed.Covers = slices.DeleteFunc(slices.Clone(v.Covers),
			func(cover claim.Insured) bool { return !slices.Contains(test.Covers, cover.Kind) })
		v = &narrowed
	}
	if test.FailsIfAbsent && !v.gives(&test.Value, test.Value.Names(), lines[0]) {
		return false, nil
	}
	value, err := v.Evaluate(&test.Value, clause, lines, nil)
	if err != nil {
		return false, err
	}
	if !test.InMoney {
		return test.Admits(func(bound product.Bound) int { return value.Compare(bound.Fraction()) }), nil
	}
	rate, err := v.RoubleRate()
	return err == nil && test.Holds(value.Amount().Number().Times(rate)), err
}
