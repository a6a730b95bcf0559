package register

import (
	"cmp"
	"slices"
	"strings"

	"polis/internal/input/typed"
)

// Policy is the rows about one policy, and its claims.
type Policy struct {
	// Claims is in date order.
	Claims []*Claim
	// rows are about the policy alone; terms is those of its claims' rows that say something new of it.
	rows, terms []row
	// first is the row that it was first met in with its own terms, if any has them.
	first row
}

// whole returns the policy as one case.
func (p *Policy) whole() *Claim {
	if len(p.rows) == 0 {
		return &Claim{policy: p, rows: p.Claims[0].rows, isPolicy: true}
	}
	return &Claim{policy: p, rows: p.rows, isPolicy: true}
}

// ends reports a policy of which some row states a termination.
func (p *Policy) ends() bool {
	ends := func(r row) bool {
		return r.text("termination.reason")+r.text("termination.date")+r.text("termination.received") != ""
	}
	return slices.ContainsFunc(p.rows, ends) ||
		slices.ContainsFunc(p.Claims, func(c *Claim) bool { return slices.ContainsFunc(c.rows, ends) })
}

// arrange puts the claims in date order and picks out what they say of the policy.
func (p *Policy) arrange() {
	// A payment that names only the policy is for its claim, if there is just one.
	isPayment := func(r row) bool {
		return r.says(aPayment) && !r.statesTerm() && !r.has(aLine) && r.columnOf(kindKey) < 0
	}
	if len(p.Claims) == 1 && slices.ContainsFunc(p.rows, isPayment) {
		for _, r := range p.rows {
			if isPayment(r) {
				p.Claims[0].rows = append(p.Claims[0].rows, r)
			}
		}
		p.rows = slices.DeleteFunc(p.rows, isPayment)
	}
	if len(p.Claims) < 2 {
		return
	}
	const mostTerms = 200
	said := map[string]bool{}
	for _, c := range p.Claims {
		c.day, _ = typed.Date(c.rows[0].text(dateKey))
		c.isPaid = c.MayBePaid()
		for _, r := range c.rows {
			if terms := r.about(aPolicy); terms != "" && !said[terms] && len(said) < mostTerms {
				said[terms] = true
				p.terms = append(p.terms, r)
			}
		}
	}
	// Of one loss under two numbers, the claim is the one that was paid.
	slices.SortStableFunc(p.Claims, func(x, y *Claim) int {
		switch {
		case x.day != y.day:
			return cmp.Compare(x.day, y.day)
		case x.isPaid == y.isPaid:
			return inBookOrder(x.rows[0], y.rows[0])
		case x.isPaid:
			return -1
		}
		return 1
	})
	for i, c := range p.Claims {
		c.order = i
	}
}

// about returns a row's cells on a subject as one text, for telling rows apart.
func (r row) about(what subject) string {
	var text strings.Builder
	for i, cell := range r.cells() {
		if in := r.columnAt(i); in != nil && in.subject == what && !cell.blank() {
			text.WriteString(in.heading + separator + cell.Text + separator)
		}
	}
	return text.String()
}

func (p *Policy) count(census *Census) {
	census.Policies += len(p.rows)
	for _, c := range p.Claims {
		census.Claims++
		lines := map[string]bool{}
		for i := 0; i < len(c.rows) && len(c.rows) > 1; i++ {
			r := c.rows[i]
			line := r.about(aLine)
			switch {
			case i == 0:
			case r.says(aPayment) && (line == "" || lines[line]):
				census.Payments++
			case line == "" && r.says(aPolicy):
				census.Policies++
			default:
				census.Items++
			}
			lines[line] = true
		}
	}
}
