package pdf

import (
	"strings"

	"polis/internal/output/page"
	"polis/internal/output/safetext"
)

// style is how a strip is set, in points.
type style struct {
	size, before, after float64
	bold, centred       bool
	standsOnBottom      bool
	box                 string // fpdf's rectangle style, or "" for none
}

var (
	marginal = style{size: 6.5}
	styles   = map[page.Role]style{
		page.Title:      {size: 13, before: 8, after: 2, bold: true, centred: true},
		page.Subtitle:   {size: 10, after: 4, centred: true},
		page.Heading:    {size: 10, before: 5, after: 2, bold: true},
		page.Prose:      {size: 10, before: 1, after: 2},
		page.Verdict:    {size: 10, before: 1, after: 2, bold: true},
		page.Head:       {size: 9, after: 2},
		page.List:       {size: 9, after: 1},
		page.Ruled:      {size: points(page.TableSize), before: 1.5, after: 1.5, box: "D"},
		page.Signatures: {size: 9, before: 16, standsOnBottom: true},
	}
)

func points(length page.Twips) float64 { return float64(length) / float64(page.Point) }

func (s style) lineHeight() float64 { return 1.15 * s.size }

func (s style) inset() float64 {
	if s.box == "" {
		return 0
	}
	return points(page.CellPadding)
}

// column is a cell's share of a strip.
type column struct {
	width float64
	align string
}

// strip is cells side by side, already wrapped, which no page breaks.
type strip struct {
	style
	columns       []column
	cells         [][]string
	staysWithNext bool
	// header is drawn above it if it starts a page, or is nil.
	header *strip
}

func (s *strip) lines() (most int) {
	for _, cell := range s.cells {
		most = max(most, len(cell))
	}
	return most
}

func (s *strip) height() float64 { return s.before + float64(s.lines())*s.lineHeight() + s.after }

// groupHeight returns that of the first strip and of those that it stays with.
func groupHeight(strips []*strip) (height float64) {
	for _, s := range strips {
		height += s.height()
		if !s.staysWithNext {
			break
		}
	}
	return height
}

func (f *file) strips(elements []page.Element) (all []*strip) {
	for at, e := range elements {
		if e.Grid != nil {
			all = append(all, f.table(elements, at)...)
			continue
		}
		whole := column{textWidth, "L"}
		if styles[e.Role].centred {
			whole.align = "C"
		}
		all = append(all, f.row(styles[e.Role], []column{whole}, []string{e.Text})...)
		all[len(all)-1].staysWithNext = page.StaysWithNext(elements, at, 0)
	}
	return all
}

func (f *file) table(elements []page.Element, at int) (all []*strip) {
	const airUnderRuled = 3
	e := elements[at]
	var columns []column
	for i, width := range e.Widths(page.Twips(textWidth)*page.Point, page.TableSize) {
		columns = append(columns, column{points(width), "L"})
		if e.Grid.IsFigure(i) {
			columns[i].align = "R"
		}
	}
	var header *strip
	if e.Role == page.Ruled {
		shaded := styles[e.Role]
		shaded.bold, shaded.box = true, "FD"
		header = f.row(shaded, columns, e.Grid.Header)[0]
		header.staysWithNext = true
		all = append(all, header)
	}
	for i, row := range e.Grid.Rows {
		own := styles[e.Role]
		own.bold = row.Strong
		for _, s := range f.row(own, columns, row.Cells) {
			s.header = header
			all = append(all, s)
		}
		all[len(all)-1].staysWithNext = page.StaysWithNext(elements, at, i)
	}
	if header != nil {
		air := &strip{style: style{size: 1, after: airUnderRuled}, staysWithNext: all[len(all)-1].staysWithNext}
		all = append(all, air)
	}
	return all
}

// row wraps texts to their columns. It makes several strips of those that are too long for part of a page.
func (f *file) row(s style, columns []column, texts []string) (strips []*strip) {
	const mostLines, gap = 30, 6
	f.setFont(s)
	rest := &strip{cells: make([][]string, len(texts))}
	for i, text := range texts {
		room := columns[i].width - 2*s.inset()
		if s.box == "" && i < len(texts)-1 {
			room -= gap
		}
		for line := range strings.SplitSeq(text, "\n") {
			rest.cells[i] = append(rest.cells[i], safetext.Wrap(f.printable(line), room, f.GetStringWidth)...)
		}
	}
	for rest.lines() > 0 {
		next := &strip{style: s, columns: columns}
		for i, lines := range rest.cells {
			cut := min(len(lines), mostLines)
			next.cells, rest.cells[i] = append(next.cells, lines[:cut]), lines[cut:]
		}
		strips = append(strips, next)
	}
	return strips
}
