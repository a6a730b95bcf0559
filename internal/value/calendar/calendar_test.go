package calendar_test

import (
	"strings"
	"testing"

	"polis/internal/value/calendar"
)

func day(t *testing.T, text string) calendar.Date {
	t.Helper()
	date, err := calendar.ParseISO(text)
	if err != nil {
		t.Fatal(err)
	}
	return date
}

func TestDeadlines(t *testing.T) {
	for why, test := range map[string]struct {
		from   string
		period calendar.Period
		want   string
	}{
		"a working Saturday, " +
			"then the May holidays": {
			"2024-04-26", calendar.Period{Count: 5, Unit: calendar.WorkingDays}, "2024-05-07",
		},
		"ends on a Saturday":        {"2024-01-20", calendar.Period{Count: 14, Unit: calendar.Days}, "2024-02-05"},
		"a month with no such date": {"2024-01-31", calendar.Period{Count: 1, Unit: calendar.Months}, "2024-02-29"},
		"a year from a leap day":    {"2024-02-29", calendar.Period{Count: 1, Unit: calendar.Years}, "2025-02-28"},
		"decree days count as working": {
			"2020-03-27", calendar.Period{Count: 3, Unit: calendar.WorkingDays}, "2020-04-01",
		},
	} {
		got, err := calendar.BuiltIn().Deadline(day(t, test.from), test.period)
		if err != nil || got.String() != test.want {
			t.Errorf("%s: got %s, %v; want %s", why, got, err, test.want)
		}
	}
}

func TestAnUnknownYearIsAnErrorOnlyWhereItMatters(t *testing.T) {
	days, due := calendar.BuiltIn(), day(t, "2031-03-03")
	if late, err := days.Missed(due, due, calendar.Period{}); late || err != nil {
		t.Errorf("on the day: %v, %v", late, err)
	}
	if _, err := days.Missed(due+1, due, calendar.Period{}); err == nil || !strings.Contains(err.Error(), "2031") {
		t.Errorf("a day later: %v", err)
	}
	if late, err := days.Missed(due+30, due, calendar.Period{}); !late || err != nil {
		t.Errorf("a month later: %v, %v", late, err)
	}
}

func TestXMLCalendar(t *testing.T) {
	days := calendar.BuiltIn()
	for _, file := range []string{
		`<calendar year="2031"><days><day d="01.02" t="1" h="1"/><day d="01.04" ` +
			`t="3"/><day d="01.03" t="2"/></days></calendar>`,
		`<calendar year="2020"><days><day d="07.01" t="1" h="10"/></days></calendar>`,
		`<calendar year="2021"><days><day d="05.04" t="1" h="9"/><day d="10.30" t="1" h="10"/></days></calendar>`,
	} {
		if err := days.AddXML([]byte(file)); err != nil {
			t.Fatal(err)
		}
	}
	for date, want := range map[string]bool{
		"2031-01-02": false, "2031-01-03": true, "2031-01-04": true, "2031-01-05": false,
		"2021-05-04": true, "2020-07-01": false, "2021-10-30": false,
	} {
		if got, err := days.Working(day(t, date)); got != want || err != nil {
			t.Errorf("%s: got %v, %v", date, got, err)
		}
	}
	for _, bad := range []string{`<html/>`, `<calendar year="2031"><days><day d="02.30" ` +
		`t="1"/></days></calendar>`, `<calendar year="2031" country="kz"><days><day ` +
		`d="01.01" t="1"/></days></calendar>`} {
		if days.AddXML([]byte(bad)) == nil {
			t.Errorf("accepted %s", bad)
		}
	}
}
