package cli

import (
	"github.com/spf13/cobra"

	"polis/internal/calc/condition"
	"polis/internal/calc/settle"
	"polis/internal/desk/describe"
	"polis/internal/input/document"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/output/safetext"
	"polis/internal/value/lang"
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
			return a.eachCase(c, e, paths, func(root *document.Node) (text string, err error) {
				claim, err := e.Read(root, vocabulary.Settle)
				if err != nil {
					return "", err
				}
				questions, err := settle.Questions(e.References, claim)
				for i, open := range questions {
					loss := &claim.Losses[i]
					text += safetext.Sentence(a.lang, lang.Formula("{} · {} · {}, {}",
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

func (a *app) checklist(questions []condition.Question) string {
	if len(questions) == 0 {
		return a.pick("Nothing is left open.\n", "Открытых вопросов нет.\n")
	}
	needed := describe.Section{Title: lang.T("To establish", "Нужно установить")}
	grounds := describe.Section{Title: lang.T("Does any of these apply? It would change the payout", "Проверьте обстоятельства, от которых зависит выплата")}
	things := describe.Section{Title: lang.T("Is any item one of these? Answer under that item's own facts", "Проверьте каждую позицию; ответ пишется в её собственные facts")}
	advice := describe.Section{Title: lang.T("Does any of these apply? It would add a warning", "Проверьте обстоятельства, о которых нужно предупредить")}
	example := a.pick("name: value", "имя: значение")
	for _, question := range questions {
		section, fact := &grounds, question.Fact
		switch {
		case fact.Required || fact.Assume != "":
			section = &needed
		case question.PerItem:
			section = &things
		case question.Advisory:
			section = &advice
		}
		if fact.Type == product.YesNo && !question.PerItem {
			example = fact.ID + a.pick(": false", ": нет")
		}
		section.Rows = append(section.Rows, describe.Row{Name: fact.ID, Clause: question.Clause, Text: describe.Fact(fact)})
	}
	return a.sections([]describe.Section{needed, grounds, things, advice}) + "\n" + safetext.Hang("", a.pick(
		"Answer for the whole event under loss, as in facts: {"+example+"}. A fact under one item, victim or benefit bears on that alone.",
		"Ответ по событию в целом пишется в разделе loss, например facts: {"+example+"}. Факт внутри позиции, потерпевшего или выплаты относится только к ним."))
}
