package lang

import "strings"

// Clause cites where a rule comes from: "11.9", "4.11(а)", "6.4, 11.11", or a
// source with a name of its own in each language, such as a statute.
type Clause Text

// And cites another clause beside this one.
func (c Clause) And(other Clause) Clause {
	switch {
	case c.En == "":
		return other
	case other.En == "" || c == other:
		return c
	}
	return Clause{En: c.En + ", " + other.En, Ru: c.Ru + ", " + other.Ru}
}

// Numbers returns the numbered clauses cited, without their lettered sub-items.
func (c Clause) Numbers() []string {
	var numbers []string
	for part := range strings.SplitSeq(c.En, ",") {
		if number, _, _ := strings.Cut(strings.TrimSpace(part), "("); isNumbered(number) {
			numbers = append(numbers, number)
		}
	}
	return numbers
}

func isNumbered(text string) bool { return text != "" && strings.Trim(text, "0123456789.") == "" }

// Append implements Value. Russian readers expect "п." before a number.
func (c Clause) Append(dst []byte, style Style) []byte {
	if style.Lang == Russian && c.En != "" && isNumbered(c.En[:strings.IndexAny(c.En+",", ",(")]) {
		dst = append(dst, "п."+NoBreak...)
	}
	return Text(c).Append(dst, style)
}

// Bracketed returns " (clause 11.9)" for the end of a sentence, or nothing.
func (c Clause) Bracketed() Value {
	switch {
	case c.En == "":
		return Raw("")
	case len(c.Numbers()) == 0:
		return Formula(" ({})", c)
	}
	return Say(" (clause {})", " ({})", c)
}
