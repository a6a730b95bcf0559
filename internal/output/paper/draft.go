package paper

import (
	"cmp"
	"slices"
	"strings"

	"polis/internal/output/page"
	"polis/internal/output/view"
	"polis/internal/value/lang"
)

// draft is a paper being worded, from top to bottom.
type draft struct {
	page.Paper
	view.Wording
}

func newDraft(l lang.Lang) *draft { return &draft{Wording: view.Wording{Lang: l, Client: true}} }

const (
	blankLine  = "______________________________"
	labelShare = 28 // per cent of the width
)

// say adds paragraphs, bar empty ones.
func (d *draft) say(role page.Role, texts ...string) {
	for _, text := range texts {
		if text != "" {
			d.Elements = append(d.Elements, page.Element{Role: role, Text: text})
		}
	}
}

func (d *draft) title(title, subtitle string) {
	d.Name = strings.TrimSpace(title + " " + subtitle)
	d.say(page.Title, title)
	d.say(page.Subtitle, subtitle)
}

// prose adds paragraphs under a heading, if there are any.
func (d *draft) prose(heading string, paragraphs ...string) {
	if len(paragraphs) > 0 {
		d.say(page.Heading, heading)
		d.say(page.Prose, paragraphs...)
	}
}

// plain adds a table with no lines, whose columns have these shares of the width.
func (d *draft) plain(role page.Role, grid *view.Grid, shares ...int) {
	if len(grid.Rows) > 0 {
		grid.Header = make([]string, len(shares))
		d.Elements = append(d.Elements, page.Element{Role: role, Grid: grid, Shares: shares})
	}
}

// head sets two blocks of lines side by side, each with its first line in bold.
func (d *draft) head(left, right []string) {
	split := func(lines []string) (first, rest string) {
		filled := slices.DeleteFunc(lines, func(line string) bool { return line == "" })
		first, rest, _ = strings.Cut(strings.Join(filled, "\n"), "\n")
		return first, rest
	}
	leftFirst, leftRest := split(left)
	rightFirst, rightRest := split(right)
	var grid view.Grid
	if leftFirst+rightFirst != "" {
		grid.AddStrong(leftFirst, rightFirst)
	}
	if leftRest+rightRest != "" {
		grid.Add(leftRest, rightRest)
	}
	d.plain(page.Head, &grid, 55, 45)
}

func gridOf(lines []view.Pair) *view.Grid {
	var grid view.Grid
	for _, line := range lines {
		grid.Add(line.First, line.Second)
	}
	return &grid
}

// list adds labelled lines under a heading, if there are any.
func (d *draft) list(heading string, lines []view.Pair) {
	if len(lines) > 0 {
		d.say(page.Heading, heading)
		d.plain(page.List, gridOf(lines), labelShare, 100-labelShare)
	}
}

// sections adds each under its own heading, bar empty ones.
func (d *draft) sections(sections ...view.Section) {
	for _, s := range sections {
		if s.Empty() {
			continue
		}
		d.say(page.Heading, s.Title)
		if s.Grid != nil && len(s.Grid.Rows) > 0 {
			d.Elements = append(d.Elements, page.Element{Role: page.Ruled, Grid: s.Grid})
		}
		switch lines := gridOf(s.Lines); {
		case s.Amounts:
			lines.Figures = 1
			d.plain(page.List, lines, 75, 25)
		case s.Unlabelled():
			for _, line := range s.Lines {
				d.say(page.Prose, line.Second)
			}
		default:
			d.plain(page.List, lines, labelShare, 100-labelShare)
		}
	}
}

// appendix adds sections in little room. Those with a table keep their headings, and the rest are one list.
func (d *draft) appendix(sections ...view.Section) {
	var rest []view.Pair
	for _, s := range sections {
		if s.Grid != nil {
			d.sections(s)
			continue
		}
		var said []string
		for _, line := range s.Lines {
			said = append(said, lang.Capital(inOneLine(s, line)))
		}
		if said != nil {
			rest = append(rest, view.Pair{First: s.Title, Second: strings.Join(said, ". ")})
		}
	}
	d.list(d.Pick("Further particulars", "Прочие сведения"), rest)
}

func inOneLine(s view.Section, line view.Pair) string {
	switch {
	case s.Amounts, s.LeadsWithFigure:
		return line.First + ": " + line.Second
	case line.First == "":
		return strings.TrimSuffix(line.Second, ".")
	}
	return strings.TrimSuffix(line.Second, ".") + " (" + line.First + ")"
}

// sign ends the paper with a line for each signatory: their part, then their name.
func (d *draft) sign(signatories ...view.Pair) {
	var grid view.Grid
	for _, s := range signatories {
		grid.Add(s.First, d.Pick("______________ (signature)", "______________ (подпись)"),
			cmp.Or(s.Second, "____________________"))
	}
	d.plain(page.Signatures, &grid, 40, 32, 28)
}
