package statement

import (
	"slices"

	"polis/internal/calc/account"
	"polis/internal/calc/mechanism"
	"polis/internal/calc/worksheet"
	"polis/internal/model/breakdown"
	"polis/internal/model/casefile"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/money"
)

// replay posts the entries one by one into an empty account, and notes how it stands after each.
func (s *statement) replay(entries []entry) error {
	blank := *s.Case
	blank.Policy.Payouts = nil
	w := worksheet.Continue(s.References, &blank, vocabulary.Statement, s.Policy.Start, account.Unbilled(&blank))
	w.SetPremium(s.Premium)
	w.Inception = s.Inception
	covered, err := w.Timeline.CoveredDays(min(s.AsOf, s.Policy.End) + 1)
	if err != nil {
		return err
	}
	r := replay{statement: s, blank: w, covered: covered}
	for i := range entries {
		r.post(&entries[i])
		s.Entries = append(s.Entries, entries[i].Posting)
	}
	s.Earned, s.Result.Remaining = r.earned(s.AsOf), r.sumsLeft(s.AsOf)
	return nil
}

type replay struct {
	*statement
	blank   *worksheet.Worksheet
	covered func(from, until calendar.Date) int

	// running is the charges that are still being earned, and done what those before them came to.
	running []*account.Charge
	done    money.Amount
	// earning is what the running ones had earned by the end of earnedOn.
	earning  money.Amount
	earnedOn calendar.Date
	ended    bool
}

func (r *replay) post(e *entry) {
	r.blank.Account.MoveTo(max(e.Date, r.Policy.Start))
	switch e.Kind {
	case breakdown.Charged:
		r.Charged += e.Amount
		r.earned(e.Date)
		r.running = append(r.running, e.charge)
		r.earning += r.earnedOf(e.charge, e.Date)
	case breakdown.PaidIn:
		r.Paid += e.Amount
	case breakdown.PaidOut:
		r.PaidOut += e.Amount
		for _, payout := range e.payouts {
			r.blank.Account.PutBack(payout)
		}
	case breakdown.Ended:
		e.Amount = r.end(e.Date)
	case breakdown.Returned:
		r.Refunded += e.Amount
	case breakdown.Changed:
	}
	e.Earned, e.Left = r.earned(e.Date), r.sumsLeft(e.Date)
	e.Unearned = r.Charged - e.Earned
}

// earned returns the premium earned through a day. Days are asked for in their order.
func (r *replay) earned(day calendar.Date) money.Amount {
	if day == r.earnedOn {
		return r.done + r.earning
	}
	r.earning, r.earnedOn = 0, day
	r.running = slices.DeleteFunc(r.running, func(charge *account.Charge) bool {
		if charge.To < day {
			r.done += r.earnedOf(charge, day)
		} else {
			r.earning += r.earnedOf(charge, day)
		}
		return charge.To < day
	})
	return r.done + r.earning
}

func (r *replay) earnedOf(charge *account.Charge, day calendar.Date) money.Amount {
	return charge.Earned(charge.Ran(min(day+1, r.uncovered()), r.covered))
}

// end leaves charged only what the insurer keeps, all of it earned, and returns how much of the premium is written off.
func (r *replay) end(day calendar.Date) (writtenOff money.Amount) {
	returned := r.ending.Result.Amount()
	kept := max(0, r.ending.Paid-returned)
	if returned == 0 {
		kept = max(r.earned(day), min(kept, r.Charged))
	}
	writtenOff = r.Charged - kept
	r.Charged, r.done, r.earning, r.running, r.ended = kept, kept, 0, nil, true
	return writtenOff
}

// sumsLeft returns what each cover that has started can still pay on a day. An ended policy has none.
func (r *replay) sumsLeft(day calendar.Date) (left []breakdown.CoverSum) {
	day = max(day, r.Policy.Start)
	r.blank.Day = min(day, r.Policy.End)
	r.blank.Account.MoveTo(day)
	for i := 0; i < len(r.Policy.Covers) && !r.ended; i++ {
		insured := r.blank.InsuredOn(casefile.CoverIndex(i), r.blank.Day)
		if sum := mechanism.Left(&r.blank.View, &insured); sum.Set && !insured.Implied && insured.Start <= day {
			left = append(left, breakdown.CoverSum{Cover: insured.ID, Name: insured.Name(), Amount: sum.Value})
		}
	}
	return left
}
