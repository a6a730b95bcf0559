package typed

import (
	"regexp"
	"strings"
	"unicode"

	"polis/internal/value/lang"
	"polis/internal/value/money"
)

var currencyMarks = map[string]money.Currency{
	"₽":            money.Rouble,
	"р":            money.Rouble,
	"руб":          money.Rouble,
	"рубль":        money.Rouble,
	"рубля":        money.Rouble,
	"рублей":       money.Rouble,
	"рубли":        money.Rouble,
	"rur":          money.Rouble,
	"$":            "USD",
	"долл":         "USD",
	"доллар":       "USD",
	"доллара":      "USD",
	"доллары":      "USD",
	"доллары сша":  "USD",
	"долларов":     "USD",
	"доллар сша":   "USD",
	"долларов сша": "USD",
	"€":            "EUR",
	"евро":         "EUR",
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
	whole, cents, _ := strings.Cut(written, ".")
	if allDigits(whole) && len(whole) <= MaxWholeDigits && len(cents) <= 2 && (allDigits(cents) || whole == written) {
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

var roublesAndKopecks = regexp.MustCompile(
	`(?i)^([^.,]*\d)[\s\x{a0}]*(р|руб|рубл[ьяе]й?)\.?[\s\x{a0}]*(\d\d?)[\s\x{a0}]*(к|коп|копе[йе]к[аи]?)\.?\s*$`,
)

// joinKopecks turns «1 500 руб. 5 коп.» into «1 500.05 руб.».
func joinKopecks(written string) string {
	parts := roublesAndKopecks.FindStringSubmatch(written)
	if parts == nil {
		return written
	}
	return parts[1] + "." + "00"[len(parts[3]):] + parts[3] + " руб."
}

var multiple = regexp.MustCompile(`(?i)(\d)[\s\x{a0}]*(тыс|млн|миллион)(?:яч[аи]?|ов|а)?\.?`)

var zerosOf = map[string]int{"тыс": 3, "млн": 6, "миллион": 6}

// cutMultiple takes «тыс.» or «млн» out of a sum, and returns the zeros that it stands for.
func cutMultiple(written string) (text string, zeros int) {
	at := multiple.FindStringSubmatchIndex(written)
	if at == nil || strings.ContainsAny(written[at[1]:], "0123456789") {
		return strings.TrimSpace(written), 0
	}
	word := strings.ToLower(written[at[4]:at[5]])
	return strings.TrimSpace(written[:at[3]] + written[at[1]:]), zerosOf[word]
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
