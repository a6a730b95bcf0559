package register

import (
	"cmp"
	"iter"
	"slices"
	"strconv"
	"strings"

	"polis/internal/input/typed"
	"polis/internal/value/calendar"
	"polis/internal/value/lexicon"
)

// run is a row and those under it that only continue it.
type run []row

// joiner gathers a book's rows by claim and by policy.
type joiner struct {
	claims   []*Claim
	byID     map[string][]*Claim
	byEvent  map[[2]string]*Claim
	policies []*Policy
	byNumber map[string][]*Policy
}

// join returns the book's policies.
func (b *Book) join() []*Policy {
	j := joiner{byID: map[string][]*Claim{}, byEvent: map[[2]string]*Claim{}, byNumber: map[string][]*Policy{}}
	// A row can find its claim only once the rows that say most about the claims have been seen.
	var unnumbered, undated, ofPolicies []run
	for _, t := range b.tables {
		for next := range t.runs() {
			switch {
			case next[0].text(dateKey) == "":
				undated = append(undated, next)
			case next[0].text(idKey) == "":
				unnumbered = append(unnumbered, next)
			default:
				j.addNumbered(next)
			}
		}
	}
	j.addUnnumbered(unnumbered)
	for _, next := range undated {
		if !j.addUndated(next) {
			ofPolicies = append(ofPolicies, next)
		}
	}
	j.gatherPolicies(ofPolicies)
	for _, policy := range j.policies {
		policy.arrange()
		policy.count(&b.census)
	}
	return j.policies
}

func inBookOrder(x, y row) int { return cmp.Or(x.order-y.order, int(x.number-y.number)) }

// runs yields a table's rows, each with those that continue it: rows with no number or date of their own.
func (t *table) runs() iter.Seq[run] {
	return func(yield func(run) bool) {
		for first := 0; first < len(t.rows); {
			next := first + 1
			for next < len(t.rows) && t.rows[next].continues(t.rows[first]) {
				next++
			}
			if !yield(t.rows[first:next:next]) {
				return
			}
			first = next
		}
	}
}

func (r row) continues(first row) bool {
	if r.isUnderMerge {
		return true
	}
	if r.text(idKey) != "" {
		return false
	}
	if number := r.text(numberKey); number != "" && number != first.text(numberKey) {
		return false
	}
	// The anchor is what every case of this table has.
	for _, anchor := range [...]Key{dateKey, "termination.reason", startKey, termKey} {
		if r.columnOf(anchor) >= 0 {
			return r.text(anchor) == ""
		}
	}
	return r.columnOf(idKey) >= 0 || r.columnOf(numberKey) >= 0
}

// policyNumber returns a policy's number as numbers are compared, or "" for what stands in for one, such as «б/н».
func policyNumber(r row) string {
	text := r.text(numberKey)
	if text == "" {
		text = cmp.Or(textOf(r.mapping.constants, numberKey), r.Names.PolicyNumber(r.file, r.text("policy")))
	}
	if slices.Contains([]string{"б/н", "бн", "б.н.", "нет", "без_номера"}, lexicon.Fold(text)) || isShortened(text) {
		return ""
	}
	return strings.TrimLeft(strings.ReplaceAll(lexicon.Fold(strings.TrimPrefix(text, "№")), "_", ""), "0")
}

func (j *joiner) newClaim(rows run) *Claim {
	c := &Claim{rows: rows, number: policyNumber(rows[0])}
	j.claims = append(j.claims, c)
	if id := rows[0].text(idKey); id != "" {
		j.byID[id] = append(j.byID[id], c)
	}
	return c
}

func (c *Claim) add(rows run) {
	c.rows = append(c.rows, rows...)
	c.number = cmp.Or(c.number, policyNumber(rows[0]))
}

// fitting returns the claims of a row's number that it may be about. Another sheet may number its claims afresh.
func (j *joiner) fitting(r row) []*Claim {
	numbered := j.byID[r.text(idKey)]
	if at := slices.IndexFunc(numbered, func(c *Claim) bool { return c.rows[0].table == r.table }); at >= 0 {
		return numbered[at : at+1]
	}
	number, date := policyNumber(r), r.text(dateKey)
	return slices.DeleteFunc(slices.Clone(numbered), func(c *Claim) bool {
		own := c.rows[0].text(dateKey)
		isAnother := number != "" && c.number != "" && number != c.number ||
			date != "" && own != "" && !alike(date, own)
		// With no policy's number, two whole claims have only a number and a date in common, which may be chance.
		return isAnother || number == "" && r.text(startKey) != "" && c.rows[0].text(startKey) != "" && date != ""
	})
}

