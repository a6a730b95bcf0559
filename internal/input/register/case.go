package register

import (
	"slices"
	"strings"

	"polis/internal/input/document"
	"polis/internal/input/typed"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
	"polis/internal/value/money"
)

// Case is a claim's rows as a case, and what they say that a case has no key for.
type Case struct {
	Root *document.Node
	// Notes is how rows that can be meant in two ways were read.
	Notes  []Note
	Status Status
	// Refusal is the insurer's own reason, if the register gives it.
	Refusal string
	// PaidIfEach is what the claim had, if a payment that stands alike on several rows was made on each; otherwise
	// zero.
	PaidIfEach money.Amount
	// IsPaid says that its payments come to something; MayBePaid, that its rows say so even if they cannot be read.
	IsPaid, MayBePaid bool
}

// PolicyFile is the key under which a case built from rows names its policy's file, beside what the rows add to it.
const PolicyFile = "(file)"

// HasDamageOf reports whether two cases claim the same things and amounts, in any order and spelling.
func (c *Case) HasDamageOf(other *Case) bool {
	damage := func(c *Case) string {
		loss := c.Root.Get("loss")
		if loss == nil {
			return ""
		}
		return signature(loss.Only("items", "expenses", "victims", "benefits", "estimate"))
	}
	return damage(c) == damage(other)
}

func signature(n *document.Node) string {
	if number, err := typed.Number(n.Text); err == nil {
		return n.Key + "=" + number.String()
	}
	var parts []string
	for child := range n.Children() {
		parts = append(parts, signature(child))
	}
	slices.Sort(parts)
	return n.Key + "=" + lexicon.Fold(n.Text) + "(" + strings.Join(parts, separator) + ")"
}

// Note is an assumption about a claim's rows or, if it may well be wrong, a warning.
type Note struct {
	Code      string
	Text      lang.Value
	IsWarning bool
}

// Setting is what else goes into a claim's case.
type Setting struct {
	// Alone leaves out what the policy's other claims say of it.
	Alone bool
	// Event is the earlier claims for the same event, whose lines are added. With Repeats, its own lines are theirs.
	Event   []*Claim
	Repeats bool
	// NoLosses leaves the claims out of a whole policy.
	NoLosses bool
}

// Case returns the claim as a case.
func (c *Claim) Case(setting Setting) (Case, error) {
	b := newBuilder(c)
	b.MayBePaid = c.mayBePaid()
	if err := b.checkSize(); err != nil {
		return b.Case, err
	}
	if c.isPolicy {
		b.addPolicy(setting)
	} else {
		b.addClaim(setting)
	}
	return b.Case, c.Locate(b.problems).Err()
}
