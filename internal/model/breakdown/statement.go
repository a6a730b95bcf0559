package breakdown

import (
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// Statement is a policy's account through a day.
type Statement struct {
	AsOf    calendar.Date
	Entries []Posting
	// Charged, Paid and Earned are premium; Paid includes what payouts withheld.
	Charged, Paid, Earned money.Amount
	PaidOut, Refunded     money.Amount
}

// Unearned returns the premium that is charged for days after the statement's, or for days without cover.
func (s *Statement) Unearned() money.Amount { return s.Charged - s.Earned }

// Posting is one entry of a statement, and how the account stands at the end of its day once it is made.
type Posting struct {
	Date    calendar.Date
	Kind    PostingKind
	Clause  lang.Clause
	Cover   vocabulary.CoverID
	Text    lang.Value
	Working lang.Value // or nil
	Amount  money.Amount

	Earned, Unearned money.Amount
	Left             []CoverSum
}

// PostingKind is what an entry of a statement records.
type PostingKind string

// The kinds of entry.
const (
	Charged  PostingKind = "charge"
	PaidIn   PostingKind = "payment"
	Changed  PostingKind = "change"
	PaidOut  PostingKind = "payout"
	Ended    PostingKind = "ending" // its amount is the premium that is written off
	Returned PostingKind = "refund"
)
