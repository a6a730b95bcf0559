package estimate

import (
	"slices"
	"strconv"

	"polis/internal/input/sheet"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/problem"
)

// What an attempt has to ask or to warn of. Each message says what to paste into the case.

func rowNumber(l *line) lang.Value { return lang.Raw(strconv.Itoa(l.Number)) }

func (l *line) conflict(message lang.Value) problem.Problem {
	return problem.Problem{Code: problem.Conflict, Line: l.Number, Field: l.address, Message: message}
}

func severalSheets(attempts []*attempt) error {
	list := lang.Joined{Separator: "; "}
	for _, r := range attempts {
		list.Values = append(list.Values, lang.Formula("{}: {}", lang.Quote(r.main.sheet.Name), r.total()))
	}
	return lang.Say("several sheets hold an estimate ({}); name one under estimate, as in sheet: \"{}\"",
		"смета есть на нескольких листах ({}); укажите нужный в estimate, например sheet: \"{}\"", list,
		lang.Raw(attempts[0].main.sheet.Name))
}

func (r *attempt) rivalry(other *attempt) error {
	costColumn := func(c columns) int { return max(c.at(total), c.at(materials), c.at(labour), c.at(price)) }
	first, second := costColumn(r.way.columns), costColumn(other.way.columns)
	row := r.lines[0].Number
	return problem.Problem{
		Code:  problem.Conflict,
		Line:  row,
		Field: r.main.sheet.Address(row, second),
		Message: lang.Say(
			"both {} ({}) and {} ({}) could be the costs; say which under estimate, "+
				"as in columns: {name: {}, total: {}}",
			"стоимостью может быть и {} ({}), и {} ({}); укажите столбец в estimate, "+
				"например columns: {name: {}, total: {}}",
			lang.Quote(r.main.heading(first)),
			r.total(),
			lang.Quote(r.main.heading(second)),
			other.total(),
			lang.Raw(sheet.ColumnName(r.way.at(name))),
			lang.Raw(sheet.ColumnName(first)),
		),
	}
}

// faults returns the rows among the items whose cost could not be read.
func (r *attempt) faults() (faulty []*line) {
	for i := range r.lines {
		l := &r.lines[i]
		if l.fault != nil && (l.Role == AnItem || l.Role == Memo) {
			faulty = append(faulty, l)
		}
	}
	return faulty
}

// byCause returns one problem for each kind, at its first row, naming the other rows that have it.
func byCause(problems []*problem.Problem) (causes problem.List) {
	const mostCauses, mostRows = 4, 12
	var kinds []string
	rows := map[string][]string{}
	for _, p := range problems {
		kind := lang.Style{}.String(p.Message)
		if message, isMessage := p.Message.(lang.Message); isMessage {
			kind = message.Pattern()
		}
		if rows[kind] == nil && len(kinds) < mostCauses {
			kinds, causes = append(kinds, kind), append(causes, *p)
		}
		rows[kind] = append(rows[kind], strconv.Itoa(p.Line))
	}
	for i, kind := range kinds {
		if others := rows[kind][1:]; len(others) > 0 {
			causes[i].Message = lang.Say("{} (the same in {} more: {})",
				"{} (то же ещё в строках, всего {}: {})", causes[i].Message, lang.Int(len(others)),
				lang.Names(others[:min(len(others), mostRows)]))
		}
	}
	return causes
}

// explanation names the one row that accounts for a gap, if there is one.
func (r *attempt) explanation(gap money.Amount) lang.Value {
	for i := range r.lines {
		switch l := &r.lines[i]; {
		case l.Role == AnItem && (l.amount()+gap).Abs() <= 1:
			return lang.Say("; the total leaves out row {}, {}, which skip: [{}] would drop",
				"; в итог не вошла строка {} {}, исключить её: skip: [{}]", rowNumber(l), lang.Quote(l.Name),
				rowNumber(l))
		case l.Role == AnItem && l.doubt != nil && slices.Contains(l.others, l.amount()+gap):
			return lang.Say("; row {}, {}, is not its quantity × price",
				"; в строке {} {} сумма не равна количеству, умноженному на цену", rowNumber(l), lang.Quote(l.Name))
		}
	}
	for i := range r.lines {
		if l := &r.lines[i]; l.Amount.Set && (l.amount()-gap).Abs() <= 1 && l.Role != GrandTotal {
			return lang.Say("; row {}, {}, is for just that amount", "; ровно на эту сумму — строка {} {}",
				rowNumber(l), lang.Quote(l.Name))
		}
	}
	return lang.Raw("")
}

