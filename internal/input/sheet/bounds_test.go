package sheet_test

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"strings"
	"testing"

	"polis/internal/input/sheet"
)

func zipped(t *testing.T, parts map[string]string) []byte {
	t.Helper()
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for name, content := range parts {
		part, err := archive.Create(name)
		if err == nil {
			_, err = part.Write([]byte(content))
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return data.Bytes()
}

// xlsx makes a workbook of a sheet's XML, beside a sheet of prices whose A1 is 50 and is named Price.
func xlsx(t *testing.T, content string) []byte {
	t.Helper()
	return zipped(t, map[string]string{
		"xl/workbook.xml": `<workbook><sheets><sheet name="S" id="a"/><sheet name="Our prices" id="b"/></sheets>` +
			`<definedNames><definedName name="Price">'Our prices'!$A$1</definedName></definedNames>` +
			`<calcPr fullCalcOnLoad="1"/></workbook>`,
		"xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="a" Target="a.xml"/>` +
			`<Relationship Id="b" Target="b.xml"/></Relationships>`,
		"xl/a.xml": "<worksheet>" + content + "</worksheet>",
		"xl/b.xml": "<worksheet><row><c><v>50</v></c></row></worksheet>",
	})
}

func ods(t *testing.T, rows string) []byte {
	t.Helper()
	return zipped(t, map[string]string{"content.xml": `<document><table name="S">` + rows + `</table></document>`})
}

func TestAFormulaSavedWithoutItsResultIsWorkedOut(t *testing.T) {
	const three, seven = "<c><v>3</v></c>", "<c><v>7</v></c>"
	for formula, want := range map[string]string{
		"A1*B1":                  "21",
		"ROUND(SUM(A1:B1)/3,2)":  "3.33",
		"SUM(A:B)":               "10",
		"SUM(H:XFD)":             "0",
		"A1*'Our prices'!A1":     "150",
		"A1*Price":               "150",
		`IF(A1>B1,"A1","B1")`:    "B1",
		"D1+1":                   "11",
		"SUBTOTAL(9,A1:B1,E1)":   "10",
		"C1+1":                   "no result",
		`REPT("x",30000)`:        "no result",
		`INDIRECT("A1:XFD9999")`: "no result",
		"A1/0":                   "no result",
	} {
		others := "<c><f>A1+B1</f></c><c><f>SUBTOTAL(9,A1:B1)</f></c>"
		sheets, err := sheet.Parse(xlsx(t, "<row>"+three+seven+"<c><f>"+formula+"</f></c>"+others+"</row>"))
		if err != nil {
			t.Fatal(err)
		}
		cell := sheets[0].Rows[0].Cell(2)
		if cell.Uncalculated {
			cell.Text = "no result"
		}
		if cell.Text != want {
			t.Errorf("%s: got %s, want %s", formula, cell.Text, want)
		}
	}
}

func TestWhatAFormatAbbreviatesIsReadInFull(t *testing.T) {
	const float = `<table-cell value-type="float" value="%d"/>`
	for name, test := range map[string]struct {
		data []byte
		want string
	}{
		"a shared formula": {xlsx(t, `<row><c><v>2</v></c><c><f t="shared" si="0">A1*$A$1</f></c></row>`+
			`<row><c><v>5</v></c><c><f t="shared" si="0"/></c></row>`), "1 2|4; 2 5|10"},
		"results saved as zeros":   {xlsx(t, `<row><c><v>2</v></c><c><f>A1*3</f><v>0</v></c></row>`), "1 2|6"},
		"an ISO date":              {xlsx(t, `<row><c t="d"><v>2024-06-03T00:00:00Z</v></c></row>`), "1 45446"},
		"a text that is not there": {xlsx(t, `<row><c t="s"><v>9</v></c></row>`), "cannot be read"},
		"an ods formula": {ods(t, "<table-row>"+fmt.Sprintf(float+float, 3, 7)+
			`<table-cell formula="of:=ROUND(SUM([.A1:.B1])/3;1)"/></table-row>`), "1 3|7|3.3"},
		"a tall merged cell": {[]byte(`<table><tr><td rowspan="300">a<td>1` + strings.Repeat("<tr><td>2", 299) +
			"<tr><td>b<td>3"), "300 |2; 301 b|3"},
		"a merged cell to the end": {[]byte(`<table><tr><td rowspan="0">a<td>1<tr><td>2</table><table><tr><td>b`),
			"1 a|1; 2 |2; 3 b"},
		"a long text": {[]byte("<table><tr><td>" + strings.Repeat("я", 20_000) + "!"), "яя!"},
	} {
		if got := shown(t, test.data); !strings.Contains(got, test.want) {
			t.Errorf("%s: got %.300s", name, got)
		}
	}
}

func TestARegisterDoesNotTakeAPlaceholderForAResult(t *testing.T) {
	found := errors.New("no result")
	err := sheet.Scan(xlsx(t, `<row><c><f>2*3</f><v>0</v></c></row>`), sheet.Ordinary,
		func(_ *sheet.Sheet, row sheet.Row) error {
			if row.Cell(0).Uncalculated {
				return found
			}
			return nil
		})
	if !errors.Is(err, found) {
		t.Errorf("the 0 was read as a figure: %v", err)
	}
}

func runningTotal(rows int, formula func(row int) string) string {
	var content strings.Builder
	for row := 1; row <= rows; row++ {
		fmt.Fprintf(&content, "<row><c><v>2</v></c><c><f>%s</f></c></row>", formula(row))
	}
	return content.String()
}

func TestWhatIsBeyondALimitIsRefused(t *testing.T) {
	const columns, work, cells = "256 columns", "too long to work out", "too many cells"
	const cell = `<table-cell value-type="float" value="1" number-columns-repeated="85"/>`
	for name, test := range map[string]struct {
		data []byte
		want string
	}{
		"column 257 of xlsx": {xlsx(t, `<row><c r="IW1"><v>1</v></c></row>`), columns},
		"column 257 of ods": {
			ods(t, `<table-row><table-cell number-columns-repeated="256"/>`+cell+`</table-row>`), columns,
		},
		"column 257 of HTML": {[]byte(`<table><tr><td colspan="256">a<td>1`), columns},
		"column 257 of CSV":  {[]byte("a" + strings.Repeat(";", 256) + "1\n"), columns},
		"a hidden column 257": {
			xlsx(t, `<col min="257" max="257" hidden="1"/><row><c><v>5</v></c><c r="IW1"><v>1</v></c></row>`), "1 5",
		},
		"whole columns": {
			xlsx(t, `<row><c><f>SUM(H:XFD)</f></c></row><row r="50000"><c r="IV50000"><v>1</v></c></row>`), work,
		},
		"repeated cells": {ods(t, `<table-row number-rows-repeated="49000">`+cell+`</table-row>`), cells},
		"a running total that adds all above it": {
			xlsx(t, runningTotal(4000, func(row int) string { return fmt.Sprintf("SUM($A$1:A%d)", row) })), work,
		},
		"a running total that adds the row below": {
			xlsx(t, runningTotal(4000, func(row int) string { return fmt.Sprintf("B%d+A%d", row+1, row) })), "1 2|8000",
		},
	} {
		if got := shown(t, test.data); !strings.Contains(got, test.want) {
			t.Errorf("%s: got %.300s", name, got)
		}
	}
}

func TestTextSurvivesBeingReadInPieces(t *testing.T) {
	const rows = 9000 // several pieces' worth
	row := `<row><!-- <c> --><c t='inlineStr'><is><t>a &amp; &#1073;<![CDATA[ <&amp;> ]]>c</t></is></c><c/></row>`
	sheets, err := sheet.Parse(xlsx(t, strings.Repeat(row, rows)))
	if err != nil || len(sheets[0].Rows) != rows {
		t.Fatal(err)
	}
	for _, read := range sheets[0].Rows {
		if got := read.Cell(0).Text; got != "a & б <&amp;> c" {
			t.Fatalf("row %d: %q", read.Number, got)
		}
	}
	for _, broken := range []string{"<row>", "<row><c><v>\xff</v></c></row>", "<row><c><v>\x00</v></c></row>"} {
		if _, err := sheet.Parse(xlsx(t, broken)); err == nil {
			t.Errorf("%q is read", broken)
		}
	}
}
