package render

import (
	"polis/internal/breakdown"
	"polis/internal/calendar"
	"polis/internal/lang"
	"polis/internal/money"
	"polis/internal/product"
	"polis/internal/source"
	"polis/internal/term"
	"polis/internal/version"
)

// Record is a result as JSON has it. Scripts depend on these names, and the result schema is made from them.
type Record struct {
	Format       int                 `json:"format"`
	Command      term.Command        `json:"command"`
	ID           string              `json:"id,omitzero"`
	Source       string              `json:"source,omitzero"`
	Product      term.ProductID      `json:"product,omitzero"`
	LossDate     calendar.Date       `json:"loss_date,omitzero"`
	Decision     breakdown.Decision  `json:"decision"`
	Currency     money.Currency      `json:"currency"`
	Amount       money.Amount        `json:"amount"`
	AmountRub    money.Amount        `json:"amount_rub"`
	Converted    *convertedRecord    `json:"converted,omitzero"`
	Rate         string              `json:"rate,omitzero"`
	RateDate     calendar.Date       `json:"rate_date,omitzero"`
	RateSource   string              `json:"rate_source,omitzero"`
	Rates        []rateRecord        `json:"rates_compared,omitzero"`
	Steps        []stepRecord        `json:"steps"`
	Reasons      []noteRecord        `json:"reasons,omitzero"`
	Warnings     []noteRecord        `json:"warnings,omitzero"`
	Assumptions  []noteRecord        `json:"assumptions,omitzero"`
	Alternatives []alternativeRecord `json:"alternatives,omitzero"`
	Deadlines    []deadlineRecord    `json:"deadlines,omitzero"`
	Schedule     []instalmentRecord  `json:"schedule,omitzero"`
	Payees       []payeeRecord       `json:"payees,omitzero"`
	PublicShare  *money.Amount       `json:"region_part,omitzero"`
	PaidUp       CoverSums           `json:"paid_up,omitzero"`
	Remaining    CoverSums           `json:"remaining,omitzero"`
	Documents    []noteRecord        `json:"documents,omitzero"`
	Polis        string              `json:"polis"`
	Edition      string              `json:"edition,omitzero"`
	Digest       string              `json:"digest,omitzero"`
}

type stepRecord struct {
	Rule    term.RuleID  `json:"rule"`
	Clause  string       `json:"clause"`
	Cover   term.CoverID `json:"cover,omitzero"`
	Text    string       `json:"text"`
	Working string       `json:"working,omitzero"`
	Change  money.Amount `json:"change"`
	Total   money.Amount `json:"total"`
}

type noteRecord struct {
	Code   term.RuleID `json:"code"`
	Clause string      `json:"clause"`
	Text   string      `json:"text"`
}

type convertedRecord struct {
	Currency money.Currency `json:"currency"`
	Amount   money.Amount   `json:"amount"`
}

type rateRecord struct {
	What     string         `json:"what"`
	Currency money.Currency `json:"currency"`
	Rate     string         `json:"rate"`
	For      calendar.Date  `json:"for"`
	Date     calendar.Date  `json:"date"`
	Source   string         `json:"source"`
}

type alternativeRecord struct {
	Reading    term.Reading       `json:"reading"`
	Choice     term.Choice        `json:"choice"`
	Clause     string             `json:"clause"`
	Decision   breakdown.Decision `json:"decision"`
	Amount     money.Amount       `json:"amount"`
	Difference money.Amount       `json:"difference"`
}

type deadlineRecord struct {
	What   term.Duty     `json:"what"`
	Date   calendar.Date `json:"date"`
	Clause string        `json:"clause"`
}

type instalmentRecord struct {
	Due    calendar.Date `json:"due"`
	Amount money.Amount  `json:"amount"`
}

type payeeRecord struct {
	Name   string       `json:"name"`
	Amount money.Amount `json:"amount"`
}

