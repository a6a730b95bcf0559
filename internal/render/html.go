package render

import (
	"bytes"
	_ "embed"
	"html/template"
	"io"

	"polis/internal/breakdown"
	"polis/internal/lang"
)

//go:embed document.html
var documentTemplate string

type htmlPrinter struct {
	stream
	wording
	template *template.Template
}

func newHTMLPrinter(out io.Writer, l lang.Lang) *htmlPrinter {
	p := &htmlPrinter{stream{out: out, foot: []byte("</body>\n</html>\n")}, wording{l}, template.Must(template.New("").Parse(documentTemplate))}
	p.head = execute(p.template, "head", nil, pair{l.Code(), l.Pick("Insurance calculation", "Страховой расчёт")})
	return p
}

func execute[T any](t *template.Template, name string, dst []byte, data T) []byte {
	out := bytes.NewBuffer(dst)
	if err := t.ExecuteTemplate(out, name, data); err != nil {
		panic(err) // only a change to the template can cause this
	}
	return out.Bytes()
}

func (p *htmlPrinter) Encode(dst []byte, entry *breakdown.Entry) []byte {
	return execute(p.template, "document", dst, p.document(entry))
}
