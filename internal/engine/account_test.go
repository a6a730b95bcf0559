package engine_test

import (
	"cmp"
	"fmt"
	"slices"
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

// life is a random policy of any product with instalments, changes and a run of losses.
type life struct {
	*policy
	plan string
	// changes is those of the first cover, and losses their text by day; both are in date order.
	changes []change
	losses  []string
	days    []calendar.Date
}

type change struct {
	from calendar.Date
	text string
}

var firstDay = calendar.On(2024, time.January, 11)

// someDays returns up to so many different days of the first year, after its first two weeks, in order.
func someDays(t *rapid.T, least, most int, label string) (days []calendar.Date) {
	for _, offset := range rapid.SliceOfNDistinct(rapid.IntRange(14, 364), least, most, rapid.ID).Draw(t, label) {
		days = append(days, firstDay+calendar.Date(offset))
	}
	slices.Sort(days)
	return days
}

func drawLife(t *rapid.T) *life {
	l := &life{policy: drawPolicy(t)}
	l.days = someDays(t, 1, 4, "losses")
	for _, day := range l.days {
		l.losses = append(l.losses, l.loss(day.String(), ", paid: "+day.String(), l.drawLines(t)))
	}
	l.plan = l.price(t)
	for _, day := range someDays(t, 0, 3, "changes") {
		what := fmt.Sprintf(rapid.SampledFrom([]string{
			"sum_insured: %s", "sum_insured: %s, restores: false", "sum_insured: %s, tariff: 0.5%%",
			"sum_insured: %s, premium: 700",
		}).Draw(t, "change"), 100_000*money.Unit+upTo(t, 900_000, "sum"))
		if l.product != "regional-housing" { // whose sums follow a formula
			l.changes = append(l.changes, change{day, fmt.Sprintf("{from: %s, %s}", day, what)})
		}
	}
	return l
}

// text returns the case with the changes before a day, some more keys of the policy, and some losses.
func (l *life) text(changesBefore calendar.Date, more string, losses ...string) string {
	var made []string
	for _, c := range l.changes {
		if c.from < changesBefore {
			made = append(made, c.text)
		}
	}
	p := *l.policy
	p.covers = slices.Clone(p.covers)
	if made != nil {
		p.covers[0] = strings.Replace(p.covers[0], "{", "{changes: ["+strings.Join(made, ", ")+"], ", 1)
	}
	return p.file(l.plan+more, losses...)
}

func (l *life) whole() string { return l.text(calendar.Never, "", l.losses...) }

func (w world) statement(t *rapid.T, text string, asOf calendar.Date) *breakdown.Result {
	return w.workAll(t, text+"as_of: "+asOf.String(), vocabulary.Statement)[0]
}

func TestEarnedAndUnearnedMakeWhatWasChargedAndEarnedNeverFalls(t *testing.T) {
	broken := world{tamper: func(r *breakdown.Result) { r.Statement.Entries[0].Earned += 10_000 * money.Unit }}
	property{floor: 200, broken: broken, trial: func(t *rapid.T, w world) (bool, error) {
		l := drawLife(t)
		var earnedBefore money.Amount
		for _, day := range append(someDays(t, 2, 4, "days"), firstDay.AddYears(1)-1) {
			result := w.statement(t, l.whole(), day)
			var charged, earned money.Amount
			for _, e := range result.Statement.Entries {
				if e.Kind == breakdown.Charged {
					charged += e.Amount
				}
				if e.Earned+e.Unearned != charged || e.Earned < earned || e.Unearned < 0 {
					return true, fmt.Errorf(
						"%s: %s earned after %s, and %s unearned of %s\n%s",
						e.Date,
						e.Earned,
						earned,
						e.Unearned,
						charged,
						l.whole(),
					)
				}
				earned = e.Earned
			}
			s := result.Statement
			if s.Charged != charged || s.Earned < max(earned, earnedBefore) || s.Earned > charged {
				return true, fmt.Errorf(
					"%s: %s earned of %s, after %s\n%s",
					day,
					s.Earned,
					s.Charged,
					earnedBefore,
					l.whole(),
				)
			}
			earnedBefore = s.Earned
			if err := addsUp(result); err != nil {
				return true, err
			}
		}
		return len(l.changes) > 0, nil
	}}.check(t)
}

func TestAQuoteChargesWhatTheStatementDoes(t *testing.T) {
	broken := world{tamper: func(r *breakdown.Result) { r.Add(breakdown.Step{Change: 1}) }}
	property{floor: 100, broken: broken, trial: func(t *rapid.T, w world) (bool, error) {
		l := drawLife(t)
		quote := w.workAll(t, l.whole(), vocabulary.Quote)[0]
		charged := w.statement(t, l.whole(), firstDay.AddYears(1)-1).Statement.Charged
		if quote.Amount() != charged {
			return true, fmt.Errorf("quoted %s, but charged %s\n%s", quote.Amount(), charged, l.whole())
		}
		return len(l.changes) > 0, addsUp(quote)
	}}.check(t)
}

func TestAProRataRefundIsPaidLessEarned(t *testing.T) {
	broken := world{misread: strings.NewReplacer("risk-ceased", "withdrawal")}
	property{floor: 200, broken: broken, trial: func(t *rapid.T, w world) (bool, error) {
		l, last := drawLife(t), someDays(t, 1, 1, "last day")[0]
		text, reason, date := l.text(calendar.Never, ""), "risk-ceased", last+1
		switch l.product {
		case "gardia-life":
			reason = "loan-repaid"
		case "regional-housing":
			date = last // 8.7.1: that day is still covered
		}
		ending := fmt.Sprintf("termination: {reason: %s, date: %s}", reason, date)
		refund := w.workAll(t, text+ending, vocabulary.Refund)[0]
		// An instalment that falls due on the day of a termination is taken as paid, and all of it goes back.
		paid := w.statement(t, l.text(last+1, ""), date).Statement.Paid
		earned := w.statement(t, text, last).Statement.Earned
		if want := max(0, paid-earned); refund.Amount() != want {
			return true, fmt.Errorf(
				"%s: %s goes back, of %s paid and %s earned\n%s",
				date,
				refund.Amount(),
				paid,
				earned,
				text,
			)
		}
		return refund.Amount() > 0, addsUp(refund)
	}}.check(t)
}

func TestAChangeAltersNothingBeforeIt(t *testing.T) {
	takeHighestSum := func(a *action.Action, lines claim.Lines) {
		a.Limit(action.OfEvent(lines), a.View.Covers[0].HighestChange/10, nil)
	}
	broken := world{mechanism: "remaining-sum", fault: takeHighestSum}
	property{floor: 100, broken: broken, trial: func(t *rapid.T, w world) (bool, error) {
		l := drawLife(t)
		if len(l.changes) == 0 {
			return false, nil
		}
		day := l.changes[len(l.changes)-1].from
		with, without := l.whole(), l.text(day, "", l.losses...)
		after, before := w.workAll(t, with, vocabulary.Settle), w.workAll(t, without, vocabulary.Settle)
		for i := range l.days {
			if l.days[i] < day && (after[i].Amount() != before[i].Amount() || after[i].Decision != before[i].Decision) {
				return true, fmt.Errorf("%s: %s became %s\n%s", l.days[i], before[i].Amount(), after[i].Amount(), with)
			}
		}
		account := func(text string) string {
			r := w.statement(t, text, day-1)
			s := r.Statement
			return fmt.Sprint(len(s.Entries), s.Charged, s.Earned, s.Paid, s.PaidOut, r.Remaining[0].Amount)
		}
		if was, is := account(without), account(with); was != is {
			return true, fmt.Errorf("the statement was %s, and is %s\n%s", was, is, with)
		}
		return l.days[0] < day, nil
	}}.check(t)
}

// payFirstOnly returns the keys that leave all but the first instalment unpaid, where that is withheld.
func (l *life) payFirstOnly(t *rapid.T, w world) string {
	if l.product != "allianz-megapolis" {
		return ""
	}
	first := w.workAll(t, l.text(0, ""), vocabulary.Quote)[0].Schedule[0]
	return fmt.Sprintf(", payments: [{date: %s, amount: %s}]", first.Due, first.Amount)
}

func withheld(result *breakdown.Result) (total money.Amount) {
	for _, step := range result.Steps() {
		if step.Rule == "unpaid-premium" {
			total -= step.Change
		}
	}
	return total
}

func TestLossesTogetherEqualEachWithTheEarlierOnesAsPayouts(t *testing.T) {
	broken := world{misread: strings.NewReplacer("withheld: ", "damage: ")}
	property{floor: 200, broken: broken, trial: func(t *rapid.T, w world) (bool, error) {
		l := drawLife(t)
		var lines []line
		for i, day := range l.days {
			lines = append(lines, l.drawLines(t)[0])
			l.losses[i] = l.loss(day.String(), ", paid: "+day.String(), lines[i:])
		}
		paid := l.payFirstOnly(t, w)
		text := l.text(calendar.Never, paid, l.losses...)
		var payouts []string
		for i, together := range w.workAll(t, text, vocabulary.Settle) {
			own := l.text(calendar.Never, paid+", payouts: ["+strings.Join(payouts, ", ")+"]", l.losses[i])
			alone := w.workAll(t, own, vocabulary.Settle)[0]
			if alone.Amount() != together.Amount() {
				return true, fmt.Errorf(
					"%s together, but %s alone\n%s\n%s",
					together.Amount(),
					alone.Amount(),
					text,
					own,
				)
			}
			payout := fmt.Sprintf("%s, amount: %s, peril: %s, loss_date: %s, paid: %[4]s",
				cmp.Or(lines[i].account, "cover: finish"), alone.Amount(), l.peril, l.days[i])
			if kept := withheld(alone); kept > 0 {
				payout += ", withheld: " + kept.String()
			}
			payouts = append(payouts, "{"+payout+"}")
		}
		return len(payouts) > 1, nil
	}}.check(t)
}

func TestNoInstalmentIsWithheldTwice(t *testing.T) {
	withholdAll := func(a *action.Action, lines claim.Lines) {
		a.Withhold(action.OfEvent(lines), a.View.Premium.Total()/2, nil)
	}
	broken := world{mechanism: "unpaid-premium", fault: withholdAll}
	property{floor: 20, broken: broken, trial: func(t *rapid.T, w world) (bool, error) {
		l := drawLife(t)
		text := l.text(calendar.Never, l.payFirstOnly(t, w), l.losses...)
		var kept money.Amount
		for _, result := range w.workAll(t, text, vocabulary.Settle) {
			kept += withheld(result)
		}
		if s := w.statement(t, text, firstDay.AddYears(1)-1).Statement; s.Paid > s.Charged || kept > s.Charged {
			return true, fmt.Errorf("%s withheld and %s paid, of %s\n%s", kept, s.Paid, s.Charged, text)
		}
		return kept > 0 && len(l.losses) > 1, nil
	}}.check(t)
}

// Each of these is lost or paid in full by one event. less is the key that may lessen that payout.
var paidOnce = []struct{ policy, claim, less string }{
	{"reso-property, covers: [{kind: finish, sum_insured: 600000, value: 600000}]",
		"peril: fire, items: [{destroyed: true}]", "recovered"},
	{"reso-property, covers: [{kind: contents, sum_insured: 600000, inventory: [{name: Sofa, sum_insured: 90000}]}]",
		"peril: fire, items: [{name: Sofa, destroyed: true, value: 90000}]", "recovered"},
	{"allianz-megapolis, plan: full, covers: [{kind: finish, sum_insured: 600000, value: 600000}]",
		"peril: fire, items: [{repair: 700000}]", "recovered"},
	{"uralsib-home, plan: house, covers: [{kind: dwelling, sum_insured: 600000}]",
		"peril: fire, items: [{destroyed: true}]", "recovered"},
	{"regional-housing, programme: {area: 9, price_per_m2: 100000, insurer_share: 70%, emergency_sum: 400000}",
		"peril: flood, facts: {emergency: true}, items: [{destroyed: true}]", "recovered"},
	{
		"gardia-life, covers: [{kind: term-life, sum_insured: 600000}]",
		"peril: illness, benefits: [{cover: term-life}]",
		"",
	},
	{"gardia-life, covers: [{kind: accident-death, sum_insured: 600000}]",
		"peril: accident, benefits: [{cover: accident-death}]", ""},
}

func TestNoLumpSumOrLostThingCountsTwice(t *testing.T) {
	broken := world{misread: strings.NewReplacer("{repair: 700000}", "{repair: 200000}")}
	property{floor: 400, broken: broken, trial: func(t *rapid.T, w world) (bool, error) {
		kind := rapid.SampledFrom(paidOnce).Draw(t, "kind")
		id, terms, _ := strings.Cut(kind.policy, ",")
		var losses []string
		for _, day := range someDays(t, 2, 4, "losses") {
			loss := fmt.Sprintf("date: %s, %s", day, kind.claim)
			if kind.less != "" {
				loss += fmt.Sprintf(", %s: %s", kind.less, upTo(t, 80_000, "less"))
			}
			losses = append(losses, "{"+loss+"}")
		}
		text := fmt.Sprintf("product: %s\npolicy: {start: %s,%s}\nlosses: [%s]", id, firstDay, terms,
			strings.Join(losses, ", "))
		results := w.workAll(t, text, vocabulary.Settle)
		for _, later := range results[1:] {
			if later.Amount() > 0 {
				return true, fmt.Errorf("%s is paid again\n%s", later.Amount(), text)
			}
		}
		return results[0].Amount() > 0, nil
	}}.check(t)
}
