package sheet

import (
	"archive/zip"
	"cmp"
	"encoding/xml"
	"errors"
	"io"
	"strings"

	"polis/internal/value/calendar"
)

// openDocument is an ods file being read.
type openDocument struct {
	*scan
	decoder *xml.Decoder
	sheet   *Sheet
	row     Row
	// column is the next cell's, or the next column description's; repeats is how many rows this one stands for.
	column, repeats int
	hiddenStyles    map[string]bool
	style           string
}

func (s *scan) ods(archive *zip.Reader) error {
	part, err := openPart(archive, "content.xml")
	if err != nil {
		return damaged(err)
	}
	defer func() { _ = part.Close() }()
	d := openDocument{scan: s, decoder: xml.NewDecoder(part), sheet: &Sheet{}, hiddenStyles: map[string]bool{}}
	for {
		token, err := d.decoder.Token()
		switch {
		case errors.Is(err, io.EOF) && len(s.sheets) == 0:
			return Foreign{"OpenDocument text"}
		case errors.Is(err, io.EOF):
			return nil
		case err != nil:
			return damaged(err)
		}
		if start, starts := token.(xml.StartElement); starts {
			err = d.element(start)
		} else if end, ends := token.(xml.EndElement); ends && end.Name.Local == "table-row" {
			err = d.endRow()
		}
		if err != nil {
			return err
		}
	}
}

func isCollapsed(element xml.StartElement) bool {
	return cmp.Or(attribute(element, "visibility"), "visible") != "visible"
}

func (d *openDocument) element(element xml.StartElement) error {
	const mostRepeats = 1 << 20
	columns := min(count(element, "number-columns-repeated", 1), mostRepeats)
	switch element.Name.Local {
	case "style":
		d.style = attribute(element, "name")
	case "table-properties":
		d.hiddenStyles[d.style] = attribute(element, "display") == "false"
	case "table":
		d.sheet = d.start(attribute(element, "name"), d.hiddenStyles[attribute(element, "style-name")])
		d.row, d.column = Row{Number: 1}, 0
	case "table-column":
		if isCollapsed(element) {
			d.sheet.hideColumns(d.column, d.column+columns-1)
		}
		d.column += columns
	case "table-row":
		d.row = Row{Number: d.row.Number, Hidden: isCollapsed(element)}
		d.column, d.repeats = 0, min(count(element, "number-rows-repeated", 1), mostRepeats)
	case "covered-table-cell":
		d.column += columns
		return d.decoder.Skip()
	case "table-cell":
		cell, err := d.cell(element)
		for column := d.column; column < min(d.column+columns, MaxColumns); column++ {
			d.row.set(column, cell)
		}
		d.column += columns
		return err
	}
	return nil
}

func (d *openDocument) endRow() error {
	next := d.row.Number + d.repeats
	for ; len(d.row.Cells) > 0 && d.row.Number < next; d.row.Number++ {
		if err := d.add(d.sheet, d.row); err != nil {
			return err
		}
	}
	d.row.Number = next
	return nil
}

// odsMarks are what OpenDocument adds to a formula as other spreadsheets write it.
var odsMarks = strings.NewReplacer("of:=", "", "[.", "", ":.", ":", "]", "", ";", ",")

func (d *openDocument) cell(element xml.StartElement) (Cell, error) {
	text, err := d.text()
	cell := Cell{Text: text}
	switch attribute(element, "value-type") {
	case "float", "currency":
		cell = d.sheet.number(attribute(element, "value"), asNumber)
	case "percentage":
		cell = d.sheet.number(attribute(element, "value"), asPercent)
	case "date":
		day, _, _ := strings.Cut(attribute(element, "date-value"), "T")
		cell.Date, _ = calendar.ParseISO(day) // if it is no date, the text stands
	}
	if cell != (Cell{}) {
		cell.Formula = odsMarks.Replace(attribute(element, "formula"))
		cell.Span = int16(min(max(count(element, "number-columns-spanned", 1), 1), MaxColumns) - 1)
	}
	return cell, err
}

// text returns a cell's words, without any comment on it.
func (d *openDocument) text() (string, error) {
	var text []byte
	for depth := 1; depth > 0; {
		token, err := d.decoder.Token()
		switch token := token.(type) {
		case xml.CharData:
			text = append(text, token...)
		case xml.EndElement:
			depth--
		case xml.StartElement:
			if token.Name.Local == "annotation" {
				err = d.decoder.Skip()
				break
			}
			depth++
			if token.Name.Local != "span" {
				text = append(text, ' ')
			}
		}
		if err != nil {
			return "", damaged(err)
		}
	}
	return strings.TrimSpace(string(text)), nil
}
