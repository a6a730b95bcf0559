package estimate

import (
	"cmp"
	"slices"

	"polis/internal/input/sheet"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
	"polis/internal/value/money"
	"polis/internal/value/problem"
)

var (
	// partName is how a sheet that holds one part of an estimate is called, and versionName one that holds another
	// version of it.
	partName = words(`работ|материал|кухн|комнат|спальн|гостин|детск|кабинет|коридор|прихож|ванн|туалет|санузел|с/у|` +
		`балкон|лоджи|^зал|холл|этаж|этап|раздел|электри|сантех|отделк|демонтаж|монтаж|чернов|чистов|отоплен|кровл|` +
		`фасад|фундамент|^пол|потол|стен|окна|двери|labou?r|work|material|kitchen|room|hall`)
	versionName = words(`вариант|верси|эконом|стандарт|премиум|комфорт|копия|\(\d+\)|стар|нов|акт<end>|кс-?\d|прайс|` +
		`расценк|option|version|copy`)
)

// chooseSheets returns the attempts that make the estimate: one sheet's, or those of its parts after the first.
func chooseSheets(from source, terms Terms) ([]*attempt, error) {
	sheets, err := sheetsNamed(from.sheets, terms.Sheets)
	if err != nil {
		return nil, err
	}
	// The case's rows are numbered through the parts, so which sheets are parts is found without them.
	bare := terms
	if len(sheets) > 1 {
		bare.Layout = Layout{HeaderRow: terms.HeaderRow, Columns: terms.Columns}
	}
	attempts := attemptEach(sheets, bare)
	if len(attempts) == 0 {
		return nil, noTable(from)
	}
	parts := attempts
	if len(terms.Sheets) < 2 {
		parts, err = amongSheets(attempts)
	}
	switch {
	case len(parts) > 1:
		return attemptParts(parts, terms), nil
	case len(sheets) > 1 && terms.picksRows():
		if again := attemptEach(sheets, terms); again != nil {
			parts, err = amongSheets(again)
		}
	}
	return parts, err
}

func sheetsNamed(all []*sheet.Sheet, wanted []string) (sheets []*sheet.Sheet, err error) {
	var names []string
	for _, s := range all {
		names = append(names, s.Name)
		if wanted == nil && !s.Hidden {
			sheets = append(sheets, s)
		}
	}
	for _, name := range wanted {
		at := slices.IndexFunc(names, func(own string) bool { return plain(own) == plain(name) })
		if at < 0 {
			return nil, lang.Say("there is no sheet {}; {}", "листа {} нет; {}", lang.Quote(name),
				lexicon.Suggest(name, names))
		}
		if !slices.Contains(sheets, all[at]) {
			sheets = append(sheets, all[at])
		}
	}
	return sheets, nil
}

func attemptEach(sheets []*sheet.Sheet, terms Terms) (attempts []*attempt) {
	for _, s := range sheets {
		if r := best(s, terms); r != nil && r.hasCosts() {
			attempts = append(attempts, r)
		}
	}
	return attempts
}

// hasCosts reports a sheet with rows of costs, whether or not they could be read.
func (r *attempt) hasCosts() bool { return len(r.items) > 0 || len(r.faults()) > 0 }

// attemptParts reads the parts again, with the rows of the second numbered from 1001, of the third from 2001 and so on.
func attemptParts(parts []*attempt, terms Terms) (again []*attempt) {
	step := 1000
	for _, r := range parts {
		for rows := r.main.sheet.Rows; rows[len(rows)-1].Number >= step; {
			step *= 10
		}
	}
	terms.Total.Set = false // it is that of them all
	for i, r := range parts {
		own := terms
		if own.HeaderRow != 0 {
			own.HeaderRow += i * step
		}
		if next := best(r.main.sheet.Renumbered(i*step), own); next.hasCosts() {
			next.doubts, next.isPart = r.doubts, true
			again = append(again, next)
		}
	}
	if again == nil {
		return parts[:1]
	}
	return again
}

