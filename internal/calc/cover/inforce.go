package cover

import (
	"slices"

	"polis/internal/calc/billing"
	"polis/internal/model/breakdown"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/optional"
)

// A check returns a detail for the reason if it refuses the lines, or nil.
type check func(s *Situation, step *product.Step, lines []*Line) (refusal lang.Value, err error)

var checks = map[product.Mechanism]check{
	product.CheckTerm:         (*Situation).checkTerm,
	product.CheckFirstPayment: (*Situation).checkFirstPayment,
	product.CheckFirstWindow:  (*Situation).checkFirstWindow,
	product.CheckLapse:        (*Situation).checkLapse,
	product.CheckGrace:        (*Situation).checkGrace,
	product.CheckSuspension:   (*Situation).checkSuspension,
	product.CheckPaidMonths:   (*Situation).checkPaidMonths,
	product.CheckTerminated:   (*Situation).checkTerminated,
	product.CheckPeril:        (*Situation).checkPeril,
}

// Test gives every line all the grounds on which it is not covered.
func (s *Situation) Test() {
	s.AssumePaid()
	var lines []*Line
	for i := range s.Product.InForce {
		step := &s.Product.InForce[i]
		lines = s.Select(&step.Rule, s.Lines, lines[:0])
		if len(lines) == 0 {
			continue
		}
		refusal, err := checks[step.Mechanism](s, step, lines)
		for _, line := range lines {
			line.Open.Add(err)
			if refusal != nil {
				line.Strike(&step.Rule, refusal)
			}
		}
	}
	for _, line := range s.Lines {
		facts := s.statesFacts(line)
		for i := range s.Product.Exclusions {
			if rule := &s.Product.Exclusions[i].FactRule; facts || rule.Fact == "" {
				s.Exclude(rule, line)
			}
		}
	}
}

// Exclude strikes a line if a rule applies to it.
func (s *Situation) Exclude(rule *product.FactRule, line *Line) {
	if applies, err := s.Triggered(rule, line); applies {
		line.Strike(&rule.Rule, s.Measured(&rule.Rule, line))
	} else if err != nil {
		line.Open.Add(err)
	}
}

// Select appends to into the lines that a rule applies to.
func (s *Situation) Select(rule *product.Rule, lines, into []*Line) []*Line {
	for _, line := range lines {
		if applies, err := s.Applies(rule, line); applies {
			into = append(into, line)
		} else if err != nil {
			line.Open.Add(err)
		}
	}
	return into
}

func (s *Situation) checkTerm(step *product.Step, lines []*Line) (lang.Value, error) {
	switch policy := s.Policy; {
	case s.Day < policy.Start || s.Day > policy.End:
		return lang.Say("the loss is on {}, the term is {} to {}", "событие {}, срок с {} по {}", s.Day, policy.Start, policy.End), nil
	case s.Day < policy.Concluded:
		return lang.Say("the loss is on {}, the policy was concluded on {}", "событие {}, договор заключён {}", s.Day, policy.Concluded), nil
	}
	for _, line := range lines {
		if s.Day < line.Cover.Start {
			line.Strike(&step.Rule, lang.Say("this cover starts on {}", "это покрытие действует с {}", line.Cover.Start))
		}
	}
	return nil, nil
}

func (s *Situation) checkFirstPayment(step *product.Step, _ []*Line) (lang.Value, error) {
	switch start := s.Account.CoverStart(step.CashNextDay); {
	case s.Day >= start || start == s.Policy.Start:
		return nil, nil
	case s.Account.FirstPaid() == 0:
		return lang.T("it was never paid in full", "полностью он не уплачен"), nil
	default:
		return lang.Say("paid on {}, so cover starts on {}", "уплачен {}, страхование действует с {}", s.Account.FirstPaid(), start), nil
	}
}

func (s *Situation) checkFirstWindow(step *product.Step, _ []*Line) (lang.Value, error) {
	if missed, err := s.Account.FirstMissed(s.Day, s.Calendar); !missed {
		return nil, err
	}
	return lang.Say("{} from {}", "{} с {}", step.Period, s.Policy.Start), nil
}

func instalmentDetail(instalment *casefile.Instalment) lang.Message {
	return lang.Say("{} due on {}", "взнос {} со сроком {}", instalment.Amount, billing.PayBy(*instalment))
}

