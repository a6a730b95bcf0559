package estimate_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding/charmap"

	"polis/internal/input/decode"
	"polis/internal/input/estimate"
	"polis/internal/input/sheet"
	"polis/internal/value/money"
	"polis/internal/value/optional"
)

// describe returns an estimate's items and adjustments, then "? " before each doubt, or "! " before its mistakes.
// Most of these sheets have no total, and the doubt that says so is left out.
func describe(data []byte, layout estimate.Layout) string {
	read, err := estimate.Parse(data, estimate.Terms{Layout: layout, Currency: money.Rouble})
	if err != nil {
		return "! " + err.Error()
	}
	var parts []string
	for _, item := range read.Items {
		text := item.Name
		for i, cost := range []money.Amount{
			item.Costs.Materials, item.Costs.Labour, item.Costs.Delivery,
		} {
			if cost != 0 {
				text += fmt.Sprintf(" %c%s", "mld"[i], cost)
			}
		}
		if item.InDoubt {
			text += "?"
		}
		if item.Wear.Set {
			text += " w" + item.Wear.Value.Points().String()
		}
		parts = append(parts, text)
	}
	for _, doubt := range read.Doubts {
		if !strings.Contains(doubt.Error(), "no grand total") {
			parts = append(parts, "? "+doubt.Error())
		}
	}
	return strings.Join(parts, "; ")
}

const header = "№;Наименование;Ед. изм.;Кол-во;Цена;Сумма\n"

