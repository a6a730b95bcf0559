// Package safefile keeps users' files from being lost: it records those that are read, backs up those that are
// replaced, and writes a file so that it appears whole or not at all.
// It streams, and builds on Windows, which the usual libraries do not both do.
package safefile

import (
	"crypto/rand"
	"errors"
	"os"
	"path/filepath"
	"regexp"
)

// File is an output that takes its name only on Commit.
type File struct {
	*os.File
	target string // empty when writing straight to a device or a pipe
}

// Create starts a file beside path. Whatever is at path stays until Commit.
func Create(path string) (*File, error) {
	if isDescriptor(path) {
		// Whoever opened it has chosen between appending and starting afresh.
		file, err := os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0)
		return &File{File: file}, err
	}
	path = followLinks(path)
	existing, missing := os.Stat(path)
	if missing == nil && !existing.Mode().IsRegular() {
		file, err := os.OpenFile(path, os.O_WRONLY, 0)
		return &File{File: file}, err
	}
	mode := os.FileMode(0o666) // less the umask
	if missing == nil {
		mode = existing.Mode().Perm()
	}
	temporary := filepath.Join(filepath.Dir(path), ".polis-"+rand.Text()[:10]+".partial")
	file, err := os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err == nil && missing == nil {
		// A file system with no modes or owners has none to keep.
		keepOwner(file, existing)
		_ = file.Chmod(mode)
	}
	return &File{File: file, target: path}, err
}

// mostLinks ends a circle of links.
const mostLinks = 40

func linkTarget(path string) (string, bool) {
	target, err := os.Readlink(path)
	if err == nil && !filepath.IsAbs(target) {
		dir, _ := filepath.EvalSymlinks(filepath.Dir(path)) // the link was just read through it
		target = filepath.Join(dir, target)
	}
	return target, err == nil
}

// followLinks returns the file that a path leads to, even one that does not exist yet.
func followLinks(path string) string {
	for range mostLinks {
		target, isLink := linkTarget(path)
		if !isLink {
			break
		}
		path = target
	}
	return path
}

var descriptor = regexp.MustCompile(`^/(dev/(stdout|stderr|fd/\d+)|proc/[^/]+/fd/\d+)$`)

// isDescriptor reports a name for a file that is open already, such as /dev/stdout.
func isDescriptor(path string) bool {
	isLink := true
	for i := 0; i < mostLinks && isLink; i++ {
		if descriptor.MatchString(filepath.ToSlash(filepath.Clean(path))) {
			return true
		}
		path, isLink = linkTarget(path)
	}
	return false
}

// Commit puts the finished file in place.
func (f *File) Commit() error {
	if f.target == "" {
		return f.Close()
	}
	err := errors.Join(f.Sync(), f.Close())
	if err == nil {
		err = os.Rename(f.Name(), f.target)
	}
	f.Discard()
	return err
}

// Discard drops what was written. After Commit it does nothing.
func (f *File) Discard() {
	_ = f.Close()
	if f.target != "" {
		_ = os.Remove(f.Name())
	}
}

// Write replaces path with data.
func Write(path string, data []byte) error {
	file, err := Create(path)
	if err != nil {
		return err
	}
	defer file.Discard()
	if _, err := file.Write(data); err != nil {
		return err
	}
	return file.Commit()
}

// Replaces reports whether Commit puts a new file at the path, rather than ending a write to a device or an open file.
func (f *File) Replaces() bool { return f.target != "" }
