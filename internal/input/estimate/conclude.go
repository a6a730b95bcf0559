package estimate

import (
	"cmp"
	"slices"

	"polis/internal/input/decode"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/optional"
	"polis/internal/value/problem"
)

// conclude turns an attempt into an estimate that can be paid, or says why it cannot be.
func (r *attempt) conclude(terms Terms) (*Estimate, error) {
	e := &Estimate{
		Sheet:       r.main.sheet.Name,
		Columns:     r.main.named(r.way.columns),
		Adjustments: slices.Concat(r.adjustments, r.trailing),
		Doubts:      r.doubts,
	}
	for _, l := range r.lines {
		e.Rows = append(e.Rows, l.Row)
	}
	r.listItems(e)
	if r.grand != nil {
		e.Stated = optional.Some(r.grand.stated)
	}
	if err := r.check(e, terms.Layout); err != nil {
		return e, err
	}
	e.Adjustments = slices.DeleteFunc(e.Adjustments, func(a Adjustment) bool { return within(terms.Skip, a.Row) })
	r.dropVAT(e, terms)
	if err := e.spread(); err != nil {
		return e, err
	}
	if r.skipLater && !terms.Total.Set {
		r.leaveOut(e, &terms.Layout)
	}
	e.Doubts = append(e.Doubts, r.warnings()...)
	return e, nil
}

// listItems lists the items. A negative row is no thing to pay for, so it comes off the others of its section or kind.
func (r *attempt) listItems(e *Estimate) {
	before := make([]int, len(r.items)+1)
	var negative []Adjustment
	for i, l := range r.items {
		costs := l.divided()
		if min(costs.Materials, costs.Labour, costs.Delivery) < 0 && l.amount() > 0 {
			costs = Costs{Undivided: l.amount()}
		}
		if l.amount() > 0 {
			name := cmp.Or(l.Name, r.main.sheet.Address(l.Number, 0))
			e.Items = append(e.Items,
				Item{Row: l.Number, Name: name, Section: l.section, Stated: costs, Working: l.working, Wear: l.wear})
		} else {
			kind := unknown
			if costs.Materials < 0 {
				kind = materials
			}
			negative = append(negative,
				Adjustment{Row: l.Number, Name: lang.Raw(l.Name), Amount: l.amount(), last: len(r.items), kind: kind})
		}
		before[i+1] = len(e.Items)
	}
	e.Adjustments = append(negative, e.Adjustments...)
	for i := range e.Adjustments {
		adjustment := &e.Adjustments[i]
		adjustment.first, adjustment.last = before[adjustment.first], before[adjustment.last]
	}
}

func (e *Estimate) adjust(name lang.Value, amount money.Amount) {
	if amount != 0 {
		e.Adjustments = append(e.Adjustments, Adjustment{Name: name, Amount: amount, last: len(e.Items)})
	}
}

// check proves the items against the sheet's total, or the case's.
func (r *attempt) check(e *Estimate, layout Layout) error {
	var faults, badWear []*problem.Problem
	for _, l := range r.faults() {
		faults = append(faults, l.fault)
	}
	for _, l := range r.items {
		if l.badWear != nil {
			badWear = append(badWear, l.badWear)
		}
	}
	e.Check = Differs
	switch fit := r.fit(); {
	case r.refusal != nil:
		return r.refusal
	case len(badWear) > 0:
		return byCause(badWear).Err()
	case len(faults) > 0 && fit != exact && (!layout.Total.Set || len(e.Items) == 0):
		return byCause(faults).Err()
	case len(e.Items) == 0 || len(e.Items) > decode.MaxElements:
		return lang.Say("an estimate must have from 1 to {} items with a cost",
			"в смете должно быть от 1 до {} позиций со стоимостью", lang.Int(decode.MaxElements))
	case layout.Total.Set:
		e.Check = Overruled
		e.adjust(lang.T("Brought to the estimate's total", "Приведение к итогу сметы"), layout.Total.Value-e.Total())
	case fit == exact && r.grand != nil:
		e.Check = Proved
		e.adjust(lang.T("Rounding", "Округление"), r.gap())
	case fit == exact:
		e.Check = Proved
	case fit == noTotal:
		e.Check = Unchecked
		e.Doubts.Add(lang.Say("the sheet has no grand total, so its items, {}, are not checked against one",
			"в смете нет общего итога, поэтому сумма позиций, {}, с ним не сверена", e.Total()))
	case fit == nearby, len(layout.Rows)+len(layout.Skip) > 0:
		e.Doubts.Add(r.gapWarning())
	default:
		return r.gapRefusal()
	}
	return nil
}

// dropVAT leaves the tax out if the case says so, or if its own items hold it already.
func (r *attempt) dropVAT(e *Estimate, terms Terms) {
	var added money.Amount
	for _, adjustment := range e.Adjustments {
		if adjustment.IsVAT {
			added += adjustment.Amount
		}
	}
	switch within := r.taxWithinPrices(); {
	case added > 0 && terms.VAT == LeftOut:
	case added > 0 && terms.HoldsVAT != nil && terms.HoldsVAT(added):
		e.Doubts.Add(lang.Say("the case's own items hold the VAT, so the sheet's, {}, is not taken again",
			"НДС уже есть среди позиций дела, поэтому НДС из сметы, {}, второй раз не учтён", added))
	case terms.VAT == LeftOut && within > 0:
		e.adjust(lang.T("VAT within the prices, left out", "Исключён НДС, входящий в цены"), -within)
		return
	case terms.VAT == LeftOut:
		e.Doubts.Add(
			lang.Say("the sheet shows no VAT, so none is left out", "в смете НДС не выделен, поэтому исключать нечего"),
		)
		return
	default:
		return
	}
	e.Adjustments = slices.DeleteFunc(e.Adjustments, func(a Adjustment) bool { return a.IsVAT })
}

// taxWithinPrices returns the VAT that a sheet says its total includes: in a row of its own, or in a column.
func (r *attempt) taxWithinPrices() (within money.Amount) {
	for _, l := range slices.Backward(r.lines) {
		if l.says(aTax) && (l.Role == Memo || l.Role == AfterTotal) && l.amount() > 0 && 2*l.amount() < r.total() {
			return l.amount()
		}
	}
	for _, l := range r.items {
		within = within.Plus(l.tax)
	}
	return within
}

// IsTaxName reports the name of an item that is VAT itself.
func IsTaxName(name string) bool { return taxHeading.in(plain(name)) }

// leaveOut drops the items that the case does not want, each with its share of the adjustments.
func (r *attempt) leaveOut(e *Estimate, layout *Layout) {
	dropped := map[int]bool{}
	for i := range r.lines {
		if l := &r.lines[i]; l.Role == AnItem && layout.leavesOut(l) {
			dropped[l.Number] = true
			e.Rows[i].Role = Skipped
		}
	}
	for _, item := range e.Items {
		for i := 0; i < len(item.Shares) && dropped[item.Row]; i++ {
			e.Adjustments[i].Amount -= item.Shares[i]
		}
	}
	e.Items = slices.DeleteFunc(e.Items, func(item Item) bool { return dropped[item.Row] })
}
