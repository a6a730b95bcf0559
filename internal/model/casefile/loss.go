package casefile

import (
	"reflect"
	"strconv"

	"polis/internal/input/decode"
	"polis/internal/input/document"
	"polis/internal/input/estimate"
	"polis/internal/model/bank"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/optional"
	"polis/internal/value/problem"
)

// Loss is one event and what is claimed for it.
type Loss struct {
	document.At
	Date        calendar.Date    `key:"date,required"`
	Peril       vocabulary.Peril `key:"peril,required"`
	Scope       vocabulary.Scope `key:"scope"`
	Description string           `key:"description"`

	Discovered        calendar.Date `key:"discovered"`
	Notified          calendar.Date `key:"notified"`
	Claimed           calendar.Date `key:"claimed"`
	DocumentsComplete calendar.Date `key:"documents_complete"`
	Decided           calendar.Date `key:"decided"`
	Paid              calendar.Date `key:"paid"`

	Facts     Facts                                          `key:"facts"`
	Items     []Item                                         `key:"items" if:"items"`
	Estimate  *Estimate                                      `key:"estimate" if:"repair"`
	Values    decode.Pairs[vocabulary.CoverID, money.Amount] `key:"values" if:"value"`
	Expenses  []Expense                                      `key:"expenses" if:"expenses"`
	Victims   []Victim                                       `key:"victims" if:"victims"`
	Benefits  []Benefit                                      `key:"benefits" if:"benefits"`
	Recovered money.Amount                                   `key:"recovered" if:"recovered"`
	UpTo      Debts                                          `key:"up_to" if:"beneficiaries"`
	Refused   *Refusal                                       `key:"refused"`
	Confirmation

	// Mistakes are what keeps its claim from being settled, in a case that is read for another command.
	Mistakes problem.List
	// Doubts are the estimate's figures that do not add up.
	Doubts problem.List
	// Estimated is the estimate as it was read, or nil.
	Estimated *estimate.Estimate
	// Liability is the cover that the victims claim on.
	Liability CoverIndex
}

// On returns the date of a stage of the claim, or zero if the file does not give it.
func (l *Loss) On(moment product.Moment) calendar.Date {
	switch moment {
	case product.AtLoss:
		return l.Date
	case product.AtDiscovery:
		return l.Discovered
	case product.AtNotice:
		return l.Notified
	case product.AtClaim:
		return l.Claimed
	case product.AtDocuments:
		return l.DocumentsComplete
	case product.AtDecision:
		return l.Decided
	case product.AtPayment:
		return l.Paid
	default:
		return 0
	}
}

// Lines returns how many items and harms it lists.
func (l *Loss) Lines() int {
	lines := len(l.Items)
	for i := range l.Victims {
		lines += len(l.Victims[i].Harms)
	}
	return lines
}

// Item is a damaged or lost thing, or a line of a repair estimate.
type Item struct {
	document.At
	Name  string               `key:"name"`
	Cover vocabulary.CoverID   `key:"cover"`
	Part  vocabulary.CoverKind `key:"part" if:"parts"`

	Materials  optional.Value[money.Amount]  `key:"materials" if:"repair"`
	Labour     optional.Value[money.Amount]  `key:"labour" if:"repair"`
	Delivery   optional.Value[money.Amount]  `key:"delivery" if:"repair"`
	Wear       optional.Value[money.Percent] `key:"wear" if:"wear" tracked:"wear"`
	WearAmount optional.Value[money.Amount]  `key:"wear_amount" if:"wear" tracked:"wear"`
	Repair     optional.Value[money.Amount]  `key:"repair" if:"repair"`

	Destroyed         bool                         `key:"destroyed" if:"destroyed"`
	Value             optional.Value[money.Amount] `key:"value" if:"value"`
	NewPrice          optional.Value[money.Amount] `key:"new_price" if:"value"`
	ValueAtConclusion optional.Value[money.Amount] `key:"value_at_conclusion" if:"value"`
	Salvage           money.Amount                 `key:"salvage" if:"salvage" tracked:"salvage"`
	Abandoned         bool                         `key:"abandoned" if:"abandonment"`

	Element vocabulary.Element            `key:"element" if:"elements"`
	Damage  optional.Value[money.Percent] `key:"damage" if:"damage"`

	ReusableMaterials money.Amount `key:"reusable_materials" if:"reusable-materials" tracked:"reusable-materials"`

	LossInValue optional.Value[money.Amount] `key:"loss_in_value" if:"loss-in-value" tracked:"loss-in-value"`
	Listed      optional.Value[bool]         `key:"listed" if:"inventory"`

	Urgency         money.Amount `key:"urgency" if:"unpaid-costs"`
	Improvement     money.Amount `key:"improvement" if:"unpaid-costs"`
	TemporaryRepair money.Amount `key:"temporary_repair" if:"unpaid-costs"`

	Facts Facts `key:"facts"`
	Review
	Confirmation

	On CoverIndex
	// Listing is the item's entry in its cover's inventory, or nil.
	Listing *Listed
	// Estimated is the row of an estimate that the item comes from, or nil.
	Estimated *estimate.Item
	// in is the loss whose estimate that is.
	in *document.Node
	keyedFacts
}

