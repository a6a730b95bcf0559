package table

import (
	"io"
	"slices"
	"strings"

	"github.com/olekukonko/tablewriter"
	"github.com/olekukonko/tablewriter/renderer"
	"github.com/olekukonko/tablewriter/tw"

	"polis/internal/output/safetext"
	"polis/internal/output/view"
)

// Draw prints a borderless table that fits the terminal, with its figures aligned right.
func Draw(out io.Writer, grid *view.Grid) {
	const longestClause, gap = 15, "  "
	widths := view.Fit(grid, safetext.Width-len(gap)*(len(grid.Header)-1), longestClause, safetext.Columns)
	fit := func(cells []string) []string {
		wrapped := make([]string, len(cells))
		for i, cell := range cells {
			wrapped[i] = strings.Join(safetext.Wrap(cell, widths[i], safetext.Columns), "\n")
		}
		return wrapped
	}
	rows := make([][]string, len(grid.Rows))
	for i, row := range grid.Rows {
		rows[i] = fit(row.Cells)
	}
	alignment := tw.CellAlignment{PerColumn: slices.Concat(
		slices.Repeat([]tw.Align{tw.AlignLeft}, len(grid.Header)-grid.Figures),
		slices.Repeat([]tw.Align{tw.AlignRight}, grid.Figures),
	)}
	var drawn strings.Builder
	table := tablewriter.NewTable(&drawn,
		tablewriter.WithRenderer(renderer.NewBlueprint(tw.Rendition{
			Borders: tw.BorderNone,
			Settings: tw.Settings{
				Separators: tw.Separators{BetweenColumns: tw.Off},
				Lines:      tw.Lines{ShowHeaderLine: tw.On},
			},
		})),
		tablewriter.WithPadding(tw.Padding{Right: gap, Overwrite: true}),
		tablewriter.WithHeaderAutoFormat(tw.Off),
		tablewriter.WithHeaderAlignmentConfig(alignment),
		tablewriter.WithRowAlignmentConfig(alignment),
		tablewriter.WithRowAutoWrap(tw.WrapNone),
	)
	table.Header(fit(grid.Header))
	_ = table.Bulk(rows) // rows of strings into a strings.Builder cannot fail
	_ = table.Render()
	for line := range strings.Lines(drawn.String()) {
		_, _ = io.WriteString(out, strings.TrimSuffix(strings.TrimRight(line, " \n"), "──")+"\n")
	}
}
