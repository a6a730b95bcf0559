package register

import (
	"cmp"
	"iter"
	"slices"
	"strconv"

	"polis/internal/value/calendar"
)

// Claim is the rows that make one case: a claim's or, for a quote or a refund, a whole policy's.
type Claim struct {
	policy *Policy
	rows   []row
	// number is its policy's, as numbers are compared.
	number string
	// day and isPaid put it in order among its policy's other claims; day is zero if it cannot be read.
	day    calendar.Date
	isPaid bool
	order  int
	// rivals is the claims that its rows may be for, if its number is that of several.
	rivals []*Claim
	// isPolicy marks a whole policy.
	isPolicy bool
}

// Place returns the file and the claim's first row.
func (c *Claim) Place() string { return c.rows[0].file + ":" + strconv.Itoa(int(c.rows[0].number)) }

// ID returns the claim's id, or "".
func (c *Claim) ID() string { return c.rows[0].text(idKey) }

// Name returns its id or, with none, its place.
func (c *Claim) Name() string { return cmp.Or(c.ID(), c.Place()) }

// Policy returns the policy that it is on.
func (c *Claim) Policy() *Policy { return c.policy }

// Order returns its place among its policy's claims.
func (c *Claim) Order() int { return c.order }

// IsWholePolicy reports the rows of a policy, and not of one claim on it.
func (c *Claim) IsWholePolicy() bool { return c.isPolicy }

// Day returns the date of its loss, if its policy has several claims and the date can be read; otherwise zero.
func (c *Claim) Day() calendar.Date { return c.day }

// IsJoined reports a claim that has a policy's number, by which others on the same policy are found.
func (c *Claim) IsJoined() bool { return c.number != "" }

// MayBePaid reports rows that speak of a payment, even if they cannot be read.
func (c *Claim) MayBePaid() bool {
	return slices.ContainsFunc(c.rows, func(r row) bool { return r.text(paidKey) != "" && !isZero(r.text(paidKey)) })
}

// allRows returns the claim's rows, and then the others that its case draws on.
func (c *Claim) allRows() iter.Seq[row] {
	return func(yield func(row) bool) {
		for _, rows := range [...][]row{c.rows, c.policy.rows, c.policy.terms} {
			for _, r := range rows {
				if !yield(r) {
					return
				}
			}
		}
	}
}

// Under returns what the claim or its policy has in a column of some name, or else the caption above it does, or "".
func (c *Claim) Under(name string) string {
	for _, r := range slices.Concat(c.rows, c.policy.rows) {
		if text := r.textAt(r.grouped(name)); text != "" {
			return text
		}
	}
	first := c.rows[0]
	above, _ := slices.BinarySearchFunc(first.captions, first, inBookOrder)
	for _, caption := range slices.Backward(first.captions[max(0, above-mostCaptionsBack):above]) {
		if text := caption.textAt(first.grouped(name)); text != "" {
			return text
		}
	}
	return ""
}

// mostCaptionsBack bounds the search for the caption that names a claim's group.
const mostCaptionsBack = 100

// grouped returns the place of a column that totals are asked for by, or -1.
func (t *table) grouped(name string) int { return t.groupPlaces[slices.Index(t.Grouped, name)] }
