package sheet

import (
	"archive/zip"
	"bytes"
	"cmp"
	"encoding/xml"
	"io"
	"path"
	"runtime"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

// workbook is an xlsx file being read. excelize streams each sheet's values,
// and a second pass beside it gives what that stream leaves out: kinds, formats, formulas and merges.
type workbook struct {
	*scan
	file    *excelize.File
	archive *zip.Reader
	formats map[int]shown
}

func (s *scan) xlsx(data []byte, archive *zip.Reader) (err error) {
	defer func() {
		cause := recover()
		if _, isIndex := cause.(runtime.Error); isIndex { // excelize trusts the indexes inside a workbook
			err = damaged(zip.ErrFormat)
		} else if cause != nil {
			panic(cause)
		}
	}()
	paths, err := sheetPaths(archive)
	if err != nil {
		return damaged(err)
	}
	for _, part := range paths {
		if !s.whole && countRows(archive, part) > s.Rows {
			return s.tooLong()
		}
	}
	// A larger sheet is unpacked into a temporary file.
	const inMemory = 48 << 20
	file, err := excelize.OpenReader(bytes.NewReader(data),
		excelize.Options{UnzipSizeLimit: int64(s.Unpacked), UnzipXMLSizeLimit: inMemory})
	if err != nil {
		return damaged(err)
	}
	defer func() { _ = file.Close() }()
	book := workbook{s, file, archive, map[int]shown{}}
	properties, _ := file.GetWorkbookProps() // a workbook with none counts from 1900
	for _, name := range file.GetSheetList() {
		visible, _ := file.GetSheetVisible(name) // the name is the book's own
		sheet := s.start(name, !visible)
		sheet.from1904 = properties.Date1904 != nil && *properties.Date1904
		if err := book.read(sheet, paths[name]); err != nil {
			return err
		}
		book.recalculate(sheet)
	}
	if len(s.sheets) == 0 {
		return damaged(zip.ErrFormat)
	}
	return nil
}

func (b *workbook) read(sheet *Sheet, part string) error {
	if !strings.Contains(part, "worksheets/") {
		return nil // a chart
	}
	rows, err := b.file.Rows(sheet.Name)
	if err != nil {
		return damaged(err)
	}
	defer func() { _ = rows.Close() }()
	marks := readMarks(b.archive, part)
	defer marks.stop()
	for number := 1; rows.Next(); number++ {
		texts, err := rows.Columns(excelize.Options{RawCellValue: true})
		if err != nil {
			return damaged(err)
		}
		if err := b.add(sheet, b.row(sheet, texts, marks.of(number))); err != nil {
			return err
		}
	}
	if err := cmp.Or(rows.Error(), marks.finish(sheet)); err != nil {
		return damaged(err)
	}
	return nil
}

func (b *workbook) row(sheet *Sheet, texts []string, marks rowMarks) Row {
	row := Row{Number: marks.number, Hidden: marks.hidden, Cells: make([]Cell, min(len(texts), MaxColumns))}
	for column := range row.Cells {
		row.Cells[column].Text = strings.TrimSpace(texts[column])
	}
	for _, mark := range marks.cells {
		cell := row.Cell(mark.column)
		if mark.isNumber && cell.Text != "" {
			cell = sheet.number(cell.Text, b.format(mark.style))
		}
		cell.Formula = mark.formula
		// A formula that gives text may rightly give none.
		cell.Uncalculated = mark.formula != "" && cell.Text == "" &&
			(mark.isNumber || !mark.hasValue || b.whole && isArithmetic(mark.formula))
		row.set(mark.column, cell)
	}
	return row
}

var arithmetic = pattern(`^(?i:SUM|ROUND|SUBTOTAL)?[A-Z0-9$:,.()*/+\-% ]+$`)

func isArithmetic(formula string) bool {
	return strings.ContainsAny(formula, "*+(") && arithmetic().MatchString(formula)
}

func (b *workbook) format(style int) shown {
	how, known := b.formats[style]
	if known {
		return how
	}
	if found, err := b.file.GetStyle(style); err == nil {
		how = shownBy(found.NumFmt, *cmp.Or(found.CustomNumFmt, new("")))
	}
	b.formats[style] = how
	return how
}

// recalculate works out the formulas that were saved with no result, and all of them if each was saved as zero.
func (b *workbook) recalculate(sheet *Sheet) {
	const most = 20_000
	type place struct {
		cell    *Cell
		address string
	}
	var stale []place
	calculated := false
	for _, row := range sheet.Rows {
		for column := range row.Cells {
			switch cell := &row.Cells[column]; {
			case cell.Uncalculated, cell.Formula != "" && cell.Text == "0":
				stale = append(stale, place{cell, ColumnName(column) + strconv.Itoa(row.Number)})
			case cell.Formula != "" && cell.Numeric:
				calculated = true
			}
		}
	}
	for i, at := range stale {
		if sheet.Hidden || (calculated && !at.cell.Uncalculated) {
			continue
		}
		cell := Cell{Uncalculated: true}
		if i < most {
			cell = b.calculate(sheet, at.address)
		}
		cell.Formula = at.cell.Formula
		*at.cell = cell
	}
}

func (b *workbook) calculate(sheet *Sheet, address string) Cell {
	value, err := b.file.CalcCellValue(sheet.Name, address, excelize.Options{RawCellValue: true})
	if err != nil {
		return Cell{Uncalculated: true}
	}
	style, _ := b.file.GetCellStyle(sheet.Name, address) // both names come from the book itself
	return sheet.number(value, b.format(style))
}

// sheetPaths returns where in the archive each sheet is, by its name.
func sheetPaths(archive *zip.Reader) (map[string]string, error) {
	var book struct {
		Sheets []struct {
			Name string `xml:"name,attr"`
			Link string `xml:"id,attr"`
		} `xml:"sheets>sheet"`
	}
	var links struct {
		All []struct {
			ID     string `xml:"Id,attr"`
			Target string `xml:"Target,attr"`
		} `xml:"Relationship"`
	}
	if err := cmp.Or(
		decodePart(archive, "xl/workbook.xml", &book),
		decodePart(archive, "xl/_rels/workbook.xml.rels", &links),
	); err != nil {
		return nil, err
	}
	targets, paths := map[string]string{}, map[string]string{}
	for _, link := range links.All {
		target, absolute := strings.CutPrefix(strings.ReplaceAll(link.Target, `\`, "/"), "/")
		if !absolute {
			target = path.Join("xl", target)
		}
		targets[link.ID] = target
	}
	for _, sheet := range book.Sheets {
		paths[sheet.Name] = targets[sheet.Link]
	}
	return paths, nil
}

// openPart finds a part whatever the case of its name, as spreadsheet programs do.
func openPart(archive *zip.Reader, name string) (io.ReadCloser, error) {
	for _, file := range archive.File {
		if strings.EqualFold(strings.ReplaceAll(file.Name, `\`, "/"), name) {
			return file.Open()
		}
	}
	return nil, zip.ErrFormat
}

func decodePart[T any](archive *zip.Reader, name string, into *T) error {
	part, err := openPart(archive, name)
	if err != nil {
		return err
	}
	defer func() { _ = part.Close() }()
	return xml.NewDecoder(part).Decode(into)
}

// countRows counts a sheet's rows without parsing it, so that one that is too long is refused at once.
func countRows(archive *zip.Reader, name string) (count int) {
	part, err := openPart(archive, name)
	if err != nil {
		return 0 // reading the sheet reports it
	}
	defer func() { _ = part.Close() }()
	buffer := make([]byte, 1<<20)
	for err == nil {
		var length int
		length, err = io.ReadFull(part, buffer)
		count += bytes.Count(buffer[:length], []byte("</row>"))
	}
	return count
}
