package condition

import (
	"slices"

	"polis/internal/calc/claim"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/feature"
	"polis/internal/value/lang"
	"polis/internal/value/problem"
)

// state is something that a condition's `is` can name, and how it is found out.
type state struct {
	name  product.State
	help  string
	reads feature.Feature
	test  stateTest
}

type stateTest struct {
	ofLine bool
	// holds returns an error if the answer turns on something that the file does not say.
	holds func(v *View, line *claim.Line, clause lang.Clause) (bool, error)
}

var stateTests = func() map[product.State]stateTest {
	tests := map[product.State]stateTest{}
	for _, s := range states {
		tests[s.name] = s.test
	}
	return tests
}()

// States returns the states that polis works out, for checking products and for the manual.
func States() (declared []product.BuiltInState) {
	for _, s := range states {
		declared = append(
			declared,
			product.BuiltInState{Name: s.name, Help: s.help, Reads: s.reads, OfLine: s.test.ofLine},
		)
	}
	return declared
}

func (v *View) is(name product.State, clause lang.Clause, line *claim.Line) (bool, error) {
	if test, isBuiltIn := stateTests[name]; isBuiltIn {
		return test.holds(v, line, clause)
	}
	return v.AnyHolds(v.Product.State(name).When, clause, line)
}

func ifLine(test func(*View, *claim.Line) bool) stateTest {
	return stateTest{true, func(v *View, line *claim.Line, _ lang.Clause) (bool, error) { return test(v, line), nil }}
}

func ifCover(test func(*claim.Insured) bool) stateTest {
	return ifLine(func(_ *View, line *claim.Line) bool { return line.Cover != nil && test(line.Cover) })
}

func ifItem(test func(*claim.Line) bool) stateTest {
	return ifLine(func(_ *View, line *claim.Line) bool { return line.IsItem() && test(line) })
}

func ifPolicy(test func(*View) bool) stateTest {
	return stateTest{false, func(v *View, _ *claim.Line, _ lang.Clause) (bool, error) { return test(v), nil }}
}

// ifPremium is never true in a quote, which has no payments.
func ifPremium(test func(*View) (bool, error)) stateTest {
	return stateTest{false, func(v *View, _ *claim.Line, _ lang.Clause) (bool, error) {
		if v.Premium == nil {
			return false, nil
		}
		return test(v)
	}}
}

var none feature.Feature

var states = []state{
	{"held", "the line's cover is written in the policy", none,
		ifCover(func(c *claim.Insured) bool { return !c.Implied })},
	{"appraised", "the cover's sum was set by an appraisal", feature.Appraised,
		ifCover(func(c *claim.Insured) bool { return c.Appraised })},
	{"inventoried", "the cover has an inventory", feature.Inventory,
		ifCover(func(c *claim.Insured) bool { return len(c.Inventory) > 0 })},
	{"fully-listed", "the inventory's sums fill the cover's, and the item has a name to look for", feature.Inventory,
		ifItem(isFullyListed)},
	{"listed", "the item is in its cover's inventory", feature.Inventory, ifItem(isListed)},
	{"unlisted", "the item is surely not in it; no name, or a name close to a listed one, is a question",
		feature.Inventory, stateTest{true, isUnlisted}},
	{"over-insured", "the cover's sum insured is above its value", feature.Value,
		ifCover(func(c *claim.Insured) bool { return c.Value.Set && c.Sum.Value > c.Value.Value })},
	{"raised-above-value", "a change raises the cover's sum above its value", feature.Value,
		ifCover(isRaisedAboveValue)},
	{"insured-elsewhere", "the cover has other insurance", feature.OtherInsurance,
		ifCover(func(c *claim.Insured) bool { return c.OtherInsurance > 0 })},
	{"by-element", "the item is an element, valued by a percentage", none,
		ifItem(func(l *claim.Line) bool { return l.Item.Element != "" && !l.Item.Repaired() })},
	{product.TotalLoss, "the item is destroyed, or a step has found it a total loss", feature.Destroyed,
		ifLine(func(_ *View, l *claim.Line) bool { return l.TotalLoss })},
	{product.Repaired, "the line is an item that is not a total loss", none,
		ifItem(func(l *claim.Line) bool { return !l.TotalLoss })},
	{product.Paying, "the calculation stands above zero", none,
		ifPolicy(func(v *View) bool { return v.Loss != nil && v.Lines.Total() > 0 })},
	{"at-term-end", "the loss date is the term's last day or later", none,
		ifPolicy(func(v *View) bool { return v.Day >= v.Policy.End })},
	{"after-term", "the benefit's date, or the death that it is paid on, is after the term or its early end", none,
		ifLine(func(v *View, l *claim.Line) bool { return l.IsBenefit() && v.Outcome(l) > v.lastDay() })},
	{"same-day-loss", "another event has the same date", none,
		ifPolicy(func(v *View) bool { return v.Loss != nil && v.Earlier.Latest("") == v.Day })},
	{"same-peril-loss", "an earlier event has the same peril", none,
		ifPolicy(func(v *View) bool { return v.lastOfPeril() != 0 })},
	{"paid-before", "something was paid on the line's cover for this same event", none, ifLine(wasPaidBefore)},
	{"premium-owing", "some of the premium is unpaid, due or not", none,
		ifPremium(func(v *View) (bool, error) { return v.Premium.Owing(v.Day) > 0, nil })},
	{"premium-overdue", "an instalment is past its date and unpaid", none, ifPremium(isOverdue)},
	{"first-premium-late", "the first instalment was paid after its date", none,
		ifPremium(func(v *View) (bool, error) { return v.Premium.FirstLate() })},
	{"first-premium-unpaid", "the first instalment was not paid in full in the time allowed", none,
		ifPremium(func(v *View) (bool, error) { return v.Inception.Missed, v.Inception.Unknown })},
	{"all-lost", "insured events have left nothing of the property under any of the policy's covers", none,
		ifPolicy((*View).isAllLost)},
	{"has-payouts", "the policy lists a payout, or a loss of the case has earned one", none,
		ifPolicy(func(v *View) bool { return len(v.Policy.Payouts) > 0 || v.Earlier.Total(anyPayout) > 0 })},
	{"had-loss", "there was a loss or a death by this day, paid or not", none,
		ifPolicy(func(v *View) bool { return v.LossBy(v.Day) || len(v.Known) > 0 && v.Known[0].Value.Date <= v.Day })},
}

