package engine_test

import (
	"fmt"
	"path/filepath"
	"slices"
	"testing"

	"polis/internal/calc/action"
	"polis/internal/calc/claim"
	"polis/internal/desk/invariant"
	"polis/internal/model/vocabulary"
	"polis/internal/value/money"
)

// The invariants that `polis products check` tests an author's product with, on the built-in ones.

func TestTheBuiltInProductsKeepEveryInvariant(t *testing.T) {
	const floor = 60
	// These cannot be tested: the rulebook lists no perils, or its benefits cannot be halved and stop at their sums.
	untested := map[vocabulary.ProductID][]invariant.Name{
		"gardia-life":    {invariant.Split, invariant.Sums, invariant.InsuredPeril},
		"reso-liability": {invariant.InsuredPeril},
	}
	for _, id := range builtIn.IDs() {
		t.Run(string(id), func(t *testing.T) {
			t.Parallel()
			p, err := builtIn.Get(id)
			if err != nil {
				t.Fatal(err)
			}
			report := invariant.Check(references, p, invariant.CasesIn(filepath.Join("../../products", string(id))))
			for _, found := range report.Findings {
				t.Error(found.Problem)
				for _, root := range found.Cases {
					t.Log(root.YAML())
				}
			}
			for _, name := range []invariant.Name{
				invariant.Order, invariant.Split, invariant.Sums, invariant.InsuredPeril, invariant.InsuredDay,
			} {
				if !slices.Contains(untested[id], name) {
					t.Run(string(name), func(t *testing.T) { reportTrials(t, report.Trials[name], floor) })
				}
			}
		})
	}
}

func TestEachInvariantFailsWhenItsRuleIsBroken(t *testing.T) {
	halveFirst := func(a *action.Action, lines claim.Lines) {
		a.Take(action.OfLine(lines[0]), lines[0].Amount()/2, nil)
	}
	takeFromEach := func(a *action.Action, lines claim.Lines) {
		for _, line := range lines {
			a.Take(action.OfLine(line), 10*money.Unit, nil)
		}
	}
	for _, test := range []struct {
		want   invariant.Name
		broken world
	}{
		{invariant.Order, world{mechanism: "recoveries", fault: halveFirst}},
		{invariant.Split, world{mechanism: "recoveries", fault: takeFromEach}},
		{invariant.Sums, world{mechanism: "within-sums"}},
		{invariant.Sums, world{mechanism: "overall-sum"}},
		{invariant.InsuredPeril, world{mechanism: "insured-peril"}},
		{invariant.InsuredDay, world{mechanism: "term"}},
		{invariant.StepActs, world{mechanism: "salvage"}},
	} {
		t.Run(fmt.Sprint(test.want, " with a faulty ", test.broken.mechanism), func(t *testing.T) {
			t.Parallel()
			p, err := test.broken.Get("reso-property")
			if err != nil {
				t.Fatal(err)
			}
			findings := invariant.Check(references, p, nil).Findings
			if !slices.ContainsFunc(findings, func(f invariant.Finding) bool { return f.Invariant == test.want }) {
				t.Errorf("found only %v", findings)
			}
		})
	}
}
