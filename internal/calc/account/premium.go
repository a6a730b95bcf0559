package account

import (
	"slices"
	"sort"

	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/feature"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// Premium is a bill's instalments and the payments against them. It never changes.
//
// A payment of just an extra's amount is for that extra, and any other goes to the policy's own instalments first. So
// an unpaid extra never delays, suspends or ends the cover that was paid for.
type Premium struct {
	// Instalments and Payments are those of the premium as concluded, oldest first.
	Instalments []casefile.Instalment
	Payments    []casefile.Payment
	// Assumed says that the file lists no payments, so each instalment is taken
	// as paid on its date, up to any termination for non-payment.
	Assumed bool

	product *product.Product
	policy  *casefile.Policy
	days    *calendar.Calendar
	bill    *Bill

	due, paid series
	// concluded is the instalments together, and withheld what payouts have kept back towards the premium.
	concluded, withheld money.Amount
	settled             []calendar.Date // when each instalment was paid in full; zero if never
	onTime              int             // how many of them, from the first, raise no question of lateness

	// The extras that count are those from days through last. The series are by those days, and by the days to pay.
	last                              calendar.Date
	extraCharged, extraPaid, extraDue series
	extraPayments                     []casefile.Payment
}

func openPremium(c *casefile.Case, bill *Bill, days *calendar.Calendar) (*Premium, error) {
	p, policy := c.Product, &c.Policy
	a := &Premium{
		Instalments: bill.Instalments, Payments: policy.Payments.Value, Assumed: !policy.Payments.Set,
		product: p, policy: policy, days: days, bill: bill, last: calendar.Never,
	}
	if len(a.Payments) > 0 && len(a.Instalments) == 0 {
		return nil, policy.Needs("premium", lang.T("the payments are checked against it", "с ней сверяются платежи"),
			p.ClauseOf(feature.FirstPayment))
	}
	if a.Assumed {
		a.assumePayments(c.Termination)
	}
	if len(bill.Extras) > 0 {
		a.openExtras()
	}
	a.due, a.paid = dueSeries(a.Instalments), seriesOf(a.Payments, itself)
	a.concluded = a.due.total()
	a.settle(a.Payments)
	return a, nil
}

func itself(p casefile.Payment) casefile.Payment { return p }

func (a *Premium) assumePayments(t *casefile.Termination) {
	for i, instalment := range a.Instalments {
		if i > 0 && t != nil && t.Reason == vocabulary.NonPayment && PayBy(instalment) >= t.Date {
			break
		}
		a.Payments = append(a.Payments, casefile.Payment{Date: PayBy(instalment), Amount: instalment.Amount})
	}
	slices.SortStableFunc(a.Payments, byDate)
}

// openExtras sets aside the payments that are for the extras.
func (a *Premium) openExtras() {
	extras := a.bill.Extras
	asDue := func(c Charge) casefile.Payment { return casefile.Payment{Date: c.Due, Amount: c.Amount} }
	a.extraDue = seriesOf(extras, asDue)
	a.extraCharged = seriesOf(extras,
		func(c Charge) casefile.Payment { return casefile.Payment{Date: c.From, Amount: c.Amount} })
	if a.Assumed {
		for _, extra := range extras {
			a.extraPayments = append(a.extraPayments, asDue(extra))
		}
		return
	}
	unpaid := byAmount(extras)
	for _, instalment := range a.Instalments {
		delete(unpaid, instalment.Amount)
	}
	var own, byChange []casefile.Payment
	for i, payment := range a.Payments {
		places := unpaid[payment.Amount]
		if i == 0 || len(places) == 0 {
			own = append(own, payment)
			continue
		}
		unpaid[payment.Amount] = places[1:]
		a.extraPayments = append(a.extraPayments, payment)
		byChange = append(byChange, casefile.Payment{Date: extras[places[0]].From, Amount: payment.Amount})
	}
	a.Payments, a.extraPaid = own, seriesOf(byChange, itself)
}

// settle finds the day on which some payments cleared each instalment.
func (a *Premium) settle(payments []casefile.Payment) {
	a.settled, a.onTime = make([]calendar.Date, max(1, len(a.Instalments))), 0
	var owed money.Amount
	next, last := 0, a.policy.Concluded-1
	for i, instalment := range a.Instalments {
		owed += instalment.Amount
		for ; owed > 0 && next < len(payments); next++ {
			owed -= payments[next].Amount
			last = payments[next].Date
		}
		if owed <= 0 {
			a.settled[i] = last
		}
		if a.onTime == i && (i == 0 || owed <= 0 && last <= PayBy(instalment)) {
			a.onTime++
		}
	}
}

// withholding returns the premium with all that payouts have kept back, which pays instalments as any payment does.
func (a *Premium) withholding(kept []casefile.Payment) *Premium {
	changed := *a
	changed.withheld = seriesOf(kept, itself).total()
	if !a.Assumed {
		changed.settle(slices.SortedStableFunc(slices.Values(slices.Concat(a.Payments, kept)), byDate))
	}
	return &changed
}

// Withheld returns what payouts have kept back towards the premium.
func (a *Premium) Withheld() money.Amount { return a.withheld }

// Withholding returns the premium with more of it kept back from the payout in hand.
func (a *Premium) Withholding(amount money.Amount) *Premium {
	if amount == 0 {
		return a
	}
	changed := *a
	changed.withheld += amount
	return &changed
}

// Through returns the premium without the extras for changes after a day, and without what was paid for those.
func (a *Premium) Through(day calendar.Date) *Premium {
	if len(a.bill.Extras) == 0 {
		return a
	}
	changed := *a
	changed.last = day
	return &changed
}

// Before returns the premium as it stands if no instalment falls due from a day on.
func (a *Premium) Before(day calendar.Date) *Premium {
	closed := *a.Through(min(a.last, day-1))
	if at := slices.IndexFunc(a.Instalments, func(i casefile.Instalment) bool { return i.Due >= day }); at >= 0 {
		closed.Instalments = a.Instalments[:at]
		closed.concluded = totalOf(closed.Instalments)
	}
	return &closed
}

// Charges returns what has been charged: the term, its years, or the months that were bought; and then the extras.
func (a *Premium) Charges() []Charge {
	own := a.bill.Charges
	if ByMonths(a.product, a.policy) {
		own = a.Months()
	}
	return slices.Concat(own, a.bill.Extras[:a.extrasMade()])
}

// extrasMade returns how many of the extras count.
func (a *Premium) extrasMade() int {
	return sort.Search(len(a.bill.Extras), func(i int) bool { return a.bill.Extras[i].From > a.last })
}

// Paid returns what had been paid by the end of a day. Payments that the file
// lists count whenever they were made: they are not to be collected twice.
func (a *Premium) Paid(day calendar.Date) money.Amount {
	if !a.Assumed {
		return a.paid.total() + a.extraPaid.through(a.last) + a.withheld
	}
	if len(a.Payments) == 0 {
		return 0
	}
	counted := a.paid.through(day) + a.extrasDue(day)
	if day < a.Payments[0].Date {
		counted += a.Payments[0].Amount
	}
	return min(a.paid.total()+a.extraCharged.through(a.last), counted+a.withheld)
}

// Received is Paid with what was paid ahead for changes that are still to come.
func (a *Premium) Received(day calendar.Date) money.Amount {
	return a.Paid(day) + a.extraPaid.total() - a.extraPaid.through(a.last)
}

// Receipts returns every payment, those for the extras too, in date order. Assumed ones stop at a day, bar the first.
func (a *Premium) Receipts(day calendar.Date) []casefile.Payment {
	extras := a.extraPayments
	if a.Assumed {
		extras = extras[:a.extrasMade()]
	}
	all := slices.SortedStableFunc(slices.Values(slices.Concat(a.Payments, extras)), byDate)
	if later := slices.IndexFunc(all, func(p casefile.Payment) bool { return p.Date > day }); a.Assumed && later >= 0 {
		return all[:max(later, 1)]
	}
	return all
}

// PaidAfter returns the listed payments that were made after a day.
func (a *Premium) PaidAfter(day calendar.Date) money.Amount {
	if a.Assumed {
		return 0
	}
	return a.paid.total() - a.paid.through(day)
}

// Due returns the instalments and the extras that fall due up to and including a day.
func (a *Premium) Due(day calendar.Date) money.Amount {
	return min(a.due.through(day), a.concluded) + a.extrasDue(day)
}

func (a *Premium) extrasDue(day calendar.Date) money.Amount {
	return min(a.extraDue.through(day), a.extraCharged.through(a.last))
}

// Total returns all that is charged, due or not.
func (a *Premium) Total() money.Amount { return a.Due(calendar.Never) }

// Owing returns the part of the premium that is unpaid on a day, due or not.
func (a *Premium) Owing(day calendar.Date) money.Amount { return max(0, a.Total()-a.Paid(day)) }

// Arrears returns the part of the premium that is due and unpaid on a day.
func (a *Premium) Arrears(day calendar.Date) money.Amount { return max(0, a.Due(day)-a.Paid(day)) }

// UnpaidExtras returns the part of those arrears that is for changes.
func (a *Premium) UnpaidExtras(day calendar.Date) money.Amount {
	return max(0, min(a.Arrears(day), a.extrasDue(day)-a.extraPaid.through(a.last)))
}

// Next returns what is unpaid, on a day, of the first instalment that is not paid in full.
func (a *Premium) Next(day calendar.Date) money.Amount {
	paid := a.Paid(day) - a.extrasDue(day) + a.UnpaidExtras(day)
	for _, instalment := range a.Instalments {
		paid -= instalment.Amount
		if paid < 0 {
			return -paid
		}
	}
	return a.Owing(day)
}