// A want that ends in … is the start of what is expected.
var sheets = map[string]struct{ csv, want string }{
	"title rows, sections and totals": {
		"Смета на ремонт\nЗаказчик: кв. 12\n\n" + header + "1;2;3;4;5;6\n;Раздел 1. Кухня;;;;\n" +
			"1;Обои;м2;12,5;100,00;1 250,00\n;Итого по разделу;;;;1 250,00\n" +
			"Коридор;;;;;\n2;Плинтус;м;4;50;200\n;Итого;;;;200\nВСЕГО:;;;;;1 450,00\nСоставил;;;________;;\n",
		"Обои m1250.00; Плинтус m200.00",
	},
	"base prices beside current ones": {
		"Наименование;Кол-во;Цена;Стоимость в базисных ценах;Стоимость в текущих ценах\n" +
			"Окраска;5;20;100;800\nШтукатурка;3;50;150;1300\nИтого;;;250;2100\n",
		"Окраска l800.00; Штукатурка l1300.00?",
	},
	"sections of one kind": {
		header + ";Работы\n1;Окраска;м2;2;10;20\n;Материалы\n2;Краска;л;1;30;30\n",
		"Окраска l20.00; Краска m30.00",
	},
	"materials and labour": {
		"Description,Materials,Labour,Wear %,Total\nCeiling,\"1,500.50\",300,20,1800.50\n",
		"Ceiling m1500.50 l300.00 w20",
	},
	"a header on two rows": {
		"Наименование;Кол-во;Цена;;Стоимость;\n;;материалы;работы;материалы;работы\nСтены;2;10;20;20;40\n",
		"Стены m20.00 l40.00",
	},
	"parts priced for one unit": {
		"Наименование;Кол-во;Материалы;Работы;Сумма\nСтены;2;10;20;60\n",
		"Стены m20.00 l40.00",
	},
	"no total column": {"Наименование\tКол-во\tЦена\nОбои\t3\t33,33\n", "Обои m99.99"},
	"a row that does not multiply": {
		header + "1;Обои;м2;3;100;350\n",
		"Обои m350.00; ? F2: 3 × 100 is 300.00, but the sheet says 350.00…",
	},
	"a total a little off": {
		header + "1;Обои;м2;3;100;300\n2;Клей;кг;1;20;20\n;Итого;;;;300\n",
		`Обои m300.00; Клей m20.00; ? F4: the sheet's total is 300.00, ` +
			`but the items above make 320.00; the total leaves out row 3…`,
	},
	"a total far off": {
		header + "1;Обои;м2;3;100;300\n;Итого;;;;400\n",
		"! F3: the sheet's total is 400.00, but the items above make 300.00. Compare…",
	},
	"tax with no total": {header + "1;Обои;м2;3;100;300\n;НДС 20%;;;;60\n", "Обои m360.00"},
	"tax spread over the parts": {
		"Наименование;Материалы;Работы\nСтены;100;300\nИтого;100;300\nНДС 20%;20;60\nВсего;120;360\n",
		"Стены m120.00 l360.00",
	},
	"overheads on labour alone": {
		header + ";Работы\n1;Окраска;м2;2;50;100\n;Материалы\n2;Краска;л;2;15;30\n" +
			";Итого;;;;130\n;Накладные 10% от работ;;;;10\n;Всего;;;;140\n",
		"Окраска l110.00; Краска m30.00",
	},
	"an advance is no discount": {
		header + "1;Обои;м2;3;100;300\n;Итого;;;;300\n;Аванс;;;;100\n;Итого к оплате;;;;200\n",
		"Обои m300.00",
	},
	"a discount and its total": {
		header + "1;Обои;м2;3;100;300\n;Итого;;;;300\n;Скидка 10%;;;;30\n;К оплате;;;;270\n",
		"Обои m270.00",
	},
	"a discount that is only offered": {
		header + "1;Обои;м2;3;100;300\nСметная стоимость;;;;;300\nСкидка до 10%;;;;;30\nСумма по договору;;;;;270\n",
		"Обои m300.00; ? F5: a discount is offered…",
	},
	"a charge straight after the total": {
		header + "1;Обои;м2;3;100;300\n;Итого;;;;300\n;Накладные расходы 10%;;;;30\n",
		"Обои m330.00; ? Накладные расходы 10% is counted…",
	},
	"the contractor's own margin, far below the total": {
		header + "1;Обои;м2;3;100;300\n;Итого;;;;300\n;\n;Закупка\n;\n;Прибыль;;;;90\n",
		"Обои m300.00; ? Прибыль stands apart…",
	},
	"extras below the total": {
		header + "1;Обои;м2;3;100;300\n;Всего по смете;;;;300\n;По желанию\n1;Уборка;шт;2;50;100\n",
		"Обои m300.00; ? F5: rows for 100.00 follow the grand total…",
	},
	"sections with no grand total": {
		header + ";Работы\n1;Окраска;м2;2;10;20\n;Итого " +
			"работы;;;;20\n;Материалы\n2;Краска;л;2;15;30\n;Итого материалы;;;;30\n",
		"Окраска l20.00; Краска m30.00",
	},
	"an item that adds up by chance": {
		"Наименование;Сумма\nПол;100\nСтены;100\nПотолок;200\nИтого;400\n",
		"Пол l100.00?; Стены l100.00?; Потолок l200.00?",
	},
	"two tables, one under the other": {
		"Наименование работ;Кол-во;Цена;Сумма\nОкраска;2;10;20\nИтого;;;20\n№;Наименование " +
			"материалов;Ед.;Кол-во;Цена;Сумма\n1;Краска;л;2;15;30\n;Итого;;;;30\n;Всего;;;;50\n",
		"Окраска l20.00; Краска m30.00",
	},
	"two tables side by side": {
		"Наименование работ;Кол-во;Цена;Сумма;Наименование " +
			"материалов;Кол-во;Цена;Сумма\nОкраска;2;10;20;Краска;3;15;45\n;;;;Кисть;2;4;8\nИтого;;;20;;;;53\n",
		"Окраска; Краска m45.00 l20.00; Кисть m8.00",
	},
	"tax in a column": {
		"Наименование;Кол-во;Цена;Сумма;НДС;Всего с НДС\nОбои;3;100;300;60;360\nИтого;;;300;60;360\n",
		"Обои m360.00",
	},
	"headings we do not know": {
		"Что;Сколько;Почём;Выходит\nОбои;3;100;300\nКлей;2;20;40\nВот;;;340\n",
		"Обои m300.00; Клей m40.00",
	},
	"a quantity turned into a date": {
		"Наименование;Кол-во;Цена\nПобелка;01.май;300\n",
		"! B2: this quantity has been turned into a date; it may have been 1.5…",
	},
	"a total that counts a subtotal": {
		header + "1;Обои;м2;3;100;300\n2;Клей;кг;2;50;100\n;Итого;;;;400\n;Всего;;;;800\n",
		"Обои m300.00; Клей m100.00; ? F5: the sheet's total is 800.00, " +
			"but the items above make 400.00; the total adds…",
	},
	"weights that add up too": {
		"Name;Unit weight;Qty;Price;Amount;Total weight\nPrimer;5;10;30;300;50\nTotal;;;;300;50\n", "Primer m300.00",
	},
	"names with no heading": {";Кол-во;Цена;Сумма\nОкраска;2;50;100\nИтого;;;100\n", "Окраска l100.00"},
	"goods under a heading of works": {
		"Наименование;Стоимость работ\nОкраска;100\nКраска 9 л;30\nИтого;130\n", "Окраска l100.00; Краска 9 л m30.00",
	},
	"sums before and after a discount": {
		"Товар;Кол-во;Цена;Цена со скидкой;Сумма без скидки;Сумма\nОбои;2;50;40;100;80\nИтого;;;;100;80\n",
		"Обои m80.00",
	},
	"the tax called a sum": {
		header + "1;Обои;м2;3;100;300\n;Итого;;;;300\n;Сумма НДС;;;;66\n;К оплате;;;;366\n", "Обои m366.00",
	},
	"a total in a sentence, with tax on top": {
		header + "1;Обои;м2;3;100;300\nВсего на сумму с НДС: 360,00 руб.\n", "Обои m360.00",
	},
	"materials as one sum under the works": {
		header + "1;Окраска;м2;3;100;300\n;Итого по смете;;;;300\n" +
			";Стоимость материалов;;;;70\n;Общая стоимость работ;;;;370\n",
		"Окраска l300.00; Стоимость материалов m70.00",
	},
	"a summary under the total": {
		header + "1;Обои;м2;3;100;300\n2;Клей;кг;2;50;100\n;Итого по комнате;;;;400\n" +
			";Стены;;;;400\n;Площадь;;;;12\n;Всего;;;;400\n",
		"Обои m300.00; Клей m100.00",
	},
	"an XML export": {"<?xml version='1.0'?><Document/>", "! polis does not read estimates from XML files…"},
	"tax that is included": {
		header + "1;Обои;м2;3;100;300\n;Итого;;;;300\n;в т.ч. НДС;;;;50\n",
		"Обои m300.00",
	},
	"a name that starts like one": {header + "1;Итоговая уборка;шт;1;100;100\n", "Итоговая уборка l100.00"},
	"a total with no name":        {header + "1;Обои;м2;3;100;300\n;;;;;300\n", "Обои m300.00"},
	"words for a cost":            {header + "1;Обои;м2;3;100;договорная\n", `! F2: "договорная" is not a number…`},
	"two columns for one role": {
		"Наименование;Сумма;Стоимость\nОбои;1;2\n",
		"! C1: either of two columns could be the costs…",
	},
	"a column we do not know": {"Наименование;Поправка;Сумма\nОбои;1,2;300\n", "Обои m300.00"},
	"wear as a bare fraction": {"Наименование;Материалы;Износ\nОбои;300;0,2\n", `! C2: "0,2" is ambiguous…`},
	"an unclosed quote": {
		header + "1;\"Обои;м2;3;100;300\n2;Клей;кг;1;50;50\n",
		"! a quote opened in this row is not closed…",
	},
	"no header": {"Обои;300\n", "! no header row…"},
}

