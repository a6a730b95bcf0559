package casefile

import (
	"cmp"
	"slices"

	"polis/internal/input/document"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/feature"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
	"polis/internal/value/problem"
)

// MaxCovers bounds a policy's covers, which every line of a loss is matched against.
const MaxCovers = 200

const anySection vocabulary.Section = ""

// sectionKeys are the cover keys that mean something in one section only.
var sectionKeys = map[string]vocabulary.Section{
	"value":           vocabulary.Property,
	"inventory":       vocabulary.Property,
	"appraised":       vocabulary.Property,
	"absent_elements": vocabulary.Property,
	"limit":           vocabulary.Liability,
	"months":          vocabulary.ExtraExpense,
}

func (r *reader) covers() {
	policy := &r.Policy
	if len(policy.Covers) > MaxCovers {
		r.fault(policy.At, "covers", problem.OverLimit, lang.Say("a policy may have up to {} covers; split it",
			"в договоре может быть до {} объектов; разделите его", lang.Int(MaxCovers)))
		policy.Covers = nil
	}
	for i := range r.Product.Covers {
		if terms := &r.Product.Covers[i]; terms.Derived != "" &&
			r.coverOfKind(vocabulary.CoverKind(terms.ID)) == NoCover {
			policy.Covers = append(policy.Covers, Cover{Kind: vocabulary.CoverKind(terms.ID)})
		}
	}
	if len(policy.Covers) == 0 {
		r.need(policy.At, "covers", lang.T("what is insured, and for how much", "что застраховано и на какую сумму"))
	}
	for i := range policy.Covers {
		cover := &policy.Covers[i]
		cover.ID = cmp.Or(cover.ID, vocabulary.CoverID(cover.Kind))
		cover.Terms = r.Product.Cover(cover.Kind)
		if cover.Terms == nil {
			cover.Terms = &product.Cover{} // its kind is reported already
			continue
		}
		if r.coverWithID(cover.ID) != NoCover {
			r.fault(cover.At, "id", problem.DuplicateKey,
				lang.Say("two covers are called {}; give each an id of its own",
					"два объекта называются {}; задайте каждому свой id", lang.Quote(cover.ID)))
		}
		cover.folded = lexicon.Fold(string(cover.ID))
		if cover.Node != nil {
			r.cover(cover)
		}
	}
}

func (r *reader) cover(cover *Cover) {
	for child := range cover.Node.Children() {
		if section, limited := sectionKeys[lexicon.Fold(child.Key)]; limited && section != cover.Terms.Section &&
			child.Kind != document.Null {
			r.problems.Add(child.Problem(problem.NoRule, lang.Say("this means nothing for a {} cover; remove it",
				"для объекта {} этот ключ не имеет смысла; удалите его", lang.Raw(cover.Kind))))
		}
	}
	r.sum(cover)
	r.coverPerils(cover)
	if cover.Value.Set && cover.Value.Value == 0 {
		r.positive(cover.At, "value", cover.Value.Value.Number())
	}
	r.deductible(cover.Deductible)
	r.facts(cover.Facts)
	r.withinTerm(dated{cover.At, "start", cover.Start})
	r.changes(cover)
	r.inventory(cover)
	for _, element := range cover.AbsentElements {
		r.element(cover.At, "absent_elements", cover, element)
	}
	present := func(e product.Element) bool { return !slices.Contains(cover.AbsentElements, vocabulary.Element(e.ID)) }
	if len(cover.AbsentElements) > 0 && !slices.ContainsFunc(cover.Terms.Elements, present) {
		r.fault(cover.At, "absent_elements", problem.Conflict,
			lang.T("no element is left to insure; list only those that the building lacks",
				"не осталось ни одного элемента; перечислите только те, которых в строении нет"))
	}
}

func (r *reader) coverPerils(cover *Cover) {
	for _, named := range cover.Perils {
		isNamed := func(peril vocabulary.Peril) bool { return r.Product.PerilIn(peril, []vocabulary.PerilSet{named}) }
		if allowed := cover.Terms.Perils; allowed != nil && !slices.ContainsFunc(allowed, isNamed) {
			r.fault(
				cover.At,
				"perils",
				problem.NoRule,
				lang.Say("a {} cover can be insured only against {}; correct it",
					"объект {} страхуется только от рисков {}; исправьте перечень", lang.Raw(cover.Kind),
					lexicon.ListOf(r.Product.Words(vocabulary.Perils), allowed)),
			)
		}
	}
}

// sum checks that the cover has the figure that its rules start from.
func (r *reader) sum(cover *Cover) {
	switch {
	case cover.Terms.Derived != "":
	case cover.Terms.Section == vocabulary.Liability && r.Product.Reads(feature.YearlyLimits):
		if !cover.Limit.Set {
			r.problems.Add(cover.Needs("limit", lang.T("the limit for one event", "лимит на один страховой случай"),
				r.Product.ClauseOf(feature.Limit)))
		}
	case !cover.SumInsured.Set && !r.Policy.SumInsured.Set:
		r.problems.Add(cover.Needs("sum_insured", lang.T("the cover's sum insured", "страховую сумму по объекту"),
			r.Product.ClauseOf(feature.SumCap)))
	}
}

