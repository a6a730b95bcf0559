// Package formula is the arithmetic that a product may write: no more than a
// spreadsheet cell can say, worked out in exact fractions.
package formula

import (
	"go/ast"
	"go/parser"
	"go/token"
	"regexp"
	"slices"
	"strconv"
	"strings"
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
	name     Name        // of a reference, a table or a function
	operator token.Token // of an operation
	value    Value       // of a literal
	operands []*node
}

// Formula is a parsed formula. It is read-only once checked.
type Formula struct {
	text string
	root *node
}

func (f *Formula) String() string { return f.text }

var (
	percentage  = regexp.MustCompile(`([0-9][0-9.]*) *%`)
	plainDigits = regexp.MustCompile(`^[0-9]{1,12}(\.[0-9]{1,12})?$`)
	signs       = strings.NewReplacer("×", "*", "÷", "/", "−", "-", "\n", " ", lang.NoBreak, " ")
)

// percentCall carries a percentage through Go's parser, which has no such sign.
const percentCall = "_percent"

// Parse reads a formula such as "amount * min(1, 2 / pipe_metres)".
func Parse(text string) (*Formula, error) {
	if utf8.RuneCountInString(text) > MaxLength {
		return nil, lang.Say("a formula may have up to {} characters; split it into steps",
			"в формуле может быть до {} знаков; разбейте её на шаги", lang.Int(MaxLength))
	}
	source := percentage.ReplaceAllString(signs.Replace(text), percentCall+"($1)")
	expression, err := parser.ParseExpr(source)
	// The parser would take // and /* for the start of a comment, and drop the rest.
	if err != nil || strings.Contains(source, "//") || strings.Contains(source, "/*") {
		return nil, notAFormula(text)
	}
	root, err := convert(expression, text, 0)
	if err != nil {
		return nil, err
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

func convert(expression ast.Expr, text string, depth int) (*node, error) {
	if depth > MaxDepth {
		return nil, lang.Say("a formula may be nested {} deep; split it into steps",
			"вложенность формулы — не больше {} уровней; разбейте её на шаги", lang.Int(MaxDepth))
	}
	n, operands := shapeOf(expression)
	if n == nil {
		return nil, notAFormula(text)
	}
	for _, operand := range operands {
		converted, err := convert(operand, text, depth+1)
		if err != nil {
			return nil, err
		}
		n.operands = append(n.operands, converted)
	}
	return n, nil
}

// shapeOf returns the node for an expression and what it works on; nil for anything that a formula cannot say.
func shapeOf(expression ast.Expr) (*node, []ast.Expr) {
	switch e := expression.(type) {
	case *ast.BasicLit:
		if number, valid := numberIn(e); valid {
			return &node{kind: literal, value: OfNumber(number)}, nil
		}
	case *ast.Ident:
		return &node{kind: reference, name: Name(e.Name)}, nil
	case *ast.ParenExpr:
		return &node{kind: brackets}, []ast.Expr{e.X}
	case *ast.UnaryExpr:
		if number, valid := numberIn(e.X); valid && e.Op == token.SUB {
			return &node{kind: literal, value: OfNumber(money.Number{}.Minus(number))}, nil
		}
	case *ast.BinaryExpr:
		if operatorSigns[e.Op] != "" {
			return &node{kind: operation, operator: e.Op}, []ast.Expr{e.X, e.Y}
		}
	case *ast.IndexExpr:
		if table, named := e.X.(*ast.Ident); named {
			return &node{kind: lookup, name: Name(table.Name)}, []ast.Expr{e.Index}
		}
	case *ast.CallExpr:
		return shapeOfCall(e)
	}
	return nil, nil
}

func shapeOfCall(e *ast.CallExpr) (*node, []ast.Expr) {
	function, named := e.Fun.(*ast.Ident)
	if !named || len(e.Args) == 0 || e.Ellipsis.IsValid() {
		return nil, nil
	}
	if points, valid := numberIn(e.Args[0]); valid && function.Name == percentCall && len(e.Args) == 1 {
		return &node{kind: literal, value: OfPercent(money.Points(points))}, nil
	}
	return &node{kind: call, name: Name(function.Name)}, e.Args
}

// numberIn reads plain decimal digits: to Go, 010 would be eight and 1e9 a float.
func numberIn(expression ast.Expr) (money.Number, bool) {
	written, isLiteral := expression.(*ast.BasicLit)
	if !isLiteral || !plainDigits.MatchString(written.Value) {
		return money.Number{}, false
	}
	whole, fraction, _ := strings.Cut(written.Value, ".")
	digits, err := strconv.ParseInt(whole+fraction, 10, 64)
	return money.Fixed(digits, len(fraction)), err == nil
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
