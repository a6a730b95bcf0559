package workbook

import (
	"archive/zip"
	"bytes"
	"cmp"
	"encoding/xml"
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
// hold it whole, and takes each list's sheet aside to add its rows.
type archive struct {
	*zip.Writer
	lists []*list
	made  map[*list]*bytes.Buffer
}

// Create implements excelize.ZipWriter.
func (a archive) Create(name string) (io.Writer, error) {
	for _, l := range a.lists {
		if name == l.part {
			a.made[l] = &bytes.Buffer{}
			return a.made[l], nil
		}
	}
	return a.Writer.Create(name)
}

// Close implements excelize.ZipWriter.
func (a archive) Close() (err error) {
	for _, l := range a.lists {
		err = cmp.Or(err, l.store(a.Writer, cmp.Or(a.made[l], &bytes.Buffer{}).Bytes()))
	}
	return cmp.Or(err, a.Writer.Close())
}

// extent returns the range from A1 that has so many columns and rows.
func extent(columns, rows int) string {
	last, _ := excelize.CoordinatesToCellName(columns, rows) // both are in range
	return "A1:" + last
}
