package mechanism

import (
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

func (m *recoveries) run(a *action, lines claim.Lines) {
	repaid := lines.Only(func(l *claim.Line) bool {
		return l.Victim != nil && l.Victim.Recovered > 0 && l.Unused(claim.Recovered)
	})
	for _, own := range claim.GroupBy(repaid, func(l *claim.Line) *casefile.Victim { return l.Victim }) {
		s := scope{own, own[0].Cover.ID, lang.Raw(own[0].Victim.Name)}
		if own[0].Victim.Name == "" {
			s.subject = own[0].Name
		}
		a.take(s, own[0].Victim.Recovered, nil)
		for _, line := range own {
			line.Use(claim.Recovered)
		}
	}
	if a.Loss.Recovered == 0 || a.RecoveryTaken {
		return
	}
	a.RecoveryTaken = true
	left, damage := a.Loss.Recovered, damaged(lines)
	if m.DamageFirst && len(damage) < len(lines) {
		left -= a.take(ofEvent(damage), min(left, damage.Total()), nil)
	}
	if left > 0 {
		a.take(ofEvent(lines), left, nil)
	}
}

var _ = define[unpaidPremium](product.Mechanism{
	Name: "unpaid-premium", Follows: valuing, Reads: reads{feature.Withheld, feature.Payments},
	Does: "Withholds unpaid premium, which then counts as paid.",
})

type unpaidPremium struct {
	unchecked
	Instalments setOff `key:"instalments"` // which of them are withheld; all by default
}

// setOff is the instalments that a payout is set against.
type setOff string

var setOffWords = lexicon.NewWords("all|every unpaid one, due or not", "overdue|those that are due",
	"next|only the first unpaid one")

// Words implements lexicon.Enum.
func (setOff) Words() *lexicon.Words { return setOffWords }

func (m *unpaidPremium) run(a *action, lines claim.Lines) {
	account := a.Premium
	if len(account.Instalments) == 0 && a.Policy.InstalmentPlan != vocabulary.Single {
		a.Problems.Add(a.Policy.Needs(
			"premium",
			lang.T("unpaid instalments are withheld from the payout",
				"неуплаченные взносы удерживаются из выплаты"),
			a.step.Clause,
		))
	}
	paid := account.Paid(a.Day)
	due := account.Total()
	switch m.Instalments {
	case "overdue":
		due = account.Due(a.Day)
	case "next":
		due = paid + account.Next(a.Day)
	}
	if due > paid {
		withheld := a.take(ofEvent(lines), due-paid,
			lang.Say("premium {} − {} paid by {}", "премия {} − уплачено {} на {}", due, paid, a.Day))
		account.Withhold(withheld)
		a.Withheld += withheld
	}
}
