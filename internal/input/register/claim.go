package register

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"polis/internal/input/decode"
	"polis/internal/input/document"
	"polis/internal/input/sheet"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
	"polis/internal/value/problem"
)

// The lists of a case that a row's cells go into by rules of their own.
const (
	covers   Key = "policy.covers"
	payouts  Key = "policy.payouts"
	items    Key = "loss.items"
	expenses Key = "loss.expenses"
	victims  Key = "loss.victims"
	harms    Key = "loss.victims.harms"
	benefits Key = "loss.benefits"
)

// value is a filled cell, as a case would have it.
type value struct {
	*column
	text string
}

// builder turns a claim's rows into a case.
type builder struct {
	*Claim
	root     *document.Node
	problems problem.List
	line     int
	// entries counts each list's entries so far, and known finds one again by what identifies it.
	entries map[string]int
	known   map[string]int
	// cover is the one that the latest row named. onCover is each entry that belongs to it.
	cover   string
	onCover []coverOf
}

type coverOf struct {
	list Key

	cover       string
	line, place int
}

// Place returns the file and the claim's first row.
func (c *Claim) Place() string { return c.file + ":" + strconv.Itoa(int(c.rows[0].number)) }

// ID returns the claim's id, or "".
func (c *Claim) ID() string {
	if cells := c.rows[0].cells(); c.id >= 0 && c.id < len(cells) {
		return cells[c.id].Text
	}
	return ""
}

// RepeatedRow returns a row that repeats an earlier one of the claim cell for cell, or 0.
func (c *Claim) RepeatedRow() int {
	seen := map[string]bool{}
	for _, r := range c.rows {
		if seen[r.packed] {
			return int(r.number)
		}
		seen[r.packed] = true
	}
	return 0
}

// Case returns the claim as a case.
func (c *Claim) Case() (*document.Node, error) {
	b := builder{
		Claim:   c,
		root:    document.NewNode(c.file, int(c.rows[0].number)),
		entries: map[string]int{},
		known:   map[string]int{},
	}
	if len(c.rows) > decode.MaxElements {
		return nil, b.root.Problem(problem.OverLimit, lang.Say("one claim may have up to {} rows",
			"у одного убытка может быть до {} строк", lang.Int(decode.MaxElements)))
	}
	for _, r := range c.rows {
		b.line = int(r.number)
		b.addRow(b.values(r))
	}
	b.link()
	return b.root, c.Locate(b.problems).Err()
}

func (b *builder) fault(in *column, code problem.Code, message lang.Value) {
	b.problems.Add(problem.Problem{Code: code, File: b.file, Line: b.line, Field: string(in.key), Message: message})
}

func (b *builder) values(r row) (values []value) {
	for i, cell := range r.cells() {
		switch {
		case cell.blank():
		case i >= len(b.columns) || b.headings[i] == "":
			b.fault(&column{key: Key(b.sheet.Address(b.line, i))}, problem.UnknownKey, lang.Say(
				"{} stands in a column with no heading; the row may have slipped sideways",
				"значение {} стоит в столбце без заголовка; возможно, строка сдвинута", lang.Quote(cell.Text)))
		case !b.columns[i].isRead():
		case cell.kind == brokenCell:
			b.fault(&b.columns[i], problem.BadValue, sheet.Cell{Text: cell.Text, Uncalculated: cell.Text == ""}.Fault())
		default:
			values = append(values, value{&b.columns[i], cell.written(&b.columns[i])})
		}
	}
	return values
}

func (b *builder) addRow(values []value) {
	places := map[Key]string{}
	for _, v := range values {
		if v.key == covers+".kind" {
			b.cover = v.text
		}
	}
	for _, v := range values {
		path := make([]string, 0, len(v.path)+2)
		for i, name := range v.path {
			path = append(path, name)
			if slices.Contains(v.lists, i+1) {
				list := Key(strings.Join(v.path[:i+1], "."))
				if places[list] == "" {
					places[list] = b.placeIn(list, strings.Join(path, "."), values)
				}
				path = append(path, places[list])
			}
		}
		b.put(v, path)
	}
	if b.cover != "" && places[covers] != "" && places[benefits] == "" &&
		b.IsBenefit(b.root.TextOf("product"), b.cover) {
		b.claimByName(values)
	}
}

// claimByName takes a row that names a lump-sum benefit, and says no more of it, as the claim for it.
func (b *builder) claimByName(values []value) {
	b.root.Put(b.line, b.cover, "loss", "benefits", b.placeIn(benefits, string(benefits), values), "cover")
}

