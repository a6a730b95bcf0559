// Package settle works out what is owed on a loss, by running a product's steps over the loss's lines.
package settle

import (
	"slices"

	"polis/internal/calc/billing"
	"polis/internal/calc/cover"
	"polis/internal/model/breakdown"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/lang"
	"polis/internal/value/problem"
)

// claim is one loss being settled.
type claim struct {
	*cover.Situation
	problems problem.List
	// several says that more than one cover is claimed on, so a step must say which it is about.
	several bool
	// recoveriesTaken says that some step has dealt with loss.recovered.
	recoveriesTaken bool
}

// Settle returns a result for each of a case's losses, in date order. Each
// payout wears down the sums for the losses after it.
func Settle(references cover.References, c *casefile.Case) ([]*breakdown.Result, error) {
	results := make([]*breakdown.Result, 0, len(c.Losses))
	var problems problem.List
	err := eachClaim(references, c, func(claim *claim) {
		problems.Add(claim.settle())
		results = append(results, claim.Result)
		if len(results) < len(c.Losses) {
			claim.remember()
		}
	})
	problems.Add(err)
	return results, problems.Err()
}

// Questions returns, for each of a case's losses, the facts that are still open.
func Questions(references cover.References, c *casefile.Case) (questions [][]cover.Question, err error) {
	err = eachClaim(references, c, func(claim *claim) { questions = append(questions, claim.Questions()) })
	return questions, err
}

func eachClaim(references cover.References, c *casefile.Case, visit func(*claim)) error {
	account, err := billing.Open(c)
	if err != nil {
		return err
	}
	earlier := cover.NewHistory(&c.Policy)
	for i := range c.Losses {
		loss := &c.Losses[i]
		situation := cover.New(references, c, account, vocabulary.Settle, loss.Date)
		situation.Loss, situation.Earlier, situation.Result.LossDate = loss, earlier, loss.Date
		if err := situation.Insure(); err != nil {
			return err
		}
		claim := &claim{Situation: situation}
		claim.gatherLines()
		visit(claim)
	}
	return nil
}

func (c *claim) settle() error {
	c.NoteReadings()
	c.Test()
	c.dropExpenses(func(line *cover.Line, ground breakdown.Note) { line.Grounds = append(line.Grounds, ground) })
	if c.denied() {
		c.findLaterGrounds()
	} else {
		c.calculate()
	}
	if c.denied() {
		c.deny()
	} else if err := c.pay(); err != nil {
		return err
	}
	c.advise()
	return nil
}

func (c *claim) calculate() {
	c.Result.Reserve(2*len(c.Lines) + 3)
	for _, line := range c.Lines {
		for _, ground := range line.Grounds {
			c.showRefusal(line, ground)
		}
	}
	c.run(c.Product.Damage)
	for _, line := range c.Lines {
		line.Damage = line.Amount
	}
	c.run(c.Product.Payout)
}

func (c *claim) run(steps []product.Step) {
	a, selected := &action{claim: c}, make(lines, 0, len(c.Lines))
	for i := range steps {
		a.step, selected = &steps[i], selected[:0]
		mechanism := mechanisms[a.step.Mechanism]
		for _, line := range c.Lines {
			if !line.Struck() && (line.Entered || mechanism.enters) {
				selected = append(selected, line)
			}
		}
		selected = c.Select(&a.step.Rule, selected, selected[:0])
		if len(selected) > 0 {
			mechanism.run(a, selected)
		}
	}
}

func (c *claim) denied() bool {
	return !slices.ContainsFunc(c.Lines, func(line *cover.Line) bool { return !line.Struck() })
}

// dropExpenses strikes each expense whose damage is wholly refused, on the
// same ground, unless its cover stands alone. An expense that names no cover
// is for whichever damaged ones remain.
func (c *claim) dropExpenses(strike func(*cover.Line, breakdown.Note)) {
	primary := c.Lines[:len(c.Lines)-len(c.Loss.Expenses)]
	for _, line := range c.Lines[len(primary):] {
		ownCover := line.Cover.Terms.Section == vocabulary.ExtraExpense
		causes := only(primary, func(l *cover.Line) bool {
			return (ownCover && l.Section == vocabulary.Property) || line.Expense.On == casefile.NoCover || l.Cover == line.Cover
		})
		switch paid := only(causes, func(l *cover.Line) bool { return !l.Struck() }); {
		case len(causes) == 0 || line.Struck() || line.Cover.Terms.Standalone:
		case len(paid) == 0:
			strike(line, causes[0].Grounds[0])
		case line.Expense.On == casefile.NoCover:
			line.Cover, line.CoverGuessed = paid[0].Cover, len(byCover(paid)) > 1
		}
	}
}

