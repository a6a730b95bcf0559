package worksheet

import (
	"slices"

	"polis/internal/input/document"
	"polis/internal/model/breakdown"
	"polis/internal/model/casefile"
	"polis/internal/value/feature"
	"polis/internal/value/lang"
	"polis/internal/value/optional"
)

// NoteAccount lists what was assumed and guessed about the policy's account.
func (w *Worksheet) NoteAccount() {
	for _, note := range w.Account.Assumptions {
		w.Result.Assume(note.Code, note.Clause, note.Text)
	}
	w.Result.Guesses = append(w.Result.Guesses, w.Account.Guesses...)
	w.GuessRestoring()
	w.guessLostOnSpecialSum()
}

// GuessRestoring offers the other meaning of a raised sum that does not say whether it is whole again.
func (w *Worksheet) GuessRestoring() {
	if !w.Case.RaisesUnsaid || len(w.Policy.Payouts)+len(w.Case.Losses) == 0 {
		return
	}
	w.Result.Guesses = append(w.Result.Guesses, breakdown.Guess{
		Code: "restores", Clause: w.Product.ClauseOf(feature.Erosion),
		Taken: lang.T("A raised sum is taken as available in full, whatever was paid out before",
			"Принято, что увеличенная страховая сумма доступна полностью, независимо от прежних выплат"),
		Otherwise: lang.T("if earlier payouts still count against it (restores: false on the change)",
			"если прежние выплаты её по-прежнему уменьшают (restores: нет у изменения)"),
		Other: func(c *casefile.Case) *casefile.Case {
			return c.WithChanges(func(change *casefile.Change) bool {
				if change.Raises {
					change.Restores = change.Restores.Else(optional.Some(false))
				}
				return true
			})
		},
	})
}

// guessLostOnSpecialSum offers the other meaning of a payout on a sum that is only for a loss of the whole.
func (w *Worksheet) guessLostOnSpecialSum() {
	isGuessed := func(p casefile.Payout) bool { return p.Lost && !p.Destroyed.Set }
	if !w.Case.LostUnsaid {
		return
	}
	w.Result.Guesses = append(w.Result.Guesses, breakdown.Guess{
		Code: "payout-destroyed", Clause: w.Product.ClauseOf(feature.Destroyed),
		Taken: lang.T("A payout on the sum for a loss of the whole is taken to mean that the property is gone",
			"Выплата из страховой суммы на случай утраты принята за выплату за утраченное имущество"),
		Otherwise: lang.T("if it was for damage (destroyed: false on the payout)",
			"если платили за повреждение (destroyed: нет у выплаты)"),
		Other: func(c *casefile.Case) *casefile.Case {
			other := *c
			other.Policy.Payouts = slices.Clone(c.Policy.Payouts)
			for i := range other.Policy.Payouts {
				if payout := &other.Policy.Payouts[i]; isGuessed(*payout) {
					payout.Lost, payout.On = false, c.Policy.MainCover(payout.On)
				}
			}
			return &other
		},
	})
}

// GuessUnpaidExtra offers the result without the changes whose extra premium was due and is not among the payments.
func (w *Worksheet) GuessUnpaidExtra() {
	unpaid, day := w.Premium.UnpaidExtras(w.Day), w.Day
	if unpaid == 0 {
		return
	}
	extras := w.Account.Extras
	w.Result.Guesses = append(w.Result.Guesses, breakdown.Guess{
		Code: "extra-unpaid", Clause: extras[0].Steps[0].Clause,
		Taken: lang.Say("An extra premium of {} is not among the payments, but its change is taken to be in force",
			"Доплаты {} нет среди платежей, но изменение договора принято действующим", unpaid),
		Otherwise: lang.T("if the change waits for that payment (remove the change)",
			"если без доплаты оно не действует (удалите изменение)"),
		Other: func(c *casefile.Case) *casefile.Case {
			// Payments clear the extras in their order, so those that are unpaid are the last.
			dropped := map[*document.Node]bool{}
			for i, left := len(extras)-1, unpaid; i >= 0 && left > 0; i-- {
				if extra := &extras[i]; extra.Due <= day && extra.Change != nil {
					dropped[extra.Change.Node] = true
					left -= extra.Amount
				}
			}
			return c.WithChanges(func(change *casefile.Change) bool { return !dropped[change.Node] })
		},
	})
}
