package record

import (
	"bytes"
	"encoding/csv"
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"polis/internal/model/breakdown"
	"polis/internal/output/safetext"
	"polis/internal/output/stream"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/money"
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
	"policy_number", "peril", "due_date", "paid", "difference",
}

var auditHeader = []string{"event_amount", "verdict", "causes", "duplicate_of", "days_late", "interest"}

// CSV prints a row for each result.
type CSV struct {
	stream.Stream
	style lang.Style
	excel bool
	// audit and varied each add columns at the end.
	audit, varied bool
}

// NewCSV returns the printer of CSV.
func NewCSV(out io.Writer, l lang.Lang, dialect Dialect, audit, varied bool) *CSV {
	p := &CSV{stream.Stream{Out: out}, lang.Style{Lang: l, Plain: true}, dialect != Plain, audit, varied}
	header := slices.Clone(csvHeader)
	if audit {
		header = append(header, auditHeader...)
	}
	if varied {
		header = append(header, "vary")
	}
	if p.excel {
		p.Head = []byte("\ufeff")
	}
	p.Head = p.appendRow(p.Head, header)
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

func (p *CSV) words(value lang.Value) string { return p.text(p.style.String(value)) }

func dayOrBlank(day calendar.Date) string {
	if day == 0 {
		return ""
	}
	return day.String()
}

// Encode implements render.Printer.
func (p *CSV) Encode(dst []byte, entry *breakdown.Entry) []byte {
	cells := []string{p.text(entry.ID), p.text(entry.Source)}
	if entry.Result == nil {
		cells = append(cells, "", "", "error", "", "", "", "", "", "", "", p.words(entry.Mistakes()), version.Version,
			"", "", "", "", "", "")
	} else {
		cells = append(cells, p.result(entry.Result)...)
	}
	if p.audit {
		cells = append(cells, p.findings(entry.Result)...)
	}
	if p.varied {
		cells = append(cells, p.text(entry.Varied()))
	}
	return p.appendRow(dst, cells)
}

func (p *CSV) result(r *breakdown.Result) []string {
	alternatives := lang.Joined{Separator: " | "}
	for _, a := range r.Alternatives {
		alternatives.Values = append(alternatives.Values,
			lang.Formula("{}={}: {}", lang.Raw(a.Reading), lang.Raw(a.Choice), a.Amount))
	}
	paid, difference := "", ""
	if r.Event.Paid > 0 || p.audit {
		paid, difference = p.amount(r.Event.Paid), p.amount(r.Difference())
	}
	return []string{
		p.text(string(r.Product.ID)),
		dayOrBlank(r.LossDate),
		string(r.Decision),
		string(r.Currency),
		p.amount(r.Amount()),
		p.amount(r.Roubles()),
		p.words(breakdown.Notes(r.Reasons)),
		p.words(breakdown.Notes(r.Warnings)),
		p.words(breakdown.Notes(r.Assumptions)),
		p.words(alternatives),
		"",
		version.Version,
		r.Product.Digest,
		p.text(r.PolicyNumber),
		p.text(string(r.Peril)),
		dayOrBlank(r.PaymentDue()),
		paid,
		difference,
	}
}

func (p *CSV) findings(r *breakdown.Result) []string {
	if r == nil {
		return make([]string, len(auditHeader))
	}
	days, interest := "", ""
	if r.Late != nil {
		days, interest = strconv.Itoa(r.Late.Days()), p.amount(r.Interest())
	}
	return []string{
		p.amount(r.Event.Amount),
		string(r.Audit.Verdict),
		p.words(breakdown.Notes(r.Audit.Causes)),
		p.text(r.Audit.Repeats),
		days,
		interest,
	}
}

// ExcelCSV returns rows of our own text as Russian Excel opens them.
func ExcelCSV(rows [][]string) []byte {
	p, content := CSV{excel: true}, []byte("\ufeff")
	for _, row := range rows {
		content = p.appendRow(content, row)
	}
	return content
}
