package engine_test

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"polis/internal/calc/action"
	"polis/internal/calc/claim"
	"polis/internal/model/breakdown"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/money"
)

const lossDay = "2024-06-03"

func TestAnEventPaidInPartsTotalsTheSameAsPaidAtOnce(t *testing.T) {
	property{floor: 200, broken: world{mechanism: "earlier-payouts"}, trial: func(t *rapid.T, w world) (bool, error) {
		p := drawPolicy(t)
		lines := p.drawLines(t)
		atOnce := w.work(t, p.file("", p.loss(lossDay, "", lines))).Amount()
		first := w.work(t, p.file("", p.loss(lossDay, "", lines[:1]))).Amount()
		payout := fmt.Sprintf(", payouts: [{%s, amount: %s, loss_date: %s", cmp.Or(lines[0].account, "cover: finish"),
			first, lossDay)
		files := []string{p.file(payout+"}]", p.loss(lossDay, ", scope: whole", lines))}
		if lines[0].claimed > 0 && len(lines) > 1 {
			files = append(files, p.file(fmt.Sprintf("%s, damage: %s}]", payout, lines[0].claimed),
				p.loss(lossDay, ", scope: further", lines[1:])))
		}
		// With no damage the payout is net. What it bore is then known in full, unless a ratio or a cap had a part in
		// it.
		if len(files) > 1 && first > 0 && first+p.deductible == lines[0].claimed {
			files = append(files, p.file(payout+"}]", p.loss(lossDay, ", scope: further", lines[1:])))
		}
		for _, file := range files {
			rest := w.work(t, file)
			if total := first + rest.Amount() - rest.Event.Overpaid; total != atOnce {
				return true, fmt.Errorf("%s and then %s, but %s at once\n%s", first, rest.Amount(), atOnce, file)
			}
			if err := addsUp(rest); err != nil {
				return true, err
			}
		}
		return first > 0 && len(lines) > 1, nil
	}}.check(t)
}

func TestNoRunOfLossesExceedsASumAShareOrALimit(t *testing.T) {
	property{floor: 100, broken: world{mechanism: "remaining-sum"}, trial: func(t *rapid.T, w world) (bool, error) {
		p := drawPolicy(t)
		var losses []string
		var lines []line
		for month := range rapid.IntRange(2, 9).Draw(t, "losses") {
			lines = append(lines, p.drawLines(t)[0])
			date := fmt.Sprintf("2024-%02d-03", month+3)
			losses = append(losses, p.loss(date, ", paid: "+date, lines[month:]))
		}
		file := p.file("", losses...)
		paid, claimed := map[string]money.Amount{}, map[string]money.Amount{}
		for i, result := range w.workAll(t, file, vocabulary.Settle) {
			for _, sum := range lines[i].sums {
				paid[sum] += result.Amount()
				claimed[sum] += lines[i].claimed
			}
		}
		tested := false
		for name, most := range p.sums {
			if paid[name] > most {
				return true, fmt.Errorf("%s paid %s of its %s\n%s", name, paid[name], most, file)
			}
			tested = tested || claimed[name] > most
		}
		return tested, nil
	}}.check(t)
}

var instalmentPlans = map[string][]string{
	"reso-property":     {"single", "half-yearly", "quarterly", "monthly"},
	"reso-liability":    {"single", "half-yearly", "quarterly", "monthly"},
	"uralsib-home":      {"single", "half-yearly", "quarterly", "monthly"},
	"regional-housing":  {"single", "half-yearly", "quarterly", "monthly"},
	"allianz-megapolis": {"single", "2", "3", "4"},
	"gardia-life":       {"yearly", "half-yearly", "quarterly"},
}

// price makes the policy one that can be quoted, and returns its plan of instalments and any further terms.
func (p *policy) price(t *rapid.T) string {
	terms := ", instalment_plan: " + rapid.SampledFrom(instalmentPlans[p.product]).Draw(t, "plan")
	switch p.product {
	case "gardia-life":
		terms += ", end: 2034-01-10, insured: {born: 1985-04-12}"
		p.covers = append(p.covers, "{kind: term-life, sum_insured: 500000}", "{kind: endowment, sum_insured: 500000}")
	case "regional-housing":
		p.covers = []string{"{kind: home}", "{kind: emergency}"}
	}
	value := regexp.MustCompile(`, value: [\d.]+`)
	for i, cover := range p.covers {
		p.covers[i] = strings.Replace(value.ReplaceAllString(cover, ""), "{", "{tariff: 0.37%, ", 1)
	}
	return terms
}

func TestPayingByTheScheduleIsTheSameAsListingNoPayments(t *testing.T) {
	denyIfListed := func(a *action.Action, lines claim.Lines) {
		for _, line := range lines {
			if a.View.Policy.Payments.Set {
				line.Strike(&a.Step.Rule, nil)
			}
		}
	}
	broken := world{mechanism: "first-payment", fault: denyIfListed}
	property{floor: 300, broken: broken, trial: func(t *rapid.T, w world) (bool, error) {
		p := drawPolicy(t)
		// Gardia's first instalment falls due on the first day, and its cover and waiting period start the day after.
		day := calendar.On(2024, time.January, 22) + calendar.Date(rapid.IntRange(0, 354).Draw(t, "day"))
		loss := p.loss(day.String(), "", p.drawLines(t))
		terms := p.price(t)
		file := func(more, loss string) string { return p.file(terms+more, loss) }
		quote := w.workAll(t, file("", loss), vocabulary.Quote)[0]
		var payments []string
		for _, instalment := range quote.Schedule {
			if instalment.Due <= day {
				payments = append(payments, fmt.Sprintf("{date: %s, amount: %s}", instalment.Due, instalment.Amount))
			}
		}
		premium := ", premium: " + quote.Amount().String()
		listed := file(premium+", payments: ["+strings.Join(payments, ", ")+"]", loss)
		want, got := w.work(t, file(premium, loss)), w.work(t, listed)
		if quote.Decision != breakdown.Offer || got.Decision != want.Decision || got.Amount() != want.Amount() {
			return true, fmt.Errorf("%s: %s %s with no payments, but %s %s\n%s", quote.Decision, want.Decision,
				want.Amount(), got.Decision, got.Amount(), listed)
		}
		return want.Amount() > 0, nil
	}}.check(t)
}
