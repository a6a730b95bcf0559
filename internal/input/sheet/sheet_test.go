package sheet_test

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding/charmap"

	"polis/internal/input/sheet"
)

// shown writes each row as its number and cells; a hidden row is in brackets, and each merged column is a >.
func shown(t *testing.T, data []byte) string {
	t.Helper()
	sheets, err := sheet.Parse(data)
	if err != nil {
		return "! " + err.Error()
	}
	var rows []string
	for _, row := range sheets[0].Rows {
		var cells []string
		for _, cell := range row.Cells {
			cells = append(cells, cell.Text+strings.Repeat(">", int(cell.Span)))
		}
		text := fmt.Sprint(row.Number, " ", strings.TrimRight(strings.Join(cells, "|"), "|"))
		if row.Hidden {
			text = "(" + text + ")"
		}
		rows = append(rows, text)
	}
	return strings.Join(rows, "; ")
}

// The three files are one made-up list, saved by LibreOffice: a merged title, two formulas and a hidden row.
func TestEveryWorkbookFormatReadsAlike(t *testing.T) {
	const want = "1 Кухня>>; 2 Обои|2.5|400|1000; (3 Клей|1|99.9|99.9)"
	for _, name := range []string{"list.xlsx", "list.xls", "list.ods"} {
		data, err := os.ReadFile(filepath.Join("testdata", name))
		if err != nil {
			t.Fatal(err)
		}
		if got := shown(t, data); got != want {
			t.Errorf("%s: got %s", name, got)
		}
		if got := shown(t, data[:len(data)/3]); got[0] != '!' {
			t.Errorf("a third of %s: got %s", name, got)
		}
	}
}

func TestTextFormats(t *testing.T) {
	for content, want := range map[string]string{
		"a;b\r\n\r\n1,5;\"x;y\"\r\n": "1 a|b; 3 1,5|x;y",
		"a,b\n1.5,\"2,5\"\n":         "1 a|b; 2 1.5|2,5",
		"a\tb\n1,5\t2\n":             "1 a|b; 2 1,5|2",
		"sep=;\na;b,c\n":             "a|b,c",
		`<html><body><table><tr><td colspan="2">Кухня</td></tr><tr><td>Обои ` +
			`&amp; клей</td><td>400</td></tr></table>`: "1 Кухня>; 2 Обои & клей|400",
		"%PDF-1.7\n":                       "PDF",
		`<?xml version="1.0"?><Document/>`: "XML",
	} {
		if got := shown(t, []byte(content)); !strings.Contains(got, want) {
			t.Errorf("%q: got %s, want %s", content, got, want)
		}
	}
}

func saved(t *testing.T, fill func(*excelize.File) error) []byte {
	t.Helper()
	book := excelize.NewFile()
	if err := fill(book); err != nil {
		t.Fatal(err)
	}
	data, err := book.WriteToBuffer()
	if err != nil {
		t.Fatal(err)
	}
	return data.Bytes()
}

func TestDatesCountFromTheWorkbooksOwnEpoch(t *testing.T) {
	for from1904, want := range map[bool]string{false: "2020-02-29", true: "2024-03-01"} {
		sheets, err := sheet.Parse(saved(t, func(book *excelize.File) error {
			style, err := book.NewStyle(&excelize.Style{NumFmt: 14})
			return errors.Join(err, book.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: &from1904}),
				book.SetCellValue("Sheet1", "A1", 43890), book.SetCellStyle("Sheet1", "A1", "A1", style))
		}))
		if err != nil {
			t.Fatal(err)
		}
		if got := sheets[0].Rows[0].Cell(0).Date.String(); got != want {
			t.Errorf("1904: %v: got %s, want %s", from1904, got, want)
		}
	}
}

func TestTooManyRowsAreRefusedBeforeAnyIsRead(t *testing.T) {
	limits := sheet.Ordinary
	limits.Rows = 3
	book := saved(t, func(book *excelize.File) error {
		return errors.Join(book.SetSheetCol("Sheet1", "A1", &[]int{1, 2, 3, 4, 5}),
			book.SetSheetDimension("Sheet1", "A1:A5"))
	})
	for name, data := range map[string][]byte{"xlsx": book, "csv": []byte("1;1\n2;2\n3;3\n4;4\n5;5\n")} {
		visited := 0
		err := sheet.Scan(data, limits, func(*sheet.Sheet, sheet.Row) error {
			visited++
			return nil
		})
		if err == nil || !strings.Contains(err.Error(), "3") || visited > limits.Rows {
			t.Errorf("%s: %d rows were read; %v", name, visited, err)
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, name := range []string{"list.xls", "list.ods", "kinds.xls", "kinds.xlsx", "kinds.html"} {
		data, _ := os.ReadFile(filepath.Join("testdata", name))
		f.Add(data)
	}
	f.Add([]byte(xml2003))
	f.Add([]byte(excel95(charmap.Windows1251)))
	f.Add([]byte(`<table><tr><td rowspan="2" colspan="9">1`))
	f.Fuzz(func(t *testing.T, data []byte) {
		sheets, _ := sheet.Parse(data)
		for _, read := range sheets {
			if !slices.IsSortedFunc(read.Rows, func(a, b sheet.Row) int { return a.Number - b.Number }) {
				t.Error("the rows are out of order")
			}
		}
	})
}
