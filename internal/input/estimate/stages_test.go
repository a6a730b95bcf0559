package estimate

import (
	"cmp"
	"fmt"
	"strings"
	"testing"

	"polis/internal/input/sheet"
)

const usualHeader = "№;Наименование;Кол-во;Цена;Сумма\n"

// sheetOf reads rows that are separated by | and hold cells that are separated by semicolons.
func sheetOf(t *testing.T, rows string) *sheet.Sheet {
	t.Helper()
	sheets, err := sheet.Parse([]byte(strings.ReplaceAll(rows, "|", "\n")))
	if err != nil {
		t.Fatal(err)
	}
	return sheets[0]
}

// linesOf takes rows under the usual header through the first three stages.
func linesOf(t *testing.T, rows string) []line {
	t.Helper()
	usual := columns{ordinal: 0, name: 1, quantity: 2, price: 3, total: 4}
	return findTables(sheetOf(t, usualHeader+rows), Layout{})[0].lines(usual)[1:]
}

func roles(lines []line) string {
	var words []string
	for _, l := range lines {
		words = append(words, cmp.Or(string(l.Role), "?"))
	}
	return strings.Join(words, " ")
}

func check(t *testing.T, stage func(rows string) string, want map[string]string) {
	t.Helper()
	for rows, wanted := range want {
		if got := stage(rows); got != wanted {
			t.Errorf("%s:\ngot  %s\nwant %s", rows, got, wanted)
		}
	}
}

func TestTablesStartAtTheirHeaders(t *testing.T) {
	check(t, func(rows string) string {
		var found []string
		for _, table := range findTables(sheetOf(t, rows), Layout{}) {
			found = append(found, fmt.Sprintf("%d+%d", len(table.header), len(table.rows)))
		}
		return strings.Join(found, " ")
	}, map[string]string{
		"Смета;;;;|" + usualHeader + "1;Обои;2;100;200":                                     "1+1",
		usualHeader + "1;Обои;2;100;200|" + usualHeader + "2;Клей;1;50;50":                  "1+2",
		usualHeader + "1;Обои;2;100;200|Наименование;Стоимость работ|Оклейка;50|Окраска;70": "1+1 1+2",
		"Обои;2;100;200|Клей;3;50;150":                                                      "0+2",
	})
}

func TestTheLikeliestColumnOfCostsComesFirst(t *testing.T) {
	check(t, func(rows string) string {
		return sheet.ColumnName(findTables(sheetOf(t, rows), Layout{})[0].ways(Layout{})[0].at(total))
	}, map[string]string{
		usualHeader + "1;Обои;2;100;200": "E",
		"Наименование;Сумма;Кол-во;Цена|Обои;200;2;100|Клей;150;3;50": "B",
		"Обои;2;100;200|Клей;3;50;150|Лак;4;70;280":                   "D",
	})
}

func TestALineHasItsLabelAndItsShape(t *testing.T) {
	for row, want := range map[string]line{
		"1;Обои;2;100;200":          {shape: counted | multiplied},
		"1;Обои;2;100;":             {shape: counted | multiplied | implied},
		"Итого;Кухня;;;200":         {label: aTotal},
		";в том числе НДС;;;33":     {label: aMemo | aTax},
		";Аванс;;;100":              {label: aPayment},
		";Итого со скидкой;;;180":   {label: aTotal | aDiscount},
		";Накладные расходы;10;;20": {label: aSurcharge, shape: counted},
	} {
		if got := linesOf(t, row)[0]; got.label != want.label || got.shape != want.shape {
			t.Errorf(
				"%s: label %06b and shape %07b, want %06b and %07b",
				row,
				got.label,
				got.shape,
				want.label,
				want.shape,
			)
		}
	}
}

