package product

import (
	"cmp"
	"crypto/sha256"
	"io/fs"
	"slices"
	"strconv"
	"strings"

	"polis/internal/input/decode"
	"polis/internal/input/document"
	"polis/internal/model/vocabulary"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
	"polis/internal/value/problem"
)

// Ledger accounts for every numbered clause of a rulebook.
type Ledger struct {
	document.At
	// Numbers is every clause number in the rulebook, separated by spaces.
	Numbers string  `key:"numbers,required"`
	Entries []Entry `key:"clauses,required"` // what polis does with each
}

// Entry says what polis does with a clause, or with a range such as "1.1-1.9".
type Entry struct {
	document.At
	Number string `key:"number,required"` // a clause, or a range of clauses outside a calculation
	Status Status `key:"status,required"` // its part in a calculation
	lang.Text
}

// Status is a clause's part in a calculation.
type Status string

// The values of Status.
const (
	Applied  Status = "applied"
	Advisory Status = "advisory"
	Outside  Status = "outside"
)

var statusWords = lexicon.NewWords("applied|applied|применяется", "advisory|advisory|справочно",
	"outside|outside a calculation|вне расчёта")

// Words implements lexicon.Enum.
func (Status) Words() *lexicon.Words { return statusWords }

// Ledger returns a product's ledger, laid over that of what it extends, or nil if it has none.
func (c *Catalog) Ledger(id vocabulary.ProductID) (*Ledger, error) {
	f, err := c.folder(id)
	if err != nil {
		return nil, err
	}
	return f.ledger()
}

func (c *Catalog) loadLedger(f *folder) (*Ledger, error) {
	_, chain, err := c.merged(f, &merger{}, sha256.New(), nil)
	if err != nil {
		return nil, err
	}
	var root *document.Node
	var m merger
	for _, f := range slices.Backward(chain) {
		if _, err := fs.Stat(f.files, ledgerFile); err != nil {
			continue
		}
		own, _, err := f.read(ledgerFile)
		if err != nil {
			return nil, err
		}
		if root != nil {
			own = m.merge(root, own)
		}
		root = own
	}
	if root == nil {
		return nil, nil
	}
	ledger, decoder := &Ledger{}, decode.Decoder{Problems: m.problems}
	decode.Into(&decoder, root, ledger)
	return ledger, decoder.Problems.Err()
}

func numberParts(number string) []int {
	var parts []int
	for text := range strings.SplitSeq(strings.Trim(number, " ."), ".") {
		part, _ := strconv.Atoi(text)
		parts = append(parts, part)
	}
	return parts
}

// spans reports whether a range holds a clause; its last clause includes its sub-clauses.
func (e *Entry) spans(number string) bool {
	first, last, isRange := strings.Cut(e.Number, "-")
	parts, end := numberParts(number), numberParts(last)
	return isRange && slices.Compare(parts, numberParts(first)) >= 0 &&
		slices.Compare(parts[:min(len(parts), len(end))], end) <= 0
}

// Entry returns the entry for a clause, or nil. Its own entry wins over a range.
func (l *Ledger) Entry(number string) *Entry {
	at := slices.IndexFunc(l.Entries, func(e Entry) bool { return e.Number == number })
	if at < 0 {
		at = slices.IndexFunc(l.Entries, func(e Entry) bool { return e.spans(number) })
	}
	if at < 0 {
		return nil
	}
	return &l.Entries[at]
}

// Clauses lists the rulebook's clause numbers.
func (l *Ledger) Clauses() []string { return strings.Fields(l.Numbers) }

// Count returns how many clauses have a status.
func (l *Ledger) Count(status Status) int {
	count := 0
	for _, number := range l.Clauses() {
		if entry := l.Entry(number); entry != nil && entry.Status == status {
			count++
		}
	}
	return count
}

