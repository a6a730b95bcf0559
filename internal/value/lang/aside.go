package lang

import "strings"

// A wording may hold a working note, which is for whoever writes the file and
// never reaches a client: "Paid as an accident[[; if not, state peril illness]]".
// After || comes what a client reads in its place: "[[Not stated||Not established]]".
const (
	asideOpens   = "[["
	asideDivides = "||"
	asideCloses  = "]]"
)

// appendWording writes a wording for its reader, with a value in place of each {}.
func appendWording(dst []byte, wording string, values []Value, style Style) []byte {
	for {
		before, aside, hasAside := strings.Cut(wording, asideOpens)
		dst, values = fill(dst, before, values, style, true)
		if !hasAside {
			return dst
		}
		aside, wording, _ = strings.Cut(aside, asideCloses)
		note, finding, _ := strings.Cut(aside, asideDivides)
		dst, values = fill(dst, note, values, style, !style.Client)
		dst, values = fill(dst, finding, values, style, style.Client)
	}
}

// fill writes a part of a wording if it is shown, and returns the values that it left.
func fill(dst []byte, part string, values []Value, style Style, shown bool) ([]byte, []Value) {
	for len(values) > 0 {
		before, after, hasPlace := strings.Cut(part, "{}")
		if !hasPlace {
			break
		}
		if shown {
			dst = values[0].Append(append(dst, before...), style)
		}
		part, values = after, values[1:]
	}
	if shown {
		dst = append(dst, part...)
	}
	return dst, values
}