func expect(t *testing.T, why, got, want string) {
	t.Helper()
	if start, open := strings.CutSuffix(want, "…"); got != want && (!open || !strings.HasPrefix(got, start)) {
		t.Errorf("%s:\n got %s\nwant %s", why, got, want)
	}
}

func TestCSVLayouts(t *testing.T) {
	for why, test := range sheets {
		expect(t, why, describe([]byte(test.csv), estimate.Layout{}), test.want)
		saved, _ := charmap.Windows1251.NewEncoder().String(strings.ReplaceAll(test.csv, "\n", "\r\n"))
		expect(t, why+", as Excel saves it", describe([]byte(saved), estimate.Layout{}), test.want)
	}
}

func TestTheCaseNamesTheColumns(t *testing.T) {
	layout := estimate.Layout{
		Columns: decode.Pairs[estimate.Column, string]{
			{Key: "name", Value: "A"},
			{Key: "materials", Value: "Стоимость"},
		},
	}
	expect(t, "by letter and heading", describe([]byte("Смета\nЧто;Сумма;Стоимость\nОбои;1;2\n"), layout), "Обои m2.00")
}

func workbook(t *testing.T, fill func(*excelize.File) []error) []byte {
	t.Helper()
	book := excelize.NewFile()
	errs := append(
		[]error{book.SetSheetRow("Sheet1", "A3", &[]string{"Наименование", "Материалы", "Износ"})},
		fill(book)...)
	saved, err := book.WriteToBuffer()
	for _, err := range append(errs, err) {
		if err != nil {
			t.Fatal(err)
		}
	}
	return saved.Bytes()
}

