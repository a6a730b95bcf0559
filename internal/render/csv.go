package render

import (
	"bytes"
	"encoding/csv"
	"io"
	"strings"
	"unicode"

	"polis/internal/breakdown"
	"polis/internal/lang"
	"polis/internal/money"
	"polis/internal/source"
	"polis/internal/version"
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

type csvPrinter struct {
	stream
	style lang.Style
	excel bool
}

func newCSVPrinter(out io.Writer, options Options) *csvPrinter {
	p := &csvPrinter{stream{out: out}, lang.Style{Lang: options.Lang, Plain: true}, options.Dialect != Plain}
	if p.excel {
		p.head = []byte("\ufeff")
	}
	p.head = p.appendRow(p.head, csvHeader)
	return p
}

func (p *csvPrinter) appendRow(dst []byte, cells []string) []byte {
	out := bytes.NewBuffer(dst)
	writer := csv.NewWriter(out)
	if p.excel {
		writer.Comma, writer.UseCRLF = ';', true
	}
	_ = writer.WriteAll([][]string{cells}) // into memory, so it cannot fail
	return out.Bytes()
}

// text keeps a spreadsheet from running a cell as a formula.
func (p *csvPrinter) text(cell string) string {
	cell = Clean(cell)
	if strings.IndexAny(strings.TrimLeftFunc(cell, unicode.IsSpace), "=+-@＝＋－＠") == 0 {
		return "'" + cell
	}
	return cell
}

func (p *csvPrinter) amount(amount money.Amount) string {
	if p.excel {
		return strings.Replace(amount.String(), ".", ",", 1)
	}
	return amount.String()
}

// join puts a list into one cell.
func join[T any](p *csvPrinter, elements []T, word func(T) lang.Value) string {
	joined := lang.Joined{Separator: " | "}
	for _, element := range elements {
		joined.Values = append(joined.Values, word(element))
	}
	return p.text(p.style.String(joined))
}

func (p *csvPrinter) notes(notes []breakdown.Note) string {
	return join(p, notes, func(n breakdown.Note) lang.Value { return lang.Formula("{}{}", n.Text, n.Clause.Bracketed()) })
}

func (p *csvPrinter) Encode(dst []byte, entry *breakdown.Entry) []byte {
	r := entry.Result
	if r == nil {
		problems := join(p, entry.Problems, func(problem source.Problem) lang.Value { return problem })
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
