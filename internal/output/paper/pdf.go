package paper

import (
	"cmp"
	"fmt"
	"io"
	"strings"
	"time"

	"codeberg.org/go-fonts/liberation/liberationsansbold"
	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"codeberg.org/go-pdf/fpdf"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/text/unicode/norm"

	"polis/internal/model/breakdown"
	"polis/internal/output/safetext"
	"polis/internal/output/view"
	"polis/internal/value/lang"
)

// MaxPDFEntries bounds one PDF, which is built in memory.
const MaxPDFEntries = 2000

// The page, in millimetres, and the type, in points.
const (
	leftMargin, rightMargin, topMargin = 20.0, 15.0, 16.0
	textWidth, pageBottom              = 210 - leftMargin - rightMargin, 297 - 18.0
	lineHeight, cellPadding            = 4.3, 1.2
	bodySize, tableSize                = 9.0, 8.3
	fontFamily                         = "Liberation"
)

// PDF prints the pages of every result into one file.
type PDF struct {
	out     io.Writer
	words   wording
	pdf     *fpdf.Fpdf
	font    *sfnt.Font
	glyphs  sfnt.Buffer
	entries int
	// These belong to the document being drawn.
	footer, subtitle string
	firstPage        int
}

// column is a cell's share of a line.
type column struct {
	width float64
	align string
}

// Encode implements render.Printer.
func (p *PDF) Encode(dst []byte, _ *breakdown.Entry) []byte { return dst }

func (p *PDF) start() {
	p.font, _ = sfnt.Parse(liberationsansregular.TTF) // it is embedded, and tested
	p.pdf = fpdf.New("P", "mm", "A4", "")
	p.pdf.AddUTF8FontFromBytes(fontFamily, "", liberationsansregular.TTF)
	p.pdf.AddUTF8FontFromBytes(fontFamily, "B", liberationsansbold.TTF)
	p.pdf.SetMargins(leftMargin, topMargin, rightMargin)
	p.pdf.SetAutoPageBreak(false, 0)
	p.pdf.SetCellMargin(0)
	p.pdf.SetCreator("polis", false)
	p.pdf.SetLang(p.words.Lang.Code())
	// No result depends on today's date, so neither do the file's bytes.
	p.pdf.SetCatalogSort(true)
	p.pdf.SetCreationDate(time.Unix(0, 0).UTC())
	p.pdf.SetModificationDate(time.Unix(0, 0).UTC())
	p.pdf.SetDrawColor(140, 140, 140)
	p.pdf.SetFillColor(235, 235, 235)
}

// Write implements render.Printer.
func (p *PDF) Write(entry *breakdown.Entry, _ []byte) error {
	if entry.ShownElsewhere() {
		return nil
	}
	p.entries++
	if p.entries > MaxPDFEntries {
		return lang.Say("one PDF holds up to {} results; split the batch, or use -o html",
			"в один PDF помещается до {} результатов; разделите пакет или используйте -o html", lang.Int(MaxPDFEntries))
	}
	return p.print(p.words.document(entry))
}

func (p *PDF) print(d *document) error {
	if p.pdf == nil {
		p.start()
		p.pdf.SetTitle(d.Title, true)
	}
	p.footer, p.subtitle, p.firstPage = d.Provenance, d.Title+" "+d.Subtitle, p.pdf.PageNo()+1
	p.newPage()
	p.draw(d)
	return p.pdf.Error()
}

// Close implements render.Printer.
func (p *PDF) Close() error {
	if p.pdf == nil {
		p.start()
		p.pdf.AddPage()
	}
	return p.pdf.Output(p.out)
}

func (p *PDF) newPage() {
	p.pdf.AddPage()
	p.pdf.SetFont(fontFamily, "", 6.5)
	p.pdf.SetTextColor(100, 100, 100)
	p.pdf.SetY(pageBottom + 4)
	page := fmt.Sprintf(p.words.Pick("page %d", "стр. %d"), p.pdf.PageNo()-p.firstPage+1)
	p.cells([]column{{textWidth - 15, "L"}, {15, "R"}},
		p.wrapCells([]column{{textWidth - 15, "L"}, {15, "R"}}, p.footer, page), "")
	if header := []column{{textWidth, "R"}}; p.pdf.PageNo() > p.firstPage {
		p.pdf.SetY(topMargin - 2*lineHeight)
		p.cells(header, [][]string{p.wrapCells(header, p.subtitle)[0][:1]}, "")
	}
	p.pdf.SetTextColor(0, 0, 0)
	p.pdf.SetY(topMargin)
}

func (p *PDF) draw(d *document) {
	const cornerWidth = 78
	corners := []column{{textWidth - cornerWidth, "L"}, {cornerWidth, "L"}}
	for i, line := range d.Corner {
		sender := ""
		if i < len(d.Sender) {
			sender = d.Sender[i]
		}
		p.line(style{size: bodySize, bold: i == 0, after: 1.5}, corners, sender, line)
	}
	p.line(style{size: 13, bold: true, before: 4, after: 1.5}, []column{{textWidth, "C"}}, d.Title)
	p.line(style{size: bodySize, after: 1.5}, []column{{textWidth, "C"}}, d.Subtitle)
	for _, b := range d.Blocks {
		p.block(b)
	}
	p.keep(float64(len(d.Signatures)) * 13)
	for _, signature := range d.Signatures {
		p.line(style{size: bodySize, before: 8}, []column{{62, "L"}, {58, "L"}, {textWidth - 120, "L"}},
			signature.First, strings.Repeat("_", 20)+" ("+d.SignHere+")",
			cmp.Or(signature.Second, strings.Repeat("_", 26)))
	}
}

