package render

import (
	"io"
	"regexp"

	"polis/internal/output/docx"
	"polis/internal/output/record"
	"polis/internal/output/workbook"
)

// What the formats for people say of where they come from: at the start of a page or of a report's table, and at the
// end of a PDF or of a result's table.
const (
	ownStart = `\A(<!DOCTYPE html>\n(.*\n){1,4}<meta name="generator" content="polis">|` +
		`(Claims checked|Проверено убытков): \d|(Portfolio as of|Портфель на) \d)`
	ownEnd = `\n/Creator \(polis\)\n|\n\npolis \d+\.\d+\S*( · .*(\n.+)*)?\n\z`
)

// IsResult reports a file that polis wrote as a result, in any format. An edited one is no longer taken for that,
// as far as it shows: a spreadsheet that saves a workbook puts its own name in it.
func IsResult(content *io.SectionReader) bool {
	const glance = 4 << 10
	start, _ := io.ReadAll(io.NewSectionReader(content, 0, glance)) // what cannot be read matches nothing
	end, _ := io.ReadAll(io.NewSectionReader(content, max(0, content.Size()-glance), glance))
	return record.IsOwnCSV(start) ||
		regexp.MustCompile(ownStart).Match(start) ||
		regexp.MustCompile(ownEnd).Match(end) ||
		workbook.IsOwn(content) ||
		docx.IsOwn(content) ||
		record.IsOwnJSON(content)
}
