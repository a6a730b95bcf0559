package account

import (
	"cmp"
	"iter"
	"slices"
	"sort"

	"polis/internal/input/document"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/feature"
	"polis/internal/value/lexicon"
	"polis/internal/value/money"
)

// When is where a day stands against the account's own.
type When uint8

// The values of When.
const (
	Before When = iota
	Today
	Later
)

// Kind is all that a rule can ask about a payout for another event.
type Kind struct {
	On      casefile.CoverIndex
	Peril   vocabulary.Peril
	Part    vocabulary.CoverKind
	Harm    vocabulary.Harm
	Expense vocabulary.Expense
	Listing *casefile.Listed
	// Item is the thing's folded name, where the product has a cap for each thing that wears down.
	Item string
	// Year is the policy year of its event, or zero if that has no date.
	Year int
	// Event and Payment are when it happened and when it was paid. A missing date is Before; a pending payment, Later.
	Event, Payment When
	// Lost says that nothing is left of the listed thing, the part or the cover.
	Lost bool
	// Restored says that a change has made the sum whole since.
	Restored bool
}

// Tally is the payouts of one kind together.
type Tally struct {
	Kind
	// At is where the first of them is written.
	document.At
	Amount money.Amount
	count  int
}

// Payouts is what was paid out on a policy, as seen from one day. It is kept added up by kind, so that a rule's
// question costs the same however long the history is.
type Payouts struct {
	policy  *casefile.Policy
	product *product.Product
	today   calendar.Date

	// entries is the listed payouts in the order of their events, and then those posted since.
	entries []entry
	tallies []Tally
	// places finds a tally, once there are too many to search.
	places map[Kind]int
	// reviews is the entries whose kind changes on each day to come; those before filed are in it.
	reviews map[calendar.Date][]int
	filed   int

	withheld money.Amount
	events
	ownEvent
}

// entry is one payout and the tally that it counts in.
type entry struct {
	casefile.Payout
	tally int
	// taken says that a settlement has taken it out as its own event's. isNew says that a settlement awarded it.
	taken, isNew bool
}

func listedPayouts(c *casefile.Case) Payouts {
	ps := Payouts{policy: &c.Policy, product: c.Product, entries: make([]entry, len(c.Policy.Payouts))}
	for i, payout := range c.Policy.Payouts {
		ps.entries[i].Payout = payout
	}
	slices.SortStableFunc(ps.entries, func(x, y entry) int { return cmp.Compare(x.LossDate, y.LossDate) })
	for i := range ps.entries {
		ps.fileLumpSum(i)
	}
	return ps
}

// MoveTo makes a day the account's own. Going forward costs only what changes on the way.
func (ps *Payouts) MoveTo(day calendar.Date) {
	if day == ps.today {
		return
	}
	ps.firstOfToday = len(ps.entries)
	if ps.today == 0 || day < ps.today {
		ps.startOn(day)
		return
	}
	for ; ps.filed < len(ps.entries); ps.filed++ {
		ps.scheduleReview(ps.filed)
	}
	for ps.today < day && len(ps.reviews) > 0 {
		ps.today++
		for _, i := range ps.reviews[ps.today] {
			if !ps.entries[i].taken {
				ps.uncount(i)
				ps.count(i)
				ps.scheduleReview(i)
			}
		}
		delete(ps.reviews, ps.today)
	}
	ps.today = day
}

func (ps *Payouts) startOn(day calendar.Date) {
	ps.today, ps.filed, ps.withheld = day, 0, 0
	ps.tallies, ps.places, ps.reviews, ps.events = nil, nil, nil, events{}
	for i := range ps.entries {
		if !ps.entries[i].taken {
			ps.count(i)
		}
	}
}

// scheduleReview notes the next day on which an entry's kind changes, if there is one.
func (ps *Payouts) scheduleReview(i int) {
	e, next := &ps.entries[i], calendar.Never
	for _, day := range [...]calendar.Date{e.LossDate, e.LossDate + 1, e.Paid, e.Paid + 1, ps.restoredOn(e)} {
		if day > ps.today {
			next = min(next, day)
		}
	}
	if next == calendar.Never {
		return
	}
	if ps.reviews == nil {
		ps.reviews = map[calendar.Date][]int{}
	}
	ps.reviews[next] = append(ps.reviews[next], i)
}

