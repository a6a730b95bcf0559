package render

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/olekukonko/tablewriter/pkg/twwidth"

	"polis/internal/lang"
	"polis/internal/source"
)

// Width is the most columns that any terminal output takes.
const Width = 100

// Cyrillic is of ambiguous width in East Asian locales, where the library would count it double.
func init() { twwidth.SetEastAsian(false) }

// isUnsafe reports a character that could move a terminal's cursor or reorder the text around it.
func isUnsafe(r rune) bool {
	const firstBidiControl = '\u061c' // Latin and Cyrillic are below it
	return unicode.IsControl(r) || (r >= firstBidiControl && (unicode.Is(unicode.Bidi_Control, r) || r == '\u2028' || r == '\u2029'))
}

// Clean makes users' text harmless: line breaks become spaces, and other control characters are spelt out.
func Clean(text string) string {
	text = strings.ToValidUTF8(text, "\ufffd")
	if !strings.ContainsFunc(text, isUnsafe) {
		return text
	}
	var cleaned strings.Builder
	for _, r := range text {
		switch {
		case r == '\n' || r == '\t' || r == '\r':
			cleaned.WriteByte(' ')
		case isUnsafe(r):
			fmt.Fprintf(&cleaned, "<U+%04X>", r)
		default:
			cleaned.WriteRune(r)
		}
	}
	return cleaned.String()
}

// wording turns values into safe text for people.
type wording struct{ lang lang.Lang }

func (w wording) of(value lang.Value) string { return Clean(lang.Style{Lang: w.lang}.String(value)) }

func (w wording) pick(en, ru string) string { return w.lang.Pick(en, ru) }

// Sentence returns a value as one safe line for people.
func Sentence(l lang.Lang, value lang.Value) string { return ordinarySpaces(wording{l}.of(value)) }

// ordinarySpaces is applied once text is wrapped, so that people can search for what they see.
func ordinarySpaces(text string) string { return strings.ReplaceAll(text, lang.NoBreak, " ") }

// wrap breaks text into lines that measure at most width, inside a word only if it is longer than a line.
func wrap[N int | float64](text string, width N, measure func(string) N) []string {
	var lines []string
	line := ""
	for _, word := range strings.FieldsFunc(text, func(r rune) bool { return r == ' ' }) {
		if line != "" && measure(line+" "+word) <= width {
			line += " " + word
			continue
		}
		if line != "" {
			lines = append(lines, line)
		}
		if line = word; measure(word) <= width {
			continue
		}
		line = ""
		for _, r := range word {
			if line != "" && measure(line+string(r)) > width {
				lines, line = append(lines, line), ""
			}
			line += string(r)
		}
	}
	lines = append(lines, line)
	for i := range lines {
		lines[i] = ordinarySpaces(lines[i])
	}
	return lines
}

func columnsOf(text string) int { return twwidth.WidthNoCache(text) }

// Hang returns text wrapped to the terminal after a lead, with its later lines indented to match.
func Hang(lead, text string) string {
	indent := min(columnsOf(lead), Width/2)
	return ordinarySpaces(lead) + strings.Join(wrap(text, Width-indent, columnsOf), "\n"+strings.Repeat(" ", indent)) + "\n"
}

// Problems returns mistakes as a compiler prints them: the place and the remedy, then the line itself.
func Problems(l lang.Lang, problems source.Problems) string {
	var text strings.Builder
	for _, problem := range problems {
		text.WriteString(Sentence(l, problem) + "\n")
		if problem.Excerpt != "" {
			fmt.Fprintf(&text, "%6d | %s\n", problem.Line, Clean(strings.ReplaceAll(problem.Excerpt, "\t", "→")))
		}
	}
	return text.String()
}
