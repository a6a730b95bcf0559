package sheet

import (
	"encoding/xml"
	"strings"

	"polis/internal/value/lexicon"
)

var xmlWorkbookStart = lexicon.Pattern(`<(\w+:)?Workbook\s[^>]*urn:schemas-microsoft-com:office:spreadsheet`)

// xmlWorkbook is a file of SpreadsheetML 2003 being read, which is often saved as .xls.
type xmlWorkbook struct {
	*scan
	sheet *Sheet
	row   Row
	// column is the next cell's, or the next column description's.
	column int
	// formats is how each style shows a number, and style the one being described.
	formats map[string]shown
	style   string

	// cell is the open cell's element, kind the type of its data, and shown its words.
	cell  xml.StartElement
	kind  string
	shown []byte
	// inData says that text is the cell's own, and inComment that it is a remark on the cell.
	inData, inComment bool
}

func (s *scan) xmlWorkbook(text string) error {
	return streamXML(strings.NewReader(text), &xmlWorkbook{scan: s, sheet: &Sheet{}, formats: map[string]shown{}})
}

// namedFormats is the formats that are given by a name, and not by a code.
var namedFormats = map[string]shown{
	"Percent": asPercent, "General Date": asDate, "Short Date": asDate, "Medium Date": asDate, "Long Date": asDate,
	"Standard": asNumber, "Fixed": asNumber, "Currency": asNumber, "Euro Currency": asNumber,
}

func (w *xmlWorkbook) open(element xml.StartElement) (err error) {
	switch element.Name.Local {
	case "Style":
		w.style = Attribute(element, "ID")
		w.formats[w.style] = w.formats[Attribute(element, "Parent")]
	case "NumberFormat":
		code := Attribute(element, "Format")
		how, isNamed := namedFormats[code]
		if !isNamed {
			how = shownBy(0, code)
		}
		w.formats[w.style] = how
	case "Worksheet":
		w.sheet, err = w.start(Attribute(element, "Name"), false)
		w.row, w.column = Row{}, 0
	case "Column":
		first := count(element, "Index", w.column+1) - 1
		w.column = first + count(element, "Span", 0) + 1
		if isTrue(Attribute(element, "Hidden")) {
			w.sheet.hideColumns(first, w.column-1)
		}
	case "Row":
		number := max(count(element, "Index", 0), w.row.Number+1)
		w.row, w.column = Row{
			Number: number + count(element, "Span", 0),
			Hidden: isTrue(Attribute(element, "Hidden")),
		}, 0
	case "Cell":
		w.cell, w.kind, w.shown = element.Copy(), "", w.shown[:0]
	case "Comment":
		w.inComment = true
	case "Data":
		w.inData = !w.inComment
		if w.inData {
			w.kind = Attribute(element, "Type")
		}
	case "Visible": // it is written only to hide a sheet
		w.sheet.Hidden = true
	}
	return err
}

func (w *xmlWorkbook) text(text []byte) {
	if w.inData {
		w.shown = append(w.shown, text...)
	}
}

func (w *xmlWorkbook) close(name string) error {
	switch name {
	case "Data":
		w.inData = false
	case "Comment":
		w.inComment = false
	case "Cell":
		return w.closeCell()
	case "Row":
		row := w.row
		w.row.Cells = nil
		return w.add(w.sheet, row)
	}
	return nil
}

func (w *xmlWorkbook) closeCell() error {
	first := max(count(w.cell, "Index", 0)-1, w.column)
	w.column = first + count(w.cell, "MergeAcross", 0) + 1
	if err := w.put(w.sheet, &w.row, first, w.value()); err != nil {
		return err
	}
	return w.merge(w.sheet, area{w.row.Number, first, w.row.Number + count(w.cell, "MergeDown", 0), w.column - 1})
}

func (w *xmlWorkbook) value() Cell {
	written := Words(string(w.shown))
	switch {
	case written.Text == "":
		return Cell{Uncalculated: w.kind != "String" && Attribute(w.cell, "Formula") != ""}
	case w.kind == "Number":
		return w.sheet.number(written.Text, w.formats[Attribute(w.cell, "StyleID")])
	case w.kind == "DateTime":
		return w.sheet.moment(written.Text)
	case w.kind == "Boolean":
		return boolean(isTrue(written.Text))
	}
	return written
}
