package cli

import (
	"bytes"
	"cmp"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"polis/internal/calc/tariff"
	"polis/internal/calc/worksheet"
	"polis/internal/desk/guide"
	"polis/internal/engine"
	"polis/internal/input/register"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/output/record"
	"polis/internal/output/workbook"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
	"polis/internal/value/problem"
	"polis/internal/value/safefile"
)

// purpose is what init writes a file for: a command, or one of these.
type purpose string

const (
	forRegister purpose = "register"
	forColumns  purpose = "columns"
	forTariffs  purpose = "tariffs"
	forProduct  purpose = "product"
	forLedger   purpose = "ledger"
)

var purposes = []purpose{
	purpose(vocabulary.Settle),
	purpose(vocabulary.Quote),
	purpose(vocabulary.Refund),
	forRegister,
	forColumns,
	forTariffs,
	forProduct,
	forLedger,
}

type initOptions struct {
	*console
	Catalog                  func() (*product.Catalog, error)
	Plan, For, Path, Tariffs string
	Full                     bool
}

func initCommand(a *console, s *settings) *cobra.Command {
	o := &initOptions{console: a, Catalog: s.catalog, Tariffs: s.Tariffs}
	command := &cobra.Command{
		Use: a.pick("init PRODUCT", "init ПРОДУКТ"),
		Short: a.pick("Write a commented case, a register, a tariff book or a product to fill in",
			"Создать заготовку дела, реестра, тарифного руководства или продукта"),
		Long: a.pick(
			"Write a commented case with the keys that most cases need, or with --full all.\n"+
				"Its figures are illustrative, "+
				"and it can be worked out as it stands. polis products lists the products.\n\n"+
				"With --for product, write a folder with a new product of that name, or with an extension\n"+
				"of the product if there is one. With --for columns, name a register in place of PRODUCT,\n"+
				"and get a starting map of its headings for --columns.",
			"Создать заготовку дела с обычными ключами, а с --full — со всеми. Цифры в ней\nусловные, "+
				"и она рассчитывается как есть. Перечень продуктов выводит polis products.\n\n"+
				"С --for product создаётся папка нового продукта с таким именем, а если такой продукт\n"+
				"уже есть — папка его новой редакции. С --for columns вместо продукта укажите свой реестр:\n"+
				"получится заготовка сопоставления его заголовков для --columns.",
		),
		Example: a.pick(
			"  polis init reso-property --out claim.yaml\n  polis init uralsib-home --plan house --for quote\n  "+
				"polis init reso-property --for register --out register.xlsx\n  polis init my-home --for product\n  "+
				"polis init --for columns export.xlsx --out columns.yaml\n  "+
				"polis init reso-property --for tariffs --out book.xlsx",
			"  polis init reso-property --out delo.yaml\n  polis init uralsib-home --plan house --for quote\n  "+
				"polis init reso-property --for register --out reestr.xlsx\n  polis init moy-dom --for product\n  "+
				"polis init --for columns vygruzka.xlsx --out stolbcy.yaml\n  "+
				"polis init reso-property --for tariffs --out tarify.xlsx",
		),
		Args: func(command *cobra.Command, args []string) error {
			if lexicon.Fold(o.For) == string(forProduct) {
				return a.arguments(0, 1)(command, args)
			}
			return a.arguments(1, 1)(command, args)
		},
		ValidArgsFunction: fromCatalog(s.catalog, firstProduct),
		RunE:              o.run,
	}
	f := a.flagsOf(command)
	f.text(&o.Plan, "plan", "the product's `PLAN` (default: its first)", "`ВАРИАНТ` продукта (по умолчанию первый)")
	f.text(
		&o.For,
		"for",
		"`WHAT` it is for: settle (default), quote, refund, register, columns, tariffs, product or ledger",
		"`НАЗНАЧЕНИЕ`: settle (по умолчанию), quote, refund, register, columns, tariffs, product или ledger",
	)
	f.text(&o.Path, "out", "write a new `FILE` instead of printing", "записать в новый `ФАЙЛ`, а не на экран")
	f.toggle(&o.Full, "full", "offer every key that the product uses", "показать все ключи, которые есть у продукта")
	f.text(&o.Tariffs, "tariffs", "with --for columns: the tariff book `FILE` whose inputs may be columns",
		"для --for columns: `ФАЙЛ` руководства, параметры которого могут быть столбцами")
	complete(command, "plan", fromCatalog(s.catalog, plansOfFirst))
	complete(command, "for", fixed(purposes))
	return command
}

func (o *initOptions) run(_ *cobra.Command, args []string) error {
	path := o.Path
	name, err := choose("--for", cmp.Or(o.For, string(vocabulary.Settle)), purposes)
	if err != nil {
		return err
	}
	if name == forProduct {
		return o.startProduct(strings.Join(args, ""))
	}
	var content []byte
	if name == forColumns {
		content, err = o.columnsOf(args[0])
	} else {
		content, err = o.starterOf(args[0], name)
	}
	if err != nil || path == "" {
		return cmp.Or(err, o.print(string(content)))
	}
	if err := mustBeNew(path); err != nil {
		return err
	}
	if err := safefile.Write(path, content); err != nil {
		return problem.InFile(path, err)
	}
	o.tell(lang.Say("Wrote {}. Fill it in, then run: polis {}",
		"Создан файл {}. Заполните его и выполните: polis {}", lang.Raw(path), lang.Raw(o.nextCommand(name, args[0]))))
	return nil
}

