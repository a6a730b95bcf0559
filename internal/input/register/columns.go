package register

import (
	"cmp"
	_ "embed"
	"iter"
	"maps"
	"reflect"
	"slices"
	"strings"
	"sync"
	"unicode"

	"polis/internal/input/decode"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
	"polis/internal/value/money"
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
	// all is every heading of each key, the usual Russian one first.
	all map[Key][]string
}

var usual = sync.OnceValue(func() names {
	n := names{map[Key]lang.Text{}, map[string]Key{}, map[Key][]string{}}
	for line := range strings.Lines(columnsTable) {
		cells := strings.Split(line, "|")
		if strings.HasPrefix(line, "#") {
			continue
		}
		key := Key(strings.TrimSpace(cells[0]))
		n.headings[key] = lang.T(strings.TrimSpace(cells[1]), strings.TrimSpace(cells[2]))
		n.all[key] = append([]string{cells[2], cells[1]}, strings.Split(cells[3], ";")...)
		for _, heading := range n.all[key] {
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

// Quoted returns a key's usual heading in quotation marks.
func Quoted(key Key) lang.Value { return lang.Say(`"{}"`, "«{}»", Heading(key)) }

// Headings yields each key with all of its headings, in the order of the keys.
func Headings() iter.Seq2[Key, []string] {
	return func(yield func(Key, []string) bool) {
		for _, key := range slices.Sorted(maps.Keys(usual().all)) {
			if !yield(key, usual().all[key]) {
				return
			}
		}
	}
}

// PathOf returns the key that a usual heading stands for, or the text itself if it is none.
func PathOf(heading string) string {
	return cmp.Or(string(usual().keys[fold(heading)]), heading)
}

var (
	unitInHeading = lexicon.Pattern(`[,(\s]+(в )?((тыс|млн)\.? ?)?(руб\.?|₽|rub|%|м2|м²|кв\. ?м\.?|м/с)\)?$`)
	numberWords   = strings.NewReplacer("номер ", "№ ", "№", "№ ", "ё", "е", "_", " ", "*", "", ":", "")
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
	// Names is what the products call things.
	Names Names
	// Audited is what polis's own workbook adds to a register, which is not read again.
	Audited Additions
	// Grouped is the headings that totals are asked for by. They need no other meaning.
	Grouped []string
	// ForPapers says that the run prints a paper for each result.
	ForPapers bool
	// Tariffs is the path of a tariff book of the run, or "".
	Tariffs string

	mapping mapping
}

// Additions is the headings of the verdict and of all the results, and the names of sheets.
type Additions struct{ Verdicts, Headings, Sheets []string }

// Names answers for the products. A product's id may be empty, or wrong.
type Names interface {
	// Cover returns a cover by any of its names, or one with no Kind.
	Cover(product, name string) Cover
	// CoverIn returns the kind of cover, of any product, that some words name in any grammatical case, or "".
	CoverIn(words string) string
	// Peril reads a clerk's phrase as a name that the product knows, and any facts that it states too.
	Peril(product, phrase string) (name string, facts []Fact)
	// PolicyNumber returns the number in the policy file that a register names, or with no path in the run's; or "".
	PolicyNumber(register, path string) string
	// RatingKey returns the key of the input or the chosen factor that a heading names in a tariff book, or "".
	RatingKey(heading string) Key
	// RatingNames returns every such heading.
	RatingNames() []string
	// HasInput reports an input that some tariff of a product has, and that is no figure of its programme.
	HasInput(product, name string) bool
	// KeyFor returns the key whose values a text is one of, or "".
	KeyFor(text string) Key
}

// Cover is a kind of cover, as far as a register needs to know it.
type Cover struct {
	Kind                   string
	IsBenefit, IsLiability bool
}

// Fact is a circumstance of a loss.
type Fact struct{ Name, Value string }

// The keys that a register treats in ways of their own. The first four are no keys of a case.
const (
	termKey          Key = "policy.term"
	statusKey        Key = "status"
	refusalDateKey   Key = "refusal.date"
	refusalReasonKey Key = "refusal.reason"

	idKey            Key = "id"
	confirmedKey     Key = "confirmed"
	productKey       Key = "product"
	numberKey        Key = "policy.number"
	startKey         Key = "policy.start"
	endKey           Key = "policy.end"
	premiumKey       Key = "policy.premium"
	deductibleKey    Key = "policy.deductible"
	kindKey          Key = "policy.covers.kind"
	sumKey           Key = "policy.covers.sum_insured"
	limitKey         Key = "policy.covers.limit"
	paidKey          Key = "policy.payouts.amount"
	paidOnKey        Key = "policy.payouts.paid"
	dateKey          Key = "loss.date"
	perilKey         Key = "loss.peril"
	nameKey          Key = "loss.items.name"
	repairKey        Key = "loss.items.repair"
	demandedKey      Key = "loss.items.demanded"
	groundKey        Key = "loss.items.refused.clause"
	bicKey           Key = "act.bank.bik"
	accountKey       Key = "act.bank.account"
	correspondentKey Key = "act.bank.corr_account"
	wearKey          Key = "loss.items.wear"
)

// The lists of a case that a row's cells go into.
const (
	covers   Key = "policy.covers"
	payouts  Key = "policy.payouts"
	items    Key = "loss.items"
	expenses Key = "loss.expenses"
	victims  Key = "loss.victims"
	harms    Key = "loss.victims.harms"
	benefits Key = "loss.benefits"
)

func (k Key) isUnder(section Key) bool {
	return len(k) > len(section) && k[len(section)] == '.' && k[:len(section)] == section
}

// subject is what a column says something about.
type subject uint8

const (
	nothing subject = iota // it is only carried along
	aPolicy
	aClaim
	aLine // an item, an expense, a harm or a benefit
	aPayment
)

func subjectOf(key Key) subject {
	switch {
	case key.isUnder(payouts):
		return aPayment
	case key.isUnder(items) || key.isUnder(expenses) || key.isUnder(victims) || key.isUnder(benefits):
		return aLine
	case key == idKey || key == statusKey || key == confirmedKey,
		key.isUnder("loss") || key.isUnder("refusal") || key.isUnder("act"):
		return aClaim
	}
	return aPolicy
}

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
