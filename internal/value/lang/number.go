package lang

import (
	"strconv"
	"strings"
)

// NoBreak holds a number's digit groups together while text is wrapped.
const NoBreak = "\u00a0"

// AppendNumber writes a number such as -41500.00 as the style's readers expect it.
func AppendNumber(dst []byte, plain string, style Style) []byte {
	if style.Plain {
		return append(dst, plain...)
	}
	digits, negative := strings.CutPrefix(plain, "-")
	if negative {
		dst = append(dst, '-')
	}
	whole, fraction, _ := strings.Cut(digits, ".")
	for i := range len(whole) {
		if i > 0 && (len(whole)-i)%3 == 0 {
			dst = append(dst, style.Lang.Pick(",", NoBreak)...)
		}
		dst = append(dst, whole[i])
	}
	if fraction != "" {
		dst = append(append(dst, style.Lang.Pick(".", ",")...), fraction...)
	}
	return dst
}

// Int is a whole number: a count, a year, a line.
type Int int

// Append implements Value.
func (n Int) Append(dst []byte, _ Style) []byte { return strconv.AppendInt(dst, int64(n), 10) }

// Noun holds the forms that a noun takes after a number.
type Noun struct {
	One, Other           string // day, days
	RuOne, RuFew, RuMany string // день, дня, дней
}

// Form returns the form that agrees with n.
func (noun Noun) Form(n int64, l Lang) string {
	last, lastTwo := n%10, n%100
	switch {
	case l == English && n == 1:
		return noun.One
	case l == English:
		return noun.Other
	case last == 1 && lastTwo != 11:
		return noun.RuOne
	case last >= 2 && last <= 4 && (lastTwo < 12 || lastTwo > 14):
		return noun.RuFew
	}
	return noun.RuMany
}

// Count returns "n nouns".
func (noun Noun) Count(n int) Message {
	return Formula("{} {}", Int(n), T(noun.Form(int64(n), English), noun.Form(int64(n), Russian)))
}