// amongSheets tells an estimate and its parts from the sheets that only serve it: lists of resources, prices, or a copy
// as an act.
func amongSheets(attempts []*attempt) ([]*attempt, error) {
	rivals := attempts
	for _, serves := range []func(*attempt) bool{
		func(r *attempt) bool { return r.main.header == nil },
		func(r *attempt) bool { return !r.isForm },
		func(r *attempt) bool { return r.fit() == noTotal && (!r.multiply || !r.isNamedAsPart()) },
	} {
		if rest := slices.DeleteFunc(slices.Clone(rivals), serves); len(rest) > 0 {
			rivals = rest
		}
	}
	chosen, err := amongRivals(rivals)
	if err != nil {
		return nil, err
	}
	for _, r := range attempts {
		if !slices.Contains(rivals, r) && r.main.header != nil && !chosen[0].isForm && !chosen[0].holds(r) {
			chosen[0].doubts.Add(problem.Problem{Code: problem.Conflict, Field: r.main.sheet.Name, Message: lang.Say(
				"this sheet has costs too, {} with no total, and is not read",
				"на этом листе тоже есть стоимости ({}, без итога); он не учтён", r.total())})
		}
	}
	return chosen, nil
}

// amongRivals returns a summary and the sheets that it lists, or else the parts that add up, or the one estimate.
func amongRivals(rivals []*attempt) ([]*attempt, error) {
	largest := slices.MaxFunc(rivals, func(a, b *attempt) int { return cmp.Compare(a.total(), b.total()) })
	areNamedAsParts := !slices.ContainsFunc(rivals, func(r *attempt) bool { return !r.isNamedAsPart() })
	listed, apart := []*attempt{largest}, []*attempt(nil)
	var others money.Amount
	for _, r := range rivals {
		switch {
		case r == largest:
			apart = append(apart, r)
		case r.total() == largest.total() && (!areNamedAsParts || r.isForm): // a copy
		case largest.itemFor(r) != nil:
			listed = append(listed, r)
		case !largest.holds(r):
			apart, others = append(apart, r), others+r.total()
		}
	}
	switch {
	case len(apart) == 1, others == largest.total() && !areNamedAsParts:
		return listed, nil
	case len(listed) == 1 && (areNamedAsParts || shareNoRows(apart)):
		return apart, nil
	}
	return nil, severalSheets(apart)
}

func (r *attempt) isNamedAsPart() bool {
	title := plain(r.main.sheet.Name)
	return partName.in(title) && !versionName.in(title)
}

// itemFor returns the row of a summary that stands for another sheet, or nil. Equal amounts may be chance, so the row
// must be a lump sum.
func (r *attempt) itemFor(part *attempt) *line {
	for _, l := range r.items {
		if l.amount() == part.total() && (!l.is(multiplied) || l.count.Compare(money.Whole(1)) == 0) {
			return l
		}
	}
	return nil
}

// holds reports another sheet that only lists again a section of this one, or its materials.
func (r *attempt) holds(other *attempt) bool {
	var all Costs
	for _, l := range r.items {
		all = all.plus(l.divided())
	}
	isSubtotal := func(c checkpoint) bool { return c.stated == other.total() && c.stated != r.total() }
	return slices.ContainsFunc(r.found, isSubtotal) || all.Materials == other.total() && all.Materials != r.total()
}

// shareNoRows reports sheets that list different things, as no two versions of one estimate do.
func shareNoRows(attempts []*attempt) bool {
	firstOn := map[string]*attempt{}
	for _, r := range attempts {
		shared := 0
		for _, l := range r.items {
			firstOn[l.text] = cmp.Or(firstOn[l.text], r)
			if firstOn[l.text] != r {
				shared++
			}
		}
		if 10*shared > len(r.items) || versionName.in(plain(r.main.sheet.Name)) {
			return false
		}
	}
	return true
}
