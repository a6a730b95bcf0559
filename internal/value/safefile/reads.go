package safefile

import (
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"sync"
)

// Reads records the files that are read, so that none of them is replaced. The linter lets no other package open one.
type Reads struct {
	// unchecked is the files opened since Include was last asked.
	unchecked []fs.FileInfo
	included  bool
}

// recording is the records that have been started and not stopped. Its lock guards their fields too.
var recording struct {
	sync.Mutex
	all []*Reads
}

// RecordReads starts a record of every file that the process opens through this package.
func RecordReads() *Reads {
	recording.Lock()
	defer recording.Unlock()
	reads := &Reads{}
	recording.all = append(recording.all, reads)
	return reads
}

// Stop ends the record.
func (r *Reads) Stop() {
	recording.Lock()
	defer recording.Unlock()
	recording.all = slices.DeleteFunc(recording.all, func(other *Reads) bool { return other == r })
}

// Include reports whether a file has been read, by any path or link. It forgets the others, so that a long run's
// memory stays flat; always ask it about the same file.
func (r *Reads) Include(target fs.FileInfo) bool {
	recording.Lock()
	defer recording.Unlock()
	for _, info := range r.unchecked {
		r.included = r.included || os.SameFile(info, target)
	}
	r.unchecked = nil
	return r.included
}

// NoteRead records a file that is open already, such as standard input.
func NoteRead(file *os.File) {
	info, err := file.Stat()
	if err != nil {
		return
	}
	recording.Lock()
	defer recording.Unlock()
	for _, reads := range recording.all {
		reads.unchecked = append(reads.unchecked, info)
	}
}

// Open opens a file for reading, and records it.
func Open(path string) (*os.File, error) {
	file, err := os.Open(path)
	if err == nil {
		NoteRead(file)
	}
	return file, err
}

// Read returns a file's content, and records it.
func Read(path string) ([]byte, error) {
	file, err := Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	return io.ReadAll(file)
}

// Dir is a folder whose files are recorded as they are opened.
type Dir string

// Open implements fs.FS.
func (d Dir) Open(name string) (fs.File, error) {
	file, err := Open(filepath.Join(string(d), filepath.FromSlash(name)))
	if err != nil {
		return nil, err
	}
	return file, nil
}
