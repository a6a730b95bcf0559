package table

import (
	"bytes"
	"strconv"

	"polis/internal/input/estimate"
	"polis/internal/output/safetext"
	"polis/internal/output/view"
	"polis/internal/value/lang"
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
	for _, section := range []view.Section{columns, t.estimateRows(e), t.reconciliation(e), doubts} {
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
		grid.Add(strconv.Itoa(row.Number), t.Of(row.Role.Words().Text(string(row.Role))), string(name), amount)
	}
	return view.Section{Title: t.Pick("Rows", "Строки"), Grid: grid}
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
