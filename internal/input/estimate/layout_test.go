package estimate_test

import (
	"cmp"
	"flag"
	"fmt"
	"os"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"polis/internal/input/estimate"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

func TestMain(m *testing.M) {
	_ = flag.Set("rapid.seed", "1")
	_ = flag.Set("rapid.checks", "1500")
	_ = flag.Set("rapid.nofailfile", "true")
	os.Exit(m.Run())
}

// laidOut is one list of items being written in one of the ways that contractors write.
type laidOut struct {
	t       *rapid.T
	columns []string
	text    strings.Builder
}

func (l *laidOut) one(of ...string) string { return rapid.SampledFrom(of).Draw(l.t, "words") }

func (l *laidOut) row(cells map[string]string) {
	var fields []string
	for _, column := range l.columns {
		fields = append(fields, cells[column])
	}
	l.text.WriteString(strings.Join(fields, ";") + "\n")
}

func russian(amount money.Amount) string { return lang.Style{Lang: lang.Russian}.String(amount) }

func (l *laidOut) total(label string, amount money.Amount) {
	l.row(map[string]string{l.one("name", l.columns[0]): label, "sum": russian(amount)})
}

func (l *laidOut) head() {
	l.columns = strings.Fields(l.one(
		"number name unit quantity price sum", "number name quantity unit price sum note", "name price quantity sum",
		"number name sum", "name unit quantity price sum margin", "number name sum quantity price"))
	if rapid.Bool().Draw(l.t, "title") {
		l.text.WriteString("Смета № 14 от 03.06.2024\nЗаказчик;квартира 12\n\n")
	}
	l.row(map[string]string{
		"number":   "№",
		"name":     l.one("Наименование", "Виды работ", "Товары (работы, услуги)"),
		"unit":     "Ед. изм.",
		"quantity": l.one("Кол-во", "Объём"),
		"price":    l.one("Цена", "Стоимость за ед.", "Расценка"),
		"sum":      l.one("Сумма", "Итого", "Стоимость, руб.", "Всего"),
		"note":     "Примечание",
		"margin":   "Маржа",
	})
}

// section writes some items under a group row, or over a subtotal, or bare, and returns their sum.
func (l *laidOut) section(number int, style string) (sum money.Amount) {
	var rows []map[string]string
	for i := range rapid.IntRange(2, 5).Draw(l.t, "items") {
		count := money.Fixed(rapid.Int64Range(1, 400).Draw(l.t, "quantity"), 1)
		// Round prices make rows add up to each other by chance, as real ones do.
		price := money.Amount(rapid.Int64Range(1, 12).Draw(l.t, "price")) * 250 * money.Unit
		ordinal := strconv.Itoa(i + 1)
		if style == "numbered group" {
			ordinal = fmt.Sprintf("%d.%d", number, i+1)
		}
		rows = append(rows, map[string]string{
			"number":   ordinal,
			"name":     fmt.Sprintf("Окраска, слой %d", i+1),
			"unit":     "м2",
			"quantity": strings.Replace(count.String(), ".", ",", 1),
			"price":    russian(price),
			"sum":      russian(price.Times(count)),
			"margin":   russian(price / 7),
		})
		sum += price.Times(count)
	}
	title := map[string]string{"name": fmt.Sprintf("Комната %d", number)}
	if strings.HasSuffix(style, "group") {
		title["sum"] = russian(sum)
	}
	if style == "numbered group" {
		title["number"] = strconv.Itoa(number)
	}
	for _, row := range append([]map[string]string{title}, rows...) {
		l.row(row)
	}
	if style == "subtotal" {
		l.total(l.one("Итого", "Итого по разделу", "", "По комнате", "Сумма"), sum)
	}
	return sum
}

func TestOneListLaidOutAnyWayGivesItsTotal(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		l := &laidOut{t: t}
		l.head()
		style := l.one("bare", "subtotal", "group", "numbered group")
		var want money.Amount
		for number := range rapid.IntRange(1, 4).Draw(t, "sections") {
			want += l.section(number+1, style)
		}
		l.total(l.one("Итого", "ВСЕГО:", "Итого по смете", "Сумма", "Общая стоимость", "Работы итого"), want)
		for _, change := range []struct {
			label   string
			percent int
		}{{"Накладные расходы 12%", 12}, {"Скидка 5%", -5}, {"НДС 20%", 20}} {
			if rapid.Bool().Draw(t, change.label) {
				amount := want.Scale(money.Whole(max(change.percent, -change.percent)), money.Whole(100))
				l.total(change.label, amount)
				want += amount * money.Amount(cmp.Compare(change.percent, 0))
				l.total(l.one("Итого", "Всего", "Всего к оплате"), want)
			}
		}
		l.text.WriteString(l.one("", "Составил;;\n", ";Аванс;;;;1000\n"))
		read, err := estimate.Parse([]byte(l.text.String()), estimate.Terms{Currency: money.Rouble})
		if err != nil || read.Total() != want || read.Check != estimate.Proved {
			t.Fatalf("want %s proved, got %s (%v)\n%s", want, describe([]byte(l.text.String()), estimate.Layout{}), err,
				l.text.String())
		}
	})
}
