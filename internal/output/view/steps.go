package view

import (
	"slices"
	"strconv"

	"polis/internal/model/breakdown"
	"polis/internal/model/vocabulary"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// Steps returns the steps that people need to see. An estimate's items stand under their sections, with subtotals.
func (w Wording) Steps(r *breakdown.Result) *Grid {
	grid := w.NewGrid("Clause|Step|Working|Change|Total", "Пункт|Наименование|Расчёт|Изменение|Итого", 2)
	grid.labelled = true
	// A paper gives each refused line in words, below the table.
	refused := map[vocabulary.RuleID]bool{}
	for _, line := range r.Refusals {
		for _, ground := range line.Grounds {
			refused[ground.Code] = w.Client
		}
	}
	shown := slices.DeleteFunc(slices.Clone(r.Steps()),
		func(step breakdown.Step) bool { return !step.Shown() || step.Change == 0 && refused[step.Rule] })
	for len(shown) > 0 {
		first, length := shown[0], 1
		for length < len(shown) && shown[length].Rule == first.Rule && shown[length].Section == first.Section {
			length++
		}
		w.addSteps(grid, shown[:length])
		shown = shown[length:]
	}
	return grid
}

// addSteps adds a run of steps of one rule and one section.
func (w Wording) addSteps(grid *Grid, steps []breakdown.Step) {
	section := lang.Raw(steps[0].Section)
	grouped := section != "" && len(steps) > 1
	if grouped {
		grid.AddStrong(w.Of(steps[0].Clause), w.Of(lang.Formula("{}. {}", section, steps[0].Text)), "", "", "")
	}
	var subtotal money.Amount
	for _, step := range steps {
		clause, name, change, total := w.Of(step.Clause), w.Of(&step), "", ""
		if grouped && step.Subject != nil {
			name = w.Of(step.Subject)
		}
		if step.Change != 0 {
			change, total = w.Signed(step.Change), w.Of(step.Total)
		}
		grid.Add(clause, name, w.Of(step.WorkingOfChange()), change, total)
		subtotal += step.Change
	}
	if grouped {
		grid.AddStrong("", w.Of(lang.Say("Subtotal: {}", "Итого: {}", section)), w.Signed(subtotal), "", "")
	}
}

// Comparison sets the results of one case side by side, a few to a grid.
func (w Wording) Comparison(variants []breakdown.Variant) (grids []*Grid) {
	const mostColumns = 4
	for some := range slices.Chunk(variants, mostColumns) {
		grid := w.NewGrid("Clause|Step", "Пункт|Наименование", len(some))
		grid.labelled = true
		for i := range some {
			grid.Header = append(grid.Header,
				w.Of(lang.Say("Option {}", "Вариант {}", lang.Int(len(grids)*mostColumns+i+1))))
		}
		across := func(label string, cell func(breakdown.Variant) string) {
			cells := []string{"", label}
			for _, variant := range some {
				cells = append(cells, cell(variant))
			}
			grid.AddStrong(cells...)
		}
		for i, setting := range some[0].Settings {
			across(w.Of(setting.Name), func(v breakdown.Variant) string { return w.Of(lang.Raw(v.Settings[i].Value)) })
		}
		w.compareSteps(grid, some)
		if slices.ContainsFunc(
			some,
			func(v breakdown.Variant) bool { return v.Result.Amount() == 0 || v.Result.Decision == breakdown.Refer },
		) {
			across(w.Pick("Decision", "Решение"), func(v breakdown.Variant) string { return w.shortDecision(v.Result) })
		}
		across(w.Of(lang.Say("Amount, {}", "Сумма, {}", some[0].Result.Currency)),
			func(v breakdown.Variant) string { return w.Of(v.Result.Amount()) })
		if some[0].Result.Exchange != nil {
			across(w.Pick("In roubles", "В рублях"),
				func(v breakdown.Variant) string { return w.Of(v.Result.Roubles()) })
		}
		grids = append(grids, grid)
	}
	return grids
}

func (w Wording) shortDecision(r *breakdown.Result) string {
	if r.Decision == breakdown.Decline {
		return w.Pick("DECLINE", "ОТКАЗАТЬ")
	}
	return w.Decision(r)
}

// compareSteps adds a row for each step that changes some result, in the order that each result takes them.
func (w Wording) compareSteps(grid *Grid, variants []breakdown.Variant) {
	type compared struct {
		clause, name string
		changes      []money.Amount
	}
	var rows []compared
	for column, variant := range variants {
		next := 0
		for _, step := range variant.Result.Steps() {
			if step.Change == 0 {
				continue
			}
			row := compared{w.Of(step.Clause), w.Of(&step), make([]money.Amount, len(variants))}
			at := slices.IndexFunc(rows,
				func(other compared) bool { return other.clause == row.clause && other.name == row.name })
			if at < 0 {
				at = next
				rows = slices.Insert(rows, at, row)
			}
			rows[at].changes[column] += step.Change
			next = at + 1
		}
	}
	for _, row := range rows {
		cells := []string{row.clause, row.name}
		for _, change := range row.changes {
			cell := "—"
			if change != 0 {
				cell = w.Signed(change)
			}
			cells = append(cells, cell)
		}
		grid.Add(cells...)
	}
}

func (w Wording) comparedSections(r *breakdown.Result) []Section {
	return []Section{
		w.OpenQuestions(r),
		w.Reasons(r),
		w.tariffRows(r),
		w.perils(r),
		w.warnings(r),
		w.assumptions(r),
	}
}

// ComparedNotes gathers what is said of the compared results. A note that is not true of them all says whose it is.
func (w Wording) ComparedNotes(variants []breakdown.Variant) (merged []Section) {
	type placed struct {
		title string
		line  Pair
	}
	options := map[placed][]string{}
	for i, variant := range variants {
		r := variant.Result
		for j, section := range w.comparedSections(r) {
			if j == len(merged) {
				merged = append(merged, Section{Title: section.Title})
			}
			for _, line := range section.Lines {
				key := placed{section.Title, line}
				if options[key] == nil {
					merged[j].Lines = append(merged[j].Lines, line)
				}
				options[key] = append(options[key], strconv.Itoa(i+1))
			}
		}
	}
	for _, section := range merged {
		for i, line := range section.Lines {
			if whose := options[placed{section.Title, line}]; len(whose) < len(variants) {
				section.Lines[i].Second += w.Of(lang.Say(" (option {})", " (вариант {})", lang.Names(whose)))
			}
		}
	}
	for i, variant := range variants {
		if len(variant.Result.Schedule) > 1 { // a single payment is the amount above
			schedule := w.schedule(variant.Result)
			schedule.Title += w.Of(lang.Say(" (option {})", " (вариант {})", lang.Int(i+1)))
			merged = append(merged, schedule)
		}
	}
	return merged
}
