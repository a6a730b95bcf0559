package render

import (
	"bytes"
	"fmt"
	"unicode/utf8"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"polis/internal/breakdown"
	"polis/internal/lang"
)

// CoverSums is a JSON object from cover id to amount, in the policy's order.
type CoverSums []breakdown.CoverSum

// MarshalJSONTo implements json.MarshalerTo.
func (sums CoverSums) MarshalJSONTo(encoder *jsontext.Encoder) error {
	err := encoder.WriteToken(jsontext.BeginObject)
	for _, sum := range sums {
		for _, text := range [...]string{string(sum.Cover), sum.Amount.String()} {
			if err == nil {
				err = encoder.WriteToken(jsontext.String(text))
			}
		}
	}
	if err != nil {
		return err
	}
	return encoder.WriteToken(jsontext.EndObject)
}

// A file name need not be UTF-8, and cover ids are known to be distinct.
var lenient = json.JoinOptions(jsontext.AllowInvalidUTF8(true), jsontext.AllowDuplicateNames(true))

func appendJSON(dst []byte, entry *breakdown.Entry, l lang.Lang, options json.Options) []byte {
	out := bytes.NewBuffer(dst)
	var err error
	if entry.Result != nil {
		err = json.MarshalWrite(out, newRecord(entry, l), options)
	} else {
		err = json.MarshalWrite(out, newRefused(entry, l), options)
	}
	if err != nil {
		panic(err) // only a change to the record's types can cause this
	}
	return escapeUnsafe(out.Bytes(), len(dst))
}

// escapeUnsafe escapes the control characters that JSON allows raw but a terminal would obey.
func escapeUnsafe(data []byte, from int) []byte {
	tail := data[from:]
	if bytes.IndexByte(tail, 0x7f) < 0 && bytes.IndexByte(tail, 0xc2) < 0 && bytes.IndexByte(tail, 0xd8) < 0 && bytes.IndexByte(tail, 0xe2) < 0 {
		return data // none of their first bytes is there
	}
	escaped := data[:from]
	for _, r := range string(tail) {
		if r >= 0x7f && isUnsafe(r) {
			escaped = fmt.Appendf(escaped, `\u%04x`, r)
		} else {
			escaped = utf8.AppendRune(escaped, r)
		}
	}
	return escaped
}

type jsonLinesPrinter struct {
	stream
	lang lang.Lang
}

func (p *jsonLinesPrinter) Encode(dst []byte, entry *breakdown.Entry) []byte {
	return append(appendJSON(dst, entry, p.lang, lenient), '\n')
}

// jsonPrinter prints one object for one entry and an array for any other number, so it holds the first back.
type jsonPrinter struct {
	jsonLinesPrinter
	first []byte
}

var indented = json.JoinOptions(lenient, jsontext.WithIndent("  "))

func (p *jsonPrinter) Encode(dst []byte, entry *breakdown.Entry) []byte {
	return appendJSON(dst, entry, p.lang, indented)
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
