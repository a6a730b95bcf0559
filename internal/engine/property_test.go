package engine_test

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"polis/internal/calc/action"
	"polis/internal/calc/claim"
	"polis/internal/engine"
	"polis/internal/input/document"
	"polis/internal/model/breakdown"
	"polis/internal/model/vocabulary"
	"polis/internal/value/money"
	"polis/internal/value/problem"
)

// homeClaim is a random home claim on two covers, with no expenses.
type homeClaim struct {
	head                                  string
	sums, values, others, paid            [2]money.Amount
	deductible, recovered, limit, claimed money.Amount
	items                                 []string
}

var kinds = [2]string{"finish", "contents"}

// upTo draws mostly small figures, so those that must let a claim through start from a base.
func upTo(t *rapid.T, roubles int64, label string) money.Amount {
	return money.Amount(rapid.Int64Range(0, roubles*100).Draw(t, label))
}

func drawClaim(t *rapid.T) homeClaim {
	c := homeClaim{
		head: rapid.SampledFrom([]string{
			"product: reso-property\npolicy:\n",
			"product: reso-property\npolicy:\n  basis: first-risk\n",
			"product: reso-property\npolicy:\n  readings: {deductible-order: before-ratio}\n",
			"product: allianz-megapolis\npolicy:\n  plan: full\n",
			"product: uralsib-home\npolicy:\n  plan: apartment-lux\n",
		}).Draw(t, "product"),
		deductible: upTo(t, 50_000, "deductible"),
		recovered:  upTo(t, 30_000, "recovered"),
		limit:      20_000*money.Unit + upTo(t, 2_000_000, "limit"),
	}
	for i := range kinds {
		c.sums[i], c.values[i] = 100_000*money.Unit+upTo(
			t,
			900_000,
			"sum",
		), 100_000*money.Unit+upTo(
			t,
			1_200_000,
			"value",
		)
		c.others[i], c.paid[i] = upTo(t, 300_000, "other"), upTo(t, 300_000, "paid")
	}
	for range rapid.IntRange(1, 6).Draw(t, "items") {
		kind := rapid.SampledFrom(kinds[:]).Draw(t, "cover")
		first, second := 30_000*money.Unit+upTo(t, 400_000, "first"), 1+upTo(t, 200_000, "second")
		c.claimed += first + second
		c.items = append(c.items, fmt.Sprintf(rapid.SampledFrom([]string{
			"{cover: %s, materials: %s, labour: %s, wear: 17%%}", "{cover: %s, repair: %s, urgency: %s}",
			"{cover: %s, destroyed: true, value: %s, salvage: %s}", "{cover: %s, repair: %s, value: %s}",
		}).Draw(t, "form"), kind, first, second))
	}
	return c
}