func TestWorkbooks(t *testing.T) {
	expect(
		t,
		"binary fractions and a cell shown as a percentage",
		describe(workbook(t, func(book *excelize.File) []error {
			percent, err := book.NewStyle(&excelize.Style{NumFmt: 9})
			return []error{
				err,
				book.SetSheetRow("Sheet1", "A4", &[]any{"Обои", 1234.5599999999999, 0.2}),
				book.SetCellStyle("Sheet1", "C4", "C4", percent),
				book.SetSheetRow("Sheet1", "A5", &[]any{"Клей", 1.125, 10}),
				book.SetSheetRow("Sheet1", "A6", &[]any{"Грунт", "1 500,50"}),
			}
		}), estimate.Layout{}),
		"Обои m1234.56 w20; Клей m1.13 w10; Грунт m1500.50",
	)

	expect(t, "a formula with no result", describe(workbook(t, func(book *excelize.File) []error {
		return []error{book.SetCellStr("Sheet1", "A4", "Обои"), book.SetCellFormula("Sheet1", "B4", "2*3")}
	}), estimate.Layout{}), "Обои m6.00")

	whole := bookOf(t, "Смета|Обои;3;100;300")
	expect(t, "cut short", describe(whole[:len(whole)/2], estimate.Layout{}), "! the workbook cannot be read…")
}

func TestAWorkbookThatUnpacksTooLargeIsRefused(t *testing.T) {
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	if _, err := archive.CreateRaw(
		&zip.FileHeader{Name: "xl/worksheets/sheet1.xml", UncompressedSize64: uint64(sheet.Ordinary.Unpacked) + 1},
	); err != nil ||
		archive.Close() != nil {
		t.Fatal(err)
	}
	expect(t, "too large", describe(packed.Bytes(), estimate.Layout{}), "! the workbook unpacks to over 64 MiB…")
}

func FuzzEstimate(f *testing.F) {
	for _, test := range sheets {
		f.Add([]byte(test.csv))
	}
	f.Add([]byte(formHeader + "Накладные расходы;;;;;900\nВсего с учетом индекса;;;;;4800\n"))
	f.Add(invoice(f))
	f.Fuzz(func(t *testing.T, data []byte) {
		defer func() {
			if cause := recover(); cause != nil && cause != (money.Overflow{}) { // the engine reports an overflow
				t.Fatal(cause)
			}
		}()
		read, err := estimate.Parse(data, estimate.Terms{Currency: money.Rouble})
		if err != nil {
			return
		}
		var paid money.Amount
		for _, item := range read.Items {
			paid += item.Costs.Sum()
			if item.Name == "" ||
				min(item.Costs.Materials, item.Costs.Labour, item.Costs.Delivery) < 0 {
				t.Errorf("row %d is not one whole item: %+v", item.Row, item)
			}
		}
		if paid != read.Total() {
			t.Errorf("the items come to %s, and the total is %s", paid, read.Total())
		}
	})
}

func TestTheCaseOverrules(t *testing.T) {
	const taxed = header + "1;Обои;м2;3;100;300\n2;Клей;кг;2;50;100\n;Итого;;;;400\n;НДС 20%;;;;80\n;Всего;;;;480\n"
	const short = header + "1;Обои;м2;3;100;300\n;Итого;;;;400\n"
	const inclusive = header + "1;Обои;м2;3;120;360\n;Итого;;;;360\n;в т.ч. НДС;;;;60\n"
	expect(t, "tax left out", describe([]byte(taxed), estimate.Layout{VAT: estimate.LeftOut}),
		"Обои m300.00; Клей m100.00")
	expect(t, "tax within the prices", describe([]byte(inclusive), estimate.Layout{VAT: estimate.LeftOut}),
		"Обои m300.00")
	expect(t, "the true total", describe([]byte(short), estimate.Layout{Total: optional.Some(400 * money.Unit)}),
		"Обои m400.00; ? the case gives a total of 400.00, far from the 300.00…")
	expect(t, "a row skipped", describe([]byte(taxed), estimate.Layout{Skip: []estimate.Span{{From: 3, To: 3}}}),
		"Обои m360.00")
	expect(t, "some rows only", describe([]byte(taxed), estimate.Layout{Rows: []estimate.Span{{From: 3, To: 3}}}),
		"Клей m120.00")
}
