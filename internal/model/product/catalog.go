package product

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"hash"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"sync"

	"polis/internal/input/document"
	"polis/internal/model/vocabulary"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
	"polis/internal/value/problem"
	"polis/internal/value/safefile"
)

const (
	mainFile   = "product.yaml"
	ledgerFile = "ledger.yaml"
	// CommonID holds the names and the statute law that every product starts from.
	CommonID vocabulary.ProductID = "common"
)

// Catalog finds products by id, and loads each the first time that it is asked for.
type Catalog struct {
	folders map[vocabulary.ProductID]*folder
	common  *folder
	toolkit *Toolkit
}

// folder is the files of one product.
type folder struct {
	files fs.FS
	path  string // as messages show it
	// hidden is the built-in product of the same id, which this one may extend.
	hidden *folder
	load   func() (*Product, error)
	ledger func() (*Ledger, error)
}

// NewCatalog opens the built-in products: a folder each at the top of files.
func NewCatalog(files fs.FS, toolkit *Toolkit) *Catalog {
	c := &Catalog{folders: map[vocabulary.ProductID]*folder{}, toolkit: toolkit}
	mains, _ := fs.Glob(files, "*/"+mainFile) // the pattern is valid
	for _, main := range mains {
		id := filepath.Dir(main)
		sub, _ := fs.Sub(files, id) // and so is a path that Glob returned
		c.add(vocabulary.ProductID(id), &folder{files: sub, path: "products/" + id})
	}
	c.common = c.folders[CommonID]
	delete(c.folders, CommonID)
	return c
}

func (c *Catalog) add(id vocabulary.ProductID, f *folder) {
	f.hidden, c.folders[id] = c.folders[id], f
	f.load = sync.OnceValues(func() (*Product, error) { return c.load(f) })
	f.ledger = sync.OnceValues(func() (*Ledger, error) { return c.loadLedger(f) })
}

// AddFolder adds the user's own product in dir, or those in its subfolders, and returns their ids.
func (c *Catalog) AddFolder(dir string) ([]vocabulary.ProductID, error) {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return nil, problem.InFile(dir, err)
	}
	paths := []string{dir}
	for _, entry := range entries {
		paths = append(paths, filepath.Join(dir, entry.Name()))
	}
	var ids []vocabulary.ProductID
	for _, path := range paths {
		if _, err := os.Stat(filepath.Join(path, mainFile)); err != nil || filepath.Base(path) == string(CommonID) {
			continue
		}
		root, err := document.LoadOne(filepath.Join(path, mainFile))
		if err != nil {
			return nil, err
		}
		id := vocabulary.ProductID(root.TextOf("id"))
		if id == "" || slices.Contains(ids, id) {
			return nil, document.At{Node: root}.Problem("id", problem.BadValue,
				lang.T("each product needs an id of its own", "каждому продукту нужен свой id"))
		}
		c.add(id, &folder{files: safefile.Dir(path), path: path})
		ids = append(ids, id)
	}
	if len(ids) == 0 {
		return nil, problem.InFile(dir, lang.Say("there is no {} here or in a subfolder",
			"ни здесь, ни во вложенных папках нет файла {}", lang.Raw(mainFile)))
	}
	return ids, nil
}

// IDs lists the products in name order.
func (c *Catalog) IDs() []vocabulary.ProductID { return slices.Sorted(maps.Keys(c.folders)) }

func (c *Catalog) folder(id vocabulary.ProductID) (*folder, error) {
	if f := c.folders[id]; f != nil {
		return f, nil
	}
	for known, f := range c.folders {
		if lexicon.Fold(string(known)) == lexicon.Fold(string(id)) {
			return f, nil
		}
	}
	return nil, lang.Say("there is no product {}; {}", "продукта {} нет; {}", lang.Quote(id),
		lexicon.Suggest(string(id), c.IDs()))
}

// Get returns a product, or all its mistakes. It is safe for concurrent use.
func (c *Catalog) Get(id vocabulary.ProductID) (*Product, error) {
	f, err := c.folder(id)
	if err != nil {
		return nil, err
	}
	return f.load()
}

// Source returns a product's files merged into one tree, with what it extends.
func (c *Catalog) Source(id vocabulary.ProductID) (*document.Node, error) {
	f, err := c.folder(id)
	if err != nil {
		return nil, err
	}
	root, _, err := c.merged(f, &merger{}, sha256.New(), nil)
	return root, err
}

