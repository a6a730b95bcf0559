package product

import (
	"cmp"
	"maps"
	"slices"

	"polis/internal/input/document"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
)

// redirect rewrites an extension that names rules which the extended product has since moved or dropped.
func (m *merger) redirect(base, over *document.Node) *document.Node {
	homes := map[string]string{} // the list that each such rule is in now; "" if it is gone
	for _, key := range []string{"retired", "moved"} {
		for entry := range cmp.Or(base.Get(key), &document.Node{}).Children() {
			if entry.Key == "" {
				homes[entry.Text] = ""
			} else {
				homes[entry.Key] = entry.Text
			}
		}
	}
	if len(homes) == 0 {
		return over
	}
	lists := slices.Collect(over.Children())
	arrivals := map[string][]*document.Node{}
	for i, list := range lists {
		if list.Kind == document.List && list.Len() > 0 && allNamed(list) {
			lists[i] = m.keepOwn(list, homes, arrivals)
		}
	}
	lists = slices.DeleteFunc(lists, func(list *document.Node) bool { return list == nil })
	for _, key := range slices.Sorted(maps.Keys(arrivals)) {
		at := slices.IndexFunc(lists, func(list *document.Node) bool { return lexicon.Fold(list.Key) == key })
		if at < 0 {
			lists = append(lists, cmp.Or(base.Get(key), over).With(arrivals[key]))
		} else {
			lists[at] = lists[at].With(append(slices.Collect(lists[at].Children()), arrivals[key]...))
		}
	}
	return over.With(lists)
}

// keepOwn returns a list with just the entries that still belong in it, or nil if none does.
func (m *merger) keepOwn(
	list *document.Node,
	homes map[string]string,
	arrivals map[string][]*document.Node,
) *document.Node {
	elsewhere := func(name string) bool {
		home, changed := homes[name]
		return changed && home != lexicon.Fold(list.Key)
	}
	var kept []*document.Node
	for entry := range list.Children() {
		for _, anchor := range []string{"before", "after"} {
			if elsewhere(entry.TextOf(anchor)) {
				m.finding(entry, anchor, lang.T("that rule is no longer in this list, so this goes last; name another",
					"этого правила в списке больше нет, и запись встанет последней; назовите другое"))
				entry = entry.Without(anchor)
			}
		}
		name := entryName(entry)
		switch whole := entry.Get("clause") != nil && entry.Get("en") != nil && entry.Get("ru") != nil; {
		case !elsewhere(name), whole && homes[name] == "":
			kept = append(kept, entry)
		case homes[name] == "":
			m.finding(entry, "", lang.T("the extended product no longer has this rule; remove the entry",
				"в исходном продукте этого правила больше нет; удалите запись"))
		default:
			arrivals[homes[name]] = append(arrivals[homes[name]], entry.Without("before", "after"))
		}
	}
	if kept == nil {
		return nil
	}
	return list.With(kept)
}
