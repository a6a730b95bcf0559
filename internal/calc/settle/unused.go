package settle

import (
	"polis/internal/calc/claim"
	"polis/internal/model/vocabulary"
	"polis/internal/value/feature"
	"polis/internal/value/lang"
	"polis/internal/value/problem"
)

// checkAllUsed makes sure that nothing typed has passed in silence.
func (s *settlement) checkAllUsed() {
	for _, line := range s.Lines {
		switch {
		case line.Struck():
		case !line.Entered:
			s.refuseUnvalued(line)
		case line.Earlier != nil:
		case line.Item != nil:
			s.checkItem(line)
		case line.Harm != nil:
			s.checkHarm(line)
		case line.Benefit != nil:
			s.checkBenefit(line)
		case line.Expense.Months.Set && line.Unused(claim.Months):
			s.Result.Warn("months-unused", lang.Clause{}, lang.Say("[[{}: months changes nothing for this expense]]",
				"[[{}: для этого расхода months ни на что не влияет]]", line.Name))
		}
	}
	s.warnOfUnread(feature.Payouts, len(s.Policy.Payouts) > len(s.SameEvent))
	s.warnOfUnread(feature.Payments, s.Policy.Payments.Set)
	s.warnOfUnread(feature.Termination, s.Termination != nil)
	s.warnOfUnread(feature.Term, s.Day < s.Policy.Start || s.Day > s.Policy.End)
	s.warnOfUnusedLimits()
	if s.Policy.RateCap != nil && !s.Converter().Foreign() {
		s.Result.Warn("rate-cap-unused", lang.Clause{},
			lang.T("[[rate_cap changes nothing in a policy in roubles; if it is in another currency, add currency]]",
				"[[В рублёвом договоре rate_cap ни на что не влияет; если договор валютный, укажите currency]]"))
	}
	if s.Loss.Recovered > 0 && !s.RecoveryTaken {
		s.warnOfRecovery()
	}
}

func (s *settlement) refuseUnvalued(line *claim.Line) {
	if item := line.Item; item != nil && (item.Damage.Set || item.Element != "") {
		s.Problems.Add(item.Problem("damage", problem.NoRule, lang.Say(
			"under this plan and these terms the cover is valued by its costs, not by percentage{}; "+
				"give materials and labour, repair, or destroyed",
			"при этом варианте и условиях (оценка, опись, первый риск) ущерб считается по смете, "+
				"а не в процентах{}; укажите materials и labour, repair или destroyed",
			s.Product.ClauseOf(feature.Repair).Bracketed(),
		)))
		return
	}
	s.Problems.Add(line.At().Problem("", problem.NoRule,
		lang.T("no rule of this product values such a claim; check its cover and keys",
			"в правилах продукта нет порядка оценки для такой позиции; проверьте объект и ключи")))
}

func (s *settlement) warnOfRecovery() {
	s.Result.Warn("recovered-unused", lang.Clause{},
		lang.T("The amount recovered is not deducted: the rulebook has no such rule for this claim",
			"Полученное от других лиц не вычтено: для этого требования такого правила нет"))
}

func (s *settlement) checkHarm(line *claim.Line) {
	harm := line.Harm
	if line.Victim.Recovered > 0 && line.Unused(claim.Recovered) {
		s.warnOfRecovery()
	}
	switch {
	case harm.Value.Set && line.Unused(claim.Value):
		s.Problems.Add(harm.Problem("value", problem.NoRule, lang.T("only a harm to property has a value; remove it",
			"стоимость указывается только для вреда имуществу; удалите этот ключ")))
	case harm.Salvage == 0 || !line.Unused(claim.Salvage):
	case line.TotalLoss || line.Unused(claim.Value):
		s.Result.Assume("remains-not-deducted", s.Product.ClauseOf(feature.HarmValue),
			lang.T("A victim's salvage is not deducted from this harm",
				"Годные остатки потерпевшего из этого вреда не вычитаются"))
	default:
		s.Result.Assume("remains-not-deducted", s.Product.ClauseOf(feature.HarmValue), lang.T(
			"A victim's salvage is not deducted, as the repair costs no more than the "+
				"value[[; for a total loss write destroyed: true]]",
			"Годные остатки потерпевшего не вычтены, так как ремонт не дороже "+
				"стоимости[[; при гибели укажите destroyed: да]]",
		))
	}
}

var benefitKeys = []struct {
	name string
	key  claim.Keys
}{{"group", claim.Group}, {"percent", claim.Percent}, {"days", claim.Days}}