func (c *Catalog) load(f *folder) (*Product, error) {
	digest := sha256.New()
	var m merger
	root, _, err := c.merged(f, &m, digest, nil)
	if err != nil {
		return nil, err
	}
	p, err := Build(root, c.toolkit)
	if err != nil {
		return nil, err
	}
	p.Digest = hex.EncodeToString(digest.Sum(nil)[:8])
	// What it extends is not its author's to mend.
	p.Findings = slices.DeleteFunc(append(m.findings, p.Findings...), func(found problem.Problem) bool {
		return filepath.Dir(found.File) != filepath.Clean(f.path)
	})
	return p, nil
}

// Common returns what every product starts from, for the manual and the schemas.
func (c *Catalog) Common() (*Product, error) {
	root, err := c.common.readRules(sha256.New())
	if err != nil {
		return nil, err
	}
	p, _ := Build(root, c.toolkit) // it is no whole product, so it lacks required keys
	return p, nil
}

// Toolkit returns the mechanisms and figures that products are read against.
func (c *Catalog) Toolkit() *Toolkit { return c.toolkit }

// merged returns f laid over what it extends, and the folders used, f first.
func (c *Catalog) merged(f *folder, m *merger, digest hash.Hash, chain []*folder) (*document.Node, []*folder, error) {
	chain = append(chain, f)
	root, err := f.readRules(digest)
	if err != nil || f == c.common {
		return root, chain, err
	}
	parent := c.common
	if id := root.TextOf("extends"); id != "" {
		parent, err = c.folder(vocabulary.ProductID(id))
		if parent == f {
			parent = cmp.Or(f.hidden, f)
		}
		if slices.Contains(chain, parent) {
			err = lang.Say("products extend each other in a circle", "продукты наследуют друг друга по кругу")
		}
		if err != nil {
			return nil, nil, document.At{Node: root}.Problem("extends", problem.UnknownName, lang.Explain(err))
		}
	}
	base, chain, err := c.merged(parent, m, digest, chain)
	if err != nil {
		return nil, nil, err
	}
	root = m.merge(base, m.redirect(base, root))
	return root, chain, m.problems.Err()
}

// readRules joins the top-level keys of the folder's YAML files, bar the
// ledger, which no calculation needs. The files are parsed side by side, since
// this is most of what one claim from a cold start costs.
func (f *folder) readRules(digest hash.Hash) (*document.Node, error) {
	names, _ := fs.Glob(f.files, "*.yaml")
	names = slices.DeleteFunc(names, func(name string) bool { return name == ledgerFile || name == mainFile })
	names = append([]string{mainFile}, names...)
	roots, contents, errs := make([]*document.Node, len(names)), make([][]byte, len(names)), make([]error, len(names))
	var parsing sync.WaitGroup
	for i, name := range names {
		parsing.Go(func() { roots[i], contents[i], errs[i] = f.read(name) })
	}
	parsing.Wait()
	var problems problem.List
	var sections []*document.Node
	for i, root := range roots {
		problems.Add(errs[i])
		if root != nil {
			digest.Write(contents[i])
			sections = slices.AppendSeq(sections, root.Children())
		}
	}
	if len(problems) > 0 {
		return nil, problems.Err()
	}
	return roots[0].With(sections), nil
}

func (f *folder) read(name string) (*document.Node, []byte, error) {
	path := filepath.Join(f.path, name)
	content, err := fs.ReadFile(f.files, name)
	if err != nil {
		return nil, nil, problem.InFile(path, err)
	}
	root, err := document.ParseOne(path, bytes.NewReader(content))
	return root, content, err
}

// IsCommon reports a rule that every product has, and that none has changed.
func (r *Rule) IsCommon() bool { return r.Node.File() == commonFile }

// IsCommon reports a reading that every product has.
func (r *Reading) IsCommon() bool { return r.Node.Get("clause").File() == commonFile }

var commonFile = filepath.Join("products", string(CommonID), mainFile)

// Writes reports whether the product's own files state or change a rule, rather than inherit it as it is.
func (p *Product) Writes(r *Rule) bool {
	return filepath.Dir(r.Node.File()) == filepath.Dir(p.Node.File())
}
