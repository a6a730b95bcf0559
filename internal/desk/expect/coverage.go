package expect

import (
	"maps"
	"slices"

	"polis/internal/model/breakdown"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
)

// Coverage records which rules of each product have shown in a result.
type Coverage map[vocabulary.ProductID]map[vocabulary.RuleID]bool

// Add records the rules in some entries.
func (c Coverage) Add(entries []breakdown.Entry) {
	for _, entry := range entries {
		if entry.Result == nil {
			continue
		}
		id := entry.Result.Product.ID
		if c[id] == nil {
			c[id] = map[vocabulary.RuleID]bool{}
		}
		for _, note := range entry.Result.Cited() {
			c[id][note.Code] = true
		}
	}
}

// Products lists those that any case used.
func (c Coverage) Products() []vocabulary.ProductID { return slices.Sorted(maps.Keys(c)) }

// Unexercised returns the product's own rules that no result showed.
func (c Coverage) Unexercised(p *product.Product) []product.Listed {
	return slices.DeleteFunc(p.Rules(),
		func(rule product.Listed) bool { return c[p.ID][rule.ID] || !p.Writes(rule.Rule) })
}
