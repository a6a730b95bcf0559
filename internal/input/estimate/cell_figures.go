package estimate

import (
	"cmp"
	"strings"

	"polis/internal/input/sheet"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/optional"
	"polis/internal/value/problem"
)

func (r cells) number(holds Column) figure {
	cell, found := r.cell(holds), r.figure(r.at, r.column(holds))
	switch {
	case found.Set && found.Value.Abs().Compare(largestFigure) < 0, blank(cell):
		return found
	case cell.Fault() != nil:
		r.line.fault = r.problem(holds, problem.BadValue, cell.Fault())
	case holds == quantity && undoDate(cell).Set:
		found = undoDate(cell)
		r.line.fault = r.problem(holds, problem.BadValue,
			lang.Say("this quantity has been turned into a date; it may have been {}, so type it again as a number",
				"количество превратилось в дату; вероятно, это было {} — введите его заново как число", found.Value))
		return found
	case r.line.is(counted) || r.line.ordinal != "" || strings.HasPrefix(cell.Text, "#") ||
		!r.has(quantity) && r.line.Name != cell.Text:
		r.line.fault = r.problem(holds, problem.BadValue,
			lang.Say("{} is not a number; write the figure", "{} — не число; впишите сумму", lang.Quote(cell.Text)))
	}
	return figure{}
}

// cost returns a column's amount, checked against quantity × its unit price, or worked out from them.
func (r cells) cost(holds Column) (cost optional.Value[money.Amount]) {
	l, counts := r.line, quantity
	if holds == materials && r.has(materialsQuantity) {
		counts = materialsQuantity
	}
	stated, each := r.number(holds), figure{}
	if stated.Set {
		cost = optional.Some(money.Round(stated.Value))
		l.mark(summed, l.is(summed) || addsRows(r.cell(holds).Formula, r.column(holds)))
		l.address = r.sheet.Address(r.row.Number, r.column(holds))
		r.doubtMark(holds)
	}
	if unitPrice := unitPrices[holds]; r.has(unitPrice) && r.column(unitPrice) != r.column(holds) {
		each = r.factor(unitPrice, stated.Set)
	}
	count := r.factor(counts, stated.Set || !each.Set)
	switch {
	case !each.Set:
		return cost
	case !count.Set && !stated.Set && r.has(counts) && l.fault == nil:
		l.fault = r.problem(counts, problem.BadValue,
			lang.T("there is a price but no quantity; fill it in", "есть цена, но нет количества; впишите его"))
		return cost
	case !count.Set && r.has(counts):
		return cost
	case !count.Set:
		return cost.Else(optional.Some(money.Round(each.Value)))
	}
	worked := money.Round(count.Value.Times(each.Value))
	l.mark(multiplied, true)
	switch {
	case stated.Set && !multiplies(count.Value, each.Value, stated.Value) && worked != cost.Value:
		l.doubt = r.problem(holds, problem.Conflict, lang.Say("{} × {} is {}, but the sheet says {}, which is used",
			"{} × {} = {}, а в смете указано {}; принята сумма из сметы", count.Value, each.Value, worked,
			cost.Value))
		l.others = append(l.others, worked)
	case l.working == nil:
		l.working = lang.Formula("{} × {}", count.Value, unitPrice(each.Value))
	default:
		l.working = lang.Formula("{} + {} × {}", l.working, count.Value, unitPrice(each.Value))
	}
	l.mark(implied, !stated.Set && r.has(holds))
	l.address = cmp.Or(l.address, r.sheet.Address(r.row.Number, r.column(unitPrices[holds])))
	return cost.Else(optional.Some(worked))
}

// doubtMark questions a sum such as 1,500, which only a total can then prove.
func (r cells) doubtMark(holds Column) {
	if cell := r.cell(holds); !cell.Numeric && !r.thousands && threeDecimals.in(cell.Text) {
		r.line.fault = r.problem(holds, problem.BadValue, lang.Say(
			"{} is ambiguous: the separator may mark thousands or decimals; write it with two decimals or none",
			"запись {} неоднозначна: разделитель может отделять и тысячи, и дробную часть; "+
				"запишите сумму с копейками или без разделителя",
			lang.Quote(cell.Text),
		))
	}
}

// factor reads a quantity or a price. Where the row's cost does not rest on it, what cannot be read is no fault.
func (r cells) factor(holds Column, dispensable bool) figure {
	if dispensable {
		return r.figure(r.at, r.column(holds)).Else(undoDate(r.cell(holds)))
	}
	return r.number(holds)
}

func unitPrice(each money.Number) lang.Value {
	if rounded := money.Round(each); rounded.Number().Compare(each) == 0 {
		return rounded
	}
	return each
}

var (
	sumOfRange = words(`(?:SUM|SUBTOTAL)\((?:\d+,)?\$?([A-Z]+)\$?(\d+):\$?[A-Z]+\$?(\d+)`)
	sumOfCells = words(`^(?:SUM\()?\+?\$?([A-Z]+)\$?\d+(?:[+,]\$?([A-Z]+)\$?\d+)+\)?$`)
)

// addsRows reports a formula that adds up other rows of its own column.
func addsRows(formula string, column int) bool {
	if formula == "" {
		return false
	}
	own := sheet.ColumnName(column)
	if match := sumOfRange().FindStringSubmatch(formula); match != nil {
		return match[1] == own
	}
	match := sumOfCells().FindStringSubmatch(formula)
	return match != nil && match[1] == own && match[2] == own
}
