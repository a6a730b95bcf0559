package cli_test

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"polis/internal/cli"
	"polis/internal/output/render"
)

// runInto runs a command on a sample with --out, and returns what it says on standard error.
func runInto(t *testing.T, out, command, sample string, flags ...string) string {
	t.Helper()
	var said bytes.Buffer
	args := append([]string{command, filepath.Join(repository(t), "samples", sample), "--out", out}, flags...)
	if code := cli.Run(t.Context(), args, cli.Streams{Out: io.Discard, Err: &said}); code != 0 {
		t.Fatalf("%v: exit %d: %s", args, code, &said)
	}
	return said.String()
}

func TestRerunningIntoAnEarlierResultIsSilent(t *testing.T) {
	samples := map[string]string{"settle": "claims/flat-leak.yaml", "audit": "registers/paid-claims.csv"}
	for command, sample := range samples {
		for _, language := range []string{"en", "ru"} {
			folder := t.TempDir()
			// Each format replaces the one before it, and the first comes again at the end.
			for _, format := range append(render.Formats, render.Formats[0]) {
				said := runInto(
					t,
					filepath.Join(folder, "out"),
					command,
					sample,
					"-o",
					string(format),
					"--lang",
					language,
				)
				if files, _ := os.ReadDir(folder); len(files) != 1 || strings.Contains(said, ".bak") {
					t.Fatalf("%s in %s, before %s: %s", command, language, format, said)
				}
			}
		}
	}
}

func TestEachSheetDeclaresItsTrueSize(t *testing.T) {
	path := filepath.Join(t.TempDir(), "audit.xlsx")
	runInto(t, path, "audit", "registers/paid-claims.csv")
	book, err := excelize.OpenFile(path)
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = book.Close() }()
	for _, name := range book.GetSheetList() {
		rows, _ := book.GetRows(name)
		widest := 0
		for _, row := range rows {
			widest = max(widest, len(row))
		}
		column, _ := excelize.ColumnNumberToName(widest)
		if got, _ := book.GetSheetDimension(name); got != fmt.Sprint("A1:", column, len(rows)) {
			t.Errorf("%s: got %s for %d rows and %d columns", name, got, len(rows), widest)
		}
	}
}
