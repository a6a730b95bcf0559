package mechanism

import (
	"slices"

	"polis/internal/calc/claim"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/feature"
	"polis/internal/value/lang"
)

var _ = define[wholeSum](product.Mechanism{
	Name: "whole-sum", Values: true, Reads: reads{feature.Items, feature.Destroyed},
	Does: "Pays destroyed property the whole sum of a cover, once, whatever else is listed beside it.",
})

type wholeSum struct {
	Covers []vocabulary.CoverKind `key:"covers,required"` // the one cover whose sum is paid
}

// Check implements product.Parameters.
func (m *wholeSum) Check(r *product.Review) {
	if len(m.Covers) != 1 {
		r.Fault("covers", lang.T("name exactly one cover", "укажите ровно один объект"))
	}
}

func (m *wholeSum) run(a *action, lines claim.Lines) {
	items := lines.Only(isItem)
	if !items.Any(func(l *claim.Line) bool { return l.Item.Destroyed && !l.Entered }) {
		return
	}
	at := slices.IndexFunc(a.Covers, func(insured claim.Insured) bool { return insured.Kind == m.Covers[0] })
	if at < 0 || !a.Covers[at].Sum.Set {
		var missing error = a.Policy.Needs("covers", product.Name(a.Product, m.Covers[0]), a.step.Clause)
		if at >= 0 && a.Covers[at].Unknown != nil {
			missing = a.Covers[at].Unknown
		}
		a.Problems.Add(missing)
		return
	}
	insured := &a.Covers[at]
	for _, line := range items {
		if line.Item.Destroyed {
			a.warnOfWhole(line.Item)
		}
		line.Cover = insured
		line.Entered = true
		line.TotalLoss = true
	}
	a.Several = len(a.Lines.ByCover()) > 1
	a.set(scope{lines: items, cover: insured.ID}, insured.Sum.Value, insured.Working)
}

var _ = define[publicShare](product.Mechanism{
	Name: "public-share",
	Does: "Shows, for information, the part of the damage that is not the insurer's. " +
		"A total loss counts as a derived sum's `whole`.",
})

type publicShare struct{ unchecked }

func (publicShare) run(a *action, lines claim.Lines) {
	damage := damageOf(lines)
	for i := 0; i < len(a.Covers) && lines.Any(isLost); i++ {
		if derivation := a.Covers[i].Terms.Derivation; derivation != nil && derivation.Whole != nil {
			whole, err := a.Evaluate(derivation.Whole, a.step.Clause, lines, nil)
			if err != nil {
				a.Problems.Add(err)
				return
			}
			damage = whole.Amount()
		}
	}
	if part := damage - lines.Total(); part > 0 {
		a.Result.PublicShare = &part
		a.explain(ofEvent(lines), lang.Formula("{} − {} = {}", damage, lines.Total(), part))
	}
}
