package register

import (
	"cmp"
	"reflect"
	"slices"
	"strings"
	"unicode"

	"polis/internal/input/decode"
	"polis/internal/value/calendar"
	"polis/internal/value/money"
)

// column is a column of a register and where its cells go in a case.
type column struct {
	heading string
	key     Key
	subject subject
	path    []string
	// lists is the lengths of the starts of path that are lists of entries.
	lists []int
	value reflect.Type
	// cover is the one that all its cells are about, as in «СС отделка», or "".
	cover string
	// words is the insurer's own words for its values, folded.
	words map[string]string
	// many marks a key that takes a list of words; percent and roubles, a heading that gives the unit.
	many, percent, roubles bool
	// zeros is how many its figures leave out, as under «тыс. руб.».
	zeros int
	// otherwise is the usual meaning of a heading that a tariff book has taken for an input, or nil.
	otherwise *column
	// isOurs marks a column of results in a workbook that polis has written.
	isOurs bool
}

func (c *column) isRead() bool { return c.subject != nothing }

func (c *column) isDate() bool { return c.value == reflect.TypeFor[calendar.Date]() }

func (c *column) isAccount() bool { return c.key == accountKey || c.key == correspondentKey }

func (c *column) isMoney() bool {
	return c.value == reflect.TypeFor[money.Amount]() || c.key == deductibleKey
}

// isFigure reports a column of amounts, numbers or percentages.
func (c *column) isFigure() bool {
	return c.isMoney() || c.value == reflect.TypeFor[money.Number]() || c.value == reflect.TypeFor[money.Percent]() ||
		c.value == reflect.TypeFor[int]()
}

// resolve finds where a key is in a case. Below a key whose names the product gives, any path will do.
func (f *Format) resolve(key Key) (c column, found bool) {
	c.key, c.subject, c.path = key, subjectOf(key), strings.Split(string(key), ".")
	switch key {
	case termKey, statusKey, refusalReasonKey:
		c.value = reflect.TypeFor[string]()
		return c, true
	case refusalDateKey:
		c.value = reflect.TypeFor[calendar.Date]()
		return c, true
	}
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

// column returns what a heading stands for, by the user's map or by its usual meaning.
func (f *Format) column(heading string) (column, bool) {
	c, found := f.mapping.columns[fold(heading)]
	if !found {
		c, found = f.usualColumn(heading)
		// A map that passes what it does not name asks no more of a column that only a paper needs.
		if f.mapping.passesRest && !f.ForPapers && c.key.isUnder("act") && usual().keys[fold(heading)] != "" {
			c = column{}
		}
	}
	lower := strings.ToLower(heading)
	c.heading, c.percent = heading, strings.Contains(heading, "%")
	c.percent = c.percent || c.value == reflect.TypeFor[money.Percent]() && strings.Contains(lower, "процент")
	for word, zeros := range map[string]int{"тыс": 3, "thousand": 3, "млн": 6} {
		if strings.Contains(lower, word) && (c.isMoney() || c.key == wearKey) {
			c.zeros = zeros
		}
	}
	c.roubles = slices.ContainsFunc([]string{"руб", "₽", "rub", "сумма"},
		func(unit string) bool { return strings.Contains(lower, unit) })
	return c, found
}

func (f *Format) usualColumn(heading string) (column, bool) {
	key := cmp.Or(usual().keys[fold(heading)], Key(strings.ToLower(strings.TrimSpace(heading))))
	if key == "note" {
		return column{}, true
	}
	c, isUsual := f.resolve(key)
	usual := &c
	if !isUsual {
		usual = nil
	}
	if rated, found := f.ratingColumn(heading, usual); found {
		return rated, true
	}
	if isUsual {
		return c, true
	}
	return f.coverColumn(heading)
}

// coverColumn reads a heading that names a figure of one cover, such as «Страховая сумма (отделка)».
func (f *Format) coverColumn(heading string) (column, bool) {
	isBreak := func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune("(),:/–—-«»\"", r) }
	words := strings.FieldsFunc(fold(heading), isBreak)
	const mostWords = 8
	for cut := 1; cut < len(words) && len(words) <= mostWords; cut++ {
		first, last := strings.Join(words[:cut], " "), strings.Join(words[cut:], " ")
		for _, parts := range [...][2]string{{first, last}, {last, first}} {
			key := usual().keys[parts[0]]
			if !key.isUnder(covers) || key == kindKey {
				continue
			}
			if kind := f.Names.CoverIn(strings.TrimPrefix(parts[1], "по ")); kind != "" {
				c, found := f.resolve(key)
				c.cover = kind
				return c, found
			}
		}
	}
	return column{}, false
}
