package document

import (
	"regexp"
	"slices"
	"strings"
	"sync"
)

var tabbedIndent = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(?m)^[ \t]*\t[ \t]*(-\t+)?`) })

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

// strayIndent returns the number of the first line that steps back to a column where nothing above it starts, or 0.
func strayIndent(text string) int {
	columns := []int{0}
	for i, line := range strings.Split(text, "\n") {
		content := strings.TrimLeft(line, " ")
		if strings.TrimSpace(content) == "" || strings.ContainsAny(content[:1], "#]}") {
			continue
		}
		indent := len(line) - len(content)
		if indent < columns[len(columns)-1] && !slices.Contains(columns, indent) {
			return i + 1
		}
		columns = slices.DeleteFunc(columns, func(column int) bool { return column >= indent })
		columns = append(columns, indent, len(line)-len(strings.TrimLeft(content, "- ")))
	}
	return 0
}
