// Package batch finds files, splits them into cases, runs workers and keeps the order.
package batch

import (
	"io"
	"io/fs"
	"iter"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"

	"polis/internal/input/document"
	"polis/internal/value/lang"
	"polis/internal/value/problem"
)

// StandardInput is the path that means standard input, and stdinName what messages call it.
const StandardInput, stdinName = "-", "stdin"

var caseExtensions = []string{".yaml", ".yml", ".json", ".jsonl", ".ndjson"}

// Input is the files, folders and standard input of a run.
type Input struct {
	Paths []string
	Stdin io.Reader
	// Skip says which of a folder's files are not cases; it may be nil.
	Skip func(path string) bool

	read atomic.Int64
}

// Item is a document, or the reason that a file gave none.
type Item struct {
	File     string
	Document *document.Document
	Err      error
	// InFolder marks a file that was found, not named.
	InFolder bool
}

// BytesRead returns how much of the input has been read so far.
func (in *Input) BytesRead() int64 { return in.read.Load() }

// Size returns the input's size in bytes, or -1 if part of it is a stream.
func (in *Input) Size() (total int64) {
	for item := range in.files() {
		info, err := os.Stat(item.File)
		if item.File == StandardInput || (err == nil && !info.Mode().IsRegular()) {
			return -1
		} else if err == nil {
			total += info.Size()
		}
	}
	return total
}

// files yields each path in turn, and a folder's case files in name order.
func (in *Input) files() iter.Seq[Item] {
	return func(yield func(Item) bool) {
		for _, path := range in.Paths {
			var more bool
			if info, err := os.Stat(path); path != StandardInput && err == nil && info.IsDir() {
				more = in.walk(path, yield)
			} else {
				more = yield(Item{File: path})
			}
			if !more {
				return
			}
		}
	}
}

func (in *Input) walk(folder string, yield func(Item) bool) bool {
	more, found := true, false
	root := folder + string(filepath.Separator) // follows a link that is the folder itself
	_ = filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		hidden := path != root && strings.HasPrefix(filepath.Base(path), ".")
		switch {
		case err == nil && hidden && entry.IsDir():
			return fs.SkipDir
		case err != nil:
		case hidden || entry.IsDir() || !slices.Contains(caseExtensions, strings.ToLower(filepath.Ext(path))) || (in.Skip != nil && in.Skip(path)):
			return nil
		}
		found, more = true, yield(Item{File: path, Err: err, InFolder: true})
		if !more {
			return fs.SkipAll
		}
		return nil
	})
	if !found {
		return yield(Item{File: folder, Err: lang.Say("there are no case files ({}) in this folder", "в этой папке нет файлов дел ({})", lang.Names(caseExtensions))})
	}
	return more
}

// Items yields every document of the input, in order.
func (in *Input) Items() iter.Seq[Item] {
	return func(yield func(Item) bool) {
		for file := range in.files() {
			if !in.documents(file, yield) {
				return
			}
		}
	}
}

func (in *Input) documents(item Item, yield func(Item) bool) bool {
	reader := in.Stdin
	if item.File == StandardInput {
		item.File = stdinName
	} else if item.Err == nil {
		var file *os.File
		file, item.Err = os.Open(item.File)
		if item.Err == nil {
			defer func() { _ = file.Close() }()
			reader = file
		}
	}
	if item.Err != nil {
		return yield(item)
	}
	empty := true
	for item.Document, item.Err = range document.Split(item.File, counting{reader, &in.read}) {
		empty = false
		if !yield(item) {
			return false
		}
	}
	return !empty || yield(Item{File: item.File, Err: lang.Say("there is no case here: it is empty", "здесь нет ни одного дела: файл пуст")})
}

type counting struct {
	io.Reader
	total *atomic.Int64
}

func (c counting) Read(buffer []byte) (int, error) {
	n, err := c.Reader.Read(buffer)
	c.total.Add(int64(n))
	return n, err
}

// Cases parses an item into its cases: several for a list of them. On an error
// it returns the place and, if it can tell, the id of what failed.
func (item Item) Cases() (cases []*document.Node, place, id string, err error) {
	if item.Err != nil {
		return nil, item.File, "", problem.InFile(item.File, item.Err)
	}
	roots, err := item.Document.Parse()
	if err != nil {
		return nil, document.NewNode(item.File, item.Document.Line).Place(), item.Document.GuessID(), err
	}
	if len(roots) == 1 && roots[0].Kind != document.List {
		return roots, "", "", nil
	}
	for _, root := range roots {
		if root.Kind != document.List {
			cases = append(cases, root)
			continue
		}
		for element := range root.Children() {
			element.Parent = nil // so that paths start at the case
			cases = append(cases, element)
		}
	}
	return cases, "", "", nil
}
