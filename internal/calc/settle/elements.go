package settle

import (
	"slices"

	"polis/internal/calc/cover"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
	"polis/internal/value/money"
	"polis/internal/value/problem"
)

// elementShares values each element at its share of the sum. The shares of absent elements go to the rest in proportion.
func (a *action) elementShares(insured *cover.Insured, group lines) {
	var present money.Percent
	for _, element := range insured.Terms.Elements {
		if !slices.Contains(insured.AbsentElements, vocabulary.Element(element.ID)) {
			present = present.Plus(element.Share)
		}
	}
	claimed, explained := map[vocabulary.Element]money.Percent{}, false
	for _, line := range only(group, func(l *cover.Line) bool { return l.Item != nil && !l.Entered }) {
		item := line.Item
		line.Entered, line.ByShare = true, true
		if len(group) == 1 && a.isWholeCover(line) {
			a.enter(line, insured.Sum.Value, lang.Say("{} × 100% (every element)", "{} × 100% (все элементы)", insured.Sum.Value))
			continue
		}
		if item.Element == "" || item.Repaired() || item.LossInValue.Set {
			if !explained { // once will do for a whole estimate
				line.Open.Add(item.Problem("element", problem.Missing, a.howToValue(insured)))
			}
			explained = true
			continue
		}
		damage, share := elementDamage(item), insured.Terms.Element(item.Element).Share
		claimed[item.Element] = claimed[item.Element].Plus(damage)
		if claimed[item.Element].Rest().Points().Sign() < 0 {
			line.Open.Add(item.Problem("damage", problem.Conflict, lang.T("with the items above, this element is damaged by over 100%; merge them",
				"вместе с позициями выше элемент повреждён больше чем на 100%; объедините их")))
		}
		working := lang.Formula("{} × {} × {}", insured.Sum.Value, share, damage)
		if len(insured.AbsentElements) > 0 {
			working = lang.Formula("{} × {} / {} × {}", insured.Sum.Value, share, present, damage)
		}
		a.enter(line, insured.Sum.Value.Scale(share.Points().Times(damage.Fraction()), present.Points()), working)
	}
}

// isWholeCover reports an item that says the building itself is lost: one with no name, or the cover's own.
func (a *action) isWholeCover(line *cover.Line) bool {
	item := line.Item
	named, _ := a.Product.Words(vocabulary.Covers).Resolve(item.Name)
	return item.Destroyed && item.Element == "" && !hasOwnValue(line) && (item.Name == "" || named == string(line.Cover.Kind))
}

func (a *action) howToValue(insured *cover.Insured) lang.Value {
	var elements []string
	for _, element := range insured.Terms.Elements {
		elements = append(elements, element.ID)
	}
	return lang.Say("this cover is valued by element shares{}: in place of a cost give damage, such as 40%, and element, one of {}. "+
		"If all of it is lost, give one item with destroyed: true and no name. If its sum was set by an appraisal, say appraised: true on the cover, and costs count",
		"ущерб по этому объекту считается по удельным весам элементов{}: вместо стоимости укажите damage, например 40%, и element — один из: {}. "+
			"При полной гибели оставьте одну позицию с destroyed: да и без name. Если сумма определена по оценке, укажите у объекта appraised: да, и ущерб считается по смете",
		a.step.Clause.Bracketed(), lexicon.ListOf(a.Product.Words(vocabulary.Elements), elements))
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
