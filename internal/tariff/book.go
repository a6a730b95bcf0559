// Package tariff reads an underwriter's tariff book and looks rates up in it.
package tariff

import (
	"cmp"
	"reflect"
	"slices"
	"strings"

	"polis/internal/calendar"
	"polis/internal/casefile"
	"polis/internal/lang"
	"polis/internal/money"
	"polis/internal/product"
	"polis/internal/source"
	"polis/internal/term"
)

// Book is every edition of an underwriter's rates.
type Book struct {
	source.At
	Format int    `key:"format"`
	Name   string `key:"name,required"`
	// Illustrative marks figures that are not a real insurer's; every quote from them says so.
	Illustrative bool      `key:"illustrative"`
	Editions     []Edition `key:"editions,required"`
}

// Edition holds from its date until the next edition's, for policies concluded in that time.
type Edition struct {
	source.At
	From     calendar.Date                              `key:"from,required"`
	Products source.Pairs[term.ProductID, *source.Node] `key:"products,required"`
}

// Tariff is one product's part of an edition.
type Tariff struct {
	source.At
	Rates     []Rate                           `key:"rates,required"`
	Factors   []Factor                         `key:"factors"`
	Discounts []Discount                       `key:"deductible_discounts"`
	ShortTerm source.Pairs[int, money.Percent] `key:"short_term"`      // months, to a share of a year's premium
	Minimum   money.Amount                     `key:"minimum_premium"` // roubles

	From calendar.Date
	Book *Book
}

// Rate is a year's premium as a share of the sum insured. A key that is left out matches anything.
type Rate struct {
	source.At
	Plan  []term.Plan      `key:"plan"`
	Cover []term.CoverKind `key:"cover"`
	Peril []term.PerilSet  `key:"peril"`
	Sex   term.Sex         `key:"sex"`
	Age   source.Opt[Band] `key:"age"`
	Term  source.Opt[Band] `key:"term"` // whole years
	Rate  money.Percent    `key:"rate,required"`
}

// Band is a range of whole numbers, written 18-35 or 40; both ends are in it.
type Band struct{ From, To int }

// DecodeNode implements source.Custom.
func (b *Band) DecodeNode(d *source.Decoder, n *source.Node) {
	first, last, _ := strings.Cut(n.Text, "-")
	from, fromErr := source.ParseCount(first)
	to, toErr := source.ParseCount(cmp.Or(last, first))
	if *b = (Band{from, to}); fromErr != nil || toErr != nil || to < from {
		d.Report(n, source.BadValue, lang.T("write a range like 18-35, or one number", "укажите диапазон вида 18-35 или одно число"))
	}
}

// Forms implements source.Custom.
func (*Band) Forms() []reflect.Type { return []reflect.Type{reflect.TypeFor[string]()} }

// Factor is a multiplier that a policy may choose within a range.
type Factor struct {
	source.At
	ID term.Factor `key:"id,required"`
	lang.Text
	Min    money.Number     `key:"min,required"`
	Max    money.Number     `key:"max,required"`
	Covers []term.CoverKind `key:"covers"`
}

// Discount holds for a deductible of at least a size; the largest that fits is used.
type Discount struct {
	source.At
	From     casefile.Size       `key:"from,required"` // roubles, or a share of the sum insured
	Kind     term.DeductibleKind `key:"kind"`          // unconditional if absent
	Discount money.Percent       `key:"discount,required"`
}

// Library is a book with each product's tariffs read against that product.
type Library struct {
	book    *Book
	tariffs map[term.ProductID][]*Tariff // newest first
}

// Load reads and checks a book.
func Load(path string, catalog *product.Catalog) (*Library, error) {
	root, err := source.LoadOne(path)
	if err != nil {
		return nil, err
	}
	library := &Library{&Book{}, map[term.ProductID][]*Tariff{}}
	var decoder source.Decoder
	source.Decode(&decoder, root, library.book)
	decoder.Problems.Add(product.CheckFormat(library.book.At, library.book.Format))
	editions := library.book.Editions
	slices.SortStableFunc(editions, func(a, b Edition) int { return cmp.Compare(b.From, a.From) })
	for i, edition := range editions {
		if i > 0 && edition.From == editions[i-1].From {
			decoder.Problems.Add(edition.Problem("from", source.DuplicateKey, lang.T("two editions have this date; merge them", "на эту дату уже есть редакция; объедините их")))
		}
		for _, section := range edition.Products {
			p, err := catalog.Get(section.Key)
			if err != nil {
				decoder.Report(section.Node, source.UnknownName, lang.Explain(err))
				continue
			}
			tariff := &Tariff{From: edition.From, Book: library.book}
			decoder.Scope = p
			source.Decode(&decoder, section.Node, tariff)
			decoder.Problems.Add(tariff.check())
			library.tariffs[p.ID] = append(library.tariffs[p.ID], tariff)
		}
	}
	return library, decoder.Problems.Err()
}

func (t *Tariff) check() error {
	var problems source.Problems
	for i, factor := range t.Factors {
		if factor.Min.Sign() <= 0 || factor.Min.Compare(factor.Max) > 0 {
			problems.Add(factor.Problem("min", source.BadValue, lang.T("min must be above zero and at most max", "min должен быть больше нуля и не больше max")))
		}
		if t.Factor(factor.ID) != &t.Factors[i] {
			problems.Add(factor.Problem("id", source.DuplicateKey, lang.T("another factor has this id; rename one", "коэффициент с таким id уже есть; переименуйте один")))
		}
	}
	return problems.Err()
}

// For returns the product's latest tariff in force on a day, or nil. An edition
// that leaves a product out keeps its earlier rates.
func (l *Library) For(id term.ProductID, day calendar.Date) *Tariff {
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
func (t *Tariff) Factor(id term.Factor) *Factor {
	for i := range t.Factors {
		if source.Fold(string(t.Factors[i].ID)) == source.Fold(string(id)) {
			return &t.Factors[i]
		}
	}
	return nil
}
