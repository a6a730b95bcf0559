package product

import (
	"cmp"
	"reflect"
	"slices"
	"strings"

	"polis/internal/input/decode"
	"polis/internal/input/document"
	"polis/internal/input/typed"
	"polis/internal/model/vocabulary"
	"polis/internal/value/formula"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
	"polis/internal/value/money"
	"polis/internal/value/problem"
)

// Formula is arithmetic written in a product.
type Formula struct {
	*formula.Formula
	document.At

	// onlyFigures marks one that polis wrote, in which no name is a fact's.
	onlyFigures bool
}

// Own is the figures that only one kind of formula has, such as a refund's days.
type Own map[formula.Name]formula.Value

// DecodeNode implements decode.Custom.
func (f *Formula) DecodeNode(d *decode.Decoder, n *document.Node) {
	var text string
	decode.Into(d, n, &text)
	parsed, err := formula.Parse(text)
	if err != nil && strings.Count(text, "(") > strings.Count(text, ")") {
		err = lang.Say("the bracket is not closed; inside braces a comma ends a value, so put the formula in quotes",
			"скобка не закрыта; внутри фигурных скобок запятая обрывает значение, поэтому возьмите формулу в кавычки")
	}
	if err != nil {
		d.Report(n, problem.BadValue, lang.Explain(err))
	}
	f.Formula, f.Node = parsed, n
}

// Forms implements decode.Custom.
func (*Formula) Forms() []reflect.Type { return []reflect.Type{reflect.TypeFor[string]()} }

// Table is a rulebook's table, which a formula reads as id[key].
type Table struct {
	document.At
	ID   formula.Name                `key:"id,required"`   // what formulas call it
	Rows decode.Pairs[string, Bound] `key:"rows,required"` // a number or a percentage, by a number or a choice
	// Bands makes each row hold from its key up to the next row's.
	Bands bool `key:"bands"`
}

func (t *Table) name() string { return string(t.ID) }

// Table returns a table, or nil.
func (p *Product) Table(id formula.Name) *Table { return find(p.Tables, id) }

// Row returns the table's figure for a key.
func (t *Table) Row(key formula.Value) (figure formula.Value, found bool) {
	var nearest money.Number
	for _, row := range t.Rows {
		from, err := typed.Number(row.Key)
		switch {
		case key.Choice() == row.Key, key.Choice() == "" && err == nil && key.Compare(from) == 0:
			return row.Value.Figure(), true
		case t.Bands && err == nil && key.Compare(from) > 0 && (!found || from.Compare(nearest) > 0):
			figure, nearest, found = row.Value.Figure(), from, true
		}
	}
	return figure, found
}

// The figures that only one kind of formula has.
const (
	Expenses   formula.Name = "expenses"
	DaysRan    formula.Name = "days_ran"
	DaysLeft   formula.Name = "days_left"
	BaseRate   formula.Name = "base_rate"
	Debt       formula.Name = "debt"
	DaysLate   formula.Name = "days_late"
	Instalment formula.Name = "instalment"
)

// OwnFigures is those figures, by the key of the formula that has them.
var OwnFigures = map[string][]Figure{
	"endings.amount": {
		{
			Name: Expenses,
			Unit: formula.Money,
			Help: "the insurer's expenses, from termination.expenses; 0 if not stated",
		},
		{Name: DaysRan, Help: "the days on which cover really ran"},
		{Name: DaysLeft, Help: "the days from the termination through the term's end"},
	},
	"exchange.payout.ceiling": {{Name: BaseRate, Help: "the rate on the day that cap_over names"}},
	"penalty.amount": {
		{Name: Debt, Unit: formula.Money, Help: "the money owed in one stretch of delay"},
		{Name: DaysLate, Help: "the days in that stretch"},
	},
	"premium.revisions.amount": {{Name: Instalment, Unit: formula.Money, Help: "the instalment before the revision"}},
}

// formulaScope is the names that one formula may use.
type formulaScope struct {
	*Product
	own []Figure
	in  *Formula
}

// FigureIn returns the figure that a name stands for in a formula, which may be nil; nil if the name is not a figure's.
func (p *Product) FigureIn(f *Formula, name formula.Name) *Figure {
	figure := find(p.toolkit.Figures, name)
	if figure != nil && figure.Yields && (f == nil || !f.onlyFigures) && find(p.Facts, name) != nil {
		return nil
	}
	return figure
}

// UnitOf implements formula.Scope.
func (s formulaScope) UnitOf(name formula.Name) (formula.Unit, error) {
	if figure := cmp.Or(find(s.own, name), s.FigureIn(s.in, name)); figure != nil {
		return figure.Unit, nil
	}
	if fact := find(s.Facts, name); fact != nil && fact.Type == PeriodFact {
		return 0, lang.Say(
			"{} is a period, which only a deadline or a grace period takes; for arithmetic declare a number",
			"{} — срок, он годится только для сроков и льготного периода; для вычислений объявите число",
			lang.Quote(name),
		)
	} else if fact != nil {
		return fact.Type.unit(), nil
	}
	known := slices.Clone(s.words[vocabulary.Facts].IDs)
	for _, figure := range slices.Concat(s.own, s.toolkit.Figures) {
		known = append(known, string(figure.Name))
	}
	if nearest, near := lexicon.Nearest(string(name), known); near {
		return 0, lang.Say("there is no figure or fact {}; did you mean {}?",
			"величины или факта {} нет; возможно, имелось в виду {}?", lang.Quote(name), lang.Raw(nearest))
	}
	return 0, lang.Say("there is no figure or fact {}; declare it under facts, or see the reference for the figures",
		"величины или факта {} нет; объявите факт в разделе facts или найдите величину в справочнике", lang.Quote(name))
}

// HasTable implements formula.Scope.
func (s formulaScope) HasTable(name formula.Name) error {
	if s.Table(name) == nil {
		return lang.Say("there is no table {}; declare it under tables",
			"таблицы {} нет; объявите её в разделе tables", lang.Quote(name))
	}
	return nil
}

// Scope makes the step's formulas and its condition's work on the same lines. It returns the smallest thing that has
// its own value of a figure in any of them, and the facts that they read.
func (r *Review) Scope(formulas ...*Formula) (narrowest Span, facts []vocabulary.Fact) {
	r.Step.BeforeScope = r.Rule.WithoutFormulas()
	for condition := range r.Rule.Conditions() {
		if condition.Formula != nil && condition.Formula.Value.Formula != nil {
			formulas = append(formulas, &condition.Formula.Value)
		}
	}
	narrowest = PerEvent
	for _, f := range formulas {
		for _, name := range f.Names() {
			per := PerEvent
			if figure := r.FigureIn(f, name); figure != nil {
				per = figure.Per
			} else if fact := find(r.Facts, name); fact != nil {
				facts = append(facts, vocabulary.Fact(name))
				if fact.Place() == ItemKeys {
					per = PerItem
				}
			}
			if per == PerItem || per == PerCover && narrowest == PerEvent {
				narrowest = per
			}
		}
	}
	return narrowest, facts
}
