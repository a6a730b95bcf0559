package sheet

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	"golang.org/x/net/html"

	"polis/internal/value/lexicon"
)

// page is the tables of an HTML file, read as the one sheet that a spreadsheet would open it as.
type page struct {
	*scan
	sheet *Sheet
	row   Row
	// cell is the open cell's tag, column its place and shown its words so far. cell is nil between cells.
	cell   *html.Token
	column int
	shown  []byte
	// next is the first column that may be free, or the next column to be described.
	next int
	// inAside marks text that a page does not show, such as a style or a comment on a cell.
	inAside bool
}

func (s *scan) html(text string) (err error) {
	p := page{scan: s}
	p.sheet, err = s.start("", false)
	tokens := html.NewTokenizer(strings.NewReader(text))
	for err == nil && tokens.Next() != html.ErrorToken {
		err = p.read(tokens.Token())
	}
	return cmp.Or(err, p.closeRow())
}

func (p *page) read(token html.Token) error {
	if token.Type == html.TextToken && p.cell != nil && !p.inAside {
		p.shown = append(p.shown, token.Data...)
	}
	if token.Type == html.TextToken || token.Type == html.CommentToken {
		return nil
	}
	opens := token.Type != html.EndTagToken
	switch token.Data {
	case "br", "p", "div":
		p.shown = append(p.shown, '\n')
	case "style", "script", "comment":
		p.inAside = opens
	case "col":
		p.describeColumns(token)
	case "td", "th":
		err := p.closeCell()
		if opens && err == nil {
			err = p.openCell(token)
		}
		return err
	case "tr":
		err := p.closeRow()
		if opens {
			p.row = Row{Number: p.row.Number + 1, Hidden: isNotDisplayed(token)}
		}
		return err
	case "table", "thead", "tbody", "tfoot":
		// No cell reaches down beyond its own group of rows.
		err := p.closeRow()
		clear(p.sheet.mergedThrough[:])
		return err
	}
	return nil
}

var notDisplayed = lexicon.Pattern(`display:\s*none`)

func isNotDisplayed(token html.Token) bool {
	return notDisplayed().MatchString(htmlAttribute(token, "style"))
}

func htmlAttribute(token html.Token, name string) string {
	for _, attr := range token.Attr {
		if attr.Key == name {
			return attr.Val
		}
	}
	return ""
}

// span reads how many rows or columns a tag stands for. An absent or odd count is 1.
func span(token html.Token, name string) int {
	count, _ := strconv.Atoi(strings.TrimSpace(htmlAttribute(token, name)))
	return min(max(count, 1), math.MaxInt32/2)
}

func (p *page) describeColumns(token html.Token) {
	if token.Type == html.EndTagToken {
		return
	}
	first := p.next
	p.next += span(token, "span")
	if isNotDisplayed(token) {
		p.sheet.hideColumns(first, min(p.next, MaxColumns)-1)
	}
}

func (p *page) openCell(token html.Token) error {
	p.row.Number = max(p.row.Number, 1)
	for p.next < MaxColumns && p.sheet.mergedThrough[p.next] >= p.row.Number {
		p.next++
	}
	p.cell, p.column, p.shown = &token, p.next, p.shown[:0]
	p.next += span(token, "colspan")
	bottom := p.row.Number + span(token, "rowspan") - 1
	if htmlAttribute(token, "rowspan") == "0" { // to the end of its group of rows
		bottom = math.MaxInt32
	}
	return p.merge(p.sheet, area{p.row.Number, p.column, bottom, p.next - 1})
}

func (p *page) closeCell() error {
	if p.cell == nil {
		return nil
	}
	cell := p.value(*p.cell)
	p.cell = nil
	return p.put(p.sheet, &p.row, p.column, cell)
}

var shownDate = lexicon.Pattern(`^\d{1,4}[./-]\d{1,2}[./-]\d{1,4}( |$)`)

// value prefers the value itself, which Calc and Excel each keep beside what is shown.
func (p *page) value(tag html.Token) Cell {
	shown := Words(string(p.shown))
	stored := cmp.Or(htmlAttribute(tag, "sdval"), htmlAttribute(tag, "x:num"))
	how := asNumber
	// Calc adds the format, after two language codes.
	if parts := strings.SplitN(htmlAttribute(tag, "sdnum"), ";", 3); len(parts) == 3 {
		how = shownBy(0, parts[2])
	}
	switch {
	case htmlAttribute(tag, "x:bool") != "":
		return boolean(isTrue(htmlAttribute(tag, "x:bool")))
	case stored == "" || shown.Fault() != nil:
		return shown
	case strings.HasSuffix(shown.Text, "%"):
		how = asPercent
	case shownDate().MatchString(shown.Text):
		how = asDate
	}
	return p.sheet.number(stored, how)
}

func (p *page) closeRow() error {
	err := p.closeCell()
	row := p.row
	p.row.Cells, p.next = nil, 0
	return cmp.Or(err, p.add(p.sheet, row))
}
