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

// describe returns an estimate's items, then "? " before each doubt, or "! " before its mistakes.
func describe(data []byte, layout estimate.Layout) string {
	rows, doubts, err := estimate.Parse(data, layout, money.Rouble)
	if err != nil {
		return "! " + err.Error()
	}
	var parts []string
	for _, row := range rows {
		text := row.Name
		for i, cost := range []optional.Value[money.Amount]{row.Materials, row.Labour, row.Delivery, row.Total} {
			if cost.Set {
				text += fmt.Sprintf(" %c%s", "mldt"[i], cost.Value)
			}
		}
		if row.Wear.Set {
			text += " w" + row.Wear.Value.Points().String()
		}
		parts = append(parts, text)
	}
	for _, doubt := range doubts {
		parts = append(parts, "? "+doubt.Error())
	}
	return strings.Join(parts, "; ")
}

const header = "№;Наименование;Ед. изм.;Кол-во;Цена;Сумма\n"

// A want that ends in … is the start of what is expected.
var sheets = map[string]struct{ csv, want string }{
	"title rows, sections and totals": {
		"Смета на ремонт\nЗаказчик: кв. 12\n\n" + header + "1;2;3;4;5;6\n;Раздел 1. Кухня;;;;\n1;Обои;м2;12,5;100,00;1 250,00\n;Итого по разделу;;;;1 250,00\n" +
			"Коридор;;;;;\n2;Плинтус;м;4;50;200\n;Итого;;;;200\nВСЕГО:;;;;;1 450,00\nСоставил;;;________;;\n", "Обои t1250.00; Плинтус t200.00"},
	"sections of one kind":         {header + ";Работы\n1;Окраска;м2;2;10;20\n;Материалы\n2;Краска;л;1;30;30\n", "Окраска l20.00; Краска m30.00"},
	"materials and labour":         {"Description,Materials,Labour,Wear %,Total\nCeiling,\"1,500.50\",300,20,1800.50\n", "Ceiling m1500.50 l300.00 w20"},
	"a header on two rows":         {"Наименование;Кол-во;Цена;;Стоимость;\n;;материалы;работы;материалы;работы\nСтены;2;10;20;20;40\n", "Стены m20.00 l40.00"},
	"parts priced for one unit":    {"Наименование;Кол-во;Материалы;Работы;Сумма\nСтены;2;10;20;60\n", "Стены m20.00 l40.00"},
	"no total column":              {"Наименование\tКол-во\tЦена\nОбои\t3\t33,33\n", "Обои t99.99"},
	"a row that does not multiply": {header + "1;Обои;м2;3;100;350\n", "Обои t350.00; ? F2: 3 × 100 is 300.00, but the sheet says 350.00…"},
	"a total that does not add":    {header + "1;Обои;м2;3;100;300\n;Итого;;;;400\n", "Обои t300.00; ? F3: the sheet's total is 400.00, but the items above make 300.00…"},
	"tax is not an item":           {header + "1;Обои;м2;3;100;300\n;НДС 20%;;;;60\n", `Обои t300.00; ? B3: the row "НДС 20%" is not an item…`},
	"tax that is included":         {header + "1;Обои;м2;3;100;300\n;Итого;;;;300\n;в т.ч. НДС;;;;50\n", "Обои t300.00"},
	"a name that starts like one":  {header + "1;Итоговая уборка;шт;1;100;100\n", "Итоговая уборка t100.00"},
	"a cost with no name":          {header + "1;Обои;м2;3;100;300\n;;;;;300\n", "! B3: this row has a cost but no name…"},
	"words for a cost":             {header + "1;Обои;м2;3;100;договорная\n", `! F2: "договорная" is not a number…`},
	"two columns for one role":     {"Наименование;Сумма;Стоимость\nОбои;1;2\n", `! C1: both "Сумма" and "Стоимость"…`},
	"a column we do not know":      {"Наименование;Коэффициент;Сумма\nОбои;1,2;300\n", "! B2: this figure is in a column whose heading is not understood…"},
	"wear as a bare fraction":      {"Наименование;Материалы;Износ\nОбои;300;0,2\n", `! C2: "0,2" is ambiguous…`},
	"an unclosed quote":            {header + "1;\"Обои;м2;3;100;300\n2;Клей;кг;1;50;50\n", "! a quote opened in this row is not closed…"},
	"no header":                    {"Обои;300\n", "! no header row…"},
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
	layout := estimate.Layout{Columns: decode.Pairs[estimate.Role, string]{{Key: "name", Value: "A"}, {Key: "materials", Value: "Стоимость"}}}
	expect(t, "by letter and heading", describe([]byte("Смета\nЧто;Сумма;Стоимость\nОбои;1;2\n"), layout), "Обои m2.00")
}

