package lexicon

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"

	"polis/internal/value/lang"
)

// longestList is the most names that a message spells out.
const longestList = 36

// Suggest returns the remedy for an unknown name: the Nearest known one, or the list.
func Suggest[S ~string](typed string, known []S) lang.Message {
	best, near := Nearest(typed, known)
	switch {
	case near:
		return lang.Say("did you mean {}?", "возможно, имелось в виду {}?", lang.Raw(best))
	case len(known) == 0:
		return lang.Say("none is provided for, so remove it", "таких значений не предусмотрено, удалите его")
	case len(known) > longestList:
		return lang.Say("polis products show lists the names", "перечень выводит команда polis products show")
	}
	return lang.Say("use one of: {}", "допустимы: {}", lang.Names(known))
}

// Nearest finds a name within a slip or two of what was typed.
func Nearest[S ~string](typed string, known []S) (best S, found bool) {
	const longestName = 64
	folded := Fold(typed)
	length := utf8.RuneCountInString(folded)
	if length > longestName {
		return "", false
	}
	allowed := min(length/2, 2+length/8)
	for _, name := range known {
		if distance := levenshtein.ComputeDistance(folded, Fold(string(name))); distance <= allowed {
			best, found, allowed = name, true, distance-1
		}
	}
	return best, found
}

// Alike reports two names of which one is a slip for the other, or only adds words to it.
// Names with different numbers in them are different things.
func Alike(a, b string) bool {
	const mostSlips, lettersForASlip = 2, 4
	a, b = Fold(a), Fold(b)
	if strings.Contains("_"+a+"_", "_"+b+"_") || strings.Contains("_"+b+"_", "_"+a+"_") {
		return true
	}
	digits := func(name string) string {
		return strings.Join(strings.FieldsFunc(name, func(r rune) bool { return !unicode.IsDigit(r) }), " ")
	}
	return digits(a) == digits(b) &&
		levenshtein.ComputeDistance(a, b) <= min(mostSlips, utf8.RuneCountInString(a)/lettersForASlip)
}
