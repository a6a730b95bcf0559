package cover

import (
	"cmp"
	"slices"

	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/problem"
)

// Applies reports whether a rule applies to a line. It returns an error only
// when the answer turns on something that the file does not say.
func (s *Situation) Applies(rule *product.Rule, line *Line) (bool, error) {
	if len(rule.When)+len(rule.Unless) == 0 {
		return true, nil
	}
	when, unknown := len(rule.When) == 0, error(nil)
	if !when {
		when, unknown = s.anyHolds(rule.When, rule, line)
		if !when && unknown == nil {
			return false, nil
		}
	}
	unless, unknownUnless := s.anyHolds(rule.Unless, rule, line)
	switch {
	case unless:
		return false, nil
	case unknown != nil:
		return false, unknown
	}
	return unknownUnless == nil, unknownUnless
}

// Triggered is Applies for a rule that may also need its own fact to be stated true.
func (s *Situation) Triggered(rule *product.FactRule, line *Line) (bool, error) {
	if rule.Fact != "" {
		if value, stated := s.Stated(rule.Fact, line); !stated || value.Choice != product.Yes {
			return false, nil
		}
	}
	return s.Applies(&rule.Rule, line)
}

func (s *Situation) anyHolds(conditions []product.Condition, rule *product.Rule, line *Line) (holds bool, unknown error) {
	for i := range conditions {
		if !s.fits(&conditions[i], line) {
			continue
		}
		holds, err := s.measuresUp(&conditions[i], rule, line)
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
func (s *Situation) fits(c *product.Condition, line *Line) bool {
	return (len(c.Peril) == 0 || (s.Loss != nil && slices.Contains(c.Peril, s.Loss.Peril))) && s.fitsLine(c, line) && s.fitsPolicy(c) &&
		(len(c.Claims) == 0 || slices.ContainsFunc(s.Lines, func(l *Line) bool { return slices.Contains(c.Claims, l.Cover.Kind) })) &&
		(len(c.PaidOn) == 0 || s.paidEarlierOn(c.PaidOn)) &&
		(len(c.Stated) == 0 || slices.ContainsFunc(c.Stated, func(fact vocabulary.Fact) bool { _, stated := s.Stated(fact, line); return stated }))
}

func (s *Situation) paidEarlierOn(kinds []vocabulary.CoverKind) bool {
	return s.Loss != nil && s.Earlier.Total(func(p *casefile.Payout) bool {
		return p.LossDate < s.Day && slices.Contains(kinds, s.Policy.Covers[p.On].Kind)
	}) > 0
}

func (s *Situation) fitsLine(c *product.Condition, line *Line) bool {
	return among(c.Section, line.Section) &&
		(len(c.Cover) == 0 || (line.Cover != nil && slices.Contains(c.Cover, line.Cover.Kind))) &&
		(len(c.Part) == 0 || (line.Item != nil && slices.Contains(c.Part, line.Item.Part))) &&
		(len(c.Harm) == 0 || (line.Harm != nil && slices.Contains(c.Harm, line.Harm.Kind))) &&
		(len(c.Expense) == 0 || (line.Expense != nil && slices.Contains(c.Expense, line.Expense.Kind)))
}

func (s *Situation) fitsPolicy(c *product.Condition) bool {
	policy := s.Policy
	for _, reading := range c.Reading {
		if s.Reading(reading.Key) != reading.Value {
			return false
		}
	}
	return among(c.Plan, policy.Plan) && among(c.Instalments, policy.InstalmentPlan) &&
		(c.Basis == "" || c.Basis == s.Basis()) &&
		(c.Wear == "" || c.Wear == cmp.Or(policy.Wear, s.Product.Defaults.Wear)) &&
		(c.Holder == "" || c.Holder == cmp.Or(policy.HolderType, vocabulary.Person)) &&
		(len(c.Reason) == 0 || (s.Case.Termination != nil && slices.Contains(c.Reason, s.Case.Termination.Reason))) &&
		(len(c.Option) == 0 || slices.ContainsFunc(c.Option, s.Agreed)) &&
		(len(c.Holds) == 0 || slices.ContainsFunc(policy.Covers, func(cover casefile.Cover) bool {
			return !cover.Implied && slices.Contains(c.Holds, cover.Kind)
		}))
}

// Agreed reports whether the policy or its plan includes a special agreement.
func (s *Situation) Agreed(option vocabulary.Option) bool {
	plan := s.Product.Plan(s.Policy.Plan)
	return slices.Contains(s.Policy.Options, option) || (plan != nil && slices.Contains(plan.Options, option))
}

// measuresUp makes the tests that the case may leave open. One that fails settles it, whatever is open.
func (s *Situation) measuresUp(c *product.Condition, rule *product.Rule, line *Line) (bool, error) {
	var unknown error
	fails := func(holds bool, err error) bool {
		if unknown == nil {
			unknown = err
		}
		return !holds && err == nil
	}
	for _, state := range c.Is {
		if fails(s.is(state, line)) {
			return false, nil
		}
	}
	for i := range c.Measures {
		if fails(s.within(c.Measures[i].Key, &c.Measures[i].Value, rule, line)) {
			return false, nil
		}
	}
	if c.DamageShare != nil && !s.damageShareWithin(c.DamageShare) {
		return false, nil
	}
	for i := range c.Facts {
		if fails(s.passes(c.Facts[i].Key, &c.Facts[i].Value, rule, line)) {
			return false, nil
		}
	}
	return unknown == nil, unknown
}

// Stated returns a fact from the nearest place that gives it: the line, its victim, the loss, its cover, the policy.
func (s *Situation) Stated(fact vocabulary.Fact, line *Line) (product.FactValue, bool) {
	if !s.statesFacts(line) {
		return product.FactValue{}, false
	}
	stated, found := line.Facts.Get(fact)
	if !found && line.Victim != nil {
		stated, found = line.Victim.Facts.Get(fact)
	}
	if !found && s.Loss != nil {
		stated, found = s.Loss.Facts.Get(fact)
	}
	if !found && line.Cover != nil {
		stated, found = line.Cover.Facts.Get(fact)
	}
	if !found {
		stated, found = s.Policy.Facts.Get(fact)
	}
	return stated.FactValue, found
}

// statesFacts reports whether any fact bears on a line. Most claims state
// none, and then the many rules that hang on one need no test.
func (s *Situation) statesFacts(line *Line) bool {
	return len(line.Facts)+len(s.Policy.Facts) > 0 || (line.Cover != nil && len(line.Cover.Facts) > 0) ||
		(line.Victim != nil && len(line.Victim.Facts) > 0) || (s.Loss != nil && len(s.Loss.Facts) > 0)
}

func (s *Situation) passes(name vocabulary.Fact, test *product.FactTest, rule *product.Rule, line *Line) (bool, error) {
	fact := s.Product.Fact(name)
	value, stated := s.Stated(name, line)
	switch {
	case stated:
	case fact.Assume != "":
		value.Choice = fact.Assume
		if !s.Result.Assumes(vocabulary.RuleID(name)) {
			s.Result.Assume(vocabulary.RuleID(name), rule.Clause, lang.Say("{}: not stated, taken as {}", "{}: не указано, принято «{}»", &fact.Text, fact.Wording(fact.Assume)))
		}
	case fact.Required && s.Loss != nil:
		return false, s.Loss.Problem("facts."+string(name), problem.Missing, lang.Say("add {} under facts, since it decides the result{}: {} ({})",
			"укажите {} в разделе facts, от этого зависит результат{}: {} ({})", lang.Raw(name), rule.Clause.Bracketed(), fact.Text, fact.Values()))
	default:
		return false, nil
	}
	switch {
	case test.Range == nil:
		return slices.Contains(test.OneOf, value.Choice), nil
	case fact.Type == product.DateFact:
		return test.Range.Admits(money.Whole(int(value.Date - s.Day)).Compare), nil
	}
	return test.Range.Admits(value.Number.Compare), nil
}

// Measured shows the stated figures that a rule tests, for a reason that turns on them.
func (s *Situation) Measured(rule *product.Rule, line *Line) lang.Value {
	for _, condition := range rule.When {
		for _, test := range condition.Facts {
			value, stated := s.Stated(test.Key, line)
			switch fact := s.Product.Fact(test.Key); {
			case !stated:
			case fact.Type == product.NumberFact || fact.Type == product.PercentFact:
				return lang.Say("stated: {}", "указано: {}", fact.Show(value))
			case fact.Type == product.DateFact:
				return fact.Show(value)
			}
		}
	}
	return nil
}

// Advise adds the product's warnings that apply to any of the lines. A warning
// never stops a calculation: one that turns on something unknown is left out.
func (s *Situation) Advise(lines []*Line) {
	facts := slices.ContainsFunc(lines, s.statesFacts)
	for i := range s.Product.Warnings {
		rule := &s.Product.Warnings[i]
		if rule.Fact != "" && !facts {
			continue
		}
		for _, line := range lines {
			if applies, _ := s.Triggered(rule, line); applies {
				s.Result.Warn(rule.ID, rule.Clause, &rule.Text)
				break
			}
		}
	}
}
