package account

import (
	"polis/internal/input/document"
	"polis/internal/model/casefile"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
)

// events is what the account knows of the events before today.
type events struct {
	// latest is the day of the last by each peril and, under "", by any.
	latest map[vocabulary.Peril]calendar.Date
	// paid counts those with a payout, on each cover and, under NoCover, on any; counted is those that it has counted.
	paid    map[casefile.CoverIndex]paidEvents
	counted map[paidEvent]bool
}

type paidEvents struct {
	count int
	last  calendar.Date
}

// paidEvent is a day's events on a cover. A payout with no date is an event of its own, known by where it is written.
type paidEvent struct {
	on      casefile.CoverIndex
	day     calendar.Date
	undated *document.Node
}

func (ps *Payouts) noteEvent(day calendar.Date, peril vocabulary.Peril) {
	if ps.latest == nil {
		ps.latest = map[vocabulary.Peril]calendar.Date{}
	}
	ps.latest[""] = max(ps.latest[""], day)
	ps.latest[peril] = max(ps.latest[peril], day)
}

func (ps *Payouts) notePast(e *entry) {
	ps.noteEvent(e.LossDate, e.Peril)
	if e.Amount == 0 {
		return
	}
	if ps.counted == nil {
		ps.paid, ps.counted = map[casefile.CoverIndex]paidEvents{}, map[paidEvent]bool{}
	}
	for _, on := range [...]casefile.CoverIndex{e.On, casefile.NoCover} {
		event := paidEvent{on: on, day: e.LossDate}
		if e.LossDate == 0 {
			event.undated = e.Node
		}
		if !ps.counted[event] {
			ps.counted[event] = true
			ps.paid[on] = paidEvents{ps.paid[on].count + 1, max(ps.paid[on].last, e.LossDate)}
		}
	}
}

// AddLoss records that today's loss has been settled, with a payout or without.
func (ps *Payouts) AddLoss(loss *casefile.Loss) { ps.noteEvent(loss.Date, loss.Peril) }

// Latest returns the date of the last other event up to today, by a peril or, for "", by any; zero if there is none.
func (ps *Payouts) Latest(peril vocabulary.Peril) calendar.Date {
	return ps.latest[peril]
}

// Events counts the other events up to today with a payout on a cover or, for NoCover, on any. One day's count as one.
func (ps *Payouts) Events(cover casefile.CoverIndex) int {
	paidToday := func(t *Tally) bool {
		return t.Event == Today && t.Amount > 0 && (cover == casefile.NoCover || t.On == cover)
	}
	if ps.Any(paidToday) {
		return ps.paid[cover].count + 1
	}
	return ps.paid[cover].count
}

// LastPaidOn returns the date of the last event before today with a payout on a cover, or zero.
func (ps *Payouts) LastPaidOn(cover casefile.CoverIndex) calendar.Date { return ps.paid[cover].last }
