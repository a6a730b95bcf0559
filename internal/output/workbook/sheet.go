package workbook

import (
	"archive/zip"
	"bytes"
	"cmp"
	"io"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"

	"polis/internal/input/sheet"
	"polis/internal/output/safetext"
	"polis/internal/value/calendar"
	"polis/internal/value/money"
)

// cell is a text or a number's digits. The zero cell is blank.
type cell struct {
	text     string
	isNumber bool
	style    int
}

// row is a row being put together.
type row struct {
	*styles
	cells []cell
}

func (r *row) blank() { r.cells = append(r.cells, cell{}) }

// words adds text. It is stored as text, so a spreadsheet never runs it as a formula.
func (r *row) words(text string) { r.styled(text, 0) }

func (r *row) styled(text string, style int) {
	const longest = 32_000
	text = safetext.OrdinarySpaces(safetext.Clean(text))
	if len(text) > longest {
		text = strings.ToValidUTF8(text[:longest], "")
	}
	r.cells = append(r.cells, cell{text: text, style: style})
}

func (r *row) count(n int) { r.number(strconv.Itoa(n), 0) }

func (r *row) number(digits string, style int) { r.cells = append(r.cells, cell{digits, true, style}) }

func (r *row) amount(amount money.Amount) { r.number(amount.String(), r.money) }

func (r *row) day(day calendar.Date) {
	if day == 0 {
		r.blank()
		return
	}
	r.number(strconv.Itoa(int(day-calendar.On(1899, time.December, 30))), r.date)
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
	file.SetZipWriter(func(io.Writer) excelize.ZipWriter {
		return archive{zip.NewWriter(out), b.lists, map[*list]*bytes.Buffer{}}
	})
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

// setRow writes a row of a sheet that is no list, and empties it.
func (b *book) setRow(name string, number int, r *row) (err error) {
	for i, c := range r.cells {
		address := sheet.ColumnName(i) + strconv.Itoa(number)
		switch {
		case c.isNumber:
			err = cmp.Or(err, b.file.SetCellDefault(name, address, c.text))
		case c.text != "":
			err = cmp.Or(err, b.file.SetCellStr(name, address, c.text))
		}
		err = cmp.Or(err, b.file.SetCellStyle(name, address, address, c.style))
	}
	r.cells = r.cells[:0]
	return err
}

// save writes the workbook to the output that it was made for.
func (b *book) save() (err error) {
	// Readers that stream a sheet stop at the size that it states.
	for _, l := range b.lists {
		err = cmp.Or(err, b.file.SetSheetDimension(l.name, extent(len(l.letters), l.rows)))
	}
	if err != nil {
		return err
	}
	return b.file.Write(io.Discard)
}
