package product

import (
	"polis/internal/calendar"
	"polis/internal/lang"
	"polis/internal/money"
	"polis/internal/source"
	"polis/internal/term"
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
	Assume term.Choice `key:"assume"`

	// Clause is that of the first rule that tests the fact.
	Clause  lang.Clause
	choices *source.Words
}

// The values of a yes-or-no fact.
const (
	Yes term.Choice = "true"
	No  term.Choice = "false"
)

// FactValue is a fact as stated; its type says which field counts.
type FactValue struct {
	Choice term.Choice
	Number money.Number
	Date   calendar.Date
}

// Fact returns a fact that some rule tests, or nil.
func (p *Product) Fact(id term.Fact) *Fact { return p.facts[id] }

// Parse reads a value of this fact.
func (f *Fact) Parse(typed string) (value FactValue, err error) {
	switch f.Type {
	case NumberFact:
		value.Number, err = source.ParseNumber(typed)
		if err == nil && value.Number.Sign() < 0 && !f.Signed {
			err = lang.Say("{} is negative; write zero or more", "значение {} отрицательное; укажите ноль или больше", lang.Quote(typed))
		}
	case PercentFact:
		var percent money.Percent
		percent, err = source.ParsePercent(typed)
		value.Number = percent.Points()
	case DateFact:
		value.Date, err = source.ParseDate(typed)
	case ChoiceFact:
		var id string
		id, err = f.choices.Resolve(typed)
		value.Choice = term.Choice(id)
	default:
		var yes bool
		if yes, err = source.ParseBool(typed); yes {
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
		return source.ListOf(f.choices, f.choices.IDs)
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
func (f *Fact) Wording(choice term.Choice) lang.Text {
	switch choice {
	case Yes:
		return lang.T("yes", "да")
	case No:
		return lang.T("no", "нет")
	}
	return f.choices.Text(string(choice))
}
