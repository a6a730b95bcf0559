package register

import (
	"cmp"
	"slices"
	"strings"

	"polis/internal/input/sheet"
	"polis/internal/input/typed"
	"polis/internal/value/lexicon"
)

// Surveyed is a heading of someone's own register, with what can be told of it.
type Surveyed struct {
	Heading string
	// Key is what it surely holds, "pass" if it plainly bears on no amount, or "?" if the user must say.
	Key   Key
	Cover string
	// Samples is some of its different values, and Candidates the keys that an undecided one may have.
	Samples    []string
	Candidates []Key
}

// IsUndecided reports a column whose meaning the user must give.
func (s Surveyed) IsUndecided() bool { return s.Key == undecided }

// Survey reads the headings of each sheet, known or not, and some of the values under each.
func (f *Format) Survey(data []byte) (found []Surveyed, err error) {
	const rowsLookedAt = 300
	var sheets []*sheet.Sheet
	err = sheet.Scan(data, Limits, func(s *sheet.Sheet, r sheet.Row) error {
		if len(s.Rows) == 0 && !s.Hidden {
			sheets = append(sheets, s)
		}
		if len(s.Rows) < rowsLookedAt {
			s.Rows = append(s.Rows, r)
		}
		return nil
	})
	for _, s := range sheets {
		h, rows := f.likelyHeader(s.Rows)
		f.markOurs(&h)
		t := &table{Format: f, sheet: s, columns: h.columns}
		for i, c := range h.columns {
			isListed := slices.ContainsFunc(
				found,
				func(other Surveyed) bool { return fold(other.Heading) == fold(c.heading) },
			)
			if c.heading != "" && !c.isOurs && !isListed {
				found = append(found, t.survey(i, rows, slices.Contains(h.unknown, i)))
			}
		}
	}
	narrow(found)
	return found, err
}

// likelyHeader returns the last row of words above the first record, with the row above it if that groups it.
func (f *Format) likelyHeader(rows []sheet.Row) (h header, under []sheet.Row) {
	first := slices.IndexFunc(rows, looksLikeRecord)
	for i := first - 1; i >= 0; i-- {
		h = f.headerOf(sheet.Row{}, rows[i])
		if !isWords(rows[i]) || h.filled < 2 {
			continue
		}
		if i > 0 && isWords(rows[i-1]) && rows[i-1].Number == rows[i].Number-1 {
			if both := f.headerOf(rows[i-1], rows[i]); both.filled > h.filled || both.known > h.known {
				h = both
			}
		}
		return h, rows[i+1:]
	}
	return header{}, nil
}

var (
	dateKeys = []Key{
		dateKey,
		paidOnKey,
		startKey,
		endKey,
		"loss.documents_complete",
		"policy.concluded",
		refusalDateKey,
	}
	moneyKeys  = []Key{paidKey, repairKey, sumKey, deductibleKey, premiumKey, covers + ".value"}
	numberKeys = []Key{idKey, numberKey}
	wordKeys   = []Key{perilKey, kindKey}
	// moneyWords are the starts of words in a heading that speak of a payment or a date, whatever its cells hold.
	moneyWords = []string{"выпл", "опл", "плат", "возм", "сумм", "дат", "перечисл", "pay", "paid", "amount", "date"}
)

func (t *table) survey(place int, rows []sheet.Row, isUnknown bool) Surveyed {
	const mostSamples = 3
	in := &t.columns[place]
	s := Surveyed{Heading: in.heading, Key: cmp.Or(in.key, passThrough), Cover: in.cover}
	var cells []Cell
	for _, r := range rows {
		cell := t.cellOf(r.Cell(place), in)
		if cell.blank() || !looksLikeRecord(r) || t.pack(r).look().counts {
			continue
		}
		cells = append(cells, cell)
		if len(s.Samples) < mostSamples && !slices.Contains(s.Samples, cell.Text) {
			s.Samples = append(s.Samples, cell.Text)
		}
	}
	if isUnknown {
		s.Key, s.Candidates = t.judge(in.heading, cells)
	}
	return s
}

// judge goes by a column's values. Its heading can only keep it from being passed over.
func (t *table) judge(heading string, cells []Cell) (key Key, candidates []Key) {
	most := func(test func(Cell) bool) bool {
		passing := 0
		for _, cell := range cells {
			if test(cell) {
				passing++
			}
		}
		return passing*2 > len(cells)
	}
	isDate := func(c Cell) bool {
		_, err := typed.Date(c.Text)
		return err == nil
	}
	isTerm := func(c Cell) bool {
		_, _, found := splitTerm(c.Text)
		return found
	}
	isAmount := func(c Cell) bool {
		_, found := signedAmount(expanded(c.Text))
		return found || c.kind != textCell || typed.IsPercent(c.Text)
	}
	words := "_" + lexicon.Fold(heading)
	switch {
	case most(isDate):
		return undecided, dateKeys
	case most(isTerm):
		return undecided, []Key{termKey}
	case most(isAmount):
		return undecided, slices.Concat(moneyKeys, numberKeys)
	case slices.ContainsFunc(moneyWords, func(start string) bool { return strings.Contains(words, "_"+start) }):
		return undecided, slices.Concat(moneyKeys, dateKeys)
	case most(func(c Cell) bool { return isNumberLike(c.Text) }):
		return passThrough, numberKeys
	}
	for _, key := range [...]Key{productKey, perilKey, kindKey} {
		if most(func(c Cell) bool { return t.Names.KeyFor(c.Text) == key }) {
			return key, nil
		}
	}
	return passThrough, wordKeys
}

// narrow leaves as candidates only the keys that no heading has, and passes no column that may be one that is missing.
func narrow(found []Surveyed) {
	for i := range found {
		s := &found[i]
		s.Candidates = slices.DeleteFunc(slices.Clone(s.Candidates), func(key Key) bool {
			return slices.ContainsFunc(found, func(other Surveyed) bool { return other.Key == key })
		})
		if len(s.Candidates) > 0 && len(s.Samples) > 0 {
			s.Key = undecided
		}
	}
}
