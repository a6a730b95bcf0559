// Package cover answers "is it covered?": it tests a product's conditions
// against a case, and applies the term, payment, peril and exclusion rules.
package cover

import (
	"cmp"

	"polis/internal/calc/billing"
	"polis/internal/calc/exchange"
	"polis/internal/input/document"
	"polis/internal/model/breakdown"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/rates"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/optional"
	"polis/internal/value/problem"
)

// References is the data that no case carries itself.
type References struct {
	Calendar *calendar.Calendar
	Rates    *rates.Table
}

// Situation is everything that a condition can ask about: the policy on one
// day and, in a claim, the loss and its lines.
type Situation struct {
	References
	Case    *casefile.Case
	Product *product.Product
	Policy  *casefile.Policy
	Account *billing.Account
	Result  *breakdown.Result
	Day     calendar.Date

	Loss    *casefile.Loss
	Earlier *History
	Covers  []Insured // parallel to Policy.Covers, once Insure has run
	Lines   []*Line
}

// Insured is a cover with its sum as it stands on the day.
type Insured struct {
	*casefile.Cover
	Index casefile.CoverIndex
	Sum   optional.Value[money.Amount]
	// Since is the date of the change that set the sum; payouts before it do not wear the sum down.
	Since calendar.Date
	// Working shows how a derived sum was reached.
	Working lang.Value
}

// Available returns what the cover can pay in all, before earlier payouts, under a remaining-sum step.
func (i *Insured) Available(step *product.Step) optional.Value[money.Amount] {
	switch {
	case !i.Sum.Set && step.Limits > 0 && i.Limit.Set:
		return optional.Some(i.Limit.Value.Times(money.Whole(step.Limits)))
	case i.Sum.Set && step.WithinValue:
		return optional.Some(min(i.Sum.Value, i.Value.Or(i.Sum.Value)))
	}
	return i.Sum
}

// AsOf applies the changes of the sum that have taken effect by a day.
func (i *Insured) AsOf(day calendar.Date) {
	for _, change := range i.Changes {
		if change.From <= day {
			i.Sum, i.Since = optional.Some(change.SumInsured), change.From
		}
	}
}

// Line is one thing claimed: an item, a victim's harm, an expense or a benefit.
// In a quote each cover is a line.
type Line struct {
	Cover   *Insured
	Section vocabulary.Section
	Name    lang.Value
	Facts   casefile.Facts

	Item    *casefile.Item
	Victim  *casefile.Victim
	Harm    *casefile.Harm
	Expense *casefile.Expense
	Benefit *casefile.Benefit

	// Amount is where the line stands now; Damage is where it stood once assessed.
	Amount, Damage money.Amount
	Entered        bool
	TotalLoss      bool
	ByShare        bool // valued as a share of the sum insured, whatever it costs
	OnTop          bool // paid beyond the sum insured, which it does not wear down
	// These say that a step has used the line's wear, its salvage or reusable materials, and its loss in value or a harm's value.
	WearTaken, RemainsTaken, ValueTaken bool
	// CoverGuessed marks an expense that names no cover when several are damaged.
	CoverGuessed bool
	// Grounds are the reasons that the line is not paid.
	Grounds []breakdown.Note
	// Open is what the file must still say about the line, unless another ground makes it moot.
	Open problem.List
}

// Struck reports whether the line is refused.
func (l *Line) Struck() bool { return len(l.Grounds) > 0 }

// Strike refuses the line under a rule, with any detail in brackets.
func (l *Line) Strike(rule *product.Rule, detail lang.Value) {
	l.Grounds = append(l.Grounds, breakdown.Note{Code: rule.ID, Clause: rule.Clause, Text: Worded(rule, detail)})
}

// Worded returns a rule's text, with any detail in brackets.
func Worded(rule *product.Rule, detail lang.Value) lang.Value {
	if detail == nil {
		return &rule.Text
	}
	return lang.Formula("{} ({})", &rule.Text, detail)
}

// At returns where the line is written.
func (l *Line) At() document.At {
	switch {
	case l.Item != nil:
		return l.Item.At
	case l.Harm != nil:
		return l.Harm.At
	case l.Expense != nil:
		return l.Expense.At
	case l.Benefit != nil:
		return l.Benefit.At
	}
	return l.Cover.At
}

// New starts a result for a case as it stands on a day, and lists the defaults that its dates took.
func New(references References, c *casefile.Case, account *billing.Account, command vocabulary.Command, day calendar.Date) *Situation {
	p, policy := c.Product, &c.Policy
	result := &breakdown.Result{
		Command: command, Currency: policy.Currency,
		Product: breakdown.Product{ID: p.ID, Insurer: p.Insurer, Title: p.Title, Edition: p.Edition, Digest: p.Digest},
	}
	if !policy.Has("concluded") {
		result.Assume("concluded", lang.Clause{}, lang.Say("The policy is taken as concluded the day before its start, on {}",
			"Дата заключения не указана; принят день накануне начала срока, {}", policy.Concluded))
	}
	if !policy.Has("end") {
		result.Assume("end", p.ClauseOf(product.CheckTerm), lang.Say("The term is taken as one year, to {}", "Дата окончания не указана; срок принят равным году, по {}", policy.End))
	}
	return &Situation{References: references, Case: c, Product: p, Policy: policy, Account: account, Result: result, Day: day}
}

