package product

import (
	"cmp"
	"slices"

	"polis/internal/input/decode"
	"polis/internal/input/document"
	"polis/internal/model/vocabulary"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
)

// Build decodes a product from its merged files. It reads them twice: first
// for the names that the product declares, then to hold its rules to those names.
// The product comes back even with mistakes, so that Check can add its own.
func Build(root *document.Node) (*Product, error) {
	var declared Product
	decode.Into(&decode.Decoder{}, root, &declared)
	declared.declareFacts()
	declared.words = declared.declaredWords()

	p := &Product{}
	decoder := decode.Decoder{Scope: &declared}
	decode.Into(&decoder, root, p)
	p.declareFacts()
	p.nameRules()
	p.firstSteps = map[Mechanism]*Step{}
	for step := range p.Steps() {
		p.firstSteps[step.Mechanism] = cmp.Or(p.firstSteps[step.Mechanism], step)
	}
	p.words = declared.words
	p.narrowWords()
	p.findFeatures()
	return p, decoder.Problems.Err()
}

func (w Word) word() Word { return w }

func wordsOf[T interface{ word() Word }](list []T) *lexicon.Words {
	words := &lexicon.Words{}
	addWords(words, list, nil)
	return words
}

// addWords adds the words that are wanted; nil wants them all.
func addWords[T interface{ word() Word }](words *lexicon.Words, list []T, wanted map[string]bool) {
	for _, entry := range list {
		if w := entry.word(); wanted == nil || wanted[w.ID] {
			words.Add(w.ID, w.Text, w.Aliases...)
		}
	}
}

// declareFacts declares each fact that only a rule's `fact` names, in that rule's words.
func (p *Product) declareFacts() {
	for _, rule := range p.FactRules() {
		if rule.Fact != "" && find(p.Facts, rule.Fact) == nil {
			p.Facts = append(p.Facts, Fact{Word: Word{At: rule.At, ID: string(rule.Fact), Text: rule.Text}})
		}
	}
	for i := range p.Facts {
		p.Facts[i].Type = cmp.Or(p.Facts[i].Type, YesNo)
		p.Facts[i].choices = wordsOf(p.Facts[i].Choices)
	}
}

// FactRules returns the rules that can turn on a fact of their own.
func (p *Product) FactRules() []*FactRule {
	var rules []*FactRule
	for i := range p.Exclusions {
		rules = append(rules, &p.Exclusions[i].FactRule)
	}
	for _, list := range [...][]FactRule{p.Warnings, p.Eligibility} {
		for i := range list {
			rules = append(rules, &list[i])
		}
	}
	return rules
}

func (p *Product) declaredWords() map[lexicon.Vocabulary]*lexicon.Words {
	elements, harmSets, facts := &lexicon.Words{}, wordsOf(p.KnownHarms), &lexicon.Words{}
	for _, cover := range p.Covers {
		addWords(elements, cover.Elements, nil)
	}
	addWords(harmSets, p.HarmGroups, nil)
	for _, fact := range p.Facts {
		facts.Add(fact.ID, lang.Text{})
	}
	return map[lexicon.Vocabulary]*lexicon.Words{
		vocabulary.Plans: wordsOf(p.Plans), vocabulary.Covers: wordsOf(p.Covers), vocabulary.Perils: wordsOf(p.KnownPerils),
		vocabulary.Options: wordsOf(p.Options), vocabulary.Facts: facts, vocabulary.Elements: elements,
		vocabulary.Harms: wordsOf(p.KnownHarms), vocabulary.HarmSets: harmSets,
		vocabulary.Expenses: wordsOf(p.KnownExpenses), vocabulary.Readings: wordsOf(p.Readings),
	}
}

// nameRules gives a rule with no id the name of its fact, mechanism or duty.
func (p *Product) nameRules() {
	for _, rule := range p.FactRules() {
		rule.ID = cmp.Or(rule.ID, vocabulary.RuleID(rule.Fact))
	}
	for step := range p.Steps() {
		step.ID = cmp.Or(step.ID, vocabulary.RuleID(step.Mechanism))
	}
	for i := range p.Deadlines {
		p.Deadlines[i].ID = cmp.Or(p.Deadlines[i].ID, vocabulary.RuleID(p.Deadlines[i].What))
	}
}

// narrowWords leaves a case only the facts, expenses and perils that some rule
// uses, so that nothing it states can be silently ignored.
func (p *Product) narrowWords() {
	p.facts = map[vocabulary.Fact]*Fact{}
	facts, expenses, perils := &lexicon.Words{}, map[string]bool{}, map[string]bool{}
	use := func(id vocabulary.Fact, clause lang.Clause) {
		if fact := find(p.Facts, id); fact != nil && p.facts[id] == nil {
			fact.Clause, p.facts[id] = clause, fact
			facts.Add(fact.ID, lang.Text{}, fact.Aliases...)
		}
	}
	for _, rule := range p.FactRules() {
		use(rule.Fact, rule.Clause)
	}
	for _, rule := range p.Rules() {
		for condition := range rule.Conditions() {
			for _, test := range condition.Facts {
				use(test.Key, rule.Clause)
			}
			for _, expense := range condition.Expense {
				expenses[string(expense)] = true
			}
		}
	}
	insurable := slices.Clone(p.Perils)
	for _, plan := range p.Plans {
		insurable = append(insurable, plan.Perils...)
	}
	for _, option := range p.Options {
		insurable = append(insurable, option.Perils...)
	}
	for _, peril := range insurable {
		perils[string(peril)] = true
	}
	p.words[vocabulary.Facts], p.words[vocabulary.Expenses], p.words[vocabulary.PerilSets] = facts, &lexicon.Words{}, &lexicon.Words{}
	addWords(p.words[vocabulary.Expenses], p.KnownExpenses, expenses)
	addWords(p.words[vocabulary.PerilSets], p.KnownPerils, perils)
	addWords(p.words[vocabulary.PerilSets], p.PerilGroups, nil)
}

var stateFeatures = map[State]decode.Feature{
	Appraised: "appraised", Inventoried: "inventory", InInventory: "inventory", Pipe: "pipe", Fitting: "fitting",
	OverInsured: "value", AlsoInsured: "other-insurance",
}

// findFeatures works out which case keys the rules give a meaning to.
func (p *Product) findFeatures() {
	p.features = map[decode.Feature]bool{
		"plans": len(p.Plans) > 0, "options": len(p.Options) > 0, "exchange": p.Exchange != nil, "paid-up": p.PaidUp != nil,
	}
	mark := func(feature decode.Feature, used bool) { p.features[feature] = p.features[feature] || used }
	for step := range p.Steps() {
		for _, feature := range specs[step.Mechanism].Reads.List() {
			mark(decode.Feature(feature), true)
		}
		for _, allowance := range step.Allows {
			mark(decode.Feature(allowance), true)
		}
	}
	for _, cover := range p.Covers {
		mark("parts", len(cover.Parts) > 0)
		mark("sums", cover.Derived == "")
		mark("life", cover.Section == vocabulary.Benefit)
	}
	for _, ending := range p.Endings {
		mark("surrender", ending.Method == RefundSurrender || ending.Method == RefundAfterLapse)
		mark("bonus", ending.Bonus.En != "")
	}
	for _, rule := range p.Rules() {
		for condition := range rule.Conditions() {
			mark("basis", condition.Basis != "")
			mark("wear-terms", condition.Wear != "")
			for _, state := range condition.Is {
				mark(stateFeatures[state], true)
			}
		}
	}
}
