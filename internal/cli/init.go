package cli

import (
	"cmp"
	"os"

	"github.com/spf13/cobra"

	"polis/internal/desk/guide"
	"polis/internal/model/vocabulary"
	"polis/internal/value/lang"
	"polis/internal/value/problem"
	"polis/internal/value/safefile"
)

var starterCommands = []vocabulary.Command{vocabulary.Settle, vocabulary.Quote, vocabulary.Refund}

func (a *app) initCommand() *cobra.Command {
	var plan, purpose, path string
	command := &cobra.Command{
		Use:   a.pick("init PRODUCT", "init ПРОДУКТ"),
		Short: a.pick("Write a commented case to fill in", "Создать заготовку дела с пояснениями"),
		Long: a.pick("Write a commented case with just the keys that the product uses. Its figures are\nillustrative, and it can be worked out as it stands. polis products lists the products.",
			"Создать заготовку дела только с теми ключами, которые нужны продукту. Цифры в ней\nусловные, и она рассчитывается как есть. Перечень продуктов выводит polis products."),
		Example: a.pick("  polis init reso-property --out claim.yaml\n  polis init uralsib-home --plan house --for quote",
			"  polis init reso-property --out delo.yaml\n  polis init uralsib-home --plan house --for quote"),
		Args: a.arguments(1, 1), ValidArgsFunction: a.completeFirstProduct,
		RunE: func(c *cobra.Command, args []string) error { return a.writeStarter(c, args[0], plan, purpose, path) },
	}
	flags := command.Flags()
	flags.StringVar(&plan, "plan", "", a.pick("the product's `PLAN` (default: its first)", "`ВАРИАНТ` продукта (по умолчанию первый)"))
	flags.StringVar(&purpose, "for", "", a.pick("the `COMMAND` it is for: settle (default), quote or refund", "для какой `КОМАНДЫ`: settle (по умолчанию), quote или refund"))
	flags.StringVar(&path, "out", "", a.pick("write a new `FILE` instead of printing", "записать в новый `ФАЙЛ`, а не на экран"))
	complete(command, "plan", a.completePlans)
	complete(command, "for", fixed(starterCommands))
	return command
}

func (a *app) writeStarter(command *cobra.Command, id, plan, purpose, path string) error {
	name, err := choose("--for", cmp.Or(purpose, string(vocabulary.Settle)), starterCommands)
	if err != nil {
		return err
	}
	p, _, err := a.product(command, id)
	if err != nil {
		return err
	}
	if plan != "" {
		plan, err = p.Words(vocabulary.Plans).Resolve(plan)
		if err != nil {
			return usageError{lang.Formula("--plan: {}", lang.Explain(err))}
		}
	} else if len(p.Plans) > 0 {
		plan = p.Plans[0].ID
	}
	text := guide.Template(p, vocabulary.Plan(plan), name, a.lang)
	if path == "" {
		return a.print(text)
	}
	if _, err := os.Lstat(path); err == nil {
		return problem.InFile(path, lang.Say("this file exists already; choose another name", "такой файл уже есть; выберите другое имя"))
	}
	if err := safefile.Write(path, []byte(text)); err != nil {
		return problem.InFile(path, err)
	}
	a.tell(lang.Say("Wrote {}. Fill it in, then run: polis {} {}", "Создан файл {}. Заполните его и выполните: polis {} {}", lang.Raw(path), lang.Raw(name), lang.Raw(path)))
	return nil
}