// Set returns the edit that gives the item a value under a key. An estimate's row takes it under estimate.items.
func (i *Item) Set(key string, value lang.Text) document.Edit {
	if i.Estimated == nil {
		return i.At.Set(key, value)
	}
	return setEstimate(i.in, "items."+strconv.Itoa(i.Estimated.Row)+"."+key, value)
}

// Itemised reports whether the repair is given by its parts.
func (i *Item) Itemised() bool { return i.Materials.Set || i.Labour.Set || i.Delivery.Set }

// Repaired reports whether the item gives a repair cost.
func (i *Item) Repaired() bool { return i.Itemised() || i.Repair.Set }

// RepairCost returns the repair in either form, without the costs that are never paid.
func (i *Item) RepairCost() money.Amount {
	return i.Repair.Value + i.Materials.Value + i.Labour.Value + i.Delivery.Value
}

// ValueOn returns the item's own value on the loss date or at conclusion; either stands in for the other.
func (i *Item) ValueOn(moment product.Moment) optional.Value[money.Amount] {
	atLoss := i.Value
	if i.NewPrice.Set {
		atLoss = optional.Some(i.NewPrice.Value - i.Wear.Value.Of(i.NewPrice.Value))
	}
	if moment == product.AtConclusion {
		return i.ValueAtConclusion.Else(atLoss)
	}
	return atLoss.Else(i.ValueAtConclusion)
}

// Expense is an extra cost that the loss caused.
type Expense struct {
	document.At
	Kind   vocabulary.Expense           `key:"kind,required"`
	Amount money.Amount                 `key:"amount,required"`
	Cover  vocabulary.CoverID           `key:"cover"`
	Months optional.Value[money.Number] `key:"months" if:"months" tracked:"months"`
	Facts  Facts                        `key:"facts"`
	Review

	On CoverIndex
	// For is the damaged cover that an expense with a cover of its own names, or NoCover.
	For CoverIndex
}

// Victim is someone the holder has harmed.
type Victim struct {
	document.At
	Name      string        `key:"name"`
	Born      calendar.Date `key:"born"`
	Harms     []Harm        `key:"harms,required"`
	Recovered money.Amount  `key:"recovered" if:"recovered"`
	Bank      *bank.Details `key:"bank"`
	Facts     Facts         `key:"facts"`
}

// Harm is one head of a victim's claim.
type Harm struct {
	document.At
	Kind      vocabulary.Harm               `key:"kind,required"`
	Amount    money.Amount                  `key:"amount"`
	Value     optional.Value[money.Amount]  `key:"value" tracked:"value"`
	Salvage   money.Amount                  `key:"salvage" tracked:"salvage"`
	Wear      optional.Value[money.Percent] `key:"wear" if:"wear" tracked:"wear"`
	Destroyed bool                          `key:"destroyed"` // beyond repair, whatever is claimed
	Facts     Facts                         `key:"facts"`
	Review

	// Unvalued says that the case gives no amount, and leaves it to a formula.
	Unvalued bool
}

// Benefit is a claim on a life or accident cover.
type Benefit struct {
	document.At
	Cover   vocabulary.CoverID            `key:"cover,required"`
	Group   vocabulary.Grade              `key:"group" tracked:"group"`
	Percent optional.Value[money.Percent] `key:"percent" tracked:"percent"`
	Days    optional.Value[int]           `key:"days" tracked:"days"`
	Date    calendar.Date                 `key:"date"`
	Facts   Facts                         `key:"facts"`
	Review

	On CoverIndex
}

// Estimate is a contractor's file: its path alone, or with how to read it.
type Estimate struct{ EstimateTerms }

// EstimateTerms is an estimate in full.
type EstimateTerms struct {
	document.At
	File  string                        `key:"file,required"`
	Cover vocabulary.CoverID            `key:"cover"`
	Part  vocabulary.CoverKind          `key:"part" if:"parts"`
	Wear  optional.Value[money.Percent] `key:"wear" if:"wear"`
	estimate.Layout
	// Items is what the case says of some rows, by their numbers.
	Items decode.Pairs[int, Row] `key:"items"`
}

// Row is what a case says of one row of an estimate.
type Row struct {
	document.At
	Cover vocabulary.CoverID   `key:"cover"`
	Part  vocabulary.CoverKind `key:"part" if:"parts"`
	Facts Facts                `key:"facts"`
	Review
	Confirmation
	keyedFacts
}

// DecodeNode implements decode.Custom.
func (e *Estimate) DecodeNode(d *decode.Decoder, n *document.Node) {
	e.Node = n
	if n.Kind == document.Mapping {
		decode.Into(d, n, &e.EstimateTerms)
	} else {
		decode.Into(d, n, &e.File)
	}
}

// Forms implements decode.Custom.
func (*Estimate) Forms() []reflect.Type {
	return []reflect.Type{reflect.TypeFor[string](), reflect.TypeFor[EstimateTerms]()}
}

// DamagePercent returns how much of the item is damaged: all of it, unless it says.
func (i *Item) DamagePercent() money.Percent { return i.Damage.Or(money.Percent{}.Rest()) }

// HasValue reports whether the item gives a value of its own.
func (i *Item) HasValue() bool { return i.Value.Set || i.NewPrice.Set || i.ValueAtConclusion.Set }
