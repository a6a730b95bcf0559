package settle

import (
	"polis/internal/model/breakdown"
	"polis/internal/model/casefile"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// payVictims lists each victim, and returns what they get together.
func (s *settlement) payVictims() (total money.Amount) {
	if len(s.Loss.Victims) == 0 {
		return 0
	}
	paid, claimed := map[*casefile.Victim]money.Amount{}, map[*casefile.Victim]money.Amount{}
	var allClaimed money.Amount
	for _, line := range s.Lines {
		if line.IsHarm() && !line.Struck() {
			paid[line.Victim] += line.Amount()
			total += line.Amount()
			harm := line.Harm.Amount
			if line.Harm.Unvalued {
				harm = line.Damage
			}
			claimed[line.Victim] = claimed[line.Victim].Plus(harm)
			allClaimed = allClaimed.Plus(harm)
		}
	}
	for i := range s.Loss.Victims {
		victim := &s.Loss.Victims[i]
		payee := breakdown.Payee{Name: s.victimName(i), Amount: paid[victim], Bank: victim.Bank}
		if len(claimed) > 1 {
			payee.Working = victimWorking(paid[victim], claimed[victim], total, allClaimed)
		}
		s.Result.Payees = append(s.Result.Payees, payee)
	}
	if paid[nil] > 0 {
		s.Result.Payees = append(s.Result.Payees, breakdown.Payee{
			Name:   lang.T("The victim paid earlier", "Потерпевший по прежней выплате"),
			Amount: paid[nil],
		})
	}
	return total
}

// victimWorking shows a victim's amount as their share of the whole where it is that, and otherwise
// as their claim less what came off.
func victimWorking(paid, claimed, allPaid, allClaimed money.Amount) lang.Value {
	if paid == 0 || paid >= claimed {
		return nil
	}
	// Each step is split on its own, so a few kopecks may fall otherwise than in one split.
	const mostKopecks = 3
	share := lang.Formula("{} × {} / {}", allPaid, claimed, allClaimed)
	switch off := paid - allPaid.Prorate(claimed, allClaimed); {
	case off == 0:
		return share
	case off > 0 && off <= mostKopecks:
		return lang.Say("{} + {} of rounding", "{} + {} округления", share, off)
	case off < 0 && -off <= mostKopecks:
		return lang.Say("{} − {} of rounding", "{} − {} округления", share, -off)
	}
	return lang.Formula("{} − {}", claimed, claimed-paid)
}
