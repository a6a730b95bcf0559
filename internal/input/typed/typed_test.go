package typed_test

import (
	"strings"
	"testing"

	"polis/internal/input/typed"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// check parses each text. A want that starts with ! is part of the expected error.
func check[T lang.Value](t *testing.T, parse func(string) (T, error), wants map[string]string) {
	t.Helper()
	for written, want := range wants {
		value, err := parse(written)
		if cause, refused := strings.CutPrefix(want, "!"); refused {
			if err == nil || !strings.Contains(err.Error(), cause) {
				t.Errorf("%q: got %v, %v; want an error with %q", written, value, err, cause)
			}
		} else if err != nil || (lang.Style{Plain: true}).String(value) != want {
			t.Errorf("%q: got %v, %v; want %s", written, value, err, want)
		}
	}
}

func roubles(written string) (money.Amount, error) { return typed.Amount(written, money.Rouble) }

func TestAmounts(t *testing.T) {
	check(t, roubles, map[string]string{
		"1500.5":              "1500.50",
		"010":                 "10.00",
		"5.10":                "5.10",
		"1 500,50":            "1500.50",
		"1,500.50":            "1500.50",
		"1.500,50":            "1500.50",
		"1\u00a0500\u202f000": "1500000.00",
		"1,500,000":           "1500000.00",
		"600 000 руб.":        "600000.00",
		"₽500":                "500.00",
		"500 RUB":             "500.00",
		"1500.500":            "1500.50",
		" 7 ":                 "7.00",
		"0,5":                 "0.50",
		"999999999999.99":     "999999999999.99",
		"1,500":               "!ambiguous",
		"1.500":               "!ambiguous",
		"-5":                  "!negative",
		"−5":                  "!negative",
		"12.3456":             "!kopeck",
		"500 USD":             "!is in USD",
		"15 00":               "!not a number",
		"1,50,000":            "!not a number",
		"1e5":                 "!not a number",
		"0x10":                "!not a number",
		"":                    "!not a number",
		"5.":                  "!not a number",
		"450 тыс. руб.":       "450000.00",
		"3,5 млн":             "3500000.00",
		"1,500 тыс":           "!ambiguous",
		"5 тыс 200":           "!not a number",
		"5 тыс. USD":          "!is in USD",
		"5 тысяч":             "5000.00",
		"1,5 миллиона рублей": "1500000.00",
		"5 тысячных":          "!not a number",
		"1 500 руб. 50 коп.":  "1500.50",
		"1500р 5к":            "1500.05",
		"21 рубль 01 копейка": "21.01",
		"5 руб. 500 коп.":     "!not a number",
		"-5 млн":              "!negative",
		"9999999 млн":         "!too many digits",
		"20%":                 "!not a number",
		"1.500.50":            "!not a number",
		"1234567890123":       "!too many digits",
	})
}

func TestPercentagesAndShares(t *testing.T) {
	check(t, typed.Percent, map[string]string{
		"20%":     "20%",
		"20 %":    "20%",
		"0,125%":  "0.125%",
		"100%":    "100%",
		"0":       "0%",
		"0.2":     "!write 20% or 0.2%",
		"20":      "!written with %",
		"100.01%": "!over 100%",
		"-1%":     "!negative",
		"many":    "!not a percentage",
	})
	check(t, typed.Share, map[string]string{
		"1/3": "1/3",
		"25%": "1/4",
		"1":   "1",
		"4/3": "!not a share",
		"1/0": "!not a share",
		"0.5": "!ambiguous",
	})
}

func TestDates(t *testing.T) {
	wants := map[string]string{
		"03/06/2024":       "!ambiguous",
		"03-06-2024":       "!ambiguous",
		"31.02.2024":       "!no such day",
		"2024-13-01":       "!no such day",
		"03.06.24":         "!year in full",
		"вчера":            "!not a date",
		"45446":            "!not a date",
		"0024-06-03":       "!not a date",
		"2024-06-03 25:00": "!not a date",
		"25/06/2024":       "2024-06-25",
		"6/25/2024":        "2024-06-25",
		"06/06/2024":       "2024-06-06",
	}
	for _, typed := range []string{
		"2024-06-03", "03.06.2024", "3.6.2024", "3 июня 2024", "«03» Июня 2024 г.",
		"3 June 2024", "June 3, 2024", "2024/06/03",
		"2024-06-03T23:30:00+03:00", "2024-06-03 14:05", "03.06.2024 в 14:05", "03.06.2024г.",
	} {
		wants[typed] = "2024-06-03"
	}
	check(t, typed.Date, wants)
}

// Whatever is accepted must mean the same when it is written back and read again.
func FuzzScalars(f *testing.F) {
	for _, seed := range []string{
		"1 500,50", "1,500", "600 000 руб.", "20 %", "3 июня 2024", "1/3", "-0", "2024-06-03T10:00Z",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, written string) {
		if amount, err := roubles(written); err == nil {
			if again, err := roubles(amount.String()); amount < 0 || again != amount || err != nil {
				t.Errorf("%q is %s, then %s, %v", written, amount, again, err)
			}
		}
		if date, err := typed.Date(written); err == nil {
			if again, err := typed.Date(date.String()); again != date || err != nil {
				t.Errorf("%q is %s, then %s, %v", written, date, again, err)
			}
		}
		if percent, err := typed.Percent(written); err == nil &&
			(percent.Points().Sign() < 0 || percent.Rest().Points().Sign() < 0) {
			t.Errorf("%q is outside 0-100%%", written)
		}
		_, _ = typed.Share(written)
	})
}
