package sheet

import (
	"encoding/binary"
	"iter"
	"unicode/utf16"
)

// record is one record of an xls workbook, with any that continue it. Reading past its end gives zeros.
type record struct {
	kind  int
	parts [][]byte
	short bool
}

// records yields the records of the part that a stream starts with, but not those of a chart inside it.
func records(stream []byte) iter.Seq[*record] {
	next := func() (kind int, body []byte) {
		kind, length := int(binary.LittleEndian.Uint16(stream)), int(binary.LittleEndian.Uint16(stream[2:]))
		end := min(4+length, len(stream))
		body, stream = stream[4:end], stream[end:]
		return kind, body
	}
	return func(yield func(*record) bool) {
		for depth := 0; len(stream) >= 4; {
			kind, body := next()
			r := &record{kind: kind, parts: [][]byte{body}}
			for len(stream) >= 4 && binary.LittleEndian.Uint16(stream) == recordContinue {
				_, body = next()
				r.parts = append(r.parts, body)
			}
			if kind == recordBegin {
				depth++
			}
			if depth == 1 && !yield(r) {
				return
			}
			if kind == recordEnd {
				depth--
			}
			if depth <= 0 {
				return
			}
		}
	}
}

func (r *record) byte() int {
	for len(r.parts) > 0 && len(r.parts[0]) == 0 {
		r.parts = r.parts[1:]
	}
	if len(r.parts) == 0 {
		r.short = true
		return 0
	}
	first := r.parts[0][0]
	r.parts[0] = r.parts[0][1:]
	return int(first)
}

func (r *record) word() int { return r.byte() | r.byte()<<8 }

func (r *record) long() int { return r.word() | r.word()<<16 }

func (r *record) eightBytes() uint64 { return uint64(r.long()) | uint64(r.long())<<32 }

func (r *record) skip(count int) {
	for ; count > 0 && !r.short; count-- {
		r.byte()
	}
}

// text reads so many letters, of one byte or two. Each continuing record says anew which.
func (r *record) text(length int) string {
	const wide, phonetic, rich = 1, 4, 8
	flags, trailing := r.byte(), 0
	if flags&rich != 0 {
		trailing += 4 * r.word()
	}
	if flags&phonetic != 0 {
		trailing += r.long()
	}
	var letters []uint16
	for len(letters) < length && !r.short {
		if len(r.parts[0]) == 0 {
			flags = r.byte()
		}
		letter := r.byte()
		if flags&wide != 0 {
			letter |= r.byte() << 8
		}
		letters = append(letters, uint16(letter))
	}
	r.skip(trailing)
	return string(utf16.Decode(letters))
}
