package settle

import (
	"slices"

	"polis/internal/model/casefile"
	"polis/internal/model/vocabulary"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// doubtEarlierParts warns where the little that a payout says of its own claim has moved the result.
// paid is what the event has had already.
func (s *settlement) doubtEarlierParts(paid money.Amount) {
	if s.scope != vocabulary.Further {
		return
	}
	clause := s.Product.Law.AlreadyPaid.Clause
	var fresh money.Amount
	for _, line := range s.Lines {
		payout := line.Earlier
		switch {
		case payout == nil:
			fresh = fresh.Plus(max(line.Damage, line.Claimed()))
		case !payout.Damage.Set && !line.IsBenefit() && line.Amount() < payout.Amount:
			s.Result.Warn("earlier-part-cut-again", clause, lang.T(
				"[[An earlier payout gives no damage, so it is taken as the damage and cut here; "+
					"if it had been cut once already, add damage to it]]",
				"[[У прежней выплаты не указан ущерб, поэтому она принята за ущерб и уменьшена; "+
					"если её уже уменьшали, добавьте к ней damage]]"))
		case s.claimsElementAgain(payout):
			s.Result.Warn("element-again", clause, lang.Say(
				"[[{} was paid for already, and is not checked against its whole share; use scope: whole]]",
				"[[По элементу {} уже платили, и с его долей сумма не сверена; укажите scope: whole]]",
				lang.Quote(payout.Item)))
		}
	}
	if excess := s.Result.Amount() - paid - fresh; excess > 0 && len(s.Loss.Benefits) == 0 {
		s.Result.Warn("earlier-part-topped-up", clause, lang.Say(
			"[[This pays {} more than is newly claimed, as the earlier part now comes to more than was paid for it; "+
				"if a limit or a ratio of its own had cut it, list the whole event with scope: whole]]",
			"[[К выплате на {} больше, чем заявлено вновь: прежняя часть вышла больше выплаченного по ней; "+
				"если её уменьшали свой лимит или пропорция, перечислите всё событие со scope: whole]]", excess))
	}
}

func (s *settlement) claimsElementAgain(payout *casefile.Payout) bool {
	if payout.Item == "" {
		return false
	}
	element, err := s.Product.Words(vocabulary.Elements).Resolve(payout.Item)
	return err == nil && slices.ContainsFunc(s.Loss.Items, func(item casefile.Item) bool {
		return string(item.Element) == element
	})
}
