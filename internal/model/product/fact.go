package product

import (
	"polis/internal/input/typed"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
	"polis/internal/value/money"
)

// Fact declares a circumstance that a case may state. A test of an unstated
// fact fails, unless the fact is assumed or required.
type Fact struct {
	Word
	Type    FactType `key:"type"`
	Choices []Word   `key:"choices"`
	Signed  bool     `key:"signed"` // a number that may be negative
	// Required makes it an error to leave the fact out when it decides the result.
	Required bool `key:"required"`
	// Assume is the value taken, and listed as an assumption, when none is stated.
	Assume vocabulary.Choice `key:"assume"`

	// Clause is that of the first rule that tests the fact.
	Clause  lang.Clause
	choices *lexicon.Words
}

// The values of a yes-or-no fact.
const (
	Yes vocabulary.Choice = "true"
	No  vocabulary.Choice = "false"
)

// FactValue is a fact as stated; its type says which field counts.
type FactValue struct {
	Choice vocabulary.Choice
	Number money.Number
	Date   calendar.Date
}

// Fact returns a fact that some rule tests, or nil.
func (p *Product) Fact(id vocabulary.Fact) *Fact { return p.facts[id] }

// Parse reads a value of this fact.
func (f *Fact) Parse(written string) (value FactValue, err error) {
	switch f.Type {
	case NumberFact:
		value.Number, err = typed.Number(written)
		if err == nil && value.Number.Sign() < 0 && !f.Signed {
			err = lang.Say("{} is negative; write zero or more", "значение {} отрицательное; укажите ноль или больше", lang.Quote(written))
		}
	case PercentFact:
		var percent money.Percent
		percent, err = typed.Percent(written)
		value.Number = percent.Points()
	case DateFact:
		value.Date, err = typed.Date(written)
	case ChoiceFact:
		var id string
		id, err = f.choices.Resolve(written)
		value.Choice = vocabulary.Choice(id)
	default:
		var yes bool
		yes, err = typed.Bool(written)
		if yes {
			value.Choice = Yes
		} else {
			value.Choice = No
		}
	}
	return value, err
}

// Values describes what may be written for this fact.
func (f *Fact) Values() lang.Value {
	if f.Type == ChoiceFact {
		return lexicon.ListOf(f.choices, f.choices.IDs)
	}
	return f.Type.Words().Text(string(f.Type))
}

// Show returns a stated value of this fact as people read it.
func (f *Fact) Show(value FactValue) lang.Value {
	switch f.Type {
	case NumberFact:
		return value.Number
	case PercentFact:
		return money.Points(value.Number)
	case DateFact:
		return value.Date
	default:
		return f.Wording(value.Choice)
	}
}

// Wording returns the text of one of the fact's values.
func (f *Fact) Wording(choice vocabulary.Choice) lang.Text {
	switch choice {
	case Yes:
		return lang.T("yes", "да")
	case No:
		return lang.T("no", "нет")
	}
	return f.choices.Text(string(choice))
}
