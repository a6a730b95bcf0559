package tariff

import (
	"cmp"
	"slices"

	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/optional"
	"polis/internal/value/problem"
)

// Lookup returns the rows whose rates add up to a cover's: the one that
// matches or, where the rows name perils, one for each of the perils insured.
func (t *Tariff) Lookup(
	p *product.Product,
	policy *casefile.Policy,
	cover *casefile.Cover,
	perils []vocabulary.Peril,
) ([]*Rate, error) {
	var rows []*Rate
	for i := range t.Rates {
		if matches, err := t.Rates[i].matches(policy, cover); err != nil {
			return nil, err
		} else if matches {
			rows = append(rows, &t.Rates[i])
		}
	}
	wanted := lang.Formula("{}", lang.Raw(cover.Kind))
	if born := policy.Insured.Born; born != 0 {
		years, _ := policy.Years()
		wanted = lang.Say("{}, age {}, term {}", "{}, возраст {}, срок {}", wanted, lang.Int(age(policy, cover)),
			lang.Int(years))
	}
	if !slices.ContainsFunc(rows, func(r *Rate) bool { return r.Peril != nil }) {
		return rows, t.exactlyOne(rows, cover, wanted)
	}
	var used []*Rate
	for _, peril := range perils {
		own := slices.DeleteFunc(slices.Clone(rows),
			func(r *Rate) bool { return r.Peril != nil && !p.PerilIn(peril, r.Peril) })
		if err := t.exactlyOne(own, cover, lang.Formula("{}, {}", wanted, lang.Raw(peril))); err != nil {
			return nil, err
		}
		if !slices.Contains(used, own[0]) {
			used = append(used, own[0])
		}
	}
	return used, nil
}

func (t *Tariff) exactlyOne(rows []*Rate, cover *casefile.Cover, wanted lang.Value) error {
	switch len(rows) {
	case 0:
		return cover.Problem("tariff", problem.NoTariff,
			lang.Say("no row of the tariff book ({}) matches {}; add one, or give the cover its own tariff",
				"в тарифном руководстве ({}) нет строки для {}; добавьте её или укажите у объекта свой tariff",
				lang.Raw(t.Node.Place()), wanted))
	case 1:
		return nil
	}
	return cover.Problem("tariff", problem.NoTariff,
		lang.Say("two rows of the tariff book match {}: {} and {}; narrow one of them",
			"для {} подходят две строки тарифного руководства: {} и {}; уточните одну из них", wanted,
			lang.Raw(rows[0].Node.Place()), lang.Raw(rows[1].Node.Place())))
}

func age(policy *casefile.Policy, cover *casefile.Cover) int {
	return cmp.Or(cover.Start, policy.Start).Year() - policy.Insured.Born.Year()
}

func inBand(band optional.Value[Band], n int) bool {
	return !band.Set || (band.Value.From <= n && n <= band.Value.To)
}

func (r *Rate) matches(policy *casefile.Policy, cover *casefile.Cover) (bool, error) {
	years, _ := policy.Years()
	if (r.Plan != nil && !slices.Contains(r.Plan, policy.Plan)) ||
		(r.Cover != nil && !slices.Contains(r.Cover, cover.Kind)) ||
		!inBand(r.Term, years) {
		return false, nil
	}
	why := lang.T("the tariff book's rate depends on it", "от этого зависит тариф")
	switch insured := policy.Insured; {
	case r.Age.Set && insured.Born == 0:
		return false, policy.Needs("insured.born", why, lang.Clause{})
	case r.Sex != "" && insured.Sex == "":
		return false, policy.Needs("insured.sex", why, lang.Clause{})
	default:
		return inBand(r.Age, age(policy, cover)) && (r.Sex == "" || r.Sex == insured.Sex), nil
	}
}

// DiscountFor returns the largest discount that a deductible earns on a sum insured, at a rate of roubles per unit.
func (t *Tariff) DiscountFor(
	deductible *casefile.Deductible,
	sum money.Amount,
	rate money.Number,
) (best money.Percent) {
	if deductible == nil || deductible.Of == vocabulary.OfPayout {
		return best
	}
	roubles := func(size casefile.Size, unit money.Number) money.Number {
		if size.Percent.Set {
			return size.Percent.Value.Of(sum).Number().Times(rate)
		}
		return size.Amount.Number().Times(unit)
	}
	for _, row := range t.Discounts {
		sameKind := cmp.Or(row.Kind, vocabulary.Unconditional) == cmp.Or(deductible.Kind, vocabulary.Unconditional)
		if sameKind && roubles(deductible.Size, rate).Compare(roubles(row.From, money.Whole(1))) >= 0 &&
			row.Discount.Points().Compare(best.Points()) > 0 {
			best = row.Discount
		}
	}
	return best
}
