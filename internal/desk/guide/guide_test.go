package guide_test

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"polis/internal/calc/mechanism"
	"polis/internal/calc/worksheet"
	"polis/internal/desk/guide"
	"polis/internal/engine"
	"polis/internal/input/document"
	"polis/internal/model/product"
	"polis/internal/model/rates"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/problem"
	"polis/products"
)

func TestEveryKeyIsExplainedInBothLanguages(t *testing.T) {
	common, err := product.NewCatalog(products.Files, mechanism.Toolkit()).Common()
	if err != nil {
		t.Fatal(err)
	}
	for _, section := range slices.Concat(guide.Sections, guide.Entries) {
		for _, key := range guide.Keys(section, common) {
			if key.Help.En == "" || key.Help.Ru == "" {
				t.Errorf("%s.%s is not in keys.txt", section, key.Name)
			}
		}
	}
}

var commentedKey = regexp.MustCompile(`(?m)^( *)# (\w+:)`)

func TestEveryStarterPaysAsItStandsAndItsOptionalKeysAreTheProducts(t *testing.T) {
	days, catalog := calendar.BuiltIn(), product.NewCatalog(products.Files, mechanism.Toolkit())
	e := &engine.Engine{References: worksheet.References{Calendar: days, Rates: rates.NewTable(days)}, Products: catalog}
	check := func(name, text string, command vocabulary.Command) {
		root, err := document.ParseOne(name, strings.NewReader(text))
		if err != nil {
			t.Fatal(err)
		}
		if entry := e.Work(root, command)[0]; entry.Result == nil || entry.Result.Amount() == 0 {
			t.Errorf("%s gives nothing: %v", name, entry.Problems)
		}
		// Together the optional keys contradict each other, but each must be well formed.
		root, err = document.ParseOne(name, strings.NewReader(commentedKey.ReplaceAllString(text, "$1$2")))
		if err == nil {
			_, err = e.Read(root, command)
		}
		for _, found := range problem.Of(err) {
			if found.Code == problem.Syntax || found.Code == problem.UnknownKey || found.Code == problem.BadValue || found.Code == problem.DuplicateKey {
				t.Error(found)
			}
		}
	}
	for _, id := range catalog.IDs() {
		p, err := catalog.Get(id)
		if err != nil {
			t.Fatal(err)
		}
		for _, plan := range append(p.Words(vocabulary.Plans).IDs, "")[:max(1, len(p.Plans))] {
			for _, command := range []vocabulary.Command{vocabulary.Settle, vocabulary.Quote, vocabulary.Refund} {
				for _, l := range []lang.Lang{lang.English, lang.Russian} {
					check(strings.Join([]string{string(id), plan, string(command), l.Code(), "yaml"}, "."), guide.Template(p, vocabulary.Plan(plan), command, l), command)
				}
			}
		}
	}
}
