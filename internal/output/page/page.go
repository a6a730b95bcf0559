// Package page is a paper once it is worded: a run of paragraphs and tables, which HTML, PDF and Word each set in type.
package page

import (
	"io"

	"polis/internal/output/view"
)

// Paper is one document to be signed.
type Paper struct {
	// Name is its title and number, for the file's properties and the heads of later pages.
	Name     string
	Elements []Element
	// Provenance says how to reproduce it. A paper that leaves the office keeps that out of sight.
	Provenance      string
	HidesProvenance bool
}

// Element is a paragraph, a table or a chart. All of its text is safe to print.
type Element struct {
	Role Role
	Text string
	// Grid is a table's cells, in which \n starts a line. Only a ruled table shows its header.
	Grid *view.Grid
	// Shares is each column's part of the width, in per cent. A ruled table has none, as it fits its own.
	Shares []int
	Bars   []Bar
}

// Role is what an element is for, which decides how it looks.
type Role string

// The roles of paragraphs, then those of tables, and a chart's.
const (
	Title    Role = "title"
	Subtitle Role = "subtitle"
	Heading  Role = "heading"
	Prose    Role = "prose"
	Verdict  Role = "verdict"

	Head       Role = "head" // the sender, beside an addressee or an approval
	List       Role = "list"
	Ruled      Role = "ruled"
	Signatures Role = "signatures"

	Chart Role = "chart" // shown only on a screen
)

// Bar is one step of a chart. From and Width are per cents of the widest.
type Bar struct{ Label, Amount, Kind, From, Width string }

// Printed returns the elements that go on paper.
func (p *Paper) Printed() (printed []Element) {
	for _, e := range p.Elements {
		if e.Role != Chart {
			printed = append(printed, e)
		}
	}
	return printed
}

// StaysWithNext reports whether a page may not end after some row of an element; a paragraph is one row. So a heading
// does not end a page, and signatures do not start one.
func StaysWithNext(elements []Element, at, row int) bool {
	const withSignatures = 2 // rows
	e, rowsAfter := elements[at], 0
	if e.Grid != nil {
		rowsAfter = len(e.Grid.Rows) - 1 - row
	}
	switch e.Role {
	case Title, Subtitle, Heading, Verdict:
		return true
	case Signatures:
		return rowsAfter > 0
	}
	return rowsAfter < withSignatures && at+1 < len(elements) && elements[at+1].Role == Signatures
}

// Setter sets papers in one format. Several goroutines may use it at once.
type Setter interface {
	// Start begins a file.
	Start(out io.Writer) File
}

// File is a file that papers are added to, each starting a page.
type File interface {
	Add(*Paper) error
	Close() error
}
