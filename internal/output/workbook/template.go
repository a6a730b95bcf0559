package workbook

import (
	"cmp"
	"fmt"
	"io"
	"strconv"

	"github.com/xuri/excelize/v2"

	"polis/internal/input/register"
	"polis/internal/input/sheet"
	"polis/internal/value/lang"
)

// Field is a column of a register to fill in.
type Field struct {
	Heading, Help string
	Example       register.Value
	// IsText marks a long number, which a spreadsheet would round.
	IsText bool
	// Choices is the names that its drop-down list offers, if it has one.
	Choices []string
}

// Template writes a register with headings, drop-down lists and an example row, under a title.
func Template(out io.Writer, l lang.Lang, title string, fields []Field) error {
	const headerRow, rowsPrepared = 2, 10_000
	b, err := newBook(out)
	name, lists := l.Pick("Register", "Реестр"), l.Pick("Lists", "Списки")
	err = cmp.Or(err, b.addSheet(name), b.file.SetCellStr(name, "A1", title), b.addSheet(lists),
		b.file.SetSheetVisible(lists, false))
	longestList := 1
	example := row{styles: &b.styles}
	for i, field := range fields {
		longestList = max(longestList, len(field.Choices))
		letter := sheet.ColumnName(i)
		example.own(field.Example)
		own := &example.cells[i]
		if !own.isNumber && own.text != "" || field.IsText {
			own.style = b.text // so that a policy's number keeps its zeros
		}
		header := letter + strconv.Itoa(headerRow)
		err = cmp.Or(err, b.file.SetColWidth(name, letter, letter, 17), b.file.SetColStyle(name, letter, own.style),
			b.file.SetCellStr(name, header, field.Heading), b.file.SetCellStyle(name, header, header, b.heading),
			b.file.SetSheetCol(lists, letter+"1", &field.Choices))
		hint := excelize.NewDataValidation(true)
		hint.Sqref = fmt.Sprintf("%[1]s%[2]d:%[1]s%[3]d", letter, headerRow+1, rowsPrepared)
		hint.SetInput("", field.Help)
		if len(field.Choices) > 0 {
			hint.SetSqrefDropList(fmt.Sprintf("'%[1]s'!$%[2]s$1:$%[2]s$%[3]d", lists, letter, len(field.Choices)))
		}
		err = cmp.Or(err, b.file.AddDataValidation(name, hint))
	}
	err = cmp.Or(
		err,
		b.setRow(name, headerRow+1, &example),
		b.file.SetSheetDimension(name, extent(len(fields), headerRow+1)),
		b.file.SetSheetDimension(lists, extent(len(fields), longestList)),
	)
	frozen := &excelize.Panes{Freeze: true, XSplit: 1, YSplit: headerRow, TopLeftCell: "B3", ActivePane: "bottomRight"}
	if err := cmp.Or(err, b.file.SetRowHeight(name, headerRow, 32), b.file.SetPanes(name, frozen)); err != nil {
		return err
	}
	return b.save()
}
