package cli

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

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

func (a *app) estimateCommand() *cobra.Command {
	command := &cobra.Command{
		Use: a.pick("estimate FILE", "estimate ФАЙЛ"),
		Short: a.pick("Show how a contractor's estimate is read, and whether it adds up",
			"Показать, как прочитана смета подрядчика и сходится ли она"),
		Long: a.pick(
			"Show the sheet and columns chosen, what each row is taken for, and how the items compare\nwith the "+
				"sheet's own total. FILE is xlsx, xls, ods or csv. Each flag is the key of the same\nname under a "+
				"case's estimate. Exit 1 if a claim would refuse the file.",
			"Показать выбранные лист и столбцы, роль каждой строки и сверку позиций с итогом сметы.\nФАЙЛ — xlsx, "+
				"xls, ods или csv. Флаги совпадают с ключами раздела estimate в деле.\nЕсли "+
				"смету нельзя принять к расчёту, код выхода 1.",
		),
		Example: "  polis estimate smeta.xlsx\n  polis estimate smeta.xlsx --rows 12-48 --skip 17 -o json",
		Args:    a.arguments(1, 1),
		RunE:    a.showEstimate,
	}
	flags := command.Flags()
	flags.StringP("output", "o", "",
		a.pick("`FORMAT`: table (default), json or jsonl", "`ФОРМАТ`: table (по умолчанию), json или jsonl"))
	flags.String("sheet", "", a.pick("the sheet's `NAME`", "`ИМЯ` листа"))
	flags.String("header-row", "", a.pick("the `ROW` of headings", "`СТРОКА` заголовков"))
	flags.StringSlice("columns", nil,
		a.pick("which column is which, as `name=B,total=F`", "назначение столбцов, например `name=B,total=F`"))
	flags.StringSlice("rows", nil,
		a.pick("the only `ROWS` that hold items, such as 12-48", "`СТРОКИ`, в которых искать позиции, например 12-48"))
	flags.StringSlice("skip", nil, a.pick("`ROWS` that are not items", "`СТРОКИ`, которые не считать позициями"))
	flags.String("total", "", a.pick("the true total `AMOUNT`", "верная `СУММА` сметы"))
	flags.String("vat", "", a.pick("`left-out` drops the tax", "`left-out` — без НДС"))
	complete(command, "output", fixed(estimateFormats))
	return command
}

// estimateLayout reads the flags as the keys of a case, so that the two take the same values.
func estimateLayout(flags *pflag.FlagSet) (layout estimate.Layout, err error) {
	root := document.NewTree("")
	for _, name := range []string{"sheet", "header-row", "total", "vat"} {
		if value, _ := flags.GetString(name); value != "" { // the command defines each flag
			root.Put(0, value, strings.ReplaceAll(name, "-", "_"))
		}
	}
	for _, name := range []string{"rows", "skip"} {
		spans, _ := flags.GetStringSlice(name)
		for i, span := range spans {
			root.Put(0, span, name, strconv.Itoa(i))
		}
	}
	columns, _ := flags.GetStringSlice("columns")
	for _, pair := range columns {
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

func (a *app) showEstimate(command *cobra.Command, args []string) error {
	// A format kept in the settings for results may be one that an estimate has no use for.
	written, _ := command.Flags().GetString("output")
	format, err := choose("--output", cmp.Or(written, string(render.Table)), estimateFormats)
	if err != nil {
		return err
	}
	layout, err := estimateLayout(command.Flags())
	if err != nil {
		return err
	}
	var read *estimate.Estimate
	refusal := engine.Guard(document.NewNode(args[0], 0), func() (err error) {
		read, err = estimate.Read(args[0], estimate.Terms{Layout: layout, Currency: money.Rouble})
		return err
	})
	if format != render.Table {
		err = a.print(record.Estimate(args[0], read, problem.Of(refusal), a.machineLang(), format == render.JSON))
	} else if read != nil {
		err = a.print(table.New(a.Out, a.lang, a.colours()).Estimate(args[0], read, refusal != nil))
	}
	return cmp.Or(err, refusal)
}
