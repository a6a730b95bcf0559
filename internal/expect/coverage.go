package expect

import (
	"maps"
	"slices"

	"polis/internal/breakdown"
	"polis/internal/product"
	"polis/internal/term"
)

// Coverage records which rules of each product have shown in a result.
type Coverage map[term.ProductID]map[term.RuleID]bool

// Add records the rules in some entries.
func (c Coverage) Add(entries []breakdown.Entry) {
	for _, entry := range entries {
		if entry.Result == nil {
			continue
		}
		id := entry.Result.Product.ID
		if c[id] == nil {
			c[id] = map[term.RuleID]bool{}
		}
		for _, note := range entry.Result.Cited() {
			c[id][note.Code] = true
		}
	}
}

// Products lists those that any case used.
func (c Coverage) Products() []term.ProductID { return slices.Sorted(maps.Keys(c)) }

// Unexercised returns the product's rules that no result showed.
func (c Coverage) Unexercised(p *product.Product) []product.Listed {
	return slices.DeleteFunc(p.Rules(), func(rule product.Listed) bool { return c[p.ID][rule.ID] })
}
