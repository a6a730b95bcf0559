package register

import (
	"cmp"
	"slices"
	"strconv"

	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// repetition is what a figure means that stands alike on several rows of one claim or policy.
type repetition uint8

const (
	unproved   repetition = iota
	countsOnce            // it is one figure, written again
	countsEach            // each row has its own
)

// sums is a column added up in both ways.
type sums struct{ each, once money.Amount }

// mark is the columns' sums at some row, from which a subtotal may count.
type mark struct {
	sums []sums
	rows int
}

// adder runs down a table and adds up its columns of money.
type adder struct {
	*table
	now mark
	// breaks is the start of the table and each caption and total since; claim is where the last claim began.
	breaks []mark
	claim  mark
	// owner is what the last row was of, and written the figures that it has had; largest is each column's since the
	// last break.
	owner   string
	written []string
	largest []money.Amount
}

// figure is one amount of a row.
type figure struct {
	place  int
	amount money.Amount
}

func (r row) figures() (figures []figure) {
	for i, cell := range r.cells() {
		if in := r.columnAt(i); in != nil && in.isMoney() && !cell.blank() {
			if amount, isAmount := signedAmount(cell.written(in)); isAmount {
				figures = append(figures, figure{i, amount})
			}
		}
	}
	return figures
}

// checkTotals finds which rows of bare figures are totals, and warns of a total that the rows do not make.
func (b *Book) checkTotals(t *table, sorts []sort) {
	a := adder{table: t, now: mark{sums: make([]sums, len(t.columns))}, largest: make([]money.Amount, len(t.columns))}
	t.repeats = map[Key]repetition{}
	a.addBreak()
	for i, r := range t.rows {
		endsGroup := i+1 == len(t.rows) || sorts[i+1] != dataRow
		if sorts[i] == figuresRow && a.isTotal(r.figures(), endsGroup) {
			sorts[i] = totalRow
		}
		if sorts[i] == figuresRow && headsGroup(t.rows[i:], sorts[i:]) {
			sorts[i] = namedFiguresRow
		}
		switch sorts[i] {
		case dataRow, figuresRow:
			a.add(r)
		case totalRow:
			a.check(b, r)
			a.addBreak()
		case captionRow, namedFiguresRow:
			a.addBreak()
		case numberingRow:
		}
	}
}

// headsGroup reports a name in a column that is not read, with figures that the claims under it add up to.
func headsGroup(rows []row, sorts []sort) bool {
	isNamed := false
	for i, cell := range rows[0].cells() {
		in := rows[0].columnAt(i)
		isNamed = isNamed || in != nil && !in.isRead() && !cell.blank() && !isFigure(cell)
	}
	left := map[int]money.Amount{}
	for i := 1; isNamed && i < len(rows) && sorts[i] == dataRow; i++ {
		for _, f := range rows[i].figures() {
			left[f.place] += f.amount
		}
	}
	differs := func(f figure) bool { return !left[f.place].IsNear(f.amount) }
	return len(left) > 0 && rows[1].text(dateKey) != "" && !slices.ContainsFunc(rows[0].figures(), differs)
}

func (a *adder) snapshot() mark { return mark{slices.Clone(a.now.sums), a.now.rows} }

func (a *adder) addBreak() {
	// A subtotal reaches back over only so many groups; a grand total, to the start.
	const kept = 256
	if len(a.breaks) == kept {
		a.breaks = slices.Delete(a.breaks, 1, kept/2)
	}
	a.breaks = append(a.breaks, a.snapshot())
	clear(a.largest)
}

func (a *adder) add(r row) {
	if owner := cmp.Or(r.text(idKey), r.text(numberKey)+r.text(dateKey)); owner != "" && owner != a.owner {
		a.owner, a.written, a.claim = owner, a.written[:0], a.snapshot()
	}
	a.now.rows++
	for _, f := range r.figures() {
		sum, written := &a.now.sums[f.place], strconv.Itoa(f.place)+":"+f.amount.String()
		if a.columns[f.place].key == paidKey {
			written += r.text(paidOnKey)
		}
		sum.each += f.amount
		if !slices.Contains(a.written, written) {
			sum.once += f.amount
			a.written = append(a.written, written)
		}
		a.largest[f.place] = max(a.largest[f.place], f.amount)
	}
}

// since returns a column's sums since the place from which they make a figure, and how many rows that is.
func (a *adder) since(f figure) (made sums, rows int) {
	starts := a.breaks
	if a.now.rows-a.claim.rows > 1 {
		starts = append(slices.Clip(starts), a.claim)
	}
	for _, start := range starts {
		now, then := a.now.sums[f.place], start.sums[f.place]
		made = sums{now.each - then.each, now.once - then.once}
		if start.rows < a.now.rows && (made.each.IsNear(f.amount) || made.once.IsNear(f.amount)) {
			return made, a.now.rows - start.rows
		}
	}
	return made, 0
}

// isTotal reports bare figures that the rows above add up to. So are those above each of several claims' own, if they
// end a group or have both damage and a payment.
func (a *adder) isTotal(figures []figure, endsGroup bool) bool {
	isPaid := func(f figure) bool { return a.columns[f.place].key == paidKey }
	mayBeStale := endsGroup || len(figures) > 1 && slices.ContainsFunc(figures, isPaid)
	isAboveAll := mayBeStale && len(figures) > 0 && a.breaks[len(a.breaks)-1].rows < a.claim.rows
	for _, f := range figures {
		// One row proves little: a claim's second item may cost what its first did.
		_, rows := a.since(f)
		if f.amount != 0 && (rows > 1 || rows == 1 && (endsGroup || isPaid(f))) {
			return true
		}
		isAboveAll = isAboveAll && f.amount > a.largest[f.place]
	}
	return isAboveAll
}

// check warns of each figure of a total that the rows do not make, and notes how those that they do were counted.
func (a *adder) check(b *Book, r row) {
	for _, f := range r.figures() {
		in := &a.columns[f.place]
		made, rows := a.since(f)
		switch {
		case rows > 0 && made.each == made.once:
		case rows > 0 && made.each.IsNear(f.amount):
			a.repeats[in.key] = countsEach
		case rows > 0:
			a.repeats[in.key] = countsOnce
		case f.amount == 0 && a.now.sums[f.place].each == 0:
		case in.subject != aPolicy || in.key == premiumKey && !a.has(aClaim):
			b.warn(r.place(), lang.Say("the total under {} is {}, but the rows read make {}",
				"итог в столбце {} равен {}, а по прочитанным строкам выходит {}", lang.Quote(in.heading), f.amount,
				a.nearest(f)))
		}
	}
}

// nearest returns the sum of the whole table or of its last group, whichever a wrong total was more likely meant as.
func (a *adder) nearest(f figure) money.Amount {
	whole := a.now.sums[f.place].each
	group := whole - a.breaks[len(a.breaks)-1].sums[f.place].each
	if group != 0 && f.amount < (whole+group)/2 {
		return group
	}
	return whole
}

// place names a row: its file, any sheet, and its number.
func (r row) place() string {
	if r.sheet.Name == "" {
		return r.file + ":" + strconv.Itoa(int(r.number))
	}
	return r.file + ":" + r.sheet.Name + "!" + strconv.Itoa(int(r.number))
}
