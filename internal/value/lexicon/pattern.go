package lexicon

import (
	"regexp"
	"sync"
)

// Pattern compiles an expression on first use, so that a run does not pay at its start for what it never reads.
func Pattern(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}
