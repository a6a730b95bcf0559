// Package render chooses the printer of an output format. Every printer works from the breakdown alone.
package render

import (
	"io"

	"polis/internal/model/breakdown"
	"polis/internal/model/vocabulary"
	"polis/internal/output/record"
	"polis/internal/output/report"
	"polis/internal/output/table"
	"polis/internal/output/view"
	"polis/internal/output/workbook"
	"polis/internal/value/lang"
)

// Format is an output format.
type Format string

// The formats.
const (
	Table     Format = "table"
	JSON      Format = "json"
	JSONLines Format = "jsonl"
	CSV       Format = "csv"
	HTML      Format = "html"
	PDF       Format = "pdf"
	XLSX      Format = "xlsx"
	Word      Format = "docx"
)

// Formats lists them all.
var Formats = []Format{Table, JSON, JSONLines, CSV, XLSX, Word, HTML, PDF}

// ForPeople reports whether the format follows the user's locale.
func (f Format) ForPeople() bool { return f == Table || f == XLSX || f.IsDocument() }

// IsBinary reports a format that cannot be shown on a terminal.
func (f Format) IsBinary() bool { return f == PDF || f == XLSX || f == Word }

// IsDocument reports whether the format prints papers.
func (f Format) IsDocument() bool { return f == HTML || f == PDF || f == Word }

// Printer writes a run's entries. Encode does the work that workers can share;
// Write is then called in input order, and Close only if nothing was lost.
type Printer interface {
	Encode(dst []byte, entry *breakdown.Entry) []byte
	Write(entry *breakdown.Entry, encoded []byte) error
	Close() error
}

// Options are the choices that a format may take into account.
type Options struct {
	Lang   lang.Lang
	Colour bool
	// Verbose has a table give all that a result says.
	Verbose bool
	ToFile  bool
	Dialect record.Dialect
	Command vocabulary.Command
	// Varied says that each case comes with several values of some keys.
	Varied bool
	Audit  report.Scope
	// Papers is set for a format of documents; otherwise nil.
	Papers *Papers
	// Portfolio is the report to fill, for that command; otherwise nil.
	Portfolio *report.Portfolio
}

// New returns the printer of a format.
func New(format Format, out io.Writer, options Options) Printer {
	if options.Portfolio != nil {
		return ofPortfolio(format, out, options)
	}
	switch format {
	case JSON:
		return record.NewJSON(out, options.Lang)
	case JSONLines:
		return record.NewJSONLines(out, options.Lang)
	case CSV:
		return record.NewCSV(out, options.Lang, options.Dialect, options.Command, options.Varied)
	case XLSX:
		return workbook.New(out, options.Lang, options.Command, options.Varied, options.Audit)
	}
	pages := newPages(out, options)
	if options.Command == vocabulary.Audit {
		audit := report.NewAudit(view.Wording{Lang: options.Lang}, options.Audit)
		return report.Printer{Report: audit, Print: func() error { return pages.Report(audit) }}
	}
	return pages
}

func ofPortfolio(format Format, out io.Writer, options Options) Printer {
	portfolio := options.Portfolio
	printer := report.Printer{Report: portfolio}
	switch format {
	case XLSX:
		return workbook.NewPortfolio(out, options.Lang, portfolio)
	case JSON:
		printer.Print = func() error { return record.NewJSON(out, options.Lang).Portfolio(portfolio) }
	case JSONLines:
		printer.Print = func() error { return record.NewJSONLines(out, options.Lang).Portfolio(portfolio) }
	case CSV:
		rows := record.NewCSV(out, options.Lang, options.Dialect, options.Command, options.Varied)
		printer.Print = func() error { return rows.Portfolio(portfolio) }
	default:
		printer.Print = func() error { return newPages(out, options).Report(portfolio) }
	}
	return printer
}

// pagePrinter prints for people, who want an audit or a portfolio as one report and not case by case.
type pagePrinter interface {
	Printer
	Report(report.Report) error
}

func newPages(out io.Writer, options Options) pagePrinter {
	if options.Papers != nil {
		return options.Papers.into(out)
	}
	tables := table.New(out, options.Lang, options.Colour)
	tables.Brief, tables.IsKept = !options.Verbose, options.ToFile
	return tables
}