func TestRowsThatHoldOthersAreFolded(t *testing.T) {
	check(t, func(rows string) string {
		lines := linesOf(t, rows)
		foldGroups(lines, !foldPositions(lines))
		return roles(lines)
	}, map[string]string{
		"1;Кухня;;;350|1.1;Обои;2;100;200|1.2;Клей;3;50;150":              "subtotal ? ?",
		";Кухня;;;350|;Обои;2;100;200|;Клей;3;50;150":                     "subtotal ? ?",
		"1;Окраска;2;;|;ОТ;;;120|;Материалы;;;80|;Всего по позиции;;;200": "? resource resource resource",
		"1;Обои;2;100;200|2;Клей;4;50;200":                                "? ?",
	})
}

const twoItems = "1;Обои;2;100;200|2;Клей;3;50;150|"

func TestTheTallyShowsWhatEachLineIs(t *testing.T) {
	check(t, func(rows string) string {
		return roles(newTally(linesOf(t, rows), variant{}, false).lines)
	}, map[string]string{
		twoItems + ";Кухня;;;350":                                "item item subtotal",
		twoItems + ";Вывоз;;;50|;Итого;;;400":                    "item item item subtotal",
		twoItems + ";Итого;;;350|;НДС;;;70|;Всего;;;420":         "item item subtotal adjustment subtotal",
		twoItems + ";Итого;;;350|;в том числе НДС;;;58,33":       "item item subtotal memo",
		";Кухня;;;|" + twoItems + ";Скидка;;;50|;К оплате;;;300": "section item item adjustment subtotal",
	})
}

func TestWhichTotalIsTheGrandOne(t *testing.T) {
	check(t, func(rows string) string {
		if grand := try(linesOf(t, twoItems+rows), variant{}, Layout{}).grand; grand != nil {
			return grand.Name
		}
		return "none"
	}, map[string]string{
		";Итого;;;350|;НДС;;;70|;Всего;;;420":                           "Всего",
		";Итого;;;350|;Аванс;;;100|;К оплате;;;250":                     "Итого",
		";Сметная стоимость;;;350|;Скидка;;;50|;Итого со скидкой;;;300": "Сметная стоимость",
		";Итого кухня;;;350|3;Лак;2;40;80|;Итого зал;;;80":              "none",
		";Итого;;;999": "Итого",
		";Итого;;;350|3;Лак;2;40;80|;Всего;;;900": "Всего",
		";Итого;;;350|;Всего;;;390":               "Всего",
		";Итого;;;350|;Итого материалы;;;290":     "Итого",
	})
}

func TestTheAttemptThatMakesTheTotalIsKept(t *testing.T) {
	check(t, func(rows string) string {
		chosen := best(sheetOf(t, usualHeader+twoItems+rows), Terms{})
		return fmt.Sprint(chosen.total(), " ", chosen.fit() == exact)
	}, map[string]string{
		"3;Лак;2;40;|;Итого;;;430":    "430.00 true",
		"3;Лак;2;40;|;Итого;;;350":    "350.00 true",
		";Вывоз;;;350|;Итого;;;700":   "700.00 true",
		"3;Лак;2;40;80|;Итого;;;1000": "430.00 false",
	})
}

func TestAnAdjustmentIsSpreadOverItsItems(t *testing.T) {
	for _, test := range []struct {
		adjustment Adjustment
		want       [2]Costs
	}{
		{Adjustment{Amount: 40, last: 2}, [2]Costs{{Materials: 110, Labour: 110}, {Labour: 220}}},
		{Adjustment{Amount: -30, last: 2, kind: Labour}, [2]Costs{{Materials: 100, Labour: 90}, {Labour: 180}}},
		{Adjustment{Amount: 20, first: 1, last: 2}, [2]Costs{{Materials: 100, Labour: 100}, {Labour: 220}}},
	} {
		e := Estimate{
			Items:       []Item{{Stated: Costs{Materials: 100, Labour: 100}}, {Stated: Costs{Labour: 200}}},
			Adjustments: []Adjustment{test.adjustment},
		}
		if err := e.spread(); err != nil || [2]Costs{e.Items[0].Costs, e.Items[1].Costs} != test.want {
			t.Errorf("%+v: got %+v; %v", test.adjustment, e.Items, err)
		}
	}
}
