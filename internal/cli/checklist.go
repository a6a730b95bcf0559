package cli

import (
	"github.com/spf13/cobra"

	"polis/internal/cover"
	"polis/internal/describe"
	"polis/internal/lang"
	"polis/internal/product"
	"polis/internal/render"
	"polis/internal/settle"
	"polis/internal/source"
	"polis/internal/term"
)

func (a *app) checklistCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   a.pick("checklist FILE...", "checklist ФАЙЛ..."),
		Short: a.pick("List the questions still open for a claim", "Показать, что ещё нужно выяснить по убытку"),
		Long: a.pick("List the exclusions and conditions that bear on a claim's peril and covers and that the\nfile does not answer yet. Answer one under loss.facts, or under one item's facts.",
			"Показать исключения и условия, которые относятся к риску и объектам этого убытка и на\nкоторые в файле ещё нет ответа. Ответ пишется в loss.facts или в facts отдельной позиции."),
		Example: a.pick("  polis checklist claim.yaml", "  polis checklist delo.yaml"),
		Args:    a.arguments(1, many),
		RunE: func(c *cobra.Command, paths []string) error {
			e, err := a.engine(c)
			if err != nil {
				return err
			}
			return a.eachCase(c, e, paths, func(root *source.Node) (text string, err error) {
				claim, err := e.Read(root, term.Settle)
				if err != nil {
					return "", err
				}
				questions, err := settle.Questions(e.References, claim)
				for i, open := range questions {
					loss := &claim.Losses[i]
					text += render.Sentence(a.lang, lang.Formula("{} · {} · {}, {}",
						lang.Raw(loss.Node.Place()), lang.Raw(claim.Product.ID), product.Name(claim.Product, loss.Peril), loss.Date)) + "\n"
					text += a.checklist(open)
				}
				return text, err
			})
		},
	}
	a.caseFlags(command)
	return command
}

func (a *app) checklist(questions []cover.Question) string {
	if len(questions) == 0 {
		return a.pick("Nothing is left open.\n", "Открытых вопросов нет.\n")
	}
	needed := describe.Section{Title: lang.T("To establish", "Нужно установить")}
	grounds := describe.Section{Title: lang.T("Does any of these apply? It would change the payout", "Есть ли такое? Это изменит выплату")}
	advice := describe.Section{Title: lang.T("Does any of these apply? It would add a warning", "Есть ли такое? Это добавит предупреждение")}
	for _, question := range questions {
		section := &grounds
		if fact := question.Fact; fact.Required || fact.Assume != "" {
			section = &needed
		} else if question.Advisory {
			section = &advice
		}
		section.Rows = append(section.Rows, describe.Row{Name: question.Fact.ID, Clause: question.Clause, Text: describe.Fact(question.Fact)})
	}
	return a.sections([]describe.Section{needed, grounds, advice}) +
		a.pick("\nAnswer under loss, as in: facts: {", "\nОтвет пишется в разделе loss, например: facts: {") + sampleAnswer(append(grounds.Rows, advice.Rows...), a.lang) + "}\n"
}

func sampleAnswer(rows []describe.Row, l lang.Lang) string {
	if len(rows) == 0 {
		return l.Pick("name: value", "имя: значение")
	}
	return rows[len(rows)-1].Name + l.Pick(": false", ": нет")
}
