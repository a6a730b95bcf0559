package decode

import (
	"reflect"

	"polis/internal/input/document"
	"polis/internal/value/feature"
	"polis/internal/value/lexicon"
)

// Pair is one entry of a mapping whose keys are data.
type Pair[K comparable, V any] struct {
	Key   K
	Value V
	Node  *document.Node
}

// Pairs is a mapping whose keys are data, in the order written.
type Pairs[K comparable, V any] []Pair[K, V]

// Get returns the value under a key.
func (ps Pairs[K, V]) Get(key K) (value V, found bool) {
	for i := range ps {
		if ps[i].Key == key {
			return ps[i].Value, true
		}
	}
	return value, false
}

func (Pairs[K, V]) pairs() {}

// Custom is a type with several written forms, such as an amount or a percentage.
type Custom interface {
	DecodeNode(d *Decoder, n *document.Node)
	// Forms lists the types it may be written as, for schemas.
	Forms() []reflect.Type
}

// Scope is the product that a document is read against.
type Scope interface {
	Words(lexicon.Vocabulary) *lexicon.Words
	Reads(feature.Feature) bool
}

// Open is a struct that takes keys beyond its fields, where the product declares them.
type Open interface {
	// DecodeKey reads a key that is not a field, and reports whether it is one of its own.
	DecodeKey(d *Decoder, n *document.Node) bool
	OwnKeys(scope Scope) []string
}
