// Package decode fills typed values from nodes, strictly, against the product that a file names.
package decode

import (
	"cmp"
	"reflect"
	"slices"
	"strings"

	"polis/internal/input/document"
	"polis/internal/input/typed"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
	"polis/internal/value/money"
	"polis/internal/value/problem"
)

// MaxElements bounds any one list or table: items, losses, payments.
const MaxElements = 10_000

// Decoder fills typed values from nodes, strictly, and gathers every mistake
// instead of stopping at the first.
type Decoder struct {
	Scope    Scope          // nil accepts any term and any feature
	Currency money.Currency // of the amounts; roubles if empty
	Problems problem.List
}

// Into fills target from a node.
func Into[T any](d *Decoder, n *document.Node, target *T) {
	d.value(n, ShapeOf(reflect.TypeFor[T]()), reflect.ValueOf(target).Elem())
}

// Fields fills the struct that target points to, when its type is known only at run time.
func Fields(d *Decoder, n *document.Node, target reflect.Value) {
	d.value(n, ShapeOf(target.Type().Elem()), target.Elem())
}

// Report records a mistake at a node.
func (d *Decoder) Report(n *document.Node, code problem.Code, message lang.Value) {
	if len(d.Problems) < problem.Most {
		d.Problems.Add(n.Problem(code, message))
	}
}

type scalarParser func(d *Decoder, text string, target reflect.Value) error

func parserOf[T any](parse func(string) (T, error)) scalarParser {
	return func(_ *Decoder, text string, target reflect.Value) (err error) {
		pointer, _ := reflect.TypeAssert[*T](target.Addr())
		*pointer, err = parse(text)
		return err
	}
}

func parseText(_ *Decoder, text string, target reflect.Value) error {
	target.SetString(strings.TrimSpace(text))
	return nil
}

// parseClause reads "11.9", or a source named in both languages: "plans table | таблица вариантов".
func parseClause(typed string) (lang.Clause, error) {
	en, ru, _ := strings.Cut(typed, "|")
	en = strings.TrimSpace(en)
	if en == "" {
		return lang.Clause{}, lang.Say(`cite the clause, such as "11.9"`, `укажите пункт правил, например "11.9"`)
	}
	return lang.Clause{En: en, Ru: cmp.Or(strings.TrimSpace(ru), en)}, nil
}

var scalarParsers = map[reflect.Type]scalarParser{
	reflect.TypeFor[bool]():            parserOf(typed.Bool),
	reflect.TypeFor[int]():             parserOf(typed.Count),
	reflect.TypeFor[calendar.Date]():   parserOf(typed.Date),
	reflect.TypeFor[calendar.Period](): parserOf(typed.Period),
	reflect.TypeFor[money.Number]():    parserOf(typed.Number),
	reflect.TypeFor[money.Percent]():   parserOf(typed.Percent),
	reflect.TypeFor[money.Share]():     parserOf(typed.Share),
	reflect.TypeFor[money.Currency]():  parserOf(typed.Currency),
	reflect.TypeFor[lang.Clause]():     parserOf(parseClause),
	reflect.TypeFor[money.Amount](): func(d *Decoder, text string, target reflect.Value) error {
		amount, err := typed.Amount(text, cmp.Or(d.Currency, money.Rouble))
		target.SetInt(int64(amount))
		return err
	},
}

