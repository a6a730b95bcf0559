package sheet

import (
	"archive/zip"
	"bufio"
	"encoding/xml"
	"errors"
	"io"
	"math"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

// rowMarks is what a row's XML says beside its values.
type rowMarks struct {
	number int
	hidden bool
	cells  []cellMark // of numbers and formulas only
}

type cellMark struct {
	column, style      int
	isNumber, hasValue bool
	formula            string
}

// marks reads a sheet's XML on a goroutine of its own, in step with whoever reads its values.
type marks struct {
	rows  chan rowMarks
	done  chan struct{}
	ahead rowMarks
	// These may be read once rows is closed.
	layout Sheet
	err    error

	row    rowMarks
	cell   cellMark
	shared map[string]string // formulas that several cells share, by their index
}

func readMarks(archive *zip.Reader, path string) *marks {
	m := &marks{rows: make(chan rowMarks, 256), done: make(chan struct{}), shared: map[string]string{}}
	go func() {
		defer close(m.rows)
		var part io.ReadCloser
		part, m.err = openPart(archive, path)
		if m.err == nil {
			m.err = m.read(xml.NewDecoder(bufio.NewReaderSize(part, 64<<10)))
			_ = part.Close() // it was only read
		}
	}()
	return m
}

func (m *marks) stop() { close(m.done) }

// of returns a row's marks. Rows must be asked for in order.
func (m *marks) of(number int) rowMarks {
	for more := true; more && m.ahead.number < number; {
		m.ahead, more = <-m.rows
	}
	if m.ahead.number == number {
		return m.ahead
	}
	return rowMarks{number: number}
}

// finish waits for the end of the XML, where the merged cells are listed.
func (m *marks) finish(sheet *Sheet) error {
	m.of(math.MaxInt)
	sheet.merged, sheet.hiddenColumns = m.layout.merged, m.layout.hiddenColumns
	return m.err
}

func attribute(element xml.StartElement, name string) string {
	for _, attr := range element.Attr {
		if attr.Name.Local == name {
			return attr.Value
		}
	}
	return ""
}

// count reads an attribute that is a whole number, or gives a default.
func count(element xml.StartElement, name string, otherwise int) int {
	if written := attribute(element, name); written != "" {
		if number, err := strconv.Atoi(written); err == nil && number >= 0 {
			return number
		}
	}
	return otherwise
}

func isHidden(element xml.StartElement, size string) bool {
	hidden := attribute(element, "hidden")
	return hidden == "1" || hidden == "true" || attribute(element, size) == "0"
}

func (m *marks) read(decoder *xml.Decoder) error {
	sharedIndex, inFormula := "", false
	for {
		token, err := decoder.RawToken()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
		switch token := token.(type) {
		case xml.StartElement:
			m.start(token)
			inFormula = token.Name.Local == "f"
			sharedIndex = attribute(token, "si")
		case xml.CharData:
			if inFormula {
				m.cell.formula = string(token)
				m.shared[sharedIndex] = m.cell.formula
			}
		case xml.EndElement:
			inFormula = false
			if !m.end(token.Name.Local) {
				return nil
			}
		}
	}
}

func (m *marks) start(element xml.StartElement) {
	switch element.Name.Local {
	case "c":
		kind := attribute(element, "t")
		m.cell = cellMark{column: m.cell.column + 1, style: count(element, "s", 0), isNumber: kind == "" || kind == "n"}
		if letters := strings.TrimRight(attribute(element, "r"), "0123456789"); letters != "" {
			m.cell.column, _ = ColumnIndex(letters)
		}
	case "v":
		m.cell.hasValue = true
	case "f":
		// A shared formula's own text is that of its first cell, shifted; the shape is what matters here.
		if index := attribute(element, "si"); index != "" {
			m.cell.formula = m.shared[index]
		}
	case "row":
		m.row = rowMarks{number: count(element, "r", m.row.number+1), hidden: isHidden(element, "ht")}
		m.cell.column = -1
	case "col":
		if isHidden(element, "width") {
			m.layout.hideColumns(count(element, "min", 0)-1, count(element, "max", 0)-1)
		}
	case "mergeCell":
		from, to, _ := strings.Cut(attribute(element, "ref"), ":")
		left, top, fromErr := excelize.CellNameToCoordinates(from)
		right, bottom, toErr := excelize.CellNameToCoordinates(to)
		if fromErr == nil && toErr == nil {
			m.layout.merged = append(m.layout.merged, area{top, left - 1, bottom, right - 1})
		}
	}
}

// end reports whether anyone still wants the rows.
func (m *marks) end(name string) bool {
	switch {
	case name == "c" && m.cell.column >= 0 && (m.cell.isNumber && m.cell.hasValue || m.cell.formula != ""):
		m.row.cells = append(m.row.cells, m.cell)
	case name == "row":
		select {
		case m.rows <- m.row:
		case <-m.done:
			return false
		}
	}
	return true
}
