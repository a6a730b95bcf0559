package condition

import (
	"cmp"

	"polis/internal/calc/account"
	"polis/internal/calc/claim"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/value/calendar"
	"polis/internal/value/feature"
	"polis/internal/value/formula"
	"polis/internal/value/money"
)

func ofCover(name formula.Name, help string, read func(*View, *claim.Insured) given) figure {
	return define(name, formula.Money, product.PerCover, help, func(v *View, l *claim.Line) given {
		switch {
		case l.Cover != nil:
			return read(v, l.Cover)
		case len(v.Covers) == 1: // a rule about the whole policy has no line, but may still mean its only cover
			return read(v, &v.Covers[0])
		}
		return given{}
	}).at("cover." + string(name))
}

func anyPayout(*account.Tally) bool { return true }

var coverFigures = []figure{
	define("events_on_cover", formula.Number, product.PerCover,
		"how many earlier events were paid on the cover; one day's count as one",
		func(v *View, l *claim.Line) given {
			if l.Cover == nil {
				return count(v.Earlier.Events(casefile.NoCover))
			}
			return count(v.Earlier.Events(l.Cover.Index))
		}).reading(feature.Payouts),
	ofCover("sum_insured", "the cover's sum insured on the day",
		func(_ *View, c *claim.Insured) given { return amountIfSet(c.Sum) }),
	ofCover("cover_value", "the cover's value at conclusion",
		func(_ *View, c *claim.Insured) given { return amountIfSet(c.Value) }).at("cover.value").reading(feature.Value),
	ofCover("limit", "the cover's limit for one event",
		func(_ *View, c *claim.Insured) given { return amountIfSet(c.Limit) }).reading(feature.Limit),
	ofCover("other_insurance", "the cover's sums with other insurers; 0 if not stated",
		func(_ *View, c *claim.Insured) given { return amount(c.OtherInsurance) }).reading(feature.OtherInsurance),
	ofCover("paid_on_cover", "what was paid on the cover for other events", func(v *View, c *claim.Insured) given {
		return amount(v.Earlier.Total(func(p *account.Tally) bool { return p.On == c.Index }))
	}).reading(feature.Payouts),
	ofCover(
		"paid_in_policy_year",
		"the same for the events of this policy year",
		func(v *View, c *claim.Insured) given {
			year := v.Policy.YearOf(v.Day)
			inYear := func(p *account.Tally) bool { return p.On == c.Index && p.Year == year }
			return amount(v.Earlier.Total(inYear))
		},
	).reading(feature.Payouts),
}

func ofPolicy(name formula.Name, unit formula.Unit, help string, read func(*View) given) figure {
	return define(name, unit, product.PerEvent, help, func(v *View, _ *claim.Line) given { return read(v) })
}

func ofPremium(name formula.Name, help string, read func(*account.Premium, calendar.Date) money.Amount) figure {
	return ofPolicy(name, formula.Money, help, func(v *View) given {
		if v.Premium == nil || len(v.Premium.Instalments) == 0 {
			return given{}
		}
		return amount(read(v.Premium, v.Day))
	}).at("policy.premium").reading(feature.Payments)
}

var policyFigures = []figure{
	ofPolicy("total_sum", formula.Money, "all the covers' sums, or the policy's overall sum if that is less",
		func(v *View) given { return amount(v.Sums(nil, false)) }),
	ofPolicy("premium", formula.Money, "the policy's premium",
		func(v *View) given { return amountIfSet(v.Policy.Premium) }).at("policy.premium"),
	ofPremium("premium_paid", "the part of it that is paid", (*account.Premium).Paid),
	ofPremium("premium_owing", "the part that is not, due or not", (*account.Premium).Owing),
	ofPremium("premium_overdue", "the part that is due and not paid", (*account.Premium).Arrears),
	ofPremium("next_instalment", "what is unpaid of the first instalment not paid in full", (*account.Premium).Next),
	ofPolicy("payouts", formula.Money, "all payouts for other events",
		func(v *View) given { return amount(v.Earlier.Total(anyPayout)) }).reading(feature.Payouts),
	ofPolicy("events", formula.Number, "how many earlier events were paid; one day's count as one",
		func(v *View) given { return count(v.Earlier.Events(casefile.NoCover)) }).reading(feature.Payouts),
	ofPolicy("bonus", formula.Money, "the policy's investment bonus; 0 if not stated",
		func(v *View) given { return amount(v.Policy.Bonus) }).reading(feature.Bonus),
	ofPolicy(
		"term_days",
		formula.Number,
		"the days in the term",
		func(v *View) given { return count(v.Policy.Days()) },
	),
	ofPolicy("policy_year", formula.Number, "the policy year of the loss or the termination, the first being 1",
		func(v *View) given { return count(v.Policy.YearOf(v.Day)) }),
}

func ofDate(name formula.Name, help string, read func(*View) calendar.Date) figure {
	return ofPolicy(name, formula.Day, help, func(v *View) given { return date(read(v)) })
}

func ofStage(name formula.Name, moment product.Moment) figure {
	return ofDate(name, "the "+moment.Words().Text(string(moment)).En,
		func(v *View) calendar.Date { return cmp.Or(v.Loss, &casefile.Loss{}).On(moment) }).at("loss." + string(name))
}

const birthKey = "policy.insured.born"

var dateFigures = []figure{
	ofDate("concluded", "the conclusion day", func(v *View) calendar.Date { return v.Policy.Concluded }),
	ofDate("start", "the term's first day", func(v *View) calendar.Date { return v.Policy.Start }),
	ofDate("end", "its last day", func(v *View) calendar.Date { return v.Policy.End }),
	ofDate("born", "the insured person's birth date",
		func(v *View) calendar.Date { return v.Policy.Insured.Born }).at(birthKey),
	ofDate("terminated", "the termination's date",
		func(v *View) calendar.Date { return cmp.Or(v.Termination, &casefile.Termination{}).Date }).at("termination"),
	ofStage("loss_date", product.AtLoss),
	ofStage("discovered", product.AtDiscovery),
	ofStage("notified", product.AtNotice),
	ofStage("claimed", product.AtClaim),
	ofStage("documents_complete", product.AtDocuments),
	ofStage("decided", product.AtDecision),
	ofStage("paid", product.AtPayment),
}
