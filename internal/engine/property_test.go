package engine_test

import (
	"cmp"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"polis/internal/calc/mechanism"
	"polis/internal/calc/worksheet"
	"polis/internal/engine"
	"polis/internal/input/document"
	"polis/internal/model/breakdown"
	"polis/internal/model/product"
	"polis/internal/model/rates"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/money"
	"polis/internal/value/problem"
	"polis/products"
)

func TestMain(m *testing.M) {
	_ = flag.Set("rapid.seed", "1")
	_ = flag.Set("rapid.checks", "500")
	_ = flag.Set("rapid.nofailfile", "true")
	os.Exit(m.Run())
}

var (
	days   = calendar.BuiltIn()
	shared = &engine.Engine{
		References: worksheet.References{Calendar: days, Rates: rates.NewTable(days)},
		Products:   product.NewCatalog(products.Files, mechanism.Toolkit()),
	}
)

// claim is a random home claim on two covers, with no expenses.
type claim struct {
	head                                  string
	sums, values, others, paid            [2]money.Amount
	deductible, recovered, limit, claimed money.Amount
	items                                 []string
}

var kinds = [2]string{"finish", "contents"}

func upTo(t *rapid.T, roubles int64, label string) money.Amount {
	return money.Amount(rapid.Int64Range(0, roubles*100).Draw(t, label))
}

func drawClaim(t *rapid.T) claim {
	c := claim{
		head: rapid.SampledFrom([]string{
			"product: reso-property\npolicy:\n",
			"product: reso-property\npolicy:\n  basis: first-risk\n",
			"product: reso-property\npolicy:\n  readings: {deductible-order: before-ratio}\n",
			"product: allianz-megapolis\npolicy:\n  plan: full\n",
			"product: uralsib-home\npolicy:\n  plan: apartment-lux\n",
		}).Draw(t, "product"),
		deductible: upTo(t, 50_000, "deductible"),
		recovered:  upTo(t, 30_000, "recovered"),
		limit:      upTo(t, 2_000_000, "limit"),
	}
	for i := range kinds {
		c.sums[i], c.values[i] = 1+upTo(t, 900_000, "sum"), 1+upTo(t, 1_200_000, "value")
		c.others[i], c.paid[i] = upTo(t, 300_000, "other"), upTo(t, 300_000, "paid")
	}
	for range rapid.IntRange(1, 6).Draw(t, "items") {
		kind := rapid.SampledFrom(kinds[:]).Draw(t, "cover")
		first, second := upTo(t, 400_000, "first"), upTo(t, 200_000, "second")
		c.claimed += first + second
		c.items = append(c.items, fmt.Sprintf(rapid.SampledFrom([]string{
			"{cover: %s, materials: %s, labour: %s, wear: 17%%}", "{cover: %s, repair: %s, urgency: %s}",
			"{cover: %s, destroyed: true, value: %s, salvage: %s}", "{cover: %s, repair: %s, value: %s}",
		}).Draw(t, "form"), kind, first, second))
	}
	return c
}

func entriesOf(t rapid.TB, text string, command vocabulary.Command) []breakdown.Entry {
	root, err := document.ParseOne("case.yaml", strings.NewReader(text))
	if err != nil {
		t.Fatal(err)
	}
	return shared.Work(root, cmp.Or(command, engine.Purpose(root)))
}

func workAll(t rapid.TB, text string, command vocabulary.Command) (results []*breakdown.Result) {
	for _, entry := range entriesOf(t, text, command) {
		if entry.Result == nil {
			t.Fatalf("%v\n%s", entry.Problems, text)
		}
		results = append(results, entry.Result)
	}
	return results
}

func work(t rapid.TB, text string) *breakdown.Result { return workAll(t, text, "")[0] }

func (c claim) settle(t *rapid.T) *breakdown.Result {
	var covers, payouts []string
	for i, kind := range kinds {
		covers = append(covers,
			fmt.Sprintf("{kind: %s, sum_insured: %s, value: %s, other_insurance: %s}", kind, c.sums[i], c.values[i],
				c.others[i]))
		payouts = append(payouts, fmt.Sprintf("{cover: %s, amount: %s}", kind, c.paid[i]))
	}
	return work(t, fmt.Sprintf(
		"%s  start: 2024-01-11\n  deductible: %s\n  limits: [{amount: %s}]\n  covers: [%s]\n  payouts: "+
			"[%s]\nloss: {date: 2024-06-03, peril: fire, recovered: %s, items: [%s]}\n",
		c.head,
		c.deductible,
		c.limit,
		strings.Join(covers, ","),
		strings.Join(payouts, ","),
		c.recovered,
		strings.Join(c.items, ","),
	))
}

