package settle

import (
	"slices"

	"polis/internal/calc/cover"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/lang"
	"polis/internal/value/problem"
)

// checkAllUsed makes sure that nothing typed has passed in silence.
func (c *claim) checkAllUsed() {
	for _, line := range c.Lines {
		switch item := line.Item; {
		case line.Struck():
		case !line.Entered && item != nil && (item.Damage.Set || item.Element != ""):
			c.problems.Add(item.Problem("damage", problem.NoRule, lang.Say(
				"under this plan and these terms the cover is valued by its costs, not by percentage{}; give materials and labour, repair, or destroyed",
				"при этом варианте и условиях (оценка, опись, первый риск) ущерб считается по смете, а не в процентах{}; укажите materials и labour, repair или destroyed",
				c.Product.ClauseOf(product.Repair).Bracketed())))
		case !line.Entered:
			c.problems.Add(line.At().Problem("", problem.NoRule, lang.T("no rule of this product values such a claim; check its cover and keys",
				"в правилах продукта нет порядка оценки для такой позиции; проверьте объект и ключи")))
		case line.Harm != nil && line.Harm.Value.Set && !line.ValueTaken:
			c.problems.Add(line.Harm.Problem("value", problem.NoRule, lang.T("only a harm to property has a value; remove it", "стоимость указывается только для вреда имуществу; удалите этот ключ")))
		case line.Harm != nil && line.Harm.Salvage > 0 && !line.RemainsTaken:
			c.Result.Assume("remains-not-deducted", c.Product.ClauseOf(product.HarmTotalLoss), lang.T(
				"A victim's salvage is not deducted, as the repair costs no more than the value; for a total loss write destroyed: true",
				"Годные остатки потерпевшего не вычтены, так как ремонт не дороже стоимости; при гибели укажите destroyed: да"))
		case item == nil:
		case item.LossInValue.Set && !line.ValueTaken:
			c.problems.Add(item.Problem("loss_in_value", problem.NoRule, lang.Say("a loss in value is not paid on this cover{}; remove it",
				"по этому объекту утрата стоимости не возмещается{}; удалите этот ключ", c.Product.ClauseOf(product.LossInValue).Bracketed())))
		case item.Element != "" && item.Repaired():
			c.problems.Add(item.Problem("element", problem.NoRule, lang.T("this cover is valued by its estimate, not by element; remove element, or use name",
				"ущерб по этому объекту считается по смете, а не по элементам; удалите element или замените его на name")))
		default:
			c.noteUnused(line)
		}
	}
	c.warnOfUnread("payouts", len(c.Policy.Payouts) > 0, product.RemainingSum, product.EarlierPayouts, product.YearlyCap, product.OverallSum, product.SubLimits)
	c.warnOfUnread("payments", c.Policy.Payments.Set, product.CheckFirstPayment, product.CheckFirstWindow, product.CheckLapse, product.CheckSuspension, product.CheckPaidMonths, product.UnpaidPremium)
	c.warnOfUnread("termination", c.Case.Termination != nil, product.CheckTerminated)
	c.warnOfUnread("term", c.Day < c.Policy.Start || c.Day > c.Policy.End, product.CheckTerm)
	if c.Loss.Recovered > 0 && !c.recoveriesTaken {
		c.Result.Warn("recovered-unused", lang.Clause{}, lang.T("The amount recovered is not deducted: the rulebook has no such rule for this claim",
			"Полученное от других лиц не вычтено: для этого требования такого правила нет"))
	}
}

func (c *claim) noteUnused(line *cover.Line) {
	item := line.Item
	if item.Itemised() && item.Wear.Value.Points().Sign() > 0 && !line.WearTaken && !item.NewPrice.Set {
		c.Result.Assume("wear-not-deducted", c.Product.ClauseOf(product.DeductWear), lang.T(
			"Wear is stated, but under this policy it is not taken off a repair", "Износ указан, но по условиям договора из стоимости ремонта не вычитается"))
	}
	if insured := line.Cover; insured.Value.Value > insured.Sum.Value && c.Product.Step(product.Underinsurance) == nil {
		c.Result.Assume("no-ratio", lang.Clause{}, lang.T("A sum insured is below the value, but this rulebook has no underinsurance ratio",
			"Страховая сумма ниже стоимости, но пропорция этими правилами не предусмотрена"))
	}
	switch {
	case item.Salvage+item.ReusableMaterials == 0 || line.RemainsTaken:
	case line.ByShare:
		c.Result.Assume("remains-not-deducted", c.Product.ClauseOf(product.ElementShares), lang.T(
			"Stated remains are not deducted from damage that is valued by element shares", "При расчёте по удельным весам элементов указанные остатки не вычитаются"))
	default:
		c.Result.Assume("remains-not-deducted", c.Product.ClauseOf(product.Salvage), lang.T(
			"Stated remains are not deducted: salvage counts only in a total loss, reusable materials only in a repair",
			"Указанные остатки не вычтены: годные остатки учитываются только при гибели, возвратные материалы — только при ремонте"))
	}
}

// warnOfUnread guards a part of the case that every product accepts, since other commands read it too.
func (c *claim) warnOfUnread(part vocabulary.RuleID, matters bool, readers ...product.Mechanism) {
	if matters && !slices.ContainsFunc(readers, func(m product.Mechanism) bool { return c.Product.Step(m) != nil }) {
		c.Result.Warn(part+"-unread", lang.Clause{}, lang.Say("The claim is not tested against the policy's {}: this product has no step for that",
			"При расчёте не проверено условие договора ({}): в продукте нет такого шага", lang.Raw(part)))
	}
}

// warnOfWideFacts catches a fact about one thing that is stated for a whole loss, and so strikes out every item.
func (c *claim) warnOfWideFacts() {
	for i := 0; i < len(c.Product.Exclusions) && len(c.Loss.Facts) > 0 && len(c.Loss.Items) > 1; i++ {
		rule := &c.Product.Exclusions[i]
		if stated, _ := c.Loss.Facts.Get(rule.Fact); rule.PerItem && stated.Choice == product.Yes {
			c.Result.Warn("whole-loss-"+rule.ID, rule.Clause, lang.Say("{} is stated for the whole loss, so it applies to every item; if it is true of one, move it under that item's facts",
				"Факт {} указан для всего убытка и применён ко всем позициям; если он относится к одной, перенесите его в её facts", lang.Raw(rule.Fact)))
		}
	}
}
