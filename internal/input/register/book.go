// Package register reads spreadsheets of policies, claims, items and payments, in any mix, and joins their rows into
// cases.
//
// It goes in stages: scan.go finds each sheet's tables, rows.go tells data from captions and totals, join.go gathers
// the data by claim and by policy, and build.go makes a case of a claim's rows.
package register

import (
	"io"
	"path/filepath"
	"slices"
	"strings"

	"polis/internal/input/sheet"
	"polis/internal/value/lang"
	"polis/internal/value/problem"
	"polis/internal/value/safefile"
)

// Limits bound a register. Its rows are held in memory, since those of one claim may lie anywhere in it.
var Limits = sheet.Limits{File: 128 << 20, Unpacked: 1 << 30, Rows: 500_000}

var extensions = []string{".xlsx", ".xlsm", ".xls", ".ods", ".csv", ".tsv"}

// IsRegister reports a path that is named as a spreadsheet.
func IsRegister(path string) bool {
	return slices.Contains(extensions, strings.ToLower(filepath.Ext(path)))
}

// ReadFile returns a register's bytes.
func ReadFile(path string) ([]byte, error) {
	file, err := safefile.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	data, err := io.ReadAll(io.LimitReader(file, Limits.File+1))
	if int64(len(data)) > Limits.File {
		return nil, lang.Say("a register may take up to {} MiB; split it",
			"реестр может занимать до {} МиБ; разделите его", lang.Int(Limits.File>>20))
	}
	return data, err
}

// Book is all the registers of a run.
type Book struct {
	*Format
	// Faults is the files and sheets that could not be read.
	Faults []Fault
	// OnRows, if it is set, is told now and then how many rows have been read.
	OnRows func(count int)

	tables []*table
	census Census
	seen   int
}

// Fault is why some of a file is not read.
type Fault struct {
	File string
	Err  error
}

// Census returns the account of the rows, once the book is joined.
func (b *Book) Census() *Census { return &b.census }

// Add reads a file into the book.
func (b *Book) Add(file string, data []byte) {
	s, before := scanner{Book: b, file: file}, len(b.tables)
	census := b.census
	if err := sheet.ScanSome(data, Limits, s.isOurs, s.visit); err != nil {
		b.tables, b.census = b.tables[:before], census
		b.Faults = append(b.Faults, Fault{file, err})
		return
	}
	faults := len(b.Faults)
	s.conclude()
	hasRows := false
	for _, t := range b.tables[before:] {
		b.sift(t)
		hasRows = hasRows || len(t.rows) > 0
		b.notePassed(t)
	}
	if !hasRows && len(b.Faults) == faults {
		b.refuse(file, lang.T("there are no rows under the headings", "под заголовками нет ни одной строки"))
	}
}

func (b *Book) notePassed(t *table) {
	for _, c := range t.columns {
		isRemark := usual().keys[fold(c.heading)] == "note" || b.isGroupedBy(&c)
		if !c.isRead() && !c.isOurs && c.heading != "" && !isRemark && !slices.Contains(b.census.Passed, c.heading) {
			b.census.Passed = append(b.census.Passed, c.heading)
		}
	}
}

func (f *Format) isGroupedBy(c *column) bool {
	return slices.ContainsFunc(f.Grouped, c.answersTo)
}

// answersTo reports a name that is the column's heading, its key or a usual heading for that.
func (c *column) answersTo(name string) bool {
	return !c.isOurs && (fold(name) == fold(c.heading) || c.isRead() && c.key == Key(PathOf(name)))
}

// HasColumn reports whether any table has a column of some name.
func (b *Book) HasColumn(name string) bool {
	return slices.ContainsFunc(b.tables, func(t *table) bool { return t.placeNamed(name) >= 0 })
}

// Headings returns those of every table.
func (b *Book) Headings() (headings []string) {
	for _, t := range b.tables {
		headings = append(headings, t.headings...)
	}
	return slices.Compact(slices.Sorted(slices.Values(headings)))
}

func (t *table) placeNamed(name string) int {
	return slices.IndexFunc(t.columns, func(c column) bool { return c.answersTo(name) })
}

func (b *Book) countRow() {
	const often = 2000
	b.seen++
	if b.OnRows != nil && b.seen%often == 1 {
		b.OnRows(b.seen)
	}
}

func (b *Book) refuse(file string, message lang.Value) {
	b.Faults = append(b.Faults, Fault{file, problem.Problem{Code: problem.Unreadable, File: file, Message: message}})
}

func (b *Book) warn(place string, message lang.Value) {
	b.census.Warnings = append(b.census.Warnings, lang.Formula("{}: {}", lang.Raw(place), message))
}

// Unit is what a command works on.
type Unit uint8

// The values of Unit.
const (
	Anything Unit = iota // each claim, and each policy that has none
	Claims
	Policies
	EndedPolicies
)

// Cases joins the book's rows, and returns the cases that they make in the order of their first rows.
func (b *Book) Cases(unit Unit) (cases []*Claim) {
	var idle []*Claim
	for _, p := range b.join() {
		switch hasClaims := len(p.Claims) > 0; {
		case hasClaims && (unit == Claims || unit == Anything):
			cases = append(cases, p.Claims...)
		case unit == Claims || unit == EndedPolicies && !p.ends():
			idle = append(idle, p.whole())
		default:
			cases = append(cases, p.whole())
		}
	}
	// If none has what the command needs, each says what it lacks.
	if len(cases) == 0 {
		cases, idle = idle, nil
	}
	b.census.Idle = len(idle)
	slices.SortStableFunc(cases, func(x, y *Claim) int { return inBookOrder(x.rows[0], y.rows[0]) })
	return cases
}
