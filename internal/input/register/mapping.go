package register

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"polis/internal/input/document"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
	"polis/internal/value/problem"
)

// mapping is a file for --columns: an insurer's own headings and words.
type mapping struct {
	// columns is by the folded heading.
	columns map[string]column
	// passesRest says that any other unknown heading is carried along.
	passesRest bool
	// constants are for rows that do not say.
	constants []value
	// skipped is the sheets that are not to be read, folded.
	skipped []string
}

var passWords = []string{"pass", "keep", "ignore", "skip", "passthrough", "pass_through", "пропустить", "оставить"}

func isPass(word string) bool { return slices.Contains(passWords, lexicon.Fold(word)) }

// undecided is what a starting map has where the user must choose.
const undecided = "?"

// LoadColumns reads a file of an insurer's own headings: each with its key, or with `pass`.
func (f *Format) LoadColumns(path string) error {
	root, err := document.LoadOne(path)
	if err != nil {
		return err
	}
	f.mapping.columns = map[string]column{}
	var problems problem.List
	f.addColumns(root, &problems)
	return problems.Err()
}

func (f *Format) addColumns(entries *document.Node, problems *problem.List) {
	m := &f.mapping
	for entry := range entries.Children() {
		switch name := lexicon.Fold(entry.Key); {
		case entry.Kind == document.Mapping && name == "columns":
			f.addColumns(entry, problems)
		case entry.Kind == document.Mapping && name == "constants":
			for constant := range entry.Children() {
				problems.Add(f.addConstant(constant))
			}
		case entry.Kind == document.List && name == "skip_sheets":
			for sheet := range entry.Children() {
				m.skipped = append(m.skipped, fold(sheet.Text))
			}
		case entry.Kind == document.List && isPass(name):
			for heading := range entry.Children() {
				m.columns[fold(heading.Text)] = column{}
			}
		case name == "*" && isPass(entry.Text):
			m.passesRest = true
		case entry.Kind == document.Mapping:
			problems.Add(f.addDetailed(entry))
		default:
			c, err := f.keyAt(entry, entry.Text)
			m.columns[fold(entry.Key)] = c
			problems.Add(err)
		}
	}
}

// keyAt returns the column that a map names by a key or a usual heading.
func (f *Format) keyAt(at *document.Node, written string) (column, error) {
	c, found := f.usualColumn(written)
	switch {
	case isPass(written):
		return column{}, nil
	case found:
		return c, nil
	case strings.TrimSpace(written) == undecided:
		return c, at.Problem(problem.Missing, lang.T(
			"replace ? with the key that this column holds, or with pass if it bears on no amount",
			"замените ? ключом, который хранится в этом столбце, либо словом pass, если на расчёт он не влияет"))
	}
	return c, at.Problem(problem.UnknownKey, lang.Say(
		"write the case key that this column holds, such as loss.date, or pass to carry it along; {}",
		"укажите ключ дела, который хранится в этом столбце, например loss.date, "+
			"либо pass, чтобы столбец не читался; {}",
		lexicon.Suggest(written, slices.Sorted(maps.Keys(usual().headings))),
	))
}

// addDetailed reads a heading's key with the column's own words, or with the cover that it is about.
func (f *Format) addDetailed(entry *document.Node) error {
	for other := range entry.Without("key", "values", "cover").Children() {
		return other.Problem(problem.UnknownKey, lang.T("a column takes key, values and cover; correct this",
			"для столбца указываются key, values и cover; исправьте этот ключ"))
	}
	c, err := f.keyAt(cmp.Or(entry.Get("key"), entry), entry.TextOf("key"))
	if err != nil {
		return err
	}
	c.cover = cmp.Or(entry.TextOf("cover"), c.cover)
	if c.cover != "" && (!c.key.isUnder(covers) || c.key == kindKey) {
		return entry.Get("cover").Problem(problem.Conflict, lang.T(
			"cover goes with a figure of a cover, such as policy.covers.sum_insured; remove it",
			"cover указывается только для показателя объекта, например policy.covers.sum_insured; удалите его"))
	}
	if values := entry.Get("values"); values != nil {
		c.words = map[string]string{}
		for word := range values.Children() {
			c.words[lexicon.Fold(word.Key)] = word.Text
		}
		if values.Kind != document.Mapping {
			return values.Problem(problem.BadValue, lang.T("write each word with its meaning: values: {ЗВ: water}",
				"укажите каждое слово и его значение: values: {ЗВ: залив}"))
		}
	}
	f.mapping.columns[fold(entry.Key)] = c
	return nil
}

func (f *Format) addConstant(entry *document.Node) error {
	c, err := f.keyAt(entry, entry.Key)
	if err == nil && (entry.Kind != document.Scalar || !c.isRead() || c.key == idKey) {
		return entry.Problem(problem.BadValue, lang.T(
			"a constant is one value under a key's whole path, such as policy.deductible: 5000; it cannot be id",
			"постоянная — это одно значение под полным ключом, например policy.deductible: 5000; id так задать нельзя"))
	}
	c.heading = entry.Key
	f.mapping.constants = append(f.mapping.constants, value{&c, entry.Text})
	return err
}
