package engine

import (
	"slices"

	"polis/internal/input/decode"
	"polis/internal/model/breakdown"
	"polis/internal/model/casefile"
	"polis/internal/model/vocabulary"
	"polis/internal/value/lang"
	"polis/internal/value/problem"
)

// withReading returns the readings with one choice replaced.
func withReading(readings decode.Pairs[vocabulary.Reading, vocabulary.Choice], name vocabulary.Reading, choice vocabulary.Choice) decode.Pairs[vocabulary.Reading, vocabulary.Choice] {
	type pair = decode.Pair[vocabulary.Reading, vocabulary.Choice]
	return append(slices.DeleteFunc(slices.Clone(readings), func(p pair) bool { return p.Key == name }), pair{Key: name, Value: choice})
}

// overrideReadings applies the run's readings to a case, and returns those that its product lacks.
func (e *Engine) overrideReadings(c *casefile.Case) (unused []vocabulary.Reading) {
	for _, pair := range e.Readings {
		if reading := c.Product.Reading(pair.Key); reading != nil {
			if choice, err := reading.Choose(string(pair.Value)); err == nil {
				c.Policy.Readings = withReading(c.Policy.Readings, pair.Key, choice)
				continue
			}
		}
		unused = append(unused, pair.Key)
	}
	return unused
}

// compareReadings recalculates under each other choice, one at a time, and keeps those that change a result.
func (e *Engine) compareReadings(c *casefile.Case, command vocabulary.Command, results []*breakdown.Result) {
	for _, result := range results {
		result.Alternatives = []breakdown.Alternative{}
	}
	for _, reading := range c.Product.Readings {
		name := vocabulary.Reading(reading.ID)
		current, chosen := c.Policy.Readings.Get(name)
		for i, choice := range reading.Choices {
			if vocabulary.Choice(choice.ID) == current || (i == 0 && !chosen) {
				continue
			}
			other := *c
			other.Policy.Readings = withReading(c.Policy.Readings, name, vocabulary.Choice(choice.ID))
			others, err := e.calculate(&other, command)
			text := lang.Formula("{}: {}", reading.Text, choice.Text)
			for j, result := range results {
				if err != nil {
					result.Warn(vocabulary.RuleID("alternative-"+reading.ID), reading.Clause, lang.Say("The reading {} cannot be worked out: {}",
						"Толкование {} не удалось рассчитать: {}", lang.Raw(reading.ID+"="+choice.ID), problem.Of(err)[0].Message))
				} else if others[j].Amount() != result.Amount() || others[j].Decision != result.Decision {
					result.Alternatives = append(result.Alternatives, breakdown.Alternative{
						Reading: name, Choice: vocabulary.Choice(choice.ID), Clause: reading.Clause, Text: text,
						Decision: others[j].Decision, Amount: others[j].Amount(), Difference: others[j].Amount() - result.Amount(),
					})
				}
			}
		}
	}
}
