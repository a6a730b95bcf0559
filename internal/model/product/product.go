// Package product is the typed rulebook: it loads and checks the YAML in products/.
package product

import (
	"slices"

	"polis/internal/input/decode"
	"polis/internal/input/document"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
	"polis/internal/value/money"
	"polis/internal/value/optional"
)

// Product is one rulebook as data. It is read-only once built.
type Product struct {
	document.At
	Format  int                  `key:"format"`
	ID      vocabulary.ProductID `key:"id,required"`
	Extends vocabulary.ProductID `key:"extends"`
	Insurer lang.Text            `key:"insurer,required"`
	Title   lang.Text            `key:"title,required"`
	Edition lang.Text            `key:"edition,required"`

	KnownPerils   []Word             `key:"known_perils"`
	KnownHarms    []Word             `key:"known_harms"`
	KnownExpenses []Word             `key:"known_expenses"`
	HarmGroups    []HarmGroup        `key:"harm_groups"`
	Perils        []vocabulary.Peril `key:"perils"` // insured unless the plan or the policy lists others
	PerilGroups   []PerilGroup       `key:"peril_groups"`
	Plans         []Plan             `key:"plans"`
	Covers        []Cover            `key:"covers,required"`
	Options       []Option           `key:"options"`
	Facts         []Fact             `key:"facts"`
	Readings      []Reading          `key:"readings"`
	Defaults      Defaults           `key:"defaults"`

	InForce    []Step      `key:"in_force"`
	Exclusions []Exclusion `key:"exclusions"`
	Damage     []Step      `key:"damage"`
	Payout     []Step      `key:"payout"`
	Warnings   []FactRule  `key:"warnings"`
	Deadlines  []Deadline  `key:"deadlines"`
	Documents  []Rule      `key:"documents"`

	Eligibility []FactRule   `key:"eligibility"`
	Premium     Premium      `key:"premium,required"`
	CoolingOff  []CoolingOff `key:"cooling_off"`
	Endings     []Ending     `key:"endings"`
	PaidUp      *PaidUp      `key:"paid_up"`
	Exchange    *Exchange    `key:"exchange"`

	// Digest identifies the exact files that the rules were read from.
	Digest string

	words      map[lexicon.Vocabulary]*lexicon.Words
	features   map[decode.Feature]bool
	facts      map[vocabulary.Fact]*Fact
	firstSteps map[Mechanism]*Step
}

// Word is a name with its wording and the other names that people type for it.
type Word struct {
	document.At
	ID string `key:"id,required"`
	lang.Text
	Aliases []string `key:"aliases"`
}

// PerilGroup is a rulebook's name for several perils insured together.
type PerilGroup struct {
	Word
	Perils []vocabulary.Peril `key:"perils,required"`
}

// HarmGroup is several kinds of harm under one sub-limit.
type HarmGroup struct {
	Word
	Harms []vocabulary.Harm `key:"harms,required"`
}

// Plan is a variant of the product, with the perils and special agreements that it includes.
type Plan struct {
	Word
	Perils  []vocabulary.Peril  `key:"perils"`
	Options []vocabulary.Option `key:"options"`
}

// Option is a special agreement. It may add perils; rules test for it by name.
type Option struct {
	Word
	Clause lang.Clause        `key:"clause,required"`
	Perils []vocabulary.Peril `key:"perils"`
}

// Cover is a kind of thing that a policy can insure.
type Cover struct {
	Word
	Section  vocabulary.Section     `key:"section,required"`
	Elements []Element              `key:"elements"`
	Parts    []vocabulary.CoverKind `key:"parts"`
	Derived  Derivation             `key:"derived"`
	// Standalone marks an expense that is paid even when no insured property is.
	Standalone bool `key:"standalone"`
}

// Element is a part of a building and its share of the sum insured.
type Element struct {
	Word
	Share money.Percent `key:"share,required"`
}

// Reading is an ambiguous clause and the ways to take it; the first is the default.
type Reading struct {
	Word
	Clause  lang.Clause `key:"clause,required"`
	Choices []Word      `key:"choices,required"`
}

// Defaults are the terms that hold when a policy is silent.
type Defaults struct {
	Basis vocabulary.Basis `key:"basis"`
	Wear  vocabulary.Wear  `key:"wear"`
}

// Premium says how the premium is worked out and may be spread.
type Premium struct {
	Rule
	Per         Span             `key:"per"`       // term, or year
	FirstDue    Moment           `key:"first_due"` // concluded, or start
	Instalments Rule             `key:"instalments,required"`
	Plans       []InstalmentPlan `key:"plans,required"` // the first is the default
	Extra       *Rule            `key:"extra"`          // for a sum raised or restored
}

// InstalmentPlan is a plan that the rulebook allows. One with no parts is paid
// in equal amounts at the interval that its name gives.
type InstalmentPlan struct {
	document.At
	ID    vocabulary.InstalmentPlan `key:"id,required"`
	Parts []InstalmentPart          `key:"parts"`
}

