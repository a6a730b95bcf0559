package casefile

import (
	"cmp"
	"slices"

	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/feature"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
	"polis/internal/value/money"
	"polis/internal/value/optional"
	"polis/internal/value/problem"
)

func (r *reader) policy() {
	policy, p := &r.Policy, r.Product
	if policy.Start != 0 {
		policy.Concluded = cmp.Or(policy.Concluded, policy.Start-1)
		if policy.End == 0 {
			policy.End = policy.Start.AddYears(1) - 1
		}
	}
	r.notBefore(policy.At, "end", policy.End, "start", policy.Start)
	r.notBefore(policy.At, "end", policy.End, "concluded", policy.Concluded)
	r.notBefore(policy.At, "start", policy.Start, "insured.born", policy.Insured.Born)
	policy.Currency = cmp.Or(policy.Currency, money.Rouble)
	if policy.Currency != money.Rouble && p.Exchange == nil {
		r.fault(policy.At, "currency", problem.NoRule,
			lang.T("this product has no rule for a foreign currency; give the amounts in roubles",
				"правила этого продукта не предусматривают валютного эквивалента; укажите суммы в рублях"))
	}
	if len(p.Plans) > 0 && policy.Plan == "" {
		r.problems.Add(policy.Needs("plan",
			lang.Say("one of {}", "один из вариантов {}", lang.Names(p.Words(vocabulary.Plans).IDs)),
			lang.Clause{}))
	}
	r.premium()
	r.deductible(policy.Deductible)
	r.programme()
	r.facts(policy.Facts)
	r.readings()
	r.payees()
	r.covers()
	for i := range policy.Limits {
		limit := &policy.Limits[i]
		limit.On = NoCover
		if limit.Cover != "" {
			limit.On = r.coverNamed(limit.At, limit.Cover, anySection)
		}
	}
	for i := range policy.Payouts {
		r.payout(&policy.Payouts[i])
	}
}

func (r *reader) premium() {
	policy, plans := &r.Policy, r.Product.Premium.Plans
	if policy.InstalmentPlan != "" && r.Product.InstalmentPlan(policy.InstalmentPlan) == nil {
		allowed := make([]vocabulary.InstalmentPlan, len(plans))
		for i, plan := range plans {
			allowed[i] = plan.ID
		}
		r.fault(policy.At, "instalment_plan", problem.NoRule,
			lang.Say("this product has the plans {}{}; for any other, list the instalments",
				"продукт допускает порядок уплаты {}{}; любой другой график перечислите в instalments",
				lexicon.ListOf(r.Product.Words(vocabulary.InstalmentPlans), allowed),
				r.Product.Premium.Instalments.Clause.Bracketed()))
	}
	if len(policy.Instalments) == 0 {
		policy.InstalmentPlan = cmp.Or(policy.InstalmentPlan, plans[0].ID)
		return
	}
	if policy.InstalmentPlan != "" {
		r.fault(policy.At, "instalment_plan", problem.Conflict,
			lang.T("give instalments or instalment_plan, not both", "укажите либо instalments, либо instalment_plan"))
	}
	var total money.Amount
	for _, instalment := range policy.Instalments {
		total = total.Plus(instalment.Amount)
		r.notBefore(instalment.At, "deferred_to", instalment.DeferredTo, "due", instalment.Due)
	}
	slices.SortStableFunc(policy.Instalments, func(a, b Instalment) int { return cmp.Compare(a.Due, b.Due) })
	if r.Product.Premium.Per == product.PerYear {
		return
	}
	if policy.Premium.Or(total) != total {
		r.fault(policy.At, "instalments", problem.Conflict,
			lang.Say("the instalments make {}, but the premium is {}; correct one of the two",
				"взносы в сумме дают {}, а премия равна {}; исправьте одно из двух", total, policy.Premium.Value))
	}
	policy.Premium = optional.Some(total)
}

