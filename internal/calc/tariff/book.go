// Package tariff reads an underwriter's tariff book and looks rates up in it.
package tariff

import (
	"cmp"
	"reflect"
	"slices"
	"strings"

	"polis/internal/input/decode"
	"polis/internal/input/document"
	"polis/internal/input/typed"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
	"polis/internal/value/money"
	"polis/internal/value/optional"
	"polis/internal/value/problem"
)

// Book is every edition of an underwriter's rates.
type Book struct {
	document.At
	Format int    `key:"format"`        // the version of the file format
	Name   string `key:"name,required"` // what a quote calls the book
	// Illustrative marks figures that are not a real insurer's; every quote from them says so.
	Illustrative bool      `key:"illustrative"`
	Editions     []Edition `key:"editions,required"` // the rates, by the day from which they hold
}

// Edition holds from its date until the next edition's, for policies concluded in that time.
type Edition struct {
	document.At
	// the first conclusion day that it is for
	From calendar.Date `key:"from,required"`
	// each product's tariff, by its id
	Products decode.Pairs[vocabulary.ProductID, *document.Node] `key:"products,required"`
}

// Tariff is one product's part of an edition.
type Tariff struct {
	document.At
	// rows of which exactly one must match each cover
	Rates     []Rate                           `key:"rates,required"`
	Factors   []Factor                         `key:"factors"`              // multipliers that a policy may choose
	Discounts []Discount                       `key:"deductible_discounts"` // discounts that a deductible earns
	ShortTerm decode.Pairs[int, money.Percent] `key:"short_term"`           // months, to a share of a year's premium
	// the least premium for a whole policy, in roubles
	Minimum money.Amount `key:"minimum_premium"`

	From calendar.Date
	Book *Book
}

// Rate is a year's premium as a share of the sum insured. A key that is left out matches anything.
type Rate struct {
	document.At
	Plan  []vocabulary.Plan      `key:"plan"`  // the plans that it is for
	Cover []vocabulary.CoverKind `key:"cover"` // the covers that it is for
	// the perils or groups that it is for; the rates of all those insured are added
	Peril []vocabulary.PerilSet `key:"peril"`
	Sex   vocabulary.Sex        `key:"sex"`           // the insured person's sex
	Age   optional.Value[Band]  `key:"age"`           // their age at the start, such as 18-35
	Term  optional.Value[Band]  `key:"term"`          // the term in whole years, such as 10-15
	Rate  money.Percent         `key:"rate,required"` // a year's premium as a share of the sum insured
}

// Band is a range of whole numbers, written 18-35 or 40; both ends are in it.
type Band struct{ From, To int }

// DecodeNode implements decode.Custom.
func (b *Band) DecodeNode(d *decode.Decoder, n *document.Node) {
	first, last, _ := strings.Cut(n.Text, "-")
	from, fromErr := typed.Count(first)
	to, toErr := typed.Count(cmp.Or(last, first))
	*b = (Band{from, to})
	if fromErr != nil || toErr != nil || to < from {
		d.Report(n, problem.BadValue,
			lang.T("write a range like 18-35, or one number", "укажите диапазон вида 18-35 или одно число"))
	}
}

// Forms implements decode.Custom.
func (*Band) Forms() []reflect.Type { return []reflect.Type{reflect.TypeFor[string]()} }

// Factor is a multiplier that a policy may choose within a range.
type Factor struct {
	document.At
	ID vocabulary.Factor `key:"id,required"` // what policy.factors calls it
	lang.Text
	Min    money.Number           `key:"min,required"` // the least that a policy may choose
	Max    money.Number           `key:"max,required"` // the most
	Covers []vocabulary.CoverKind `key:"covers"`       // the covers that it bears on; all by default
}

// Discount holds for a deductible of at least a size; the largest that fits is used.
type Discount struct {
	document.At
	From     casefile.Size             `key:"from,required"`     // roubles, or a share of the sum insured
	Kind     vocabulary.DeductibleKind `key:"kind"`              // unconditional if absent
	Discount money.Percent             `key:"discount,required"` // the share taken off the premium
}

// Library is a book with each product's tariffs read against that product.
type Library struct {
	book    *Book
	tariffs map[vocabulary.ProductID][]*Tariff // newest first
}

// Load reads and checks a book.
func Load(path string, catalog *product.Catalog) (*Library, error) {
	root, err := document.LoadOne(path)
	if err != nil {
		return nil, err
	}
	library := &Library{&Book{}, map[vocabulary.ProductID][]*Tariff{}}
	var decoder decode.Decoder
	decode.Into(&decoder, root, library.book)
	decoder.Problems.Add(product.CheckFormat(library.book.At, library.book.Format))
	editions := library.book.Editions
	slices.SortStableFunc(editions, func(a, b Edition) int { return cmp.Compare(b.From, a.From) })
	for i, edition := range editions {
		if i > 0 && edition.From == editions[i-1].From {
			decoder.Problems.Add(edition.Problem("from", problem.DuplicateKey,
				lang.T("two editions have this date; merge them", "на эту дату уже есть редакция; объедините их")))
		}
		for _, section := range edition.Products {
			p, err := catalog.Get(section.Key)
			if err != nil {
				decoder.Report(section.Node, problem.UnknownName, lang.Explain(err))
				continue
			}
			tariff := &Tariff{From: edition.From, Book: library.book}
			decoder.Scope = p
			decode.Into(&decoder, section.Node, tariff)
			decoder.Problems.Add(tariff.check())
			library.tariffs[p.ID] = append(library.tariffs[p.ID], tariff)
		}
	}
	return library, decoder.Problems.Err()
}

func (t *Tariff) check() error {
	var problems problem.List
	for i, factor := range t.Factors {
		if factor.Min.Sign() <= 0 || factor.Min.Compare(factor.Max) > 0 {
			problems.Add(factor.Problem("min", problem.BadValue,
				lang.T("min must be above zero and at most max", "min должен быть больше нуля и не больше max")))
		}
		if t.Factor(factor.ID) != &t.Factors[i] {
			problems.Add(factor.Problem("id", problem.DuplicateKey, lang.T("another factor has this id; rename one",
				"коэффициент с таким id уже есть; переименуйте один")))
		}
	}
	return problems.Err()
}

// For returns the product's latest tariff in force on a day, or nil. An edition
// that leaves a product out keeps its earlier rates.
func (l *Library) For(id vocabulary.ProductID, day calendar.Date) *Tariff {
	if l == nil {
		return nil
	}
	for _, tariff := range l.tariffs[id] {
		if tariff.From <= day {
			return tariff
		}
	}
	return nil
}

// Factor returns a factor by name, or nil.
func (t *Tariff) Factor(id vocabulary.Factor) *Factor {
	for i := range t.Factors {
		if lexicon.Fold(string(t.Factors[i].ID)) == lexicon.Fold(string(id)) {
			return &t.Factors[i]
		}
	}
	return nil
}
