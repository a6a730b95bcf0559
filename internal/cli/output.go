package cli

import (
	"bufio"
	"cmp"
	"context"
	"os"
	"os/signal"
	"path/filepath"
	"slices"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"polis/internal/batch"
	"polis/internal/model/vocabulary"
	"polis/internal/output/record"
	"polis/internal/output/render"
	"polis/internal/output/workbook"
	"polis/internal/value/lang"
	"polis/internal/value/safefile"
)

// output is where a command's results go.
type output struct {
	render.Printer
	format render.Format
	buffer *bufio.Writer
	file   *safefile.File // nil for standard output
	name   string
	guard  guard
	// keepsResults says that the printer needs each whole result when it writes it.
	keepsResults bool
}

func (a *app) outputFlags(command *cobra.Command) {
	flags := command.Flags()
	flags.StringP("output", "o", "", a.pick("`FORMAT`: table (default), json, jsonl, csv, xlsx, html or pdf",
		"`ФОРМАТ`: table (по умолчанию), json, jsonl, csv, xlsx, html или pdf"))
	flags.String("out", "", a.pick("write to `FILE`, whole or not at all; without -o its ending sets the format",
		"записать в `ФАЙЛ`, целиком или никак; без -o формат задаёт его расширение"))
	flags.String("csv-dialect", "", a.pick("`NAME`: excel, for Russian Excel (default), or plain",
		"`ВИД` CSV: excel для русского Excel (по умолчанию) или plain"))
	complete(command, "output", fixed(render.Formats))
	complete(command, "csv-dialect", fixed(record.Dialects))
}

func (a *app) format(command *cobra.Command, path string) (render.Format, error) {
	ending := render.Format(strings.ToLower(strings.TrimPrefix(filepath.Ext(path), ".")))
	if !command.Flags().Changed("output") && slices.Contains(render.Formats, ending) {
		return ending, nil
	}
	if !command.Flags().Changed("output") &&
		slices.Contains([]render.Format{"xls", "ods", "docx", "doc", "odt"}, ending) {
		return "", usage("polis does not write .{}; a workbook is .xlsx, and a document is .pdf or .html",
			"polis не создаёт файлы .{}; для Excel подходит .xlsx, для документа — .pdf или .html", lang.Raw(ending))
	}
	return choose("--output", cmp.Or(a.settings.GetString("output"), string(render.Table)), render.Formats)
}

// openOutput checks the output flags and starts the printer. input may be nil.
func (a *app) openOutput(command *cobra.Command, name vocabulary.Command, input *batch.Input) (*output, error) {
	path, _ := command.Flags().GetString("out") // every caller has the flag
	format, err := a.format(command, path)
	if err != nil {
		return nil, err
	}
	dialect, err := choose("--csv-dialect", cmp.Or(a.settings.GetString("csv-dialect"), string(record.Excel)),
		record.Dialects)
	if err != nil {
		return nil, err
	}
	if format.IsBinary() && path == "" && isTerminal(a.Out) {
		return nil, usage("a {} file cannot be shown in a terminal; add --out result.{}",
			"файл {} нельзя вывести на экран; добавьте --out itog.{}", lang.Raw(strings.ToUpper(string(format))),
			lang.Raw(format))
	}
	out := &output{format: format, buffer: bufio.NewWriterSize(a.Out, 256<<10), name: "stdout"}
	out.keepsResults = format.IsDocument() || format.IsBinary() || name == vocabulary.Audit
	if err := a.checkRedirection(input); err != nil {
		return nil, err
	}
	if err := out.open(command.Context(), path); err != nil {
		return nil, err
	}
	out.guard = guard{old: existingAt(path), reads: a.reads}
	if out.guard.old == nil {
		a.reads.Stop()
	}
	if input != nil {
		input.Skip = a.notCases(out.guard.old)
	}
	options := render.Options{
		Lang:    a.lang,
		Dialect: dialect,
		Colour:  path == "" && a.colours(),
		Command: name,
		Varied:  command.Flags().Changed("vary"),
	}
	if !format.ForPeople() {
		options.Lang = a.machineLang()
	}
	out.Printer = render.New(format, out.buffer, options)
	return out, nil
}

func (o *output) open(ctx context.Context, path string) (err error) {
	if path == "" {
		return nil
	}
	// A closed standard error must not kill the run, which would lose the results and leave their temporary file.
	signal.Notify(make(chan os.Signal, 1), syscall.SIGPIPE)
	o.name = path
	o.file, err = safefile.Create(path)
	if err != nil {
		return o.failed(err)
	}
	o.buffer.Reset(o.file)
	context.AfterFunc(ctx, o.file.Discard)
	return nil
}

// notCases returns the test for a folder's files that are this run's settings, or the results of an earlier one.
func (a *app) notCases(replaced *existing) func(path string) bool {
	others := []*existing{
		existingAt(a.settings.GetString("tariffs")),
		existingAt(a.settings.GetString("columns")),
		existingAt(a.configPath),
		a.redirected(),
	}
	return func(path string) bool {
		return replaced.is(path) && isDispensable(path) ||
			slices.ContainsFunc(others, func(other *existing) bool { return other.is(path) })
	}
}

// redirected returns the file that standard output goes to, or nil.
func (a *app) redirected() *existing {
	if file, isFile := a.Out.(*os.File); isFile {
		if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
			return &existing{info: info}
		}
	}
	return nil
}

// checkRedirection refuses to append results to a file that is being read, which would never end.
func (a *app) checkRedirection(input *batch.Input) (err error) {
	if target := a.redirected(); target != nil && target.info.Size() > 0 && input != nil {
		input.Visit(func(path string) {
			if target.is(path) && !isDispensable(path) {
				err = usage("standard output goes to {}, which is also an input; send it elsewhere",
					"вывод направлен в {}, а это входной файл; направьте его в другой", lang.Raw(path))
			}
		})
	}
	return err
}

func (o *output) failed(err error) error {
	if err == nil {
		return nil
	}
	return lang.Say("cannot write {}: {}", "не удалось записать {}: {}", lang.Raw(o.name), lang.Explain(err))
}

// finish ends the output and puts a file in place. It returns where it kept what was there, or "".
func (o *output) finish() (backup string, err error) {
	err = o.Close()
	if err == nil {
		err = o.buffer.Flush()
	}
	if err == nil && o.replaces() && o.guard.holdsOwnWork() {
		backup, err = safefile.Backup(o.name)
	}
	if err == nil && o.file != nil {
		err = o.file.Commit()
	}
	return backup, o.failed(err)
}

// replaces reports that finishing would take the place of a file.
func (o *output) replaces() bool { return o.guard.old != nil && o.file.Replaces() }

// discard drops a file that was not finished.
func (o *output) discard() {
	if book, isBook := o.Printer.(*workbook.Printer); isBook {
		book.Discard()
	}
	if o.file != nil {
		o.file.Discard()
	}
}

func (a *app) colours() bool {
	return isTerminal(a.Out) && os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb"
}

// machineLang is the language of output for programs, which follows the user's choice but not the locale.
func (a *app) machineLang() lang.Lang {
	if a.chosenLang {
		return a.lang
	}
	return lang.English
}
