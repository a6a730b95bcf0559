package condition

import (
	"reflect"
	"slices"
	"strconv"
	"strings"

	"polis/internal/calc/claim"
	"polis/internal/input/decode"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/money"
)

// casePart is a part of a case whose keys a condition's `case` can test.
type casePart struct {
	shape *decode.Shape
	// of returns a pointer to the part, which is nil if the case or the line has none.
	of func(*View, *claim.Line) reflect.Value
}

func partOf[T any](get func(*View, *claim.Line) *T) casePart {
	return casePart{decode.ShapeOf(reflect.TypeFor[T]()), func(v *View, l *claim.Line) reflect.Value {
		return reflect.ValueOf(get(v, l))
	}}
}

var caseParts = map[string]casePart{
	"policy":      partOf(func(v *View, _ *claim.Line) *casefile.Policy { return v.Policy }),
	"loss":        partOf(func(v *View, _ *claim.Line) *casefile.Loss { return v.Loss }),
	"termination": partOf(func(v *View, _ *claim.Line) *casefile.Termination { return v.Termination }),
	"item":        partOf(func(_ *View, l *claim.Line) *casefile.Item { return l.Item }),
	"victim":      partOf(func(_ *View, l *claim.Line) *casefile.Victim { return l.Victim }),
	"harm":        partOf(func(_ *View, l *claim.Line) *casefile.Harm { return l.Harm }),
	"expense":     partOf(func(_ *View, l *claim.Line) *casefile.Expense { return l.Expense }),
	"benefit":     partOf(func(_ *View, l *claim.Line) *casefile.Benefit { return l.Benefit }),
	"cover": partOf(func(_ *View, l *claim.Line) *casefile.Cover {
		if l.Cover == nil {
			return nil
		}
		return l.Cover.Cover
	}),
}

// CaseKey returns the fields that a path such as policy.insured.sex leads through, or nil if it is no key of a case.
func CaseKey(path string) (fields []*decode.Field) {
	names := strings.Split(path, ".")
	shape := caseParts[names[0]].shape
	for _, name := range names[1:] {
		if shape == nil || !slices.Contains(shape.Names(), name) {
			return nil
		}
		field := &shape.Fields[slices.Index(shape.Names(), name)]
		fields, shape = append(fields, field), field.Shape
	}
	return fields
}

// caseValue returns what the case has under a test's key. A key that is left out has no value, except that a flag is
// then false and an amount zero.
func (v *View) caseValue(test *product.CaseTest, line *claim.Line) (value reflect.Value, given bool) {
	value = caseParts[test.Part].of(v, line)
	if value.IsNil() {
		return value, false
	}
	value = value.Elem()
	for _, field := range test.Fields {
		value = field.In(value)
	}
	if optional, isOptional := reflect.TypeAssert[interface{ IsSet() bool }](value); isOptional {
		return value.Field(0), optional.IsSet()
	}
	return value, true
}

func (v *View) fitsCase(tests []product.CaseTest, line *claim.Line) bool {
	return !slices.ContainsFunc(tests, func(test product.CaseTest) bool {
		if tracked := test.Fields[len(test.Fields)-1].Tracked; !tracked.IsNone() {
			line.Use(tracked)
		}
		value, given := v.caseValue(&test, line)
		return !given || !matches(value, &test.FactTest)
	})
}

func matches(value reflect.Value, test *product.FactTest) bool {
	switch typed := value.Interface().(type) {
	case money.Amount:
		return test.Range.Holds(typed.Number())
	case money.Number:
		return test.Range.Holds(typed)
	case money.Percent:
		return test.Range.Holds(typed.Points())
	case int:
		return test.Range.Holds(money.Whole(typed))
	case bool:
		return slices.Contains(test.OneOf, vocabulary.Choice(strconv.FormatBool(typed)))
	}
	return slices.Contains(test.OneOf, vocabulary.Choice(value.String()))
}
