package paper

import (
	"slices"

	"polis/internal/model/breakdown"
	"polis/internal/output/page"
	"polis/internal/value/money"
)

// chart sums a claim's steps into the damage, what each rule took off it, and what is paid.
func (s subject) chart() {
	var damage money.Amount
	var cuts []breakdown.Step
	for _, step := range s.r.Steps() {
		at := slices.IndexFunc(cuts, func(cut breakdown.Step) bool { return cut.Rule == step.Rule })
		switch {
		case step.Change >= 0:
			damage += step.Change
		case at < 0:
			cuts = append(cuts, step)
		default:
			cuts[at].Change += step.Change
		}
	}
	if damage == 0 {
		return
	}
	percent := func(part money.Amount) string {
		return (100 * money.Unit).Scale(part.Number(), damage.Number()).String()
	}
	chart := page.Element{Role: page.Chart}
	add := func(kind, label string, amount, from money.Amount) {
		chart.Bars = append(chart.Bars, page.Bar{
			Kind: kind, Label: label, Amount: s.Of(amount), From: percent(from), Width: percent(amount.Abs()),
		})
	}
	add("total", s.Pick("Before deductions", "До вычетов"), damage, 0)
	standing := damage
	for _, cut := range cuts {
		standing += cut.Change
		add("cut", s.Of(cut.Text), cut.Change, standing)
	}
	add("paid", s.Pick("To be paid", "К выплате"), standing, 0)
	s.Elements = append(s.Elements, chart)
}
