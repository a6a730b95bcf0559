package guide

import (
	"cmp"
	"slices"
	"strings"

	"polis/internal/input/register"
	"polis/internal/input/typed"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/output/workbook"
	"polis/internal/value/lang"
	"polis/internal/value/optional"
)

// Register returns the columns of a register for a product, with one example claim.
func Register(p *product.Product, plan vocabulary.Plan, l lang.Lang) (fields []workbook.Field) {
	s := newStarter(p, plan, vocabulary.Settle, l)
	live, examples := s.live(), s.examples()
	own := map[string]string{
		"id":                      "0001",
		"policy.number":           "0000000001",
		"policy.covers.kind":      s.coverName(s.main),
		"loss.documents_complete": "2024-06-14",
		"policy.payouts.amount":   "20000",
		"policy.payouts.paid":     "2024-06-21",
	}
	if s.main.Section == vocabulary.Liability {
		own["loss.victims.name"], own["loss.victims.harms.amount"] = l.Pick("Flat 1", "Квартира 1"), "50000"
		own["loss.victims.harms.kind"] = s.name(s.Words(vocabulary.Harms), "property")
	}
	for _, path := range s.registerKeys() {
		key := s.key(path)
		example, isLive := live[path]
		if isLive {
			example = cmp.Or(example, examples.Replace(key.Example))
		}
		field := workbook.Field{
			Heading: register.Heading(register.Key(path)).In(l),
			Help:    key.Help.In(l),
			IsText:  strings.HasPrefix(path, "act.bank.") || path == "act.number",
			Example: exampleValue(path, cmp.Or(own[path], example)),
		}
		words, ids := s.choices(path)
		for _, id := range ids {
			field.Choices = append(field.Choices, s.name(words, id))
		}
		if path == "loss.items.destroyed" {
			field.Choices = []string{l.Pick("yes", "да"), l.Pick("no", "нет")}
		}
		fields = append(fields, field)
	}
	return fields
}

var registerKeys = strings.Fields(
	`id product policy.number policy.plan policy.start policy.end policy.premium policy.insured.born
	policy.programme.area policy.programme.price_per_m2 policy.programme.insurer_share policy.programme.emergency_sum
	policy.covers.kind policy.covers.sum_insured policy.covers.value policy.covers.limit policy.deductible
	loss.date loss.peril
	loss.items.name loss.items.part loss.items.element loss.items.damage
	loss.items.materials loss.items.labour loss.items.wear
	loss.items.repair loss.items.destroyed loss.items.value
	loss.victims.name loss.victims.harms.kind loss.victims.harms.amount
	loss.benefits.group loss.benefits.percent loss.benefits.days loss.recovered loss.documents_complete
	policy.payouts.amount policy.payouts.paid
	policy.holder policy.address act.number act.date act.approved_by act.approver_position
	act.prepared_by act.author_position act.bank.name act.bank.bik act.bank.account`,
)

// registerKeys returns the usual columns that the product has rules for.
func (s *starter) registerKeys() []string {
	return slices.DeleteFunc(slices.Clone(registerKeys), func(path string) bool {
		names := strings.Split(path, ".")
		for i := range names {
			section := strings.Join(names[:i], ".")
			keys := Keys(section, s.Product)
			at := slices.IndexFunc(keys, func(key Key) bool { return key.Name == names[i] })
			if at < 0 || !s.offers(keys[at]) {
				return true
			}
		}
		return false
	})
}

func (s *starter) key(path string) Key {
	section := path[:max(0, strings.LastIndex(path, "."))]
	keys := Keys(section, s.Product)
	return keys[slices.IndexFunc(keys, func(key Key) bool { return join(section, key.Name) == path })]
}

func exampleValue(path, text string) register.Value {
	value := register.Value{Text: text}
	if path == "id" || path == "policy.number" {
		return value
	}
	value.Date, _ = typed.Date(text) // what is neither a date nor a number stays text
	if share, err := typed.Percent(text); err == nil && typed.IsPercent(text) {
		value.Number, value.Percent = optional.Some(share.Fraction()), true
	} else if number, err := typed.Number(text); err == nil {
		value.Number, value.Money = optional.Some(number), true
	}
	return value
}
