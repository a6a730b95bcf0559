// Package settle works out what is owed on a loss, by running a product's steps over the loss's lines.
package settle

import (
	"slices"

	"polis/internal/calc/action"
	"polis/internal/calc/claim"
	"polis/internal/calc/condition"
	"polis/internal/calc/delay"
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
	*worksheet.Worksheet
	run   *action.Run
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
			s.History.AddLoss(s.Loss)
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
	earlier := claim.NewHistory(c)
	for i := range c.Losses {
		loss := &c.Losses[i]
		w := worksheet.Continue(references, c, vocabulary.Settle, loss.Date, account, earlier)
		w.Open(loss)
		w.NoteRevisions(revised)
		if err := w.Insure(); err != nil {
			return err
		}
		s := &settlement{Worksheet: w}
		s.openEvent()
		s.gatherLines()
		visit(s)
		account = account.Withholding(s.Premium.Withheld() - account.Withheld())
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
	owed := s.Result.Event.Amount > 0 && s.Result.Decision != breakdown.Deny
	return s.priceDelay(s.Deadlines(s.advised(), owed))
}

func (s *settlement) calculate() {
	s.Result.Reserve(2*len(s.Lines) + 3)
	for _, line := range s.Lines {
		for _, ground := range line.Grounds {
			s.run.ShowRefusal(line, ground)
		}
	}
	s.enterEarlierParts()
	s.apply(s.Product.Damage)
	s.closeAssessment()
	s.apply(s.Product.Payout)
}

func (s *settlement) apply(steps []product.Step) {
	for i := range steps {
		s.run.Apply(&steps[i])
	}
}

// closeAssessment records the damage, which later steps and conditions compare with.
func (s *settlement) closeAssessment() {
	assessed := &s.Assessed
	var listed claim.Lines
	for _, line := range s.Lines {
		line.Damage = line.Amount()
		if line.Section == vocabulary.Property {
			line.Cover.Damage += line.Amount()
			assessed.Plain += line.Amount()
			assessed.BeforeCaps += line.Amount() + line.CutByCaps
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
	w := worksheet.Continue(s.References, s.Case, vocabulary.Settle, s.Day, s.Premium, s.History)
	w.Inception = s.Inception
	w.Loss, w.SameEvent, w.Known, w.Covers = s.Loss, s.SameEvent, s.Known, slices.Clone(s.Covers)
	trial := &settlement{Worksheet: w, scope: s.scope}
	trial.gatherLines()
	trial.calculate()
	for i, line := range trial.Lines {
		if !line.IsExpense() {
			s.Lines[i].Grounds = append(s.Lines[i].Grounds, line.Grounds...)
		}
	}
}

func (s *settlement) deny() {
	s.Journal().Deny(s.Lines)
	for _, line := range s.Lines {
		for _, ground := range line.Grounds {
			s.Result.Reason(ground.Code, ground.Clause, ground.Text)
		}
	}
	s.closeDeniedEvent()
}

func (s *settlement) pay() error {
	sole, sharers := s.payingStep(product.SolePayeePhase), s.payingStep(product.SharersPhase)
	for _, line := range s.Lines {
		if !line.Struck() {
			s.run.Problems.Add(line.Open.Err())
		}
	}
	if len(s.run.Problems) == 0 {
		s.checkAllUsed()
	}
	if len(s.run.Problems) > 0 {
		return s.run.Problems.Err()
	}
	s.dropIfEnded()
	s.closeEvent()
	s.Result.Conclude(breakdown.Pay)
	if len(s.Product.Exclusions) > 0 {
		s.Result.Assume("exclusions", lang.Clause{}, unstatedExclusions)
	}
	s.run.Close()
	s.namePayees(sole, sharers)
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
	repaired := func(l *claim.Line) bool { return l.Amount() > 0 && !l.TotalLoss }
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

// priceDelay adds what paying after the deadline costs.
func (s *settlement) priceDelay(deadline *breakdown.Deadline) error {
	if deadline == nil {
		return nil
	}
	debt := delay.Debt{Deadline: *deadline, Amount: s.Result.Event.Amount, PaidOn: s.Loss.Paid}
	for _, payout := range s.SameEvent {
		if !payout.Pending {
			debt.Payments = append(debt.Payments, delay.Payment{Date: payout.Paid, Amount: payout.Amount})
		}
	}
	return delay.Price(s.Worksheet, debt)
}
