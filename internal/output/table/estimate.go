package table

import (
	"bytes"
	"strconv"

	"polis/internal/input/estimate"
	"polis/internal/output/safetext"
	"polis/internal/output/view"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// Estimate returns how a sheet was read: its columns, each row's role, and the reconciliation.
func (t *Printer) Estimate(path string, e *estimate.Estimate, refused bool) string {
	var out bytes.Buffer
	headline := t.paint(green, safetext.Sentence(t.Lang, lang.Say("TOTAL  {}", "ИТОГО  {}", e.Total())))
	if refused {
		headline = t.paint(red, t.Pick("NOT ACCEPTED", "СМЕТА НЕ ПРИНЯТА"))
	}
	about := safetext.Clean(path)
	if e.Sheet != "" {
		about += t.Of(lang.Say(" · sheet {}", " · лист {}", lang.Quote(e.Sheet)))
	}
	out.WriteString(headline + "\n" + safetext.Hang("", about))
	columns := view.Section{Title: t.Pick("Columns", "Столбцы")}
	for _, column := range e.Columns {
		holds := column.Holds.Words().Text(string(column.Holds))
		columns.Lines = append(columns.Lines,
			view.Pair{First: column.Letter, Second: t.Of(lang.Formula("{}: {}", holds, lang.Quote(column.Heading)))})
	}
	doubts := view.Section{Title: t.Pick("Warnings", "Предупреждения")}
	for _, doubt := range e.Doubts {
		doubts.Lines = append(doubts.Lines, view.Pair{First: safetext.Clean(doubt.Field), Second: t.Of(doubt.Message)})
	}
	if e.Unproved != nil {
		doubts.Lines = append(doubts.Lines, view.Pair{First: "PDF", Second: t.Of(lang.Say(
			"{}; compare these rows with the pages", "{}; сравните эти строки с документом", e.Unproved))})
	}
	for _, section := range []view.Section{columns, t.estimateRows(e), t.reconciliation(e), t.kinds(e), doubts} {
		t.Section(&out, section)
	}
	return out.String()
}

func (t *Printer) estimateRows(e *estimate.Estimate) view.Section {
	const longestName = 110
	grid := t.NewGrid("Row|Taken as|Name|Amount", "Строка|Принята как|Наименование|Сумма", 1)
	for _, row := range e.Rows {
		name, amount := []rune(safetext.Clean(row.Name)), ""
		if len(name) > longestName {
			name = append(name[:longestName], '…')
		}
		if row.Amount.Set {
			amount = t.Of(row.Amount.Value)
		}
		number, takenAs := "", t.Of(row.Role.Words().Text(string(row.Role)))
		if row.Number != 0 {
			number = strconv.Itoa(row.Number)
		}
		if row.Kind != "" {
			takenAs = t.Of(row.Kind.Words().Text(string(row.Kind)))
		}
		if row.InDoubt {
			takenAs += "?"
		}
		grid.Add(number, takenAs, string(name), amount)
	}
	return view.Section{Title: t.Pick("Rows", "Строки"), Grid: grid}
}

// kinds returns what wear would come off and what it would not, once the estimate has been accepted.
func (t *Printer) kinds(e *estimate.Estimate) view.Section {
	s := view.Section{
		Title:   t.Pick("By kind, with tax and discounts", "По видам затрат, с налогом и скидками"),
		Amounts: true,
	}
	all := e.Costs()
	if all.Sum() == 0 {
		return s
	}
	add := func(label lang.Value, amount money.Amount) {
		s.Lines = append(s.Lines, view.Pair{First: t.Of(label), Second: t.Of(amount)})
	}
	add(lang.T("Materials", "Материалы"), all.Materials)
	add(lang.T("Labour", "Работы"), all.Labour)
	if all.Delivery != 0 {
		add(lang.T("Delivery", "Доставка"), all.Delivery)
	}
	var inDoubt money.Amount
	for _, item := range e.Items {
		if item.InDoubt {
			inDoubt += item.Costs.Sum()
		}
	}
	if inDoubt != 0 {
		add(lang.T("Of those, in doubt and marked ?", "Из них под вопросом, со знаком ?"), inDoubt)
	}
	return s
}

var checkWords = map[estimate.Check]lang.Text{
	estimate.Proved: lang.T("Reconciliation: the items make the sheet's total",
		"Сверка: позиции сходятся с итогом сметы"),
	estimate.Differs: lang.T("Reconciliation: the items do not make the sheet's total",
		"Сверка: позиции не сходятся с итогом сметы"),
	estimate.Unchecked: lang.T("Not checked: the sheet has no total", "Без сверки: в смете нет итога"),
	estimate.Overruled: lang.T("Reconciliation: the total is the one given", "Сверка: итог задан вручную"),
}

func (t *Printer) reconciliation(e *estimate.Estimate) view.Section {
	s := view.Section{Title: t.Of(checkWords[e.Check]), Amounts: true}
	add := func(label lang.Value, amount string) {
		s.Lines = append(s.Lines, view.Pair{First: t.Of(label), Second: amount})
	}
	add(lang.Say("Items: {}", "Позиции: {}", lang.Int(len(e.Items))), t.Of(e.ItemsTotal()))
	for _, adjustment := range e.Adjustments {
		add(adjustment.Name, t.Signed(adjustment.Amount))
	}
	add(lang.T("Together", "Всего"), t.Of(e.Total()))
	if e.Stated.Set {
		add(lang.T("The sheet's own total", "Итог в самой смете"), t.Of(e.Stated.Value))
	}
	return s
}
