package money_test

import (
	"flag"
	"math/big"
	"os"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"polis/internal/value/lang"
	"polis/internal/value/money"
)

func TestMain(m *testing.M) {
	_ = flag.Set("rapid.seed", "1")
	_ = flag.Set("rapid.checks", "2000")
	os.Exit(m.Run())
}

func TestScaleRoundsTheExactProductHalfUp(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		amount := rapid.Int64Range(0, 1e12).Draw(t, "amount")
		times := money.Fixed(rapid.Int64Range(0, 1e15).Draw(t, "times"), rapid.IntRange(0, 9).Draw(t, "places"))
		over := money.Fixed(rapid.Int64Range(1, 1e15).Draw(t, "over"), rapid.IntRange(0, 9).Draw(t, "places"))
		above, _ := new(big.Rat).SetString(times.String())
		below, _ := new(big.Rat).SetString(over.String())
		exact := above.Mul(above, big.NewRat(amount, 1)).Quo(above, below).Add(above, big.NewRat(1, 2))
		want := new(big.Int).Quo(exact.Num(), exact.Denom())
		defer func() {
			if overflowed := recover() == (money.Overflow{}); overflowed != (want.Cmp(big.NewInt(1e15)) > 0) {
				t.Fatalf("overflow is %v for %s", overflowed, want)
			}
		}()
		if got := money.Amount(amount).Scale(times, over); int64(got) != want.Int64() {
			t.Errorf("got %d, want %s", got, want)
		}
	})
}

func TestHalfAKopeckGoesUp(t *testing.T) {
	if got := money.Amount(1000_01).Scale(money.Whole(300), money.Whole(600)); got != 500_01 {
		t.Errorf("1000.01 × 300 / 600 = %s, want 500.01", got)
	}
}

func TestSplitAddsUpAndStaysWithinAKopeck(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		amounts := rapid.Map(rapid.Int64Range(1, 1e9), func(n int64) money.Amount { return money.Amount(n) })
		total, weights := amounts.Draw(t, "total"), rapid.SliceOfN(amounts, 1, 12).Draw(t, "weights")
		var sum, weight money.Amount
		for _, w := range weights {
			weight += w
		}
		for i, part := range money.Split(total, weights) {
			if floor := total * weights[i] / weight; part != floor && part != floor+1 {
				t.Fatalf("part %d is %d, exact share %d", i, part, floor)
			}
			sum += part
		}
		if sum != total {
			t.Fatalf("parts make %d of %d", sum, total)
		}
	})
}

func TestSplitGivesTiesToTheFirst(t *testing.T) {
	if got := money.Split(500000_00, []money.Amount{3, 3, 3}); !slices.Equal(
		got,
		[]money.Amount{166666_67, 166666_67, 166666_66},
	) {
		t.Errorf("got %v", got)
	}
}

func TestAmountsAreNearWithinLessThanOneUnit(t *testing.T) {
	for _, c := range []struct {
		a, b money.Amount
		want bool
	}{
		{10_00, 10_99, true},
		{10_00, 11_00, false},
		{-49, 50, true},
		{-10_00, 10_00, false},
	} {
		if c.a.IsNear(c.b) != c.want || c.b.IsNear(c.a) != c.want {
			t.Errorf("%v and %v: want %v either way round", c.a, c.b, c.want)
		}
	}
}

func TestAmountInWords(t *testing.T) {
	for _, test := range []struct {
		amount   money.Amount
		currency money.Currency
		lang     lang.Lang
		want     string
	}{
		{41500_00, "RUB", lang.Russian, "Сорок одна тысяча пятьсот рублей 00 копеек"},
		{2_002_001_01, "RUB", lang.Russian, "Два миллиона две тысячи один рубль 01 копейка"},
		{112_012_22, "RUB", lang.Russian, "Сто двенадцать тысяч двенадцать рублей 22 копейки"},
		{1_000_000_000_11, "RUB", lang.Russian, "Один миллиард рублей 11 копеек"},
		{50, "RUB", lang.Russian, "Ноль рублей 50 копеек"},
		{23_05, "USD", lang.Russian, "Двадцать три доллара США 05 центов"},
		{341_021_01, "RUB", lang.English, "Three hundred forty-one thousand twenty-one roubles 01 kopeck"},
		{20_10, "CNY", lang.English, "Twenty 10/100 CNY"},
	} {
		if got := test.amount.InWords(test.currency, test.lang); got != test.want {
			t.Errorf("got %q, want %q", got, test.want)
		}
	}
}
