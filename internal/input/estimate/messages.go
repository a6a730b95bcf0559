package estimate

import (
	"slices"
	"strconv"
	"strings"

	"polis/internal/input/decode"
	"polis/internal/value/lang"
	"polis/internal/value/problem"
)

// What an attempt has to refuse or to warn of. A message gives a line to paste into the case only after the sheet has
// been read again with that line, and has come out as the message says.

func rowNumber(l *line) lang.Value { return lang.Raw(strconv.Itoa(l.Number)) }

func (l *line) conflict(message lang.Value) problem.Problem {
	return problem.Problem{Code: problem.Conflict, Line: l.Number, Field: l.address, Message: message}
}

func noTable(from source) error {
	if from.isPDF {
		return lang.Say(
			"no table of names and costs was found in the PDF's text; "+
				"ask the contractor for the estimate as .xlsx, or list its rows under items",
			"в тексте PDF не найдена таблица с наименованиями и стоимостью; "+
				"попросите у подрядчика смету в Excel (.xlsx) или перечислите позиции в items")
	}
	return lang.Say(
		"no header row with a name and a cost column was found, and no columns multiply; "+
			"under estimate, give the row as header_row, and the letters of name and total as columns",
		"не найдены ни шапка с наименованием и стоимостью, ни столбцы «количество × цена»; "+
			"укажите в estimate строку шапки (header_row) и буквы столбцов name и total (columns)")
}

func sheetTotals(attempts []*attempt) lang.Value {
	list := lang.Joined{Separator: "; "}
	for _, r := range attempts {
		list.Values = append(list.Values, lang.Formula("{}: {}", lang.Quote(r.main.sheet.Name), r.total()))
	}
	return list
}

// severalSheets favours none of them: only the adjuster knows whether they are parts or versions.
func severalSheets(attempts []*attempt) error {
	return lang.Say(
		"several sheets hold an estimate ({}); under estimate, as sheet, "+
			"list all those that are parts of this one, or name the one version that was agreed",
		"смета есть на нескольких листах ({}); в estimate, ключ sheet, "+
			"перечислите все листы, из которых она состоит, или укажите один согласованный вариант",
		sheetTotals(attempts))
}

// rivalry refuses a table with two columns that are as likely to be its costs.
func (r *attempt) rivalry(other *attempt, terms Terms) error {
	choices := lang.Joined{Separator: "; "}
	for _, rival := range []*attempt{r, other} {
		column := rival.way.ofCosts()
		choice := lang.Formula("{} ({})", lang.Quote(r.main.heading(column)), rival.total())
		terms.Columns = nil
		var pairs []string
		for _, named := range r.main.named(rival.way.columns) {
			terms.Columns = append(terms.Columns, decode.Pair[Column, string]{Key: named.Holds, Value: named.Letter})
			pairs = append(pairs, string(named.Holds)+": "+named.Letter)
		}
		if again := best(r.main.sheet, terms); again != nil && again.total() == rival.total() && again.fit() != farOff {
			choice = lang.Formula("{} → {}", choice, lang.Raw("columns: {"+strings.Join(pairs, ", ")+"}"))
		}
		choices.Values = append(choices.Values, choice)
	}
	row := r.lines[0].Number
	return problem.Problem{
		Code: problem.Conflict, Line: row, Field: r.main.sheet.Address(row, other.way.ofCosts()),
		Message: lang.Say("either of two columns could be the costs; say which under estimate: {}",
			"стоимостью может быть любой из двух столбцов; укажите нужный в estimate: {}", choices),
	}
}

// without reads the sheet again with some rows skipped, and returns the line that skips them.
func (r *attempt) without(rows []int, terms Terms) (again *attempt, line lang.Value) {
	terms.Skip = slices.Clone(terms.Skip)
	for _, row := range rows {
		terms.Skip = append(terms.Skip, Span{row, row})
	}
	var spans []string
	for _, span := range terms.Skip {
		spans = append(spans, span.String())
	}
	return best(r.main.sheet, terms), lang.Raw("skip: [" + strings.Join(spans, ", ") + "]")
}

