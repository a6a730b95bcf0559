package account

import (
	"cmp"
	"slices"

	"polis/internal/model/breakdown"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/value/calendar"
	"polis/internal/value/feature"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/optional"
)

// Terms is what a cover's price turns on and a change can alter. What is not set is as the policy has it.
type Terms struct {
	Held   bool
	Sum    optional.Value[money.Amount]
	Tariff optional.Value[money.Percent]
}

// Price is the premium of a whole policy for some days.
type Price struct {
	Amount money.Amount
	Steps  []breakdown.Step
	// Unrated is the covers that it leaves out for want of a rate.
	Unrated []casefile.CoverIndex
}

// Rater prices a policy whose covers are on some terms, for the days from one through another.
type Rater func(terms []Terms, from, to calendar.Date) Price

// amendment is a change of a cover or, if change is nil, the day that the cover was added.
type amendment struct {
	day    calendar.Date
	cover  casefile.CoverIndex
	change *casefile.Change
}

func (a amendment) statesPremium() bool { return a.change != nil && a.change.Premium.Set }

// biller walks through a policy's life and writes its bill.
type biller struct {
	Bill
	*casefile.Case
	rater Rater // nil if nothing is to be rated

	// terms is each cover as it stands, and bought the dearest terms that it has been charged for.
	terms, bought []Terms
	// worn is what payouts have taken from each sum since it was last restored.
	worn []money.Amount
	// amendments and payouts are those still to come, in date order.
	amendments []amendment
	payouts    []casefile.Payout
}

// newBiller charges for the policy's periods, up to so many of them, and for each amendment in those.
func newBiller(c *casefile.Case, rater Rater, payouts []casefile.Payout, periods int) *biller {
	b := &biller{Case: c, rater: rater, terms: make([]Terms, len(c.Policy.Covers))}
	b.gather(payouts)
	kind, from := ForTerm, c.Policy.Start
	if PerYear(c.Product, &c.Policy) || slices.ContainsFunc(b.amendments, b.startsAYear) {
		kind = ForYear
	}
	for year := 1; from <= c.Policy.End && year <= periods; year++ {
		to := c.Policy.End
		if whole, more := c.Policy.Years(); kind == ForYear && (year < whole || year == whole && more) {
			to = c.Policy.Start.AddYears(year) - 1
		}
		b.chargePeriod(Charge{Kind: kind, From: from, To: to})
		from = to + 1
	}
	return b
}

func (b *biller) gather(payouts []casefile.Payout) {
	policy := &b.Policy
	for i := range policy.Covers {
		cover, index := &policy.Covers[i], casefile.CoverIndex(i)
		// A yearly premium is for every cover, whenever it starts.
		b.terms[i].Held = !cover.Implied && (cover.Start <= policy.Start || PerYear(b.Product, policy))
		if !b.terms[i].Held && !cover.Implied {
			b.amendments = append(b.amendments, amendment{cover.Start, index, nil})
		}
		for j := range cover.Changes {
			b.amendments = append(b.amendments, amendment{cover.Changes[j].From, index, &cover.Changes[j]})
		}
	}
	if len(b.amendments) == 0 {
		return
	}
	slices.SortStableFunc(b.amendments, func(x, y amendment) int { return cmp.Compare(x.day, y.day) })
	b.worn = make([]money.Amount, len(policy.Covers))
	if b.Product.Reads(feature.Aggregate) && policy.Aggregate.Or(true) {
		b.payouts = slices.SortedStableFunc(slices.Values(payouts), byLossDate)
	}
}

func byLossDate(x, y casefile.Payout) int { return cmp.Compare(x.LossDate, y.LossDate) }

// startsAYear reports a change on an anniversary, which makes each policy year a charge of its own.
func (b *biller) startsAYear(a amendment) bool {
	start := b.Policy.Start
	return a.change != nil && !a.statesPremium() && a.day > start && a.day == start.AddYears(a.day.YearsSince(start))
}

// chargePeriod charges for the covers as they are on a period's first day, and then for what changes within it.
func (b *biller) chargePeriod(period Charge) {
	var within []amendment
	for ; len(b.amendments) > 0 && b.amendments[0].day <= period.To; b.amendments = b.amendments[1:] {
		if next := b.amendments[0]; next.day <= period.From && !next.statesPremium() {
			b.amend(next)
		} else {
			within = append(within, next)
		}
	}
	price := b.rate(b.terms, &period)
	period.Amount, period.Steps, period.unrated = price.Amount, price.Steps, len(price.Unrated) > 0
	for i := range b.terms {
		period.weight = period.weight.Plus(weigh(b.sumOf(casefile.CoverIndex(i), b.terms[i]), &period))
	}
	b.Charges = append(b.Charges, period)
	b.bought = slices.Clone(b.terms)
	for _, next := range within {
		b.chargeExtra(next, &period)
	}
}

