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
	"polis/internal/model/vocabulary"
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

var optionalKey = regexp.MustCompile(`^ *# (- \{)?\w+:`)

func TestEveryStarterPaysAndEachOfItsLinesWorksWhenUncommented(t *testing.T) {
	catalog := product.NewCatalog(products.Files, mechanism.Toolkit())
	e := &engine.Engine{
		References: worksheet.BuiltIn(),
		Products:   catalog,
	}
	for _, id := range catalog.IDs() {
		p, err := catalog.Get(id)
		if err != nil {
			t.Fatal(err)
		}
		for _, plan := range append(p.Words(vocabulary.Plans).IDs, "")[:max(1, len(p.Plans))] {
			for _, command := range []vocabulary.Command{vocabulary.Settle, vocabulary.Quote, vocabulary.Refund} {
				for _, l := range []lang.Lang{lang.English, lang.Russian} {
					t.Run(strings.Join([]string{string(id), plan, string(command), l.Code()}, "."), func(t *testing.T) {
						checkStarter(t, e, command,
							guide.Template(p, vocabulary.Plan(plan), command, l, e.Trial(command)))
					})
				}
			}
		}
	}
}

func checkStarter(t *testing.T, e *engine.Engine, command vocabulary.Command, text string) {
	t.Helper()
	root, err := document.ParseOne("starter.yaml", strings.NewReader(text))
	if err != nil {
		t.Fatal(err)
	}
	entry := e.Work(root, command)[0]
	if entry.Result == nil || entry.Result.Amount() == 0 {
		t.Errorf("it gives nothing: %v", entry.Problems)
	}
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		marked := strings.Contains(line, "## * ")
		if !marked && !optionalKey.MatchString(line) {
			continue
		}
		changed := slices.Clone(lines)
		changed[i] = strings.Replace(line, "# ", "", 1)
		if marked {
			changed[i], _, _ = strings.Cut(strings.Replace(line, "## * ", "", 1), " — ")
		}
		for _, found := range e.Trial(command)(strings.Join(changed, "\n")) {
			// A marked key may clash with other lines, but it too must be well formed.
			malformed := slices.Contains(
				[]problem.Code{problem.Syntax, problem.UnknownKey, problem.BadValue, problem.DuplicateKey}, found.Code)
			if malformed || !marked && found.Code != problem.Unreadable {
				t.Errorf("%s: %v", line, found)
			}
		}
	}
}
