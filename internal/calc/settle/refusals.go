package settle

import (
	"cmp"
	"strconv"

	"polis/internal/calc/claim"
	"polis/internal/model/breakdown"
	"polis/internal/model/casefile"
	"polis/internal/model/vocabulary"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// strikeWhatIsNotHeld refuses what is claimed on a cover that the policy does not have. Whether an expense or a
// benefit needs a cover of its own is for the product to say.
func (s *settlement) strikeWhatIsNotHeld() {
	law := &s.Product.Law.NotHeld
	for _, line := range s.Lines {
		section := line.Cover.Terms.Section
		isNamed := !line.IsExpense() || line.Expense.On != casefile.NoCover
		needsCover := section == vocabulary.Property || section == vocabulary.Liability
		if line.Cover.Implied && isNamed && needsCover && s.Selects(law, line) {
			line.Strike(law, lang.Lowered{Value: line.Cover.Name()})
		}
	}
}

// strikeWhatIsRefused gives lines the adjuster's own grounds. Each different ground has a code of its own.
func (s *settlement) strikeWhatIsRefused() {
	type said struct {
		clause lang.Clause
		reason string
	}
	grounds := map[said]breakdown.Note{}
	for _, line := range s.Lines {
		for _, refusal := range [...]*casefile.Refusal{s.Loss.Refused, line.Review().Refused} {
			if refusal == nil || line.Earlier != nil {
				continue
			}
			own := said{refusal.Clause, refusal.Reason}
			if _, isKnown := grounds[own]; !isKnown {
				grounds[own] = adjustersGround(refusal, len(grounds)+1)
			}
			line.Grounds = append(line.Grounds, grounds[own])
		}
	}
}

func adjustersGround(refusal *casefile.Refusal, number int) breakdown.Note {
	code := breakdown.AdjustersGround
	if number > 1 {
		code += vocabulary.RuleID("-" + strconv.Itoa(number))
	}
	return breakdown.Note{Code: code, Clause: refusal.Clause, Text: lang.Say(
		"[[Refused by the adjuster||As the insurer's adjuster has decided]]: {}",
		"[[Отказ по решению специалиста||По решению специалиста страховщика]]: {}", lang.Raw(refusal.Reason))}
}

func (s *settlement) listRefusals() {
	for _, line := range s.Lines {
		if line.Struck() && line.Earlier == nil {
			s.Result.Refusals = append(s.Result.Refusals, breakdown.RefusedLine{
				Subject: line.Name, Claimed: line.Review().Demanded.Or(line.Claimed()), Grounds: line.Grounds,
			})
		}
	}
}

// addUpDemands gives what the client asked for, if some line says. A line that does not counts at its own figure.
func (s *settlement) addUpDemands() {
	says := func(line *claim.Line) bool { return line.Review().Demanded.Set }
	if !s.Lines.Any(says) {
		return
	}
	var total money.Amount
	for _, line := range s.Lines.Only(func(l *claim.Line) bool { return l.Earlier == nil }) {
		assessed := cmp.Or(line.Claimed(), line.Damage)
		demanded := line.Review().Demanded.Or(assessed)
		total = total.Plus(demanded)
		if demanded > assessed && !line.Struck() {
			s.Result.Lowered = append(s.Result.Lowered,
				breakdown.LoweredLine{Subject: line.Name, Demanded: demanded, Assessed: assessed})
		}
		if !says(line) {
			s.Result.Assume("demanded", lang.Clause{}, lang.T(
				"[[A line that does not say what was demanded counts at its own figure]]",
				"[[Позиции, где не указано заявленное, учтены в нём по своей сумме]]"))
		}
	}
	s.Result.Demanded = &total
}
