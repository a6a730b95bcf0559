package estimate

import (
	_ "embed"
	"slices"
	"strings"
	"sync"
	"unicode"

	"polis/internal/value/lexicon"
)

//go:embed kinds.txt
var kindsFile string

// sense is what a word says of a cost. Its values are the headings of kinds.txt.
type sense string

const (
	work     sense = "work"
	carriage sense = "carriage"
	goods    sense = "goods"
	// either is a word such as «штукатурка», which names both a work and what it is done with.
	either sense = "either"
	// extent is a unit of area or length, which work and goods are both measured in.
	extent  sense = "extent"
	nothing sense = ""
)

// vocabulary is kinds.txt as it is looked up.
type vocabulary struct {
	names             lexicon.Spotter[sense]
	surfaces, fillers map[string]bool
	units, codes      map[string]sense
}

var known = sync.OnceValue(func() *vocabulary {
	v := &vocabulary{
		surfaces: map[string]bool{}, fillers: map[string]bool{}, units: map[string]sense{}, codes: map[string]sense{},
	}
	heading := ""
	for line := range strings.Lines(kindsFile) {
		line = strings.TrimSpace(line)
		switch {
		case line == "", line[0] == '#':
		case line[0] == '[':
			heading = strings.Trim(line, "[]")
		default:
			for word := range strings.SplitSeq(line, " | ") {
				v.add(heading, word)
			}
		}
	}
	return v
})

func (v *vocabulary) add(heading, word string) {
	switch list, of, _ := strings.Cut(heading, " of "); list {
	case "surfaces":
		v.surfaces[word] = true
	case "fillers":
		v.fillers[word] = true
	case "units":
		v.units[word] = sense(of)
	case "codes":
		v.codes[word] = sense(of)
	default:
		v.names.Add(word, sense(heading))
	}
}

func (v *vocabulary) ofUnit(written string) sense {
	return v.units[plain(strings.ReplaceAll(written, ".", " "))]
}

func (v *vocabulary) ofCode(written string) sense {
	for start := []rune(plain(written)); len(start) > 0; start = start[:len(start)-1] {
		if found := v.codes[string(start)]; found != nothing {
			return found
		}
	}
	return nothing
}

// wording is what a row's name shows.
type wording struct {
	// first is the sense of its main noun: «Снятие краски» is work, and «Краска» goods.
	first sense
	// isGuessed says that only that noun's ending, or a later word, makes it work.
	isGuessed bool
	// isBoth marks a row such as «Дверь с установкой» or «Окраска с материалом».
	isBoth bool
	// mayBeAction marks an unknown noun that ends as those for work often do.
	mayBeAction bool
	// namesSurface marks «штукатурка стен», isPacked «30 кг», and saysMaterials «Расходные материалы».
	namesSurface, isPacked, saysMaterials bool
	// hasArticle marks a make or a catalogue's number, and hasModel either of those or a size.
	hasArticle, hasModel bool
}

var (
	// What follows these words only says what a thing is for, or where.
	purpose           = words(`(^|[ (])(для|под|без|на|по|от|из|к|в|при|после|for|to|of|on|in) .*`)
	withMaterials     = words(`(с|включая|вкл\.?|с учетом|и|\+) ?(\S+ )?материал|материал\S* (включ|исполнит|подрядч)`)
	withWork          = words(`(^|[ (])(с|со|и|включая|with|and) |\+`)
	notOurs           = words(`заказчик|давальч|без (учета )?(стоимости )?материал`)
	packing           = words(`\d ?(кг|л|мл|гр?|kg|l|ml)<end>`)
	model             = words(`[a-z]{2}|\d`)
	verbalNoun        = words(`(ани|ени|ыти|яти|ити)е$`)
	actionNoun        = words(`^(пере|про|под|раз|рас|за|об|от|вы|при|до|у|на|по).{2,}ка$|ация$|аж$|ing$`)
	cyrillic          = words(`[а-я]`)
	remarkWithFigures = words(`\([^()]*\d[^()]*\)`)
	article           = words(`[a-z]{2}|[а-яa-z]-\d`)
	adjective         = words(`(ый|ий|ой|ая|яя|ое|ее|ые|[кгхщжшч]ие)$`)
)

func (v *vocabulary) sensesIn(text string) (senses []sense) {
	v.names.Spot(text, func(found []sense) bool {
		senses = append(senses, found[0])
		return true
	})
	return senses
}

// leadingWords returns the first words of a name, without its article, its make and what follows a preposition.
func leadingWords(name string) (found []string) {
	const most = 5
	isRussian := cyrillic.in(name)
	subject := purpose().ReplaceAllString(remarkWithFigures().ReplaceAllString(name, " "), "")
	for _, word := range strings.FieldsFunc(subject, func(r rune) bool { return strings.ContainsRune(" ,;:()/+", r) }) {
		if strings.ContainsAny(word, "0123456789") || isRussian && !cyrillic.in(word) {
			continue
		}
		found = append(found, strings.FieldsFunc(word, func(r rune) bool { return !unicode.IsLetter(r) })...)
	}
	return found[:min(len(found), most)]
}

// read takes a name in plain letters.
func (v *vocabulary) read(name string) (w wording) {
	parts := slices.DeleteFunc(leadingWords(name), func(word string) bool { return v.fillers[word] })
	subject := strings.Join(parts, " ")
	noun := slices.IndexFunc(parts, func(word string) bool { return !adjective.in(word) })
	if noun < 0 {
		noun = len(parts) - 1
	}
	head, rest := parts[:noun+1], parts[noun+1:]
	senses := v.sensesIn(subject)
	namesWork := slices.Contains(senses, work)
	switch {
	case senses != nil && v.names.Finds(strings.Join(head, " ")):
		w.first = senses[0]
	case namesWork, noun >= 0 && verbalNoun.in(parts[noun]):
		w.first, w.isGuessed = work, true
	}
	w.isBoth = w.first == goods && namesWork && withWork.in(name) ||
		w.first == work && withMaterials.in(name) && !notOurs.in(name)
	if w.first == goods && namesWork && !w.isBoth { // «Плинтус (монтаж)»
		w.first, w.isGuessed = work, true
	}
	w.mayBeAction = noun >= 0 && actionNoun.in(parts[noun]) && !v.names.Finds(parts[noun])
	w.namesSurface = slices.ContainsFunc(rest, func(word string) bool { return v.surfaces[word] })
	w.isPacked, w.hasModel = packing.in(name), model.in(name)
	w.saysMaterials = w.first == goods && materialsWord.in(strings.Join(head, " "))
	w.hasArticle = cyrillic.in(name) && article.in(name)
	return w
}
