package guide

import (
	"cmp"
	"slices"
	"strings"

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
			return slices.ContainsFunc(slices.Concat(rule.When, rule.Unless), onPlan) && s.applies(&rule.Rule, &p.Covers[i])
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
	view := worksheet.New(worksheet.References{}, c, nil, claim.NewHistory(c), s.command, 0)
	line := &claim.Line{Section: terms.Section, Cover: &claim.Insured{Cover: &casefile.Cover{Kind: vocabulary.CoverKind(terms.ID), Terms: terms}}}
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

// live returns the keys that are written out, not commented, with any value that differs from the key's example.
func (s *starter) live() map[string]string {
	live := map[string]string{
		"id": "", "product": string(s.ID), "policy": "", "policy.plan": string(s.plan), "policy.concluded": "", "policy.start": "", "policy.end": "",
		"policy.programme": "", "policy.insured": "", "policy.covers.kind": "", "policy.covers.tariff": "", "policy.surrender_values": "",
		"loss": "", "loss.date": "", "loss.peril": s.name(s.Words(vocabulary.Perils), s.perils()[0]),
		"loss.benefits.cover": s.coverName(s.main), "termination": "", "termination.date": "",
		"termination.reason": s.name(s.Words(vocabulary.Reasons), s.reasons()[0]),
	}
	add := func(paths ...string) {
		for _, path := range paths {
			live[path] = ""
		}
	}
	add("policy.premium")
	for _, key := range OwnKeys("policy.programme", s.Product) {
		add(key.Path)
	}
	if s.main.Derived == "" || s.command == vocabulary.Quote {
		add("policy.covers")
	}
	if s.forYears() {
		live["policy.end"], live["termination.date"] = "2034-01-10", "2026-07-01"
	}
	if needed := s.neededFacts(); needed != "" {
		live["loss.facts"] = needed
	}
	shares := s.StepFor("elements")
	switch {
	case s.main.Section == vocabulary.Benefit:
		add("policy.covers.sum_insured", "loss.benefits")
	case s.main.Section == vocabulary.Liability:
		add("policy.covers.limit", "loss.victims")
	case shares != nil && len(s.main.Elements) > 0 && s.applies(&shares.Rule, s.main):
		add("policy.covers.sum_insured", "loss.items", "loss.items.element", "loss.items.damage")
	default:
		add("policy.covers.sum_insured", "policy.covers.value", "loss.items", "loss.items.name", "loss.items.materials", "loss.items.labour")
		if s.takesWear() {
			add("loss.items.wear")
		}
	}
	return live
}

// examples fills the placeholders of keys.txt with this product's own names.
func (s *starter) examples() *strings.Replacer {
	first := func(words *lexicon.Words, ids []string) string {
		if len(ids) == 0 {
			return ""
		}
		return s.name(words, ids[0])
	}
	reading, fact := s.Readings[len(s.Readings)-1], ""
	plan := ""
	for _, offered := range s.Premium.Plans {
		plan = s.name(s.Words(vocabulary.InstalmentPlans), string(offered.ID))
	}
	for _, id := range s.Words(vocabulary.Facts).IDs {
		if f := s.Fact(vocabulary.Fact(id)); f.Type == product.ChoiceFact {
			fact = id + ": " + lang.T(f.Choices[0].ID, f.Choices[0].Ru).In(s.lang)
		}
	}
	pairs := []string{
		"<peril>", first(s.Words(vocabulary.Perils), s.perils()), "<cover>", s.coverName(s.main), "<element>", first(s.Words(vocabulary.Elements), s.elements()),
		"<expense>", first(s.Words(vocabulary.Expenses), s.Words(vocabulary.Expenses).IDs), "<option>", append(slices.Clone(s.Words(vocabulary.Options).IDs), "")[0],
		"<instalment_plan>", plan,
		"<last element>", first(s.Words(vocabulary.Elements), s.elements()[max(0, len(s.elements())-1):]), "<reading>", reading.ID, "<choice>", reading.Choices[1].ID, "<fact>", fact,
	}
	if s.lang == lang.Russian {
		pairs = append(pairs, "Ceiling", "Потолок", "Sofa", "Диван", "Door", "Дверь", "Floor", "Пол", "Window", "Окно", "Bank", "Банк", "Flat", "Квартира", "Owner", "Собственник", "kind: property", "kind: имущество", "female", "ж", "transfer", "перевод", "true", "да", "false", "нет")
	}
	return strings.NewReplacer(pairs...)
}

func (s *starter) takesWear() bool {
	return slices.ContainsFunc(s.Damage, func(step product.Step) bool { return step.Name == "wear" && s.applies(&step.Rule, s.main) })
}

// offers reports whether a key means anything for the cover that the example is on.
func (s *starter) offers(key Key) bool {
	switch key.Feature {
	case "elements", "appraised":
		return len(s.main.Elements) > 0
	case "damage":
		return len(s.main.Elements) > 0 || s.main.Derived != ""
	case "parts":
		return slices.ContainsFunc(s.covers, func(c *product.Cover) bool { return len(c.Parts) > 0 })
	case "limit":
		return s.main.Section == vocabulary.Liability
	case "months":
		return false
	}
	return key.Path != "policy.currency" || s.Exchange != nil
}

// forYears reports a product whose policies run for many years, as life policies do.
func (s *starter) forYears() bool { return s.Premium.Per == product.PerYear }

// neededFacts returns the figures that the product's formulas read for the example's cover, with illustrative values.
func (s *starter) neededFacts() string {
	examples := map[product.FactType]string{
		product.NumberFact: "10", product.PercentFact: "20%", product.AmountFact: "10000", product.DateFact: "2024-06-03",
	}
	var facts []string
	for i := range s.Facts {
		fact := &s.Facts[i]
		for step := range s.Steps() {
			reads := step.Name == product.FormulaMechanism && slices.Contains(fact.Users, &step.Rule) && s.applies(&step.Rule, s.main)
			if reads && fact.Key == "" && fact.Assume == "" && examples[fact.Type] != "" {
				facts = append(facts, fact.ID+": "+cmp.Or(fact.Example, examples[fact.Type]))
				break
			}
		}
	}
	if facts == nil {
		return ""
	}
	return "{" + strings.Join(facts, ", ") + "}"
}
