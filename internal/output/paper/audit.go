package paper

import (
	"cmp"

	"polis/internal/output/report"
	"polis/internal/output/view"
	"polis/internal/value/version"
)

func (w wording) audit(a *report.Audit) *document {
	d := &document{
		Title:      w.Of(report.Title),
		Subtitle:   a.Headline(),
		Provenance: "polis " + version.Version,
		Signatures: []view.Pair{
			{First: w.Pick("Prepared by", "Проверку провёл")},
		},
		SignHere: w.Pick("signature", "подпись"),
	}
	d.addSections(a.Sections(MaxPDFEntries)...)
	return d
}

// Audit prints an audit's report as the only page.
func (p *HTML) Audit(a *report.Audit) error {
	return cmp.Or(p.Write(nil, execute(p.template, "document", nil, p.audit(a))), p.Close())
}

// Audit prints an audit's report as the only document.
func (p *PDF) Audit(a *report.Audit) error { return cmp.Or(p.print(p.words.audit(a)), p.Close()) }
