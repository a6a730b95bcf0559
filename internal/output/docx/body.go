package docx

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"strings"

	"github.com/beevik/etree"

	"polis/internal/output/page"
	"polis/internal/output/view"
)

// body is the XML of one paper. Users' text enters it only through escaped.
type body struct {
	bytes.Buffer
	*Stationery
}

func escaped(text string) string {
	var out strings.Builder
	_ = xml.EscapeText(&out, []byte(text)) // a builder cannot fail
	return out.String()
}

// look is how one paragraph differs from its style.
type look struct{ staysWithNext, right, bold, hidden bool }

// keep adds a letterhead's own content, for the paper that has so many before it.
func (b *body) keep(content []*etree.Element, before int) {
	b.WriteString(copyOf(content, before))
	if len(content) > 0 && content[len(content)-1].Tag == "tbl" {
		b.spacer(false, "") // a paragraph must follow a table
	}
}

func (b *body) paper(paper *page.Paper) {
	elements := paper.Printed()
	for at, e := range elements {
		if e.Grid == nil {
			b.paragraph(e.Role, e.Text, look{staysWithNext: page.StaysWithNext(elements, at, 0)})
			continue
		}
		b.table(elements, at)
		isLast := at == len(elements)-1
		if !isLast && elements[at+1].Role != page.Heading && (e.Role == page.Ruled || elements[at+1].Grid != nil) {
			// Word joins tables that touch, and leaves no air under one.
			b.spacer(page.StaysWithNext(elements, at, len(e.Grid.Rows)-1), "")
		}
	}
	b.paragraph(smallPrint, paper.Provenance, look{hidden: paper.HidesProvenance})
}

func (b *body) paragraph(role page.Role, text string, l look) {
	fmt.Fprintf(&b.Buffer, `<w:p><w:pPr><w:pStyle w:val="%s"/>`, b.styles[role])
	b.writeIf(l.staysWithNext, `<w:keepNext/>`)
	b.writeIf(l.right, `<w:jc w:val="right"/>`)
	b.WriteString(`</w:pPr><w:r>`)
	b.writeIf(l.bold, `<w:rPr><w:b/></w:rPr>`)
	b.writeIf(l.hidden, `<w:rPr><w:vanish/></w:rPr>`)
	fmt.Fprintf(&b.Buffer, `<w:t xml:space="preserve">%s</w:t></w:r></w:p>`, escaped(text))
}

func (b *body) writeIf(holds bool, markup string) {
	if holds {
		b.WriteString(markup)
	}
}

// spacer is an empty line of next to no height, which may end a section.
func (b *body) spacer(staysWithNext bool, section string) {
	b.WriteString(`<w:p><w:pPr>`)
	b.writeIf(staysWithNext, `<w:keepNext/>`)
	b.WriteString(`<w:spacing w:before="0" w:after="0" w:line="40" w:lineRule="exact"/>` + section + `</w:pPr></w:p>`)
}

func (b *body) table(elements []page.Element, at int) {
	e := elements[at]
	widths, left, right := e.Widths(b.frame.room, b.measuredIn), page.Twips(0), 2*page.CellPadding
	b.WriteString(`<w:tbl><w:tblPr>`)
	if e.Role == page.Ruled {
		left, right = page.CellPadding, page.CellPadding
		fmt.Fprintf(&b.Buffer, `<w:tblStyle w:val="%s"/>`, b.styles[ruledLines])
	}
	fmt.Fprintf(
		&b.Buffer,
		`<w:tblW w:w="%d" w:type="dxa"/><w:tblInd w:w="0" w:type="dxa"/><w:tblLayout w:type="fixed"/>`+
			`<w:tblCellMar><w:left w:w="%d" w:type="dxa"/><w:right w:w="%d" w:type="dxa"/></w:tblCellMar>`+
			`</w:tblPr><w:tblGrid>`,
		b.frame.room,
		left,
		right,
	)
	for _, width := range widths {
		fmt.Fprintf(&b.Buffer, `<w:gridCol w:w="%d"/>`, width)
	}
	b.WriteString(`</w:tblGrid>`)
	if e.Role == page.Ruled {
		b.row(
			e,
			widths,
			tableRow{Row: view.Row{Cells: e.Grid.Header, Strong: true}, isHeader: true, staysWithNext: true},
		)
	}
	for i, row := range e.Grid.Rows {
		// The small print follows the signatures.
		stays := page.StaysWithNext(elements, at, i) || e.Role == page.Signatures
		b.row(e, widths, tableRow{Row: row, staysWithNext: stays})
	}
	b.WriteString(`</w:tbl>`)
}

type tableRow struct {
	view.Row
	isHeader, staysWithNext bool
}

func (b *body) row(e page.Element, widths []page.Twips, row tableRow) {
	// Word cuts off a row that may not break and is taller than a page.
	const longestUnbroken = 1000 // bytes
	b.WriteString(`<w:tr><w:trPr>`)
	b.writeIf(len(strings.Join(row.Cells, "")) <= longestUnbroken, `<w:cantSplit/>`)
	b.writeIf(row.isHeader, `<w:tblHeader/>`)
	b.WriteString(`</w:trPr>`)
	for i, cell := range row.Cells {
		fmt.Fprintf(&b.Buffer, `<w:tc><w:tcPr><w:tcW w:w="%d" w:type="dxa"/>`, widths[i])
		b.writeIf(row.isHeader, `<w:shd w:val="clear" w:color="auto" w:fill="EBEBEB"/>`)
		b.writeIf(e.Role == page.Signatures, `<w:vAlign w:val="bottom"/>`)
		b.WriteString(`</w:tcPr>`)
		for line := range strings.SplitSeq(cell, "\n") {
			b.paragraph(
				e.Role,
				line,
				look{staysWithNext: row.staysWithNext, right: e.Grid.IsFigure(i), bold: row.Strong},
			)
		}
		b.WriteString(`</w:tc>`)
	}
	b.WriteString(`</w:tr>`)
}
