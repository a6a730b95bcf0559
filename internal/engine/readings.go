package engine

import (
	"slices"

	"polis/internal/calc/worksheet"
	"polis/internal/model/breakdown"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/lang"
	"polis/internal/value/problem"
)

// overrideReadings applies the run's readings to a case, and returns those that its product lacks.
func (e *Engine) overrideReadings(c *casefile.Case) (unused []vocabulary.Reading) {
	for _, pair := range e.Readings {
		if reading := c.Product.Reading(pair.Key); reading != nil {
			if choice, err := reading.Choose(string(pair.Value)); err == nil {
				*c = *c.WithReading(pair.Key, choice)
				continue
			}
		}
		unused = append(unused, pair.Key)
	}
	return unused
}

// alternatives recalculates under one other choice. It returns nil for each result that stays as it is.
func (e *Engine) alternatives(
	c *casefile.Case,
	results []*breakdown.Result,
	reading *product.Reading,
	choice *product.Choice,
) ([]*breakdown.Alternative, error) {
	name := vocabulary.Reading(reading.ID)
	others, err := e.calculate(c.WithReading(name, vocabulary.Choice(choice.ID)), results[0].Command)
	if err != nil {
		return nil, err
	}
	changed := make([]*breakdown.Alternative, len(results))
	for i, result := range results {
		alternative := &breakdown.Alternative{
			Reading:    name,
			Choice:     vocabulary.Choice(choice.ID),
			Clause:     reading.Clause,
			Text:       lang.Formula("{}: {}", reading.Text, choice.Text),
			Decision:   others[i].Decision,
			Amount:     others[i].Amount(),
			Difference: others[i].Amount() - result.Amount(),
		}
		if interest := others[i].Interest(); interest != result.Interest() {
			alternative.Interest = &interest
		}
		if alternative.Difference != 0 || alternative.Decision != result.Decision || alternative.Interest != nil {
			changed[i] = alternative
		}
	}
	return changed, nil
}

// compareReadings tries each other choice, one at a time, and keeps those that change a result.
func (e *Engine) compareReadings(c *casefile.Case, results []*breakdown.Result) {
	for _, result := range results {
		result.Alternatives = []breakdown.Alternative{}
	}
	for reading, choice := range c.OtherChoices() {
		changed, err := e.alternatives(c, results, reading, choice)
		for i, result := range results {
			if err != nil {
				result.Warn(vocabulary.RuleID("alternative-"+reading.ID), reading.Clause,
					lang.Say("[[The reading {} cannot be worked out: {}]]",
						"[[Толкование {} не удалось рассчитать: {}]]", lang.Raw(reading.ID+"="+choice.ID),
						problem.Of(err)[0].Message))
			} else if changed[i] != nil {
				result.Alternatives = append(result.Alternatives, *changed[i])
			}
		}
	}
}

// warnOfLikelyReadings prices, unasked, each choice that the product says may be the right one for this case.
func (e *Engine) warnOfLikelyReadings(c *casefile.Case, results []*breakdown.Result) {
	for reading, choice := range c.OtherChoices() {
		if len(choice.WarnWhen) == 0 || !e.likely(c, choice) {
			continue
		}
		changed, _ := e.alternatives(c, results, reading, choice) // a warning never stops a calculation
		for i, alternative := range changed {
			if alternative != nil && alternative.Difference != 0 {
				results[i].Warn(vocabulary.RuleID(reading.ID+"-"+choice.ID), reading.Clause, lang.Say(
					"[[{}. If that is so here, the amount is {}, a difference of {}; "+
						"choose it with readings: {{}: {}}]]",
					"[[{}. Если это так, сумма составит {}, разница {}; выбрать толкование: readings: {{}: {}}]]",
					alternative.Text,
					alternative.Amount,
					alternative.Difference,
					lang.Raw(reading.ID),
					lang.Raw(choice.ID),
				))
			}
		}
	}
}

func (e *Engine) likely(c *casefile.Case, choice *product.Choice) bool {
	// Most cases are settled with no termination, and so fail a test of its reason without a worksheet.
	if c.Termination == nil &&
		!slices.ContainsFunc(choice.WarnWhen, func(when product.Condition) bool { return len(when.Reason) == 0 }) {
		return false
	}
	w := worksheet.New(e.References, c, vocabulary.Quote, c.Policy.Start)
	return w.AppliesToPolicy(&product.Rule{When: choice.WarnWhen})
}
