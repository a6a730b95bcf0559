package mechanism

import (
	"go/ast"
	"go/parser"
	"go/token"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"polis/internal/calc/claim"
	"polis/internal/input/decode"
	"polis/internal/model/casefile"
	"polis/internal/model/product"
	"polis/products"
)

// Go has no read-only pointers, so this is what keeps the view read-only: outside Check, a mechanism may assign
// to no other package's field but those of a line's Progress.
func TestAMechanismOnlyReadsTheView(t *testing.T) {
	paths, _ := filepath.Glob("*.go")
	paths = slices.DeleteFunc(paths, func(path string) bool { return strings.HasSuffix(path, "_test.go") })
	for _, path := range paths {
		places := token.NewFileSet()
		file, err := parser.ParseFile(places, path, nil, 0)
		if err != nil {
			t.Fatal(err)
		}
		ast.Inspect(file, func(node ast.Node) bool {
			for _, target := range assignedBy(node) {
				if field := foreignField(target); field != "" {
					t.Errorf("%s: assigns to %s; use a verb of action.Action", places.Position(target.Pos()), field)
				}
			}
			function, isFunction := node.(*ast.FuncDecl)
			return !isFunction || function.Name.Name != "Check" && function.Name.Name != "define"
		})
	}
}

func assignedBy(node ast.Node) []ast.Expr {
	switch statement := node.(type) {
	case *ast.AssignStmt:
		return statement.Lhs
	case *ast.IncDecStmt:
		return []ast.Expr{statement.X}
	}
	return nil
}

func foreignField(target ast.Expr) string {
	switch e := target.(type) {
	case *ast.IndexExpr:
		return foreignField(e.X)
	case *ast.StarExpr:
		return "what a pointer leads to"
	case *ast.SelectorExpr:
		if _, isProgress := reflect.TypeFor[claim.Progress]().FieldByName(e.Sel.Name); e.Sel.IsExported() &&
			!isProgress {
			return e.Sel.Name
		}
	}
	return ""
}

func TestEveryFeatureInATagIsDeclared(t *testing.T) {
	var walk func(shape *decode.Shape)
	walk = func(shape *decode.Shape) {
		if shape.Elem != nil {
			walk(shape.Elem)
		}
		for _, field := range shape.Fields {
			if !field.Feature.IsNone() && !field.Feature.IsDeclared() ||
				!field.Tracked.IsNone() && !field.Tracked.IsDeclared() {
				t.Errorf("%s names a feature that feature.New does not declare", field.Declared)
			}
			walk(field.Shape)
		}
	}
	walk(decode.ShapeOf(reflect.TypeFor[casefile.Case]()))
	walk(decode.ShapeOf(reflect.TypeFor[casefile.EstimateTerms]()))
}

func TestAMechanismFollowsOnlyStepsThatExist(t *testing.T) {
	toolkit := Toolkit()
	common, err := product.NewCatalog(products.Files, toolkit).Common()
	if err != nil {
		t.Fatal(err)
	}
	for _, m := range toolkit.Mechanisms {
		for _, name := range m.Follows {
			isFormula := slices.ContainsFunc(common.Formulas, func(f product.NamedFormula) bool { return f.ID == name })
			if toolkit.Mechanism(name) == nil && !isFormula {
				t.Errorf("%s follows %s, which is no step", m.Name, name)
			}
		}
	}
}
