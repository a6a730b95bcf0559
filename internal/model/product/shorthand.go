package product

import (
	"strings"

	"polis/internal/model/vocabulary"
	"polis/internal/value/formula"
	"polis/internal/value/lexicon"
	"polis/internal/value/optional"
)

// A condition's `measures` and `damage_share` are short ways to write a test of a formula, and become that on loading.

// Measure is a figure's name under `measures`, where `damage` stands for `property_damage`.
type Measure string

var measureWords = lexicon.NewWords(strings.Fields(`age age_at_end age_at_anniversary term_years years_to_benefit
	cover_day damage damage_before_caps damage_within_listed_sums damage_in_minimum_wages days_since_same_peril`)...)

// Words implements lexicon.Enum.
func (Measure) Words() *lexicon.Words { return measureWords }

// DamageShare is a range, in per cent, for damage against sums insured.
type DamageShare struct {
	Range
	Of          []vocabulary.CoverKind `key:"of,required"`  // the covers
	OnlyDamaged bool                   `key:"only_damaged"` // count the sums of just those that are damaged
}

// gatherTests puts every test of a figure, however it is written, under Tests.
func (c *Condition) gatherTests() {
	c.Tests = nil
	for _, pair := range c.Measures {
		name := formula.Name(pair.Key)
		if name == "damage" {
			name = "property_damage"
		}
		test := c.addShorthand(name, pair.Value, false)
		test.Value.Node = pair.Node
		// Of the measures, only an age is asked for when the case does not give it.
		test.FailsIfAbsent = !strings.HasPrefix(string(name), "age")
	}
	if share := c.DamageShare; share != nil {
		name := formula.Name("damage_share")
		if share.OnlyDamaged {
			name = "damage_share_of_damaged"
		}
		test := c.addShorthand(name, share.Range, true)
		test.Covers, test.FailsIfAbsent = share.Of, true
	}
	if c.Formula != nil {
		c.Tests = append(c.Tests, c.Formula)
	}
}

// addShorthand adds a test of one figure. A short form's bounds are in its own unit, with a % sign or without.
func (c *Condition) addShorthand(name formula.Name, bounds Range, inPercent bool) *FormulaTest {
	for _, bound := range []*optional.Value[Bound]{&bounds.Above, &bounds.AtLeast, &bounds.Below, &bounds.AtMost} {
		bound.Value.percent = inPercent
	}
	parsed, _ := formula.Parse(string(name)) // a name alone is a formula
	test := &FormulaTest{Range: bounds, Value: Formula{Formula: parsed, At: c.At, onlyFigures: true}}
	c.Tests = append(c.Tests, test)
	return test
}
