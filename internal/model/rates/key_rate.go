package rates

import (
	_ "embed"
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strings"

	"polis/internal/input/sheet"
	"polis/internal/input/typed"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
	"polis/internal/value/money"
	"polis/internal/value/problem"
)

// KeyRate stands in a currency's place for the series of the Bank's key rate, in per cent a year.
const KeyRate money.Currency = "KEY"

// builtInKeyRate has a row for each change, and a last one for the day that it is known through.
//
//go:embed key-rate.csv
var builtInKeyRate string

func builtInKeyRates() ([]Series, error) {
	c := collector{source: builtInSource, records: map[money.Currency][]Record{}}
	for line := range strings.Lines(builtInKeyRate) {
		if day, rate, _ := strings.Cut(strings.TrimSpace(line), ","); day != "date" {
			if err := c.addKeyRate(day, rate); err != nil {
				return nil, err
			}
		}
	}
	return []Series{{Currency: KeyRate, Source: builtInSource, Records: c.records[KeyRate]}}, nil
}

// KeyRateOn returns the key rate in force on a day, from the most trusted source that knows it.
// After a series ends, its last rate holds only over the days off that follow.
func (t *Table) KeyRateOn(day calendar.Date) (rate money.Percent, known bool, err error) {
	all, err := t.load()
	for _, series := range all[KeyRate] {
		at, exact := series.search(day)
		switch {
		case exact:
			return money.Points(series.Records[at].Rate), true, nil
		case at > 0 && (at < len(series.Records) || !t.calendar.WorksWithin(series.Records[at-1].Date+1, day)):
			return money.Points(series.Records[at-1].Rate), true, nil
		}
	}
	return rate, false, err
}

func (c *collector) addKeyRate(day, rate string) error {
	date, err := typed.Date(day)
	if err != nil {
		return err
	}
	percent, err := typed.Percent(strings.TrimSuffix(strings.TrimSpace(rate), "%") + "%")
	if err != nil || percent.Points().Sign() == 0 {
		return lang.Say("{} is not a key rate; write per cent a year, such as 16.00",
			"{} — не ключевая ставка; укажите проценты годовых, например 16,00", lang.Quote(rate))
	}
	c.keep(KeyRate, Record{date, percent.Points()})
	return nil
}

// readKeyRateXML reads a reply of the Bank's KeyRate service.
func (c *collector) readKeyRateXML(decoder *xml.Decoder) error {
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return nil
		}
		if start, opens := token.(xml.StartElement); opens && start.Name.Local == "KR" {
			var row struct{ DT, Rate string }
			err = decoder.DecodeElement(&row, &start)
			if err == nil {
				err = c.addKeyRate(row.DT, row.Rate)
			}
		}
		if syntax := new(xml.SyntaxError); errors.As(err, &syntax) {
			return cutShort(err)
		}
		if err != nil {
			return err
		}
	}
}

// keyRateColumns finds the day and the rate in a table's header.
func keyRateColumns(header sheet.Row) (day, rate int, found bool) {
	column := func(names ...string) int {
		return slices.IndexFunc(header.Cells, func(cell sheet.Cell) bool {
			return slices.ContainsFunc(names,
				func(name string) bool { return strings.HasPrefix(lexicon.Fold(cell.Text), name) })
		})
	}
	day, rate = column("дата", "date"), column("ставка", "ключевая_ставка", "rate", "key_rate")
	return day, rate, day >= 0 && rate >= 0
}

func (c *collector) readKeyRateTable(table *sheet.Sheet, day, rate int) error {
	if slices.ContainsFunc(
		table.Rows[0].Cells,
		func(cell sheet.Cell) bool { return strings.Contains(lexicon.Fold(cell.Text), "инфляция") },
	) {
		return lang.Say(
			"this is the monthly table of inflation and the key rate, "+
				"which does not say on which day a rate changed; save the daily one",
			"это помесячная таблица инфляции и ключевой ставки: "+
				"в ней нет дат изменения ставки; сохраните таблицу по дням",
		)
	}
	for _, row := range table.Rows[1:] {
		if err := c.addKeyRate(row.Cell(day).Text, row.Cell(rate).Text); err != nil {
			return problem.Problem{Code: problem.BadValue, Line: row.Number, Message: lang.Explain(err)}
		}
	}
	return nil
}

// hidesAChange reports a gap in a daily table of key rates across which the rate is not the same.
// A table that never repeats a rate lists only the changes, and so has no gaps.
func hidesAChange(records []Record, at int) bool {
	for i := 1; i < len(records)-1; i++ {
		if records[i].Rate.Compare(records[i-1].Rate) == 0 {
			return records[at].Rate.Compare(records[at-1].Rate) != 0
		}
	}
	return false
}
