package estimate_test

import (
	"cmp"
	"flag"
	"fmt"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"polis/internal/input/estimate"
	"polis/internal/input/estimate/estimatetest"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

func TestMain(m *testing.M) {
	_ = flag.Set("rapid.seed", "1")
	_ = flag.Set("rapid.checks", "1500")
	_ = flag.Set("rapid.nofailfile", "true")
	cache, err := os.MkdirTemp("", "polis-cache")
	if err != nil {
		panic(err)
	}
	defer func() { _ = os.RemoveAll(cache) }()
	_ = os.Setenv("XDG_CACHE_HOME", cache)
	m.Run()
}

// laidOut is one list of items being written in one of the ways that contractors write.
type laidOut struct {
	t       *rapid.T
	columns []string
	table   estimatetest.Table
	// total is what it comes to, and materials how much of its items is goods.
	total, materials money.Amount
}

func (l *laidOut) one(of ...string) string { return rapid.SampledFrom(of).Draw(l.t, "words") }

func (l *laidOut) row(cells map[string]string) {
	var fields []string
	for _, column := range l.columns {
		fields = append(fields, cells[column])
	}
	if l.table.Header == nil {
		l.table.Header = fields
	} else {
		l.table.Rows = append(l.table.Rows, fields)
	}
}

func (l *laidOut) csv() string {
	lines := slices.Clone(l.table.Above)
	for _, fields := range append([][]string{l.table.Header}, l.table.Rows...) {
		lines = append(lines, strings.Join(fields, ";"))
	}
	return strings.Join(lines, "\n") + "\n"
}

func russian(amount money.Amount) string { return lang.Style{Lang: lang.Russian}.String(amount) }

func (l *laidOut) sum(label string, amount money.Amount) {
	l.row(map[string]string{l.one("name", l.columns[0]): label, "sum": russian(amount)})
}

func (l *laidOut) head() {
	l.columns = strings.Fields(l.one(
		"number name unit quantity price sum", "number name quantity unit price sum note", "name price quantity sum",
		"number name sum", "name unit quantity price sum margin", "number name sum quantity price"))
	if rapid.Bool().Draw(l.t, "title") {
		l.table.Above = []string{"Смета № 14 от 03.06.2024", "Заказчик;квартира 12", ""}
	}
	l.table.Names = slices.Index(l.columns, "name")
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
		name := l.one("Окраска", "Укладка ламината по диагонали с подложкой и порогами", "Ламинат 33 класс",
			"Грунтовка глубокого проникновения для стен, канистра 10 л")
		if !strings.HasPrefix(name, "Окраска") && !strings.HasPrefix(name, "Укладка") {
			l.materials += price.Times(count)
		}
		rows = append(rows, map[string]string{
			"number":   ordinal,
			"name":     name,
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
		l.sum(l.one("Итого", "Итого по разделу", "", "По комнате", "Сумма"), sum)
	}
	return sum
}

var estimates = rapid.Custom(func(t *rapid.T) *laidOut {
	l := &laidOut{t: t}
	l.head()
	style := l.one("bare", "subtotal", "group", "numbered group")
	for number := range rapid.IntRange(1, 4).Draw(t, "sections") {
		l.total += l.section(number+1, style)
	}
	l.sum(l.one("Итого", "ВСЕГО:", "Итого по смете", "Сумма", "Общая стоимость", "Работы итого"), l.total)
	for _, change := range []struct {
		label   string
		percent int
	}{{"Накладные расходы 12%", 12}, {"Скидка 5%", -5}, {"НДС 20%", 20}} {
		if rapid.Bool().Draw(t, change.label) {
			amount := l.total.Scale(money.Whole(max(change.percent, -change.percent)), money.Whole(100))
			l.sum(change.label, amount)
			l.total += amount * money.Amount(cmp.Compare(change.percent, 0))
			l.sum(l.one("Итого", "Всего", "Всего к оплате"), l.total)
		}
	}
	if last := l.one("", "Составил", "Аванс"); last != "" {
		l.row(map[string]string{"name": last, "sum": map[string]string{"Аванс": "1000"}[last]})
	}
	return l
})

// fault says how a file's reading differs from what was laid out in it, or returns "".
func (l *laidOut) fault(file []byte) string {
	read, err := estimate.Parse(file, estimate.Terms{Currency: money.Rouble})
	if err == nil && read.Total() == l.total && read.Check == estimate.Proved && read.Unproved == nil {
		var materials money.Amount
		for _, item := range read.Items {
			materials += item.Stated.Materials
		}
		if materials == l.materials {
			return ""
		}
	}
	return fmt.Sprintf("want %s proved, %s of it materials; got %s\n%s",
		l.total, l.materials, describe(file, estimate.Layout{}), l.csv())
}

func TestOneListLaidOutAnyWayGivesItsTotal(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		l := estimates.Draw(t, "estimate")
		if fault := l.fault([]byte(l.csv())); fault != "" {
			t.Fatal(fault)
		}
	})
}

var printed = flag.Int("printed", 48, "how many lists to print as PDF and Word files")

func TestOneListPrintedAnyWayGivesItsTotal(t *testing.T) {
	for seed := range *printed {
		l := estimates.Example(seed)
		style := estimatetest.Style{
			Ruled: seed&1 != 0, RepeatsHeader: seed&2 != 0, NumbersPages: seed&4 != 0, Sideways: seed%16 == 9,
			Drop: seed % 3, PageHeight: 90 + seed%5*50,
		}
		if fault := l.fault(estimatetest.PDF(t, l.table, style)); fault != "" {
			t.Errorf("seed %d, %+v: %s", seed, style, fault)
		}
		if fault := l.fault(estimatetest.Word(t, l.table)); fault != "" {
			t.Errorf("seed %d, in Word: %s", seed, fault)
		}
	}
}
