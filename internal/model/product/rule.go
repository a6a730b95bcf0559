package product

import (
	"slices"

	"polis/internal/input/document"
	"polis/internal/model/vocabulary"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
)

// Rule is what every rule has: a clause, our paraphrase of it, and when it applies.
type Rule struct {
	document.At
	// ID names the rule in results, tests and extensions; by default it is its fact, step or duty.
	ID vocabulary.RuleID `key:"id"`
	// Clause is the citation, such as "11.9" or, for a source with a name, "plans table | таблица вариантов".
	Clause lang.Clause `key:"clause,required"`
	// Also lists further clauses that the rule carries out but a breakdown need not print.
	Also []lang.Clause `key:"also"`
	lang.Text
	When   []Condition `key:"when,single"`   // it applies only if one of these conditions holds
	Unless []Condition `key:"unless,single"` // it does not apply if one of these holds

	// AboutEvent says that its conditions read nothing of a line but its facts.
	AboutEvent bool
}

// FactRule is a rule that may turn on one yes-or-no fact.
type FactRule struct {
	Rule
	Fact vocabulary.Fact `key:"fact"` // it applies only if this is stated true; naming the fact here declares it
}

// Exclusion is a ground for not paying.
type Exclusion struct {
	FactRule
	// Uninsurable makes it a ground for declining a quote as well.
	Uninsurable bool `key:"uninsurable"`
	// NamesNoGround says that it only points to another document. A paper that refuses on it is a draft until the
	// adjuster gives their own ground.
	NamesNoGround bool `key:"names_no_ground"`
	// PerItem says that its fact describes one thing, not the event, so it is asked about each item.
	PerItem bool `key:"per_item"`
	// Things is the kinds of thing that it is about. An item named like one is asked about; it implies `per_item`.
	Things []vocabulary.Thing `key:"things"`
	// Names is further words that raise the same question.
	Names []string `key:"names"`
}

// Warning is something that the adjuster should know.
type Warning struct {
	FactRule
	// Subrogates says that someone is at fault, so the result gives the amount that passes to the insurer.
	Subrogates bool `key:"subrogates"`
}

// Deadline is a time limit.
type Deadline struct {
	Rule
	What   vocabulary.Duty `key:"what,required"` // the duty
	Within Period          `key:"within"`        // the time allowed, or a fact that gives it; absent means at once
	// From is the day that it runs from.
	From Moment `key:"from"`
	// In is the commands that give it. By default it follows from `from`: a claim's stages are for settle,
	// concluded and start for quote, received and terminated for refund.
	In       []vocabulary.Command `key:"in"`
	FromFact vocabulary.Fact      `key:"from_fact"` // or a fact that is a date
	Missed   *Consequence         `key:"missed"`    // what missing it leads to, where the rulebook says
}

func (d *Deadline) usualCommand() vocabulary.Command {
	switch d.From {
	case AtConclusion, AtStart:
		return vocabulary.Quote
	case AtRequest, AtTermination:
		return vocabulary.Refund
	}
	return vocabulary.Settle
}

// Duty is something to be done by a deadline.
type Duty struct {
	Word
	// Done is the stage of the claim that shows when it was done.
	Done     Moment          `key:"done" only:"notified,claimed,documents_complete,decided,paid"`
	DoneFact vocabulary.Fact `key:"done_fact"` // or a fact that is a date
}

// Consequence is a clause and its paraphrase.
type Consequence struct {
	Clause lang.Clause `key:"clause,required"` // the citation
	lang.Text
}

// Duty returns a known duty, or nil.
func (p *Product) Duty(id vocabulary.Duty) *Duty { return find(p.Duties, id) }

// Moment is a date in the life of a policy or a claim.
type Moment string

// The values of Moment.
const (
	AtConclusion  Moment = "concluded"
	AtStart       Moment = "start"
	AtLoss        Moment = "loss"
	AtDiscovery   Moment = "discovered"
	AtNotice      Moment = "notified"
	AtClaim       Moment = "claimed"
	AtDocuments   Moment = "documents_complete"
	AtDecision    Moment = "decided"
	AtPayment     Moment = "paid"
	AtRequest     Moment = "received"
	AtTermination Moment = "terminated"
)

var momentWords = lexicon.NewWords("concluded|conclusion day|день заключения договора",
	"start|start of the term|начало срока", "loss|loss date|день события",
	"discovered|day of discovery|день обнаружения",
	"notified|day of notice|день уведомления",
	"claimed|day of the claim|день заявления",
	"documents_complete|day of the last document|день получения всех документов",
	"decided|day of the decision|день решения", "paid|payment day|день выплаты",
	"received|day the request came|день получения заявления",
	"terminated|termination day|день прекращения")

// Words implements lexicon.Enum.
func (Moment) Words() *lexicon.Words { return momentWords }

// Span is what a limit, a figure or a premium is set for.
type Span string

// The values of Span.
const (
	PerItem    Span = "item"
	PerVictim  Span = "victim"
	PerCover   Span = "cover"
	PerSection Span = "section"
	PerEvent   Span = "event"
	PerYear    Span = "year"
	PerTerm    Span = "term"
)

var spanWords = lexicon.NewWords("item", "victim", "cover", "section", "event", "year", "term")

// Words implements lexicon.Enum.
func (Span) Words() *lexicon.Words { return spanWords }

// MayConcern reports whether the rule could apply to a loss by a peril. It saves testing each line against the rest.
func (r *Rule) MayConcern(peril vocabulary.Peril) bool {
	for i := range r.When {
		if perils := r.When[i].Peril; len(perils) == 0 || slices.Contains(perils, peril) {
			return true
		}
	}
	return len(r.When) == 0
}

// WithoutFormulas returns the rule as far as it can be tested on a line alone: with its `formula` tests taken as
// passed under `when`, and as failed under `unless`. It returns nil if the rule has none.
func (r *Rule) WithoutFormulas() *Rule {
	hasFormula := func(c Condition) bool { return c.Formula != nil }
	if !slices.ContainsFunc(slices.Concat(r.When, r.Unless), hasFormula) {
		return nil
	}
	rest := &Rule{
		Clause: r.Clause,
		When:   slices.Clone(r.When),
		Unless: slices.DeleteFunc(slices.Clone(r.Unless), hasFormula),
	}
	for i := range rest.When {
		rest.When[i].Formula = nil
		rest.When[i].gatherTests()
	}
	return rest
}
