package sheet

import (
	"cmp"
	"strconv"
	"strings"

	"golang.org/x/net/html"
)

// page is the tables of an HTML file, read as the one sheet that a spreadsheet would open it as.
type page struct {
	*scan
	sheet *Sheet
	row   Row
	// column is the open cell's, or -1; next is the first that may be free.
	column, next int
	cell         Cell
	stored       string
	// takenThrough is the last row that a cell from above reaches down to, by column.
	takenThrough [MaxColumns]int
}

func (s *scan) html(text string) error {
	p := page{scan: s, sheet: s.start("", false), column: -1}
	tokens := html.NewTokenizer(strings.NewReader(text))
	for tokens.Next() != html.ErrorToken {
		switch token := tokens.Token(); {
		case token.Type == html.TextToken:
			p.cell.Text += token.Data
		case token.Data == "br", token.Data == "p":
			p.cell.Text += " "
		case token.Data == "td", token.Data == "th":
			p.closeCell()
			if token.Type != html.EndTagToken {
				p.openCell(token)
			}
		case token.Data == "tr" && token.Type == html.StartTagToken:
			if err := p.closeRow(); err != nil {
				return err
			}
			p.row.Hidden = notDisplayed().MatchString(htmlAttribute(token, "style"))
		case token.Data == "tr", token.Data == "table":
			p.closeCell()
		}
		if p.column < 0 || len(p.cell.Text) > 1<<15 {
			p.cell.Text = ""
		}
	}
	return p.closeRow()
}

var notDisplayed = pattern(`display:\s*none`)

func htmlAttribute(token html.Token, name string) string {
	for _, attr := range token.Attr {
		if attr.Key == name {
			return attr.Val
		}
	}
	return ""
}

func (p *page) openCell(token html.Token) {
	span := func(name string) int {
		count, _ := strconv.Atoi(htmlAttribute(token, name)) // an absent or odd one is 1
		return min(max(count, 1), MaxColumns)
	}
	for p.next < MaxColumns && p.takenThrough[p.next] >= max(p.row.Number, 1) {
		p.next++
	}
	p.column, p.cell = p.next, Cell{Span: int16(span("colspan") - 1)}
	// Calc and Excel each keep the number itself beside what is shown.
	p.stored = cmp.Or(htmlAttribute(token, "sdval"), htmlAttribute(token, "x:num"))
	p.next += span("colspan")
	for column := p.column; column < min(p.next, MaxColumns); column++ {
		p.takenThrough[column] = p.row.Number + span("rowspan") - 1
	}
}

var shownDate = pattern(`^\d{1,4}[./-]\d{1,2}[./-]\d{1,4}$`)

func (p *page) closeCell() {
	cell := Cell{Text: strings.Join(strings.Fields(p.cell.Text), " ")}
	switch {
	case p.column < 0 || cell.Text == "":
		p.column = -1
		return
	case p.stored == "":
	case strings.HasSuffix(cell.Text, "%"):
		cell = p.sheet.number(p.stored, asPercent)
	case shownDate().MatchString(cell.Text):
		cell = p.sheet.number(p.stored, asDate)
	default:
		cell = p.sheet.number(p.stored, asNumber)
	}
	cell.Span = p.cell.Span
	p.row.set(p.column, cell)
	p.column = -1
}

func (p *page) closeRow() error {
	p.closeCell()
	row := p.row
	p.row, p.next = Row{Number: row.Number + 1}, 0
	return p.add(p.sheet, row)
}
