// Package docx sets papers as a Word file: in a company's own document, or in a blank one by the same route.
package docx

import (
	"archive/zip"
	"bytes"
	"embed"
	"errors"
	"io"
	"io/fs"

	"polis/internal/output/page"
	"polis/internal/value/lang"
)

//go:embed all:blank
var blank embed.FS

// Stationery is a Word file made ready to take papers. It implements page.Setter.
type Stationery struct {
	// unchanged is every part but the text, packed once for all the papers.
	unchanged *zip.Reader
	textPart  string
	frame     frame
	styles    styleIDs
	// measuredIn is the size of type that a table's columns are made wide enough for.
	measuredIn page.Twips
	// Notice says what became of a letterhead's own text, or is nil.
	Notice lang.Value
}

// Blank returns plain A4.
func Blank(l lang.Lang) *Stationery {
	files, _ := fs.Sub(blank, "blank") // the name is a valid one
	parts, err := readParts(files)
	if err != nil {
		panic(err) // only a change to the embedded files can cause this
	}
	s, err := prepare(parts, l)
	if err != nil {
		panic(err)
	}
	s.measuredIn = page.TableSize
	return s
}

// Letterhead reads a company's own document. It only ever sees a copy, so the file cannot be changed.
func Letterhead(data []byte, l lang.Lang) (*Stationery, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	switch {
	case bytes.HasPrefix(data, []byte(compoundFile)):
		return nil, errOldOrLocked
	case err != nil:
		return nil, errNotWord
	case archive.Comment == ownComment:
		return nil, errOwnPaper
	}
	parts, err := readParts(archive)
	if err != nil {
		return nil, err
	}
	return prepare(parts, l)
}

func prepare(all parts, l lang.Lang) (*Stationery, error) {
	text, err := all.mainText()
	if err != nil {
		return nil, err
	}
	// A company's font may be as wide as Verdana, and an amount must not break.
	s := &Stationery{textPart: text.name, measuredIn: page.TableSize * 5 / 4}
	s.frame, s.Notice, err = frameOf(text.tree, all.hasHeader(text))
	if err != nil {
		return nil, err
	}
	s.styles, err = all.addStyles(text, l)
	if err != nil {
		return nil, err
	}
	s.unchanged, err = all.packAllBut(text.name)
	return s, err
}

// ownComment ends a file that polis wrote. A word processor drops it, so an edited paper is told from a fresh one.
const ownComment = "Written by polis"

// IsOwn reports a paper that no other program has saved since.
func IsOwn(content *io.SectionReader) bool {
	archive, err := zip.NewReader(content, content.Size())
	return err == nil && archive.Comment == ownComment
}

type file struct {
	*Stationery
	archive *zip.Writer
	text    io.Writer
	// waiting is the latest paper. How it ends depends on whether another follows.
	waiting *page.Paper
	written int
}

// Start implements page.Setter.
func (s *Stationery) Start(out io.Writer) page.File {
	return &file{Stationery: s, archive: zip.NewWriter(out)}
}

func (f *file) Add(paper *page.Paper) error {
	var err error
	if f.waiting != nil {
		err = f.write(f.waiting, false)
	}
	f.waiting = paper
	return err
}

func (f *file) Close() error {
	if f.waiting == nil {
		f.waiting = &page.Paper{}
	}
	return errors.Join(f.write(f.waiting, true), f.archive.SetComment(ownComment), f.archive.Close())
}

func (f *file) begin() (err error) {
	for _, part := range f.unchanged.File {
		if err := f.archive.Copy(part); err != nil {
			return err
		}
	}
	f.text, err = createPart(f.archive, f.textPart)
	return err
}

// write gives each paper a section of its own, so that it starts a page, with the letterhead's first header.
func (f *file) write(paper *page.Paper, isLast bool) error {
	b := body{Stationery: f.Stationery}
	if f.written == 0 {
		if err := f.begin(); err != nil {
			return err
		}
		b.WriteString(f.frame.start)
	}
	b.keep(f.frame.above, f.written)
	b.paper(paper)
	b.keep(f.frame.below, f.written)
	if isLast {
		b.WriteString(f.frame.section + f.frame.end)
	} else {
		b.spacer(false, f.frame.section)
	}
	f.written++
	_, err := b.WriteTo(f.text)
	return err
}
