package account

import (
	"slices"

	"polis/internal/model/breakdown"
	"polis/internal/model/casefile"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/optional"
	"polis/internal/value/problem"
)

// After a change, people state the premium either as concluded or with the extras. This file finds out which.

// nearby is how many days from a change its extra premium is looked for.
const nearby = 31

// readPremium sets the charges and their instalments from the premium that the policy states.
func (b *biller) readPremium() error {
	b.findUnratedExtras()
	b.Instalments = b.ownInstalments()
	concluded, err := b.asConcluded()
	if err != nil {
		return err
	}
	if b.isFlatPremium(concluded) {
		// The premium was agreed before a sum was raised on an anniversary, so the later years cost more.
		if len(b.Instalments) > 0 {
			b.deferRises()
		} else {
			b.spread()
		}
		return nil
	}
	share(concluded, b.Charges)
	switch {
	case len(b.Instalments) > 0:
		b.takeExtrasOut(totalOf(b.Instalments) - concluded)
	case b.Charges[0].Kind == ForYear && b.Product.InstalmentPlan(b.Policy.InstalmentPlan).Months() > 0:
		b.spread()
	default:
		b.Instalments = spreadOverTerm(b.Product, &b.Policy, concluded)
	}
	return nil
}

// isFlatPremium reports an amount that is the first year's rated premium for the whole term, when later years cost
// more.
func (b *biller) isFlatPremium(premium money.Amount) bool {
	if len(b.Charges) == 1 || anyUnrated(b.Charges) {
		return false
	}
	flat, _ := LengthOf(b.Policy.Start, b.Policy.End).ProRata(b.Charges[0].Amount)
	return premium == flat && flat < Total(b.Charges)
}

// asConcluded returns the premium without its extras.
func (b *biller) asConcluded() (money.Amount, error) {
	policy := &b.Policy
	stated, extras := policy.Premium.Value, Total(b.Extras)
	listed := totalOf(policy.Instalments)
	if len(policy.Instalments) > 0 && listed != stated {
		return min(listed, stated), b.explainGap(listed)
	}
	bare := stated - extras
	switch {
	case extras == 0:
		return stated, nil
	case len(b.Instalments) < len(policy.Instalments):
		return totalOf(b.Instalments), nil
	case policy.WithExtras.Value && bare <= 0:
		return 0, policy.Problem("premium_with_extras", problem.Conflict, lang.Say(
			"the extras alone come to {}, so a premium of {} cannot include them; correct one of the two",
			"одни доплаты составляют {}, и премия {} не может их включать; исправьте одно из двух", extras, stated))
	case policy.WithExtras.Value:
		return bare, nil
	case policy.WithExtras.Set || bare <= 0:
		return stated, nil
	}
	for _, bearsOut := range []func(money.Amount) bool{b.isRated, b.isPaidAs} {
		if bearsOut(stated) {
			return stated, nil
		}
		if bearsOut(bare) {
			b.assume("premium-with-extras", lang.Say("The premium of {} is taken as {} at conclusion and {} of extras",
				"Принято, что премия {} состоит из {} при заключении договора и доплат на {}", stated, bare, extras))
			return bare, nil
		}
	}
	b.guessPremium(extras)
	return stated, nil
}

func (b *biller) isRated(premium money.Amount) bool {
	return !anyUnrated(b.Charges) && (premium == Total(b.Charges) || b.isFlatPremium(premium))
}

// isPaidAs reports whether the payments fit a premium as concluded: the first is its first instalment, or together they
// are more than its extras could explain otherwise.
func (b *biller) isPaidAs(premium money.Amount) bool {
	payments := b.Policy.Payments.Value
	if len(payments) == 0 {
		return false
	}
	var paid money.Amount
	for _, payment := range payments {
		paid = paid.Plus(payment.Amount)
	}
	if premium == b.Policy.Premium.Value && paid > premium {
		return true
	}
	return len(b.Instalments) == 0 && payments[0].Amount == spreadOverTerm(b.Product, &b.Policy, premium)[0].Amount
}

// explainGap takes the difference between the premium and its instalments as the extras, if it can be.
func (b *biller) explainGap(listed money.Amount) error {
	stated := b.Policy.Premium.Value
	rest := max(listed-stated, stated-listed) - Total(b.Extras)
	var unknown []Charge
	for _, extra := range b.Extras {
		if extra.unrated {
			unknown = append(unknown, extra)
		}
	}
	switch {
	case rest == 0:
		return nil
	case rest < 0 || len(unknown) == 0:
		return b.Policy.Problem("instalments", problem.Conflict, lang.Say(
			"the instalments make {}, but the premium is {}, and the extras of {} are not the difference; "+
				"correct one of the two",
			"взносы в сумме дают {}, а премия равна {}, и доплаты на {} разницы не объясняют; исправьте одно из двух",
			listed, stated, Total(b.Extras)))
	}
	share(rest, unknown)
	for i := range b.Extras {
		if b.Extras[i].unrated {
			b.found(&b.Extras[i], unknown[0].Amount)
			unknown = unknown[1:]
		}
	}
	return nil
}

