package batch

import (
	"cmp"
	"hash/maphash"
	"slices"

	"polis/internal/model/breakdown"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// Summary counts a run's entries.
type Summary struct {
	// Refused counts those that have no result, and Mistaken all that have mistakes.
	Entries, Refused, Mistaken int

	decisions map[breakdown.Decision]int
	verdicts  map[breakdown.Verdict]int
	totals    []*total
	asked     breakdown.OpenQuestions

	ids        idSet
	duplicates int
	examples   []string
}

// total adds up amounts without ever wrapping round.
type total struct {
	option   string
	currency money.Currency
	results  int
	carried  money.Number
	pending  money.Amount
}

func (t *total) add(amount money.Amount) {
	const carryAbove = 1 << 60
	if t.pending > carryAbove {
		t.carried, t.pending = t.carried.Plus(t.pending.Number()), 0
	}
	t.pending += amount
	t.results++
}

// Add counts one entry.
func (s *Summary) Add(entry *breakdown.Entry) {
	const mostExamples = 5
	s.Entries++
	if entry.ID != "" && !entry.Continues && s.ids.add(entry.ID) {
		s.duplicates++
		if len(s.examples) < mostExamples && !slices.Contains(s.examples, entry.ID) {
			s.examples = append(s.examples, entry.ID)
		}
	}
	if entry.Problems != nil {
		s.Mistaken++
	}
	r := entry.Result
	if r == nil {
		s.Refused++
		return
	}
	if s.decisions == nil {
		s.decisions = map[breakdown.Decision]int{}
		s.verdicts = map[breakdown.Verdict]int{}
	}
	s.asked.Add(r)
	if r.Audit != nil {
		s.verdicts[r.Audit.Verdict]++
		return
	}
	s.decisions[r.Decision]++
	s.totalOf(entry.Varied(), r.Currency).add(r.Amount())
}

// totalOf returns the total of one option in one currency. The options of a case are never all paid.
func (s *Summary) totalOf(option string, currency money.Currency) *total {
	at := slices.IndexFunc(s.totals, func(t *total) bool { return t.option == option && t.currency == currency })
	if at < 0 {
		at, s.totals = len(s.totals), append(s.totals, &total{option: option, currency: currency})
	}
	return s.totals[at]
}

// totalLines returns the totals by currency. Those of options are given only if there are several cases.
func (s *Summary) totalLines() (lines []lang.Value) {
	isOfSeveral := slices.ContainsFunc(s.totals, func(t *total) bool { return t.results > 1 })
	byCurrency := func(a, b *total) int { return cmp.Compare(a.currency, b.currency) }
	for _, t := range slices.SortedStableFunc(slices.Values(s.totals), byCurrency) {
		sum := money.Total(t.carried.Plus(t.pending.Number()))
		if t.option == "" {
			lines = append(lines, lang.Say("Total: {} {}", "Общая сумма: {} {}", sum, t.currency))
		} else if isOfSeveral {
			lines = append(lines, lang.Say("Total with {}: {} {}, in {}", "Общая сумма при {}: {} {}, {}",
				lang.Raw(t.option), sum, t.currency, resultNoun.Count(t.results)))
		}
	}
	return lines
}

var (
	resultNoun    = lang.Noun{One: "result", Other: "results", RuOne: "расчёт", RuFew: "расчёта", RuMany: "расчётов"}
	decisionNames = map[breakdown.Decision]string{
		breakdown.Pay:       "к выплате —",
		breakdown.Offer:     "принято на страхование —",
		breakdown.Refer:     "на согласование —",
		breakdown.Refund:    "к возврату —",
		breakdown.PaidUp:    "переведено в оплаченные —",
		breakdown.Converted: "пересчитано —",
		breakdown.Stated:    "выписок —",
		breakdown.Nil:       "с нулевой суммой —",
		breakdown.Deny:      "отказано —",
		breakdown.Decline:   "не принято на страхование —",
	}
)

// Lines returns the counts by decision, the totals by currency, and any duplicate ids.
func (s *Summary) Lines() []lang.Value {
	counts := lang.Joined{Separator: ", "}
	for _, decision := range breakdown.Decisions {
		if n := s.decisions[decision]; n > 0 {
			counts.Values = append(counts.Values,
				lang.Formula("{} {}", lang.T(string(decision), decisionNames[decision]), lang.Int(n)))
		}
	}
	for _, verdict := range breakdown.Verdicts {
		if n := s.verdicts[verdict]; n > 0 {
			counts.Values = append(counts.Values, lang.Say("{} {}", "{} — {}", verdict.Name(), lang.Int(n)))
		}
	}
	if s.Refused > 0 {
		counts.Values = append(counts.Values,
			lang.Say("refused for mistakes {}", "не рассчитано из-за ошибок — {}", lang.Int(s.Refused)))
	}
	lines := []lang.Value{lang.Say("{}: {}", "{}, из них {}", resultNoun.Count(s.Entries), counts)}
	lines = append(lines, s.totalLines()...)
	if asked := s.asked.Line(); asked != nil {
		lines = append(lines, asked)
	}
	if s.duplicates > 0 {
		lines = append(lines, lang.Say("Duplicate ids: {}, such as {}",
			"Номера дел повторяются: {}, например {}", lang.Int(s.duplicates), lang.Names(s.examples)))
	}
	if s.ids.full() {
		lines = append(lines, lang.Say("Only the first {} ids were remembered for the duplicate check",
			"Для поиска повторов запомнены только первые {} id", lang.Int(MaxIDs)))
	}
	return lines
}

// MaxIDs is how many ids the duplicate check remembers, in 16 MiB.
const MaxIDs = 3 << 19

// idSet holds 64-bit hashes in one flat table: a map of a million ids would take several times the memory.
type idSet struct {
	slots []uint64
	count int
}

var idSeed = maphash.MakeSeed()

func (s *idSet) full() bool { return s.count >= MaxIDs }

// add remembers an id and reports whether it was there already.
func (s *idSet) add(id string) bool {
	if s.count >= len(s.slots)*3/4 && !s.full() {
		old := s.slots
		s.slots = make([]uint64, max(1<<9, 4*len(old)))
		for _, hash := range old {
			if hash != 0 {
				*s.slot(hash) = hash
			}
		}
	}
	hash := maphash.String(idSeed, id) | 1<<63 // never zero, which marks a free slot
	slot := s.slot(hash)
	if *slot == 0 && !s.full() {
		*slot = hash
		s.count++
		return false
	}
	return *slot != 0
}

func (s *idSet) slot(hash uint64) *uint64 {
	mask := uint64(len(s.slots) - 1)
	at := hash & mask
	for s.slots[at] != 0 && s.slots[at] != hash {
		at = (at + 1) & mask
	}
	return &s.slots[at]
}
