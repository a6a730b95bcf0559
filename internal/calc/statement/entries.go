package statement

import (
	"cmp"
	"slices"

	"polis/internal/calc/account"
	"polis/internal/input/document"
	"polis/internal/model/breakdown"
	"polis/internal/model/casefile"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/feature"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// entry is a line of the statement, and the charge or the payouts that it posts.
type entry struct {
	breakdown.Posting
	charge  *account.Charge
	payouts []casefile.Payout
}

// uncovered returns the first day after an early end, or Never if the policy goes on.
func (s *statement) uncovered() calendar.Date {
	if s.ending == nil || !s.ending.Ends {
		return calendar.Never
	}
	return s.ending.Uncovered
}

// premium returns the premium with the changes that had taken effect by the statement's day.
func (s *statement) premium() *account.Premium {
	return s.Premium.Through(min(s.AsOf, s.uncovered()-1))
}

func (s *statement) charges() (entries []entry) {
	for _, charge := range s.premium().Charges() {
		e := entry{charge: &charge}
		e.Kind, e.Date, e.Clause, e.Amount = breakdown.Charged, charge.From, s.premiumClause(), charge.Amount
		e.Text = lang.T("Premium", "Премия")
		switch {
		case charge.Kind == account.Extra:
			step := &charge.Steps[0]
			e.Clause, e.Cover, e.Text, e.Working = step.Clause, step.Cover, step, step.Working
		case charge.Kind == account.ForTerm || charge.From == s.Policy.Start || s.isPaidAhead():
			e.Date = min(s.Policy.Concluded, charge.From)
		case charge.From >= s.uncovered():
			continue
		}
		e.Text = lang.Say("{}, {} to {}", "{}, с {} по {}", e.Text, charge.From, charge.To)
		entries = append(entries, e)
	}
	return entries
}

// isPaidAhead reports a plan under which the later years are owed from the start, and not each as it comes.
func (s *statement) isPaidAhead() bool {
	instalments := s.Account.Instalments
	return !account.PerYear(s.Product, s.Policy) && !account.ByMonths(s.Product, s.Policy) &&
		instalments[len(instalments)-1].Due < s.Policy.Start.AddYears(1)-1
}

func (s *statement) changes() (entries []entry) {
	for i := range s.Policy.Covers {
		cover := &s.Policy.Covers[i]
		add := func(day calendar.Date, text lang.Value) {
			if day < s.uncovered() {
				entries = append(entries, entry{Posting: breakdown.Posting{
					Kind: breakdown.Changed, Date: day, Cover: cover.ID,
					Clause: cmp.Or(s.Product.ClauseOf(feature.SumCap), s.premiumClause()),
					Text:   lang.Formula("{}: {}", cover.Name(), text),
				}})
			}
		}
		if cover.Start > s.Policy.Start {
			add(cover.Start, lang.T("cover starts", "начало страхования"))
		}
		for j := range cover.Changes {
			add(cover.Changes[j].From, s.describe(&cover.Changes[j]))
		}
	}
	return entries
}

func (s *statement) describe(change *casefile.Change) lang.Value {
	parts := lang.Joined{Separator: ", "}
	if change.SumInsured.Set {
		parts.Values = append(parts.Values, lang.Say("sum insured {}", "страховая сумма {}", change.SumInsured.Value))
	}
	if change.Tariff.Set {
		parts.Values = append(parts.Values, lang.Say("tariff {}", "тариф {}", change.Tariff.Value))
	}
	switch {
	case !s.Product.Reads(feature.Erosion):
	case change.Restoring():
		parts.Values = append(parts.Values, lang.T("available in full", "доступна полностью"))
	case change.SumInsured.Set || change.Restores.Set:
		parts.Values = append(parts.Values, lang.T("less earlier payouts", "за вычетом прежних выплат"))
	}
	return parts
}

func (s *statement) payments() (entries []entry) {
	last := s.AsOf
	if s.ending != nil && s.ending.Ends {
		last = min(last, s.ending.Judged)
	}
	premium, text := s.premium(), lang.T("Premium paid", "Уплата премии")
	if premium.Assumed {
		text = lang.T("Premium taken as paid", "Взнос (считается уплаченным)")
	}
	// What a payout has withheld is not paid a second time.
	unpaid := premium.Total() - premium.Withheld()
	for _, payment := range premium.Receipts(last) {
		if premium.Assumed {
			payment.Amount = min(payment.Amount, unpaid)
			unpaid -= payment.Amount
		}
		if payment.Amount > 0 {
			entries = append(entries, entry{Posting: breakdown.Posting{
				Kind: breakdown.PaidIn, Date: payment.Date, Text: text, Amount: payment.Amount,
				Clause: cmp.Or(s.Product.Premium.Instalments.Clause, s.premiumClause()),
			}})
		}
	}
	return entries
}

// payouts lists each that the case states, and what each of its losses comes to on each cover.
func (s *statement) payouts(posted []casefile.Payout) (entries []entry) {
	stated := len(s.Policy.Payouts)
	for i := range posted[:stated] {
		entries = append(entries, s.payout(posted[i:i+1], posted[i].Pending)...)
	}
	type award struct {
		loss  *document.Node
		cover casefile.CoverIndex
	}
	var awards [][]casefile.Payout
	places := map[award]int{}
	for _, part := range posted[stated:] {
		place, found := places[award{part.Node, part.On}]
		if !found {
			place = len(awards)
			places[award{part.Node, part.On}] = place
			awards = append(awards, nil)
		}
		awards[place] = append(awards[place], part)
	}
	for _, parts := range awards {
		entries = append(entries, s.payout(parts, parts[0].Paid == 0)...)
	}
	return entries
}

// payout lists the parts of one payout together, on the day that it was paid or, if that is not known, on its event's.
func (s *statement) payout(parts []casefile.Payout, isDue bool) (entries []entry) {
	first, cover := &parts[0], &s.Policy.Covers[parts[0].On]
	line := breakdown.Posting{
		Kind: breakdown.PaidOut, Date: cmp.Or(first.Paid, first.LossDate, s.Policy.Start), Cover: cover.ID,
		Clause: cmp.Or(s.Product.ClauseOf(feature.Erosion), s.Product.Law.AlreadyPaid.Clause),
		Text:   lang.T("payout", "выплата"),
	}
	if cover.Terms.Section == vocabulary.Benefit { // the law on making good a loss is not that of personal insurance
		line.Clause = cmp.Or(s.Product.ClauseOf(feature.Erosion), s.Product.Law.Beneficiaries.Clause)
	}
	if isDue {
		line.Text = lang.T("payout due", "подлежит выплате")
	}
	if first.LossDate != 0 {
		line.Text = lang.Say("{} for the loss of {}", "{} по событию от {}", line.Text, first.LossDate)
	}
	isLost := slices.ContainsFunc(parts, func(p casefile.Payout) bool { return p.Lost })
	if isLost {
		line.Text = lang.Say("{}, with a total loss", "{}, с полной гибелью", line.Text)
	}
	line.Text = lang.Formula("{}: {}", cover.Name(), line.Text)
	var withheld money.Amount
	for _, part := range parts {
		line.Amount += part.Amount
		withheld += part.Withheld
	}
	if line.Amount > 0 || isLost {
		entries = append(entries, entry{Posting: line, payouts: parts})
	}
	if withheld > 0 {
		entries = append(entries, entry{Posting: breakdown.Posting{
			Kind: breakdown.PaidIn, Date: line.Date, Amount: withheld, Clause: s.Product.ClauseOf(feature.Withheld),
			Text: lang.T("Premium withheld from the payout", "Премия, удержанная из выплаты"),
		}})
	}
	return entries
}

func (s *statement) termination() (entries []entry) {
	if s.ending == nil {
		return nil
	}
	t, line := s.Termination, breakdown.Posting{Kind: breakdown.Changed, Clause: s.ending.Rule.Clause}
	line.Date, line.Text = min(cmp.Or(s.ending.Uncovered, t.Date), s.AsOf), &s.ending.Rule.Text
	if s.ending.Ends {
		line.Kind = breakdown.Ended
	}
	entries = append(entries, entry{Posting: line})
	line.Amount = s.ending.Result.Amount()
	if line.Amount > 0 {
		line.Kind, line.Text = breakdown.Returned, lang.T("Refund due", "Подлежит возврату")
		if t.Paid != 0 && t.Paid <= s.AsOf {
			line.Date, line.Text = max(line.Date, t.Paid), lang.T("Refund", "Возврат")
		}
		entries = append(entries, entry{Posting: line})
	}
	return entries
}
