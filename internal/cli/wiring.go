package cli

import (
	"cmp"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"polis/internal/batch"
	"polis/internal/calc/mechanism"
	"polis/internal/calc/tariff"
	"polis/internal/calc/worksheet"
	"polis/internal/engine"
	"polis/internal/input/decode"
	"polis/internal/input/document"
	"polis/internal/input/typed"
	"polis/internal/model/product"
	"polis/internal/model/rates"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/problem"
	"polis/products"
)

// catalog returns the built-in products with the user's own over them.
func (a *app) catalog(command *cobra.Command) (*product.Catalog, error) {
	catalog := product.NewCatalog(products.Files, mechanism.Toolkit())
	for _, dir := range a.paths(command, "products") {
		if _, err := catalog.AddFolder(dir); err != nil {
			return nil, err
		}
	}
	return catalog, nil
}

// productNamed loads a product that the command line names.
func productNamed(catalog *product.Catalog, id string) (*product.Product, error) {
	p, err := catalog.Get(vocabulary.ProductID(id))
	if problems := problem.Of(err); len(problems) == 1 && problems[0].File == "" {
		err = usageError{err}
	}
	return p, err
}

func (a *app) caseFlags(command *cobra.Command) {
	flags := command.Flags()
	flags.StringP("product", "p", "",
		a.pick("product `ID` for cases that name none", "`ПРОДУКТ` для дел, где он не указан"))
	flags.String("policy", "", a.pick("policy `FILE` for cases that have none", "`ФАЙЛ` полиса для дел, где его нет"))
	flags.String("columns", "", a.pick("`FILE` that maps a register's own headings to case keys",
		"`ФАЙЛ`, в котором заголовки реестра сопоставлены ключам дела"))
	complete(command, "product", a.completeProducts)
	command.ValidArgsFunction = cobra.FixedCompletions(nil, cobra.ShellCompDirectiveDefault)
}

func (a *app) referenceFlags(command *cobra.Command) {
	flags := command.Flags()
	flags.StringArray("rates", nil, a.pick("Bank of Russia rates: a file or folder `PATH` (xml, json, csv, xlsx)",
		"курсы Банка России: `ПУТЬ` к файлу или папке (xml, json, csv, xlsx)"))
	flags.StringArray("calendar", nil, a.pick("production calendar: an xmlcalendar file or folder `PATH`",
		"производственный календарь: `ПУТЬ` к файлу xmlcalendar или папке"))
}

func (a *app) tariffsFlag(command *cobra.Command) {
	command.Flags().String("tariffs", "", a.pick("tariff book `FILE`", "`ФАЙЛ` тарифного руководства"))
}

// references loads the calendar, and the rates that the user names. Those are read at
// once, so that a bad file is reported even if no case turns out to need it.
func (a *app) references(command *cobra.Command) (worksheet.References, error) {
	days := calendar.BuiltIn()
	for _, path := range a.paths(command, "calendar") {
		if err := addCalendars(days, path); err != nil {
			return worksheet.References{}, err
		}
	}
	named, err := readRates(a.paths(command, "rates"))
	sources := []rates.Loader{func() ([]rates.Series, error) { return named, nil }}
	if store := a.store(); store.Dir != "" {
		sources = append(sources, store.Load)
	}
	return worksheet.References{Calendar: days, Rates: rates.NewTable(days, sources...)}, err
}

func addCalendars(days *calendar.Calendar, path string) error {
	files := []string{path}
	if entries, err := os.ReadDir(path); err == nil {
		files = nil
		for _, entry := range entries {
			if strings.EqualFold(filepath.Ext(entry.Name()), ".xml") {
				files = append(files, filepath.Join(path, entry.Name()))
			}
		}
	}
	if len(files) == 0 {
		return problem.InFile(path, lang.Say("there are no .xml files in this folder", "в этой папке нет файлов .xml"))
	}
	for _, file := range files {
		data, err := document.ReadFile(file, document.MaxDocument)
		if err == nil {
			err = days.AddXML(data)
		}
		if err != nil {
			return problem.InFile(file, err)
		}
	}
	return nil
}

