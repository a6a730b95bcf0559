package sheet

import (
	"archive/zip"
	"bufio"
	"bytes"
	"cmp"
	"encoding/xml"
	"errors"
	"html"
	"io"
	"unicode/utf8"

	"github.com/tdewolff/parse/v2"
	lexer "github.com/tdewolff/parse/v2/xml"
)

// The long parts of a workbook go through a bare lexer: encoding/xml took half of the time to read a large register.

// xmlReader is told of each piece of a part's XML in turn. What it is given is reused afterwards.
type xmlReader interface {
	open(element xml.StartElement) error
	text(text []byte)
	close(name string) error
}

// xmlStream is a part being read.
type xmlStream struct {
	reader  xmlReader
	element xml.StartElement
	depth   int
	// names keeps the few that a part uses over and over.
	names map[string]string
}

func streamPart(archive *zip.Reader, name string, reader xmlReader) error {
	return readPart(archive, name, func(part *bufio.Reader) error { return streamXML(part, reader) })
}

func streamXML(source io.Reader, reader xmlReader) error {
	const usual, longest = 256 << 10, 16 << 20
	pieces, s := bufio.NewScanner(source), xmlStream{reader: reader, names: map[string]string{}}
	pieces.Buffer(make([]byte, usual), longest)
	pieces.Split(beforeLastTag)
	for pieces.Scan() {
		if err := s.read(pieces.Bytes()); err != nil {
			return err
		}
	}
	if pieces.Err() != nil || s.depth != 0 {
		return damaged(cmp.Or(pieces.Err(), io.ErrUnexpectedEOF))
	}
	return nil
}

// beforeLastTag cuts XML where the lexer can stop and start again: at a tag that is in no comment or CDATA section.
func beforeLastTag(data []byte, atEOF bool) (advance int, piece []byte, err error) {
	if atEOF && len(data) > 0 {
		return len(data), data, nil
	}
	cut := bytes.LastIndexByte(data, '<')
	for from := 0; from < cut; {
		at := bytes.Index(data[from:cut], []byte("<!"))
		if at < 0 {
			break
		}
		at += from
		length := bytes.Index(data[at:], endOfSection(data[at:]))
		if length < 0 || at+length > cut {
			cut = at
		}
		from = at + max(length, 1)
	}
	if cut <= 0 {
		return 0, nil, nil
	}
	return cut, data[:cut], nil
}

func endOfSection(section []byte) []byte {
	switch {
	case bytes.HasPrefix(section, []byte("<![")):
		return []byte("]]>")
	case bytes.HasPrefix(section, []byte("<!-")):
		return []byte("-->")
	}
	return []byte(">")
}

func (s *xmlStream) read(piece []byte) (err error) {
	if !utf8.Valid(piece) {
		return damaged(zip.ErrFormat)
	}
	input := parse.NewInputBytes(piece)
	defer input.Restore() // the lexer borrows the byte after the piece
	for tokens := lexer.NewLexer(input); err == nil; {
		switch kind, _ := tokens.Next(); kind {
		case lexer.ErrorToken:
			if errors.Is(tokens.Err(), io.EOF) {
				return nil
			}
			return damaged(zip.ErrFormat)
		case lexer.StartTagToken:
			s.element.Name.Local, s.element.Attr = s.localName(tokens.Text()), s.element.Attr[:0]
		case lexer.AttributeToken:
			s.addAttribute(tokens.Text(), tokens.AttrVal())
		case lexer.StartTagCloseToken:
			s.depth++
			err = s.reader.open(s.element)
		case lexer.StartTagCloseVoidToken:
			err = s.reader.open(s.element)
			if err == nil {
				err = s.reader.close(s.element.Name.Local)
			}
		case lexer.EndTagToken:
			s.depth--
			err = s.reader.close(s.localName(tokens.Text()))
		case lexer.TextToken:
			s.reader.text(unescaped(tokens.Text()))
		case lexer.CDATAToken:
			s.reader.text(tokens.Text())
		default:
		}
	}
	return err
}

func (s *xmlStream) addAttribute(name, quoted []byte) {
	const quotes = 2
	attribute := xml.Attr{Name: xml.Name{Local: s.localName(name)}}
	if len(quoted) > quotes {
		attribute.Value = string(unescaped(quoted[1 : len(quoted)-1]))
	}
	s.element.Attr = append(s.element.Attr, attribute)
}

// localName returns a name without its prefix.
func (s *xmlStream) localName(written []byte) string {
	const mostKept = 1000
	local := written[bytes.IndexByte(written, ':')+1:]
	if len(local) == 1 {
		return string(local)
	}
	name, isKept := s.names[string(local)]
	if !isKept {
		name = string(local)
	}
	if !isKept && len(s.names) < mostKept {
		s.names[name] = name
	}
	return name
}

func unescaped(text []byte) []byte {
	if bytes.IndexByte(text, '&') < 0 {
		return text
	}
	return []byte(html.UnescapeString(string(text)))
}
