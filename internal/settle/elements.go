package settle

import (
	"slices"

	"polis/internal/casefile"
	"polis/internal/cover"
	"polis/internal/lang"
	"polis/internal/money"
	"polis/internal/product"
	"polis/internal/source"
	"polis/internal/term"
)

// elementShares values each element at its share of the sum. The shares of absent elements go to the rest in proportion.
func (a *action) elementShares(insured *cover.Insured, group lines) {
	var present money.Percent
	for _, element := range insured.Terms.Elements {
		if !slices.Contains(insured.AbsentElements, term.Element(element.ID)) {
			present = present.Plus(element.Share)
		}
	}
	claimed := map[term.Element]money.Percent{}
	for _, line := range only(group, func(l *cover.Line) bool { return l.Item != nil && !l.Entered }) {
		item := line.Item
		if item.Element == "" || item.Repaired() || item.LossInValue.Set {
			line.Entered = true
			line.Open.Add(item.Problem("element", source.Missing, lang.Say(
				"this cover is valued by element shares{}; give element and damage, as in {element: walls, damage: 40%}, in place of a cost",
				"ущерб по этому объекту считается по долям элементов{}; вместо стоимости укажите element и damage, например {element: стены, damage: 40%}",
				a.step.Clause.Bracketed())))
			continue
		}
		damage, share := elementDamage(item), insured.Terms.Element(item.Element).Share
		if claimed[item.Element] = claimed[item.Element].Plus(damage); claimed[item.Element].Rest().Points().Sign() < 0 {
			line.Open.Add(item.Problem("damage", source.Conflict, lang.T("with the items above, this element is damaged by over 100%; merge them",
				"вместе с позициями выше элемент повреждён больше чем на 100%; объедините их")))
		}
		working := lang.Formula("{} × {} × {}", insured.Sum.Value, share, damage)
		if len(insured.AbsentElements) > 0 {
			working = lang.Formula("{} × {} / {} × {}", insured.Sum.Value, share, present, damage)
		}
		a.enter(line, insured.Sum.Value.Scale(share.Points().Times(damage.Fraction()), present.Points()), working)
	}
}

// elementDamage is 100% for an element that is destroyed.
func elementDamage(item *casefile.Item) money.Percent { return item.Damage.Or(money.Percent{}.Rest()) }

func (a *action) elementValue(line *cover.Line) {
	if item := line.Item; item != nil && item.Element != "" && !item.Repaired() {
		if value := item.ValueOn(product.AtLoss); value.Set {
			a.test(ofLine(line), elementDamage(item).Of(value.Value), lang.Formula("{} × {}", value.Value, elementDamage(item)))
		}
	}
}
