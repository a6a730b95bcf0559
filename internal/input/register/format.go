package register

import "polis/internal/input/decode"

// Format is what a register is read against.
type Format struct {
	// Case is the shape of a case, whose keys the columns are.
	Case *decode.Shape
	// Names is what the products call things.
	Names Names
	// Audited is what polis's own workbook adds to a register, which is not read again.
	Audited Additions
	// Grouped is the headings that totals are asked for by. They need no other meaning.
	Grouped []string
	// ForPapers says that the run prints a paper for each result.
	ForPapers bool
	// Tariffs is the path of a tariff book of the run, or "".
	Tariffs string

	mapping mapping
}

// Additions is the headings of the verdict and of all the results, and the names of sheets.
type Additions struct{ Verdicts, Headings, Sheets []string }

// Names answers for the products. A product's id may be empty, or wrong.
type Names interface {
	// Cover returns a cover by any of its names, or one with no Kind.
	Cover(product, name string) Cover
	// CoverIn returns the kind of cover, of any product, that some words name in any grammatical case, or "".
	CoverIn(words string) string
	// Peril reads a clerk's phrase as a name that the product knows, and any facts that it states too.
	Peril(product, phrase string) (name string, facts []Fact)
	// PolicyNumber returns the number in the policy file that a register names, or with no path in the run's; or "".
	PolicyNumber(register, path string) string
	// RatingKey returns the key of the input or the chosen factor that a heading names in a tariff book, or "".
	RatingKey(heading string) Key
	// RatingNames returns every such heading.
	RatingNames() []string
	// HasInput reports an input that some tariff of a product has, and that is no figure of its programme.
	HasInput(product, name string) bool
	// KeyFor returns the key whose values a text is one of, or "".
	KeyFor(text string) Key
}

// Cover is a kind of cover, as far as a register needs to know it.
type Cover struct {
	Kind                   string
	IsBenefit, IsLiability bool
}

// Fact is a circumstance of a loss.
type Fact struct{ Name, Value string }
