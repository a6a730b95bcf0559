package settle

import (
	"polis/internal/calc/claim"
	"polis/internal/model/breakdown"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// namePayees says who gets what. It comes after the last step, so the payees always add up to the amount.
func (s *settlement) namePayees() {
	if step := s.Assignment; step != nil {
		s.Result.Payees = []breakdown.Payee{{Name: &step.Text, Amount: s.Result.Amount()}}
		s.explainPayees(&step.Rule, lang.T("receives the payout", "получает выплату"))
		return
	}
	own := s.Result.Amount() - s.payVictims()
	if own == 0 && len(s.Result.Payees) > 0 {
		return
	}
	s.warnOfLivingBenefits()
	own = s.payLenders(own)
	law := &s.Product.Law.Beneficiaries
	switch sharers := s.Policy.Sharers(); {
	case len(sharers) > 0:
		s.shareAmong(sharers, own, &product.Rule{ID: "beneficiaries", Clause: law.Clause, Text: law.Text})
	case s.CoOwners != nil && len(s.Policy.Owners) > 0:
		s.shareAmong(s.Policy.Owners, own, &s.CoOwners.Rule)
	case own > 0 && len(s.Result.Payees) > 0:
		s.Result.Payees = append(s.Result.Payees,
			breakdown.Payee{Name: s.holderName(), Amount: own, Bank: s.Case.Act.Bank})
	}
}

func (s *settlement) explainPayees(rule *product.Rule, working lang.Value) {
	s.Result.Add(breakdown.Step{Rule: rule.ID, Clause: rule.Clause, Text: &rule.Text, Working: working, Explains: true})
}

// holderName is who gets what no one else does. A life policy's holder may be the one who died.
func (s *settlement) holderName() lang.Value {
	switch {
	case s.Case.Act.Payee != "":
		return lang.Raw(s.Case.Act.Payee)
	case len(s.Loss.Benefits) > 0 && s.Case.LifePayee() != "":
		return lang.Raw(s.Case.LifePayee())
	case len(s.Loss.Benefits) > 0:
		return lang.T("The insured person or the heirs", "Застрахованный или его наследники")
	case s.Policy.Holder != "":
		return lang.Raw(s.Policy.Holder)
	}
	return lang.T("The holder", "Страхователь")
}

// payLenders pays each lender up to its debt, in order, and returns what is left.
func (s *settlement) payLenders(amount money.Amount) money.Amount {
	law := &s.Product.Law.Beneficiaries
	for i, lender := range s.Policy.Beneficiaries {
		if !lender.UpTo.Set {
			continue
		}
		paid, debt := s.Earlier.Repay(i, amount)
		working := lang.Say("the lesser of {} and the debt of {}", "меньшее из {} и долга {}", amount, debt)
		s.Result.Payees = append(s.Result.Payees,
			breakdown.Payee{Name: lang.Raw(lender.Name), Amount: paid, Working: working, Bank: lender.Bank})
		s.Result.Add(breakdown.Step{
			Rule:     "lender",
			Clause:   law.Clause,
			Subject:  lang.Raw(lender.Name),
			Text:     lang.T("Paid first", "Получает в первую очередь"),
			Working:  working,
			Explains: true,
		})
		amount -= paid
		if s.Result.Event.Paid > 0 {
			s.Result.Assume("debt-now", law.Clause, lang.T("The debt is taken as it stands after the earlier payouts",
				"Долг перед кредитором принят по состоянию после прежних выплат"))
		}
	}
	return amount
}

func (s *settlement) shareAmong(people []casefile.Owner, amount money.Amount, rule *product.Rule) {
	if !people[0].Share.Set && len(people) > 1 {
		s.Result.Assume("equal-shares", rule.Clause,
			lang.T("The shares are [[not stated, so they are||taken as]] equal",
				"Доли [[не указаны и ]]признаны равными"))
	}
	weights, _ := casefile.Weights(people) // checked on reading
	parts := money.Split(amount, weights)
	for i, person := range people {
		payee := breakdown.Payee{Name: lang.Raw(person.Name), Amount: parts[i], Bank: person.Bank}
		switch {
		case person.Share.Set:
			payee.Working = lang.Formula("{} × {}", amount, person.Share.Value)
		case len(people) > 1:
			payee.Working = lang.Formula("{} / {}", amount, lang.Int(len(people)))
		case amount != s.Result.Amount():
			payee.Working = lang.Formula("{} − {}", s.Result.Amount(), s.Result.Amount()-amount)
		}
		s.Result.Payees = append(s.Result.Payees, payee)
	}
	s.explainPayees(rule, money.Terms(parts))
}

// warnOfLivingBenefits points out that beneficiaries are usually named only for a death.
func (s *settlement) warnOfLivingBenefits() {
	living := func(l *claim.Line) bool { return l.Benefit != nil && l.Amount > 0 && !l.Cover.Terms.OnDeath }
	if len(s.Policy.Beneficiaries) > 0 && s.Case.Died == 0 && s.Lines.Any(living) {
		s.Result.Warn("living-benefit", s.Product.Law.Beneficiaries.Clause, lang.T(
			"[[This benefit is not for a death, and is usually the insured person's own; "+
				"if the beneficiaries are named only for a death, remove them from this case]]",
			"[[Эта выплата не по смерти и обычно полагается самому застрахованному; "+
				"если выгодоприобретатели назначены только на случай смерти, уберите их из дела]]"))
	}
}
