// Package formula is the arithmetic that a product may write: no more than a
// spreadsheet cell can say, worked out in exact fractions.
package formula

import (
	"slices"
	"unicode/utf8"

	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// Limits on a formula, far above any rulebook's.
const (
	MaxLength = 500 // characters
	MaxDepth  = 20
)

// Name stands for a figure or a table.
type Name string

type kind uint8

const (
	literal kind = iota
	reference
	lookup // a table's row
	call
	brackets
	operation
)

// node is one part of a formula.
type node struct {
	kind     kind
	name     Name  // of a reference, a table or a function
	operator sign  // of an operation
	value    Value // of a literal
	operands []*node
}

// Formula is a parsed formula. It is read-only once checked.
type Formula struct {
	text string
	root *node
}

func (f *Formula) String() string { return f.text }

// Parse reads a formula such as "amount * min(1, 2 / pipe_metres)" or, as polis prints it, "amount × min(1; 0,5)".
func Parse(text string) (*Formula, error) {
	if utf8.RuneCountInString(text) > MaxLength {
		return nil, lang.Say("a formula may have up to {} characters; split it into steps",
			"в формуле может быть до {} знаков; разбейте её на шаги", lang.Int(MaxLength))
	}
	p := newParser(text)
	root := p.sum()
	if p.rest != "" {
		p.fail(notAFormula(text))
	}
	if p.err == nil && root.depth() > MaxDepth {
		p.fail(lang.Say("a formula may be nested {} deep; split it into steps",
			"вложенность формулы — не больше {} уровней; разбейте её на шаги", lang.Int(MaxDepth)))
	}
	if p.err != nil {
		return nil, p.err
	}
	return &Formula{text, root}, nil
}

func notAFormula(text string) error {
	return lang.Say(
		"{} is not a formula; use + - * /, brackets, numbers such as 0.5 or 35%, "+
			"names, table[key] and the functions {}",
		"{} — не формула; допустимы + - * /, скобки, числа вида 0.5 или 35%, имена, таблица[ключ] и функции {}",
		lang.Quote(text),
		lang.Names(FunctionNames()),
	)
}

func (p *parser) sum() *node { return p.chain(p.product, plus, minus) }

func (p *parser) product() *node { return p.chain(p.operand, times, over) }

// chain reads operands that are joined by operators of one strength, from left to right.
func (p *parser) chain(operand func() *node, operators ...sign) *node {
	left := operand()
	for operator := p.take(operators...); operator != none; operator = p.take(operators...) {
		left = &node{kind: operation, operator: operator, operands: []*node{left, operand()}}
	}
	return left
}

func (p *parser) operand() *node {
	if p.take(openBracket) != none {
		return &node{kind: brackets, operands: []*node{p.until(closeBracket)}}
	}
	name := p.name()
	switch {
	case name == "":
		return &node{kind: literal, value: p.literal()}
	case p.take(openIndex) != none:
		return &node{kind: lookup, name: name, operands: []*node{p.until(closeIndex)}}
	case p.take(openBracket) != none:
		return p.arguments(functionShownAs(name))
	}
	return &node{kind: reference, name: name}
}

func (p *parser) until(closing sign) *node {
	inner := p.sum()
	p.expect(closing)
	return inner
}

func (p *parser) arguments(function Name) *node {
	n := &node{kind: call, name: function}
	p.openCalls++
	for more := true; more && p.err == nil; {
		n.operands = append(n.operands, p.sum())
		more = p.take(p.separator) != none && !p.isAt(closeBracket)
	}
	p.openCalls--
	p.expect(closeBracket)
	return n
}

func (p *parser) literal() Value {
	negative := p.take(minus) != none
	number := p.number()
	if negative {
		number = money.Number{}.Minus(number)
	}
	if p.take(percentSign) != none {
		return OfPercent(money.Points(number))
	}
	return OfNumber(number)
}

func (n *node) depth() (levels int) {
	for _, operand := range n.operands {
		levels = max(levels, 1+operand.depth())
	}
	return levels
}

func (n *node) walk(visit func(*node)) {
	visit(n)
	for _, operand := range n.operands {
		operand.walk(visit)
	}
}

// Names returns the figures that the formula reads.
func (f *Formula) Names() (names []Name) {
	f.root.walk(func(n *node) {
		if n.kind == reference && !slices.Contains(names, n.name) {
			names = append(names, n.name)
		}
	})
	return names
}

// Bind puts a constant in place of a name.
func (f *Formula) Bind(name Name, value Value) {
	f.root.walk(func(n *node) {
		if n.kind == reference && n.name == name {
			*n = node{kind: literal, value: value}
		}
	})
}
