package formula

import (
	"regexp"
	"strconv"
	"strings"

	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// sign is an operator or a mark of punctuation, as a working prints it.
type sign string

const (
	none                      sign = ""
	plus, minus, times, over  sign = "+", "−", "×", "/"
	openBracket, closeBracket sign = "(", ")"
	openIndex, closeIndex     sign = "[", "]"
	comma, semicolon          sign = ",", ";"
	percentSign               sign = "%"
)

var (
	typedSigns = strings.NewReplacer("*", string(times), "÷", string(over), "-", string(minus), lang.NoBreak, " ")
	nameStart  = regexp.MustCompile(`^[\pL_][\pL\d_]*`)
	// numberStart takes thousands with spaces between them, and either decimal mark.
	numberStart = regexp.MustCompile(`^(\d{1,3}(?: \d{3})+\b|\d+)(?:([.,])(\d+))?`)
)

// parser takes a formula's text piece by piece. After its first mistake it takes nothing more.
type parser struct {
	text, rest string
	// separator stands between a function's arguments: a semicolon if the formula has any, or else a comma.
	separator sign
	openCalls int
	err       error
}

func newParser(text string) *parser {
	p := &parser{text: text, rest: strings.TrimSpace(typedSigns.Replace(text)), separator: comma}
	if strings.Contains(text, string(semicolon)) {
		p.separator = semicolon
	}
	return p
}

func (p *parser) fail(err error) {
	if p.err == nil {
		p.err = err
	}
	p.rest = ""
}

func (p *parser) skip(piece string) { p.rest = strings.TrimSpace(strings.TrimPrefix(p.rest, piece)) }

func (p *parser) isAt(s sign) bool { return strings.HasPrefix(p.rest, string(s)) }

// take passes over one of some signs if it comes next, and returns it.
func (p *parser) take(signs ...sign) sign {
	for _, s := range signs {
		if p.isAt(s) {
			p.skip(string(s))
			return s
		}
	}
	return none
}

func (p *parser) expect(s sign) {
	if p.take(s) == none {
		p.fail(notAFormula(p.text))
	}
}

func (p *parser) name() Name {
	name := nameStart.FindString(p.rest)
	p.skip(name)
	return Name(name)
}

func (p *parser) number() money.Number {
	const mostDigits = 12
	match := numberStart.FindStringSubmatch(p.rest)
	if match == nil {
		p.fail(notAFormula(p.text))
		return money.Number{}
	}
	written, whole, mark, fraction := match[0], strings.ReplaceAll(match[1], " ", ""), sign(match[2]), match[3]
	p.skip(written)
	digits, err := strconv.ParseInt(whole+fraction, 10, 64)
	switch {
	case mark == comma && len(fraction) == 3 && len(whole) <= 3 && whole[0] != '0':
		p.fail(lang.Say("the comma in {} can be read several ways; write {} for thousands, {} for a fraction, "+
			"or put a space after a comma that stands between two arguments",
			"запятую в {} можно понять по-разному; тысячи пишите как {}, дробь — как {}, "+
				"а после запятой между аргументами ставьте пробел",
			lang.Raw(written), lang.Raw(whole+fraction), lang.Raw(whole+"."+fraction)))
	case mark == comma && p.separator == comma && p.openCalls > 0:
		p.fail(lang.Say("the comma in {} can be read two ways; write {} for one number, or {} with a space for two",
			"запятую в {} можно понять двояко; одно число пишите как {}, а два — как {}, через пробел",
			lang.Raw(written), lang.Raw(whole+"."+fraction), lang.Raw(whole+", "+fraction)))
	case err != nil || len(whole) > mostDigits || len(fraction) > mostDigits:
		p.fail(notAFormula(p.text))
	}
	return money.Fixed(digits, min(len(fraction), mostDigits))
}
