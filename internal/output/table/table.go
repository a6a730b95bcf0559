// Package table prints results on a terminal.
package table

import (
	"bytes"
	"io"
	"slices"
	"strings"

	"github.com/olekukonko/tablewriter"
	"github.com/olekukonko/tablewriter/renderer"
	"github.com/olekukonko/tablewriter/tw"

	"polis/internal/model/breakdown"
	"polis/internal/output/safetext"
	"polis/internal/output/stream"
	"polis/internal/output/view"
	"polis/internal/value/lang"
)

// Printer prints a table for each result.
type Printer struct {
	stream.Stream
	view.Wording
	colour bool
}

// New returns the printer of tables.
func New(out io.Writer, l lang.Lang, colour bool) *Printer {
	between := []byte("\n" + strings.Repeat("═", safetext.Width) + "\n\n")
	return &Printer{stream.Stream{Out: out, Between: between}, view.Wording{Lang: l}, colour}
}

// ANSI styles.
const bold, green, yellow, red = "1", "1;32", "1;33", "1;31"

func (t *Printer) paint(style, text string) string {
	if !t.colour {
		return text
	}
	return "\x1b[" + style + "m" + text + "\x1b[0m"
}

// Encode prints nothing for a refused case: its mistakes go to standard error.
func (t *Printer) Encode(dst []byte, entry *breakdown.Entry) []byte {
	r := entry.Result
	if r == nil {
		return dst
	}
	out, style := bytes.NewBuffer(dst), green
	if len(r.Reasons) > 0 {
		style = red
	} else if r.Amount() == 0 {
		style = yellow
	}
	out.WriteString(t.paint(style, safetext.OrdinarySpaces(t.Decision(r.Command, r.Decision)+"  "+t.Amount(r))) + "\n")
	about := []string{safetext.Clean(entry.ID), safetext.Clean(string(r.Product.ID)), "", safetext.Clean(entry.Source)}
	if r.LossDate != 0 {
		about[2] = t.Of(lang.Say("loss of {}", "событие {}", r.LossDate))
	}
	about = slices.DeleteFunc(about, func(s string) bool { return s == "" })
	if len(about) > 0 {
		out.WriteString(safetext.Hang("", strings.Join(about, " · ")))
	}
	if rows := t.Rows(r); len(rows) > 0 {
		out.WriteByte('\n')
		t.steps(out, rows)
	}
	for _, s := range append([]view.Section{t.Reasons(r), t.Payees(r)}, t.Sections(r)...) {
		t.section(out, s)
	}
	out.WriteString("\n" + safetext.Hang("", t.Provenance(r)))
	return out.Bytes()
}

func (t *Printer) steps(out io.Writer, rows []view.Row) {
	const clauseWidth, gaps = 15, 2 * 4
	header := t.Header()
	var clause, step, working, change, total int
	for _, r := range append(rows, header) {
		clause, step, working = max(clause, safetext.Columns(r.Clause)), max(step, safetext.Columns(r.Step)), max(working, safetext.Columns(r.Working))
		change, total = max(change, safetext.Columns(r.Change)), max(total, safetext.Columns(r.Total))
	}
	// The amounts are never wrapped; the step and its working share what they leave.
	clause = min(clause, clauseWidth)
	room := safetext.Width - gaps - clause - change - total
	working = min(working, max(room-step, room/2))

	cells := make([][]string, len(rows))
	fit := func(text string, width int) string {
		return strings.Join(safetext.Wrap(text, width, safetext.Columns), "\n")
	}
	for i, r := range rows {
		cells[i] = []string{fit(r.Clause, clause), fit(r.Step, room-working), fit(r.Working, working), safetext.OrdinarySpaces(r.Change), safetext.OrdinarySpaces(r.Total)}
	}
	Grid(out, []string{header.Clause, header.Step, header.Working, header.Change, header.Total}, cells, 2)
}

// Grid prints a borderless table whose last few columns are figures, aligned right.
func Grid(out io.Writer, header []string, cells [][]string, figures int) {
	alignment := tw.CellAlignment{PerColumn: slices.Concat(
		slices.Repeat([]tw.Align{tw.AlignLeft}, len(header)-figures), slices.Repeat([]tw.Align{tw.AlignRight}, figures))}
	var drawn strings.Builder
	table := tablewriter.NewTable(&drawn,
		tablewriter.WithRenderer(renderer.NewBlueprint(tw.Rendition{
			Borders:  tw.BorderNone,
			Settings: tw.Settings{Separators: tw.Separators{BetweenColumns: tw.Off}, Lines: tw.Lines{ShowHeaderLine: tw.On}},
		})),
		tablewriter.WithPadding(tw.Padding{Right: "  ", Overwrite: true}),
		tablewriter.WithHeaderAutoFormat(tw.Off),
		tablewriter.WithHeaderAlignmentConfig(alignment),
		tablewriter.WithRowAlignmentConfig(alignment),
		tablewriter.WithRowAutoWrap(tw.WrapNone),
	)
	table.Header(header)
	_ = table.Bulk(cells) // rows of strings into a strings.Builder cannot fail
	_ = table.Render()
	for line := range strings.Lines(drawn.String()) {
		_, _ = io.WriteString(out, strings.TrimSuffix(strings.TrimRight(line, " \n"), "──")+"\n")
	}
}

func (t *Printer) section(out *bytes.Buffer, s view.Section) {
	const longestLabel, longestName = 26, 60
	if len(s.Lines) == 0 {
		return
	}
	out.WriteString("\n" + t.paint(bold, s.Title) + "\n")
	first, second := 0, 0
	for _, line := range s.Lines {
		first, second = max(first, safetext.Columns(line.First)), max(second, safetext.Columns(line.Second))
	}
	pad := func(text string, width int) string { return strings.Repeat(" ", max(0, width-safetext.Columns(text))) }
	for _, line := range s.Lines {
		width := min(first, longestLabel)
		if s.Amounts {
			width = min(first, longestName)
		}
		labels := safetext.Wrap(line.First, width, safetext.Columns)
		label := labels[len(labels)-1]
		for _, above := range labels[:len(labels)-1] {
			out.WriteString("  " + above + "\n")
		}
		switch lead := "  " + label + pad(label, width) + "  "; {
		case s.Amounts:
			out.WriteString(lead + pad(line.Second, second) + safetext.OrdinarySpaces(line.Second) + "\n")
		case width == 0:
			out.WriteString(safetext.Hang("  ", line.Second))
		default:
			out.WriteString(safetext.Hang(lead, line.Second))
		}
	}
}
