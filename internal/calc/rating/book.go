package rating

import (
	"slices"

	"polis/internal/calc/claim"
	"polis/internal/calc/tariff"
	"polis/internal/model/breakdown"
	"polis/internal/model/vocabulary"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
	"polis/internal/value/money"
	"polis/internal/value/problem"
)

// CheckFactors reports each factor of the policy that the book does not allow on some covers.
func (r *Rater) CheckFactors(covers claim.Lines) {
	for _, chosen := range r.Policy.Factors {
		if r.Book == nil {
			r.Problems.Add(r.Policy.Problem("factors", problem.NoTariff,
				lang.T("factors come from a tariff book; pass one with --tariffs, or remove them",
					"коэффициенты берутся из тарифного руководства; укажите его в --tariffs или удалите их")))
			return
		}
		var known []vocabulary.Factor
		for _, factor := range r.Book.Factors {
			known = append(known, factor.ID)
		}
		switch factor := r.Book.Factor(chosen.Key); {
		case factor == nil:
			r.Problems.Add(chosen.Node.Problem(problem.UnknownName, lang.Say("the tariff book has no such factor; {}",
				"в тарифном руководстве нет такого коэффициента; {}",
				lexicon.Suggest(string(chosen.Key), known))))
		case chosen.Value.Compare(factor.Min) < 0 || chosen.Value.Compare(factor.Max) > 0:
			r.Problems.Add(chosen.Node.Problem(problem.BadValue, lang.Say("the tariff book allows from {} to {}",
				"тарифное руководство допускает от {} до {}", factor.Min, factor.Max)))
		case !slices.ContainsFunc(covers, func(l *claim.Line) bool { return bearsOn(factor, l) }):
			r.Problems.Add(chosen.Node.Problem(problem.NoRule, lang.Say(
				"this factor is for {}, which the policy does not cover; remove it",
				"этот коэффициент относится к {}, а таких объектов в договоре нет; удалите его",
				lang.Names(factor.Covers),
			)))
		}
	}
}

func bearsOn(factor *tariff.Factor, line *claim.Line) bool {
	return factor != nil && (factor.Covers == nil || slices.Contains(factor.Covers, line.Cover.Kind))
}

// useBook says in the result which book its figures come from.
func (r *Rater) useBook() {
	book := r.Book.Book
	r.Result.Assume(fromBook, r.Product.Premium.Clause,
		lang.Say("Rates are from the tariff book {}, edition of {}",
			"Тарифы взяты из руководства {}, редакция от {}", lang.Quote(book.Name), r.Book.From))
	if book.Illustrative {
		r.Result.Warn(illustrative, r.Product.Premium.Clause,
			lang.T("The tariff book is illustrative: its figures are not any insurer's rates",
				"Тарифное руководство иллюстративное: его цифры не являются тарифами какого-либо страховщика"))
	}
}

// rate returns roubles per unit on the conclusion day, for the book's rouble figures.
func (r *Rater) rate() money.Number {
	rate, err := r.RoubleRate()
	if err != nil {
		r.Problems.Add(err)
		return money.Whole(1)
	}
	return rate
}

func (r *Rater) raiseToMinimum() {
	if r.Book == nil || r.Book.Minimum == 0 {
		return
	}
	if minimum := r.Book.Minimum.Scale(money.Whole(1), r.rate()); r.working.Amount() < minimum {
		r.useBook()
		r.working.Add(breakdown.Step{
			Rule:    "minimum-premium",
			Clause:  r.Product.Premium.Clause,
			Text:    lang.T("Minimum premium", "Минимальная премия"),
			Working: lang.Say("at least {}", "не менее {}", minimum),
			Gives:   breakdown.Remark,
			Before:  r.working.Amount(),
			Change:  minimum - r.working.Amount(),
		})
	}
}

// IsNotAboutBook reports a note other than those that say which book the rates come from.
func IsNotAboutBook(note breakdown.Note) bool {
	return note.Code != fromBook && note.Code != illustrative
}

const fromBook, illustrative vocabulary.RuleID = "tariff-book", "illustrative-tariffs"
