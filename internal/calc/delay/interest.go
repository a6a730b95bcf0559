// Package delay prices money paid late: interest, a consumer's penalty, and the fine that a court may add.
package delay

import (
	"cmp"
	"slices"
	"time"

	"polis/internal/model/breakdown"
	"polis/internal/model/product"
	"polis/internal/model/rates"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/problem"
)

// Payment lowers a debt from the next day.
type Payment struct {
	Date   calendar.Date
	Amount money.Amount
}

// KeyRateFrom is the day from which article 395 of the Civil Code goes by the key rate.
var KeyRateFrom = calendar.On(2016, time.August, 1)

// span is some days in a row; both ends count.
type span struct{ from, to calendar.Date }

// Append implements lang.Value.
func (s span) Append(dst []byte, style lang.Style) []byte {
	return lang.Say("{} to {}", "с {} по {}", s.from, s.to).Append(dst, style)
}

// debts returns a stretch for each size that a debt has between two days, until it is paid off.
func debts(debt money.Amount, payments []Payment, from, to calendar.Date) (stretches []breakdown.Stretch) {
	byDate := slices.SortedStableFunc(slices.Values(payments),
		func(a, b Payment) int { return cmp.Compare(a.Date, b.Date) })
	for _, payment := range append(byDate, Payment{Date: to}) {
		if last := min(payment.Date, to); last >= from && debt > 0 {
			stretches = append(stretches, breakdown.Stretch{From: from, To: last, Debt: debt})
			from = last + 1
		}
		debt -= payment.Amount
	}
	return stretches
}

// without cuts some days out of the stretches.
func without(stretches []breakdown.Stretch, gap span) (kept []breakdown.Stretch) {
	for _, stretch := range stretches {
		before, after := stretch, stretch
		before.To = min(stretch.To, gap.from-1)
		after.From = max(stretch.From, gap.to+1)
		for _, part := range [...]breakdown.Stretch{before, after} {
			if part.From <= part.To {
				kept = append(kept, part)
			}
		}
	}
	return kept
}

// atKeyRate divides the stretches by rate and length of year, and prices each. It also returns the
// days with no known rate.
func atKeyRate(
	table *rates.Table,
	stretches []breakdown.Stretch,
) (rows []breakdown.Stretch, unknown []span, err error) {
	for _, stretch := range stretches {
		for day := stretch.From; day <= stretch.To; day++ {
			rate, known, err := table.KeyRateOn(day)
			switch {
			case err != nil:
				return nil, nil, err
			case known && day >= KeyRateFrom:
				rows = extend(rows,
					breakdown.Stretch{From: day, To: day, Debt: stretch.Debt, Rate: rate, Year: day.DaysInYear()})
			case len(unknown) > 0 && unknown[len(unknown)-1].to == day-1:
				unknown[len(unknown)-1].to = day
			default:
				unknown = append(unknown, span{day, day})
			}
		}
	}
	for i := range rows {
		row := &rows[i]
		row.Amount = row.Debt.Scale(row.Rate.Fraction().Times(money.Whole(row.Days())), money.Whole(row.Year))
		row.Working = lang.Formula("{} × {} × {} / {}", row.Debt, row.Rate, lang.Int(row.Days()), lang.Int(row.Year))
	}
	return rows, unknown, nil
}

func extend(rows []breakdown.Stretch, day breakdown.Stretch) []breakdown.Stretch {
	if len(rows) > 0 {
		last := &rows[len(rows)-1]
		if last.To == day.From-1 && last.Debt == day.Debt && last.Year == day.Year &&
			last.Rate.Points().Compare(day.Rate.Points()) == 0 {
			last.To = day.To
			return rows
		}
	}
	return append(rows, day)
}

func total(rows []breakdown.Stretch) (sum money.Amount) {
	for _, row := range rows {
		sum = sum.Plus(row.Amount)
	}
	return sum
}

func noRate(unknown []span) lang.Message {
	days := lang.Joined{Separator: "; "}
	for _, gap := range unknown {
		days.Values = append(days.Values, gap)
	}
	if unknown[0].from < KeyRateFrom {
		return lang.Say("No interest is worked out for {}: the key rate applies only from {}",
			"Проценты не рассчитаны за дни {}: ключевая ставка применяется только с {}", days, KeyRateFrom)
	}
	return lang.Say(
		"No interest is worked out for {}: the key rate is not known[[; pass the Bank of Russia's table "+
			"with --rates, or keep it with polis rates import]]",
		"Проценты не рассчитаны за дни {}: ключевая ставка неизвестна[[; укажите таблицу Банка России в "+
			"--rates или загрузите её командой polis rates import]]",
		days,
	)
}

// Plain is a debt with no policy behind it.
type Plain struct {
	Debt money.Amount
	// From and To are the first and the last day of delay.
	From, To calendar.Date
	Payments []Payment
	// LeftOut is the moratoria that bear nothing.
	LeftOut []product.Moratorium
}

// Interest works out the interest on a plain debt. It refuses a day whose key rate is not known.
func Interest(table *rates.Table, law *product.Law, plain Plain) (*breakdown.Result, error) {
	result := &breakdown.Result{Command: vocabulary.Interest, Decision: breakdown.Accrued, Currency: money.Rouble}
	stretches := debts(plain.Debt, plain.Payments, plain.From, plain.To)
	late := &breakdown.Late{Due: plain.From - 1, Until: plain.From - 1}
	if len(stretches) > 0 {
		late.Until = stretches[len(stretches)-1].To
	}
	for i := range plain.LeftOut {
		stretches = leaveOut(result, stretches, &plain.LeftOut[i])
	}
	rows, unknown, err := atKeyRate(table, stretches)
	if err != nil {
		return nil, err
	}
	if unknown != nil {
		return nil, problem.Problem{Code: problem.UnknownRate, Message: noRate(unknown)}
	}
	for _, row := range rows {
		result.Add(breakdown.Step{
			Rule:     "interest",
			Clause:   law.Interest.Clause,
			Text:     lang.Say("From {} to {}", "С {} по {}", row.From, row.To),
			Working:  row.Working,
			Change:   row.Amount,
			Explains: true,
		})
	}
	late.Rows = rows
	late.Interest = breakdown.Charge{
		Rule:   "interest",
		Clause: law.Interest.Clause,
		Text:   &law.Interest.Text,
		Amount: total(rows),
	}
	result.Late = late
	return result, nil
}

func leaveOut(
	result *breakdown.Result,
	stretches []breakdown.Stretch,
	moratorium *product.Moratorium,
) []breakdown.Stretch {
	gap := span{moratorium.From, moratorium.To}
	if slices.ContainsFunc(stretches, func(s breakdown.Stretch) bool { return s.From <= gap.to && s.To >= gap.from }) {
		result.Assume(moratorium.ID, moratorium.Clause, lang.Formula("{} ({})", &moratorium.Text, gap))
	}
	return without(stretches, gap)
}
