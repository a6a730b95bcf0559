// Package safefile writes a file so that it appears whole or not at all.
// It streams, and builds on Windows, which the usual libraries do not both do.
package safefile

import (
	"crypto/rand"
	"errors"
	"os"
	"path/filepath"
)

// File is an output that takes its name only on Commit.
type File struct {
	*os.File
	target string // empty when writing straight to a device or a pipe
}

// Create starts a file beside path. Whatever is at path stays until Commit.
func Create(path string) (*File, error) {
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		path = resolved
	}
	existing, err := os.Stat(path)
	if err == nil && !existing.Mode().IsRegular() {
		file, err := os.OpenFile(path, os.O_WRONLY, 0)
		return &File{File: file}, err
	}
	mode := os.FileMode(0o666) // less the umask
	if err == nil {
		mode = existing.Mode().Perm()
	}
	temporary := filepath.Join(filepath.Dir(path), ".polis-"+rand.Text()[:10]+".partial")
	file, err := os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	return &File{File: file, target: path}, err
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
