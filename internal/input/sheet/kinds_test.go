package sheet_test

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"polis/internal/input/sheet"
)

func testdata(t *testing.T, name string) []byte {
	t.Helper()
	data, err := os.ReadFile(filepath.Join("testdata", name))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// kinds is column B of one made-up workbook, which LibreOffice saved in each format. CSV keeps only what is shown.
var kinds = []struct{ name, want, inCSV string }{
	{name: "text", want: "Обои & <клей>"},
	{name: "two lines", want: "Кухня, стены и пол"},
	{name: "code", want: "007"},
	{name: "whole", want: "400 number", inCSV: "400"},
	{name: "fraction", want: "-1234.56 number", inCSV: "-1234.56"},
	{name: "large", want: "123456789012.5 number", inCSV: "123456789012.5"},
	{name: "percent", want: "0.2 number percent", inCSV: "20%"},
	{name: "date", want: "45446 number 2024-06-03", inCSV: "03.06.2024"},
	{name: "moment", want: "45446.5 number 2024-06-03", inCSV: "03.06.2024 12:00"},
	{name: "time", want: "0.25 number", inCSV: "06:00"},
	{name: "money", want: "1500.5 number", inCSV: "1500.50"},
	{name: "true", want: "TRUE"},
	{name: "false", want: "FALSE"},
	{name: "sum", want: "-834.56 number", inCSV: "-834.56"},
	{name: "joined", want: "007-A"},
	{name: "test", want: "TRUE"},
	{name: "divided", want: "#DIV/0! fault"},
	{name: "missing", want: "#N/A fault"},
	{name: "blank", want: ""},
	{name: "commented", want: "5 number", inCSV: "5"},
	{name: "merged", want: "Кухня merged", inCSV: "Кухня"},
	{name: "under", want: ""},
}

func describe(cell sheet.Cell) string {
	words := []string{cell.Text}
	addIf := func(holds bool, word string) {
		if holds {
			words = append(words, word)
		}
	}
	addIf(cell.Numeric, "number")
	addIf(cell.Percent, "percent")
	addIf(cell.Date != 0, cell.Date.String())
	addIf(cell.Fault() != nil, "fault")
	addIf(cell.Span == 1, "merged")
	return strings.Join(words, " ")
}

func TestEveryKindOfCellReadsAlikeInEveryFormat(t *testing.T) {
	for _, format := range []string{"xlsx", "xls", "ods", "html", "csv"} {
		data := testdata(t, "kinds."+format)
		sheets, err := sheet.Parse(data)
		if err != nil {
			t.Fatal(err)
		}
		var scanned []sheet.Row
		err = sheet.Scan(data, sheet.Ordinary, func(_ *sheet.Sheet, row sheet.Row) error {
			scanned = append(scanned, row)
			return nil
		})
		if err != nil || len(scanned) != len(kinds) || len(sheets[0].Rows) != len(kinds) {
			t.Fatalf("%s: %d and %d rows; %v", format, len(scanned), len(sheets[0].Rows), err)
		}
		for i, kind := range kinds {
			want := kind.want
			if format == "csv" && kind.inCSV != "" {
				want = kind.inCSV
			}
			for _, row := range []sheet.Row{sheets[0].Rows[i], scanned[i]} {
				if got := describe(row.Cell(1)); got != want || row.Cell(0).Text != kind.name {
					t.Errorf("%s, %s: got %q, want %q", format, kind.name, got, want)
				}
			}
		}
		if last := scanned[len(kinds)-1]; last.Cell(3).Text != "2" || last.IsUnderMerge(1) != (format != "csv") {
			t.Errorf("%s: the row under a merged cell is %v", format, last)
		}
	}
}

// Each alters one record of the .xls: its kind and length, then its row and column.
func TestAnOldWorkbooksRecordIsReadOrRefused(t *testing.T) {
	const firstText, lastText = "\xfd\x00\x0a\x00\x00\x00\x00\x00", "\xfd\x00\x0a\x00\x15\x00\x00\x00"
	for _, test := range []struct{ name, old, altered, want string }{
		{"a label of Excel 2", firstText, "\x04\x00\x0a\x00\x00\x00\x00\x00", "Excel 95 or later"},
		{"a number cut short", firstText, "\x03\x02\x0a\x00\x00\x00\x00\x00", "cannot be read"},
		{"column 257", lastText, "\xfd\x00\x0a\x00\x15\x00\x00\x01", "256 columns"},
		{"a formula's text that is lost", "\x07\x02\x08\x00", "\xff\x0f\x08\x00", "cannot be read"},
	} {
		data := testdata(t, "kinds.xls")
		if !bytes.Contains(data, []byte(test.old)) {
			t.Fatalf("%s: there is no such record", test.name)
		}
		got := shown(t, bytes.Replace(data, []byte(test.old), []byte(test.altered), 1))
		if !strings.Contains(got, test.want) {
			t.Errorf("%s: got %s", test.name, got)
		}
	}
}
