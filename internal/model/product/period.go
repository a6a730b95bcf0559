package product

import (
	"reflect"
	"strings"

	"polis/internal/input/decode"
	"polis/internal/input/document"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
)

// Period is a length of time that the rulebook sets, or the name of a fact under which each policy sets its own.
type Period struct {
	Fixed calendar.Period
	Fact  vocabulary.Fact

	node *document.Node
}

// DecodeNode implements decode.Custom.
func (p *Period) DecodeNode(d *decode.Decoder, n *document.Node) {
	p.node = n
	if text := strings.TrimSpace(n.Text); text == "" || strings.ContainsAny(text[:1], "0123456789") {
		decode.Into(d, n, &p.Fixed)
	} else {
		decode.Into(d, n, &p.Fact)
	}
}

// Forms implements decode.Custom.
func (*Period) Forms() []reflect.Type { return []reflect.Type{reflect.TypeFor[string]()} }

// IsNone reports a period that is not written, or has no length.
func (p Period) IsNone() bool { return p.Fact == "" && p.Fixed.Count == 0 }

// Period checks a period, and records any fact that it reads.
func (r *Review) Period(p Period) {
	if fact := r.useFact(p.Fact); fact != nil && fact.Type != PeriodFact {
		r.fault(document.At{Node: p.node}, "", lang.T("write a period such as 15 days, or name a fact of type period",
			"укажите срок, например 15 days, либо факт с type: period"))
	}
}
