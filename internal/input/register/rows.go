package register

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"polis/internal/input/typed"
)

// sort is what a row under a header is.
type sort uint8

const (
	dataRow sort = iota
	captionRow
	numberingRow // 1, 2, 3 under the headings
	totalRow
	// figuresRow has figures and nothing that ties them to a claim. It is a total, or more of the claim above.
	figuresRow
	// namedFiguresRow has a name that is no claim's beside them, as a branch's subtotal does.
	namedFiguresRow
)

// look is what a row's cells are like.
type look struct {
	filled, words int // words counts those in columns that are read, bar the claim's number
	// only is the column of its last cell.
	only                             *column
	hasDate, hasFigure, hasTotalWord bool
	// counts says that its cells run 1, 2, 3; isSmall, that each could at least be a column's number.
	counts, isSmall bool
}

// noColumn is where a cell past the last heading stands.
var noColumn column

func (r row) look() (l look) {
	l.counts, l.isSmall = true, true
	previous := 0
	for i, cell := range r.cells() {
		if l.isSmall && (!cell.blank() || hasDigit(cell.Text)) {
			number, err := strconv.Atoi(cell.Text)
			l.isSmall = err == nil && number > 0 && number <= 2*len(r.columns)
			l.counts = l.counts && l.isSmall && (number == previous+1 || previous == 0 && number <= i+1)
			previous = number
		}
		if cell.blank() {
			continue
		}
		l.filled++
		l.only = cmp.Or(r.columnAt(i), &noColumn)
		switch in := l.only; {
		case in.isDate() && hasDigit(cell.Text[:min(1, len(cell.Text))]):
			l.hasDate = true
		case in.isFigure() && isFigure(cell):
			l.hasFigure = true
		default:
			l.hasTotalWord = l.hasTotalWord || isTotalWord(cell.Text)
			if in.isRead() && in.key != idKey {
				l.words++
			}
		}
	}
	return l
}

func isFigure(c Cell) bool {
	first := strings.TrimLeft(c.Text, "(-−– ")
	return c.kind == brokenCell || first != "" && hasDigit(first[:1])
}

var totalWords = []string{"итого", "итог", "всего", "total", "subtotal", "totals", "подытог"}

// isTotalWord reports a label such as «Итого за март», «Общий итог» or «Москва Итог».
func isTotalWord(text string) bool {
	// Every such word has one of these, in some case; most cells have none.
	if !strings.ContainsAny(text, "гГtT") {
		return false
	}
	words := strings.FieldsFunc(strings.ToLower(text), func(r rune) bool { return !unicode.IsLetter(r) })
	return len(words) > 0 && !slices.Contains(words, "loss") &&
		(slices.Contains(totalWords, words[0]) || slices.Contains(totalWords, words[len(words)-1]))
}

// isNumberLike reports what may be a claim's or a policy's number, and is not a name such as «Отделение 1».
func isNumberLike(text string) bool {
	isLongWord := func(word string) bool { return !hasDigit(word) && utf8.RuneCountInString(word) > 4 }
	return hasDigit(text) && !slices.ContainsFunc(strings.Fields(text), isLongWord)
}

func (r row) sort() sort {
	l, id := r.look(), r.text(idKey)
	isNumbered := isNumberLike(id) || isNumberLike(r.text(numberKey))
	switch {
	case l.filled == 0:
		return captionRow
	case l.counts && l.filled >= min(3, len(r.columns)-1), l.isSmall && l.filled > 3 && r.columnOf(dateKey) >= 0:
		return numberingRow
	case l.hasTotalWord && !l.hasDate, l.hasTotalWord && !isNumbered && l.words <= 1:
		if l.hasFigure {
			return totalRow
		}
		return captionRow
	case isNumbered, r.isUnderMerge:
		return dataRow
	case l.hasFigure && !l.hasDate && l.words == 0 && id == "":
		return figuresRow
	case l.hasFigure && !l.hasDate && l.words == 0 && r.columnOf(dateKey) >= 0:
		return namedFiguresRow
	case l.filled == 1 && l.only.key != kindKey:
		return captionRow
	case l.hasFigure || l.hasDate || l.filled > 3 || r.says(aLine) && l.words == l.filled || l.only.key == kindKey:
		return dataRow
	}
	return captionRow
}

// sift leaves a table only its rows of data, and checks them against its totals.
func (b *Book) sift(t *table) {
	sorts, hasTotals := make([]sort, len(t.rows)), false
	for i, r := range t.rows {
		sorts[i] = r.sort()
		hasTotals = hasTotals || sorts[i] >= totalRow
	}
	if hasTotals {
		b.checkTotals(t, sorts)
	}
	data := t.rows[:0]
	for i, r := range t.rows {
		switch sorts[i] {
		case dataRow, figuresRow:
			data = append(data, r)
		case captionRow:
			t.captions = append(t.captions, r)
			b.census.Captions++
		case numberingRow:
			b.census.Headings++
		case namedFiguresRow:
			t.captions = append(t.captions, r)
			b.census.Totals++
		case totalRow:
			b.census.Totals++
		}
	}
	t.rows, t.buffer = data, nil
	t.findWearUnit()
}

// findWearUnit takes a column of wear as roubles throughout if most of its bare figures can be no percentage.
func (t *table) findWearUnit() {
	place, votes := t.columnOf(wearKey), 0
	for i := 0; i < len(t.rows) && place >= 0; i++ {
		if text := t.rows[i].textAt(place); text != "" && !typed.IsPercent(text) {
			switch amount, _ := signedAmount(text); {
			case amount > mostWear:
				votes++
			case amount > 0:
				votes--
			}
		}
	}
	if votes > 0 {
		t.columns[place].roubles = true
	}
}
