package condition

import (
	"slices"

	"polis/internal/calc/claim"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/value/feature"
	"polis/internal/value/formula"
	"polis/internal/value/money"
	"polis/internal/value/optional"
)

// figure is a name that formulas can read, and where its value comes from.
type figure struct {
	product.Figure
	key  string // that a case gives it under, for the message when it does not
	uses claim.Keys
	adds bool // over several lines it is their sum
	read reader
}

type reader func(*View, *claim.Line) (value formula.Value, given bool)

// Figures returns what formulas can read, for checking products and for the manual.
func Figures() (declared []product.Figure) {
	for _, f := range figures {
		declared = append(declared, f.Figure)
	}
	return declared
}

var figures = slices.Concat(lineFigures, coverFigures, policyFigures, dateFigures)

func figureNamed(name formula.Name) *figure {
	for i := range figures {
		if figures[i].Name == name {
			return &figures[i]
		}
	}
	return nil
}

func define(name formula.Name, unit formula.Unit, per product.Span, help string, read reader) figure {
	return figure{
		Figure: product.Figure{Name: name, Unit: unit, Per: per, Help: help},
		key:    string(name),
		adds:   per != product.PerCover && per != product.PerEvent && unit == formula.Money,
		read:   read,
	}
}

// from says which key a case gives the figure under, and what accepting that key takes.
func (f figure) from(key string, uses claim.Keys, reads ...feature.Feature) figure {
	f.key, f.uses, f.Reads = key, uses, reads
	return f
}

func amount(a money.Amount) (formula.Value, bool) { return formula.OfAmount(a), true }

func ifSet[T any](value optional.Value[T], of func(T) formula.Value) (formula.Value, bool) {
	return of(value.Value), value.Set
}

func ofItem(name formula.Name, help string, read func(*casefile.Item) optional.Value[money.Amount]) figure {
	return define(name, formula.Money, product.PerItem, help, func(_ *View, l *claim.Line) (formula.Value, bool) {
		if l.Item == nil {
			return formula.Value{}, false
		}
		return ifSet(read(l.Item), formula.OfAmount)
	})
}

func ofBenefit(
	name formula.Name,
	unit formula.Unit,
	help string,
	read func(*casefile.Benefit) (formula.Value, bool),
) figure {
	return define(name, unit, product.PerItem, help, func(_ *View, l *claim.Line) (formula.Value, bool) {
		if l.Benefit == nil {
			return formula.Value{}, false
		}
		return read(l.Benefit)
	})
}