// placeIn returns which entry of a list a row's cells belong to. Each row is a line of the loss of its own,
// while a cover, a victim or a payment is the same one wherever it is repeated.
func (b *builder) placeIn(list Key, at string, values []value) string {
	identity := at
	for _, v := range values {
		own := strings.HasPrefix(string(v.key), string(list)+".")
		if own && list != covers && (list != victims || v.key == victims+".name") {
			identity += separator + lexicon.Fold(v.text)
		}
	}
	if list == covers || list == benefits {
		identity = at + separator + lexicon.Fold(b.cover)
	}
	place, found := b.known[identity]
	if list == victims && identity == at && b.entries[at] > 0 {
		place, found = b.entries[at]-1, true
	}
	if !found || list == items || list == expenses || list == harms {
		place = b.entries[at]
		b.entries[at]++
		b.known[identity] = place
		b.onCover = append(b.onCover, coverOf{list: list, cover: b.cover, line: b.line, place: place})
	}
	return strconv.Itoa(place)
}

func (b *builder) put(v value, path []string) {
	if v.key == "policy.deductible" && b.columnOf("policy.deductible.kind") >= 0 {
		path = append(path, "amount")
	}
	if earlier := b.root.At(path...); earlier != nil {
		if !v.many && !alike(earlier.Text, v.text) {
			b.fault(v.column, problem.Conflict, lang.Say(
				"this is {}, but row {} of the same claim has {}; make them alike, "+
					"or give each claim its own number",
				"здесь {}, а в строке {} того же убытка — {}; приведите их к одному "+
					"значению или дайте убыткам разные номера",
				lang.Quote(v.text),
				lang.Raw(strconv.Itoa(int(earlier.Line))),
				lang.Quote(earlier.Text),
			))
		}
		return
	}
	if !v.many {
		b.root.Put(b.line, v.text, path...)
		return
	}
	for i, word := range strings.FieldsFunc(v.text, func(r rune) bool { return r == ',' || r == ';' }) {
		b.root.Put(b.line, strings.TrimSpace(word), append(path, strconv.Itoa(i))...)
	}
}

// link adds what a row says by its place alone: that an item is on the row's cover, and that a
// payout is for this event.
func (b *builder) link() {
	fill := func(entry coverOf, key, text string) {
		path := append(strings.Split(string(entry.list), "."), strconv.Itoa(entry.place), key)
		if text != "" && b.root.At(path...) == nil {
			b.root.Put(entry.line, text, path...)
		}
	}
	date := b.root.Get("loss").TextOf("date")
	for _, entry := range b.onCover {
		if entry.list == benefits || b.entries[string(covers)] > 1 && (entry.list == items || entry.list == payouts) {
			fill(entry, "cover", entry.cover)
		}
		if entry.list == payouts {
			fill(entry, "loss_date", date)
		}
	}
	if b.entries[string(payouts)] > 0 && date != "" && b.root.At("loss", "scope") == nil &&
		b.columnOf(payouts+".loss_date") < 0 {
		b.root.Put(int(b.root.Line), "whole", "loss", "scope")
	}
}

var placeInList = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\[\d+\]`) })

// Locate says in each of a claim's problems which sheet and column it is in.
func (c *Claim) Locate(problems problem.List) problem.List {
	located := make(problem.List, 0, len(problems))
	for _, p := range problems {
		key := Key(placeInList().ReplaceAllString(p.Field, ""))
		at := max(c.columnOf(key), c.columnOf(Key(strings.TrimSuffix(string(key), ".amount"))))
		switch {
		case p.File != c.file:
		case key == payouts+".loss_date" && at < 0:
			continue // it is the loss's own date, which is reported
		case at >= 0 && key != "":
			p.Message = lang.Say("cell {}, {}: {}", "ячейка {}, {}: {}", lang.Raw(c.sheet.Address(p.Line, at)),
				lang.Quote(c.headings[at]), p.Message)
		case usual().headings[key] != lang.Text{}:
			p.Message = lang.Say("{} (in a column {})", "{} (столбец {})", p.Message,
				lang.Say(`"{}"`, "«{}»", Heading(key)))
		case c.sheet.Name != "":
			p.Message = lang.Say("sheet {}: {}", "лист {}: {}", lang.Quote(c.sheet.Name), p.Message)
		}
		located = append(located, p)
	}
	if len(located) == 0 {
		return problems
	}
	return located
}
