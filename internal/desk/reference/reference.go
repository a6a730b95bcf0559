// Package reference explains the keys of product files. The texts are the comments on the fields
// that the keys are read into.
package reference

import (
	_ "embed"
	"maps"
	"slices"
	"strings"
	"sync"

	"polis/internal/input/decode"
)

// File is where `make generate` keeps those comments, from the project's root.
const File = "internal/desk/reference/comments.tsv"

//go:embed comments.tsv
var embedded string

// Comments is each key's explanation, by the Go field that it is read into.
type Comments map[string]string

// Embedded returns the comments as they were when the code was last generated.
var Embedded = sync.OnceValue(func() Comments {
	comments := Comments{}
	for line := range strings.Lines(embedded) {
		field, text, _ := strings.Cut(strings.TrimSpace(line), "\t")
		comments[field] = text
	}
	return comments
})

// Of returns what is said of a key.
func (c Comments) Of(field decode.Field) string { return c[field.Declared] }

// String returns the comments as File holds them.
func (c Comments) String() string {
	var text strings.Builder
	for _, field := range slices.Sorted(maps.Keys(c)) {
		text.WriteString(field + "\t" + c[field] + "\n")
	}
	return text.String()
}

// Choices returns the words that a key takes, or nil if they are not fixed.
func Choices(field decode.Field) []string {
	shape := field.Shape
	for shape.Elem != nil && shape.Form != decode.FormPairs {
		shape = shape.Elem
	}
	if field.Only != nil || shape.Words == nil {
		return field.Only
	}
	return shape.Words.IDs
}
