// Package invariant looks for an author's mistakes. It settles seeded claims that it makes up for a product, and
// tests what should hold under any rulebook.
package invariant

import (
	"math/rand/v2"
	"slices"

	"polis/internal/calc/worksheet"
	"polis/internal/input/document"
	"polis/internal/model/product"
	"polis/internal/value/problem"
)

// Name is what a finding calls an invariant.
type Name string

// The invariants.
const (
	Order        Name = "order"
	Split        Name = "split"
	Sums         Name = "sums"
	InsuredPeril Name = "insured-peril"
	InsuredDay   Name = "insured-day"
	StepActs     Name = "step-acts"
)

// Finding is a broken invariant.
type Finding struct {
	Invariant Name
	// Problem is at the step most likely to blame, or else at the product.
	problem.Problem
	// Cases is the smallest claim found that breaks it, or the two that should be paid alike.
	Cases []*document.Node
}

// Report is what a check found.
type Report struct {
	Findings []Finding
	// Claims is how many were settled, and Trials how many of those put each invariant to a real test.
	Claims int
	Trials map[Name]int
}

// claimsDrawn takes under a second on the largest built-in product.
const claimsDrawn = 1500

// Check tests a product. own is its author's cases, which show that a step can act where no made-up claim does.
func Check(references worksheet.References, p *product.Product, own []*document.Node) Report {
	b := &bench{p, references}
	report := Report{Trials: map[Name]int{}}
	steps := slices.Collect(p.Steps())
	if len(steps) == 0 {
		return report
	}
	random := rand.New(rand.NewPCG(1, 1))
	for i := range claimsDrawn {
		c := b.draw(random, steps[i%len(steps)])
		if c == nil {
			continue
		}
		report.Claims++
		for _, rule := range rules {
			if slices.ContainsFunc(report.Findings, func(found Finding) bool { return found.Invariant == rule.name }) {
				continue
			}
			verdict := rule.test(b, c)
			if verdict.tested {
				report.Trials[rule.name]++
			}
			if verdict.finding != nil {
				report.Findings = append(report.Findings, b.shrink(rule, c, *verdict.finding))
			}
		}
	}
	report.Findings = append(report.Findings, b.idleSteps(random, own)...)
	return report
}

// shrink takes keys and entries out of a claim for as long as it still breaks a rule.
func (b *bench) shrink(rule rule, c *claim, found Finding) Finding {
	for at := 0; at < len(c.root.Descendants()); at++ {
		root := c.root.Clone()
		root.Descendants()[at].Remove()
		smaller, _ := b.settle(root)
		if smaller == nil {
			continue
		}
		if still := rule.test(b, smaller).finding; still != nil {
			c, found = smaller, *still
			at = -1 // what could not go before may go now
		}
	}
	found.Invariant = rule.name
	return found
}