func (j *joiner) addNumbered(rows run) {
	if fitting := j.fitting(rows[0]); len(fitting) > 0 {
		fitting[0].add(rows)
	} else {
		j.newClaim(rows)
	}
}

// addUnnumbered takes a claim with no number to be a policy and a date of loss.
func (j *joiner) addUnnumbered(runs []run) {
	eventOf := func(number string, r row) [2]string {
		day, _ := typed.Date(r.text(dateKey))
		return [2]string{number, strconv.Itoa(int(day))}
	}
	for i := len(j.claims) - 1; i >= 0 && len(runs) > 0; i-- {
		j.byEvent[eventOf(j.claims[i].number, j.claims[i].rows[0])] = j.claims[i]
	}
	for _, rows := range runs {
		event := eventOf(policyNumber(rows[0]), rows[0])
		if c := j.byEvent[event]; c != nil && event[0] != "" && event[1] != "0" {
			c.add(rows)
		} else {
			j.byEvent[event] = j.newClaim(rows)
		}
	}
}

// addUndated gives rows with no date of loss to their claim. It reports false if they are about a policy alone.
func (j *joiner) addUndated(rows run) bool {
	first := rows[0]
	fitting := j.fitting(first)
	switch {
	case len(fitting) == 1:
		fitting[0].add(rows)
	case len(fitting) > 1:
		j.newClaim(rows).rivals = fitting
	case first.says(aClaim) || first.says(aLine):
		j.newClaim(rows)
	case first.says(aPayment) && first.text(idKey) != "" && first.text(startKey)+first.text(termKey) == "":
		j.newClaim(rows)
	default:
		return false
	}
	return true
}

// gatherPolicies gives each claim and each of a policy's own rows to its policy.
func (j *joiner) gatherPolicies(own []run) {
	for _, rows := range own {
		number := policyNumber(rows[0])
		if id := rows[0].text(idKey); number == "" && id != "" {
			number = separator + strconv.Itoa(rows[0].order) + separator + id
		}
		policy := j.policyOf(number, rows[0])
		policy.rows = append(policy.rows, rows...)
	}
	for _, statesTerm := range [...]bool{true, false} {
		for _, c := range j.claims {
			if c.policy == nil && (!statesTerm || c.rows[0].statesTerm()) {
				c.policy = j.policyOf(c.number, c.rows[0])
				c.policy.Claims = append(c.policy.Claims, c)
			}
		}
	}
}

func (r row) statesTerm() bool { return r.text(startKey) != "" || r.text(termKey) != "" }

// term returns a row's first and last day of cover; zeros if it gives none that can be read.
func (r row) term() (start, end calendar.Date) {
	first, last, _ := splitTerm(r.text(termKey))
	start, _ = typed.Date(cmp.Or(r.text(startKey), first))
	end, _ = typed.Date(cmp.Or(r.text(endKey), last))
	if start != 0 && end == 0 {
		end = start.AddYears(1) - 1
	}
	return start, end
}

// policyOf returns the policy that a row is about. One number may serve several products, or a policy and its renewals.
func (j *joiner) policyOf(number string, r row) (found *Policy) {
	candidates, product := j.byNumber[number], lexicon.Fold(r.text(productKey))
	var start, end calendar.Date
	if len(candidates) > 0 {
		start, end = r.term()
	}
	for _, policy := range candidates {
		if own := lexicon.Fold(policy.first.text(productKey)); product != "" && own != "" && own != product {
			continue
		}
		first, last := policy.first.term()
		if first == 0 && start != 0 {
			policy.first = r
		}
		day, _ := typed.Date(cmp.Or(r.text(dateKey), r.text("termination.date")))
		switch {
		case first == 0 || start != 0 && start < last && first < end || start == first:
			return policy
		case start == 0 && (found == nil || first <= day && day <= last):
			found = policy
		}
	}
	if found == nil {
		found = &Policy{first: r}
		j.policies = append(j.policies, found)
		if number != "" {
			j.byNumber[number] = append(candidates, found)
		}
	}
	return found
}
