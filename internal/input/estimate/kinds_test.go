package estimate_test

import (
	"fmt"
	"strings"
	"testing"

	"polis/internal/input/estimate"
	"polis/internal/value/money"
)

// kindsOf reads rows of "name;unit" under a heading, and returns the first letter of each one's kind.
func kindsOf(t *testing.T, heading, rows string, layout estimate.Layout) string {
	t.Helper()
	text := heading + ";Ед.;Кол-во;Цена;Сумма\n"
	for i, row := range strings.Split(rows, "|") {
		if strings.Contains(row, ";") {
			row += fmt.Sprintf(";2;%d;%d", 7<<i, 14<<i)
		}
		text += row + "\n"
	}
	read, err := estimate.Parse([]byte(text), estimate.Terms{Layout: layout, Currency: money.Rouble})
	if err != nil {
		return "! " + err.Error()
	}
	var kinds []string
	for _, item := range read.Items {
		kind := string(item.Stated.Kind()[:1])
		if item.InDoubt {
			kind += "?"
		}
		kinds = append(kinds, kind)
	}
	return strings.Join(kinds, " ")
}

func TestEachRowIsMaterialsOrLabour(t *testing.T) {
	const plain, works, invoice = "Наименование", "Наименование работ", "Товары (работы, услуги)"
	for _, test := range []struct{ heading, rows, want string }{
		{plain, "Окраска стен;м2|Краска для стен;шт|Снятие старой краски;м2|Монтажная пена;шт", "l m l m"},
		{plain, "Шпатлевание стен;м2|Штукатурка стен;м2|Штукатурка гипсовая 30 кг;шт|Грунтовка;л", "l l m m"},
		{plain, "Доставка материалов;рейс|Стоимость материалов, черновых;компл|Плинтус (монтаж);м", "d m l"},
		{plain, "Painting walls;m2|Wall paint;can|Delivery;trip", "l m d"},
		{plain, "Дверь с установкой;шт|Окраска с материалом;м2|Окраска, материал заказчика;м2", "m? l? l"},
		{plain, "Оклейка стен;м2|Ламинат;м2|Ламинат 33 класс;м2|Грунтовка;шт", "l m? m l?"},
		{plain, "Материалы|Гидроизол;шт|Штукатурка;м2|Монтаж;шт|Работы|Потолок;м2|Плинтус;м", "m m l? l l?"},
		{plain, "Ремонт без материалов|Потолок;м2|Окраска;м2|Оклейка;м2", "l l l"},
		{plain, "Установка:|- унитаза;шт|- смесителя;шт", "l l"},
		{plain, "Обои;рул|Клей;кг|м2;м2", "m m m?"},
		{works, "Потолок;м2|Ламинат;м2|Обои;рул", "l l? m"},
		{invoice, "RF50-04 Термовставка 42 мм;шт|Бытовка;шт|Аренда лесов;сут", "m l? l"},
	} {
		expect(t, test.rows, kindsOf(t, test.heading, test.rows, estimate.Layout{}), test.want)
	}
}

func TestTheCaseListsRowsOfEachKind(t *testing.T) {
	rows := func(from, to int) []estimate.Span { return []estimate.Span{{From: from, To: to}} }
	for want, layout := range map[string]estimate.Layout{
		"l l m":                  {Labour: rows(2, 3)},
		"m m l":                  {Materials: rows(1, 3), Labour: rows(4, 4)},
		"! this row is listed…":  {Materials: rows(2, 3), Labour: rows(3, 4)},
		"! materials or labour…": {Materials: rows(9, 9)},
	} {
		expect(t, want, kindsOf(t, "Наименование", "Оклейка стен;м2|Ламинат;м2|Обои;рул", layout), want)
	}
}

// The figures of these forms are made up. Direct costs are 1,000 of wages and 500 of materials.
const formHeader = "№ пп;Шифр;Наименование работ и затрат;Количество;" +
	"Стоимость единицы, руб.;Общая стоимость, руб.;;\n" +
	";;;;;Всего;оплаты труда;мате- риалы\n" +
	"1;ФЕР15-01;Окраска;\"0,5\n50/100\";\"2200\n2000\";1100;1000;100\n2;ФССЦ-14;Эмаль;4;100;400;;400\n" +
	"Итого прямые затраты по смете в базисных ценах;;;;;1500;1000;500\n"

func TestAStateFormsRecap(t *testing.T) {
	const onWages = "Накладные расходы;;;;;900\nСметная прибыль;;;;;600\nИтоги по смете:\nОтделочные работы;;;;;3000\n"
	for why, test := range map[string]struct{ recap, want string }{
		"overheads and profit are no part of materials": {
			onWages + "Итого;;;;;3000\nНДС 20%;;;;;600\nВСЕГО по смете;;;;;3600\n", "600.00 3000.00",
		},
		"one index on everything": {
			onWages + "Итого;;;;;3000\nВсего с учетом индекса 10;;;;;30000\nСправочно, в базисных ценах:\n" +
				"Материалы;;;;;500\nНакладные расходы;;;;;900\nНепредвиденные 2%;;;;;600\nВСЕГО по смете;;;;;30600\n",
			"5100.00 25500.00",
		},
		"an index for each kind, shown in the columns": {
			"Итого прямые затраты по смете с учетом индексов;;;;;23000;20000;3000\n" +
				"Накладные расходы;;;;;18000\nСметная прибыль;;;;;12000\nВСЕГО по смете;;;;;53000\n",
			"3000.00 50000.00",
		},
		"an index for each kind, shown under the total": {
			onWages + "Итого с учетом индексов;;;;;53000\nВ том числе:\nМатериалы;;;;;3000\nВСЕГО по смете;;;;;53000\n",
			"3000.00 50000.00",
		},
		"a leap that no index explains": {onWages + "ВСЕГО по смете;;;;;30000\n", "! F12: the sheet's total…"},
	} {
		got := ""
		read, err := estimate.Parse([]byte(formHeader+test.recap), estimate.Terms{Currency: money.Rouble})
		if err != nil {
			got = "! " + err.Error()
		} else if read.Check == estimate.Proved && read.Doubts == nil {
			got = fmt.Sprint(read.Costs().Materials, " ", read.Costs().Labour)
		}
		expect(t, why, got, test.want)
	}
}
