package worksheet

import (
	"slices"

	"polis/internal/calc/billing"
	"polis/internal/calc/claim"
	"polis/internal/model/breakdown"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/formula"
	"polis/internal/value/lang"
)

// OpenAccount sets a case's payments against its instalments, as the product's revisions leave them.
// It also returns what is to be said of each revision in a result.
func OpenAccount(references References, c *casefile.Case) (*billing.Account, []breakdown.Step, error) {
	instalments := billing.WholeTerm(c.Product, &c.Policy)
	var revised []breakdown.Step
	if len(c.Product.Premium.Revisions) > 0 {
		w := New(references, c, vocabulary.Quote, c.Policy.Start)
		err := w.Insure()
		if err == nil {
			instalments = slices.Clone(instalments)
			revised, err = w.Revise(instalments)
		}
		if err != nil {
			return nil, nil, err
		}
	}
	account, err := billing.Open(c, instalments, references.Calendar)
	return account, revised, err
}

// Revise changes the instalments that the product's revisions reach, and returns a step for each change.
func (w *Worksheet) Revise(instalments []casefile.Instalment) (steps []breakdown.Step, err error) {
	lines := w.CoverLines()
	for i := range w.Product.Premium.Revisions {
		rule := &w.Product.Premium.Revisions[i]
		if !w.Reaches(&rule.Rule, lines) {
			continue
		}
		after, err := w.Evaluate(&rule.After, rule.Clause, lines, nil)
		for j := 0; j < len(instalments) && err == nil; j++ {
			if instalments[j].Due > after.Date() {
				steps, err = w.revise(rule, &instalments[j], lines, steps)
			}
		}
		if err != nil {
			return nil, err
		}
	}
	return steps, nil
}

func (w *Worksheet) revise(
	rule *product.Revision,
	instalment *casefile.Instalment,
	lines claim.Lines,
	steps []breakdown.Step,
) ([]breakdown.Step, error) {
	before := instalment.Amount
	value, err := w.Evaluate(&rule.Amount, rule.Clause, lines,
		product.Own{product.Instalment: formula.OfAmount(before)})
	if err != nil {
		return nil, err
	}
	instalment.Amount = max(0, value.Amount())
	return append(steps, breakdown.Step{
		Rule: rule.ID, Clause: rule.Clause, Subject: instalment.Due, Text: &rule.Text,
		Working: value, Gives: breakdown.Subtotal, Before: before, Change: instalment.Amount - before,
	}), nil
}

// NoteRevisions says in a claim or a refund that the instalments are not those first agreed.
func (w *Worksheet) NoteRevisions(revised []breakdown.Step) {
	for _, step := range revised {
		w.Result.Assume(step.Rule, step.Clause,
			lang.Say("{}: from {}, {} = {}", "{}: с {} — {} = {}", step.Text, step.Subject, step.Working,
				step.Before+step.Change))
	}
}
