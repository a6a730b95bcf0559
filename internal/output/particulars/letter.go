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
	"polis/internal/value/lang"
)

// describeRefusal adds what a paper needs to refuse a claim, or a part of one, with reasons.
func describeRefusal(w *worksheet.Worksheet, ledger *product.Ledger, loss *casefile.Loss, result *breakdown.Result) {
	c, act := w.Case, result.Act
	act.Addressee = cmp.Or(c.Act.Addressee, act.Payee)
	act.Address = cmp.Or(c.Act.Address, c.Policy.Address)
	act.Answers = claimAnswered(c, loss)
	act.Paraphrases = map[vocabulary.RuleID]lang.Value{}
	grounds := slices.Clone(result.Reasons)
	var claimed lines
	for _, line := range result.Refusals {
		grounds = append(grounds, line.Grounds...)
		if line.Claimed > 0 {
			claimed.add("Claimed", "Заявлено", lang.Formula("{}: {}", cmp.Or(line.Subject, lang.Value(lang.T("Damage", "Ущерб"))), line.Claimed.In(result.Currency)))
		}
	}
	act.Claimed = claimed
	for _, ground := range grounds {
		if says := paraphrase(ledger, ground.Clause); says != nil {
			act.Paraphrases[ground.Code] = says
		}
	}
	claims := sectionsClaimed(loss)
	for _, way := range c.Product.Law.Appeal {
		applies := func(line *claim.Line) bool {
			holds, _ := w.Applies(&product.Rule{When: way.When}, line) // what is unknown counts as no
			return holds
		}
		if claims.Any(applies) {
			act.Appeal = append(act.Appeal, breakdown.Note{Code: way.ID, Clause: way.Clause, Text: way.Text})
		}
	}
}

func claimAnswered(c *casefile.Case, loss *casefile.Loss) lang.Value {
	var claim lang.Value = lang.T("your claim", "ваше заявление")
	if loss.Claimed != 0 {
		claim = lang.Say("your claim of {}", "ваше заявление от {}", loss.Claimed)
	}
	return lang.Say(
		"We have considered {} for the event of {} under policy No. {}, which runs from {} to {} on the terms of the rulebook \"{}\".",
		"Мы рассмотрели {} о страховой выплате по событию от {}. Договор страхования № {} заключён на срок с {} по {} на условиях документа «{}» (далее — Правила).",
		claim, loss.Date, lang.Raw(cmp.Or(c.Policy.Number, "__________")), c.Policy.Start, c.Policy.End, c.Product.Title)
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

// paraphrase returns the ledger's own words for the clauses cited, or nil if it has none.
func paraphrase(ledger *product.Ledger, clause lang.Clause) lang.Value {
	says := lang.Joined{Separator: " "}
	var previous *product.Entry
	for _, number := range clause.Numbers() {
		if ledger == nil {
			break
		}
		if entry := ledger.Entry(number); entry != nil && entry != previous {
			says.Values = append(says.Values, entry.Text)
			previous = entry
		}
	}
	if says.Values == nil {
		return nil
	}
	return says
}
