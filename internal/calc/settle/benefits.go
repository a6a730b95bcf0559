package settle

import (
	"slices"

	"polis/internal/calc/cover"
	"polis/internal/model/casefile"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/problem"
)

// takes checks that a benefit gives the one figure that this mechanism reads, and no other. "" reads none.
func (a *action) takes(line *cover.Line, key string, why lang.Text) bool {
	benefit := line.Benefit
	if benefit == nil || line.Entered {
		return false
	}
	for _, other := range []string{"group", "percent", "days"} {
		if other != key && benefit.Has(other) {
			line.Open.Add(benefit.Problem(other, problem.NoRule, lang.Say("this benefit does not depend on {}{}; remove it",
				"эта выплата не зависит от {}{}; удалите этот ключ", lang.Raw(other), a.step.Clause.Bracketed())))
		}
	}
	if key != "" && !benefit.Has(key) {
		a.need(line, key, why)
		return false
	}
	return true
}

// once returns the lines that are each cover's first claim, and refuses the file if there is a second.
func (a *action) once(all lines) (firsts lines) {
	for _, group := range byCover(only(all, func(l *cover.Line) bool { return l.Benefit != nil && !l.Entered })) {
		firsts = append(firsts, group[0])
		for _, repeat := range group[1:] {
			repeat.Entered = true
			repeat.Open.Add(repeat.Benefit.Problem("cover", problem.DuplicateKey, lang.Say(
				"this benefit is claimed twice for one event{}; keep one, and list what was already paid under policy.payouts",
				"эта выплата заявлена по одному событию дважды{}; оставьте одну, а уже выплаченное укажите в policy.payouts", a.step.Clause.Bracketed())))
		}
	}
	return firsts
}

func (a *action) payShare(line *cover.Line, part money.Percent) {
	sum := line.Cover.Sum.Value
	a.enter(line, part.Of(sum), lang.Formula("{} × {}", sum, part))
}

func (a *action) fixedBenefit(all lines) {
	for _, line := range a.once(all) {
		if a.takes(line, "", lang.Text{}) {
			a.payShare(line, a.step.Share.Value)
		}
	}
}

func (a *action) gradedBenefit(all lines) {
	for _, line := range a.once(all) {
		if !a.takes(line, "group", lang.T("the group that was set", "установленную группу")) {
			continue
		}
		part, known := a.step.Grades.Get(line.Benefit.Group.Value)
		if !known {
			groups := lang.Joined{Separator: ", "}
			for _, grade := range a.step.Grades {
				groups.Values = append(groups.Values, lang.Int(grade.Key))
			}
			line.Open.Add(line.Benefit.Problem("group", problem.BadValue, lang.Say("use one of: {}", "допустимы: {}", groups)))
		}
		a.payShare(line, part)
	}
}

func (a *action) percentBenefit(line *cover.Line) {
	if a.takes(line, "percent", lang.T("the percentage from the policy's own table", "процент по таблице выплат к полису")) {
		a.payShare(line, line.Benefit.Percent.Value)
	}
}

func (a *action) dailyBenefit(all lines) {
	for _, line := range a.once(all) {
		if !a.takes(line, "days", lang.T("how many days the unbroken spell lasted", "число дней непрерывного периода")) {
			continue
		}
		step, last := a.step, line.Benefit.Days.Value
		if step.PaidDays > 0 {
			last = min(last, step.FromDay+step.PaidDays-1)
		}
		if step.LastDay > 0 {
			last = min(last, step.LastDay)
		}
		days, sum := last-step.FromDay+1, line.Cover.Sum.Value
		if days <= 0 {
			a.enter(line, 0, lang.Say("{}; paid from day {}", "{}; оплата с {}-го дня", calendar.Days.Noun().Count(last), lang.Int(step.FromDay)))
			continue
		}
		a.enter(line, sum.Times(step.Share.Value.Fraction().Times(money.Whole(days))), lang.Say("{} × {} × {} (days {} to {} of {})", "{} × {} × {} (дни с {} по {} из {})",
			sum, step.Share.Value, lang.Int(days), lang.Int(step.FromDay), lang.Int(last), lang.Int(line.Benefit.Days.Value)))
	}
}

func (a *action) bonus(all lines) {
	if line := all[0]; a.Policy.Bonus > 0 {
		a.set(ofLine(line), line.Amount+a.Policy.Bonus, nil)
	}
}

// yearlyCap counts other events' payouts only: this event's are for earlierPayouts to take off.
func (a *action) yearlyCap(insured *cover.Insured, group lines) {
	year, most := a.Policy.YearOf(a.Day), a.step.Share.Value.Of(insured.Sum.Value)
	used := a.Earlier.Total(func(p *casefile.Payout) bool {
		return p.On == insured.Index && p.LossDate != a.Day && a.Policy.YearOf(p.LossDate) == year
	})
	a.limit(a.ofCover(group), most-used, lang.Formula("{} − {}", most, min(most, used)))
}

func (a *action) worseningWindow(line *cover.Line) {
	if line.Benefit == nil || a.paidForEvent(func(c *casefile.Cover) bool { return c == line.Cover.Cover }) == 0 {
		return
	}
	if last := a.step.Period.After(a.Day); line.Benefit.Date == 0 {
		a.need(line, "date", lang.T("when the new group was set", "когда установлена новая группа"))
	} else if line.Benefit.Date > last {
		a.set(ofLine(line), 0, lang.Say("set on {}, after {}", "установлена {}, позже {}", line.Benefit.Date, last))
	}
}

func (a *action) largestBenefit(all lines) {
	covers := byCover(all)
	largest := slices.MaxFunc(covers, func(x, y lines) int { return int(total(x) - total(y)) })
	for _, group := range covers {
		if group[0] != largest[0] {
			a.set(a.ofCover(group), 0, lang.Say("{} is absorbed by {}", "{} поглощается выплатой {}", total(group), total(largest)))
		}
	}
}

func (a *action) paidForEvent(on func(*casefile.Cover) bool) money.Amount {
	return a.Earlier.Total(func(p *casefile.Payout) bool { return p.LossDate == a.Day && on(&a.Policy.Covers[p.On]) })
}

func (a *action) earlierPayouts(all lines) {
	groups := []lines{all}
	if a.step.Covers == nil {
		groups = byCover(all)
	}
	for _, group := range groups {
		paid := a.paidForEvent(func(c *casefile.Cover) bool {
			return slices.Contains(a.step.Covers, c.Kind) || (a.step.Covers == nil && c == group[0].Cover.Cover)
		})
		if paid > 0 && total(group) > 0 {
			a.take(ofSome(only(group, func(l *cover.Line) bool { return l.Amount > 0 })), paid, nil)
		}
	}
}
