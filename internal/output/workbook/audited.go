package workbook

import (
	"slices"

	"polis/internal/input/register"
	"polis/internal/model/breakdown"
	"polis/internal/model/vocabulary"
	"polis/internal/output/record"
	"polis/internal/value/lang"
)

// An audit's workbook holds the register's own rows, so that it can be corrected and audited again.

// The names of the sheets.
var (
	summaryName = lang.T("Summary", "Сводка")
	totalsName  = lang.T("Totals", "Итоги")
	resultsName = lang.T("Results", "Результаты")
	rowsName    = lang.T("Other rows", "Прочие строки")
	stepsName   = lang.T("Steps", "Расчёт")
	delayName   = lang.T("Delay", "Просрочка")
)

// leading is how many of an audit's columns come before the register's own: the number, the verdict and the difference.
const leading = 3

// Additions returns what an audit's workbook adds to a register, in either language.
func Additions() (a register.Additions) {
	columns := record.WorkbookColumns(vocabulary.Audit, false)
	a.Verdicts = []string{columns[1].Title.En, columns[1].Title.Ru}
	for _, c := range columns {
		a.Headings = append(a.Headings, c.Title.En, c.Title.Ru)
	}
	for _, name := range []lang.Text{summaryName, totalsName, stepsName, delayName} {
		a.Sheets = append(a.Sheets, name.En, name.Ru)
	}
	return a
}

// ownList is a sheet for the register's rows under one header.
type ownList struct {
	*list
	own        []string
	hasResults bool
}

// writeRows writes a claim's rows, with its results beside the first.
func (p *Printer) writeRows(entry *breakdown.Entry) error {
	for i, part := range entry.Claim.Sheets() {
		part.HoldsClaims = part.HoldsClaims || i == 0
		l, err := p.listFor(&part)
		for j := 0; j < len(part.Rows) && err == nil; j++ {
			if i+j == 0 {
				p.putRow(&part, j, entry)
			} else {
				p.putRow(&part, j, nil)
			}
			err = l.add(&p.row)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// arrange visits the columns of a register's table and of the results in their order on a sheet.
func (p *Printer) arrange(part *register.Sheet, own func(int), result func(int)) {
	if !part.HoldsClaims {
		for i := range part.Headings {
			own(i)
		}
		return
	}
	if part.ID >= 0 {
		own(part.ID)
	} else {
		result(0)
	}
	for i := 1; i < leading; i++ {
		result(i)
	}
	for i := range part.Headings {
		if i != part.ID {
			own(i)
		}
	}
	for i := leading; i < len(p.columns); i++ {
		result(i)
	}
}

// putRow puts one of a register's rows together. entry is nil for a row that has no results beside it.
func (p *Printer) putRow(part *register.Sheet, row int, entry *breakdown.Entry) {
	p.arrange(part, func(i int) { p.row.own(part.Rows[row][i]) }, func(i int) {
		if entry == nil {
			p.row.blank()
		} else {
			p.putResult(entry, i)
		}
	})
}

func (p *Printer) listFor(part *register.Sheet) (*list, error) {
	for _, l := range p.own {
		if l.hasResults == part.HoldsClaims && slices.Equal(l.own, part.Headings) {
			return l.list, nil
		}
	}
	var headings []heading
	p.arrange(part, func(i int) { headings = append(headings, heading{part.Headings[i], 15}) }, func(i int) {
		title := register.ResultHeading(p.columns[i].Title.In(p.words.Lang), part.Headings)
		headings = append(headings, heading{title, p.columns[i].Width})
	})
	name := rowsName
	if part.HoldsClaims {
		name = resultsName
	}
	l, err := p.newList(name.In(p.words.Lang), headings)
	p.own = append(p.own, ownList{l, part.Headings, part.HoldsClaims})
	return l, err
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