func checkSteps(t rapid.TB, result *breakdown.Result) {
	var total money.Amount
	for _, step := range result.Steps() {
		total += step.Change
		if step.Total != total || total < 0 || step.Clause.En == "" {
			t.Fatalf("step %s: total %s after changes that make %s, clause %q", step.Rule, step.Total, total,
				step.Clause.En)
		}
	}
	var paid money.Amount
	for _, payee := range result.Payees {
		paid += payee.Amount
	}
	for _, instalment := range result.Schedule {
		paid += instalment.Amount
	}
	if total != result.Amount() || (len(result.Payees)+len(result.Schedule) > 0 && paid != total) {
		t.Fatalf("the steps make %s and the payees or schedule %s, but the amount is %s", total, paid, result.Amount())
	}
}

func TestAnIndemnityAddsUpAndIsWithinTheDamageAndEveryCap(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c := drawClaim(t)
		result := c.settle(t)
		checkSteps(t, result)
		left := max(0, c.sums[0]-c.paid[0]) + max(0, c.sums[1]-c.paid[1])
		if amount := result.Amount(); amount > min(c.claimed, c.limit, left) {
			t.Fatalf("pays %s on a claim of %s, with a limit of %s and %s left", amount, c.claimed, c.limit, left)
		}
	})
}

func TestALargerDeductibleNeverPaysMore(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c := drawClaim(t)
		before := c.settle(t).Amount()
		c.deductible += upTo(t, 100_000, "more")
		if after := c.settle(t).Amount(); after > before {
			t.Fatalf("%s, then %s", before, after)
		}
	})
}

func TestReorderingItemsChangesNothing(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c := drawClaim(t)
		before := c.settle(t)
		c.items = rapid.Permutation(c.items).Draw(t, "order")
		after := c.settle(t)
		if before.Amount() != after.Amount() ||
			!slices.EqualFunc(
				before.Remaining,
				after.Remaining,
				func(a, b breakdown.CoverSum) bool { return a.Amount == b.Amount },
			) {
			t.Fatalf("%s with %v left, then %s with %v", before.Amount(), before.Remaining, after.Amount(),
				after.Remaining)
		}
	})
}

func TestVictimsShareThePayoutToTheKopeck(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var victims []string
		for range rapid.IntRange(1, 7).Draw(t, "victims") {
			victims = append(victims,
				fmt.Sprintf("{harms: [{kind: property, amount: %s}, {kind: treatment, amount: %s}]}",
					upTo(t, 400_000, "property"), upTo(t, 90_000, "treatment")))
		}
		checkSteps(t, work(t, fmt.Sprintf(
			"product: reso-liability\npolicy: {start: 2024-01-11, deductible: %s, limits: [{harm: bodily, "+
				"amount: %s}], covers: [{kind: liability, limit: %s}]}\n"+
				"loss: {date: 2024-06-03, peril: liability, victims: [%s]}",
			upTo(t, 9000, "deductible"),
			upTo(t, 100_000, "bodily"),
			upTo(t, 900_000, "limit"),
			strings.Join(victims, ","),
		)))
	})
}

func TestAScheduleAddsUpToThePremium(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		head := rapid.SampledFrom([]string{
			"allianz-megapolis\npolicy: {plan: full, instalment_plan: 3",
			"allianz-megapolis\npolicy: {plan: full, instalment_plan: 4",
			"reso-property\npolicy: {instalment_plan: monthly",
			"reso-property\npolicy: {instalment_plan: quarterly",
		}).Draw(t, "plan")
		checkSteps(t, work(t, fmt.Sprintf(
			"product: %s, start: 2024-01-31, covers: [{kind: finish, sum_insured: %s, tariff: 0.37%%}]}", head,
			upTo(t, 9_000_000, "sum"))))
	})
}

// No file, however odd, may crash a calculation or give one that does not add up.
func FuzzCases(f *testing.F) {
	paths, _ := filepath.Glob("../../samples/*/*.yaml")
	for _, path := range paths {
		if content, err := os.ReadFile(path); err == nil {
			f.Add(string(content))
		}
	}
	f.Fuzz(func(t *testing.T, text string) {
		root, err := document.ParseOne(filepath.Join(t.TempDir(), "case.yaml"), strings.NewReader(text))
		if err != nil || strings.Contains(root.TextOf("policy")+root.Get("loss").TextOf("estimate"), "/") {
			return // a path would lead out of the test's own folder
		}
		for _, command := range []vocabulary.Command{
			vocabulary.Settle, vocabulary.Quote, vocabulary.Refund, vocabulary.Convert,
		} {
			for _, entry := range shared.Work(root, command) {
				if entry.Result != nil {
					checkSteps(t, entry.Result)
				} else if len(entry.Problems) == 0 || entry.Problems[0].Code == problem.Internal {
					t.Fatalf("%s: %v", command, entry.Problems)
				}
			}
		}
	})
}
