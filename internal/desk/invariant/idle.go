package invariant

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

	"polis/internal/batch"
	"polis/internal/input/document"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/lang"
)

// searchDraws is how many claims are drawn, in all, in search of ones that the steps act on.
const searchDraws = 3000

// idleSteps finds the product's own steps that make no difference to any claim.
func (b *bench) idleSteps(random *rand.Rand, own []*document.Node) (findings []Finding) {
	var idle []*product.Step
	for step := range b.Steps() {
		if b.Writes(&step.Rule) {
			idle = append(idle, step)
		}
	}
	for drawn := 0; drawn < searchDraws && len(idle) > 0; {
		drawn += len(idle)
		idle = slices.DeleteFunc(idle, func(step *product.Step) bool {
			c := b.draw(random, step)
			return c != nil && b.actsOn(step, c.root)
		})
	}
	for _, step := range idle {
		if slices.ContainsFunc(own, func(root *document.Node) bool { return b.actsOn(step, root) }) {
			continue
		}
		found := b.find(step.ID, lang.T(
			"no claim was found that this step changes; check its conditions, its formula and what the steps above "+
				"leave, or add a case in which it acts to the product's folder",
			"не нашлось убытка, на который этот шаг влияет; проверьте его условия, формулу и итог шагов выше, "+
				"либо добавьте в папку продукта дело, в котором он срабатывает",
		))
		found.Invariant = StepActs
		findings = append(findings, *found)
	}
	return findings
}

// actsOn reports whether a case comes out differently without a step.
func (b *bench) actsOn(step *product.Step, root *document.Node) bool {
	return b.outcome(step, root) != b.withStep(step.ID, nil).outcome(step, root)
}

// outcome sums up all that a step could change in a case.
func (b *bench) outcome(of *product.Step, root *document.Node) string {
	var text strings.Builder
	for _, entry := range b.engine().Work(root, vocabulary.Settle) {
		result := entry.Result
		if result == nil {
			return ""
		}
		fmt.Fprintln(&text, result.Decision, len(result.Reasons), len(result.Payees), result.PublicShare != nil)
		for _, step := range result.Steps() {
			if step.Shown() {
				fmt.Fprintln(&text, step.Rule, step.Change)
			}
		}
		for _, payee := range result.Payees {
			fmt.Fprintln(&text, lang.Style{}.String(payee.Name))
		}
		// A test of cover may do no more than warn.
		if of.Mechanism.Phase == product.InForcePhase {
			fmt.Fprintln(&text, len(result.Warnings))
		}
	}
	return text.String()
}

// CasesIn returns the cases under a product's folder. What is wrong with them is for `polis test` to say.
func CasesIn(folder string) (cases []*document.Node) {
	for item := range (&batch.Input{Paths: []string{folder}}).Items() {
		roots, _, _, _ := item.Cases()
		cases = append(
			cases,
			slices.DeleteFunc(roots, func(root *document.Node) bool { return root.Get("policy") == nil })...)
	}
	return cases
}
