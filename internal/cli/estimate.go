package cli

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"polis/internal/engine"
	"polis/internal/input/decode"
	"polis/internal/input/document"
	"polis/internal/input/estimate"
	"polis/internal/output/record"
	"polis/internal/output/render"
	"polis/internal/output/table"
	"polis/internal/value/money"
	"polis/internal/value/problem"
)

var estimateFormats = []render.Format{render.Table, render.JSON, render.JSONLines}

type estimateOptions struct {
	*console
	// Format takes nothing from the settings, which may name one that an estimate has no use for.
	Format                                         string
	HeaderRow, Total, VAT                          string
	Sheets, Columns, Rows, Skip, Materials, Labour []string
}

func estimateCommand(a *console) *cobra.Command {
	o := &estimateOptions{console: a}
	command := &cobra.Command{
		Use: a.pick("estimate FILE", "estimate ФАЙЛ"),
		Short: a.pick("Show how a contractor's estimate is read, and whether it adds up",
			"Показать, как прочитана смета подрядчика и сходится ли она"),
		Long: a.pick(
			"Show the sheet and columns chosen, what each row is taken for, which are materials and which\n"+
				"labour, and how the items compare with the estimate's own total. FILE is a spreadsheet, a PDF\n"+
				"or a Word file. Each flag is the key of the same name under a case's estimate. Exit 1 if a\n"+
				"claim would refuse the file.",
			"Показать выбранные лист и столбцы, роль каждой строки, деление на материалы и работы и\n"+
				"сверку позиций с итогом сметы. ФАЙЛ — электронная таблица, PDF или документ Word. Флаги\n"+
				"совпадают с ключами раздела estimate в деле. Если смету нельзя принять к расчёту, код выхода 1.",
		),
		Example: "  polis estimate smeta.xlsx\n  polis estimate smeta.xlsx --rows 12-48 --skip 17 -o json",
		Args:    a.arguments(1, 1),
		RunE:    o.run,
	}
	f := a.flagsOf(command)
	f.text(
		&o.Format,
		"output,o",
		"`FORMAT`: table (default), json or jsonl",
		"`ФОРМАТ`: table (по умолчанию), json или jsonl",
	)
	f.list(&o.Sheets, "sheet", "the sheet's `NAME`; repeat it for parts that add up",
		"`ИМЯ` листа; для частей одной сметы повторите флаг")
	f.text(&o.HeaderRow, "header-row", "the `ROW` of headings", "`СТРОКА` заголовков")
	f.text(&o.Total, "total", "the true total `AMOUNT`", "верная `СУММА` сметы")
	f.text(&o.VAT, "vat", "`left-out` drops the tax", "`left-out` — без НДС")
	f.set.StringSliceVar(&o.Columns, "columns", nil,
		a.pick("which column is which, as `name=B,total=F`", "назначение столбцов, например `name=B,total=F`"))
	f.set.StringSliceVar(&o.Rows, "rows", nil,
		a.pick("the only `ROWS` that hold items, such as 12-48", "`СТРОКИ`, в которых искать позиции, например 12-48"))
	f.set.StringSliceVar(
		&o.Skip,
		"skip",
		nil,
		a.pick("`ROWS` that are not items", "`СТРОКИ`, которые не считать позициями"),
	)
	f.set.StringSliceVar(&o.Materials, "materials", nil, a.pick("`ROWS` that are materials", "`СТРОКИ` с материалами"))
	f.set.StringSliceVar(&o.Labour, "labour", nil, a.pick("`ROWS` that are labour", "`СТРОКИ` с работами"))
	complete(command, "output", fixed(estimateFormats))
	return command
}

// layout reads the flags as the keys of a case, so that the two take the same values.
func (o *estimateOptions) layout() (layout estimate.Layout, err error) {
	root := document.NewTree("")
	single := map[string]string{"header_row": o.HeaderRow, "total": o.Total, "vat": o.VAT}
	for key, value := range single {
		if value != "" {
			root.Put(0, value, key)
		}
	}
	lists := map[string][]string{
		"sheet": o.Sheets, "rows": o.Rows, "skip": o.Skip, "materials": o.Materials, "labour": o.Labour,
	}
	for key, values := range lists {
		for i, value := range values {
			root.Put(0, value, key, strconv.Itoa(i))
		}
	}
	for _, pair := range o.Columns {
		holds, column, _ := strings.Cut(pair, "=")
		root.Put(0, column, "columns", holds)
	}
	var decoder decode.Decoder
	decode.Into(&decoder, root, &layout)
	if len(decoder.Problems) > 0 {
		return layout, usageError{decoder.Problems.Err()}
	}
	return layout, nil
}

func (o *estimateOptions) run(_ *cobra.Command, args []string) error {
	format, err := choose("--output", cmp.Or(o.Format, string(render.Table)), estimateFormats)
	if err != nil {
		return err
	}
	layout, err := o.layout()
	if err != nil {
		return err
	}
	var read *estimate.Estimate
	refusal := engine.Guard(document.NewNode(args[0], 0), func() (err error) {
		read, err = estimate.Read(args[0], estimate.Terms{Layout: layout, Currency: money.Rouble})
		return err
	})
	if format != render.Table {
		err = o.print(record.Estimate(args[0], read, problem.Of(refusal), o.machineLang, format == render.JSON))
	} else if read != nil {
		err = o.print(table.New(o.Out, o.lang, o.colours()).Estimate(args[0], read, refusal != nil))
	}
	return cmp.Or(err, refusal)
}
