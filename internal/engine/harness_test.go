package engine_test

import (
	"cmp"
	"flag"
	"fmt"
	"os"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"polis/internal/calc/action"
	"polis/internal/calc/claim"
	"polis/internal/calc/mechanism"
	"polis/internal/calc/worksheet"
	"polis/internal/engine"
	"polis/internal/input/document"
	"polis/internal/model/breakdown"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/money"
	"polis/products"
)

func TestMain(m *testing.M) {
	_ = flag.Set("rapid.seed", "1")
	_ = flag.Set("rapid.checks", strconv.Itoa(trials))
	_ = flag.Set("rapid.nofailfile", "true")
	os.Exit(m.Run())
}

const trials = 500

var (
	references = worksheet.BuiltIn()
	builtIn    = product.NewCatalog(products.Files, mechanism.Toolkit())
)

// property is something that must hold of every random case.
type property struct {
	// trial draws a case. tested says that the case could have broken the property, and err that it did.
	trial func(*rapid.T, world) (tested bool, err error)
	// floor is how many of the trials must be real tests.
	floor int
	// broken is a world in which the property's rule is broken, so that the trial is seen to notice.
	broken world
}

func (p property) check(t *testing.T) {
	t.Helper()
	realTrials := 0
	rapid.Check(t, func(t *rapid.T) {
		tested, err := p.trial(t, world{})
		if err != nil {
			t.Fatal(err)
		}
		if tested {
			realTrials++
		}
	})
	reportTrials(t, realTrials, p.floor)
	failure := rapid.Custom(func(t *rapid.T) bool {
		_, err := p.trial(t, p.broken)
		return err != nil
	})
	for seed := range trials {
		if failure.Example(seed) {
			return
		}
	}
	t.Error("the property still holds with its rule broken")
}

func reportTrials(t *testing.T, realTrials, floor int) {
	t.Helper()
	t.Logf("%d real trials, of at least %d", realTrials, floor)
	if realTrials < floor {
		t.Error("too few trials tested the property")
	}
}

// world is the built-in products, perhaps with a fault put in.
type world struct {
	engine.Catalog
	// Every step of mechanism does instead what fault says, or nothing if that is nil.
	mechanism product.MechanismName
	fault     fault
	// tamper changes each result, for a rule that no step is in charge of.
	tamper func(*breakdown.Result)
	// misread changes each case before it is read.
	misread *strings.Replacer
}

// fault stands in for a mechanism.
type fault func(*action.Action, claim.Lines)

func (fault) Check(*product.Review) {}

func (f fault) Run(a *action.Action, lines claim.Lines) {
	if f != nil {
		f(a, lines)
	}
}

// Get implements engine.Catalog.
func (w world) Get(id vocabulary.ProductID) (*product.Product, error) {
	p, err := builtIn.Get(id)
	if err != nil {
		return nil, err
	}
	for step := range p.Steps() {
		if step.Name == w.mechanism {
			faulty := *step
			faulty.Parameters = w.fault
			p = new(p.WithStep(step.ID, &faulty))
		}
	}
	return p, nil
}

func (w world) entries(t rapid.TB, text string, command vocabulary.Command) []breakdown.Entry {
	if w.misread != nil {
		text = w.misread.Replace(text)
	}
	root, err := document.ParseOne("case.yaml", strings.NewReader(text))
	if err != nil {
		t.Fatal(err)
	}
	e := &engine.Engine{References: references, Products: w}
	entries := e.Work(root, cmp.Or(command, engine.Purpose(root)))
	for _, entry := range entries {
		if w.tamper != nil && entry.Result != nil {
			w.tamper(entry.Result)
		}
	}
	return entries
}

// workAll fails the test on a case that is refused: that would test nothing.
func (w world) workAll(t rapid.TB, text string, command vocabulary.Command) (results []*breakdown.Result) {
	for _, entry := range w.entries(t, text, command) {
		if entry.Result == nil {
			t.Fatalf("%v\n%s", entry.Problems, text)
		}
		results = append(results, entry.Result)
	}
	return results
}

func (w world) work(t rapid.TB, text string) *breakdown.Result { return w.workAll(t, text, "")[0] }

// addsUp checks that the steps, each with a clause, make the amount, and so do the payees or the schedule.
func addsUp(result *breakdown.Result) error {
	var total money.Amount
	for _, step := range result.Steps() {
		total += step.Change
		if step.Total != total || total < 0 || step.Clause.En == "" {
			return fmt.Errorf("step %s: total %s after changes that make %s, clause %q", step.Rule, step.Total, total,
				step.Clause.En)
		}
	}
	var paid money.Amount
	for _, payee := range result.Payees {
		paid += payee.Amount
	}
	for _, instalment := range result.Schedule {
		paid += instalment.Amount
	}
	if total != result.Amount() || (len(result.Payees)+len(result.Schedule) > 0 && paid != total) {
		return fmt.Errorf("the steps make %s and the payees or schedule %s, but the amount is %s", total, paid,
			result.Amount())
	}
	return nil
}