// keep starts a new page unless a height fits on this one, and reports whether it did.
func (p *PDF) keep(height float64) bool {
	if p.pdf.GetY()+height <= pageBottom || p.pdf.GetY() <= topMargin {
		return false
	}
	p.newPage()
	return true
}

func (p *PDF) block(b block) {
	whole := []column{{textWidth, "L"}}
	if b.Title != "" {
		p.keep(6 * lineHeight)
		p.line(style{size: 10, bold: true, before: 3.5, after: 1}, whole, b.Title)
	}
	if b.Grid != nil && len(b.Grid.Rows) > 0 {
		p.grid(b.Grid)
	}
	if b.Verdict != "" {
		p.line(style{size: 10, bold: true, after: 0.8}, whole, b.Verdict)
	}
	for _, paragraph := range b.Paragraphs {
		p.line(style{size: bodySize, after: 1.2}, whole, paragraph)
	}
	for _, line := range b.Lines {
		switch {
		case b.Amounts:
			p.line(style{size: bodySize, after: 0.4}, []column{{textWidth - 40, "L"}, {40, "R"}}, line.First,
				line.Second)
		case b.Wide:
			p.line(style{size: bodySize, after: 0.4}, []column{{50, "L"}, {textWidth - 50, "L"}}, line.First,
				line.Second)
		case b.Unlabelled():
			p.line(style{size: bodySize, after: 0.4}, whole, line.Second)
		default:
			p.line(style{size: bodySize, after: 0.4}, []column{{36, "L"}, {textWidth - 36, "L"}}, line.First,
				line.Second)
		}
	}
}

func (p *PDF) grid(g *view.Grid) {
	const longestClause = 25.0
	p.pdf.SetFont(fontFamily, "B", tableSize)
	widths := view.Fit(g, textWidth, longestClause,
		func(text string) float64 { return p.pdf.GetStringWidth(p.printable(text)) + 2.5*cellPadding })
	columns, spare, widest := make([]column, len(widths)), textWidth, 0
	for i, width := range widths {
		columns[i] = column{width, "R"}
		spare -= width
		if !g.IsFigure(i) {
			columns[i].align = "L"
		}
		if !g.IsFigure(i) && width > widths[widest] {
			widest = i
		}
	}
	columns[widest].width += spare
	header := func() { p.line(style{size: tableSize, bold: true, box: "FD"}, columns, g.Header...) }
	header()
	for _, row := range g.Rows {
		p.line(style{size: tableSize, bold: row.Strong, box: "D", onNewPage: header}, columns, row.Cells...)
	}
	p.pdf.SetY(p.pdf.GetY() + 1.5)
}

// style is how one line of cells is set.
type style struct {
	size, before, after float64
	bold                bool
	box                 string // fpdf's rectangle style, or "" for none
	onNewPage           func()
}

// line draws cells side by side, on a new page if they do not fit, and across pages if they are longer than one.
func (p *PDF) line(s style, columns []column, texts ...string) {
	const linesPerPage = 54
	setFont := func() { p.pdf.SetFont(fontFamily, map[bool]string{true: "B"}[s.bold], s.size) }
	setFont()
	p.pdf.SetY(p.pdf.GetY() + s.before)
	for rest := p.wrapCells(columns, texts...); tallest(rest) > 0; {
		part := make([][]string, len(rest))
		for i, lines := range rest {
			cut := min(len(lines), linesPerPage)
			part[i], rest[i] = lines[:cut], lines[cut:]
		}
		if p.keep(float64(tallest(part))*lineHeight+cellPadding) && s.onNewPage != nil {
			s.onNewPage()
		}
		setFont()
		p.cells(columns, part, s.box)
	}
	p.pdf.SetY(p.pdf.GetY() + s.after)
}

func tallest(cells [][]string) (lines int) {
	for _, cell := range cells {
		lines = max(lines, len(cell))
	}
	return lines
}

func (p *PDF) wrapCells(columns []column, texts ...string) [][]string {
	cells := make([][]string, len(texts))
	for i, text := range texts {
		cells[i] = safetext.Wrap(p.printable(text), columns[i].width-2*cellPadding, p.pdf.GetStringWidth)
	}
	return cells
}

func (p *PDF) cells(columns []column, cells [][]string, box string) {
	x, top, height, inset := leftMargin, p.pdf.GetY(), float64(tallest(cells))*lineHeight, 0.0
	if box != "" {
		height, inset = height+cellPadding, cellPadding
	}
	for i, c := range columns {
		if box != "" {
			p.pdf.Rect(x, top, c.width, height, box)
		}
		for n, text := range cells[i] {
			p.pdf.SetXY(x+inset, top+inset/2+float64(n)*lineHeight)
			p.pdf.CellFormat(c.width-2*inset, lineHeight, text, "", 0, c.align, false, 0, "")
		}
		x += c.width
	}
	p.pdf.SetY(top + height)
}

// printable spells out what the font has no glyph for, so that nothing in a name is lost in silence.
func (p *PDF) printable(text string) string {
	var out strings.Builder
	// Some systems store й as и and a mark, which the font would not join.
	for _, r := range norm.NFC.String(strings.ReplaceAll(text, "₽", "руб.")) {
		if index, err := p.font.GlyphIndex(&p.glyphs, r); err != nil || index == 0 || r > 0xffff {
			fmt.Fprintf(&out, "<U+%04X>", r)
		} else {
			out.WriteRune(r)
		}
	}
	return out.String()
}

// NewPDF returns the printer of PDF.
func NewPDF(out io.Writer, l lang.Lang) *PDF { return &PDF{out: out, words: wordingIn(l)} }
