package claim

import (
	"polis/internal/model/casefile"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/optional"
)

// Insured is a cover with its sum as it stands on a day.
type Insured struct {
	*casefile.Cover
	Index casefile.CoverIndex
	Sum   optional.Value[money.Amount]
	// Since is the date of the change that set the sum; payouts before it do not wear the sum down.
	Since calendar.Date
	// Working shows how a derived sum was reached, and Unknown says why a special one could not be.
	Working lang.Value
	Unknown error
	// ExcessVoid says that the part of the sum above the value counts for nothing.
	ExcessVoid bool

	// Claimed says that some line of the loss is on it; Damage is the assessed damage to its property.
	Claimed bool
	Damage  money.Amount
}

// AsOf applies the changes of the sum that have taken effect by a day.
func (i *Insured) AsOf(day calendar.Date) {
	for _, change := range i.Changes {
		if change.From <= day {
			i.Sum = optional.Some(change.SumInsured)
			i.Since = change.From
		}
	}
}

// ValidSum returns the sum that shares and limits are taken of: without a part that is void.
func (i *Insured) ValidSum() money.Amount {
	if i.ExcessVoid && i.Value.Set {
		return min(i.Sum.Value, i.Value.Value)
	}
	return i.Sum.Value
}
