package grid

import (
	"cmp"
	"slices"
	"strings"

	"polis/internal/value/lexicon"
)

// cellsOf joins phrases into cells: by the lines around them where there are any, and else by how they wrap.
func cellsOf(phrases []phrase, lines ruling) []cell {
	slices.SortStableFunc(phrases, func(a, b phrase) int { return cmp.Compare(a.Bottom, b.Bottom) })
	ruled, loose := ruledCells(phrases, lines)
	return append(ruled, wrappedCells(loose, phrases, lines)...)
}

// enclosure is a ruled box and the lines of text in it, from the top.
type enclosure struct {
	box
	lines [][]phrase
}

func (e *enclosure) add(p phrase) {
	last := len(e.lines) - 1
	if last < 0 || p.Bottom-e.lines[last][0].Bottom > p.size/2 {
		e.lines = append(e.lines, []phrase{p})
		return
	}
	e.lines[last] = append(e.lines[last], p)
	slices.SortFunc(e.lines[last], func(a, b phrase) int { return cmp.Compare(a.Left, b.Left) })
}

// holdsColumns reports a box that is only a frame around several cells.
func (e *enclosure) holdsColumns() bool {
	for _, line := range e.lines {
		for i := 1; i < len(line); i++ {
			isCurrency := currencySign().MatchString(line[i].text)
			if line[i].Left-line[i-1].Right > 2*line[i].size && !isCurrency {
				return true
			}
		}
	}
	return false
}

func (e *enclosure) figureLines() (count int) {
	for _, line := range e.lines {
		if len(line) == 1 && line[0].isFigure {
			count++
		}
	}
	return count
}

func (e *enclosure) cell() cell {
	c := cell{box: e.box, size: e.lines[0][0].size, ruled: true}
	for _, line := range e.lines {
		var words []string
		for _, p := range line {
			words = append(words, p.text)
		}
		c.text = withLine(c.text, strings.Join(words, " "))
	}
	c.isFigure = isFigure(c.text)
	return c
}

var (
	hyphenated   = lexicon.Pattern(`\pL-$`)
	wholeAmount  = lexicon.Pattern(`^-?\d{1,3}( \d{3})+[.,]\d\d$|^-?\d+[.,]\d\d$`)
	startsAmount = lexicon.Pattern(`^-?\d[\d ]*([.,]\d?)?$`)
)

// withLine adds the next line of a cell. A word or an amount that a narrow column has broken is made whole again.
func withLine(text, next string) string {
	switch isBroken := startsAmount().MatchString(text); {
	case text == "", hyphenated().MatchString(text):
		return text + next
	case isBroken && wholeAmount().MatchString(text+" "+next):
		return text + " " + next
	case isBroken && wholeAmount().MatchString(text+next) && !wholeAmount().MatchString(next):
		return text + next
	}
	return text + "\n" + next
}

// ruledCells returns a cell for each box that holds just one, and the phrases that are in no such box.
func ruledCells(phrases []phrase, lines ruling) (cells []cell, loose []phrase) {
	type band struct{ top, bottom length }
	var bands [][]*enclosure
	places, boxes := map[band]int{}, map[box]*enclosure{}
	for _, p := range phrases {
		around, isDrawn := lines.boxAround(p.box)
		if !isDrawn {
			loose = append(loose, p)
			continue
		}
		if boxes[around] == nil {
			boxes[around] = &enclosure{box: around}
			own := band{around.Top, around.Bottom}
			if _, isKnown := places[own]; !isKnown {
				places[own], bands = len(bands), append(bands, nil)
			}
			bands[places[own]] = append(bands[places[own]], boxes[around])
		}
		boxes[around].add(p)
	}
	for _, level := range bands {
		hasRows := holdsRows(level)
		for _, e := range level {
			if hasRows || e.holdsColumns() {
				loose = append(loose, slices.Concat(e.lines...)...)
			} else {
				cells = append(cells, e.cell())
			}
		}
	}
	slices.SortStableFunc(loose, func(a, b phrase) int { return cmp.Compare(a.Bottom, b.Bottom) })
	return cells, loose
}

