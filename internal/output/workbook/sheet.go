package workbook

import (
	"cmp"
	"io"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"

	"polis/internal/output/safetext"
	"polis/internal/value/calendar"
	"polis/internal/value/money"
)

// styles are the formats of a workbook's cells.
type styles struct{ heading, money, date, percent, text int }

func newStyles(file *excelize.File) (s styles, err error) {
	add := func(style excelize.Style) int {
		id, failed := file.NewStyle(&style)
		err = cmp.Or(err, failed)
		return id
	}
	const twoDecimals, shortDate, percent, text = 4, 14, 10, 49 // built-in formats, which follow the reader's locale
	s.heading = add(excelize.Style{
		Font: &excelize.Font{
			Bold:   true,
			Family: "Calibri",
			Size:   11,
		},
		Alignment: &excelize.Alignment{WrapText: true, Horizontal: "center", Vertical: "center"},
		Fill:      excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{"E7ECF2"}},
	})
	s.money, s.date = add(excelize.Style{NumFmt: twoDecimals}), add(excelize.Style{NumFmt: shortDate})
	s.percent, s.text = add(excelize.Style{NumFmt: percent}), add(excelize.Style{NumFmt: text})
	return s, err
}

// cell is what excelize takes for a cell's value.
type cell = any

// row is a row being put together.
type row struct {
	*styles
	cells []cell
}

func (r *row) blank() { r.cells = append(r.cells, nil) }

// words adds text. It is stored as text, so a spreadsheet never runs it as a formula.
func (r *row) words(text string) {
	const longest = 32_000
	if text == "" {
		r.blank()
		return
	}
	text = safetext.OrdinarySpaces(safetext.Clean(text))
	r.cells = append(r.cells, strings.ToValidUTF8(text[:min(len(text), longest)], ""))
}

func (r *row) count(n int) { r.cells = append(r.cells, n) }

// number adds a figure. A workbook has only binary fractions, so this is where an exact figure becomes one.
func (r *row) number(digits string, style int) {
	value, _ := strconv.ParseFloat(digits, 64) // the digits are our own
	r.cells = append(r.cells, excelize.Cell{StyleID: style, Value: value})
}

func (r *row) amount(amount money.Amount) { r.number(amount.String(), r.money) }

func (r *row) day(day calendar.Date) {
	if day == 0 {
		r.blank()
		return
	}
	r.cells = append(r.cells, excelize.Cell{StyleID: r.date, Value: int(day - calendar.On(1899, time.December, 30))})
}

// heading is a column's title and its width in letters.
type heading struct {
	title string
	width int
}

// list is a sheet that is written row by row, under a frozen header with filters.
type list struct {
	name          string
	stream        *excelize.StreamWriter
	rows, columns int
}

// mostRows is what a sheet of Excel holds.
const mostRows = excelize.TotalRows

func (b *book) newList(name string, headings []heading) (*list, error) {
	l := &list{name: b.freeName(name), rows: 1, columns: len(headings)}
	if err := b.addSheet(l.name); err != nil {
		return nil, err
	}
	// The filter is set before the stream starts, since afterwards that would read the whole sheet back.
	if err := b.file.AutoFilter(l.name, extent(l.columns, mostRows), nil); err != nil {
		return nil, err
	}
	var err error
	l.stream, err = b.file.NewStreamWriter(l.name)
	if err != nil {
		return nil, err
	}
	cells := make([]cell, len(headings))
	for i, h := range headings {
		cells[i] = excelize.Cell{StyleID: b.heading, Value: safetext.Clean(h.title)}
		err = cmp.Or(err, l.stream.SetColWidth(i+1, i+1, float64(h.width)))
	}
	b.lists = append(b.lists, l)
	frozen := &excelize.Panes{Freeze: true, XSplit: 1, YSplit: 1, TopLeftCell: "B2", ActivePane: "bottomRight"}
	return l, cmp.Or(err, l.stream.SetPanes(frozen), l.stream.SetRow("A1", cells, excelize.RowOpts{Height: 32}))
}

func (l *list) add(r *row) error {
	l.rows++
	err := l.stream.SetRow("A"+strconv.Itoa(l.rows), r.cells)
	r.cells = r.cells[:0]
	return err
}

// book is a workbook being written.
type book struct {
	styles
	file  *excelize.File
	lists []*list
}

// addSheet adds a sheet. The first takes the place of the one that a new workbook starts with.
func (b *book) addSheet(name string) error {
	const blank = "Sheet1"
	if b.file.GetSheetName(0) == blank {
		return b.file.SetSheetName(blank, name)
	}
	_, err := b.file.NewSheet(name)
	return err
}

func newBook(out io.Writer) (*book, error) {
	file := excelize.NewFile()
	s, err := newStyles(file)
	b := &book{styles: s, file: file}
	file.SetZipWriter(func(io.Writer) excelize.ZipWriter { return newArchive(out, b.lists) })
	return b, err
}

// freeName numbers the second and later sheets of one name.
func (b *book) freeName(name string) string {
	free := name
	for n := 2; slices.Contains(b.file.GetSheetList(), free); n++ {
		free = name + " " + strconv.Itoa(n)
	}
	return free
}

func (b *book) flush() (err error) {
	for _, l := range b.lists {
		err = cmp.Or(err, l.stream.Flush())
	}
	return err
}

// Discard removes the temporary files that a large workbook is streamed through.
func (b *book) Discard() { _ = b.file.Close() }

// save writes the workbook to the output that it was made for.
func (b *book) save() error { return b.file.Write(io.Discard) }
