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

type ratesOptions struct {
	*console
	References                 referenceOptions
	From, To, Address, Timeout string
}

func ratesCommand(a *console, s *settings) *cobra.Command {
	o := &ratesOptions{console: a, References: s.referenceOptions(), Address: s.RatesURL, Timeout: s.Timeout}
	show := &cobra.Command{
		Use: "rates",
		Short: a.pick("Show which exchange rates and key rates are known; import or fetch more",
			"Показать известные курсы валют и ключевую ставку, загрузить новые"),
		Example: "  polis rates\n  polis rates import XML_daily.xml\n  polis rates fetch USD EUR --from 2026-08-01",
		Args:    a.subcommandOnly,
		RunE:    o.show,
	}
	o.References.declare(a.flagsOf(show))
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
		RunE:              o.fetch,
		ValidArgsFunction: cobra.NoFileCompletions,
	}
	f := a.flagsOf(fetch)
	f.text(
		&o.From,
		"from",
		"first `DAY` (default: the last one known)",
		"первый `ДЕНЬ` (по умолчанию последний известный)",
	)
	f.text(&o.To, "to", "last `DAY` (default: tomorrow)", "последний `ДЕНЬ` (по умолчанию завтра)")
	f.text(&o.Address, "rates-url", "the service's `ADDRESS` (default "+rates.DefaultService+")",
		"`АДРЕС` сервиса (по умолчанию "+rates.DefaultService+")")
	f.text(&o.Timeout, "timeout", "`TIME` allowed for each of three attempts (default 20s)",
		"`ВРЕМЯ` на каждую из трёх попыток (по умолчанию 20s)")
	show.AddCommand(fetch, &cobra.Command{
		Use: a.pick("import FILE...", "import ФАЙЛ..."),
		Short: a.pick("Keep exchange or key rates from the Bank of Russia's xml, json, csv or xlsx files",
			"Сохранить курсы или ключевую ставку из файлов Банка России: xml, json, csv, xlsx"),
		Example: "  polis rates import XML_daily.xml downloads/",
		Args:    a.arguments(1, many),
		RunE: func(_ *cobra.Command, paths []string) error {
			series, unread := readRates(paths)
			return cmp.Or(o.keep(series), unread)
		},
	})
	return show
}

func (o *ratesOptions) known() (map[money.Currency][]rates.Series, error) {
	references, err := o.References.load()
	if err != nil {
		return nil, err
	}
	return references.Rates.All()
}

// ratesTable has a row for each unbroken run of a currency's rates.
func (o *ratesOptions) ratesTable(known map[money.Currency][]rates.Series) string {
	grid := view.Wording{
		Lang: o.lang,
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
				row = append(row, safetext.Sentence(o.lang, value))
			}
			grid.Add(row...)
		}
	}
	var text strings.Builder
	table.Draw(&text, grid)
	return text.String()
}

func (o *ratesOptions) show(_ *cobra.Command, _ []string) error {
	known, err := o.known()
	if err != nil {
		return err
	}
	err = o.print(o.ratesTable(known))
	for _, currency := range slices.Sorted(maps.Keys(known)) {
		for i, series := range known[currency] {
			for _, disagreement := range series.Disagreements(known[currency][i+1:]) {
				o.tell(disagreement)
			}
		}
	}
	return err
}

// keep saves series to the data folder, and says where they disagree with what is known.
func (o *ratesOptions) keep(all []rates.Series) error {
	if len(all) == 0 {
		return nil
	}
	store := o.References.Store()
	if store.Dir == "" {
		return errNoDataDir
	}
	known, err := o.known()
	if err != nil {
		return err
	}
	added := map[money.Currency][]rates.Series{}
	for _, series := range all {
		others := slices.Concat(added[series.Currency], known[series.Currency])
		for _, disagreement := range series.Disagreements(others) {
			o.tell(disagreement)
		}
		added[series.Currency] = append(added[series.Currency], series)
	}
	if err := store.Save(all); err != nil {
		return err
	}
	o.tell(lang.Say("Kept in {}", "Сохранено в {}", lang.Raw(store.Dir)))
	return o.print(o.ratesTable(added))
}

// download is one currency's rates to be fetched.
type download struct {
	currency money.Currency
	from, to calendar.Date
}

// downloads checks the whole command line, so that nothing is fetched and then lost to a mistake in it.
func (o *ratesOptions) downloads(args []string) (all []download, err error) {
	known, err := o.known()
	if err != nil {
		return nil, err
	}
	if o.References.Store().Dir == "" {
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
		d.from, d.to, err = o.fetchRange(known[d.currency])
		if err != nil {
			return nil, usageError{lang.Formula("{}: {}", lang.Raw(d.currency), lang.Explain(err))}
		}
		all = append(all, d)
	}
	return all, nil
}

func (o *ratesOptions) fetch(command *cobra.Command, args []string) error {
	timeout, err := o.timeout()
	if err != nil {
		return err
	}
	downloads, err := o.downloads(args)
	if err != nil {
		return err
	}
	service := rates.Service{Address: cmp.Or(o.Address, rates.DefaultService), Timeout: timeout}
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
	return cmp.Or(o.keep(fetched), command.Context().Err(), failures.Err())
}

var errNoDataDir = usage("there is no home folder to keep rates in; pass --data-dir",
	"нет домашней папки для хранения курсов; укажите --data-dir")

func (o *ratesOptions) fetchRange(known []rates.Series) (from, to calendar.Date, err error) {
	for _, series := range known {
		from = max(from, series.Records[len(series.Records)-1].Date)
	}
	from, err = dayIn("--from", o.From, from)
	if err != nil {
		return 0, 0, err
	}
	to, err = dayIn("--to", o.To, calendar.On(time.Now().Date())+1)
	if err == nil && (from == 0 || from > to) {
		err = usage("give the first day with --from, no later than --to", "укажите первый день в --from, не позже --to")
	}
	return from, to, err
}

// timeout reads a length of time. A bare number is seconds.
func (o *ratesOptions) timeout() (time.Duration, error) {
	written := cmp.Or(strings.TrimSpace(o.Timeout), "20s")
	if strings.Trim(written, "0123456789.") == "" {
		written += "s"
	}
	timeout, err := time.ParseDuration(written)
	if err != nil || timeout <= 0 {
		return 0, usage("--timeout must be above zero, such as 20s", "--timeout должен быть больше нуля, например 20s")
	}
	return timeout, nil
}