func (r *reader) inventory(cover *Cover) {
	if len(cover.Inventory) > 0 {
		cover.listed = make(map[string]*Listed, len(cover.Inventory))
	}
	for i := range cover.Inventory {
		entry := &cover.Inventory[i]
		if cover.Listing(entry.Name) != nil {
			r.fault(entry.At, "name", problem.DuplicateKey, lang.Say("{} is listed twice; name the two apart",
				"{} значится в описи дважды; назовите их по-разному", lang.Quote(entry.Name)))
		}
		cover.listed[lexicon.Fold(entry.Name)] = entry
		cover.ListedTotal += entry.SumInsured
	}
}

func (r *reader) element(at document.At, key string, cover *Cover, element vocabulary.Element) {
	if element == "" || cover.Terms.Element(element) != nil {
		return
	}
	var known []string
	for _, e := range cover.Terms.Elements {
		known = append(known, e.ID)
	}
	r.fault(at, key, problem.UnknownName,
		lang.Say("a {} cover has no element {}; {}", "у объекта {} нет элемента {}; {}",
			lang.Raw(cover.Kind), lang.Raw(element), lexicon.Suggest("", known)))
}

func (r *reader) coverWithID(id vocabulary.CoverID) CoverIndex {
	folded := lexicon.Fold(string(id))
	for i := 0; i < len(r.Policy.Covers) && folded != ""; i++ {
		if r.Policy.Covers[i].folded == folded {
			return CoverIndex(i)
		}
	}
	return NoCover
}

func (r *reader) coverOfKind(kind vocabulary.CoverKind) CoverIndex {
	return CoverIndex(slices.IndexFunc(r.Policy.Covers, func(c Cover) bool { return c.Kind == kind }))
}

// imply returns the cover of a kind, adding a stand-in if the policy holds none.
func (r *reader) imply(kind vocabulary.CoverKind) CoverIndex {
	if index := r.coverOfKind(kind); index != NoCover {
		return index
	}
	r.Policy.Covers = append(r.Policy.Covers,
		Cover{Kind: kind, ID: vocabulary.CoverID(kind), Terms: r.Product.Cover(kind), Implied: true})
	return CoverIndex(len(r.Policy.Covers) - 1)
}

// coverNamed finds a cover of a section by its id or its kind; with no name,
// the only one there is. An expense or a benefit may name one that is not held.
func (r *reader) coverNamed(at document.At, name vocabulary.CoverID, section vocabulary.Section) CoverIndex {
	fits := func(terms *product.Cover) bool { return section == anySection || terms.Section == section }
	if index := r.coverWithID(name); index != NoCover && fits(r.Policy.Covers[index].Terms) {
		return index
	}
	var kind string
	if name != "" {
		kind, _ = r.Product.Words(vocabulary.Covers).Resolve(string(name))
	}
	var ids []vocabulary.CoverID
	match, matches := NoCover, 0
	for i := range r.Policy.Covers {
		switch cover := &r.Policy.Covers[i]; {
		case cover.Kind == "":
			return NoCover // a misspelt kind is reported already, and may be the one meant
		case !fits(cover.Terms) || cover.Implied:
		case string(cover.Kind) == kind || (name == "" && !cover.Terms.Special()):
			match, matches = CoverIndex(i), matches+1
			fallthrough
		default:
			ids = append(ids, r.spelling(cover, name))
		}
	}
	terms := r.Product.Cover(vocabulary.CoverKind(kind))
	switch {
	case matches == 1 || len(r.Policy.Covers) == 0:
		return match
	case matches > 1:
		r.problems.Add(at.Needs("cover",
			lang.Say("which of {} is meant", "какой из объектов имеется в виду ({})", lang.Names(ids)),
			lang.Clause{}))
	case terms != nil && fits(terms) &&
		(terms.Section == vocabulary.ExtraExpense || terms.Section == vocabulary.Benefit):
		return r.imply(vocabulary.CoverKind(kind))
	case len(ids) == 0:
		r.fault(at, "cover", problem.UnknownName,
			lang.Say("the policy has no {} cover; add it to policy.covers, or remove this",
				"в договоре нет покрытия по разделу «{}»; добавьте его в policy.covers или удалите эту запись",
				section.Words().Text(string(section))))
	default:
		r.fault(at, "cover", problem.UnknownName,
			lang.Say("the policy has no cover {} for this; {}", "в договоре нет подходящего объекта {}; {}",
				lang.Quote(name), lexicon.Suggest(string(name), ids)))
	}
	return NoCover
}

// spelling returns what to call a cover to someone who typed a name in Russian or in English.
func (r *reader) spelling(cover *Cover, typed vocabulary.CoverID) vocabulary.CoverID {
	if !lexicon.InRussian(string(typed)) || string(cover.ID) != string(cover.Kind) {
		return cover.ID
	}
	return vocabulary.CoverID(r.Product.Words(vocabulary.Covers).Spelling(string(cover.Kind)).Ru)
}
