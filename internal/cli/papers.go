package cli

import (
	"cmp"

	"polis/internal/input/document"
	"polis/internal/model/breakdown"
	"polis/internal/output/docx"
	"polis/internal/output/paper"
	"polis/internal/output/render"
	"polis/internal/value/lang"
	"polis/internal/value/problem"
)

// paperOptions is which paper is printed, and on what.
type paperOptions struct {
	Kind, Letterhead string
	// UsualLetterhead is the settings', which other formats than Word do without.
	UsualLetterhead string
}

// noLetterhead sets aside the one in the settings.
const noLetterhead = "none"

func (o *paperOptions) declareLetterhead(f flags) {
	f.text(
		&o.Letterhead,
		"letterhead",
		"put a docx paper into the company's Word `FILE`, at its line {polis} if any; none for plain pages",
		"`ФАЙЛ` бланка Word для docx; строка {polis} в нём отмечает место документа; none — без бланка",
	)
}

func (o *paperOptions) declareKind(f flags) {
	f.text(
		&o.Kind,
		"paper",
		"`KIND`: act, for the file, or letter, for the client (default: a letter for a denial only)",
		"`ВИД` документа: act — в дело, letter — письмо клиенту (по умолчанию письмо только при отказе)",
	)
	complete(f.command, "paper", fixed(paper.Kinds))
}

// kind returns the kind that is asked for, or "".
func (o *paperOptions) kind() (paper.Kind, error) {
	if o.Kind == "" {
		return "", nil
	}
	return choose("--paper", o.Kind, paper.Kinds)
}

// open checks the options. It returns nil for a format that is not one of documents.
func (o *paperOptions) open(a *console, format render.Format, isVaried bool) (*render.Papers, error) {
	kind, err := o.kind()
	if err != nil {
		return nil, err
	}
	switch {
	case o.Letterhead != "" && o.Letterhead != noLetterhead && format != render.Word:
		return nil, usage("--letterhead is for Word papers; add --out paper.docx, and save that as PDF if need be",
			"--letterhead нужен для документов Word; укажите --out dokument.docx, а PDF сохраните из Word")
	case kind != "" && !format.IsDocument():
		return nil, usage("--paper is for a docx, pdf or html paper; add --out paper.docx",
			"--paper нужен для документов docx, pdf и html; укажите --out dokument.docx")
	case kind == paper.Letter && isVaried:
		return nil, usage("a letter gives one decision; remove --vary or --paper",
			"в письме сообщается одно решение; уберите --vary или --paper")
	case !format.IsDocument():
		return nil, nil
	}
	path := cmp.Or(o.Letterhead, o.UsualLetterhead, noLetterhead)
	if format != render.Word || path == noLetterhead {
		return render.NewPapers(format, a.lang, kind, nil), nil
	}
	letterhead, err := a.readLetterhead(path)
	if err != nil {
		return nil, err
	}
	return render.NewPapers(format, a.lang, kind, letterhead), nil
}

func (c *console) readLetterhead(path string) (*docx.Stationery, error) {
	data, err := document.ReadFile(path, docx.MaxSize)
	if err != nil {
		return nil, problem.InFile(path, err)
	}
	letterhead, err := docx.Letterhead(data, c.lang)
	if err != nil {
		return nil, problem.InFile(path, err)
	}
	if letterhead.Notice != nil {
		c.tell(lang.Formula("{}: {}", lang.Raw(path), letterhead.Notice))
	}
	return letterhead, nil
}

// tellUnsaid shows what a paper leaves out, so that no one signs it without having seen that. Assumptions wait for the
// end of the run.
func (r *run) tellUnsaid(entry *breakdown.Entry) {
	unsaid := r.out.papers.Unsaid(entry)
	for _, warning := range unsaid.Warnings {
		r.progress.clear()
		r.tell(lang.Formula("{}: {}", lang.Raw(entry.Source), warning))
	}
	for _, assumption := range unsaid.Assumptions {
		r.assumed.add(entry.Source, lang.Style{Lang: r.lang}.String(assumption))
	}
}

// assumptions gathers those that papers leave out, so that a thousand papers that share one show it once.
type assumptions struct {
	texts  []string
	places map[string][]string
}

func (a *assumptions) add(place, text string) {
	if a.places == nil {
		a.places = map[string][]string{}
	}
	if a.places[text] == nil {
		a.texts = append(a.texts, text)
	}
	a.places[text] = append(a.places[text], place)
}

func (a *assumptions) lines() (lines []lang.Value) {
	for _, text := range a.texts {
		places := a.places[text]
		var where lang.Value = lang.Raw(places[0])
		if len(places) > 1 {
			where = lang.Say("{} and {} more", "{} и ещё {}", where, lang.Int(len(places)-1))
		}
		lines = append(lines, lang.Say("{}: assumed: {}", "{}: допущение: {}",
			where, lang.Raw(text)))
	}
	return lines
}
