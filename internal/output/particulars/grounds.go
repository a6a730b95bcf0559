package particulars

import (
	"cmp"
	"slices"

	"polis/internal/calc/claim"
	"polis/internal/calc/worksheet"
	"polis/internal/model/breakdown"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/calendar"
	"polis/internal/value/feature"
	"polis/internal/value/lang"
)

// describeGrounds adds what a paper needs to refuse a claim, or a part of one, with reasons.
func describeGrounds(w *worksheet.Worksheet, ledger *product.Ledger, result *breakdown.Result) {
	act := result.Act
	act.Paraphrases = map[vocabulary.RuleID]lang.Value{}
	grounds := slices.Clone(result.Reasons)
	var claimed lines
	points := func(ground breakdown.Note) bool { return onlyPoints(w.Product, ground.Code) }
	for i := range result.Refusals {
		line := &result.Refusals[i]
		// Beside a real ground, one that only points elsewhere adds nothing.
		if named := slices.DeleteFunc(slices.Clone(line.Grounds), points); len(named) > 0 {
			line.Grounds = named
		} else {
			act.Groundless = append(act.Groundless, line.Grounds...)
		}
		grounds = append(grounds, line.Grounds...)
		if line.Claimed > 0 {
			claimed.add("Claimed", "Заявлено",
				lang.Formula("{}: {}", cmp.Or(line.Subject, lang.Value(lang.T("Damage", "Ущерб"))),
					line.Claimed.In(result.Currency)))
		}
	}
	if act.Groundless == nil {
		result.Reasons = slices.DeleteFunc(result.Reasons, points)
	}
	claimed.insuredPerils(w, result)
	act.Claimed = claimed
	for _, ground := range grounds {
		act.Paraphrases[ground.Code] = paraphrase(w.Product, ledger, ground)
	}
}

// onlyPoints reports a ground that refers to another document, and does not say what in it applies.
func onlyPoints(p *product.Product, ground vocabulary.RuleID) bool {
	return slices.ContainsFunc(p.Exclusions,
		func(e product.Exclusion) bool { return e.ID == ground && e.NamesNoGround })
}

// waysToAppeal returns those that are open to the client on a paper's day.
func waysToAppeal(w *worksheet.Worksheet, claims claim.Lines, day calendar.Date) (ways []breakdown.Note) {
	for _, way := range w.Product.Law.Appeal {
		applies := func(line *claim.Line) bool {
			holds, _ := w.Applies(&product.Rule{When: way.When}, line) // what is unknown counts as no
			return holds
		}
		if way.From <= day && day <= cmp.Or(way.To, day) && claims.Any(applies) {
			ways = append(ways, breakdown.Note{Code: way.ID, Clause: way.Clause, Text: way.Text})
		}
	}
	return ways
}

// sectionsClaimed returns a bare line for each branch of insurance that a loss claims on.
func sectionsClaimed(loss *casefile.Loss) (claims claim.Lines) {
	add := func(section vocabulary.Section, count int) {
		if count > 0 {
			claims = append(claims, &claim.Line{Section: section})
		}
	}
	add(vocabulary.Property, len(loss.Items))
	add(vocabulary.ExtraExpense, len(loss.Expenses))
	add(vocabulary.Liability, len(loss.Victims))
	add(vocabulary.Benefit, len(loss.Benefits))
	return claims
}

// paraphrase returns what a ground's clause says of it.
// The ledger's words serve unless the clause also deals with other matters, which would only confuse the reader.
func paraphrase(p *product.Product, ledger *product.Ledger, ground breakdown.Note) lang.Value {
	if ground.IsAdjusters() || ground.Code == p.Law.NotHeld.ID || onlyPoints(p, ground.Code) {
		return nil // the ground's own words say it all
	}
	for i := range p.InForce {
		if step := &p.InForce[i]; step.ID == ground.Code && step.Mechanism.Provides.En != "" {
			return step.Mechanism.Provides
		}
	}
	says := lang.Joined{Separator: " "}
	for _, entry := range entriesOf(ledger, ground.Clause) {
		if !hasOtherMatter(p, ledger, entry, ground.Code) {
			says.Values = append(says.Values, entry.Text)
		}
	}
	if says.Values == nil {
		return lang.T("nothing is payable in such a case.", "в таком случае страховая выплата не полагается.")
	}
	return says
}

func entriesOf(ledger *product.Ledger, clause lang.Clause) (entries []*product.Entry) {
	if ledger == nil {
		return nil
	}
	for _, number := range clause.Numbers() {
		if entry := ledger.Entry(number); entry != nil && !slices.Contains(entries, entry) {
			entries = append(entries, entry)
		}
	}
	return entries
}

// hasOtherMatter reports a clause that a step of the calculation cites too, or of which a ground is only one item.
func hasOtherMatter(p *product.Product, ledger *product.Ledger, entry *product.Entry, ground vocabulary.RuleID) bool {
	for step := range p.Steps() {
		if !step.Mechanism.Refuses && slices.Contains(entriesOf(ledger, step.Clause), entry) {
			return true
		}
	}
	isStated := slices.ContainsFunc(
		p.Exclusions,
		func(e product.Exclusion) bool { return e.ID == ground && e.Fact != "" },
	)
	return slices.ContainsFunc(p.Exclusions, func(other product.Exclusion) bool {
		return other.ID != ground && (isStated || other.NamesNoGround) &&
			slices.Contains(entriesOf(ledger, other.Clause), entry)
	})
}

// insuredPerils adds what the policy does insure, to a refusal on the ground that it does not insure this.
func (ps *lines) insuredPerils(w *worksheet.Worksheet, result *breakdown.Result) {
	test := w.Product.StepFor(feature.Perils)
	if test == nil || !slices.ContainsFunc(result.Reasons, func(n breakdown.Note) bool { return n.Code == test.ID }) {
		return
	}
	if names := w.PerilNames(); names != nil {
		ps.add("Perils insured", "Застрахованные риски", lang.Joined{Separator: ", ", Values: names})
	}
}
