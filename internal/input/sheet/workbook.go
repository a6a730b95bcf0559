package sheet

import (
	"archive/zip"
	"bytes"
	"strings"

	"github.com/shopspring/decimal"
	"github.com/xuri/excelize/v2"

	"polis/internal/value/lang"
	"polis/internal/value/problem"
)

func damaged(err error) error {
	return lang.Say("the workbook cannot be read ({}); open it and save it again as .xlsx",
		"книга не читается ({}); откройте её и заново сохраните как .xlsx", lang.Explain(err))
}

func parseWorkbook(data []byte) (sheets []Sheet, err error) {
	if err := checkUnpackedSize(data); err != nil {
		return nil, err
	}
	defer func() {
		if recover() != nil { // excelize trusts the indexes inside a workbook
			sheets, err = nil, damaged(zip.ErrFormat)
		}
	}()
	book, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{UnzipSizeLimit: MaxUnpacked, UnzipXMLSizeLimit: MaxUnpacked})
	if err != nil {
		return nil, damaged(err)
	}
	defer func() { _ = book.Close() }()
	for _, name := range book.GetSheetList() {
		sheet, err := readSheet(book, name)
		if err != nil {
			return nil, err
		}
		sheets = append(sheets, sheet)
	}
	if len(sheets) == 0 {
		return nil, damaged(zip.ErrFormat)
	}
	return sheets, nil
}

func checkUnpackedSize(data []byte) error {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return damaged(err)
	}
	var total uint64
	for _, file := range archive.File {
		total += min(file.UncompressedSize64, MaxUnpacked+1)
		if total > MaxUnpacked {
			return problem.Problem{Code: problem.OverLimit, Message: lang.Say(
				"the workbook unpacks to over {} MiB; save the one sheet that is needed on its own",
				"в распакованном виде книга больше {} МиБ; сохраните нужный лист отдельно", lang.Int(MaxUnpacked>>20))}
		}
	}
	return nil
}

func readSheet(book *excelize.File, name string) (Sheet, error) {
	visible, _ := book.GetSheetVisible(name) // the name is the book's own
	sheet := Sheet{Name: name, Hidden: !visible}
	rows, err := book.Rows(name)
	if err != nil {
		return sheet, damaged(err)
	}
	defer func() { _ = rows.Close() }()
	for number := 1; rows.Next(); number++ {
		hidden := rows.GetRowOpts().Hidden
		texts, err := rows.Columns(excelize.Options{RawCellValue: true})
		if err != nil {
			return sheet, damaged(err)
		}
		row := Row{Number: number, Cells: make([]Cell, len(texts)), Hidden: hidden}
		for column, text := range texts {
			row.Cells[column].Text = strings.TrimSpace(text)
			if column < MaxColumns && number <= MaxRows {
				describe(book, name, column, number, &row.Cells[column])
			}
		}
		if err := sheet.add(row); err != nil {
			return sheet, err
		}
	}
	return sheet, rows.Error()
}

// describe finds out what a cell's raw text stands for. Its look-ups fail only
// on a bad sheet name or address, and both come from the book itself.
func describe(book *excelize.File, sheet string, column, row int, cell *Cell) {
	address, _ := excelize.CoordinatesToCellName(column+1, row)
	if cell.Text == "" {
		formula, _ := book.GetCellFormula(sheet, address)
		// A formula that gives text may rightly give none.
		kind, _ := book.GetCellType(sheet, address)
		cell.Uncalculated = formula != "" && (kind != excelize.CellTypeFormula || !strings.Contains(formula, `""`))
		return
	}
	const longestNumber, places = 30, 8
	if len(cell.Text) > longestNumber {
		return
	}
	number, err := decimal.NewFromString(cell.Text)
	if err != nil || number.Exponent() > longestNumber || number.Exponent() < -2*longestNumber {
		return
	}
	if kind, _ := book.GetCellType(sheet, address); kind == excelize.CellTypeSharedString || kind == excelize.CellTypeInlineString || kind == excelize.CellTypeBool {
		return
	}
	// A workbook stores binary fractions, so 1234.56 may come as 1234.5599999999999.
	cell.Text, cell.Numeric = number.Round(places).String(), true
	id, _ := book.GetCellStyle(sheet, address)
	if style, err := book.GetStyle(id); err == nil {
		const wholePercent, fractionalPercent = 9, 10
		custom := style.CustomNumFmt != nil && strings.Contains(quotedText.ReplaceAllString(strings.ReplaceAll(*style.CustomNumFmt, `\%`, ""), ""), "%")
		cell.Percent = custom || style.NumFmt == wholePercent || style.NumFmt == fractionalPercent
	}
}