// Desk returns the exchange desk for this result.
func (s *Situation) Desk() exchange.Desk {
	return exchange.Desk{Table: s.Rates, Case: s.Case, Result: s.Result}
}

// LossRate returns roubles per unit on the loss date, which a rulebook's rouble thresholds are converted at.
func (s *Situation) LossRate() (money.Number, error) {
	rate, err := s.Desk().On(s.Day, product.AtLoss, s.Loss.At, "date")
	return rate.Value, err
}

// CoverStart returns the first covered day, which waits for the first instalment unless the policy is excused from that.
func (s *Situation) CoverStart() calendar.Date {
	if step := s.Product.Step(product.CheckFirstPayment); step != nil && s.Account != nil {
		if waits, _ := s.Applies(&step.Rule, &Line{}); waits {
			return s.Account.CoverStart(step.CashNextDay)
		}
	}
	return s.Policy.Start
}

// Outcome returns the day that a benefit falls due: its own date, or a later one among the loss's facts, such as a death.
func (s *Situation) Outcome(benefit *casefile.Benefit) calendar.Date {
	day := max(s.Day, benefit.Date)
	for _, fact := range s.Loss.Facts {
		day = max(day, fact.Value.Date)
	}
	return day
}

// AssumePaid lists the assumption behind an absent list of payments.
func (s *Situation) AssumePaid() {
	if s.Account.Assumed {
		s.Result.Assume("paid-on-time", s.Product.ClauseOf(product.CheckFirstPayment), lang.T(
			"No payments are listed, so each instalment is taken as paid on its date", "Платежи не указаны; принято, что каждый взнос уплачен в срок"))
	}
}

// Insure works out each cover's sum on the day.
func (s *Situation) Insure() error {
	s.Covers = make([]Insured, len(s.Policy.Covers))
	for i := range s.Covers {
		cover := &s.Policy.Covers[i]
		insured := &s.Covers[i]
		*insured = Insured{Cover: cover, Index: casefile.CoverIndex(i), Sum: cover.SumInsured}
		if !cover.Implied {
			insured.Sum = cover.SumInsured.Else(s.Policy.SumInsured)
		}
		insured.AsOf(s.Day)
		if err := s.derive(insured); err != nil {
			return err
		}
	}
	return nil
}

func (s *Situation) derive(insured *Insured) error {
	switch programme := s.Policy.Programme; insured.Terms.Derived {
	case product.ProgrammeMinimum:
		insured.Sum = programme.EmergencySum
	case product.ProgrammeShare:
		price, err := s.Price()
		insured.Sum = optional.Some(price.Times(programme.Area.Times(programme.InsurerShare.Fraction())))
		insured.Working = lang.Formula("{} × {} × {}", programme.Area, price, programme.InsurerShare)
		return err
	}
	return nil
}

// Price returns the programme's price of a square metre on the day. Outside
// the term, where nothing is paid, it is that of the nearest day within it.
func (s *Situation) Price() (money.Amount, error) {
	return s.Policy.Programme.PriceOn(min(max(s.Day, s.Policy.Start), s.Policy.End), s.Product.ClauseOf(product.InsurerShare))
}

// Basis returns the policy's basis, or the product's.
func (s *Situation) Basis() vocabulary.Basis {
	return cmp.Or(s.Policy.Basis, s.Product.Defaults.Basis, vocabulary.Proportional)
}

// Reading returns the choice in force for an ambiguous clause.
func (s *Situation) Reading(name vocabulary.Reading) vocabulary.Choice {
	if choice, chosen := s.Policy.Readings.Get(name); chosen {
		return choice
	}
	return vocabulary.Choice(s.Product.Reading(name).Choices[0].ID)
}

// NoteReadings lists each reading that is not the default.
func (s *Situation) NoteReadings() {
	for _, pair := range s.Policy.Readings {
		reading := s.Product.Reading(pair.Key)
		for _, choice := range reading.Choices[1:] {
			if vocabulary.Choice(choice.ID) == pair.Value {
				s.Result.Assume(vocabulary.RuleID(reading.ID), reading.Clause, lang.Say("Reading chosen. {}: {}", "Выбрано толкование. {}: {}", reading.Text, choice.Text))
			}
		}
	}
}

// Deadline adds a deadline to the result, or a warning if it falls beyond the known calendar.
func (s *Situation) Deadline(deadline breakdown.Deadline, from calendar.Date, within calendar.Period) (due calendar.Date, known bool) {
	due, err := s.Calendar.Deadline(from, within)
	if err != nil {
		s.Result.Warn("no-calendar-"+deadline.Rule, deadline.Clause, lang.Say("{}: the deadline is left out, since {}", "{}: срок не рассчитан, так как {}",
			deadline.What.Words().Text(string(deadline.What)), lang.Explain(err)))
		return 0, false
	}
	deadline.Date = due
	s.Result.Deadlines = append(s.Result.Deadlines, deadline)
	return due, true
}
