// Package settle works out what is owed on a loss, by running a product's steps over the loss's lines.
package settle

import (
	"slices"

	"polis/internal/calc/claim"
	"polis/internal/calc/condition"
	"polis/internal/calc/mechanism"
	"polis/internal/calc/timeline"
	"polis/internal/calc/worksheet"
	"polis/internal/model/breakdown"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/feature"
	"polis/internal/value/lang"
	"polis/internal/value/problem"
)

// settlement is one loss being settled.
type settlement struct {
	mechanism.Run
	scope vocabulary.Scope
	// ended is the status of a policy that payouts had ended before the loss.
	ended timeline.Status
}

// Settle returns a result for each of a case's losses, in date order. Each
// payout wears down the sums for the losses after it.
func Settle(references worksheet.References, c *casefile.Case) ([]*breakdown.Result, error) {
	results := make([]*breakdown.Result, 0, len(c.Losses))
	var problems problem.List
	err := eachLoss(references, c, func(s *settlement) {
		problems.Add(s.settle())
		results = append(results, s.Result)
		if len(results) < len(c.Losses) {
			s.Earlier.AddLoss(s.Loss)
		}
	})
	problems.Add(err)
	return results, problems.Err()
}

// Questions returns, for each of a case's losses, the facts that are still open.
func Questions(references worksheet.References, c *casefile.Case) (questions [][]condition.Question, err error) {
	err = eachLoss(references, c, func(s *settlement) { questions = append(questions, s.Questions()) })
	return questions, err
}

func eachLoss(references worksheet.References, c *casefile.Case, visit func(*settlement)) error {
	account, revised, err := worksheet.OpenAccount(references, c)
	if err != nil {
		return err
	}
	earlier, death := claim.NewHistory(c), undatedDeath(c)
	for i := range c.Losses {
		loss := &c.Losses[i]
		w := worksheet.New(references, c, account, earlier, vocabulary.Settle, loss.Date)
		w.Loss = loss
		w.Result.LossDate, w.Result.Peril = loss.Date, loss.Peril
		w.Result.PerilName = product.Name(c.Product, loss.Peril)
		w.NoteRevisions(revised)
		if death != nil && death != loss {
			w.KnowDeath(death.Date)
		}
		if err := w.Insure(); err != nil {
			return err
		}
		s := &settlement{Run: mechanism.Run{Worksheet: w}}
		s.openEvent()
		s.gatherLines()
		visit(s)
	}
	return nil
}

// undatedDeath returns the loss whose own date is all that the case says of when the insured person died, or nil.
func undatedDeath(c *casefile.Case) *casefile.Loss {
	for i := 0; i < len(c.Losses) && c.Died == 0; i++ {
		for _, benefit := range c.Losses[i].Benefits {
			if c.Policy.Covers[benefit.On].Terms.DecidedOn == product.OnDeath {
				return &c.Losses[i]
			}
		}
	}
	return nil
}

func (s *settlement) settle() error {
	s.NoteReadings()
	s.testCover()
	if s.denied() {
		s.findLaterGrounds()
	} else {
		s.calculate()
	}
	if s.denied() {
		s.deny()
	} else if err := s.pay(); err != nil {
		return err
	}
	s.listRefusals()
	s.advise()
	return s.priceDelay(s.deadlines())
}

func (s *settlement) calculate() {
	s.Result.Reserve(2*len(s.Lines) + 3)
	for _, line := range s.Lines {
		for _, ground := range line.Grounds {
			s.ShowRefusal(line, ground)
		}
	}
	s.enterEarlierParts()
	s.Apply(s.Product.Damage, product.AmountsPhase)
	s.closeAssessment()
	s.Apply(s.Product.Payout, product.AmountsPhase)
}

