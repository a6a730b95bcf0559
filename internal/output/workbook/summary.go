package workbook

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"polis/internal/output/report"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// writeSummary fills the first sheet of an audit: the totals, and a chart of the differences by cause.
func (p *Printer) writeSummary() error {
	name, w, line := p.summaryName(), p.words, 1
	err := cmp.Or(p.file.SetColWidth(name, "A", "A", 70), p.file.SetColWidth(name, "B", "E", 17))
	put := func(style int) {
		for i, value := range p.row.cells {
			address, _ := excelize.CoordinatesToCellName(i+1, line) // both are in range
			own, styled := value.(excelize.Cell)
			if !styled {
				own = excelize.Cell{StyleID: style, Value: value}
			}
			err = cmp.Or(err, p.file.SetCellValue(name, address, own.Value),
				p.file.SetCellStyle(name, address, address, own.StyleID))
		}
		p.row.cells = p.row.cells[:0]
		line++
	}
	p.row.words(p.audit.Headline())
	put(0)
	divisions := p.audit.Divisions()
	var causesAt int
	// The totals come first here, where they are what is looked for.
	for i, division := range append(divisions[len(divisions)-1:], divisions[:len(divisions)-1]...) {
		line++
		for _, title := range strings.Split(w.Of(lang.Formula("{}|{}", division.Title, report.GroupHeadings)), "|") {
			p.row.words(title)
		}
		if i == 1 {
			causesAt = line
		}
		put(p.heading)
		for _, g := range division.Groups {
			p.row.words(g.Label())
			p.row.count(g.Claims)
			for _, total := range []money.Total{g.Underpaid, g.Overpaid, g.Interest} {
				p.row.number(money.Number(total).String(), p.money)
			}
			put(0)
		}
	}
	landscape := &excelize.PageLayoutOptions{Orientation: new("landscape"), FitToWidth: new(1), FitToHeight: new(0)}
	const columns = 5
	err = cmp.Or(err, p.file.SetSheetDimension(name, extent(columns, line-1)), p.file.SetPageLayout(name, landscape),
		p.file.SetSheetProps(name, &excelize.SheetPropsOptions{FitToPage: new(true)}))
	return cmp.Or(err, p.chart(name, causesAt, line+1))
}

func (p *Printer) chart(sheet string, headerRow, at int) error {
	const mostBars = 12
	bars := 0
	for _, g := range p.audit.ByCause {
		if money.Number(g.Underpaid).Sign()+money.Number(g.Overpaid).Sign() > 0 {
			bars = min(bars+1, mostBars)
		}
	}
	if bars == 0 {
		return nil
	}
	series := func(column, colour string) excelize.ChartSeries {
		return excelize.ChartSeries{
			Name:       fmt.Sprintf("'%s'!$%s$%d", sheet, column, headerRow),
			Categories: fmt.Sprintf("'%s'!$A$%d:$A$%d", sheet, headerRow+1, headerRow+bars),
			Values:     fmt.Sprintf("'%[1]s'!$%[2]s$%[3]d:$%[2]s$%[4]d", sheet, column, headerRow+1, headerRow+bars),
			Fill:       excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{colour}},
		}
	}
	labels := excelize.Font{Color: "333333"}
	return p.file.AddChart(sheet, "A"+strconv.Itoa(at), &excelize.Chart{
		Type:       excelize.Bar,
		Series:     []excelize.ChartSeries{series("C", "C0504D"), series("D", "4F81BD")},
		VaryColors: new(false),
		Title: excelize.ChartTitle{
			Paragraph: []excelize.RichTextRun{{Text: p.words.Pick("Differences by cause", "Расхождения по причинам")}},
		},
		Dimension: excelize.ChartDimension{Width: 960, Height: uint(180 + 44*bars)},
		XAxis:     excelize.ChartAxis{ReverseOrder: true, Font: labels},
		YAxis: excelize.ChartAxis{
			Font:           labels,
			MajorGridLines: true,
			NumFmt:         excelize.ChartNumFmt{CustomNumFmt: "#,##0"},
		},
		Legend: excelize.ChartLegend{Position: "bottom"},
	})
}
