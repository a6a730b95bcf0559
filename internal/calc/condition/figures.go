package condition

import (
	"slices"

	"polis/internal/calc/claim"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/feature"
	"polis/internal/value/formula"
	"polis/internal/value/money"
	"polis/internal/value/optional"
)

// figure is a name that formulas can read, and where its value comes from.
type figure struct {
	product.Figure
	// key is where a case gives it, for the message when it does not.
	key  string
	read func(*View, *claim.Line) given
}

// given is a figure's value, if the case gives it.
type given = optional.Value[formula.Value]

// Figures returns what formulas can read, for checking products and for the manual.
func Figures() (declared []product.Figure) {
	for _, f := range figures {
		declared = append(declared, f.Figure)
	}
	return declared
}

var figures = slices.Concat(lineFigures, coverFigures, policyFigures, dateFigures, measures())

func figureNamed(name formula.Name) *figure {
	for i := range figures {
		if figures[i].Name == name {
			return &figures[i]
		}
	}
	return nil
}

func define(
	name formula.Name,
	unit formula.Unit,
	per product.Span,
	help string,
	read func(*View, *claim.Line) given,
) figure {
	return figure{product.Figure{Name: name, Unit: unit, Per: per, Help: help}, string(name), read}
}

// at says which key a case gives the figure under, if that is not its name.
func (f figure) at(key string) figure {
	f.key = key
	return f
}

// reading lets a case give the figure, in any product that reads it.
func (f figure) reading(features ...feature.Feature) figure {
	f.Reads = features
	return f
}

func amount(a money.Amount) given { return optional.Some(formula.OfAmount(a)) }

func count(n int) given { return optional.Some(formula.OfCount(n)) }

func date(day calendar.Date) given { return given{Value: formula.OfDate(day), Set: day != 0} }

func ifSet[T any](value optional.Value[T], of func(T) formula.Value) given {
	return given{Value: of(value.Value), Set: value.Set}
}

func amountIfSet(value optional.Value[money.Amount]) given { return ifSet(value, formula.OfAmount) }

// ofKind defines a figure that only one kind of line has.
func ofKind(kind vocabulary.LineKind) func(formula.Name, formula.Unit, string, func(*claim.Line) given) figure {
	return func(name formula.Name, unit formula.Unit, help string, read func(*claim.Line) given) figure {
		return define(name, unit, product.PerItem, help, func(_ *View, l *claim.Line) given {
			if l.Kind != kind {
				return given{}
			}
			return read(l)
		})
	}
}

var ofItem, ofExpense, ofBenefit = ofKind(vocabulary.ItemLine), ofKind(vocabulary.ExpenseLine),
	ofKind(vocabulary.BenefitLine)

var lineFigures = []figure{
	define("amount", formula.Money, "", "the amount so far",
		func(_ *View, l *claim.Line) given { return amount(l.Amount()) }),
	define("damage", formula.Money, "", "the amount when the steps under damage were done",
		func(_ *View, l *claim.Line) given { return amount(l.Damage) }),
	define("claimed_amount", formula.Money, product.PerItem,
		"what the case puts on the line: a repair, a lost thing's value, a harm or an expense",
		claimedAmount).at("amount"),
	ofItem("materials", formula.Money, "the item's materials; 0 if not stated",
		func(l *claim.Line) given { return amount(l.Item.Materials.Value) }).reading(feature.Repair),
	ofItem("labour", formula.Money, "its labour; 0 if not stated",
		func(l *claim.Line) given { return amount(l.Item.Labour.Value) }).reading(feature.Repair),
	ofItem("delivery", formula.Money, "its delivery; 0 if not stated",
		func(l *claim.Line) given { return amount(l.Item.Delivery.Value) }).reading(feature.Repair),
	ofItem("reusable_materials", formula.Money, "its reusable materials; 0 if not stated",
		func(l *claim.Line) given { return amount(l.Item.ReusableMaterials) }).reading(feature.ReusableMaterials),
	ofItem("new_price", formula.Money, "its price when new",
		func(l *claim.Line) given { return amountIfSet(l.Item.NewPrice) }).reading(feature.Value, feature.OwnWear),
	ofItem("value_at_conclusion", formula.Money, "its value when the policy was concluded",
		func(l *claim.Line) given { return amountIfSet(l.Item.ValueOn(product.AtConclusion)) }).reading(feature.Value),
	ofItem(
		"listed_sum",
		formula.Money,
		"its own sum in the inventory",
		listedSum,
	).at("name").
		reading(feature.Inventory),
	define(
		"value",
		formula.Money,
		product.PerItem,
		"the value of the item, or of a victim's property, on the loss date",
		valueOf,
	).reading(feature.Value),
	define("salvage", formula.Money, product.PerItem, "the salvage of either; 0 if not stated",
		salvageOf).reading(feature.Salvage),
	define("wear", formula.Number, product.PerItem, "the wear of either", wearOf).reading(feature.Wear),
	ofItem("damage_percent", formula.Number, "the item's `damage`; 100% for a destroyed element",
		damagePercent).at("damage").reading(feature.Damage),
	ofExpense("expense_months", formula.Number, "the months that an expense is for",
		func(l *claim.Line) given { return ifSet(l.Expense.Months, formula.OfNumber) }).
		at("months").reading(feature.Months),
	ofBenefit("days", formula.Number, "the benefit's days",
		func(l *claim.Line) given { return ifSet(l.Benefit.Days, formula.OfCount) }).reading(feature.Days),
	ofBenefit("percent", formula.Number, "the benefit's percentage",
		func(l *claim.Line) given { return ifSet(l.Benefit.Percent, formula.OfPercent) }).reading(feature.Percent),
	ofBenefit("group", formula.Choice, "the benefit's group, as a table's key", groupOf).reading(feature.Group),
	ofBenefit("benefit_date", formula.Day, "the benefit's own date",
		func(l *claim.Line) given { return date(l.Benefit.Date) }).at("date"),
}

func listedSum(l *claim.Line) given {
	if l.Listing() == nil {
		return given{}
	}
	return amount(l.Listing().SumInsured)
}

func valueOf(_ *View, l *claim.Line) given {
	switch l.Kind {
	case vocabulary.ItemLine:
		return amountIfSet(l.Item.ValueOn(product.AtLoss))
	case vocabulary.HarmLine:
		return amountIfSet(l.Harm.Value)
	}
	return given{}
}

func salvageOf(_ *View, l *claim.Line) given {
	switch l.Kind {
	case vocabulary.ItemLine:
		return amount(l.Item.Salvage)
	case vocabulary.HarmLine:
		return amount(l.Harm.Salvage)
	}
	return amount(0)
}

func damagePercent(l *claim.Line) given {
	item := l.Item
	return given{
		Value: formula.OfPercent(item.DamagePercent()),
		Set:   item.Damage.Set || item.Element != "" && item.Destroyed,
	}
}

func groupOf(l *claim.Line) given {
	return given{Value: formula.OfChoice(string(l.Benefit.Group)), Set: l.Benefit.Group != ""}
}

func claimedAmount(_ *View, l *claim.Line) given {
	return given{Value: formula.OfAmount(l.Claimed()), Set: !l.IsHarm() || !l.Harm.Unvalued}
}

func wearOf(_ *View, l *claim.Line) given {
	switch l.Kind {
	case vocabulary.ItemLine:
		return ifSet(l.Item.Wear, formula.OfPercent)
	case vocabulary.HarmLine:
		return ifSet(l.Harm.Wear, formula.OfPercent)
	}
	return given{}
}
