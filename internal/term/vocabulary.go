// Package term holds the names that products and cases share.
package term

import "polis/internal/source"

// The vocabularies that a product defines.
const (
	Plans     source.Vocabulary = "plans"
	Covers    source.Vocabulary = "covers"
	Perils    source.Vocabulary = "perils"
	PerilSets source.Vocabulary = "insurable perils"
	Options   source.Vocabulary = "options"
	Facts     source.Vocabulary = "facts"
	Elements  source.Vocabulary = "elements"
	Harms     source.Vocabulary = "harms"
	HarmSets  source.Vocabulary = "harm groups"
	Expenses  source.Vocabulary = "expenses"
	Readings  source.Vocabulary = "readings"
)

type (
	// Plan is a variant of a product.
	Plan string
	// CoverKind is a kind of thing insured.
	CoverKind string
	// Peril is what caused a loss.
	Peril string
	// PerilSet is a peril that the product can insure, or a rulebook's group of them.
	PerilSet string
	// Option is a special agreement.
	Option string
	// Fact is a circumstance of a loss or a policy.
	Fact string
	// Element is a part of a building with its own share of the sum insured.
	Element string
	// Harm is a kind of harm to a victim.
	Harm string
	// HarmSet is a kind of harm or a group of them.
	HarmSet string
	// Expense is a kind of extra cost.
	Expense string
	// Reading is a clause that can be read in more than one way.
	Reading string
	// Choice is one way to take a reading, or one value of a fact.
	Choice string
	// ProductID names a product.
	ProductID string
	// CoverID names one cover of one policy.
	CoverID string
	// RuleID names one rule of a product, or one of polis's own notes.
	RuleID string
	// Factor names a rating factor of a tariff book.
	Factor string
)

// Vocabulary implements source.Term.
func (Plan) Vocabulary() source.Vocabulary { return Plans }

// Vocabulary implements source.Term.
func (CoverKind) Vocabulary() source.Vocabulary { return Covers }

// Vocabulary implements source.Term.
func (Peril) Vocabulary() source.Vocabulary { return Perils }

// Vocabulary implements source.Term.
func (PerilSet) Vocabulary() source.Vocabulary { return PerilSets }

// Vocabulary implements source.Term.
func (Option) Vocabulary() source.Vocabulary { return Options }

// Vocabulary implements source.Term.
func (Fact) Vocabulary() source.Vocabulary { return Facts }

// Vocabulary implements source.Term.
func (Element) Vocabulary() source.Vocabulary { return Elements }

// Vocabulary implements source.Term.
func (Harm) Vocabulary() source.Vocabulary { return Harms }

// Vocabulary implements source.Term.
func (HarmSet) Vocabulary() source.Vocabulary { return HarmSets }

// Vocabulary implements source.Term.
func (Expense) Vocabulary() source.Vocabulary { return Expenses }

// Vocabulary implements source.Term.
func (Reading) Vocabulary() source.Vocabulary { return Readings }
