package record

import (
	"bytes"
	"io"

	"github.com/go-json-experiment/json/jsontext"

	"polis/internal/model/breakdown"
	"polis/internal/output/stream"
	"polis/internal/value/lang"
)

func appendJSON(dst []byte, entry *breakdown.Entry, l lang.Lang) []byte {
	if entry.Result == nil {
		return refusedRecord.append(dst, entry, lang.Style{Lang: l, Plain: true})
	}
	return resultRecord.append(dst, entry, lang.Style{Lang: l, Plain: true})
}

// JSONLines prints one object a line.
type JSONLines struct {
	stream.Stream
	lang lang.Lang
}

// Encode implements render.Printer.
func (p *JSONLines) Encode(dst []byte, entry *breakdown.Entry) []byte {
	return append(appendJSON(dst, entry, p.lang), '\n')
}

// JSON prints one object for one entry and an array for any other number, so it holds the first back.
type JSON struct {
	JSONLines
	first   []byte
	started bool
}

// Encode implements render.Printer.
func (p *JSON) Encode(dst []byte, entry *breakdown.Entry) []byte {
	return appendIndented(dst, appendJSON(nil, entry, p.lang))
}

func appendIndented(dst, line []byte) []byte {
	indented, err := jsontext.AppendFormat(dst, line, jsontext.WithIndent("  "), jsontext.PreserveRawStrings(true))
	if err != nil {
		panic(err) // only a mistake in the records can cause this
	}
	return indented
}

// Write implements render.Printer.
func (p *JSON) Write(_ *breakdown.Entry, encoded []byte) error {
	switch {
	case p.first == nil:
		p.first = bytes.Clone(encoded)
		return nil
	case !p.started:
		p.started = true
		return stream.WriteAll(p.Out, []byte("[\n"), p.first, []byte(",\n"), encoded)
	}
	return stream.WriteAll(p.Out, []byte(",\n"), encoded)
}

// Close implements render.Printer.
func (p *JSON) Close() error {
	switch {
	case p.started:
		return stream.WriteAll(p.Out, []byte("\n]\n"))
	case p.first == nil:
		return stream.WriteAll(p.Out, []byte("[]\n"))
	}
	return stream.WriteAll(p.Out, p.first, []byte("\n"))
}

// NewJSONLines returns the printer of JSON Lines.
func NewJSONLines(out io.Writer, l lang.Lang) *JSONLines {
	return &JSONLines{stream.Stream{Out: out}, l}
}

// NewJSON returns the printer of indented JSON.
func NewJSON(out io.Writer, l lang.Lang) *JSON { return &JSON{JSONLines: *NewJSONLines(out, l)} }
