package mechanism

import (
	"polis/internal/calc/claim"
	"polis/internal/model/breakdown"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/feature"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
	"polis/internal/value/money"
	"polis/internal/value/optional"
)

// thing is what is tested and valued as a whole: an item with a value of its own,
// or all the items of a cover, or of one part of it, that have none and so stand for it.
type thing struct {
	scope
	atConclusion, atLoss optional.Value[money.Amount]
	whole                bool
}

func (t *thing) value(moment product.Moment) optional.Value[money.Amount] {
	if moment == product.AtConclusion {
		return t.atConclusion.Else(t.atLoss)
	}
	return t.atLoss
}

func isLost(line *claim.Line) bool { return line.TotalLoss }

// eachThing visits the things among some lines. Items valued by percentage are not among them.
func (a *action) eachThing(lines claim.Lines, visit func(thing)) {
	a.eachCover(lines, func(insured *claim.Insured, group claim.Lines) {
		costed := group.Only(func(l *claim.Line) bool { return l.Item != nil && !l.Item.Damage.Set && !l.ByShare })
		earlier := earlierByName(costed)
		joined := map[*claim.Line]bool{}
		for _, line := range costed {
			if item := line.Item; item.HasValue() {
				s := ofLine(line)
				// What was claimed on the same thing before counts towards its value.
				if len(earlier) > 0 {
					name := lexicon.Fold(item.Name)
					for _, part := range earlier[name] {
						s.lines = append(s.lines, part)
						joined[part] = true
					}
					delete(earlier, name)
				}
				visit(thing{
					scope:        s,
					atConclusion: item.ValueOn(product.AtConclusion),
					atLoss:       item.ValueOn(product.AtLoss),
				})
			}
		}
		atLoss := insured.Value
		if stated, found := a.Loss.Values.Get(insured.ID); found {
			atLoss = optional.Some(stated)
		}
		rest := costed.Only(func(l *claim.Line) bool { return !l.Item.HasValue() && !joined[l] })
		for _, part := range claim.GroupBy(rest, func(l *claim.Line) vocabulary.CoverKind { return l.Item.Part }) {
			visit(thing{a.ofPart(part), insured.Value, atLoss, true})
		}
	})
}

// earlierByName returns the event's earlier parts that name their thing.
func earlierByName(lines claim.Lines) (named map[string]claim.Lines) {
	for _, line := range lines {
		if line.Earlier == nil || line.Item.Name == "" {
			continue
		}
		if named == nil {
			named = map[string]claim.Lines{}
		}
		name := lexicon.Fold(line.Item.Name)
		named[name] = append(named[name], line)
	}
	return named
}

func (a *action) ofPart(lines claim.Lines) scope {
	s := a.ofCover(lines)
	if part := lines[0].Item.Part; part != "" {
		s.subject = product.Name(a.Product, part)
	}
	return s
}

// writeOff values a thing as a total loss, at its value on a day.
func (a *action) writeOff(t thing, on product.Moment, working lang.Value) {
	for _, line := range t.lines {
		line.Entered = true
		line.TotalLoss = true
	}
	if _, stated := a.Loss.Values.Get(t.cover); t.whole && !stated && on == product.AtLoss {
		a.Result.Assume("value-at-loss", a.step.Clause, lang.T(
			"The cover's value on the loss date is taken as its value at conclusion[[; loss.values gives another]]",
			"Стоимость объекта на день события принята равной стоимости при заключении "+
				"договора[[; иную задаёт loss.values]]",
		))
	}
	a.restate(t.scope, t.value(on).Value, breakdown.Step{Working: working, Gives: breakdown.Remark, Explains: true})
}

// warnOfWhole guards against one named thing being paid as everything insured.
func (a *action) warnOfWhole(item *casefile.Item) {
	if item.Name == "" {
		return
	}
	remedy := lang.T("give its cost as repair", "укажите вместо destroyed стоимость замены в repair")
	if a.Product.Reads(feature.Value) {
		remedy = lang.T("give its value", "укажите её стоимость в value")
	}
	a.Result.Warn("whole-cover", a.step.Clause,
		lang.Say("[[{} is marked destroyed, so the whole cover is taken as lost; if it is one thing, {}]]",
			"[[Позиция {} отмечена как погибшая, поэтому погибшим считается весь объект; если это одна вещь, {}]]",
			lang.Quote(item.Name), remedy))
}
