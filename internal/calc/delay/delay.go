package delay

import (
	"cmp"
	"slices"

	"polis/internal/calc/worksheet"
	"polis/internal/model/breakdown"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/formula"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// Debt is what an insurer had to pay by a deadline.
type Debt struct {
	Deadline breakdown.Deadline
	Amount   money.Amount
	// Payments are the parts paid before; one with no date is taken as made in time.
	Payments []Payment
	// PaidOn is the day that the rest was paid, or zero.
	PaidOn calendar.Date
}

// lastDay returns the day that delay is counted through, or zero if the case gives none. It is never today's date.
func (d *Debt) lastDay(asOf calendar.Date) calendar.Date {
	var lastPayment calendar.Date
	for _, payment := range d.Payments {
		lastPayment = max(lastPayment, payment.Date)
	}
	return cmp.Or(d.PaidOn, asOf, lastPayment)
}

// unpaid returns what is still owed after a day.
func (d *Debt) unpaid(day calendar.Date) money.Amount {
	left := d.Amount
	for _, payment := range d.Payments {
		if payment.Date <= day {
			left -= payment.Amount
		}
	}
	if d.PaidOn != 0 {
		return 0
	}
	return max(0, left)
}

// pricing is one delay being priced.
type pricing struct {
	*worksheet.Worksheet
	late *breakdown.Late
}

// Price adds to a result what its delay costs, if money was owed after the deadline.
func Price(w *worksheet.Worksheet, debt Debt) error {
	due := debt.Deadline.Date
	stretches := debts(debt.Amount, debt.Payments, due+1, debt.lastDay(w.Case.AsOf))
	if len(stretches) == 0 {
		return nil
	}
	if w.Converter().Foreign() && w.Result.Exchange == nil {
		w.Result.Warn("late-in-currency", debt.Deadline.Clause,
			lang.T("The money was paid late; with nothing left to convert, there is no rouble amount to bear interest",
				"Выплата просрочена, но рублёвой суммы для начисления процентов в этом расчёте нет"))
		return nil
	}
	p := pricing{w, &breakdown.Late{Due: due, DueClause: debt.Deadline.Clause, Until: stretches[len(stretches)-1].To}}
	if slices.ContainsFunc(debt.Payments, func(p Payment) bool { return p.Date == 0 }) {
		w.Result.Assume("payout-in-time", debt.Deadline.Clause,
			lang.T("A payout [[with no paid date||whose date is not established]] is taken as made in time",
				"Выплата, [[у которой нет даты paid||дата которой не установлена]], считается произведённой в срок"))
	}
	for i := range stretches {
		stretches[i].Debt = p.inRoubles(stretches[i].Debt)
	}
	for i := range w.Product.Law.Moratoria {
		if moratorium := &w.Product.Law.Moratoria[i]; w.AppliesToPolicy(&moratorium.Rule) {
			stretches = leaveOut(w.Result, stretches, moratorium)
		}
	}
	if err := p.charge(stretches); err != nil {
		return err
	}
	if w.Policy.HolderType != vocabulary.Company {
		p.penalty(stretches)
		p.fine(p.inRoubles(debt.unpaid(p.late.Until)))
	}
	w.Result.Late = p.late
	return nil
}

func (p pricing) inRoubles(amount money.Amount) money.Amount {
	if p.Result.Exchange == nil {
		return amount
	}
	p.Result.Assume("late-in-roubles", p.Product.Law.Interest.Clause,
		lang.T("Delay is priced on the amount in roubles", "Просрочка рассчитана от суммы в рублях"))
	return amount.Times(p.Result.Exchange.Rate.Value)
}

// charge prices the stretches by the rulebook's own penalty if it has one, and otherwise at the key rate.
func (p pricing) charge(stretches []breakdown.Stretch) error {
	if own := p.Product.Penalty; own != nil && p.AppliesToPolicy(&own.Rule) {
		return p.ownPenalty(own, stretches)
	}
	law := &p.Product.Law.Interest
	rows, unknown, err := atKeyRate(p.References.Rates, stretches)
	for _, gap := range unknown {
		p.late.Unpriced += int(gap.to-gap.from) + 1
	}
	if unknown != nil {
		p.Result.Warn("no-key-rate", law.Clause, noRate(unknown))
	}
	p.late.Rows = rows
	p.late.Interest = breakdown.Charge{Rule: "interest", Clause: law.Clause, Text: &law.Text, Amount: total(rows)}
	return err
}

func (p pricing) ownPenalty(own *product.Penalty, rows []breakdown.Stretch) error {
	for i := range rows {
		row := &rows[i]
		value, err := p.Evaluate(&own.Amount, own.Clause, p.Lines, product.Own{
			product.Debt: formula.OfAmount(row.Debt), product.DaysLate: formula.OfCount(row.Days()),
		})
		if err != nil {
			return err
		}
		row.Amount, row.Working = max(0, value.Amount()), value
	}
	p.late.Rows = rows
	p.late.Interest = breakdown.Charge{Rule: own.ID, Clause: own.Clause, Text: &own.Text, Amount: total(rows)}
	if own.AtMost == nil || len(rows) == 0 {
		return nil
	}
	most, err := p.Evaluate(own.AtMost, own.Clause, p.Lines, product.Own{
		product.Debt: formula.OfAmount(rows[0].Debt), product.DaysLate: formula.OfCount(p.late.Days()),
	})
	if err == nil && most.Amount() < total(rows) {
		p.late.Interest.Amount = max(0, most.Amount())
		p.late.Interest.Working = lang.Say("{}, but at most {}", "{}, но не больше {}", total(rows), most)
	}
	return err
}

func (p pricing) penalty(stretches []breakdown.Stretch) {
	law := &p.Product.Law.Penalty
	if !p.Policy.Premium.Set {
		p.Result.Warn("no-penalty", law.Clause,
			lang.T("[[A consumer's penalty is a share of the premium; add policy.premium to get it]]",
				"[[Неустойка потребителю считается от премии; чтобы получить её, укажите policy.premium]]"))
		return
	}
	if !p.Policy.Has("holder_type") {
		p.Result.Assume("holder-type", law.Clause,
			lang.T("The holder is taken to be a person, not a company", "Принято, что страхователь — физическое лицо"))
	}
	premium, days := p.inRoubles(p.Policy.Premium.Value), 0
	for _, stretch := range stretches {
		days += stretch.Days()
	}
	amount := premium.Times(law.Share.Fraction().Times(money.Whole(days)))
	working := lang.Formula("{} × {} × {}", premium, law.Share, lang.Int(days))
	if amount > premium {
		working = lang.Say("{}, but at most the premium", "{}, но не больше премии", working)
	}
	p.late.Penalty = &breakdown.Charge{
		Rule:    "consumer-penalty",
		Clause:  law.Clause,
		Text:    &law.Text,
		Working: working,
		Amount:  min(amount, premium),
	}
}

func (p pricing) fine(unpaid money.Amount) {
	if unpaid == 0 {
		return
	}
	law, larger := &p.Product.Law.Fine, p.late.Interest.Amount
	if p.late.Penalty != nil {
		larger = max(larger, p.late.Penalty.Amount)
	}
	working := lang.Formula("({} + {}) × {}", unpaid, larger, law.Share)
	p.late.Fine = &breakdown.Charge{
		Rule:    "consumer-fine",
		Clause:  law.Clause,
		Text:    &law.Text,
		Working: working,
		Amount:  law.Share.Of(unpaid + larger),
	}
}
