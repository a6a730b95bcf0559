package casefile

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"

	"polis/internal/calendar"
	"polis/internal/lang"
	"polis/internal/money"
	"polis/internal/product"
	"polis/internal/source"
	"polis/internal/term"
)

// reader checks what each value alone cannot show, and fills in what follows from the rest.
type reader struct {
	*Case
	problems source.Problems
	coverIDs map[string]CoverIndex
}

// Read decodes a case for a command and returns all of its mistakes at once.
// With a nil product it finds the mistakes that need none.
func Read(root *source.Node, p *product.Product, command term.Command) (*Case, error) {
	c := &Case{Product: p}
	var decoder source.Decoder
	if typed := root.Get("policy").TextOf("currency"); typed != "" {
		decoder.Currency, _ = source.ParseCurrency(typed) // a mistake is reported where the key is decoded
	}
	if p != nil {
		decoder.Scope = p
	}
	source.Decode(&decoder, root, c)
	r := reader{Case: c, problems: decoder.Problems}
	r.problems.Add(product.CheckFormat(c.At, c.Format))
	if p != nil && c.Policy.Node != nil && c.Policy.Node.Kind == source.Mapping {
		r.policy()
		r.losses(command)
		r.sections(command)
	}
	return c, r.problems.Err()
}

// Beside resolves a path written in a file against that file's folder.
func Beside(n *source.Node, path string) string {
	if path = filepath.FromSlash(strings.ReplaceAll(path, `\`, "/")); filepath.IsAbs(path) {
		return path
	}
	return filepath.Join(filepath.Dir(n.File()), path)
}

func (r *reader) fault(at source.At, key string, code source.Code, message lang.Value) {
	r.problems.Add(at.Problem(key, code, message))
}

func (r *reader) need(at source.At, key string, why lang.Text) {
	r.problems.Add(at.Needs(key, why, lang.Clause{}))
}

// notBefore checks the order of two dates, either of which may be absent.
func (r *reader) notBefore(at source.At, key string, date calendar.Date, otherKey string, other calendar.Date) {
	if date != 0 && date < other {
		r.fault(at, key, source.Conflict, lang.Say("{} is before {} ({}); correct one of the two",
			"дата {} раньше, чем {} ({}); исправьте одну из них", date, lang.Raw(otherKey), other))
	}
}

func (r *reader) facts(facts Facts) {
	for i := range facts {
		pair := &facts[i]
		var err error
		if pair.Value.FactValue, err = r.Product.Fact(pair.Key).Parse(pair.Value.typed); err != nil {
			r.problems.Add(pair.Node.Problem(source.BadValue, lang.Explain(err)))
		}
	}
}

func (r *reader) losses(command term.Command) {
	if r.Loss != nil {
		if r.Losses != nil {
			r.fault(r.At, "losses", source.Conflict, lang.T("give loss or losses, not both", "укажите либо loss, либо losses"))
		}
		r.Losses = []Loss{*r.Loss}
	}
	for i := range r.Losses {
		if loss := &r.Losses[i]; loss.Node.Kind == source.Mapping {
			if r.lossDates(loss); command == term.Settle {
				r.claim(loss)
				r.notBefore(r.Act.At, "date", r.Act.Date, "loss.date", loss.Date)
			}
		}
	}
	slices.SortStableFunc(r.Losses, func(a, b Loss) int { return cmp.Compare(a.Date, b.Date) })
}

func (r *reader) sections(command term.Command) {
	switch {
	case command == term.Settle && len(r.Losses) == 0 && !r.misspelt():
		r.need(r.At, "loss", lang.T("the date, the peril and what is claimed", "дату события, риск и заявленный ущерб"))
	case command == term.Refund && r.Termination == nil && !r.misspelt():
		r.need(r.At, "termination", lang.T("why and when the policy ends", "причину и дату прекращения договора"))
	case command == term.Convert && r.Conversion == nil && !r.misspelt():
		r.need(r.At, "conversion", lang.T("the amount and its purpose", "сумму и её назначение"))
	}
	if t := r.Termination; t != nil {
		if t.Date, t.Received = cmp.Or(t.Date, t.Received), cmp.Or(t.Received, t.Date); t.Date == 0 {
			r.need(t.At, "date", lang.T("the day it takes effect, or received", "день прекращения либо received"))
		}
		r.notBefore(t.At, "received", t.Received, "concluded", r.Policy.Concluded)
		if t.Has("date") {
			r.notBefore(t.At, "date", t.Date, "concluded", r.Policy.Concluded)
		}
	}
	for _, currency := range r.Rates {
		for _, rate := range currency.Value {
			r.positive(source.At{Node: rate.Node}, "", rate.Value)
		}
	}
}

// misspelt reports an unknown key at the top, which may be the section that seems to be missing.
func (r *reader) misspelt() bool {
	return slices.ContainsFunc(r.problems, func(p source.Problem) bool {
		return p.Code == source.UnknownKey && !strings.Contains(p.Field, ".")
	})
}

func (r *reader) positive(at source.At, key string, n money.Number) {
	if n.Sign() <= 0 {
		r.fault(at, key, source.BadValue, lang.T("this must be above zero; correct it or remove it", "значение должно быть больше нуля; исправьте или удалите его"))
	}
}