// holdsRows reports boxes side by side that hold several rows with no lines between them. A state form writes two or
// three figures in some cells of one row, but not in them all.
func holdsRows(level []*enclosure) bool {
	const mostInOne = 3
	var counts []int
	for _, e := range level {
		if count := e.figureLines(); count > 0 {
			counts = append(counts, count)
		}
	}
	return counts != nil && (slices.Min(counts) > 1 || slices.Max(counts) > mostInOne)
}

// paragraph is a cell with no box, whose lines are still being found.
type paragraph struct {
	cell
	last phrase
	// beside is the line of the figures that stand in its row, or zero.
	beside length
}

// wrapping is what a page shows of where its text wraps.
type wrapping struct {
	lines ruling
	// figures is the phrases that are figures, from the top.
	figures []phrase
	// widest is the widest phrase that starts at each place, to the nearest slack.
	widest map[length]length
}

// wrappedCells joins each phrase to the one above it, if it is the next line of the same text.
func wrappedCells(loose, all []phrase, lines ruling) (cells []cell) {
	w := wrapping{lines: lines, widest: map[length]length{}}
	for _, p := range all {
		w.widest[p.Left/slack] = max(w.widest[p.Left/slack], p.Width())
		if p.isFigure {
			w.figures = append(w.figures, p)
		}
	}
	var open []paragraph
	for _, p := range loose {
		for len(open) > 0 && p.Bottom-open[0].last.Bottom > 2*open[0].size {
			cells, open = append(cells, open[0].cell), open[1:]
		}
		own := paragraph{cell: p.cell, last: p, beside: w.figuresBeside(p)}
		if at := slices.IndexFunc(open, func(above paragraph) bool { return w.continues(&above, &own) }); at >= 0 {
			above := open[at]
			own.box, own.text = above.Union(p.box), withLine(above.text, p.text)
			own.isFigure, own.beside = false, cmp.Or(above.beside, own.beside)
			open = slices.Delete(open, at, at+1)
		}
		open = append(open, own)
	}
	for _, rest := range open {
		cells = append(cells, rest.cell)
	}
	return cells
}

// figuresBeside returns the line of the nearest figure to the right of a phrase, within half a line of it, or zero.
func (w *wrapping) figuresBeside(p phrase) (line length) {
	reach := p.size * 4 / 5
	first, _ := slices.BinarySearchFunc(w.figures, p.Bottom-reach,
		func(figure phrase, at length) int { return cmp.Compare(figure.Bottom, at) })
	for _, figure := range w.figures[first:] {
		if figure.Bottom > p.Bottom+reach {
			break
		}
		if figure.Left > p.Right && (line == 0 || distance(figure.Bottom, p.Bottom) < distance(line, p.Bottom)) {
			line = figure.Bottom
		}
	}
	return line
}

func (w *wrapping) continues(above, below *paragraph) bool {
	upper, lower := above.last, below.last
	drop := lower.Bottom - upper.Bottom
	isNextLine := drop > upper.size/2 && drop <= upper.size*8/5 && sideways(upper.box, lower.box) > 0
	isAnotherRow := above.beside != 0 && below.beside != 0 && distance(above.beside, below.beside) > upper.size/2
	if !isNextLine || isAnotherRow || above.isFigure {
		return false
	}
	if w.lines.level.between(upper.Bottom, lower.Top, max(upper.Left, lower.Left)+1) {
		return false
	}
	// Nearly every program draws a cell whole before it starts the next.
	isDrawnNext := lower.order == upper.order+1
	widest := w.widest[upper.Left/slack]
	isFull := 3*upper.Width() >= 2*widest && 10*(upper.Width()+lower.firstWord+upper.size) >= 9*widest
	if lower.isFigure {
		return isDrawnNext && isFull && distance(upper.Left, lower.Left) < slack && upper.Width() > 3*lower.Width()
	}
	if startsSmall(lower.text) {
		return isDrawnNext || above.beside != 0
	}
	return isDrawnNext && isFull
}