// closeAssessment records the damage, which later steps and conditions compare with.
func (s *settlement) closeAssessment() {
	assessed := &s.Assessed
	var listed claim.Lines
	for _, line := range s.Lines {
		line.Damage = line.Amount
		if line.Section == vocabulary.Property {
			line.Cover.Damage += line.Amount
			assessed.Plain += line.Amount
			assessed.BeforeCaps += line.Amount + line.CutByCaps
		}
		if line.Listing() != nil {
			listed = append(listed, line)
		}
	}
	assessed.WithinListedSums = assessed.Plain
	for _, thing := range claim.GroupBy(listed, (*claim.Line).Listing) {
		assessed.WithinListedSums -= max(0, thing.Total()-thing[0].Listing().SumInsured)
	}
}

// denied reports whether all that the loss itself lists is refused.
func (s *settlement) denied() bool {
	return !s.Lines.Any(func(line *claim.Line) bool { return !line.Struck() && line.Earlier == nil })
}

// findLaterGrounds assesses a claim that is already denied on a copy, to find
// the grounds that turn on the size of the damage: a denial gives them all.
func (s *settlement) findLaterGrounds() {
	if !s.Product.Reads(feature.LateGrounds) {
		return
	}
	account := *s.Premium
	w := worksheet.New(s.References, s.Case, &account, s.Earlier, vocabulary.Settle, s.Day)
	w.Loss, w.SameEvent, w.Known, w.Covers = s.Loss, s.SameEvent, s.Known, slices.Clone(s.Covers)
	trial := &settlement{Run: mechanism.Run{Worksheet: w}, scope: s.scope}
	trial.gatherLines()
	trial.calculate()
	for i, line := range trial.Lines {
		if line.Expense == nil {
			s.Lines[i].Grounds = append(s.Lines[i].Grounds, line.Grounds...)
		}
	}
}

func (s *settlement) deny() {
	s.Result.Refuse(breakdown.Deny)
	for _, line := range s.Lines {
		for _, ground := range line.Grounds {
			s.Result.Reason(ground.Code, ground.Clause, ground.Text)
		}
		line.Amount = 0
	}
	s.closeDeniedEvent()
}

func (s *settlement) pay() error {
	s.Apply(s.Product.Damage, product.PayeesPhase)
	s.Apply(s.Product.Payout, product.PayeesPhase)
	for _, line := range s.Lines {
		if !line.Struck() {
			s.Problems.Add(line.Open.Err())
		}
	}
	if len(s.Problems) == 0 {
		s.checkAllUsed()
	}
	if len(s.Problems) > 0 {
		return s.Problems.Err()
	}
	s.dropIfEnded()
	s.closeEvent()
	s.Result.Conclude(breakdown.Pay)
	if len(s.Product.Exclusions) > 0 {
		s.Result.Assume("exclusions", lang.Clause{}, unstatedExclusions)
	}
	s.ShowSumsLeft()
	s.namePayees()
	return s.convert()
}

var unstatedExclusions lang.Value = lang.T(
	"[[Exclusions that the file does not state are taken not to apply||No other exclusion has been found to apply]]",
	"[[Исключения, не указанные в деле, считаются неприменимыми||Иных "+
		"обстоятельств, исключающих выплату, не установлено]]",
)

func (s *settlement) convert() error {
	if !s.Converter().Foreign() || s.Result.Amount() == 0 {
		return nil
	}
	repaired := func(l *claim.Line) bool { return l.Amount > 0 && !l.TotalLoss }
	if rule := &s.Product.Exchange.Payout; rule.TotalLossOnly && s.Lines.Any(repaired) {
		s.Result.Assume("rate-on-repair", rule.Clause,
			lang.T("The clause names total losses only; the same rate is used for the rest",
				"Пункт говорит только о полной гибели; к остальному применён тот же курс"))
	}
	return s.Converter().Payout(s.Loss)
}

func (s *settlement) listRefusals() {
	for _, line := range s.Lines {
		if line.Struck() && line.Earlier == nil {
			s.Result.Refusals = append(s.Result.Refusals,
				breakdown.RefusedLine{Subject: line.Name, Claimed: line.Claimed(), Grounds: line.Grounds})
		}
	}
}
