package cli

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"polis/internal/desk/describe"
	"polis/internal/desk/expect"
	"polis/internal/engine"
	"polis/internal/input/document"
	"polis/internal/model/vocabulary"
	"polis/internal/output/safetext"
	"polis/internal/value/lang"
	"polis/internal/value/problem"
)

type testOptions struct {
	*console
	Cases caseOptions
}

func testCommand(a *console, s *settings) *cobra.Command {
	o := &testOptions{a, s.caseOptions()}
	command := &cobra.Command{
		Use: a.pick("test FILE|DIR...", "test ФАЙЛ|ПАПКА..."),
		Short: a.pick("Run cases that carry expect:, and list the rules that none exercised",
			"Проверить дела с разделом expect: и найти незадействованные правила"),
		Long: a.pick(
			"Work out each case that carries expect:, show what differs, and list the rules that no\ncase "+
				"exercised. Documents without expect: are passed over. Exit 1 if a case fails.",
			"Рассчитать каждое дело с разделом expect:, показать расхождения и правила, "+
				"которые не\nзадействовал ни один пример. Документы без expect: пропускаются. При расхождении код 1.",
		),
		Example: "  polis test products/\n  polis test --products my-products/ my-products/",
		Args:    a.arguments(1, many),
		RunE:    o.run,
	}
	f := a.flagsOf(command)
	o.Cases.declare(f)
	o.Cases.References.declare(f)
	o.Cases.declareTariffs(f, s)
	return command
}

func (o *testOptions) run(command *cobra.Command, paths []string) error {
	e, input, err := o.Cases.open(paths, o.In)
	if err != nil {
		return err
	}
	coverage := expect.Coverage{}
	passed, failed, broken := 0, 0, map[vocabulary.ProductID]bool{}
	outcome := o.eachCase(command.Context(), e, input, func(root *document.Node) (text string, err error) {
		test, err := expect.Read(root)
		if test == nil {
			return "", nil
		}
		// A product's own mistake would fail each of its cases alike, so it is reported once.
		id := vocabulary.ProductID(cmp.Or(root.TextOf("product"), string(e.Product)))
		if _, mistakes := e.Products.Get(id); mistakes != nil && problem.Of(mistakes)[0].File != "" {
			failed++
			if broken[id] {
				return "", nil
			}
			broken[id] = true
			return "", mistakes
		}
		differences := problem.Of(err)
		if err == nil {
			entries, found := test.Run(e)
			coverage.Add(entries)
			differences = found
		}
		if len(differences) == 0 {
			passed++
			return "", nil
		}
		failed++
		return o.pick("FAIL ",
			"ОШИБКА ") + safetext.Clean(root.TextOf("id")) + "\n" + safetext.Problems(o.lang, differences), nil
	})
	if outcome != nil && !errors.Is(outcome, errReported) {
		return outcome
	}
	counts := fmt.Sprintf(o.pick("%d passed, %d failed\n", "сошлось: %d, не сошлось: %d\n"), passed, failed)
	if err := o.print(o.unexercised(e, coverage) + counts); err != nil {
		return err
	}
	switch {
	case failed > 0:
		return errReported
	case passed == 0 && outcome == nil:
		return lang.Say("no case here carries expect:", "ни в одном деле нет раздела expect:")
	}
	return outcome
}

func (o *testOptions) unexercised(e *engine.Engine, coverage expect.Coverage) string {
	var text string
	for _, id := range coverage.Products() {
		p, _ := e.Products.Get(id) // a case has used it
		name := safetext.Clean(string(id))
		section := describe.Section{
			Title: lang.T(name+": rules that no case exercised", name+": правила, не задействованные ни одним делом"),
		}
		for _, rule := range coverage.Unexercised(p) {
			section.Rows = append(section.Rows,
				describe.Row{Name: string(rule.ID), Clause: rule.Clause, Text: lang.Raw(rule.Node.Place())})
		}
		if len(section.Rows) == 0 {
			text += name + o.pick(": every rule is exercised\n", ": задействованы все правила\n")
		}
		text += o.sections([]describe.Section{section})
	}
	return text
}
