package mechanism

import (
	"polis/internal/calc/claim"
	"polis/internal/model/product"
	"polis/internal/value/feature"
)

var _ = define[coOwners](product.Mechanism{
	Name: "co-owners", Phase: product.PayeesPhase, Reads: reads{feature.Owners},
	Does: "Splits the payout among the policy's owners. Like every payee, they are worked out after the last amount.",
})

type coOwners struct{ unchecked }

func (coOwners) run(a *action, _ claim.Lines) { a.CoOwners = a.step }

var _ = define[assignee](product.Mechanism{
	Name: "assignee", Phase: product.PayeesPhase,
	Does: "Pays everything to the party that the step's text names.",
})

type assignee struct{ unchecked }

func (assignee) run(a *action, _ claim.Lines) { a.Assignment = a.step }
