package record

import (
	"polis/internal/model/breakdown"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

type (
	statement = breakdown.Statement
	posting   = breakdown.Posting
)

func statementOf(e *entry) *statement { return e.Result.Statement }

var statementRecord = object[statement]{
	date("as_of", func(s *statement) calendar.Date { return s.AsOf }).optional(),
	amount("charged", func(s *statement) money.Amount { return s.Charged }).optional(),
	amount("earned", func(s *statement) money.Amount { return s.Earned }).optional(),
	amount("unearned", (*statement).Unearned).optional(),
	amount("premium_paid", func(s *statement) money.Amount { return s.Paid }).optional(),
	amount("refunded", func(s *statement) money.Amount { return s.Refunded }).optional(),
	amount("paid_out", func(s *statement) money.Amount { return s.PaidOut }).optional(),
	list("entries", func(s *statement) []posting { return s.Entries }, object[posting]{
		date("date", func(p *posting) calendar.Date { return p.Date }),
		name("kind", func(p *posting) breakdown.PostingKind { return p.Kind }),
		name("clause", func(p *posting) string { return p.Clause.En }),
		name("cover", func(p *posting) vocabulary.CoverID { return p.Cover }).optional(),
		text("text", func(p *posting) lang.Value { return p.Text }),
		text("working", func(p *posting) lang.Value { return p.Working }).optional(),
		amount("amount", func(p *posting) money.Amount { return p.Amount }),
		amount("earned", func(p *posting) money.Amount { return p.Earned }),
		amount("unearned", func(p *posting) money.Amount { return p.Unearned }),
		sums("remaining", func(p *posting) []breakdown.CoverSum { return p.Left }),
	}).optional(),
}
