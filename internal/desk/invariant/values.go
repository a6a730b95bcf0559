package invariant

import (
	"cmp"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"polis/internal/input/decode"
	"polis/internal/input/document"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/money"
)

// Values are drawn by the type that a key has in the case's own structs, so a new key needs nothing here.

var (
	amountType  = reflect.TypeFor[money.Amount]()
	numberType  = reflect.TypeFor[money.Number]()
	percentType = reflect.TypeFor[money.Percent]()
)

// laidOut is the keys that only the layout of a claim gives, as a value drawn at random would seldom fit the rest.
var laidOut = []string{
	"concluded", "start", "currency", "premium", "instalment_plan", "tariff", "rate_cap", "part", "element", "scope",
	"repair", "materials", "labour", "destroyed", "damage", "new_price", "listed",
}

// partOf returns what a condition's `case` calls the part of a case that a mapping is.
func partOf(node *document.Node) string {
	if node.Parent != nil && node.Parent.Kind == document.List {
		return strings.TrimSuffix(node.Parent.Key, "s")
	}
	return node.Key
}

// shapeOf returns the Go shape that a node of a case is read into, or nil.
func shapeOf(node *document.Node) *decode.Shape {
	if node.Parent == nil {
		return decode.ShapeOf(reflect.TypeFor[casefile.Case]())
	}
	if node.Parent.Kind == document.List {
		return shapeOf(node.Parent).Elem.Content()
	}
	if field := shapeOf(node.Parent).Field(node.Key); field != nil {
		return field.Shape.Content()
	}
	return nil
}

// factAt returns the fact that a key of a mapping states, or nil.
func (b *bench) factAt(node *document.Node, key string) *product.Fact {
	if node.Key == "facts" {
		return b.Fact(vocabulary.Fact(key))
	}
	for _, fact := range b.KeysAt(product.KeyPlace(partOf(node))) {
		if fact.Key != "" && fact.KeyName() == key {
			return fact
		}
	}
	return nil
}

// sprinkle adds some of the optional keys that the product reads, and more often those that the step does.
func (d *drawer) sprinkle(node *document.Node) {
	for _, field := range cmp.Or(shapeOf(node), &decode.Shape{}).Fields {
		if node.At(field.Name) != nil || slices.Contains(laidOut, field.Name) {
			continue
		}
		if d.likely(field.Feature, d.detail) {
			d.state(node, field.Name)
		}
	}
}

// state gives a key a value, if the product reads it.
func (d *drawer) state(node *document.Node, key string) {
	if fact := d.factAt(node, key); fact != nil {
		set(node, d.factValue(fact), key)
	}
	if field := shapeOf(node).Field(key); field != nil && (field.Feature.IsNone() || d.Reads(field.Feature)) {
		set(node, d.value(field.Shape.Content()), key)
	}
}

// value returns "" for a shape that is not one value.
func (d *drawer) value(shape *decode.Shape) string {
	switch shape.Type {
	case amountType, reflect.TypeFor[casefile.Deductible](), reflect.TypeFor[casefile.Debts]():
		return d.amount()
	case percentType:
		return d.number() + "%"
	case numberType, reflect.TypeFor[int]():
		return d.number()
	case reflect.TypeFor[bool]():
		return strconv.FormatBool(d.chance(70))
	case reflect.TypeFor[calendar.Date]():
		return d.dayAfterLoss().String()
	case reflect.TypeFor[vocabulary.CoverID]():
		return oneOf(d, d.covers...).ID
	case reflect.TypeFor[[]vocabulary.PerilSet]():
		return oneOf(d, d.loss.TextOf("peril"), d.loss.TextOf("peril"), d.peril())
	case reflect.TypeFor[[]vocabulary.Expense]():
		return aimed(d, d.aim.Expense)
	case reflect.TypeFor[[]vocabulary.HarmSet]():
		return d.harm()
	case reflect.TypeFor[vocabulary.Grade]():
		return oneOf(d, "1", "2", "3", oneOf(d, d.Grades...).ID)
	}
	if words := cmp.Or(shape.Words, d.Words(shape.Vocabulary)); words != nil {
		return oneOf(d, words.IDs...)
	}
	return ""
}

// amount returns a round sum, from a sliver of the sums insured to several times them.
func (d *drawer) amount() string {
	return strconv.Itoa(d.scale / 100 * oneOf(d, 1, 2, 4, 8, 14, 30, 60, 90, 160, 300, 700))
}

func (d *drawer) number() string { return strconv.Itoa(oneOf(d, 1, 2, 4, 8, 12, 20, 30, 60, 100)) }

func (d *drawer) dayAfterLoss() calendar.Date {
	return d.day + calendar.Date(oneOf(d, 0, 2, 10, 40, 400))
}

// factValue returns a value of a fact, which most often passes the aim's test of it.
func (d *drawer) factValue(fact *product.Fact) string {
	if test, tested := d.testOf(fact); tested && fact.Type != product.DateFact {
		return d.passing(test, fact.Type == product.PercentFact)
	}
	switch fact.Type {
	case product.NumberFact:
		return d.number()
	case product.PercentFact:
		return d.number() + "%"
	case product.AmountFact, product.QuarterlyFact:
		return d.amount()
	case product.DateFact:
		if fact.Signed && d.chance(50) {
			return (d.day - (d.dayAfterLoss() - d.day)).String()
		}
		return d.dayAfterLoss().String()
	case product.PeriodFact:
		return d.number() + " days"
	case product.ChoiceFact:
		return oneOf(d, fact.Choices...).ID
	}
	return strconv.FormatBool(d.chance(70))
}

// passing returns one of a test's values, or a figure at or beside a bound of its range.
func (d *drawer) passing(test product.FactTest, isPercent bool) string {
	if test.Range == nil {
		return string(oneOf(d, test.OneOf...))
	}
	r := test.Range
	bound := r.Above.Else(r.AtLeast).Else(r.Below).Else(r.AtMost).Value
	text := bound.Plus(money.Whole(oneOf(d, -1, 0, 1))).String()
	if isPercent {
		text += "%"
	}
	return text
}
