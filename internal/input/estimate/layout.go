package estimate

import (
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"polis/internal/input/decode"
	"polis/internal/input/document"
	"polis/internal/input/typed"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
	"polis/internal/value/money"
	"polis/internal/value/optional"
	"polis/internal/value/problem"
)

// Layout is what a case may say about its estimate, to overrule what polis would find.
type Layout struct {
	Sheets    []string                     `key:"sheet"`
	HeaderRow int                          `key:"header_row"`
	Columns   decode.Pairs[Column, string] `key:"columns"` // a letter or a heading
	Rows      []Span                       `key:"rows"`
	Skip      []Span                       `key:"skip"`
	Total     optional.Value[money.Amount] `key:"total"`
	VAT       VATChoice                    `key:"vat"`
	// Materials and Labour are rows that are wholly of that kind.
	Materials []Span `key:"materials"`
	Labour    []Span `key:"labour"`
}

// VATChoice is whether the tax is paid.
type VATChoice string

// LeftOut drops the tax.
const LeftOut VATChoice = "left-out"

var vatWords = lexicon.NewWords("included|included|с НДС|учитывать", "left-out|left out|без НДС|не учитывать")

// Words implements lexicon.Enum.
func (VATChoice) Words() *lexicon.Words { return vatWords }

// Span is a row, or rows written as 12-48.
type Span struct{ From, To int }

// ParseSpan reads a row or a range of them.
func ParseSpan(written string) (Span, error) {
	first, last, isRange := strings.Cut(strings.NewReplacer("–", "-", "..", "-", ":", "-").Replace(written), "-")
	if !isRange {
		last = first
	}
	from, fromErr := typed.Count(first)
	to, toErr := typed.Count(last)
	if fromErr != nil || toErr != nil || from < 1 || to < from {
		return Span{}, lang.Say("{} is not a row or a range; write it like 17 or 12-48",
			"{} — не строка и не диапазон; пишите так: 17 или 12-48", lang.Quote(written))
	}
	return Span{from, to}, nil
}

// DecodeNode implements decode.Custom.
func (s *Span) DecodeNode(d *decode.Decoder, n *document.Node) {
	var written string
	decode.Into(d, n, &written)
	span, err := ParseSpan(written)
	if err != nil {
		d.Report(n, problem.BadValue, lang.Explain(err))
	}
	*s = span
}

// Forms implements decode.Custom.
func (*Span) Forms() []reflect.Type { return []reflect.Type{reflect.TypeFor[string]()} }

func (s Span) String() string {
	if s.From == s.To {
		return strconv.Itoa(s.From)
	}
	return fmt.Sprintf("%d-%d", s.From, s.To)
}

func (s Span) holds(row int) bool { return s.From <= row && row <= s.To }

func within(spans []Span, row int) bool {
	return slices.ContainsFunc(spans, func(s Span) bool { return s.holds(row) })
}

// leavesOut reports a row that the case does not want counted. Totals and tax outside its `rows` still bear on them.
func (l *Layout) leavesOut(row *line) bool {
	return within(l.Skip, row.Number) ||
		l.Rows != nil && !within(l.Rows, row.Number) && (row.is(multiplied) || !row.says(aTotal) && !row.adjusts())
}

// picksRows reports whether the case says which rows count, or what they come to.
func (l *Layout) picksRows() bool { return l.Total.Set || len(l.Rows)+len(l.Skip) > 0 }
