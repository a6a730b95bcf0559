// Package report gathers the results of an audit into findings and totals.
package report

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unique"

	"polis/internal/model/breakdown"
	"polis/internal/output/safetext"
	"polis/internal/output/view"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// Audit is a register's findings so far. It keeps little of each claim, since there may be very many.
type Audit struct {
	words    view.Wording
	findings []finding
	// Totals has one entry for each currency; the other groups divide them by what their names say.
	Totals, ByCause, ByProduct, ByPeril    Groups
	Claims, Right, Late, Repeated, Refused int
}

type finding struct {
	id, cause             string
	currency              money.Currency
	due, paid, difference money.Amount
	interest              money.Amount
	days                  int
}

// Group is some claims that differ or were late, added up. Interest is in roubles.
type Group struct {
	Name                          string
	Currency                      money.Currency
	Claims                        int
	Underpaid, Overpaid, Interest money.Total
}

// Groups is groups in the order first met.
type Groups []Group

func (groups *Groups) add(name string, f *finding) {
	at := slices.IndexFunc(*groups, func(g Group) bool { return g.Name == name && g.Currency == f.currency })
	if at < 0 {
		at = len(*groups)
		*groups = append(*groups, Group{Name: name, Currency: f.currency})
	}
	group := &(*groups)[at]
	group.Claims++
	group.Underpaid = group.Underpaid.Plus(max(0, -f.difference))
	group.Overpaid = group.Overpaid.Plus(max(0, f.difference))
	group.Interest = group.Interest.Plus(f.interest)
}

// Largest returns the groups, the one with the most at stake first.
func (groups Groups) Largest() Groups {
	size := func(g Group) money.Number { return money.Number(g.Underpaid).Plus(money.Number(g.Overpaid)) }
	return slices.SortedStableFunc(slices.Values(groups), func(a, b Group) int { return size(b).Compare(size(a)) })
}

// Label returns a group's name, with its currency if that is not roubles.
func (g *Group) Label() string {
	if g.Currency == money.Rouble {
		return g.Name
	}
	return g.Name + " (" + string(g.Currency) + ")"
}

// NewAudit starts an audit's report.
func NewAudit(words view.Wording) *Audit { return &Audit{words: words} }

// Causes returns the likely causes of a result's difference, each with its clause.
func Causes(w view.Wording, r *breakdown.Result) string {
	causes := lang.Joined{Separator: w.Pick("; or ", "; либо ")}
	for _, cause := range r.Audit.Causes {
		causes.Values = append(causes.Values, lang.Formula("{}{}", cause.Text, cause.Clause.Bracketed()))
	}
	return w.Of(causes)
}

// Add counts one entry.
func (a *Audit) Add(entry *breakdown.Entry) {
	r, w := entry.Result, a.words
	if r == nil {
		a.Refused++
		return
	}
	a.Claims++
	f := finding{
		id:       strings.Clone(cmp.Or(entry.ID, entry.Source)),
		currency: r.Currency,
		due:      r.Event.Amount,
		paid:     r.Event.Paid,
		interest: r.Interest(),
	}
	group := w.Pick("Paid right, but late", "Выплачено верно, но с просрочкой")
	if r.Audit.Verdict == breakdown.Right {
		a.Right++
	} else {
		first := r.Audit.Causes[0]
		f.difference, f.cause = r.Difference(), Causes(w, r)
		group = w.Of(lang.Formula("{}{}", first.Text, first.Clause.Bracketed()))
	}
	if r.Late != nil {
		a.Late++
		f.days = r.Late.Days()
	}
	if f.difference != 0 || r.Late != nil {
		a.Totals.add(w.Pick("All", "Всего"), &f)
		a.ByCause.add(group, &f)
		a.ByProduct.add(safetext.Clean(string(r.Product.ID)), &f)
		a.ByPeril.add(lang.Capital(w.Of(r.PerilName)), &f)
	}
	for _, warning := range r.Warnings {
		if warning.Code == breakdown.RepeatedRow {
			f.cause = strings.TrimSpace(view.Wording{Lang: w.Lang}.Of(warning.Text) + ". " + f.cause)
		}
	}
	if r.Audit.Repeats != "" {
		a.Repeated++
		f.cause = strings.TrimSpace(
			w.Of(lang.Say("Repeats {}. {}", "Повторяет {}. {}", lang.Raw(r.Audit.Repeats), lang.Raw(f.cause))),
		)
	}
	if f.cause != "" || r.Late != nil {
		f.cause = unique.Make(f.cause).Value()
		a.findings = append(a.findings, f)
	}
}

