package rates

import (
	"bytes"
	"cmp"
	"encoding/xml"
	"io"
	"io/fs"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"polis/internal/input/document"
	"polis/internal/input/sheet"
	"polis/internal/input/typed"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/problem"
)

// longestGap is a day more than the Bank has ever left between two rates since
// 2008. A longer gap in a file means that rows are missing, so the series is cut there.
const longestGap = 14

// Files lists a rates file, or those in a folder and its subfolders.
func Files(path string) ([]string, error) {
	var files []string
	err := filepath.WalkDir(path+string(filepath.Separator), func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil && len(files) == 0:
			files = []string{path} // not a folder; reading it says what is wrong
			return fs.SkipAll
		case err == nil && !entry.IsDir() && !strings.HasPrefix(entry.Name(), ".") &&
			slices.Contains([]string{
				".xml", ".json", ".js", ".csv", ".tsv", ".xlsx",
			}, strings.ToLower(filepath.Ext(name))):
			files = append(files, name)
		}
		return err
	})
	return files, problem.InFile(path, err)
}

// ReadFile reads any of the forms that the Bank's rates are downloaded in.
func ReadFile(path string) ([]Series, error) {
	data, err := document.ReadFile(path, sheet.Ordinary.File)
	if err != nil {
		return nil, problem.InFile(path, err)
	}
	series, err := Parse(filepath.Base(path), data)
	if err == nil && len(series) == 0 {
		err = lang.Say("there are no rates in this file", "в этом файле нет курсов")
	}
	return series, problem.InFile(path, err)
}

// Parse reads rates from a daily or dynamic XML reply, the JSON mirror, or an xlsx or CSV export.
func Parse(name string, data []byte) ([]Series, error) {
	c := collector{source: lang.Raw(name), records: map[money.Currency][]Record{}}
	var text string
	var err error
	if !sheet.IsWorkbook(data) {
		text, err = document.DecodeFile(data)
		if err != nil {
			return nil, err
		}
	}
	text = strings.TrimSpace(text)
	switch {
	case strings.HasPrefix(text, "<"):
		err = c.readXML(text)
	case strings.HasPrefix(text, "{"):
		err = c.readJSON(text)
	default:
		err = c.readExport(data)
	}
	if err != nil {
		return nil, err
	}
	return c.series()
}

type collector struct {
	source     lang.Value
	currencies []money.Currency
	records    map[money.Currency][]Record
}

// add takes a record as the Bank writes it: roubles for nominal units, with a decimal comma.
func (c *collector) add(currency money.Currency, date calendar.Date, nominal, value string) error {
	units := strings.Join(strings.Fields(nominal), "")
	rate, err := typed.Number(strings.Replace(value, ",", ".", 1))
	if err != nil || rate.Sign() <= 0 || len(units) > 10 || strings.TrimRight(units, "0") != "1" {
		return lang.Say("{} for {} units is not a rate; download the file again",
			"{} за {} ед. — не курс; скачайте файл заново", lang.Quote(value), lang.Quote(nominal))
	}
	c.keep(currency, Record{date, rate.Shift(1 - len(units))})
	return nil
}

func (c *collector) keep(currency money.Currency, record Record) {
	if c.records[currency] == nil {
		c.currencies = append(c.currencies, currency)
	}
	c.records[currency] = append(c.records[currency], record)
}

func (c *collector) series() ([]Series, error) {
	var all []Series
	for _, currency := range c.currencies {
		records := c.records[currency]
		slices.SortStableFunc(records, func(a, b Record) int { return cmp.Compare(a.Date, b.Date) })
		records = slices.CompactFunc(records,
			func(a, b Record) bool { return a.Date == b.Date && a.Rate.Compare(b.Rate) == 0 })
		start := 0
		for i := 1; i <= len(records); i++ {
			if i < len(records) && records[i].Date == records[i-1].Date {
				return nil, lang.Say("there are two {} rates for {}; remove the wrong one",
					"указаны два курса {} на {}; удалите неверный", lang.Raw(currency), records[i].Date)
			}
			if i == len(records) ||
				records[i].Date-records[i-1].Date > longestGap && (currency != KeyRate || hidesAChange(records, i)) {
				all, start = append(all, Series{Currency: currency, Source: c.source, Records: records[start:i]}), i
			}
		}
	}
	return all, nil
}

type xmlRate struct {
	Date     string `xml:"Date,attr"`
	CharCode string
	Nominal  string
	Value    string
}

func (c *collector) readXML(text string) error {
	var reply struct {
		XMLName xml.Name  `xml:"ValCurs"`
		Date    string    `xml:"Date,attr"`
		ID      string    `xml:"ID,attr"`
		Daily   []xmlRate `xml:"Valute"`
		Dynamic []xmlRate `xml:"Record"`
		Message string    `xml:",chardata"`
	}
	decoder := xml.NewDecoder(strings.NewReader(text))
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	if strings.Contains(text, "<KeyRate") {
		return c.readKeyRateXML(decoder)
	}
	if err := decoder.Decode(&reply); err != nil {
		return cutShort(err)
	}
	if message := strings.TrimSpace(reply.Message); message != "" {
		return lang.Say("this is the Bank's error reply, {}; check the currency and dates and download again",
			"это сообщение Банка России об ошибке: {}; проверьте валюту и даты и скачайте заново", lang.Quote(message))
	}
	for _, rate := range append(reply.Daily, reply.Dynamic...) {
		currency, err := identify(cmp.Or(rate.CharCode, reply.ID))
		if err != nil {
			return err
		}
		date, err := typed.Date(strings.ReplaceAll(cmp.Or(rate.Date, reply.Date), "/", "."))
		if err != nil {
			return err
		}
		if err := c.add(currency, date, rate.Nominal, rate.Value); err != nil {
			return err
		}
	}
	return nil
}

func (c *collector) readJSON(text string) error {
	var mirror struct {
		Date   string // Timestamp is when the file was made, not when the rates apply
		Valute map[string]struct{ Nominal, Value jsontext.Value }
	}
	if err := json.Unmarshal([]byte(text), &mirror); err != nil || mirror.Valute == nil {
		return lang.Say("not a rates file: expected JSON with Date and Valute",
			"это не файл курсов: ожидается JSON с полями Date и Valute")
	}
	date, err := typed.Date(mirror.Date)
	if err != nil {
		return err
	}
	for _, code := range slices.Sorted(maps.Keys(mirror.Valute)) {
		rate := mirror.Valute[code]
		currency, err := identify(code)
		if err == nil {
			err = c.add(currency, date, string(rate.Nominal), string(bytes.Trim(rate.Value, `"`)))
		}
		if err != nil {
			return err
		}
	}
	slices.Sort(c.currencies)
	return nil
}

func cutShort(err error) error {
	return lang.Say("not a Bank of Russia rates reply, or it is cut short ({})",
		"это не ответ Банка России с курсами, либо он оборван ({})", lang.Raw(err.Error()))
}
