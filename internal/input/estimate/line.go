package estimate

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"polis/internal/input/sheet"
	"polis/internal/input/typed"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/optional"
	"polis/internal/value/problem"
)

// line is a row of a table, read by one way of taking its columns.
type line struct {
	Row
	// text is all of the row's words, plain; ordinal is its number in the list, such as 2.1.
	text, ordinal string
	section       string
	kind          Column // if its own cell or its table's heading says so
	costs         Costs
	tax           money.Amount
	wear          optional.Value[money.Percent]
	count         money.Number
	working       lang.Value

	// others is the row's other figures, where a total may stand; spare is one that may be a total even if nothing makes it.
	others []money.Amount
	spare  optional.Value[money.Amount]
	// address is the cell of its cost.
	address string

	// counted says that it has a quantity, and multiplied that it has a price as well.
	counted, multiplied bool
	// implied says that its sum is left blank, and was worked out from those two.
	implied bool
	// summed says that its cost is a formula that adds other rows up.
	summed                    bool
	hidden, percentage, coded bool
	// What its words say.
	totals, memo, payment, taxes, less, more bool

	// fault is why its cost could not be read, and doubt what is odd about it.
	fault, doubt *problem.Problem
	badWear      *problem.Problem

	// heads marks a subtotal that stands above its rows, and forced a row that is to be an item whatever it equals.
	heads, forced bool
}

func (l *line) amount() money.Amount { return l.Amount.Value }

// adjusts reports a row that is worded as a change to other rows' cost.
func (l *line) adjusts() bool {
	return (l.taxes || l.less || l.more) && !l.totals && (!l.multiplied || l.percentage)
}

// signed returns its amount as it bears on a total: a discount comes off, however it is written.
func (l *line) signed() money.Amount {
	if l.less && l.adjusts() {
		return -absolute(l.amount())
	}
	return l.amount()
}

// cells reads one row.
type cells struct {
	*table
	columns
	row  sheet.Row
	at   int
	line *line
}

func (t *table) lines(c columns) (lines []line) {
	for _, row := range t.header {
		lines = append(lines, line{Row: Row{Number: row.Number, Role: Header}})
	}
	kind := unknown
	if costKind(t.heading(c.at(name))) == materials {
		kind = materials
	}
	for i, row := range t.rows {
		l := line{Row: Row{Number: row.Number}, hidden: row.Hidden, kind: kind}
		r := cells{t, c, row, i, &l}
		r.readWords()
		r.readCosts()
		r.readOthers()
		if l.text != "" || l.Amount.Set || len(l.others) > 0 {
			lines = append(lines, l)
		}
	}
	return lines
}

// column returns where a value is: in its own column, or in a cell that is merged over it.
func (r cells) column(holds Column) int {
	column := r.columns.at(holds)
	for left := column - 1; left >= 0 && r.row.Cell(column) == (sheet.Cell{}); left-- {
		if cell := r.row.Cell(left); left+int(cell.Span) >= column && r.figure(r.at, left).Set && slices.Contains([]Column{total, materials, labour}, holds) {
			return left
		}
	}
	return column
}

func (r cells) cell(holds Column) sheet.Cell { return r.row.Cell(r.column(holds)) }

func (r cells) problem(holds Column, code problem.Code, message lang.Value) *problem.Problem {
	return &problem.Problem{Code: code, Line: r.row.Number, Field: r.sheet.Address(r.row.Number, max(0, r.column(holds))), Message: message}
}

var ordinalText = words(`^\d+([.,]\d+)*[.)]?$`)

func (r cells) readWords() {
	l, last := r.line, 0
	for _, holds := range costColumns {
		last = max(last, r.columns.at(holds))
	}
	var texts []string
	for column, cell := range r.row.Cells[:min(len(r.row.Cells), last+1)] {
		beside := slices.Contains([]Column{unit, code, kindOf, ignored}, r.says(column)) && r.cell(name).Text != ""
		if !blank(cell) && !beside && !r.figure(r.at, column).Set && cell.Text != "" && cell.Date == 0 && !ordinalText.in(cell.Text) {
			texts = append(texts, strings.Join(strings.Fields(cell.Text), " "))
		}
	}
	own := strings.Join(strings.Fields(r.cell(name).Text), " ")
	if beside := r.cell(materialsName).Text; beside != "" {
		own = strings.TrimPrefix(own+"; "+beside, "; ")
	}
	l.Name = cmp.Or(append([]string{own}, texts...)...)
	l.text = plain(l.Name)
	l.section = r.cell(section).Text
	if number := r.cell(ordinal); ordinalText.in(number.Text) {
		l.ordinal = strings.TrimRight(strings.ReplaceAll(number.Text, ",", "."), ".)")
	}
	l.totals = slices.ContainsFunc(texts, func(text string) bool { return totalLabel.in(plain(text)) })
	l.memo, l.payment = memoLabel.in(l.text), paymentLabel.in(l.text)
	l.taxes, l.less, l.more = taxLabel.in(l.text), lessLabel.in(l.text), moreLabel.in(l.text)
	l.percentage = r.cell(unit).Text == "%" || r.cell(quantity).Percent
	l.coded = r.has(code)
	l.kind = cmp.Or(costKind(plain(r.cell(kindOf).Text)), l.kind)
}

