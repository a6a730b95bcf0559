package record

import (
	"polis/internal/model/bank"
	"polis/internal/model/breakdown"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// The records of a claim after its first payout: its account, its delay, its payees and its audit.
type (
	late     = breakdown.Late
	stretch  = breakdown.Stretch
	charge   = breakdown.Charge
	innerSum = breakdown.InnerSum
)

func eventOf(e *entry) *breakdown.Event {
	if e.Result.Command != vocabulary.Settle {
		return nil
	}
	return &e.Result.Event
}

var eventRecord = object[breakdown.Event]{
	amount("event_amount", func(e *breakdown.Event) money.Amount { return e.Amount }).optional(),
	amount("already_paid", func(e *breakdown.Event) money.Amount { return e.Paid }).optional(),
	amount("overpaid", func(e *breakdown.Event) money.Amount { return e.Overpaid }).optional(),
}

func auditOf(e *entry) *breakdown.Result {
	if e.Result.Audit == nil {
		return nil
	}
	return e.Result
}

var auditRecord = object[breakdown.Result]{
	name("verdict", func(r *breakdown.Result) breakdown.Verdict { return r.Audit.Verdict }).optional(),
	amount("difference", (*breakdown.Result).Difference).optional(),
	amountIf("at_stake", atStake),
	list("causes", func(r *breakdown.Result) []note { return r.Audit.Causes }, noteRecord).optional(),
	name("duplicate_of", func(r *breakdown.Result) string { return r.Audit.Repeats }).optional(),
}

func atStake(r *breakdown.Result) *money.Amount {
	if !r.IsUnpaidByStatus() {
		return nil
	}
	return new(r.AtStake())
}

var innerSumRecord = object[innerSum]{
	name("cover", func(s *innerSum) vocabulary.CoverID { return s.Cover }),
	name("item", func(s *innerSum) string { return s.Item }).optional(),
	name("part", func(s *innerSum) vocabulary.CoverKind { return s.Part }).optional(),
	amount("amount", func(s *innerSum) money.Amount { return s.Amount }),
}

var passedRecord = object[breakdown.Passed]{
	amount("amount", func(p *breakdown.Passed) money.Amount { return p.Amount }),
	name("clause", func(p *breakdown.Passed) string { return p.Clause.En }),
}

var bankRecord = object[bank.Details]{
	name("name", func(b *bank.Details) string { return b.Name }).optional(),
	name("bik", func(b *bank.Details) string { return b.BIC }),
	name("account", func(b *bank.Details) string { return b.Account }),
	name("corr_account", func(b *bank.Details) string { return b.Correspondent }).optional(),
	name("inn", func(b *bank.Details) string { return b.TaxNumber }).optional(),
	name("kpp", func(b *bank.Details) string { return b.TaxReason }).optional(),
}

func amountOf(c *charge) *money.Amount {
	if c == nil {
		return nil
	}
	return &c.Amount
}

var lateRecord = object[late]{
	date("due", func(l *late) calendar.Date { return l.Due }),
	date("until", func(l *late) calendar.Date { return l.Until }),
	integer("days", (*late).Days),
	amount("interest", func(l *late) money.Amount { return l.Interest.Amount }),
	amountIf("penalty", func(l *late) *money.Amount { return amountOf(l.Penalty) }),
	amountIf("fine", func(l *late) *money.Amount { return amountOf(l.Fine) }),
	list("rows", func(l *late) []stretch { return l.Rows }, object[stretch]{
		date("from", func(s *stretch) calendar.Date { return s.From }),
		date("to", func(s *stretch) calendar.Date { return s.To }),
		integer("days", (*stretch).Days),
		amount("debt", func(s *stretch) money.Amount { return s.Debt }),
		text("rate", keyRate).optional(),
		text("working", func(s *stretch) lang.Value { return s.Working }),
		amount("amount", func(s *stretch) money.Amount { return s.Amount }),
	}),
	list("sources", (*late).Charges, object[charge]{
		name("code", func(c *charge) vocabulary.RuleID { return c.Rule }),
		name("clause", func(c *charge) string { return c.Clause.En }),
		text("text", func(c *charge) lang.Value { return c.Text }),
		text("working", func(c *charge) lang.Value { return c.Working }).optional(),
		amount("amount", func(c *charge) money.Amount { return c.Amount }),
	}),
}

func keyRate(s *stretch) lang.Value {
	if s.Year == 0 {
		return nil
	}
	return s.Rate
}
