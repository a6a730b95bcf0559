package estimate

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"polis/internal/input/decode"
	"polis/internal/input/sheet"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
	"polis/internal/value/problem"
)

// Layout is what a case may say about its estimate when polis cannot tell.
type Layout struct {
	Sheet     string                     `key:"sheet"`
	HeaderRow int                        `key:"header_row"`
	Columns   decode.Pairs[Role, string] `key:"columns"` // a letter or a heading
}

// Role is what a column holds.
type Role string

// The values of Role.
const (
	name           Role = "name"
	quantity       Role = "quantity"
	price          Role = "price"
	total          Role = "total"
	materials      Role = "materials"
	labour         Role = "labour"
	delivery       Role = "delivery"
	materialsPrice Role = "materials_price"
	labourPrice    Role = "labour_price"
	wear           Role = "wear"

	ignored Role = "ignored" // a row number, a unit, a remark
	unknown Role = ""
)

var roleWords = lexicon.NewWords("name", "quantity", "price", "total", "materials", "labour", "delivery", "materials_price", "labour_price", "wear")

// Words implements lexicon.Enum.
func (Role) Words() *lexicon.Words { return roleWords }

type vocabulary struct {
	name, ignored, quantity, wear, perUnit, cost, materials, labour, delivery, adjusted, total, section, surcharge *regexp.Regexp
}

// words are compiled on first use, so that a claim with no estimate does not pay for them.
var words = sync.OnceValue(func() vocabulary {
	re := regexp.MustCompile
	return vocabulary{
		name:      re(`наименован|назван|описание|^(виды?|перечень) (работ|затрат)|^позиция|^name|^description|^item( name| description)?$`),
		ignored:   re(`^(№|#|n$|no\.?$|nr|п/п|пп$|номер|ед\.? ?изм|ед\.?$|единиц|units?$|uom|unit of|примеч|коммент|notes?$|comment|remark|шифр|код|code|обоснован|артикул)`),
		quantity:  re(`^(кол[- ]?во|кол\.|количество|объем|qty|quantity)`),
		wear:      re(`^(%\s*|процент )?(физ\S* )?(износ|wear|depreciation)`),
		perUnit:   re(`цена|расценк|за ед|единиц|ед\.|price|per unit|unit cost|rate`),
		cost:      re(`сумма|стоимость|итого|всего|amount|total|cost|^sum`),
		materials: re(`материал|material`),
		labour:    re(`работ|labou?r|work`),
		delivery:  re(`доставк|delivery`),
		adjusted:  re(`ндс|vat|износ|wear|скидк|discount`),
		total:     re(`^(итого?|всего|подытог|общая (сумма|стоимость)|общий итог|к оплате|(sub-?|grand )?total)($|[^а-яa-z])`),
		section:   re(`^(раздел|section|этап|глава)($|[^а-яa-z])`),
		surcharge: re(`^(в том числе|в т\.? ?ч|из них|ндс|скидка|vat|discount|including|incl\.|of which)($|[^а-яa-z])`),
	}
})

func plain(text string) string {
	return strings.ReplaceAll(strings.Join(strings.Fields(strings.ToLower(text)), " "), "ё", "е")
}

// costKind returns materials, labour or delivery if the text names exactly one of them.
func costKind(text string) Role {
	w := words()
	switch m, l := w.materials.MatchString(text), w.labour.MatchString(text); {
	case m && !l:
		return materials
	case l && !m:
		return labour
	case !m && w.delivery.MatchString(text):
		return delivery
	}
	return unknown
}

func classify(heading string) Role {
	w, text := words(), plain(heading)
	kind, perUnit := costKind(text), w.perUnit.MatchString(text)
	switch {
	case w.name.MatchString(text):
		return name
	case w.ignored.MatchString(text):
		return ignored
	case w.quantity.MatchString(text):
		return quantity
	case w.wear.MatchString(text) && !strings.Contains(text, "руб"):
		return wear
	case w.wear.MatchString(text) || (w.adjusted.MatchString(text) && !strings.Contains(text, "с ндс") && !strings.Contains(text, "без ндс")):
		return unknown // a sum of wear or tax, or one net of it
	case perUnit && kind == materials:
		return materialsPrice
	case perUnit && kind == labour:
		return labourPrice
	case perUnit:
		return price
	case kind != unknown:
		return kind
	case w.cost.MatchString(text):
		return total
	}
	return unknown
}

