package paper

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"polis/internal/model/breakdown"
	"polis/internal/output/safetext"
	"polis/internal/output/view"
	"polis/internal/value/lang"
)

// letter fills in a refusal that can be signed and posted.
func (w wording) letter(d *document, r *breakdown.Result, act *breakdown.Act) {
	d.Sender = []string{w.Of(r.Product.Insurer)}
	d.Corner = []string{
		w.Pick("To: ", "Кому: ") + cmp.Or(safetext.Clean(act.Addressee), blankLine),
		w.Pick("Address: ", "Адрес: ") + cmp.Or(safetext.Clean(act.Address), blankLine),
	}
	d.Signatures = []view.Pair{
		{
			First:  cmp.Or(safetext.Clean(act.ApproverPosition), w.Pick("For the insurer", "От страховщика")),
			Second: safetext.Clean(act.Approver),
		},
	}
	if act.Author != "" {
		d.Signatures = append(d.Signatures, view.Pair{
			First:  w.role(w.Pick("Prepared by", "Исполнитель"), act.AuthorPosition),
			Second: safetext.Clean(act.Author),
		})
	}
	d.add(prose("", w.Of(act.Answers)))
	d.add(
		w.particulars(w.Pick("What was found", "Установленные обстоятельства"), slices.Concat(act.Event, act.Claimed)),
	)
	d.add(prose(w.Pick("Grounds", "Основания отказа"), w.grounds(r, act)...))
	d.add(block{
		Section: view.Section{Title: w.Pick("Decision", "Решение")},
		Verdict: w.Pick("Payment is refused on the grounds above.",
			"В страховой выплате отказано по указанным основаниям."),
	})
	if r.Event.Paid > 0 {
		d.add(prose("", w.Of(lang.Say("{} was paid for this event earlier.", "Ранее по этому событию выплачено {}",
			r.Event.Paid.In(r.Currency)))))
	}
	d.add(w.appeal(act))
}

// grounds reasons each ground of a denial, and says what it strikes out if that is not everything.
func (w wording) grounds(r *breakdown.Result, act *breakdown.Act) (paragraphs []string) {
	var said []string
	for i, reason := range r.Reasons {
		var text string
		says := w.Of(act.Paraphrases[reason.Code])
		if slices.Contains(said, says) {
			text = w.cited(reason)
		} else {
			text = w.reasoned(reason, act)
		}
		said = append(said, says)
		struck := lang.Joined{Separator: "; "}
		for _, line := range r.Refusals {
			if line.Subject != nil &&
				slices.ContainsFunc(line.Grounds, func(n breakdown.Note) bool { return n.Code == reason.Code }) {
				struck.Values = append(struck.Values, line.Subject)
			}
		}
		if len(struck.Values) > 0 && len(struck.Values) < len(r.Refusals) {
			text += w.Of(lang.Say(" On this ground the following is not paid: {}.",
				" По этому основанию не возмещается: {}.", struck))
		}
		if len(r.Reasons) > 1 {
			text = strconv.Itoa(i+1) + ". " + text
		}
		paragraphs = append(paragraphs, text)
	}
	return paragraphs
}

// reasoned returns what was found and what the clause says of it, unless the two are the same.
func (w wording) reasoned(ground breakdown.Note, act *breakdown.Act) string {
	found, says := strings.TrimSuffix(w.Of(ground.Text), "."), act.Paraphrases[ground.Code]
	if says == nil || strings.TrimSuffix(w.Of(says), ".") == found {
		return w.cited(ground)
	}
	return w.Of(lang.Say("{}. The rulebook{} provides: {}", "{}. Правилами{} предусмотрено: {}",
		lang.Raw(found), ground.Clause.Bracketed(), lang.Lowered{Value: says}))
}

func (w wording) cited(note breakdown.Note) string {
	return w.Of(lang.Formula("{}{}.", lang.Raw(strings.TrimSuffix(w.Of(note.Text), ".")), note.Clause.Bracketed()))
}

// refusedLines lists what a claim that is paid in part leaves out, each ground once.
func (w wording) refusedLines(r *breakdown.Result, act *breakdown.Act) (paragraphs []string) {
	var reasons []string
	struck := map[string][]string{}
	for _, line := range r.Refusals {
		name := cmp.Or(w.Of(line.Subject), w.Pick("What was claimed", "Заявленный ущерб"))
		if line.Claimed > 0 {
			name += " (" + w.Of(line.Claimed.In(r.Currency)) + ")"
		}
		for _, ground := range line.Grounds {
			reason := w.reasoned(ground, act)
			if struck[reason] == nil {
				reasons = append(reasons, reason)
			}
			struck[reason] = append(struck[reason], name)
		}
	}
	for _, reason := range reasons {
		paragraphs = append(paragraphs,
			w.Pick("Not paid: ", "Не возмещается: ")+strings.Join(struck[reason], "; ")+". "+reason)
	}
	return paragraphs
}

func (w wording) appeal(act *breakdown.Act) block {
	b := prose(w.Pick("How to appeal", "Порядок обжалования"))
	for _, note := range act.Appeal {
		b.Paragraphs = append(b.Paragraphs, w.cited(note))
	}
	return b
}
