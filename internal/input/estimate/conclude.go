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

// conclude turns the attempts of an estimate's sheets into one that can be paid, or says why it cannot be.
func conclude(attempts []*attempt, terms Terms) (*Estimate, error) {
	var parts []*Estimate
	for _, r := range attempts {
		part := r.estimate(&terms.Layout)
		if err := r.check(part, terms); err != nil {
			return part, err
		}
		part.Doubts = append(part.Doubts, r.warnings(terms)...)
		parts = append(parts, part)
	}
	e := joined(attempts, parts)
	if len(e.Items) > decode.MaxElements {
		return e, errItemCount
	}
	if terms.Total.Set {
		e.overrule(terms.Total.Value)
	}
	e.Adjustments = slices.DeleteFunc(e.Adjustments, func(a Adjustment) bool { return within(terms.Skip, a.Row) })
	e.dropVAT(attempts, terms)
	if err := e.spread(); err != nil {
		return e, err
	}
	for _, r := range attempts {
		if r.skipLater && !terms.Total.Set {
			r.leaveOut(e, &terms.Layout)
		}
	}
	return e, terms.checkLists(e)
}

// estimate returns what an attempt has read, not yet checked.
func (r *attempt) estimate(layout *Layout) *Estimate {
	e := &Estimate{
		Sheet:       r.main.sheet.Name,
		Columns:     r.main.named(r.way.columns),
		Adjustments: slices.Concat(r.adjustments, r.trailing),
		Doubts:      r.doubts,
	}
	decideKinds(r.items, layout)
	r.listItems(e)
	for _, l := range r.lines {
		e.Rows = append(e.Rows, l.Row)
	}
	if r.grand != nil {
		e.Stated = optional.Some(r.grand.stated)
	}
	return e
}

// listItems lists the items. A negative row is no thing to pay for, so it comes off the others of its section or kind.
func (r *attempt) listItems(e *Estimate) {
	before := make([]int, len(r.items)+1)
	var negative []Adjustment
	for i, l := range r.items {
		costs := l.divided()
		if min(costs.Materials, costs.Labour, costs.Delivery) < 0 && l.amount() > 0 {
			// One part is taken off the other, and what is left is of the larger.
			costs = Costs{Labour: l.amount()}
			if l.costs.Materials > 0 {
				costs = Costs{Materials: l.amount()}
			}
		}
		if l.amount() > 0 {
			l.Kind, l.InDoubt = costs.Kind(), l.ruling.inDoubt
			e.Items = append(e.Items, Item{
				Row: l.Number, Name: cmp.Or(l.Name, r.main.sheet.Address(l.Number, 0)), Section: l.section,
				Stated: costs, Working: l.working, Wear: l.wear, InDoubt: l.InDoubt,
			})
		} else {
			off := Adjustment{Row: l.Number, Name: lang.Raw(l.Name), Amount: l.amount(), last: len(r.items)}
			if costs.Kind() == Materials && !l.ruling.inDoubt {
				off.kind = Materials
			}
			negative = append(negative, off)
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

var errItemCount = lang.Say("an estimate must have from 1 to {} items with a cost",
	"в смете должно быть от 1 до {} позиций со стоимостью", lang.Int(decode.MaxElements))

// check proves the items against the sheet's total, unless the case gives its own.
func (r *attempt) check(e *Estimate, terms Terms) error {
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
	case len(faults) > 0 && fit != exact && (!terms.Total.Set || len(e.Items) == 0):
		return r.faultRefusal(faults, terms)
	case len(e.Items) == 0:
		return errItemCount
	case terms.Total.Set:
	case fit == exact && r.grand != nil:
		e.Check = Proved
		e.adjust(lang.T("Rounding", "Округление"), r.gap())
	case fit == exact:
		e.Check = Proved
	case fit == noTotal:
		e.Check = Unchecked
		e.warn(lang.Say("the sheet has no grand total, so its items, {}, are not checked against one",
			"в смете нет общего итога, поэтому сумма позиций, {}, с ним не сверена", e.Total()))
	case fit == nearby, terms.picksRows():
		e.warn(r.gapWarning(terms))
	default:
		return r.gapRefusal(terms)
	}
	return nil
}

// overrule brings the items to the total that the case gives.
func (e *Estimate) overrule(total money.Amount) {
	if !isNear(e.Total(), total) {
		e.warn(lang.Say(
			"the case gives a total of {}, far from the {} that the rows make; the difference is spread over them all",
			"в деле задан итог {}, а строки сметы дают {}; разница распределена по всем позициям", total, e.Total()))
	}
	e.Check = Overruled
	e.adjust(lang.T("Brought to the estimate's total", "Приведение к итогу сметы"), total-e.Total())
}

// dropVAT leaves the tax out if the case says so, or if its own items hold it already.
func (e *Estimate) dropVAT(attempts []*attempt, terms Terms) {
	var added, within money.Amount
	for _, r := range attempts {
		if r == attempts[0] || attempts[0].itemFor(r) == nil || attempts[0].taxWithinPrices() == 0 {
			within += r.taxWithinPrices()
		}
	}
	for _, adjustment := range e.Adjustments {
		if adjustment.IsVAT {
			added += adjustment.Amount
		}
	}
	switch {
	case added > 0 && terms.VAT == LeftOut:
	case added > 0 && terms.HoldsVAT != nil && terms.HoldsVAT(added):
		e.warn(lang.Say("the case's own items hold the VAT, so the sheet's, {}, is not taken again",
			"НДС уже есть среди позиций дела, поэтому НДС из сметы, {}, второй раз не учтён", added))
	case terms.VAT == LeftOut && within > 0:
		e.adjust(lang.T("VAT within the prices, left out", "Исключён НДС, входящий в цены"), -within)
		return
	case terms.VAT == LeftOut:
		e.warn(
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
		}
	}
	for i := range e.Rows {
		if row := &e.Rows[i]; dropped[row.Number] {
			row.Role, row.Kind, row.InDoubt = Skipped, "", false
		}
	}
	for _, item := range e.Items {
		for i := 0; i < len(item.Shares) && dropped[item.Row]; i++ {
			e.Adjustments[i].Amount -= item.Shares[i]
		}
	}
	e.Items = slices.DeleteFunc(e.Items, func(item Item) bool { return dropped[item.Row] })
}

// warn adds a doubt. A list's own Add would keep only one of those that name no row.
func (e *Estimate) warn(doubt error) { e.Doubts = append(e.Doubts, problem.Of(doubt)...) }
