// Package render chooses the printer of an output format. Every printer works from the breakdown alone.
package render

import (
	"io"

	"polis/internal/model/breakdown"
	"polis/internal/output/paper"
	"polis/internal/output/record"
	"polis/internal/output/table"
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
)

// Formats lists them all.
var Formats = []Format{Table, JSON, JSONLines, CSV, HTML, PDF}

// ForPeople reports whether the format follows the user's locale.
func (f Format) ForPeople() bool { return f == Table || f.IsDocument() }

// IsDocument reports whether the format prints an act.
func (f Format) IsDocument() bool { return f == HTML || f == PDF }

// Printer writes a run's entries. Encode does the work that workers can share;
// Write is then called in input order, and Close only if nothing was lost.
type Printer interface {
	Encode(dst []byte, entry *breakdown.Entry) []byte
	Write(entry *breakdown.Entry, encoded []byte) error
	Close() error
}

// Options are the choices that a format may take into account.
type Options struct {
	Lang    lang.Lang
	Colour  bool
	Dialect record.Dialect
}

// New returns the printer of a format.
func New(format Format, out io.Writer, options Options) Printer {
	switch format {
	case JSON:
		return record.NewJSON(out, options.Lang)
	case JSONLines:
		return record.NewJSONLines(out, options.Lang)
	case CSV:
		return record.NewCSV(out, options.Lang, options.Dialect)
	case HTML:
		return paper.NewHTML(out, options.Lang)
	case PDF:
		return paper.NewPDF(out, options.Lang)
	default:
		return table.New(out, options.Lang, options.Colour)
	}
}
