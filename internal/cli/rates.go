package cli

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"polis/internal/input/typed"
	"polis/internal/model/rates"
	"polis/internal/output/safetext"
	"polis/internal/output/table"
	"polis/internal/output/view"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/problem"
)

func (a *app) ratesCommand() *cobra.Command {
	show := &cobra.Command{
		Use: "rates",
		Short: a.pick("Show which exchange rates and key rates are known; import or fetch more",
			"Показать известные курсы валют и ключевую ставку, загрузить новые"),
		Example: "  polis rates\n  polis rates import XML_daily.xml\n  polis rates fetch USD EUR --from 2026-08-01",
		Args:    a.subcommandOnly,
		RunE:    a.showRates,
	}
	a.referenceFlags(show)
	fetch := &cobra.Command{
		Use: a.pick("fetch [CURRENCY...]", "fetch [ВАЛЮТА...]"),
		Short: a.pick("Download rates from the Bank of Russia and keep them",
			"Скачать курсы с сайта Банка России и сохранить"),
		Long: a.pick(
			"Download rates from the Bank of Russia's XML service and keep them: "+
				"USD and EUR unless\nothers are named. No other command uses the network.",
			"Скачать курсы через XML-сервис Банка России и сохранить их: USD и EUR, "+
				"если не названы\nдругие. Остальные команды к сети не обращаются.",
		),
		Example:           "  polis rates fetch\n  polis rates fetch CNY --from 2024-01-01 --to 2024-12-31",
		RunE:              a.fetchRates,
		ValidArgsFunction: cobra.NoFileCompletions,
	}
	flags := fetch.Flags()
	flags.String("from", "",
		a.pick("first `DAY` (default: the last one known)", "первый `ДЕНЬ` (по умолчанию последний известный)"))
	flags.String("to", "", a.pick("last `DAY` (default: tomorrow)", "последний `ДЕНЬ` (по умолчанию завтра)"))
	flags.String("rates-url", "",
		a.pick("the service's `ADDRESS` (default ", "`АДРЕС` сервиса (по умолчанию ")+rates.DefaultService+")")
	flags.String("timeout", "", a.pick("`TIME` allowed for each of three attempts (default 20s)",
		"`ВРЕМЯ` на каждую из трёх попыток (по умолчанию 20s)"))
	show.AddCommand(fetch, &cobra.Command{
		Use: a.pick("import FILE...", "import ФАЙЛ..."),
		Short: a.pick("Keep exchange or key rates from the Bank of Russia's xml, json, csv or xlsx files",
			"Сохранить курсы или ключевую ставку из файлов Банка России: xml, json, csv, xlsx"),
		Example: "  polis rates import XML_daily.xml downloads/",
		Args:    a.arguments(1, many),
		RunE: func(c *cobra.Command, paths []string) error {
			series, unread := readRates(paths)
			if err := a.keepRates(c, series); err != nil {
				return err
			}
			return unread
		},
	})
	return show
}

func (a *app) knownRates(command *cobra.Command) (map[money.Currency][]rates.Series, error) {
	references, err := a.references(command)
	if err != nil {
		return nil, err
	}
	return references.Rates.All()
}

// ratesTable has a row for each unbroken run of a currency's rates.
func (a *app) ratesTable(known map[money.Currency][]rates.Series) string {
	grid := view.Wording{
		Lang: a.lang,
	}.NewGrid("Currency|From|To|Source|Rates|Last rate",
		"Валюта|С|По|Источник|Значений|Последнее", 2)
	for _, currency := range slices.Sorted(maps.Keys(known)) {
		byDate := slices.SortedStableFunc(slices.Values(known[currency]),
			func(x, y rates.Series) int { return cmp.Compare(x.Records[0].Date, y.Records[0].Date) })
		for _, series := range byDate {
			last := series.Records[len(series.Records)-1]
			var name, rate lang.Value = lang.Raw(currency), last.Rate
			if currency == rates.KeyRate {
				name, rate = lang.T("Key rate", "Ключевая ставка"), money.Points(last.Rate)
			}
			var row []string
			for _, value := range []lang.Value{
				name, series.Records[0].Date, last.Date, series.Source, lang.Int(len(series.Records)), rate,
			} {
				row = append(row, safetext.Sentence(a.lang, value))
			}
			grid.Add(row...)
		}
	}
	var text strings.Builder
	table.Draw(&text, grid)
	return text.String()
}

