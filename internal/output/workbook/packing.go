package workbook

import (
	"archive/zip"
	"cmp"
	"hash/crc32"
	"slices"

	"github.com/klauspost/compress/flate"
)

// packing is a part of a file, packed as it is written. A sheet starts with its size, which is known last, so its start
// is packed apart and joined on.
type packing struct {
	packer *flate.Writer
	pieces [][]byte
	// size and check are those of the text; packedSize is that of the pieces.
	size, packedSize uint64
	check            uint32
}

func newPacking() *packing {
	p := &packing{}
	p.packer, _ = flate.NewWriter(p, flate.BestSpeed) // the level is a valid one
	return p
}

func (p *packing) add(text []byte) error {
	p.size += uint64(len(text))
	p.check = crc32.Update(p.check, crc32.IEEETable, text)
	_, err := p.packer.Write(text)
	return err
}

// Write takes what the packer gives out.
func (p *packing) Write(piece []byte) (int, error) {
	p.pieces = append(p.pieces, slices.Clone(piece))
	p.packedSize += uint64(len(piece))
	return len(piece), nil
}

// storeJoined adds two packings to an archive as one file. A stream that is flushed, not closed, can go on with
// another.
func storeJoined(archive *zip.Writer, name string, first, second *packing) error {
	if err := cmp.Or(first.packer.Flush(), second.packer.Close()); err != nil {
		return err
	}
	const deflateVersion = 20
	part, err := archive.CreateRaw(&zip.FileHeader{
		Name: name, Method: zip.Deflate, CreatorVersion: deflateVersion, ReaderVersion: deflateVersion,
		CRC32:            joinedCheck(first, second),
		CompressedSize64: first.packedSize + second.packedSize, UncompressedSize64: first.size + second.size,
	})
	for _, piece := range slices.Concat(first.pieces, second.pieces) {
		if err == nil {
			_, err = part.Write(piece)
		}
	}
	return err
}

// joinedCheck returns the checksum of two texts together. What the first does to the second's checksum depends only on
// the second's length, so it is found on as many zeros.
func joinedCheck(first, second *packing) uint32 {
	zeros := make([]byte, 64<<10)
	after, alone := first.check, uint32(0)
	for left := second.size; left > 0; left -= uint64(len(zeros)) {
		zeros = zeros[:min(left, uint64(len(zeros)))]
		after = crc32.Update(after, crc32.IEEETable, zeros)
		alone = crc32.Update(alone, crc32.IEEETable, zeros)
	}
	return second.check ^ after ^ alone
}