func (r *reader) deductible(d *Deductible) {
	switch {
	case d == nil:
	case d.Kind == vocabulary.Conditional && !r.Product.Reads(feature.Conditional):
		r.fault(d.At, "kind", problem.NoRule,
			lang.Say("this product has only an unconditional deductible{}; remove kind",
				"в этом продукте франшиза только безусловная{}; удалите kind",
				r.Product.ClauseOf(feature.Deductible).Bracketed()))
	case d.Of == vocabulary.OfPayout && !r.Product.Reads(feature.OfPayout):
		r.fault(d.At, "of", problem.NoRule,
			lang.Say("this product has no deductible as a share of the payout{}; remove of",
				"в этом продукте нет франшизы в процентах от выплаты{}; удалите of",
				r.Product.ClauseOf(feature.Deductible).Bracketed()))
	case d.Of != "" && !d.Size.Percent.Set:
		r.fault(d.At, "of", problem.Conflict, lang.T("of goes with a percentage; write the amount with %, or remove of",
			"of указывается только для процента; напишите amount со знаком % или удалите of"))
	case d.Of == vocabulary.OfPayout && d.Kind == vocabulary.Conditional:
		r.fault(d.At, "of", problem.Conflict,
			lang.T("a conditional deductible cannot be a share of the payout; remove kind or of",
				"условная франшиза не может быть процентом от выплаты; удалите kind или of"))
	}
}

func (r *reader) readings() {
	for i := range r.Policy.Readings {
		pair := &r.Policy.Readings[i]
		var err error
		pair.Value, err = r.Product.Reading(pair.Key).Choose(string(pair.Value))
		if err != nil {
			r.problems.Add(pair.Node.Problem(problem.UnknownName, lang.Explain(err)))
		}
	}
}

func (r *reader) payout(payout *Payout) {
	payout.On = r.payoutCover(payout)
	if payout.On != NoCover {
		r.payoutPurpose(payout, &r.Policy.Covers[payout.On])
	}
	r.notBefore(payout.At, "loss_date", payout.LossDate, "policy.start", r.Policy.Start)
	r.notBefore(payout.At, "paid", payout.Paid, "loss_date", payout.LossDate)
	if payout.Pending && payout.Paid != 0 {
		r.fault(payout.At, "pending", problem.Conflict, lang.T("a payout is either paid or pending; remove one",
			"выплата либо произведена, либо ожидается; оставьте одно"))
	}
	if payout.LossDate == 0 && payout.On != NoCover {
		cover := &r.Policy.Covers[payout.On]
		if years, more := r.Policy.Years(); years > 1 || (years == 1 && more) || len(cover.Changes) > 0 ||
			cover.Terms.Section == vocabulary.Benefit {
			r.need(payout.At, "loss_date", lang.T("it decides which sum the payout counts against",
				"от неё зависит, какую страховую сумму уменьшает выплата"))
		}
	}
}

// payoutCover finds a payout's cover: the one that it names, or that its expense, victim or listed item shows.
func (r *reader) payoutCover(payout *Payout) CoverIndex {
	switch kind := vocabulary.CoverKind(payout.Expense); {
	case payout.Cover != "":
	case r.Product.Cover(kind) != nil:
		return r.imply(kind)
	case payout.Victim != "" || payout.Harm != "":
		return r.coverNamed(payout.At, "", vocabulary.Liability)
	case payout.Item != "":
		lists := func(c Cover) bool { return c.Listing(payout.Item) != nil }
		if at := slices.IndexFunc(r.Policy.Covers, lists); at >= 0 &&
			!slices.ContainsFunc(r.Policy.Covers[at+1:], lists) {
			return CoverIndex(at)
		}
	}
	return r.coverNamed(payout.At, payout.Cover, anySection)
}

func (r *reader) payoutPurpose(payout *Payout, cover *Cover) {
	if payout.Part != "" {
		r.part(payout.At, cover, payout.Part)
	}
	if cover.Terms.Section == vocabulary.ExtraExpense {
		payout.Expense = cmp.Or(payout.Expense, vocabulary.Expense(cover.Kind))
	}
	payout.Listing = cover.Listing(payout.Item)
	if payout.Listing != nil || payout.Item == "" {
		return
	}
	if like := cover.ListedLike(payout.Item); like != nil {
		r.fault(payout.At, "item", problem.UnknownName, lang.Say("the inventory has no {}; did you mean {}?",
			"в описи нет {}; возможно, имелось в виду {}?", lang.Quote(payout.Item), lang.Quote(like.Name)))
	}
}
