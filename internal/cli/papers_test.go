package cli_test

import (
	"bytes"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"polis/internal/cli"
)

var (
	markup = regexp.MustCompile(`(?s)<style>.*?</style>|<footer.*?</footer>|<[^>]*>|&#?\w+;`)
	// ownText is what a case's author wrote for the paper, which may be in any language.
	ownText    = regexp.MustCompile(`\b(?:id|name|item|victim|holder|number|payee|description): *("[^"]*"|[^,}\n]+)`)
	latinWord  = regexp.MustCompile(`\b[a-z][a-z_.-]*[a-z]\b`)
	fileAdvice = regexp.MustCompile(`(?i)укажите|добавьте|удалите|объедините|перенесите|в деле |в файле|\[\[|]]`)
)

// Every case of every product is printed in Russian, so each wording that a paper can carry is seen.
func TestNoKeyNameOrWorkingNoteReachesARussianPaper(t *testing.T) {
	atRepository(t)
	folders, _ := filepath.Glob("products/*/cases")
	for _, folder := range folders {
		typed := map[string]bool{}
		paths, _ := filepath.Glob(filepath.Join(folder, "*.yaml"))
		policies, _ := filepath.Glob(filepath.Join(folder, "*", "*.yaml"))
		for _, path := range slices.Concat(paths, policies) {
			text, _ := os.ReadFile(path)
			for _, own := range ownText.FindAllStringSubmatch(string(text), -1) {
				for _, word := range latinWord.FindAllString(own[1], -1) {
					typed[word] = !strings.Contains(word, "_")
				}
			}
		}
		for _, command := range []string{"settle", "quote", "refund"} {
			var page bytes.Buffer
			args := []string{command, folder, "--lang", "ru", "-o", "html"}
			cli.Run(t.Context(), args, cli.Streams{Out: &page, Err: io.Discard})
			// A case for another command gets a page of mistakes, which is not for a client.
			papers := slices.DeleteFunc(strings.SplitAfter(page.String(), "</article>"), func(paper string) bool {
				return strings.Contains(paper, "Ошибки в файле")
			})
			if len(papers) < 3 {
				t.Errorf("%s %s printed next to nothing", command, folder)
			}
			for line := range strings.Lines(markup.ReplaceAllString(strings.Join(papers, ""), " ")) {
				foreign := slices.DeleteFunc(latinWord.FindAllString(line, -1),
					func(word string) bool { return typed[word] })
				if len(foreign) > 0 || fileAdvice.MatchString(line) {
					t.Errorf("%s %s: %s", command, folder, strings.TrimSpace(line))
				}
			}
		}
	}
}
