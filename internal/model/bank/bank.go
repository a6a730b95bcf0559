// Package bank holds a payee's bank details, and checks their digits before money is sent by them.
package bank

import (
	"slices"
	"strings"

	"polis/internal/input/document"
	"polis/internal/value/lang"
	"polis/internal/value/problem"
)

// Details is where a payee is paid.
type Details struct {
	document.At
	Name          string `key:"name"`
	BIC           string `key:"bik,required"`
	Account       string `key:"account,required"`
	Correspondent string `key:"corr_account"`
	TaxNumber     string `key:"inn"`
	TaxReason     string `key:"kpp"`
}

// Check drops the spaces that people type in numbers, and reports a wrong length or check digit.
func (d *Details) Check() error {
	var problems problem.List
	fits := func(key string, number *string, lengths ...int) bool {
		*number = strings.Join(strings.Fields(*number), "")
		if *number == "" || (slices.Contains(lengths, len(*number)) && strings.Trim(*number, "0123456789") == "") {
			return *number != ""
		}
		counts := lang.Joined{Separator: " / "}
		for _, length := range lengths {
			counts.Values = append(counts.Values, lang.Int(length))
		}
		problems.Add(d.Problem(key, problem.BadValue,
			lang.Say("this takes {} digits and nothing else; check it against the source",
				"здесь должно быть {} цифр и ничего больше; сверьте с реквизитами", counts)))
		return false
	}
	wrong := func(key string, message lang.Text) { problems.Add(d.Problem(key, problem.BadValue, message)) }
	offBIC := lang.T("the check digit does not agree with the BIC; check both against the source",
		"контрольный разряд счёта не сходится с БИК; сверьте оба номера с реквизитами")
	hasBIC := fits("bik", &d.BIC, 9)
	if fits("account", &d.Account, 20) && hasBIC && !d.holds(d.Account) {
		wrong("account", offBIC)
	}
	if fits("corr_account", &d.Correspondent, 20) && hasBIC && !d.holds(d.Correspondent) {
		wrong("corr_account", offBIC)
	}
	if fits("inn", &d.TaxNumber, 10, 12) && !validTaxNumber(d.TaxNumber) {
		wrong("inn", lang.T("the check digit is wrong; check the number against the source",
			"контрольное число ИНН не сходится; сверьте с реквизитами"))
	}
	if d.TaxReason != "" && len(d.TaxReason) != 9 {
		wrong("kpp", lang.T("this takes 9 characters", "в КПП должно быть 9 знаков"))
	}
	return problems.Err()
}

// holds checks an account against the BIC. One held at the Bank of Russia is keyed by the BIC's
// fifth and sixth digits, and any other by its last three. A treasury account has no key.
func (d *Details) holds(account string) bool {
	if strings.HasPrefix(account, "0") {
		return true
	}
	prefix := d.BIC[6:]
	if strings.HasPrefix(account, "30101") || strings.HasPrefix(account, "40102") || prefix <= "002" {
		prefix = "0" + d.BIC[4:6]
	}
	return weighted(prefix+account, slices.Repeat([]int{7, 1, 3}, 8))%10 == 0
}

func validTaxNumber(number string) bool {
	weights := []int{3, 7, 2, 4, 10, 3, 5, 9, 4, 6, 8}
	checks := func(at int) bool {
		return weighted(number[:at], weights[len(weights)-at:])%11%10 == int(number[at]-'0')
	}
	if len(number) == 10 {
		return checks(9)
	}
	return checks(10) && checks(11)
}

func weighted(digits string, weights []int) (sum int) {
	for i := range len(digits) {
		sum += int(digits[i]-'0') * weights[i]
	}
	return sum
}

// Append implements lang.Value.
func (d *Details) Append(dst []byte, style lang.Style) []byte {
	parts := lang.Joined{Separator: ", "}
	add := func(label lang.Text, text string) {
		if text != "" {
			parts.Values = append(parts.Values, lang.Formula("{}{}", label, lang.Raw(text)))
		}
	}
	add(lang.T("INN ", "ИНН "), d.TaxNumber)
	add(lang.T("KPP ", "КПП "), d.TaxReason)
	add(lang.T("account ", "счёт "), d.Account)
	add(lang.Text{}, d.Name)
	add(lang.T("BIC ", "БИК "), d.BIC)
	add(lang.T("correspondent account ", "корр. счёт "), d.Correspondent)
	return parts.Append(dst, style)
}