func (d *Decoder) value(n *document.Node, shape *Shape, target reflect.Value) {
	if n.Kind == document.Empty || n.Kind == document.Null {
		d.Report(n, problem.BadValue, cmp.Or(n.SplitByComma(), lang.Value(lang.T(
			"there is no value here; write one, or remove the key",
			"значение не указано; впишите его или удалите ключ",
		))))
		return
	}
	switch shape.Form {
	case FormScalar, FormWord:
		if d.expect(n, document.Scalar) {
			d.scalar(n, n.Text, shape, target)
		}
	case FormStruct:
		if shape.at != nil {
			target.FieldByIndex(shape.at).Field(0).Set(reflect.ValueOf(n))
		}
		if d.expect(n, document.Mapping) {
			d.fields(n, shape, target)
		}
	case FormList:
		d.list(n, shape, target, shape.Elem.Form != FormStruct)
	case FormPairs:
		if d.expect(n, document.Mapping) {
			d.pairs(n, shape, target)
		}
	case FormOptional:
		if target.Kind() == reflect.Pointer {
			target.Set(reflect.New(shape.Elem.Type))
			d.value(n, shape.Elem, target.Elem())
		} else {
			target.Field(1).SetBool(true)
			d.value(n, shape.Elem, target.Field(0))
		}
	case FormCustom:
		custom, _ := reflect.TypeAssert[Custom](target.Addr())
		custom.DecodeNode(d, n)
	case FormRaw:
		target.Set(reflect.ValueOf(n))
	}
}

var kindNames = [...]lang.Text{
	document.Scalar:  lang.T("a single value", "одно значение"),
	document.Mapping: lang.T("keys with values, like {key: value}", "ключи со значениями, вида {ключ: значение}"),
	document.List: lang.T(`a list, like [a, b] or lines that start with "- "`,
		"список, вида [a, b] или строки с «- » в начале"),
}

func (d *Decoder) expect(n *document.Node, kind document.Kind) bool {
	if n.Kind != kind {
		d.Report(n, problem.BadValue, lang.Say("expected {}", "здесь ожидается: {}", kindNames[kind]))
	}
	return n.Kind == kind
}

func (d *Decoder) scalar(n *document.Node, text string, shape *Shape, target reflect.Value) {
	if n.CutByComment() && shape.Type == reflect.TypeFor[string]() {
		d.Report(n, problem.Syntax,
			lang.T("# starts a comment, so the rest of this text would be lost; put the text in quotes",
				"знак # начинает комментарий, и конец текста был бы потерян; возьмите текст в кавычки или пишите №"))
	}
	if shape.Form == FormScalar {
		if err := shape.parse(d, text, target); err != nil {
			target.SetZero()
			d.Report(n, problem.BadValue, lang.Explain(err))
		}
		return
	}
	words := shape.Words
	if words == nil && d.Scope != nil {
		words = d.Scope.Words(shape.Vocabulary)
	}
	if words == nil {
		target.SetString(strings.TrimSpace(text))
		return
	}
	id, err := words.Resolve(text)
	if err != nil {
		d.Report(n, problem.UnknownName, lang.Explain(err))
	}
	target.SetString(id)
}

func (d *Decoder) fields(n *document.Node, shape *Shape, target reflect.Value) {
	var seen, given uint64
	for child := range n.Children() {
		index := shape.field(child.Key)
		if index < 0 {
			index = shape.field(lexicon.Fold(child.Key))
		}
		if index < 0 {
			d.otherKey(child, shape, target)
			continue
		}
		field, bit := &shape.Fields[index], uint64(1)<<index
		switch {
		case seen&bit != 0:
			d.Duplicate(child)
		case child.Kind == document.Null:
		case !field.readIn(d.Scope):
			d.Report(child, problem.NoRule,
				lang.Say("this product has no rule for {}, so it would change nothing; remove it",
					"в правилах этого продукта {} не учитывается; удалите этот ключ", lang.Raw(field.Name)))
		case field.Single && child.Kind == document.Mapping:
			d.list(child, field.Shape, target.FieldByIndex(field.index), true)
		default:
			d.value(child, field.Shape, target.FieldByIndex(field.index))
			d.restrict(child, field, target)
		}
		seen |= bit
		if child.Kind != document.Null {
			given |= bit
		}
	}
	d.absentFields(n, shape, target, given)
}

