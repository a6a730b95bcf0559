package cli

import (
	"cmp"
	"io"
	"os"
	"strings"

	terminal "golang.org/x/term"

	"polis/internal/output/safetext"
	"polis/internal/value/lang"
	"polis/internal/value/problem"
)

// Streams are the standard streams of a run.
type Streams struct {
	In       io.Reader
	Out, Err io.Writer
}

// console is how a command talks to its user.
type console struct {
	Streams
	// lang is for people. machineLang is for programs: it follows the user's choice, but not the locale.
	lang, machineLang lang.Lang
}

func newConsole(streams Streams, chosen string) *console {
	c := &console{Streams: streams}
	locale := cmp.Or(chosen, os.Getenv("LC_ALL"), os.Getenv("LC_MESSAGES"), os.Getenv("LANG"), systemLanguage())
	if strings.HasPrefix(strings.ToLower(locale), "ru") {
		c.lang = lang.Russian
	}
	if chosen != "" {
		c.machineLang = c.lang
	}
	return c
}

func (c *console) pick(en, ru string) string { return c.lang.Pick(en, ru) }

// tell writes a line to standard error, where a failure to write has nowhere to be reported.
func (c *console) tell(message lang.Value) { _, _ = io.WriteString(c.Err, c.line(message)) }

func (c *console) line(message lang.Value) string { return safetext.Sentence(c.lang, message) + "\n" }

func (c *console) report(problems problem.List) {
	_, _ = io.WriteString(c.Err, safetext.Problems(c.lang, problems))
}

func (c *console) print(text string) error {
	_, err := io.WriteString(c.Out, text)
	return err
}

func (c *console) colours() bool {
	return isTerminal(c.Out) && os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb"
}

func isTerminal[Stream any](stream Stream) bool {
	file, ok := any(stream).(*os.File)
	return ok && terminal.IsTerminal(int(file.Fd()))
}

func (c *console) tellAll(lines []lang.Value) {
	for _, line := range lines {
		c.tell(line)
	}
}