// takeExtrasOut frees the last instalments of the extras that were spread over them.
func (b *biller) takeExtrasOut(amount money.Amount) {
	for i := len(b.Instalments) - 1; i >= 0 && amount > 0; i-- {
		part := min(amount, b.Instalments[i].Amount)
		b.Instalments[i].Amount -= part
		amount -= part
		for j := range b.Extras {
			b.Extras[j].Due = max(b.Extras[j].Due, PayBy(b.Instalments[i]))
		}
	}
}

// findUnratedExtras takes an odd instalment or payment near a change as its extra premium, if no rate gives that.
func (b *biller) findUnratedExtras() {
	if !anyUnrated(b.Extras) {
		return
	}
	odd := b.oddAmounts()
	for i := range b.Extras {
		extra := &b.Extras[i]
		for len(odd) > 0 && odd[0].Date < extra.From-nearby {
			odd = odd[1:]
		}
		if extra.unrated && len(odd) > 0 && odd[0].Date <= extra.From+nearby {
			b.found(extra, odd[0].Amount)
			odd = odd[1:]
		}
	}
}

// oddAmounts returns the later instalments and payments that are like no other, and no part of the plan.
func (b *biller) oddAmounts() []casefile.Payment {
	policy := &b.Policy
	usual := map[money.Amount]int{}
	for _, extra := range b.Extras {
		usual[extra.Amount] += 2
	}
	var later []casefile.Payment
	for i, instalment := range policy.Instalments {
		usual[instalment.Amount]++
		if i > 0 {
			later = append(later, casefile.Payment{Date: instalment.Due, Amount: instalment.Amount})
		}
	}
	if len(policy.Instalments) == 0 {
		for _, planned := range spreadOverTerm(b.Product, policy, policy.Premium.Value) {
			usual[planned.Amount] += 2
		}
	}
	paid := map[money.Amount]int{}
	for i, payment := range policy.Payments.Value {
		paid[payment.Amount]++
		if i > 0 && usual[payment.Amount] == 0 {
			later = append(later, payment)
		}
	}
	slices.SortStableFunc(later, byDate)
	return slices.DeleteFunc(later, func(p casefile.Payment) bool { return usual[p.Amount] > 1 || paid[p.Amount] > 1 })
}

func (b *biller) found(extra *Charge, amount money.Amount) {
	extra.Amount, extra.unrated = amount, false
	b.explain(extra, nil)
	b.assume("extra-found", lang.Say(
		"With no tariff, the extra premium from {} is taken from the instalments and payments: {}",
		"Тариф не указан, и доплата с {} определена по взносам и платежам: {}", extra.From, amount))
}

func (b *biller) guessPremium(extras money.Amount) {
	b.Guesses = append(b.Guesses, breakdown.Guess{
		Code: "premium-with-extras", Clause: b.extraRule().Clause,
		Taken: lang.Say("The premium of {} is taken as agreed at conclusion, with extras of {} on top",
			"Принято, что премия {} указана на день заключения договора, а доплаты на {} в неё не входят",
			b.Policy.Premium.Value, extras),
		Otherwise: lang.T("if it includes them (policy.premium_with_extras: true)",
			"если они в неё входят (policy.premium_with_extras: да)"),
		Other: func(c *casefile.Case) *casefile.Case {
			other := *c
			other.Policy.WithExtras = optional.Some(true)
			return &other
		},
	})
}

// guessUnratedExtras counts nothing for a change whose price is not known, and offers the policy's own rate instead.
func (b *biller) guessUnratedExtras() {
	at := slices.IndexFunc(b.Extras, func(c Charge) bool { return c.unrated })
	if at < 0 {
		return
	}
	first, year := b.Extras[at].From, b.Charges[0]
	b.Extras = slices.DeleteFunc(b.Extras, func(c Charge) bool { return c.unrated })
	if year.weight.Sign() == 0 {
		return
	}
	const places = 8
	rate := money.Points(year.Amount.Number().Times(money.Whole(100*daysInYear)).Over(year.weight, places))
	b.Guesses = append(b.Guesses, breakdown.Guess{
		Code: "extra-unknown", Clause: b.extraRule().Clause,
		Taken: lang.Say("The extra premium for the change from {} is not known, and is taken as none",
			"Доплата за изменение с {} не указана и принята равной нулю", first),
		Otherwise: lang.Say("if it was charged at the policy's own rate (tariff: {} on each cover; or give the change "+
			"its premium)", "если она начислена по ставке самого договора (tariff: {} у каждого объекта; "+
			"либо укажите premium у изменения)", rate),
		Other: func(c *casefile.Case) *casefile.Case {
			other := *c
			other.Policy.Covers = slices.Clone(c.Policy.Covers)
			for i := range other.Policy.Covers {
				other.Policy.Covers[i].Tariff = c.Policy.Covers[i].Tariff.Else(optional.Some(rate))
			}
			return &other
		},
	})
}
