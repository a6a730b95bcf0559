package condition

import (
	"slices"

	"polis/internal/calc/claim"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/lang"
)

// Question is a fact that the file does not state and that a rule bearing on the claim asks about.
type Question struct {
	Fact   *product.Fact
	Clause lang.Clause
	// Advisory says that the answer can only add a warning or a document.
	Advisory bool
	// PerItem says that it is asked about each item, not about the event.
	PerItem bool
	// Particular says that the rule is for this peril, cover or kind of line, and not for any loss.
	Particular bool
}

// Questions lists the facts still open for the claim's peril and covers.
func (v *View) Questions() (questions []Question) {
	own := v.ownFacts()
	asked := map[vocabulary.Fact]bool{}
	for _, rule := range v.Product.Rules() {
		if rule.Part == product.OtherPart {
			continue
		}
		for _, line := range v.Lines {
			for _, name := range v.openFacts(rule.Rule, own[rule.Rule], line) {
				if asked[name] {
					continue
				}
				asked[name] = true
				questions = append(questions, Question{
					Fact:     v.Product.Fact(name),
					Clause:   rule.Clause,
					Advisory: rule.Applied == nil,
					PerItem: slices.ContainsFunc(v.Product.Exclusions,
						func(e product.Exclusion) bool { return e.Fact == name && e.PerItem }),
					Particular: slices.ContainsFunc(rule.When, func(c product.Condition) bool {
						return len(c.Peril)+len(c.Expense)+len(c.Harm)+len(c.Cover) > 0
					}),
				})
			}
		}
	}
	return questions
}

func (v *View) ownFacts() map[*product.Rule]vocabulary.Fact {
	own := map[*product.Rule]vocabulary.Fact{}
	for _, rule := range v.Product.FactRules() {
		own[&rule.Rule] = rule.Fact
	}
	return own
}

// openFacts returns the unstated facts that could still decide a rule for a line.
func (v *View) openFacts(rule *product.Rule, own vocabulary.Fact, line *claim.Line) (open []vocabulary.Fact) {
	value, stated := v.Stated(own, line)
	if stated && value.Choice != product.Yes {
		return nil
	}
	ownOpen := own != "" && !stated
	if ownOpen {
		open = append(open, own)
	}
	reachable := len(rule.When) == 0
	for i := range rule.When {
		if facts, possible := v.couldHold(&rule.When[i], rule.Clause, line); possible {
			reachable = true
			open = append(open, facts...)
		}
	}
	for i := range rule.Unless {
		exception := &rule.Unless[i]
		facts, possible := v.couldHold(exception, rule.Clause, line)
		if possible && len(facts)+len(exception.Tests) == 0 {
			return nil
		}
		// An exception matters only once the ground itself is stated.
		if possible && !ownOpen {
			open = append(open, facts...)
		}
	}
	if !reachable {
		return nil
	}
	return open
}

// couldHold reports whether what the file states leaves a condition possible, and its unstated facts.
func (v *View) couldHold(
	c *product.Condition,
	clause lang.Clause,
	line *claim.Line,
) (open []vocabulary.Fact, possible bool) {
	if !v.fits(c, line) {
		return nil, false
	}
	for _, state := range c.Is {
		if holds, _ := v.is(state, clause, line); !holds && state != product.Paying {
			return nil, false
		}
	}
	for i := range c.Facts {
		if _, stated := v.Stated(c.Facts[i].Key, line); !stated {
			open = append(open, c.Facts[i].Key)
		} else if passes, _ := v.passes(c.Facts[i].Key, &c.Facts[i].Value, clause, line); !passes {
			return nil, false
		}
	}
	return open, true
}

// Bears reports whether some rule that uses a fact is for this peril and one of these lines.
func (v *View) Bears(fact *product.Fact, lines claim.Lines) bool {
	for _, rule := range fact.Users {
		reaches := func(line *claim.Line) bool {
			return len(rule.When) == 0 ||
				slices.ContainsFunc(rule.When, func(c product.Condition) bool { return v.fits(&c, line) })
		}
		if lines.Any(reaches) {
			return true
		}
	}
	return false
}
