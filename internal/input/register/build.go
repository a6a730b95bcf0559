package register

import (
	"cmp"
	"slices"
	"strings"

	"polis/internal/input/document"
	"polis/internal/input/sheet"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/problem"
)

// value is a filled cell, as a case would have it.
type value struct {
	*column
	text string
}

// builder turns a claim's rows into a case.
type builder struct {
	Case
	*Claim
	Setting
	problems problem.List
	// row is the one in hand, and place where its values are said to come from.
	row   row
	place *document.Node
	// fillsIn says that its cells only fill in what the claim's own rows have left out.
	fillsIn bool
	product string

	// entries counts each list's entries so far, and known finds one again by what identifies it.
	entries, known map[string]int
	// cover is the one that the latest row named. onCover is each entry that belongs to it.
	cover   string
	onCover []coverOf

	lines    lineCounts
	payments []payment
	// lastPayment is that of the latest row that had one.
	lastPayment string
	// byCover is the keys of the policy that differ between its covers' rows.
	byCover map[Key]bool
	// premium is the covers' premiums together, if it is one of those keys.
	premium money.Amount
}

type coverOf struct {
	list  Key
	cover string
	place *document.Node
	index int
}

func newBuilder(c *Claim) *builder {
	b := &builder{Claim: c, entries: map[string]int{}, known: map[string]int{}}
	b.turnTo(c.rows[0])
	b.Root = document.NewNode(b.row.file, int(b.row.number))
	for r := range c.allRows() {
		if at := r.columnOf(productKey); b.product == "" && r.textAt(at) != "" {
			b.product = Cell{Text: r.textAt(at)}.written(&r.columns[at])
		}
	}
	for _, constant := range b.row.mapping.constants {
		if constant.key == productKey {
			b.product = cmp.Or(b.product, constant.text)
		}
	}
	return b
}

func (b *builder) turnTo(r row) {
	b.row = r
	if b.place == nil || b.place.File() != r.file || b.place.Line != r.number {
		b.place = document.NewNode(r.file, int(r.number))
	}
}

func (b *builder) addRows(rows []row, wanted func(value) bool) {
	restated := b.restatedLines(rows)
	for i, r := range rows {
		b.turnTo(r)
		isRestated := slices.Contains(restated, i)
		values := slices.DeleteFunc(
			b.values(),
			func(v value) bool { return !wanted(v) || isRestated && v.subject == aLine },
		)
		b.addRow(b.adapt(values))
	}
}

func (b *builder) fault(key Key, code problem.Code, message lang.Value) {
	b.problems.Add(
		problem.Problem{Code: code, File: b.row.file, Line: int(b.row.number), Field: string(key), Message: message})
}

func (b *builder) assume(code string, text lang.Value) { b.note(Note{code, text, false}) }

func (b *builder) warn(code string, text lang.Value) { b.note(Note{code, text, true}) }

func (b *builder) note(note Note) {
	if !slices.ContainsFunc(b.Notes, func(n Note) bool { return n.Code == note.Code }) {
		b.Notes = append(b.Notes, note)
	}
}

// values returns the filled cells of the row in hand, and the constants that go with them.
func (b *builder) values() []value {
	r := b.row
	values := make([]value, 0, len(r.columns))
	for i, cell := range r.cells() {
		switch in := r.columnAt(i); {
		case cell.blank():
		case b.fillsIn && (in == nil || in.heading == "" || in.subject != aPolicy && cell.kind == brokenCell):
			// Another claim's slip is that claim's to report.
		case in == nil || in.heading == "":
			b.fault(Key(r.sheet.Address(int(r.number), i)), problem.UnknownKey, lang.Say(
				"{} stands in a column with no heading; the row may have slipped sideways",
				"значение {} стоит в столбце без заголовка; возможно, строка сдвинута", lang.Quote(cell.Text)))
		case !in.isRead():
		case cell.kind == brokenCell:
			b.fault(in.key, problem.BadValue, sheet.Cell{Text: cell.Text, Uncalculated: cell.Text == ""}.Fault())
		case in.isAccount() && (cell.kind == numberCell || isShortened(cell.Text)):
			b.fault(in.key, problem.BadValue, lang.T(
				"a spreadsheet keeps only 15 digits of a number; format the column as text, and type the account again",
				"Excel хранит только 15 цифр числа; задайте столбцу текстовый формат и введите счёт заново"))
		default:
			if text := cell.written(in); text != "" {
				values = append(values, value{in, text})
			}
		}
	}
	// A constant of a list's entries, such as the kind of cover, is for each row that has such an entry.
	for _, constant := range r.mapping.constants {
		if len(constant.lists) == 0 || textOf(values, constant.key) != "" {
			continue
		}
		list := Key(strings.Join(constant.path[:constant.lists[0]], "."))
		if slices.ContainsFunc(values, func(v value) bool { return v.key.isUnder(list) && v.cover == "" }) {
			values = append(values, constant)
		}
	}
	return values
}

func textOf(values []value, key Key) string {
	for _, v := range values {
		if v.key == key && v.cover == "" {
			return v.text
		}
	}
	return ""
}

func (b *builder) addRow(values []value) {
	isRepeat := b.takePayment(values)
	isLeftOut := func(v value) bool { return v.subject == aPayment || isRepeat && v.subject == aLine }
	values = slices.DeleteFunc(values, isLeftOut)
	b.doubtRevision(values)
	places := b.addValues(values)
	isClaimed := !b.fillsIn && !b.isPolicy && !isRepeat && places[covers] != "" && places[benefits] == ""
	if isClaimed && b.row.Names.Cover(b.product, b.cover).IsBenefit {
		// A row that names a lump-sum benefit, and says no more of it, is the claim for it.
		place := b.placeIn(benefits, string(benefits), b.cover, values)
		b.Root.PutFrom(b.place, b.cover, "loss", "benefits", place, "cover")
	}
}
