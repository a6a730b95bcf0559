package document

import (
	"errors"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"gopkg.in/yaml.v3"

	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
	"polis/internal/value/problem"
)

// newYAMLDecoder takes a pasted no-break space for the space that it looks like, so that it indents and separates.
func newYAMLDecoder(text string) *yaml.Decoder {
	return yaml.NewDecoder(strings.NewReader(strings.ReplaceAll(text, lang.NoBreak, " ")))
}

// ParseAhead parses a run of YAML documents with one parser, since starting one
// costs a sixth of what a claim does. If anything is amiss it leaves them all
// for Parse to take one by one, so a broken document still fails alone.
func ParseAhead(documents []*Document) {
	var texts []string
	var plain []*Document
	for _, d := range documents {
		// An alias or a directive could reach into a neighbour.
		if !d.JSON && !d.TooLarge && utf8.ValidString(d.Text) && strings.IndexByte(d.Text, '*') < 0 &&
			!strings.HasPrefix(
				d.Text,
				"%",
			) && !strings.Contains(d.Text, "\n%") && !strings.Contains(d.Text, byteOrderMark) {
			plain, texts = append(plain, d), append(texts, "\n---\n", d.Text)
		}
	}
	if len(plain) < 2 {
		return
	}
	decoder, roots := newYAMLDecoder(strings.Join(texts, "")), make([]*Node, len(plain))
	var parsed yaml.Node
	var err error
	for i := 0; i < len(plain) && err == nil; i++ {
		err = decoder.Decode(&parsed)
		if err == nil {
			roots[i], err = (&yamlBuilder{plain[i], parsed.Line}).build(parsed.Content[0], nil, 0)
		}
	}
	whole := err == nil && errors.Is(decoder.Decode(&parsed), io.EOF)
	for i, d := range plain {
		if !whole || roots[i].Kind == Empty {
			d.Release()
		} else {
			d.parsed = roots[i]
		}
	}
}

func parseYAML(document *Document) ([]*Node, error) {
	roots, err := decodeYAML(document, document.Text)
	if err == nil {
		return roots, nil
	}
	if tabbed, certain := parseTabbed(document); certain {
		return tabbed, nil
	}
	return nil, err
}

func decodeYAML(document *Document, text string) ([]*Node, error) {
	decoder, builder := newYAMLDecoder(text), yamlBuilder{document: document}
	var roots []*Node
	for {
		var parsed yaml.Node
		if err := decoder.Decode(&parsed); errors.Is(err, io.EOF) {
			return roots, nil
		} else if err != nil {
			return nil, yamlProblem(document, err)
		}
		root, err := builder.build(parsed.Content[0], nil, 0)
		if err != nil {
			return nil, err
		}
		if root.Kind != Empty {
			roots = append(roots, root)
		}
	}
}

// yamlBuilder copies yaml.v3's tree, expanding aliases within the limits: the
// library does not bound them when it decodes to nodes.
type yamlBuilder struct {
	document *Document
	skipped  int // lines that the parser saw before the document
}

func (b *yamlBuilder) line(from *yaml.Node) int { return from.Line - b.skipped + b.document.Line - 1 }

func (b *yamlBuilder) build(from *yaml.Node, parent *Node, depth int) (*Node, error) {
	if from.Kind == yaml.AliasNode {
		from = from.Alias
	}
	node, err := b.document.node(parent, b.line(from), depth)
	if err != nil {
		return nil, err
	}
	switch {
	case from.Kind == yaml.MappingNode:
		node.Kind = Mapping
		return node, b.buildEntries(from, node, depth)
	case from.Kind == yaml.SequenceNode:
		node.Kind = List
		link := &node.first
		for _, element := range from.Content {
			*link, err = b.build(element, node, depth+1)
			if err != nil {
				return nil, err
			}
			link = &(*link).next
		}
	case from.Tag != "!!null":
		node.Text, node.cut = from.Value, from.Style == 0 && len(from.LineComment) > 1 &&
			unicode.IsDigit(rune(from.LineComment[1]))
	case from.Value == "":
		node.Kind = Empty
	default:
		node.Kind = Null
	}
	return node, nil
}

