package cli

import (
	"github.com/spf13/cobra"

	"polis/internal/desk/schema"
)

func schemaCommand(a *console, s *settings) *cobra.Command {
	var id string
	command := &cobra.Command{
		Use: "schema [case|policy|product|ledger|tariffs|result]",
		Short: a.pick("Print a JSON Schema, so that editors complete and check files",
			"Вывести JSON Schema для подсказок и проверки в редакторе"),
		Example: `  polis schema case -p reso-property > case.schema.json
  # yaml-language-server: $schema=case.schema.json` +
			a.pick("     (as a case's first line)", "     (первой строкой дела)"),
		Args:              a.arguments(0, 1),
		ValidArgsFunction: fixed(schema.Kinds),
		RunE: func(_ *cobra.Command, args []string) error {
			kind, err := choose("schema", append(args, string(schema.Case))[0], schema.Kinds)
			if err != nil {
				return err
			}
			catalog, err := s.catalog()
			if err != nil {
				return err
			}
			p, err := catalog.Common()
			if id != "" {
				p, err = productNamed(catalog, id)
			}
			if err != nil {
				return err
			}

			text, err := schema.Generate(kind, p, catalog.Toolkit(), a.machineLang)
			if err != nil {
				return err
			}
			return a.print(string(text))
		},
	}
	a.flagsOf(command).text(&id, "product,p", "offer just the keys and names of one product `ID`",
		"только ключи и названия одного `ПРОДУКТА`")
	complete(command, "product", fromCatalog(s.catalog, productIDs))
	return command
}
