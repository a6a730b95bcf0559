package view

import (
	"cmp"
	"slices"
)

// Fit returns each column's width within some room. Figures are never wrapped.
// The columns of text share what they leave, and a narrow one gives up what it does not need.
func Fit[N ~int](g *Grid, room, longestLabel N, measure func(string) N) []N {
	widths := make([]N, len(g.Header))
	for _, row := range append([]Row{{Cells: g.Header}}, g.Rows...) {
		for i, cell := range row.Cells {
			widths[i] = max(widths[i], measure(cell))
		}
	}
	var wrapped []int
	for i, width := range widths {
		if g.IsFigure(i) {
			room -= width
		} else {
			wrapped = append(wrapped, i)
		}
	}
	if len(wrapped) > 1 && g.labelled {
		widths[0] = min(widths[0], longestLabel)
	}
	slices.SortStableFunc(wrapped, func(a, b int) int { return cmp.Compare(widths[a], widths[b]) })
	for done, i := range wrapped {
		widths[i] = min(widths[i], max(room/N(len(wrapped)-done), longestLabel/2))
		room -= widths[i]
	}
	return widths
}
