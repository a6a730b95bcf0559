// Package stream writes encoded entries one after another.
package stream

import (
	"io"

	"polis/internal/model/breakdown"
)

// Stream writes encoded entries between a head and a foot.
type Stream struct {
	Out                 io.Writer
	Head, Between, Foot []byte
	started             bool
}

// Write adds one entry; an empty one is left out.
func (s *Stream) Write(_ *breakdown.Entry, encoded []byte) error {
	if len(encoded) == 0 {
		return nil
	}
	before := s.Between
	if !s.started {
		before = s.Head
		s.started = true
	}
	return WriteAll(s.Out, before, encoded)
}

// Close writes the foot.
func (s *Stream) Close() error {
	if !s.started {
		return WriteAll(s.Out, s.Head, s.Foot)
	}
	return WriteAll(s.Out, s.Foot)
}

// WriteAll writes the parts in order.
func WriteAll(out io.Writer, parts ...[]byte) error {
	for _, part := range parts {
		if _, err := out.Write(part); err != nil {
			return err
		}
	}
	return nil
}
