// Package estimate reads a contractor's repair estimate from a spreadsheet.
// What it cannot read for certain it refuses, with the row and column.
package estimate

import (
	"slices"

	"polis/internal/input/decode"
	"polis/internal/input/document"
	"polis/internal/input/sheet"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
	"polis/internal/value/money"
	"polis/internal/value/optional"
	"polis/internal/value/problem"
)

// Row is one item of an estimate: its parts, or one Total if the sheet does not divide it.
type Row struct {
	Number                             int
	Name                               string
	Materials, Labour, Delivery, Total optional.Value[money.Amount]
	Wear                               optional.Value[money.Percent]
}

// Read returns an estimate's items, and the places where its own arithmetic does not hold.
func Read(path string, layout Layout, currency money.Currency) (rows []Row, doubts problem.List, err error) {
	data, err := document.ReadFile(path, sheet.MaxFile)
	if err == nil {
		rows, doubts, err = Parse(data, layout, currency)
	}
	return rows, problem.Of(problem.InFile(path, doubts.Err())), problem.InFile(path, err)
}

// Parse is Read on a file's content.
func Parse(data []byte, layout Layout, currency money.Currency) ([]Row, problem.List, error) {
	sheets, err := sheet.Parse(data)
	if err != nil {
		return nil, nil, err
	}
	t, err := chooseTable(sheets, layout)
	if err != nil {
		return nil, nil, err
	}
	r := reader{table: t, currency: currency}
	for _, row := range t.rows {
		r.read(row)
	}
	if len(r.problems) == 0 && (len(r.items) == 0 || len(r.items) > decode.MaxElements) {
		return nil, nil, problem.Problem{Code: problem.BadValue, Line: t.header, Message: lang.Say(
			"there must be from 1 to {} items with a cost under this header", "под этой шапкой должно быть от 1 до {} позиций со стоимостью", lang.Int(decode.MaxElements))}
	}
	return r.items, r.doubts, r.problems.Err()
}

func chooseTable(sheets []sheet.Sheet, layout Layout) (*table, error) {
	var chosen *table
	var names, withTables []string
	for _, s := range sheets {
		names = append(names, s.Name)
		if (layout.Sheet == "" && s.Hidden) || (layout.Sheet != "" && plain(s.Name) != plain(layout.Sheet)) {
			continue
		}
		t, err := findTable(s.Rows, layout)
		if err != nil {
			return nil, err
		}
		if t != nil {
			chosen, withTables = t, append(withTables, s.Name)
		}
	}
	switch {
	case len(withTables) > 1:
		return nil, lang.Say("several sheets hold an estimate ({}); name one as estimate.sheet",
			"смета есть на нескольких листах ({}); укажите нужный в estimate.sheet", lang.Names(withTables))
	case layout.Sheet != "" && !slices.ContainsFunc(names, func(n string) bool { return plain(n) == plain(layout.Sheet) }):
		return nil, lang.Say("there is no sheet {}; {}", "листа {} нет; {}", lang.Quote(layout.Sheet), lexicon.Suggest(layout.Sheet, names))
	case chosen == nil:
		return nil, lang.Say(
			"no header row with a name and a cost column was found; name them, as in estimate: {file: …, header_row: 5, columns: {name: B, total: F}}",
			"не найдена шапка со столбцами наименования и стоимости; назовите их, например estimate: {file: …, header_row: 5, columns: {name: B, total: F}}")
	}
	return chosen, nil
}

func cellProblem(row, column int, code problem.Code, message lang.Value) problem.Problem {
	return problem.Problem{Code: code, Line: row, Field: sheet.ColumnName(column) + lang.Style{}.String(lang.Int(row)), Message: message}
}
