// Package typed reads numbers, money and dates as people type them.
package typed

import (
	"regexp"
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
		return n, lang.Say("{} is not a number; write it like 1500.50", "{} — не число; пишите так: 1500.50", lang.Quote(written))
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
	return lang.Say("{} is negative; write zero or more", "значение {} отрицательное; укажите ноль или больше", lang.Quote(written))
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
		return 0, lang.Say("{} is not a whole number; write up to {} digits and nothing else", "{} — не целое число; пишите только цифры, не больше {}", lang.Quote(written), lang.Int(longest))
	case n.negative:
		return 0, negative(written)
	}
	return strconv.Atoi(n.whole)
}

var currencyMarks = map[string]money.Currency{
	"₽": money.Rouble, "р": money.Rouble, "руб": money.Rouble, "рубль": money.Rouble, "рубля": money.Rouble,
	"рублей": money.Rouble, "рубли": money.Rouble, "rur": money.Rouble,
	"$": "USD", "долл": "USD", "доллар": "USD", "доллара": "USD", "доллары": "USD", "доллары сша": "USD", "долларов": "USD", "доллар сша": "USD", "долларов сша": "USD",
	"€": "EUR", "евро": "EUR",
}

// Currency reads an ISO code, a sign or a Russian name.
func Currency(written string) (money.Currency, error) {
	text := strings.TrimSuffix(strings.ToLower(strings.TrimSpace(written)), ".")
	if currency, known := currencyMarks[text]; known {
		return currency, nil
	}
	if len(text) != 3 || strings.Trim(text, "abcdefghijklmnopqrstuvwxyz") != "" {
		return "", lang.Say("{} is not a currency; write its code, such as RUB or USD",
			"{} — не валюта; укажите её код, например RUB или USD", lang.Quote(written))
	}
	return money.Currency(strings.ToUpper(text)), nil
}

// Amount reads a sum of money. A currency written beside it must be the expected one.
func Amount(written string, expected money.Currency) (money.Amount, error) {
	if whole, cents, _ := strings.Cut(written, "."); allDigits(whole) && len(whole) <= MaxWholeDigits && len(cents) <= 2 && (allDigits(cents) || whole == written) {
		return hundredths(whole, cents), nil // as programs write it
	}
	text, zeros := cutMultiple(joinKopecks(written))
	figure, err := cutCurrency(text, expected)
	if err != nil {
		return 0, err
	}
	n, err := scanNumeral(figure)
	if err == nil && zeros > 0 && n.doubtful == 0 && !n.negative {
		n, err = scanNumeral(n.number().Shift(zeros).String())
	}
	switch {
	case err != nil:
		return 0, err
	case n.negative:
		return 0, negative(written)
	case n.doubtful != 0:
		return 0, n.ambiguity(written)
	case len(n.fraction) > 2:
		return 0, lang.Say("{} has a fraction of a kopeck; round it to two decimals",
			"в сумме {} есть доли копейки; округлите до двух знаков", lang.Quote(written))
	}
	return hundredths(n.whole, n.fraction), nil
}

var roublesAndKopecks = regexp.MustCompile(`(?i)^([^.,]*\d)[\s\x{a0}]*(р|руб|рубл[ьяе]й?)\.?[\s\x{a0}]*(\d\d?)[\s\x{a0}]*(к|коп|копе[йе]к[аи]?)\.?\s*$`)

// joinKopecks turns «1 500 руб. 5 коп.» into «1 500.05 руб.».
func joinKopecks(written string) string {
	parts := roublesAndKopecks.FindStringSubmatch(written)
	if parts == nil {
		return written
	}
	return parts[1] + "." + "00"[len(parts[3]):] + parts[3] + " руб."
}

var multiple = regexp.MustCompile(`(?i)(\d)[\s\x{a0}]*(тыс|млн|миллион)(?:яч[аи]?|ов|а)?\.?`)

// cutMultiple takes «тыс.» or «млн» out of a sum, and returns the zeros that it stands for.
func cutMultiple(written string) (text string, zeros int) {
	at := multiple.FindStringSubmatchIndex(written)
	if at == nil || strings.ContainsAny(written[at[1]:], "0123456789") {
		return strings.TrimSpace(written), 0
	}
	return strings.TrimSpace(written[:at[3]] + written[at[1]:]), map[string]int{"тыс": 3, "млн": 6, "миллион": 6}[strings.ToLower(written[at[4]:at[5]])]
}

func hundredths(whole, fraction string) (amount money.Amount) {
	for _, digits := range [...]string{whole, fraction, "00"[len(fraction):]} {
		for i := range len(digits) {
			amount = amount*10 + money.Amount(digits[i]-'0')
		}
	}
	return amount
}

func cutCurrency(text string, expected money.Currency) (string, error) {
	first, last := strings.IndexFunc(text, unicode.IsDigit), strings.LastIndexFunc(text, unicode.IsDigit)
	if first < 0 || (first == 0 && last == len(text)-1) {
		return text, nil
	}
	currency, err := Currency(text[:first] + text[last+1:])
	switch {
	case err != nil:
		return text, nil //nolint:nilerr // not a currency, so the text is judged as a number
	case currency != expected:
		return "", lang.Say("{} is in {}, but every amount here is in {}; convert it, or set policy.currency",
			"сумма {} указана в {}, а все суммы здесь — в {}; пересчитайте её или задайте policy.currency",
			lang.Quote(text), lang.Raw(currency), lang.Raw(expected))
	}
	return text[first : last+1], nil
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
		err = lang.Say("{} is not a percentage; write it like 20%", "{} — не процент; пишите так: 20%", lang.Quote(written))
	case n.negative:
		err = negative(written)
	case !IsPercent(written) && points.Sign() > 0 && points.Compare(money.Whole(1)) <= 0:
		err = lang.Say("{} is ambiguous without the % sign; write {} or {}", "запись {} без знака % неоднозначна; напишите {} или {}",
			lang.Quote(written), money.Points(points.Shift(2)), money.Points(points))
	case !IsPercent(written) && points.Sign() > 0:
		err = lang.Say("a percentage is written with %: {}", "процент пишется со знаком %: {}", money.Points(points))
	case len(n.whole) > 2 && points.Compare(hundred) > 0:
		err = lang.Say("{} is over 100%; write from 0% to 100%", "{} больше 100%; укажите от 0% до 100%", lang.Quote(written))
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
		return money.Share{}, lang.Say("{} is not a share; write it like 1/3 or 25%", "{} — не доля; пишите так: 1/3 или 25%", lang.Quote(written))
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
	return false, lang.Say("{} is neither yes nor no; write true or false", "{} — не «да» и не «нет»; напишите да или нет", lang.Quote(written))
}
