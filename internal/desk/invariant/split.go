package invariant

import (
	"cmp"
	"slices"
	"strings"

	"polis/internal/input/document"
	"polis/internal/input/typed"
	"polis/internal/model/breakdown"
	"polis/internal/model/product"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// split settles the claim again with one of its items, harms or expenses written as two halves, each in turn.
func (b *bench) split(c *claim) (v verdict) {
	for at, row := range c.root.Descendants() {
		isRow := slices.Contains([]string{"items", "harms", "expenses"}, row.Parent.Key)
		if !isRow || row.Only(costKeys...).Len() == 0 || isListed(c.root, row) {
			continue
		}
		other := b.halved(c, at, true)
		if other == nil || b.countsThings(c) || b.countsThings(other) {
			continue
		}
		v.tested = v.tested || c.result.Amount() > 0
		step, differ := firstToDiffer(c, other)
		// An amount among a row's facts may be its own, or one that every row repeats. Either reading will do.
		if differ {
			_, differ = firstToDiffer(c, cmp.Or(b.halved(c, at, false), other))
		}
		if differ {
			return verdict{true, b.find(step, lang.Say(
				"a claim pays {}, but {} when one row is written as two halves; unless the rulebook counts each "+
					"thing, give this step `per: cover` or `per: event`, or, if it is an `assess`, put the same "+
					"formula below it as `at_most` (for a harm, `once: true` is enough)",
				"убыток даёт {}, а если одну строку записать двумя половинами — {}; если правила не считают каждую "+
					"вещь отдельно, задайте шагу `per: cover` или `per: event`, а для `assess` поставьте ниже ту же "+
					"формулу как `at_most` (для вреда достаточно `once: true`)",
				c.result.Amount(),
				other.result.Amount(),
			), c, other)}
		}
	}
	return v
}

// isListed reports an item that an inventory names: it is one thing, which no one would write in halves.
func isListed(root, row *document.Node) bool {
	return slices.ContainsFunc(root.Descendants(), func(entry *document.Node) bool {
		return entry.Parent.Key == "inventory" && entry.TextOf("name") == row.TextOf("name")
	})
}

// countsThings reports a claim cut by a limit for each thing, which two things rightly get twice.
func (b *bench) countsThings(c *claim) bool {
	return b.anyStep(c, func(step *product.Step) bool {
		limit, isLimit := step.Parameters.(interface{ CapsEachThing() bool })
		return isLimit && limit.CapsEachThing()
	})
}

// anyStep reports whether some step that changed a claim passes a test.
func (b *bench) anyStep(c *claim, passes func(*product.Step) bool) bool {
	return slices.ContainsFunc(c.result.Steps(), func(line breakdown.Step) bool {
		step := b.step(line.Rule)
		return line.Change != 0 && step != nil && passes(step)
	})
}

var (
	valueKeys = []string{"value", "value_at_conclusion", "new_price"}
	// costKeys are what a row may be valued by. One with none stands for its whole cover, or is left to a formula.
	costKeys = append([]string{"amount", "repair", "materials", "labour", "damage"}, valueKeys...)
)

// halved settles a claim with one of its nodes, a row, made two, with half its quantities each. It may return nil.
func (b *bench) halved(c *claim, at int, factsToo bool) *claim {
	root := c.root.Clone()
	row := root.Descendants()[at]
	byPercent := row.At("damage") != nil // then its value is that of the whole element
	for _, node := range row.Descendants() {
		keeps := byPercent && slices.Contains(valueKeys, node.Key) || !factsToo && node.Parent.Key == "facts"
		if b.isQuantity(node) && !keeps {
			number, isPercent := strings.CutSuffix(node.Text, "%")
			whole, _ := typed.Number(number) // it was drawn as one
			node.Text = whole.Over(money.Whole(2), 2).String()
			if isPercent {
				node.Text += "%"
			}
		}
	}
	row.Repeat()
	other, _ := b.settle(root)
	return other
}

// isQuantity reports a value that two halves of a row share between them, as they do a cost but not a rate of wear.
func (b *bench) isQuantity(node *document.Node) bool {
	if fact := b.factAt(node.Parent, node.Key); fact != nil {
		return fact.Type == product.AmountFact || fact.Type == product.NumberFact && fact.Key != ""
	}
	field := shapeOf(node.Parent).Field(node.Key)
	if field == nil {
		return false
	}
	kind := field.Shape.Content().Type
	return kind == amountType || kind == numberType || node.Key == "damage"
}
