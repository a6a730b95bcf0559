package batch

import (
	"slices"

	"polis/internal/input/register"
)

// HasRegisters reports whether any of the paths is a register.
func (in *Input) HasRegisters() bool { return slices.ContainsFunc(in.Paths, in.isRegister) }

func (in *Input) isRegister(path string) bool { return in.Book != nil && register.IsRegister(path) }

// readBook reads all the registers together, since the rows of one claim may be in any of them. It returns their
// mistakes, and their size.
func (in *Input) readBook() (faults []Item, size int64) {
	for item := range in.files() {
		if item.Err != nil || !in.isRegister(item.File) {
			continue
		}
		data, err := register.ReadFile(item.File)
		if err != nil {
			faults = append(faults, Item{File: item.File, Err: err})
			continue
		}
		size += int64(len(data))
		in.Book.Add(item.File, data)
	}
	for _, fault := range in.Book.Faults {
		faults = append(faults, Item{File: fault.File, Err: fault.Err})
	}
	return faults, size
}

// claims yields the registers' cases. Their bytes count as read as they are handed out, since that takes the time.
func (in *Input) claims(yield func(Item) bool) bool {
	faults, size := in.readBook()
	for _, fault := range faults {
		if !yield(fault) {
			return false
		}
	}
	claims, before := in.Book.Cases(in.Unit), in.read.Load()
	for i, claim := range claims {
		in.read.Store(before + size*int64(i+1)/int64(len(claims)))
		if !yield(Item{Claim: claim}) {
			return false
		}
	}
	return true
}