func (r cells) number(holds Column) figure {
	cell, found := r.cell(holds), r.figure(r.at, r.column(holds))
	switch {
	case found.Set && found.Value.Abs().Compare(largestFigure) < 0, blank(cell):
		return found
	case cell.Uncalculated:
		r.line.fault = r.problem(holds, problem.BadValue, lang.T("this formula was saved without its result; open the workbook in a spreadsheet and save it again",
			"формула сохранена без результата; откройте книгу в табличном редакторе и сохраните заново"))
	case holds == quantity && undoDate(cell).Set:
		found = undoDate(cell)
		r.line.fault = r.problem(holds, problem.BadValue, lang.Say("this quantity has been turned into a date; it may have been {}, so type it again as a number",
			"количество превратилось в дату; вероятно, это было {} — введите его заново как число", found.Value))
		return found
	case r.line.counted || r.line.ordinal != "" || strings.HasPrefix(cell.Text, "#") || !r.has(quantity) && r.line.Name != cell.Text:
		r.line.fault = r.problem(holds, problem.BadValue, lang.Say("{} is not a number; write the figure, or leave the row out with skip: [{}]",
			"{} — не число; впишите сумму или исключите строку: skip: [{}]", lang.Quote(cell.Text), lang.Raw(strconv.Itoa(r.row.Number))))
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
		l.summed = l.summed || addsRows(r.cell(holds).Formula, r.column(holds))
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
		l.fault = r.problem(counts, problem.BadValue, lang.T("there is a price but no quantity; fill it in", "есть цена, но нет количества; впишите его"))
		return cost
	case !count.Set && r.has(counts):
		return cost
	case !count.Set:
		return cost.Else(optional.Some(money.Round(each.Value)))
	}
	worked := money.Round(count.Value.Times(each.Value))
	l.multiplied = true
	switch {
	case stated.Set && !multiplies(count.Value, each.Value, stated.Value) && worked != cost.Value:
		l.doubt = r.problem(holds, problem.Conflict, lang.Say("{} × {} is {}, but the sheet says {}, which is used", "{} × {} = {}, а в смете указано {}; принята сумма из сметы",
			count.Value, each.Value, worked, cost.Value))
		l.others = append(l.others, worked)
	case l.working == nil:
		l.working = lang.Formula("{} × {}", count.Value, unitPrice(each.Value))
	default:
		l.working = lang.Formula("{} + {} × {}", l.working, count.Value, unitPrice(each.Value))
	}
	l.implied = !stated.Set && r.has(holds)
	l.address = cmp.Or(l.address, r.sheet.Address(r.row.Number, r.column(unitPrices[holds])))
	return cost.Else(optional.Some(worked))
}

