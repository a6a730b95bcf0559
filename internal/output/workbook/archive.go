package workbook

import (
	"archive/zip"
	"bytes"
	"compress/flate"
	"encoding/xml"
	"fmt"
	"io"

	"github.com/xuri/excelize/v2"
)

// application is the name of the program that a workbook of results says it was saved by.
const application = "polis"

// IsOwn reports a workbook of results that no other program has saved since.
func IsOwn(content *io.SectionReader) bool {
	archive, err := zip.NewReader(content, content.Size())
	if err != nil {
		return false
	}
	part, err := archive.Open("docProps/app.xml")
	if err != nil {
		return false
	}
	defer func() { _ = part.Close() }()
	var properties struct{ Application string }
	err = xml.NewDecoder(io.LimitReader(part, 1<<20)).Decode(&properties)
	return err == nil && properties.Application == application
}

// archive is the zip file of a workbook. It goes straight to the output, past the buffer in which excelize would
// hold it whole, and gives each list its size, which excelize has written before the first row.
type archive struct {
	*zip.Writer
	lists []*list
}

func newArchive(out io.Writer, lists []*list) excelize.ZipWriter {
	a := archive{zip.NewWriter(out), lists}
	// Packing harder would take most of the time of a large audit.
	a.RegisterCompressor(zip.Deflate,
		func(out io.Writer) (io.WriteCloser, error) { return flate.NewWriter(out, flate.BestSpeed) })
	return a
}

// Create implements excelize.ZipWriter.
func (a archive) Create(name string) (io.Writer, error) {
	part, err := a.Writer.Create(name)
	for _, l := range a.lists {
		if name == fmt.Sprintf("xl/worksheets/sheet%d.xml", l.stream.SheetID) {
			return &sizedSheet{part, extent(l.columns, l.rows)}, err
		}
	}
	return part, err
}

// extent returns the range from A1 that has so many columns and rows.
func extent(columns, rows int) string {
	last, _ := excelize.CoordinatesToCellName(columns, rows) // both are in range
	return "A1:" + last
}

// sizedSheet puts the true size into the start of a sheet's XML. Readers that stream a sheet stop at that size.
type sizedSheet struct {
	out    io.Writer
	extent string // "" once it is written
}

func (s *sizedSheet) Write(chunk []byte) (int, error) {
	if s.extent == "" {
		return s.out.Write(chunk)
	}
	_, err := s.out.Write(
		bytes.Replace(chunk, []byte(`<dimension ref="A1"`), []byte(`<dimension ref="`+s.extent+`"`), 1),
	)
	s.extent = ""
	return len(chunk), err
}
