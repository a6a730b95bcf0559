package mechanism

import (
	"polis/internal/calc/claim"
	"polis/internal/calc/worksheet"
	"polis/internal/model/breakdown"
	"polis/internal/model/product"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/problem"
)

// Run is one loss going through a product's steps.
type Run struct {
	*worksheet.Worksheet
	Problems problem.List
	// Several says that more than one cover is claimed on, so a step must say which it is about.
	Several bool
	// RecoveryTaken says that some step has dealt with loss.recovered.
	RecoveryTaken bool
	// Withheld is the premium that this run has kept back.
	Withheld money.Amount
	// Assignment and CoOwners are the steps that say who is paid, if any applies.
	Assignment, CoOwners *product.Step

	asked int // questions put so far, which past a screenful only cost time
}

// Apply runs the steps of a phase, top to bottom.
func (r *Run) Apply(steps []product.Step, phase product.Phase) {
	a := &action{Run: r}
	selected := make(claim.Lines, 0, len(r.Lines))
	for i := range steps {
		a.step = &steps[i]
		if a.step.Mechanism.Phase != phase {
			continue
		}
		selected = r.reached(a.step, selected[:0])
		if mechanism, runs := a.step.Parameters.(runner); runs && len(selected) > 0 {
			mechanism.run(a, selected)
		}
	}
}

// reached appends the lines that a step is to work on.
func (r *Run) reached(step *product.Step, into claim.Lines) claim.Lines {
	inForce := step.Mechanism.Phase == product.InForcePhase
	for _, line := range r.Lines {
		if (inForce || !line.Struck() && (line.Entered || step.Mechanism.Values)) && r.Selects(&step.Rule, line) {
			into = append(into, line)
		}
	}
	return into
}

// Selects reports whether a rule applies to a line. If that turns on something unstated, the line asks for it.
func (r *Run) Selects(rule *product.Rule, line *claim.Line) bool {
	applies, err := r.Applies(rule, line)
	if err != nil {
		line.Open.Add(err)
	}
	return applies
}

// TestPerils runs one of the in_force steps that is not about the timeline.
func (r *Run) TestPerils(step *product.Step) {
	if mechanism, runs := step.Parameters.(runner); runs {
		if lines := r.reached(step, nil); len(lines) > 0 {
			mechanism.run(&action{r, step}, lines)
		}
	}
}

// ShowRefusal explains a line that never enters the calculation.
func (r *Run) ShowRefusal(line *claim.Line, ground breakdown.Note) {
	var working lang.Value = lang.T("not paid", "не возмещается")
	if claimed := line.Claimed(); claimed > 0 {
		working = lang.Say("{} not paid", "{} не возмещается", claimed)
	}
	r.Result.Add(breakdown.Step{
		Rule:     ground.Code,
		Clause:   ground.Clause,
		Cover:    line.Cover.ID,
		Subject:  line.Name,
		Text:     ground.Text,
		Working:  working,
		Explains: true,
	})
}
