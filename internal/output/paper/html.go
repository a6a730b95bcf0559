package paper

import (
	"bytes"
	_ "embed"
	"html/template"
	"io"

	"polis/internal/model/breakdown"
	"polis/internal/output/stream"
	"polis/internal/output/view"
	"polis/internal/value/lang"
)

//go:embed document.html
var documentTemplate string

// HTML prints a page for each result.
type HTML struct {
	stream.Stream
	wording
	template *template.Template
}

// NewHTML returns the printer of HTML.
func NewHTML(out io.Writer, l lang.Lang) *HTML {
	p := &HTML{
		stream.Stream{Out: out, Foot: []byte("</body>\n</html>\n")},
		wordingIn(l),
		template.Must(template.New("").Parse(documentTemplate)),
	}
	p.Head = execute(p.template, "head", nil,
		view.Pair{First: l.Code(), Second: l.Pick("Insurance calculation", "Страховой расчёт")})
	return p
}

func execute[T any](t *template.Template, name string, dst []byte, data T) []byte {
	out := bytes.NewBuffer(dst)
	if err := t.ExecuteTemplate(out, name, data); err != nil {
		panic(err) // only a change to the template can cause this
	}
	return out.Bytes()
}

// Encode implements render.Printer.
func (p *HTML) Encode(dst []byte, entry *breakdown.Entry) []byte {
	if entry.ShownElsewhere() {
		return dst
	}
	return execute(p.template, "document", dst, p.document(entry))
}
