package condition

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"polis/internal/calc/claim"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/formula"
	"polis/internal/value/lang"
	"polis/internal/value/problem"
)

// evaluation is one formula being worked out over some lines.
type evaluation struct {
	*View
	lines   claim.Lines
	own     product.Own
	formula *product.Formula
	clause  lang.Clause
}

// Evaluate works a formula out. Over several lines, an item's or a cover's figure is their sum.
func (v *View) Evaluate(
	f *product.Formula,
	clause lang.Clause,
	lines claim.Lines,
	own product.Own,
) (formula.Value, error) {
	if len(lines) == 0 {
		lines = claim.Lines{{}}
	}
	value, err := f.Evaluate(&evaluation{v, lines, own, f, clause})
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

// EvaluateOn implements exchange.Evaluator.
func (v *View) EvaluateOn(
	loss *casefile.Loss,
	f *product.Formula,
	clause lang.Clause,
	own product.Own,
) (formula.Value, error) {
	onLoss := *v
	onLoss.Loss, onLoss.Day = loss, loss.Date
	return onLoss.Evaluate(f, clause, nil, own)
}

// gives reports whether the case gives every one of some names of a formula, which may be nil.
func (v *View) gives(f *product.Formula, names []formula.Name, line *claim.Line) bool {
	return !slices.ContainsFunc(names, func(name formula.Name) bool {
		if v.Product.FigureIn(f, name) != nil {
			return !figureNamed(name).read(v, line).Set
		}
		_, stated := v.Stated(vocabulary.Fact(name), line)
		return !stated
	})
}

// Row implements formula.Source.
func (e *evaluation) Row(table formula.Name, key formula.Value) (formula.Value, error) {
	if value, found := e.Product.Table(table).Row(key); found {
		return value, nil
	}
	return formula.Value{}, cmp.Or(e.lines[0].At(), e.Policy.At).
		Problem("", problem.NoRule, lang.Say("the table {} has no row for {}{}; check the case, or add the row",
			"в таблице {} нет строки для значения {}{}; проверьте дело или добавьте строку", lang.Raw(table), key,
			e.clause.Bracketed()),
		)
}

// Figure implements formula.Source.
func (e *evaluation) Figure(name formula.Name) (formula.Value, error) {
	if value, isOwn := e.own[name]; isOwn {
		return value, nil
	}
	if e.Product.FigureIn(e.formula, name) == nil {
		return e.fact(e.Product.Fact(vocabulary.Fact(name)))
	}
	figure := figureNamed(name)
	var sum formula.Value
	for i, line := range e.distinct(figure) {
		value := figure.read(e.View, line)
		if !value.Set {
			return sum, e.need(figure, line)
		}
		for _, f := range figure.Reads {
			line.Use(f)
		}
		if i > 0 {
			value.Value = sum.Plus(value.Value)
		}
		sum = value.Value
	}
	return sum, nil
}

// distinct returns one line for each value of a figure that is to be added up.
func (e *evaluation) distinct(f *figure) (lines claim.Lines) {
	switch {
	case f.adds:
		return e.lines
	case f.Per == product.PerCover && f.Unit == formula.Money:
		for _, group := range e.lines.ByCover() {
			lines = append(lines, group[0])
		}
		return lines
	}
	return e.lines[:1]
}

func (e *evaluation) need(f *figure, line *claim.Line) error {
	if f.key == birthKey {
		return e.Policy.Problem("insured.born", problem.Missing,
			lang.Say("add insured: {born: …}: the insured person's age decides the result{}",
				"укажите insured: {born: …}: результат зависит от возраста застрахованного{}", e.clause.Bracketed()))
	}
	at, key := line.At(), f.key
	switch place, own, _ := strings.Cut(f.key, "."); {
	case place == "cover" && line.Cover != nil:
		at, key = line.Cover.At, own
	case place == "loss" && e.Loss != nil:
		at, key = e.Loss.At, own
	case place == "policy":
		at, key = e.Policy.At, own
	}
	return cmp.Or(at, e.Policy.At).
		Needs(key, lang.Say("the rule works with it, as {}", "без этого не посчитать {}",
			lang.Raw(e.formula.String())), e.clause)
}

func (e *evaluation) fact(fact *product.Fact) (formula.Value, error) {
	first := e.lines[0]
	// Outside the term, where nothing is paid, a quarter's figure is that of the nearest day within it.
	day := min(max(e.DayOf(first), e.Policy.Start), e.Policy.End)
	if sum, ownFigures := e.sumOfLines(fact, day); ownFigures {
		return sum, nil
	}
	value, known := e.valueOf(fact, e.clause, first)
	if !known && fact.Type == product.YesNo && !fact.Required {
		return formula.OfChoice(string(product.No)), nil
	}
	if !known {
		return formula.Value{}, e.needFact(fact, e.clause, first)
	}
	if _, dated := value.ByQuarter.Get(day.QuarterStart()); value.ByQuarter != nil && !dated {
		at := e.Policy.At
		if e.Policy.Programme != nil {
			at = e.Policy.Programme.At
		}
		return formula.Value{}, at.Needs(fact.KeyName(),
			lang.Say("the figure for the quarter from {}", "значение на квартал с {}", day.QuarterStart()), e.clause)
	}
	return fact.Figure(value, day), nil
}

// sumOfLines adds up an amount or a quantity that the lines state each for itself.
func (e *evaluation) sumOfLines(fact *product.Fact, day calendar.Date) (sum formula.Value, found bool) {
	if fact.Type != product.AmountFact && fact.Type != product.NumberFact {
		return sum, false
	}
	for _, line := range e.lines {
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
