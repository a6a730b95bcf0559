package source

import (
	"cmp"
	"errors"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"

	"polis/internal/lang"
)

// Code classifies a problem for scripts.
type Code string

// The kinds of problem.
const (
	Unreadable   Code = "unreadable"
	Syntax       Code = "syntax"
	OverLimit    Code = "limit"
	UnknownKey   Code = "unknown-key"
	DuplicateKey Code = "duplicate-key"
	UnknownName  Code = "unknown-name"
	NoRule       Code = "no-rule"
	BadValue     Code = "bad-value"
	Missing      Code = "missing"
	Conflict     Code = "conflict"
	UnknownRate  Code = "unknown-rate"
	UnknownDay   Code = "unknown-calendar"
	NoTariff     Code = "no-tariff"
	Internal     Code = "internal"
)

// Problem is one mistake in a file, with where it is and how to mend it.
type Problem struct {
	Code    Code
	File    string
	Line    int
	Field   string
	Message lang.Value
	Excerpt string // the line itself
}

// Append implements lang.Value.
func (p Problem) Append(dst []byte, style lang.Style) []byte {
	if p.File != "" {
		dst = append(dst, p.File...)
		if p.Line > 0 {
			dst = lang.Int(p.Line).Append(append(dst, ':'), style)
		}
		dst = append(dst, ": "...)
	}
	if p.Field != "" {
		dst = append(append(dst, p.Field...), ": "...)
	}
	return p.Message.Append(dst, style)
}

func (p Problem) Error() string { return lang.Style{Plain: true}.String(p) }

// Problems is every mistake found in one case or file.
type Problems []Problem

// maxProblems keeps a file that is wrong throughout from flooding the screen.
const maxProblems = 100

func (ps Problems) Error() string {
	lines := make([]string, len(ps))
	for i, problem := range ps {
		lines[i] = problem.Error()
	}
	return strings.Join(lines, "\n")
}

// Add records the problems in err. A value is reported once: a second
// complaint about it would only be a consequence of the first.
func (ps *Problems) Add(err error) {
	for _, problem := range ProblemsOf(err) {
		repeated := slices.ContainsFunc(*ps, func(p Problem) bool {
			return p.Field == problem.Field && p.File == problem.File && p.Line == problem.Line
		})
		if !repeated && len(*ps) < maxProblems {
			*ps = append(*ps, problem)
		}
	}
}

// Err returns the problems in the order of their lines, or nil if there are none.
func (ps Problems) Err() error {
	if len(ps) == 0 {
		return nil
	}
	slices.SortStableFunc(ps, func(a, b Problem) int { return cmp.Or(strings.Compare(a.File, b.File), a.Line-b.Line) })
	return ps
}

// ProblemsOf returns any error as a list of problems.
func ProblemsOf(err error) Problems {
	if err == nil {
		return nil
	}
	var many Problems
	var one Problem
	switch {
	case errors.As(err, &many):
		return many
	case errors.As(err, &one):
		return Problems{one}
	}
	return Problems{{Code: Unreadable, Message: lang.Explain(err)}}
}

// InFile returns err as a problem with a whole file, unless it has a place already.
func InFile(file string, err error) error {
	problems := ProblemsOf(err)
	for i := range problems {
		problems[i].File = cmp.Or(problems[i].File, file)
	}
	return problems.Err()
}

// Problem reports a mistake at this node.
func (n *Node) Problem(code Code, message lang.Value) Problem {
	return Problem{
		Code: code, File: n.File(), Line: int(n.Line), Field: n.Path(), Message: message,
		Excerpt: n.origin.excerpt(int(n.Line), n.Key),
	}
}

// At is embedded in a decoded struct to remember where it was written.
type At struct{ Node *Node }

// Has reports whether the key was written.
func (a At) Has(key string) bool { return a.Node.Get(key) != nil }

// Problem reports a mistake at a key, written or missing; "" means the whole value.
func (a At) Problem(key string, code Code, message lang.Value) Problem {
	if a.Node == nil {
		return Problem{Code: code, Field: key, Message: message}
	}
	if child := a.Node.Get(key); child != nil {
		return child.Problem(code, message)
	}
	problem := a.Node.Problem(code, message)
	problem.Field = joinPath(problem.Field, key)
	return problem
}

// Needs reports a key that the result depends on and that has no safe default.
func (a At) Needs(key string, why lang.Value, clause lang.Clause) Problem {
	return a.Problem(key, Missing, lang.Say("add {}: {}{}", "укажите {}: {}{}", lang.Raw(key), why, clause.Bracketed()))
}

// longestList is the most names that a message spells out.
const longestList = 36

// Suggest returns the remedy for an unknown name: the nearest known one, or the list.
func Suggest[S ~string](typed string, known []S) lang.Message {
	best, near := nearest(typed, known)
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

// nearest finds a name within a slip or two of what was typed.
func nearest[S ~string](typed string, known []S) (best S, found bool) {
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
