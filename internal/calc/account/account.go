// Package account is a policy's one dated account: what was charged for which days, what was paid in, and what was paid
// out. Quotes, claims, refunds and statements all read it, so that no two can disagree.
package account

import (
	"polis/internal/model/casefile"
	"polis/internal/value/calendar"
	"polis/internal/value/money"
)

// Account is a policy's money. The bill and the payments are fixed when it is opened; payouts are posted as losses are
// settled.
type Account struct {
	Bill
	Payouts
	premium *Premium
	// debts is what each lender is owed, by its place among the beneficiaries, once a loss has changed that.
	debts map[int]money.Amount
}

// Open sets a case's payments against a bill, and posts the payouts that the case lists.
func Open(c *casefile.Case, bill Bill, days *calendar.Calendar) (*Account, error) {
	bill.fitToInstalments(c)
	a := &Account{Bill: bill, Payouts: listedPayouts(c)}
	var err error
	a.premium, err = openPremium(c, &a.Bill, days)
	return a, err
}

// Premium returns the premium as it stands on the account's day: without the extras for later changes, and with what
// the posted payouts withheld. It is nil for an account with no bill.
func (a *Account) Premium() *Premium {
	if a.premium == nil {
		return nil
	}
	if a.premium.withheld != a.withheld {
		a.premium = a.premium.withholding(a.withholdings())
	}
	return a.premium.Through(a.today)
}

// Debt returns what a lender is still owed: what the policy or an earlier loss said, less what it has had since.
func (a *Account) Debt(lender int) money.Amount {
	if debt, changed := a.debts[lender]; changed {
		return debt
	}
	return a.policy.Beneficiaries[lender].UpTo.Value
}

// SetDebt records what a lender is owed from now on.
func (a *Account) SetDebt(lender int, debt money.Amount) {
	if a.debts == nil {
		a.debts = map[int]money.Amount{}
	}
	a.debts[lender] = max(debt, 0)
}

// Unbilled returns the account of a policy whose premium is not in question: just the payouts that it lists.
func Unbilled(c *casefile.Case) *Account { return &Account{Payouts: listedPayouts(c)} }
