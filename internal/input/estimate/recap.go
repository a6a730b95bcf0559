package estimate

import (
	"slices"

	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/optional"
)

// A state form of the older kind, such as GRAND-Smeta's form 4, lists direct costs alone, often in the prices of 2001.
// A recap under each section, and under the whole, adds overheads and profit and applies an index. It also restates
// the same money by trade and by resource, so its rows cannot simply be added up.

// charge is what a row of a recap adds to one kind of cost, or to all of them.
type charge struct {
	name   lang.Value
	amount money.Amount
	kind   Kind
}

// recap is the rows from «Итого прямые затраты» to the total of the works, before any tax or reserve.
type recap struct {
	rows []line
	// direct is the rows that state direct costs: as the positions have them, and then after each factor.
	direct []*line
	// onWages is the rows of overheads and profit.
	onWages []*line
	// works is its last total, or nil, and materials what it says of them in today's prices.
	works     *line
	materials optional.Value[money.Amount]
	isOfWhole bool
}

var (
	directCosts  = words(`^(итого|всего) прямые затраты|^итого прямых затрат|^прямые затраты по`)
	onWagesLabel = words(`^(итого |всего )?(накладные расходы|сметная прибыль|нр<end>|сп<end>)`)
	basePrices   = words(`базис|базов|200[01]`)
	indexWords   = words(`индекс|текущ|коэф|пересчет|перевод|с учетом`)
)

// foldRecaps leaves of each recap its first and last totals, with the charges that lead from one to the other.
// It reports whether there were any.
func foldRecaps(lines []line) bool {
	var sections []*recap
	var whole *recap
	for i := 0; i < len(lines); i++ {
		if !startsRecap(&lines[i]) {
			continue
		}
		r := readRecap(lines[i:])
		if r.isOfWhole {
			whole = r
			break
		}
		sections = append(sections, r)
		i += len(r.rows) - 1
	}
	if whole == nil && sections == nil {
		return false
	}
	isIndexed := slices.ContainsFunc(lines, func(l line) bool { return !l.is(counted) && indexWords.in(l.text) })
	// Each section may have an index of its own, so its own recap is the better one, if the sections make the whole.
	var sum money.Amount
	for _, r := range sections {
		sum += r.total()
	}
	bySection := whole == nil ||
		sections != nil && !whole.materials.Set && (sum-whole.total()).Abs() <= slack(len(sections), true)
	for _, r := range sections {
		r.fold(bySection, isIndexed)
	}
	if whole != nil {
		whole.fold(!bySection, isIndexed)
	}
	return true
}

func startsRecap(l *line) bool {
	return l.Role == "" && l.Amount.Set && !l.says(aMemo) && directCosts.in(l.text)
}

// readRecap reads the recap that some lines start with.
func readRecap(lines []line) *recap {
	r := &recap{isOfWhole: wholeLabel.in(lines[0].text)}
	// explaining says that rows only break an amount down, and inBasePrices that they do so in the old prices.
	explaining, inBasePrices, restating := false, false, false
	end := 0
	for ; end < len(lines) && (end == 0 || !r.endsAt(&lines[end], explaining)); end++ {
		switch l := &lines[end]; {
		case l.says(aMemo):
			explaining, inBasePrices = true, basePrices.in(l.text)
		case !l.Amount.Set:
			restating = restating || r.works != nil || len(r.onWages) > 0
		case directCosts.in(l.text) && !restating && r.onWages == nil:
			r.direct, explaining = append(r.direct, l), false
		case onWagesLabel.in(l.text):
			if !restating && r.works == nil && !r.hasRowLike(l) {
				r.onWages = append(r.onWages, l)
			}
		case l.says(aTotal):
			r.works, explaining = l, false
		case resourceMaterials.in(l.text) && explaining && !inBasePrices && r.works != nil:
			r.materials = l.Amount
		}
	}
	r.rows = lines[:end]
	return r
}

func (r *recap) hasRowLike(l *line) bool {
	return slices.ContainsFunc(r.onWages, func(own *line) bool { return own.text == l.text })
}

// endsAt reports the first row that is not the recap's: a position, the next section or recap, or a further charge.
func (r *recap) endsAt(l *line, explaining bool) bool {
	switch {
	case l.Role != "", l.is(counted) && l.ordinal != "", sectionLabel.in(l.text):
		return true
	case directCosts.in(l.text):
		return !r.isOfWhole && wholeLabel.in(l.text)
	case !l.Amount.Set, onWagesLabel.in(l.text), !l.adjusts():
		return false
	}
	// A trade's own rows may quote an index or a factor, before there is any total to charge it on.
	return l.says(aTax) || r.works != nil && (!explaining || !l.says(aMemo))
}

// total returns what the works come to.
func (r *recap) total() money.Amount {
	if r.works != nil {
		return r.works.amount()
	}
	return r.direct[len(r.direct)-1].amount() + sumOf(r.onWages)
}

// fold takes a recap's rows as remarks. If it is the one that counts, its first total is left to prove the items by,
// and its charges follow. A step to its last total is a charge only where the sheet speaks of an index.
func (r *recap) fold(counts, isIndexed bool) {
	for i := range r.rows {
		r.rows[i].Role = Memo
	}
	if r.works != nil && (counts || r.isOfWhole) {
		r.works.Role, r.works.label = "", aTotal
	}
	if !counts {
		return
	}
	first, last := r.direct[0], r.direct[0]
	first.Role, first.label = "", aTotal
	for _, next := range r.direct[1:] {
		onMaterials := next.costs.Materials - last.costs.Materials
		next.chargeApart(next.amount()-last.amount(), onMaterials, next.costs.Materials != 0)
		last = next
	}
	for _, l := range r.onWages {
		l.Role, l.charges = Adjusts, []charge{{lang.Raw(l.Name), l.amount(), Labour}}
	}
	if rest := r.total() - last.amount() - sumOf(r.onWages); rest != 0 && isIndexed {
		onMaterials := r.materials.Value - last.costs.Materials
		r.works.chargeApart(rest, onMaterials, r.materials.Set && last.costs.Materials != 0)
	}
}

// chargeApart makes a row charge an index: on materials and on the rest apart, if the sheet shows how it divides.
func (l *line) chargeApart(amount, onMaterials money.Amount, isDivided bool) {
	if l.Role == Memo {
		l.Role = Adjusts
	}
	l.charges = []charge{{lang.T("Index and factors", "Индекс и коэффициенты"), amount, ""}}
	if isDivided {
		l.charges = []charge{
			{lang.T("Index and factors on materials", "Индекс и коэффициенты к материалам"), onMaterials, Materials},
			{lang.T("Index and factors on the rest", "Индекс и коэффициенты к работам"), amount - onMaterials, Labour},
		}
	}
}
