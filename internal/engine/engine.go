// Package engine takes one case all the way: it finds its product and policy, reads it, and calculates.
package engine

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"polis/internal/calc/audit"
	"polis/internal/calc/quote"
	"polis/internal/calc/refund"
	"polis/internal/calc/settle"
	"polis/internal/calc/statement"
	"polis/internal/calc/worksheet"
	"polis/internal/input/decode"
	"polis/internal/input/document"
	"polis/internal/input/keynames"
	"polis/internal/input/register"
	"polis/internal/model/breakdown"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/output/particulars"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/problem"
)

// Catalog finds a product by its id.
type Catalog interface {
	IDs() []vocabulary.ProductID
	Get(vocabulary.ProductID) (*product.Product, error)
	Ledger(vocabulary.ProductID) (*product.Ledger, error)
}

// Only is a catalog of one product, which may be a changed copy. It answers with that whatever id is asked for.
type Only struct{ Product *product.Product }

// IDs implements Catalog.
func (o Only) IDs() []vocabulary.ProductID { return []vocabulary.ProductID{o.Product.ID} }

// Get implements Catalog.
func (o Only) Get(vocabulary.ProductID) (*product.Product, error) { return o.Product, nil }

// Ledger implements Catalog. A changed copy has none.
func (Only) Ledger(vocabulary.ProductID) (*product.Ledger, error) { return nil, nil }

// Readings is a choice for each of some ambiguous clauses.
type Readings = decode.Pairs[vocabulary.Reading, vocabulary.Choice]

// Engine holds what every case of a run shares. It is safe for concurrent use.
type Engine struct {
	worksheet.References
	Products Catalog

	// Product and Policy are for cases that name none.
	Product vocabulary.ProductID
	Policy  string
	// AsOf is the day that an unpaid delay is counted to, for cases that give none.
	AsOf calendar.Date
	// Readings override those of every case.
	Readings Readings
	// Alternatives recalculates under each other reading; Acts adds what a printed document states.
	Alternatives, Acts bool
	// Strict refuses a case that has an open question.
	Strict bool

	// Vary is the keys that each case is tried with several values of.
	Vary []Variation
	// By is the keys that a portfolio's totals are asked for by.
	By []string
	// Tolerance is the difference below which an audit finds a payout right.
	Tolerance money.Amount

	policies  policyCache
	histories histories
	auditor   audit.Auditor
}

// Work returns the entries for one case: a result for each loss, or one refusal.
func (e *Engine) Work(root *document.Node, command vocabulary.Command) []breakdown.Entry {
	return e.workOn(source{root: root}, command)
}

// source is a case as it is to be worked out.
type source struct {
	root *document.Node
	// claim is the register's rows that it was built from, and rows what they made; or both are nil.
	claim    *register.Claim
	rows     *register.Case
	settings []breakdown.Setting
}

func (e *Engine) workOn(from source, command vocabulary.Command) []breakdown.Entry {
	if command == vocabulary.Portfolio {
		return []breakdown.Entry{e.hold(from)}
	}
	if len(e.Vary) > 0 {
		return e.vary(from, command)
	}
	return e.work(from, command)
}

func (e *Engine) work(from source, command vocabulary.Command) []breakdown.Entry {
	root := from.root
	audited := command == vocabulary.Audit
	if audited {
		command = vocabulary.Settle
	}
	id := root.TextOf("id")
	var c *casefile.Case
	var results []*breakdown.Result
	err := Guard(root, func() (err error) {
		c, err = e.read(root, command, from.settings)
		if err == nil {
			results, err = e.results(c, command, from.rows)
		}
		if err == nil && e.Strict {
			err = openQuestions(root, results)
		}
		if err == nil && audited {
			e.auditor.Check(e.References, c, results, e.Tolerance)
		}
		return err
	})
	if err != nil {
		return []breakdown.Entry{breakdown.Refusal(root.Place(), id, err)}
	}
	entries := make([]breakdown.Entry, len(results))
	for i, result := range results {
		at := root
		if len(results) > 1 {
			at = c.Losses[i].Node
		}
		entries[i] = breakdown.Entry{Source: at.Place(), ID: id, Result: result, Continues: i > 0}
	}
	return entries
}

