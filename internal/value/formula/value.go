package formula

import (
	"math/big"

	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// Value is a figure, exactly and as a working shows it.
type Value struct {
	exact *big.Rat
	word  string // of a choice, which only a table can read
	shown lang.Value
}

// OfAmount returns a sum of money.
func OfAmount(amount money.Amount) Value {
	return Value{exact: big.NewRat(int64(amount), int64(money.Unit)), shown: amount}
}

// OfNumber returns a plain number.
func OfNumber(number money.Number) Value { return Value{exact: number.Exact(), shown: number} }

// OfCount returns a whole number.
func OfCount(count int) Value { return OfNumber(money.Whole(count)) }

// OfPercent returns a percentage, which counts as its fraction.
func OfPercent(percent money.Percent) Value {
	return Value{exact: percent.Fraction().Exact(), shown: percent}
}

// OfDate returns a day.
func OfDate(day calendar.Date) Value { return Value{exact: big.NewRat(int64(day), 1), shown: day} }

// OfChoice returns one of a fact's choices, or a grade.
func OfChoice(word string) Value {
	return Value{exact: new(big.Rat), word: word, shown: lang.Raw(word)}
}

// Append implements lang.Value: the formula with the figures put in.
func (v Value) Append(dst []byte, style lang.Style) []byte { return v.shown.Append(dst, style) }

// Plain reports a value that is one figure, with no arithmetic to show.
func (v Value) Plain() bool {
	_, isAmount := v.shown.(money.Amount)
	return isAmount
}

// Choice returns the word of a choice, or "".
func (v Value) Choice() string { return v.word }

// Amount rounds the value half up to the kopeck. It is the only rounding in a formula.
func (v Value) Amount() money.Amount { return money.Round(v.Number(2)) }

// Number returns the value to so many places, half up.
func (v Value) Number(places int) money.Number { return money.Nearest(v.exact, places) }

// Date returns the day that a value of unit Day stands for.
func (v Value) Date() calendar.Date { return calendar.Date(v.exact.Num().Int64()) }

// Compare returns -1, 0 or 1 as the value is below, equal to or above a number.
func (v Value) Compare(number money.Number) int { return v.exact.Cmp(number.Exact()) }

// Plus returns the sum of two values of one name, as when several items each give it.
func (v Value) Plus(other Value) Value {
	const mostPlaces = 12
	sum := Value{exact: new(big.Rat).Add(v.exact, other.exact)}
	switch v.shown.(type) {
	case money.Amount:
		return OfAmount(sum.Amount())
	case money.Percent:
		return OfPercent(money.Points(sum.Number(mostPlaces).Shift(2)))
	}
	return OfNumber(sum.Number(mostPlaces))
}

// OfRatio returns part / whole, which is kept exact and shown to a few places. whole must not be zero.
func OfRatio(part, whole money.Number) Value {
	const shownPlaces = 4
	return Value{exact: new(big.Rat).Quo(part.Exact(), whole.Exact()), shown: part.Over(whole, shownPlaces)}
}

// OfShare returns a fraction such as 1/3.
func OfShare(share money.Share) Value { return Value{exact: share.Exact(), shown: share} }

// Equals reports two values that count the same.
func (v Value) Equals(other Value) bool { return v.word == other.word && v.exact.Cmp(other.exact) == 0 }
