package money

import (
	"fmt"
	"unicode"

	"polis/internal/value/lang"
)

// Currency is an ISO 4217 code.
type Currency string

// Rouble is the currency that everything is finally paid in.
const Rouble Currency = "RUB"

// Append implements lang.Value.
func (c Currency) Append(dst []byte, style lang.Style) []byte {
	if c == Rouble && style.Lang == lang.Russian {
		return append(dst, "руб."...)
	}
	return append(dst, c...)
}

// In returns the amount with its currency: 41 500,00 руб.
func (a Amount) In(currency Currency) lang.Message {
	return lang.Formula("{}"+lang.NoBreak+"{}", a, currency)
}

var (
	cent      = lang.Noun{One: "cent", Other: "cents", RuOne: "цент", RuFew: "цента", RuMany: "центов"}
	unitNames = map[Currency][2]lang.Noun{
		Rouble: {
			{One: "rouble", Other: "roubles", RuOne: "рубль", RuFew: "рубля", RuMany: "рублей"},
			{One: "kopeck", Other: "kopecks", RuOne: "копейка", RuFew: "копейки", RuMany: "копеек"},
		},
		"USD": {
			{One: "US dollar", Other: "US dollars", RuOne: "доллар США", RuFew: "доллара США", RuMany: "долларов США"},
			cent,
		},
		"EUR": {{One: "euro", Other: "euros", RuOne: "евро", RuFew: "евро", RuMany: "евро"}, cent},
	}
)

// InWords spells a non-negative amount as an act does: whole units in words, kopecks in figures.
func (a Amount) InWords(currency Currency, l lang.Lang) string {
	whole, hundredths := int64(a/Unit), int64(a%Unit)
	words := []rune(lang.Spell(whole, l))
	words[0] = unicode.ToUpper(words[0])
	names, known := unitNames[currency]
	if !known {
		return fmt.Sprintf("%s %02d/100 %s", string(words), hundredths, currency)
	}
	return fmt.Sprintf("%s %s %02d %s", string(words), names[0].Form(whole, l), hundredths,
		names[1].Form(hundredths, l))
}
