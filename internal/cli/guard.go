package cli

import (
	"io/fs"
	"os"

	"polis/internal/output/render"
	"polis/internal/value/lang"
	"polis/internal/value/safefile"
)

// existing is a regular file that is there before the run writes anything. A nil one stands for no file.
type existing struct {
	path string
	info fs.FileInfo
}

func existingAt(path string) *existing {
	info, err := os.Stat(path)
	if err != nil || !info.Mode().IsRegular() {
		return nil
	}
	return &existing{path, info}
}

// is reports whether a path leads to this file, by whatever link.
func (e *existing) is(path string) bool {
	if e == nil {
		return false
	}
	info, err := os.Stat(path)
	return err == nil && os.SameFile(info, e.info)
}

// isDispensable reports a file whose loss costs nothing: an empty one, or an earlier result.
func isDispensable(path string) bool { return safefile.Inspect(path, render.IsResult) }

// guard keeps --out from costing the user a file.
type guard struct {
	// old is the file that the output would replace, or nil.
	old   *existing
	reads *safefile.Reads
}

// checkUnread refuses to replace a file that the run has read.
func (g guard) checkUnread() error {
	if g.old == nil || !g.reads.Include(g.old.info) {
		return nil
	}
	return usage("--out {} is also an input; choose another name",
		"--out {} совпадает с входным файлом; выберите другое имя", lang.Raw(g.old.path))
}

// holdsOwnWork reports that the output would replace something of the user's own.
func (g guard) holdsOwnWork() bool { return g.old != nil && !isDispensable(g.old.path) }
