package safefile_test

import (
	"strings"
	"testing"

	"polis/internal/value/safefile"
)

func TestAnyTextBecomesAPlainName(t *testing.T) {
	for text, want := range map[string]string{
		"У-0046 № 2":              "У-0046 № 2",
		"У/2024\\17":              "У_2024_17",
		"../../etc/passwd":        "_.._etc_passwd",
		"..":                      "_",
		"--help":                  "help",
		"C:a*b?\n\u202e(2).":      "C_a_b____2_",
		"nul":                     "_nul",
		"COM1.x":                  "_COM1.x",
		"console":                 "console",
		"и\u0306":                 "й",
		strings.Repeat("я", 1000): strings.Repeat("я", 75),
	} {
		if got := safefile.PlainName(text); got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}
