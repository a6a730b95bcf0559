package estimate

import (
	"cmp"
	"slices"
	"strings"

	"polis/internal/input/sheet"
	"polis/internal/input/typed"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/optional"
	"polis/internal/value/problem"
)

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
	shared := t.clues(c)
	for i, row := range t.rows {
		l := line{Row: Row{Number: row.Number}, clues: shared}
		l.mark(hidden, row.Hidden)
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

// clues returns what a table's headings, its title and its sheet's name say of the kind of every row in it.
func (t *table) clues(c columns) (shared clues) {
	names := t.heading(c.at(name))
	shared.hint, shared.inInvoice = kindNamed(names), strings.Contains(names, "товар") || t.isInvoice()
	if !t.isNamed {
		shared.hint = cmp.Or(shared.hint, Kind(c.soleKind()))
	}
	shared.place = cmp.Or(sectionKind(t.title), sectionKind(plain(t.sheet.Name)))
	switch {
	case shared.hint == Materials:
		shared.place = Materials
	case goodsHeading.in(names):
		shared.hint = Materials
	}
	return shared
}

// column returns where a value is: in its own column, or in a cell that is merged over it.
func (r cells) column(holds Column) int {
	column := r.columns.at(holds)
	for left := column - 1; left >= 0 && r.row.Cell(column) == (sheet.Cell{}); left-- {
		if cell := r.row.Cell(left); left+int(cell.Span) >= column && r.figure(r.at, left).Set &&
			slices.Contains([]Column{total, materials, labour}, holds) {
			return left
		}
	}
	return column
}

func (r cells) cell(holds Column) sheet.Cell { return r.row.Cell(r.column(holds)) }

func (r cells) problem(holds Column, code problem.Code, message lang.Value) *problem.Problem {
	return &problem.Problem{
		Code:    code,
		Line:    r.row.Number,
		Field:   r.sheet.Address(r.row.Number, max(0, r.column(holds))),
		Message: message,
	}
}

var (
	ordinalText = words(`^\d+([.,]\d+)*[.)]?$`)
	unitBeside  = words(`^[\d ,.]*`)
)

func (r cells) readWords() {
	l, last := r.line, 0
	for _, holds := range costColumns {
		last = max(last, r.columns.at(holds))
	}
	var texts []string
	for column, cell := range r.row.Cells[:min(len(r.row.Cells), last+1)] {
		beside := slices.Contains([]Column{unit, code, kindOf, ignored}, r.says(column)) && r.cell(name).Text != ""
		if !blank(cell) && !beside && !r.figure(r.at, column).Set && cell.Text != "" && cell.Date == 0 &&
			!ordinalText.in(cell.Text) {
			texts = append(texts, strings.Join(strings.Fields(cell.Text), " "))
		}
	}
	own := strings.Join(strings.Fields(r.cell(name).Text), " ")
	if beside := r.cell(materialsName).Text; beside != "" {
		own = strings.TrimPrefix(own+"; "+beside, "; ")
	}
	l.Name = cmp.Or(append([]string{own}, texts...)...)
	// Under an invoice, the label of a tax often stands beside its figure, with other words to its left.
	isListed := ordinalText.in(r.cell(ordinal).Text) || r.figure(r.at, r.column(quantity)).Set
	if len(texts) > 1 && !isListed && taxHeading.in(plain(texts[len(texts)-1])) && !totalLabel.in(plain(l.Name)) {
		l.Name = texts[len(texts)-1]
	}
	l.text = plain(l.Name)
	l.section = r.cell(section).Text
	if number := r.cell(ordinal); ordinalText.in(number.Text) {
		l.ordinal = strings.TrimRight(strings.ReplaceAll(number.Text, ",", "."), ".)")
	}
	l.label = labelOf(l.text, texts)
	l.mark(percentage, r.cell(unit).Text == "%" || r.cell(quantity).Percent)
	l.mark(coded, r.has(code))
	l.clues.unit = known().ofUnit(cmp.Or(r.cell(unit).Text, unitBeside().ReplaceAllString(r.cell(quantity).Text, "")))
	l.clues.stated = cmp.Or(kindNamed(plain(r.cell(kindOf).Text)), kindsBySense[known().ofCode(r.cell(code).Text)])
}

func (r cells) readCosts() {
	l := r.line
	count := r.figure(r.at, r.column(quantity))
	l.count = count.Value
	l.mark(counted, count.Set)
	m, w, d := r.cost(materials), r.cost(labour), r.cost(delivery)
	partsWorking, partsImplied := l.working, l.is(implied)
	l.working = nil
	whole := r.cost(total)
	l.working = cmp.Or(partsWorking, l.working)
	l.mark(implied, l.is(implied) || partsImplied && !whole.Set)
	l.costs = Costs{Materials: m.Value, Labour: w.Value, Delivery: d.Value}
	switch parts, divided := l.costs.Sum(), m.Set || w.Set || d.Set; {
	case !divided:
		r.divideWhole(whole.Value)
	case whole.Or(parts) != parts:
		r.mismatch(parts, whole.Value)
	case !r.isNamed && r.soleKind() != unknown: // «Стоимость работ» often has goods under it too
		l.costs, l.undivided = Costs{}, parts
	}
	l.Amount = optional.Value[money.Amount]{
		Value: l.costs.Sum() + l.undivided,
		Set:   m.Set || w.Set || d.Set || whole.Set,
	}
	l.tax = money.Round(r.figure(r.at, r.column(tax)).Value)
	if l.Amount.Set {
		l.wear = r.readWear()
	} else if l.is(counted) && l.fault == nil && !l.is(coded) && !l.says(aTotal) {
		l.fault = r.problem(
			name,
			problem.BadValue,
			lang.T(
				"this row has a quantity but no cost; fill it in",
				"в строке есть количество, но нет стоимости; впишите её",
			),
		)
	}
}

// divideWhole takes a cost with no figure for materials or labour beside it. A state form shows wages and machines,
// and what is left is materials.
func (r cells) divideWhole(whole money.Amount) {
	paid, hired := r.figure(r.at, r.column(wages)), r.figure(r.at, r.column(machines))
	spent := money.Round(paid.Value.Plus(hired.Value))
	switch {
	case !paid.Set && !hired.Set, spent < 0, spent > whole:
		r.line.undivided = whole
	case r.has(materials):
		r.line.costs.Labour = whole
	default:
		r.line.costs = Costs{Materials: whole - spent, Labour: spent}
	}
}

// mismatch handles parts that do not make the row's total: they may be prices for one unit, or only some of the parts.
func (r cells) mismatch(parts, whole money.Amount) {
	l := r.line
	count := r.figure(r.at, r.column(quantity))
	switch hasBoth := (r.has(materials) || r.has(materialsPrice)) && (r.has(labour) || r.has(labourPrice)); {
	case parts > 0 && whole > 0 && min(l.costs.Materials, l.costs.Labour, l.costs.Delivery) >= 0 &&
		(count.Set && multiplies(count.Value, parts.Number(), whole.Number()) || (whole-parts).Abs() <= 2):
		split := money.Split(whole, []money.Amount{l.costs.Materials, l.costs.Labour, l.costs.Delivery})
		l.costs = Costs{Materials: split[0], Labour: split[1], Delivery: split[2]}
		l.mark(multiplied, count.Set)
	case !hasBoth && whole > parts && r.has(materials):
		l.costs.Labour += whole - parts
	case !hasBoth:
		l.costs, l.undivided = Costs{}, whole
	default:
		l.doubt = r.problem(total, problem.Conflict,
			lang.Say("materials and labour make {}, which is used, but the row's total is {}",
				"материалы и работы дают {} (эта сумма принята), а итог строки — {}", parts, whole))
	}
}

// figureInWords is an amount inside a sentence: one with its currency, or one with kopecks after a colon.
var figureInWords = words(`\s(\d{1,3}(?:[ \x{a0}]\d{3})*(?:[.,]\d\d)?|\d+(?:[.,]\d\d)?) ?(?:руб|р\.|₽|rub)|` +
	`[:—–] ?(\d{1,3}(?:[ \x{a0}]\d{3})*[.,]\d\d|\d+[.,]\d\d)(?:$|[^\d.])`)

// readOthers keeps the figures that a total may be, when it is not in the column of costs.
func (r cells) readOthers() {
	l := r.line
	if l.Amount.Set {
		return
	}
	end := min(len(r.figures[r.at]), max(len(r.headings), r.columns.at(total)+1)+1)
	for column := r.columns.at(name) + 1; column < end; column++ {
		found := r.figure(r.at, column)
		if !found.Set || found.Value.Sign() == 0 || found.Value.Abs().Compare(largestFigure) >= 0 {
			continue
		}
		l.others = append(l.others, money.Round(found.Value))
		if r.says(column) == price || r.heading(column) == "" {
			l.misplacedTotal = optional.Some(money.Round(found.Value))
			l.address = r.sheet.Address(r.row.Number, column)
		}
	}
	for _, cell := range r.row.Cells {
		text := plain(cell.Text)
		if !l.says(aTotal) || !figureInWords.in(text) {
			continue
		}
		match := figureInWords().FindStringSubmatch(text)
		amount := money.Round(figureIn(sheet.Cell{Text: match[1] + match[2]}, false).Value)
		l.others = append(l.others, amount)
		if at := totalLabel().FindStringIndex(text); at != nil && at[0] == 0 {
			l.totalInWords = optional.Some(amount)
		}
	}
}

func (r cells) readWear() optional.Value[money.Percent] {
	cell := r.cell(wear)
	if blank(cell) || r.line.says(aTotal) {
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
