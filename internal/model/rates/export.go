package rates

import (
	"slices"
	"strconv"
	"strings"

	"polis/internal/input/sheet"
	"polis/internal/input/typed"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
	"polis/internal/value/problem"
)

// exportColumns are the headings of the Bank's spreadsheet export.
var exportColumns = [...]string{"nominal", "data", "curs", "cdx"}

func (c *collector) readExport(data []byte) error {
	sheets, err := sheet.Parse(data)
	if err != nil {
		return err
	}
	rows := sheets[0].Rows
	if len(rows) > 0 {
		if day, rate, found := keyRateColumns(rows[0]); found {
			return c.readKeyRateTable(sheets[0], day, rate)
		}
	}
	var at [len(exportColumns)]int
	for i, heading := range exportColumns {
		at[i] = -1
		if len(rows) > 0 {
			at[i] = slices.IndexFunc(rows[0].Cells,
				func(cell sheet.Cell) bool { return lexicon.Fold(cell.Text) == heading })
		}
		if at[i] < 0 {
			return lang.Say("not a rates file: expected the Bank of Russia's XML, or its export with the columns {}",
				"это не файл курсов: ожидается XML Банка России или его выгрузка со столбцами {}",
				lang.Names(exportColumns[:]))
		}
	}
	rows = rows[1:]
	monthFirst := slices.ContainsFunc(rows, func(row sheet.Row) bool { return slashPart(row.Cell(at[1]).Text, 1) > 12 })
	dayFirst := slices.ContainsFunc(rows, func(row sheet.Row) bool { return slashPart(row.Cell(at[1]).Text, 0) > 12 })
	for _, row := range rows {
		date, err := exportDate(sheets[0], row.Cell(at[1]), monthFirst, dayFirst)
		currency, unknown := identify(row.Cell(at[3]).Text)
		if err == nil {
			err = unknown
		}
		if err == nil {
			err = c.add(currency, date, row.Cell(at[0]).Text, row.Cell(at[2]).Text)
		}
		if err != nil {
			return problem.Problem{Code: problem.BadValue, Line: row.Number, Message: lang.Explain(err)}
		}
	}
	return nil
}

// slashPart returns the day or month of a date such as 9/28/2022, or 0.
func slashPart(text string, index int) int {
	parts := strings.Split(text, "/")
	if len(parts) != 3 || len(parts[0]) > 2 {
		return 0
	}
	part, _ := strconv.Atoi(parts[index])
	return part
}

// exportDate reads a spreadsheet's serial number or a written date. The order
// of a date with slashes is that which the file's other rows prove.
func exportDate(table *sheet.Sheet, cell sheet.Cell, monthFirst, dayFirst bool) (calendar.Date, error) {
	text := cell.Text
	if cell.Date != 0 {
		return cell.Date, nil
	}
	if serial, err := strconv.Atoi(text); err == nil && len(text) == 5 {
		return table.Day(serial), nil
	}
	if parts := strings.Split(text, "/"); slashPart(text, 0) > 0 && monthFirst != dayFirst {
		if monthFirst {
			parts[0], parts[1] = parts[1], parts[0]
		}
		text = strings.Join(parts, ".")
	}
	return typed.Date(text)
}
