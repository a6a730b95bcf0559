package document_test

import (
	"fmt"
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"polis/internal/input/document"
	"polis/internal/value/problem"
)

func flatten(n *document.Node) string {
	if n.Kind != document.Mapping && n.Kind != document.List {
		return fmt.Sprintf("%s=%s@%d ", n.Path(), n.Text, n.Line)
	}
	var text strings.Builder
	for child := range n.Children() {
		text.WriteString(flatten(child))
	}
	return text.String()
}

// read returns every value of a stream with its line, and each document's error with its own.
func read(name, content string, ahead bool) string {
	return readFrom(name, strings.NewReader(content), ahead)
}

func readFrom(name string, input io.Reader, ahead bool) string {
	var documents []*document.Document
	for document, err := range document.Split(name, input) {
		if err != nil {
			return "! " + err.Error()
		}
		documents = append(documents, document)
	}
	if ahead {
		document.ParseAhead(documents)
	}
	var text strings.Builder
	for _, document := range documents {
		roots, err := document.Parse()
		for _, problem := range problem.Of(err) {
			fmt.Fprintf(&text, "%s@%d ", problem.Code, problem.Line)
		}
		for _, root := range roots {
			text.WriteString(flatten(root))
		}
		document.Release()
	}
	return strings.TrimSpace(text.String())
}

var streams = map[string]struct{ name, content, want string }{
	"documents keep their lines":      {"a.yaml", "# c\n---\na: 1\n\n---\n\nb: [x]\n---\n", "a=1@3 b[0]=x@7"},
	"a broken document fails alone":   {"a.yaml", "a: 1\n---\nb: 2\nc: \"x\n---\nd: 3\n", "a=1@1 syntax@4 d=3@6"},
	"tabs indent":                     {"a.yaml", "a: 1\n---\nb:\n\tc: 2\n", "a=1@1 b.c=2@4"},
	"tabs that could mean two things": {"a.yaml", "a:\n  b:\n\tc: 2\n", "syntax@3"},
	"a list of merges, the first winning": {
		"a.yaml",
		"a: &x {k: 1}\nb: &y {k: 2, m: 3}\nc: {<<: [*x, *y]}\n",
		"a.k=1@1 b.k=2@2 b.m=3@2 c.k=1@1 c.m=3@2",
	},
	"a JSON list over several lines": {"stdin", "[\n{\"a\":1},\n{\"b\":2}\n]\n", "[0].a=1@2 [1].b=2@3"},
	"an alias stays in its document": {"a.yaml", "a: &x 1\n---\nb: *x\n", "a=1@1 syntax@3"},
	"aliases and merges": {
		"a.yaml",
		"a: &x {k: 1, m: 2}\nb: {<<: *x, k: 3}\n",
		"a.k=1@1 a.m=2@1 b.k=3@2 b.m=2@1",
	},
	"numbers stay as typed":  {"a.yaml", "a: 010\nb: 5.10\n", "a=010@1 b=5.10@2"},
	"no-break spaces indent": {"a.yaml", "a:\n\u00a0\u00a0b:\u00a01\n", "a.b=1@2"},
	"a broken line fails alone": {
		"a.jsonl",
		"{\"a\":1}\n\n{\"b\":\n{\"c\":\"\\u0416\"}\n",
		"a=1@1 syntax@3 c=Ж@4",
	},
	"JSON Lines on standard input":   {"stdin", "{\"a\":1}\n{\"b\":2}\n", "a=1@1 b=2@2"},
	"with a broken first line":       {"stdin", "{\"a\":\n{\"b\":2}\n", "syntax@1 b=2@2"},
	"indented JSON, one after other": {"stdin", "{\n \"a\": 1\n}\n{\n \"b\": 2.50\n}\n", "a=1@2 b=2.50@5"},
	"JSON with no indents":           {"a.json", "{\n\"a\": {\n\"b\": 1\n},\n\"c\": 2\n}\n", "a.b=1@3 c=2@5"},
	"flow YAML is not JSON":          {"stdin", "{a: 1}\n", "a=1@1"},
	"damaged UTF-8 is not 1251":      {"a.yaml", "a: залив\nb: по\xffжар\n", "unreadable@2"},
	"files joined with their marks":  {"a.jsonl", "\ufeff{\"a\":1}\n\ufeff{\"b\":2}\n", "a=1@1 b=2@2"},
	"an alias bomb": {
		"a.yaml",
		"a: &a [1,1,1,1,1,1,1,1,1]\nb: &b [*a,*a,*a,*a,*a,*a,*a,*a,*a]\nc: &c [*b,*b,*b,*b,*b,*b,*b,*b,*b]\nd: " +
			"&d [*c,*c,*c,*c,*c,*c,*c,*c,*c]\ne: &e [*d,*d,*d,*d,*d,*d,*d,*d,*d]\nf: [*e,*e,*e,*e,*e,*e,*e,*e,*e]\n",
		"limit@1",
	},
	"an alias that holds itself": {"a.yaml", "a: &a [*a]\n", "limit@1"},
	"deep YAML": {
		"a.yaml",
		"a: " + strings.Repeat("[", 40) + strings.Repeat("]", 40),
		"limit@1",
	},
	"deep JSON": {
		"a.jsonl",
		strings.Repeat(`{"a":`, 20_000) + "\n{\"b\":2}",
		"limit@1 b=2@2",
	},
	"a huge line between small lines": {
		"a.jsonl",
		"{\"a\":1}\n{\"b\":\"" + strings.Repeat("x", document.MaxDocument) + "\"}\n{\"c\":3}",
		"a=1@1 limit@2 c=3@3",
	},
}

func TestStreams(t *testing.T) {
	for why, test := range streams {
		for _, ahead := range []bool{false, true} {
			if got := read(test.name, test.content, ahead); got != test.want {
				t.Errorf("%s: got %.200s, want %s", why, got, test.want)
			}
		}
	}
}

func TestStreamsReadAlikeOneByteAtATime(t *testing.T) {
	for why, test := range streams {
		got := readFrom(test.name, iotest.OneByteReader(strings.NewReader(test.content)), false)
		if got != test.want {
			t.Errorf("%s: got %.200s, want %s", why, got, test.want)
		}
	}
}

func TestEveryEncodingReadsAlike(t *testing.T) {
	const text, want = "peril: залив\r\n---\r\nname: Потолок №1\r\n", "peril=залив@1 name=Потолок №1@3"
	for name, saved := range map[string]encoding.Encoding{
		"UTF-8 with a mark": unicode.UTF8BOM, "Windows-1251": charmap.Windows1251,
		"UTF-16LE":              unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16BE":              unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		"UTF-16LE with no mark": unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
	} {
		content, err := saved.NewEncoder().String(text)
		if got := read("a.yaml", content, true); got != want || err != nil {
			t.Errorf("%s: got %s, %v", name, got, err)
		}
		got := readFrom("stdin", iotest.OneByteReader(strings.NewReader(content)), false)
		if got != want {
			t.Errorf("%s, one byte at a time: got %s", name, got)
		}
	}
}

// Sharing a parser among documents must never change what any of them says.
func FuzzParseAhead(f *testing.F) {
	for _, test := range streams {
		if len(test.content) < 100 {
			f.Add(test.content)
		}
	}
	f.Fuzz(func(t *testing.T, content string) {
		if alone, ahead := read("stdin", content,
			false), read("stdin", content, true); strings.Join(strings.Fields(alone), "") != strings.Join(
			strings.Fields(ahead),
			"",
		) {
			t.Errorf("one by one: %q\ntogether: %q", alone, ahead)
		}
	})
}
