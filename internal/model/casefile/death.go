package casefile

import (
	"cmp"
	"slices"

	"polis/internal/input/document"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/feature"
)

// Death is what a case says of the insured person's death. It is worked out once, when the case is read.
type Death struct {
	// Day is zero if the case gives none.
	Day calendar.Date
	// ByPayout says that Day is only the loss date of a payout on a death.
	ByPayout bool
	// ByLoss is where the loss is written whose own date Day is, when nothing else dates the death; otherwise nil.
	ByLoss *document.Node
	// Claimed says that some loss claims a benefit that is paid on death, with a date or without.
	Claimed bool
}

// KnownIn returns the day of death as a fact of a loss, which may be nil. A loss is no evidence for itself.
func (d Death) KnownIn(loss *Loss) calendar.Date {
	if loss != nil && d.ByLoss == loss.Node {
		return 0
	}
	return d.Day
}

// stated keeps the earliest day that the case gives for the death in so many words.
func (d *Death) stated(day calendar.Date) {
	if day != 0 {
		d.Day = min(cmp.Or(d.Day, day), day)
	}
}

// findDeath dates the death by the best evidence: a fact or a benefit's date, then a termination, then a payout on
// it, then the loss that claims for it.
func (r *reader) findDeath() {
	var claimedIn *Loss
	for i := range r.Losses {
		for _, benefit := range r.Losses[i].Benefits {
			terms := r.termsOf(benefit.Cover)
			if terms.OnDeath {
				r.Death.Claimed = true
				r.Death.stated(benefit.Date)
			}
			if claimedIn == nil && terms.DecidedOn == product.OnDeath {
				claimedIn = &r.Losses[i]
			}
		}
	}
	paid := slices.IndexFunc(r.Policy.Payouts, func(p Payout) bool {
		return p.LossDate != 0 && r.Policy.Covers[p.On].Terms.DecidedOn == product.OnDeath
	})
	switch t := r.Termination; {
	case r.Death.Day != 0:
	case t != nil && t.Reason == vocabulary.Death && r.Product.Reads(feature.Life):
		r.Death.Day = t.Date
	case paid >= 0:
		r.Death.Day, r.Death.ByPayout = r.Policy.Payouts[paid].LossDate, true
	case claimedIn != nil:
		r.Death.Day, r.Death.ByLoss = claimedIn.Date, claimedIn.Node
	}
}

// termsOf returns the kind of cover that a name stands for; an empty one if there is none, which settling reports.
func (r *reader) termsOf(name vocabulary.CoverID) *product.Cover {
	if index := r.coverWithID(name); index != NoCover {
		return r.Policy.Covers[index].Terms
	}
	kind, _ := r.Product.Words(vocabulary.Covers).Resolve(string(name))
	return cmp.Or(r.Product.Cover(vocabulary.CoverKind(kind)), &product.Cover{})
}

// LifePayee returns who gets a benefit that no beneficiary takes, or "" if that cannot be known, as after a death.
func (c *Case) LifePayee() string {
	if c.Death.Day != 0 || c.Death.Claimed {
		return c.Act.Payee
	}
	return cmp.Or(c.Act.Payee, c.Policy.Insured.Name)
}
