package sheet

import (
	"encoding/csv"
	"errors"
	"io"
	"strings"

	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
	"polis/internal/value/problem"
)

var (
	declaredSeparator = lexicon.Pattern(`^sep=(.)\r?\n`)
	quotedText        = lexicon.Pattern(`"[^"]*"`)
)

// separator picks the mark that most of the first lines have. A decimal comma
// is on every line too, so a semicolon or a tab wins on half as many.
func separator(text string) rune {
	const sample = 8 << 10
	lines := map[rune]int{}
	for line := range strings.Lines(quotedText().ReplaceAllString(text[:min(len(text), sample)], "")) {
		for _, mark := range ";\t|," {
			if strings.ContainsRune(line, mark) {
				lines[mark]++
			}
		}
	}
	for _, mark := range ";\t|" {
		if lines[mark] > 0 && 2*lines[mark] >= max(lines[','], lines['\t'], lines['|']) {
			return mark
		}
	}
	return ','
}

func (s *scan) csv(text string) error {
	text = strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
	comma := separator(text)
	if declared := declaredSeparator().FindStringSubmatch(text); declared != nil {
		comma, text = []rune(declared[1])[0], text[len(declared[0])-1:]
	}
	sheet, err := s.start("", false)
	if err != nil {
		return err
	}
	// The reader would hold every field of an endless line before put could refuse it.
	number := 0
	for line := range strings.Lines(text) {
		number++
		if strings.Count(line, string(comma)) > 1<<16 {
			return tooWide(sheet, number, MaxColumns)
		}
	}
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes, reader.TrimLeadingSpace = comma, -1, true, comma != '\t'
	for {
		fields, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
		row := Row{Cells: make([]Cell, 0, min(len(fields), MaxColumns))}
		row.Number, _ = reader.FieldPos(0)
		for column, field := range fields {
			// An unclosed quote swallows the rows after it into one cell.
			if _, rest, _ := strings.Cut(field, "\n"); strings.Count(rest, string(comma)) > 1 && comma != ',' {
				return problem.Problem{Code: problem.Syntax, Line: row.Number, Message: lang.T(
					"a quote opened in this row is not closed; close it or remove it",
					"в этой строке не закрыта кавычка; закройте или удалите её",
				)}
			}
			if err := s.put(sheet, &row, column, Words(field)); err != nil {
				return err
			}
		}
		if err := s.add(sheet, row); err != nil {
			return err
		}
	}
}
