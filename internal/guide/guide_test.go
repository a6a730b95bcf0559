package guide_test

import (
	"regexp"
	"strings"
	"testing"

	"polis/internal/calendar"
	"polis/internal/cover"
	"polis/internal/engine"
	"polis/internal/guide"
	"polis/internal/lang"
	"polis/internal/product"
	"polis/internal/rates"
	"polis/internal/source"
	"polis/internal/term"
	"polis/products"
)

func TestEveryKeyIsExplainedInBothLanguages(t *testing.T) {
	for _, section := range guide.Sections {
		for field, key := range guide.Fields(section, nil) {
			if key.Help.En == "" || key.Help.Ru == "" {
				t.Errorf("%s.%s is not in keys.txt", section, field.Name)
			}
		}
	}
}

var commentedKey = regexp.MustCompile(`(?m)^( *)# (\w+:)`)

func TestEveryStarterPaysAsItStandsAndItsOptionalKeysAreTheProducts(t *testing.T) {
	days, catalog := calendar.BuiltIn(), product.NewCatalog(products.Files)
	e := &engine.Engine{References: cover.References{Calendar: days, Rates: rates.NewTable(days)}, Products: catalog}
	check := func(name, text string, command term.Command) {
		root, err := source.ParseOne(name, strings.NewReader(text))
		if err != nil {
			t.Fatal(err)
		}
		if entry := e.Work(root, command)[0]; entry.Result == nil || entry.Result.Amount() == 0 {
			t.Errorf("%s gives nothing: %v", name, entry.Problems)
		}
		// Together the optional keys contradict each other, but each must be well formed.
		if root, err = source.ParseOne(name, strings.NewReader(commentedKey.ReplaceAllString(text, "$1$2"))); err == nil {
			_, err = e.Read(root, command)
		}
		for _, problem := range source.ProblemsOf(err) {
			if problem.Code == source.Syntax || problem.Code == source.UnknownKey || problem.Code == source.BadValue || problem.Code == source.DuplicateKey {
				t.Error(problem)
			}
		}
	}
	for _, id := range catalog.IDs() {
		p, err := catalog.Get(id)
		if err != nil {
			t.Fatal(err)
		}
		for _, plan := range append(p.Words(term.Plans).IDs, "")[:max(1, len(p.Plans))] {
			for _, command := range []term.Command{term.Settle, term.Quote, term.Refund} {
				for _, l := range []lang.Lang{lang.English, lang.Russian} {
					check(strings.Join([]string{string(id), plan, string(command), l.Code(), "yaml"}, "."), guide.Template(p, term.Plan(plan), command, l), command)
				}
			}
		}
	}
}
