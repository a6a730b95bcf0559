package document

import (
	"bytes"
	"errors"
	"io"
	"strings"
	"sync"

	"github.com/go-json-experiment/json/jsontext"

	"polis/internal/value/lang"
	"polis/internal/value/problem"
)

// jsonParser builds nodes straight from tokens; it is reused for its buffers.
type jsonParser struct {
	document *Document
	input    bytes.Buffer
	decoder  jsontext.Decoder
	oneLine  bool
	line     int
	counted  int // the offset up to which line is counted
}

var jsonParsers = sync.Pool{New: func() any { return new(jsonParser) }}

func parseJSON(document *Document) ([]*Node, error) {
	p, _ := jsonParsers.Get().(*jsonParser)
	defer jsonParsers.Put(p)
	p.document, p.line, p.counted = document, document.Line, 0
	p.oneLine = !strings.Contains(strings.TrimSpace(document.Text), "\n")
	p.input.Reset()
	p.input.WriteString(document.Text)
	// Duplicate keys are reported later, with their path and beside the other mistakes.
	p.decoder.Reset(&p.input, jsontext.AllowDuplicateNames(true))

	var roots []*Node
	for {
		root, err := p.value(nil, 0)
		if err != nil {
			return nil, p.explain(err)
		}
		roots = append(roots, root)
		if strings.TrimSpace(document.Text[p.decoder.InputOffset():]) == "" {
			return roots, nil
		}
	}
}

func (p *jsonParser) lineAt(offset int) int {
	if !p.oneLine && offset > p.counted {
		p.line += strings.Count(p.document.Text[p.counted:offset], "\n")
		p.counted = offset
	}
	return p.line
}

func (p *jsonParser) value(parent *Node, depth int) (*Node, error) {
	kind := p.decoder.PeekKind()
	var text string
	var err error
	if kind == '{' || kind == '[' {
		_, err = p.decoder.ReadToken()
	} else {
		text, err = p.scalar()
	}
	if err != nil {
		return nil, err
	}
	node, err := p.document.node(parent, p.lineAt(int(p.decoder.InputOffset())), depth)
	if err != nil {
		return nil, err
	}
	switch kind {
	case '{':
		node.Kind = Mapping
		return node, p.children(node, '}', depth)
	case '[':
		node.Kind = List
		return node, p.children(node, ']', depth)
	case 'n':
		node.Kind = Null
	default:
		node.Text = text
	}
	return node, nil
}

func (p *jsonParser) children(parent *Node, closing jsontext.Kind, depth int) (err error) {
	link := &parent.first
	for p.decoder.PeekKind() != closing {
		var key string
		if parent.Kind == Mapping {
			key, err = p.scalar()
			if err != nil {
				return err
			}
		}
		*link, err = p.value(parent, depth+1)
		if err != nil {
			return err
		}
		(*link).Key, link = key, &(*link).next
	}
	_, err = p.decoder.ReadToken()
	return err
}

// scalar returns the next token's text as a slice of the document, without copying.
func (p *jsonParser) scalar() (string, error) {
	raw, err := p.decoder.ReadValue()
	if err != nil {
		return "", err
	}
	end := int(p.decoder.InputOffset())
	text := p.document.Text[end-len(raw) : end]
	switch {
	case text[0] != '"':
		return text, nil
	case strings.IndexByte(text, '\\') < 0:
		return text[1 : len(text)-1], nil
	}
	unquoted, err := jsontext.AppendUnquote(nil, raw)
	return string(unquoted), err
}

func (p *jsonParser) explain(err error) error {
	var overLimit problem.Problem
	if errors.As(err, &overLimit) {
		return overLimit
	}
	offset := len(strings.TrimRight(p.document.Text, " \r\n"))
	var syntax *jsontext.SyntacticError
	if errors.As(err, &syntax) {
		offset, err = min(offset, int(syntax.ByteOffset)), syntax.Err
	}
	reason := lang.Explain(err)
	if errors.Is(err, io.ErrUnexpectedEOF) || errors.Is(err, io.EOF) {
		reason = lang.T("it breaks off", "запись обрывается")
	}
	return p.document.problem(p.lineAt(offset), problem.Syntax, lang.Say(
		"not valid JSON ({}); check the commas, quotes and brackets",
		"ошибка в записи JSON ({}); проверьте запятые, кавычки и скобки", reason))
}
