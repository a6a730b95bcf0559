package product_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"polis/internal/calc/mechanism"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/products"
)

const claimsOnly = `id: mine
insurer: {en: I, ru: I}
title: {en: T, ru: T}
edition: {en: E, ru: E}
covers:
  - {id: thing, section: property, en: Thing, ru: Вещь}
  - {id: care, section: expense, standalone: true, en: Care, ru: Уход}
damage:
  - {step: repair, clause: "1", en: R, ru: R}
  - {step: destroyed, clause: "1", value_on: loss, en: D, ru: D}
`

const extension = "id: mine\nextends: reso-property\n"

// payout returns a section of one step, with a clause and wordings added to its keys.
func payout(keys string) string {
	return "payout:\n  - {clause: \"2\", en: S, ru: S, " + keys + "}\n"
}

func load(t *testing.T, text string) (*product.Product, error) {
	t.Helper()
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "product.yaml"), []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	catalog := product.NewCatalog(products.Files, mechanism.Toolkit())
	if _, err := catalog.AddFolder(dir); err != nil {
		return nil, err
	}
	return catalog.Get("mine")
}

func TestAProductThatOnlyPaysClaimsNeedsNoPremium(t *testing.T) {
	p, err := load(t, claimsOnly)
	if err != nil {
		t.Fatal(err)
	}
	if p.Priced() || len(p.Findings) > 0 {
		t.Errorf("priced: %v; findings: %v", p.Priced(), p.Findings)
	}
}

func TestMistakesThatStopAProductLoading(t *testing.T) {
	for text, want := range map[string]string{
		claimsOnly + payout("step: deductable"):                          "did you mean deductible",
		claimsOnly + payout("step: formula, amount: amount * amuont"):    "did you mean amount",
		claimsOnly + payout("step: formula, amount: amount * premium"):   "money × money",
		claimsOnly + payout("step: formula, amount: min(amount, 5)"):     "put the formula in quotes",
		claimsOnly + payout("step: formula, add: amount, deduct: bonus"): "exactly one",
		claimsOnly + payout("step: deductible, metres: 2"):               "metres",
		claimsOnly + payout("step: term"):                                "under in_force",
		claimsOnly + "tables: [{id: t, rows: {1: 10%, 2: 20}}]\n":        "add the % sign",
		claimsOnly + "payout:\n  - step: deductible\n   clause: \"2\"\n": "product.yaml:13: this line's indent",
		extension + "payout: [{id: deductible, before: sum-insurd}]\n":   "did you mean sum-insured",
		"id: mine\nextends: mine\n":                                      "circle",
		"format: 2\n" + claimsOnly:                                       "format",
	} {
		if _, err := load(t, text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s\ngot %v, want %s", text, err, want)
		}
	}
}

func TestFindingsDoNotStopAProductLoading(t *testing.T) {
	for text, want := range map[string]string{
		extension + "exclusions: [{id: graffiti, remove: ture}]\n": "ture",

		claimsOnly + "facts: [{id: idle, en: I, ru: I}]\n": "no rule uses this fact",

		claimsOnly + payout("step: formula, deduct: bonus, once: true"):                 "changes nothing",
		claimsOnly + payout("step: deductible, when: {cover: care, section: property}"): "never holds",
		claimsOnly + payout("step: cap, roubles: 5, when: "+
			"{cover: care}"): "below the expense step",
		claimsOnly + payout("step: formula, assess: new_price, when: {is: total-loss}"): "never acts",
	} {
		p, err := load(t, text)
		if err != nil || !strings.Contains(fmt.Sprint(p.Findings.Err()), want) {
			t.Errorf("%s\nwant a finding with %q; the error is %v", text, want, err)
		}
	}
}

func TestAnExtensionChangesMovesAndRemovesRules(t *testing.T) {
	p, err := load(t,
		extension+"exclusions: [{id: graffiti, remove: true}]\npayout: [{id: deductible, "+
			"before: sum-insured, clause: \"99\"}]\n")
	if err != nil {
		t.Fatal(err)
	}
	var order, own []vocabulary.RuleID
	for _, rule := range p.Rules() {
		order = append(order, rule.ID)
		if p.Writes(rule.Rule) {
			own = append(own, rule.ID)
		}
	}
	at := slices.Index(order, "deductible")
	if slices.Contains(order, "graffiti") || order[at+1] != "sum-insured" || !slices.Equal(own, order[at:at+1]) {
		t.Errorf("rules: %v; its own: %v", order, own)
	}
}