// absentFields reports each required key that is not given, and fills in one that another stands in for.
// given has a bit for each field.
func (d *Decoder) absentFields(n *document.Node, shape *Shape, target reflect.Value, given uint64) {
	need := func(field *Field, why lang.Value) {
		if len(d.Problems) < problem.Most {
			d.Problems.Add(document.At{Node: n}.Needs(field.Name, why, lang.Clause{}))
		}
	}
	for _, i := range shape.needed {
		switch field := &shape.Fields[i]; {
		case given&(1<<i) != 0:
		case field.Required:
			need(field, lang.T("this key is required", "этот ключ обязателен"))
		case given&(1<<shape.field(field.Or)) != 0:
			field.In(target).Set(shape.Fields[shape.field(field.Or)].In(target))
		case i < shape.field(field.Or):
			need(field, lang.Say("this key or {} is required", "нужен этот ключ или {}", lang.Raw(field.Or)))
		}
	}
}

// restrict refuses a word that its type knows but this field does not take.
func (d *Decoder) restrict(n *document.Node, field *Field, target reflect.Value) {
	if field.Only == nil || field.Shape.Form != FormWord {
		return
	}
	word := target.FieldByIndex(field.index).String()
	if word != "" && !slices.Contains(field.Only, word) && !slices.Contains(field.Tolerated, word) {
		d.Report(n, problem.BadValue, lang.Say("use one of: {}", "допустимы: {}", lang.Names(field.Only)))
	}
}

// Duplicate reports a key that is written twice.
func (d *Decoder) Duplicate(n *document.Node) {
	d.Report(n, problem.DuplicateKey,
		lang.Say("{} is given twice; keep one", "ключ {} указан дважды; оставьте один", lang.Quote(n.Key)))
}

func (d *Decoder) otherKey(n *document.Node, shape *Shape, target reflect.Value) {
	var names []string
	if open, isOpen := reflect.TypeAssert[Open](target.Addr()); isOpen {
		if open.DecodeKey(d, n) {
			return
		}
		names = open.OwnKeys(d.Scope)
	}
	if len(d.Problems) >= problem.Most {
		return
	}
	if cause := n.SplitByComma(); cause != nil {
		d.Report(n, problem.Syntax, cause)
		return
	}
	for _, field := range shape.FieldsIn(d.Scope) {
		names = append(names, field.Name)
	}
	d.Report(n, problem.UnknownKey,
		lang.Say("unknown key {}; {}", "неизвестный ключ {}; {}", lang.Quote(n.Key), lexicon.Suggest(n.Key, names)))
}

// grow sizes a slice for a node's children, unless there are too many.
func (d *Decoder) grow(n *document.Node, target reflect.Value, length int) bool {
	if length > MaxElements {
		d.Report(n, problem.OverLimit, lang.Say("{} entries, where the limit is {}; split the case",
			"записей: {}, а допустимо не более {}; разделите дело", lang.Int(length), lang.Int(MaxElements)))
		return false
	}
	target.Grow(length)
	target.SetLen(length)
	return true
}

func (d *Decoder) list(n *document.Node, shape *Shape, target reflect.Value, mayBeSingle bool) {
	if n.Kind != document.List && mayBeSingle {
		d.grow(n, target, 1)
		d.value(n, shape.Elem, target.Index(0))
		return
	}
	if !d.expect(n, document.List) || !d.grow(n, target, n.Len()) {
		return
	}
	i := 0
	for child := range n.Children() {
		d.value(child, shape.Elem, target.Index(i))
		i++
	}
}

func (d *Decoder) pairs(n *document.Node, shape *Shape, target reflect.Value) {
	if !d.grow(n, target, n.Len()) {
		return
	}
	seen := map[any]bool{}
	for child := range n.Children() {
		if cause := child.SplitByComma(); cause != nil {
			d.Report(child, problem.Syntax, cause)
			continue
		}
		pair, before := target.Index(len(seen)), len(d.Problems)
		d.scalar(child, child.Key, shape.Key, pair.Field(0))
		switch key := pair.Field(0).Interface(); {
		case len(d.Problems) > before || child.Kind == document.Null:
		case seen[key]:
			d.Duplicate(child)
		default:
			seen[key] = true
			d.value(child, shape.Elem, pair.Field(1))
			pair.Field(2).Set(reflect.ValueOf(child))
		}
	}
	target.SetLen(len(seen))
}
