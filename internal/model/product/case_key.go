package product

import (
	"reflect"
	"slices"
	"strconv"
	"strings"

	"polis/internal/input/decode"
	"polis/internal/input/document"
	"polis/internal/input/typed"
	"polis/internal/model/vocabulary"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// CaseTest is a test of one key of a case, with its words as the case will have them once it is read.
type CaseTest struct {
	FactTest
	// Part is where the key is, such as benefit, and Fields the way from there to it.
	Part   string
	Fields []*decode.Field
}

var figureTypes = []reflect.Type{
	reflect.TypeFor[money.Amount](),
	reflect.TypeFor[money.Number](),
	reflect.TypeFor[money.Percent](),
	reflect.TypeFor[int](),
}

// caseTests checks what a condition has under `case`.
func (r *Review) caseTests(c *Condition) {
	c.CaseTests = nil
	for _, pair := range c.Case {
		test := CaseTest{Fields: r.toolkit.CaseKey(pair.Key)}
		test.Part, _, _ = strings.Cut(pair.Key, ".")
		if err := r.readCaseTest(&test, pair.Value); err != nil {
			r.fault(document.At{Node: pair.Node}, "", lang.Explain(err))
			continue
		}
		for _, field := range test.Fields {
			r.Uses(field.Feature)
		}
		r.bounds(pair.Node, test.Range)
		c.CaseTests = append(c.CaseTests, test)
	}
}

func (r *Review) readCaseTest(test *CaseTest, written FactTest) error {
	if test.Fields == nil {
		return lang.Say("a case has no such key; start with policy, cover, loss, item, victim, harm, expense, benefit "+
			"or termination, as in benefit.group",
			"такого ключа в деле нет; начните с policy, cover, loss, item, victim, harm, expense, benefit "+
				"или termination, например benefit.group")
	}
	shape := test.Fields[len(test.Fields)-1].Shape.Content()
	isFigure, kind := slices.Contains(figureTypes, shape.Type), shape.Type.Kind()
	switch {
	case !isFigure && kind != reflect.String && kind != reflect.Bool:
		return lang.Say("only a name, a yes or no, or a figure is tested here; for a date use formula with days(…)",
			"здесь проверяются только названия, «да/нет» и числа; для даты используйте formula с days(…)")
	case isFigure && written.Range == nil:
		return lang.Say("this is a figure; give a range, such as {at_least: 1}",
			"это число; задайте диапазон, например {at_least: 1}")
	case !isFigure && written.Range != nil:
		return lang.Say("this is not a figure; list its values, such as [1, 2]",
			"это не число; перечислите значения, например [1, 2]")
	}
	test.Range = written.Range
	for _, word := range written.OneOf {
		id, err := r.asRead(shape, string(word))
		if err != nil {
			return err
		}
		test.OneOf = append(test.OneOf, vocabulary.Choice(id))
	}
	return nil
}

// asRead returns a word as a case that has been read holds it.
func (r *Review) asRead(shape *decode.Shape, word string) (string, error) {
	switch {
	case shape.Type.Kind() == reflect.Bool:
		yes, err := typed.Bool(word)
		return strconv.FormatBool(yes), err
	case shape.Type == reflect.TypeFor[vocabulary.Grade]():
		return string(r.Grade(vocabulary.Grade(word))), nil
	case shape.Words != nil:
		return shape.Words.Resolve(word)
	case r.Words(shape.Vocabulary) != nil:
		return r.Words(shape.Vocabulary).Resolve(word)
	}
	return word, nil
}
