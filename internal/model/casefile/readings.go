package casefile

import (
	"iter"
	"slices"

	"polis/internal/input/decode"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
)

// WithReading returns the case with one clause read another way.
func (c *Case) WithReading(name vocabulary.Reading, choice vocabulary.Choice) *Case {
	type pair = decode.Pair[vocabulary.Reading, vocabulary.Choice]
	other := *c
	other.Policy.Readings = slices.DeleteFunc(slices.Clone(c.Policy.Readings),
		func(p pair) bool { return p.Key == name })
	other.Policy.Readings = append(other.Policy.Readings, pair{Key: name, Value: choice})
	return &other
}

// OtherChoices yields each way to read a clause that is not the one in force.
func (c *Case) OtherChoices() iter.Seq2[*product.Reading, *product.Choice] {
	return func(yield func(*product.Reading, *product.Choice) bool) {
		for i := range c.Product.Readings {
			reading := &c.Product.Readings[i]
			current, chosen := c.Policy.Readings.Get(vocabulary.Reading(reading.ID))
			for j := range reading.Choices {
				choice := &reading.Choices[j]
				if vocabulary.Choice(choice.ID) != current && (j > 0 || chosen) && !yield(reading, choice) {
					return
				}
			}
		}
	}
}
