// Package quote works out whether a policy can be offered, its premium and its payment schedule.
package quote

import (
	"cmp"
	"slices"

	"polis/internal/calc/claim"
	"polis/internal/calc/tariff"
	"polis/internal/calc/worksheet"
	"polis/internal/model/breakdown"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
	"polis/internal/value/money"
	"polis/internal/value/problem"
)

// offer is one policy being priced.
type offer struct {
	*worksheet.Worksheet
	book     *tariff.Tariff // nil if there is none for the product and day
	problems problem.List
}

// Quote prices a case's policy. library may be nil.
func Quote(references worksheet.References, library *tariff.Library, c *casefile.Case) (*breakdown.Result, error) {
	if !c.Product.Priced() {
		return nil, c.Problem("product", problem.NoRule,
			lang.T("this product has no premium section, so it settles claims but gives no quotes",
				"в этом продукте нет раздела premium: по нему считают выплаты, но не премию"))
	}
	o := &offer{
		Worksheet: worksheet.New(references, c, vocabulary.Quote, c.Policy.Start),
		book:      library.For(c.Product.ID, c.Policy.Concluded),
	}
	if err := o.Insure(); err != nil {
		return nil, err
	}
	o.Lines = o.CoverLines()
	o.assess()
	if len(o.Result.Reasons) > 0 {
		o.Result.Refuse(breakdown.Decline)
		return o.Result, nil
	}
	o.Result.Decision = breakdown.Offer
	o.Result.Perils = o.PerilNames()
	o.checkFactors()
	for _, line := range o.Lines {
		o.problems.Add(line.Open.Err())
		o.problems.Add(o.price(line))
	}
	if len(o.problems) > 0 {
		return nil, o.problems.Err()
	}
	o.raiseToMinimum()
	o.schedule()
	for _, line := range o.Lines {
		o.chargeChanges(line)
	}
	slices.SortStableFunc(o.Result.Schedule, func(a, b breakdown.Instalment) int { return cmp.Compare(a.Due, b.Due) })
	o.Advise(o.Lines)
	o.Deadlines(o.Lines, true)
	if o.Converter().Foreign() {
		o.Result.Assume("quote-rate", o.Product.Exchange.Premium.Clause,
			lang.T("The premium is converted at the conclusion day's rate; each payment will take its own day's",
				"Премия пересчитана по курсу на день заключения; взносы уплачиваются по курсу на дату платежа"))
		o.problems.Add(o.Converter().Premium(o.Policy.Concluded, product.AtConclusion, o.Policy.At, "concluded"))
	}
	return o.Result, o.problems.Err()
}

// assess gives every ground on which the policy cannot be written.
func (o *offer) assess() {
	for _, line := range o.Lines {
		for i := range o.Product.Eligibility {
			o.Exclude(&o.Product.Eligibility[i], line)
		}
		for i := range o.Product.Exclusions {
			if exclusion := &o.Product.Exclusions[i]; exclusion.Uninsurable {
				o.Exclude(&exclusion.FactRule, line)
			}
		}
	}
	covers := map[vocabulary.RuleID][]lang.Value{}
	for _, line := range o.Lines {
		for _, ground := range line.Grounds {
			covers[ground.Code] = append(covers[ground.Code], line.Name)
		}
	}
	for _, line := range o.Lines {
		for _, ground := range line.Grounds {
			if names := covers[ground.Code]; len(names) < len(o.Lines) {
				ground.Text = lang.Formula("{} ({})", ground.Text, lang.Joined{Separator: "; ", Values: names})
			}
			o.Result.Reason(ground.Code, ground.Clause, ground.Text)
		}
	}
}

func (o *offer) checkFactors() {
	for _, chosen := range o.Policy.Factors {
		if o.book == nil {
			o.problems.Add(o.Policy.Problem("factors", problem.NoTariff,
				lang.T("factors come from a tariff book; pass one with --tariffs, or remove them",
					"коэффициенты берутся из тарифного руководства; укажите его в --tariffs или удалите их")))
			return
		}
		var known []vocabulary.Factor
		for _, factor := range o.book.Factors {
			known = append(known, factor.ID)
		}
		switch factor := o.book.Factor(chosen.Key); {
		case factor == nil:
			o.problems.Add(chosen.Node.Problem(problem.UnknownName, lang.Say("the tariff book has no such factor; {}",
				"в тарифном руководстве нет такого коэффициента; {}",
				lexicon.Suggest(string(chosen.Key), known))))
		case chosen.Value.Compare(factor.Min) < 0 || chosen.Value.Compare(factor.Max) > 0:
			o.problems.Add(chosen.Node.Problem(problem.BadValue, lang.Say("the tariff book allows from {} to {}",
				"тарифное руководство допускает от {} до {}", factor.Min, factor.Max)))
		case !slices.ContainsFunc(o.Lines, func(l *claim.Line) bool { return bearsOn(factor, l) }):
			o.problems.Add(chosen.Node.Problem(problem.NoRule, lang.Say(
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
func (o *offer) useBook() {
	book := o.book.Book
	o.Result.Assume("tariff-book", o.Product.Premium.Clause,
		lang.Say("Rates are from the tariff book {}, edition of {}",
			"Тарифы взяты из руководства {}, редакция от {}", lang.Quote(book.Name), o.book.From))
	if book.Illustrative {
		o.Result.Warn("illustrative-tariffs", o.Product.Premium.Clause,
			lang.T("The tariff book is illustrative: its figures are not any insurer's rates",
				"Тарифное руководство иллюстративное: его цифры не являются тарифами какого-либо страховщика"))
	}
}

// rate returns roubles per unit on the conclusion day, for the book's rouble figures.
func (o *offer) rate() money.Number {
	rate, err := o.RoubleRate()
	if err != nil {
		o.problems.Add(err)
		return money.Whole(1)
	}
	return rate
}

func (o *offer) raiseToMinimum() {
	if o.book == nil || o.book.Minimum == 0 {
		return
	}
	if minimum := o.book.Minimum.Scale(money.Whole(1), o.rate()); o.Result.Amount() < minimum {
		o.useBook()
		o.Result.Add(breakdown.Step{
			Rule:    "minimum-premium",
			Clause:  o.Product.Premium.Clause,
			Text:    lang.T("Minimum premium", "Минимальная премия"),
			Working: lang.Say("at least {}", "не менее {}", minimum),
			Gives:   breakdown.Remark,
			Before:  o.Result.Amount(),
			Change:  minimum - o.Result.Amount(),
		})
	}
}
