// Package pdftext finds the words and the ruled lines on a PDF's pages, and where each one stands.
package pdftext

import (
	"bytes"
	"errors"
	"time"

	"github.com/klippa-app/go-pdfium"
	refusals "github.com/klippa-app/go-pdfium/errors"
	"github.com/klippa-app/go-pdfium/requests"

	"polis/internal/value/lang"
	"polis/internal/value/problem"
)

// Length is a distance on a page, in hundredths of a point.
type Length int

// Point is 1/72 of an inch.
const Point Length = 100

// Box is a rectangle on a page that is turned so that its text reads across. Down is positive.
type Box struct{ Left, Top, Right, Bottom Length }

// Width returns how wide the box is.
func (b Box) Width() Length { return b.Right - b.Left }

// Height returns how tall the box is.
func (b Box) Height() Length { return b.Bottom - b.Top }

// Union returns the least box that holds both.
func (b Box) Union(other Box) Box {
	return Box{min(b.Left, other.Left), min(b.Top, other.Top), max(b.Right, other.Right), max(b.Bottom, other.Bottom)}
}

// Word is letters with no gap between them. Its box reaches from the line that they stand on to the top of a capital.
type Word struct {
	Box
	Text string
	// Size is that of its font.
	Size Length
	// AfterSpace says that a space was typed before it, and not just a gap left.
	AfterSpace bool
}

// Page is the words of a page, in the order in which they were drawn, and its ruled lines.
type Page struct {
	Words []Word
	// Rules is the level and upright lines, each a box with no height or no width.
	Rules []Box
	// HasPicture tells a scan from a blank page.
	HasPicture bool
}

// The limits of one file. They are far above any real estimate.
const (
	MaxPages   = 200
	maxLetters = 1_000_000
	maxShapes  = 1_000_000
	maxMemory  = 160 << 20
	maxTime    = 20 * time.Second
)

// IsPDF reports whether data starts as a PDF does. Some programs put a few bytes before the mark.
func IsPDF(data []byte) bool {
	const latest = 1024
	return bytes.HasPrefix(data, []byte("%PDF")) ||
		!bytes.HasPrefix(data, []byte("PK")) && bytes.Contains(data[:min(len(data), latest)], []byte("%PDF-1."))
}

var (
	errDamaged = lang.Say("the PDF is damaged and cannot be read; ask the contractor to send it again, or as .xlsx",
		"файл PDF повреждён и не читается; попросите подрядчика прислать его заново или в Excel (.xlsx)")
	errPassword = lang.Say("the PDF has a password; ask the contractor for a copy without one",
		"файл PDF защищён паролем; попросите у подрядчика копию без пароля")
	errTooHeavy = problem.Problem{Code: problem.OverLimit, Message: lang.T(
		"the PDF holds too much to be read; print the estimate's own pages to a new PDF, or ask for it as .xlsx",
		"в файле PDF слишком много данных; сохраните страницы сметы в отдельный PDF или попросите её в Excel (.xlsx)",
	)}
)

func tooManyPages(pages int) error {
	return problem.Problem{Code: problem.OverLimit, Message: lang.Say(
		"a PDF may have up to {} pages, and this one has {}; print the estimate's own pages to a new PDF",
		"в PDF может быть до {} страниц, а здесь их {}; сохраните страницы сметы в отдельный PDF",
		lang.Int(MaxPages), lang.Int(pages))}
}

// reader is one file being read.
type reader struct {
	pdfium.Pdfium
	// letters and shapes count what has been read so far.
	letters, shapes int
}

// Read returns the pages of a PDF.
func Read(data []byte) (pages []Page, err error) {
	if !bytes.Contains(data, []byte("endobj")) { // it is not worth starting PDFium for
		return nil, errDamaged
	}
	err = inSandbox(func(instance pdfium.Pdfium) (err error) {
		r := reader{Pdfium: instance}
		pages, err = r.pages(data)
		return explained(err)
	})
	return pages, err
}

// explained turns PDFium's own errors into ours.
func explained(err error) error {
	switch {
	case err == nil, errors.As(err, new(problem.Problem)):
		return err
	case errors.Is(err, refusals.ErrPassword):
		return errPassword
	}
	return errDamaged
}

func (r *reader) pages(data []byte) ([]Page, error) {
	file, err := r.OpenDocument(&requests.OpenDocument{File: &data})
	if err != nil {
		return nil, err
	}
	count, err := r.FPDF_GetPageCount(&requests.FPDF_GetPageCount{Document: file.Document})
	if err != nil {
		return nil, err
	}
	if count.PageCount > MaxPages {
		return nil, tooManyPages(count.PageCount)
	}
	pages := make([]Page, count.PageCount)
	for i := range pages {
		pages[i], err = r.page(requests.Page{ByIndex: &requests.PageByIndex{Document: file.Document, Index: i}})
		if err != nil {
			return nil, err
		}
	}
	return pages, nil
}

func (r *reader) page(page requests.Page) (Page, error) {
	letters, err := r.lettersOn(page)
	if err != nil {
		return Page{}, err
	}
	drawn := drawing{reader: r, upright: commonestTurn(letters)}
	if err := drawn.readPage(page); err != nil {
		return Page{}, err
	}
	return Page{Words: wordsOf(letters, drawn.upright), Rules: drawn.rules, HasPicture: drawn.hasPicture}, nil
}
