package products_test

import (
	"iter"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/shopspring/decimal"

	"polis/internal/desk/expect"
	"polis/internal/engine"
	"polis/internal/input/document"
	"polis/internal/model/product"
	"polis/internal/value/calendar"
)

// mutant is a product's tree with one thing changed.
type mutant struct {
	root   *document.Node
	at     *document.Node
	change string
}

var (
	figure = regexp.MustCompile(`^(-?\d+(?:\.\d+)?)(%| [a-z ]+)?$`)
	// labels are the keys whose digits name something instead of measuring it.
	labels = []string{
		"id",
		"format",
		"clause",
		"clause_for",
		"bonus_clause",
		"also",
		"en",
		"ru",
		"aliases",
		"instalment_plan",
		"example",
		"appeal", // only a paper shows it, so the tests of papers hold its days
	}
	ruleLists = []string{
		"in_force",
		"exclusions",
		"damage",
		"payout",
		"warnings",
		"questions",
		"deadlines",
		"documents",
		"eligibility",
		"cooling_off",
		"endings",
	}
)

// neighbours returns a figure one unit of its last place lower and higher.
func neighbours(text string) (altered []string) {
	if date, err := calendar.ParseISO(text); err == nil {
		return []string{(date - 1).String(), (date + 1).String()}
	}
	match := figure.FindStringSubmatch(text)
	if match == nil {
		return nil
	}
	value := decimal.RequireFromString(match[1])
	unit := decimal.New(1, value.Exponent())
	for _, other := range []decimal.Decimal{value.Sub(unit), value.Add(unit)} {
		if match[2] != "%" || other.LessThanOrEqual(decimal.NewFromInt(100)) {
			altered = append(altered, other.String()+match[2])
		}
	}
	return altered
}

// mutants yields the tree with each figure altered either way, and with each rule removed.
func mutants(n *document.Node, depth int) iter.Seq[mutant] {
	return func(yield func(mutant) bool) {
		for _, text := range neighbours(n.Text) {
			altered := n.With(nil)
			altered.Text = text
			if !yield(mutant{altered, n, n.Text + " → " + text}) {
				return
			}
		}
		children := slices.Collect(n.Children())
		for i, child := range children {
			if depth == 1 && slices.Contains(ruleLists, n.Key) &&
				!yield(mutant{n.With(slices.Delete(slices.Clone(children), i, i+1)), child, "rule removed"}) {
				return
			}
			if slices.Contains(labels, child.Key) {
				continue
			}
			for m := range mutants(child, depth+1) {
				m.root = n.With(slices.Replace(slices.Clone(children), i, i+1, m.root))
				if !yield(m) {
					return
				}
			}
		}
	}
}

func caught(p *product.Product, tests []*expect.Test) bool {
	e := &engine.Engine{References: references, Products: engine.Only{Product: p}}
	for i, test := range tests {
		if _, differences := test.Run(e); len(differences) > 0 {
			// The next mutant is usually of the same rule or its neighbour, so start there.
			copy(tests, slices.Concat(tests[i:], tests[:i]))
			return true
		}
	}
	return false
}

func TestSomeCaseFailsForEveryAlteredFigureAndRemovedRule(t *testing.T) {
	eachProduct(t, func(t *testing.T, p *product.Product) {
		tests := casesOf(t, p.ID)
		root, err := catalog.Source(p.ID)
		if err != nil || caught(p, tests) {
			t.Fatalf("the product must pass its cases as it stands: %v", err)
		}
		count := 0
		for m := range mutants(root, 0) {
			// What all products share is tested on the one whose cases reach all of it.
			if strings.Contains(m.at.File(), "common") && p.ID != "reso-property" {
				continue
			}
			count++
			// Removing a rule also undeclares its fact, so a mistake in building is expected and is
			// not what catches it.
			altered, mistakes := product.Build(m.root, catalog.Toolkit())
			// The first instalment takes the remainder, so only the check that the parts make 100% can miss its share.
			firstPart := strings.HasSuffix(m.at.Path(), "parts[0].share") && mistakes != nil
			if !firstPart && !caught(altered, tests) {
				t.Errorf("%s: %s: %s, and every case still passes", m.at.Place(), m.at.Path(), m.change)
			}
		}
		t.Logf("%d alterations, %d cases", count, len(tests))
	})
}