// doubtMark questions a sum such as 1,500, which only a total can then prove.
func (r cells) doubtMark(holds Column) {
	if cell := r.cell(holds); !cell.Numeric && !r.thousands && threeDecimals.in(cell.Text) {
		r.line.fault = r.problem(holds, problem.BadValue, lang.Say("{} is ambiguous: the separator may mark thousands or decimals; write it with two decimals or none",
			"запись {} неоднозначна: разделитель может отделять и тысячи, и дробную часть; запишите сумму с копейками или без разделителя", lang.Quote(cell.Text)))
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

func (r cells) readCosts() {
	l := r.line
	count := r.figure(r.at, r.column(quantity))
	l.count, l.counted = count.Value, count.Set
	m, w, d := r.cost(materials), r.cost(labour), r.cost(delivery)
	partsWorking, partsImplied := l.working, l.implied
	l.working = nil
	whole := r.cost(total)
	l.working, l.implied = cmp.Or(partsWorking, l.working), l.implied || partsImplied && !whole.Set
	l.costs = Costs{Materials: m.Value, Labour: w.Value, Delivery: d.Value}
	switch parts, divided := l.costs.Sum(), m.Set || w.Set || d.Set; {
	case !divided:
		l.costs.Undivided = whole.Value
	case whole.Or(parts) != parts:
		r.mismatch(parts, whole.Value)
	}
	l.Amount = optional.Value[money.Amount]{Value: l.costs.Sum(), Set: m.Set || w.Set || d.Set || whole.Set}
	l.tax = money.Round(r.figure(r.at, r.column(tax)).Value)
	if l.Amount.Set {
		l.wear = r.readWear()
	} else if l.counted && l.fault == nil && !l.coded && !l.totals {
		l.fault = r.problem(name, problem.BadValue, lang.Say("this row has a quantity but no cost; fill it in, or leave the row out with skip: [{}]",
			"в строке есть количество, но нет стоимости; впишите её или исключите строку: skip: [{}]", lang.Raw(strconv.Itoa(r.row.Number))))
	}
}

// mismatch handles parts that do not make the row's total: they may be prices for one unit, or only some of the parts.
func (r cells) mismatch(parts, whole money.Amount) {
	l := r.line
	count := r.figure(r.at, r.column(quantity))
	switch hasBoth := (r.has(materials) || r.has(materialsPrice)) && (r.has(labour) || r.has(labourPrice)); {
	case parts > 0 && whole > 0 && min(l.costs.Materials, l.costs.Labour, l.costs.Delivery) >= 0 &&
		(count.Set && multiplies(count.Value, parts.Number(), whole.Number()) || absolute(whole-parts) <= 2):
		split := money.Split(whole, []money.Amount{l.costs.Materials, l.costs.Labour, l.costs.Delivery})
		l.costs = Costs{Materials: split[0], Labour: split[1], Delivery: split[2]}
		l.multiplied = count.Set
	case !hasBoth && whole > parts && r.has(materials):
		l.costs.Labour += whole - parts
	case !hasBoth:
		l.costs = Costs{Undivided: whole}
	default:
		l.doubt = r.problem(total, problem.Conflict, lang.Say("materials and labour make {}, which is used, but the row's total is {}",
			"материалы и работы дают {} (эта сумма принята), а итог строки — {}", parts, whole))
	}
}

var figureInWords = words(`[:—–-]?\s(\d{1,3}(?:[ \x{a0}]\d{3})*(?:[.,]\d\d)?|\d+(?:[.,]\d\d)?) ?(?:руб|р\.|₽)`)

// readOthers keeps the figures that a total may be, when it is not in the column of costs.
func (r cells) readOthers() {
	l := r.line
	if l.Amount.Set {
		return
	}
	for column := r.columns.at(name) + 1; column < min(len(r.figures[r.at]), max(len(r.headings), r.columns.at(total)+1)+1); column++ {
		found := r.figure(r.at, column)
		if !found.Set || found.Value.Sign() == 0 || found.Value.Abs().Compare(largestFigure) >= 0 {
			continue
		}
		l.others = append(l.others, money.Round(found.Value))
		if r.says(column) == price || r.heading(column) == "" {
			l.spare = optional.Some(money.Round(found.Value))
			l.address = r.sheet.Address(r.row.Number, column)
		}
	}
	if match := figureInWords().FindStringSubmatch(l.text); match != nil && l.totals {
		l.others = append(l.others, money.Round(figureIn(sheet.Cell{Text: match[1]}, false).Value))
	}
}

func (r cells) readWear() optional.Value[money.Percent] {
	cell := r.cell(wear)
	if blank(cell) || r.line.totals {
		return optional.Value[money.Percent]{}
	}
	text := cell.Text
	if number, err := typed.Number(text); err == nil {
		fraction := number.Sign() > 0 && number.Compare(money.Whole(1)) < 0
		headed := strings.Contains(r.heading(r.columns.at(wear)), "%")
		if cell.Percent {
			text = number.Shift(2).String() + "%"
		} else if !fraction && (headed || number.Compare(money.Whole(1)) > 0) {
			text += "%"
		}
	}
	percent, err := typed.Percent(text)
	if err != nil {
		r.line.badWear = r.problem(wear, problem.BadValue, lang.Explain(err))
	}
	return optional.Some(percent)
}
