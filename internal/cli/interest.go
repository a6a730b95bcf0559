package cli

import (
	"cmp"
	"strings"

	"github.com/spf13/cobra"

	"polis/internal/calc/delay"
	"polis/internal/engine"
	"polis/internal/input/typed"
	"polis/internal/model/breakdown"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/output/particulars"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/safefile"
)

type interestOptions struct {
	*console
	Catalog        func() (*product.Catalog, error)
	References     referenceOptions
	Output         outputOptions
	From, To       string
	Parties        particulars.Parties
	Paid, Readings []string
}

func interestCommand(a *console, s *settings, reads *safefile.Reads) *cobra.Command {
	o := &interestOptions{
		console:    a,
		Catalog:    s.catalog,
		References: s.referenceOptions(),
		Output:     s.outputOptions(reads),
	}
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
		RunE:              o.run,
		ValidArgsFunction: cobra.NoFileCompletions,
	}
	f := a.flagsOf(command)
	o.Output.declare(f)
	o.References.declare(f)
	declareReadings(f, &o.Readings, s.catalog)
	f.text(&o.From, "from", "the first `DAY` of delay", "первый `ДЕНЬ` просрочки")
	f.text(&o.To, "to", "the last `DAY` of delay", "последний `ДЕНЬ` просрочки")
	f.list(&o.Paid, "paid", "a part payment: `DAY=AMOUNT`", "частичная оплата: `ДЕНЬ=СУММА`")
	f.text(&o.Parties.Debtor, "debtor", "for a paper: the `NAME` of who owes", "для документа: `ИМЯ` должника")
	f.text(&o.Parties.Creditor, "creditor", "for a paper: the `NAME` of who is owed", "для документа: `ИМЯ` кредитора")
	f.text(&o.Parties.Case, "case", "for a paper: the claim, contract or suit, as `TEXT`",
		"для документа: `ТЕКСТ` о деле или договоре")
	return command
}

func (o *interestOptions) debt(written string) (debt delay.Plain, err error) {
	var amountErr, fromErr, toErr error
	debt.Debt, amountErr = typed.Amount(written, money.Rouble)
	debt.From, fromErr = dayIn("--from", o.From, 0)
	debt.To, toErr = dayIn("--to", o.To, 0)
	if err := cmp.Or(amountErr, fromErr, toErr); err != nil {
		return debt, usageError{err}
	}
	if debt.From == 0 || debt.To < debt.From {
		return debt, usage("give the first day of delay with --from, and the last, no earlier, with --to",
			"укажите первый день просрочки в --from и последний, не раньше него, в --to")
	}
	left := debt.Debt
	for _, text := range o.Paid {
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

func (o *interestOptions) run(command *cobra.Command, args []string) error {
	debt, err := o.debt(args[0])
	if err != nil {
		return err
	}
	catalog, err := o.Catalog()
	if err != nil {
		return err
	}
	e := &engine.Engine{Products: catalog}
	var badReference, badReading error
	e.References, badReference = o.References.load()
	e.Readings, badReading = parseReadings(o.Readings, catalog)
	common, err := catalog.Common()
	if err := cmp.Or(badReference, badReading, err); err != nil {
		return err
	}
	return o.Output.printOne(command.Context(), o.console, vocabulary.Interest,
		func() (*breakdown.Result, error) { return e.Interest(common, debt, o.Parties) })
}
