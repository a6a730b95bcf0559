package sheet

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
)

// excelize works formulas out with no bound on time or memory, and follows each reference anew. So it is given one
// formula at a time, on a scratch sheet that holds just the values that the formula reads, and the work is counted.
const (
	scratchSheet = "Sheet1"
	// mostWork is in cells read. A formula itself costs as much as formulaCost of them.
	mostWork, formulaCost = 300_000, 10
	// mostOperands is the cells that one formula may read, which excelize holds all at once.
	mostOperands = 60_000
)

// boundedFunctions take time in proportion to the cells that they are given, and read no others.
var boundedFunctions = strings.Fields(`ABS AND AVERAGE AVERAGEIF CEILING CEILING.MATH CHOOSE CONCAT CONCATENATE COUNT
	COUNTA COUNTIF COUNTIFS FALSE FLOOR FLOOR.MATH HLOOKUP IF IFERROR IFNA IFS INDEX INT ISBLANK ISERROR ISNUMBER
	ISTEXT LEFT LEN LOOKUP LOWER MATCH MAX MID MIN MOD MROUND N NOT OR PI POWER PRODUCT RIGHT ROUND ROUNDDOWN ROUNDUP
	SQRT SUBTOTAL SUM SUMIF SUMIFS SUMPRODUCT TEXT TRIM TRUE TRUNC UPPER VALUE VLOOKUP XLOOKUP`)

var errTooMuchWork = overLimit(lang.T(
	"the workbook's formulas were saved without their results, and take too long to work out; "+
		"open it in a spreadsheet and save it again",
	"формулы в книге сохранены без результатов, и считать их слишком долго; "+
		"откройте её в табличном редакторе и сохраните заново"))

// errCannot leaves one formula without a result.
var errCannot = errors.New("cannot be worked out")

// calculator works out a workbook's formulas, each once.
type calculator struct {
	sheets  []*Sheet
	names   map[string]string
	scratch *excelize.File
	// pending is the formulas that have not been started on.
	pending map[*Cell]bool
	widths  map[*Sheet]int
	work    int
}

// recalculate works out the formulas that were saved with no result, as programs other than spreadsheets save them.
func recalculate(sheets []*Sheet, names map[string]string) error {
	c := calculator{sheets: sheets, names: names, pending: map[*Cell]bool{}, widths: map[*Sheet]int{}}
	for _, sheet := range sheets {
		c.findPending(sheet)
	}
	if len(c.pending) == 0 {
		return nil
	}
	c.scratch = excelize.NewFile()
	defer func() { _ = c.scratch.Close() }()
	for _, sheet := range sheets {
		for i := 0; i < len(sheet.Rows) && !sheet.Hidden; i++ {
			for column := range sheet.Rows[i].Cells {
				if err := c.settle(sheet, sheet.Rows[i], column); err != nil {
					return err
				}
			}
		}
	}
	return nil
}

// findPending takes a sheet's formulas with no result, and all of them if each was saved as zero.
func (c *calculator) findPending(sheet *Sheet) {
	var zeros []*Cell
	calculated := false
	for _, row := range sheet.Rows {
		c.widths[sheet] = max(c.widths[sheet], len(row.Cells))
		for column := range row.Cells {
			switch cell := &row.Cells[column]; {
			case cell.Formula == "":
			case cell.Uncalculated:
				c.pending[cell] = true
			case cell.Text == "0":
				zeros = append(zeros, cell)
			case cell.Numeric:
				calculated = true
			}
		}
	}
	for i := 0; i < len(zeros) && !calculated; i++ {
		c.pending[zeros[i]] = true
	}
}

// settle gives a cell its result if it is waiting for one.
func (c *calculator) settle(sheet *Sheet, row Row, column int) error {
	if column >= len(row.Cells) || !c.pending[&row.Cells[column]] {
		return nil
	}
	cell := &row.Cells[column]
	delete(c.pending, cell)
	how := asNumber
	if cell.Percent {
		how = asPercent
	}
	// While it is worked on it has no result, so a formula that leads back to itself fails.
	*cell = Cell{Formula: cell.Formula, Span: cell.Span, Uncalculated: true}
	value, err := c.calculate(sheet, row.Number, cell.Formula)
	if errors.Is(err, errCannot) {
		return nil
	} else if err != nil {
		return err
	}
	result := sheet.number(value, how)
	result.Formula, result.Span = cell.Formula, cell.Span
	*cell = result
	return nil
}

func (c *calculator) spend(work int) error {
	c.work += work
	if c.work > mostWork {
		return errTooMuchWork
	}
	return nil
}

// operands is the values that a formula reads, laid out for the scratch sheet with each range under the last.
type operands struct {
	rows  [][]Cell
	cells int
	// skipsSubtotals and skipsHidden leave out the rows that SUBTOTAL does not count.
	skipsSubtotals, skipsHidden bool
}

var (
	plainWord       = lexicon.Pattern(`^(".*"|[\d.]+([Ee]\d*)?|(?i:TRUE|FALSE))$`)
	visibleSubtotal = lexicon.Pattern(`SUBTOTAL\(1\d\d`)
)

