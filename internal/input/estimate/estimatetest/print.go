// Package estimatetest prints a table as a PDF or a Word file, in the ways that contractors' programs do, for tests.
package estimatetest

import (
	"archive/zip"
	"bytes"
	"fmt"
	"html"
	"strings"
	"testing"

	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"codeberg.org/go-pdf/fpdf"
)

// Table is a header and the rows under it. A row with fewer cells than the header is a line of text across the page.
type Table struct {
	Above  []string
	Header []string
	Rows   [][]string
	// Names is the column that is wide, and whose text wraps.
	Names int
}

// Style is how a program lays a table out.
type Style struct {
	Ruled, RepeatsHeader, NumbersPages, Sideways bool
	// Drop is where a short cell stands beside a tall one: 0 at its top, 1 in its middle and 2 at its foot.
	Drop int
	// PageHeight is in millimetres; zero stands for A4's.
	PageHeight int
}

const lineHeight, padding, margin, narrow, wide = 4.2, 0.6, 10.0, 22.0, 48.0

type printer struct {
	*fpdf.Fpdf
	Table
	Style
}

// PDF prints a table.
func PDF(t testing.TB, table Table, style Style) []byte {
	t.Helper()
	if style.PageHeight == 0 {
		style.PageHeight = 297
	}
	size := fpdf.SizeType{Wd: 210, Ht: float64(style.PageHeight)}
	p := printer{fpdf.NewCustom(&fpdf.InitType{UnitStr: "mm", Size: size}), table, style}
	p.AddUTF8FontFromBytes("sans", "", liberationsansregular.TTF)
	p.SetFont("sans", "", 9)
	p.SetAutoPageBreak(false, 0)
	p.startPage()
	for _, line := range table.Above {
		p.row([]string{line})
	}
	p.row(table.Header)
	for _, cells := range table.Rows {
		p.row(cells)
	}
	p.endPage()
	var out bytes.Buffer
	if err := p.Output(&out); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

func (p printer) startPage() {
	p.AddPage()
	p.TransformBegin()
	if p.Sideways {
		p.TransformRotate(90, 105, 105)
	}
	p.SetY(margin)
}

func (p printer) endPage() {
	if p.NumbersPages {
		p.Text(margin+wide+3*narrow, p.bottom()+6, fmt.Sprint(p.PageNo()))
	}
	p.TransformEnd()
}

func (p printer) bottom() float64 {
	if p.Sideways {
		return float64(min(p.PageHeight, 210)) - margin
	}
	return float64(p.PageHeight) - margin
}

func (p printer) row(cells []string) {
	if len(cells) < len(p.Header) {
		p.Text(margin, p.GetY()+lineHeight, strings.Join(cells, " "))
		p.SetY(p.GetY() + 2*lineHeight)
		return
	}
	lines, tallest := make([][]string, len(cells)), 1
	for column, text := range cells {
		lines[column] = p.SplitText(text, p.width(column))
		tallest = max(tallest, len(lines[column]))
	}
	height := float64(tallest)*lineHeight + 2*padding
	if p.GetY()+height > p.bottom() {
		p.endPage()
		p.startPage()
		if p.RepeatsHeader {
			p.row(p.Header)
		}
	}
	left, top := margin, p.GetY()
	for column := range cells {
		if p.Ruled {
			p.Rect(left, top, p.width(column), height, "D")
		}
		align := "R"
		if column <= p.Names {
			align = "L"
		}
		for i, line := range lines[column] {
			drop := float64((tallest-len(lines[column]))*p.Drop) / 2
			p.SetXY(left, top+padding+(drop+float64(i))*lineHeight)
			p.CellFormat(p.width(column), lineHeight, line, "", 0, align, false, 0, "")
		}
		left += p.width(column)
	}
	p.SetY(top + height)
}

func (p printer) width(column int) float64 {
	if column == p.Names {
		return wide
	}
	return narrow
}

// Word writes a table as a .docx file.
func Word(t testing.TB, table Table) []byte {
	t.Helper()
	var body strings.Builder
	paragraph := func(text string) string { return "<w:p><w:r><w:t>" + html.EscapeString(text) + "</w:t></w:r></w:p>" }
	for _, line := range table.Above {
		body.WriteString(paragraph(line))
	}
	body.WriteString("<w:tbl>")
	for _, cells := range append([][]string{table.Header}, table.Rows...) {
		body.WriteString("<w:tr>")
		for _, text := range cells {
			body.WriteString("<w:tc>" + paragraph(text) + "</w:tc>")
		}
		body.WriteString("</w:tr>")
	}
	return WordOf(t, body.String()+"</w:tbl>")
}

// WordOf wraps the XML of a document's body as a .docx file.
func WordOf(t testing.TB, body string) []byte {
	t.Helper()
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	part, err := archive.Create("word/document.xml")
	if err != nil {
		t.Fatal(err)
	}
	const namespace = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
	if _, err := fmt.Fprintf(
		part,
		`<w:document xmlns:w="%s"><w:body>%s</w:body></w:document>`,
		namespace,
		body,
	); err != nil {
		t.Fatal(err)
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}
