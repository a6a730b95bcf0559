// Command generate writes what is derived from the code and the products. With
// no argument, run from the project's root, it writes the completions and the
// reference pages; with a folder, it writes the manual pages there.
package main

import (
	"bytes"
	"fmt"
	"os"

	"github.com/spf13/cobra/doc"

	"polis/internal/calc/mechanism"
	"polis/internal/cli"
	"polis/internal/desk/reference"
	"polis/internal/model/product"
	"polis/internal/value/version"
	"polis/products"
)

func main() {
	if err := run(os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func run(args []string) error {
	if len(args) > 0 {
		if err := os.MkdirAll(args[0], 0o755); err != nil {
			return err
		}
		return doc.GenManTree(cli.Root(),
			&doc.GenManHeader{Section: "1", Source: "polis " + version.Version, Manual: "polis manual"}, args[0])
	}
	files, err := generated(".")
	for path, content := range files {
		if err == nil {
			err = os.WriteFile(path, []byte(content), 0o644)
		}
	}
	return err
}

// generated returns each generated file's content by its path from the project's root.
func generated(root string) (map[string]string, error) {
	catalog := product.NewCatalog(products.Files, mechanism.Toolkit())
	common, err := catalog.Common()
	if err != nil {
		return nil, err
	}
	comments, err := readComments(root)
	if err != nil {
		return nil, err
	}
	files := map[string]string{
		reference.File:                   comments.String(),
		"docs/reference/keys.md":         keysPage(common),
		"docs/reference/product-keys.md": productKeysPage(comments),
		"docs/reference/mechanisms.md":   mechanismsPage(comments, common),
	}
	files["docs/reference/products.md"], err = productsPage(catalog)
	for _, shell := range cli.Shells {
		var script bytes.Buffer
		if err == nil {
			err = cli.WriteCompletion(cli.Root(), shell, &script)
		}
		if shell == "powershell" {
			shell = "ps1"
		}
		files["completions/polis."+shell] = script.String()
	}
	return files, err
}
