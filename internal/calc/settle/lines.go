package settle

import (
	"slices"

	"polis/internal/calc/cover"
	"polis/internal/model/breakdown"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// gatherLines makes a line of everything that the loss claims, expenses last.
func (c *claim) gatherLines() {
	loss := c.Loss
	lines := make([]cover.Line, 0, len(loss.Items)+len(loss.Expenses)+len(loss.Benefits))
	for i := range loss.Items {
		item := &loss.Items[i]
		lines = append(lines, cover.Line{
			Cover: &c.Covers[item.On], Section: vocabulary.Property, Item: item, Facts: item.Facts, TotalLoss: item.Destroyed, Name: c.itemName(i),
		})
	}
	for i := range loss.Victims {
		victim := &loss.Victims[i]
		for j := range victim.Harms {
			harm := &victim.Harms[j]
			lines = append(lines, cover.Line{
				Cover: &c.Covers[loss.Liability], Section: vocabulary.Liability, Victim: victim, Harm: harm, Facts: harm.Facts,
				Name: lang.Formula("{}, {}", c.victimName(i), product.Name(c.Product, harm.Kind)),
			})
		}
	}
	for i := range loss.Benefits {
		benefit := &loss.Benefits[i]
		insured := &c.Covers[benefit.On]
		insured.AsOf(c.Outcome(benefit))
		lines = append(lines, cover.Line{Cover: insured, Section: vocabulary.Benefit, Benefit: benefit, Facts: benefit.Facts, Name: insured.Name()})
	}
	c.several = slices.ContainsFunc(lines, func(l cover.Line) bool { return l.Cover != lines[0].Cover })
	for i, manyDamaged := 0, c.several; i < len(loss.Expenses); i++ {
		expense := &loss.Expenses[i]
		line := cover.Line{Section: vocabulary.ExtraExpense, Expense: expense, Facts: expense.Facts, Name: product.Name(c.Product, expense.Kind)}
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
	case item.Name != "" && item.Element != "":
		return lang.Formula("{} ({})", lang.Raw(item.Name), c.Product.Words(vocabulary.Elements).Spelling(string(item.Element)))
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
		return item.RepairCost()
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
