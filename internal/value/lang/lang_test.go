package lang_test

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"path/filepath"
	"strings"
	"testing"

	"polis/internal/value/lang"
)

func TestRussianPlurals(t *testing.T) {
	days := lang.Noun{RuOne: "день", RuFew: "дня", RuMany: "дней"}
	for n, want := range map[int64]string{
		0: "дней", 1: "день", 2: "дня", 5: "дней", 11: "дней",
		14: "дней", 21: "день", 24: "дня", 111: "дней", 101: "день",
	} {
		if got := days.Form(n, lang.Russian); got != want {
			t.Errorf("%d %s, want %s", n, got, want)
		}
	}
}

func TestNumbersAndClausesFollowTheStyle(t *testing.T) {
	for style, want := range map[lang.Style]string{
		{Lang: lang.English}:              "-1,041,500.00 11.9",
		{Lang: lang.Russian}:              "-1 041 500,00 п. 11.9",
		{Lang: lang.English, Plain: true}: "-1041500.00 11.9",
	} {
		got := string(
			lang.AppendNumber(nil, "-1041500.00", style),
		) + " " + style.String(lang.Clause{En: "11.9", Ru: "11.9"})
		got = strings.ReplaceAll(got, lang.NoBreak, " ")
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestUsersTextIsNeverAPattern(t *testing.T) {
	if got := lang.Formula("{} and {}", lang.Raw("{}"), lang.Int(2)).Error(); got != "{} and 2" {
		t.Errorf("got %q", got)
	}
}

// A wording with a {} too many or too few would print a wrong sentence in one language only.
func TestEveryMessageHasAPlaceForEachValueInBothLanguages(t *testing.T) {
	patterns, checked := map[string]int{"Say": 2, "usage": 2, "Formula": 1}, 0
	check := func(n ast.Node) {
		call, isCall := n.(*ast.CallExpr)
		if !isCall || call.Ellipsis.IsValid() {
			return
		}
		name, _ := call.Fun.(*ast.Ident)
		if selector, qualified := call.Fun.(*ast.SelectorExpr); qualified {
			name = selector.Sel
		}
		for _, arg := range call.Args[:patterns[name.String()]] {
			if literal := literalText(arg); literal != "" {
				checked++
				if strings.Count(literal, "{}") != len(call.Args)-patterns[name.Name] {
					t.Errorf("%s does not fit its values", literal)
				}
			}
		}
	}
	err := filepath.WalkDir(filepath.Join("..", ".."), func(path string, _ fs.DirEntry, err error) error {
		if err != nil || filepath.Ext(path) != ".go" {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, 0)
		for node := range ast.Preorder(file) {
			check(node)
		}
		return err
	})
	if err != nil || checked < 100 {
		t.Errorf("checked %d wordings: %v", checked, err)
	}
}

// literalText returns a string literal, also one that is split over lines; "" for anything else.
func literalText(expression ast.Expr) string {
	switch e := expression.(type) {
	case *ast.BasicLit:
		return e.Value
	case *ast.BinaryExpr:
		if left, right := literalText(e.X), literalText(e.Y); left != "" && right != "" {
			return left + right
		}
	}
	return ""
}