// readRates reads every rates file under some paths. It returns the good ones beside the mistakes of the rest.
func readRates(paths []string) (all []rates.Series, err error) {
	var problems problem.List
	for _, path := range batch.Expand(paths) {
		files, err := rates.Files(path)
		problems.Add(err)
		for _, file := range files {
			series, err := rates.ReadFile(file)
			problems.Add(err)
			all = append(all, series...)
		}
	}
	return all, problems.Err()
}

func (a *app) store() rates.Store {
	if dir := a.dataDir(); dir != "" {
		return rates.Store{Dir: filepath.Join(dir, "rates")}
	}
	return rates.Store{}
}

// engine builds what works cases out, from whichever flags the command has.
func (a *app) engine(command *cobra.Command) (*engine.Engine, error) {
	catalog, err := a.catalog(command)
	if err != nil {
		return nil, err
	}
	return a.engineOver(catalog, command)
}

func (a *app) engineOver(catalog *product.Catalog, command *cobra.Command) (e *engine.Engine, err error) {
	e = &engine.Engine{
		Products: catalog,
		Product:  vocabulary.ProductID(a.settings.GetString("product")),
		Policy:   a.settings.GetString("policy"),
	}
	if e.Product != "" {
		if _, err := productNamed(catalog, string(e.Product)); err != nil {
			return nil, err
		}
	}
	e.References, err = a.references(command)
	if err != nil {
		return nil, err
	}
	if path := a.settings.GetString("tariffs"); path != "" && command.Flags().Lookup("tariffs") != nil {
		e.Tariffs, err = tariff.Load(path, catalog)
		if err != nil {
			return nil, err
		}
	}
	e.Alternatives = a.settings.GetBool("alternatives")
	readings, _ := command.Flags().GetStringArray("reading") // not every command has it
	e.Readings, err = parseReadings(readings, catalog)
	return e, cmp.Or(err, claimFlags(command, e))
}

// claimFlags reads the flags that only some commands have.
func claimFlags(command *cobra.Command, e *engine.Engine) (err error) {
	varied, _ := command.Flags().GetStringArray("vary")
	e.Vary, err = engine.ParseVariations(varied)
	if err != nil {
		return usageError{lang.Formula("--vary: {}", lang.Explain(err))}
	}
	tolerance, _ := command.Flags().GetString("tolerance")
	e.Tolerance, err = typed.Amount(cmp.Or(tolerance, "1"), money.Rouble)
	if err != nil {
		return usageError{lang.Formula("--tolerance: {}", lang.Explain(err))}
	}
	e.AsOf, err = dayFlag(command, "as-of", 0)
	return err
}

// input returns the cases and registers that a command line names.
func (a *app) input(e *engine.Engine, paths []string) (*batch.Input, error) {
	input := &batch.Input{Paths: batch.Expand(paths), Stdin: a.In, Registers: e.Registers()}
	if path := a.settings.GetString("columns"); path != "" {
		return input, input.Registers.LoadColumns(path)
	}
	return input, nil
}

// allReadings lists name=choice for every reading of every product that loads.
func allReadings(catalog *product.Catalog) (all []string) {
	for _, id := range catalog.IDs() {
		if p, err := catalog.Get(id); err == nil {
			for _, reading := range p.Readings {
				for _, choice := range reading.Choices {
					if pair := reading.ID + "=" + choice.ID; !slices.Contains(all, pair) {
						all = append(all, pair)
					}
				}
			}
		}
	}
	return all
}

func parseReadings(
	written []string,
	catalog *product.Catalog,
) (readings decode.Pairs[vocabulary.Reading, vocabulary.Choice], err error) {
	for _, text := range written {
		pair, err := choose("--reading", text, allReadings(catalog))
		if err != nil {
			return nil, err
		}
		name, choice, _ := strings.Cut(pair, "=")
		readings = append(readings, decode.Pair[vocabulary.Reading, vocabulary.Choice]{
			Key:   vocabulary.Reading(name),
			Value: vocabulary.Choice(choice),
		})
	}
	return readings, nil
}
