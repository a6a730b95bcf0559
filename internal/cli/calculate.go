package cli

import (
	"cmp"
	"runtime"

	"github.com/spf13/cobra"

	"polis/internal/batch"
	"polis/internal/engine"
	"polis/internal/input/register"
	"polis/internal/input/typed"
	"polis/internal/model/vocabulary"
	"polis/internal/output/render"
	"polis/internal/output/report"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/safefile"
)

var calculationHelp = map[vocabulary.Command]struct{ short, example lang.Text }{
	vocabulary.Settle: {lang.T("Work out what is owed on a loss", "Рассчитать страховую выплату"), lang.T(
		`  polis settle claim.yaml
  polis settle claim.yaml --alternatives              # what other readings would pay
  polis settle claim.yaml --lang ru --out act.docx    # an act to sign
  polis settle register.xlsx --paper letter --letterhead blank.docx --out 'letters/{id}.docx'
  polis settle claims/ -o csv --out results.csv
  polis settle -o jsonl - < claims.jsonl`,
		`  polis settle delo.yaml
  polis settle delo.yaml --alternatives               # сумма при других толкованиях
  polis settle delo.yaml --out akt.docx               # страховой акт
  polis settle reestr.xlsx --paper letter --letterhead blank.docx --out 'pisma/{id}.docx'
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
	vocabulary.Statement: {
		lang.T("List a policy's charges, payments, changes, payouts and refund in date order",
			"Выписка по договору: начисления, платежи, изменения, выплаты и возврат"),
		lang.T(
			"  polis statement policy.yaml\n  polis statement policy.yaml --as-of 2024-12-31 --out statement.pdf",
			"  polis statement dogovor.yaml\n  polis statement dogovor.yaml --as-of 31.12.2024 --out vypiska.pdf"),
	},
	vocabulary.Portfolio: {
		lang.T("Add up a book's premium and claims, and compare tariffs, deductibles or wordings on it",
			"Премия, убытки и убыточность портфеля; сравнение тарифов, франшиз и правил"),
		lang.T(`  polis portfolio policies.xlsx claims.xlsx --as-of 2025-12-31 --by Branch
  polis portfolio book.xlsx --as-of 2025-12-31 --vary tariffs=old.yaml,new.yaml --out compared.xlsx
  polis portfolio book.xlsx --as-of 2025-12-31 --tariffs new.yaml --vary policy.deductible=0,10000`,
			`  polis portfolio dogovory.xlsx ubytki.xlsx --as-of 31.12.2025 --by Филиал
  polis portfolio reestr.xlsx --as-of 31.12.2025 --vary тарифы=staryi.xlsx,novyi.xlsx --out itog.xlsx
  polis portfolio reestr.xlsx --as-of 31.12.2025 --tariffs novyi.xlsx --vary франшиза=0,10000`),
	},
	vocabulary.Audit: {
		lang.T("Check paid claims: which were under- or overpaid, why, and what delay cost",
			"Проверить выплаты: недоплаты, переплаты, их причины и цена просрочки"),
		lang.T(
			"  polis audit register.xlsx\n  polis audit register.xlsx --by Branch --out audit.xlsx\n  polis audit "+
				"register.csv --columns columns.yaml --as-of 2025-06-30",
			"  polis audit reestr.xlsx\n  polis audit reestr.xlsx --by Филиал --out proverka.xlsx\n  polis audit "+
				"reestr.csv --columns stolbcy.yaml --as-of 30.06.2025",
		),
	},
}

// calculation is the options of a command that works out every case in its files.
type calculation struct {
	*console
	name     vocabulary.Command
	settings *settings

	Cases                 caseOptions
	Output                outputOptions
	Readings, Vary, By    []string
	Alternatives, Strict  bool
	Jobs, AsOf, Tolerance string
}

func newCalculation(a *console, s *settings, reads *safefile.Reads, name vocabulary.Command) *calculation {
	return &calculation{
		console:      a,
		name:         name,
		settings:     s,
		Cases:        s.caseOptions(),
		Output:       s.outputOptions(reads),
		Alternatives: s.Alternatives,
		Strict:       s.Strict,
		Jobs:         s.Jobs,
	}
}

func (o *calculation) command() *cobra.Command {
	name, help := o.name, calculationHelp[o.name]
	command := &cobra.Command{
		Use:     string(name) + o.pick(" FILE...", " ФАЙЛ..."),
		Short:   help.short.In(o.lang),
		Example: help.example.In(o.lang),
		Long:    help.short.In(o.lang) + ".\n\n" + o.filesHelp(),
		Args:    o.arguments(1, many),
		RunE:    o.run,
	}
	f := o.flagsOf(command)
	o.Cases.declare(f)
	o.Cases.References.declare(f)
	o.Output.declare(f)
	f.text(&o.Jobs, "jobs", "`N` workers (default: all cores); the output is the same for any N",
		"`N` потоков (по умолчанию все ядра); на результат не влияет")
	if name != vocabulary.Convert {
		o.Cases.declareTariffs(f, o.settings)
		f.toggle(
			&o.Strict,
			"strict",
			"refuse a case that has an open question",
			"не рассчитывать дело, пока в нём есть открытый вопрос",
		)
	}
	if name != vocabulary.Quote && name != vocabulary.Portfolio {
		o.Cases.spareTariffs = o.settings.Tariffs
	}
	if name == vocabulary.Statement {
		declareReadings(f, &o.Readings, o.Cases.Catalog)
		f.text(&o.AsOf, "as-of", "the last `DAY` to list (default: the policy's end)",
			"последний `ДЕНЬ` выписки (по умолчанию конец договора)")
	}
	if name == vocabulary.Portfolio {
		declareReadings(f, &o.Readings, o.Cases.Catalog)
		f.text(&o.AsOf, "as-of", "the `DAY` that premium is earned and claims are counted through",
			"`ДЕНЬ`, по который считать заработанную премию и убытки")
		f.list(&o.By, "by", "add totals by a `KEY` of the policy, an input or a column; may be repeated",
			"добавить итоги по `ПРИЗНАКУ` договора, параметру тарифа или столбцу; можно повторять")
	}
	if name == vocabulary.Quote || name == vocabulary.Settle || name == vocabulary.Portfolio {
		f.list(&o.Vary, "vary", "compare values of a case key, or of tariffs: `KEY=A,B,C`; may be repeated",
			"сравнить значения ключа дела или тарифы: `КЛЮЧ=А,Б,В`; можно повторять")
	}
	if name == vocabulary.Settle || name == vocabulary.Refund || name == vocabulary.Audit {
		declareReadings(f, &o.Readings, o.Cases.Catalog)
		f.toggle(&o.Alternatives, "alternatives", "show the other readings that change the result",
			"показать толкования, которые меняют результат")
		f.text(&o.AsOf, "as-of", "the `DAY` that delay is counted through, while money is unpaid",
			"`ДЕНЬ`, по который считать просрочку, если деньги не выплачены")
	}
	if name == vocabulary.Settle || name == vocabulary.Refund {
		o.Output.Papers.declareKind(f)
	}
	if name == vocabulary.Audit {
		f.text(&o.Tolerance, "tolerance", "a difference below this `AMOUNT` is none (default 1)",
			"расхождение меньше этой `СУММЫ` не считается (по умолчанию 1)")
		f.list(&o.By, "by", "add totals by a register's `COLUMN`, such as a branch; may be repeated",
			"добавить итоги по `СТОЛБЦУ` реестра, например по филиалу; можно повторять")
	}
	return command
}

func (o *calculation) run(command *cobra.Command, paths []string) error {
	jobs, err := o.workers()
	if err != nil {
		return err
	}
	variations, err := engine.ParseVariations(o.Vary)
	if err != nil {
		return inFlag("--vary", err)
	}
	o.Cases.compared = engine.ComparedBooks(variations)
	e, input, err := o.Cases.open(paths, o.In)
	if err == nil {
		e.Vary = variations
		err = o.tune(e)
	}
	if err == nil {
		err = o.checkRedirection(input)
	}
	var book *register.Book
	if err == nil {
		book, err = o.bookOf(input)
	}
	if err != nil {
		return err
	}
	options := render.Options{Command: o.name, Varied: len(o.Vary) > 0, Audit: report.Scope{AsOf: e.AsOf, Book: book}}
	if o.name == vocabulary.Portfolio {
		options.Portfolio, err = o.startPortfolio(e)
	}
	if err != nil {
		return err
	}
	out, err := o.Output.open(command.Context(), o.console, options)
	if err != nil {
		return err
	}
	defer out.discard()
	input.Skip = o.notCases(
		out.guard.old,
		append(o.Cases.compared, cmp.Or(o.Cases.Tariffs, o.settings.Tariffs), o.Cases.Columns, o.settings.path)...,
	)
	e.Acts = out.papers != nil && !out.isReport
	input.Book.ForPapers = e.Acts
	r := &run{console: o.console, name: o.name, engine: e, out: out, book: book, progress: o.newProgress(input, out)}
	r.portfolio = options.Portfolio
	return r.through(command.Context(), input, jobs)
}

var units = map[vocabulary.Command]register.Unit{
	vocabulary.Settle: register.Claims, vocabulary.Audit: register.Claims, vocabulary.Quote: register.Policies,
	vocabulary.Statement: register.Policies, vocabulary.Refund: register.EndedPolicies,
	vocabulary.Portfolio: register.Policies,
}

// bookOf readies the input's registers for the command. It returns nil if there are none.
func (o *calculation) bookOf(input *batch.Input) (*register.Book, error) {
	input.Unit, input.Book.Grouped = units[o.name], o.By
	switch {
	case input.HasRegisters():
		return input.Book, nil
	case len(o.By) > 0 && o.name == vocabulary.Audit:
		return nil, usage("--by names a register's column, and no file here is a register; remove it",
			"в --by указывается столбец реестра, а реестров среди файлов нет; уберите этот флаг")
	}
	return nil, nil
}

// tune gives an engine the options that bear on every case.
func (o *calculation) tune(e *engine.Engine) error {
	var badReading, badTolerance, badDay error
	e.Alternatives, e.Strict = o.Alternatives, o.Strict
	e.Readings, badReading = parseReadings(o.Readings, e.Products)
	e.Tolerance, badTolerance = typed.Amount(cmp.Or(o.Tolerance, "1"), money.Rouble)
	e.AsOf, badDay = dayIn("--as-of", o.AsOf, 0)
	return cmp.Or(badReading, inFlag("--tolerance", badTolerance), badDay)
}

func (o *calculation) workers() (int, error) {
	const most = 256
	if o.Jobs == "" {
		return runtime.GOMAXPROCS(0), nil
	}
	jobs, err := typed.Count(o.Jobs)
	if err != nil || jobs < 1 || jobs > most {
		return 0, usage("--jobs takes a number from 1 to {}", "в --jobs указывается число от 1 до {}", lang.Int(most))
	}
	return jobs, nil
}

func (c *console) filesHelp() string {
	return c.pick(`FILE is a file, a folder or - for standard input. A file holds one case or many: YAML
documents, JSON, JSON Lines, or the rows of a register in .xlsx or .csv.
Exit 0: every case was worked out (a denial is a result).
Exit 1: some case or file was refused; the rest are still worked out. Exit 2: wrong usage.`,
		`ФАЙЛ — файл, папка или «-» для стандартного ввода. В файле одно дело или несколько: YAML,
JSON, JSON Lines или реестр в .xlsx либо .csv. Заготовку дела и реестра создаёт polis init.
Код выхода 0 — все дела рассчитаны (отказ — тоже результат); 1 — в части дел ошибки,
остальные рассчитаны; 2 — неверный вызов.`)
}
