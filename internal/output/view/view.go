// Package view words a result for people. The table and the papers both print from it, so they say the same things.
package view

import (
	"slices"
	"strings"

	"polis/internal/model/breakdown"
	"polis/internal/output/safetext"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/version"
)

// Wording turns values into safe text for people.
type Wording struct {
	Lang lang.Lang
	// Client words it for a paper that leaves the office: findings, with no working notes.
	Client bool
	// Brief keeps to what an adjuster needs first.
	Brief bool
}

// Of returns a value as safe text.
func (w Wording) Of(value lang.Value) string {
	return safetext.Clean(lang.Style{Lang: w.Lang, Client: w.Client}.String(value))
}

// Pick returns the wording in this language.
func (w Wording) Pick(en, ru string) string { return w.Of(lang.T(en, ru)) }

// Section is a titled list or table.
type Section struct {
	Title string
	Lines []Pair
	// Amounts says that the second of each Pair is a figure, to be aligned right.
	Amounts bool
	// LeadsWithFigure says that the first of each Pair is a figure, and not a clause.
	LeadsWithFigure bool
	// Grid comes before the lines; it may be nil.
	Grid *Grid
}

// Empty reports a section with nothing to print.
func (s Section) Empty() bool { return len(s.Lines) == 0 && (s.Grid == nil || len(s.Grid.Rows) == 0) }

// Pair is one line of a section.
type Pair struct{ First, Second string }

// Grid is a table: columns of text, which wrap, and then columns of figures, which do not.
type Grid struct {
	Header  []string
	Rows    []Row
	Figures int
	// labelled says that the first column holds clauses, which may wrap early.
	labelled bool
}

// Row is one line of a grid.
type Row struct {
	Cells []string
	// Strong marks a heading or a total.
	Strong bool
}

// NewGrid starts a grid with headings separated by |.
func (w Wording) NewGrid(en, ru string, figures int) *Grid {
	return &Grid{Header: strings.Split(w.Lang.Pick(en, ru), "|"), Figures: figures}
}

// Add appends a row.
func (g *Grid) Add(cells ...string) { g.Rows = append(g.Rows, Row{Cells: cells}) }

// AddStrong appends a heading or a total.
func (g *Grid) AddStrong(cells ...string) { g.Rows = append(g.Rows, Row{Cells: cells, Strong: true}) }

// IsFigure reports whether a column is one of figures.
func (g *Grid) IsFigure(column int) bool { return column >= len(g.Header)-g.Figures }

// Decision returns the outcome in a word.
func (w Wording) Decision(r *breakdown.Result) string { return r.DecisionName().In(w.Lang) }

// Amount returns the amount with its currency, and what it converts to.
func (w Wording) Amount(r *breakdown.Result) string {
	text := w.Of(r.Amount().In(r.Currency))
	switch x := r.Exchange; {
	case r.IsUnpriced():
		return w.Pick("(no premium can be worked out)", "(премия не рассчитана)")
	case x == nil:
		return text
	case x.Cross != nil:
		return text + " = " + w.Of(x.Cross.Amount.In(x.Cross.Currency))
	default:
		return text + " = " + w.Of(x.Roubles.In(money.Rouble))
	}
}

// Signed returns a change with its sign.
func (w Wording) Signed(change money.Amount) string {
	if change > 0 {
		return "+" + w.Of(change)
	}
	return w.Of(change)
}

// Provenance says how to reproduce the result.
func (w Wording) Provenance(r *breakdown.Result) string {
	text := "polis " + version.Version
	if p := r.Product; p.ID != "" {
		text += w.Of(lang.Say(" · {}, digest {} · edition: {}", " · {}, отпечаток {} · редакция: {}", lang.Raw(p.ID),
			lang.Raw(p.Digest), p.Edition))
	}
	return text
}

// Unlabelled reports a list whose lines need no column for labels.
func (s Section) Unlabelled() bool {
	return !slices.ContainsFunc(s.Lines, func(line Pair) bool { return line.First != "" })
}
