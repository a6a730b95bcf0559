package paper

import (
	"polis/internal/output/page"
	"polis/internal/value/money"
)

// chart sums a claim's steps into the damage, what each rule took off it, and what is paid.
func (s subject) chart() {
	cuts, damage := s.cuts(), s.r.Amount()
	for _, cut := range cuts {
		damage -= cut.Change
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
