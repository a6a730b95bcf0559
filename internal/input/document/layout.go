package document

import (
	"bufio"
	"bytes"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/go-json-experiment/json/jsontext"
)

// layout is how a stream separates its documents.
type layout uint8

const (
	yamlDocuments layout = iota
	jsonLines
	jsonValues // indented values, each closed by a bracket in the first column
)

var (
	jsonStart     = regexp.MustCompile(`^\s*(\[\s*)?\{\s*"`)
	jsonListStart = regexp.MustCompile(`^\s*\[\s*\n`)
	// brokenLines is JSON Lines whose first line is cut short, or is longer than what is looked at.
	brokenLines   = regexp.MustCompile(`\A\s*(.*[^,\[\s]\s*\n\{"|\{.*\s*\z)`)
	yamlSeparator = regexp.MustCompile(`(?m)^---`)
)

// detectLayout looks at the same bytes however they arrive: the first line if that
// is a whole JSON value, since its writer may be waiting for the answer, and otherwise a full buffer.
func detectLayout(name string, input *bufio.Reader) layout {
	extension := strings.ToLower(filepath.Ext(name))
	if extension == ".yaml" || extension == ".yml" {
		return yamlDocuments
	}
	first := firstLine(input)
	named := extension == ".jsonl" || extension == ".ndjson"
	if named && !jsonListStart.Match(first) ||
		jsonStart.Match(first) &&
			jsontext.Value(first).IsValid(jsontext.AllowDuplicateNames(true), jsontext.AllowInvalidUTF8(true)) {
		return jsonLines
	}
	head, _ := input.Peek(bufferSize) // an error comes back on the next read
	switch {
	case yamlSeparator.Match(head):
		return yamlDocuments
	case brokenLines.Match(head) && bytes.Contains(head, []byte(`{"`)):
		return jsonLines
	case extension == ".json" || jsonStart.Match(head):
		return jsonValues
	}
	return yamlDocuments
}

// firstLine returns the input through its first line that is not blank, without reading further than it must.
func firstLine(input *bufio.Reader) []byte {
	for searched := 0; ; {
		head, err := input.Peek(max(input.Buffered(), searched+1))
		for ; searched < len(head); searched++ {
			if head[searched] == '\n' && len(bytes.TrimSpace(head[:searched])) > 0 {
				return head[:searched+1]
			}
		}
		if err != nil {
			return head
		}
	}
}
