package page

import (
	"sync"

	"codeberg.org/go-fonts/liberation/liberationsansbold"
	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"

	"polis/internal/output/view"
)

// Twips is a length in twentieths of a point, as Word counts.
type Twips int

// The lengths that the formats share.
const (
	Point      Twips = 20
	Millimetre Twips = 57 // near enough for a margin
	// TableSize is the type of a ruled table, and CellPadding what its cells leave on each side.
	TableSize   = 17 * Point / 2
	CellPadding = 3 * Point
)

// widest is the font that columns are measured in. It is as wide as Arial in bold.
var widest = sync.OnceValue(func() *sfnt.Font {
	parsed, _ := sfnt.Parse(liberationsansbold.TTF) // it is embedded, and tested
	return parsed
})

// Widths divides some room between a table's columns. A ruled one is measured in type of the size given.
func (e Element) Widths(room, size Twips) []Twips {
	if e.Shares == nil {
		return fitted(e.Grid, room, size)
	}
	widths := make([]Twips, len(e.Shares))
	for i, share := range e.Shares {
		widths[i] = room * Twips(share) / 100
	}
	return widths
}

// fitted gives each column what its cells need, and the widest column of text whatever is left.
func fitted(g *view.Grid, room, size Twips) []Twips {
	const longestClause = 25 * Millimetre
	var glyphs sfnt.Buffer
	measure := func(text string) Twips {
		width := 2*CellPadding + Point
		for _, r := range text {
			index, _ := widest().GlyphIndex(&glyphs, r) // a missing letter has the width of the box that stands for it
			advance, _ := widest().GlyphAdvance(&glyphs, index, fixed.I(int(size)), font.HintingNone)
			width += Twips(advance.Ceil())
		}
		return width
	}
	widths := view.Fit(g, room, longestClause, measure)
	spare, largest := room, 0
	for i, width := range widths {
		spare -= width
		if !g.IsFigure(i) && width > widths[largest] {
			largest = i
		}
	}
	widths[largest] = max(widths[largest]+spare, longestClause/2)
	return widths
}
