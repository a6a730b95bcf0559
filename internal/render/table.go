package render

import (
	"bytes"
	"io"
	"slices"
	"strings"

	"github.com/olekukonko/tablewriter"
	"github.com/olekukonko/tablewriter/renderer"
	"github.com/olekukonko/tablewriter/tw"

	"polis/internal/breakdown"
	"polis/internal/lang"
)

type tablePrinter struct {
	stream
	wording
	colour bool
}

func newTablePrinter(out io.Writer, options Options) *tablePrinter {
	between := []byte("\n" + strings.Repeat("═", Width) + "\n\n")
	return &tablePrinter{stream{out: out, between: between}, wording{options.Lang}, options.Colour}
}

// ANSI styles.
const bold, green, yellow, red = "1", "1;32", "1;33", "1;31"

func (t *tablePrinter) paint(style, text string) string {
	if !t.colour {
		return text
	}
	return "\x1b[" + style + "m" + text + "\x1b[0m"
}

// Encode prints nothing for a refused case: its mistakes go to standard error.
func (t *tablePrinter) Encode(dst []byte, entry *breakdown.Entry) []byte {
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
	out.WriteString(t.paint(style, ordinarySpaces(t.decision(r.Command, r.Decision)+"  "+t.amount(r))) + "\n")
	about := []string{Clean(entry.ID), Clean(string(r.Product.ID)), "", Clean(entry.Source)}
	if r.LossDate != 0 {
		about[2] = t.of(lang.Say("loss of {}", "событие {}", r.LossDate))
	}
	if about = slices.DeleteFunc(about, func(s string) bool { return s == "" }); len(about) > 0 {
		out.WriteString(Hang("", strings.Join(about, " · ")))
	}
	if rows := t.rows(r); len(rows) > 0 {
		out.WriteByte('\n')
		t.steps(out, rows)
	}
	for _, s := range append([]section{t.reasons(r), t.payees(r)}, t.sections(r)...) {
		t.section(out, s)
	}
	out.WriteString("\n" + Hang("", t.provenance(r)))
	return out.Bytes()
}

func (t *tablePrinter) steps(out io.Writer, rows []row) {
	const clauseWidth, gaps = 15, 2 * 4
	header := t.header()
	var clause, step, working, change, total int
	for _, r := range append(rows, header) {
		clause, step, working = max(clause, columnsOf(r.Clause)), max(step, columnsOf(r.Step)), max(working, columnsOf(r.Working))
		change, total = max(change, columnsOf(r.Change)), max(total, columnsOf(r.Total))
	}
	// The amounts are never wrapped; the step and its working share what they leave.
	clause = min(clause, clauseWidth)
	room := Width - gaps - clause - change - total
	working = min(working, max(room-step, room/2))

	cells := make([][]string, len(rows))
	fit := func(text string, width int) string { return strings.Join(wrap(text, width, columnsOf), "\n") }
	for i, r := range rows {
		cells[i] = []string{fit(r.Clause, clause), fit(r.Step, room-working), fit(r.Working, working), ordinarySpaces(r.Change), ordinarySpaces(r.Total)}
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

func (t *tablePrinter) section(out *bytes.Buffer, s section) {
	const longestLabel, longestName = 26, 60
	if len(s.Lines) == 0 {
		return
	}
	out.WriteString("\n" + t.paint(bold, s.Title) + "\n")
	first, second := 0, 0
	for _, line := range s.Lines {
		first, second = max(first, columnsOf(line.First)), max(second, columnsOf(line.Second))
	}
	pad := func(text string, width int) string { return strings.Repeat(" ", max(0, width-columnsOf(text))) }
	for _, line := range s.Lines {
		width := min(first, longestLabel)
		if s.Amounts {
			width = min(first, longestName)
		}
		labels := wrap(line.First, width, columnsOf)
		label := labels[len(labels)-1]
		for _, above := range labels[:len(labels)-1] {
			out.WriteString("  " + above + "\n")
		}
		switch lead := "  " + label + pad(label, width) + "  "; {
		case s.Amounts:
			out.WriteString(lead + pad(line.Second, second) + ordinarySpaces(line.Second) + "\n")
		case width == 0:
			out.WriteString(Hang("  ", line.Second))
		default:
			out.WriteString(Hang(lead, line.Second))
		}
	}
}
