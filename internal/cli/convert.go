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
)

func (a *app) convertCommand() *cobra.Command {
	command := a.calculation(vocabulary.Convert)
	command.Use = string(
		vocabulary.Convert,
	) + a.pick(" FILE... | AMOUNT CURRENCY --date DAY", " ФАЙЛ... | СУММА ВАЛЮТА --date ДЕНЬ")
	command.Short = a.pick("Convert an amount, by a product's rule or at the official rate",
		"Пересчитать сумму по правилам продукта или по курсу ЦБ РФ")
	command.Long = command.Short + ".\n\n" + a.filesHelp()
	command.Example = `  polis convert-currency 1000 USD --date 2022-03-11
  polis convert-currency 1000 USD --date 2022-03-11 --to EUR
  polis convert-currency conversion.yaml`
	command.Flags().
		String("date", "", a.pick("the `DAY` whose official rate to use", "`ДЕНЬ`, на который берётся курс"))
	command.Flags().
		String("to", "", a.pick("the `CURRENCY` to convert to "+
			"(default RUB)", "`ВАЛЮТА` результата (по умолчанию рубли)"))
	onFiles := command.RunE
	command.RunE = func(c *cobra.Command, args []string) error {
		_, missing := os.Stat(args[0])
		startsLikeNumber := missing != nil && len(args) == 2 && strings.IndexAny(args[0], "0123456789") == 0
		if startsLikeNumber || c.Flags().Changed("date") || c.Flags().Changed("to") {
			return a.convertPlain(c, args)
		}
		return onFiles(c, args)
	}
	return command
}

func (a *app) convertPlain(command *cobra.Command, args []string) error {
	typedDate, _ := command.Flags().GetString("date") // both are defined above
	typedTarget, _ := command.Flags().GetString("to")
	if len(args) != 2 || typedDate == "" {
		return usage("write the amount, its currency and the day, as in: 1000 USD --date 2022-03-11",
			"укажите сумму, валюту и день, например: 1000 USD --date 11.03.2022")
	}
	from, fromErr := typed.Currency(args[1])
	to, toErr := typed.Currency(cmp.Or(typedTarget, string(money.Rouble)))
	amount, amountErr := typed.Amount(args[0], from)
	day, dayErr := typed.Date(typedDate)
	for _, err := range []error{fromErr, toErr, amountErr, dayErr} {
		if err != nil {
			return usageError{err}
		}
	}
	references, err := a.references(command)
	if err != nil {
		return err
	}
	return a.printOne(command, vocabulary.Convert, func() (*breakdown.Result, error) {
		result := &breakdown.Result{Command: vocabulary.Convert, Currency: from}
		return result, exchange.Converter{Table: references.Rates, Result: result}.Official(amount, day, to)
	})
}
