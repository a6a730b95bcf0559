package mechanism

import (
	"polis/internal/calc/action"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/feature"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

var _ = define[coOwners](product.Mechanism{
	Name: "co-owners", Phase: product.SharersPhase, Reads: reads{feature.Owners},
	Does: "Splits the payout among the policy's owners. Like every payee, they are worked out after the last amount.",
})

type coOwners struct{ unchecked }

func (coOwners) Pay(a *action.Action, amount money.Amount) bool {
	owners := a.View.Policy.Owners
	if len(owners) > 0 {
		a.ShareAmong(owners, amount)
	}
	return len(owners) > 0
}

var _ = define[assignee](product.Mechanism{
	Name: "assignee", Phase: product.SolePayeePhase,
	Does: "Pays everything to the party that the step's text names.",
})

type assignee struct{ unchecked }

func (assignee) Pay(a *action.Action, amount money.Amount) bool {
	a.PayTo(&a.Step.Text, amount)
	return true
}

var _ = define[insuredPerson](product.Mechanism{
	Name: "insured-person", Phase: product.OwnPayeePhase, Takes: vocabulary.BenefitLine,
	Does: "Pays its benefits to the insured person, whoever the policy's beneficiaries are.",
})

type insuredPerson struct{ unchecked }

func (insuredPerson) Pay(a *action.Action, amount money.Amount) bool {
	policy := a.View.Policy
	if len(policy.Beneficiaries) == 0 || amount == 0 {
		return false
	}
	var name lang.Value = lang.T("The insured person", "Застрахованный")
	if policy.Insured.Name != "" {
		name = lang.Raw(policy.Insured.Name)
	}
	if len(a.View.Known) > 0 {
		name = lang.Say("{} (the heirs)", "{} (наследники)", name)
	}
	a.PayTo(name, amount)
	return true
}
