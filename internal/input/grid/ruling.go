package grid

import (
	"cmp"
	"slices"

	"polis/internal/input/pdftext"
)

// slack is how far apart two lines may be drawn and still be one.
const slack = 2 * pdftext.Point

// rule is a straight line: where it lies, and between which places it runs.
type rule struct{ at, from, to length }

// rules is lines that run one way, in the order of where they lie.
type rules []rule

// ruling is the lines of a page.
type ruling struct{ level, upright rules }

func newRuling(drawn []box) ruling {
	var level, upright rules
	for _, b := range drawn {
		if b.Height() == 0 {
			level = append(level, rule{b.Top, b.Left, b.Right})
		} else {
			upright = append(upright, rule{b.Left, b.Top, b.Bottom})
		}
	}
	return ruling{level.joined(), upright.joined()}
}

// joined makes one line of those that are drawn piece by piece. More lines than a table could have are a picture.
func (r rules) joined() (whole rules) {
	const mostLines = 2000
	slices.SortFunc(r, func(a, b rule) int { return cmp.Compare(a.at, b.at) })
	for i := 1; i < len(r); i++ {
		if r[i].at-r[i-1].at <= slack/2 {
			r[i].at = r[i-1].at
		}
	}
	slices.SortFunc(r, func(a, b rule) int { return cmp.Or(cmp.Compare(a.at, b.at), cmp.Compare(a.from, b.from)) })
	for _, piece := range r {
		if last := len(whole) - 1; last >= 0 && whole[last].at == piece.at && piece.from <= whole[last].to+slack {
			whole[last].to = max(whole[last].to, piece.to)
		} else {
			whole = append(whole, piece)
		}
	}
	if len(whole) > mostLines {
		return nil
	}
	return whole
}

// around returns the nearest lines before and after a place, among those that pass a point along their way.
func (r rules) around(place, passing length) (before, after *rule) {
	first, _ := slices.BinarySearchFunc(r, place, func(line rule, at length) int { return cmp.Compare(line.at, at) })
	passes := func(line rule) bool { return line.from <= passing && passing <= line.to }
	for i := first - 1; i >= 0 && before == nil; i-- {
		if passes(r[i]) {
			before = &r[i]
		}
	}
	if at := slices.IndexFunc(r[first:], passes); at >= 0 {
		after = &r[first+at]
	}
	return before, after
}

// between reports a line that lies between two places and passes a point.
func (r rules) between(from, to, passing length) bool {
	_, next := r.around(from, passing)
	return next != nil && next.at <= to
}

// boxAround returns the box that is drawn around the start of some text. The rest may run on, unseen, beyond it.
func (r ruling) boxAround(text box) (around box, isDrawn bool) {
	x, y := text.Left+min(text.Width()/2, slack), (text.Top+text.Bottom)/2
	left, right := r.upright.around(x, y)
	if left == nil || right == nil {
		return box{}, false
	}
	// A cell's own top and bottom reach across it, unlike the line under a word.
	top, bottom := r.level.around(y, left.at+slack/2)
	if top == nil || bottom == nil {
		// A row that is broken by the page may have no line there.
		top, bottom = cmp.Or(top, &rule{at: left.from}), cmp.Or(bottom, &rule{at: left.to})
	}
	return box{Left: left.at, Top: max(top.at, left.from), Right: right.at, Bottom: min(bottom.at, left.to)}, true
}