func workbook(t *testing.T, fill func(*excelize.File) []error) []byte {
	t.Helper()
	book := excelize.NewFile()
	errs := append([]error{book.SetSheetRow("Sheet1", "A3", &[]string{"Наименование", "Материалы", "Износ"})}, fill(book)...)
	saved, err := book.WriteToBuffer()
	for _, err := range append(errs, err) {
		if err != nil {
			t.Fatal(err)
		}
	}
	return saved.Bytes()
}

func TestWorkbooks(t *testing.T) {
	expect(t, "binary fractions and a cell shown as a percentage", describe(workbook(t, func(book *excelize.File) []error {
		percent, err := book.NewStyle(&excelize.Style{NumFmt: 9})
		return []error{
			err, book.SetSheetRow("Sheet1", "A4", &[]any{"Обои", 1234.5599999999999, 0.2}), book.SetCellStyle("Sheet1", "C4", "C4", percent),
			book.SetSheetRow("Sheet1", "A5", &[]any{"Клей", 1.125, 10}), book.SetSheetRow("Sheet1", "A6", &[]any{"Грунт", "1 500,50"}),
		}
	}), estimate.Layout{}), "Обои m1234.56 w20; Клей m1.13 w10; Грунт m1500.50")

	expect(t, "a formula with no result", describe(workbook(t, func(book *excelize.File) []error {
		return []error{book.SetCellStr("Sheet1", "A4", "Обои"), book.SetCellFormula("Sheet1", "B4", "2*3")}
	}), estimate.Layout{}), "! B4: this formula was saved without its result…")

	twoSheets := workbook(t, func(book *excelize.File) []error {
		_, err := book.NewSheet("Кухня")
		return []error{err, book.SetSheetRow("Кухня", "A1", &[]string{"Наименование", "Сумма"}), book.SetSheetRow("Кухня", "A2", &[]any{"Плитка", 700})}
	})
	expect(t, "two estimates", describe(twoSheets, estimate.Layout{}), "! several sheets hold an estimate…")
	expect(t, "one of them named", describe(twoSheets, estimate.Layout{Sheet: "кухня"}), "Плитка t700.00")
	expect(t, "cut short", describe(twoSheets[:len(twoSheets)/2], estimate.Layout{}), "! the workbook cannot be read…")
}

func TestAWorkbookThatUnpacksTooLargeIsRefused(t *testing.T) {
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	if _, err := archive.CreateRaw(&zip.FileHeader{Name: "xl/worksheets/sheet1.xml", UncompressedSize64: sheet.MaxUnpacked + 1}); err != nil || archive.Close() != nil {
		t.Fatal(err)
	}
	expect(t, "too large", describe(packed.Bytes(), estimate.Layout{}), "! the workbook unpacks to over 64 MiB…")
}

func FuzzEstimate(f *testing.F) {
	for _, test := range sheets {
		f.Add([]byte(test.csv))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		defer func() {
			if cause := recover(); cause != nil && cause != (money.Overflow{}) { // the engine reports an overflow
				t.Fatal(cause)
			}
		}()
		rows, _, err := estimate.Parse(data, estimate.Layout{}, money.Rouble)
		for _, row := range rows {
			if divided := row.Materials.Set || row.Labour.Set || row.Delivery.Set; err == nil && (row.Name == "" || divided == row.Total.Set) {
				t.Errorf("row %d is not one whole item: %+v", row.Number, row)
			}
		}
	})
}
