// Package safetext makes users' text harmless, and wraps it.
package safetext

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/olekukonko/tablewriter/pkg/twwidth"

	"polis/internal/value/lang"
	"polis/internal/value/problem"
)

// Width is the most columns that any terminal output takes.
const Width = 100

// Cyrillic is of ambiguous width in East Asian locales, where the library would count it double.
func init() { twwidth.SetEastAsian(false) }

// IsUnsafe reports a character that could move a terminal's cursor or reorder the text around it.
func IsUnsafe(r rune) bool {
	const firstBidiControl = '\u061c' // Latin and Cyrillic are below it
	return unicode.IsControl(r) ||
		(r >= firstBidiControl && (unicode.Is(unicode.Bidi_Control, r) || r == '\u2028' || r == '\u2029'))
}

// Clean makes users' text harmless: line breaks become spaces, and other control characters are spelt out.
func Clean(text string) string {
	text = strings.ToValidUTF8(text, "\ufffd")
	if !strings.ContainsFunc(text, IsUnsafe) {
		return text
	}
	var cleaned strings.Builder
	for _, r := range text {
		switch {
		case r == '\n' || r == '\t' || r == '\r':
			cleaned.WriteByte(' ')
		case IsUnsafe(r):
			fmt.Fprintf(&cleaned, "<U+%04X>", r)
		default:
			cleaned.WriteRune(r)
		}
	}
	return cleaned.String()
}

// Sentence returns a value as one safe line for people.
func Sentence(l lang.Lang, value lang.Value) string {
	return OrdinarySpaces(Clean(lang.Style{Lang: l}.String(value)))
}

// OrdinarySpaces is applied once text is wrapped, so that people can search for what they see.
func OrdinarySpaces(text string) string { return strings.ReplaceAll(text, lang.NoBreak, " ") }

// Wrap breaks text into lines that measure at most width, inside a word only if it is longer than a line.
func Wrap[N int | float64](text string, width N, measure func(string) N) []string {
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
		line = word
		if measure(word) <= width {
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
		lines[i] = OrdinarySpaces(lines[i])
	}
	return lines
}

// Columns returns the width of text on a terminal.
func Columns(text string) int { return twwidth.WidthNoCache(text) }

// Hang returns text wrapped to the terminal after a lead, with its later lines indented to match.
func Hang(lead, text string) string {
	indent := min(Columns(lead), Width/2)
	return OrdinarySpaces(
		lead,
	) + strings.Join(Wrap(text, Width-indent, Columns), "\n"+strings.Repeat(" ", indent)) + "\n"
}

// Problems returns mistakes as a compiler prints them: the place and the remedy, then the line itself.
func Problems(l lang.Lang, problems problem.List) string {
	var text strings.Builder
	for _, problem := range problems {
		text.WriteString(Sentence(l, problem) + "\n")
		if problem.Excerpt != "" {
			fmt.Fprintf(&text, "%6d | %s\n", problem.Line, Clean(strings.ReplaceAll(problem.Excerpt, "\t", "→")))
		}
	}
	return text.String()
}
