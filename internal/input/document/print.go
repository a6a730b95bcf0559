package document

import (
	"strings"

	"gopkg.in/yaml.v3"
)

// YAML prints a tree as people write a case, with each entry of a list on one line.
func (n *Node) YAML() string {
	var text strings.Builder
	encoder := yaml.NewEncoder(&text)
	encoder.SetIndent(2)
	_ = encoder.Encode(n.printable()) // a tree of texts always encodes, and a builder takes it all
	return text.String()
}

func (n *Node) printable() *yaml.Node {
	printed := &yaml.Node{Kind: yaml.ScalarNode, Value: n.Text}
	switch n.Kind {
	case Mapping:
		printed.Kind = yaml.MappingNode
	case List:
		printed.Kind = yaml.SequenceNode
	}
	if n.Kind == Mapping && n.Parent != nil && n.Parent.Kind == List {
		printed.Style = yaml.FlowStyle
	}
	for child := range n.Children() {
		if n.Kind == Mapping {
			printed.Content = append(printed.Content, &yaml.Node{Kind: yaml.ScalarNode, Value: child.Key})
		}
		printed.Content = append(printed.Content, child.printable())
	}
	return printed
}
