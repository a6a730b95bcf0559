// Package settle works out what is owed on a loss, by running a product's steps over the loss's lines.
package settle

import (
	"slices"

	"polis/internal/calc/account"
	"polis/internal/calc/action"
	"polis/internal/calc/claim"
	"polis/internal/calc/delay"
	"polis/internal/calc/timeline"
	"polis/internal/calc/worksheet"
	"polis/internal/model/breakdown"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/feature"
	"polis/internal/value/lang"
)

// settlement is one loss being settled.
type settlement struct {
	*worksheet.Worksheet
	run   *action.Run
	scope vocabulary.Scope
	// ended is the status of a policy that payouts had ended before the loss.
	ended timeline.Status
}

// open starts the settlement of one of a case's losses, and takes its event's payouts out of the account.
func open(
	references worksheet.References,
	c *casefile.Case,
	running *account.Account,
	loss *casefile.Loss,
) (*settlement, error) {
	if len(loss.Mistakes) > 0 {
		return nil, loss.Mistakes
	}
	s := &settlement{Worksheet: worksheet.Continue(references, c, vocabulary.Settle, loss.Date, running)}
	s.Open(loss)
	s.NoteAccount()
	if err := s.Insure(); err != nil {
		return nil, err
	}
	s.openEvent()
	s.GuessUnpaidExtra()
	s.gatherLines()
	return s, nil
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
	s.addUpDemands()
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
	w := worksheet.Continue(s.References, s.Case, vocabulary.Settle, s.Day, s.Account)
	w.SetPremium(s.Premium)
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
	payers := s.findPayers()
	for _, line := range s.Lines {
		if !line.Struck() {
			s.run.Problems.Add(line.Open.Err())
		}
	}
	if len(s.run.Problems) == 0 {
		s.checkAllUsed()
	}
	if len(s.run.Problems) > 0 {
		s.putEventBack()
		return s.run.Problems.Err()
	}
	s.dropIfEnded()
	s.closeEvent()
	s.Result.Conclude(breakdown.Pay)
	if len(s.Product.Exclusions) > 0 {
		s.Result.Assume("exclusions", lang.Clause{}, unstatedExclusions)
	}
	s.run.Close()
	s.namePayees(payers)
	s.placeActsPayee()
	s.warnOfMinors()
	return s.convert()
}

var unstatedExclusions = lang.Briefly("no other exclusions", "иных исключений нет",
	lang.T(
		"[[Exclusions that the file does not state are taken not to apply||"+
			"No other exclusion has been applied]]",
		"[[Исключения, не указанные в деле, считаются неприменимыми||Иные исключения не применялись]]",
	))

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