// Cites returns the part that a clause plays in this rule; Outside if it plays none.
func (r Listed) Cites(number string) Status {
	cites := func(clause lang.Clause) bool { return slices.Contains(clause.Numbers(), number) }
	switch {
	case slices.ContainsFunc(r.Applied, cites):
		return Applied
	case slices.ContainsFunc(r.Advisory, cites):
		return Advisory
	}
	return Outside
}

// Check finds where the ledger and the product's rules disagree.
func (l *Ledger) Check(p *Product) error {
	var problems problem.List
	numbers, rules := l.Clauses(), p.Rules()
	var missing []string
	for _, number := range numbers {
		if entry := l.Entry(number); entry == nil {
			missing = append(missing, number)
		} else if status, rule := statusOf(number, rules); status != entry.Status {
			problems.Add(entry.Problem("status", problem.Conflict, disagreement(number, status, rule)))
		}
	}
	if missing != nil {
		problems.Add(l.Problem("numbers", problem.Missing,
			lang.Say("these clauses have no entry: {}", "для этих пунктов нет записи: {}", lang.Names(missing))))
	}
	for i := range l.Entries {
		entry := &l.Entries[i]
		switch isRange := strings.Contains(entry.Number, "-"); {
		case isRange && entry.Status != Outside:
			problems.Add(
				entry.Problem("number", problem.BadValue, lang.T("only clauses outside a calculation may be a range",
					"диапазоном записываются только пункты вне расчёта")),
			)
		case !isRange && (!slices.Contains(numbers, entry.Number) || l.Entry(entry.Number) != entry):
			problems.Add(entry.Problem("number", problem.BadValue,
				lang.T("this clause is not in numbers, or has an entry already",
					"этого пункта нет в numbers, либо для него уже есть запись")))
		}
	}
	for _, rule := range rules {
		for _, clause := range slices.Concat(rule.Applied, rule.Advisory) {
			for _, number := range clause.Numbers() {
				if !slices.Contains(numbers, number) {
					problems.Add(
						rule.Problem("clause", problem.Conflict, lang.Say("clause {} is not in the ledger's numbers",
							"пункта {} нет в перечне numbers реестра", lang.Raw(number))),
					)
				}
			}
		}
	}
	return problems.Err()
}

// CitedClauses returns an entry for each clause that the rules cite, in order, in the words of a rule that cites it.
func (p *Product) CitedClauses() (entries []Entry) {
	rules := p.Rules()
	var numbers []string
	for _, rule := range rules {
		for _, clause := range slices.Concat(rule.Applied, rule.Advisory) {
			numbers = append(numbers, clause.Numbers()...)
		}
	}
	for _, number := range InClauseOrder(numbers) {
		status, rule := statusOf(number, rules)
		entries = append(entries, Entry{Number: number, Status: status, Text: rule.Text})
	}
	return entries
}

// InClauseOrder sorts clause numbers as a rulebook has them, 1.9 before 1.10, and drops repeats.
func InClauseOrder(numbers []string) []string {
	return slices.Compact(slices.SortedFunc(slices.Values(numbers), func(a, b string) int {
		return cmp.Or(slices.Compare(numberParts(a), numberParts(b)), strings.Compare(a, b))
	}))
}

// statusOf returns the part that a clause plays, and the first rule that gives it that part.
func statusOf(number string, rules []Listed) (Status, *Rule) {
	for _, status := range []Status{Applied, Advisory} {
		if at := slices.IndexFunc(rules, func(r Listed) bool { return r.Cites(number) == status }); at >= 0 {
			return status, rules[at].Rule
		}
	}
	return Outside, nil
}

func disagreement(number string, status Status, rule *Rule) lang.Message {
	if status == Outside {
		return lang.Say("no rule cites clause {}; cite it, or mark it outside",
			"на пункт {} не ссылается ни одно правило; сошлитесь на него или пометьте outside", lang.Raw(number))
	}
	return lang.Say(
		"rule {} cites clause {}, which makes it {}",
		"правило {} ссылается на пункт {}, поэтому его статус — {}",
		lang.Raw(rule.ID),
		lang.Raw(number),
		lang.Raw(status),
	)
}