// restoredOn returns the first day after an entry's event on which its sum is made whole, or Never.
func (ps *Payouts) restoredOn(e *entry) calendar.Date {
	changes := ps.policy.Covers[e.On].Changes
	at := sort.Search(len(changes), func(i int) bool { return changes[i].RestoredOn > e.LossDate })
	if at == len(changes) {
		return calendar.Never
	}
	return changes[at].From
}

func (ps *Payouts) when(day calendar.Date) When { return Today + When(cmp.Compare(day, ps.today)) }

func (ps *Payouts) kindOf(e *entry) Kind {
	kind := Kind{
		On: e.On, Peril: e.Peril, Part: e.Part, Harm: e.Harm, Expense: e.Expense, Listing: e.Listing, Lost: e.Lost,
		Event: ps.when(e.LossDate), Payment: ps.when(e.Paid), Restored: ps.restoredOn(e) <= ps.today,
	}
	if e.Pending {
		kind.Payment = Later
	}
	if e.LossDate != 0 {
		kind.Year = ps.policy.YearOf(e.LossDate)
	}
	if ps.product.Reads(feature.ItemCaps) {
		kind.Item = lexicon.Fold(e.Item)
	}
	return kind
}

func (ps *Payouts) count(i int) {
	e := &ps.entries[i]
	e.tally = ps.tallyFor(ps.kindOf(e))
	tally := &ps.tallies[e.tally]
	if tally.count == 0 {
		tally.At = e.At
	}
	tally.count++
	ps.addUp(e.tally, e)
	if tally.Event == Before {
		ps.notePast(e)
	}
}

func (ps *Payouts) addUp(tally int, e *entry) {
	ps.tallies[tally].Amount = ps.tallies[tally].Amount.Plus(e.Amount)
	ps.withheld += e.Withheld
}

func (ps *Payouts) uncount(i int) {
	e := &ps.entries[i]
	ps.tallies[e.tally].count--
	ps.tallies[e.tally].Amount -= e.Amount
	ps.withheld -= e.Withheld
}

func (ps *Payouts) tallyFor(kind Kind) int {
	const searched = 16
	few := ps.tallies[:min(searched, len(ps.tallies))]
	if at := slices.IndexFunc(few, func(t Tally) bool { return t.Kind == kind }); at >= 0 {
		return at
	}
	if at, found := ps.places[kind]; found {
		return at
	}
	at := len(ps.tallies)
	ps.tallies = append(ps.tallies, Tally{Kind: kind})
	if at == searched {
		ps.places = map[Kind]int{}
	}
	if at >= searched {
		ps.places[kind] = at
	}
	return at
}

// All yields the payouts of each kind.
func (ps *Payouts) All() iter.Seq[*Tally] {
	return func(yield func(*Tally) bool) {
		for i := range ps.tallies {
			if ps.tallies[i].count > 0 && !yield(&ps.tallies[i]) {
				return
			}
		}
	}
}

// Total adds up the payouts that match.
func (ps *Payouts) Total(matches func(*Tally) bool) (total money.Amount) {
	for tally := range ps.All() {
		if matches(tally) {
			total = total.Plus(tally.Amount)
		}
	}
	return total
}

// Any reports whether some payouts match, whatever they come to.
func (ps *Payouts) Any(matches func(*Tally) bool) bool {
	for tally := range ps.All() {
		if matches(tally) {
			return true
		}
	}
	return false
}

// WithinSums reports payouts that came out of a sum insured, and were not paid on top of it.
func (ps *Payouts) WithinSums(t *Tally) bool { return withinSums(ps.product, t.Expense) }

func withinSums(p *product.Product, expense vocabulary.Expense) bool {
	return expense == "" || !p.PaysOnTop(expense)
}

// Lost reports whether an event up to today left nothing of a cover, of the part or of the listed thing, and no change
// has restored it. part and listing may be empty.
func (ps *Payouts) Lost(cover casefile.CoverIndex, part vocabulary.CoverKind, listing *casefile.Listed) bool {
	return ps.Any(func(t *Tally) bool {
		return t.Lost && !t.Restored && t.Event != Later && ps.policy.MainCover(t.On) == ps.policy.MainCover(cover) &&
			(t.Part == "" || t.Part == part) && (t.Listing == nil || t.Listing == listing)
	})
}

// withholdings returns the premium that was kept back from payouts, as payments.
func (ps *Payouts) withholdings() (payments []casefile.Payment) {
	for i := range ps.entries {
		if e := &ps.entries[i]; e.Withheld > 0 && !e.taken {
			payments = append(payments, casefile.Payment{Date: cmp.Or(e.Paid, e.LossDate), Amount: e.Withheld})
		}
	}
	return payments
}
