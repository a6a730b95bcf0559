package main

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

func TestGeneratedFilesAreFresh(t *testing.T) {
	files, err := generated(filepath.Join("..", "..", ".."))
	if err != nil {
		t.Fatal(err)
	}
	for path, want := range files {
		if got, err := os.ReadFile(filepath.Join("..", "..", "..", path)); err != nil || string(got) != want {
			t.Errorf("%s is stale; run make generate", path)
		}
	}
}

func TestManualPagesCarryTheExamples(t *testing.T) {
	dir := t.TempDir()
	if err := run([]string{dir}); err != nil {
		t.Fatal(err)
	}
	if page, err := os.ReadFile(filepath.Join(dir, "polis-settle.1")); err != nil ||
		!strings.Contains(string(page), "polis settle claim.yaml") {
		t.Errorf("polis-settle.1 lacks its example: %v", err)
	}
}

func TestEveryProductKeyIsExplained(t *testing.T) {
	files, err := generated(filepath.Join("..", "..", ".."))
	if err != nil {
		t.Fatal(err)
	}
	unexplained := regexp.MustCompile(`(?m)^\| .\w+.[^|]*\| (: .*)? ?\|$|— (<br>|\|)`)
	for _, page := range []string{"product-keys.md", "mechanisms.md"} {
		text := files[filepath.Join("docs", "reference", page)]
		if found := unexplained.FindAllString(text, -1); text == "" || found != nil {
			t.Errorf("%s: %q", page, found)
		}
	}
}
