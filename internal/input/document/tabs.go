package document

import (
	"slices"
	"strings"

	"polis/internal/value/lexicon"
)

var tabbedIndent = lexicon.Pattern(`(?m)^[ \t]*\t[ \t]*(-\t+)?`)

// parseTabbed reads YAML that is indented with tabs, which YAML forbids and Notepad types.
// How wide a tab was meant to be is unknown, so every width that gives a document must give the same one.
func parseTabbed(document *Document) (roots []*Node, certain bool) {
	if !tabbedIndent().MatchString(document.Text) {
		return nil, false
	}
	for _, width := range []int{2, 4, 8} {
		spaced := tabbedIndent().ReplaceAllStringFunc(document.Text, func(indent string) string {
			return expandTabs(indent, width)
		})
		parsed, err := decodeYAML(document, spaced)
		switch {
		case err != nil:
		case roots == nil:
			roots = parsed
		case !slices.EqualFunc(roots, parsed, sameTree):
			return nil, false
		}
	}
	return roots, roots != nil
}

func expandTabs(indent string, width int) string {
	var spaced []byte
	for _, mark := range []byte(indent) {
		if mark == '\t' {
			spaced = append(spaced, strings.Repeat(" ", width-len(spaced)%width)...)
		} else {
			spaced = append(spaced, mark)
		}
	}
	return string(spaced)
}

func sameTree(a, b *Node) bool {
	return a.Kind == b.Kind && a.Key == b.Key && a.Text == b.Text &&
		slices.EqualFunc(slices.Collect(a.Children()), slices.Collect(b.Children()), sameTree)
}
