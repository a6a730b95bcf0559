package invariant

import (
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
		root := c.root.Clone()
		b.halve(root.Descendants()[at])
		other, _ := b.settle(root)
		if other == nil || b.countsThings(c) || b.countsThings(other) {
			continue
		}
		first, second := c.result.Amount(), other.result.Amount()
		v.tested = v.tested || first > 0
		if at, differ := firstToDiffer(c, other); differ {
			return verdict{true, b.find(at, lang.Say(
				"a claim pays {}, but {} when one row is written as two halves; unless the rulebook counts each "+
					"thing, work this step out for the cover or the event (`per`) or from the row's own figures, "+
					"or, for a harm, give it `once`",
				"убыток даёт {}, а если одну строку записать двумя половинами — {}; если правила не считают каждую "+
					"вещь отдельно, считайте шаг по объекту или событию (`per`) или от сумм самой строки "+
					"либо, для вреда, задайте ему `once`",
				first, second), c, other)}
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

// halve makes two rows of one, with half its quantities each.
func (b *bench) halve(row *document.Node) {
	byPercent := row.At("damage") != nil // then its value is that of the whole element
	for _, node := range row.Descendants() {
		if b.isQuantity(node) && (!byPercent || !slices.Contains(valueKeys, node.Key)) {
			number, isPercent := strings.CutSuffix(node.Text, "%")
			whole, _ := typed.Number(number) // it was drawn as one
			node.Text = whole.Over(money.Whole(2), 2).String()
			if isPercent {
				node.Text += "%"
			}
		}
	}
	row.Repeat()
}

// isQuantity reports a value that two halves of a row share between them, as they do a cost but not a rate of wear.
func (b *bench) isQuantity(node *document.Node) bool {
	if fact := b.factAt(node.Parent, node.Key); fact != nil {
		return fact.Type == product.AmountFact || fact.Type == product.NumberFact && fact.Key != ""
	}
	field := fieldAt(node.Parent, node.Key)
	if field == nil {
		return false
	}
	kind := plain(field.Shape).Type
	return kind == amountType || kind == numberType || node.Key == "damage"
}
