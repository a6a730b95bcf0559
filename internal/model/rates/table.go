// Package rates holds the Bank of Russia's exchange rates and reads the files that they come in.
package rates

import (
	"cmp"
	_ "embed"
	"slices"
	"strings"
	"sync"

	"polis/internal/input/typed"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// Record is roubles per unit from the day it takes effect.
type Record struct {
	Date calendar.Date
	Rate money.Number
}

// Series is consecutive records of one currency with none missing, oldest first.
type Series struct {
	Currency money.Currency
	Source   lang.Value
	Records  []Record
	rank     int // lower wins
}

// Quote is a record and where it came from.
type Quote struct {
	Record
	Source lang.Value
	rank   int
}

// Table answers for a day's rate from several sources. It loads them on first
// use, so a claim in roubles never pays for that.
type Table struct {
	calendar *calendar.Calendar
	load     func() (map[money.Currency][]Series, error)
}

// Loader reads one source of rates.
type Loader func() ([]Series, error)

// NewTable returns a table over the given sources, the most trusted first, and the built-in rates after them.
func NewTable(days *calendar.Calendar, sources ...Loader) *Table {
	return &Table{calendar: days, load: sync.OnceValues(func() (map[money.Currency][]Series, error) {
		byCurrency := map[money.Currency][]Series{}
		for rank, load := range append(sources, BuiltIn) {
			loaded, err := load()
			if err != nil {
				return nil, err
			}
			for _, series := range loaded {
				series.rank = rank + 1
				byCurrency[series.Currency] = append(byCurrency[series.Currency], series)
			}
		}
		return byCurrency, nil
	})}
}

// All returns every series by currency, the most trusted first.
func (t *Table) All() (map[money.Currency][]Series, error) { return t.load() }

// Lookup returns the rate in force on a day, and any sources that disagree
// with it. The case's own series come before all others.
func (t *Table) Lookup(currency money.Currency, day calendar.Date, own []Series) (Quote, []Quote, error) {
	known, err := t.load()
	if err != nil {
		return Quote{}, nil, err
	}
	var quotes []Quote
	for _, series := range slices.Concat(own, known[currency]) {
		if record, holds := series.on(day, t.calendar); holds && series.Currency == currency {
			quotes = append(quotes, Quote{record, series.Source, series.rank})
		}
	}
	if len(quotes) == 0 {
		return Quote{}, nil, lang.Say(
			"no {} rate is known for {}; run polis rates fetch {} --from {}, "+
				"pass the Bank of Russia's file with --rates, or write it in the case under rates",
			"курс {} на {} неизвестен; выполните polis rates fetch {} --from {}, "+
				"укажите файл Банка России в --rates или впишите курс в раздел rates",
			lang.Raw(currency),
			day,
			lang.Raw(currency),
			lang.Raw(day.String()),
		)
	}
	slices.SortStableFunc(quotes, func(a, b Quote) int { return cmp.Or(a.rank-b.rank, cmp.Compare(b.Date, a.Date)) })
	best := quotes[0]
	return best, slices.DeleteFunc(quotes, func(q Quote) bool {
		superseded := q.rank == best.rank && q.Date < best.Date
		return superseded || q.Rate.Compare(best.Rate) == 0
	}), nil
}

func (s Series) search(day calendar.Date) (int, bool) {
	return slices.BinarySearchFunc(s.Records, day,
		func(r Record, day calendar.Date) int { return cmp.Compare(r.Date, day) })
}

// on returns the record in force. A rate holds until the next record; the last
// one only until a working day has passed, since each working day sets a new rate.
func (s Series) on(day calendar.Date, days *calendar.Calendar) (Record, bool) {
	at, exact := s.search(day)
	switch {
	case exact:
		return s.Records[at], true
	case at == 0:
		return Record{}, false
	}
	record := s.Records[at-1]
	return record, at < len(s.Records) || !days.WorksWithin(record.Date, day-1)
}

// Disagreements describes each other series that gives another rate for one of this one's days.
func (s Series) Disagreements(others []Series) []lang.Message {
	var found []lang.Message
	for _, other := range others {
		var first, theirs Record
		count := 0
		for _, record := range s.Records {
			if at, exact := other.search(record.Date); exact && other.Records[at].Rate.Compare(record.Rate) != 0 {
				count++
				if count == 1 {
					first, theirs = record, other.Records[at]
				}
			}
		}
		if count > 0 {
			found = append(found, lang.Say("{}: sources disagree on {}, first on {}: {} in {}, {} in {}",
				"{}: источники расходятся ({}), впервые {}: {} — {}, {} — {}", lang.Raw(s.Currency),
				calendar.Days.Noun().Count(count), first.Date, first.Rate, s.Source, theirs.Rate, other.Source))
		}
	}
	return found
}

//go:embed rates.csv
var builtInRates string

var builtInSource = lang.T("Bank of Russia[[, built-in table]]", "Банк России[[, встроенная таблица]]")

// BuiltIn returns the embedded table.
func BuiltIn() ([]Series, error) {
	header, body, _ := strings.Cut(builtInRates, "\n")
	var all []Series
	for _, code := range strings.Split(strings.TrimSpace(header), ",")[1:] {
		all = append(all, Series{Currency: money.Currency(code), Source: builtInSource})
	}
	for line := range strings.Lines(body) {
		cells := strings.Split(strings.TrimSpace(line), ",")
		date, err := calendar.ParseISO(cells[0])
		for i := 0; i < len(all) && err == nil; i++ {
			var rate money.Number
			rate, err = typed.Number(cells[i+1])
			all[i].Records = append(all[i].Records, Record{date, rate})
		}
		if err != nil {
			return nil, err
		}
	}
	key, err := builtInKeyRates()
	return append(all, key...), err
}
