package account

import (
	"cmp"
	"slices"
	"sort"

	"polis/internal/model/casefile"
	"polis/internal/value/calendar"
	"polis/internal/value/money"
)

// series is a running total in date order, so that the total to any day is found without adding up again.
type series []casefile.Payment

func byDate(x, y casefile.Payment) int { return cmp.Compare(x.Date, y.Date) }

func seriesOf[T any](list []T, entry func(T) casefile.Payment) series {
	s := make(series, len(list))
	for i, one := range list {
		s[i] = entry(one)
	}
	slices.SortStableFunc(s, byDate)
	for i := 1; i < len(s); i++ {
		s[i].Amount = s[i].Amount.Plus(s[i-1].Amount)
	}
	return s
}

func dueSeries(instalments []casefile.Instalment) series {
	return seriesOf(instalments, func(i casefile.Instalment) casefile.Payment {
		return casefile.Payment{Date: PayBy(i), Amount: i.Amount}
	})
}

// through returns the total up to and including a day.
func (s series) through(day calendar.Date) money.Amount {
	after := sort.Search(len(s), func(i int) bool { return s[i].Date > day })
	if after == 0 {
		return 0
	}
	return s[after-1].Amount
}

func (s series) total() money.Amount { return s.through(calendar.Never) }
