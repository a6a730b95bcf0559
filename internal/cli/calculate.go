package cli

import (
	"github.com/spf13/cobra"

	"polis/internal/model/vocabulary"
	"polis/internal/value/lang"
)

var calculationHelp = map[vocabulary.Command]struct{ short, example lang.Text }{
	vocabulary.Settle: {lang.T("Work out what is owed on a loss", "Рассчитать страховую выплату"), lang.T(
		`  polis settle claim.yaml
  polis settle claim.yaml --alternatives              # what other readings would pay
  polis settle claim.yaml --lang ru --out act.pdf     # a printable act
  polis settle claims/ -o csv --out results.csv
  polis settle -o jsonl - < claims.jsonl`,
		`  polis settle delo.yaml
  polis settle delo.yaml --alternatives               # сумма при других толкованиях
  polis settle delo.yaml --out akt.pdf                # страховой акт для печати
  polis settle dela/ -o csv --out itogi.csv`)},
	vocabulary.Quote: {
		lang.T("Work out eligibility, the premium and its schedule", "Рассчитать премию и график платежей"),
		lang.T(
			"  polis quote policy.yaml\n  polis quote policy.yaml --tariffs tariffs.yaml --out quote.pdf",
			"  polis quote dogovor.yaml\n  polis quote dogovor.yaml --tariffs tarify.yaml --out raschet.pdf"),
	},
	vocabulary.Refund: {
		lang.T("Work out what goes back when a policy ends early", "Рассчитать возврат при досрочном прекращении"),
		lang.T(
			"  polis refund termination.yaml\n  polis refund termination.yaml --reading withdrawal-refund=formula",
			"  polis refund rastorzhenie.yaml\n  polis refund rastorzhenie.yaml --reading withdrawal-refund=formula"),
	},
	vocabulary.Audit: {
		lang.T("Check paid claims: which were under- or overpaid, why, and what delay cost",
			"Проверить выплаты: недоплаты, переплаты, их причины и цена просрочки"),
		lang.T(
			"  polis audit register.xlsx\n  polis audit register.xlsx --out audit.xlsx\n  polis audit "+
				"register.csv --columns columns.yaml --as-of 2025-06-30",
			"  polis audit reestr.xlsx\n  polis audit reestr.xlsx --out proverka.xlsx\n  polis audit "+
				"reestr.csv --columns stolbcy.yaml --as-of 30.06.2025",
		),
	},
}

// calculation builds a command that works out every case in its files.
func (a *app) calculation(name vocabulary.Command) *cobra.Command {
	help := calculationHelp[name]
	command := &cobra.Command{
		Use:     string(name) + a.pick(" FILE...", " ФАЙЛ..."),
		Short:   help.short.In(a.lang),
		Example: help.example.In(a.lang),
		Long:    help.short.In(a.lang) + ".\n\n" + a.filesHelp(),
		Args:    a.arguments(1, many),
		RunE:    func(c *cobra.Command, paths []string) error { return a.calculate(c, name, paths) },
	}
	a.caseFlags(command)
	a.outputFlags(command)
	a.referenceFlags(command)
	flags := command.Flags()
	flags.String("jobs", "", a.pick("`N` workers (default: all cores); the output is the same for any N",
		"`N` потоков (по умолчанию все ядра); на результат не влияет"))
	if name == vocabulary.Quote {
		a.tariffsFlag(command)
	}
	if name == vocabulary.Quote || name == vocabulary.Settle {
		flags.StringArray("vary", nil, a.pick("compare several values of a key: `KEY=A,B,C`; may be repeated",
			"сравнить несколько значений ключа: `КЛЮЧ=А,Б,В`; можно повторять"))
	}
	if name == vocabulary.Settle || name == vocabulary.Refund || name == vocabulary.Audit {
		a.readingFlag(command)
		flags.Bool("alternatives", false,
			a.pick("show the other readings that change the result", "показать толкования, которые меняют результат"))
		flags.String("as-of", "", a.pick("the `DAY` that delay is counted through, while money is unpaid",
			"`ДЕНЬ`, по который считать просрочку, если деньги не выплачены"))
	}
	if name == vocabulary.Audit {
		flags.String("tolerance", "", a.pick("a difference below this `AMOUNT` is none (default 1)",
			"расхождение меньше этой `СУММЫ` не считается (по умолчанию 1)"))
	}
	return command
}

func (a *app) readingFlag(command *cobra.Command) {
	command.Flags().
		StringArray("reading", nil, a.pick("take an ambiguous clause another "+
			"way: `NAME=CHOICE`", "другое толкование спорного пункта: `ИМЯ=ВАРИАНТ`"))
	complete(command, "reading", a.completeReadings)
}

func (a *app) filesHelp() string {
	return a.pick(`FILE is a file, a folder or - for standard input. A file holds one case or many: YAML
documents, JSON, JSON Lines, or the rows of a register in .xlsx or .csv.
Exit 0: every case was worked out (a denial is a result).
Exit 1: some case or file was refused; the rest are still worked out. Exit 2: wrong usage.`,
		`ФАЙЛ — файл, папка или «-» для стандартного ввода. В файле одно дело или несколько: YAML,
JSON, JSON Lines или реестр в .xlsx либо .csv. Заготовку дела и реестра создаёт polis init.
Код выхода 0 — все дела рассчитаны (отказ — тоже результат); 1 — в части дел ошибки,
остальные рассчитаны; 2 — неверный вызов.`)
}
