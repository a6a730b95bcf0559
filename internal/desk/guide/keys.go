// Package guide explains a case's keys, and writes a commented case to start from.
package guide

import (
	_ "embed"
	"reflect"
	"slices"
	"strings"
	"sync"

	"polis/internal/input/decode"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/feature"
	"polis/internal/value/lang"
)

//go:embed keys.txt
var keysTable string

// Key is the help for one key of a case.
type Key struct {
	Path     string // policy.covers.value
	Name     string // value
	Required bool
	// Feature is what a product must have a rule for to take the key.
	Feature  feature.Feature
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
func Help(path string) Key { return keys()[explainedAs.Replace(path)] }

// explainedAs leads from a mapping to the one with the same keys that keys.txt explains.
var explainedAs = strings.NewReplacer("losses.", "loss.", "act.bank.", "policy.beneficiaries.bank.")

// Sections are the mappings whose keys are each explained.
var Sections = []string{
	"",
	"policy",
	"policy.programme",
	"policy.covers",
	"loss",
	"loss.items",
	"loss.benefits",
	"termination",
	"conversion",
}

// Entries are smaller mappings, which a starter shows on one line and the reference explains key by key.
var Entries = []string{
	"policy.payouts",
	"policy.beneficiaries",
	"policy.beneficiaries.bank",
	"policy.limits",
	"loss.estimate",
	"loss.victims",
	"act",
}

func join(section, key string) string { return strings.TrimPrefix(section+"."+key, ".") }

// Keys returns a section's keys with their help: those that a product has rules for, or all of them for the common one.
func Keys(section string, p *product.Product) (keys []Key) {
	shape := decode.ShapeOf(reflect.TypeFor[casefile.Case]())
	for name := range strings.SplitSeq(section, ".") {
		if at := slices.IndexFunc(shape.Fields, func(f decode.Field) bool { return f.Name == name }); at >= 0 {
			shape = shape.Fields[at].Shape
		}
		for shape.Elem != nil {
			shape = shape.Elem
		}
	}
	if shape.Type == reflect.TypeFor[casefile.Estimate]() {
		shape = decode.ShapeOf(reflect.TypeFor[casefile.EstimateTerms]())
	}
	for _, field := range shape.Fields {
		if field.Feature.IsNone() || p.IsCommon() || p.Reads(field.Feature) {
			key := Help(join(section, field.Name))
			key.Name, key.Required, key.Feature = field.Name, field.Required, field.Feature
			keys = append(keys, key)
		}
	}
	return append(keys, OwnKeys(section, p)...)
}

var keyPlaces = map[string]product.KeyPlace{
	"loss.items":       product.ItemKeys,
	"losses.items":     product.ItemKeys,
	"policy.programme": product.ProgrammeKeys,
}

// OwnKeys returns the keys that a product itself declares in a section.
func OwnKeys(section string, p *product.Product) (keys []Key) {
	place, open := keyPlaces[section]
	if !open {
		return nil
	}
	for _, fact := range p.KeysAt(place) {
		keys = append(keys, Key{
			Path:     join(section, fact.KeyName()),
			Name:     fact.KeyName(),
			Required: fact.Required,
			Example:  fact.Example,
			Help:     fact.Text,
			commands: "sqr",
		})
	}
	return keys
}
