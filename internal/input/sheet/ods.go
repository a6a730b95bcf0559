package sheet

import (
	"archive/zip"
	"cmp"
	"encoding/xml"
	"strings"
	"time"

	"polis/internal/value/lexicon"
)

// openDocument is an ods file being read.
type openDocument struct {
	*scan
	sheet *Sheet
	row   Row
	// column is the next cell's, or the next column description's; repeats is how many rows this one stands for.
	column, repeats int
	hiddenStyles    map[string]bool
	style           string

	// cell is the open cell's element, shown its words, and hasParagraph whether it has any, even empty ones.
	cell         xml.StartElement
	shown        []byte
	hasParagraph bool
	// depth is how far inside a cell the reader is; asideAt is the depth of a comment or a drawing in it, or 0.
	depth, asideAt int
}

func (s *scan) ods(archive *zip.Reader) error {
	d := openDocument{scan: s, sheet: &Sheet{}, hiddenStyles: map[string]bool{}}
	err := streamPart(archive, "content.xml", &d)
	if err == nil && len(s.sheets) == 0 {
		return Foreign{"OpenDocument text"}
	}
	return err
}

func isCollapsed(element xml.StartElement) bool {
	return cmp.Or(Attribute(element, "visibility"), "visible") != "visible"
}

func (d *openDocument) open(element xml.StartElement) (err error) {
	if d.depth > 0 {
		d.openInCell(element.Name.Local)
		return nil
	}
	switch element.Name.Local {
	case "style":
		d.style = Attribute(element, "name")
	case "table-properties":
		d.hiddenStyles[d.style] = Attribute(element, "display") == "false"
	case "table":
		d.sheet, err = d.start(Attribute(element, "name"), d.hiddenStyles[Attribute(element, "style-name")])
		d.row, d.column = Row{Number: 1}, 0
	case "table-column":
		columns := count(element, "number-columns-repeated", 1)
		if isCollapsed(element) {
			d.sheet.hideColumns(d.column, d.column+columns-1)
		}
		d.column += columns
	case "table-row":
		d.row = Row{Number: d.row.Number, Hidden: isCollapsed(element)}
		d.column, d.repeats = 0, max(count(element, "number-rows-repeated", 1), 1)
	case "table-cell", "covered-table-cell":
		d.cell, d.shown, d.hasParagraph, d.depth = element.Copy(), d.shown[:0], false, 1
	}
	return err
}

func (d *openDocument) openInCell(name string) {
	d.depth++
	switch {
	case d.asideAt > 0, name == "span", name == "a":
	case d.depth == 2 && name != "p" && name != "h" && name != "list":
		d.asideAt = d.depth
	case name == "p", name == "line-break":
		d.shown, d.hasParagraph = append(d.shown, '\n'), true
	default: // a tab or a run of spaces
		d.shown, d.hasParagraph = append(d.shown, ' '), true
	}
}

func (d *openDocument) text(text []byte) {
	if d.depth > 0 && d.asideAt == 0 {
		d.shown = append(d.shown, text...)
	}
}

func (d *openDocument) close(name string) error {
	switch {
	case d.depth == 1:
		d.depth = 0
		return d.closeCell()
	case d.depth > 1:
		if d.depth == d.asideAt {
			d.asideAt = 0
		}
		d.depth--
	case name == "table-row":
		return d.closeRow()
	}
	return nil
}

func (d *openDocument) closeCell() error {
	first := d.column
	d.column += count(d.cell, "number-columns-repeated", 1)
	if d.cell.Name.Local == "covered-table-cell" {
		return nil
	}
	cell := d.value()
	if written := Attribute(d.cell, "formula"); written != "" {
		cell.Formula = plainFormula(written)
		cell.Uncalculated = cell.Text == "" && !d.hasParagraph && Attribute(d.cell, "value-type") != "string"
	}
	for column := first; column < d.column && cell != (Cell{}) && column <= max(first, MaxColumns); column++ {
		if err := d.put(d.sheet, &d.row, column, cell); err != nil {
			return err
		}
	}
	down, right := count(d.cell, "number-rows-spanned", 1), count(d.cell, "number-columns-spanned", 1)
	return d.merge(d.sheet, area{d.row.Number, first, d.row.Number + max(down, 1) - 1, first + max(right, 1) - 1})
}

func (d *openDocument) value() Cell {
	shown := Words(string(d.shown))
	stored := Attribute(d.cell, "value")
	switch kind := Attribute(d.cell, "value-type"); {
	case shown.Fault() != nil: // Calc saves a failed formula as the number 0
	case stored != "" && kind == "percentage":
		return d.sheet.number(stored, asPercent)
	case stored != "" && kind != "string":
		return d.sheet.number(stored, asNumber)
	case Attribute(d.cell, "boolean-value") != "":
		return boolean(isTrue(Attribute(d.cell, "boolean-value")))
	case Attribute(d.cell, "date-value") != "":
		return d.sheet.moment(Attribute(d.cell, "date-value"))
	case kind == "time":
		written := strings.Replace(Attribute(d.cell, "time-value"), "PT", "", 1) // PT12H30M00S
		if length, err := time.ParseDuration(strings.ToLower(written)); err == nil {
			return d.sheet.number(inDays(length).String(), asNumber)
		}
	}
	return cmp.Or(shown, Words(Attribute(d.cell, "string-value")))
}

func (d *openDocument) closeRow() error {
	written := d.row
	d.row.Number += d.repeats
	if d.repeats == 1 {
		return d.add(d.sheet, written)
	}
	for number := written.Number; len(written.Cells) > 0 && number < d.row.Number; number++ {
		copied := Row{Number: number, Hidden: written.Hidden}
		for column, cell := range written.Cells {
			if err := d.put(d.sheet, &copied, column, cell); err != nil {
				return err
			}
		}
		if err := d.add(d.sheet, copied); err != nil {
			return err
		}
	}
	return nil
}

var (
	odsFormulaPart = lexicon.Pattern(`^\w*:?=|"[^"]*"|\[[^\]]*\]|;`)
	odsReference   = lexicon.Pattern(`^\[\$?('[^']*'|[^.:]*)\.([^.:]+)(?:(:)\.([^.:]+))?\]$`)
)

// plainFormula rewrites of:=SUM([.A1:.A3];[$Rates.B1]) as other spreadsheets write it: SUM(A1:A3,Rates!B1).
func plainFormula(written string) string {
	return odsFormulaPart().ReplaceAllStringFunc(written, func(part string) string {
		switch {
		case part == ";":
			return ","
		case part[0] == '[':
			return strings.TrimPrefix(odsReference().ReplaceAllString(part, "$1!$2$3$4"), "!")
		case part[0] == '"':
			return part
		}
		return ""
	})
}
