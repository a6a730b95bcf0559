package settle

import (
	"slices"

	"polis/internal/calc/claim"
	"polis/internal/model/breakdown"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/feature"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
)

func (s *settlement) advise() {
	for _, doubt := range s.Loss.Doubts {
		s.Result.Warnings = append(
			s.Result.Warnings,
			breakdown.Note{
				Code:   "estimate",
				Clause: s.Product.ClauseOf(feature.Repair),
				Text:   lang.Formula("[[{}]]", doubt),
			},
		)
	}
	s.noteDoubtfulPeril()
	s.warnOfWideFacts()
	s.warnOfNames()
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

// noteDoubtfulPeril says how a word that may mean two perils was read.
func (s *settlement) noteDoubtfulPeril() {
	peril := s.Product.Peril(s.Loss.Peril)
	if len(peril.Doubtful) == 0 {
		return
	}
	written := s.Loss.Node.TextOf("peril")
	if slices.ContainsFunc(
		peril.Doubtful,
		func(alias string) bool { return lexicon.Fold(alias) == lexicon.Fold(written) },
	) {
		s.Result.Warn("peril-read-as", s.Product.ClauseOf(feature.Perils),
			lang.Say("The event, reported as {}, is taken as {}[[; if it was not, write peril: {}]]",
				"Событие, заявленное как {}, рассмотрено по риску «{}»[[; если это не так, укажите peril: {}]]",
				lang.Quote(written), peril.Text, s.Product.Words(vocabulary.Perils).Spelling(string(peril.Otherwise))))
	}
}

// warnOfWideFacts catches a fact about one thing that is stated for a whole loss, and so strikes out every item.
func (s *settlement) warnOfWideFacts() {
	for i := 0; i < len(s.Product.Exclusions) && len(s.Loss.Facts) > 0 && len(s.Loss.Items) > 1; i++ {
		rule := &s.Product.Exclusions[i]
		if stated, _ := s.Loss.Facts.Get(rule.Fact); rule.PerItem && stated.Choice == product.Yes {
			s.Result.Warn("whole-loss-"+rule.ID, rule.Clause, lang.Say(
				"[[{} is stated for the whole loss, so it applies to every item; "+
					"if it is true of one, move it under that item's facts]]",
				"[[Факт {} указан для всего убытка и применён ко всем позициям; "+
					"если он относится к одной, перенесите его в её facts]]",
				lang.Raw(rule.Fact),
			))
		}
	}
}

// warnOfNames catches an item that is paid although it is named like an excluded thing.
func (s *settlement) warnOfNames() {
	for _, line := range s.Lines {
		if !line.IsItem() || line.Struck() || line.Item.Name == "" {
			continue
		}
		for _, rule := range s.Product.NamedLike(line.Item.Name) {
			_, stated := s.Stated(rule.Fact, line)
			if applies, _ := s.Applies(&rule.Rule, line); applies && !stated {
				s.Result.Warn("named-like-"+rule.ID, rule.Clause, lang.Say(
					"[[{} is paid, but by its name it may be excluded: {}. "+
						"Say which with facts: {{}: true} or false on the item]]",
					"[[Позиция {} включена в выплату, но по названию может подпадать под исключение: {}. "+
						"Уточните у позиции: facts: {{}: да} или нет]]",
					lang.Quote(line.Item.Name),
					rule.Text,
					lang.Raw(rule.Fact),
				))
			}
		}
	}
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
