package register

import (
	"cmp"
	_ "embed"
	"iter"
	"maps"
	"slices"
	"strings"
	"sync"

	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
)

//go:embed columns.txt
var columnsTable string

type names struct {
	headings map[Key]lang.Text
	keys     map[string]Key
	// all is every heading of each key, the usual Russian one first.
	all map[Key][]string
}

var usual = sync.OnceValue(func() names {
	n := names{map[Key]lang.Text{}, map[string]Key{}, map[Key][]string{}}
	for line := range strings.Lines(columnsTable) {
		cells := strings.Split(line, "|")
		if strings.HasPrefix(line, "#") {
			continue
		}
		key := Key(strings.TrimSpace(cells[0]))
		n.headings[key] = lang.T(strings.TrimSpace(cells[1]), strings.TrimSpace(cells[2]))
		n.all[key] = append([]string{cells[2], cells[1]}, strings.Split(cells[3], ";")...)
		for _, heading := range n.all[key] {
			n.keys[fold(heading)] = key
		}
	}
	delete(n.keys, "")
	return n
})

// Heading returns the usual name of a key, or the key itself if it has none.
func Heading(key Key) lang.Text {
	return cmp.Or(usual().headings[key], lang.T(string(key), string(key)))
}

// Quoted returns a key's usual heading in quotation marks.
func Quoted(key Key) lang.Value { return lang.Say(`"{}"`, "«{}»", Heading(key)) }

// Headings yields each key with all of its headings, in the order of the keys.
func Headings() iter.Seq2[Key, []string] {
	return func(yield func(Key, []string) bool) {
		for _, key := range slices.Sorted(maps.Keys(usual().all)) {
			if !yield(key, usual().all[key]) {
				return
			}
		}
	}
}

// PathOf returns the key that a usual heading stands for, or the text itself if it is none.
func PathOf(heading string) string {
	return cmp.Or(string(usual().keys[fold(heading)]), heading)
}

var (
	unitInHeading = lexicon.Pattern(`[,(\s]+(в )?((тыс|млн)\.? ?)?(руб\.?|₽|rub|%|м2|м²|кв\. ?м\.?|м/с)\)?$`)
	numberWords   = strings.NewReplacer("номер ", "№ ", "№", "№ ", "ё", "е", "_", " ", "*", "", ":", "")
)

// fold makes the spellings of one heading equal.
func fold(heading string) string {
	text := strings.Join(strings.Fields(numberWords.Replace(strings.ToLower(heading)+" ")), " ")
	if !strings.HasPrefix(text, "цена") && !strings.HasPrefix(text, "price") &&
		!strings.HasPrefix(text, "стоимость м") {
		text = unitInHeading().ReplaceAllString(text, "")
	}
	return text
}
