//go:build unix

package safefile

import (
	"io/fs"
	"os"
	"syscall"
)

// keepOwner keeps the group, which gives a shared file's mode its meaning, and the owner where that is allowed.
func keepOwner(file *os.File, existing fs.FileInfo) {
	if stat, known := existing.Sys().(*syscall.Stat_t); known && file.Chown(int(stat.Uid), int(stat.Gid)) != nil {
		_ = file.Chown(-1, int(stat.Gid))
	}
}
