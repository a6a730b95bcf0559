package product

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"polis/internal/input/decode"
	"polis/internal/input/document"
	"polis/internal/input/typed"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/formula"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
	"polis/internal/value/money"
	"polis/internal/value/optional"
	"polis/internal/value/problem"
)

// Fact declares a circumstance or a figure that a case may state. A test of an
// unstated fact fails, unless the fact is assumed or required.
type Fact struct {
	Word
	Type    FactType `key:"type"`    // the kind of value; yes-no by default
	Choices []Word   `key:"choices"` // the values of a choice
	// Signed lets a number be negative, or a date be before the loss.
	Signed   bool `key:"signed"`
	Positive bool `key:"positive"` // a number that must be above zero
	// Required makes it an error to leave the fact out when it decides the result.
	Required bool `key:"required"`
	// Assume is the value taken, and listed as an assumption, when none is stated.
	Assume vocabulary.Choice `key:"assume"`
	// Clause is the clause that it comes from; by default that of the first rule that uses it.
	Clause lang.Clause `key:"clause"`
	// Key lets a case write it as a key of an item or of policy.programme: item.pipe_metres, programme.area.
	Key     string `key:"key"`
	Example string `key:"example"` // an illustrative value of that key, for polis init
	// Death marks the date of the insured person's death, which is then known from anywhere in the case.
	Death bool `key:"death"`

	// Users is the rules that use it.
	Users []*Rule
	// Assumed is the value that Assume names, and Assumption how a result lists it.
	Assumed    FactValue
	Assumption lang.Value
	choices    *lexicon.Words
}

// FactType is the kind of value that a fact takes.
type FactType string

// The values of FactType.
const (
	YesNo         FactType = "yes-no"
	NumberFact    FactType = "number"
	PercentFact   FactType = "percent"
	AmountFact    FactType = "amount"
	QuarterlyFact FactType = "quarterly-amount"
	DateFact      FactType = "date"
	ChoiceFact    FactType = "choice"
	PeriodFact    FactType = "period"
)

var factTypeWords = lexicon.NewWords("yes-no|yes or no|да или нет|да/нет", "number|number|число",
	"percent|percentage, or a fraction such as 1/3|процент или дробь вида 1/3|процент",
	"amount|amount|сумма",
	"quarterly-amount|one amount, or one for each quarter's first day|сумма либо суммы на первый день каждого квартала",
	"date|date|дата", "period|period, such as 15 days|срок, например 15 дней",
	"choice|one of its choices|один из вариантов|выбор|список")

// Words implements lexicon.Enum.
func (FactType) Words() *lexicon.Words { return factTypeWords }

func (t FactType) unit() formula.Unit {
	switch t {
	case AmountFact, QuarterlyFact:
		return formula.Money
	case DateFact:
		return formula.Day
	case NumberFact, PercentFact:
		return formula.Number
	default:
		return formula.Choice
	}
}

// KeyPlace is a part of a case where a product may declare keys of its own.
type KeyPlace string

// The values of KeyPlace.
const (
	ItemKeys      KeyPlace = "item"
	ProgrammeKeys KeyPlace = "programme"
)

// The values of a yes-or-no fact.
const (
	Yes vocabulary.Choice = "true"
	No  vocabulary.Choice = "false"
)

// FactValue is a fact as stated; its type says which field counts.
type FactValue struct {
	Choice vocabulary.Choice
	Number money.Number // also a percentage's points, and an amount
	Date   calendar.Date
	Period calendar.Period
	// Fraction is set for a percentage that was written as one, which Number only comes close to.
	Fraction  optional.Value[money.Share]
	ByQuarter decode.Pairs[calendar.Date, money.Amount]
}

// Fact returns a fact that some rule uses, or nil.
func (p *Product) Fact(id vocabulary.Fact) *Fact { return p.facts[id] }

// KeysAt returns the facts that are written as keys in a place.
func (p *Product) KeysAt(place KeyPlace) (facts []*Fact) {
	for i := range p.Facts {
		if fact := &p.Facts[i]; fact.Place() == place && (p.IsCommon() || p.facts[vocabulary.Fact(fact.ID)] != nil) {
			facts = append(facts, fact)
		}
	}
	return facts
}

// Place returns where the fact is written as a key, or "".
func (f *Fact) Place() KeyPlace {
	place, _, _ := strings.Cut(f.Key, ".")
	return KeyPlace(place)
}

// KeyName returns what a case calls the fact.
func (f *Fact) KeyName() string {
	_, key, _ := strings.Cut(f.Key, ".")
	return cmp.Or(key, f.ID)
}

// KeyOnItem returns the key, under an item, that states the fact for it.
func (f *Fact) KeyOnItem() string {
	if f.Place() == ItemKeys {
		return f.KeyName()
	}
	return "facts." + f.ID
}

// ChoiceWithin returns the name of the one choice that a phrase holds, or "".
func (f *Fact) ChoiceWithin(phrase string) string {
	return cmp.Or(f.choices, &lexicon.Words{}).Within(phrase)
}

// BearsOn reports whether some rule about a peril uses the fact.
func (f *Fact) BearsOn(peril vocabulary.Peril) bool {
	isAbout := func(c Condition) bool { return slices.Contains(c.Peril, peril) }
	return slices.ContainsFunc(f.Users, func(rule *Rule) bool { return slices.ContainsFunc(rule.When, isAbout) })
}