// table is a sheet whose header has been found.
type table struct {
	header   int // its row number
	headings []string
	columns  map[Role]int
	// strangers are the columns whose headings mean nothing to us; a figure under one is refused.
	strangers  []int
	recognised bool // the columns were told by their headings, not named by the case
	rows       []sheet.Row
}

func (t *table) has(role Role) bool { _, found := t.columns[role]; return found }

// headingsAt returns a row's headings and how many rows they take: two when
// the next row divides one, as "Стоимость" over "материалы" and "работы" does.
func headingsAt(rows []sheet.Row) (headings []string, height int) {
	for _, cell := range rows[0].Cells {
		headings = append(headings, cell.Text)
	}
	if len(rows) < 2 || rows[1].Number != rows[0].Number+1 {
		return headings, 1
	}
	divisions := 0
	for _, cell := range rows[1].Cells {
		if cell.Text == "" {
			continue
		}
		if role := classify(cell.Text); role == unknown || role == name || strings.ContainsAny(cell.Text, "0123456789") {
			return headings, 1
		}
		divisions++
	}
	if divisions < 2 {
		return headings, 1
	}
	headings = append(headings, make([]string, max(0, len(rows[1].Cells)-len(headings)))...)
	above := ""
	for column := range headings {
		if headings[column] != "" {
			above = headings[column]
		}
		if below := rows[1].Cell(column).Text; below != "" {
			headings[column] = above + " " + below
		}
	}
	return headings, 2
}

// findTable looks for the header under any title rows. It returns nil if the sheet has none.
func findTable(rows []sheet.Row, layout Layout) (*table, error) {
	const titleRows = 60
	for i := range rows {
		if (layout.HeaderRow == 0 && i >= titleRows) || (layout.HeaderRow != 0 && rows[i].Number != layout.HeaderRow) {
			continue
		}
		headings, height := headingsAt(rows[i:])
		t := &table{header: rows[i].Number, headings: headings, columns: map[Role]int{}, rows: rows[i+height:]}
		var err error
		if len(layout.Columns) == 0 {
			err = t.recognise()
		} else if !t.assign(layout) {
			continue
		}
		if t.has(name) && slices.ContainsFunc(costRoles, t.has) {
			return t, err
		}
	}
	return nil, nil
}

func (t *table) recognise() (err error) {
	t.recognised = true
	for column, heading := range t.headings {
		switch role := classify(heading); {
		case role == ignored:
		case role == unknown:
			t.strangers = append(t.strangers, column)
		case t.has(role):
			err = cellProblem(t.header, column, problem.Conflict, lang.Say(
				"both {} and {} could be the {} column; name the columns under estimate.columns",
				"и {}, и {} подходят на роль столбца {}; назовите столбцы в estimate.columns",
				lang.Quote(t.headings[t.columns[role]]), lang.Quote(heading), lang.Raw(role)))
		default:
			t.columns[role] = column
		}
	}
	return err
}

// assign takes the columns that the case names, and reports whether this row can be their header.
func (t *table) assign(layout Layout) bool {
	for _, pair := range layout.Columns {
		column := slices.IndexFunc(t.headings, func(heading string) bool { return plain(heading) == plain(pair.Value) })
		if index, isLetter := sheet.ColumnIndex(pair.Value); column < 0 && isLetter {
			column = index
			// Without header_row, the header is the first row with words over every named column.
			worded := column < len(t.headings) && t.headings[column] != "" && !looksNumeric(t.headings[column])
			if layout.HeaderRow == 0 && !worded {
				return false
			}
		}
		if column < 0 {
			return false
		}
		t.columns[pair.Key] = column
	}
	return true
}
