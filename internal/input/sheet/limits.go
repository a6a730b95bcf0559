package sheet

import (
	"polis/internal/value/lang"
	"polis/internal/value/problem"
)

// Limits bound a spreadsheet, so that no file can exhaust the machine.
type Limits struct {
	File           int64
	Unpacked, Rows int
}

// Ordinary is far above any real estimate or rates export.
var Ordinary = Limits{File: 16 << 20, Unpacked: 64 << 20, Rows: 50_000}

// MaxColumns is the most columns in a sheet, and maxSheets the most sheets in a workbook.
const MaxColumns, maxSheets = 256, 1000

// cellSize is about how many bytes a cell takes in a workbook's XML, apart from its text.
const cellSize = 16

// roomFor returns how many bytes of cells a file may give. A format can say "repeat this a million times"
// in a few bytes, so the room also depends on the size of the file.
func (l Limits) roomFor(fileSize int) int {
	const forAnyFile, perByte = 4 << 20, 200
	return min(l.Unpacked, forAnyFile+perByte*fileSize)
}

func (s *scan) spend(bytes int) error {
	s.room -= bytes
	if s.room >= 0 {
		return nil
	}
	return overLimit(lang.T(
		"the workbook holds too many cells, or repeats some far beyond its table; "+
			"copy the table alone into a new workbook",
		"в книге слишком много ячеек либо они повторяются далеко за пределами таблицы; "+
			"скопируйте одну таблицу в новую книгу"))
}

func overLimit(message lang.Value) problem.Problem {
	return problem.Problem{Code: problem.OverLimit, Message: message}
}

func (s *scan) tooLarge() error {
	return overLimit(lang.Say("the workbook unpacks to over {} MiB; save the one sheet that is needed on its own",
		"в распакованном виде книга больше {} МиБ; сохраните нужный лист отдельно", lang.Int(s.Unpacked>>20)))
}

func (s *scan) tooLong() error {
	return overLimit(lang.Say("a sheet may have up to {} rows; split it, or remove what is not needed",
		"на листе может быть до {} строк; разделите его или удалите лишнее", lang.Int(s.Rows)))
}

func tooWide(sheet *Sheet, row, column int) error {
	refusal := overLimit(lang.Say(
		"a sheet may have up to {} columns, and this cell is beyond them; remove the columns that are not needed",
		"на листе может быть до {} столбцов, а эта ячейка дальше; удалите лишние столбцы", lang.Int(MaxColumns)))
	refusal.Line, refusal.Field = row, sheet.Address(row, column)
	return refusal
}

var errTooManySheets = overLimit(lang.Say("a workbook may have up to {} sheets; save the one that is needed on its own",
	"в книге может быть до {} листов; сохраните нужный лист отдельно", lang.Int(maxSheets)))
