package estimate

import (
	"slices"

	"polis/internal/value/lang"
)

// joined returns the estimates of several sheets as one. A sheet that the first lists as a row takes that row's
// place, and any other is added.
func joined(attempts []*attempt, parts []*Estimate) *Estimate {
	whole := parts[0]
	added := []*attempt{attempts[0]}
	for i, part := range parts[1:] {
		r := attempts[i+1]
		part.nameSections()
		at := -1
		if summary := attempts[0].itemFor(r); summary != nil {
			at = slices.IndexFunc(whole.Items, func(item Item) bool { return item.Row == summary.Number })
		}
		if at >= 0 {
			whole.replace(at, part)
		} else {
			added = append(added, r)
			whole.nameSections()
			whole.add(part)
		}
		whole.Rows = append(whole.Rows, Row{Role: Heading, Name: part.Sheet})
		whole.Rows = append(whole.Rows, part.Rows...)
		whole.Doubts = append(whole.Doubts, part.Doubts...)
	}
	if len(added) > 1 {
		whole.warn(lang.Say(
			"the sheets are added up as parts of one estimate ({}); "+
				"if they are not, list the right ones under estimate, as sheet",
			"листы сложены как части одной сметы ({}); если это не так, перечислите нужные в estimate, ключ sheet",
			sheetTotals(added)))
	}
	return whole
}

// nameSections puts the items that are in no section under their sheet's name.
func (e *Estimate) nameSections() {
	for i := range e.Items {
		if e.Items[i].Section == "" {
			e.Items[i].Section = e.Sheet
		}
	}
}

func (e *Estimate) add(part *Estimate) {
	e.Adjustments = append(e.Adjustments, part.adjustmentsFrom(len(e.Items))...)
	e.Items = append(e.Items, part.Items...)
	e.Sheet += " + " + part.Sheet
	e.Stated.Value += part.Stated.Value
	e.Stated.Set = e.Stated.Set && part.Stated.Set
	if e.Check == Proved {
		e.Check = part.Check
	}
}

// replace puts a sheet's items in the place of the one that stands for them. Its own tax and discounts come before
// the summary's.
func (e *Estimate) replace(at int, part *Estimate) {
	for i := range e.Adjustments {
		for _, bound := range []*int{&e.Adjustments[i].first, &e.Adjustments[i].last} {
			if *bound > at {
				*bound += len(part.Items) - 1
			}
		}
	}
	summary := slices.IndexFunc(e.Rows, func(row Row) bool { return row.Number == e.Items[at].Row })
	e.Rows[summary].Role = Subtotal
	e.Adjustments = append(part.adjustmentsFrom(at), e.Adjustments...)
	e.Items = slices.Replace(e.Items, at, at+1, part.Items...)
}

// adjustmentsFrom returns the adjustments as they are when the items start at some place.
func (e *Estimate) adjustmentsFrom(place int) []Adjustment {
	moved := slices.Clone(e.Adjustments)
	for i := range moved {
		moved[i].first += place
		moved[i].last += place
	}
	return moved
}
