package bank_test

import (
	"strings"
	"testing"

	"polis/internal/model/bank"
)

// The BICs and correspondent accounts are public; the payees' accounts are made up to fit their check digits.
func TestDetails(t *testing.T) {
	const bic, own, correspondent = "044525225", "40817810438000000001", "30101810400000000225"
	for _, test := range []struct{ name, bic, account, correspondent, want string }{
		{"right", bic, own, correspondent, ""},
		{"no correspondent account", bic, own, "", ""},
		{"the Treasury", "004525988", "03100643000000017300", "40102810545370000003", ""},
		{"another bank of the region", bic, own, "30101810145250000974", "must end in 225"},
		{"swapped", bic, correspondent, own, "swap account and corr_account"},
		{"the bank's account alone", bic, correspondent, "", "put it under corr_account"},
		{"the bank's account twice", bic, correspondent, correspondent, "put it under corr_account"},
		{"the payee's account twice", bic, own, own, "starts with 30101"},
		{"a wrong digit", bic, own[:19] + "2", correspondent, "check digit"},
	} {
		details := bank.Details{BIC: test.bic, Account: test.account, Correspondent: test.correspondent}
		err := details.Check()
		if (err == nil) != (test.want == "") || err != nil && !strings.Contains(err.Error(), test.want) {
			t.Errorf("%s: got %v, want %q", test.name, err, test.want)
		}
	}
}
