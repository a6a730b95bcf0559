package render

import (
	"bytes"

	"github.com/go-json-experiment/json/jsontext"

	"polis/internal/breakdown"
	"polis/internal/lang"
)

func appendJSON(dst []byte, entry *breakdown.Entry, l lang.Lang) []byte {
	if entry.Result == nil {
		return refusedRecord.append(dst, entry, lang.Style{Lang: l, Plain: true})
	}
	return resultRecord.append(dst, entry, lang.Style{Lang: l, Plain: true})
}

type jsonLinesPrinter struct {
	stream
	lang lang.Lang
}

func (p *jsonLinesPrinter) Encode(dst []byte, entry *breakdown.Entry) []byte {
	return append(appendJSON(dst, entry, p.lang), '\n')
}

// jsonPrinter prints one object for one entry and an array for any other number, so it holds the first back.
type jsonPrinter struct {
	jsonLinesPrinter
	first []byte
}

func (p *jsonPrinter) Encode(dst []byte, entry *breakdown.Entry) []byte {
	indented, err := jsontext.AppendFormat(dst, appendJSON(nil, entry, p.lang), jsontext.WithIndent("  "), jsontext.PreserveRawStrings(true))
	if err != nil {
		panic(err) // only a mistake in the records can cause this
	}
	return indented
}

func (p *jsonPrinter) Write(_ *breakdown.Entry, encoded []byte) error {
	switch {
	case p.first == nil:
		p.first = bytes.Clone(encoded)
		return nil
	case !p.started:
		p.started = true
		return writeAll(p.out, []byte("[\n"), p.first, []byte(",\n"), encoded)
	}
	return writeAll(p.out, []byte(",\n"), encoded)
}

func (p *jsonPrinter) Close() error {
	switch {
	case p.started:
		return writeAll(p.out, []byte("\n]\n"))
	case p.first == nil:
		return writeAll(p.out, []byte("[]\n"))
	}
	return writeAll(p.out, p.first, []byte("\n"))
}
