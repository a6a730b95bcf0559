package engine

import (
	"slices"

	"polis/internal/model/breakdown"
	"polis/internal/model/casefile"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// weighGuesses works the case out under the other meaning of each guess, and warns where a result would differ.
func (e *Engine) weighGuesses(c *casefile.Case, results []*breakdown.Result) {
	var guesses []breakdown.Guess
	for _, result := range results {
		for _, guess := range result.Guesses {
			if !slices.ContainsFunc(guesses, func(g breakdown.Guess) bool { return g.Code == guess.Code }) {
				guesses = append(guesses, guess)
			}
		}
	}
	for _, guess := range guesses {
		others, err := e.calculate(guess.Other(c), results[0].Command)
		for i := 0; i < len(results) && err == nil; i++ { // a meaning that cannot be worked out is not the one meant
			if outcome := difference(results[i], others[i]); outcome != nil {
				results[i].Warn(guess.Code, guess.Clause,
					lang.Formula("{}[[; {}, {}]]", guess.Taken, guess.Otherwise, outcome))
			}
		}
	}
}

// difference says what another result comes to, or returns nil if it is the same.
func difference(result, other *breakdown.Result) lang.Value {
	switch {
	case other.Statement != nil && other.Statement.Charged != result.Statement.Charged:
		return lang.Say("the premium charged is {}", "начислено премии {}", other.Statement.Charged)
	case other.Statement != nil && other.Statement.PaidOut != result.Statement.PaidOut:
		return lang.Say("the payouts come to {}", "выплаты составят {}", other.Statement.PaidOut)
	case other.Statement != nil && sumsLeft(other) != sumsLeft(result):
		return lang.Say("the sums left come to {}", "остаток сумм составит {}", sumsLeft(other))
	case other.Amount() != result.Amount():
		return lang.Say("the amount is {}", "сумма составит {}", other.Amount())
	case other.Event.Overpaid != result.Event.Overpaid:
		return lang.Say("the overpayment is {}", "переплата составит {}", other.Event.Overpaid)
	}
	return nil
}

func sumsLeft(result *breakdown.Result) (total money.Amount) {
	for _, sum := range result.Remaining {
		total += sum.Amount
	}
	return total
}
