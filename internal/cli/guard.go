package cli

import (
	"cmp"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"

	"github.com/spf13/cobra"

	"polis/internal/batch"
	"polis/internal/input/document"
	"polis/internal/model/casefile"
	"polis/internal/model/rates"
	"polis/internal/value/lang"
)

// guard keeps --out from replacing any file that the run reads, by whatever path or link.
// A nil guard, for an output that replaces nothing, allows everything.
type guard struct {
	path   string
	target fs.FileInfo
	read   atomic.Bool
}

func newGuard(path string) *guard {
	info, err := os.Stat(path)
	if path == "" || err != nil || !info.Mode().IsRegular() {
		return nil
	}
	return &guard{path: path, target: info}
}

func (g *guard) is(path string) bool {
	if g == nil || path == "" {
		return false
	}
	info, err := os.Stat(path)
	return err == nil && os.SameFile(info, g.target)
}

// reads notes a file that the run reads.
func (g *guard) reads(path string) {
	if g.is(path) {
		g.read.Store(true)
	}
}

// readsUnder notes a file, or a folder's files with any of some endings.
func (g *guard) readsUnder(root string, endings ...string) {
	if g == nil || root == "" {
		return
	}
	g.reads(root)
	_ = filepath.WalkDir(root+string(filepath.Separator), func(path string, entry fs.DirEntry, _ error) error {
		if entry != nil && !entry.IsDir() && slices.Contains(endings, strings.ToLower(filepath.Ext(path))) {
			g.reads(path)
		}
		return nil
	})
}

// namedBy notes the policy and the estimates that a case names, even if it has a mistake and never reads them.
func (g *guard) namedBy(root *document.Node) {
	if g == nil {
		return
	}
	named := []*document.Node{root.Get("policy")}
	losses := slices.Collect(cmp.Or(root.Get("losses"), &document.Node{}).Children())
	for _, loss := range append(losses, root.Get("loss")) {
		named = append(named, loss.Get("estimate"), loss.Get("estimate").Get("file"))
	}
	for _, n := range named {
		if n != nil && n.Kind == document.Scalar {
			g.reads(casefile.Beside(n, strings.TrimSpace(n.Text)))
		}
	}
}

// mentionedIn does the same for a case that does not parse, by its text alone.
func (g *guard) mentionedIn(d *document.Document) {
	if g != nil && d != nil && strings.Contains(d.Text, filepath.Base(g.path)) {
		g.read.Store(true)
	}
}

// findsInFolder notes a file that a folder of cases holds. Only one of earlier results may be replaced.
func (g *guard) findsInFolder(path string) {
	if g.is(path) && !batch.HoldsOnlyResults(path) {
		g.read.Store(true)
	}
}

func (g *guard) err() error {
	if g == nil || !g.read.Load() {
		return nil
	}
	return usage("--out {} is also an input; choose another name",
		"--out {} совпадает с входным файлом; выберите другое имя", lang.Raw(g.path))
}

// protect tells a guard of everything that the command line and the settings name.
func (a *app) protect(g *guard, command *cobra.Command, input *batch.Input) {
	if g == nil {
		return
	}
	for _, path := range []string{
		a.configPath, a.settings.GetString("policy"), a.settings.GetString("tariffs"), a.settings.GetString("columns"),
	} {
		g.reads(path)
	}
	for _, dir := range a.paths(command, "products") {
		g.readsUnder(dir, ".yaml")
	}
	for _, path := range a.paths(command, "calendar") {
		g.readsUnder(path, ".xml")
	}
	g.readsUnder(a.store().Dir, ".csv")
	for _, path := range a.paths(command, "rates") {
		files, _ := rates.Files(path) // loading them has reported any mistake
		for _, file := range files {
			g.reads(file)
		}
	}
	if input == nil {
		return
	}
	for _, path := range input.Paths {
		if path == batch.StandardInput && isFile(a.In, g.target) {
			g.read.Store(true)
		}
		g.reads(path)
	}
	input.Visit(g.findsInFolder)
}

// isFile reports whether a standard stream is a given regular file.
func isFile[Stream any](stream Stream, target fs.FileInfo) bool {
	file, ok := any(stream).(*os.File)
	if !ok || target == nil {
		return false
	}
	info, err := file.Stat()
	return err == nil && os.SameFile(info, target)
}