func (c homeClaim) settle(t *rapid.T, w world) *breakdown.Result {
	var covers, payouts []string
	for i, kind := range kinds {
		covers = append(covers,
			fmt.Sprintf("{kind: %s, sum_insured: %s, value: %s, other_insurance: %s}", kind, c.sums[i], c.values[i],
				c.others[i]))
		payouts = append(payouts, fmt.Sprintf("{cover: %s, amount: %s}", kind, c.paid[i]))
	}
	return w.work(t, fmt.Sprintf(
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

func TestAnIndemnityAddsUpAndIsWithinTheDamageAndEveryCap(t *testing.T) {
	property{floor: 100, broken: world{mechanism: "sub-limits"}, trial: func(t *rapid.T, w world) (bool, error) {
		c := drawClaim(t)
		result := c.settle(t, w)
		left := max(0, c.sums[0]-c.paid[0]) + max(0, c.sums[1]-c.paid[1])
		if amount := result.Amount(); amount > min(c.claimed, c.limit, left) {
			return true, fmt.Errorf("pays %s on a claim of %s, with a limit of %s and %s left", amount, c.claimed,
				c.limit, left)
		}
		return result.Amount() > 0 && c.claimed > min(c.limit, left), addsUp(result)
	}}.check(t)
}

func TestALargerDeductibleNeverPaysMore(t *testing.T) {
	addDeductible := func(a *action.Action, lines claim.Lines) {
		a.Add(action.OfEvent(lines), a.View.Policy.Deductible.Size.Amount, nil)
	}
	broken := world{mechanism: "deductible", fault: addDeductible}
	property{floor: 100, broken: broken, trial: func(t *rapid.T, w world) (bool, error) {
		c := drawClaim(t)
		before := c.settle(t, w).Amount()
		c.deductible += 1 + upTo(t, 100_000, "more")
		if after := c.settle(t, w).Amount(); after > before {
			return true, fmt.Errorf("%s, then %s", before, after)
		}
		return before > 0, nil
	}}.check(t)
}

func TestVictimsShareThePayoutToTheKopeck(t *testing.T) {
	broken := world{tamper: func(r *breakdown.Result) { r.Payees = r.Payees[min(1, len(r.Payees)):] }}
	property{floor: 150, broken: broken, trial: func(t *rapid.T, w world) (bool, error) {
		var victims []string
		for range rapid.IntRange(1, 7).Draw(t, "victims") {
			victims = append(victims,
				fmt.Sprintf("{harms: [{kind: property, amount: %s}, {kind: treatment, amount: %s}]}",
					upTo(t, 400_000, "property"), upTo(t, 90_000, "treatment")))
		}
		result := w.work(t, fmt.Sprintf(
			"product: reso-liability\npolicy: {start: 2024-01-11, deductible: %s, limits: [{harm: bodily, "+
				"amount: %s}], covers: [{kind: liability, limit: %s}]}\n"+
				"loss: {date: 2024-06-03, peril: liability, victims: [%s]}",
			upTo(t, 9000, "deductible"),
			upTo(t, 100_000, "bodily"),
			upTo(t, 900_000, "limit"),
			strings.Join(victims, ","),
		))
		return len(result.Payees) > 1 && result.Amount() > 0, addsUp(result)
	}}.check(t)
}

func TestAScheduleAddsUpToThePremium(t *testing.T) {
	broken := world{tamper: func(r *breakdown.Result) { r.Schedule[0].Amount++ }}
	property{floor: 300, broken: broken, trial: func(t *rapid.T, w world) (bool, error) {
		head := rapid.SampledFrom([]string{
			"allianz-megapolis\npolicy: {plan: full, instalment_plan: 3",
			"allianz-megapolis\npolicy: {plan: full, instalment_plan: 4",
			"reso-property\npolicy: {instalment_plan: monthly",
			"reso-property\npolicy: {instalment_plan: quarterly",
		}).Draw(t, "plan")
		result := w.work(t, fmt.Sprintf(
			"product: %s, start: 2024-01-31, covers: [{kind: finish, sum_insured: %s, tariff: 0.37%%}]}", head,
			1000*money.Unit+upTo(t, 9_000_000, "sum")))
		return len(result.Schedule) > 1, addsUp(result)
	}}.check(t)
}

// No file, however odd, may crash a calculation or give one that does not add up.
func FuzzCases(f *testing.F) {
	paths, _ := filepath.Glob("../../samples/*/*.yaml")
	for _, path := range paths {
		if content, err := os.ReadFile(path); err == nil {
			f.Add(string(content))
		}
	}
	e := &engine.Engine{References: references, Products: builtIn}
	f.Fuzz(func(t *testing.T, text string) {
		root, err := document.ParseOne(filepath.Join(t.TempDir(), "case.yaml"), strings.NewReader(text))
		if err != nil || strings.Contains(root.TextOf("policy")+root.Get("loss").TextOf("estimate"), "/") {
			return // a path would lead out of the test's own folder
		}
		for _, command := range []vocabulary.Command{
			vocabulary.Settle, vocabulary.Quote, vocabulary.Refund, vocabulary.Convert, vocabulary.Statement,
		} {
			for _, entry := range e.Work(root, command) {
				if entry.Result == nil && (len(entry.Problems) == 0 || entry.Problems[0].Code == problem.Internal) {
					t.Fatalf("%s: %v", command, entry.Problems)
				}
				if err := addsUp(cmp.Or(entry.Result, &breakdown.Result{})); err != nil {
					t.Fatalf("%s: %v", command, err)
				}
			}
		}
	})
}
