package billing

import (
	"cmp"
	"slices"

	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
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
	settled  []calendar.Date // when each instalment was paid in full; zero if never
	withheld money.Amount
}

// Open sets the payments against the instalments.
func Open(c *casefile.Case) (*Account, error) {
	p, policy := c.Product, &c.Policy
	a := &Account{Instalments: wholeTerm(p, policy), Payments: policy.Payments.Value, Assumed: !policy.Payments.Set, product: p, policy: policy}
	if len(a.Payments) > 0 && len(a.Instalments) == 0 {
		return nil, policy.Needs("premium", lang.T("the payments are checked against it", "с ней сверяются платежи"), p.ClauseOf(product.CheckFirstPayment))
	}
	if a.Assumed {
		for i, instalment := range a.Instalments {
			if t := c.Termination; i > 0 && t != nil && t.Reason == vocabulary.NonPayment && PayBy(instalment) >= t.Date {
				break
			}
			a.Payments = append(a.Payments, casefile.Payment{Date: PayBy(instalment), Amount: instalment.Amount})
		}
	}
	slices.SortStableFunc(a.Payments, func(x, y casefile.Payment) int { return cmp.Compare(x.Date, y.Date) })
	a.settled = make([]calendar.Date, max(1, len(a.Instalments)))
	var owed money.Amount
	next, last := 0, policy.Concluded-1
	for i, instalment := range a.Instalments {
		for owed += instalment.Amount; owed > 0 && next < len(a.Payments); next++ {
			owed, last = owed-a.Payments[next].Amount, a.Payments[next].Date
		}
		if owed <= 0 {
			a.settled[i] = last
		}
	}
	for _, payout := range policy.Payouts {
		a.Withhold(payout.Withheld)
	}
	return a, nil
}

// Withhold counts premium that was kept back from a payout as paid.
func (a *Account) Withhold(amount money.Amount) { a.withheld += amount }

// Paid returns what had been paid by the end of a day. Payments that the file
// lists count whenever they were made: they are not to be collected twice.
func (a *Account) Paid(day calendar.Date) money.Amount {
	var listed, all money.Amount
	for i, payment := range a.Payments {
		all += payment.Amount
		if !a.Assumed || payment.Date <= day || i == 0 {
			listed += payment.Amount
		}
	}
	if a.Assumed {
		return min(all, listed+a.withheld)
	}
	return listed + a.withheld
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

// FirstPaid returns the day that the first instalment was paid in full, or zero.
func (a *Account) FirstPaid() calendar.Date { return a.settled[0] }

// CoverStart returns the first covered day: the start, but not before the day
// after the first instalment is paid. It is calendar.Never if that is unpaid.
func (a *Account) CoverStart(cashNextDay bool) calendar.Date {
	switch start, paid := a.policy.Start, a.FirstPaid(); {
	case a.Assumed:
		return start
	case paid == 0:
		return calendar.Never
	case cashNextDay && slices.ContainsFunc(a.Payments, func(p casefile.Payment) bool { return p.Date == paid && p.Method == vocabulary.Cash }):
		return max(start, paid) + 1
	default:
		return max(start, paid+1)
	}
}

// FirstMissed reports whether, seen from a day, the first instalment went unpaid for longer than the product allows.
func (a *Account) FirstMissed(day calendar.Date, days *calendar.Calendar) (bool, error) {
	step := a.product.Step(product.CheckFirstWindow)
	if a.Assumed || step == nil {
		return false, nil
	}
	return a.late(days, cmp.Or(a.FirstPaid(), day), a.policy.Start, step.Period)
}

func (a *Account) late(days *calendar.Calendar, paid, due calendar.Date, grace calendar.Period) (bool, error) {
	late, err := days.Missed(paid, due, grace)
	if err != nil {
		return false, a.policy.Problem("payments", problem.UnknownDay, lang.Explain(err))
	}
	return late, nil
}

// Lapse returns the first later instalment that was still unpaid when its grace period ended before day, or nil.
func (a *Account) Lapse(day calendar.Date, grace calendar.Period, days *calendar.Calendar) (*casefile.Instalment, error) {
	for i := 1; i < len(a.Instalments); i++ {
		if late, err := a.late(days, min(day, cmp.Or(a.settled[i], day)), PayBy(a.Instalments[i]), grace); late || err != nil {
			return &a.Instalments[i], err
		}
	}
	return nil, nil
}

// Overdue returns the first later instalment that was late and still unpaid at the start of a day, or nil.
func (a *Account) Overdue(day calendar.Date, days *calendar.Calendar) (*casefile.Instalment, error) {
	for i := 1; i < len(a.Instalments); i++ {
		if a.settled[i] != 0 && (a.settled[i] < day || a.Assumed) {
			continue
		}
		if late, err := a.late(days, day, PayBy(a.Instalments[i]), calendar.Period{}); late || err != nil {
			return &a.Instalments[i], err
		}
	}
	return nil, nil
}

// MonthPaid reports whether a payment covers a day's month. A payment covers
// from the month after it, one month for each instalment in it; any other amount covers none.
func (a *Account) MonthPaid(day calendar.Date) bool {
	if len(a.Instalments) == 0 {
		return false
	}
	usual := a.Instalments[len(a.Instalments)-1].Amount
	remainder := a.Instalments[0].Amount - usual
	paidUntil := a.policy.Start.MonthStart() // the first month not paid for
	for _, payment := range a.Payments {
		if usual == 0 || (payment.Amount%usual != 0 && payment.Amount%usual != remainder) {
			continue
		}
		from := max(paidUntil, payment.Date.MonthStart().AddMonths(1))
		paidUntil = from.AddMonths(int(min(payment.Amount/usual, money.Amount(len(a.Instalments)))))
		if from <= day && day < paidUntil {
			return true
		}
	}
	return false
}
