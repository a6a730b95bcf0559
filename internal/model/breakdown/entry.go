package breakdown

import "polis/internal/value/problem"

// Entry is one place in the output: a result, or the mistakes that refused a case or a file.
type Entry struct {
	Source   string
	ID       string
	Result   *Result
	Problems problem.List
	// Continues marks the second and later losses of one case.
	Continues bool
}

// Refusal returns the entry of a case or file that could not be worked out.
func Refusal(place, id string, err error) Entry {
	return Entry{Source: place, ID: id, Problems: problem.Of(err)}
}
