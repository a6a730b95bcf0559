package cli

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/spf13/cobra"

	"polis/internal/desk/describe"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/output/safetext"
	"polis/internal/value/lang"
	"polis/internal/value/problem"
)

type productsOptions struct {
	*console
	Catalog func() (*product.Catalog, error)
}

func productsCommand(a *console, s *settings) *cobra.Command {
	o := &productsOptions{a, s.catalog}
	list := &cobra.Command{
		Use: "products",
		Short: a.pick("List the products, show one, or check your own",
			"Перечень продуктов, их состав и проверка своих"),
		Example: "  polis products\n  polis products show reso-property\n  polis products check my-products/",
		Args:    a.subcommandOnly,
		RunE:    o.list,
	}
	list.AddCommand(&cobra.Command{
		Use: a.pick("show PRODUCT", "show ПРОДУКТ"),
		Short: a.pick("Show plans, covers, perils, facts, options, steps and readings",
			"Показать варианты, объекты, риски, обстоятельства, шаги и толкования"),
		Example:           "  polis products show reso-property",
		Args:              a.arguments(1, 1),
		ValidArgsFunction: fromCatalog(s.catalog, firstProduct),
		RunE: func(_ *cobra.Command, args []string) error {
			p, ledger, err := loadLedger(s.catalog, args[0])
			if err != nil {
				return err
			}
			return a.print(a.productTitle(p) + a.sections(describe.Product(p, ledger)))
		},
	}, &cobra.Command{
		Use:   a.pick("check DIR...", "check ПАПКА..."),
		Short: a.pick("Report a product's mistakes, with file and line", "Найти ошибки в файлах продукта"),
		Long: a.pick(
			"Report a product's mistakes, with file and line. Then settle claims made up for it, and warn\n"+
				"if order or a split row changes a payout, a sum is exceeded, an uninsured peril or day is\n"+
				"paid, or a step never acts. Warnings leave the exit code 0.",
			"Найти ошибки в файлах продукта. Затем рассчитать пробные убытки и предупредить, если выплата\n"+
				"зависит от порядка или деления строк, превышает сумму, приходится на незастрахованный риск\n"+
				"или день либо шаг не срабатывает. При предупреждениях код возврата остаётся 0.",
		),
		Example: "  polis products check my-products/", Args: a.arguments(1, many), RunE: o.check,
		ValidArgsFunction: cobra.FixedCompletions(nil, cobra.ShellCompDirectiveFilterDirs),
	})
	return list
}

func explainCommand(a *console, s *settings) *cobra.Command {
	return &cobra.Command{
		Use: a.pick("explain PRODUCT CLAUSE", "explain ПРОДУКТ ПУНКТ"),
		Short: a.pick("Paraphrase a clause and list the rules that use it",
			"Пересказать пункт правил и показать, где он применяется"),
		Example:           "  polis explain reso-property 11.9",
		Args:              a.arguments(2, 2),
		ValidArgsFunction: fromCatalog(s.catalog, firstProduct),
		RunE: func(_ *cobra.Command, args []string) error {
			p, ledger, err := loadLedger(s.catalog, args[0])
			if err != nil {
				return err
			}
			sections, err := describe.Clause(p, ledger, args[1])
			if err != nil {
				return usageError{err}
			}
			return a.print(a.productTitle(p) + a.sections(sections))
		},
	}
}

func loadProduct(load func() (*product.Catalog, error), id string) (*product.Product, *product.Catalog, error) {
	catalog, err := load()
	if err != nil {
		return nil, nil, err
	}
	p, err := productNamed(catalog, id)
	return p, catalog, err
}

func loadLedger(load func() (*product.Catalog, error), id string) (*product.Product, *product.Ledger, error) {
	p, catalog, err := loadProduct(load, id)
	if err != nil {
		return nil, nil, err
	}
	ledger, err := catalog.Ledger(p.ID)
	return p, ledger, err
}

func (c *console) productTitle(p *product.Product) string {
	text := safetext.Sentence(c.lang, lang.Formula("{}. {} ({})", p.Insurer, p.Title, p.Edition))
	return safetext.Hang(fmt.Sprintf("%-18s ", safetext.Clean(string(p.ID))), text)
}

// sections prints lists of names with their clauses and meanings in aligned columns.
func (c *console) sections(sections []describe.Section) string {
	const longestClause, gaps = 20, 3 * 2
	var text strings.Builder
	for _, section := range sections {
		if len(section.Rows) > 0 {
			text.WriteString("\n" + section.Title.In(c.lang) + "\n")
		}
		nameWidth, clauseWidth := 0, 0
		for _, row := range section.Rows {
			nameWidth = max(nameWidth, utf8.RuneCountInString(row.Name))
			clauseWidth = max(clauseWidth,
				min(longestClause, utf8.RuneCountInString(safetext.Sentence(c.lang, row.Clause))))
		}
		clauseWidth = min(clauseWidth, safetext.Width/2-nameWidth-gaps) // the meaning keeps half the line
		for _, row := range section.Rows {
			clause, meaning := safetext.Sentence(c.lang, row.Clause), safetext.Sentence(c.lang, row.Text)
			if utf8.RuneCountInString(clause) > clauseWidth {
				clause, meaning = "", clause+": "+meaning
			}
			lead := fmt.Sprintf("  %-*s  ", nameWidth, safetext.Clean(row.Name))
			if clauseWidth > 0 {
				lead += fmt.Sprintf("%-*s  ", clauseWidth, clause)
			}
			text.WriteString(safetext.Hang(lead, meaning))
		}
	}
	return text.String()
}

func (o *productsOptions) list(_ *cobra.Command, _ []string) error {
	catalog, err := o.Catalog()
	if err != nil {
		return err
	}
	var problems problem.List
	for _, id := range catalog.IDs() {
		p, err := catalog.Get(id)
		problems.Add(err)
		if err != nil {
			continue
		}
		text := o.productTitle(p)
		if plans := p.Words(vocabulary.Plans).IDs; len(plans) > 0 {
			text += safetext.Hang(strings.Repeat(" ", 19),
				o.pick("Plans: ", "Варианты: ")+safetext.Clean(strings.Join(plans, ", ")))
		}
		if err := o.print(text); err != nil {
			return err
		}
	}
	return problems.Err()
}
