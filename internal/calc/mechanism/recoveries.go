package mechanism

import (
	"cmp"

	"polis/internal/calc/action"
	"polis/internal/calc/claim"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/feature"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
)

var _ = define[recoveries](product.Mechanism{
	Name: "recoveries", Follows: valuing, Reads: reads{feature.Recovered},
	Does: "Takes off what others have paid: each victim's own first, then the event's.",
})

type recoveries struct {
	unchecked
	DamageFirst bool `key:"damage_first"` // it comes off the damage, and only what is left of it off the expenses
}

func (m *recoveries) Run(a *action.Action, lines claim.Lines) {
	repaid := lines.Only(func(l *claim.Line) bool {
		return l.Victim != nil && l.Victim.Recovered > 0 && !l.Used(feature.Recovered)
	})
	for _, own := range claim.GroupBy(repaid, func(l *claim.Line) *casefile.Victim { return l.Victim }) {
		a.Take(action.OfVictim(own), own[0].Victim.Recovered, nil)
		for _, line := range own {
			line.Use(feature.Recovered)
		}
	}
	left, damage := a.TakeRecovery(), damaged(lines)
	if left > 0 && m.DamageFirst && len(damage) < len(lines) {
		left -= a.Take(action.OfEvent(damage), min(left, damage.Gross().Total()), nil)
	}
	if left > 0 {
		a.Take(action.OfEvent(lines), left, nil)
	}
}

var _ = define[unpaidPremium](product.Mechanism{
	Name: "unpaid-premium", Follows: valuing, Reads: reads{feature.Withheld, feature.Payments},
	Does: "Withholds unpaid premium, which then counts as paid.",
})

type unpaidPremium struct {
	unchecked
	Instalments setOff `key:"instalments"` // which of them are withheld; all by default
	// On is the day on which what is overdue is judged; the loss's by default.
	On product.Moment `key:"on" only:"loss,notified,claimed,documents_complete,decided,paid"`
}

// setOff is the instalments that a payout is set against.
type setOff string

var setOffWords = lexicon.NewWords("all|every unpaid one, due or not", "overdue|those that are due",
	"next|only the first unpaid one")

// Words implements lexicon.Enum.
func (setOff) Words() *lexicon.Words { return setOffWords }

func (m *unpaidPremium) Run(a *action.Action, lines claim.Lines) {
	for _, line := range lines.Net() {
		a.CountWithheld(line.Earlier.Withheld)
	}
	premium := a.View.Premium
	if len(premium.Instalments) == 0 && a.View.Policy.InstalmentPlan != vocabulary.Single {
		a.Fail(a.View.Policy.Needs(
			"premium",
			lang.T("unpaid instalments are withheld from the payout",
				"неуплаченные взносы удерживаются из выплаты"),
			a.Step.Clause,
		))
	}
	day := a.View.Loss.On(cmp.Or(m.On, product.AtLoss))
	if day == 0 {
		day = a.View.Day
		// Where nothing can be owing, the day makes no difference.
		if premium.Owing(day) > 0 && (!premium.Assumed || m.Instalments != "overdue") {
			a.Fail(a.View.Loss.Needs(string(m.On), lang.T("what is unpaid on that day is withheld",
				"удерживаются взносы, не уплаченные на этот день"), a.Step.Clause))
		}
	}
	paid := premium.Paid(day)
	if m.On == product.AtPayment { // a payment that came after the payout could not be known to it
		paid -= premium.PaidAfter(day)
	}
	due := premium.Total()
	switch m.Instalments {
	case "overdue":
		due = premium.Due(day)
	case "next":
		due = paid + premium.Next(day)
	}
	if due > paid {
		a.Withhold(action.OfEvent(lines), due-paid,
			lang.Say("premium {} − {} paid by {}", "премия {} − уплачено {} на {}", due, paid, day))
	}
}

// Undo implements action.Undoer: what a net payout had withheld counts against the caps above this step.
func (*unpaidPremium) Undo(a *action.Action, lines claim.Lines) {
	for _, line := range lines.Net() {
		a.AddBack(action.OfLine(line), line.Earlier.Withheld, nil)
	}
}
