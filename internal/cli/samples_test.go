package cli_test

import (
	"bytes"
	"context"
	"flag"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/rogpeppe/go-internal/diff"

	"polis/internal/cli"
)

var update = flag.Bool("update", false, "rewrite the golden files")

// digest changes with any edit to a product, a comment included.
var digest = regexp.MustCompile(`\b[0-9a-f]{16}\b`)

// atRepository moves to the repository's root, away from the user's own settings, rates and locale.
func atRepository(t *testing.T) {
	t.Helper()
	t.Chdir(repository(t))
	for _, variable := range os.Environ() {
		if name, _, _ := strings.Cut(variable, "="); strings.HasPrefix(name, "POLIS_") {
			t.Setenv(name, "")
		}
	}
	for _, name := range []string{"HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME"} {
		t.Setenv(name, t.TempDir())
	}
	t.Setenv("LC_ALL", "C")
}

func run(args ...string) (code int, stdout, stderr string) {
	var out, errs strings.Builder
	code = cli.Run(context.Background(), args, cli.Streams{In: strings.NewReader(""), Out: &out, Err: &errs})
	return code, out.String(), errs.String()
}

// polis runs a command line that must succeed, and returns its standard output.
func polis(t *testing.T, args ...string) string {
	t.Helper()
	code, stdout, stderr := run(args...)
	if code != 0 {
		t.Fatalf("polis %s: exit %d\n%s%s", strings.Join(args, " "), code, stdout, stderr)
	}
	return stdout
}

// eachSample calls check with the command line that works a sample out.
func eachSample(t *testing.T, check func(t *testing.T, name string, args []string)) {
	t.Helper()
	for folder, command := range map[string][]string{
		"claims":      {"settle", "--alternatives"},
		"quotes":      {"quote", "--tariffs", "samples/tariffs.yaml"},
		"refunds":     {"refund", "--alternatives"},
		"statements":  {"statement"},
		"conversions": {"convert-currency"},
	} {
		files, err := os.ReadDir(filepath.Join("samples", folder))
		if err != nil {
			t.Fatal(err)
		}
		for _, file := range files {
			name := folder + "-" + strings.TrimSuffix(file.Name(), filepath.Ext(file.Name()))
			t.Run(name, func(t *testing.T) {
				check(t, name, append(command[:len(command):len(command)], "samples/"+folder+"/"+file.Name()))
			})
		}
	}
}

func fits100Columns(t *testing.T, text string) {
	t.Helper()
	for line := range strings.SplitSeq(text, "\n") {
		if utf8.RuneCountInString(line) > 100 {
			t.Errorf("over 100 columns: %s", line)
		}
	}
}

// TestSamples pins the layout. The amounts are pinned by each sample's own expect:, worked out from its rulebook.
func TestSamples(t *testing.T) {
	atRepository(t)
	polis(t, "test", "--tariffs", "samples/tariffs.yaml", "--products", "samples/products", "samples")
	eachSample(t, func(t *testing.T, name string, args []string) {
		tables := polis(t, args...) + "\n" + polis(t, append(args, "--lang", "ru")...)
		fits100Columns(t, tables)
		got := []byte(digest.ReplaceAllString(tables+"\n"+polis(t, append(args, "-o", "jsonl")...), "DIGEST"))
		path := filepath.Join("internal", "cli", "testdata", "golden", name+".txt")
		if *update {
			if err := os.WriteFile(path, got, 0o644); err != nil {
				t.Fatal(err)
			}
		}
		if want, _ := os.ReadFile(path); !bytes.Equal(got, want) {
			t.Errorf("if this change is meant, run make generate:\n%s", diff.Diff(path, want, "output", got))
		}
	})
}

func TestEveryStarterCanBeWorkedOutAsItStands(t *testing.T) {
	atRepository(t)
	for _, product := range completions(t, "init", "") {
		plans := completions(t, "init", product, "--plan", "")
		for _, command := range []string{"settle", "quote", "refund"} {
			for i := range max(1, len(plans)) {
				path := filepath.Join(t.TempDir(), "case.yaml")
				args := []string{"init", product, "--for", command, "--out", path, "--lang", []string{"ru", "en"}[i%2]}
				if len(plans) > 0 {
					args = append(args, "--plan", plans[i])
				}
				polis(t, args...)
				table := polis(t, command, path)
				if decision, _, _ := strings.Cut(table, " "); decision == "DENY" || decision == "DECLINE" {
					t.Errorf("polis %s starts the user on a refusal:\n%s", strings.Join(args, " "), table)
				}
			}
		}
		for _, language := range []string{"en", "ru"} {
			fits100Columns(t, polis(t, "products", "show", product, "--lang", language))
		}
	}
}

// completions returns what a shell would offer for the last word.
func completions(t *testing.T, words ...string) (offered []string) {
	t.Helper()
	for line := range strings.Lines(polis(t, append([]string{"__complete"}, words...)...)) {
		if word := strings.Fields(line)[0]; word[0] != ':' {
			offered = append(offered, word)
		}
	}
	return offered
}

func TestEveryCommandHasHelpWithExamplesInBothLanguages(t *testing.T) {
	atRepository(t)
	var visit func(path ...string)
	visit = func(path ...string) {
		command, _, _ := cli.Root().Find(path)
		for language, heading := range map[string]string{"en": "Examples:\n  polis", "ru": "Примеры:\n  polis"} {
			if help := polis(t, append(path, "--help", "--lang", language)...); !strings.Contains(help, heading) {
				t.Errorf("polis %v --help has no %q", path, heading)
			}
		}
		for _, child := range command.Commands() {
			if child.Name() != "help" {
				visit(append(path[:len(path):len(path)], child.Name())...)
			}
		}
	}
	visit()
}
