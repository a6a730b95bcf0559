package guide

import (
	"slices"

	"polis/internal/calc/claim"
	"polis/internal/calc/worksheet"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
)

// starter chooses what a new case holds, so that it can be worked out as it stands.
type starter struct {
	*product.Product
	plan    vocabulary.Plan
	command vocabulary.Command
	lang    lang.Lang
	// covers are those that the plan offers; main is the one that the example claims on.
	covers []*product.Cover
	main   *product.Cover
}

func newStarter(p *product.Product, plan vocabulary.Plan, command vocabulary.Command, l lang.Lang) *starter {
	s := &starter{Product: p, plan: plan, command: command, lang: l}
	for i := range p.Covers {
		byPlan := func(rule product.FactRule) bool {
			onPlan := func(c product.Condition) bool { return len(c.Plan) > 0 }
			return slices.ContainsFunc(slices.Concat(rule.When, rule.Unless), onPlan) &&
				s.applies(&rule.Rule, &p.Covers[i])
		}
		if !slices.ContainsFunc(p.Eligibility, byPlan) {
			s.covers = append(s.covers, &p.Covers[i])
		}
	}
	if len(s.covers) == 0 {
		s.covers = []*product.Cover{&p.Covers[0]}
	}
	// Most home claims are for the finish.
	s.main = s.covers[max(0, slices.IndexFunc(s.covers, func(c *product.Cover) bool { return c.ID == "finish" }))]
	return s
}

// applies tests a rule that turns on nothing but the plan and the kind of cover.
func (s *starter) applies(rule *product.Rule, terms *product.Cover) bool {
	c := &casefile.Case{Product: s.Product, Policy: casefile.Policy{Plan: s.plan}}
	view := worksheet.New(worksheet.References{}, c, s.command, 0)
	line := &claim.Line{
		Section: terms.Section,
		Cover:   &claim.Insured{Cover: &casefile.Cover{Kind: vocabulary.CoverKind(terms.ID), Terms: terms}},
	}
	applies, _ := view.Applies(rule, line)
	return applies
}

// name returns an identifier as the user would type it: in Russian, by its Russian name.
func (s *starter) name(words *lexicon.Words, id string) string {
	if words == s.Words(vocabulary.Plans) {
		return id
	}
	return words.Spelling(id).In(s.lang)
}

func (s *starter) coverName(terms *product.Cover) string {
	return s.name(s.Words(vocabulary.Covers), terms.ID)
}

// perils returns the causes that the example can name, the likeliest first.
func (s *starter) perils() (ids []string) {
	switch {
	case s.main.Section == vocabulary.Benefit && (len(s.Perils) == 0 || s.forYears()):
		return []string{"accident", "illness", "survival"}
	case s.main.Section == vocabulary.Liability:
		return []string{"liability"}
	}
	perils := s.Perils
	if plan := s.Plan(s.plan); plan != nil && plan.Perils != nil {
		perils = plan.Perils
	}
	for _, peril := range perils {
		ids = append(ids, string(peril))
		if peril == "water" {
			ids[0], ids[len(ids)-1] = ids[len(ids)-1], ids[0]
		}
	}
	return append(ids, "other")[:max(1, len(ids))]
}

// reasons returns the reasons that the example can name, its own first.
func (s *starter) reasons() []string {
	named, first := s.Reasons(), vocabulary.Withdrawal
	if s.main.Section != vocabulary.Benefit && slices.Contains(named, vocabulary.RiskCeased) {
		first = vocabulary.RiskCeased
	}
	ids := []string{string(first)}
	for _, reason := range named {
		if reason != first {
			ids = append(ids, string(reason))
		}
	}
	return ids
}

func (s *starter) elements() (ids []string) {
	for _, element := range s.main.Elements {
		ids = append(ids, element.ID)
	}
	return ids
}

// choices returns the names that a key takes, for the comment above it.
func (s *starter) choices(path string) (*lexicon.Words, []string) {
	switch path {
	case "policy.plan":
		return s.Words(vocabulary.Plans), s.Words(vocabulary.Plans).IDs
	case "policy.covers.kind":
		var ids []string
		for _, terms := range s.covers {
			ids = append(ids, terms.ID)
		}
		return s.Words(vocabulary.Covers), ids
	case "policy.instalment_plan":
		var ids []string
		for _, plan := range s.Premium.Plans {
			ids = append(ids, string(plan.ID))
		}
		return s.Words(vocabulary.InstalmentPlans), ids
	case "loss.peril":
		return s.Words(vocabulary.Perils), s.perils()
	case "loss.items.element":
		return s.Words(vocabulary.Elements), s.elements()
	case "loss.expenses":
		return s.Words(vocabulary.Expenses), s.Words(vocabulary.Expenses).IDs
	case "loss.victims":
		return s.Words(vocabulary.Harms), s.Words(vocabulary.Harms).IDs
	case "termination.reason":
		return s.Words(vocabulary.Reasons), s.reasons()
	}
	return nil, nil
}
