// Package grid rebuilds the tables of a PDF or a Word file as the rows and columns of a sheet. It goes by where things
// stand, and knows nothing of what they mean.
//
// A PDF goes through every stage, and a Word file, which has cells already, through the last:
//
//  1. phrasesOf joins words that stand together on a line (phrases.go).
//  2. cellsOf joins the phrases inside one ruled box, and the lines of a wrapped text (cells.go, ruling.go).
//  3. rowsOf puts cells that stand level into rows, and withoutMargins drops page numbers (rows.go).
//  4. sheetOf finds each table's columns, and puts the cells into them (columns.go).
package grid

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"polis/internal/input/pdftext"
	"polis/internal/input/sheet"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
	"polis/internal/value/problem"
)

type (
	length = pdftext.Length
	box    = pdftext.Box
)

// cell is some text and the room that it takes.
type cell struct {
	box
	text string
	// size is that of its font.
	size length
	// ruled says that its box is drawn around it. Otherwise the box only fits the text.
	ruled    bool
	isFigure bool
}

// row is cells from left to right.
type row []cell

func (r row) figures() (count int) {
	for _, c := range r {
		if c.isFigure {
			count++
		}
	}
	return count
}

var figureText = lexicon.Pattern(`(?i)^[-−(]?[$€₹]? ?\d[\d .,'\n-]*\)? ?(₽|р\.?|руб\.?|rub|%|€|\$)?$`)

func isFigure(text string) bool { return figureText().MatchString(text) }

func startsSmall(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	return unicode.IsLower(first) || first == '('
}

// sideways returns how far two boxes overlap from left to right; it is negative for a gap.
func sideways(a, b box) length { return min(a.Right, b.Right) - max(a.Left, b.Left) }

func distance(a, b length) length { return max(a-b, b-a) }

// Document is the one sheet that a file's tables make.
type Document struct {
	*sheet.Sheet
	// Scanned is the pages that are pictures with no text, counted from 1.
	Scanned []int
}

// ErrScan refuses a file that has only pictures.
var ErrScan = lang.Say(
	"this is a scan, a picture with no text in it; ask the contractor for the file that it was printed from "+
		"(Excel, Word, or a PDF saved by their program), or list its rows under items",
	"это скан: картинка без текста; попросите у подрядчика исходный файл "+
		"(Excel, Word или PDF, сохранённый из программы) либо перечислите позиции в items")

var errCrowded = problem.Problem{Code: problem.OverLimit, Message: lang.T(
	"the file holds more text than any estimate does; save the estimate's own pages apart, or ask for it as .xlsx",
	"текста в файле больше, чем бывает в смете; сохраните страницы сметы отдельно или попросите её в Excel (.xlsx)")}

// mostWords bounds one page; the densest state form has a tenth of it.
const mostWords = 20_000

// FromPDF returns the tables of a PDF.
func FromPDF(data []byte) (Document, error) {
	pages, err := pdftext.Read(data)
	if err != nil {
		return Document{}, err
	}
	return FromPages(pages)
}

// FromPages returns the tables of some pages, read one after another.
func FromPages(pages []pdftext.Page) (read Document, err error) {
	var rows [][]row
	for i, page := range pages {
		if len(page.Words) > mostWords {
			return Document{}, errCrowded
		}
		if isScanned(page) {
			read.Scanned = append(read.Scanned, i+1)
		}
		lines := newRuling(page.Rules)
		rows = append(rows, rowsOf(cellsOf(phrasesOf(page.Words, lines), lines)))
	}
	hasText := slices.ContainsFunc(pages, func(p pdftext.Page) bool { return len(p.Words) > 0 && !isScanned(p) })
	if !hasText {
		return Document{}, ErrScan
	}
	read.Sheet, err = sheetOf(acrossPages(withoutMargins(rows)))
	return read, err
}

// isScanned allows for the few words that a scanner's program or an electronic signature prints on its picture.
func isScanned(page pdftext.Page) bool {
	const mostStamped = 12
	hasAmount := func(w pdftext.Word) bool { return isFigure(w.Text) && strings.Contains(w.Text, ",") }
	return page.HasPicture && len(page.Words) <= mostStamped && !slices.ContainsFunc(page.Words, hasAmount)
}
