package report

import (
	"slices"

	"polis/internal/model/breakdown"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// Group is some claims added up. What delay costs is in roubles.
type Group struct {
	Name     string
	Currency money.Currency
	Claims   int
	Sums     [figures]money.Total
}

// Figure is one of a group's sums.
type Figure int

// The values of Figure.
const (
	Paid Figure = iota
	Due
	Underpaid
	Overpaid
	Interest
	Penalty
	Fine
	RefusedWithoutGround
	StillOpen
	figures
)

var figureNames = [figures]lang.Text{
	Paid:      lang.T("Paid", "Выплачено"),
	Due:       lang.T("Due", "Положено"),
	Underpaid: lang.T("Underpaid", "Недоплата"),
	Overpaid:  lang.T("Overpaid", "Переплата"),
	Interest:  lang.T("Interest, RUB", "Проценты, руб."),
	Penalty:   lang.T("Or, in its place, a penalty, RUB", "Либо неустойка вместо процентов, руб."),
	Fine:      lang.T("Possible fines in court, RUB", "Возможные штрафы в суде, руб."),
	RefusedWithoutGround: lang.T("At stake in refusals with no ground found",
		"Возможные выплаты по отказам без найденного основания"),
	StillOpen: lang.T("Still to pay on open claims", "Предстоит выплатить по убыткам в работе"),
}

// isShown keeps back a zero for a charge, which may only not have been worked out, and for the figures after those.
func (f Figure) isShown(sum money.Total) bool { return f < Interest || money.Number(sum).Sign() != 0 }

// GroupFigures is those that are shown for each group.
var GroupFigures = []Figure{Paid, Due, Underpaid, Overpaid, Interest}

// groupOf returns one claim as a group.
func groupOf(r *breakdown.Result) Group {
	var sums [figures]money.Amount
	sums[Paid], sums[Due], sums[Interest] = r.Event.Paid, r.Event.Amount-r.AtStake(), r.Interest()
	switch r.Audit.Verdict {
	case breakdown.Underpaid:
		sums[Underpaid] = -r.Difference()
	case breakdown.Overpaid:
		sums[Overpaid] = r.Difference()
	case breakdown.Refused:
		sums[RefusedWithoutGround] = r.AtStake()
	case breakdown.Open:
		sums[StillOpen] = r.AtStake()
	case breakdown.Right:
	}
	if r.Late != nil && r.Late.Penalty != nil {
		sums[Penalty] = r.Late.Penalty.Amount
	}
	if r.Late != nil && r.Late.Fine != nil {
		sums[Fine] = r.Late.Fine.Amount
	}
	g := Group{Currency: r.Currency, Claims: 1}
	for i, sum := range sums {
		g.Sums[i] = money.Total(sum.Number())
	}
	return g
}

func (g *Group) add(other *Group) {
	g.Claims += other.Claims
	for i, sum := range other.Sums {
		if money.Number(sum).Sign() != 0 {
			g.Sums[i] = money.Total(money.Number(g.Sums[i]).Plus(money.Number(sum)))
		}
	}
}

// Label returns a group's name, with its currency if that is not roubles.
func (g *Group) Label() string {
	if g.Currency == money.Rouble {
		return g.Name
	}
	return g.Name + " (" + string(g.Currency) + ")"
}

// Differences returns the underpayments and the overpayments together.
func (g *Group) Differences() money.Number {
	return money.Number(g.Sums[Underpaid]).Plus(money.Number(g.Sums[Overpaid]))
}

// Division is an audit's claims divided in one way.
type Division struct {
	Title  lang.Value
	groups []Group
	places map[groupKey]int
}

type groupKey struct {
	name     string
	currency money.Currency
}

func (d *Division) add(name string, claims *Group) {
	key := groupKey{name, claims.Currency}
	at, found := d.places[key]
	if !found {
		if d.places == nil {
			d.places = map[groupKey]int{}
		}
		at = len(d.groups)
		d.places[key] = at
		d.groups = append(d.groups, Group{Name: name, Currency: claims.Currency})
	}
	d.groups[at].add(claims)
}

// Len returns how many groups there are.
func (d *Division) Len() int { return len(d.groups) }

// Largest returns so many groups, the largest differences first, and then the rest together under a name.
func (d *Division) Largest(most int, rest string) []Group {
	sorted := slices.SortedStableFunc(slices.Values(d.groups),
		func(a, b Group) int { return b.Differences().Compare(a.Differences()) })
	if len(sorted)-1 <= most {
		return sorted
	}
	var others Division
	for i := most; i < len(sorted); i++ {
		others.add(rest, &sorted[i])
	}
	return append(sorted[:most], others.groups...)
}

// Headings names the columns of a division's table.
func (d *Division) Headings(l lang.Lang) []string {
	headings := []string{lang.Style{Lang: l}.String(d.Title), l.Pick("Claims", "Убытков")}
	for _, figure := range GroupFigures {
		headings = append(headings, figureNames[figure].In(l))
	}
	return headings
}
