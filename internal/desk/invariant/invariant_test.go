package invariant_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"polis/internal/calc/mechanism"
	"polis/internal/calc/worksheet"
	"polis/internal/desk/invariant"
	"polis/internal/input/document"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/products"
)

// sound is a product that keeps every invariant. Each test replaces some of its text with an author's slip.
const sound = `id: draft
insurer: {en: A}
title: {en: B}
edition: {en: C}
covers: [{id: house, section: property, en: House}, {id: shed, section: property, en: Shed}]
perils: [fire]
facts: [{id: floor, type: number, en: Floor}, {id: ceiling, type: amount, en: Ceiling}]
in_force:
  - {step: term, clause: "1", en: x}
  - {step: insured-peril, clause: "2", en: x}
damage:
  - {step: repair, clause: "3", en: x}
payout:
  - {step: expense, clause: "4", when: {expense: clearing}, en: x}
  - {step: sum-insured, clause: "5", en: x}
  - {step: deductible, clause: "6", en: x}
`

const (
	deductible = `{step: deductible, clause: "6", en: x}`
	halfTheSum = `{step: formula, id: own, assess: sum_insured * 50%, when: {cover: shed}, clause: "3", en: x}
  - {step: repair, clause: "3", en: x}`
)

func draft(t *testing.T, old, slip string) (*product.Product, worksheet.References) {
	t.Helper()
	folder := t.TempDir()
	err := os.WriteFile(filepath.Join(folder, "product.yaml"), []byte(strings.Replace(sound, old, slip, 1)), 0o600)
	if err != nil {
		t.Fatal(err)
	}
	catalog := product.NewCatalog(products.Files, mechanism.Toolkit())
	if _, err := catalog.AddFolder(folder); err != nil {
		t.Fatal(err)
	}
	p, err := catalog.Get("draft")
	if err != nil {
		t.Fatal(err)
	}
	return p, worksheet.BuiltIn()
}

func TestEachSlipIsFoundAndNothingElse(t *testing.T) {
	for _, test := range []struct {
		name, old, slip string
		want            invariant.Name
		at              vocabulary.RuleID
	}{
		{name: "no slip"},
		{
			name: "a limit for each thing", old: deductible,
			slip: `{step: cap, roubles: 9000, per: item, clause: "6", en: x}`,
		},
		{name: "an exception made on purpose", old: `clause: "2",`, slip: `clause: "2", unless: {peril: hail},`},
		{
			name: "a narrow condition", old: deductible,
			slip: `{step: deduct-share, share: 5%, when: {facts: {floor: {above: 731}}}, clause: "6", en: x}`,
		},
		{
			name: "a cap that each row repeats", old: deductible,
			slip: `{step: formula, at_most: ceiling, per: cover, when: {stated: ceiling}, clause: "6", en: x}`,
		},
		{
			"a fixed sum for every row", `{step: repair, clause: "3", en: x}`, halfTheSum, invariant.Split, "own",
		},
		{
			name: "the same, mended as its warning advises", old: `{step: repair, clause: "3", en: x}`,
			slip: halfTheSum + "\n  - {step: formula, id: mended, at_most: sum_insured * 50%, clause: \"3\", en: x}",
		},
		{
			"a sum off every row", deductible,
			`{step: formula, id: own, deduct: roubles(500), per: item, clause: "6", en: x}`, invariant.Split, "own",
		},
		{
			"an addition below the cap", deductible,
			`{step: formula, id: own, add: amount * 10%, clause: "6", en: x}`, invariant.Sums, "own",
		},
		{
			"an expense below the cap", deductible,
			`{step: expense, id: own, when: {expense: moving}, clause: "6", en: x}`, invariant.Sums, "own",
		},
		{"a cap on one cover only", `clause: "5",`, `clause: "5", when: {cover: house},`, invariant.Sums, ""},
		{"perils of one cover", `clause: "2",`, `clause: "2", when: {cover: house},`, invariant.InsuredPeril, ""},
		{"no test of the term", `- {step: term, clause: "1", en: x}`, "", invariant.InsuredDay, ""},
		{
			"a condition that nothing meets", deductible,
			`{step: deduct-share, id: own, share: 5%, when: {` +
				`formula: {value: amount, below: 0}}, clause: "6", en: x}`, invariant.StepActs, "own",
		},
		{
			"a cap that another has made idle", deductible,
			`{step: formula, id: own, at_most: sum_insured * 2, clause: "6", en: x}`, invariant.StepActs, "own",
		},
	} {
		t.Run(test.name, func(t *testing.T) {
			t.Parallel()
			p, references := draft(t, test.old, test.slip)
			findings := invariant.Check(references, p, nil).Findings
			if test.want == "" && len(findings) == 0 {
				return
			}
			if len(findings) != 1 || findings[0].Invariant != test.want ||
				test.at != "" && findings[0].Field != string(test.at) {
				t.Errorf("found %v", findings)
			}
		})
	}
}

func TestACaseOfTheAuthorsShowsThatAStepActs(t *testing.T) {
	p, references := draft(t, deductible,
		`{step: deduct-share, share: 5%, when: {formula: {value: amount, above: 776, below: 778}}, clause: "6", en: x}`)
	own, err := document.ParseOne("case.yaml", strings.NewReader(
		"product: draft\npolicy: {start: 2025-01-01, covers: [{kind: house, sum_insured: 9000}]}\n"+
			"loss: {date: 2025-02-01, peril: fire, items: [{repair: 777}]}"))
	if err != nil {
		t.Fatal(err)
	}
	without := invariant.Check(references, p, nil).Findings
	with := invariant.Check(references, p, []*document.Node{own}).Findings
	if len(without) != 1 || len(with) != 0 {
		t.Errorf("found %v without the case, and %v with it", without, with)
	}
}

func TestAFindingHasTheSmallestCase(t *testing.T) {
	p, references := draft(t, `- {step: sum-insured, clause: "5", en: x}`, "")
	found := invariant.Check(references, p, nil).Findings[0].Cases[0]
	// The product; the policy with its start and one cover; the loss with its date, its peril and one line.
	const needed = 1 + 6 + 7
	if len(found.Descendants()) > needed {
		t.Errorf("this is not the smallest:\n%s", found.YAML())
	}
}
