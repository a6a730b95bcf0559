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

	"polis/internal/model/vocabulary"
	"polis/internal/output/record"
	"polis/internal/output/render"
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
	// papers is nil unless the format is one of documents, and files unless each paper has a file of its own.
	papers *render.Papers
	files  *paperFiles
	// keepsResults says that the printer needs each whole result when it writes it.
	keepsResults bool
	// isReport says that the results are gathered into one report, which is written at the end.
	isReport bool
}

// outputOptions is how and where results are written.
type outputOptions struct {
	Format, Path, Dialect string
	// Usual is the format from the settings, which the ending of Path overrides.
	Usual   string
	Verbose bool
	Papers  paperOptions
	reads   *safefile.Reads
}

func (s *settings) outputOptions(reads *safefile.Reads) outputOptions {
	return outputOptions{
		Dialect: s.Dialect, Usual: s.Output, Verbose: s.Verbose, reads: reads,
		Papers: paperOptions{UsualLetterhead: s.Letterhead},
	}
}

func (o *outputOptions) declare(f flags) {
	f.text(&o.Format, "output,o", "`FORMAT`: table (default), json, jsonl, csv, xlsx, docx, html or pdf",
		"`ФОРМАТ`: table (по умолчанию), json, jsonl, csv, xlsx, docx, html или pdf")
	f.text(
		&o.Path,
		"out",
		"write to `FILE`, whole or not at all; without -o its ending sets the format; "+
			"{id} in it gives a paper for each result",
		"записать в `ФАЙЛ`, целиком или никак; без -o формат задаёт его расширение; "+
			"с {id} в имени — по документу на результат",
	)
	f.text(&o.Dialect, "csv-dialect", "`NAME`: excel, for Russian Excel (default), or plain",
		"`ВИД` CSV: excel для русского Excel (по умолчанию) или plain")
	f.toggle(&o.Verbose, "verbose", "add to a table every assumption and deadline, the sums left and the documents",
		"добавить в таблицу все допущения и сроки, остаток сумм и перечень документов")
	o.Papers.declareLetterhead(f)
	complete(f.command, "output", fixed(render.Formats))
	complete(f.command, "csv-dialect", fixed(record.Dialects))
}

func (o *outputOptions) format() (render.Format, error) {
	ending := render.Format(strings.ToLower(strings.TrimPrefix(filepath.Ext(o.Path), ".")))
	if o.Format == "" && slices.Contains(render.Formats, ending) {
		return ending, nil
	}
	if o.Format == "" && slices.Contains([]render.Format{"xls", "ods", "doc", "odt"}, ending) {
		return "", usage(
			"polis does not write .{}; a workbook is .xlsx, and a document is .docx, .pdf or .html",
			"polis не создаёт файлы .{}; для Excel подходит .xlsx, для документа — .docx, .pdf или .html",
			lang.Raw(ending),
		)
	}
	return choose("--output", cmp.Or(o.Format, o.Usual, string(render.Table)), render.Formats)
}

// open checks the options and starts the printer.
func (o *outputOptions) open(ctx context.Context, a *console, options render.Options) (*output, error) {
	path, name := o.Path, options.Command
	options.Verbose, options.ToFile = o.Verbose, path != ""
	format, err := o.format()
	if err != nil {
		return nil, err
	}
	if name == vocabulary.Statement && (format == render.CSV || format == render.XLSX) {
		return nil, usage("a statement is a table, json, jsonl, docx, html or pdf; choose one with -o",
			"выписка выводится как table, json, jsonl, docx, html или pdf; выберите формат в -o")
	}
	dialect, err := choose("--csv-dialect", cmp.Or(o.Dialect, string(record.Excel)),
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
	out.keepsResults = format.IsDocument() || format.IsBinary() || name == vocabulary.Audit || options.Portfolio != nil
	out.isReport = name == vocabulary.Audit && format.ForPeople() || options.Portfolio != nil
	out.papers, err = o.Papers.open(a, format, options.Varied)
	if err != nil {
		return nil, err
	}
	if path != "" {
		// A closed standard error must not kill the run, which would lose the results and leave their temporary file.
		signal.Notify(make(chan os.Signal, 1), syscall.SIGPIPE)
	}
	if strings.Contains(path, idPlace) {
		o.reads.Stop() // no file but an earlier result is replaced
		return out, out.openEach(path)
	}
	if err := out.open(ctx, path); err != nil {
		return nil, err
	}
	options.Papers = out.papers
	out.guard = guard{old: existingAt(path), reads: o.reads}
	if out.guard.old == nil {
		o.reads.Stop()
	}
	options.Lang, options.Dialect, options.Colour = a.lang, dialect, path == "" && a.colours()
	if !format.ForPeople() {
		options.Lang = a.machineLang
	}
	out.Printer = render.New(format, out.buffer, options)
	return out, nil
}

func (o *output) open(ctx context.Context, path string) (err error) {
	if path == "" {
		return nil
	}
	o.name = path
	o.file, err = safefile.Create(path)
	if err != nil {
		return o.failed(err)
	}
	o.buffer.Reset(o.file)
	context.AfterFunc(ctx, o.file.Discard)
	return nil
}

// openEach starts a file for each result.
func (o *output) openEach(pattern string) error {
	if o.papers == nil || o.isReport {
		return usage("{} in --out is for a paper for each result, in .docx, .pdf or .html; here give one file's name",
			"{} в --out нужен для отдельного документа на каждый результат: .docx, .pdf или .html; "+
				"здесь укажите имя одного файла", lang.Raw(idPlace))
	}
	o.name, o.files = pattern, newPaperFiles(pattern, o.papers)
	o.Printer = o.files
	return nil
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
	if o.file != nil {
		o.file.Discard()
	}
}
