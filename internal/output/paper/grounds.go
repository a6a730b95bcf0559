package paper

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"polis/internal/model/breakdown"
	"polis/internal/model/vocabulary"
	"polis/internal/value/lang"
)

// denied returns what a denied claim was for. Any other claim's lines are in its calculation.
func (s subject) denied() []breakdown.Particular {
	if s.r.Decision != breakdown.Deny {
		return nil
	}
	return s.act.Claimed
}

func (s subject) denialGrounds() {
	s.prose(s.Pick("Grounds", "Основания отказа"), s.grounds()...)
}

// notPaid explains what a claim that is not denied leaves out.
func (s subject) notPaid() {
	paragraphs := append(s.refusedLines(), s.loweredLines()...)
	if s.r.Command == vocabulary.Settle && (paragraphs != nil || s.isLetter || s.r.Amount() == 0) {
		paragraphs = append(paragraphs, s.deductions()...)
	}
	s.prose(s.Pick("What is not paid, and why", "Что не возмещается и почему"), paragraphs...)
}

// cuts adds up what each rule takes off a claim.
func (s subject) cuts() (cuts []breakdown.Step) {
	for _, step := range s.r.Steps() {
		at := slices.IndexFunc(cuts, func(cut breakdown.Step) bool { return cut.Rule == step.Rule })
		switch {
		case step.Change >= 0:
		case at < 0:
			cuts = append(cuts, step)
		default:
			cuts[at].Change += step.Change
		}
	}
	return cuts
}

// deductions names the cuts in words, so that all that is not paid is accounted for in one place.
func (s subject) deductions() []string {
	named := lang.Joined{Separator: "; "}
	for _, cut := range s.cuts() {
		named.Values = append(named.Values, lang.Formula("{} ({}, {})",
			(-cut.Change).In(s.r.Currency), lang.Lowered{Value: cut.Text}, cut.Clause))
	}
	switch {
	case named.Values == nil:
		return nil
	case s.r.Amount() == 0:
		return []string{s.Of(lang.Say("Nothing is left to pay after these deductions: {}.",
			"К выплате ничего не остаётся после вычетов: {}.", named))}
	}
	return []string{s.Of(lang.Say("Deducted in the calculation: {}.", "По расчёту вычтено: {}.", named))}
}

// grounds reasons each ground of a denial, and says what it strikes out if that is not everything.
func (s subject) grounds() (paragraphs []string) {
	var said []string
	for i, reason := range s.r.Reasons {
		var text string
		says := s.Of(s.act.Paraphrases[reason.Code])
		if slices.Contains(said, says) {
			text = s.cited(reason)
		} else {
			text = s.reasoned(reason)
		}
		said = append(said, says)
		struck := lang.Joined{Separator: "; "}
		for _, line := range s.r.Refusals {
			if line.Subject != nil &&
				slices.ContainsFunc(line.Grounds, func(n breakdown.Note) bool { return n.Code == reason.Code }) {
				struck.Values = append(struck.Values, line.Subject)
			}
		}
		if len(struck.Values) > 0 && len(struck.Values) < len(s.r.Refusals) {
			text += s.Of(lang.Say(" On this ground the following is not paid: {}.",
				" По этому основанию не возмещается: {}.", struck))
		}
		if len(s.r.Reasons) > 1 {
			text = strconv.Itoa(i+1) + ". " + text
		}
		paragraphs = append(paragraphs, text)
	}
	return paragraphs
}

// reasoned returns what was found and what the clause says of it, unless the two are the same. Those are
// our words and not the rulebook's, so they are not brought in as a quotation.
func (s subject) reasoned(ground breakdown.Note) string {
	found, says := strings.TrimSuffix(s.Of(ground.Text), "."), s.act.Paraphrases[ground.Code]
	if says == nil || strings.TrimSuffix(s.Of(says), ".") == found {
		return s.cited(ground)
	}
	return s.Of(lang.Say("{}. It follows from the rulebook{} that {}", "{}. Из Правил{} следует, что {}",
		lang.Raw(found), ground.Clause.Bracketed(), lang.Lowered{Value: says}))
}

func (s subject) cited(note breakdown.Note) string {
	return s.Of(lang.Formula("{}{}.", lang.Raw(strings.TrimSuffix(s.Of(note.Text), ".")), note.Clause.Bracketed()))
}

// refusedLines lists what a claim that is paid in part leaves out, each ground once.
func (s subject) refusedLines() (paragraphs []string) {
	var reasons []string
	struck := map[string][]string{}
	for _, line := range s.r.Refusals {
		name := cmp.Or(s.Of(line.Subject), s.Pick("What was claimed", "Заявленный ущерб"))
		if line.Claimed > 0 {
			name += " (" + s.Of(line.Claimed.In(s.r.Currency)) + ")"
		}
		for _, ground := range line.Grounds {
			reason := s.reasoned(ground)
			if struck[reason] == nil {
				reasons = append(reasons, reason)
			}
			struck[reason] = append(struck[reason], name)
		}
	}
	for _, reason := range reasons {
		paragraphs = append(paragraphs,
			s.Pick("Not paid: ", "Не возмещается: ")+strings.Join(struck[reason], "; ")+". "+reason)
	}
	return paragraphs
}

// loweredLines accounts for what was demanded above the damage, by the clause that the damage is measured under.
func (s subject) loweredLines() (paragraphs []string) {
	if len(s.r.Lowered) == 0 {
		return nil
	}
	clauses := map[string]lang.Clause{}
	for _, step := range slices.Backward(s.r.Steps()) {
		if step.Change > 0 {
			clauses[s.Of(step.Subject)] = step.Clause
		}
	}
	for _, line := range s.r.Lowered {
		name := s.Of(line.Subject)
		paragraphs = append(paragraphs, s.Of(lang.Say(
			"{}: {} was demanded, and the damage is put at {}{}. The difference, {}, is not paid.",
			"{}: заявлено {}, размер ущерба определён в сумме {}{}. Разница, {}, не возмещается.",
			lang.Raw(cmp.Or(name, s.Pick("Damage", "Ущерб"))), line.Demanded.In(s.r.Currency),
			line.Assessed.In(s.r.Currency), clauses[name].Bracketed(), (line.Demanded-line.Assessed).In(s.r.Currency))))
	}
	return paragraphs
}

// whyNoRefund gives the steps that decided it as sentences, unless a table of figures shows them.
func (s subject) whyNoRefund(hasFigures bool) {
	heading := s.Pick("Why nothing is returned", "Почему возврат не производится")
	if hasFigures {
		s.prose(heading, s.Pick("After the deductions in the calculation, nothing is left to return.",
			"После вычетов, приведённых в расчёте, к возврату ничего не остаётся."))
		return
	}
	var paragraphs []string
	for _, step := range s.r.Steps() {
		text := lang.Value(&step)
		if step.Working != nil {
			text = lang.Formula("{} — {}", text, step.Working)
		}
		if step.Shown() {
			paragraphs = append(paragraphs, s.cited(breakdown.Note{Clause: step.Clause, Text: text}))
		}
	}
	s.prose(heading, paragraphs...)
}

func (s subject) appeal() {
	var ways []string
	for _, note := range s.act.Appeal {
		ways = append(ways, s.cited(note))
	}
	if ways != nil {
		s.prose(s.Pick("How to appeal", "Порядок обжалования"), strings.Join(ways, " "))
	}
}
