package typed

import (
	"strings"

	"polis/internal/value/lexicon"
)

var kindInDeductible = lexicon.Pattern(`(?i)[\s,(]*((безусл|усл|unconditional|conditional)[а-я.]*)[\s,):]*`)

// CutDeductibleKind splits «10 000 условная» into its size and the id of its kind, which may be "".
func CutDeductibleKind(written string) (size, kind string) {
	if allDigits(written) {
		return written, "" // as programs write it
	}
	words := kindInDeductible().FindStringSubmatch(written)
	if words == nil {
		return written, ""
	}
	kind = "unconditional"
	if start := strings.ToLower(words[2]); start == "усл" || start == "conditional" {
		kind = "conditional"
	}
	return strings.Replace(written, words[0], "", 1), kind
}
