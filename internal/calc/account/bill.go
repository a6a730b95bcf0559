package account

import (
	"cmp"
	"math"
	"slices"

	"polis/internal/model/breakdown"
	"polis/internal/model/casefile"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

const everyPeriod = math.MaxInt

// Offer returns the bill that the rates give, whatever premium the policy states. A yearly premium is for the first
// year. payouts decide what restoring a sum costs.
func Offer(c *casefile.Case, rater Rater, payouts []casefile.Payout) Bill {
	periods := everyPeriod
	if PerYear(c.Product, &c.Policy) {
		periods = 1
	}
	b := newBiller(c, rater, payouts, periods)
	b.Instalments = b.ownInstalments()
	if len(b.Instalments) == 0 {
		b.spread()
		return b.Bill
	}
	// The policy's own dates and proportions, on the premium as quoted.
	weights := make([]money.Amount, len(b.Instalments))
	for i, instalment := range b.Instalments {
		weights[i] = instalment.Amount
	}
	for i, amount := range money.Split(Total(b.Charges), weights) {
		b.Instalments[i].Amount = amount
	}
	return b.Bill
}

// IsStated reports a policy that gives its own premium, whole or as instalments.
func IsStated(policy *casefile.Policy) bool { return policy.Premium.Set || len(policy.Instalments) > 0 }

// Agreed returns the bill of a policy in force: the premium that it states or, failing that, the one that the rates
// give. rater may be nil.
func Agreed(c *casefile.Case, rater Rater, payouts []casefile.Payout) (Bill, error) {
	policy := &c.Policy
	isStated := IsStated(policy)
	if !isStated && rater == nil {
		return Bill{}, nil
	}
	if isStated && !policy.Amended() && !PerYear(c.Product, policy) {
		return statedBill(c), nil
	}
	b := newBiller(c, rater, payouts, everyPeriod)
	var err error
	switch {
	case isStated && PerYear(c.Product, policy):
		b.readYearlyPremium()
	case isStated:
		err = b.readPremium()
	case anyUnrated(b.Charges):
		return Bill{}, nil
	default:
		b.assume(
			"rated-premium",
			lang.Say("[[The premium is not stated, so it||The premium]] is taken from the rates: {}",
				"Премия [[не указана и ]]рассчитана по тарифам: {}", b.Charges[0].Amount),
		)
		b.spread()
	}
	b.guessUnratedExtras()
	return b.Bill, err
}

// statedBill is the bill of a policy that never changed: its premium, for its term.
func statedBill(c *casefile.Case) Bill {
	policy := &c.Policy
	instalments := slices.Clone(policy.Instalments)
	if len(instalments) == 0 {
		instalments = spreadOverTerm(c.Product, policy, policy.Premium.Value)
	}
	term := Charge{Kind: ForTerm, From: policy.Start, To: policy.End, Amount: policy.Premium.Value}
	return Bill{Charges: []Charge{term}, Instalments: instalments}
}

func (b *biller) assume(code vocabulary.RuleID, text lang.Value) {
	b.Assumptions = append(b.Assumptions, breakdown.Note{Code: code, Clause: b.Product.Premium.Clause, Text: text})
}

// ownInstalments returns the instalments that the policy lists, less those that are an extra's: those lend it their
// date.
func (b *biller) ownInstalments() (own []casefile.Instalment) {
	unmatched := byAmount(b.Extras)
	for i, instalment := range b.Policy.Instalments {
		if places := unmatched[instalment.Amount]; i > 0 && len(places) > 0 &&
			instalment.Due >= b.Extras[places[0]].From-nearby {
			b.Extras[places[0]].Due = PayBy(instalment)
			unmatched[instalment.Amount] = places[1:]
		} else {
			own = append(own, instalment)
		}
	}
	return own
}

// byAmount returns the places of the extras of each amount.
func byAmount(extras []Charge) (places map[money.Amount][]int) {
	if len(extras) > 0 {
		places = map[money.Amount][]int{}
	}
	for i := range extras {
		places[extras[i].Amount] = append(places[extras[i].Amount], i)
	}
	return places
}

// spread gives the charges their instalments under the policy's plan.
func (b *biller) spread() {
	if b.Charges[0].Kind == ForYear && b.Product.InstalmentPlan(b.Policy.InstalmentPlan).Months() > 0 {
		b.Instalments = spreadByYear(b.Product, &b.Policy, b.Charges)
		return
	}
	if PerYear(b.Product, &b.Policy) {
		b.Instalments = spreadOverTerm(b.Product, &b.Policy, b.Charges[0].Amount)
		return
	}
	b.deferRises()
	b.Instalments = spreadOverTerm(b.Product, &b.Policy, Total(b.Charges))
}

// deferRises makes an extra of whatever a later year costs above the first, so that a sum raised on an anniversary is
// not owed at the start.
func (b *biller) deferRises() {
	first := b.Charges[0].Amount
	for i := 1; i < len(b.Charges); i++ {
		year := &b.Charges[i]
		level, _ := LengthOf(year.From, year.To).ProRata(first)
		cover, change := b.raiseBy(year.From)
		if rise := year.Amount - level; rise > 0 && change != nil {
			year.Amount = level
			year.Steps = []breakdown.Step{{
				Rule: b.Product.Premium.ID, Clause: b.Product.Premium.Clause, Text: &b.Product.Premium.Text,
				Working: lang.T("as in the first year", "как за первый год"), Change: level,
			}}
			extra := Charge{
				Kind: Extra, From: year.From, To: year.To, Due: year.From, Amount: rise, Cover: cover, Change: change,
			}
			b.explain(&extra, lang.Formula("{} − {}", level+rise, level))
			b.Extras = append(b.Extras, extra)
		}
	}
	slices.SortStableFunc(b.Extras, func(x, y Charge) int { return cmp.Compare(x.From, y.From) })
}

// raiseBy returns the latest change in force on a day that put a sum or a tariff up, or nil.
func (b *biller) raiseBy(day calendar.Date) (on casefile.CoverIndex, latest *casefile.Change) {
	for i := range b.Policy.Covers {
		change := b.Policy.Covers[i].ChangeBy(day)
		if change != nil && (change.Raises || change.Tariff.Set) && (latest == nil || change.From > latest.From) {
			on, latest = casefile.CoverIndex(i), change
		}
	}
	return on, latest
}

// readYearlyPremium takes the stated premium as the first year's. Where there are rates, a later year costs as much
// more or less as they say.
func (b *biller) readYearlyPremium() {
	b.findUnratedExtras()
	b.Instalments = b.ownInstalments()
	if len(b.Instalments) > 0 {
		return
	}
	first, isRated := b.Charges[0].Amount, !anyUnrated(b.Charges)
	for i := range b.Charges {
		year := &b.Charges[i]
		growth := year.Amount - first
		if !isRated {
			growth = 0
		}
		year.Amount, year.Steps = max(0, b.Policy.Premium.Value+growth), nil
	}
	b.spread()
}
