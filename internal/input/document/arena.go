package document

import "sync"

const blockSize = 64

// block is the nodes of about one claim. A batch reuses blocks, since nodes
// are the largest part of what a claim allocates.
type block struct {
	nodes    [blockSize]Node
	previous *block
}

var blocks = sync.Pool{New: func() any { return new(block) }}

// arena holds a document's nodes.
type arena struct {
	last  *block
	count int
}

func (d *Document) node(parent *Node, line, depth int) (*Node, error) {
	switch {
	case depth > MaxDepth:
		return nil, d.tooDeep(line)
	case d.count >= MaxNodes:
		return nil, d.tooMany(line)
	case d.count%blockSize == 0:
		fresh, _ := blocks.Get().(*block)
		fresh.previous, d.last = d.last, fresh
	}
	node := &d.last.nodes[d.count%blockSize]
	d.count++
	*node = Node{Line: int32(line), Parent: parent, origin: d}
	return node, nil
}

// Release gives the document's nodes up for reuse. Call it only when nothing
// holds one any longer; results and problems never do.
func (d *Document) Release() {
	for d.last != nil {
		spent := d.last
		d.last, spent.previous = spent.previous, nil
		blocks.Put(spent)
	}
	d.count, d.parsed = 0, nil
}
