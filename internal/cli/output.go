package cli

import (
	"bufio"
	"cmp"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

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
}

func (a *app) outputFlags(command *cobra.Command) {
	flags := command.Flags()
	flags.StringP("output", "o", "", a.pick("`FORMAT`: table (default), json, jsonl, csv, html or pdf", "`ФОРМАТ`: table (по умолчанию), json, jsonl, csv, html или pdf"))
	flags.String("out", "", a.pick("write to `FILE`, whole or not at all; without -o its ending sets the format", "записать в `ФАЙЛ`, целиком или никак; без -o формат задаёт его расширение"))
	flags.String("csv-dialect", "", a.pick("`NAME`: excel, for Russian Excel (default), or plain", "`ВИД` CSV: excel для русского Excel (по умолчанию) или plain"))
	complete(command, "output", fixed(render.Formats))
	complete(command, "csv-dialect", fixed(record.Dialects))
}

func (a *app) format(command *cobra.Command, path string) (render.Format, error) {
	ending := render.Format(strings.ToLower(strings.TrimPrefix(filepath.Ext(path), ".")))
	if !command.Flags().Changed("output") && slices.Contains(render.Formats, ending) {
		return ending, nil
	}
	if !command.Flags().Changed("output") && slices.Contains([]render.Format{"xlsx", "xls", "ods", "docx", "doc", "odt"}, ending) {
		return "", usage("polis does not write .{}; Excel opens .csv, and a document is .pdf or .html",
			"polis не создаёт файлы .{}; для Excel подходит .csv, для документа — .pdf или .html", lang.Raw(ending))
	}
	return choose("--output", cmp.Or(a.settings.GetString("output"), string(render.Table)), render.Formats)
}

// openOutput checks the output flags and starts the printer. inputs are the paths that it must not overwrite.
func (a *app) openOutput(command *cobra.Command, inputs []string) (*output, error) {
	path, _ := command.Flags().GetString("out") // every caller has the flag
	format, err := a.format(command, path)
	if err != nil {
		return nil, err
	}
	dialect, err := choose("--csv-dialect", cmp.Or(a.settings.GetString("csv-dialect"), string(record.Excel)), record.Dialects)
	if err != nil {
		return nil, err
	}
	onTerminal := path == "" && isTerminal(a.Out)
	if format == render.PDF && onTerminal {
		return nil, usage("a PDF cannot be shown in a terminal; add --out act.pdf", "PDF нельзя вывести на экран; добавьте --out akt.pdf")
	}
	out := &output{format: format, buffer: bufio.NewWriterSize(a.Out, 256<<10), name: "stdout"}
	if path != "" {
		if slices.ContainsFunc(inputs, func(input string) bool { return sameFile(input, path) }) {
			return nil, usage("--out {} is also an input; choose another name", "--out {} совпадает с входным файлом; выберите другое имя", lang.Raw(path))
		}
		out.name = path
		out.file, err = safefile.Create(path)
		if err != nil {
			return nil, out.failed(err)
		}
		out.buffer.Reset(out.file)
	}
	options := render.Options{Lang: a.lang, Dialect: dialect, Colour: path == "" && a.colours()}
	if !format.ForPeople() {
		options.Lang = a.machineLang()
	}
	out.Printer = render.New(format, out.buffer, options)
	return out, nil
}

func sameFile(a, b string) bool {
	first, firstErr := os.Stat(a)
	second, secondErr := os.Stat(b)
	return firstErr == nil && secondErr == nil && first.Mode().IsRegular() && os.SameFile(first, second)
}

func (o *output) failed(err error) error {
	if err == nil {
		return nil
	}
	return lang.Say("cannot write {}: {}", "не удалось записать {}: {}", lang.Raw(o.name), lang.Explain(err))
}

// finish ends the output and puts a file in place.
func (o *output) finish() error {
	err := o.Close()
	if err == nil {
		err = o.buffer.Flush()
	}
	if err == nil && o.file != nil {
		err = o.file.Commit()
	}
	return o.failed(err)
}

// discard drops a file that was not finished.
func (o *output) discard() {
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
