package lang

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

var (
	englishUnits = strings.Split(",one,two,three,four,five,six,seven,eight,nine,ten,eleven,twelve,thirteen,"+
		"fourteen,fifteen,sixteen,seventeen,eighteen,nineteen", ",")
	englishTens  = strings.Split(",,twenty,thirty,forty,fifty,sixty,seventy,eighty,ninety", ",")
	russianUnits = strings.Split(",один,два,три,четыре,пять,шесть,семь,восемь,девять,десять,одиннадцать,двенадцать,"+
		"тринадцать,четырнадцать,пятнадцать,шестнадцать,семнадцать,восемнадцать,девятнадцать", ",")
	russianTens = strings.Split(
		",,двадцать,тридцать,сорок,пятьдесят,шестьдесят,семьдесят,восемьдесят,девяносто",
		",",
	)
	russianHundreds = strings.Split(",сто,двести,триста,четыреста,пятьсот,шестьсот,семьсот,восемьсот,девятьсот", ",")
	scales          = []Noun{
		{},
		{"thousand", "thousand", "тысяча", "тысячи", "тысяч"},
		{"million", "million", "миллион", "миллиона", "миллионов"},
		{"billion", "billion", "миллиард", "миллиарда", "миллиардов"},
		{"trillion", "trillion", "триллион", "триллиона", "триллионов"},
		{"quadrillion", "quadrillion", "квадриллион", "квадриллиона", "квадриллионов"},
		{"quintillion", "quintillion", "квинтиллион", "квинтиллиона", "квинтиллионов"},
	}
)

// Spell writes a non-negative number in words, as a payment document does.
func Spell(n int64, l Lang) string {
	if n == 0 {
		return l.Pick("zero", "ноль")
	}
	var text string
	for scale := 0; n > 0; scale, n = scale+1, n/1000 {
		group := n % 1000
		if group == 0 {
			continue
		}
		words := englishGroup(group)
		if l == Russian {
			words = russianGroup(group, scale == 1)
		}
		text = words + " " + scales[scale].Form(group, l) + " " + text
	}
	return strings.Join(strings.Fields(text), " ")
}

func englishGroup(n int64) string {
	hundreds, rest := "", n%100
	if n >= 100 {
		hundreds = englishUnits[n/100] + " hundred "
	}
	if rest < 20 {
		return hundreds + englishUnits[rest]
	}
	return hundreds + strings.TrimSuffix(englishTens[rest/10]+"-"+englishUnits[rest%10], "-")
}

func russianGroup(n int64, feminine bool) string {
	tens, units := "", n%100
	if units >= 20 {
		tens, units = russianTens[units/10], units%10
	}
	last := russianUnits[units]
	if feminine && (units == 1 || units == 2) {
		last = []string{"одна", "две"}[units-1]
	}
	return russianHundreds[n/100] + " " + tens + " " + last
}

// Capital returns text with its first letter in upper case.
func Capital(text string) string {
	first, size := utf8.DecodeRuneInString(text)
	if size == 0 {
		return ""
	}
	return string(unicode.ToUpper(first)) + text[size:]
}

// lowerFirst puts a sentence's first letter into lower case, in place, unless it starts an abbreviation.
func lowerFirst(text []byte) {
	first, size := utf8.DecodeRune(text)
	second, _ := utf8.DecodeRune(text[size:])
	if !unicode.IsUpper(second) && utf8.RuneLen(unicode.ToLower(first)) == size {
		utf8.EncodeRune(text, unicode.ToLower(first))
	}
}

// Lowered is a sentence as it stands after a colon.
type Lowered struct{ Value }

// Append implements Value.
func (l Lowered) Append(dst []byte, style Style) []byte {
	start := len(dst)
	dst = l.Value.Append(dst, style)
	lowerFirst(dst[start:])
	return dst
}