// findLaterGrounds assesses a claim that is already denied on a copy, to find
// the grounds that turn on the size of the damage: a denial gives them all.
func (c *claim) findLaterGrounds() {
	onDamage := func(step product.Step) bool {
		return step.Mechanism == product.Exclude && (len(step.When) == 0 || len(step.When[0].Expense) == 0)
	}
	if !slices.ContainsFunc(c.Product.Payout, onDamage) && !slices.ContainsFunc(c.Product.Damage, onDamage) {
		return
	}
	situation, account := *c.Situation, *c.Account
	situation.Result, situation.Account, situation.Lines = &breakdown.Result{Currency: c.Result.Currency}, &account, nil
	trial := &claim{Situation: &situation}
	trial.gatherLines()
	trial.calculate()
	for i, line := range trial.Lines {
		if line.Expense == nil {
			c.Lines[i].Grounds = append(c.Lines[i].Grounds, line.Grounds...)
		}
	}
}

func (c *claim) deny() {
	c.Result.Refuse(breakdown.Deny)
	for _, line := range c.Lines {
		for _, ground := range line.Grounds {
			c.Result.Reason(ground.Code, ground.Clause, ground.Text)
		}
		line.Amount = 0
	}
}

func (c *claim) pay() error {
	for _, line := range c.Lines {
		if !line.Struck() {
			c.problems.Add(line.Open.Err())
		}
	}
	if len(c.problems) == 0 {
		c.checkAllUsed()
	}
	if len(c.problems) > 0 {
		return c.problems.Err()
	}
	c.Result.Conclude(breakdown.Pay)
	if len(c.Product.Exclusions) > 0 {
		c.Result.Assume("exclusions", lang.Clause{}, unstatedExclusions)
	}
	c.payVictims()
	c.showRemaining()
	if !c.Desk().Foreign() || c.Result.Amount() == 0 {
		return nil
	}
	if rule := &c.Product.Exchange.Payout; rule.TotalLossOnly && slices.ContainsFunc(c.Lines, func(l *cover.Line) bool { return l.Amount > 0 && !l.TotalLoss }) {
		c.Result.Assume("rate-on-repair", rule.Clause, lang.T("The clause names total losses only; the same rate is used for the rest",
			"Пункт говорит только о полной гибели; к остальному применён тот же курс"))
	}
	return c.Desk().Payout(c.Loss)
}

var unstatedExclusions lang.Value = lang.T("Exclusions that the file does not state are taken not to apply",
	"Исключения, не указанные в деле, считаются неприменимыми")

// remember adds this loss and its payouts to the history that later losses see.
func (c *claim) remember() {
	c.Earlier.AddLoss(c.Loss)
	for _, line := range c.Lines {
		if line.Amount == 0 || line.OnTop {
			continue
		}
		payout := casefile.Payout{At: c.Loss.At, On: line.Cover.Index, Amount: line.Amount, LossDate: c.Day, Paid: c.Loss.Paid, Peril: c.Loss.Peril}
		if line.Harm != nil {
			payout.Harm = line.Harm.Kind
		}
		c.Earlier.AddPayout(payout)
	}
}

func (c *claim) advise() {
	for _, doubt := range c.Loss.Doubts {
		c.Result.Warnings = append(c.Result.Warnings, breakdown.Note{Code: "estimate", Clause: c.Product.ClauseOf(product.Repair), Text: doubt})
	}
	c.warnOfWideFacts()
	c.Advise(c.advised())
	c.deadlines()
	if c.Result.Decision == breakdown.Deny {
		return
	}
	c.Result.Documents = make([]breakdown.Note, 0, 4)
	for i := range c.Product.Documents {
		if rule := &c.Product.Documents[i]; c.bears(rule) {
			c.Result.Documents = append(c.Result.Documents, breakdown.Note{Code: rule.ID, Clause: rule.Clause, Text: &rule.Text})
		}
	}
}

// advised returns the lines that advice is about: those paid for, or all of a denied claim.
func (c *claim) advised() lines {
	return only(c.Lines, func(l *cover.Line) bool { return !l.Struck() || c.Result.Decision == breakdown.Deny })
}

// bears reports whether an advisory rule applies to any line.
func (c *claim) bears(rule *product.Rule) bool {
	return slices.ContainsFunc(c.advised(), func(line *cover.Line) bool {
		applies, _ := c.Applies(rule, line) // advice never stops a calculation
		return applies
	})
}
