package estimate_test

import (
	"errors"
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"polis/internal/input/decode"
	"polis/internal/input/document"
	"polis/internal/input/estimate"
	"polis/internal/value/money"
)

// bookOf saves sheets, each written as its name and its rows, separated by |.
func bookOf(t *testing.T, sheets ...string) []byte {
	t.Helper()
	book := excelize.NewFile()
	var errs []error
	for _, written := range sheets {
		name, rows, _ := strings.Cut(written, "|")
		_, err := book.NewSheet(name)
		errs = append(errs, err)
		for i, row := range strings.Split("Наименование;Кол-во;Цена;Сумма|"+rows, "|") {
			errs = append(errs, book.SetSheetRow(name, fmt.Sprint("A", i+1), new(strings.Split(row, ";"))))
		}
	}
	saved, err := book.WriteToBuffer()
	if err := errors.Join(append(errs, err)...); err != nil {
		t.Fatal(err)
	}
	return saved.Bytes()
}

// layoutOf reads the keys of a case's estimate.
func layoutOf(t *testing.T, keys string) (layout estimate.Layout) {
	t.Helper()
	root, err := document.ParseOne("case.yaml", strings.NewReader("{"+keys+"}"))
	if err != nil {
		t.Fatal(err)
	}
	var decoder decode.Decoder
	decode.Into(&decoder, root, &layout)
	if err := decoder.Problems.Err(); err != nil {
		t.Fatal(err)
	}
	return layout
}

func TestSheetsThatArePartsAddUp(t *testing.T) {
	const painting, paint = "|Окраска;2;50;100|Итого;;;100", "|Краска;3;10;30|Итого;;;30"
	const dearer = "|Окраска;2;80;160|Итого;;;160"
	for _, test := range []struct {
		sheets     []string
		keys, want string
	}{
		{[]string{"Работы" + painting, "Материалы" + paint}, "", "Окраска l100.00; Краска m30.00; ? the sheets…"},
		{[]string{"Лист1" + painting, "Лист2" + paint}, "", "Окраска l100.00; Краска m30.00; ? the sheets…"},
		{[]string{"Кухня" + painting, "Спальня" + painting}, "", "Окраска l100.00; Окраска l100.00; ? the sheets…"},
		{[]string{"Работы" + painting, "Материалы|Краска;3;10;30"}, "", "Окраска l100.00; Краска m30.00; ? the sheet…"},
		{[]string{"Смета" + painting, "Акт" + painting}, "", "Окраска l100.00"},
		{[]string{"Эконом" + painting, "Премиум" + dearer}, "", "! several sheets hold an estimate…"},
		{[]string{"Эконом" + painting, "Премиум" + dearer}, "sheet: премиум", "Окраска l160.00"},
		{[]string{"А" + painting, "Б" + dearer}, "sheet: [А, Б]", "Окраска l100.00; Окраска l160.00; ? the sheets…"},
		{[]string{"Работы" + painting, "Материалы" + paint}, "labour: 1002", "Окраска l100.00; Краска l30.00; ?…"},
		{[]string{"Работы" + painting, "Материалы" + paint}, "total: 143", "Окраска l110.00; Краска m33.00; ?…"},
		{
			[]string{"Свод|Кухня;;;100|Зал;;;30|Итого;;;130|НДС 20%;;;26|Всего;;;156", "1" + painting, "2" + paint},
			"", "Окраска l120.00; Краска m36.00",
		},
		{
			[]string{"Смета|Окраска;2;50;100|Материалы;;;30|Итого;;;130", "Материалы" + paint},
			"", "Окраска l100.00; Краска m30.00",
		},
	} {
		got := describe(bookOf(t, test.sheets...), layoutOf(t, test.keys))
		expect(t, strings.Join(test.sheets, " + ")+" "+test.keys, got, test.want)
	}
}

var advice = regexp.MustCompile(`(skip: \[[^\]]*\]|rows: [\d-]+|columns: \{[^}]*\}|total: [\d.]+)`)

// Each line that a message offers is pasted, and must give the total beside it. None may be offered for the rest.
func TestAdviceLeadsToTheRightTotal(t *testing.T) {
	const two = header + "1;Обои;м2;3;100;300\n2;Клей;кг;2;50;100\n"
	for text, want := range map[string]string{
		two + ";Итого;;;;300\n":                                   "300.00",
		two + ";Итого;;;;900\n":                                   "",
		two + ";Итого;;;;400\n;Всего;;;;800\n":                    "",
		two + ";Итого;;;;400\n;Накладные 10%;;;;40\n":             "400.00",
		two + "3;Лак;л;2;;\n":                                     "400.00",
		two + "3;Лак;л;2;;\n;Итого;;;;700\n":                      "",
		two + ";Всего по смете;;;;400\n3;Лак;л;2;40;80\n":         "480.00",
		"Наименование;Сумма;Стоимость\nОбои;1;2\n":                "1.00 2.00",
		"Name;Qty;Price;Amount;Total weight\nPaint;2;5;10;40\n":   "",
		"Name;Area;Hours;Total hours\nWalls;2;5;10\nTotal;;;10\n": "",
	} {
		var totals []string
		for _, line := range advice.FindAllString(describe([]byte(text), estimate.Layout{}), -1) {
			read, err := estimate.Parse([]byte(text), estimate.Terms{Layout: layoutOf(t, line), Currency: money.Rouble})
			if err != nil {
				t.Fatalf("%s leads to %v", line, err)
			}
			totals = append(totals, read.Total().String())
		}
		expect(t, text, strings.Join(totals, " "), want)
	}
}
