package document

import (
	"bufio"
	"bytes"
	"io"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"polis/internal/value/lang"
)

const (
	byteOrderMark = "\ufeff"
	bufferSize    = 64 << 10
)

// narrow returns a reader with UTF-16 and UTF-32 turned into UTF-8 and the byte-order mark dropped.
func narrow(r io.Reader) *bufio.Reader {
	buffered := bufio.NewReaderSize(r, bufferSize)
	head, _ := buffered.Peek(4) // a read error comes back on the next read
	starts := func(prefix string) bool { return bytes.HasPrefix(head, []byte(prefix)) }
	var wide io.Reader
	switch {
	case starts(byteOrderMark):
		_, _ = buffered.Discard(len(byteOrderMark))
		return buffered
	case starts("\xff\xfe\x00\x00"), starts("\x00\x00\xfe\xff"):
		wide = utf32.UTF32(utf32.LittleEndian, utf32.UseBOM).NewDecoder().Reader(buffered)
	case starts("\xff\xfe"), len(head) == 4 && head[0] != 0 && isHighByte(head[1]) && isHighByte(head[3]):
		wide = unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewDecoder().Reader(buffered)
	case starts("\xfe\xff"), len(head) == 4 && head[1] != 0 && isHighByte(head[0]) && isHighByte(head[2]):
		wide = unicode.UTF16(unicode.BigEndian, unicode.UseBOM).NewDecoder().Reader(buffered)
	default:
		return buffered
	}
	return bufio.NewReaderSize(wide, bufferSize)
}

// isHighByte reports the upper byte of a Latin or Cyrillic letter in UTF-16.
func isHighByte(b byte) bool { return b == 0x00 || b == 0x04 }

// DecodeText returns UTF-8 text as it is, and reads anything else as
// Windows-1251, the only other encoding that Russian Windows saves.
func DecodeText(text string) (string, error) {
	if strings.IndexByte(text, 0) >= 0 {
		return "", lang.Say("this is not a text file; save it as text in UTF-8",
			"это не текстовый файл; сохраните его как текст в UTF-8")
	}
	if utf8.ValidString(text) {
		return text, nil
	}
	whole, broken := 0, 0
	for _, r := range text {
		if r == utf8.RuneError {
			broken++
		} else if r >= utf8.RuneSelf {
			whole++
		}
	}
	// Windows-1251 is almost never valid UTF-8, so mostly valid text is damaged UTF-8.
	if whole > broken {
		return "", lang.Say("the text mixes encodings or is damaged; save it again in UTF-8",
			"в тексте смешаны кодировки или он повреждён; сохраните его заново в UTF-8")
	}
	return charmap.Windows1251.NewDecoder().String(text)
}

// DecodeFile returns the whole of a text file in UTF-8, however it was saved.
func DecodeFile(data []byte) (string, error) {
	narrowed, err := io.ReadAll(narrow(bytes.NewReader(data)))
	if err != nil {
		return "", err
	}
	return DecodeText(string(narrowed))
}
