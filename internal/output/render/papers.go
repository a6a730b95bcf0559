package render

import (
	"bytes"
	"cmp"
	"io"

	"polis/internal/model/breakdown"
	"polis/internal/output/docx"
	"polis/internal/output/page"
	"polis/internal/output/paper"
	"polis/internal/output/pdf"
	"polis/internal/output/report"
	"polis/internal/output/webpage"
	"polis/internal/value/lang"
)

// mostInPDF bounds one PDF, which is built in memory.
const mostInPDF = 2000

// Papers words results as papers, and sets them in one format.
type Papers struct {
	paper.Writer
	format Format
	setter page.Setter
}

// NewPapers returns those of a format for documents. letterhead may be nil.
func NewPapers(format Format, l lang.Lang, kind paper.Kind, letterhead *docx.Stationery) *Papers {
	p := &Papers{Writer: paper.Writer{Lang: l, Kind: kind, OnLetterhead: letterhead != nil}, format: format}
	switch {
	case letterhead != nil:
		p.setter = letterhead
	case format == Word:
		p.setter = docx.Blank(l)
	case format == PDF:
		p.setter = pdf.Setter{Lang: l}
	default:
		p.setter = webpage.New(l)
	}
	return p
}

// AppendFile appends a whole file that holds one entry's paper. Several goroutines may call it at once.
func (p *Papers) AppendFile(dst []byte, entry *breakdown.Entry) ([]byte, error) {
	out := bytes.NewBuffer(dst)
	file := p.setter.Start(out)
	err := cmp.Or(file.Add(p.Paper(entry)), file.Close())
	return out.Bytes(), err
}

// binder prints every paper of a run into one file.
type binder struct {
	*Papers
	file  page.File
	count int
}

func (p *Papers) into(out io.Writer) *binder { return &binder{Papers: p, file: p.setter.Start(out)} }

// Encode implements Printer. One file takes its papers in turn, so there is no work to share.
func (b *binder) Encode(dst []byte, _ *breakdown.Entry) []byte { return dst }

// Write implements Printer.
func (b *binder) Write(entry *breakdown.Entry, _ []byte) error {
	if entry.ShownElsewhere() {
		return nil
	}
	b.count++
	if b.format == PDF && b.count > mostInPDF {
		return lang.Say("one PDF holds up to {} results; write a file for each, with --out 'papers/{id}.pdf'",
			"в один PDF помещается до {} результатов; запишите каждый в свой файл: --out 'akty/{id}.pdf'",
			lang.Int(mostInPDF))
	}
	return b.file.Add(b.Paper(entry))
}

// Close implements Printer.
func (b *binder) Close() error { return b.file.Close() }

// Report prints the report of a whole run as the only paper.
func (b *binder) Report(a report.Report) error {
	return cmp.Or(b.file.Add(b.Writer.Report(a)), b.Close())
}
