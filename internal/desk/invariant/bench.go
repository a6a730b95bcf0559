package invariant

import (
	"polis/internal/calc/worksheet"
	"polis/internal/engine"
	"polis/internal/input/document"
	"polis/internal/model/breakdown"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/lang"
	"polis/internal/value/problem"
)

// bench settles claims under one product.
type bench struct {
	*product.Product
	references worksheet.References
}

// claim is a case of one loss that could be settled.
type claim struct {
	root   *document.Node
	result *breakdown.Result
	// sheet is made when it is first needed.
	sheet *worksheet.Worksheet
}

func (b *bench) engine() *engine.Engine {
	return &engine.Engine{References: b.references, Products: engine.Only{Product: b.Product}}
}

// settle returns a claim, or else the mistakes in it.
func (b *bench) settle(root *document.Node) (*claim, problem.List) {
	entry := b.engine().Work(root, vocabulary.Settle)[0]
	if entry.Result == nil {
		return nil, entry.Problems
	}
	return &claim{root: root, result: entry.Result}, nil
}

// sheet returns a claim as the rules see it on the day of its loss.
func (b *bench) sheet(c *claim) *worksheet.Worksheet {
	if c.sheet != nil {
		return c.sheet
	}
	read, _ := b.engine().Read(c.root, vocabulary.Settle) // it has been settled, so it reads
	w := worksheet.New(b.references, read, vocabulary.Settle, read.Losses[0].Date)
	w.Loss = &read.Losses[0]
	_ = w.Insure() // a sum that cannot be worked out is left unset
	c.sheet = w
	return w
}

// withStep returns a bench for the product with one step replaced or, for nil, left out.
func (b *bench) withStep(id vocabulary.RuleID, other *product.Step) *bench {
	return &bench{new(b.WithStep(id, other)), b.references}
}

// step returns the step that a line of a breakdown comes from, or nil.
func (b *bench) step(id vocabulary.RuleID) *product.Step {
	for step := range b.Steps() {
		if step.ID == id {
			return step
		}
	}
	return nil
}

// find words a finding, and places it at a step or else at the product.
func (b *bench) find(at vocabulary.RuleID, message lang.Value, claims ...*claim) *Finding {
	found := &Finding{Problem: problem.Problem{File: b.Node.File(), Message: message}}
	if step := b.step(at); step != nil {
		found.File, found.Line = step.Node.File(), int(step.Node.Line)
		found.Field = string(step.ID)
	}
	for _, c := range claims {
		found.Cases = append(found.Cases, c.root)
	}
	return found
}