func (a *app) showRates(command *cobra.Command, _ []string) error {
	known, err := a.knownRates(command)
	if err != nil {
		return err
	}
	err = a.print(a.ratesTable(known))
	for _, currency := range slices.Sorted(maps.Keys(known)) {
		for i, series := range known[currency] {
			for _, disagreement := range series.Disagreements(known[currency][i+1:]) {
				a.tell(disagreement)
			}
		}
	}
	return err
}

// keepRates saves series to the data folder, and says where they disagree with what is known.
func (a *app) keepRates(command *cobra.Command, all []rates.Series) error {
	if len(all) == 0 {
		return nil
	}
	store := a.store()
	if store.Dir == "" {
		return errNoDataDir
	}
	known, err := a.knownRates(command)
	if err != nil {
		return err
	}
	added := map[money.Currency][]rates.Series{}
	for _, series := range all {
		others := slices.Concat(added[series.Currency], known[series.Currency])
		for _, disagreement := range series.Disagreements(others) {
			a.tell(disagreement)
		}
		added[series.Currency] = append(added[series.Currency], series)
	}
	if err := store.Save(all); err != nil {
		return err
	}
	a.tell(lang.Say("Kept in {}", "Сохранено в {}", lang.Raw(store.Dir)))
	return a.print(a.ratesTable(added))
}

func dayFlag(command *cobra.Command, name string, fallback calendar.Date) (calendar.Date, error) {
	written, _ := command.Flags().GetString(name) // the caller defines it
	if written == "" {
		return fallback, nil
	}
	day, err := typed.Date(written)
	if err != nil {
		return 0, usageError{lang.Formula("--{}: {}", lang.Raw(name), lang.Explain(err))}
	}
	return day, nil
}

// download is one currency's rates to be fetched.
type download struct {
	currency money.Currency
	from, to calendar.Date
}

// downloads checks the whole command line, so that nothing is fetched and then lost to a mistake in it.
func (a *app) downloads(command *cobra.Command, args []string) (all []download, err error) {
	known, err := a.knownRates(command)
	if err != nil {
		return nil, err
	}
	if a.store().Dir == "" {
		return nil, errNoDataDir
	}
	if len(args) == 0 {
		args = []string{"USD", "EUR"}
	}
	for _, written := range args {
		var d download
		d.currency, err = typed.Currency(written)
		if err != nil {
			return nil, usageError{err}
		}
		d.from, d.to, err = fetchRange(command, known[d.currency])
		if err != nil {
			return nil, usageError{lang.Formula("{}: {}", lang.Raw(d.currency), lang.Explain(err))}
		}
		all = append(all, d)
	}
	return all, nil
}

func (a *app) fetchRates(command *cobra.Command, args []string) error {
	timeout, err := a.timeout()
	if err != nil {
		return err
	}
	downloads, err := a.downloads(command, args)
	if err != nil {
		return err
	}
	service := rates.Service{Address: cmp.Or(a.settings.GetString("rates-url"), rates.DefaultService), Timeout: timeout}
	var fetched []rates.Series
	var failures problem.List
	for _, d := range downloads {
		series, err := service.Fetch(command.Context(), d.currency, d.from, d.to)
		if command.Context().Err() != nil {
			break // what has come is still kept
		}
		fetched = append(fetched, series...)
		failures = append(failures, problem.Of(problem.InFile(string(d.currency), err))...)
	}
	return cmp.Or(a.keepRates(command, fetched), command.Context().Err(), failures.Err())
}

var errNoDataDir = usage("there is no home folder to keep rates in; pass --data-dir",
	"нет домашней папки для хранения курсов; укажите --data-dir")

func fetchRange(command *cobra.Command, known []rates.Series) (from, to calendar.Date, err error) {
	for _, series := range known {
		from = max(from, series.Records[len(series.Records)-1].Date)
	}
	from, err = dayFlag(command, "from", from)
	if err != nil {
		return 0, 0, err
	}
	to, err = dayFlag(command, "to", calendar.On(time.Now().Date())+1)
	if err == nil && (from == 0 || from > to) {
		err = usage("give the first day with --from, no later than --to", "укажите первый день в --from, не позже --to")
	}
	return from, to, err
}
