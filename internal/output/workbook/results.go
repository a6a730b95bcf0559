// Package workbook writes Excel workbooks: results, audits, and a register to fill in.
package workbook

import (
	"cmp"
	"io"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"polis/internal/input/register"
	"polis/internal/model/breakdown"
	"polis/internal/model/vocabulary"
	"polis/internal/output/record"
	"polis/internal/output/report"
	"polis/internal/output/view"
	"polis/internal/value/lang"
)

// Printer writes a row for each result and a sheet of their steps. An audit also gets the
// register's own columns and a summary.
type Printer struct {
	*book
	words   view.Wording
	columns []record.Column
	audit   *report.Audit // nil unless this is one
	err     error

	results, steps, delays *list
	// own is the register's headings on the sheet of results.
	own []string
	row row
}

// New returns the printer of workbooks.
func New(out io.Writer, l lang.Lang, command vocabulary.Command, varied bool) *Printer {
	p := &Printer{words: view.Wording{Lang: l}}
	p.book, p.err = newBook(out)
	p.err = cmp.Or(p.err, p.file.SetAppProps(&excelize.AppProperties{Application: application}))
	p.row.styles = &p.styles
	p.columns = record.WorkbookColumns(command, varied)
	if command == vocabulary.Audit {
		p.audit = report.NewAudit(p.words)
		p.err = cmp.Or(p.err, p.addSheet(p.summaryName()))
	}
	return p
}

func (p *Printer) summaryName() string { return p.words.Pick("Summary", "Сводка") }

// Encode implements render.Printer.
func (p *Printer) Encode(dst []byte, _ *breakdown.Entry) []byte { return dst }

// Write implements render.Printer.
func (p *Printer) Write(entry *breakdown.Entry, _ []byte) error {
	if p.err != nil {
		return p.err
	}
	if p.audit != nil {
		p.audit.Add(entry)
	}
	if err := p.writeResult(entry); err != nil || entry.Result == nil {
		return err
	}
	return cmp.Or(p.writeSteps(entry), p.writeDelay(entry))
}

func (p *Printer) startResults(own []string) (err error) {
	var headings []heading
	for _, title := range own {
		headings = append(headings, heading{title, 15})
	}
	for _, c := range p.columns {
		// Ours are told apart from any of the register's own that have the same name.
		title := c.Title.In(p.words.Lang)
		if slices.Contains(own, title) {
			title += " (polis)"
		}
		headings = append(headings, heading{title, c.Width})
	}

	p.own = own
	p.results, err = p.newList(p.words.Pick("Results", "Результаты"), headings)
	return err
}

func (p *Printer) writeResult(entry *breakdown.Entry) error {
	var own []string
	rows := [][]register.Value{nil}
	if entry.Claim != nil && p.audit != nil {
		own, rows = entry.Claim.Headings(), entry.Claim.Values()
	}
	if p.results == nil || p.results.rows+len(rows) > mostRows || !slices.Equal(own, p.own) {
		if err := p.startResults(own); err != nil {
			return err
		}
	}
	for i, values := range rows {
		for _, value := range values {
			p.row.own(value)
		}
		for j := 0; i == 0 && j < len(p.columns); j++ {
			p.put(p.columns[j].Cell(entry, p.words.Lang))
		}
		if err := p.results.add(&p.row); err != nil {
			return err
		}
	}
	return nil
}

func (p *Printer) put(cell record.Cell) {
	switch cell.Kind {
	case record.AmountKind:
		p.row.amount(cell.Amount)
	case record.DateKind:
		p.row.day(cell.Date)
	case record.IntegerKind:
		p.row.count(cell.Count)
	default:
		p.row.words(p.words.Of(cell.Words))
	}
}

func (r *row) own(value register.Value) {
	switch {
	case value.Date != 0:
		r.day(value.Date)
	case value.Number.Set && value.Percent:
		r.number(value.Number.Value.String(), r.percent)
	case value.Number.Set && value.Money:
		r.number(value.Number.Value.String(), r.money)
	case value.Number.Set:
		r.number(value.Number.Value.String(), 0)
	default:
		r.words(value.Text)
	}
}

// grow starts a list, or another like it when it is full.
func (p *Printer) grow(l **list, rows int, name lang.Text, titles lang.Text, widths ...int) (err error) {
	if *l != nil && (*l).rows+rows <= mostRows {
		return nil
	}
	var headings []heading
	for i, title := range strings.Split(titles.In(p.words.Lang), "|") {
		headings = append(headings, heading{title, widths[i]})
	}
	*l, err = p.newList(name.In(p.words.Lang), headings)
	return err
}

func caseName(entry *breakdown.Entry) string {
	name := cmp.Or(entry.ID, entry.Source)
	if entry.Settings != nil {
		name += " (" + entry.Varied() + ")"
	}
	return name
}

func (p *Printer) writeSteps(entry *breakdown.Entry) error {
	steps, w := entry.Result.Steps(), p.words
	err := p.grow(&p.steps, len(steps), lang.T("Steps", "Расчёт"),
		lang.T("Case|Clause|Step|Working|Change|Total", "Дело|Пункт|Наименование|Расчёт|Изменение|Итого"), 16, 16, 50,
		50, 16, 16)
	for i := 0; i < len(steps) && err == nil; i++ {
		if step := &steps[i]; step.Shown() {
			p.row.words(caseName(entry))
			p.row.words(w.Of(step.Clause))
			p.row.words(w.Of(step))
			p.row.words(w.Of(step.WorkingOfChange()))
			p.row.amount(step.Change)
			p.row.amount(step.Total)
			err = p.steps.add(&p.row)
		}
	}
	return err
}

func (p *Printer) writeDelay(entry *breakdown.Entry) error {
	late := entry.Result.Late
	if late == nil {
		return nil
	}
	err := p.grow(&p.delays, len(late.Rows), lang.T("Delay", "Просрочка"),
		lang.T("Case|From|To|Days|Debt, RUB|Working|Amount, RUB", "Дело|С|По|Дней|Долг, руб.|Расчёт|Сумма, руб."),
		16, 12, 12, 8, 16, 40, 16)
	for i := 0; i < len(late.Rows) && err == nil; i++ {
		stretch := &late.Rows[i]
		p.row.words(caseName(entry))
		p.row.day(stretch.From)
		p.row.day(stretch.To)
		p.row.count(stretch.Days())
		p.row.amount(stretch.Debt)
		p.row.words(p.words.Of(stretch.Working))
		p.row.amount(stretch.Amount)
		err = p.delays.add(&p.row)
	}
	return err
}

// Close implements render.Printer.
func (p *Printer) Close() error {
	defer p.Discard()
	err := p.err
	if err == nil && p.audit != nil {
		err = p.writeSummary()
	}
	if err := cmp.Or(err, p.flush()); err != nil {
		return err
	}
	return p.save()
}
