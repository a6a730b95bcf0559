package condition

import (
	"cmp"

	"polis/internal/calc/billing"
	"polis/internal/calc/claim"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/value/calendar"
	"polis/internal/value/feature"
	"polis/internal/value/formula"
	"polis/internal/value/money"
	"polis/internal/value/optional"
)

func ofCover(name formula.Name, help string, read func(*View, *claim.Insured) optional.Value[money.Amount]) figure {
	return define(name, formula.Money, product.PerCover, help, func(v *View, l *claim.Line) (formula.Value, bool) {
		// A rule about the whole policy has no line, but may still mean its only cover.
		if l.Cover == nil && len(v.Covers) == 1 {
			return ifSet(read(v, &v.Covers[0]), formula.OfAmount)
		}
		if l.Cover == nil {
			return formula.Value{}, false
		}
		return ifSet(read(v, l.Cover), formula.OfAmount)
	})
}

var coverFigures = []figure{
	define(
		"events_on_cover",
		formula.Number,
		product.PerCover,
		"how many earlier events were paid on the cover; one day's count as one",
		func(v *View, l *claim.Line) (formula.Value, bool) {
			onCover := func(p *casefile.Payout) bool { return l.Cover == nil || p.On == l.Cover.Index }
			return formula.OfCount(v.Earlier.Events(v.Day, onCover)), true
		},
	).from("", 0, feature.Payouts),
	ofCover("sum_insured", "the cover's sum insured on the day",
		func(_ *View, c *claim.Insured) optional.Value[money.Amount] { return c.Sum }).from("cover.sum_insured", 0),
	ofCover(
		"cover_value",
		"the cover's value at conclusion",
		func(_ *View, c *claim.Insured) optional.Value[money.Amount] { return c.Value },
	).from("cover.value", 0, feature.Value),
	ofCover(
		"limit",
		"the cover's limit for one event",
		func(_ *View, c *claim.Insured) optional.Value[money.Amount] { return c.Limit },
	).from("cover.limit", 0, feature.Limit),
	ofCover(
		"other_insurance",
		"the cover's sums with other insurers; 0 if not stated",
		func(_ *View, c *claim.Insured) optional.Value[money.Amount] { return optional.Some(c.OtherInsurance) },
	).from("", 0, feature.OtherInsurance),
	ofCover(
		"paid_on_cover",
		"what was paid on the cover for other events",
		func(v *View, c *claim.Insured) optional.Value[money.Amount] {
			return optional.Some(v.Earlier.Total(func(p *casefile.Payout) bool { return p.On == c.Index }))
		},
	).from("", 0, feature.Payouts),
	ofCover(
		"paid_in_policy_year",
		"the same for the events of this policy year",
		func(v *View, c *claim.Insured) optional.Value[money.Amount] {
			year := v.Policy.YearOf(v.Day)
			return optional.Some(v.Earlier.Total(
				func(p *casefile.Payout) bool { return p.On == c.Index && v.Policy.YearOf(p.LossDate) == year },
			))
		},
	).from("", 0, feature.Payouts),
}

func ofPolicy(name formula.Name, unit formula.Unit, help string, read func(*View) (formula.Value, bool)) figure {
	return define(name, unit, product.PerEvent, help,
		func(v *View, _ *claim.Line) (formula.Value, bool) { return read(v) })
}

func ofPremium(name formula.Name, help string, read func(*billing.Account, calendar.Date) money.Amount) figure {
	return ofPolicy(name, formula.Money, help, func(v *View) (formula.Value, bool) {
		if v.Premium == nil || len(v.Premium.Instalments) == 0 {
			return formula.Value{}, false
		}
		return amount(read(v.Premium, v.Day))
	}).from("policy.premium", 0, feature.Payments)
}

var policyFigures = []figure{
	ofPolicy("total_sum", formula.Money, "all the covers' sums, or the policy's overall sum if that is less",
		func(v *View) (formula.Value, bool) { return amount(v.Sums(nil, false)) }),
	ofPolicy(
		"premium",
		formula.Money,
		"the policy's premium",
		func(v *View) (formula.Value, bool) { return ifSet(v.Policy.Premium, formula.OfAmount) },
	).from("policy.premium", 0),
	ofPremium("premium_paid", "the part of it that is paid", (*billing.Account).Paid),
	ofPremium("premium_owing", "the part that is not, due or not", (*billing.Account).Owing),
	ofPremium("premium_overdue", "the part that is due and not paid", (*billing.Account).Arrears),
	ofPremium("next_instalment", "what is unpaid of the first instalment not paid in full", (*billing.Account).Next),
	ofPolicy("payouts", formula.Money, "all payouts for other events", func(v *View) (formula.Value, bool) {
		return amount(v.Earlier.Total(func(*casefile.Payout) bool { return true }))
	}).from("", 0, feature.Payouts),
	ofPolicy(
		"events",
		formula.Number,
		"how many earlier events were paid; one day's count as one",
		func(v *View) (formula.Value, bool) {
			return formula.OfCount(v.Earlier.Events(v.Day, func(*casefile.Payout) bool { return true })), true
		},
	).from("", 0, feature.Payouts),
	ofPolicy("bonus", formula.Money, "the policy's investment bonus; 0 if not stated",
		func(v *View) (formula.Value, bool) { return amount(v.Policy.Bonus) }).from("", 0, feature.Bonus),
	ofPolicy("term_days", formula.Number, "the days in the term",
		func(v *View) (formula.Value, bool) { return formula.OfCount(v.Policy.Days()), true }),
	ofPolicy("policy_year", formula.Number, "the policy year of the loss or the termination, the first being 1",
		func(v *View) (formula.Value, bool) { return formula.OfCount(v.Policy.YearOf(v.Day)), true }),
}

func ofDate(name formula.Name, key, help string, read func(*View) calendar.Date) figure {
	return ofPolicy(name, formula.Day, help,
		func(v *View) (formula.Value, bool) { return formula.OfDate(read(v)), read(v) != 0 }).from(key, 0)
}

func ofStage(name formula.Name, moment product.Moment) figure {
	return ofDate(
		name,
		"loss."+string(name),
		"the "+moment.Words().Text(string(moment)).En,
		func(v *View) calendar.Date {
			if v.Loss == nil {
				return 0
			}
			return v.Loss.On(moment)
		},
	)
}

var dateFigures = []figure{
	ofDate("concluded", "", "the conclusion day", func(v *View) calendar.Date { return v.Policy.Concluded }),
	ofDate("start", "", "the term's first day", func(v *View) calendar.Date { return v.Policy.Start }),
	ofDate("end", "", "its last day", func(v *View) calendar.Date { return v.Policy.End }),
	ofDate("born", "policy.insured.born", "the insured person's birth date",
		func(v *View) calendar.Date { return v.Policy.Insured.Born }),
	ofDate("terminated", "termination", "the termination's date", func(v *View) calendar.Date {
		return cmp.Or(v.Termination, &casefile.Termination{}).Date
	}),
	ofStage("loss_date", product.AtLoss),
	ofStage("discovered", product.AtDiscovery),
	ofStage("notified", product.AtNotice),
	ofStage("claimed", product.AtClaim),
	ofStage("documents_complete", product.AtDocuments),
	ofStage("decided", product.AtDecision),
	ofStage("paid", product.AtPayment),
}
