package condition

import (
	"cmp"
	"errors"
	"strings"

	"polis/internal/calc/claim"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/formula"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/problem"
)

// Own is the figures that only one kind of formula has, such as a refund's days.
type Own map[formula.Name]formula.Value

// reading is one formula being worked out over some lines.
type reading struct {
	*View
	lines   claim.Lines
	own     Own
	formula *product.Formula
	clause  lang.Clause
}

// Evaluate works a formula out. Over several lines, an item's or a cover's figure is their sum.
func (v *View) Evaluate(f *product.Formula, clause lang.Clause, lines claim.Lines, own Own) (formula.Value, error) {
	if len(lines) == 0 {
		lines = claim.Lines{{}}
	}
	value, err := f.Evaluate(&reading{v, lines, own, f, clause})
	if zero := new(formula.ZeroDivisor); errors.As(err, zero) {
		err = cmp.Or(lines[0].At(), v.Policy.At).
			Problem("", problem.BadValue, lang.Formula("{}{}", zero.Message, clause.Bracketed()))
	}
	return value, err
}

// Working returns the formula with its figures put in, or nil if it is one amount and so needs none.
func Working(value formula.Value) lang.Value {
	if value.Plain() {
		return nil
	}
	return value
}

func (v *View) gives(names []formula.Name, line *claim.Line) bool {
	for _, name := range names {
		var given bool
		if figure := figureNamed(name); figure != nil {
			_, given = figure.read(v, line)
		} else {
			_, given = v.Stated(vocabulary.Fact(name), line)
		}
		if !given {
			return false
		}
	}
	return true
}

// RoubleRate implements formula.Source.
func (r *reading) RoubleRate() (money.Number, error) { return r.Host.RoubleRate() }

// Row implements formula.Source.
func (r *reading) Row(table formula.Name, key formula.Value) (formula.Value, error) {
	if value, found := r.Product.Table(table).Row(key); found {
		return value, nil
	}
	return formula.Value{}, cmp.Or(r.lines[0].At(), r.Policy.At).
		Problem("", problem.NoRule, lang.Say("the table {} has no row for {}{}; check the case, or add the row",
			"в таблице {} нет строки для значения {}{}; проверьте дело или добавьте строку", lang.Raw(table), key,
			r.clause.Bracketed()),
		)
}

// Figure implements formula.Source.
func (r *reading) Figure(name formula.Name) (formula.Value, error) {
	if value, isOwn := r.own[name]; isOwn {
		return value, nil
	}
	figure := figureNamed(name)
	if figure == nil {
		return r.fact(r.Product.Fact(vocabulary.Fact(name)))
	}
	var sum formula.Value
	for i, line := range r.distinct(figure) {
		value, given := figure.read(r.View, line)
		if !given {
			return value, r.need(figure, line)
		}
		line.Use(figure.uses)
		if i > 0 {
			value = sum.Plus(value)
		}
		sum = value
	}
	return sum, nil
}

// distinct returns one line for each value of a figure that is to be added up.
func (r *reading) distinct(f *figure) (lines claim.Lines) {
	switch {
	case f.adds:
		return r.lines
	case f.Per == product.PerCover && f.Unit == formula.Money:
		for _, group := range r.lines.ByCover() {
			lines = append(lines, group[0])
		}
		return lines
	}
	return r.lines[:1]
}

func (r *reading) need(f *figure, line *claim.Line) error {
	at, key := line.At(), f.key
	switch place, own, _ := strings.Cut(f.key, "."); {
	case place == "cover" && line.Cover != nil:
		at, key = line.Cover.At, own
	case place == "loss" && r.Loss != nil:
		at, key = r.Loss.At, own
	case place == "policy":
		at, key = r.Policy.At, own
	}
	return cmp.Or(at, r.Policy.At).
		Needs(key, lang.Say("the rule works with it, as {}", "без этого не посчитать {}",
			lang.Raw(r.formula.String())), r.clause)
}

func (r *reading) fact(fact *product.Fact) (formula.Value, error) {
	first := r.lines[0]
	// Outside the term, where nothing is paid, a quarter's figure is that of the nearest day within it.
	day := min(max(r.DayOf(first), r.Policy.Start), r.Policy.End)
	if sum, ownFigures := r.sumOfLines(fact, day); ownFigures {
		return sum, nil
	}
	value, known := r.valueOf(fact, r.clause, first)
	if !known && fact.Type == product.YesNo && !fact.Required {
		return formula.OfChoice(string(product.No)), nil
	}
	if !known {
		return formula.Value{}, r.needFact(fact, r.clause, first)
	}
	if _, dated := value.ByQuarter.Get(day.QuarterStart()); value.ByQuarter != nil && !dated {
		at := r.Policy.At
		if r.Policy.Programme != nil {
			at = r.Policy.Programme.At
		}
		return formula.Value{}, at.Needs(fact.KeyName(),
			lang.Say("the figure for the quarter from {}", "значение на квартал с {}", day.QuarterStart()), r.clause)
	}
	return fact.Figure(value, day), nil
}

// sumOfLines adds up an amount or a quantity that the lines state each for itself.
func (r *reading) sumOfLines(fact *product.Fact, day calendar.Date) (sum formula.Value, found bool) {
	if fact.Type != product.AmountFact && fact.Type != product.NumberFact {
		return sum, false
	}
	for _, line := range r.lines {
		stated, own := line.Facts.Get(vocabulary.Fact(fact.ID))
		switch {
		case own && found:
			sum = sum.Plus(fact.Figure(stated.FactValue, day))
		case own:
			sum, found = fact.Figure(stated.FactValue, day), true
		}
	}
	return sum, found
}
