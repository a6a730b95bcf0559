package describe

import (
	"cmp"
	"math"
	"slices"

	"polis/internal/engine"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

// mostFirst is how many questions a short checklist puts first.
const mostFirst = 7

// topic is a group of questions that are not among the first.
type topic int

const (
	thisPeril topic = iota
	anyLoss
	eachItem
	adviceOnly
	topics
)

var topicTitles = [topics]lang.Text{
	lang.T("More about this peril", "Ещё по этому риску"),
	lang.T("Exclusions for any loss", "Общие исключения"),
	lang.T("Things that are not insured", "Имущество, которое не страхуется"),
	lang.T("Conduct and procedure, which only add a warning", "Нарушения и процедура: дают только предупреждение"),
}

func topicOf(q engine.Question) topic {
	switch {
	case q.Advisory:
		return adviceOnly
	case q.PerItem:
		return eachItem
	case q.Particular:
		return thisPeril
	}
	return anyLoss
}

// rank orders the questions that can change a result: what must be answered, what is being assumed,
// then what is likely for this peril.
func rank(q engine.Question) int {
	switch {
	case q.Needed:
		return 0
	case q.Stake == 0:
		return math.MaxInt
	case q.Fact.Assume != "":
		return 1
	case topicOf(q) == thisPeril:
		return 2
	}
	return math.MaxInt
}

// Checklist puts first the few questions that would change this result, and folds the rest by topic unless all is set.
func Checklist(questions []engine.Question, currency money.Currency, all bool) []Section {
	questions = slices.Clone(questions)
	slices.SortStableFunc(questions, func(a, b engine.Question) int {
		return cmp.Or(cmp.Compare(rank(a), rank(b)), cmp.Compare(b.Stake, a.Stake))
	})
	first := Section{Title: lang.T("Establish these first", "Выясните в первую очередь")}
	var rest [topics]Section
	for i, q := range questions {
		section := &rest[topicOf(q)]
		// A peril with no questions of its own still has the general ones that cost most.
		if q.Needed ||
			i < mostFirst && (rank(q) < math.MaxInt || q.Stake > 0 && topicOf(q) == anyLoss && i < mostFirst/2) {
			section = &first
		}
		text := Fact(q.Fact)
		if q.Stake > 0 && !q.PerItem {
			text = lang.Say("{}. At stake: {}", "{}. Цена вопроса: {}", text, q.Stake.In(currency))
		}
		section.add("", q.Clause, lang.Formula("{} [{}]", text, lang.Raw(q.Fact.KeyName())))
	}
	sections := []Section{first}
	folded := Section{Title: lang.T("Other questions; --all lists them", "Остальные вопросы; их покажет --all")}
	for i, section := range rest {
		section.Title = topicTitles[i]
		if all {
			sections = append(sections, section)
		} else if len(section.Rows) > 0 {
			folded.add("", lang.Clause{}, lang.Formula("{}: {}", section.Title, lang.Int(len(section.Rows))))
		}
	}
	return append(sections, folded)
}