// Refused is a refused case as JSON has it: its first mistake, and all of them if there are several.
type Refused struct {
	Source string        `json:"source"`
	ID     string        `json:"id,omitzero"`
	Error  refusalRecord `json:"error"`
}

type refusalRecord struct {
	ProblemRecord
	All []ProblemRecord `json:"all,omitzero"`
}

// ProblemRecord is one mistake.
type ProblemRecord struct {
	Code    source.Code `json:"code"`
	File    string      `json:"file,omitzero"`
	Field   string      `json:"field"`
	Line    int         `json:"line"`
	Message string      `json:"message"`
}

// convert maps a list, keeping an empty one absent.
func convert[From, To any](list []From, one func(*From) To) []To {
	if len(list) == 0 {
		return nil
	}
	converted := make([]To, len(list))
	for i := range list {
		converted[i] = one(&list[i])
	}
	return converted
}

func newRecord(entry *breakdown.Entry, l lang.Lang) *Record {
	r, style := entry.Result, lang.Style{Lang: l, Plain: true}
	note := func(n *breakdown.Note) noteRecord { return noteRecord{n.Code, n.Clause.En, style.String(n.Text)} }
	record := &Record{
		Format: product.Format, Command: r.Command, ID: entry.ID, Source: entry.Source, Product: r.Product.ID, LossDate: r.LossDate,
		Decision: r.Decision, Currency: r.Currency, Amount: r.Amount(), AmountRub: r.Roubles(),
		Steps: convert(r.Steps(), func(s *breakdown.Step) stepRecord {
			return stepRecord{s.Rule, s.Clause.En, s.Cover, style.String(s), style.String(s.Working), s.Change, s.Total}
		}),
		Reasons: convert(r.Reasons, note), Warnings: convert(r.Warnings, note), Assumptions: convert(r.Assumptions, note), Documents: convert(r.Documents, note),
		Alternatives: convert(r.Alternatives, func(a *breakdown.Alternative) alternativeRecord {
			return alternativeRecord{a.Reading, a.Choice, a.Clause.En, a.Decision, a.Amount, a.Amount - r.Amount()}
		}),
		Deadlines:   convert(r.Deadlines, func(d *breakdown.Deadline) deadlineRecord { return deadlineRecord{d.What, d.Date, d.Clause.En} }),
		Schedule:    convert(r.Schedule, func(i *breakdown.Instalment) instalmentRecord { return instalmentRecord(*i) }),
		Payees:      convert(r.Payees, func(p *breakdown.Payee) payeeRecord { return payeeRecord{style.String(p.Name), p.Amount} }),
		PublicShare: r.PublicShare, PaidUp: r.PaidUp, Remaining: r.Remaining,
		Polis: version.Version, Edition: r.Product.Edition.In(l), Digest: r.Product.Digest,
	}
	if r.Compared && record.Alternatives == nil {
		record.Alternatives = []alternativeRecord{}
	}
	if x := r.Exchange; x != nil {
		record.Rate, record.RateDate, record.RateSource = x.Rate.Value.String(), x.Rate.Date, style.String(x.Rate.Source)
		record.Rates = convert(x.Compared, func(rate *breakdown.Rate) rateRecord {
			return rateRecord{style.String(rate.What), rate.Currency, rate.Value.String(), rate.For, rate.Date, style.String(rate.Source)}
		})
		if x.To != "" {
			record.Converted = &convertedRecord{x.To, x.Target}
		}
	}
	return record
}

func newRefused(entry *breakdown.Entry, l lang.Lang) *Refused {
	all := convert(entry.Problems, func(p *source.Problem) ProblemRecord {
		return ProblemRecord{p.Code, p.File, p.Field, p.Line, lang.Style{Lang: l, Plain: true}.String(p.Message)}
	})
	refused := &Refused{Source: entry.Source, ID: entry.ID, Error: refusalRecord{ProblemRecord: all[0]}}
	if len(all) > 1 {
		refused.Error.All = all
	}
	return refused
}
