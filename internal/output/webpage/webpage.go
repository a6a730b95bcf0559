// Package webpage sets papers as one self-contained HTML file.
package webpage

import (
	_ "embed"
	"html/template"
	"io"
	"strings"

	"polis/internal/output/page"
	"polis/internal/output/view"
	"polis/internal/value/lang"
)

//go:embed paper.html
var templateText string

// Setter implements page.Setter.
type Setter struct {
	lang     lang.Lang
	template *template.Template
}

// New returns the setter of HTML.
func New(l lang.Lang) *Setter {
	lines := func(cell string) []string { return strings.Split(cell, "\n") }
	return &Setter{l, template.Must(template.New("").Funcs(template.FuncMap{"lines": lines}).Parse(templateText))}
}

type file struct {
	*Setter
	out       io.Writer
	isStarted bool
}

// Start implements page.Setter.
func (s *Setter) Start(out io.Writer) page.File { return &file{Setter: s, out: out} }

// begin writes the head, once. The first paper names the file.
func (f *file) begin(title string) error {
	if f.isStarted {
		return nil
	}
	f.isStarted = true
	return f.template.ExecuteTemplate(f.out, "head", view.Pair{First: f.lang.Code(), Second: title})
}

func (f *file) Add(paper *page.Paper) error {
	if err := f.begin(paper.Name); err != nil {
		return err
	}
	return f.template.ExecuteTemplate(f.out, "paper", paper)
}

func (f *file) Close() error {
	if err := f.begin("polis"); err != nil {
		return err
	}
	_, err := io.WriteString(f.out, "</body>\n</html>\n")
	return err
}