func (o *initOptions) starterOf(id string, name purpose) ([]byte, error) {
	p, catalog, err := loadProduct(o.Catalog, id)
	if err != nil {
		return nil, err
	}
	plan, err := o.planOf(p)
	if err != nil {
		return nil, err
	}
	return o.starter(&engine.Engine{References: worksheet.BuiltIn(), Products: catalog}, p, plan, name)
}

func (o *initOptions) columnsOf(path string) ([]byte, error) {
	if !register.IsRegister(path) {
		return nil, usage("--for columns takes a register: polis init --for columns export.xlsx",
			"для --for columns укажите реестр: polis init --for columns vygruzka.xlsx")
	}
	catalog, err := o.Catalog()
	if err != nil {
		return nil, err
	}
	data, err := register.ReadFile(path)
	if err != nil {
		return nil, problem.InFile(path, err)
	}
	e := &engine.Engine{Products: catalog}
	e.Tariffs = tariff.NewShelf(catalog, o.Tariffs, nil)
	headings, err := registerFormat(e).Survey(data)
	if err == nil && len(headings) == 0 {
		err = lang.Say("no row of headings with records under it was found; check that this is the register",
			"не найдена строка заголовков с записями под ней; проверьте, тот ли это файл")
	}
	if err != nil {
		return nil, problem.InFile(path, err)
	}
	return []byte(guide.Columns(headings, o.lang)), nil
}

func (o *initOptions) nextCommand(name purpose, subject string) string {
	switch name {
	case forColumns:
		return "audit " + subject + " --columns " + o.Path
	case forRegister:
		return "audit " + o.Path + o.pick(" (or, for acts: polis settle ", " (а для актов: polis settle ") + o.Path +
			" --out '{id}.docx')"
	case forTariffs:
		return o.pick("quote FILE --tariffs ", "quote ФАЙЛ --tariffs ") + o.Path
	case forLedger:
		return "products check " + filepath.Dir(o.Path)
	}
	return string(name) + " " + o.Path
}

// planOf returns the plan asked for, or else the product's first.
func (o *initOptions) planOf(p *product.Product) (vocabulary.Plan, error) {
	if o.Plan == "" && len(p.Plans) == 0 {
		return "", nil
	}
	if o.Plan == "" {
		return vocabulary.Plan(p.Plans[0].ID), nil
	}
	plan, err := p.Words(vocabulary.Plans).Resolve(o.Plan)
	if err != nil {
		return "", inFlag("--plan", err)
	}
	return vocabulary.Plan(plan), nil
}

func mustBeNew(path string) error {
	if _, err := os.Lstat(path); err == nil {
		return problem.InFile(path,
			lang.Say("this file exists already; choose another name", "такой файл уже есть; выберите другое имя"))
	}
	return nil
}

func (o *initOptions) starter(
	e *engine.Engine,
	p *product.Product,
	plan vocabulary.Plan,
	name purpose,
) ([]byte, error) {
	path := o.Path
	switch ending := strings.ToLower(filepath.Ext(path)); {
	case !p.Priced() && (name == forTariffs || name == purpose(vocabulary.Quote)):
		return nil, usage("{} has no premium, so it gives no quotes",
			"в продукте {} нет раздела premium, и премия по нему не рассчитывается", lang.Raw(p.ID))
	case name == forLedger:
		known, err := e.Products.Ledger(p.ID)
		return []byte(guide.Ledger(p, known, o.lang)), err
	case name == forTariffs && ending == ".xlsx":
		var content bytes.Buffer
		err := workbook.Forms(&content, guide.TariffForms(p, o.lang))
		return content.Bytes(), err
	case name == forTariffs && register.IsRegister(path):
		return nil, usage(
			"a tariff book is written as .xlsx or .yaml",
			"руководство создаётся в формате .xlsx или .yaml",
		)
	case name == forTariffs:
		return []byte(guide.Tariffs(p, o.lang)), nil
	case name != forRegister && register.IsRegister(path):
		return nil, usage("a case is a .yaml file; for a spreadsheet add --for register",
			"дело — это файл .yaml; чтобы получить таблицу, добавьте --for register")
	case name != forRegister:
		command := vocabulary.Command(name)
		want := guide.Starter{Plan: plan, Command: command, Lang: o.lang, Full: o.Full}
		return []byte(guide.Template(p, want, e.Trial(command))), nil
	case ending == ".xlsx":
		var content bytes.Buffer
		title := o.pick(
			"Register of claims. The example's figures are illustrative; "+
				"give a claim a row for each item, with the same number.",
			"Реестр убытков. Цифры в примере условные; на каждую позицию убытка — своя строка с тем же номером.",
		)
		err := workbook.Template(&content, o.lang, title, guide.Register(p, plan, o.lang))
		return content.Bytes(), err
	case ending == ".csv" || path == "":
		return registerCSV(guide.Register(p, plan, o.lang)), nil
	}
	return nil, usage("a register is written as .xlsx or .csv", "реестр создаётся в формате .xlsx или .csv")
}

func registerCSV(fields []workbook.Field) []byte {
	rows := make([][]string, 2)
	for _, field := range fields {
		rows[0], rows[1] = append(rows[0], field.Heading), append(rows[1], field.Example.Text)
	}
	return record.ExcelCSV(rows)
}
