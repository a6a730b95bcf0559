package engine

import (
	"slices"

	"polis/internal/calc/condition"
	"polis/internal/calc/settle"
	"polis/internal/input/decode"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/money"
)

// Question is a fact still to be established, and what turns on it.
type Question struct {
	condition.Question
	// Stake is the most that an answer would change the payout by.
	Stake money.Amount
	// Needed says that the loss cannot be worked out until this is answered.
	Needed bool
}

// Checklist returns the open questions of each of a case's losses, each priced by trying its answers.
func (e *Engine) Checklist(c *casefile.Case) ([][]Question, error) {
	open, err := settle.Questions(e.References, c)
	if err != nil {
		return nil, err
	}
	lists := make([][]Question, len(open))
	for i, questions := range open {
		asItStands, known := e.payout(c, i)
		for _, question := range questions {
			var amounts []money.Amount
			if known {
				amounts = append(amounts, asItStands)
			}
			for _, answer := range answers(question.Fact, c.Losses[i].Date) {
				if amount, works := e.payout(answered(c, i, question, answer), i); works {
					amounts = append(amounts, amount)
				}
			}
			priced := Question{Question: question, Needed: !known && question.Fact.Required}
			if len(amounts) > 0 {
				priced.Stake = slices.Max(amounts) - slices.Min(amounts)
			}
			lists[i] = append(lists[i], priced)
		}
	}
	return lists, nil
}

// payout returns what one loss of a case comes to, if the case can be worked out.
func (e *Engine) payout(c *casefile.Case, loss int) (money.Amount, bool) {
	results, err := settle.Settle(e.References, c)
	if err != nil {
		return 0, false
	}
	return results[loss].Amount(), true
}

// answers returns the values worth trying for a fact: each choice, or figures on either side of any threshold.
func answers(fact *product.Fact, day calendar.Date) (values []product.FactValue) {
	switch fact.Type {
	case product.YesNo:
		return []product.FactValue{{Choice: product.Yes}, {Choice: product.No}}
	case product.DateFact:
		return []product.FactValue{{Date: day}}
	case product.ChoiceFact:
		for _, choice := range fact.Choices {
			values = append(values, product.FactValue{Choice: vocabulary.Choice(choice.ID)})
		}
		return values
	default:
		low := 1
		if fact.Signed {
			low = -100
		}
		return []product.FactValue{
			{Number: money.Whole(low)},
			{Number: money.Whole(100)},
			{Number: money.Whole(10_000)},
		}
	}
}

// answered returns the case with a fact stated for one of its losses.
func answered(c *casefile.Case, index int, question condition.Question, value product.FactValue) *casefile.Case {
	other := *c
	other.Losses = slices.Clone(c.Losses)
	loss := &other.Losses[index]
	loss.Facts = append(slices.Clone(loss.Facts), decode.Pair[vocabulary.Fact, casefile.Stated]{
		Key:   vocabulary.Fact(question.Fact.ID),
		Value: casefile.Stated{FactValue: value},
	})
	return &other
}
