package grid

import (
	"cmp"
	"slices"
	"strconv"

	"polis/internal/value/lexicon"
)

// rowsOf puts a page's cells into rows. A cell joins the row that it stands level with, unless its place there is
// taken, so one that is merged over several rows goes into the first.
func rowsOf(cells []cell) (rows []row) {
	slices.SortStableFunc(cells, func(a, b cell) int { return cmp.Compare(a.Top, b.Top) })
	var bottom length
	for len(cells) > 0 {
		first := cells[0]
		end := slices.IndexFunc(cells, func(c cell) bool { return c.Top-first.Top > first.size/3 })
		if end < 0 {
			end = len(cells)
		}
		level, last := cells[:end:end], len(rows)-1
		if last >= 0 && first.Top+slack/4 < bottom && !rows[last].collides(level) {
			rows[last] = append(rows[last], level...)
		} else {
			rows, bottom = append(rows, level), first.Bottom
		}
		for _, c := range level {
			bottom = max(bottom, c.reach())
		}
		cells = cells[end:]
	}
	for _, r := range rows {
		r.arrange()
	}
	return rows
}

// reach returns how far down a cell goes, with the tails of its letters.
func (c cell) reach() length {
	if c.ruled {
		return c.Bottom - slack
	}
	return c.Bottom + c.size/5
}

func (r row) collides(cells []cell) bool {
	return slices.ContainsFunc(cells, func(c cell) bool {
		return slices.ContainsFunc(r, func(own cell) bool { return sideways(own.box, c.box) > slack })
	})
}

// arrange sorts a row, and ends each cell where the next starts: a long name is often drawn whole, and then clipped.
func (r row) arrange() {
	slices.SortStableFunc(r, func(a, b cell) int { return cmp.Compare(a.Left, b.Left) })
	for i := 1; i < len(r); i++ {
		r[i-1].Right = max(r[i-1].Left+1, min(r[i-1].Right, r[i].Left))
	}
}

var (
	digits     = lexicon.Pattern(`\d+`)
	pageNumber = lexicon.Pattern(
		`(?i)^(-\s*\d+\s*-|\d+ ?/ ?\d+|(стр(аница)?|лист|page)\.? ?№? ?\d+( ?(из|of|/) ?\d+)?)$`,
	)
)

// withoutMargins drops each page's number, and the lines that pages repeat at their top or their foot.
func withoutMargins(pages [][]row) [][]row {
	type runningLine struct {
		text string
		top  length
	}
	lineOf := func(r row) runningLine {
		return runningLine{digits().ReplaceAllString(r[0].text, ""), r[0].Top / slack}
	}
	repeats := map[runningLine]int{}
	for _, page := range pages {
		if len(page) > 1 {
			repeats[lineOf(page[0])]++
			repeats[lineOf(page[len(page)-1])]++
		}
	}
	for i, page := range pages {
		isMargin := func(r row) bool {
			const mostCells = 2
			last := r[len(r)-1]
			isNumber := pageNumber().MatchString(last.text) || last.text == strconv.Itoa(i+1)
			isRunning := repeats[lineOf(r)] > 1 && r.figures() == 0
			return len(r) <= mostCells && !last.ruled && (isNumber || isRunning)
		}
		if len(page) > 0 && isMargin(page[0]) {
			page = page[1:]
		}
		if len(page) > 0 && isMargin(page[len(page)-1]) {
			page = page[:len(page)-1]
		}
		pages[i] = page
	}
	return pages
}

// acrossPages joins pages. The end of a name that a page has cut off, under any repeated header, goes back to its row.
func acrossPages(pages [][]row) (rows []row) {
	for _, page := range pages {
		at := slices.IndexFunc(page, func(r row) bool { return !r.isHeaderLike() })
		if at >= 0 && len(rows) > 0 && rows[len(rows)-1].takesEnd(page[at]) {
			page = slices.Delete(page, at, at+1)
		}
		rows = append(rows, page...)
	}
	return rows
}

func (r row) takesEnd(end row) bool {
	if len(end) > 1 || !startsSmall(end[0].text) || r.figures() == 0 {
		return false
	}
	at := slices.IndexFunc(r, func(c cell) bool { return !c.isFigure && sideways(c.box, end[0].box) > 0 })
	if at >= 0 {
		r[at].text = withLine(r[at].text, end[0].text)
	}
	return at >= 0
}

// isHeaderLike reports a row of several cells, all of them words.
func (r row) isHeaderLike() bool { return len(r) > 2 && r.figures() == 0 }
