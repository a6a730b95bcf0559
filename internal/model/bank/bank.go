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
	wrong := func(key string, fault lang.Value) {
		if fault != nil {
			problems.Add(d.Problem(key, problem.BadValue, fault))
		}
	}
	hasBIC := fits("bik", &d.BIC, 9)
	hasAccount, hasCorrespondent := fits("account", &d.Account, 20), fits("corr_account", &d.Correspondent, 20)
	if hasBIC && hasAccount {
		wrong("account", d.accountFault())
	}
	if hasBIC && hasCorrespondent && !d.isSwapped() {
		wrong("corr_account", d.correspondentFault())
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

// The first digits of the accounts that a payment passes through at the Bank of Russia: a bank's,
// another credit institution's, and the Treasury's single account.
const bankPrefix, nonBankPrefix, treasuryPrefix = "30101", "30103", "40102"

func isCorrespondent(account string) bool {
	return len(account) > 5 && slices.Contains([]string{bankPrefix, nonBankPrefix, treasuryPrefix}, account[:5])
}

func (d *Details) isSwapped() bool {
	return isCorrespondent(d.Account) && d.Correspondent != "" && !isCorrespondent(d.Correspondent)
}

var offBIC = lang.T("the check digit does not agree with the BIC; check both against the source",
	"контрольный разряд счёта не сходится с БИК; сверьте оба номера с реквизитами")

// accountFault returns what is wrong with the payee's own account, or nil.
func (d *Details) accountFault() lang.Value {
	switch {
	case d.isSwapped():
		return lang.T("this is the bank's correspondent account; swap account and corr_account",
			"это корреспондентский счёт банка; поменяйте местами account и corr_account")
	case isCorrespondent(d.Account):
		return lang.T("this is the bank's correspondent account; put it under corr_account, and the payee's own here",
			"это корреспондентский счёт банка; укажите его в corr_account, а здесь — счёт получателя")
	case !d.holds(d.Account):
		return offBIC
	}
	return nil
}

// correspondentFault returns what is wrong with the bank's account, or nil. Its check digit is keyed by the
// region alone, so it fits every bank there; only the last three digits say which bank it is.
func (d *Details) correspondentFault() lang.Value {
	switch account := d.Correspondent; {
	case !isCorrespondent(account):
		return lang.Say("a correspondent account starts with {} (the Treasury's with {}); check it against the source",
			"корреспондентский счёт начинается с {} (казначейский — с {}); сверьте с реквизитами",
			lang.Raw(bankPrefix), lang.Raw(treasuryPrefix))
	case !strings.HasPrefix(account, treasuryPrefix) && !strings.HasSuffix(account, d.BIC[6:]):
		return lang.Say("this is another bank's correspondent account: it must end in {}, as the BIC does; "+
			"check both against the source",
			"это корреспондентский счёт другого банка: он должен оканчиваться на {}, как и БИК; "+
				"сверьте оба номера с реквизитами", lang.Raw(d.BIC[6:]))
	case !d.holds(account):
		return offBIC
	}
	return nil
}

// holds checks an account's key digit against the BIC. One held at the Bank of Russia is keyed by the BIC's
// fifth and sixth digits, and any other by its last three. A treasury account has no key.
func (d *Details) holds(account string) bool {
	if strings.HasPrefix(account, "0") {
		return true
	}
	prefix := d.BIC[6:]
	if isCorrespondent(account) || prefix <= "002" {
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
