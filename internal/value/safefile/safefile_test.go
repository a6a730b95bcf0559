package safefile_test

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"testing"

	"polis/internal/value/safefile"
)

func existing(t *testing.T) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "result")
	if err := os.WriteFile(path, []byte("old"), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func holds(t *testing.T, path, want string) {
	t.Helper()
	got, err := os.ReadFile(path)
	if err != nil || string(got) != want {
		t.Errorf("it holds %q (%v), want %q", got, err, want)
	}
}

func TestTheOldFileStaysUntilCommit(t *testing.T) {
	for commit, want := range map[bool]string{true: "new", false: "old"} {
		path := existing(t)
		file, err := safefile.Create(path)
		if err != nil {
			t.Fatal(err)
		}
		_, err = file.WriteString("new")
		holds(t, path, "old")
		if commit {
			err = errors.Join(err, file.Commit())
		}
		file.Discard()
		holds(t, path, want)
		entries, _ := os.ReadDir(filepath.Dir(path))
		if err != nil || len(entries) != 1 {
			t.Errorf("the folder holds %v; %v", entries, err)
		}
	}
}

func TestAReplacedFileKeepsItsModeAndItsLinks(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("modes and links are Unix's")
	}
	path := existing(t)
	link := filepath.Join(t.TempDir(), "link")
	if err := errors.Join(
		os.Chmod(path, 0o666),
		os.Symlink(path, link),
		safefile.Write(link, []byte("new")),
	); err != nil {
		t.Fatal(err)
	}
	holds(t, path, "new")
	info, err := os.Stat(path)
	if err != nil || info.Mode().Perm() != 0o666 {
		t.Errorf("the mode is %v; %v", info.Mode(), err)
	}
	if target, _ := os.Readlink(link); target != path {
		t.Errorf("the link leads to %q", target)
	}
}

func TestAnOpenDescriptorIsAppendedTo(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("/dev/fd differs between systems")
	}
	path := existing(t)
	log, err := os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0)
	if err != nil {
		t.Fatal(err)
	}
	if err := errors.Join(safefile.Write(fmt.Sprint("/dev/fd/", log.Fd()), []byte(" new")), log.Close()); err != nil {
		t.Fatal(err)
	}
	holds(t, path, "old new")
}

func TestAMissingFolderIsAnError(t *testing.T) {
	if err := safefile.Write(filepath.Join(t.TempDir(), "none", "result"), nil); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("got %v", err)
	}
}
