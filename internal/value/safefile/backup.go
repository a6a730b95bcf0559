package safefile

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"strconv"
)

// Backup copies a file to FILE.bak or, if that is taken, to FILE.bak.2 and so on. It returns the copy's path.
func Backup(path string) (string, error) {
	original, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer func() { _ = original.Close() }()
	info, err := original.Stat()
	if err != nil {
		return "", err
	}
	backup, err := createFree(path+".bak", info.Mode().Perm())
	if err != nil {
		return "", err
	}
	keepOwner(backup, info)
	_, err = io.Copy(backup, original)
	if err := errors.Join(err, backup.Sync(), backup.Close()); err != nil {
		_ = os.Remove(backup.Name()) // half a copy must not pass for a backup
		return "", err
	}
	return backup.Name(), nil
}

func createFree(first string, mode fs.FileMode) (*os.File, error) {
	name := first
	for number := 2; ; number++ {
		file, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
		if !errors.Is(err, fs.ErrExist) {
			return file, err
		}
		name = first + "." + strconv.Itoa(number)
	}
}

// Inspect lets a test look at a file that is about to be replaced, which does not count as reading it.
func Inspect(path string, test func(content *io.SectionReader) bool) bool {
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer func() { _ = file.Close() }()
	info, err := file.Stat()
	return err == nil && test(io.NewSectionReader(file, 0, info.Size()))
}