// InstalmentPart is a share of the premium and how long after conclusion it is due.
type InstalmentPart struct {
	Share money.Percent   `key:"share,required"`
	After calendar.Period `key:"after"`
}

// PaidUp says when a lapsed life policy goes on with smaller sums.
type PaidUp struct {
	Rule
	Above   money.Amount         `key:"above,required"`
	Table   vocabulary.CoverKind `key:"table_cover,required"`   // takes its sum from the policy's table
	Savings vocabulary.CoverKind `key:"savings_cover,required"` // takes a share of the premiums paid
	Shares  []TermShare          `key:"shares,required"`
}

// TermShare is a share that holds for terms within a range of whole years.
type TermShare struct {
	Years  Range         `key:"years,required"`
	Share  money.Percent `key:"share,required"`
	Clause lang.Clause   `key:"clause,required"`
}

// Exchange is the rulebook's way from a foreign currency to roubles.
type Exchange struct {
	Premium Rule       `key:"premium,required"`
	Payout  PayoutRate `key:"payout,required"`
}

// PayoutRate is the day whose rate a payout takes, and the cap on that rate.
type PayoutRate struct {
	Rule
	On      Moment                        `key:"rate_on,required"`
	Cap     optional.Value[money.Percent] `key:"cap"`
	CapOver Moment                        `key:"cap_over,required"`
	// TotalLossOnly says that the clause names only total losses, so its use on a repair is an assumption.
	TotalLossOnly bool `key:"total_loss_only"`
}

// named is anything that has an identifier of its own.
type named interface{ name() string }

func (w Word) name() string { return w.ID }

func find[T named, ID ~string](list []T, id ID) *T {
	for i := range list {
		if list[i].name() == string(id) {
			return &list[i]
		}
	}
	return nil
}

// Cover returns a kind of cover, or nil.
func (p *Product) Cover(kind vocabulary.CoverKind) *Cover { return find(p.Covers, kind) }

// Plan returns a plan, or nil.
func (p *Product) Plan(id vocabulary.Plan) *Plan { return find(p.Plans, id) }

// Option returns a special agreement, or nil.
func (p *Product) Option(id vocabulary.Option) *Option { return find(p.Options, id) }

// Reading returns an ambiguous clause, or nil.
func (p *Product) Reading(id vocabulary.Reading) *Reading { return find(p.Readings, id) }

// Element returns one of the cover's elements, or nil.
func (c *Cover) Element(id vocabulary.Element) *Element { return find(c.Elements, id) }

// Choose returns the choice that a name stands for.
func (r *Reading) Choose(typed string) (vocabulary.Choice, error) {
	id, err := wordsOf(r.Choices).Resolve(typed)
	return vocabulary.Choice(id), err
}

// PerilIn reports whether a peril is, or is in, one of the sets.
func (p *Product) PerilIn(peril vocabulary.Peril, sets []vocabulary.PerilSet) bool {
	return slices.ContainsFunc(sets, func(set vocabulary.PerilSet) bool {
		group := find(p.PerilGroups, set)
		return vocabulary.Peril(set) == peril || (group != nil && slices.Contains(group.Perils, peril))
	})
}

// HarmIn reports whether a harm is, or is in, one of the sets.
func (p *Product) HarmIn(harm vocabulary.Harm, sets []vocabulary.HarmSet) bool {
	return slices.ContainsFunc(sets, func(set vocabulary.HarmSet) bool {
		group := find(p.HarmGroups, set)
		return vocabulary.Harm(set) == harm || (group != nil && slices.Contains(group.Harms, harm))
	})
}

// InstalmentPlan returns a plan that the product allows, or nil.
func (p *Product) InstalmentPlan(id vocabulary.InstalmentPlan) *InstalmentPlan {
	for i := range p.Premium.Plans {
		if p.Premium.Plans[i].ID == id {
			return &p.Premium.Plans[i]
		}
	}
	return nil
}

// Step returns the first step that uses a mechanism, or nil.
func (p *Product) Step(mechanism Mechanism) *Step { return p.firstSteps[mechanism] }

// ClauseOf returns the clause of the first step that uses a mechanism, if there is one.
func (p *Product) ClauseOf(mechanism Mechanism) lang.Clause {
	if step := p.Step(mechanism); step != nil {
		return step.Clause
	}
	return lang.Clause{}
}

// Words implements decode.Scope.
func (p *Product) Words(vocabulary lexicon.Vocabulary) *lexicon.Words { return p.words[vocabulary] }

// Reads implements decode.Scope: it reports whether some rule uses a group of case keys.
func (p *Product) Reads(feature decode.Feature) bool { return p.features[feature] }

// Name returns the wording of one of the product's terms.
func Name[T interface {
	~string
	lexicon.Term
}](p *Product, id T) lang.Text {
	return p.words[id.Vocabulary()].Text(string(id))
}
