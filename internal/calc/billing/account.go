package billing

import (
	"cmp"
	"slices"

	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/feature"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/problem"
)

// Account is a policy's instalments and the payments against them, oldest first.
type Account struct {
	Instalments []casefile.Instalment
	Payments    []casefile.Payment
	// Assumed says that the file lists no payments, so each instalment is taken
	// as paid on its date, up to any termination for non-payment.
	Assumed bool

	product  *product.Product
	policy   *casefile.Policy
	days     *calendar.Calendar
	settled  []calendar.Date // when each instalment was paid in full; zero if never
	onTime   int             // how many of them, from the first, raise no question of lateness
	withheld money.Amount
}

// Open sets a case's payments against its instalments.
func Open(c *casefile.Case, instalments []casefile.Instalment, days *calendar.Calendar) (*Account, error) {
	p, policy := c.Product, &c.Policy
	a := &Account{
		Instalments: instalments,
		Payments:    policy.Payments.Value,
		Assumed:     !policy.Payments.Set,
		product:     p,
		policy:      policy,
		days:        days,
	}
	if len(a.Payments) > 0 && len(a.Instalments) == 0 {
		return nil, policy.Needs("premium", lang.T("the payments are checked against it", "с ней сверяются платежи"),
			p.ClauseOf(feature.FirstPayment))
	}
	if a.Assumed {
		a.assumePayments(c.Termination)
	}
	slices.SortStableFunc(a.Payments, func(x, y casefile.Payment) int { return cmp.Compare(x.Date, y.Date) })
	a.settle()
	for _, payout := range policy.Payouts {
		a.withheld += payout.Withheld
	}
	return a, nil
}

func (a *Account) assumePayments(t *casefile.Termination) {
	for i, instalment := range a.Instalments {
		if i > 0 && t != nil && t.Reason == vocabulary.NonPayment && PayBy(instalment) >= t.Date {
			return
		}
		a.Payments = append(a.Payments, casefile.Payment{Date: PayBy(instalment), Amount: instalment.Amount})
	}
}

func (a *Account) settle() {
	a.settled = make([]calendar.Date, max(1, len(a.Instalments)))
	var owed money.Amount
	next, last := 0, a.policy.Concluded-1
	for i, instalment := range a.Instalments {
		owed += instalment.Amount
		for ; owed > 0 && next < len(a.Payments); next++ {
			owed -= a.Payments[next].Amount
			last = a.Payments[next].Date
		}
		if owed <= 0 {
			a.settled[i] = last
		}
		if a.onTime == i && (i == 0 || owed <= 0 && last <= PayBy(instalment)) {
			a.onTime++
		}
	}
}

// Withheld returns the premium that was kept back from payouts, which counts as paid.
func (a *Account) Withheld() money.Amount { return a.withheld }

// Withholding returns the account with more of it. An account itself never changes.
func (a *Account) Withholding(amount money.Amount) *Account {
	if amount == 0 {
		return a
	}
	changed := *a
	changed.withheld += amount
	return &changed
}

// Before returns the account as it stands if no instalment falls due from a day on.
func (a *Account) Before(day calendar.Date) *Account {
	closed := *a
	if at := slices.IndexFunc(a.Instalments, func(i casefile.Instalment) bool { return i.Due >= day }); at >= 0 {
		closed.Instalments = a.Instalments[:at]
	}
	return &closed
}

// Paid returns what had been paid by the end of a day. Payments that the file
// lists count whenever they were made: they are not to be collected twice.
func (a *Account) Paid(day calendar.Date) money.Amount {
	var counted, all money.Amount
	for i, payment := range a.Payments {
		all += payment.Amount
		if !a.Assumed || payment.Date <= day || i == 0 {
			counted += payment.Amount
		}
	}
	if a.Assumed {
		return min(all, counted+a.withheld)
	}
	return counted + a.withheld
}

// PaidAfter returns the listed payments that were made after a day.
func (a *Account) PaidAfter(day calendar.Date) (total money.Amount) {
	for _, payment := range a.Payments {
		if !a.Assumed && payment.Date > day {
			total += payment.Amount
		}
	}
	return total
}

// Due returns the instalments that fall due up to and including a day.
func (a *Account) Due(day calendar.Date) (total money.Amount) {
	for _, instalment := range a.Instalments {
		if PayBy(instalment) <= day {
			total += instalment.Amount
		}
	}
	return total
}

// Total returns all the instalments, due or not.
func (a *Account) Total() money.Amount { return a.Due(calendar.Never) }

// Owing returns the part of the premium that is unpaid on a day, due or not.
func (a *Account) Owing(day calendar.Date) money.Amount { return max(0, a.Total()-a.Paid(day)) }

// Arrears returns the part of the premium that is due and unpaid on a day.
func (a *Account) Arrears(day calendar.Date) money.Amount { return max(0, a.Due(day)-a.Paid(day)) }

// Next returns what is unpaid, on a day, of the first instalment that is not paid in full.
func (a *Account) Next(day calendar.Date) money.Amount {
	paid := a.Paid(day)
	for _, instalment := range a.Instalments {
		paid -= instalment.Amount
		if paid < 0 {
			return -paid
		}
	}
	return 0
}

// FirstPaid returns the day that the first instalment was paid in full, or zero.
func (a *Account) FirstPaid() calendar.Date { return a.settled[0] }

// FirstLate reports whether the first instalment was paid after its date.
func (a *Account) FirstLate() (bool, error) {
	if len(a.Instalments) == 0 {
		return false, nil
	}
	return a.Late(a.FirstPaid(), PayBy(a.Instalments[0]), calendar.Period{})
}

// Late reports whether a day is past a period that runs from a due date.
func (a *Account) Late(day, due calendar.Date, grace calendar.Period) (bool, error) {
	late, err := a.days.Missed(day, due, grace)
	if err != nil {
		return false, a.policy.Problem("payments", problem.UnknownDay, lang.Explain(err))
	}
	return late, nil
}

// Lapse returns the first later instalment that was still unpaid when its grace period ended before day, or nil.
func (a *Account) Lapse(day calendar.Date, grace calendar.Period) (*casefile.Instalment, error) {
	for i := a.onTime; i < len(a.Instalments); i++ {
		if late, err := a.Late(min(day, cmp.Or(a.settled[i], day)), PayBy(a.Instalments[i]), grace); late ||
			err != nil {
			return &a.Instalments[i], err
		}
	}
	return nil, nil
}

// Overdue returns the first later instalment that was late and still unpaid at the start of a day, or nil.
func (a *Account) Overdue(day calendar.Date) (*casefile.Instalment, error) {
	return a.OverdueAfter(day, day-1)
}

// OverdueAfter is Overdue once the payments made through some day are counted.
func (a *Account) OverdueAfter(day, paidBy calendar.Date) (*casefile.Instalment, error) {
	for i := a.onTime; i < len(a.Instalments); i++ {
		if a.settled[i] != 0 && (a.settled[i] <= paidBy || a.Assumed) {
			continue
		}
		if late, err := a.Late(day, PayBy(a.Instalments[i]), calendar.Period{}); late || err != nil {
			return &a.Instalments[i], err
		}
	}
	return nil, nil
}
