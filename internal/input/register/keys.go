package register

// Key is the path of a case key, without places in lists: policy.covers.sum_insured.
type Key string

// passThrough marks a column that is only carried along.
const passThrough Key = "pass"

// The keys that a register treats in ways of their own. The first four are no keys of a case.
const (
	termKey          Key = "policy.term"
	statusKey        Key = "status"
	refusalDateKey   Key = "refusal.date"
	refusalReasonKey Key = "refusal.reason"

	idKey            Key = "id"
	confirmedKey     Key = "confirmed"
	productKey       Key = "product"
	numberKey        Key = "policy.number"
	startKey         Key = "policy.start"
	endKey           Key = "policy.end"
	premiumKey       Key = "policy.premium"
	deductibleKey    Key = "policy.deductible"
	kindKey          Key = "policy.covers.kind"
	sumKey           Key = "policy.covers.sum_insured"
	limitKey         Key = "policy.covers.limit"
	paidKey          Key = "policy.payouts.amount"
	paidOnKey        Key = "policy.payouts.paid"
	dateKey          Key = "loss.date"
	perilKey         Key = "loss.peril"
	nameKey          Key = "loss.items.name"
	repairKey        Key = "loss.items.repair"
	demandedKey      Key = "loss.items.demanded"
	groundKey        Key = "loss.items.refused.clause"
	bicKey           Key = "act.bank.bik"
	accountKey       Key = "act.bank.account"
	correspondentKey Key = "act.bank.corr_account"
	wearKey          Key = "loss.items.wear"
)

// The lists of a case that a row's cells go into.
const (
	covers   Key = "policy.covers"
	payouts  Key = "policy.payouts"
	items    Key = "loss.items"
	expenses Key = "loss.expenses"
	victims  Key = "loss.victims"
	harms    Key = "loss.victims.harms"
	benefits Key = "loss.benefits"
)

func (k Key) isUnder(section Key) bool {
	return len(k) > len(section) && k[len(section)] == '.' && k[:len(section)] == section
}

// subject is what a column says something about.
type subject uint8

const (
	nothing subject = iota // it is only carried along
	aPolicy
	aClaim
	aLine // an item, an expense, a harm or a benefit
	aPayment
)

func subjectOf(key Key) subject {
	switch {
	case key.isUnder(payouts):
		return aPayment
	case key.isUnder(items) || key.isUnder(expenses) || key.isUnder(victims) || key.isUnder(benefits):
		return aLine
	case key == idKey || key == statusKey || key == confirmedKey,
		key.isUnder("loss") || key.isUnder("refusal") || key.isUnder("act"):
		return aClaim
	}
	return aPolicy
}
