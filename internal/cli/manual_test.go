package cli_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

var (
	consoleBlock = regexp.MustCompile("(?ms)^```console\n(.*?)^```$")
	prompt       = regexp.MustCompile(`(?m)^\$ `)
	commandEnd   = regexp.MustCompile(`[^\\]\n`)
	relativeLink = regexp.MustCompile(`\]\(([^):#]+)[)#]`)
)

func manual(t *testing.T) map[string]string {
	t.Helper()
	pages := map[string]string{}
	paths, _ := filepath.Glob("docs/*.md")
	for _, path := range append(paths, "README.md") {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		pages[path] = string(text)
	}
	return pages
}

// shown turns the output printed under a command into a pattern. A line of "..." stands for any lines.
func shown(output string) *regexp.Regexp {
	return regexp.MustCompile(`\A` + strings.ReplaceAll(regexp.QuoteMeta(output), `\.\.\.`+"\n", `(?:.*\n)*`) + `\z`)
}

// TestManualExamples runs each page's console blocks in order, in a folder that holds only the samples.
// A command shown with output must print it; one shown without must succeed.
func TestManualExamples(t *testing.T) {
	atRepository(t)
	for path, page := range manual(t) {
		t.Run(path, func(t *testing.T) {
			folder := t.TempDir()
			if err := os.CopyFS(filepath.Join(folder, "samples"), os.DirFS("samples")); err != nil {
				t.Fatal(err)
			}
			for _, block := range consoleBlock.FindAllStringSubmatch(page, -1) {
				for _, example := range prompt.Split(block[1], -1)[1:] {
					end := commandEnd.FindStringIndex(example)[1]
					script, want := strings.ReplaceAll(example[:end], "go run ./cmd/polis", "polis"), example[end:]
					shell := exec.CommandContext(t.Context(), "bash", "-o", "pipefail", "-c", script)
					shell.Dir, shell.Env = folder, append(os.Environ(), "POLIS_RATES_URL="+ratesService(t))
					got, err := shell.CombinedOutput()
					if want == "" && err != nil || want != "" && !shown(want).Match(got) {
						t.Errorf("$ %s%v\ngot:\n%s\nthe page shows:\n%s", script, err, got, want)
					}
				}
			}
		})
	}
}

func TestManualLinksLeadSomewhere(t *testing.T) {
	atRepository(t)
	for path, page := range manual(t) {
		for _, link := range relativeLink.FindAllStringSubmatch(page, -1) {
			if _, err := os.Stat(filepath.Join(filepath.Dir(path), link[1])); err != nil {
				t.Errorf("%s: %v", path, err)
			}
		}
	}
}

func TestAuthoringGuideQuotesItsSampleFiles(t *testing.T) {
	atRepository(t)
	var samples strings.Builder
	for _, pattern := range []string{"samples/products/*/*.yaml", "samples/products/*/cases/*.yaml"} {
		paths, _ := filepath.Glob(pattern)
		for _, path := range paths {
			text, _ := os.ReadFile(path)
			samples.Write(text)
		}
	}
	yamlBlock := regexp.MustCompile("(?ms)^```yaml\n(.*?)^```$")
	for _, block := range yamlBlock.FindAllStringSubmatch(manual(t)["docs/authoring.md"], -1) {
		if !strings.Contains(samples.String(), block[1]) {
			t.Errorf("no sample product holds:\n%s", block[1])
		}
	}
}
