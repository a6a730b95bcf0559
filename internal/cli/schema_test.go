package cli_test

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"
	"gopkg.in/yaml.v3"
)

func compile(t *testing.T, args ...string) *jsonschema.Schema {
	t.Helper()
	document, err := jsonschema.UnmarshalJSON(strings.NewReader(polis(t, append([]string{"schema"}, args...)...)))
	compiler := jsonschema.NewCompiler()
	err = errors.Join(err, compiler.AddResource("schema.json", document))
	if err != nil {
		t.Fatal(err)
	}
	return compiler.MustCompile("schema.json")
}

// documents reads YAML as an editor does: dates and keys are strings.
func documents(t *testing.T, text string) (all []any) {
	t.Helper()
	var retag func(n *yaml.Node)
	retag = func(n *yaml.Node) {
		for i, child := range n.Content {
			if child.ShortTag() == "!!timestamp" ||
				n.Kind == yaml.MappingNode && i%2 == 0 && child.ShortTag() != "!!merge" {
				child.Tag = "!!str"
			}
			retag(child)
		}
	}
	for decoder := yaml.NewDecoder(strings.NewReader(strings.ReplaceAll(text, "}\n{", "}\n---\n{"))); ; {
		var node yaml.Node
		var document any
		err := decoder.Decode(&node)
		if errors.Is(err, io.EOF) {
			return all
		}
		retag(&node)
		if errors.Join(err, node.Decode(&document)) != nil {
			t.Fatalf("not YAML: %v\n%s", err, text)
		}
		all = append(all, document)
	}
}

func conforms(t *testing.T, schema *jsonschema.Schema, name, text string) {
	t.Helper()
	for _, document := range documents(t, text) {
		if err := schema.Validate(document); err != nil {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func filesConform(t *testing.T, schema *jsonschema.Schema, patterns ...string) {
	t.Helper()
	for _, pattern := range patterns {
		paths, _ := filepath.Glob(pattern)
		if len(paths) == 0 {
			t.Errorf("nothing matches %s", pattern)
		}
		for _, path := range paths {
			text, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			conforms(t, schema, path, string(text))
		}
	}
}

func TestFilesConformToTheirSchemas(t *testing.T) {
	atRepository(t)
	filesConform(t, compile(t, "case"), "samples/claims/*", "samples/quotes/*", "samples/refunds/*",
		"samples/conversions/*")
	filesConform(t, compile(t, "policy"), "samples/policies/*")
	filesConform(t, compile(t, "tariffs"), "samples/tariffs.yaml")
	filesConform(t, compile(t, "ledger"), "products/*/ledger.yaml", "samples/products/*/ledger.yaml")
	filesConform(t, compile(t, "product"), "products/*/[cps]*.yaml", "samples/products/*/product.yaml")
	for _, product := range completions(t, "init", "") {
		narrowed := compile(t, "case", "-p", product)
		for _, command := range []string{"settle", "quote", "refund"} {
			conforms(t, narrowed, product+" starter", polis(t, "init", product, "--for", command))
		}
	}
}

func TestResultsConformToTheirSchema(t *testing.T) {
	atRepository(t)
	schema := compile(t, "result")
	eachSample(t, func(t *testing.T, name string, args []string) {
		conforms(t, schema, name, polis(t, append(args, "-o", "jsonl")...))
		conforms(t, schema, name, polis(t, append(args, "-o", "json")...))
	})
	conforms(t, schema, "a plain rate",
		polis(t, "convert-currency", "1000", "USD", "--date", "2022-03-11", "--to", "EUR", "-o", "json"))
	_, refusals, _ := run("settle", "-o", "jsonl", "samples/quotes/flat.yaml", "no-such-file.yaml")
	conforms(t, schema, "refused cases", refusals)
}

func TestSchemasRejectMistakes(t *testing.T) {
	atRepository(t)
	for wrong, schema := range map[string]*jsonschema.Schema{
		`{policy: {start: 2024-01-11, deductable: 5000}}`: compile(t, "case"),
		`{policy: {start: 2024-01-11, covers: ` +
			`[{kind: hospital}]}}`: compile(t, "case", "-p", "reso-property"),
		`{id: mine, payout: [{step: no-such-step}]}`:                            compile(t, "product"),
		`{format: 1, command: settle, decision: pay, amount: 41500, steps: []}`: compile(t, "result"),
	} {
		if schema.Validate(documents(t, wrong)[0]) == nil {
			t.Errorf("accepted %s", wrong)
		}
	}
}
