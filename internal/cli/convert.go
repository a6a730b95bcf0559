package cli

import (
	"cmp"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"polis/internal/calc/exchange"
	"polis/internal/input/typed"
	"polis/internal/model/breakdown"
	"polis/internal/model/vocabulary"
	"polis/internal/value/money"
	"polis/internal/value/safefile"
)

// convertOptions adds to a calculation what a plain conversion needs.
type convertOptions struct {
	*calculation
	Date, To string
}

func convertCommand(a *console, s *settings, reads *safefile.Reads) *cobra.Command {
	o := &convertOptions{calculation: newCalculation(a, s, reads, vocabulary.Convert)}
	command := o.command()
	command.Use = string(
		o.name,
	) + a.pick(
		" FILE... | AMOUNT CURRENCY --date DAY",
		" ФАЙЛ... | СУММА ВАЛЮТА --date ДЕНЬ",
	)
	command.Short = a.pick("Convert an amount, by a product's rule or at the official rate",
		"Пересчитать сумму по правилам продукта или по курсу ЦБ РФ")
	command.Long = command.Short + ".\n\n" + a.filesHelp()
	command.Example = `  polis convert-currency 1000 USD --date 2022-03-11
  polis convert-currency 1000 USD --date 2022-03-11 --to EUR
  polis convert-currency conversion.yaml`
	f := a.flagsOf(command)
	f.text(&o.Date, "date", "the `DAY` whose official rate to use", "`ДЕНЬ`, на который берётся курс")
	f.text(&o.To, "to", "the `CURRENCY` to convert to (default RUB)", "`ВАЛЮТА` результата (по умолчанию рубли)")
	command.RunE = func(c *cobra.Command, args []string) error {
		_, missing := os.Stat(args[0])
		startsLikeNumber := missing != nil && len(args) == 2 && strings.IndexAny(args[0], "0123456789") == 0
		if startsLikeNumber || o.Date != "" || o.To != "" {
			return o.convertPlain(c, args)
		}
		return o.run(c, args)
	}
	return command
}

func (o *convertOptions) convertPlain(command *cobra.Command, args []string) error {
	if len(args) != 2 || o.Date == "" {
		return usage("write the amount, its currency and the day, as in: 1000 USD --date 2022-03-11",
			"укажите сумму, валюту и день, например: 1000 USD --date 11.03.2022")
	}
	from, fromErr := typed.Currency(args[1])
	to, toErr := typed.Currency(cmp.Or(o.To, string(money.Rouble)))
	amount, amountErr := typed.Amount(args[0], from)
	day, dayErr := typed.Date(o.Date)
	if err := cmp.Or(fromErr, toErr, amountErr, dayErr); err != nil {
		return usageError{err}
	}
	references, err := o.Cases.References.load()
	if err != nil {
		return err
	}
	return o.Output.printOne(command.Context(), o.console, vocabulary.Convert, func() (*breakdown.Result, error) {
		result := &breakdown.Result{Command: vocabulary.Convert, Currency: from}
		return result, exchange.Converter{Table: references.Rates, Result: result}.Official(amount, day, to)
	})
}
