package mechanism

import (
	"cmp"
	"slices"

	"polis/internal/calc/action"
	"polis/internal/calc/claim"
	"polis/internal/calc/condition"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/feature"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

var _ = define[worseningWindow](product.Mechanism{
	Name: "worsening-window", Takes: vocabulary.BenefitLine,
	Does: "Pays nothing more for a higher grade that is set too long after the event.",
})

type worseningWindow struct {
	Period calendar.Period `key:"period,required"` // how long a higher grade counts
}

// Check implements product.Parameters.
func (m *worseningWindow) Check(r *product.Review) {
	if m.Period.Unit == calendar.WorkingDays {
		r.Fault("period",
			lang.T("count this period in days, months or years", "этот срок считается в днях, месяцах или годах"))
	}
}

func (m *worseningWindow) Run(a *action.Action, lines claim.Lines) {
	last := m.Period.After(a.View.Day)
	for _, line := range lines {
		switch {
		case paidForEvent(a.View, func(c *claim.Insured) bool { return c == line.Cover }) == 0:
		case line.Earlier != nil:
		case line.Benefit.Date == 0:
			a.Need(line, "date", lang.T("when the new group was set", "когда установлена новая группа"))
		case line.Benefit.Date > last:
			a.Replace(action.OfLine(line), 0,
				lang.Say("set on {}, after {}", "установлена {}, позже {}", line.Benefit.Date, last))
		}
	}
}

var _ = define[largestBenefit](product.Mechanism{
	Name: "largest-benefit",
	Does: "Keeps only the cover that pays most.",
})

type largestBenefit struct{ unchecked }

func (largestBenefit) Run(a *action.Action, lines claim.Lines) {
	covers := lines.ByCover()
	largest := slices.MaxFunc(covers, func(x, y claim.Lines) int { return cmp.Compare(x.Total(), y.Total()) })
	for _, group := range covers {
		if group[0] != largest[0] {
			a.Take(a.OfCover(group), group.Total(),
				lang.Say("{} is absorbed by {}", "{} поглощается выплатой {}", group.Total(), largest.Total()))
		}
	}
}

var _ = define[earlierPayouts](product.Mechanism{
	Name:  "earlier-payouts",
	Reads: reads{feature.Payouts, feature.OwnAccount},
	Does: "Takes off what was paid on a benefit for the same event. " +
		"A product with this step says itself which such payouts count.",
})

type earlierPayouts struct {
	unchecked
	Covers []vocabulary.CoverKind `key:"covers"` // the covers whose payouts count; by default the line's own
}

func (m *earlierPayouts) Run(a *action.Action, lines claim.Lines) {
	groups := []claim.Lines{lines}
	if m.Covers == nil {
		groups = lines.ByCover()
	}
	for _, group := range groups {
		paid := paidForEvent(a.View, func(c *claim.Insured) bool {
			return slices.Contains(m.Covers, c.Kind) || (m.Covers == nil && c == group[0].Cover)
		})
		standing := group.Only(func(l *claim.Line) bool { return l.Amount() > 0 })
		if paid == 0 || len(standing) == 0 {
			continue
		}
		// What was paid on another cover only absorbs this benefit; too much on the same one is an overpayment.
		onSame := paidForEvent(a.View,
			func(c *claim.Insured) bool { return standing.Any(func(l *claim.Line) bool { return l.Cover == c }) },
		)
		a.TakePaid(action.OfSome(standing), paid, max(0, onSame-standing.Total()))
	}
}

// Undo implements action.Undoer. A benefit that was paid after another for the same event had that one taken off.
func (m *earlierPayouts) Undo(a *action.Action, lines claim.Lines) {
	for _, group := range lines.Only(func(l *claim.Line) bool { return !l.Earlier.Damage.Set }).ByCover() {
		last, absorbed := group[len(group)-1].Earlier, money.Amount(0)
		for i := 0; &a.View.SameEvent[i] != last; i++ {
			if before := &a.View.SameEvent[i]; before.On != last.On &&
				slices.Contains(m.Covers, a.View.Covers[before.On].Kind) {
				absorbed += before.Amount
			}
		}
		a.AddBack(a.OfCover(group), absorbed, nil)
	}
}

func paidForEvent(v *condition.View, on func(*claim.Insured) bool) (paid money.Amount) {
	for i := range v.SameEvent {
		if payout := &v.SameEvent[i]; v.Earlier.OwnRules(payout) && on(&v.Covers[payout.On]) {
			paid += payout.Amount
		}
	}
	return paid
}
