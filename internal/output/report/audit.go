package report

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unique"

	"polis/internal/input/register"
	"polis/internal/model/breakdown"
	"polis/internal/output/safetext"
	"polis/internal/output/view"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// Scope is what an audit was asked to cover.
type Scope struct {
	// AsOf is zero if no day was given.
	AsOf calendar.Date
	// Book is nil if there are no registers. Its Grouped is the columns that totals are asked for by.
	Book *register.Book
}

// Audit is a register's findings so far. It keeps little of each claim, since there may be very many.
type Audit struct {
	Scope
	words    view.Wording
	findings []finding
	// ByCause has just the claims that differ or were late; the other divisions have them all.
	ByCause                   Division
	ByColumn                  []Division
	whole, byProduct, byPeril Division

	verdicts                         map[breakdown.Verdict]int
	claims, late, repeated, mistaken int
	gaps                             [len(gaps)]int
	asked                            breakdown.OpenQuestions
	doubts                           []doubt
}

type finding struct {
	id, cause             string
	currency              money.Currency
	due, paid, difference money.Amount
	interest              money.Amount
	days                  int
}

// Title implements Report.
func (*Audit) Title() lang.Text {
	return lang.T("Audit of paid claims", "Проверка страховых выплат")
}

// NewAudit starts an audit's report.
func NewAudit(words view.Wording, scope Scope) *Audit {
	a := &Audit{Scope: scope, words: words, verdicts: map[breakdown.Verdict]int{}}
	a.ByCause.Title = lang.T("By cause", "По причинам")
	a.byProduct.Title = lang.T("By product", "По продуктам")
	a.byPeril.Title = lang.T("By peril", "По рискам")
	for i := 0; scope.Book != nil && i < len(scope.Book.Grouped); i++ {
		a.ByColumn = append(a.ByColumn, Division{Title: lang.Raw(safetext.Clean(scope.Book.Grouped[i]))})
	}
	return a
}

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
	r := entry.Result
	if r == nil {
		a.mistaken++
		return
	}
	a.claims++
	a.verdicts[r.Audit.Verdict]++
	if r.Late != nil {
		a.late++
	}
	if r.Audit.Repeats != "" {
		a.repeated++
	}
	a.asked.Add(r)
	a.addUp(entry)
	a.noteGaps(entry)
	a.addFinding(entry)
}

func (a *Audit) addUp(entry *breakdown.Entry) {
	r, w := entry.Result, a.words
	claim, unstated := groupOf(r), w.Pick("(not stated)", "(не указано)")
	a.whole.add("", &claim)
	a.byProduct.add(cmp.Or(safetext.Clean(string(r.Product.ID)), unstated), &claim)
	a.byPeril.add(cmp.Or(lang.Capital(r.PerilName.In(w.Lang)), unstated), &claim)
	for i := range a.ByColumn {
		var name string
		if entry.Claim != nil {
			name = safetext.Clean(entry.Claim.Under(a.Book.Grouped[i]))
		}
		a.ByColumn[i].add(cmp.Or(name, unstated), &claim)
	}
	switch causes := r.Audit.Causes; {
	case r.IsUnpaidByStatus():
	case len(causes) > 0 && causes[0].Code == breakdown.OpenQuestion:
		a.ByCause.add(w.Pick("Turns on an open question", "Зависит от открытого вопроса"), &claim)
	case len(causes) > 1:
		a.ByCause.add(w.Pick("Ambiguous: several causes fit", "Неоднозначно: подходят несколько причин"), &claim)
	case len(causes) == 1:
		a.ByCause.add(Causes(w, r), &claim)
	case r.Late != nil:
		a.ByCause.add(w.Pick("Paid right, but late", "Выплачено верно, но с просрочкой"), &claim)
	}
}

func (a *Audit) addFinding(entry *breakdown.Entry) {
	r, w := entry.Result, a.words
	f := finding{
		currency: r.Currency, due: r.Event.Amount, paid: r.Event.Paid, interest: r.Interest(), cause: Causes(w, r),
	}
	if r.Audit.Verdict != breakdown.Right {
		f.difference = r.Difference()
	}
	if r.Late != nil {
		f.days = r.Late.Days()
	}
	if r.Audit.Repeats != "" {
		f.cause = w.Of(lang.Say("Repeats {}. ", "Повторяет {}. ", lang.Raw(r.Audit.Repeats))) + f.cause
	}
	if r.Warns(breakdown.Unsure) {
		f.cause = w.Pick("Unsure. ", "Под вопросом. ") + f.cause
	}
	if f.cause != "" || r.Late != nil {
		f.id, f.cause = strings.Clone(cmp.Or(entry.ID, entry.Source)), unique.Make(strings.TrimSpace(f.cause)).Value()
		a.findings = append(a.findings, f)
	}
}

