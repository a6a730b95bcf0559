// Package pdf sets papers as A4 pages of a PDF.
package pdf

import (
	"fmt"
	"io"
	"strings"
	"sync"
	"time"

	"codeberg.org/go-fonts/liberation/liberationsansbold"
	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"codeberg.org/go-pdf/fpdf"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/text/unicode/norm"

	"polis/internal/output/page"
	"polis/internal/value/lang"
)

// The page, in points.
const (
	leftMargin, topMargin = 57.0, 43.0
	textWidth, pageBottom = 496.0, 796.0
	fontFamily            = "Liberation"
)

var regular = sync.OnceValue(func() *sfnt.Font {
	parsed, _ := sfnt.Parse(liberationsansregular.TTF) // it is embedded, and tested
	return parsed
})

// Setter implements page.Setter.
type Setter struct{ Lang lang.Lang }

// file is built in memory, and written when it is closed.
type file struct {
	*fpdf.Fpdf
	out    io.Writer
	lang   lang.Lang
	glyphs sfnt.Buffer
	// paper is the one being drawn, which starts on firstPage.
	paper     *page.Paper
	firstPage int
}

// Start implements page.Setter.
func (s Setter) Start(out io.Writer) page.File {
	f := &file{Fpdf: fpdf.New("P", "pt", "A4", ""), out: out, lang: s.Lang}
	f.AddUTF8FontFromBytes(fontFamily, "", liberationsansregular.TTF)
	f.AddUTF8FontFromBytes(fontFamily, "B", liberationsansbold.TTF)
	f.SetAutoPageBreak(false, 0)
	f.SetCellMargin(0)
	f.SetCreator("polis", false)
	f.SetLang(s.Lang.Code())
	// No result depends on today's date, so neither do the file's bytes.
	f.SetCatalogSort(true)
	f.SetCreationDate(time.Unix(0, 0).UTC())
	f.SetModificationDate(time.Unix(0, 0).UTC())
	f.SetDrawColor(140, 140, 140)
	f.SetFillColor(235, 235, 235)
	return f
}

func (f *file) Add(paper *page.Paper) error {
	if f.paper == nil {
		f.SetTitle(paper.Name, true)
		f.SetSubject(paper.Provenance, true)
	}
	f.paper, f.firstPage = paper, f.PageNo()+1
	f.newPage()
	strips := f.strips(paper.Printed())
	for i, s := range strips {
		startsGroup := i == 0 || !strips[i-1].staysWithNext
		if !f.fits(s.height()) || startsGroup && !f.fits(groupHeight(strips[i:])) {
			f.newPage()
			if s.header != nil {
				f.draw(s.header)
			}
		}
		f.draw(s)
	}
	return f.Error()
}

// fits reports whether a height is left on this page, or would not be on a new one either.
func (f *file) fits(height float64) bool {
	return f.GetY()+height <= pageBottom || height > pageBottom-topMargin
}

func (f *file) Close() error {
	if f.paper == nil {
		f.AddPage()
	}
	return f.Output(f.out)
}

func (f *file) newPage() {
	const numberWidth, gap = 45.0, 8.0
	f.AddPage()
	f.SetTextColor(100, 100, 100)
	number, provenance := f.PageNo()-f.firstPage+1, f.paper.Provenance
	if f.paper.HidesProvenance {
		provenance = ""
	}
	columns := []column{{textWidth - numberWidth, "L"}, {numberWidth, "R"}}
	f.SetY(pageBottom + gap)
	f.draw(f.row(marginal, columns, []string{provenance, ""})[0])
	if number > 1 {
		numbered := fmt.Sprintf(f.lang.Pick("page %d", "стр. %d"), number)
		head := f.row(marginal, columns, []string{f.paper.Name, numbered})[0]
		head.cells[0] = head.cells[0][:1]
		f.SetY(topMargin - head.height() - gap)
		f.draw(head)
	}
	f.SetTextColor(0, 0, 0)
	f.SetY(topMargin)
}

func (f *file) draw(s *strip) {
	f.setFont(s.style)
	x, top := leftMargin, f.GetY()
	for i, c := range s.columns {
		if s.box != "" {
			f.Rect(x, top, c.width, s.height(), s.box)
		}
		y := top + s.before
		if s.standsOnBottom {
			y += float64(s.lines()-len(s.cells[i])) * s.lineHeight()
		}
		for _, line := range s.cells[i] {
			f.SetXY(x+s.inset(), y)
			f.CellFormat(c.width-2*s.inset(), s.lineHeight(), line, "", 0, c.align, false, 0, "")
			y += s.lineHeight()
		}
		x += c.width
	}
	f.SetY(top + s.height())
}

func (f *file) setFont(s style) {
	if s.bold {
		f.SetFont(fontFamily, "B", s.size)
	} else {
		f.SetFont(fontFamily, "", s.size)
	}
}

// printable spells out what the font has no glyph for, so that nothing in a name is lost in silence.
func (f *file) printable(text string) string {
	var out strings.Builder
	// Some systems store й as и and a mark, which the font would not join.
	for _, r := range norm.NFC.String(strings.ReplaceAll(text, "₽", "руб.")) {
		if index, err := regular().GlyphIndex(&f.glyphs, r); err != nil || index == 0 || r > 0xffff {
			fmt.Fprintf(&out, "<U+%04X>", r)
		} else {
			out.WriteRune(r)
		}
	}
	return out.String()
}
