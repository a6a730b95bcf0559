package settle

import (
	"slices"

	"polis/internal/calc/cover"
	"polis/internal/model/casefile"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// addends gathers the amounts of a sum for its working.
type addends struct {
	sum   money.Amount
	terms amounts
}

// amounts is written "a + b".
type amounts []money.Amount

// Append implements lang.Value.
func (as amounts) Append(dst []byte, style lang.Style) []byte {
	for i, amount := range as {
		if i > 0 {
			dst = append(dst, " + "...)
		}
		dst = amount.Append(dst, style)
	}
	return dst
}

func (s *addends) add(amount money.Amount) {
	if amount > 0 {
		s.sum, s.terms = s.sum+amount, append(slices.Grow(s.terms, 2), amount)
	}
}

// working returns "a + b", or nil for a single amount, which needs none.
func (s *addends) working() lang.Value {
	if len(s.terms) < 2 {
		return nil
	}
	return s.terms
}

// factor returns the sum as it stands before a × sign.
func (s *addends) factor() lang.Value {
	if len(s.terms) < 2 {
		return s.sum
	}
	return lang.Formula("({})", s.working())
}

func (a *action) repair(line *cover.Line) {
	item := line.Item
	if item == nil || !item.Repaired() || line.Entered {
		return
	}
	var costs addends
	for _, amount := range [...]money.Amount{
		item.Repair.Value, item.Materials.Value, item.Labour.Value, item.Delivery.Value, item.Urgency, item.Improvement, item.TemporaryRepair,
	} {
		costs.add(amount)
	}
	a.enter(line, costs.sum, costs.working())
}

var unpaidCostNames = [...]lang.Text{lang.T("urgency", "срочность"), lang.T("improvement", "улучшения"), lang.T("temporary repair", "временный ремонт")}

func (a *action) unpaidCosts(line *cover.Line) {
	if line.Item == nil {
		return
	}
	for i, amount := range [...]money.Amount{line.Item.Urgency, line.Item.Improvement, line.Item.TemporaryRepair} {
		if amount > 0 {
			a.take(ofLine(line), amount, unpaidCostNames[i])
		}
	}
}

func (a *action) wear(line *cover.Line) {
	item := line.Item
	if item == nil || !item.Itemised() || line.TotalLoss {
		return
	}
	var worn addends
	for _, part := range a.step.AppliesTo {
		worn.add(item.Cost(part).Value)
	}
	cost := item.RepairCost()
	line.WearTaken = true
	switch {
	case worn.sum == 0:
	case !item.Wear.Set:
		a.Result.Assume("no-wear", a.step.Clause, lang.T("Where an item states no wear, none is deducted", "По позициям, где износ не указан, он не вычитается"))
	case line.Amount < cost:
		// An earlier step has cut the repair, so only that part of the wear is left to take.
		a.take(ofLine(line), worn.sum.Scale(item.Wear.Value.Fraction().Times(line.Amount.Number()), cost.Number()),
			lang.Formula("{} × {} × {} / {}", worn.factor(), item.Wear.Value, line.Amount, cost))
	default:
		a.take(ofLine(line), item.Wear.Value.Of(worn.sum), lang.Formula("{} × {}", worn.factor(), item.Wear.Value))
	}
}

// lossInValue values a thing that cannot be fully restored; it replaces any repair.
func (a *action) lossInValue(line *cover.Line) {
	if line.Item != nil && line.Item.LossInValue.Set {
		var working lang.Value
		if line.Entered {
			working = lang.Say("{} instead of {}", "{} вместо {}", line.Item.LossInValue.Value, line.Amount)
		}
		a.enter(line, line.Item.LossInValue.Value, working)
		line.ValueTaken = true
	}
}

func (a *action) reusableMaterials(line *cover.Line) {
	if line.Item != nil && line.Item.ReusableMaterials > 0 && !line.TotalLoss {
		line.RemainsTaken = true
		a.take(ofLine(line), line.Item.ReusableMaterials, nil)
	}
}

// pipeLength pays for the step's metres of all the pipe in the loss.
func (a *action) pipeLength(all lines) {
	pipes := only(all, func(l *cover.Line) bool { return l.Item != nil && l.Item.PipeMetres.Set })
	var metres money.Number
	for _, line := range pipes {
		metres = metres.Plus(line.Item.PipeMetres.Value)
	}
	if len(pipes) > 0 && metres.Compare(a.step.Metres) > 0 {
		cost := total(pipes)
		a.set(ofSome(pipes), cost.Scale(a.step.Metres, metres), lang.Say("{} × {} m / {} m", "{} × {} м / {} м", cost, a.step.Metres, metres))
	}
}

// ofSome is the scope of lines picked from the whole event: named, if there is just one.
func ofSome(group lines) scope {
	if len(group) == 1 {
		return ofLine(group[0])
	}
	return ofEvent(group)
}

func (a *action) inventory(all lines) {
	listing := func(l *cover.Line) *casefile.Listed {
		if l.Item == nil {
			return nil
		}
		return l.Cover.Listing(l.Item.Name)
	}
	for _, group := range groupBy(all, listing) {
		if entry := listing(group[0]); entry != nil {
			a.test(scope{group, group[0].Cover.ID, group[0].Name}, entry.SumInsured, nil)
		}
	}
}
