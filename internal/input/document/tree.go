package document

import (
	"slices"
	"strconv"
	"strings"

	"polis/internal/value/lexicon"
)

// NewTree returns an empty mapping to build a document in, from values that come from elsewhere:
// flags, or a register's cells.
func NewTree(file string) *Node { return NewNode(file, 0) }

// Put sets the value at a path, making the mappings on the way. A key that is a number is a place in a list.
// It returns the new node, or nil if the path runs through a value of another kind.
func (n *Node) Put(line int, text string, path ...string) *Node {
	return n.PutFrom(&Node{Line: int32(line), origin: n.origin}, text, path...)
}

// PutFrom is Put for a value that is written where another node is, which may be in another file.
func (n *Node) PutFrom(place *Node, text string, path ...string) *Node {
	for i, key := range path {
		child := n.child(key)
		if child == nil {
			child = &Node{Key: key, Line: place.Line, Parent: n, origin: place.origin, Kind: Empty}
			if n.Kind == List {
				child.Key = ""
			}
			n.append(child)
		}
		if i == len(path)-1 {
			child.Kind, child.Text, child.first = Scalar, text, nil
			return child
		}
		kind := Mapping
		if isPlace(path[i+1]) {
			kind = List
		}
		if child.Kind != kind && child.Kind != Empty && child.Kind != Null {
			return nil
		}
		child.Kind, n = kind, child
	}
	return nil
}

// Graft adds a copy of a node to the end of the list at a path, making the list if there is none.
func (n *Node) Graft(element *Node, path ...string) {
	last := 0
	if list := n.At(path...); list != nil {
		last = list.Len()
	}
	if slot := n.PutFrom(element, "", append(path, strconv.Itoa(last))...); slot != nil {
		slot.Kind, slot.Text, slot.first = element.Kind, element.Text, element.first
	}
}

func isPlace(key string) bool { return key != "" && strings.Trim(key, "0123456789") == "" }

// child returns a mapping's entry or a list's element, or nil.
func (n *Node) child(key string) *Node {
	at := -1
	if n.Kind == List && isPlace(key) {
		at, _ = strconv.Atoi(key) // too large a place is none
	}
	for child := range n.Children() {
		if n.Kind == List && at == 0 ||
			n.Kind != List && (child.Key == key || !n.Built() && lexicon.Fold(child.Key) == key) {
			return child
		}
		at--
	}
	return nil
}

func (n *Node) append(child *Node) {
	last := &n.first
	for *last != nil {
		last = &(*last).next
	}
	*last = child
}

// Clone returns a copy of a tree that can be changed without touching it.
func (n *Node) Clone() *Node {
	clone := *n
	clone.first, clone.next = nil, nil
	last := &clone.first
	for child := range n.Children() {
		*last = child.Clone()
		(*last).Parent = &clone
		last = &(*last).next
	}
	return &clone
}

// At returns the node at a path, or nil.
func (n *Node) At(path ...string) *Node {
	for i := 0; i < len(path) && n != nil; i++ {
		n = n.child(path[i])
	}
	return n
}

// Built reports a node that was put there, and not read from a text. Its keys need no folding.
func (n *Node) Built() bool { return n.origin.Text == "" }

// Remove takes a node out of its parent.
func (n *Node) Remove() {
	link := &n.Parent.first
	for *link != n {
		link = &(*link).next
	}
	*link = n.next
}

// Repeat puts a copy of a list's element after it.
func (n *Node) Repeat() {
	twin := n.Clone()
	twin.next, n.next = n.next, twin
}

// Reverse turns the order of a node's children round.
func (n *Node) Reverse() {
	var reversed *Node
	for _, child := range slices.Collect(n.Children()) {
		child.next, reversed = reversed, child
	}
	n.first = reversed
}

// Descendants returns every node below this one, each before its own children.
func (n *Node) Descendants() (all []*Node) {
	for child := range n.Children() {
		all = append(append(all, child), child.Descendants()...)
	}
	return all
}