// Headline returns the counts in a sentence.
func (a *Audit) Headline() string {
	text := lang.Say("Claims checked: {}; paid right: {}; with a difference: {}; late: {}",
		"Проверено убытков: {}; выплачено верно: {}; с расхождением: {}; с просрочкой: {}", lang.Int(a.claims),
		lang.Int(a.verdicts[breakdown.Right]), lang.Int(a.verdicts[breakdown.Underpaid]+a.verdicts[breakdown.Overpaid]),
		lang.Int(a.late))
	add := func(en, ru string, count int) {
		if count > 0 {
			text = lang.Formula("{}; {}: {}", text, lang.T(en, ru), lang.Int(count))
		}
	}
	add("refused", "отказов", a.verdicts[breakdown.Refused])
	add("open", "в работе", a.verdicts[breakdown.Open])
	add("repeated", "повторов", a.repeated)
	add("not worked out for mistakes", "не рассчитано из-за ошибок", a.mistaken)
	return a.words.Of(text)
}

// Dated says which day the audit is as of.
func (a *Audit) Dated() string {
	if a.AsOf == 0 {
		return a.words.Pick(
			"As of each claim's last payment",
			"По состоянию на день последней выплаты по каждому убытку",
		)
	}
	return a.words.Of(lang.Say("As of {}", "По состоянию на {}", a.AsOf))
}

// Total is one figure of the whole audit.
type Total struct {
	Label string
	Sum   money.Total
}

// Totals returns the figures of the whole audit, in each currency. Some are absent when they are zero.
func (a *Audit) Totals() (totals []Total) {
	for _, whole := range a.whole.groups {
		for figure, sum := range whole.Sums {
			if Figure(figure).isShown(sum) {
				whole.Name = figureNames[figure].In(a.words.Lang)
				totals = append(totals, Total{whole.Label(), sum})
			}
		}
	}
	return totals
}

// Divisions returns the claims by cause, by each column that was asked for, and by product and peril if they differ.
func (a *Audit) Divisions() []*Division {
	divisions := []*Division{&a.ByCause}
	for i := range a.ByColumn {
		divisions = append(divisions, &a.ByColumn[i])
	}
	for _, division := range []*Division{&a.byProduct, &a.byPeril} {
		if division.Len() > 1 {
			divisions = append(divisions, division)
		}
	}
	return divisions
}

// Sections returns up to so many findings, the largest first, and then the totals and the remarks.
func (a *Audit) Sections(most int) []view.Section {
	w := a.words
	sections := []view.Section{a.listFindings(most)}
	for _, division := range a.Divisions() {
		grid := &view.Grid{Header: division.Headings(w.Lang), Figures: 1 + len(GroupFigures)}
		for _, g := range division.Largest(most, w.Pick("The rest", "Остальные")) {
			cells := []string{g.Label(), w.Of(lang.Int(g.Claims))}
			for _, figure := range GroupFigures {
				cell := "—"
				if figure.isShown(g.Sums[figure]) {
					cell = w.Of(g.Sums[figure])
				}
				cells = append(cells, cell)
			}
			grid.Add(cells...)
		}
		sections = append(sections, view.Section{Grid: grid})
	}
	totals := view.Section{Title: a.Dated(), Amounts: true}
	for _, total := range a.Totals() {
		totals.Lines = append(totals.Lines, view.Pair{First: total.Label, Second: w.Of(total.Sum)})
	}
	sections = append(sections, totals)
	for _, remarks := range a.Remarks() {
		section := view.Section{Title: remarks.Title}
		for _, line := range remarks.Lines {
			section.Lines = append(section.Lines, view.Pair{Second: line})
		}
		sections = append(sections, section)
	}
	return sections
}

func (a *Audit) listFindings(most int) view.Section {
	w := a.words
	slices.SortStableFunc(a.findings, func(x, y finding) int {
		return cmp.Or(cmp.Compare(y.difference.Abs(), x.difference.Abs()),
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
		text := lang.Say("The largest {} of {} are listed; a workbook has them all",
			"Показаны крупнейшие {} из {}; полный перечень — в книге Excel", lang.Int(most), lang.Int(len(a.findings)))
		list.Lines = []view.Pair{{Second: w.Of(text)}}
	}
	return list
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
		days = strconv.Itoa(f.days)
	}
	if f.interest > 0 {
		interest = w.Of(f.interest)
	}
	return []string{id, f.cause, w.Of(f.due), w.Of(f.paid), difference, days, interest}
}
