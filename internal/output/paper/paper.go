// Package paper words a result as a paper to be signed: an act or another calculation, a letter, or a report.
package paper

import (
	"cmp"
	"slices"

	"polis/internal/model/breakdown"
	"polis/internal/model/vocabulary"
	"polis/internal/output/page"
	"polis/internal/output/safetext"
	"polis/internal/output/view"
	"polis/internal/value/lang"
)

// Kind is whom a paper is for.
type Kind string

// The kinds. With none chosen, a denial is a letter and anything else an act.
const (
	Act    Kind = "act"    // for the company's own file
	Letter Kind = "letter" // for the client
)

// Kinds lists them all.
var Kinds = []Kind{Act, Letter}

// Writer words papers.
type Writer struct {
	Lang lang.Lang
	Kind Kind
	// OnLetterhead says that the page already names the company.
	OnLetterhead bool
}

func (w Writer) isLetter(entry *breakdown.Entry) bool {
	return entry.Compared == nil && (w.Kind == Letter || w.Kind == "" && entry.Result.Decision == breakdown.Deny)
}

// subject is a result being worded.
type subject struct {
	*draft
	r   *breakdown.Result
	act *breakdown.Act
	// sender is the lines that name the company at the top.
	sender            []string
	isDraft, isLetter bool
	// isForFile says that an act was asked for, so the client gets a letter of their own.
	isForFile bool
}

// Paper returns an entry's paper.
func (w Writer) Paper(entry *breakdown.Entry) *page.Paper {
	r := entry.Result
	if r == nil {
		return w.mistakes(entry)
	}
	s := subject{draft: newDraft(w.Lang), r: r, act: cmp.Or(r.Act, &breakdown.Act{})}
	s.isLetter, s.isForFile = w.isLetter(entry), w.Kind == Act
	s.Paper.Provenance = s.Wording.Provenance(r)
	if !w.OnLetterhead || s.act.Insurer != "" {
		s.sender = []string{s.insurer()}
	}
	s.sender = append(s.sender, cleaned(s.act.Contacts)...)
	isAsked := func(v breakdown.Variant) bool { return len(v.Result.Questions) > 0 }
	s.isDraft = len(r.Questions) > 0 || len(s.act.Groundless) > 0 || slices.ContainsFunc(entry.Compared, isAsked)
	switch {
	case entry.Compared != nil:
		s.comparison(entry.Compared)
	case s.isLetter:
		s.letter()
	default:
		s.calculation()
	}
	return &s.Paper
}

func cleaned(texts []string) (safe []string) {
	for _, text := range texts {
		safe = append(safe, safetext.Clean(text))
	}
	return safe
}

func (s subject) insurer() string {
	return cmp.Or(safetext.Clean(s.act.Insurer), s.Of(s.r.Product.Insurer))
}

func (s subject) blankDate() string {
	return s.Pick("____ ______________ 20____", "«____» ______________ 20____ г.")
}

// entitle adds the title, with the paper's number and date.
func (s subject) entitle(title string) {
	date := s.blankDate()
	if s.act.Date != 0 {
		date = s.Of(s.act.Date)
	}
	if s.isDraft {
		title = s.Pick("DRAFT. ", "ПРОЕКТ. ") + title
	}
	s.title(title,
		s.Of(lang.Say("No. {} of {}", "№ {} от {}", lang.Raw(cmp.Or(s.act.Number, "__________")), lang.Raw(date))))
}

// openPoints says why a paper is a draft.
func (s subject) openPoints() {
	open := s.OpenQuestions(s.r)
	if len(s.act.Groundless) > 0 {
		open.Lines = append(open.Lines, view.Pair{Second: s.Of(groundless(s.act.Groundless[0]))})
	}
	s.sections(open)
}

func groundless(ground breakdown.Note) lang.Value {
	return lang.Say(
		"Which exclusion applies, and why? The ground{} only refers to another document."+
			"[[ Give your own under the loss, or the line: refused: {clause: ..., reason: ...}]]",
		"Какое именно исключение действует и почему? Основание{} лишь отсылает к другому документу."+
			"[[ Укажите своё в убытке или в его строке: отказ: {пункт: ..., причина: ...}]]",
		ground.Clause.Bracketed())
}

// author returns the line of whoever prepared the paper, with their position if the case gives it.
func (s subject) author(part string) view.Pair {
	if s.act.AuthorPosition != "" {
		part += ": " + safetext.Clean(s.act.AuthorPosition)
	}
	return view.Pair{First: part, Second: safetext.Clean(s.act.Author)}
}

func (s subject) particulars(heading string, particulars []breakdown.Particular) {
	var lines []view.Pair
	for i, particular := range particulars {
		line := view.Pair{First: s.Of(particular.Label), Second: s.Of(particular.Value)}
		if i > 0 && particulars[i-1].Label == particular.Label {
			line.First = ""
		}
		lines = append(lines, line)
	}
	s.list(heading, lines)
}

func (s subject) occasion() string {
	switch s.r.Command {
	case vocabulary.Refund:
		return s.Pick("Termination", "Прекращение договора")
	case vocabulary.Interest:
		return s.Pick("Debt", "Задолженность")
	default:
		return s.Pick("Event", "Событие")
	}
}

// mistakes is for whoever wrote the file, so it keeps its working notes.
func (w Writer) mistakes(entry *breakdown.Entry) *page.Paper {
	d := newDraft(w.Lang)
	d.Client = false
	d.title(d.Pick("Not worked out", "Расчёт не выполнен"), safetext.Clean(entry.ID+" "+entry.Source))
	d.say(page.Heading, d.Pick("Mistakes in the file", "Ошибки в файле"))
	for _, problem := range entry.Problems {
		d.say(page.Prose, d.Of(problem))
	}
	return &d.Paper
}
