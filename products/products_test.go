package products_test

import (
	"os"
	"path/filepath"
	"testing"

	"polis/internal/batch"
	"polis/internal/calc/mechanism"
	"polis/internal/calc/worksheet"
	"polis/internal/desk/expect"
	"polis/internal/engine"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
)

var (
	catalog    = product.NewCatalog(os.DirFS("."), mechanism.Toolkit())
	references = worksheet.BuiltIn()
)

// eachProduct runs a subtest for every built-in product.
func eachProduct(t *testing.T, test func(*testing.T, *product.Product)) {
	t.Helper()
	for _, id := range catalog.IDs() {
		t.Run(string(id), func(t *testing.T) {
			t.Parallel()
			p, err := catalog.Get(id)
			if err != nil {
				t.Fatal(err)
			}
			test(t, p)
		})
	}
}

func casesOf(t *testing.T, id vocabulary.ProductID) (tests []*expect.Test) {
	t.Helper()
	seen := map[string]bool{}
	for item := range (&batch.Input{Paths: []string{filepath.Join(string(id), "cases")}}).Items() {
		roots, _, _, err := item.Cases()
		if err != nil {
			t.Fatal(err)
		}
		for _, root := range roots {
			if engine.IsPolicyFile(root, vocabulary.Settle) {
				continue
			}
			test, err := expect.Read(root)
			if test == nil || err != nil || seen[root.TextOf("id")] {
				t.Fatalf("%s: every case needs a valid expect and an id of its own: %v", root.Place(), err)
			}
			tests, seen[root.TextOf("id")] = append(tests, test), true
		}
	}
	return tests
}

func TestCasesPassAndExerciseEveryRule(t *testing.T) {
	eachProduct(t, func(t *testing.T, p *product.Product) {
		e, coverage := &engine.Engine{References: references, Products: catalog}, expect.Coverage{}
		for _, test := range casesOf(t, p.ID) {
			entries, differences := test.Run(e)
			coverage.Add(entries)
			if len(differences) > 0 {
				t.Errorf("%s:\n%v", test.Root.TextOf("id"), differences)
			}
		}
		for _, rule := range coverage.Unexercised(p) {
			t.Errorf("%s: no case exercises %s", rule.Node.Place(), rule.ID)
		}
	})
}

func TestLedgerAccountsForEveryClause(t *testing.T) {
	eachProduct(t, func(t *testing.T, p *product.Product) {
		ledger, err := catalog.Ledger(p.ID)
		if ledger == nil || err != nil {
			t.Fatalf("no ledger: %v", err)
		}
		for _, finding := range p.Findings {
			t.Error(finding)
		}
		if err := ledger.Check(p); err != nil {
			t.Error(err)
		}
	})
}
