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

// chooseSheet returns the attempt of the one sheet that is the estimate.
func chooseSheet(sheets []*sheet.Sheet, terms Terms) (*attempt, error) {
	var names []string
	var attempts []*attempt
	for _, s := range sheets {
		names = append(names, s.Name)
		if (terms.Sheet == "" && s.Hidden) || (terms.Sheet != "" && plain(s.Name) != plain(terms.Sheet)) {
			continue
		}
		if r := best(s, terms); r != nil && (len(r.items) > 0 || len(r.faults()) > 0) {
			attempts = append(attempts, r)
		}
	}
	switch {
	case terms.Sheet != "" &&
		!slices.ContainsFunc(names, func(n string) bool { return plain(n) == plain(terms.Sheet) }):
		return nil, lang.Say("there is no sheet {}; {}", "листа {} нет; {}", lang.Quote(terms.Sheet),
			lexicon.Suggest(terms.Sheet, names))
	case len(attempts) == 0:
		return nil, lang.Say(
			"no header row with a name and a cost column was found, and no columns multiply; name them, "+
				"as in estimate: {file: …, header_row: 5, columns: {name: B, total: F}}",
			"не найдены ни шапка с наименованием и стоимостью, ни столбцы «количество × цена»; назовите их, "+
				"например estimate: {file: …, header_row: 5, columns: {name: B, total: F}}",
		)
	}
	return amongSheets(attempts)
}

// amongSheets tells an estimate from the sheets that only serve it: lists of resources, prices, or a copy as an act.
func amongSheets(attempts []*attempt) (*attempt, error) {
	rivals := attempts
	for _, serves := range []func(*attempt) bool{
		func(r *attempt) bool { return r.main.header == nil },
		func(r *attempt) bool { return !r.isForm },
		func(r *attempt) bool { return r.fit() == noTotal },
	} {
		if rest := slices.DeleteFunc(slices.Clone(rivals), serves); len(rest) > 0 {
			rivals = rest
		}
	}
	chosen := slices.MaxFunc(rivals, func(a, b *attempt) int { return cmp.Compare(a.total(), b.total()) })
	var rest money.Amount
	same := true
	for _, r := range rivals {
		rest += r.total()
		same = same && r.total() == chosen.total()
	}
	// A summary sheet adds the others up.
	if !same && rest != 2*chosen.total() {
		return nil, severalSheets(rivals)
	}
	for _, r := range attempts {
		if !slices.Contains(rivals, r) && r.main.header != nil && !chosen.isForm {
			chosen.doubts.Add(problem.Problem{Code: problem.Conflict, Field: r.main.sheet.Name, Message: lang.Say(
				"this sheet has costs too, {} with no total, and is not read",
				"на этом листе тоже есть стоимости ({}, без итога); он не учтён", r.total())})
		}
	}
	return chosen, nil
}
