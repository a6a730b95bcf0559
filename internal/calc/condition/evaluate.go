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

// Evaluate works a formula out. Over several lines, an item's or a cover's money is added up, and any other figure
// or fact must be the same for them all.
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
		switch {
		case i == 0:
			sum = value.Value
		case figure.Unit == formula.Money:
			sum = sum.Plus(value.Value)
		case !sum.Equals(value.Value):
			return sum, e.differs(name, line, sum, value.Value)
		}
	}
	return sum, nil
}

// distinct returns one line for each thing that has its own value of a figure.
func (e *evaluation) distinct(f *figure) (lines claim.Lines) {
	switch f.Per {
	case product.PerEvent:
		return e.lines[:1]
	case product.PerCover:
		for _, group := range e.lines.ByCover() {
			lines = append(lines, group[0])
		}
		return lines
	}
	return e.lines
}

func (e *evaluation) differs(name formula.Name, line *claim.Line, first, other formula.Value) error {
	return cmp.Or(line.At(), e.Policy.At).Problem("", problem.Conflict, lang.Say(
		"{} is {} here and {} above, but the rule{} works with one value for them all; make them alike or, "+
			"if each is to count for itself, remove `per` from the product's step",
		"значение {} здесь {}, а выше {}, тогда как правило{} берёт одно на всех; приведите их к одному "+
			"либо, если каждое должно считаться отдельно, уберите `per` из шага в продукте",
		lang.Raw(name), other, first, e.clause.Bracketed()))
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

func (e *evaluation) fact(fact *product.Fact) (value formula.Value, err error) {
	// A quantity that only some lines state is not asked of the rest.
	isQuantity := fact.Type == product.AmountFact || fact.Type == product.NumberFact
	lines := e.lines.Only(func(line *claim.Line) bool {
		_, known := e.valueOf(fact, e.clause, line)
		return known || !isQuantity
	})
	if len(lines) == 0 {
		return value, e.needFact(fact, e.clause, e.lines[0])
	}
	id := vocabulary.Fact(fact.ID)
	for i, line := range lines {
		own, err := e.factOf(fact, line)
		_, onLine := line.Facts.Get(id)
		switch {
		case err != nil:
			return value, err
		case i == 0:
			value = own
		case isQuantity && onLine && fact.Place() == product.ItemKeys: // it is an item's own figure, like its cost
			value = value.Plus(own)
		case !value.Equals(own):
			return value, e.differs(formula.Name(id), line, value, own)
		case isQuantity && e.SourceOf([]vocabulary.Fact{id}, line) != e.SourceOf([]vocabulary.Fact{id}, lines[0]):
			e.result.Assume("once-"+vocabulary.RuleID(id), e.clause, lang.Say(
				"[[{} is stated alike in several places, and the rule counts it once]]",
				"[[Значение {} указано одинаково в нескольких местах и учтено один раз]]", lang.Raw(id)))
		}
	}
	return value, nil
}

func (e *evaluation) factOf(fact *product.Fact, line *claim.Line) (formula.Value, error) {
	// Outside the term, where nothing is paid, a quarter's figure is that of the nearest day within it.
	day := min(max(e.DayOf(line), e.Policy.Start), e.Policy.End)
	value, known := e.valueOf(fact, e.clause, line)
	if !known && fact.Type == product.YesNo && !fact.Required {
		return formula.OfChoice(string(product.No)), nil
	}
	if !known {
		return formula.Value{}, e.needFact(fact, e.clause, line)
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
