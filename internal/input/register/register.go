// Package register reads a spreadsheet of claims or policies, a row or a few rows each, as cases.
package register

import (
	"maps"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"polis/internal/input/sheet"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
	"polis/internal/value/problem"
)

// Limits bound a register. Its rows are held in memory, since those of one claim may lie anywhere in it.
var Limits = sheet.Limits{File: 128 << 20, Unpacked: 1 << 30, Rows: 500_000}

var extensions = []string{".xlsx", ".xlsm", ".xls", ".ods", ".csv", ".tsv"}

// IsRegister reports a path that is named as a spreadsheet.
func IsRegister(path string) bool {
	return slices.Contains(extensions, strings.ToLower(filepath.Ext(path)))
}

// table is one sheet of a register.
type table struct {
	*Format
	file     string
	sheet    *sheet.Sheet
	columns  []column
	headings []string
	claims   []*Claim
	byID     map[string]*Claim
	// id and anchor are the columns of the claim's id and of the date that every claim has, or -1.
	id, anchor int
	// last is the claim of the row before.
	last   *Claim
	buffer []byte
}

// Claim is the rows that make one case.
type Claim struct {
	*table
	rows []row
}

// row is kept as one string, a fifth of the size of its cells.
type row struct {
	number int32
	packed string
}

// Read returns a register's claims in the order that they first appear.
func (f *Format) Read(file string, data []byte) (claims []*Claim, err error) {
	var tables []*table
	err = sheet.Scan(data, Limits, func(s *sheet.Sheet, r sheet.Row) error {
		switch last := len(tables) - 1; {
		case s.Hidden:
		case last >= 0 && tables[last].sheet == s:
			tables[last].add(r)
		case f.isHeader(r):
			t, err := f.newTable(file, s, r)
			tables = append(tables, t)
			return err
		}
		return nil
	})
	for _, t := range tables {
		claims = append(claims, t.claims...)
		t.byID = nil
	}
	switch {
	case err != nil:
		return nil, problem.InFile(file, err)
	case len(tables) == 0:
		return nil, problem.InFile(file, lang.Say(
			"no row of headings was found; polis init PRODUCT --for register writes a register with "+
				"the usual ones, and --columns FILE maps your own",
			"не найдена строка заголовков; реестр с обычными заголовками создаёт polis init ПРОДУКТ --for "+
				"register, а свои заголовки сопоставляет --columns ФАЙЛ",
		))
	case len(claims) == 0:
		return nil, problem.InFile(file,
			lang.Say("there are no rows under the headings", "под заголовками нет ни одной строки"))
	}
	return claims, nil
}

// isHeader reports a row with three headings that are known, or two and nothing else.
func (f *Format) isHeader(r sheet.Row) bool {
	keys, filled := map[Key]bool{}, 0
	for _, cell := range r.Cells {
		if c, found := f.column(cell.Text); found && c.isRead() {
			keys[c.key] = true
		}
		if cell.Text != "" {
			filled++
		}
	}
	return len(keys) >= 3 || (len(keys) == 2 && filled == 2)
}

func (f *Format) newTable(file string, s *sheet.Sheet, header sheet.Row) (*table, error) {
	t := &table{Format: f, file: file, sheet: s, byID: map[string]*Claim{}}
	var unknown []string
	first := 0
	for i, cell := range header.Cells {
		heading := strings.Join(strings.Fields(cell.Text), " ")
		c, found := f.column(heading)
		if heading == "" {
			c, found = column{}, true
		}
		if at := t.columnOf(c.key); found && c.isRead() && at >= 0 {
			return t, problem.Problem{
				Code:  problem.DuplicateKey,
				Line:  header.Number,
				Field: s.Address(header.Number, i),
				Message: lang.Say("both {} and {} are {}; rename one, and mark it pass in a file for --columns",
					"и {}, и {} — это {}; переименуйте один из столбцов и пометьте его pass в файле для --columns",
					lang.Quote(t.headings[at]), lang.Quote(heading), lang.Raw(c.key)),
			}
		}
		if !found && unknown == nil {
			first = i
		}
		if !found {
			unknown = append(unknown, heading)
		}
		t.columns, t.headings = append(t.columns, c), append(t.headings, heading)
	}
	t.id, t.anchor = t.columnOf("id"), max(t.columnOf("loss.date"), t.columnOf("termination.reason"))
	if t.anchor < 0 {
		t.anchor = t.columnOf("policy.start")
	}
	if unknown != nil {
		return t, problem.Problem{
			Code:    problem.UnknownKey,
			Line:    header.Number,
			Field:   s.Address(header.Number, first),
			Message: unknownColumns(unknown),
		}
	}
	return t, nil
}

func (t *table) columnOf(key Key) int {
	return slices.IndexFunc(t.columns, func(c column) bool { return c.key == key })
}

func unknownColumns(headings []string) lang.Value {
	list, lines := lang.Joined{Separator: ", "}, lang.Joined{Separator: ", "}
	for _, heading := range headings {
		key := passThrough
		if nearest, near := lexicon.Nearest(fold(heading), slices.Sorted(maps.Keys(usual().keys))); near {
			key = usual().keys[nearest]
		}
		list.Values = append(list.Values, lang.Quote(heading))
		lines.Values = append(lines.Values, lang.Raw(strconv.Quote(heading)+": "+string(key)))
	}
	return lang.Say(
		"these columns are not known: {}. In a YAML file give each its usual heading or case key, such as loss.date, "+
			"or pass to carry it along unread, and add --columns FILE. For example: {{}}",
		"эти столбцы не распознаны: {}. Укажите в файле YAML для каждого заголовок "+
			"из шаблона или ключ дела (loss.date), "+
			"либо pass, "+
			"чтобы столбец не читался, и добавьте --columns ФАЙЛ. Например: {{}}",
		list,
		lines,
	)
}

var totalWords = []string{"итого", "всего", "total", "итого по реестру", "общий итог", "grand total"}

func (t *table) add(r sheet.Row) {
	id, dated := r.Cell(t.id).Text, r.Cell(t.anchor).Text != ""
	first := r.Cells[max(0, slices.IndexFunc(r.Cells, func(cell sheet.Cell) bool { return cell.Text != "" }))].Text
	if (!dated && slices.Contains(totalWords, fold(first))) ||
		(t.anchor >= 0 && r.Cell(t.anchor).Text == t.headings[t.anchor]) {
		return // a row of totals, or the headings again
	}
	claim := t.byID[id]
	if continues := r.IsUnderMerge(t.id) || id == "" && !dated && t.anchor >= 0; continues {
		claim = t.last
	}
	if claim == nil {
		claim = &Claim{table: t}
		t.claims = append(t.claims, claim)
	}
	if id != "" {
		t.byID[strings.Clone(id)] = claim
	}
	claim.rows, t.last = append(claim.rows, row{int32(r.Number), t.pack(r)}), claim
}
