// Package money holds exact amounts, rates and shares. It knows nothing of insurance.
package money

import (
	"cmp"
	"math/bits"
	"slices"
	"strconv"

	"github.com/shopspring/decimal"

	"polis/internal/value/lang"
)

// Amount is a sum of money in hundredths of its currency, so adding and
// comparing are exact. Every multiplication goes through Scale.
type Amount int64

// Unit is one rouble, dollar or euro.
const Unit Amount = 100

// Overflow is the panic value of a product or a sum too large for an Amount. Inputs are
// bounded one by one, but several absurd ones multiplied together are not.
type Overflow struct{}

// largest leaves room to add up thousands of results without wrapping round.
const largest = 1e13 * Unit

// Plus returns a + other. It is for totals over what a file lists, whose length is not bounded by its digits.
func (a Amount) Plus(other Amount) Amount {
	const bound = 1 << 61
	sum := a + other
	if sum > bound || sum < -bound {
		panic(Overflow{})
	}
	return sum
}

// Abs returns the amount without its sign.
func (a Amount) Abs() Amount { return max(a, -a) }

// IsNear reports a difference of less than one unit, as when figures are added up before they are rounded.
func (a Amount) IsNear(other Amount) bool { return (a - other).Abs() < Unit }

// Number returns the amount as a factor or a divisor.
func (a Amount) Number() Number { return Number{decimal.New(int64(a), -2)} }

// Scale returns a × times / over, rounded half up to the kopeck. The division
// comes last, so no ratio is ever rounded. over must not be zero.
func (a Amount) Scale(times, over Number) Amount {
	if scaled, fits := a.scaleSmall(times, over); fits {
		return scaled
	}
	return Round(Number{a.Number().Times(times).value.DivRound(over.value, 2)})
}

// scaleSmall is Scale in 128-bit integers, for the everyday figures that fit them.
func (a Amount) scaleSmall(times, over Number) (scaled Amount, fits bool) {
	const mostDigits = 13
	shift := int(times.value.Exponent() - over.value.Exponent())
	if a < 0 || times.Sign() < 0 || over.Sign() <= 0 || max(shift, -shift) > 5 ||
		max(times.value.NumDigits(), over.value.NumDigits()) > mostDigits {
		return 0, false
	}
	multiplier, divisor := uint64(times.value.CoefficientInt64()), uint64(over.value.CoefficientInt64())
	for ; shift > 0; shift-- {
		multiplier *= 10
	}
	for ; shift < 0; shift++ {
		divisor *= 10
	}
	return a.scaleWhole(multiplier, divisor)
}

// Prorate returns a × part / whole, as Scale does. whole must not be zero.
func (a Amount) Prorate(part, whole Amount) Amount {
	if scaled, fits := a.scaleWhole(uint64(part), uint64(whole)); fits && min(a, part, whole) >= 0 {
		return scaled
	}
	return a.Scale(part.Number(), whole.Number())
}

func (a Amount) scaleWhole(multiplier, divisor uint64) (scaled Amount, fits bool) {
	high, low := bits.Mul64(uint64(a), multiplier)
	if high >= divisor {
		return 0, false
	}
	quotient, rest := bits.Div64(high, low, divisor)
	if quotient >= uint64(largest) {
		return 0, false
	}
	return Amount(quotient + 2*rest/divisor), true
}

var one = Whole(1)

// Times returns a × factor, rounded half up to the kopeck.
func (a Amount) Times(factor Number) Amount { return a.Scale(factor, one) }

// TimesDown returns a × factor, rounded down to the kopeck.
func (a Amount) TimesDown(factor Number) Amount {
	return Round(Number{a.Number().Times(factor).value.RoundDown(2)})
}

// Round turns a number of currency units into an amount, half up.
func Round(units Number) Amount {
	rounded := units.value.Round(2)
	if rounded.Abs().GreaterThan(largest.Number().value) {
		panic(Overflow{})
	}
	return Amount(rounded.CoefficientInt64())
}

func (a Amount) appendPlain(dst []byte) []byte {
	if a < 0 {
		dst, a = append(dst, '-'), -a
	}
	dst = strconv.AppendInt(dst, int64(a/Unit), 10)
	return append(dst, '.', byte('0'+a%100/10), byte('0'+a%10))
}

// String returns the machine form, 41500.00.
func (a Amount) String() string { return string(a.appendPlain(nil)) }

// Append implements lang.Value.
func (a Amount) Append(dst []byte, style lang.Style) []byte {
	if style.Plain {
		return a.appendPlain(dst)
	}
	return lang.AppendNumber(dst, a.String(), style)
}

// Split divides total in proportion to the weights, by largest remainder, with
// ties going to the first. The parts add up to total. If every weight is zero
// the first part takes it all. Nothing may be negative.
func Split(total Amount, weights []Amount) []Amount {
	parts := make([]Amount, len(weights))
	var sum Amount
	for _, weight := range weights {
		sum += weight
	}
	if len(weights) == 1 || sum == 0 {
		parts[0] = total
		return parts
	}
	type remainder struct {
		index int
		rest  uint64
	}
	remainders := make([]remainder, 0, 8)
	left := total
	for i, weight := range weights {
		high, low := bits.Mul64(uint64(total), uint64(weight))
		part, rest := bits.Div64(high, low, uint64(sum))
		parts[i], remainders = Amount(part), append(remainders, remainder{i, rest})
		left -= parts[i]
	}
	if left > 0 {
		slices.SortFunc(remainders, func(a, b remainder) int {
			if a.rest == b.rest {
				return a.index - b.index
			}
			return cmp.Compare(b.rest, a.rest)
		})
	}
	for _, r := range remainders[:left] {
		parts[r.index]++
	}
	return parts
}

// Terms is amounts that are added together. It is written "a + b".
type Terms []Amount

// Sum returns their total.
func (ts Terms) Sum() (sum Amount) {
	for _, amount := range ts {
		sum = sum.Plus(amount)
	}
	return sum
}

// Append implements lang.Value.
func (ts Terms) Append(dst []byte, style lang.Style) []byte {
	for i, amount := range ts {
		if i > 0 {
			dst = append(dst, " + "...)
		}
		dst = amount.Append(dst, style)
	}
	return dst
}
