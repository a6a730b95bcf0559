package record

import (
	"encoding/binary"
	"fmt"
	"strconv"
	"unicode/utf8"

	"polis/internal/output/safetext"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// A JSON object is declared once, as a list of members. The declaration both
// writes the object, several times faster than reflection, and describes it for the schema.

// Kind is the kind of a JSON value.
type Kind uint8

// The kinds.
const (
	TextKind Kind = iota
	IntegerKind
	AmountKind
	DateKind
	ObjectKind
	ListKind // of objects
	SumsKind // an object from names to amounts
)

// Member describes one member of a JSON object.
type Member struct {
	Name     string
	Kind     Kind
	Optional bool
	Members  []Member // of an object, or of a list's objects
}

// member is a Member and how to write it from a T. write appends nothing for an absent value.
type member[T any] struct {
	Member
	key   string
	write func(dst []byte, from *T, style lang.Style) []byte
}

type object[T any] []member[T]

func newMember[T any](name string, kind Kind, write func([]byte, *T, lang.Style) []byte) member[T] {
	return member[T]{Member{Name: name, Kind: kind}, `"` + name + `":`, write}
}

// optional marks a member that is left out when it is empty.
func (m member[T]) optional() member[T] {
	m.Optional = true
	return m
}

func (o object[T]) describe() (members []Member) {
	for _, m := range o {
		members = append(members, m.Member)
	}
	return members
}

var emptyValues = map[Kind]string{TextKind: `""`, ListKind: "[]"}

func (o object[T]) append(dst []byte, from *T, style lang.Style) []byte {
	dst = append(dst, '{')
	for i := range o {
		m, before := &o[i], len(dst)
		dst = m.write(append(dst, m.key...), from, style)
		switch empty := len(dst) == before+len(m.key); {
		case !empty:
			dst = append(dst, ',')
		case m.Optional:
			dst = dst[:before]
		default:
			dst = append(append(dst, emptyValues[m.Kind]...), ',')
		}
	}
	return closeWith(dst, '}')
}

// closeWith puts a closing bracket in place of the last comma, if there is one.
func closeWith(dst []byte, bracket byte) []byte {
	if dst[len(dst)-1] == ',' {
		dst = dst[:len(dst)-1]
	}
	return append(dst, bracket)
}

func name[T any, S ~string](key string, get func(*T) S) member[T] {
	return newMember(key, TextKind, func(dst []byte, from *T, _ lang.Style) []byte {
		return endString(append(append(dst, '"'), get(from)...), len(dst)+1)
	})
}

func text[T any](key string, get func(*T) lang.Value) member[T] {
	return newMember(key, TextKind, func(dst []byte, from *T, style lang.Style) []byte {
		if value := get(from); value != nil {
			return endString(value.Append(append(dst, '"'), style), len(dst)+1)
		}
		return dst
	})
}

func integer[T any](key string, get func(*T) int) member[T] {
	return newMember(key, IntegerKind,
		func(dst []byte, from *T, _ lang.Style) []byte { return strconv.AppendInt(dst, int64(get(from)), 10) })
}

func appendAmount(dst []byte, value money.Amount, style lang.Style) []byte {
	return append(value.Append(append(dst, '"'), style), '"')
}

func amount[T any](key string, get func(*T) money.Amount) member[T] {
	return newMember(key, AmountKind,
		func(dst []byte, from *T, style lang.Style) []byte { return appendAmount(dst, get(from), style) })
}

func date[T any](key string, get func(*T) calendar.Date) member[T] {
	return newMember(key, DateKind, func(dst []byte, from *T, style lang.Style) []byte {
		if day := get(from); day != 0 {
			return append(day.Append(append(dst, '"'), style), '"')
		}
		return dst
	})
}

// list writes nothing for a nil slice, and [] for an empty one.
func list[T, E any](key string, get func(*T) []E, element object[E]) member[T] {
	m := newMember(key, ListKind, func(dst []byte, from *T, style lang.Style) []byte {
		elements := get(from)
		if elements == nil {
			return dst
		}
		dst = append(dst, '[')
		for i := range elements {
			dst = append(element.append(dst, &elements[i], style), ',')
		}
		return closeWith(dst, ']')
	})
	m.Members = element.describe()
	return m
}

func nested[T, E any](key string, get func(*T) *E, inner object[E]) member[T] {
	m := newMember(key, ObjectKind, func(dst []byte, from *T, style lang.Style) []byte {
		if value := get(from); value != nil {
			return inner.append(dst, value, style)
		}
		return dst
	})
	m.Members = inner.describe()
	return m
}

// inline makes a part's members those of the whole; they are absent when the part is.
func inline[T, E any](get func(*T) *E, part object[E]) (members object[T]) {
	for _, m := range part {
		members = append(members, member[T]{m.Member, m.key, func(dst []byte, from *T, style lang.Style) []byte {
			if value := get(from); value != nil {
				return m.write(dst, value, style)
			}
			return dst
		}})
	}
	return members
}

// plainBytes marks the ASCII characters that stand for themselves in a JSON string.
var plainBytes = func() (plain [256]bool) {
	for c := ' '; c < 0x7f; c++ {
		plain[c] = c != '"' && c != '\\'
	}
	return plain
}()

// arePlain is plainBytes for eight at once. A byte's top bit ends up set if it is below a space or above a tilde, or if
// it is a quote or a backslash.
func arePlain(eight uint64) bool {
	const ones, tops = 0x0101010101010101, 0x8080808080808080
	quotes, backslashes := eight^(ones*'"'), eight^(ones*'\\')
	return (eight|(eight+ones)|(eight-ones*' ')|(quotes-ones)|(backslashes-ones))&tops == 0
}

// endString closes the string whose text was appended at start, or takes it
// back if it is empty. It also escapes what JSON allows but a terminal would obey.
func endString(dst []byte, start int) []byte {
	if len(dst) == start {
		return dst[:start-1]
	}
	at := start
	for at+8 <= len(dst) && arePlain(binary.LittleEndian.Uint64(dst[at:])) {
		at += 8
	}
	for at < len(dst) {
		if plainBytes[dst[at]] {
			at++
			continue
		}
		r, size := utf8.DecodeRune(dst[at:])
		if r < utf8.RuneSelf || r == utf8.RuneError || safetext.IsUnsafe(r) {
			return append(appendEscaped(dst[:at], string(dst[at:])), '"')
		}
		at += size
	}
	return append(dst, '"')
}

func appendEscaped(dst []byte, text string) []byte {
	for _, r := range text {
		switch {
		case r == '"' || r == '\\':
			dst = append(dst, '\\', byte(r))
		case safetext.IsUnsafe(r):
			dst = fmt.Appendf(dst, `\u%04x`, r)
		default:
			dst = utf8.AppendRune(dst, r)
		}
	}
	return dst
}

func amountIf[T any](key string, get func(*T) *money.Amount) member[T] {
	return newMember(key, AmountKind, func(dst []byte, from *T, style lang.Style) []byte {
		if value := get(from); value != nil {
			return appendAmount(dst, *value, style)
		}
		return dst
	}).optional()
}
