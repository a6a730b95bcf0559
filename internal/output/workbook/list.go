package workbook

import (
	"archive/zip"
	"bytes"
	"cmp"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"polis/internal/input/sheet"
)

// heading is a column's title and its width in letters.
type heading struct {
	title string
	width int
}

// list is a sheet of very many rows, under a frozen header with filters. excelize makes all of it but those rows, which
// are packed here as they come: its own stream writer took a third of a large audit's time.
type list struct {
	name string
	// part is its file in the archive, and letters its columns' names.
	part    string
	letters []string
	rows    int

	xml  []byte
	body *packing
}

// mostRows is what a sheet of Excel holds.
const mostRows = excelize.TotalRows

func (b *book) newList(name string, headings []heading) (*list, error) {
	l := &list{name: b.freeName(name), rows: 1, body: newPacking()}
	err := b.addSheet(l.name)
	l.part = "xl/worksheets/sheet" + strconv.Itoa(b.file.SheetCount) + ".xml"
	header := row{styles: &b.styles}
	for i, h := range headings {
		letter := sheet.ColumnName(i)
		l.letters = append(l.letters, letter)
		header.styled(h.title, b.heading)
		err = cmp.Or(err, b.file.SetColWidth(l.name, letter, letter, float64(h.width)))
	}
	b.lists = append(b.lists, l)
	frozen := &excelize.Panes{Freeze: true, XSplit: 1, YSplit: 1, TopLeftCell: "B2", ActivePane: "bottomRight"}
	return l, cmp.Or(err, b.setRow(l.name, 1, &header), b.file.SetRowHeight(l.name, 1, 32),
		b.file.SetPanes(l.name, frozen), b.file.AutoFilter(l.name, extent(len(headings), mostRows), nil))
}

// escaper keeps a text from being read as markup, or as a workbook's own escape such as _x000D_.
var escaper = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", "_x", "_x005F_x", "\ufffe", "", "\uffff", "")

func needsCare(text string) bool {
	const startOfNonCharacter = "\xef\xbf"
	return strings.ContainsAny(text, "&<>_") || strings.Contains(text, startOfNonCharacter) ||
		strings.TrimSpace(text) != text
}

func (l *list) add(r *row) error {
	l.rows++
	number := strconv.Itoa(l.rows)
	l.write(`<row r="`, number, `">`)
	for i, c := range r.cells {
		if c == (cell{}) {
			continue
		}
		l.write(`<c r="`, l.letters[i], number, `" s="`, strconv.Itoa(c.style))
		switch {
		case c.text == "":
			l.write(`"/>`)
		case c.isNumber:
			l.write(`"><v>`, c.text, `</v></c>`)
		case needsCare(c.text):
			l.write(`" t="inlineStr"><is><t xml:space="preserve">`, escaper.Replace(c.text), `</t></is></c>`)
		default:
			l.write(`" t="inlineStr"><is><t>`, c.text, `</t></is></c>`)
		}
	}
	l.write(`</row>`)
	err := l.body.add(l.xml)
	r.cells, l.xml = r.cells[:0], l.xml[:0]
	return err
}

func (l *list) write(parts ...string) {
	for _, part := range parts {
		l.xml = append(l.xml, part...)
	}
}

// store puts the rows into the sheet that excelize has made, and that into the archive.
func (l *list) store(archive *zip.Writer, made []byte) error {
	at := bytes.Index(made, []byte("</sheetData>"))
	if at < 0 {
		return zip.ErrFormat
	}
	start := newPacking()
	if err := cmp.Or(start.add(made[:at]), l.body.add(made[at:])); err != nil {
		return err
	}
	return storeJoined(archive, l.part, start, l.body)
}
