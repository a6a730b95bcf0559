package invariant

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"polis/internal/calc/condition"
	"polis/internal/input/document"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/feature"
)

// listedName is the one thing in any inventory that is drawn.
const listedName = "Listed thing"

func (d *drawer) drawLoss() {
	set(d.loss, d.peril(), "peril")
	for i, terms := range d.covers {
		if i > 0 && d.chance(30) {
			continue
		}
		lines := oneOf(d, 1, 1, 2, 3)
		if d.chance(3) {
			lines = 12 // enough small things to reach a cap on them all
		}
		for range lines {
			d.drawLine(terms)
		}
	}
	if d.Reads(feature.Expenses) && (len(d.aim.Expense) > 0 || d.chance(d.detail)) {
		for range oneOf(d, 1, 1, 2) {
			d.drawExpense(aimed(d, d.aim.Expense))
		}
	}
}

// peril is most often one that is insured, as other claims show little.
func (d *drawer) peril() string {
	if len(d.aim.Peril) > 0 || d.chance(15) {
		return aimed(d, d.aim.Peril)
	}
	insured := d.Perils
	if plan := d.Plan(vocabulary.Plan(d.policy.TextOf("plan"))); plan != nil && plan.Perils != nil {
		insured = plan.Perils
	}
	if own := d.covers[0].Perils; own != nil {
		insured = own
	}
	if len(insured) == 0 {
		insured = d.perilsNamed()
	}
	return aimed(d, insured)
}

// perilsNamed returns the perils that the product's rules turn on.
func (d *drawer) perilsNamed() (perils []vocabulary.Peril) {
	for _, rule := range d.Rules() {
		for condition := range rule.Conditions() {
			perils = append(perils, condition.Peril...)
		}
	}
	return perils
}

func (d *drawer) drawLine(terms *product.Cover) {
	switch terms.Section {
	case vocabulary.Property:
		d.drawItem(terms)
	case vocabulary.Liability:
		victim := add(d.loss, "victims", "name", "Victim "+strconv.Itoa(len(d.loss.Descendants())))
		for range oneOf(d, 1, 1, 2) {
			harm := add(victim, "harms", "kind", d.harm())
			if !d.Reads(feature.Assessment) || d.chance(70) {
				d.state(harm, "amount")
			}
		}
	case vocabulary.Benefit:
		// A benefit is claimed once for an event.
		if !slices.ContainsFunc(d.loss.Descendants(), func(n *document.Node) bool { return n.Text == terms.ID }) {
			add(d.loss, "benefits", "cover", terms.ID)
		}
	case vocabulary.ExtraExpense:
		d.drawExpense(cmp.Or(string(oneOf(d, terms.Pays...)), terms.ID))
	}
}

// harm is most often to property, which has the most rules.
func (d *drawer) harm() string {
	if len(d.aim.Harm) == 0 && d.chance(50) {
		return "property"
	}
	return aimed(d, d.aim.Harm)
}

func (d *drawer) drawItem(terms *product.Cover) {
	item := add(d.loss, "items", "cover", terms.ID)
	name := "Thing " + strconv.Itoa(item.Parent.Len())
	if item.Parent.Len() == 1 && d.chance(50) {
		name = listedName
	}
	set(item, name, "name")
	if len(terms.Parts) > 0 {
		set(item, string(cmp.Or(oneOf(d, d.aim.Part...), oneOf(d, terms.Parts...))), "part")
	}
	// An item is valued in just one of these ways.
	var forms [][]string
	if d.Reads(feature.Repair) {
		forms = append(forms, []string{"repair"}, []string{"materials", "labour", "wear"}, []string{"repair", "value"})
	}
	if d.Reads(feature.Destroyed) {
		forms = append(
			forms,
			[]string{"destroyed"},
			[]string{"destroyed", "value"},
			[]string{"destroyed", "new_price", "wear"},
		)
	}
	if d.Reads(feature.Damage) {
		forms = append(forms, []string{"damage"})
	}
	for _, key := range oneOf(d, forms...) {
		d.state(item, key)
	}
	if item.At("damage") != nil {
		set(item, oneOf(d, terms.Elements...).ID, "element")
	}
}

func (d *drawer) drawExpense(kind string) {
	expense := add(d.loss, "expenses", "kind", kind)
	d.state(expense, "amount")
	// Left out, the cover would be polis's guess, which says nothing about the product.
	if d.CoverFor(vocabulary.Expense(kind)) == "" {
		set(expense, cmp.Or(d.loss.At("items", "0").TextOf("cover"), d.covers[0].ID), "cover")
	}
}

// stateFacts states most of the facts that the step reads, and some that other steps do. A fact may be stated for
// the loss, or for each line, victim or cover, with a value of its own in each.
func (d *drawer) stateFacts() {
	for _, id := range d.Words(vocabulary.Facts).IDs {
		fact := d.Fact(vocabulary.Fact(id))
		if !d.wants(fact) {
			continue
		}
		lists := oneOf(d, nil, nil, []string{"items", "victims", "benefits"}, []string{"items", "harms", "expenses"},
			[]string{"covers"})
		if fact.Place() == product.ItemKeys {
			lists = []string{"items"}
		}
		places := slices.DeleteFunc(d.root.Descendants(),
			func(n *document.Node) bool { return !slices.Contains(lists, n.Parent.Key) })
		if len(places) == 0 {
			places = []*document.Node{d.loss}
		}
		for _, place := range places {
			if fact.Place() == product.ItemKeys {
				set(place, d.factValue(fact), fact.KeyName())
			} else {
				set(place, d.factValue(fact), "facts", id)
			}
		}
	}
}

func (d *drawer) wants(fact *product.Fact) bool {
	if fact.Place() == product.ProgrammeKeys {
		return false
	}
	if _, tested := d.testOf(fact); tested || slices.Contains(fact.Users, &d.step.Rule) {
		return d.chance(80)
	}
	for step := range d.Steps() {
		if slices.Contains(fact.Users, &step.Rule) {
			return d.chance(d.detail)
		}
	}
	return false
}

// stateCaseTests gives the keys that the aim tests under `case` a value that may pass.
func (d *drawer) stateCaseTests() {
	for _, pair := range d.aim.Case {
		path := strings.Split(pair.Key, ".")
		for _, node := range d.root.Descendants() {
			if partOf(node) == path[0] {
				isPercent := condition.CaseKey(pair.Key)[len(path)-2].Shape.Content().Type == percentType
				set(node, d.passing(pair.Value, isPercent), path[1:]...)
			}
		}
	}
}
