package estimate

import (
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

// reader walks the rows under the header.
type reader struct {
	*table
	currency         money.Currency
	items            []Row
	problems, doubts problem.List

	kind Role // materials or labour, in a section that holds only one of them
	// sum is that of the items so far; marks are its values at each section and total row,
	// any of which a later total may count from.
	sum   money.Amount
	marks []money.Amount
	// closed says that the last row with a figure was a total of everything above it.
	closed bool
}

func looksNumeric(text string) bool {
	text = strings.TrimRight(text, " %₽руб.")
	return strings.ContainsAny(text, "0123456789") && strings.Trim(text, "0123456789 .,-"+lang.NoBreak) == ""
}

func blank(cell sheet.Cell) bool {
	return strings.Trim(cell.Text, "-–— ") == "" && !cell.Uncalculated
}

func (r *reader) cell(row sheet.Row, role Role) sheet.Cell {
	if !r.has(role) {
		return sheet.Cell{}
	}
	return row.Cell(r.columns[role])
}

func (r *reader) fault(row sheet.Row, role Role, message lang.Value) {
	r.problems.Add(cellProblem(row.Number, r.columns[role], problem.BadValue, message))
}

func (r *reader) doubt(row sheet.Row, role Role, message lang.Value) {
	r.doubts.Add(cellProblem(row.Number, r.columns[role], problem.Conflict, message))
}

// label is the row's name or, in a row merged across the table, its first words.
func (r *reader) label(row sheet.Row) string {
	if text := r.cell(row, name).Text; text != "" {
		return strings.Join(strings.Fields(text), " ")
	}
	for _, cell := range row.Cells {
		if !blank(cell) && !looksNumeric(cell.Text) {
			return cell.Text
		}
	}
	return ""
}

var costRoles = []Role{total, materials, labour, delivery, price, materialsPrice, labourPrice}

func (r *reader) read(row sheet.Row) {
	w, label := words(), r.label(row)
	text := plain(label)
	given := func(role Role) bool { return !blank(r.cell(row, role)) }
	figure := func(role Role) bool {
		return strings.ContainsAny(r.cell(row, role).Text, "0123456789") || r.cell(row, role).Uncalculated
	}
	switch {
	case r.numbersTheColumns(row) || (classify(label) == name && !slices.ContainsFunc(costRoles, figure)):
	case w.total.MatchString(text):
		r.checkTotal(row)
	case w.section.MatchString(text) || (!slices.ContainsFunc(costRoles, given) && !given(quantity)):
		r.kind, r.marks = sectionKind(text), append(r.marks, r.sum)
	case w.surcharge.MatchString(text):
		r.adjustment(row, label)
	case r.closed && !slices.ContainsFunc(costRoles, figure): // signatures under the table
	case r.cell(row, name).Text == "":
		r.fault(row, name, lang.T("this row has a cost but no name; name it, or write Итого if it is a total",
			"в строке есть стоимость, но нет наименования; впишите его или слово «Итого», если это итог"))
	default:
		r.item(row, label)
	}
}

// numbersTheColumns reports the row "1 2 3 4" that forms put under a header.
func (r *reader) numbersTheColumns(row sheet.Row) bool {
	next := 1
	for _, cell := range row.Cells {
		if cell.Text == strconv.Itoa(next) {
			next++
		} else if cell.Text != "" {
			return false
		}
	}
	return next > 2 && looksNumeric(r.cell(row, name).Text)
}

// sectionKind returns the kind of cost in a section such as «Материалы» or «Раздел 2. Работы».
// «Малярные работы» may well hold the paint too, so it says nothing.
func sectionKind(title string) Role {
	title = strings.Trim(words().section.ReplaceAllString(title, ""), "0123456789ivx.:) ")
	if kind := costKind(title); kind == materials || !strings.Contains(title, " ") {
		return kind
	}
	return unknown
}

// adjustment handles tax and discount rows, which are not items and are never added in silence.
func (r *reader) adjustment(row sheet.Row, label string) {
	switch text := plain(label); {
	case strings.HasPrefix(text, "в т") || strings.HasPrefix(text, "incl") || strings.Contains(text, "числе") || strings.Contains(text, "не облаг"):
	case strings.HasPrefix(text, "скидка") || strings.HasPrefix(text, "discount"):
		r.doubt(row, name, lang.Say("the row {} is left out, so the items are at full price; to count it, lower their costs in the sheet",
			"строка {} не учтена, позиции приняты по полной цене; чтобы учесть скидку, уменьшите их стоимость в смете", lang.Quote(label)))
	case strings.Contains(text, "ндс") || strings.Contains(text, "vat"):
		r.doubt(row, name, lang.Say("the row {} is not an item and is left out; if it is owed, add it under items",
			"строка {} не является позицией и не учтена; если она подлежит оплате, добавьте её в items", lang.Quote(label)))
	}
}

func (r *reader) number(row sheet.Row, role Role) (value optional.Value[money.Number]) {
	cell := r.cell(row, role)
	if blank(cell) {
		return value
	}
	var err error
	switch {
	case cell.Uncalculated:
		err = lang.Say("this formula was saved without its result; open the workbook in a spreadsheet and save it again",
			"формула сохранена без результата; откройте книгу в табличном редакторе и сохраните заново")
	case cell.Numeric || role == quantity:
		// 2,500 square metres is two and a half wherever the row's own arithmetic is checked.
		value.Value, err = typed.Number(decimalPoint(cell.Text, r.has(total)))
	default:
		var amount money.Amount
		amount, err = typed.Amount(cell.Text, r.currency)
		value.Value = amount.Number()
	}
	if err == nil && value.Value.Sign() < 0 {
		err = lang.Say("{} is negative; take it off the item that it belongs to", "значение {} отрицательное; учтите его в позиции, к которой оно относится", lang.Quote(cell.Text))
	}
	value.Set = err == nil
	if err != nil {
		r.fault(row, role, lang.Explain(err))
	}
	return value
}

func decimalPoint(text string, checked bool) string {
	if checked && strings.Count(text, ",") == 1 && !strings.Contains(text, ".") {
		return strings.Replace(text, ",", ".", 1)
	}
	return text
}

// cost returns a column's amount, checked against quantity × its unit price, or worked out from them.
func (r *reader) cost(row sheet.Row, role, unitPrice Role) (cost optional.Value[money.Amount]) {
	if stated := r.number(row, role); stated.Set {
		cost = optional.Some(money.Round(stated.Value))
	}
	each := r.number(row, unitPrice)
	if !each.Set {
		return cost
	}
	count := r.number(row, quantity)
	if !count.Set {
		if !cost.Set && r.has(quantity) {
			r.fault(row, quantity, lang.T("there is a price but no quantity; fill it in", "есть цена, но нет количества; впишите его"))
		}
		return cost.Else(optional.Some(money.Round(each.Value)))
	}
	worked := money.Round(count.Value.Times(each.Value))
	if cost.Set && cost.Value != worked {
		r.doubt(row, role, lang.Say("{} × {} is {}, but the sheet says {}, which is used", "{} × {} = {}, а в смете указано {}; принята сумма из сметы",
			count.Value, each.Value, worked, cost.Value))
	}
	return cost.Else(optional.Some(worked))
}

func (r *reader) item(row sheet.Row, label string) {
	for column, cell := range row.Cells {
		stranger := slices.Contains(r.strangers, column) || (column >= len(r.headings) && r.recognised)
		if stranger && looksNumeric(cell.Text) && column > r.columns[name] {
			r.problems.Add(cellProblem(row.Number, column, problem.UnknownKey, lang.T(
				"this figure is in a column whose heading is not understood; name the columns to use under estimate.columns",
				"число стоит в столбце с непонятным заголовком; назовите нужные столбцы в estimate.columns")))
		}
	}
	item := Row{
		Number: row.Number, Name: label, Wear: r.wear(row), Total: r.cost(row, total, price),
		Materials: r.cost(row, materials, materialsPrice), Labour: r.cost(row, labour, labourPrice), Delivery: r.cost(row, delivery, unknown),
	}
	parts := item.Materials.Value + item.Labour.Value + item.Delivery.Value
	switch divided := item.Materials.Set || item.Labour.Set || item.Delivery.Set; {
	case divided && item.Total.Or(parts) != parts:
		r.mismatch(row, &item, parts)
	case divided:
		item.Total = optional.Value[money.Amount]{}
	case !item.Total.Set:
		r.fault(row, name, lang.T("this row has a quantity but no cost; fill it in, or remove the row", "в строке есть количество, но нет стоимости; впишите её или удалите строку"))
	case r.kind == materials:
		item.Materials, item.Total = item.Total, item.Materials
	case r.kind == labour:
		item.Labour, item.Total = item.Total, item.Labour
	}
	if row.Hidden {
		r.doubt(row, name, lang.Say("the row {} is hidden in the sheet, and is counted", "строка {} в книге скрыта, но учтена", lang.Quote(label)))
	}
	r.sum += item.Materials.Value + item.Labour.Value + item.Delivery.Value + item.Total.Value
	r.items, r.closed = append(r.items, item), false
}

// mismatch handles parts that do not make the row's total: they may be prices for one unit.
func (r *reader) mismatch(row sheet.Row, item *Row, parts money.Amount) {
	if count := r.number(row, quantity); count.Set && parts.Times(count.Value) == item.Total.Value {
		split := money.Split(item.Total.Value, []money.Amount{item.Materials.Value, item.Labour.Value, item.Delivery.Value})
		item.Materials.Value, item.Labour.Value, item.Delivery.Value = split[0], split[1], split[2]
	} else {
		r.doubt(row, total, lang.Say("materials and labour make {}, which is used, but the row's total is {}",
			"материалы и работы дают {} (эта сумма принята), а итог строки — {}", parts, item.Total.Value))
	}
	item.Total = optional.Value[money.Amount]{}
}

func (r *reader) wear(row sheet.Row) optional.Value[money.Percent] {
	cell := r.cell(row, wear)
	if blank(cell) {
		return optional.Value[money.Percent]{}
	}
	text := cell.Text
	if number, err := typed.Number(text); err == nil {
		fraction := number.Sign() > 0 && number.Compare(money.Whole(1)) < 0
		headed := r.columns[wear] < len(r.headings) && strings.Contains(r.headings[r.columns[wear]], "%")
		if cell.Percent {
			text = number.Shift(2).String() + "%"
		} else if !fraction && (headed || number.Compare(money.Whole(1)) > 0) {
			text += "%"
		}
	}
	percent, err := typed.Percent(text)
	if err != nil {
		r.fault(row, wear, lang.Explain(err))
	}
	return optional.Some(percent)
}

// checkTotal compares a total row with the items above it: all of them, or those since a section or an earlier total.
func (r *reader) checkTotal(row sheet.Row) {
	quiet := reader{table: r.table, currency: r.currency} // a total in words is no mistake
	stated := quiet.cost(row, total, unknown)
	if !stated.Set {
		m, l, d := quiet.cost(row, materials, unknown), quiet.cost(row, labour, unknown), quiet.cost(row, delivery, unknown)
		stated = optional.Value[money.Amount]{Value: m.Value + l.Value + d.Value, Set: m.Set || l.Set || d.Set}
	}
	since := r.sum - stated.Value
	if stated.Set && since != 0 && !slices.Contains(r.marks, since) && !r.isColumnSum(stated.Value) {
		last := r.sum
		for _, mark := range slices.Backward(r.marks) {
			if mark < r.sum {
				last = r.sum - mark
				break
			}
		}
		expected := lang.Formula("{}", r.sum)
		if last != r.sum {
			expected = lang.Say("{} ({} in the last section)", "{} ({} в последнем разделе)", r.sum, last)
		}
		role := costRoles[slices.IndexFunc(costRoles, r.has)]
		r.doubt(row, role, lang.Say("the sheet's total is {}, but the items above make {}; the items are used",
			"в смете итог {}, а позиции выше дают {}; приняты суммы позиций", stated.Value, expected))
	}
	r.kind, r.marks, r.closed = unknown, append(r.marks, r.sum), true
}

// isColumnSum reports a total such as «Итого материалы».
func (r *reader) isColumnSum(stated money.Amount) bool {
	var allMaterials, allLabour money.Amount
	for _, item := range r.items {
		allMaterials, allLabour = allMaterials+item.Materials.Value, allLabour+item.Labour.Value
	}
	return stated > 0 && (stated == allMaterials || stated == allLabour)
}
