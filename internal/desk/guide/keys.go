// Package guide explains a case's keys, and writes a commented case to start from.
package guide

import (
	_ "embed"
	"iter"
	"reflect"
	"slices"
	"strings"
	"sync"

	"polis/internal/input/decode"
	"polis/internal/model/casefile"
	"polis/internal/model/vocabulary"
	"polis/internal/value/lang"
)

//go:embed keys.txt
var keysTable string

// Key is the help for one key of a case.
type Key struct {
	Path     string // policy.covers.value
	Example  string
	Help     lang.Text
	commands string // the first letter of each that uses it
}

func (k Key) usedBy(command vocabulary.Command) bool {
	return strings.Contains(k.commands, string(command[:1]))
}

var keys = sync.OnceValue(func() map[string]Key {
	byPath := map[string]Key{}
	for line := range strings.Lines(keysTable) {
		cells := strings.Split(line, "|")
		for i := range cells {
			cells[i] = strings.TrimSpace(cells[i])
		}
		byPath[cells[0]] = Key{Path: cells[0], commands: cells[1], Example: cells[2], Help: lang.T(cells[3], cells[4])}
	}
	return byPath
})

// Help returns what is said about a key; nothing for one inside a small entry, which its parent's example shows.
func Help(path string) Key { return keys()[strings.Replace(path, "losses.", "loss.", 1)] }

// Sections are the mappings whose keys are each explained.
var Sections = []string{"", "policy", "policy.programme", "policy.covers", "loss", "loss.items", "loss.benefits", "termination", "conversion"}

func join(section, key string) string { return strings.TrimPrefix(section+"."+key, ".") }

// Fields yields a section's keys with their help: those that a product has rules for, or all of them for nil.
func Fields(section string, scope decode.Scope) iter.Seq2[decode.Field, Key] {
	shape := decode.ShapeOf(reflect.TypeFor[casefile.Case]())
	for name := range strings.SplitSeq(section, ".") {
		if at := slices.IndexFunc(shape.Fields, func(f decode.Field) bool { return f.Name == name }); at >= 0 {
			for shape = shape.Fields[at].Shape; shape.Elem != nil; {
				shape = shape.Elem
			}
		}
	}
	return func(yield func(decode.Field, Key) bool) {
		for _, field := range shape.FieldsIn(scope) {
			if !yield(field, Help(join(section, field.Name))) {
				return
			}
		}
	}
}
