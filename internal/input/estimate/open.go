package estimate

import (
	"crypto/sha256"
	"errors"
	"slices"
	"sync"

	"polis/internal/input/grid"
	"polis/internal/input/pdftext"
	"polis/internal/input/sheet"
	"polis/internal/value/lang"
)

// source is a file as grids, whatever its format.
type source struct {
	sheets []*sheet.Sheet
	// isPDF says that the grid was rebuilt from where words stand, so that only a total can vouch for it.
	isPDF bool
	// scanned is a PDF's pages that are pictures.
	scanned []int
}

// recent keeps the last few files as grids, since each answer to a question reads its case again.
var recent struct {
	sync.Mutex
	files []recentFile
}

type recentFile struct {
	digest [sha256.Size]byte
	open   func() (source, error)
}

func open(data []byte) (source, error) {
	const mostKept = 4
	digest := sha256.Sum256(data)
	recent.Lock()
	at := slices.IndexFunc(recent.files, func(file recentFile) bool { return file.digest == digest })
	if at < 0 {
		file := recentFile{digest, sync.OnceValues(func() (source, error) { return asGrids(data) })}
		recent.files = append([]recentFile{file}, recent.files[:min(len(recent.files), mostKept-1)]...)
	}
	file := recent.files[max(at, 0)]
	recent.Unlock()
	return file.open()
}

func asGrids(data []byte) (source, error) {
	if pdftext.IsPDF(data) {
		read, err := grid.FromPDF(data)
		return source{sheets: []*sheet.Sheet{read.Sheet}, isPDF: true, scanned: read.Scanned}, err
	}
	sheets, err := sheet.Parse(data)
	var foreign sheet.Foreign
	if !errors.As(err, &foreign) {
		return source{sheets: sheets}, err
	}
	switch foreign.Format {
	case sheet.Word:
		read, err := grid.FromWord(data)
		return source{sheets: []*sheet.Sheet{read.Sheet}}, err
	case sheet.JPEG, sheet.PNG, sheet.TIFF:
		return source{}, grid.ErrScan
	}
	return source{}, lang.Say(
		"polis does not read estimates from {} files; save it as .xlsx, .docx or PDF, or ask the contractor to",
		"сметы в формате {} polis не читает; сохраните файл как .xlsx, .docx или PDF либо попросите об этом подрядчика",
		lang.Raw(foreign.Format))
}
