package product

import (
	"cmp"
	"slices"

	"polis/internal/input/document"
	"polis/internal/input/typed"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
	"polis/internal/value/problem"
)

// merger lays a product over the one that it extends.
type merger struct{ problems, findings problem.List }

func (m *merger) finding(entry *document.Node, key string, message lang.Value) {
	m.findings.Add(document.At{Node: entry}.Problem(key, problem.BadValue, message))
}

// directives say where an entry goes; they are not part of it.
var directives = []string{"remove", "before", "after"}

// merge overlays mappings key by key and lists of named entries name by name.
// Anything else, and a rule's conditions, is replaced whole.
func (m *merger) merge(base, over *document.Node) *document.Node {
	key := lexicon.Fold(over.Key)
	switch {
	case base.Kind != over.Kind || slices.Contains([]string{"when", "unless", "warn_when", "formula"}, key):
		return over
	case over.Kind == document.Mapping:
		return m.mergeKeys(base, over)
	case over.Kind == document.List && over.Len() > 0 && allNamed(over) && allNamed(base):
		return m.mergeEntries(base, over)
	}
	return over
}

func (m *merger) mergeKeys(base, over *document.Node) *document.Node {
	children := slices.Collect(base.Children())
	merged := make([]bool, len(children)) // a key written twice is kept twice, to be reported
	for child := range over.Children() {
		at := slices.IndexFunc(children[:len(merged)],
			func(n *document.Node) bool { return lexicon.Fold(n.Key) == lexicon.Fold(child.Key) })
		if at < 0 || merged[at] {
			children = append(children, child)
			continue
		}
		children[at], merged[at] = m.merge(children[at], child), true
	}
	return over.With(children)
}

func (m *merger) mergeEntries(base, over *document.Node) *document.Node {
	entries := slices.Collect(base.Children())
	inherited := map[string]bool{}
	for _, entry := range entries {
		inherited[entryName(entry)] = true
	}
	position := func(name string) int {
		return slices.IndexFunc(entries, func(n *document.Node) bool { return entryName(n) == name })
	}
	for written := range over.Children() {
		name, entry, at := entryName(written), written.Without(directives...), len(entries)
		remove := m.removes(written)
		if inherited[name] {
			delete(inherited, name)
			at = position(name)
			entry = m.mergeKeys(entries[at], entry)
			entries = slices.Delete(entries, at, at+1)
		} else if remove || tooBareForARule(written, entries) {
			m.unknownEntry(written, "id", name, entries)
		}
		if written.Get("before") != nil && written.Get("after") != nil {
			m.problems.Add(document.At{Node: written}.Problem("after", problem.Conflict,
				lang.T("give before or after, not both", "укажите либо before, либо after")))
		}
		for offset, key := range []string{"before", "after"} {
			if neighbour := written.TextOf(key); position(neighbour) >= 0 {
				at = position(neighbour) + offset
			} else if neighbour != "" {
				m.unknownEntry(written, key, neighbour, entries)
			}
		}
		if !remove {
			entries = slices.Insert(entries, at, entry)
		}
	}
	return over.With(entries)
}

func (m *merger) unknownEntry(written *document.Node, key, name string, entries []*document.Node) {
	names := make([]string, len(entries))
	for i, entry := range entries {
		names[i] = entryName(entry)
	}
	m.problems.Add(document.At{Node: written}.Problem(key, problem.UnknownName, lang.Say(
		"the extended product has no {} in this list; {}", "в этом списке исходного продукта нет {}; {}",
		lang.Quote(name), lexicon.Suggest(name, names))))
}

// entryName is how an extending product refers to a list entry.
func entryName(entry *document.Node) string {
	return cmp.Or(entry.TextOf("id"), entry.TextOf("fact"), entry.TextOf("step"), entry.TextOf("what"),
		entry.TextOf("number"))
}

func allNamed(list *document.Node) bool {
	for entry := range list.Children() {
		if entryName(entry) == "" {
			return false
		}
	}
	return true
}

// removes reads an entry's directives, and reports whether it takes its rule out.
func (m *merger) removes(written *document.Node) bool {
	for _, key := range directives {
		if directive := written.Get(key); directive != nil && directive.Kind != document.Scalar {
			m.finding(written, key, lang.T("write one value here", "здесь пишется одно значение"))
		}
	}
	if written.Get("remove") == nil {
		return false
	}
	remove, err := typed.Bool(written.TextOf("remove"))
	if err != nil {
		m.finding(written, "remove", lang.Explain(err))
	}
	for other := range written.Without("remove", "id", "fact", "step", "what", "number").Children() {
		if remove {
			m.finding(written, lexicon.Fold(other.Key),
				lang.T("the rule is removed, so this changes nothing; remove one of the two",
					"правило удаляется, и этот ключ ни на что не влияет; оставьте одно из двух"))
		}
	}
	return remove
}

// tooBareForARule reports an entry in a list of rules that can only be meant to change an inherited one.
func tooBareForARule(written *document.Node, entries []*document.Node) bool {
	ofRules := len(entries) > 0 && entries[0].Get("clause") != nil
	return ofRules && written.Get("clause") == nil && written.Get("en") == nil
}