func (s *settlement) checkBenefit(line *claim.Line) {
	for _, figure := range benefitKeys {
		if line.Benefit.Has(figure.name) && line.Unused(figure.key) {
			s.Problems.Add(line.Benefit.Problem(figure.name, problem.NoRule,
				lang.Say("this benefit does not depend on {}; remove it",
					"эта выплата не зависит от {}; удалите этот ключ", lang.Raw(figure.name))))
		}
	}
}

func (s *settlement) checkItem(line *claim.Line) {
	item := line.Item
	if item.LossInValue.Set && line.Unused(claim.LossInValue) {
		s.Problems.Add(item.Problem("loss_in_value", problem.NoRule, lang.Say(
			"a loss in value is not paid on this cover{}; remove it",
			"по этому объекту утрата стоимости не возмещается{}; удалите этот ключ",
			s.Product.ClauseOf(feature.LossInValue).Bracketed(),
		)))
	}
	if item.Element != "" && item.Repaired() {
		s.Problems.Add(item.Problem("element", problem.NoRule,
			lang.T("this cover is valued by its estimate, not by element; remove element, or use name",
				"ущерб по этому объекту считается по смете, а не по элементам; "+
					"удалите element или замените его на name")))
	}
	if line.Unused(claim.Wear) && item.Itemised() && item.Wear.Value.Points().Sign() > 0 && !item.NewPrice.Set {
		s.Result.Assume("wear-not-deducted", s.Product.ClauseOf(feature.Wear), lang.T(
			"[[Wear is stated, but under this policy it||Under this policy wear]] is not taken off a repair",
			"[[Износ указан, но по условиям договора||По условиям договора износ]] из стоимости ремонта не вычитается",
		))
	}
	if line.Unused(claim.Wear) && item.Destroyed && item.Wear.Set && s.Product.Reads(feature.OwnWear) {
		s.Result.Warn("wear-unused", lang.Clause{},
			lang.T("[[The stated wear changes nothing: the rulebook values a lost thing its own way]]",
				"[[Указанный износ ни на что не влияет: утраченную вещь правила оценивают по-своему]]"))
	}
	if insured := line.Cover; insured.Value.Value > insured.Sum.Value && !s.Product.Reads(feature.Ratio) {
		s.Result.Assume("no-ratio", lang.Clause{},
			lang.T("A sum insured is below the value, but this rulebook has no underinsurance ratio",
				"Страховая сумма ниже стоимости, но пропорция этими правилами не предусмотрена"))
	}
	s.noteRemains(line)
}

func (s *settlement) noteRemains(line *claim.Line) {
	item := line.Item
	salvage := (item.Salvage > 0 && line.Unused(claim.Salvage)) ||
		(item.Abandoned && (item.Salvage == 0 || !line.TotalLoss))
	switch {
	case !salvage && (item.ReusableMaterials == 0 || !line.Unused(claim.ReusableMaterials)):
	case line.ByShare:
		s.Result.Assume("remains-not-deducted", s.Product.ClauseOf(feature.Elements), lang.T(
			"Remains are not deducted from damage that is valued by element shares",
			"При расчёте по удельным весам элементов остатки не вычитаются",
		))
	default:
		s.Result.Assume("remains-not-deducted", s.Product.ClauseOf(feature.Salvage), lang.T(
			"Remains are not deducted: salvage counts only in a total loss, reusable materials only in a repair",
			"Остатки не вычтены: годные остатки учитываются только при гибели, "+
				"возвратные материалы — только при ремонте",
		))
	}
}

// warnOfUnread guards a part of the case that every product accepts, since other commands read it too.
func (s *settlement) warnOfUnread(part feature.Feature, matters bool) {
	if matters && !s.Product.Reads(part) {
		s.Result.Warn(vocabulary.RuleID(part.String()+"-unread"), lang.Clause{},
			lang.Say("[[The claim is not tested against the policy's {}: this product has no step for that]]",
				"[[При расчёте не проверено условие договора ({}): в продукте нет такого шага]]", lang.Raw(part.String())))
	}
}

func (s *settlement) warnOfUnusedLimits() {
	for i := range s.Policy.Limits {
		limit := &s.Policy.Limits[i]
		if s.Lines.Any(func(l *claim.Line) bool { return l.Amount > 0 && !l.Limited && s.Under(limit, l) }) {
			s.Result.Warn("limit-unused", s.Product.ClauseOf(feature.Limits), lang.T(
				"[[A limit of the policy is not applied to all that it names: "+
					"the product applies limits before that is entered]]",
				"[[Лимит из договора применён не ко всему, что в нём названо: "+
					"в продукте лимиты применяются раньше, чем вносится эта сумма]]",
			))
		}
	}
}
