package register

import (
	"cmp"
	_ "embed"
	"maps"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"sync"

	"polis/internal/input/decode"
	"polis/internal/input/document"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
	"polis/internal/value/money"
	"polis/internal/value/problem"
)

//go:embed columns.txt
var columnsTable string

// Key is the path of a case key, without places in lists: policy.covers.sum_insured.
type Key string

// passThrough marks a column that is only carried along.
const passThrough Key = "pass"

type names struct {
	headings map[Key]lang.Text
	keys     map[string]Key
}

var usual = sync.OnceValue(func() names {
	n := names{map[Key]lang.Text{}, map[string]Key{}}
	for line := range strings.Lines(columnsTable) {
		cells := strings.Split(line, "|")
		if strings.HasPrefix(line, "#") {
			continue
		}
		key := Key(strings.TrimSpace(cells[0]))
		n.headings[key] = lang.T(strings.TrimSpace(cells[1]), strings.TrimSpace(cells[2]))
		for _, heading := range append(strings.Split(cells[3], ";"), cells[1], cells[2]) {
			n.keys[fold(heading)] = key
		}
	}
	delete(n.keys, "")
	return n
})

// Heading returns the usual name of a key, or the key itself if it has none.
func Heading(key Key) lang.Text {
	return cmp.Or(usual().headings[key], lang.T(string(key), string(key)))
}

// PathOf returns the key that a usual heading stands for, or the text itself if it is none.
func PathOf(heading string) string {
	return cmp.Or(string(usual().keys[fold(heading)]), heading)
}

var (
	unitInHeading = sync.OnceValue(
		func() *regexp.Regexp { return regexp.MustCompile(`[,(\s]+(руб\.?|₽|rub|%|м2|м²|м/с)\)?$`) },
	)
	numberWords = strings.NewReplacer("номер ", "№ ", "№", "№ ", "ё", "е", "_", " ", "*", "", ":", "")
)

// fold makes the spellings of one heading equal.
func fold(heading string) string {
	text := strings.Join(strings.Fields(numberWords.Replace(strings.ToLower(heading)+" ")), " ")
	if !strings.HasPrefix(text, "цена") && !strings.HasPrefix(text, "price") &&
		!strings.HasPrefix(text, "стоимость м") {
		text = unitInHeading().ReplaceAllString(text, "")
	}
	return text
}

// Format is what a register is read against.
type Format struct {
	// Case is the shape of a case, whose keys the columns are.
	Case *decode.Shape
	// Mapped is an insurer's own headings.
	Mapped map[string]Key
	// IsBenefit reports whether a product's cover pays a benefit, so that naming it is the claim.
	IsBenefit func(product, cover string) bool
}

// column is a column of a register and where its cells go in a case.
type column struct {
	heading string
	key     Key
	path    []string
	// lists is the lengths of the starts of path that are lists of entries.
	lists []int
	value reflect.Type
	// many marks a key that takes a list of words.
	many, percent bool
}

func (c *column) isRead() bool { return c.path != nil }

// resolve finds where a key is in a case. Below a key whose names the product gives, any path will do.
func (f *Format) resolve(key Key) (c column, found bool) {
	c.key, c.path = key, strings.Split(string(key), ".")
	shape := f.Case
	for i, name := range c.path {
		_, open := reflect.TypeAssert[decode.Open](reflect.New(shape.Type))
		at := slices.IndexFunc(shape.Fields, func(field decode.Field) bool { return field.Name == name })
		switch {
		case at >= 0:
			shape = shape.Fields[at].Shape
		case shape.Form == decode.FormPairs:
			shape = shape.Elem
		default:
			return c, i > 0 && (open || shape.Form == decode.FormCustom)
		}
		for shape.Form == decode.FormOptional || shape.Form == decode.FormList {
			if shape.Form == decode.FormList && shape.Elem.Form == decode.FormStruct {
				c.lists = append(c.lists, i+1)
			} else if shape.Form == decode.FormList {
				c.many = true
			}
			shape = shape.Elem
		}
	}
	c.value = shape.Type
	// A policy may be the path of a file.
	return c, key == "policy" ||
		(shape.Form != decode.FormStruct && shape.Form != decode.FormPairs && shape.Form != decode.FormRaw)
}

// column returns what a heading stands for.
func (f *Format) column(heading string) (column, bool) {
	key := cmp.Or(f.Mapped[fold(heading)], usual().keys[fold(heading)],
		Key(strings.ToLower(strings.TrimSpace(heading))))
	if key == passThrough || key == "note" {
		return column{heading: heading}, true
	}
	c, found := f.resolve(key)
	c.heading, c.percent = heading, strings.Contains(heading, "%")
	return c, found
}

var passWords = []string{"pass", "keep", "ignore", "skip", "passthrough", "pass_through", "пропустить", "оставить"}

// LoadColumns reads a file of an insurer's own headings: each with its key, or with `pass`.
func (f *Format) LoadColumns(path string) error {
	root, err := document.LoadOne(path)
	if err != nil {
		return err
	}
	f.Mapped = map[string]Key{}
	var problems problem.List
	f.addColumns(root, &problems)
	return problems.Err()
}

func (f *Format) addColumns(mapping *document.Node, problems *problem.List) {
	for entry := range mapping.Children() {
		own, found := f.column(entry.Text)
		switch {
		case entry.Kind == document.Mapping && lexicon.Fold(entry.Key) == "columns":
			f.addColumns(entry, problems)
		case entry.Kind == document.List && slices.Contains(passWords, lexicon.Fold(entry.Key)):
			for heading := range entry.Children() {
				f.Mapped[fold(heading.Text)] = passThrough
			}
		case slices.Contains(passWords, lexicon.Fold(entry.Text)):
			f.Mapped[fold(entry.Key)] = passThrough
		case found && entry.Kind == document.Scalar:
			f.Mapped[fold(entry.Key)] = cmp.Or(own.key, passThrough)
		default:
			problems.Add(entry.Problem(problem.UnknownKey, lang.Say(
				"write the case key that this column holds, such as loss.date, or pass to carry it along; {}",
				"укажите ключ дела, который хранится в этом столбце, например loss.date, "+
					"либо pass, чтобы столбец не читался; {}",
				lexicon.Suggest(entry.Text, slices.Sorted(maps.Keys(usual().headings))),
			)))
		}
	}
}

func (c *column) isMoney() bool {
	return c.value == reflect.TypeFor[money.Amount]() || c.key == "policy.deductible"
}
