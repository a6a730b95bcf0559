package safefile

import (
	"cmp"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"polis/internal/value/lexicon"
)

// device is the names that Windows keeps for its own, whatever follows a dot.
var device = lexicon.Pattern(`(?i)^(con|prn|aux|nul|(com|lpt)\d)( *\.|$)`)

// PlainName makes any text the name of one file on any system. It cannot lead out of a folder, hide,
// or pass for a flag.
func PlainName(text string) string {
	const longest = 150 // bytes, which leaves room for the rest of a name
	var name strings.Builder
	for _, r := range norm.NFC.String(strings.TrimSpace(text)) {
		if name.Len() >= longest {
			break
		}
		if unicode.IsLetter(r) || unicode.IsDigit(r) || strings.ContainsRune("-. №", r) {
			name.WriteRune(r)
		} else {
			name.WriteByte('_')
		}
	}
	plain := cmp.Or(strings.TrimRight(strings.TrimLeft(name.String(), "-. "), ". "), "_")
	if device().MatchString(plain) {
		return "_" + plain
	}
	return plain
}
