// Package worksheet is one result being worked out: the case as the rules see it, its timeline, and
// the breakdown so far.
package worksheet

import (
	"polis/internal/calc/billing"
	"polis/internal/calc/claim"
	"polis/internal/calc/condition"
	"polis/internal/calc/exchange"
	"polis/internal/calc/timeline"
	"polis/internal/model/breakdown"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/rates"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/feature"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// References is the data that no case carries itself.
type References struct {
	Calendar *calendar.Calendar
	Rates    *rates.Table
}

// Worksheet is what settle, quote and refund each start from.
type Worksheet struct {
	condition.View
	References
	Case     *casefile.Case
	Timeline timeline.Timeline
	Result   *breakdown.Result
}

// NewResult starts a case's result, and lists the defaults that its dates took.
func NewResult(c *casefile.Case, command vocabulary.Command) *breakdown.Result {
	p, policy := c.Product, &c.Policy
	result := &breakdown.Result{
		Command: command, Currency: policy.Currency, PolicyNumber: policy.Number,
		Product: breakdown.Product{ID: p.ID, Insurer: p.Insurer, Title: p.Title, Edition: p.Edition, Digest: p.Digest},
	}
	if !policy.Has("concluded") {
		result.Assume("concluded", lang.Clause{}, lang.Say(
			"The policy is taken as concluded the day before its start, on {}",
			"[[Дата заключения не указана; принят||Днём заключения договора "+
				"принят]] день накануне начала срока, {}",
			policy.Concluded,
		))
	}
	if c.DiedByPayout {
		result.Assume("died-by-payout", lang.Clause{}, lang.Say(
			"A death benefit was paid, so the death is taken as on {}[[; facts.died gives another day]]",
			"По смерти уже произведена выплата, и днём смерти принято {}[[; другую дату задаёт facts.died]]", c.Died))
	}
	if !policy.Has("end") {
		result.Assume("end", p.ClauseOf(feature.Term), lang.Say("The term is taken as one year, to {}",
			"[[Дата окончания не указана; срок||Срок страхования]] принят равным году, по {}", policy.End))
	}
	return result
}

// New starts a worksheet for a case as it stands on a day. account is nil in a quote.
func New(
	references References,
	c *casefile.Case,
	account *billing.Account,
	earlier *claim.History,
	command vocabulary.Command,
	day calendar.Date,
) *Worksheet {
	w := &Worksheet{References: references, Case: c, Result: NewResult(c, command)}
	w.View = condition.View{
		Product:     c.Product,
		Policy:      &c.Policy,
		Day:         day,
		Premium:     account,
		Earlier:     earlier,
		Termination: c.Termination,
		Host:        w,
	}
	w.Timeline = timeline.Timeline{View: &w.View, Account: account, Calendar: references.Calendar}
	if c.Termination != nil {
		w.Reason = c.Termination.Reason
	}
	if len(c.Losses) > 0 {
		w.Timeline.FirstLoss = c.Losses[0].Date
	}
	w.KnowDeath(c.Died)
	return w
}

// KnowDeath makes the insured person's death known to every rule.
func (w *Worksheet) KnowDeath(day calendar.Date) {
	if day == 0 {
		return
	}
	for _, fact := range w.Product.Facts {
		if fact.Death {
			w.Known = casefile.Facts{
				{Key: vocabulary.Fact(fact.ID), Value: casefile.Stated{FactValue: product.FactValue{Date: day}}},
			}
		}
	}
}

// Standing implements condition.Host.
func (w *Worksheet) Standing() money.Amount { return w.Result.Amount() }

// Assume implements condition.Host.
func (w *Worksheet) Assume(code vocabulary.RuleID, clause lang.Clause, word func() lang.Value) {
	if !w.Result.Assumes(code) {
		w.Result.Assume(code, clause, word())
	}
}

// AssumeFact implements condition.Host.
func (w *Worksheet) AssumeFact(fact *product.Fact, clause lang.Clause) {
	w.Result.Assume(vocabulary.RuleID(fact.ID), clause, fact.Assumption)
}

// CoverStart implements condition.Host.
func (w *Worksheet) CoverStart() calendar.Date { return w.Timeline.CoverStart() }

// FirstPremiumMissed implements condition.Host.
func (w *Worksheet) FirstPremiumMissed() (bool, error) { return w.Timeline.FirstPremiumMissed() }

// RoubleRate implements condition.Host: the loss date's rate or, with no loss, the conclusion day's.
func (w *Worksheet) RoubleRate() (money.Number, error) {
	if w.Loss == nil {
		rate, err := w.Converter().On(w.Policy.Concluded, product.AtConclusion, w.Policy.At, "concluded")
		return rate.Value, err
	}
	rate, err := w.Converter().On(w.Day, product.AtLoss, w.Loss.At, "date")
	return rate.Value, err
}

// Converter returns what turns this result into roubles.
func (w *Worksheet) Converter() exchange.Converter {
	return exchange.Converter{Table: w.Rates, Case: w.Case, Result: w.Result, Formulas: &w.View}
}

// CoverLines returns a line for each cover that the policy holds.
func (w *Worksheet) CoverLines() (lines claim.Lines) {
	for i := range w.Covers {
		if insured := &w.Covers[i]; !insured.Implied {
			insured.Claimed = true
			lines = append(lines, &claim.Line{Cover: insured, Section: insured.Terms.Section, Name: insured.Name()})
		}
	}
	return lines
}

// Exclude strikes a line if a rule applies to it.
func (w *Worksheet) Exclude(rule *product.FactRule, line *claim.Line) {
	applies, err := w.Triggered(rule, line)
	if applies {
		line.Strike(&rule.Rule, w.Measured(&rule.Rule, line))
	} else if err != nil {
		line.Open.Add(err)
	}
}
