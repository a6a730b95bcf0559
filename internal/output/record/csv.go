package record

import (
	"bytes"
	"encoding/csv"
	"io"
	"strings"
	"unicode"

	"polis/internal/model/breakdown"
	"polis/internal/output/safetext"
	"polis/internal/output/stream"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/problem"
	"polis/internal/value/version"
)

// Dialect is a way to write CSV.
type Dialect string

// The dialects.
const (
	// Excel opens in Russian Excel by double click: a byte-order mark, semicolons, decimal commas and CRLF.
	Excel Dialect = "excel"
	// Plain is for programs: commas and decimal points.
	Plain Dialect = "plain"
)

// Dialects lists them all.
var Dialects = []Dialect{Excel, Plain}

var csvHeader = []string{
	"id", "source", "product", "loss_date", "decision", "currency", "amount", "amount_rub",
	"reasons", "warnings", "assumptions", "alternatives", "error", "polis", "digest",
}

// CSV prints a row for each result.
type CSV struct {
	stream.Stream
	style lang.Style
	excel bool
}

// NewCSV returns the printer of CSV.
func NewCSV(out io.Writer, l lang.Lang, dialect Dialect) *CSV {
	p := &CSV{stream.Stream{Out: out}, lang.Style{Lang: l, Plain: true}, dialect != Plain}
	if p.excel {
		p.Head = []byte("\ufeff")
	}
	p.Head = p.appendRow(p.Head, csvHeader)
	return p
}

func (p *CSV) appendRow(dst []byte, cells []string) []byte {
	out := bytes.NewBuffer(dst)
	writer := csv.NewWriter(out)
	if p.excel {
		writer.Comma, writer.UseCRLF = ';', true
	}
	_ = writer.WriteAll([][]string{cells}) // into memory, so it cannot fail
	return out.Bytes()
}

// text keeps a spreadsheet from running a cell as a formula.
func (p *CSV) text(cell string) string {
	cell = safetext.Clean(cell)
	if strings.IndexAny(strings.TrimLeftFunc(cell, unicode.IsSpace), "=+-@＝＋－＠") == 0 {
		return "'" + cell
	}
	return cell
}

func (p *CSV) amount(amount money.Amount) string {
	if p.excel {
		return strings.Replace(amount.String(), ".", ",", 1)
	}
	return amount.String()
}

// join puts a list into one cell.
func join[T any](p *CSV, elements []T, word func(T) lang.Value) string {
	joined := lang.Joined{Separator: " | "}
	for _, element := range elements {
		joined.Values = append(joined.Values, word(element))
	}
	return p.text(p.style.String(joined))
}

func (p *CSV) notes(notes []breakdown.Note) string {
	return join(p, notes, func(n breakdown.Note) lang.Value { return lang.Formula("{}{}", n.Text, n.Clause.Bracketed()) })
}

// Encode implements render.Printer.
func (p *CSV) Encode(dst []byte, entry *breakdown.Entry) []byte {
	r := entry.Result
	if r == nil {
		problems := join(p, entry.Problems, func(problem problem.Problem) lang.Value { return problem })
		return p.appendRow(dst, []string{p.text(entry.ID), p.text(entry.Source), "", "", "error", "", "", "", "", "", "", "", problems, version.Version, ""})
	}
	date := ""
	if r.LossDate != 0 {
		date = r.LossDate.String()
	}
	alternatives := join(p, r.Alternatives, func(a breakdown.Alternative) lang.Value {
		return lang.Formula("{}={}: {}", lang.Raw(a.Reading), lang.Raw(a.Choice), a.Amount)
	})
	return p.appendRow(dst, []string{
		p.text(entry.ID), p.text(entry.Source), p.text(string(r.Product.ID)), date, string(r.Decision), string(r.Currency), p.amount(r.Amount()), p.amount(r.Roubles()),
		p.notes(r.Reasons), p.notes(r.Warnings), p.notes(r.Assumptions), alternatives, "", version.Version, r.Product.Digest,
	})
}
