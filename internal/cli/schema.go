package cli

import (
	"github.com/spf13/cobra"

	"polis/internal/desk/schema"
	"polis/internal/model/product"
	"polis/internal/value/lang"
)

func (a *app) schemaCommand() *cobra.Command {
	var id string
	command := &cobra.Command{
		Use:   "schema [case|policy|product|ledger|tariffs|result]",
		Short: a.pick("Print a JSON Schema, so that editors complete and check files", "Вывести JSON Schema для подсказок и проверки в редакторе"),
		Example: `  polis schema case -p reso-property > case.schema.json
  # yaml-language-server: $schema=case.schema.json` + a.pick("     (as a case's first line)", "     (первой строкой дела)"),
		Args: a.arguments(0, 1), ValidArgsFunction: fixed(schema.Kinds),
		RunE: func(c *cobra.Command, args []string) error {
			kind, err := choose("schema", append(args, string(schema.Case))[0], schema.Kinds)
			var p *product.Product
			if err == nil && id != "" && (kind == schema.Case || kind == schema.Policy) {
				p, _, err = a.product(c, id)
			}
			if err != nil {
				return err
			}
			wording := lang.English
			if a.chosenLang {
				wording = a.lang
			}
			text, err := schema.Generate(kind, p, wording)
			if err != nil {
				return err
			}
			return a.print(string(text))
		},
	}
	command.Flags().StringVarP(&id, "product", "p", "", a.pick("narrow a case's schema to one product `ID`", "сузить схему дела до одного `ПРОДУКТА`"))
	complete(command, "product", a.completeProducts)
	return command
}
