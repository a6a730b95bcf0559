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
type merger struct{ problems problem.List }

// directives say where an entry goes; they are not part of it.
var directives = []string{"remove", "before", "after"}

// merge overlays mappings key by key and lists of named entries name by name.
// Anything else, and a rule's conditions, is replaced whole.
func (m *merger) merge(base, over *document.Node) *document.Node {
	key := lexicon.Fold(over.Key)
	switch {
	case base.Kind != over.Kind || key == "when" || key == "unless":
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
		at := slices.IndexFunc(children[:len(merged)], func(n *document.Node) bool { return lexicon.Fold(n.Key) == lexicon.Fold(child.Key) })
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
		remove, _ := typed.Bool(written.TextOf("remove"))
		if inherited[name] {
			delete(inherited, name)
			at = position(name)
			entry = m.mergeKeys(entries[at], entry)
			entries = slices.Delete(entries, at, at+1)
		} else if isRules := len(entries) > 0 && entries[0].Get("clause") != nil; remove || isRules && written.Get("clause") == nil && written.Get("en") == nil {
			m.unknownEntry(written, "id", name, entries) // too bare to be a new rule
		}
		if written.Get("before") != nil && written.Get("after") != nil {
			m.problems.Add(document.At{Node: written}.Problem("after", problem.Conflict, lang.T("give before or after, not both", "укажите либо before, либо after")))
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
	return cmp.Or(entry.TextOf("id"), entry.TextOf("fact"), entry.TextOf("step"), entry.TextOf("what"), entry.TextOf("number"))
}

func allNamed(list *document.Node) bool {
	for entry := range list.Children() {
		if entryName(entry) == "" {
			return false
		}
	}
	return true
}
