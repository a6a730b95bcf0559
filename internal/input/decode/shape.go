package decode

import (
	"iter"
	"reflect"
	"slices"
	"strings"
	"sync"

	"polis/internal/input/document"
	"polis/internal/value/feature"
	"polis/internal/value/lexicon"
)

// Form is how a Go type is written in a file.
type Form uint8

// The forms.
const (
	FormScalar   Form = iota // a value with a parser of its own: text, an amount, a date
	FormWord                 // an Enum or a Term
	FormStruct               // a mapping with fixed keys
	FormList                 // a slice
	FormPairs                // Pairs
	FormOptional             // Opt or a pointer
	FormCustom               // a Custom
	FormRaw                  // a *Node, read later
)

// Shape describes a Go type to the decoder and to the schema generator, so
// that the two cannot disagree.
type Shape struct {
	Type       reflect.Type
	Form       Form
	Fields     []Field            // of a struct
	Key, Elem  *Shape             // of pairs, a list or an optional
	Words      *lexicon.Words     // of an Enum
	Vocabulary lexicon.Vocabulary // of a Term

	parse scalarParser
	names []string // of the fields; a scan of so few beats a map
	// needed is the places of the fields that are required, or that stand in for another.
	needed []int
	at     []int // index of the embedded At
}

// Field is a struct field tagged `key:"name[,required][,single]" if:"feature" tracked:"feature" only:"words"`.
type Field struct {
	Name     string
	Required bool
	Single   bool            // a list of mappings that may be written as one mapping
	Feature  feature.Feature // what a product must have a rule for to accept the key
	// Or is the key that stands in for it when it is absent. One of the two is required.
	Or string
	// Tracked is what a step must say that it has used, or the key is reported as having changed nothing.
	Tracked feature.Feature
	Shape   *Shape
	// Only is the words of its type that the field takes; nil for all.
	Only []string
	// Tolerated is further words that files of earlier releases may hold; they are not offered.
	Tolerated []string
	// Declared is the struct and the field in Go, such as product.Rule.Clause, whose comment explains the key.
	Declared string
	index    []int
}

var shapes sync.Map

// ShapeOf returns the shape of a type. Types must not contain themselves.
func ShapeOf(t reflect.Type) *Shape {
	if cached, found := shapes.Load(t); found {
		shape, _ := cached.(*Shape)
		return shape
	}
	shape := &Shape{Type: t, parse: scalarParsers[t]}
	shape.classify()
	shapes.Store(t, shape)
	return shape
}

func (s *Shape) classify() {
	t := s.Type
	if s.parse != nil {
		return
	}
	switch zero := reflect.New(t).Interface().(type) {
	case **document.Node:
		s.Form = FormRaw
	case Custom:
		s.Form = FormCustom
	case lexicon.Enum:
		s.Form, s.Words = FormWord, zero.Words()
	case lexicon.Term:
		s.Form, s.Vocabulary = FormWord, zero.Vocabulary()
	case interface{ IsSet() bool }:
		s.Form, s.Elem = FormOptional, ShapeOf(t.Field(0).Type)
	case interface{ pairs() }:
		s.Form, s.Key, s.Elem = FormPairs, ShapeOf(t.Elem().Field(0).Type), ShapeOf(t.Elem().Field(1).Type)
	default:
		s.classifyByKind()
	}
}

func (s *Shape) classifyByKind() {
	switch s.Type.Kind() {
	case reflect.Pointer:
		s.Form, s.Elem = FormOptional, ShapeOf(s.Type.Elem())
	case reflect.Slice:
		s.Form, s.Elem = FormList, ShapeOf(s.Type.Elem())
	case reflect.Struct:
		s.Form = FormStruct
		s.addFields(s.Type, nil)
	default:
		s.parse = parseText
	}
}

func (s *Shape) addFields(t reflect.Type, parent []int) {
	for i := range t.NumField() {
		field, index := t.Field(i), append(slices.Clone(parent), i)
		tag := strings.Split(field.Tag.Get("key"), ",")
		switch {
		case field.Type == reflect.TypeFor[document.At]():
			s.at = index
		case tag[0] != "":
			if slices.Contains(tag[1:], "required") || field.Tag.Get("or") != "" {
				s.needed = append(s.needed, len(s.Fields))
			}
			s.names = append(s.names, tag[0])
			s.Fields = append(s.Fields, Field{
				Name:      tag[0],
				Required:  slices.Contains(tag[1:], "required"),
				Or:        field.Tag.Get("or"),
				Single:    slices.Contains(tag[1:], "single"),
				Feature:   feature.Tagged(field.Tag.Get("if")),
				Tracked:   feature.Tagged(field.Tag.Get("tracked")),
				Shape:     ShapeOf(field.Type),
				index:     index,
				Declared:  t.String() + "." + field.Name,
				Only:      listed(field.Tag.Get("only")),
				Tolerated: listed(field.Tag.Get("tolerates")),
			})
		case field.Anonymous:
			s.addFields(field.Type, index)
		}
	}
}

func (s *Shape) field(name string) int { return slices.Index(s.names, name) }

// FieldsIn returns the fields that a product has rules for; all of them if there is no product.
func (s *Shape) FieldsIn(scope Scope) []Field {
	return slices.DeleteFunc(slices.Clone(s.Fields), func(f Field) bool { return !f.readIn(scope) })
}

func (f *Field) readIn(scope Scope) bool {
	return f.Feature.IsNone() || scope == nil || scope.Reads(f.Feature)
}

func listed(words string) []string {
	if words == "" {
		return nil
	}
	return strings.Split(words, ",")
}

// Names returns the keys of a struct.
func (s *Shape) Names() []string { return s.names }

// Field returns a struct's field by its key, or nil. The shape itself may be nil.
func (s *Shape) Field(key string) *Field {
	if s == nil || s.field(key) < 0 {
		return nil
	}
	return &s.Fields[s.field(key)]
}

// Content returns the shape of what an optional value holds; for any other shape, itself.
func (s *Shape) Content() *Shape {
	if s.Form == FormOptional {
		return s.Elem
	}
	return s
}

// In returns the field of a struct of its shape.
func (f *Field) In(value reflect.Value) reflect.Value { return value.FieldByIndex(f.index) }

// Tracked yields the tracked fields of a struct that hold a value.
func Tracked[T any](value *T) iter.Seq[*Field] {
	return func(yield func(*Field) bool) {
		fields := ShapeOf(reflect.TypeFor[T]()).Fields
		for i := range fields {
			field := &fields[i]
			if !field.Tracked.IsNone() && !field.In(reflect.ValueOf(value).Elem()).IsZero() && !yield(field) {
				return
			}
		}
	}
}
