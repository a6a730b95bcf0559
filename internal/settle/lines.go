package settle

import (
	"slices"

	"polis/internal/breakdown"
	"polis/internal/casefile"
	"polis/internal/cover"
	"polis/internal/lang"
	"polis/internal/money"
	"polis/internal/product"
	"polis/internal/source"
	"polis/internal/term"
)

// gatherLines makes a line of everything that the loss claims, expenses last.
func (c *claim) gatherLines() {
	loss := c.Loss
	lines := make([]cover.Line, 0, len(loss.Items)+len(loss.Expenses)+len(loss.Benefits))
	for i := range loss.Items {
		item := &loss.Items[i]
		lines = append(lines, cover.Line{
			Cover: &c.Covers[item.On], Section: term.Property, Item: item, Facts: item.Facts, TotalLoss: item.Destroyed, Name: c.itemName(i),
		})
	}
	for i := range loss.Victims {
		victim := &loss.Victims[i]
		for j := range victim.Harms {
			harm := &victim.Harms[j]
			lines = append(lines, cover.Line{
				Cover: &c.Covers[loss.Liability], Section: term.Liability, Victim: victim, Harm: harm, Facts: harm.Facts,
				Name: lang.Formula("{}, {}", c.victimName(i), product.Name(c.Product, harm.Kind)),
			})
		}
	}
	for i := range loss.Benefits {
		benefit := &loss.Benefits[i]
		insured := &c.Covers[benefit.On]
		insured.AsOf(c.Outcome(benefit))
		lines = append(lines, cover.Line{Cover: insured, Section: term.Benefit, Benefit: benefit, Facts: benefit.Facts, Name: insured.Name()})
	}
	c.several = slices.ContainsFunc(lines, func(l cover.Line) bool { return l.Cover != lines[0].Cover })
	for i, manyDamaged := 0, c.several; i < len(loss.Expenses); i++ {
		expense := &loss.Expenses[i]
		line := cover.Line{Section: term.ExtraExpense, Expense: expense, Facts: expense.Facts, Name: product.Name(c.Product, expense.Kind)}
		switch {
		case expense.On != casefile.NoCover:
			line.Cover = &c.Covers[expense.On]
		case len(lines) > i:
			line.Cover, line.CoverGuessed = lines[0].Cover, manyDamaged
		default:
			line.Cover, line.CoverGuessed = &c.Covers[0], len(c.Covers) > 1
		}
		lines = append(lines, line)
		c.several = c.several || line.Cover != lines[0].Cover
	}
	c.Lines = make([]*cover.Line, len(lines))
	for i := range lines {
		c.Lines[i] = &lines[i]
	}
}

func (c *claim) itemName(i int) lang.Value {
	switch item := &c.Loss.Items[i]; {
	case item.Name != "":
		return lang.Raw(item.Name)
	case item.Element != "":
		return &c.Covers[item.On].Terms.Element(item.Element).Text
	case len(c.Loss.Items) > 1:
		return itemNumber(i + 1)
	}
	return nil
}

// itemNumber stands for an item with no name.
type itemNumber int

// Append implements lang.Value.
func (n itemNumber) Append(dst []byte, style lang.Style) []byte {
	return lang.Int(n).Append(append(dst, style.Lang.Pick("Item ", "Позиция ")...), style)
}

func (c *claim) victimName(i int) lang.Value {
	if name := c.Loss.Victims[i].Name; name != "" {
		return lang.Raw(name)
	}
	return lang.Say("Victim {}", "Потерпевший {}", lang.Int(i+1))
}

// showRefusal explains a line that never enters the calculation.
func (c *claim) showRefusal(line *cover.Line, ground breakdown.Note) {
	step := breakdown.Step{Rule: ground.Code, Clause: ground.Clause, Cover: line.Cover.ID, Subject: line.Name, Text: ground.Text, Explains: true}
	if claimed := claimedOn(line); claimed > 0 {
		step.Working = lang.Say("{} not paid", "{} не возмещается", claimed)
	} else {
		step.Working = lang.T("not paid", "не возмещается")
	}
	c.Result.Add(step)
}

