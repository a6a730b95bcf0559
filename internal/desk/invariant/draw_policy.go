package invariant

import (
	"cmp"
	"slices"
	"strconv"

	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/feature"
)

func (d *drawer) drawPolicy() {
	if d.Reads(feature.Plans) {
		set(d.policy, aimed(d, d.aim.Plan), "plan")
	}
	d.drawOptions()
	set(d.policy, string(d.aim.Basis), "basis")
	set(d.policy, string(d.aim.Wear), "wear")
	set(d.policy, string(d.aim.Holder), "holder_type")
	set(d.policy, string(oneOf(d, d.aim.Instalments...)), "instalment_plan")
	for _, reading := range d.Readings {
		choice, wanted := d.aim.Reading.Get(vocabulary.Reading(reading.ID))
		if !wanted && d.chance(d.detail) {
			choice = vocabulary.Choice(oneOf(d, reading.Choices...).ID)
		}
		set(d.policy, string(choice), "readings", reading.ID)
	}
	for _, fact := range d.KeysAt(product.ProgrammeKeys) {
		set(d.policy, cmp.Or(fact.Example, d.factValue(fact)), "programme", fact.KeyName())
	}
	if d.Reads(feature.Life) {
		set(d.policy, d.start.AddYears(-oneOf(d, 10, 20, 40, 64, 75)).String(), "insured", "born")
	}
	d.drawCovers()
	d.drawPayees()
	if d.Reads(feature.Limits) && d.likely(feature.Limits, d.detail) {
		add(d.policy, "limits", "amount", d.amount())
	}
}

func (d *drawer) drawOptions() {
	options := []string{string(oneOf(d, d.aim.Option...))}
	for _, exception := range d.exceptions {
		options = append(options, string(oneOf(d, exception.Option...)))
	}
	if d.chance(d.detail) {
		options = append(options, oneOf(d, d.Options...).ID)
	}
	options = slices.DeleteFunc(options, func(option string) bool { return option == "" })
	for i, option := range slices.Compact(slices.Sorted(slices.Values(options))) {
		set(d.policy, option, "options", strconv.Itoa(i))
	}
}

// drawCovers holds those that the aim needs, and up to two more.
func (d *drawer) drawCovers() {
	kinds := []vocabulary.CoverKind{
		d.aimedCover(), oneOf(d, d.aim.Holds...), oneOf(d, d.aim.Claims...), oneOf(d, d.aim.PaidOn...),
	}
	for range oneOf(d, 0, 0, 1, 2) {
		kinds = append(kinds, vocabulary.CoverKind(oneOf(d, d.Covers...).ID))
	}
	if first := d.Cover(kinds[0]); first.Section == vocabulary.ExtraExpense {
		kinds = append(kinds, d.coverWhere(func(c product.Cover) bool { return c.Section == vocabulary.Property }))
	}
	for _, kind := range kinds {
		terms := d.Cover(kind)
		if terms == nil || slices.Contains(d.covers, terms) {
			continue
		}
		d.covers = append(d.covers, terms)
		cover := add(d.policy, "covers", "kind", terms.ID)
		if terms.Derived != "" {
			continue
		}
		set(cover, strconv.Itoa(d.scale*oneOf(d, 1, 2, 5)), "sum_insured")
		if terms.Section == vocabulary.Property && d.Reads(feature.Inventory) && d.chance(30) {
			set(add(cover, "inventory", "name", listedName), d.amount(), "sum_insured")
		}
		if d.Reads(feature.Value) && d.chance(50) {
			set(cover, strconv.Itoa(d.scale*oneOf(d, 1, 2, 5)), "value")
		}
	}
}

// aimedCover returns a cover that the aimed-at lines can be on.
func (d *drawer) aimedCover() vocabulary.CoverKind {
	section := oneOf(d, d.aim.Section...)
	switch {
	case len(d.aim.Cover) > 0:
		return oneOf(d, d.aim.Cover...)
	case len(d.aim.Part) > 0:
		return d.coverWhere(func(c product.Cover) bool { return len(c.Parts) > 0 })
	case len(d.aim.Harm) > 0:
		section = vocabulary.Liability
	}
	return d.coverWhere(func(c product.Cover) bool { return c.Section == section })
}

// coverWhere returns a cover that passes a test, or any if none does.
func (d *drawer) coverWhere(passes func(product.Cover) bool) vocabulary.CoverKind {
	fitting := slices.DeleteFunc(slices.Clone(d.Covers), func(c product.Cover) bool { return !passes(c) })
	return vocabulary.CoverKind(cmp.Or(oneOf(d, fitting...).ID, oneOf(d, d.Covers...).ID))
}

func (d *drawer) drawPayees() {
	if d.Reads(feature.Owners) && d.chance(d.detail) {
		add(d.policy, "owners", "name", "A")
		add(d.policy, "owners", "name", "B")
	}
	if d.Reads(feature.Beneficiaries) && d.chance(d.detail) {
		add(d.policy, "beneficiaries", "name", "Bank")
	}
}

// drawPast adds what has happened on the policy. Most of it refuses a claim, so it is rare unless it is aimed at.
func (d *drawer) drawPast() {
	if d.likely(feature.Payouts, d.detail) || len(d.aim.PaidOn) > 0 {
		day := oneOf(d, d.start, d.start, d.day).String()
		payout := add(d.policy, "payouts", "cover", cmp.Or(string(oneOf(d, d.aim.PaidOn...)), oneOf(d, d.covers...).ID))
		set(payout, d.amount(), "amount")
		set(payout, day, "loss_date")
		set(payout, day, "paid")
		set(payout, d.loss.TextOf("peril"), "peril")
	}
	if d.likely(feature.Payments, 10) {
		d.drawPayments()
	}
	if d.likely(feature.Termination, 2) {
		set(d.root, aimed(d, d.aim.Reason), "termination", "reason")
		set(d.root, (d.start + 30).String(), "termination", "date")
	}
}

// drawPayments has the premium fall due in two halves, of which the holder pays one or both, perhaps late.
func (d *drawer) drawPayments() {
	const half, whole = "1000", "2000"
	set(d.policy, whole, "premium")
	for i, due := range []calendar.Date{d.start - 1, d.start + 90} {
		if len(d.aim.Instalments) == 0 {
			set(add(d.policy, "instalments", "due", due.String()), half, "amount")
		}
		if i == 0 || d.chance(50) {
			paid := due + calendar.Date(oneOf(d, 0, 0, 25, 80))
			set(add(d.policy, "payments", "date", paid.String()), half, "amount")
		}
	}
}
