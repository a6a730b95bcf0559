package cli

import (
	"sync"

	"github.com/spf13/cobra"

	"polis/internal/batch"
	"polis/internal/engine"
	"polis/internal/model/breakdown"
	"polis/internal/model/vocabulary"
	"polis/internal/output/render"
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
	vocabulary.Quote: {lang.T("Work out eligibility, the premium and its schedule", "Рассчитать премию и график платежей"), lang.T(
		"  polis quote policy.yaml\n  polis quote policy.yaml --tariffs tariffs.yaml --out quote.pdf",
		"  polis quote dogovor.yaml\n  polis quote dogovor.yaml --tariffs tarify.yaml --out raschet.pdf")},
	vocabulary.Refund: {lang.T("Work out what goes back when a policy ends early", "Рассчитать возврат при досрочном прекращении"), lang.T(
		"  polis refund termination.yaml\n  polis refund termination.yaml --reading withdrawal-refund=formula",
		"  polis refund rastorzhenie.yaml\n  polis refund rastorzhenie.yaml --reading withdrawal-refund=formula")},
}

// calculation builds a command that works out every case in its files.
func (a *app) calculation(name vocabulary.Command) *cobra.Command {
	help := calculationHelp[name]
	command := &cobra.Command{
		Use: string(name) + a.pick(" FILE...", " ФАЙЛ..."), Short: help.short.In(a.lang), Example: help.example.In(a.lang),
		Long: help.short.In(a.lang) + ".\n\n" + a.filesHelp(),
		Args: a.arguments(1, many),
		RunE: func(c *cobra.Command, paths []string) error { return a.calculate(c, name, paths) },
	}
	a.caseFlags(command)
	a.outputFlags(command)
	a.referenceFlags(command)
	flags := command.Flags()
	flags.String("jobs", "", a.pick("`N` workers (default: all cores); the output is the same for any N", "`N` потоков (по умолчанию все ядра); на результат не влияет"))
	switch name {
	case vocabulary.Quote:
		a.tariffsFlag(command)
	case vocabulary.Settle, vocabulary.Refund:
		flags.StringArray("reading", nil, a.pick("take an ambiguous clause another way: `NAME=CHOICE`", "другое толкование спорного пункта: `ИМЯ=ВАРИАНТ`"))
		flags.Bool("alternatives", false, a.pick("show the other readings that change the result", "показать толкования, которые меняют результат"))
		complete(command, "reading", a.completeReadings)
	}
	return command
}

func (a *app) filesHelp() string {
	return a.pick(`FILE is a file, a folder or - for standard input. A file holds one case or many: YAML
documents, JSON or JSON Lines. Exit 0: every case was worked out (a denial is a result).
Exit 1: some case or file was refused; the rest are still worked out. Exit 2: wrong usage.`,
		`ФАЙЛ — файл, папка или «-» для стандартного ввода. В файле одно дело или несколько: YAML,
JSON или JSON Lines. Код выхода 0 — все дела рассчитаны (отказ — тоже результат); 1 — в части
дел ошибки, остальные рассчитаны; 2 — неверный вызов. Заготовку дела создаёт polis init.`)
}

// chunk is some entries, encoded by a worker and waiting their turn to be written.
type chunk struct {
	entries []breakdown.Entry
	encoded []byte
	ends    []int
	skipped []string
}

var chunks = sync.Pool{New: func() any { return new(chunk) }}

func (a *app) calculate(command *cobra.Command, name vocabulary.Command, paths []string) error {
	jobs, err := a.jobs()
	if err != nil {
		return err
	}
	e, err := a.engine(command)
	if err != nil {
		return err
	}
	out, err := a.openOutput(command, append([]string{e.Policy, a.settings.GetString("tariffs")}, paths...))
	if err != nil {
		return err
	}
	defer out.discard()
	e.Acts = out.format.IsDocument()
	input := &batch.Input{Paths: paths, Stdin: a.In, Skip: func(path string) bool {
		return out.file != nil && sameFile(path, out.name) || e.Tariffs != nil && sameFile(path, a.settings.GetString("tariffs"))
	}}
	var summary batch.Summary
	progress := a.newProgress(input, out)
	err = batch.Run(command.Context(), input.Items(), jobs,
		func(items []batch.Item) *chunk { return work(e, name, out, items) },
		func(c *chunk) error {
			defer progress.update()
			return a.emit(c, out, &summary, progress)
		})
	progress.clear()
	if err != nil {
		return err
	}
	return a.conclude(out, &summary)
}

func work(e *engine.Engine, name vocabulary.Command, out *output, items []batch.Item) *chunk {
	c, _ := chunks.Get().(*chunk)
	for _, item := range items {
		cases, place, id, err := item.Cases()
		if err != nil {
			c.entries = append(c.entries, breakdown.Refusal(place, id, err))
		}
		for _, root := range cases {
			if item.InFolder && e.Policy == "" && engine.IsPolicyFile(root, name) {
				c.skipped = append(c.skipped, root.Place())
			} else {
				c.entries = append(c.entries, e.Work(root, name)...)
			}
		}
		for i := len(c.ends); i < len(c.entries); i++ {
			c.encoded = out.Encode(c.encoded, &c.entries[i])
			c.ends = append(c.ends, len(c.encoded))
			if c.entries[i].Result != nil && out.format != render.PDF {
				c.entries[i].Result.Compact()
			}
		}
	}
	return c
}

func (a *app) emit(c *chunk, out *output, summary *batch.Summary, progress *progress) error {
	for _, place := range c.skipped {
		progress.clear()
		a.tell(lang.Say("{}: skipped, as it holds only a policy", "{}: пропущен, так как содержит только полис", lang.Raw(place)))
	}
	start := 0
	for i := range c.entries {
		entry := &c.entries[i]
		summary.Add(entry)
		if entry.Result == nil {
			if err := out.buffer.Flush(); err != nil { // so that a terminal shows the two streams in order
				return out.failed(err)
			}
			progress.clear()
			a.report(entry.Problems)
		}
		if err := out.Write(entry, c.encoded[start:c.ends[i]]); err != nil {
			return out.failed(err)
		}
		start = c.ends[i]
	}
	clear(c.entries)
	*c = chunk{entries: c.entries[:0], encoded: c.encoded[:0], ends: c.ends[:0]}
	chunks.Put(c)
	return nil
}

func (a *app) conclude(out *output, summary *batch.Summary) error {
	switch {
	case summary.Entries == 0:
		return lang.Say("there are no cases in the input", "во входных файлах нет ни одного дела")
	case summary.Refused == summary.Entries && out.format.ForPeople():
		// A page of mistakes must not replace a good act, or pass for one.
	default:
		if err := out.finish(); err != nil {
			return err
		}
	}
	for _, line := range summary.Lines() {
		if summary.Entries > 1 {
			a.tell(line)
		}
	}
	if summary.Refused > 0 {
		return errReported
	}
	return nil
}
