package paper

import (
	"polis/internal/output/page"
	"polis/internal/output/report"
	"polis/internal/output/view"
	"polis/internal/value/version"
)

// Report returns the paper of a whole run.
func (w Writer) Report(a report.Report) *page.Paper {
	const mostRows = 2000
	d := newDraft(w.Lang)
	d.Paper.Provenance = "polis " + version.Version
	d.title(d.Of(a.Title()), a.Headline())
	d.Name = d.Of(a.Title())
	d.sections(a.Sections(mostRows)...)
	d.sign(view.Pair{First: d.Pick("Prepared by", "Составил")})
	return &d.Paper
}
