package engine_test

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"polis/internal/model/breakdown"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/money"
)

const lossDay = "2024-06-03"

func TestAnEventPaidInPartsTotalsTheSameAsPaidAtOnce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := drawPolicy(t)
		lines := p.drawLines(t)
		atOnce := work(t, p.file("", p.loss(lossDay, "", lines))).Amount()
		first := work(t, p.file("", p.loss(lossDay, "", lines[:1]))).Amount()
		payout := fmt.Sprintf(", payouts: [{%s, amount: %s, loss_date: %s", cmp.Or(lines[0].account, "cover: finish"),
			first, lossDay)
		files := []string{p.file(payout+"}]", p.loss(lossDay, ", scope: whole", lines))}
		if lines[0].claimed > 0 && len(lines) > 1 {
			files = append(files, p.file(fmt.Sprintf("%s, damage: %s}]", payout, lines[0].claimed),
				p.loss(lossDay, ", scope: further", lines[1:])))
		}
		for _, file := range files {
			rest := work(t, file)
			checkSteps(t, rest)
			if total := first + rest.Amount() - rest.Event.Overpaid; total != atOnce {
				t.Fatalf("%s and then %s, but %s at once\n%s", first, rest.Amount(), atOnce, file)
			}
		}
	})
}

func TestTheOrderOfItemsCoversAndVictimsChangesNoTotal(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := drawPolicy(t)
		lines := p.drawLines(t)
		before := work(t, p.file("", p.loss(lossDay, "", lines)))
		p.covers = rapid.Permutation(p.covers).Draw(t, "covers")
		file := p.file("", p.loss(lossDay, "", rapid.Permutation(lines).Draw(t, "lines")))
		if after := work(t, file); after.Amount() != before.Amount() {
			t.Fatalf("%s, then %s\n%s", before.Amount(), after.Amount(), file)
		}
	})
}

func TestNoRunOfLossesExceedsASumAShareOrALimit(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := drawPolicy(t)
		var losses []string
		var lines []line
		for month := range rapid.IntRange(2, 9).Draw(t, "losses") {
			lines = append(lines, p.drawLines(t)[0])
			date := fmt.Sprintf("2024-%02d-03", month+3)
			losses = append(losses, p.loss(date, ", paid: "+date, lines[month:]))
		}
		file := p.file("", losses...)
		paid := map[string]money.Amount{}
		for i, result := range workAll(t, file, vocabulary.Settle) {
			for _, sum := range lines[i].sums {
				paid[sum] += result.Amount()
			}
		}
		for name, most := range p.sums {
			if paid[name] > most {
				t.Fatalf("%s paid %s of its %s\n%s", name, paid[name], most, file)
			}
		}
	})
}

var instalmentPlans = map[string][]string{
	"reso-property":     {"single", "half-yearly", "quarterly", "monthly"},
	"reso-liability":    {"single", "half-yearly", "quarterly", "monthly"},
	"uralsib-home":      {"single", "half-yearly", "quarterly", "monthly"},
	"regional-housing":  {"single", "half-yearly", "quarterly", "monthly"},
	"allianz-megapolis": {"single", "2", "3", "4"},
	"gardia-life":       {"yearly", "half-yearly", "quarterly"},
}

// priced returns a policy that can be quoted, with its plan of instalments and any further terms.
func priced(t *rapid.T, p *policy) func(more, loss string) string {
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
	return func(more, loss string) string { return p.file(terms+more, loss) }
}

func TestPayingByTheScheduleIsTheSameAsListingNoPayments(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := drawPolicy(t)
		// Gardia's first instalment falls due on the first day, and its cover and waiting period start the day after.
		day := calendar.On(2024, time.January, 22) + calendar.Date(rapid.IntRange(0, 354).Draw(t, "day"))
		loss := p.loss(day.String(), "", p.drawLines(t))
		file := priced(t, p)
		quote := workAll(t, file("", loss), vocabulary.Quote)[0]
		var payments []string
		for _, instalment := range quote.Schedule {
			if instalment.Due <= day {
				payments = append(payments, fmt.Sprintf("{date: %s, amount: %s}", instalment.Due, instalment.Amount))
			}
		}
		premium := ", premium: " + quote.Amount().String()
		listed := file(premium+", payments: ["+strings.Join(payments, ", ")+"]", loss)
		want, got := work(t, file(premium, loss)), work(t, listed)
		if quote.Decision != breakdown.Offer || got.Decision != want.Decision || got.Amount() != want.Amount() {
			t.Fatalf("%s: %s %s with no payments, but %s %s\n%s", quote.Decision, want.Decision, want.Amount(),
				got.Decision, got.Amount(), listed)
		}
	})
}

// statements each put one more value into a case, by replacing the first text with the second.
var statements = [][2]string{
	{"repair:", "wear: 30%, repair:"},
	{"repair:", "salvage: 700, repair:"},
	{"repair:", "reusable_materials: 700, repair:"},
	{"repair:", "urgency: 700, repair:"},
	{"repair:", "pipe_metres: 7, repair:"},
	{"repair:", "loss_in_value: 700, repair:"},
	{"repair:", "facts: {cash: true}, repair:"},
	{"days:", "percent: 7%, days:"},
	{"percent:", "group: 2, percent:"},
	{"harms: [{", "harms: [{salvage: 700, "},
	{"harms:", "recovered: 700, harms:"},
	{"amount: ", "months: 2, amount: "},
	{"peril:", "recovered: 700, peril:"},
	{"peril:", "facts: {wind_speed: 30}, peril:"},
	{"peril:", "scope: further, peril:"},
	{"start:", "sum_insured: 9000000, start:"},
	{"start:", "rate_cap: 5%, start:"},
}

func TestAStatedValueBearsOnTheResultOrDrawsAWarning(t *testing.T) {
	said := func(entry breakdown.Entry) string {
		if entry.Result == nil {
			return "refused"
		}
		text := entry.Result.Amount().String()
		for _, note := range entry.Result.Cited() {
			text += " " + string(note.Code)
		}
		return text
	}
	rapid.Check(t, func(t *rapid.T) {
		p := drawPolicy(t)
		file := p.file("", p.loss(lossDay, "", p.drawLines(t)))
		before := entriesOf(t, file, vocabulary.Settle)[0]
		for _, statement := range statements {
			stated := strings.Replace(file, statement[0], statement[1], 1)
			if stated != file && before.Result.Amount() > 0 &&
				said(entriesOf(t, stated, vocabulary.Settle)[0]) == said(before) {
				t.Fatalf("%q changes nothing and draws no warning\n%s", statement[1], stated)
			}
		}
	})
}
