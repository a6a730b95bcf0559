package main

import (
	"go/ast"
	"go/parser"
	"go/token"
	"path/filepath"
	"strings"

	"polis/internal/desk/reference"
	"polis/internal/value/lang"
)

// documented is the packages whose structs a product, a ledger or a tariff book is read into.
var documented = []string{
	"internal/model/product",
	"internal/calc/mechanism",
	"internal/calc/tariff",
	"internal/value/lang",
}

// readComments returns the comment on every field that has a key.
func readComments(root string) (reference.Comments, error) {
	comments := reference.Comments{}
	for _, dir := range documented {
		paths, _ := filepath.Glob(filepath.Join(root, dir, "*.go")) // the pattern is valid
		for _, path := range paths {
			file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.ParseComments)
			if err != nil {
				return nil, err
			}
			addComments(comments, file)
		}
	}
	return comments, nil
}

func addComments(comments reference.Comments, file *ast.File) {
	for node := range ast.Preorder(file) {
		declared, isType := node.(*ast.TypeSpec)
		if !isType {
			continue
		}
		fields, isStruct := declared.Type.(*ast.StructType)
		if !isStruct {
			continue
		}
		for _, field := range fields.Fields.List {
			if field.Tag != nil && strings.Contains(field.Tag.Value, `key:"`) {
				name := field.Names[0].Name
				comments[file.Name.Name+"."+declared.Name.Name+"."+name] = sentence(name,
					field.Doc.Text()+field.Comment.Text())
			}
		}
	}
}

// sentence turns a Go comment into a line of the manual, where the key's name already stands beside it.
func sentence(name, comment string) string {
	text := strings.Join(strings.Fields(comment), " ")
	for _, lead := range []string{name + " is ", name + " "} {
		if rest, found := strings.CutPrefix(text, lead); found {
			text = rest
			break
		}
	}
	return lang.Capital(strings.TrimSuffix(text, "."))
}
