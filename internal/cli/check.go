package cli

import (
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"polis/internal/calc/worksheet"
	"polis/internal/desk/invariant"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/output/safetext"
	"polis/internal/value/lang"
	"polis/internal/value/problem"
)

func (o *productsOptions) check(_ *cobra.Command, dirs []string) error {
	catalog, err := o.Catalog()
	if err != nil {
		return err
	}
	var problems problem.List
	var ids []vocabulary.ProductID
	for _, dir := range dirs {
		added, err := catalog.AddFolder(dir)
		problems.Add(err)
		ids = append(ids, added...)
	}
	for _, id := range ids {
		p, verdict, err := checkFiles(catalog, id)
		problems.Add(err)
		if err != nil {
			continue
		}
		text := o.line(lang.Formula("{}: {}", lang.Raw(id), verdict))
		report := invariant.Check(worksheet.BuiltIn(), p, invariant.CasesIn(filepath.Dir(p.Node.File())))
		if err := o.print(text + o.warnings(id, report)); err != nil {
			return err
		}
	}
	return problems.Err()
}

// checkFiles finds the mistakes that can be seen without working a claim out.
func checkFiles(catalog *product.Catalog, id vocabulary.ProductID) (*product.Product, lang.Value, error) {
	p, err := catalog.Get(id)
	if err != nil {
		return nil, nil, err
	}
	if len(p.Findings) > 0 {
		return nil, nil, p.Findings.Err()
	}
	ledger, err := catalog.Ledger(id)
	if err != nil || ledger == nil {
		return p, lang.T("no mistakes found; it has no ledger.yaml, so its clauses are not accounted for",
			"ошибок не найдено; файла ledger.yaml нет, поэтому полнота учёта пунктов не проверена"), err
	}
	return p, lang.Say("no mistakes found; rules: {}, clauses in the ledger: {}",
		"ошибок не найдено; правил: {}, пунктов в реестре: {}", lang.Int(len(p.Rules())),
		lang.Int(len(ledger.Clauses()))), ledger.Check(p)
}

// warnings prints each finding with its cases, which start at the margin so that they can be saved as they are.
func (c *console) warnings(id vocabulary.ProductID, report invariant.Report) string {
	var text strings.Builder
	for _, found := range report.Findings {
		text.WriteString("\n" + c.pick("warning: ", "предупреждение: ") + c.line(found.Problem))
		if len(found.Cases) > 0 {
			text.WriteString(
				c.pick("# Save this as a .yaml file and run polis settle on it. Its figures are made up.\n",
					"# Сохраните в файл .yaml и выполните для него polis settle. Цифры условные.\n"),
			)
		}
		for _, root := range found.Cases {
			text.WriteString("---\n")
			for line := range strings.Lines(root.YAML()) {
				text.WriteString(safetext.Clean(strings.TrimSuffix(line, "\n")) + "\n")
			}
		}
	}
	if len(report.Findings) > 0 {
		text.WriteString("\n" + c.line(lang.Say("{}: warnings: {}, from {} made-up claims",
			"{}: предупреждений: {}, пробных убытков: {}", lang.Raw(id), lang.Int(len(report.Findings)),
			lang.Int(report.Claims))))
	}
	return text.String()
}