// Headline returns the counts in a sentence.
func (a *Audit) Headline() string {
	text := lang.Say("Claims checked: {}; paid right: {}; with a difference: {}; late: {}",
		"Проверено убытков: {}; выплачено верно: {}; с расхождением: {}; с просрочкой: {}", lang.Int(a.Claims),
		lang.Int(a.Right), lang.Int(a.Claims-a.Right), lang.Int(a.Late))
	if a.Repeated > 0 {
		text = lang.Say("{}; repeated: {}", "{}; повторов: {}", text, lang.Int(a.Repeated))
	}
	if a.Refused > 0 {
		text = lang.Say("{}; not worked out for mistakes: {}", "{}; не рассчитано из-за ошибок: {}", text,
			lang.Int(a.Refused))
	}
	return a.words.Of(text)
}

// Titled is one way to divide an audit's totals.
type Titled struct {
	Title  lang.Text
	Groups Groups
}

// Divisions returns the totals, and the same by cause, product and peril.
func (a *Audit) Divisions() []Titled {
	return []Titled{
		{
			lang.T("By cause", "По причинам"),
			a.ByCause.Largest(),
		},
		{lang.T("By product", "По продуктам"), a.ByProduct.Largest()},
		{lang.T("By peril", "По рискам"), a.ByPeril.Largest()},
		{lang.T("Totals", "Итого"), a.Totals},
	}
}

// GroupHeadings names a group's figures.
var GroupHeadings = lang.T("Claims|Underpaid|Overpaid|Interest, RUB", "Убытков|Недоплата|Переплата|Проценты, руб.")

// Sections returns up to so many findings, the largest first, and then the totals.
func (a *Audit) Sections(most int) []view.Section {
	w := a.words
	slices.SortStableFunc(a.findings, func(x, y finding) int {
		return cmp.Or(cmp.Compare(max(y.difference, -y.difference), max(x.difference, -x.difference)),
			cmp.Compare(y.interest, x.interest))
	})
	list := view.Section{
		Grid: w.NewGrid("Claim|Likely cause|Due|Paid|Difference|Days late|Interest",
			"Убыток|Вероятная причина|Положено|Выплачено|Разница|Просрочка|Проценты", 5),
	}
	for _, f := range a.findings[:min(most, len(a.findings))] {
		list.Grid.Add(a.cells(&f)...)
	}
	if len(a.findings) > most {
		list.Lines = []view.Pair{
			{
				Second: w.Of(lang.Say("The largest {} of {} are listed; a workbook has them all",
					"Показаны крупнейшие {} из {}; полный перечень — в книге Excel", lang.Int(most),
					lang.Int(len(a.findings)))),
			},
		}
	}
	sections := []view.Section{list}
	for _, division := range a.Divisions() {
		grid := w.NewGrid(division.Title.En+"|"+GroupHeadings.En, division.Title.Ru+"|"+GroupHeadings.Ru, 4)
		for _, g := range division.Groups {
			grid.Add(g.Label(), w.Of(lang.Int(g.Claims)), w.Of(g.Underpaid), w.Of(g.Overpaid), w.Of(g.Interest))
		}
		sections = append(sections, view.Section{Grid: grid})
	}
	return sections
}

func (a *Audit) cells(f *finding) []string {
	w := a.words
	id, difference, days, interest := safetext.Clean(f.id), "", "", ""
	if f.currency != money.Rouble {
		id += " (" + string(f.currency) + ")"
	}
	if f.difference != 0 {
		difference = w.Signed(f.difference)
	}
	if f.days > 0 {
		days, interest = strconv.Itoa(f.days), w.Of(f.interest)
	}
	return []string{id, f.cause, w.Of(f.due), w.Of(f.paid), difference, days, interest}
}

// Printer gathers every entry, and hands the report over at the end.
type Printer struct {
	*Audit
	Print func(*Audit) error
}

// Encode implements render.Printer.
func (Printer) Encode(dst []byte, _ *breakdown.Entry) []byte { return dst }

// Write implements render.Printer.
func (p Printer) Write(entry *breakdown.Entry, _ []byte) error {
	p.Add(entry)
	return nil
}

// Close implements render.Printer.
func (p Printer) Close() error { return p.Print(p.Audit) }