// Read decodes a value of this fact.
func (f *Fact) Read(d *decode.Decoder, n *document.Node) (value FactValue) {
	if f.Type == QuarterlyFact && n.Kind == document.Mapping {
		decode.Into(d, n, &value.ByQuarter)
		for _, quarter := range value.ByQuarter {
			if first := quarter.Key.QuarterStart(); quarter.Key != first {
				d.Report(quarter.Node, problem.BadValue, lang.Say("this is dated by its quarter's first day: {}",
					"значение указывается на первый день квартала: {}", first))
			}
		}
		return value
	}
	var written string
	decode.Into(d, n, &written)
	value, err := f.Parse(written, cmp.Or(d.Currency, money.Rouble))
	if err != nil {
		d.Report(n, problem.BadValue, lang.Explain(err))
	}
	return value
}

// Parse reads one value of this fact.
func (f *Fact) Parse(written string, currency money.Currency) (FactValue, error) {
	switch f.Type {
	case NumberFact:
		return f.parseNumber(written)
	case PercentFact:
		return parsePercent(written)
	case PeriodFact:
		period, err := typed.Period(written)
		return FactValue{Period: period}, err
	case AmountFact, QuarterlyFact:
		amount, err := typed.Amount(written, currency)
		return FactValue{Number: amount.Number()}, err
	case DateFact:
		date, err := typed.Date(written)
		return FactValue{Date: date}, err
	case ChoiceFact:
		id, err := cmp.Or(f.choices, &lexicon.Words{}).Resolve(written)
		return FactValue{Choice: vocabulary.Choice(id)}, err
	default:
		yes, err := typed.Bool(written)
		return FactValue{Choice: vocabulary.Choice(strconv.FormatBool(yes))}, err
	}
}

func parsePercent(written string) (FactValue, error) {
	if !strings.Contains(written, "/") {
		percent, err := typed.Percent(written)
		return FactValue{Number: percent.Points()}, err
	}
	share, err := typed.Share(written)
	if err != nil {
		return FactValue{}, err
	}
	const places = 14
	return FactValue{Number: money.Nearest(share.Exact(), places).Shift(2), Fraction: optional.Some(share)}, nil
}

func (f *Fact) parseNumber(written string) (FactValue, error) {
	number, err := typed.Number(f.withoutUnit(written))
	switch {
	case err != nil:
	case number.Sign() <= 0 && f.Positive:
		err = lang.Say("this must be above zero; correct it or remove it",
			"значение должно быть больше нуля; исправьте или удалите его")
	case number.Sign() < 0 && !f.Signed:
		err = lang.Say("{} is negative; write zero or more",
			"значение {} отрицательное; укажите ноль или больше", lang.Quote(written))
	}
	return FactValue{Number: number}, err
}

// withoutUnit takes off a figure the unit that ends the fact's own wording, as "m/s" ends "Wind speed, m/s".
func (f *Fact) withoutUnit(written string) string {
	for _, wording := range [...]string{f.En, f.Ru} {
		if comma := strings.LastIndex(wording, ", "); comma >= 0 {
			written = strings.TrimSuffix(written, wording[comma+len(", "):])
		}
	}
	return written
}

// Values describes what may be written for this fact.
func (f *Fact) Values() lang.Value {
	if f.Type == ChoiceFact {
		return lexicon.ListOf(f.choices, f.choices.IDs)
	}
	return f.Type.Words().Text(string(f.Type))
}

// Figure returns a stated value as a formula reads it on a day.
func (f *Fact) Figure(value FactValue, day calendar.Date) formula.Value {
	switch f.Type {
	case NumberFact:
		return formula.OfNumber(value.Number)
	case PercentFact:
		if value.Fraction.Set {
			return formula.OfShare(value.Fraction.Value)
		}
		return formula.OfPercent(money.Points(value.Number))
	case AmountFact, QuarterlyFact:
		if amount, found := value.ByQuarter.Get(day.QuarterStart()); found {
			return formula.OfAmount(amount)
		}
		return formula.OfAmount(money.Round(value.Number))
	case DateFact:
		return formula.OfDate(value.Date)
	default:
		return formula.OfChoice(string(value.Choice))
	}
}

// Show returns a stated value of this fact as people read it.
func (f *Fact) Show(value FactValue) lang.Value {
	if value.ByQuarter != nil {
		quarters := lang.Joined{Separator: "; "}
		for _, quarter := range value.ByQuarter {
			quarters.Values = append(quarters.Values, lang.Say("{} from {}", "{} с {}", quarter.Value, quarter.Key))
		}
		return quarters
	}
	if f.Type == PeriodFact {
		return value.Period
	}
	if f.Type.unit() == formula.Choice {
		return f.Wording(value.Choice)
	}
	return f.Figure(value, 0)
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

// readAssumed reads the fact's default, if it has one.
func (f *Fact) readAssumed() (err error) {
	if f.Assume == "" {
		return nil
	}
	f.Assumed, err = f.Parse(string(f.Assume), money.Rouble)
	if err != nil {
		return err
	}
	f.Assumption = lang.Say("{}: not stated, taken as {}", "{}: [[в деле ]]сведений нет, принято «{}»",
		f.Text, f.Show(f.Assumed))
	if f.Assumed.Choice == No {
		f.Assumption = lang.Say("{}: [[not stated, taken as no||not established]]",
			"{}: [[в деле сведений нет, принято «нет»||не установлено]]", f.Text)
	}
	f.Assumption = &lang.Abridged{
		Value: f.Assumption, Brief: lang.Formula("{}: {}", lang.Lowered{Value: f.Text}, f.Show(f.Assumed)),
	}
	return nil
}