func (s *Situation) checkLapse(step *product.Step, lines []*Line) (lang.Value, error) {
	missed, err := s.Account.Lapse(s.Day, step.Period, s.Calendar)
	if missed == nil || err != nil {
		return nil, err
	}
	detail, terms := instalmentDetail(missed), s.Product.PaidUp
	if terms == nil {
		return detail, nil
	}
	paidUp, err := s.Account.PaidUp(missed.Due)
	for _, line := range lines {
		switch kind := line.Cover.Kind; {
		case (kind != terms.Table && kind != terms.Savings) || (err == nil && !paidUp.Converts):
			line.Strike(&step.Rule, detail)
		case err != nil:
			line.Open.Add(err)
		case kind == terms.Table:
			s.payUp(line, paidUp.Table, terms.Clause, paidUp.Test)
		default:
			s.payUp(line, paidUp.Savings, terms.Clause.And(paidUp.Share.Clause), lang.Formula("{} × {}", paidUp.Premiums, paidUp.Share.Share))
		}
	}
	return nil, nil
}

func (s *Situation) checkGrace(step *product.Step, _ []*Line) (lang.Value, error) {
	overdue, err := s.Account.Overdue(s.Day, s.Calendar)
	if overdue == nil || err != nil {
		return nil, nil //nolint:nilerr // this is only a warning, and the lapse step reports an unknown calendar that matters
	}
	if lapse := s.Product.Step(product.CheckLapse); lapse != nil {
		if lapsed, _ := s.Account.Lapse(s.Day, lapse.Period, s.Calendar); lapsed != nil {
			return nil, nil
		}
	}
	s.Result.Warn(step.ID, step.Clause, Worded(&step.Rule, instalmentDetail(overdue)))
	return nil, nil
}

func (s *Situation) checkSuspension(*product.Step, []*Line) (lang.Value, error) {
	overdue, err := s.Account.Overdue(s.Day, s.Calendar)
	if overdue == nil || err != nil {
		return nil, err
	}
	return instalmentDetail(overdue), nil
}

func (s *Situation) checkPaidMonths(*product.Step, []*Line) (lang.Value, error) {
	if s.Account.Assumed || s.Account.MonthPaid(s.Day) {
		return nil, nil
	}
	return lang.Say("the month from {}", "месяц с {}", s.Day.MonthStart()), nil
}

func (s *Situation) checkTerminated(*product.Step, []*Line) (lang.Value, error) {
	if s.Case.Termination == nil {
		return nil, nil
	}
	ending, err := s.Ending()
	if err != nil || (ending != nil && ending.Method == product.RefundAfterLapse && len(s.Account.Instalments) > 0) {
		return nil, err // whether a lapse ends a life policy is for the lapse step to say
	}
	uncovered := s.FirstUncoveredDay(ending)
	if period, _ := s.CoolingOff(func(*product.CoolingOff, lang.Value) {}); period != nil {
		uncovered = s.Case.Termination.Received
	}
	if s.Day >= uncovered {
		return lang.Say("no cover from {}", "страхование не действует с {}", uncovered), nil
	}
	return nil, nil
}

// InsuredPerils returns the perils that the policy insures, leaving groups unexpanded.
func (s *Situation) InsuredPerils() []vocabulary.PerilSet {
	sets := slices.Clip(s.Policy.Perils.Value)
	add := func(perils []vocabulary.Peril) {
		for _, peril := range perils {
			sets = append(sets, vocabulary.PerilSet(peril))
		}
	}
	if plan := s.Product.Plan(s.Policy.Plan); !s.Policy.Perils.Set && plan != nil && plan.Perils != nil {
		add(plan.Perils)
	} else if !s.Policy.Perils.Set {
		add(s.Product.Perils)
	}
	for _, option := range s.Product.Options {
		if option.Perils != nil && s.Agreed(vocabulary.Option(option.ID)) {
			add(option.Perils)
		}
	}
	return sets
}

func (s *Situation) checkPeril(step *product.Step, _ []*Line) (lang.Value, error) {
	if !s.Policy.Perils.Set && len(s.Product.Perils) > 1 {
		s.Result.Assume("perils", step.Clause, lang.T("No perils are listed, so all that need no special agreement are taken as insured",
			"Риски в договоре не перечислены; застрахованными считаются все, не требующие особого соглашения"))
	}
	if s.Product.PerilIn(s.Loss.Peril, s.InsuredPerils()) {
		return nil, nil
	}
	return product.Name(s.Product, s.Loss.Peril), nil
}

// payUp gives a line's cover the sum that it has as a paid-up policy.
func (s *Situation) payUp(line *Line, sum money.Amount, clause lang.Clause, working lang.Value) {
	line.Cover.Sum = optional.Some(sum)
	s.Result.Add(breakdown.Step{
		Rule: s.Product.PaidUp.ID, Clause: clause, Cover: line.Cover.ID, Subject: line.Name,
		Text: &s.Product.PaidUp.Text, Working: working, Explains: true,
	})
}
