package invariant

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"time"

	"polis/internal/input/document"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/feature"
	"polis/internal/value/lexicon"
	"polis/internal/value/problem"
)

// drawer makes up one claim. It lays out covers and lines, sprinkles them with whatever other keys the product
// reads, and then mends what polis objects to.
type drawer struct {
	*bench
	random *rand.Rand
	// step is the one that the claim is meant to reach, and aim one of its conditions.
	step *product.Step
	aim  product.Condition
	// exceptions lift some of the exclusions that would stop the claim short of the step.
	exceptions []product.Condition

	root, policy, loss *document.Node
	start, end, day    calendar.Date
	// scale is the size of the sums insured in roubles, and detail the chance of each optional key, in per cent.
	scale, detail int
	covers        []*product.Cover
}

// draw returns a claim meant to reach a step, or nil if this one could not be settled.
func (b *bench) draw(random *rand.Rand, step *product.Step) *claim {
	d := &drawer{bench: b, random: random, step: step, root: document.NewTree("claim.yaml")}
	d.scale = oneOf(d, 10_000, 100_000, 1_000_000, 1_000_000, 10_000_000, 100_000_000)
	d.detail = oneOf(d, 5, 15, 40)
	if len(step.When) > 0 {
		d.aim = oneOf(d, step.When...)
	}
	for _, exclusion := range b.Exclusions {
		if len(exclusion.Unless) > 0 && slices.ContainsFunc(exclusion.When, d.overlapsAim) && d.chance(70) {
			d.exceptions = append(d.exceptions, oneOf(d, exclusion.Unless...))
		}
	}
	set(d.root, string(b.ID), "product")
	d.drawDates()
	d.drawPolicy()
	d.drawLoss()
	for _, node := range d.root.Descendants() {
		if node.Kind == document.Mapping {
			d.sprinkle(node)
		}
	}
	d.drawPast()
	d.stateFacts()
	d.stateCaseTests()
	return d.mended()
}

func (d *drawer) overlapsAim(c product.Condition) bool {
	return overlap(c.Peril, d.aim.Peril) || overlap(c.Cover, d.aim.Cover) || overlap(c.Expense, d.aim.Expense)
}

func overlap[T comparable](some, others []T) bool {
	return slices.ContainsFunc(some, func(value T) bool { return slices.Contains(others, value) })
}

// testOf returns the test of a fact that the claim is meant to pass.
func (d *drawer) testOf(fact *product.Fact) (test product.FactTest, tested bool) {
	for _, condition := range append([]product.Condition{d.aim}, d.exceptions...) {
		if test, tested := condition.Facts.Get(vocabulary.Fact(fact.ID)); tested {
			return test, true
		}
	}
	return test, false
}

func (d *drawer) chance(percent int) bool { return d.random.IntN(100) < percent }

// likely is a chance that is far better if the step reads a feature.
func (d *drawer) likely(f feature.Feature, percent int) bool {
	return d.chance(percent) || slices.Contains(d.step.Mechanism.Reads, f) && d.chance(60)
}

// oneOf returns one of some values, or the zero value if there are none.
func oneOf[T any](d *drawer, values ...T) (value T) {
	if len(values) == 0 {
		return value
	}
	return values[d.random.IntN(len(values))]
}

// aimed returns one of the names that the aim asks for or, if it asks for none, any of the product's.
func aimed[T interface {
	~string
	lexicon.Term
}](d *drawer, wanted []T) string {
	if len(wanted) > 0 {
		return string(oneOf(d, wanted...))
	}
	return oneOf(d, d.Words(T("").Vocabulary()).IDs...)
}

// set puts a value under a key, unless it is empty.
func set(node *document.Node, value string, path ...string) {
	if value != "" {
		node.Put(0, value, path...)
	}
}

// add starts another entry of a list, with its first key.
func add(node *document.Node, list, key, value string) *document.Node {
	place := 0
	if entries := node.At(list); entries != nil {
		place = entries.Len()
	}
	return node.Put(0, value, list, strconv.Itoa(place), key).Parent
}

func (d *drawer) drawDates() {
	d.start = max(calendar.On(2024, time.January, 11), d.aim.ConcludedFrom+1)
	d.end = d.start.AddYears(1) - 1
	d.day = d.start + calendar.Date(oneOf(d, 1, 20, 45, 100, 200, 300, 360))
	if d.Premium.Per == product.PerYear || d.chance(10) {
		d.end = d.start.AddYears(oneOf(d, 2, 10)) - 1
		d.day += calendar.Date(oneOf(d, 0, 400))
	}
	if d.chance(15) {
		d.day = min(oneOf(d, d.start-1, d.end, d.end+1, d.end+30), d.start.AddYears(2)+30)
	}
	d.policy = d.root.Put(0, d.start.String(), "policy", "start").Parent
	set(d.policy, d.end.String(), "end")
	d.loss = d.root.Put(0, d.day.String(), "loss", "date").Parent
}

// mended settles the claim, adding each key that polis asks for and dropping each that it refuses.
func (d *drawer) mended() *claim {
	const rounds = 8
	for range rounds {
		c, mistakes := d.settle(d.root)
		if c != nil {
			return c
		}
		// Mending one mistake may move the entries after it, so they are taken from the last.
		for _, mistake := range slices.Backward(mistakes) {
			d.mend(mistake)
		}
	}
	return nil
}

func (d *drawer) mend(mistake problem.Problem) {
	path := document.SplitPath(mistake.Field)
	if written := d.root.At(path...); written != nil {
		written.Remove()
		return
	}
	parent, key := path[:len(path)-1], path[len(path)-1]
	if len(parent) > 0 && parent[len(parent)-1] == "facts" && d.Fact(vocabulary.Fact(key)) != nil {
		set(d.root, d.factValue(d.Fact(vocabulary.Fact(key))), path...)
	} else if node := d.root.At(parent...); node != nil {
		d.state(node, key)
	}
}
