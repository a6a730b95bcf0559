package cli_test

import (
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	gojq "github.com/itchyny/gojq/cli"
	"github.com/ledongthuc/pdf"
	"github.com/rogpeppe/go-internal/testscript"
	"github.com/xuri/excelize/v2"

	"polis/internal/cli"
	"polis/internal/input/estimate/estimatetest"
	"polis/internal/output/docx/docxtest"
)

// TestMain puts polis and jq on the PATH, for the scripts and for the manual's examples.
func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){
		"polis": func() { os.Exit(cli.Main()) },
		"jq":    func() { os.Exit(gojq.Run()) },
	})
}

func repository(t *testing.T) string {
	t.Helper()
	root, err := filepath.Abs(filepath.Join("..", ".."))
	if err != nil {
		t.Fatal(err)
	}
	return root
}

// ratesService stands in for the Bank of Russia, with made-up rates. It knows only the yuan.
func ratesService(t *testing.T) string {
	t.Helper()
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		reply := `<ValCurs>Error in parameters</ValCurs>`
		if r.URL.Query().Get("VAL_NM_RQ") == "R01375" {
			reply = `<ValCurs ID="R01375"><Record Date="10.03.2027" ` +
				`Id="R01375"><Nominal>10</Nominal><Value>120,5000</Value></Record>` +
				`<Record Date="13.03.2027" Id="R01375"><Nominal>1</Nominal><Value>12,1000</Value></Record></ValCurs>`
		}
		_, _ = io.WriteString(w, reply)
	}))
	t.Cleanup(server.Close)
	return server.URL + "/"
}

// exits runs a program and checks its exact exit code: exits 2 polis settle.
func exits(ts *testscript.TestScript, _ bool, args []string) {
	code := 0
	if err, failed := ts.Exec(args[1], args[2:]...), new(exec.ExitError); errors.As(err, &failed) {
		code = failed.ExitCode()
	} else {
		ts.Check(err)
	}
	if strconv.Itoa(code) != args[0] {
		ts.Fatalf("exit %d, want %s", code, args[0])
	}
}

func TestScripts(t *testing.T) {
	samples, service := filepath.Join(repository(t), "samples"), ratesService(t)
	withNoTotal := estimatetest.PDF(t, estimatetest.Table{
		Header: []string{"Наименование", "Кол-во", "Цена", "Сумма"}, Rows: [][]string{{"Обои", "3", "100", "300"}},
	}, estimatetest.Style{})
	testscript.Run(t, testscript.Params{
		Dir: filepath.Join("testdata", "script"),
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"exits": exits,
			"cases": printedCases,
			"estimatepdf": func(ts *testscript.TestScript, _ bool, args []string) {
				ts.Check(os.WriteFile(ts.MkAbs(args[0]), withNoTotal, 0o600))
			},
			"pdftext":    pdfText,
			"xlsxtext":   xlsxText,
			"docxtext":   docxText,
			"letterhead": letterheadFile,
		},
		Setup: func(env *testscript.Env) error {
			env.Setenv("SAMPLES", samples)
			env.Setenv("FORMAT1", filepath.Join(filepath.Dir(samples), "internal", "cli", "testdata", "format1"))
			env.Setenv("HOME", filepath.Join(env.WorkDir, ".home"))
			env.Setenv("POLIS_RATES_URL", service) // no script can reach the real service
			return nil
		},
	})
}

// printedCases saves the first cases in what products check printed: cases report.txt found.yaml.
func printedCases(ts *testscript.TestScript, _ bool, args []string) {
	_, rest, _ := strings.Cut(ts.ReadFile(args[0]), "\n---\n")
	cases, _, _ := strings.Cut(rest, "\n\n")
	ts.Check(os.WriteFile(ts.MkAbs(args[1]), []byte(cases), 0o600))
}

// pdfText prints each piece of a PDF's text on a line: pdftext act.pdf.
func pdfText(ts *testscript.TestScript, _ bool, args []string) {
	file, pages, err := pdf.Open(ts.MkAbs(args[0]))
	ts.Check(err)
	defer func() { ts.Check(file.Close()) }()
	for page := range pages.NumPage() {
		pdf.Interpret(pages.Page(page+1).V.Key("Contents"), func(operands *pdf.Stack, operator string) {
			if operator == "Tj" {
				// The glyphs are numbered as in Unicode.
				_, _ = io.WriteString(ts.Stdout(), operands.Pop().TextFromUTF16()+"\n")
			}
		})
	}
}

// docxText prints each paragraph of a Word file, its header's too, as "Style: text".
func docxText(ts *testscript.TestScript, _ bool, args []string) {
	paragraphs, err := docxtest.Paragraphs([]byte(ts.ReadFile(args[0])))
	ts.Check(err)
	_, _ = fmt.Fprintln(ts.Stdout(), strings.Join(paragraphs, "\n"))
}

// letterheadFile saves a Word file with a header and some lines: letterhead blank.docx HEADER LINE...
func letterheadFile(ts *testscript.TestScript, _ bool, args []string) {
	file := docxtest.Letterhead{Header: args[1], Body: docxtest.Lines(args[2:]...)}
	ts.Check(os.WriteFile(ts.MkAbs(args[0]), file.Bytes(), 0o600))
}

// xlsxText prints each row of a workbook as "Sheet: a|b|c" with values as stored, and names any cell with a formula.
func xlsxText(ts *testscript.TestScript, _ bool, args []string) {
	file, err := excelize.OpenFile(ts.MkAbs(args[0]))
	ts.Check(err)
	defer func() { ts.Check(file.Close()) }()
	for _, sheet := range file.GetSheetList() {
		rows, err := file.GetRows(sheet, excelize.Options{RawCellValue: true})
		ts.Check(err)
		for i, row := range rows {
			_, _ = fmt.Fprintf(ts.Stdout(), "%s: %s\n", sheet, strings.Join(row, "|"))
			for j := range row {
				address, _ := excelize.CoordinatesToCellName(j+1, i+1)
				written, _ := file.GetCellFormula(sheet, address)
				if written != "" {
					_, _ = fmt.Fprintln(ts.Stdout(), "formula in", address)
				}
			}
		}
	}
}
