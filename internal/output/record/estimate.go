package record

import (
	"slices"

	"polis/internal/input/estimate"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/optional"
	"polis/internal/value/problem"
)

// readEstimate is what `polis estimate` prints. Its Estimate is nil if the file gave none.
type readEstimate struct {
	*estimate.Estimate
	file     string
	problems problem.List
}

func amountIfSet(value *optional.Value[money.Amount]) *money.Amount {
	if !value.Set {
		return nil
	}
	return &value.Value
}

var estimateRecord = object[estimate.Estimate]{
	name("sheet", func(e *estimate.Estimate) string { return e.Sheet }).optional(),
	name("check", func(e *estimate.Estimate) estimate.Check { return e.Check }).optional(),
	amount("total", (*estimate.Estimate).Total).optional(),
	amount("items_total", (*estimate.Estimate).ItemsTotal).optional(),
	amount("materials", func(e *estimate.Estimate) money.Amount { return e.Costs().Materials }).optional(),
	amount("labour", func(e *estimate.Estimate) money.Amount { return e.Costs().Labour }).optional(),
	amount("delivery", func(e *estimate.Estimate) money.Amount { return e.Costs().Delivery }).optional(),
	text("unproved", func(e *estimate.Estimate) lang.Value { return e.Unproved }).optional(),
	amountIf("sheet_total", func(e *estimate.Estimate) *money.Amount { return amountIfSet(&e.Stated) }),
	list(
		"columns",
		func(e *estimate.Estimate) []estimate.NamedColumn { return e.Columns },
		object[estimate.NamedColumn]{
			name("holds", func(c *estimate.NamedColumn) estimate.Column { return c.Holds }),
			name("column", func(c *estimate.NamedColumn) string { return c.Letter }),
			name("heading", func(c *estimate.NamedColumn) string { return c.Heading }),
		},
	).optional(),
	list("rows", func(e *estimate.Estimate) []estimate.Row { return e.Rows }, object[estimate.Row]{
		integer("row", func(r *estimate.Row) int { return r.Number }),
		name("role", func(r *estimate.Row) estimate.Role { return r.Role }),
		name("name", func(r *estimate.Row) string { return r.Name }),
		amountIf("amount", func(r *estimate.Row) *money.Amount { return amountIfSet(&r.Amount) }),
	}).optional(),
	list("items", func(e *estimate.Estimate) []estimate.Item { return e.Items }, object[estimate.Item]{
		integer("row", func(i *estimate.Item) int { return i.Row }),
		name("name", func(i *estimate.Item) string { return i.Name }),
		name("section", func(i *estimate.Item) string { return i.Section }).optional(),
		text("working", func(i *estimate.Item) lang.Value { return i.Working }).optional(),
		name("kind", func(i *estimate.Item) estimate.Kind { return i.Stated.Kind() }),
		name("may_be", (*estimate.Item).MayBe).optional(),
		amount("materials", func(i *estimate.Item) money.Amount { return i.Stated.Materials }),
		amount("labour", func(i *estimate.Item) money.Amount { return i.Stated.Labour }),
		amount("amount", func(i *estimate.Item) money.Amount { return i.Stated.Sum() }),
	}).optional(),
	list(
		"adjustments",
		func(e *estimate.Estimate) []estimate.Adjustment { return e.Adjustments },
		object[estimate.Adjustment]{
			text("name", func(a *estimate.Adjustment) lang.Value { return a.Name }),
			amount("amount", func(a *estimate.Adjustment) money.Amount { return a.Amount }),
		},
	).optional(),
	list("warnings", func(e *estimate.Estimate) []problem.Problem { return e.Doubts }, problemRecord).optional(),
}

var readEstimateRecord = slices.Concat(
	object[readEstimate]{name("file", func(e *readEstimate) string { return e.file })},
	inline(func(e *readEstimate) *estimate.Estimate { return e.Estimate }, estimateRecord),
	object[readEstimate]{
		list("errors", func(e *readEstimate) []problem.Problem { return e.problems }, problemRecord).optional(),
	},
)

// Estimate returns how a sheet was read, as one line of JSON or indented. e may be nil.
func Estimate(file string, e *estimate.Estimate, problems problem.List, l lang.Lang, indented bool) string {
	line := readEstimateRecord.append(nil, &readEstimate{e, file, problems}, lang.Style{Lang: l, Plain: true})
	if indented {
		line = appendIndented(nil, line)
	}
	return string(line) + "\n"
}
