package cover

import (
	"slices"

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
}

// Questions lists the facts still open for the claim's peril and covers.
func (s *Situation) Questions() []Question {
	own := map[*product.Rule]vocabulary.Fact{}
	for _, rule := range s.Product.FactRules() {
		own[&rule.Rule] = rule.Fact
	}
	var questions []Question
	for _, rule := range s.Product.Rules() {
		if rule.Part == product.OtherPart {
			continue
		}
		for _, line := range s.Lines {
			for _, name := range s.openFacts(rule.Rule, own[rule.Rule], line) {
				fact := s.Product.Fact(name)
				if !slices.ContainsFunc(questions, func(q Question) bool { return q.Fact == fact }) {
					perItem := slices.ContainsFunc(s.Product.Exclusions, func(e product.Exclusion) bool { return e.Fact == name && e.PerItem })
					questions = append(questions, Question{fact, rule.Clause, rule.Applied == nil, perItem})
				}
			}
		}
	}
	return questions
}

// openFacts returns the unstated facts that could still decide a rule for a line.
func (s *Situation) openFacts(rule *product.Rule, own vocabulary.Fact, line *Line) []vocabulary.Fact {
	var open []vocabulary.Fact
	if value, stated := s.Stated(own, line); stated && value.Choice != product.Yes {
		return nil
	} else if own != "" && !stated {
		open = append(open, own)
	}
	bears := len(rule.When) == 0
	for i := range rule.When {
		if facts, possible := s.couldHold(&rule.When[i], rule, line); possible {
			bears, open = true, append(open, facts...)
		}
	}
	ownOpen := len(open) > 0 && open[0] == own
	for i := range rule.Unless {
		facts, possible := s.couldHold(&rule.Unless[i], rule, line)
		if certain := len(facts) == 0 && len(rule.Unless[i].Measures) == 0 && rule.Unless[i].DamageShare == nil; possible && certain {
			return nil
		} else if possible && !ownOpen { // an exception matters only once the ground itself is stated
			open = append(open, facts...)
		}
	}
	if !bears {
		return nil
	}
	return open
}

// couldHold reports whether what the file states leaves a condition possible, and its unstated facts.
func (s *Situation) couldHold(c *product.Condition, rule *product.Rule, line *Line) (open []vocabulary.Fact, possible bool) {
	if !s.fits(c, line) {
		return nil, false
	}
	for _, state := range c.Is {
		if holds, _ := s.is(state, line); !holds && state != product.Paying {
			return nil, false
		}
	}
	for i := range c.Facts {
		if _, stated := s.Stated(c.Facts[i].Key, line); !stated {
			open = append(open, c.Facts[i].Key)
		} else if passes, _ := s.passes(c.Facts[i].Key, &c.Facts[i].Value, rule, line); !passes {
			return nil, false
		}
	}
	return open, true
}