func (v *View) isAllLost() bool {
	hasProperty := false
	for i := range v.Policy.Covers {
		cover := &v.Policy.Covers[i]
		if cover.Terms.Section != vocabulary.Property || cover.Implied && cover.Terms.Special() {
			continue
		}
		if !v.Earlier.Lost(casefile.CoverIndex(i), "", nil) {
			return false
		}
		hasProperty = true
	}
	return hasProperty
}

// lastDay returns the end of the term, or of a termination that came after the loss.
func (v *View) lastDay() calendar.Date {
	if t := v.Termination; t != nil && t.Reason != vocabulary.NonPayment && t.Reason != vocabulary.Death &&
		v.Day < t.Date {
		return min(v.Policy.End, t.Date-1)
	}
	return v.Policy.End
}

// lastOfPeril returns the date of the last earlier event by this loss's peril, or zero.
func (v *View) lastOfPeril() calendar.Date {
	if v.Loss == nil {
		return 0
	}
	return v.Earlier.Latest(v.Loss.Peril)
}

func isOverdue(v *View) (bool, error) {
	overdue, err := v.Premium.Overdue(v.Day)
	return overdue != nil && err == nil && v.Premium.Arrears(v.Day) > 0, err
}

func wasPaidBefore(v *View, line *claim.Line) bool {
	return line.Cover != nil && slices.ContainsFunc(v.SameEvent,
		func(p casefile.Payout) bool { return p.On == line.Cover.Index && p.Amount > 0 })
}

func isRaisedAboveValue(cover *claim.Insured) bool {
	return cover.Value.Set && cover.HighestChange > cover.Value.Value
}

func isFullyListed(line *claim.Line) bool {
	cover := line.Cover
	return len(cover.Inventory) > 0 && cover.ListedTotal >= cover.Sum.Value && line.Item.Name != ""
}

// isListed counts an earlier payout that names no thing as one for listed things.
func isListed(line *claim.Line) bool {
	return line.Listing() != nil || line.Earlier != nil && line.Item.Name == "" && len(line.Cover.Inventory) > 0
}

// isUnlisted asks where it cannot be sure, so that the way an item is named never refuses it.
func isUnlisted(_ *View, line *claim.Line, clause lang.Clause) (bool, error) {
	item := line.Item
	switch {
	case !line.IsItem() || item.Listing != nil || line.Earlier != nil:
		return false, nil
	case len(line.Cover.Inventory) == 0 || item.Listed.Set:
		return true, nil
	case item.Name == "":
		return false, item.Needs(
			"name",
			lang.T("which thing in the inventory it is; for one that is not there, listed: false",
				"какая это вещь по описи; если в описи её нет — listed: нет"),
			clause,
		)
	}
	if like := line.Cover.ListedLike(item.Name); like != nil {
		return false, item.Problem("name", problem.UnknownName, lang.Say(
			"the inventory has {}, but no {}{}; name it as listed or, if it is another thing, add listed: false",
			"в описи есть {}, но нет {}{}; назовите вещь как в описи, а если это другая вещь, добавьте listed: нет",
			lang.Quote(like.Name), lang.Quote(item.Name), clause.Bracketed()))
	}
	return true, nil
}
