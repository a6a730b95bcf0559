package rates_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding/charmap"

	"polis/internal/model/rates"
	"polis/internal/value/calendar"
	"polis/internal/value/money"
)

// The rates in these fixtures are made up.
const dynamicReply = `<?xml version="1.0" encoding="windows-1251"?><ValCurs ID="R01375" ` +
	`DateRange1="01.03.2027" DateRange2="13.03.2027">` +
	`<Record Date="10.03.2027" Id="R01375"><Nominal>10</Nominal><Value>120,5000</Value></Record>` +
	`<Record Date="13.03.2027" Id="R01375"><Nominal>1</Nominal><Value>12,1000</Value>` +
	`<VunitRate>1,21E+01</VunitRate></Record></ValCurs>`

func day(text string) calendar.Date {
	date, _ := calendar.ParseISO(text)
	return date
}

func describe(all []rates.Series, err error) string {
	if err != nil {
		return "! " + err.Error()
	}
	var parts []string
	for _, series := range all {
		text := string(series.Currency)
		for _, record := range series.Records {
			text += fmt.Sprintf(" %s=%s", record.Date, record.Rate)
		}
		parts = append(parts, text)
	}
	return strings.Join(parts, "; ")
}

var files = map[string]struct{ content, want string }{
	"daily": {
		`<?xml version="1.0" encoding="windows-1251"?><ValCurs ` +
			`Date="13.03.2027"><Valute ID="R01820"><CharCode>JPY</CharCode>` +
			`<Nominal>100</Nominal><Name>Иен</Name><Value>50,1234</Value></Valute></ValCurs>`,
		"JPY 2027-03-13=0.501234",
	},
	"dynamic, with a changing nominal": {dynamicReply, "CNY 2027-03-10=12.05 2027-03-13=12.1"},
	"the mirror, by Date": {
		`{"Date":"2027-03-13T11:30:00+03:00","Timestamp":"2027-03-15T15:00:00+03:00",` +
			`"Valute":{"USD":{"Nominal":1,"Value":90.1}}}`,
		"USD 2027-03-13=90.1",
	},
	"an export, newest first": {
		"nominal;data;curs;cdx\r\n10;13.03.2027;\"25,500\";Турецкая лира\r\n1;12.03.2027;2,5;Турецкая лира\r\n",
		"TRY 2027-03-12=2.5 2027-03-13=2.55",
	},
	"American dates, proved by a row": {
		"nominal;data;curs;cdx\n1;3/13/2027;99.5;Евро\n1;3/12/2027;99.4;Евро\n",
		"EUR 2027-03-12=99.4 2027-03-13=99.5",
	},
	"missing rows cut the series": {
		"nominal,data,curs,cdx\n1,12.01.2027,98,EUR\n1,13.03.2027,99,EUR\n",
		"EUR 2027-01-12=98; EUR 2027-03-13=99",
	},
	"dates that no row proves": {
		"nominal;data;curs;cdx\n1;3/12/2027;99.4;Евро\n",
		`! "3/12/2027" is ambiguous`,
	},
	"the error reply": {
		"<ValCurs>\n Error in parameters\n</ValCurs>",
		"! this is the Bank's error reply",
	},
	"a reply cut short": {dynamicReply[:200], "! not a Bank of Russia rates reply"},
	"a web page": {
		"<html><body>Busy</body></html>",
		"! not a Bank of Russia rates reply",
	},
	"two rates for a day": {
		"nominal;data;curs;cdx\n1;13.03.2027;1;Евро\n1;13.03.2027;2;Евро\n",
		"! there are two EUR rates",
	},
	"a zero rate": {
		"nominal;data;curs;cdx\n1;13.03.2027;0;Евро\n",
		`! "0" for "1" units is not a rate`,
	},
	"the key rate, as a table": {
		"Дата\tСтавка\n15.03.2027\t9,5\n12.03.2027\t10.0\n",
		"KEY 2027-03-12=10 2027-03-15=9.5",
	},
	"two mistakes, of which the first by name is reported": {
		`{"Date":"2027-03-13T11:30:00+03:00","Valute":{"USD":{"Nominal":1,"Value":0},"EUR":{"Nominal":2,"Value":0}}}`,
		`! "0" for "2" units`,
	},
	"an unknown name": {
		"nominal;data;curs;cdx\n1;13.03.2027;5;Дублон\n",
		`! the currency "Дублон" is not known`,
	},
}

func TestFormats(t *testing.T) {
	for why, test := range files {
		saved, _ := charmap.Windows1251.NewEncoder().String(test.content)
		for _, content := range []string{test.content, saved} {
			if got := describe(rates.Parse("file", []byte(content))); got != test.want &&
				(test.want[0] != '!' || !strings.HasPrefix(got, test.want)) {
				t.Errorf("%s: got %s, want %s", why, got, test.want)
			}
		}
	}
}

