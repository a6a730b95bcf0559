package cli

import (
	"cmp"
	"strings"

	"github.com/spf13/cobra"

	"polis/internal/calc/delay"
	"polis/internal/engine"
	"polis/internal/input/document"
	"polis/internal/input/typed"
	"polis/internal/model/breakdown"
	"polis/internal/model/vocabulary"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

func (a *app) interestCommand() *cobra.Command {
	command := &cobra.Command{
		Use: a.pick("interest AMOUNT --from DAY --to DAY", "interest СУММА --from ДЕНЬ --to ДЕНЬ"),
		Short: a.pick("Work out interest at the key rate on money paid late",
			"Рассчитать проценты за просрочку по ключевой ставке"),
		Long: a.pick(
			"Work out interest on a debt in roubles at the Bank of Russia's key rate, "+
				"period by period.\nBoth days count. A part payment lowers the debt from the next day.",
			"Рассчитать проценты на рублёвый долг по ключевой ставке Банка России, "+
				"по периодам.\nОба дня входят в расчёт. Частичная оплата уменьшает долг со следующего дня.",
		),
		Example: "  polis interest 50000 --from 2019-07-12 --to 2020-12-02\n  polis interest 50000 --from " +
			"2024-01-10 --to 2024-06-30 --paid 2024-03-01=20000 --out interest.pdf",
		Args:              a.arguments(1, 1),
		RunE:              a.interest,
		ValidArgsFunction: cobra.NoFileCompletions,
	}
	a.outputFlags(command)
	a.referenceFlags(command)
	a.readingFlag(command)
	flags := command.Flags()
	flags.String("from", "", a.pick("the first `DAY` of delay", "первый `ДЕНЬ` просрочки"))
	flags.String("to", "", a.pick("the last `DAY` of delay", "последний `ДЕНЬ` просрочки"))
	flags.StringArray("paid", nil, a.pick("a part payment: `DAY=AMOUNT`", "частичная оплата: `ДЕНЬ=СУММА`"))
	return command
}

func plainDebt(command *cobra.Command, written string) (debt delay.Plain, err error) {
	var amountErr, fromErr, toErr error
	debt.Debt, amountErr = typed.Amount(written, money.Rouble)
	debt.From, fromErr = dayFlag(command, "from", 0)
	debt.To, toErr = dayFlag(command, "to", 0)
	if err := cmp.Or(amountErr, fromErr, toErr); err != nil {
		return debt, usageError{err}
	}
	if debt.From == 0 || debt.To < debt.From {
		return debt, usage("give the first day of delay with --from, and the last, no earlier, with --to",
			"укажите первый день просрочки в --from и последний, не раньше него, в --to")
	}
	payments, _ := command.Flags().GetStringArray("paid") // the command defines it
	left := debt.Debt
	for _, text := range payments {
		day, amount, _ := strings.Cut(text, "=")
		var payment delay.Payment
		payment.Date, fromErr = typed.Date(day)
		payment.Amount, amountErr = typed.Amount(amount, money.Rouble)
		left -= payment.Amount
		switch {
		case fromErr != nil || amountErr != nil:
			return debt, usage("--paid takes a day and an amount, as in 2024-03-01=20000: {}",
				"в --paid указываются день и сумма, например 01.03.2024=20000: {}",
				lang.Explain(cmp.Or(fromErr, amountErr)))
		case payment.Date > debt.To:
			return debt, usage("the payment of {} is after --to, so it changes nothing; correct one of the two",
				"оплата от {} позже --to и на расчёт не влияет; исправьте одну из дат", payment.Date)
		case left < 0:
			return debt, usage("the payments come to more than the debt; check the amounts",
				"оплаты в сумме больше долга; проверьте суммы")
		}
		debt.Payments = append(debt.Payments, payment)
	}
	return debt, nil
}

func (a *app) interest(command *cobra.Command, args []string) error {
	debt, err := plainDebt(command, args[0])
	if err != nil {
		return err
	}
	catalog, err := a.catalog(command)
	if err != nil {
		return err
	}
	e, err := a.engineOver(catalog, command)
	if err != nil {
		return err
	}
	common, err := catalog.Common()
	if err != nil {
		return err
	}
	return a.printOne(command, vocabulary.Interest,
		func() (*breakdown.Result, error) { return e.Interest(common, debt) })
}

// printOne prints a result that comes from the command line, not from a file.
func (a *app) printOne(command *cobra.Command, name vocabulary.Command, work func() (*breakdown.Result, error)) error {
	out, err := a.openOutput(command, name, nil)
	if err != nil {
		return err
	}
	defer out.discard()
	var entry breakdown.Entry
	err = engine.Guard(document.NewNode("", 0), func() (err error) {
		entry.Result, err = work()
		return err
	})
	if err != nil {
		entry = breakdown.Refusal("", "", err)
	}
	r := &run{app: a, out: out, progress: &progress{}}
	c := &chunk{entries: []breakdown.Entry{entry}}
	c.encode(out)
	if err := r.emit(c); err != nil {
		return err
	}
	return r.conclude()
}
