package engine

import (
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"polis/internal/casefile"
	"polis/internal/lang"
	"polis/internal/product"
	"polis/internal/source"
	"polis/internal/term"
)

// Read returns a case checked against its product, with a policy kept in its own file brought in.
func (e *Engine) Read(root *source.Node, command term.Command) (*casefile.Case, error) {
	if root.Kind != source.Mapping {
		return nil, root.Problem(source.BadValue, lang.T("this is not a case: expected keys such as product, policy and loss; polis init writes one",
			"это не файл дела: ожидаются ключи product, policy, loss; заготовку создаёт polis init"))
	}
	var problems source.Problems
	joined, named, err := e.joinPolicy(root)
	if err != nil {
		return nil, err
	}
	p, err := e.product(root, named)
	problems.Add(err)
	c, err := casefile.Read(joined, p, command)
	problems.Add(err)
	return c, problems.Err()
}

// product finds the one product that the case, its policy file and the flag name.
func (e *Engine) product(root, inPolicyFile *source.Node) (*product.Product, error) {
	id, at := e.Product, root
	for _, named := range [...]*source.Node{inPolicyFile, root.Get("product")} {
		if named == nil || named.Kind != source.Scalar {
			continue
		}
		own := term.ProductID(strings.TrimSpace(named.Text))
		if id != "" && source.Fold(string(id)) != source.Fold(string(own)) {
			return nil, named.Problem(source.Conflict, lang.Say("this is {}, but --product or the policy file says {}; keep one",
				"здесь указан {}, а в --product или в файле полиса — {}; оставьте один", lang.Quote(own), lang.Quote(id)))
		}
		id, at = own, named
	}
	if id == "" {
		return nil, source.At{Node: root}.Needs("product", lang.T("the rulebook to apply, or pass --product; polis products lists them",
			"правила страхования (или флаг --product); перечень выводит polis products"), lang.Clause{})
	}
	p, err := e.Products.Get(id)
	if problems := source.ProblemsOf(err); len(problems) == 1 && problems[0].File == "" {
		err = at.Problem(source.UnknownName, problems[0].Message)
	}
	return p, err
}

// joinPolicy returns the case with its policy in place, and the product that a policy file names.
func (e *Engine) joinPolicy(root *source.Node) (joined, productName *source.Node, err error) {
	own, path := root.Get("policy"), e.Policy
	isPath := own != nil && own.Kind == source.Scalar
	if isPath {
		path = casefile.Beside(own, strings.TrimSpace(own.Text))
	}
	switch {
	case path == "":
		return root, nil, nil
	case own != nil && e.Policy != "" && (!isPath || !samePath(path, e.Policy)):
		return nil, nil, own.Problem(source.Conflict, lang.T("the case has its own policy, and --policy names another; keep one",
			"в деле указан свой полис, а в --policy — другой; оставьте один"))
	}
	file, err := e.policies.load(path)
	if problems := source.ProblemsOf(err); isPath && len(problems) == 1 && problems[0].Line == 0 {
		err = own.Problem(source.Unreadable, lang.Formula("{}: {}", lang.Raw(path), problems[0].Message))
	}
	if err != nil {
		return nil, nil, err
	}
	// The file is a policy's keys, or a case of which only the policy is wanted.
	policy := file.Get("policy")
	if policy == nil {
		policy = file.Without("product", "format")
		policy.Key = "policy"
	}
	children := slices.DeleteFunc(slices.Collect(root.Children()), func(n *source.Node) bool { return n == own })
	return root.With(append(children, policy)), file.Get("product"), nil
}

func samePath(a, b string) bool {
	a, _ = filepath.Abs(a) // on an error they differ, which is the safe answer
	b, _ = filepath.Abs(b)
	return a == b && a != ""
}

// IsPolicyFile reports a document that holds a policy for other cases to name, and nothing for a command to work on.
func IsPolicyFile(root *source.Node, command term.Command) bool {
	bare := root.Get("policy") == nil && root.Get("start") != nil
	onlyPolicy := root.Get("policy") != nil && root.Without("policy", "product", "format", "note").Len() == 0
	return bare || (onlyPolicy && command != term.Quote)
}

// policyCache keeps recent policy files, since many claims often name the same one.
type policyCache struct {
	mutex sync.Mutex
	files map[string]func() (*source.Node, error)
}

func (c *policyCache) load(path string) (*source.Node, error) {
	const capacity = 256
	c.mutex.Lock()
	load := c.files[path]
	if load == nil {
		if c.files == nil || len(c.files) >= capacity {
			c.files = map[string]func() (*source.Node, error){}
		}
		load = sync.OnceValues(func() (*source.Node, error) { return source.LoadOne(path) })
		c.files[path] = load
	}
	c.mutex.Unlock()
	return load()
}

// Purpose guesses the command that a case is written for, from its sections.
func Purpose(root *source.Node) term.Command {
	switch {
	case root.Get("conversion") != nil:
		return term.Convert
	case root.Get("loss") != nil || root.Get("losses") != nil:
		return term.Settle
	case root.Get("termination") != nil:
		return term.Refund
	}
	return term.Quote
}
