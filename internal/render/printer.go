// Package render prints results as a table, JSON, CSV, HTML or PDF, from the breakdown alone.
package render

import (
	"io"

	"polis/internal/breakdown"
	"polis/internal/lang"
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
	Dialect Dialect
}

// New returns the printer of a format.
func New(format Format, out io.Writer, options Options) Printer {
	switch format {
	case JSON:
		return &jsonPrinter{jsonLinesPrinter: jsonLinesPrinter{stream{out: out}, options.Lang}}
	case JSONLines:
		return &jsonLinesPrinter{stream{out: out}, options.Lang}
	case CSV:
		return newCSVPrinter(out, options)
	case HTML:
		return newHTMLPrinter(out, options.Lang)
	case PDF:
		return &pdfPrinter{out: out, words: wording{options.Lang}}
	default:
		return newTablePrinter(out, options)
	}
}

// stream writes encoded entries between a head and a foot.
type stream struct {
	out                 io.Writer
	head, between, foot []byte
	started             bool
}

func (s *stream) Write(_ *breakdown.Entry, encoded []byte) error {
	if len(encoded) == 0 {
		return nil
	}
	before := s.between
	if !s.started {
		before, s.started = s.head, true
	}
	return writeAll(s.out, before, encoded)
}

func (s *stream) Close() error {
	if !s.started {
		return writeAll(s.out, s.head, s.foot)
	}
	return writeAll(s.out, s.foot)
}

func writeAll(out io.Writer, parts ...[]byte) error {
	for _, part := range parts {
		if _, err := out.Write(part); err != nil {
			return err
		}
	}
	return nil
}
