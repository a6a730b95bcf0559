package grid

import (
	"polis/internal/input/pdftext"
	"polis/internal/value/lexicon"
)

// phrase is words that stand together on one line.
type phrase struct {
	cell
	// order is its place among the phrases as they were drawn, and firstWord how wide its first word is.
	order     int
	firstWord length
}

var (
	thousandsSoFar = lexicon.Pattern(`(^|[ -])\d{1,3}$`)
	nextThousands  = lexicon.Pattern(`^\d{3}([.,]\d+)?$`)
	currencySign   = lexicon.Pattern(`^(₽|р\.?|руб\.?|€|%)$`)
)

func phrasesOf(words []pdftext.Word, lines ruling) (phrases []phrase) {
	typesSpaces := mostSpacesAreTyped(words)
	for _, word := range words {
		last := len(phrases) - 1
		if last < 0 || !phrases[last].goesOnWith(word, typesSpaces, lines) {
			own := cell{box: word.Box, text: word.Text, size: word.Size}
			phrases = append(phrases, phrase{cell: own, order: len(phrases), firstWord: word.Width()})
			continue
		}
		phrases[last].text += " " + word.Text
		phrases[last].Right = word.Right
	}
	for i := range phrases {
		phrases[i].isFigure = isFigure(phrases[i].text)
	}
	return phrases
}

// mostSpacesAreTyped tells a program that draws its spaces from one that only leaves room for them.
func mostSpacesAreTyped(words []pdftext.Word) bool {
	balance := 0
	for i := 1; i < len(words); i++ {
		switch gap := words[i].Left - words[i-1].Right; {
		case words[i].AfterSpace:
			balance++
		case gap > 0 && gap < words[i].Size/2:
			balance--
		}
	}
	return balance > 0
}

// goesOnWith reports the next word of a phrase. On a page whose spaces are typed, a bare gap after a figure
// parts two cells, however narrow it is.
func (p *phrase) goesOnWith(word pdftext.Word, typesSpaces bool, lines ruling) bool {
	gap, size := word.Left-p.Right, max(word.Size, p.size)
	if distance(word.Bottom, p.Bottom) > size/2 || gap < -size/4 {
		return false
	}
	isOneSpace := word.AfterSpace && gap <= size*2/5
	if !isOneSpace && lines.upright.between(p.Right-slack/2, word.Left+slack/2, (p.Top+p.Bottom)/2) {
		return false
	}
	switch {
	case word.AfterSpace, currencySign().MatchString(word.Text):
		return gap <= size*3/4
	case !typesSpaces,
		!isFigure(p.text),
		nextThousands().MatchString(word.Text) && thousandsSoFar().MatchString(p.text):
		return gap <= size*9/20
	}
	return false
}