func (r *attempt) gapWarning() problem.Problem {
	return r.grand.conflict(lang.Say("the sheet's total is {}, but the items above make {}{}; the items are used",
		"в смете итог {}, а позиции выше дают {}{}; приняты суммы позиций", r.grand.stated, r.grand.sum,
		r.explanation(r.gap())))
}

func (r *attempt) gapRefusal() problem.Problem {
	return r.grand.conflict(lang.Say(
		"the sheet's total is {}, but the items above make {}{}. See how it was read with polis estimate; "+
			"then give the true figure under estimate, as in total: {}",
		"в смете итог {}, а позиции выше дают {}{}. Посмотрите разбор командой polis estimate и "+
			"укажите верную сумму в estimate, например total: {}",
		r.grand.stated,
		r.grand.sum,
		r.explanation(r.gap()),
		lang.Raw(r.grand.stated.String()),
	))
}

// warnings returns what is odd about an attempt that can be paid.
func (r *attempt) warnings() problem.List {
	var odd []*problem.Problem
	add := func(l *line, message lang.Value) { odd = append(odd, new(l.conflict(message))) }
	for i := range r.lines {
		switch l := &r.lines[i]; {
		case l.Role == Hidden && l.amount() != 0 && !r.isForm:
			add(l, lang.Say("the row {} is hidden in the sheet, and is not counted",
				"строка {} в книге скрыта и не учтена", lang.Quote(l.Name)))
		case l.Role == AnItem && l.is(hidden):
			add(l, lang.Say("the row {} is hidden in the sheet, but its total counts it",
				"строка {} в книге скрыта, но входит в итог и учтена", lang.Quote(l.Name)))
		case l.Role == Memo && l.is(implied):
			add(l, lang.Say("the row {} has no sum and the sheet's total leaves it out, so it is not counted",
				"у строки {} нет суммы, в итог она не вошла и не учтена", lang.Quote(l.Name)))
		case l.Role == AnItem && l.doubt != nil:
			odd = append(odd, l.doubt)
		}
	}
	for _, c := range r.found {
		switch {
		case c.Role == Subtotal && c.missed != 0 && costKind(c.text) == unknown:
			add(c.line, lang.Say("this subtotal is {}, but its rows make {}; the rows are used",
				"здесь подытог {}, а его строки дают {}; приняты суммы строк", c.stated, c.stated-c.missed))
		case c.Role != AfterTotal && c.from >= 0 && !c.worded:
			add(c.line, lang.Say("{} equals the rows above it, so it is taken as their total, not as an item",
				"строка {} равна сумме строк выше и принята за их итог, а не за позицию", lang.Quote(c.Name)))
		}
	}
	return append(byCause(odd), r.warningsOfTheEnd()...)
}

func (r *attempt) warningsOfTheEnd() (warnings problem.List) {
	if len(r.beyond) > 0 {
		rows := Span{r.items[0].Number, r.beyond[len(r.beyond)-1].Number}
		warnings.Add(r.beyond[0].conflict(lang.Say(
			"rows for {} follow the grand total and are not counted; to count them, write rows: {}",
			"строки на {} стоят после итога сметы и не учтены; чтобы учесть их, укажите rows: {}", sumOf(r.beyond),
			lang.Raw(rows.String()))))
	}
	if r.offered != nil {
		warnings.Add(r.offered.conflict(lang.Say(
			"a discount is offered below the estimate's own total, "+
				"and is not taken; if it was given, write total: {}",
			"ниже итога сметы предложена скидка, она не учтена; если скидка предоставлена, укажите total: {}",
			lang.Raw(r.offered.stated.String()),
		)))
	}
	for _, adjustment := range r.trailing {
		warnings.Add(problem.Problem{Code: problem.Conflict, Line: adjustment.Row, Message: lang.Say(
			"{} is counted, though no total of the sheet confirms it; to drop it, write skip: [{}]",
			"строка «{}» учтена, хотя ни один итог сметы её не подтверждает; исключить: skip: [{}]",
			adjustment.Name, lang.Raw(strconv.Itoa(adjustment.Row)))})
	}
	return warnings
}