func (c *calculator) calculate(sheet *Sheet, row int, formula string) (string, error) {
	err := c.spend(formulaCost + len(formula)/8)
	read := operands{
		skipsSubtotals: strings.HasPrefix(formula, "SUBTOTAL("),
		skipsHidden:    visibleSubtotal().MatchString(formula),
	}
	formula = strings.ReplaceAll(formula, "ROW()", strconv.Itoa(row))
	moved := formulaWord().ReplaceAllStringFunc(formula, func(word string) string {
		function, isFunction := strings.CutSuffix(strings.TrimPrefix(word, "_xlfn."), "(")
		switch {
		case err != nil, plainWord().MatchString(word):
		case !isFunction:
			word, err = c.gather(&read, sheet, cmp.Or(c.names[strings.ToUpper(word)], word))
		case !slices.Contains(boundedFunctions, strings.ToUpper(function)):
			err = errCannot
		}
		return word
	})
	if err != nil {
		return "", err
	}
	return c.evaluate(moved, read.rows)
}

// gather adds the values of a reference to the operands, and returns where they will be on the scratch sheet.
func (c *calculator) gather(read *operands, home *Sheet, reference string) (string, error) {
	name, cells := cutSheet(reference)
	sheet := c.sheetNamed(name, home)
	block, valid := parseArea(cells)
	if !valid || sheet == nil || sheet.cut && block.right >= MaxColumns {
		return "", errCannot
	}
	// Beyond the sheet's last row and column there is nothing to read.
	if len(sheet.Rows) > 0 {
		block.bottom = min(block.bottom, max(block.top, sheet.Rows[len(sheet.Rows)-1].Number))
	}
	block.right = min(block.right, max(block.left, c.widths[sheet]-1))
	height, width := block.bottom-block.top+1, block.right-block.left+1
	read.cells += height * width
	if read.cells > mostOperands {
		return "", errTooMuchWork
	}
	// excelize looks for each cell along its row, so a wide range costs more.
	if err := c.spend(height * width * (1 + width/32)); err != nil {
		return "", err
	}
	first := len(read.rows) + 1
	for number := block.top; number <= block.bottom; number++ {
		values, err := c.values(read, sheet, sheet.row(number), block.left, width)
		if err != nil {
			return "", err
		}
		read.rows = append(read.rows, values)
	}
	if !strings.Contains(cells, ":") {
		return "A" + strconv.Itoa(first), nil
	}
	return "A" + strconv.Itoa(first) + ":" + ColumnName(width-1) + strconv.Itoa(len(read.rows)), nil
}

func (c *calculator) values(read *operands, sheet *Sheet, row Row, left, width int) ([]Cell, error) {
	values := make([]Cell, width)
	for i := range values {
		if err := c.settle(sheet, row, left+i); err != nil {
			return nil, err
		}
		cell := row.Cell(left + i)
		switch {
		case read.skipsHidden && row.Hidden, read.skipsSubtotals && strings.Contains(cell.Formula, "SUBTOTAL("):
		case cell.Fault() != nil:
			return nil, errCannot
		default:
			values[i] = cell
		}
		if err := c.spend(len(cell.Text) / 64); err != nil {
			return nil, err
		}
	}
	return values, nil
}

func (c *calculator) sheetNamed(written string, home *Sheet) *Sheet {
	if written == "" {
		return home
	}
	name := strings.ReplaceAll(strings.Trim(written, "'!"), "''", "'")
	for _, sheet := range c.sheets {
		if strings.EqualFold(sheet.Name, name) {
			return sheet
		}
	}
	return nil
}

func (s *Sheet) row(number int) Row {
	at, found := slices.BinarySearchFunc(s.Rows, number, func(row Row, number int) int { return row.Number - number })
	if !found {
		return Row{}
	}
	return s.Rows[at]
}

func (c *calculator) evaluate(formula string, rows [][]Cell) (value string, err error) {
	defer func() {
		if recover() != nil { // excelize trusts a formula to be well formed
			err = errCannot
		}
	}()
	// The formula goes in first, under the values: excelize makes each new row as wide as the last one.
	home := "A" + strconv.Itoa(len(rows)+1)
	err = cmp.Or(
		c.scratch.SetCellDefault(scratchSheet, home, ""),
		c.scratch.SetCellFormula(scratchSheet, home, formula),
	)
	for i, row := range rows {
		for column, cell := range row {
			err = cmp.Or(err, c.write(ColumnName(column)+strconv.Itoa(i+1), cell))
		}
	}
	if err == nil {
		value, err = c.scratch.CalcCellValue(scratchSheet, home, excelize.Options{RawCellValue: true})
	}
	if cmp.Or(err, c.scratch.SetCellFormula(scratchSheet, home, "")) != nil {
		return "", errCannot
	}
	return value, nil
}

func (c *calculator) write(address string, cell Cell) error {
	switch {
	case cell.Numeric || cell.Text == "":
		return c.scratch.SetCellDefault(scratchSheet, address, cell.Text)
	case cell.Text == trueText || cell.Text == falseText:
		return c.scratch.SetCellBool(scratchSheet, address, cell.Text == trueText)
	}
	return c.scratch.SetCellStr(scratchSheet, address, cell.Text)
}
