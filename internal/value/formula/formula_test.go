package formula_test

import (
	"errors"
	"strings"
	"testing"

	"polis/internal/value/calendar"
	"polis/internal/value/formula"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// figures is a made-up case: amount and value are money, metres a number, moved and loss dates.
type figures struct{ rate int }

var known = map[formula.Name]struct {
	unit  formula.Unit
	value formula.Value
}{
	"amount": {formula.Money, formula.OfAmount(100_00)},
	"value":  {formula.Money, formula.OfAmount(300_00)},
	"metres": {formula.Number, formula.OfCount(3)},
	"range":  {formula.Number, formula.OfCount(4)},
	"type":   {formula.Number, formula.OfCount(2)},
	"moved":  {formula.Day, formula.OfDate(calendar.On(2024, 1, 31))},
	"loss":   {formula.Day, formula.OfDate(calendar.On(2024, 3, 1))},
}

func (figures) UnitOf(name formula.Name) (formula.Unit, error) {
	if figure, found := known[name]; found {
		return figure.unit, nil
	}
	return 0, errors.New("unknown name")
}

func (figures) HasTable(formula.Name) error { return nil }

func (figures) Figure(name formula.Name) (formula.Value, error) { return known[name].value, nil }

func (figures) Row(formula.Name, formula.Value) (formula.Value, error) {
	return formula.OfPercent(money.Points(money.Whole(40))), nil
}

func (f figures) RoubleRate() (money.Number, error) { return money.Whole(f.rate), nil }

func work(text string, rate int) (formula.Value, error) {
	f, err := formula.Parse(text)
	if err == nil {
		err = f.Check(figures{}, formula.Money)
	}
	if err != nil {
		return formula.Value{}, err
	}
	return f.Evaluate(figures{rate})
}

func TestFormulasAreExactAndRoundOnce(t *testing.T) {
	for text, want := range map[string]string{
		"amount * min(1, 2 / metres)":          "66.67",
		"amount / 3 * 3":                       "100.00",
		"amount × (100% − 35%) ÷ 2":            "32.50",
		"amount * 0.005%":                      "0.01",
		"amount * amount / value":              "33.33",
		"max(0, amount - 010)":                 "90.00",
		"roubles(400) * days(moved, loss)":     "12000.00",
		"amount * months(moved, loss)":         "100.00",
		"amount * started_months(moved, loss)": "200.00",
		"amount * scale[metres]":               "40.00",
		"min(amount × 0,5; 8 000,00)":          "50.00",
		"мин(amount * 0,5; 40)":                "40.00",
		"amount * 0,5":                         "50.00",
		"amount * 08%":                         "8.00",
		"amount * 12,5%":                       "12.50",
		"max(0,amount - 1)":                    "99.00",
		"min(amount * 0.5, 8000)":              "50.00",
		"min(amount * 0, 5, 8000)":             "0.00",
		"amount / range * type":                "50.00",
		"amount - 10 - 20 * 2":                 "50.00",
		"amount + -1":                          "99.00",
	} {
		if got, err := work(text, 1); err != nil || got.Amount().String() != want {
			t.Errorf("%s: got %v, want %s", text, err, want)
		}
	}
}

func TestTheWorkingIsTheFormulaWithItsFigures(t *testing.T) {
	got, err := work("amount * min(1, 2 / metres)", 1)
	if want := "100,00 × мин(1; 2 / 3)"; err != nil || (lang.Style{Lang: lang.Russian}).String(got) != want {
		t.Errorf("got %v, %v; want %s", got, err, want)
	}
}

func TestAWrittenSumIsRoubles(t *testing.T) {
	if got, err := work("min(amount, 4000)", 80); err != nil || got.Amount() != 50_00 {
		t.Errorf("got %v, %v; want 4000 / 80", got, err)
	}
}

func TestMistakesAreNamed(t *testing.T) {
	for text, want := range map[string]string{
		"amount * value":            "money × money",
		"amount + metres":           "mixes",
		"metres * 400":              "roubles(400)",
		"amount * (loss - 1)":       "date",
		"min(amount * 0,5, 8000)":   "write 0.5 for one number, or 0, 5 with a space for two",
		"min(amount * 12,5%, 8000)": "12.5",
		"amount - 8,000":            "write 8000 for thousands",
		"min(amount, value; 1)":     "not a formula",
		"amount - 80 00":            "not a formula",
		"amout":                     "unknown name",
		"mni(amount, value)":        "no function",
		"days(amount, loss)":        "days(from, to)",
		"amount / (metres - 3)":     "zero",
		"amount // 2":               "not a formula",
		"amount * 1e3":              "not a formula",
		"amount > 1":                "not a formula",
		strings.Repeat("(", 30) + "amount" + strings.Repeat(")", 30): "nested",
		strings.Repeat("amount + ", 60) + "amount":                   "characters",
	} {
		if _, err := work(text, 1); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want an error with %q", text, err, want)
		}
	}
}

// Whatever passes the check can be worked out and shown, or divides by zero.
func FuzzFormulas(f *testing.F) {
	for _, seed := range []string{
		"amount * min(1, 2 / metres)", "roubles(1) * months(moved, loss) - 5%", "value * t[metres]",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		parsed, err := formula.Parse(text)
		if err != nil || parsed.Check(figures{}, formula.Money) != nil {
			return
		}
		value, err := parsed.Evaluate(figures{80})
		if err != nil && !errors.As(err, new(formula.ZeroDivisor)) || err == nil && (lang.Style{}).String(value) == "" {
			t.Fatalf("%q: %v", text, err)
		}
	})
}
