package workbook

import (
	"cmp"
	"fmt"
	"math"
	"strconv"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"

	"polis/internal/output/report"
	"polis/internal/value/money"
)

// The summary's measures. Widths are in letters, and heights in points.
const (
	nameWidth, figureWidth = 52, 17
	summaryColumns         = 7
	lineHeight             = 15
	// mostGroups keeps a division short enough for the one page.
	mostGroups = 10
)

// summary is the first sheet of an audit being written.
type summary struct {
	*Printer
	name string
	line int
	err  error
}

// writeSummary fills one page: the totals, a chart of the differences by cause, the divisions and the remarks.
func (p *Printer) writeSummary() error {
	s := &summary{Printer: p, name: summaryName.In(p.words.Lang), line: 1}
	s.sentence(report.Title.In(p.words.Lang), p.title, 2)
	s.sentence(p.audit.Dated(), p.wrapped, 1)
	s.sentence(p.audit.Headline(), p.wrapped, 1)
	s.line++
	for _, total := range p.audit.Totals() {
		p.row.styled(total.Label, p.strong)
		p.row.blank()
		p.row.number(money.Number(total.Sum).String(), p.strongMoney)
		s.put(1)
	}
	for _, division := range p.audit.Divisions() {
		s.divide(division)
	}
	for _, remarks := range p.audit.Remarks() {
		s.line++
		s.sentence(remarks.Title, p.strong, 1)
		for _, line := range remarks.Lines {
			s.sentence(line, p.wrapped, 1)
		}
	}
	s.layOut()
	return s.err
}

func (s *summary) check(errs ...error) { s.err = cmp.Or(s.err, cmp.Or(errs...)) }

// put writes the row in hand, so many lines high.
func (s *summary) put(lines int) {
	s.check(s.setRow(s.name, s.line, &s.row))
	s.check(s.file.SetRowHeight(s.name, s.line, float64(min(lines*lineHeight, excelize.MaxRowHeight))))
	s.line++
}

// linesOf returns how many lines a text takes. A spreadsheet does not work that out for merged cells.
func linesOf(text string, width int) int { return 1 + utf8.RuneCountInString(text)/width }

// sentence writes a text across the page.
func (s *summary) sentence(text string, style, fewestLines int) {
	last, _ := excelize.CoordinatesToCellName(summaryColumns, s.line) // both are in range
	s.check(s.file.MergeCell(s.name, "A"+strconv.Itoa(s.line), last))
	s.row.styled(text, style)
	s.put(max(fewestLines, linesOf(text, nameWidth+(summaryColumns-2)*figureWidth)))
}

func (s *summary) divide(division *report.Division) {
	if division.Len() == 0 {
		return
	}
	s.line++
	header := s.line
	for _, title := range division.Headings(s.words.Lang) {
		s.row.styled(title, s.heading)
	}
	s.put(1)
	groups := division.Largest(mostGroups, s.words.Pick("The rest", "Остальные"))
	bars := 0
	for i := range groups {
		s.row.group(&groups[i])
		s.put(linesOf(groups[i].Label(), nameWidth))
		if groups[i].Differences().Sign() > 0 {
			bars = i + 1
		}
	}
	if division == &s.audit.ByCause && bars > 0 {
		s.chart(header, bars)
	}
	if len(groups) < division.Len() {
		s.check(s.listWhole(division))
	}
}

func (r *row) group(g *report.Group) {
	r.styled(g.Label(), r.wrapped)
	r.number(strconv.Itoa(g.Claims), r.whole)
	for _, figure := range report.GroupFigures {
		r.number(money.Number(g.Sums[figure]).String(), r.money)
	}
}

// listWhole gives a long division a sheet of its own.
func (s *summary) listWhole(division *report.Division) error {
	var headings []heading
	for _, title := range division.Headings(s.words.Lang) {
		headings = append(headings, heading{title, figureWidth})
	}
	headings[0].width = nameWidth
	l, err := s.newList(totalsName.In(s.words.Lang), headings)
	groups := division.Largest(math.MaxInt, "")
	for i := 0; i < len(groups) && err == nil; i++ {
		s.row.group(&groups[i])
		err = l.add(&s.row)
	}
	return err
}

// chart draws the differences of the table whose header is on a row, and leaves room for itself.
func (s *summary) chart(header, bars int) {
	const width, pixelsPerLine = 1120, 18
	lines := 7 + 2*bars
	series := func(column, colour string) excelize.ChartSeries {
		return excelize.ChartSeries{
			Name:       fmt.Sprintf("'%s'!$%s$%d", s.name, column, header),
			Categories: fmt.Sprintf("'%s'!$A$%d:$A$%d", s.name, header+1, header+bars),
			Values:     fmt.Sprintf("'%[1]s'!$%[2]s$%[3]d:$%[2]s$%[4]d", s.name, column, header+1, header+bars),
			Fill:       fill(colour),
		}
	}
	s.put(1)
	at := "A" + strconv.Itoa(s.line)
	for range lines {
		s.put(1)
	}
	labels := excelize.Font{Color: "333333"}
	s.check(s.setWidths(), s.file.AddChart(s.name, at, &excelize.Chart{
		Type:       excelize.Bar,
		Series:     []excelize.ChartSeries{series("E", "C0504D"), series("F", "E8A33D")},
		VaryColors: new(false),
		Title: excelize.ChartTitle{
			Paragraph: []excelize.RichTextRun{{Text: s.words.Pick("Differences by cause", "Расхождения по причинам")}},
		},
		Dimension: excelize.ChartDimension{Width: width, Height: uint((lines - 1) * pixelsPerLine)},
		XAxis:     excelize.ChartAxis{ReverseOrder: true, Font: labels},
		YAxis: excelize.ChartAxis{
			Font: labels, MajorGridLines: true, NumFmt: excelize.ChartNumFmt{CustomNumFmt: "#,##0"},
		},
		Legend: excelize.ChartLegend{Position: "bottom"},
	}))
}

func (s *summary) setWidths() error {
	return cmp.Or(s.file.SetColWidth(s.name, "A", "A", nameWidth), s.file.SetColWidth(s.name, "B", "B", 10),
		s.file.SetColWidth(s.name, "C", "G", figureWidth))
}

func (s *summary) layOut() {
	const a4, margin = 9, 0.5
	s.check(
		s.setWidths(),
		s.file.SetSheetDimension(s.name, extent(summaryColumns, s.line-1)),
		s.file.SetSheetView(s.name, 0, &excelize.ViewOptions{ShowGridLines: new(false)}),
		s.file.SetSheetProps(s.name, &excelize.SheetPropsOptions{FitToPage: new(true)}),
		s.file.SetPageLayout(
			s.name,
			&excelize.PageLayoutOptions{Size: new(a4), FitToWidth: new(1), FitToHeight: new(1)},
		),
		s.file.SetPageMargins(s.name, &excelize.PageLayoutMarginsOptions{
			Left: new(margin), Right: new(margin), Top: new(margin), Bottom: new(margin),
		}),
	)
}
