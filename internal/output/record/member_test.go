package record

import (
	"encoding/binary"
	"testing"
)

func TestEightBytesArePlainJustWhenEachIs(t *testing.T) {
	for value := range 256 {
		for place := range 8 {
			eight := []byte("a !#[]~b")
			eight[place] = byte(value)
			if arePlain(binary.LittleEndian.Uint64(eight)) != plainBytes[value] {
				t.Errorf("%q", eight)
			}
		}
	}
}
