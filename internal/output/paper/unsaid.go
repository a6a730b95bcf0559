package paper

import (
	"polis/internal/model/breakdown"
	"polis/internal/value/lang"
)

// Unsaid is what a paper leaves out, and whoever signs it must still see.
type Unsaid struct {
	// Warnings are each about one case, while many cases may share an assumption.
	Warnings, Assumptions []lang.Value
}

// Unsaid returns what an entry's paper leaves out.
func (w Writer) Unsaid(entry *breakdown.Entry) (unsaid Unsaid) {
	r, isLetter := entry.Result, w.isLetter(entry)
	for _, warning := range r.Warnings {
		if isLetter || warning.HasWorkingNote() {
			unsaid.Warnings = append(unsaid.Warnings, warning.Text)
		}
	}
	if isLetter && r.Late != nil {
		unsaid.Warnings = append(unsaid.Warnings, lang.Say(
			"the money was due by {}; the letter says nothing of the delay, which --paper act prices",
			"срок выплаты истёк {}; в письме о просрочке не сказано, её расчёт даёт --paper act", r.Late.Due))
	}
	for _, open := range openPoints(r) {
		unsaid.Warnings = append(unsaid.Warnings, lang.Say("the paper is a draft while this is open: {}",
			"документ остаётся проектом, пока открыт вопрос: {}", open))
	}
	for _, assumed := range r.Assumptions {
		if isLetter || assumed.HasWorkingNote() {
			unsaid.Assumptions = append(unsaid.Assumptions, assumed.Text)
		}
	}
	if isLetter && r.Act.Letter.IsAddressAssumed {
		unsaid.Assumptions = append(unsaid.Assumptions, lang.T(
			"The letter goes to the insured address; act.address gives another",
			"Письмо направляется по адресу страхования; другой адрес указывают в act.address («Почтовый адрес»)"))
	}
	return unsaid
}

func openPoints(r *breakdown.Result) (open []lang.Value) {
	for i := range r.Questions {
		open = append(open, &r.Questions[i])
	}
	if r.Act != nil && len(r.Act.Groundless) > 0 {
		open = append(open, groundless(r.Act.Groundless[0]))
	}
	return open
}
