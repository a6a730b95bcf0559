package casefile

import (
	"slices"

	"polis/internal/input/document"
	"polis/internal/model/bank"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/optional"
	"polis/internal/value/problem"
)

// Owner is a co-owner of the home.
type Owner struct {
	document.At
	Name  string                      `key:"name,required"`
	Share optional.Value[money.Share] `key:"share"`
	Bank  *bank.Details               `key:"bank"`
}

// Beneficiary is someone whom the policy is for: a lender, a co-owner, an heir.
type Beneficiary struct {
	Owner
	// UpTo is a lender's debt, which is paid first.
	UpTo optional.Value[money.Amount] `key:"up_to"`
}

// Sharers returns the beneficiaries who share what the lenders leave.
func (p *Policy) Sharers() (sharers []Owner) {
	for _, beneficiary := range p.Beneficiaries {
		if !beneficiary.UpTo.Set {
			sharers = append(sharers, beneficiary.Owner)
		}
	}
	return sharers
}

// Weights returns people's shares as weights: equal ones if none is given.
// It reports false if the shares do not make one whole.
func Weights(people []Owner) ([]money.Amount, bool) {
	var shares []money.Share
	for _, person := range people {
		if person.Share.Set {
			shares = append(shares, person.Share.Value)
		}
	}
	if shares == nil {
		return slices.Repeat([]money.Amount{1}, len(people)), true
	}
	weights, whole := money.Weights(shares)
	return weights, whole && len(shares) == len(people)
}

func (r *reader) payees() {
	policy := &r.Policy
	r.shares("owners", policy.Owners)
	r.shares("beneficiaries", policy.Sharers())
	if len(policy.Owners) > 0 && len(policy.Sharers()) > 0 {
		r.fault(policy.At, "beneficiaries", problem.Conflict,
			lang.T("the owners share what the lenders leave; list here only those with up_to, or remove owners",
				"остаток после кредиторов делят собственники; оставьте здесь только "+
					"получателей с up_to либо удалите owners"))
	}
	for _, owner := range policy.Owners {
		r.bank(owner.Bank)
	}
	for _, beneficiary := range policy.Beneficiaries {
		r.bank(beneficiary.Bank)
		if beneficiary.UpTo.Set && beneficiary.Share.Set {
			r.fault(beneficiary.At, "share", problem.Conflict,
				lang.T("give up_to or share, not both", "укажите либо up_to, либо share"))
		}
	}
	r.bank(r.Act.Bank)
}

func (r *reader) shares(key string, people []Owner) {
	if _, whole := Weights(people); !whole && len(r.problems) == 0 {
		r.fault(r.Policy.At, key, problem.Conflict,
			lang.T("the shares must make one whole; give one for everyone, or none for equal shares",
				"доли в сумме должны давать единицу; укажите долю каждого либо не указывайте ни одной, если они равны"))
	}
}

func (r *reader) bank(details *bank.Details) {
	if details != nil {
		r.problems.Add(details.Check())
	}
}
