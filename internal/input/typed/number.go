// Package typed reads numbers, money and dates as people type them.
package typed

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
	"polis/internal/value/money"
)

// Limits on a number as typed.
const (
	MaxWholeDigits = 12
	maxDigits      = 18
)

// numeral is a number as written, reduced to its digits.
type numeral struct {
	negative        bool
	whole, fraction string
	// doubtful is the separator of a number such as 1,500, which may mark thousands or decimals.
	doubtful byte
}

func allDigits(text string) bool {
	for i := range len(text) {
		if text[i] < '0' || text[i] > '9' {
			return false
		}
	}
	return text != ""
}

func isGroupSpace(r rune) bool { return unicode.IsSpace(r) || r == '\'' || r == '’' }

func scanNumeral(written string) (numeral, error) {
	var n numeral
	text := strings.TrimSpace(written)
	if text != "" && !allDigits(text[:1]) {
		unsigned := strings.TrimLeft(text, "-−–")
		n.negative, text = unsigned != text, strings.TrimPrefix(unsigned, "+")
	}
	n.whole = text
	if at := strings.LastIndexAny(text, ".,"); at >= 0 && strings.IndexByte(text, text[at]) == at {
		n.whole, n.fraction = text[:at], text[at+1:]
		if len(n.fraction) == 3 && len(n.whole) <= 3 && allDigits(n.whole) && n.whole[0] != '0' {
			n.doubtful = text[at]
		}
		if !allDigits(n.fraction) {
			n.whole = ""
		}
	}
	if !allDigits(n.whole) {
		n.whole = ungroup(n.whole)
	}
	if n.whole == "" {
		return n, lang.Say("{} is not a number; write it like 1500.50", "{} — не число; пишите так: 1500.50",
			lang.Quote(written))
	}
	n.fraction = strings.TrimRight(n.fraction, "0")
	if len(n.whole) > MaxWholeDigits || len(n.whole)+len(n.fraction) > maxDigits {
		return n, lang.Say("{} has too many digits: the limit is {} before the point and {} in all",
			"в числе {} слишком много цифр: допустимо {} в целой части и {} всего",
			lang.Quote(written), lang.Int(MaxWholeDigits), lang.Int(maxDigits))
	}
	return n, nil
}

// ungroup joins 1 500 000 or 1,500,000. It returns "" unless the groups are thousands.
func ungroup(text string) string {
	groups := strings.FieldsFunc(text, isGroupSpace)
	if len(groups) == 1 {
		groups = strings.Split(text, ",")
		if len(groups) == 1 {
			groups = strings.Split(text, ".")
		}
	}
	for i, group := range groups {
		if !allDigits(group) || len(group) > 3 || (i > 0 && len(group) < 3) {
			return ""
		}
	}
	return strings.Join(groups, "")
}

func (n numeral) number() money.Number {
	digits, _ := strconv.ParseInt(n.whole+n.fraction, 10, 64) // bounded by maxDigits
	if n.negative {
		digits = -digits
	}
	return money.Fixed(digits, len(n.fraction))
}

func (n numeral) ambiguity(written string) error {
	thousands := (n.fraction + "000")[:3]
	return lang.Say("{} is ambiguous: the separator may mark thousands or decimals; write {} or {}",
		"запись {} неоднозначна: разделитель может отделять и тысячи, и дробную часть; напишите {} или {}",
		lang.Quote(written), lang.Raw(n.whole+thousands), lang.Raw(n.number().String()))
}

func negative(written string) error {
	return lang.Say("{} is negative; write zero or more",
		"значение {} отрицательное; укажите ноль или больше", lang.Quote(written))
}

// Number reads a measurement, rate or factor, which may be negative.
func Number(written string) (money.Number, error) {
	n, err := scanNumeral(written)
	if err == nil && n.doubtful == ',' {
		err = n.ambiguity(written)
	}
	return n.number(), err
}

// Count reads a whole number that is not negative.
func Count(written string) (int, error) {
	const longest = 6
	if roman := slices.Index([]string{"I", "II", "III"}, strings.TrimSpace(written)); roman >= 0 {
		return roman + 1, nil // as disability groups are written
	}
	n, err := scanNumeral(written)
	switch {
	case err != nil || n.fraction != "" || n.doubtful != 0 || len(n.whole) > longest:
		return 0, lang.Say("{} is not a whole number; write up to {} digits and nothing else",
			"{} — не целое число; пишите только цифры, не больше {}", lang.Quote(written), lang.Int(longest))
	case n.negative:
		return 0, negative(written)
	}
	return strconv.Atoi(n.whole)
}

// IsPercent reports whether a value is written as a percentage.
func IsPercent(written string) bool { return strings.HasSuffix(strings.TrimSpace(written), "%") }

var hundred = money.Whole(100)

// Percent reads 20% or 20 %. The sign is required: 0.2 could be 20% or 0.2%.
func Percent(written string) (money.Percent, error) {
	n, err := scanNumeral(strings.TrimSuffix(strings.TrimSpace(written), "%"))
	points := n.number()
	switch {
	case err != nil:
		err = lang.Say("{} is not a percentage; write it like 20%", "{} — не процент; пишите так: 20%",
			lang.Quote(written))
	case n.negative:
		err = negative(written)
	case !IsPercent(written) && points.Sign() > 0 && points.Compare(money.Whole(1)) <= 0:
		err = lang.Say("{} is ambiguous without the % sign; write {} or {}",
			"запись {} без знака % неоднозначна; напишите {} или {}", lang.Quote(written),
			money.Points(points.Shift(2)), money.Points(points))
	case !IsPercent(written) && points.Sign() > 0:
		err = lang.Say("a percentage is written with %: {}", "процент пишется со знаком %: {}", money.Points(points))
	case len(n.whole) > 2 && points.Compare(hundred) > 0:
		err = lang.Say("{} is over 100%; write from 0% to 100%", "{} больше 100%; укажите от 0% до 100%",
			lang.Quote(written))
	}
	return money.Points(points), err
}

// Share reads a percentage or a fraction such as 1/3.
func Share(written string) (money.Share, error) {
	if strings.TrimSpace(written) == "1" {
		written = "1/1"
	}
	above, below, isFraction := strings.Cut(written, "/")
	if !isFraction {
		percent, err := Percent(written)
		return money.NewShare(percent.Points(), hundred), err
	}
	part, partErr := Count(above)
	whole, wholeErr := Count(below)
	if partErr != nil || wholeErr != nil || whole == 0 || part > whole {
		return money.Share{}, lang.Say("{} is not a share; write it like 1/3 or 25%",
			"{} — не доля; пишите так: 1/3 или 25%", lang.Quote(written))
	}
	return money.NewShare(money.Whole(part), money.Whole(whole)), nil
}

// Bool reads yes or no in either language.
func Bool(written string) (bool, error) {
	switch lexicon.Fold(written) {
	case "true", "yes", "y", "on", "да", "истина":
		return true, nil
	case "false", "no", "n", "off", "нет", "ложь":
		return false, nil
	}
	return false, lang.Say("{} is neither yes nor no; write true or false",
		"{} — не «да» и не «нет»; напишите да или нет", lang.Quote(written))
}