var lineFigures = []figure{
	define("amount", formula.Money, "", "the amount so far",
		func(_ *View, l *claim.Line) (formula.Value, bool) { return amount(l.Amount) }),
	define("damage", formula.Money, "", "the amount when the steps under damage were done",
		func(_ *View, l *claim.Line) (formula.Value, bool) { return amount(l.Damage) }),
	define("claimed_amount", formula.Money, product.PerItem,
		"what the case puts on the line: a repair, a lost thing's value, a harm or an expense",
		func(_ *View, l *claim.Line) (formula.Value, bool) { return amount(l.Claimed()) }),
	ofItem(
		"materials",
		"the item's materials; 0 if not stated",
		func(i *casefile.Item) optional.Value[money.Amount] { return optional.Some(i.Materials.Value) },
	).from("materials", 0, feature.Repair),
	ofItem(
		"labour",
		"its labour; 0 if not stated",
		func(i *casefile.Item) optional.Value[money.Amount] { return optional.Some(i.Labour.Value) },
	).from("labour", 0, feature.Repair),
	ofItem(
		"delivery",
		"its delivery; 0 if not stated",
		func(i *casefile.Item) optional.Value[money.Amount] { return optional.Some(i.Delivery.Value) },
	).from("delivery", 0, feature.Repair),
	ofItem("reusable_materials", "its reusable materials; 0 if not stated",
		func(i *casefile.Item) optional.Value[money.Amount] { return optional.Some(i.ReusableMaterials) }).
		from("reusable_materials", claim.ReusableMaterials, feature.ReusableMaterials),
	ofItem(
		"new_price",
		"its price when new",
		func(i *casefile.Item) optional.Value[money.Amount] { return i.NewPrice },
	).from("new_price", 0, feature.Value, feature.OwnWear),
	ofItem(
		"value_at_conclusion",
		"its value when the policy was concluded",
		func(i *casefile.Item) optional.Value[money.Amount] { return i.ValueOn(product.AtConclusion) },
	).from("value_at_conclusion", 0, feature.Value),
	ofItem("listed_sum", "its own sum in the inventory", listedSum).from("name", 0, feature.Inventory),
	define("value", formula.Money, product.PerItem,
		"the value of the item, or of a victim's property, on the loss date",
		valueOf).from("value", claim.Value, feature.Value),
	define("salvage", formula.Money, product.PerItem, "the salvage of either; 0 if not stated",
		salvageOf).from("salvage", claim.Salvage, feature.Salvage),
	define("wear", formula.Number, product.PerItem, "the item's wear", wearOf).from("wear", claim.Wear, feature.Wear),
	define("damage_percent", formula.Number, product.PerItem, "the item's `damage`; 100% for a destroyed element",
		damagePercent).from("damage", 0, feature.Damage),
	define("expense_months", formula.Number, product.PerItem, "the months that an expense is for",
		expenseMonths).from("months", claim.Months, feature.Months),
	ofBenefit(
		"days",
		formula.Number,
		"the benefit's days",
		func(b *casefile.Benefit) (formula.Value, bool) { return ifSet(b.Days, formula.OfCount) },
	).from("days", claim.Days),
	ofBenefit(
		"percent",
		formula.Number,
		"the benefit's percentage",
		func(b *casefile.Benefit) (formula.Value, bool) { return ifSet(b.Percent, formula.OfPercent) },
	).from("percent", claim.Percent),
	ofBenefit("group", formula.Choice, "the benefit's group, as a table's key",
		func(b *casefile.Benefit) (formula.Value, bool) {
			return formula.OfChoice(string(b.Group)), b.Group != ""
		}).from("group", claim.Group),
	ofBenefit("benefit_date", formula.Day, "the benefit's own date",
		func(b *casefile.Benefit) (formula.Value, bool) { return formula.OfDate(b.Date), b.Date != 0 }).from("date", 0),
}

func listedSum(item *casefile.Item) optional.Value[money.Amount] {
	if item.Listing == nil {
		return optional.Value[money.Amount]{}
	}
	return optional.Some(item.Listing.SumInsured)
}

func valueOf(_ *View, l *claim.Line) (formula.Value, bool) {
	switch {
	case l.Item != nil:
		return ifSet(l.Item.ValueOn(product.AtLoss), formula.OfAmount)
	case l.Harm != nil:
		return ifSet(l.Harm.Value, formula.OfAmount)
	}
	return formula.Value{}, false
}

func salvageOf(_ *View, l *claim.Line) (formula.Value, bool) {
	switch {
	case l.Item != nil:
		return amount(l.Item.Salvage)
	case l.Harm != nil:
		return amount(l.Harm.Salvage)
	}
	return amount(0)
}

func wearOf(_ *View, l *claim.Line) (formula.Value, bool) {
	if l.Item == nil {
		return formula.Value{}, false
	}
	return ifSet(l.Item.Wear, formula.OfPercent)
}

func damagePercent(_ *View, l *claim.Line) (formula.Value, bool) {
	if l.Item == nil {
		return formula.Value{}, false
	}
	return formula.OfPercent(l.Item.DamagePercent()), l.Item.Damage.Set || (l.Item.Element != "" && l.Item.Destroyed)
}

func expenseMonths(_ *View, l *claim.Line) (formula.Value, bool) {
	if l.Expense == nil {
		return formula.Value{}, false
	}
	return ifSet(l.Expense.Months, formula.OfNumber)
}
