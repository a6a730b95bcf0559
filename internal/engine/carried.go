package engine

import (
	"slices"
	"strconv"

	"polis/internal/input/document"
	"polis/internal/model/casefile"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/feature"
	"polis/internal/value/money"
	"polis/internal/value/optional"
)

// carried is a payout for one claim of a register, as the case of a later claim would list it.
type carried struct {
	purpose
	LossDate, Paid   calendar.Date
	Amount, Withheld money.Amount
	Damage           optional.Value[money.Amount]
	Months           optional.Value[money.Number]
}

// purpose is what a payout was for.
type purpose struct {
	// Cover is empty where the expense shows it.
	Cover        vocabulary.CoverID
	Peril        vocabulary.Peril
	Part         vocabulary.CoverKind
	Harm         vocabulary.Harm
	Expense      vocabulary.Expense
	Item, Victim string
	Lost         bool
}

type carriedPayouts []carried

func carry(c *casefile.Case, payouts []casefile.Payout) (all carriedPayouts) {
	for _, p := range payouts {
		one := carried{
			purpose: purpose{
				Peril:   c.Losses[0].Peril,
				Part:    p.Part,
				Harm:    p.Harm,
				Expense: p.Expense,
				Victim:  p.Victim,
			},
			LossDate: c.Losses[0].Date,
			Paid:     p.Paid,
			Amount:   p.Amount,
			Withheld: p.Withheld,
			Damage:   p.Damage,
			Months:   p.Months,
		}
		one.Lost = p.Lost && c.Product.Reads(feature.Destroyed)
		if c.Product.CoverFor(p.Expense) == "" {
			one.Cover = c.Policy.Covers[p.On].ID
		}
		if p.Listing != nil || c.Product.Reads(feature.ItemCaps) && !p.Lost {
			one.Item = p.Item
		}
		all = append(all, one)
	}
	return all
}

// putInto lists the payouts in a case.
func (all carriedPayouts) putInto(root *document.Node) {
	place := 0
	if listed := root.At("policy", "payouts"); listed != nil {
		place = listed.Len()
	}
	for i, p := range all {
		amount := root.PutFrom(root, p.Amount.String(), "policy", "payouts", strconv.Itoa(place+i), "amount")
		if amount != nil {
			p.describe(amount.Parent)
		}
	}
}

func (p carried) describe(payout *document.Node) {
	put := func(key, text string, isGiven bool) {
		if isGiven && text != "" {
			payout.PutFrom(payout, text, key)
		}
	}
	put("loss_date", p.LossDate.String(), true)
	put("paid", p.Paid.String(), p.Paid != 0)
	put("withheld", p.Withheld.String(), p.Withheld != 0)
	put("damage", p.Damage.Value.String(), p.Damage.Value != 0)
	put("destroyed", "true", p.Lost)
	put("cover", string(p.Cover), true)
	put("peril", string(p.Peril), true)
	put("part", string(p.Part), true)
	put("harm", string(p.Harm), true)
	put("expense", string(p.Expense), true)
	put("item", p.Item, true)
	put("victim", p.Victim, true)
	if p.Months.Set {
		put("months", p.Months.Value.String(), true)
	}
}

func (all carriedPayouts) total() (total money.Amount) {
	for _, p := range all {
		total += p.Amount
	}
	return total
}

// bearingOn returns the payouts for other events that a case can list. Its own rows may give the policy fewer covers,
// or a later start.
func (all carriedPayouts) bearingOn(c *casefile.Case) carriedPayouts {
	loss := &c.Losses[0]
	return slices.DeleteFunc(slices.Clone(all), func(p carried) bool {
		isCover := func(cover casefile.Cover) bool { return cover.ID == p.Cover }
		isOwnEvent := p.LossDate == loss.Date && c.Product.MayBeOneEvent(p.Peril, loss.Peril) &&
			loss.Scope != vocabulary.Separate
		return isOwnEvent || p.LossDate < c.Policy.Start ||
			p.Cover != "" && !slices.ContainsFunc(c.Policy.Covers, isCover)
	})
}

// onCoversOf returns a claim's payments as they were made, if that was on several covers apart. A settlement would
// spread them by its own shares of the deductible.
func (all carriedPayouts) onCoversOf(c *casefile.Case) carriedPayouts {
	isOther := func(p casefile.Payout) bool { return p.LossDate != c.Losses[0].Date }
	stated := carry(c, slices.DeleteFunc(slices.Clone(c.Policy.Payouts), isOther))
	if slices.ContainsFunc(stated, func(p carried) bool { return p.Cover != stated[0].Cover }) &&
		stated.total() == all.total() {
		return stated
	}
	return all
}

// less takes some payouts off these, each off its own cover's first.
func (all carriedPayouts) less(others carriedPayouts) carriedPayouts {
	var rest money.Amount
	for _, other := range others {
		rest += all.takeOff(other.Amount, func(p *carried) bool { return p.Cover == other.Cover })
	}
	return all.lessAny(rest)
}

func (all carriedPayouts) lessAny(amount money.Amount) carriedPayouts {
	left := slices.Clone(all)
	left.takeOff(amount, func(*carried) bool { return true })
	return slices.DeleteFunc(left, func(p carried) bool { return p.Amount == 0 && p.Withheld == 0 && !p.Lost })
}

func (all carriedPayouts) takeOff(amount money.Amount, fits func(*carried) bool) (rest money.Amount) {
	for i := range all {
		if fits(&all[i]) {
			taken := min(amount, all[i].Amount)
			all[i].Amount -= taken
			amount -= taken
		}
	}
	return amount
}

// compact adds up the middle of a long history, so that a policy of thousands of claims stays linear. It keeps apart
// all that a rule can ask about: the first and the latest events, and each policy year.
func (all carriedPayouts) compact(policy *casefile.Policy) carriedPayouts {
	const keptAtEachEnd = 12
	if len(all) < 3*keptAtEachEnd || policy.Amended() {
		return all
	}
	today, end := all[len(all)-1].LossDate, len(all)-keptAtEachEnd
	middle := all[keptAtEachEnd:end].addedUp(func(p *carried) [2]calendar.Date {
		if p.LossDate == today {
			return [2]calendar.Date{today, p.Paid}
		}
		// A payment still to come keeps its day.
		return [2]calendar.Date{policy.Start.AddYears(policy.YearOf(p.LossDate) - 1), max(p.Paid, today-1)}
	})
	return slices.Concat(all[:keptAtEachEnd], middle, all[end:])
}

// addedUp makes one payout of those that have one purpose, and the same dates as far as they matter.
func (all carriedPayouts) addedUp(dates func(*carried) [2]calendar.Date) (sums carriedPayouts) {
	type group struct {
		purpose
		dates [2]calendar.Date
	}
	places := map[group]int{}
	for _, p := range all {
		own := group{p.purpose, dates(&p)}
		place, found := places[own]
		if !found || p.Months.Set {
			places[own] = len(sums)
			sums = append(sums, p)
			continue
		}
		sums[place].Amount += p.Amount
		sums[place].Withheld += p.Withheld
		sums[place].Damage.Value += p.Damage.Value
	}
	return sums
}
