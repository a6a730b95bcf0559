package guide

import (
	"fmt"

	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/feature"
	"polis/internal/value/lang"
)

// Tariffs returns a commented tariff book with a row for each of a product's covers.
func Tariffs(p *product.Product, l lang.Lang) string {
	w := &writer{starter: newStarter(p, "", vocabulary.Quote, l)}
	say := func(indent, en, ru string) { w.comment(indent, l.Pick(en, ru)) }
	say(
		"",
		"A tariff book. Every figure below is illustrative: put in your own, then remove the line `illustrative: "+
			"true`. Use it with: polis quote FILE --tariffs THIS-FILE",
		"Тарифное руководство. Все цифры ниже условные: впишите свои и удалите строку «illustrative: "+
			"true». Применение: polis quote ФАЙЛ --tariffs ЭТОТ-ФАЙЛ",
	)
	fmt.Fprintf(&w.Builder, "format: %d\nname: %s\nillustrative: true\n\neditions:\n", product.Format,
		l.Pick("Our tariffs", "Наши тарифы"))
	say("  ",
		"An edition holds for policies concluded from its date.",
		"Редакция действует для договоров, заключённых с этой даты.")
	fmt.Fprintf(&w.Builder, "  - from: 2000-01-01\n    products:\n      %s:\n", p.ID)
	const indent = "        "
	say(
		indent,
		"A year's premium as a share of the sum insured. A row may also name a plan, a peril, sex, "+
			"age (18-35) or term; rows for different perils are added up.",
		"Годовой тариф от страховой суммы. В строке можно указать ещё plan, peril, sex, "+
			"age (18-35) и term; тарифы по разным рискам складываются.",
	)
	w.WriteString(indent + "rates:\n")
	for i := range p.Covers {
		fmt.Fprintf(&w.Builder, "%s  - {cover: %s, rate: 0.5%%}\n", indent, w.coverName(&p.Covers[i]))
	}
	say(indent, "A multiplier that a policy chooses under factors, within a range.",
		"Коэффициент, который выбирается в договоре (factors) в заданных пределах.")
	w.WriteString(indent + "# factors: [{id: risk, min: 0.8, max: 1.5, en: Degree of risk, ru: Степень риска}]\n")
	if p.Reads(feature.Deductible) {
		say(indent, "A discount for a deductible of at least this size.", "Скидка за франшизу не меньше указанной.")
		w.WriteString(indent + "# deductible_discounts: [{from: 5000, discount: 5%}, {from: 10000, discount: 10%}]\n")
	}
	say(indent, "Started months, to a share of a year's premium. Without it a short term is priced by days.",
		"Доля годовой премии по числу начатых месяцев. Без шкалы краткий срок считается по дням.")
	w.WriteString(
		indent + "# short_term: {1: 20%, 2: 30%, 3: 40%, 4: 50%, 5: 60%, 6: 70%, 7: 75%, " +
			"8: 80%, 9: 85%, 10: 90%, 11: 95%}\n",
	)
	w.WriteString(indent + "# minimum_premium: 500\n")
	return w.String()
}
