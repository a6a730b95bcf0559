package casefile

import (
	"strconv"

	"polis/internal/input/document"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/problem"
)

// dated is a date of the case, which may be absent, and the key that holds it.
type dated struct {
	at   document.At
	key  string
	date calendar.Date
}

func (r *reader) start() dated { return dated{r.Policy.At, "start", r.Policy.Start} }

func (r *reader) end() dated { return dated{r.Policy.At, "end", r.Policy.End} }

func (r *reader) concluded() dated { return dated{r.Policy.At, "concluded", r.Policy.Concluded} }

// seenFrom says where the date is written, to someone who is looking at another. It is empty for a default.
func (d dated) seenFrom(other dated) lang.Value {
	written := d.at.Node.Get(d.key)
	switch {
	case written == nil:
		return lang.Raw("")
	case written.File() != other.at.Node.File():
		return lang.Formula(" ({})", lang.Raw(written.Place()))
	}
	return lang.Say(" (line {})", " (строка {})", lang.Raw(strconv.Itoa(int(written.Line))))
}

// notBefore checks the order of two dates, and names the lines of both.
func (r *reader) notBefore(later, earlier dated) {
	if later.date == 0 || later.date >= earlier.date {
		return
	}
	r.fault(later.at, later.key, problem.Conflict, lang.Say("{} is before {}, {}{}; correct one of the two",
		"дата {} раньше, чем {}, {}{}; исправьте одну из них", later.date,
		lang.Raw(earlier.at.Problem(earlier.key, "", nil).Field), earlier.date, earlier.seenFrom(later)))
}

func (r *reader) withinTerm(d dated) {
	start, end := r.start(), r.end()
	if d.date == 0 || start.date == 0 || start.date <= d.date && d.date <= end.date {
		return
	}
	passed := start
	if d.date > end.date && r.Policy.Has("end") {
		passed = end
	}
	r.fault(d.at, d.key, problem.Conflict, lang.Say("{} is outside the term, {} to {}{}; correct one of the two",
		"дата {} вне срока договора, с {} по {}{}; исправьте одно из двух", d.date, start.date, end.date,
		passed.seenFrom(d)))
}

func (r *reader) lossDates(loss *Loss) {
	day, discovered := dated{loss.At, "date", loss.Date}, dated{loss.At, "discovered", loss.Discovered}
	notified := dated{loss.At, "notified", loss.Notified}
	for _, stage := range [...]dated{
		discovered,
		notified,
		{loss.At, "claimed", loss.Claimed},
		{loss.At, "documents_complete", loss.DocumentsComplete},
		{loss.At, "decided", loss.Decided},
		{loss.At, "paid", loss.Paid},
	} {
		r.notBefore(stage, day)
	}
	r.notBefore(notified, discovered)
	r.facts(loss.Facts)
	for _, fact := range loss.Facts {
		if !r.Product.Fact(fact.Key).Signed {
			r.notBefore(dated{document.At{Node: fact.Node}, "", fact.Value.Date}, day)
		}
	}
}
