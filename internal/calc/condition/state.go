package condition

import (
	"slices"

	"polis/internal/calc/claim"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/problem"
)

func (v *View) is(state product.State, clause lang.Clause, line *claim.Line) (bool, error) {
	switch state {
	case product.Paying:
		return v.Loss != nil && v.Host.Standing() > 0, nil
	case product.AtTermEnd:
		return v.Day >= v.Policy.End, nil
	case product.AfterTerm:
		return line.Benefit != nil && v.Outcome(line) > v.lastDay(), nil
	case product.HasPayouts:
		return len(v.Policy.Payouts) > 0, nil
	case product.SameDayLoss:
		return v.Loss != nil && v.Earlier.Latest(v.Day, "") == v.Day, nil
	case product.SamePerilLoss:
		return v.Loss != nil && v.Earlier.Latest(v.Day, v.Loss.Peril) != 0, nil
	case product.PremiumOwing, product.PremiumOverdue, product.FirstLate, product.FirstUnpaid:
		return v.premiumIs(state)
	case product.Unlisted:
		return unlisted(line, clause)
	case product.Repaired:
		return line.Item != nil && !line.TotalLoss, nil
	case product.TotalLoss:
		return line.TotalLoss, nil
	}
	if named := v.Product.State(state); named != nil {
		return v.AnyHolds(named.When, clause, line)
	}
	return line.Cover != nil && v.coverIs(state, line), nil
}

// lastDay returns the end of the term, or of a termination that came after the loss.
func (v *View) lastDay() calendar.Date {
	if t := v.Termination; t != nil && t.Reason != vocabulary.NonPayment && t.Reason != vocabulary.Death &&
		v.Day < t.Date {
		return min(v.Policy.End, t.Date-1)
	}
	return v.Policy.End
}

func (v *View) premiumIs(state product.State) (bool, error) {
	switch account := v.Premium; {
	case account == nil:
		return false, nil
	case state == product.PremiumOwing:
		return account.Owing(v.Day) > 0, nil
	case state == product.FirstUnpaid:
		return v.Host.FirstPremiumMissed()
	case state == product.FirstLate:
		return account.FirstLate()
	default:
		overdue, err := account.Overdue(v.Day)
		return overdue != nil && err == nil && account.Arrears(v.Day) > 0, err
	}
}

func (v *View) coverIs(state product.State, line *claim.Line) bool {
	cover, item := line.Cover, line.Item
	switch state {
	case product.Held:
		return !cover.Implied
	case product.Appraised:
		return cover.Appraised
	case product.Inventoried:
		return len(cover.Inventory) > 0
	case product.FullyListed:
		return len(cover.Inventory) > 0 && cover.ListedTotal >= cover.Sum.Value && item != nil && item.Name != ""
	case product.InInventory:
		return line.Listing() != nil ||
			(line.Earlier != nil && item != nil && item.Name == "" && len(cover.Inventory) > 0)
	case product.OverInsured:
		return cover.Value.Set && cover.Sum.Value > cover.Value.Value
	case product.RaisedAboveValue:
		return cover.Value.Set &&
			slices.ContainsFunc(cover.Changes, func(c casefile.Change) bool { return c.SumInsured > cover.Value.Value })
	case product.AlsoInsured:
		return cover.OtherInsurance > 0
	case product.ByElement:
		return item != nil && item.Element != "" && !item.Repaired()
	default:
		return slices.ContainsFunc(v.SameEvent,
			func(p casefile.Payout) bool { return p.On == cover.Index && p.Amount > 0 })
	}
}

// unlisted asks where it cannot be sure, so that the way an item is named never refuses it.
func unlisted(line *claim.Line, clause lang.Clause) (bool, error) {
	item := line.Item
	switch {
	case item == nil || item.Listing != nil || line.Earlier != nil:
		return false, nil
	case len(line.Cover.Inventory) == 0 || item.Listed.Set:
		return true, nil
	case item.Name == "":
		return false, item.Needs(
			"name",
			lang.T("which thing in the inventory it is; for one that is not there, listed: false",
				"какая это вещь по описи; если в описи её нет — listed: нет"),
			clause,
		)
	}
	if like := line.Cover.ListedLike(item.Name); like != nil {
		return false, item.Problem("name", problem.UnknownName, lang.Say(
			"the inventory has {}, but no {}{}; name it as listed or, if it is another thing, add listed: false",
			"в описи есть {}, но нет {}{}; назовите вещь как в описи, а если это другая вещь, добавьте listed: нет",
			lang.Quote(like.Name), lang.Quote(item.Name), clause.Bracketed()))
	}
	return true, nil
}