// Guard runs work on one case, so that nothing in it can take the other cases
// down, and gives a problem with no place of its own that of the case.
func Guard(root *document.Node, work func() error) (err error) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case money.Overflow:
			err = root.Problem(problem.OverLimit,
				lang.T("the figures come to over ten trillion; check them for extra digits",
					"в расчёте получается больше десяти триллионов; проверьте, нет ли лишних цифр"))
		default:
			err = root.Problem(problem.Internal,
				lang.Say("polis failed on this case ({}); please report it with the file",
					"сбой polis на этом деле ({}); сообщите о нём, приложив файл", lang.Raw(fmt.Sprint(cause))))
		}
	}()
	problems := slices.Clone(problem.Of(work()))
	for i := range problems {
		if problems[i].File == "" {
			problems[i].File, problems[i].Line = root.File(), int(root.Line)
		}
	}
	if len(problems) > 0 && root.HasRenamed() {
		keynames.Explain(problems)
	}
	return problems.Err()
}

// tune gives a case the run's own day and readings, and returns the readings that its product lacks.
func (e *Engine) tune(c *casefile.Case) (unused []vocabulary.Reading) {
	c.AsOf = cmp.Or(c.AsOf, e.AsOf)
	return e.overrideReadings(c)
}

// warnOfUnknownClauses catches a slip in the clause that the adjuster cites for a refusal.
func (e *Engine) warnOfUnknownClauses(c *casefile.Case, results []*breakdown.Result) {
	ledger, _ := e.Products.Ledger(c.Product.ID) // without one there is nothing to check against
	if ledger == nil {
		return
	}
	known := ledger.Clauses()
	isUnknown := func(number string) bool { return !slices.Contains(known, number) }
	for _, r := range results {
		for _, line := range r.Refusals {
			for _, ground := range line.Grounds {
				if ground.IsAdjusters() && slices.ContainsFunc(ground.Clause.Numbers(), isUnknown) {
					r.Warn("unknown-clause", ground.Clause, lang.T(
						"[[The rulebook has no such clause; check the one that the refusal cites]]",
						"[[Такого пункта в правилах нет; проверьте ссылку в отказе]]"))
				}
			}
		}
	}
}

func (e *Engine) results(
	c *casefile.Case,
	command vocabulary.Command,
	rows *register.Case,
) ([]*breakdown.Result, error) {
	unused := e.tune(c)
	if e.Acts && command == vocabulary.Statement {
		c.AsOf = cmp.Or(c.AsOf, c.Act.Date) // a paper cannot state what comes after its own day
	}
	results, err := e.calculate(c, command)
	if err != nil {
		return nil, err
	}
	for _, result := range results {
		if unused != nil {
			result.Warn("reading-unused", lang.Clause{},
				lang.Say("[[This product has no reading {}]]", "[[В этом продукте нет толкования {}]]",
					lang.Names(unused)))
		}
		result.SharePayeesRoubles()
	}

	if rows != nil {
		guessOfRows(c, results[0], rows)
	}
	e.ask(c, results)
	if c.HasRefusals {
		e.warnOfUnknownClauses(c, results)
	}
	if e.Alternatives {
		e.compareReadings(c, results)
	}
	if e.Acts {
		ledger, err := e.Products.Ledger(c.Product.ID)
		if err != nil {
			return nil, err
		}
		particulars.Describe(e.References, c, ledger, results)
	}
	return results, nil
}

func (e *Engine) calculate(c *casefile.Case, command vocabulary.Command) ([]*breakdown.Result, error) {
	var result *breakdown.Result
	var err error
	switch command {
	case vocabulary.Settle:
		return settle.Settle(e.References, c)
	case vocabulary.Quote:
		result, err = quote.Quote(e.References, c)
	case vocabulary.Refund:
		result, err = refund.Refund(e.References, c)
	case vocabulary.Statement:
		result, err = statement.Statement(e.References, c)
	case vocabulary.Convert:
		w := worksheet.New(e.References, c, command, c.Conversion.Date)
		result, err = w.Result, w.Converter().Convert()
	}
	return []*breakdown.Result{result}, err
}

// Trial returns a function that works out a case given as text, and reports only its mistakes.
func (e *Engine) Trial(command vocabulary.Command) func(text string) problem.List {
	return func(text string) problem.List {
		root, err := document.ParseOne("starter.yaml", strings.NewReader(text))
		if err != nil {
			return problem.Of(err)
		}
		keynames.Translate(root)
		return e.Work(root, command)[0].Problems
	}
}