func TestWorkbookWithSerialDates(t *testing.T) {
	book := excelize.NewFile()
	_ = book.SetSheetRow("Sheet1", "A1", &[]string{"nominal", "data", "curs", "cdx"})
	_ = book.SetSheetRow("Sheet1", "A2", &[]any{1, 45292, 90.1, "Доллар США"})
	saved, _ := book.WriteToBuffer()
	if got := describe(rates.Parse("file", saved.Bytes())); got != "USD 2024-01-01=90.1" {
		t.Errorf("got %s", got)
	}
}

func tableOf(contents ...string) *rates.Table {
	var loaders []rates.Loader
	for i, content := range contents {
		loaders = append(loaders,
			func() ([]rates.Series, error) { return rates.Parse(fmt.Sprint("file", i), []byte(content)) })
	}
	return rates.NewTable(calendar.BuiltIn(), loaders...)
}

func TestHowLongARateHolds(t *testing.T) {
	for date, want := range map[string]string{
		"2027-03-09": "", "2027-03-10": "12.05", "2027-03-12": "12.05", // within the series, until the next record
		"2027-03-15": "12.1", "2027-03-16": "", // Saturday's last record holds on Monday, and no longer
	} {
		quote, _, err := tableOf(dynamicReply).Lookup("CNY", day(date), nil)
		if want == "" && (err == nil || !strings.Contains(err.Error(), date)) ||
			want != "" && quote.Rate.String() != want {
			t.Errorf("%s: got %s, %v; want %q", date, quote.Rate, err, want)
		}
	}
}

func TestTheNamedFileWinsAndTheOtherIsReported(t *testing.T) {
	quote, others, err := tableOf("nominal;data;curs;cdx\n1;11.03.2022;100;USD\n").Lookup("USD", day("2022-03-11"), nil)
	if err != nil || quote.Rate.String() != "100" || len(others) != 1 || others[0].Rate.String() != "120.3785" {
		t.Errorf("got %v, %v, %v", quote, others, err)
	}
}

// The Bank sets a rate on each working day for the next day, so the two embedded tables check each other.
func TestBuiltInRatesFollowTheCalendar(t *testing.T) {
	all, err := rates.BuiltIn()
	if err != nil {
		t.Fatal(err)
	}
	dated, days := map[calendar.Date]bool{}, calendar.BuiltIn()
	for _, record := range all[0].Records {
		dated[record.Date] = true
	}
	for date := day("2008-01-01"); date < all[0].Records[len(all[0].Records)-1].Date; date++ {
		pandemic := (date >= day("2020-03-30") && date <= day("2020-04-03")) || date == day("2020-07-01")
		if working, _ := days.Working(date); working != dated[date+1] && !pandemic {
			t.Errorf("%s: working is %v, but a rate for the next day is %v", date, working, dated[date+1])
		}
	}
}

func TestMinimumWage(t *testing.T) {
	for date, want := range map[string]money.Amount{
		"2022-05-31": 13890_00, "2022-06-01": 15279_00, "2012-12-31": 0, "2027-01-01": 0,
	} {
		if wage, known := rates.MinimumWage(day(date)); known != (want > 0) || (known && wage != want) {
			t.Errorf("%s: got %s, %v", date, wage, known)
		}
	}
}

func TestStoreKeepsSeriesApartAndRefusesDamage(t *testing.T) {
	store := rates.Store{Dir: filepath.Join(t.TempDir(), "rates")}
	series, _ := rates.Parse("file", []byte(files["missing rows cut the series"].content))
	for range 2 {
		if err := store.Save(series); err != nil {
			t.Fatal(err)
		}
	}
	if got, want := describe(store.Load()), describe(series, nil); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	if err := os.WriteFile(filepath.Join(store.Dir, "broken.csv"), []byte("series,currency\n1"), 0o600); err != nil {
		t.Fatal(err)
	}
	if _, err := store.Load(); err == nil || !strings.Contains(err.Error(), "broken.csv") {
		t.Errorf("got %v", err)
	}
}

func FuzzRates(f *testing.F) {
	for _, test := range files {
		f.Add([]byte(test.content))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		all, _ := rates.Parse("file", data)
		for _, series := range all {
			for i, record := range series.Records {
				if record.Rate.Sign() <= 0 || (i > 0 && record.Date <= series.Records[i-1].Date) {
					t.Errorf("%s is not a series of rising dates and positive rates", describe(all, nil))
				}
			}
		}
	})
}
