package settle

import (
	"slices"

	"polis/internal/calc/claim"
	"polis/internal/model/breakdown"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/lang"
)

func (s *settlement) advise() {
	s.adviseOnEstimate()
	s.guessByNames()
	s.Ask(s.Lines)
	s.Result.Guesses = slices.DeleteFunc(s.Result.Guesses,
		func(guess breakdown.Guess) bool { return s.Loss.Confirms(guess.Code) })
	s.warnOfIdleFacts()
	advised := s.advised()
	s.Advise(advised)
	if s.Result.Decision == breakdown.Deny {
		return
	}
	s.Result.Documents = make([]breakdown.Note, 0, 4)
	for i := range s.Product.Documents {
		if rule := &s.Product.Documents[i]; s.Reaches(rule, advised) {
			s.Result.Documents = append(s.Result.Documents,
				breakdown.Note{Code: rule.ID, Clause: rule.Clause, Text: &rule.Text})
		}
	}
}

// advised returns the lines that advice is about: those paid for, or all of a denied claim.
func (s *settlement) advised() claim.Lines {
	return s.Lines.Only(func(l *claim.Line) bool { return !l.Struck() || s.Result.Decision == breakdown.Deny })
}

// warnOfIdleFacts catches a fact that no rule for this peril and these lines asks about.
func (s *settlement) warnOfIdleFacts() {
	warn := func(facts casefile.Facts, lines claim.Lines) {
		for _, stated := range facts {
			fact := s.Product.Fact(stated.Key)
			if stated.Value.Choice != product.No && !fact.Death && !s.Bears(fact, lines) {
				s.Result.Warn("idle-"+vocabulary.RuleID(fact.ID), fact.Clause,
					lang.Say("[[{} is stated, but no rule for this peril and cover turns on it]]",
						"[[Указано {}, но при этом риске и объекте от этого ничего не зависит]]",
						lang.Raw(fact.KeyName())))
			}
		}
	}
	warn(s.Loss.Facts, s.Lines)
	for i, line := range s.Lines {
		warn(line.Facts, s.Lines[i:i+1])
	}
}

// warnOfTimeAfterDeath catches a benefit that is dated, or counts days, after the insured person died.
func (s *settlement) warnOfTimeAfterDeath(line *claim.Line) {
	died, benefit := s.Case.Death.KnownIn(s.Loss), line.Benefit
	if died < s.Day || line.Cover.Terms.OnDeath {
		return
	}
	if benefit.Date > died || benefit.Days.Value > int(died-s.Day)+1 {
		s.Result.Warn("after-the-death", lang.Clause{}, lang.Say(
			"[[{}: its date or days run past the death on {}; check them before paying]]",
			"[[{}: дата или число дней выходят за день смерти, {}; проверьте их до выплаты]]", line.Name, died))
	}
}