// faultRefusal refuses rows with no cost. It offers to skip them only if no total shows that money would be lost.
func (r *attempt) faultRefusal(faults []*problem.Problem, terms Terms) error {
	const mostOffered = 12
	var rows []int
	for _, fault := range faults {
		rows = append(rows, fault.Line)
	}
	causes := byCause(faults)
	if len(rows) > mostOffered {
		return causes.Err()
	}
	again, line := r.without(rows, terms)
	if again.faults() == nil && (again.fit() == exact || again.fit() == noTotal) {
		last := &causes[len(causes)-1]
		last.Message = lang.Say("{}. If nothing is claimed there, {} leaves {}",
			"{}. Если там ничего не заявлено, {} оставит {}", last.Message, line, again.total())
	}
	return causes.Err()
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

// explanation names the rows that account for the gap, if there are such.
func (r *attempt) explanation(terms Terms) lang.Value {
	gap := r.gap()
	if twice := r.countedTwice(); twice != nil {
		return lang.Say("; the total adds a subtotal to its own rows (row {}, {})",
			"; в итоге подытог сложен со своими же строками (строка {} {})", rowNumber(twice[0]),
			lang.Quote(twice[0].Name))
	}
	isLeftOut := func(l *line) bool { return (l.amount() + gap).Abs() <= 1 }
	if at := slices.IndexFunc(r.items, isLeftOut); at >= 0 {
		l := r.items[at]
		if again, line := r.without([]int{l.Number}, terms); again.fit() == exact {
			return lang.Say("; the total leaves out row {}, {}, which {} would drop",
				"; в итог не вошла строка {} {}, исключить её: {}", rowNumber(l), lang.Quote(l.Name), line)
		}
	}
	for i := range r.lines {
		if l := &r.lines[i]; l.Role == AnItem && l.doubt != nil && slices.Contains(l.others, l.amount()+gap) {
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

func (r *attempt) gapWarning(terms Terms) problem.Problem {
	return r.grand.conflict(lang.Say("the sheet's total is {}, but the items above make {}{}; the items are used",
		"в смете итог {}, а позиции выше дают {}{}; приняты суммы позиций", r.grand.stated, r.grand.sum,
		r.explanation(terms)))
}

// gapRefusal offers no figure for the total: neither the sheet's nor the items' has been proved.
func (r *attempt) gapRefusal(terms Terms) problem.Problem {
	return r.grand.conflict(lang.Say(
		"the sheet's total is {}, but the items above make {}{}. Compare the file with what polis estimate shows; "+
			"then have it corrected, or give the figure that you have checked under estimate, as total",
		"в смете итог {}, а позиции выше дают {}{}. Сравните файл с разбором polis estimate; "+
			"затем попросите исправить смету или укажите проверенную вами сумму в estimate, ключ total",
		r.grand.stated, r.grand.sum, r.explanation(terms)))
}

// unproved says why a table that was rebuilt from a PDF cannot be relied on, or returns nil.
func (e *Estimate) unproved(r *attempt, scanned []int) lang.Value {
	switch {
	case e.Check == Overruled:
		return nil
	case e.Check == Differs:
		return lang.Say("its rows do not make its own total, {}", "строки не сходятся с его итогом, {}", e.Stated.Value)
	case !e.Stated.Set:
		return lang.T(
			"it has no grand total to check the rows by",
			"в нём нет общего итога, с которым их можно сверить",
		)
	case r.looseTotal() != nil:
		return lang.Say("it also gives a total of {}", "в нём есть и другой итог, {}", r.looseTotal().stated)
	case len(r.beyond) > 0 && !r.isRepeated():
		return lang.Say("more rows, for {}, follow its total", "после итога есть ещё строки на {}", sumOf(r.beyond))
	case scanned != nil && !grandLabel.in(r.grand.text):
		return scanNotRead(scanned)
	}
	return nil
}

func scanNotRead(pages []int) lang.Message {
	return lang.Say("page {} is a scan, and was not read", "страница {} — скан, и она не прочитана", lang.Int(pages[0]))
}

// warnings returns what is odd about an attempt that can be paid.
func (r *attempt) warnings(terms Terms) problem.List {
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
	return append(byCause(odd), r.warningsOfTheEnd(terms)...)
}

// isRepeated reports a file that prints its items again, as an act does after an invoice.
func (r *attempt) isRepeated() bool {
	return slices.EqualFunc(r.items, r.beyond, func(a, b *line) bool { return a.amount() == b.amount() })
}

// beyondWarning tells of priced rows under the grand total.
func (r *attempt) beyondWarning(terms Terms) problem.Problem {
	if r.isRepeated() {
		return r.beyond[0].conflict(lang.T("the rows come again after the grand total, and are counted once",
			"после итога те же строки повторяются; они учтены один раз"))
	}
	message := lang.Say("rows for {} follow the grand total and are not counted",
		"строки на {} стоят после итога сметы и не учтены", sumOf(r.beyond))
	rows := Span{r.items[0].Number, r.beyond[len(r.beyond)-1].Number}
	terms.Rows = []Span{rows}
	again := best(r.main.sheet, terms)
	if again.faults() == nil && again.total() == r.total()+sumOf(r.beyond) && !r.isPart {
		message = lang.Say("{}; to count them, write rows: {}", "{}; чтобы учесть их, укажите rows: {}", message,
			lang.Raw(rows.String()))
	}
	return r.beyond[0].conflict(message)
}

func (r *attempt) warningsOfTheEnd(terms Terms) (warnings problem.List) {
	if loose := r.looseTotal(); loose != nil && !terms.Total.Set {
		warnings.Add(loose.conflict(lang.Say("a larger total, {}, stands below, but no rows make it, so it is not used",
			"ниже указан больший итог, {}, но строки его не дают, и он не принят", loose.stated)))
	}
	if len(r.beyond) > 0 {
		warnings.Add(r.beyondWarning(terms))
	}
	if r.offered != nil && r.isPart {
		warnings.Add(r.offered.conflict(lang.T("a discount is offered below this sheet's own total, and is not taken",
			"ниже итога этого листа предложена скидка, она не учтена")))
	} else if r.offered != nil {
		warnings.Add(r.offered.conflict(lang.Say(
			"a discount is offered below the estimate's own total, "+
				"and is not taken; if it was given, write total: {}",
			"ниже итога сметы предложена скидка, она не учтена; если скидка предоставлена, укажите total: {}",
			lang.Raw(r.offered.stated.String()),
		)))
	}
	if len(r.apart) > 0 {
		warnings.Add(problem.Problem{Code: problem.Conflict, Line: r.apart[0].Row, Message: lang.Say(
			"{} stands apart, below the grand total, and is not counted",
			"строка «{}» стоит отдельно, ниже итога сметы, и не учтена", r.apart[0].Name)})
	}
	for _, adjustment := range r.trailing {
		warnings.Add(problem.Problem{Code: problem.Conflict, Line: adjustment.Row, Message: lang.Say(
			"{} is counted, though no total of the sheet confirms it; to drop it, write skip: [{}]",
			"строка «{}» учтена, хотя ни один итог сметы её не подтверждает; исключить: skip: [{}]",
			adjustment.Name, lang.Raw(strconv.Itoa(adjustment.Row)))})
	}
	return warnings
}
