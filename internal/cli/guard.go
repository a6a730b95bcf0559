package cli

import (
	"io/fs"
	"os"
	"slices"

	"polis/internal/batch"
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

// notCases returns the test for a folder's files that are this run's settings, or the results of an earlier one.
func (c *console) notCases(replaced *existing, settings ...string) func(path string) bool {
	others := []*existing{c.redirected()}
	for _, path := range settings {
		others = append(others, existingAt(path))
	}
	return func(path string) bool {
		return replaced.is(path) && isDispensable(path) ||
			slices.ContainsFunc(others, func(other *existing) bool { return other.is(path) })
	}
}

// redirected returns the file that standard output goes to, or nil.
func (c *console) redirected() *existing {
	if file, isFile := c.Out.(*os.File); isFile {
		if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
			return &existing{info: info}
		}
	}
	return nil
}

// checkRedirection refuses to append results to a file that is being read, which would never end.
func (c *console) checkRedirection(input *batch.Input) (err error) {
	if target := c.redirected(); target != nil && target.info.Size() > 0 {
		input.Visit(func(path string) {
			if target.is(path) && !isDispensable(path) {
				err = usage("standard output goes to {}, which is also an input; send it elsewhere",
					"вывод направлен в {}, а это входной файл; направьте его в другой", lang.Raw(path))
			}
		})
	}
	return err
}
