package document

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"iter"
)

// Split cuts a stream into documents without parsing them, so that a broken
// one cannot take its neighbours down and memory does not grow with the stream.
func Split(name string, r io.Reader) iter.Seq2[*Document, error] {
	return func(yield func(*Document, error) bool) {
		s := splitter{name: name, input: narrow(r)}
		s.layout = detectLayout(name, s.input)
		for {
			document, err := s.next()
			if document != nil && !yield(document, nil) {
				return
			}
			if err != nil {
				if !errors.Is(err, io.EOF) {
					yield(nil, err)
				}
				return
			}
		}
	}
}

type splitter struct {
	name     string
	input    *bufio.Reader
	layout   layout
	lines    int    // read so far
	text     []byte // of the document being gathered
	start    int    // its first line, or 0
	tooLarge bool
	midLine  bool // the last read stopped short of the end of a long line
}

// next reads until a document is complete. It returns nil for a blank one.
func (s *splitter) next() (*Document, error) {
	for {
		piece, err := s.input.ReadSlice('\n')
		startsLine := !s.midLine
		s.midLine = errors.Is(err, bufio.ErrBufferFull)
		if startsLine {
			s.lines++
		}
		if s.layout == jsonLines && startsLine && isSeparator(piece) {
			s.layout = yamlDocuments // whose first one happened to be a line of JSON
		}
		if s.layout == yamlDocuments && startsLine && isSeparator(piece) && (s.start != 0 || err == nil) {
			finished := s.finish()
			s.add(piece[len("---"):])
			return finished, nil
		}
		if s.layout != yamlDocuments || !startsLine || s.start != 0 || !bytes.HasPrefix(piece, []byte("%YAML")) {
			s.add(piece)
		}
		closes := s.layout == jsonValues && startsLine &&
			(bytes.HasPrefix(piece, []byte("}")) || bytes.HasPrefix(piece, []byte("]")))
		switch {
		case s.midLine:
		case err != nil && !errors.Is(err, io.EOF):
			return nil, err // what was gathered may be cut short, so it is not worked out
		case err != nil || s.layout == jsonLines || (closes && s.closed()):
			return s.finish(), err
		}
	}
}

// closed tells the end of a value from an inner bracket in JSON that is not indented.
func (s *splitter) closed() bool {
	next, _ := s.input.Peek(1)
	return string(next) == "{" && !bytes.HasSuffix(bytes.TrimSpace(s.text), []byte(","))
}

func isSeparator(line []byte) bool {
	rest, found := bytes.CutPrefix(line, []byte("---"))
	return found && (len(rest) == 0 || bytes.ContainsAny(rest[:1], " \t\r\n"))
}

func (s *splitter) add(piece []byte) {
	if s.start == 0 {
		if !s.midLine && len(bytes.TrimSpace(piece)) == 0 {
			return
		}
		s.start = s.lines
	}
	s.tooLarge = s.tooLarge || len(s.text)+len(piece) > MaxDocument
	if !s.tooLarge {
		s.text = append(s.text, piece...)
	}
}

func (s *splitter) finish() *Document {
	if s.start == 0 {
		return nil
	}
	document := &Document{
		File:     s.name,
		Line:     s.start,
		Text:     string(s.text),
		JSON:     s.layout != yamlDocuments,
		TooLarge: s.tooLarge,
	}
	s.text, s.start, s.tooLarge = s.text[:0], 0, false
	return document
}