func (b *yamlBuilder) buildEntries(from *yaml.Node, node *Node, depth int) error {
	link := &node.first
	var merged []*Node
	for i := 0; i+1 < len(from.Content); i += 2 {
		key := from.Content[i]
		if key.Kind != yaml.ScalarNode {
			return b.document.problem(b.line(key), problem.Syntax,
				lang.Say("a key must be a plain word", "ключ должен быть простым словом"))
		}
		child, err := b.build(from.Content[i+1], node, depth+1)
		if err != nil {
			return err
		}
		if sources := mergeSources(child); key.Tag == "!!merge" && sources != nil {
			merged = append(merged, sources...)
			continue
		}
		child.Key, child.Line = key.Value, int32(b.line(key))
		*link, link = child, &child.next
	}
	if merged == nil {
		return nil
	}
	written := map[string]bool{}
	for child := range node.Children() {
		written[lexicon.Fold(child.Key)] = true
	}
	for _, defaults := range merged {
		for entry := range defaults.Children() {
			if !written[lexicon.Fold(entry.Key)] {
				copied := *entry
				copied.Parent, copied.next = node, nil
				*link, link = &copied, &copied.next
			}
		}
		// Of several mappings that are merged in, the first to have a key gives it.
		for entry := range defaults.Children() {
			written[lexicon.Fold(entry.Key)] = true
		}
	}
	return nil
}

var yamlErrorPattern = regexp.MustCompile(`^yaml: (?:line (\d+): )?(.*)`)

// yamlSlips are the usual causes of a syntax error, which the parser reports on some other line.
var yamlSlips = []struct {
	pattern *regexp.Regexp
	remedy  lang.Text
}{
	{
		regexp.MustCompile(`(?m)^ *\t[ \t]*[^\s#]`),
		lang.T("this line is indented with a tab, and what it belongs under is in doubt; indent with spaces",
			"отступ в этой строке сделан табуляцией, и неясно, к чему она относится; замените табуляцию пробелами"),
	},
	{
		regexp.MustCompile(`(?m)^ *(- )?[a-z_]+:[^\s/]`),
		lang.T("put a space after the colon", "поставьте пробел после двоеточия"),
	},
	{
		regexp.MustCompile(`(?m)^ *(- )?[a-z_]+: +"[^"\\\n]*"[^\s,}]`),
		lang.T("the text has quotes within quotes; put it in single ones: 'a \"b\"'",
			"внутри кавычек стоят такие же кавычки; замените внутренние на «ёлочки»"),
	},
}

func yamlProblem(document *Document, err error) problem.Problem {
	for _, slip := range yamlSlips {
		if at := slip.pattern.FindStringIndex(document.Text); at != nil {
			return document.problem(document.Line+strings.Count(document.Text[:at[0]], "\n"), problem.Syntax,
				slip.remedy)
		}
	}
	line, reason := 1, err.Error()
	if match := yamlErrorPattern.FindStringSubmatch(reason); match != nil {
		reported, _ := strconv.Atoi(match[1])
		// yaml.v3 counts lines from 0 in the errors of its parser, and from 1 in those of its scanner.
		reason = match[2]
		if strings.HasPrefix(reason, "did not find expected") && reported > 0 {
			reported++
		}
		line = max(1, min(reported, strings.Count(strings.TrimRight(document.Text, "\n"), "\n")+1))
	}
	if stray := strayIndent(document.Text); stray >= line && strings.HasPrefix(reason, "did not find expected") {
		return document.problem(document.Line+stray-1, problem.Syntax,
			lang.T("this line's indent matches none above it; line it up with its neighbours",
				"отступ этой строки не совпадает ни с одним отступом выше; выровняйте её по соседним"))
	}
	if strings.Contains(reason, "max depth") {
		return document.tooDeep(document.Line + line - 1)
	}
	return document.problem(document.Line+line-1, problem.Syntax, lang.Say(
		"not valid YAML ({}); check the indents and brackets from this line on, "+
			"and put text that holds a colon in quotes",
		"ошибка в записи YAML ({}); проверьте отступы и скобки начиная с этой строки, "+
			"а текст с двоеточием возьмите в кавычки",
		lang.Raw(reason),
	))
}

// SplitByComma explains a key with no value that is really the tail of the
// value before it: inside braces YAML reads {repair: 1500,50} as two entries.
func (n *Node) SplitByComma() lang.Value {
	if n.Kind != Empty || n.Parent == nil || n.Key == "" ||
		strings.Contains(n.origin.excerpt(int(n.Line), n.Key), n.Key+":") {
		return nil
	}
	for before := range n.Parent.Children() {
		if before.next != n || before.Kind != Scalar || before.Line != n.Line {
			continue
		}
		comma := ", "
		if unicode.IsDigit(rune(n.Key[0])) {
			comma = ","
		}
		return lang.Say(`a comma inside braces ends the value; put it in quotes: {}: "{}"`,
			`запятая внутри фигурных скобок обрывает значение; возьмите его в кавычки: {}: "{}"`,
			lang.Raw(before.Key), lang.Raw(before.Text+comma+n.Key))
	}
	return nil
}

// mergeSources returns the mappings that a merge key names, or nil if it names anything else.
func mergeSources(value *Node) []*Node {
	if value.Kind == Mapping {
		return []*Node{value}
	}
	sources := slices.Collect(value.Children())
	if slices.ContainsFunc(sources, func(n *Node) bool { return n.Kind != Mapping }) {
		return nil
	}
	return sources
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