// amend changes a cover's terms, and returns what that gives back of its sum.
func (b *biller) amend(a amendment) (restored money.Amount) {
	for ; len(b.payouts) > 0 && b.payouts[0].LossDate < a.day; b.payouts = b.payouts[1:] {
		if payout := &b.payouts[0]; withinSums(b.Product, payout.Expense) {
			b.worn[payout.On] += payout.Amount
		}
	}
	terms := &b.terms[a.cover]
	if a.change == nil {
		terms.Held = true
		return 0
	}
	terms.Sum = a.change.Sum
	terms.Tariff = a.change.Tariff.Else(terms.Tariff)
	if a.change.Restoring() {
		restored, b.worn[a.cover] = b.worn[a.cover], 0
	}
	return restored
}

// chargeExtra rates the whole policy before and after an amendment, and charges the difference for the days left.
func (b *biller) chargeExtra(a amendment, period *Charge) {
	restored := b.amend(a)
	before, after := b.bought[a.cover], b.terms[a.cover]
	had, has := max(0, b.sumOf(a.cover, before)-restored), b.sumOf(a.cover, after)
	if after.Sum.Set || restored > 0 {
		before.Sum, after.Sum = optional.Some(had), optional.Some(has)
	}
	b.bought[a.cover] = before
	was := b.rate(b.bought, period)
	b.bought[a.cover] = after
	is := b.rate(b.bought, period)

	extra := Charge{Kind: Extra, From: a.day, To: period.To, Due: a.day, Cover: a.cover, Change: a.change}
	extra.weight = weigh(max(0, has-had), &extra)
	extra.unrated = slices.Contains(was.Unrated, a.cover) || slices.Contains(is.Unrated, a.cover)
	isCheaper := is.Amount < was.Amount
	var working lang.Value
	switch {
	case a.statesPremium():
		extra.Amount, extra.unrated, isCheaper = a.change.Premium.Value, false, has < had
	case extra.unrated:
		isCheaper = has < had
	case !isCheaper:
		left, whole := LengthOf(a.day, period.To).inDays(), LengthOf(period.From, period.To).inDays()
		extra.Amount = (is.Amount - was.Amount).Scale(money.Whole(left), money.Whole(whole))
		working = lang.Say("({} − {}) × {} / {} days", "({} − {}) × {} / {} дн.", is.Amount, was.Amount,
			lang.Int(left), lang.Int(whole))
	}
	if isCheaper {
		b.bought[a.cover], b.Lowered = before, true
	}
	mayCost := extra.unrated && (has > had || a.change == nil || a.change.Tariff.Set)
	if extra.Amount > 0 || mayCost {
		b.explain(&extra, working)
		b.Extras = append(b.Extras, extra)
	}
}

// explain gives an extra its line of a breakdown. working may be nil.
func (b *biller) explain(extra *Charge, working lang.Value) {
	cover, rule := &b.Policy.Covers[extra.Cover], b.extraRule()
	var text lang.Value = &rule.Text
	switch {
	case extra.Change == nil:
		text = lang.T("Premium for the added cover", "Премия за добавленный объект")
	case extra.Change.Tariff.Set:
		text = lang.T("Extra premium on the new terms", "Доплата по новым условиям")
	}
	extra.Steps = []breakdown.Step{{
		Rule: rule.ID, Clause: rule.Clause, Cover: cover.ID, Subject: cover.Name(), Text: text,
		Working: working, Change: extra.Amount,
	}}
}

// extraRule returns the rulebook's clause on an extra premium, or else its clause on the premium.
func (b *biller) extraRule() *product.Rule {
	return cmp.Or(b.Product.Premium.Extra, &product.Rule{
		ID: "extra-premium", Clause: b.Product.Premium.Clause,
		Text: lang.T("Extra premium for the added sum", "Доплата за увеличение суммы"),
	})
}

func (b *biller) rate(terms []Terms, period *Charge) (price Price) {
	if b.rater != nil {
		return b.rater(terms, period.From, period.To)
	}
	for i := range terms {
		price.Unrated = append(price.Unrated, casefile.CoverIndex(i))
	}
	return price
}

func (b *biller) sumOf(cover casefile.CoverIndex, terms Terms) money.Amount {
	if !terms.Held {
		return 0
	}
	return terms.Sum.Else(b.WrittenSum(&b.Policy.Covers[cover])).Value
}

func weigh(sum money.Amount, days *Charge) money.Number {
	return sum.Number().Times(money.Whole(LengthOf(days.From, days.To).inDays()))
}
