// Package sheet reads xlsx workbooks and CSV files into rows of text.
package sheet

import (
	"bytes"
	"encoding/csv"
	"errors"
	"io"
	"regexp"
	"strings"

	"github.com/xuri/excelize/v2"

	"polis/internal/input/document"
	"polis/internal/value/lang"
	"polis/internal/value/problem"
)

// Limits on a spreadsheet, far above any real estimate or rates export.
const (
	MaxFile     = 16 << 20
	MaxUnpacked = 64 << 20
	MaxRows     = 50_000
	MaxColumns  = 256
)

// Sheet is a worksheet's rows that are not blank.
type Sheet struct {
	Name   string
	Hidden bool
	Rows   []Row
}

// Row is a row and its number as a spreadsheet shows it.
type Row struct {
	Number int
	Cells  []Cell
	Hidden bool
}

// Cell is a cell's content.
type Cell struct {
	Text string
	// Numeric marks a workbook's number, whose Text is plain digits and a point, never rounded for show.
	Numeric bool
	// Percent marks a number shown as a percentage: its Text is 0.2 for 20%.
	Percent bool
	// Uncalculated marks a formula that was saved without its result.
	Uncalculated bool
}

// Cell returns a cell by its column, counted from 0; an empty one if there is none.
func (r Row) Cell(column int) Cell {
	if column < 0 || column >= len(r.Cells) {
		return Cell{}
	}
	return r.Cells[column]
}

// ColumnName returns A for column 0.
func ColumnName(column int) string {
	name, _ := excelize.ColumnNumberToName(column + 1) // within MaxColumns
	return name
}

// ColumnIndex returns 0 for A, and whether the name is a column's at all.
func ColumnIndex(name string) (int, bool) {
	number, err := excelize.ColumnNameToNumber(name)
	return number - 1, err == nil && number <= MaxColumns
}

// IsWorkbook reports whether data is a zip archive, as an xlsx file is.
func IsWorkbook(data []byte) bool { return bytes.HasPrefix(data, []byte("PK\x03\x04")) }

// Parse reads a workbook's sheets, or a CSV file as one sheet.
func Parse(data []byte) ([]Sheet, error) {
	switch {
	case IsWorkbook(data):
		return parseWorkbook(data)
	case bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0")):
		return nil, lang.Say("this is an old .xls workbook or has a password; save it as .xlsx without one",
			"это книга старого формата .xls или книга с паролем; сохраните её как .xlsx без пароля")
	}
	text, err := document.DecodeFile(data)
	if err != nil {
		return nil, err
	}
	rows, err := parseCSV(text)
	return []Sheet{{Rows: rows}}, err
}

func (s *Sheet) add(row Row) error {
	for len(row.Cells) > 0 && row.Cells[len(row.Cells)-1] == (Cell{}) {
		row.Cells = row.Cells[:len(row.Cells)-1]
	}
	if len(row.Cells) > MaxColumns || (row.Number > MaxRows && len(row.Cells) > 0) {
		return problem.Problem{Code: problem.OverLimit, Line: row.Number, Message: lang.Say(
			"a sheet may have up to {} rows and {} columns; remove what is not needed",
			"на листе может быть до {} строк и {} столбцов; удалите лишнее", lang.Int(MaxRows), lang.Int(MaxColumns))}
	}
	if len(row.Cells) > 0 {
		s.Rows = append(s.Rows, row)
	}
	return nil
}

var (
	declaredSeparator = regexp.MustCompile(`^sep=(.)\r?\n`)
	quotedText        = regexp.MustCompile(`"[^"]*"`)
)

// separator picks the mark that most of the first lines have. A decimal comma
// is on every line too, so a semicolon or a tab wins on half as many.
func separator(text string) rune {
	const sample = 8 << 10
	lines := map[rune]int{}
	for line := range strings.Lines(quotedText.ReplaceAllString(text[:min(len(text), sample)], "")) {
		for _, mark := range ";\t|," {
			if strings.ContainsRune(line, mark) {
				lines[mark]++
			}
		}
	}
	for _, mark := range ";\t|" {
		if lines[mark] > 0 && 2*lines[mark] >= max(lines[','], lines['\t'], lines['|']) {
			return mark
		}
	}
	return ','
}

func parseCSV(text string) ([]Row, error) {
	text = strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
	comma := separator(text)
	if declared := declaredSeparator.FindStringSubmatch(text); declared != nil {
		comma, text = []rune(declared[1])[0], text[len(declared[0])-1:]
	}
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes, reader.TrimLeadingSpace = comma, -1, true, comma != '\t'
	var sheet Sheet
	for {
		fields, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return sheet.Rows, nil
		} else if err != nil {
			return nil, err
		}
		var row Row
		row.Number, _ = reader.FieldPos(0)
		for _, field := range fields {
			// An unclosed quote swallows the rows after it into one cell.
			if _, rest, _ := strings.Cut(field, "\n"); strings.Count(rest, string(comma)) > 1 && comma != ',' {
				return nil, problem.Problem{Code: problem.Syntax, Line: row.Number, Message: lang.T(
					"a quote opened in this row is not closed; close it or remove it", "в этой строке не закрыта кавычка; закройте или удалите её")}
			}
			row.Cells = append(row.Cells, Cell{Text: strings.TrimSpace(field)})
		}
		if err := sheet.add(row); err != nil {
			return nil, err
		}
	}
}