func claimedOn(line *cover.Line) money.Amount {
	switch item := line.Item; {
	case line.Harm != nil:
		return line.Harm.Amount
	case line.Expense != nil:
		return line.Expense.Amount
	case item == nil:
		return 0
	case item.Destroyed:
		return item.ValueOn(product.AtLoss).Value
	default:
		return item.Repair.Value + item.Materials.Value + item.Labour.Value + item.Delivery.Value
	}
}

// checkAllUsed makes sure that nothing typed has passed in silence.
func (c *claim) checkAllUsed() {
	for _, line := range c.Lines {
		switch item := line.Item; {
		case line.Struck():
		case !line.Entered && item != nil && (item.Damage.Set || item.Element != ""):
			c.problems.Add(item.Problem("damage", source.NoRule, lang.Say(
				"this cover is not valued by percentage{}; give materials and labour, repair, or destroyed",
				"ущерб по этому объекту не считается в процентах{}; укажите materials и labour, repair или destroyed",
				c.Product.ClauseOf(product.Repair).Bracketed())))
		case !line.Entered:
			c.problems.Add(line.At().Problem("", source.NoRule, lang.T("no rule of this product values such a claim; check its cover and keys",
				"в правилах продукта нет порядка оценки для такой позиции; проверьте объект и ключи")))
		case line.Harm != nil && line.Harm.Value.Set && !line.ValueTaken:
			c.problems.Add(line.Harm.Problem("value", source.NoRule, lang.T("only a harm to property has a value; remove it", "стоимость указывается только для вреда имуществу; удалите этот ключ")))
		case line.Harm != nil && line.Harm.Salvage > 0 && !line.RemainsTaken:
			c.Result.Assume("remains-not-deducted", c.Product.ClauseOf(product.HarmTotalLoss), lang.T(
				"A victim's salvage is not deducted, as the repair costs no more than the value; for a total loss write destroyed: true",
				"Годные остатки потерпевшего не вычтены, так как ремонт не дороже стоимости; при гибели укажите destroyed: да"))
		case item == nil:
		case item.LossInValue.Set && !line.ValueTaken:
			c.problems.Add(item.Problem("loss_in_value", source.NoRule, lang.Say("a loss in value is not paid on this cover{}; remove it",
				"по этому объекту утрата стоимости не возмещается{}; удалите этот ключ", c.Product.ClauseOf(product.LossInValue).Bracketed())))
		case item.Element != "" && item.Repaired():
			c.problems.Add(item.Problem("element", source.NoRule, lang.T("this cover is valued by its estimate, not by element; remove element, or use name",
				"ущерб по этому объекту считается по смете, а не по элементам; удалите element или замените его на name")))
		default:
			c.noteUnused(line)
		}
	}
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
	if item.Salvage+item.ReusableMaterials > 0 && !line.RemainsTaken {
		c.Result.Assume("remains-not-deducted", c.Product.ClauseOf(product.Salvage), lang.T(
			"Stated remains are not deducted: salvage counts only in a total loss, reusable materials only in a repair",
			"Указанные остатки не вычтены: годные остатки учитываются только при гибели, возвратные материалы — только при ремонте"))
	}
}

// payVictims lists who gets what in a liability claim.
func (c *claim) payVictims() {
	if len(c.Loss.Victims) == 0 || c.Result.Payees != nil {
		return
	}
	amounts := map[*casefile.Victim]money.Amount{}
	for _, line := range c.Lines {
		amounts[line.Victim] += line.Amount
	}
	for i := range c.Loss.Victims {
		c.Result.Payees = append(c.Result.Payees, breakdown.Payee{Name: c.victimName(i), Amount: amounts[&c.Loss.Victims[i]]})
	}
	if own := amounts[nil]; own > 0 {
		var holder lang.Value = lang.T("The holder", "Страхователь")
		if c.Policy.Holder != "" {
			holder = lang.Raw(c.Policy.Holder)
		}
		c.Result.Payees = append(c.Result.Payees, breakdown.Payee{Name: holder, Amount: own})
	}
}
