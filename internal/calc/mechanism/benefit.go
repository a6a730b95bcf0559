package mechanism

import (
	"cmp"

	"polis/internal/calc/action"
	"polis/internal/calc/claim"
	"polis/internal/input/decode"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/feature"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/problem"
)

// once returns the lines that are each cover's first claim, and refuses the file if there is a second.
func once(a *action.Action, lines claim.Lines) claim.Lines {
	benefits := lines.Only(func(l *claim.Line) bool { return l.IsBenefit() && (!l.Entered || l.Earlier != nil) })
	return firstOfEach(benefits.ByCover(), func(repeat *claim.Line) error {
		if benefits.Any(func(l *claim.Line) bool { return l.Earlier != nil && l.Cover == repeat.Cover }) {
			return a.View.Loss.Problem("scope", problem.Conflict, lang.Say(
				"this benefit is worked out whole{}; claim all of it, such as the new group or all the days, "+
					"and write scope: whole",
				"эта выплата считается целиком{}; заявите её всю (новую группу, все дни) и укажите scope: whole",
				a.Step.Clause.Bracketed()))
		}
		return repeat.Benefit.Problem("cover", problem.DuplicateKey, lang.Say(
			"this benefit is claimed twice for one event{}; claim it once and whole, "+
				"and list what was already paid under policy.payouts",
			"эта выплата заявлена по одному событию дважды{}; заявите её один раз и целиком, "+
				"а уже выплаченное укажите в policy.payouts",
			a.Step.Clause.Bracketed(),
		))
	})
}

// firstOfEach returns each group's first line, unless it has a figure already, and refuses the file for every other.
func firstOfEach(groups []claim.Lines, mistakeIn func(repeat *claim.Line) error) (firsts claim.Lines) {
	for _, group := range groups {
		if !group[0].Entered {
			firsts = append(firsts, group[0])
		}
		for _, repeat := range group[1:] {
			repeat.Entered = true
			repeat.Ask(mistakeIn(repeat))
		}
	}
	return firsts
}

var _ = define[gradedBenefit](product.Mechanism{
	Name: "graded-benefit", Takes: vocabulary.BenefitLine, Values: true, Reads: reads{feature.Benefits},
	Does: "Pays the share of the sum insured that the benefit's group carries.",
})

type gradedBenefit struct {
	// Grades is the share for each group: a number, or a name, which the product's `grades` may give a wording.
	Grades decode.Pairs[vocabulary.Grade, money.Percent] `key:"grades,required"`
}

// Check implements product.Parameters.
func (m *gradedBenefit) Check(r *product.Review) {
	for i := range m.Grades {
		m.Grades[i].Key = r.Grade(m.Grades[i].Key)
	}
}

func (m *gradedBenefit) Run(a *action.Action, lines claim.Lines) {
	for _, line := range once(a, lines) {
		line.Use(feature.Group)
		if line.Benefit.Group == "" {
			a.Need(line, "group", lang.T("the group that was set", "установленную группу"))
			continue
		}
		share, known := m.Grades.Get(line.Benefit.Group)
		if !known {
			var grades []vocabulary.Grade
			for _, grade := range m.Grades {
				grades = append(grades, grade.Key)
			}
			line.Ask(line.Benefit.Problem("group", problem.BadValue,
				lang.Say("use one of: {}", "допустимы: {}", lang.Names(grades))))
		}
		sum := line.Cover.Sum.Value
		a.Enter(line, share.Of(sum), lang.Formula("{} × {}", sum, share))
	}
}

var _ = define[dailyBenefit](product.Mechanism{
	Name: "daily-benefit", Takes: vocabulary.BenefitLine, Values: true, Reads: reads{feature.Benefits},
	Does: "Pays a share of the sum insured for each day of an unbroken spell.",
})

type dailyBenefit struct {
	unchecked
	Share    money.Percent `key:"share,required"`    // of the sum, for one day
	FromDay  int           `key:"from_day,required"` // the first day that is paid
	PaidDays int           `key:"paid_days"`         // the most days that are paid
	LastDay  int           `key:"last_day"`          // the last day of the spell that is paid
}

func (m *dailyBenefit) Run(a *action.Action, lines claim.Lines) {
	for _, line := range once(a, lines) {
		line.Use(feature.Days)
		spell := line.Benefit.Days
		if !spell.Set {
			a.Need(line, "days", lang.T("how many days the unbroken spell lasted", "число дней непрерывного периода"))
			continue
		}
		last := min(spell.Value, cmp.Or(m.LastDay, spell.Value))
		if m.PaidDays > 0 {
			last = min(last, m.FromDay+m.PaidDays-1)
		}
		days, sum := last-m.FromDay+1, line.Cover.Sum.Value
		if days <= 0 {
			a.Enter(line, 0,
				lang.Say("{}; paid from day {}", "{}; оплата с {}-го дня", calendar.Days.Noun().Count(last),
					lang.Int(m.FromDay)))
			continue
		}
		working := lang.Say("{} × {} × {} (days {} to {} of {})", "{} × {} × {} (дни с {} по {} из {})",
			sum, m.Share, lang.Int(days), lang.Int(m.FromDay), lang.Int(last), lang.Int(spell.Value))
		a.Enter(line, sum.Times(m.Share.Fraction().Times(money.Whole(days))), working)
	}
}

// SumIsForOneDay says that the sum insured is a day's pay, and so no ceiling on the benefit.
func (m *dailyBenefit) SumIsForOneDay() bool { return m.Share.Rest().Points().Sign() == 0 }
