package engine_test

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"polis/internal/engine"
	"polis/internal/input/document"
	"polis/internal/input/register"
	"polis/internal/model/breakdown"
	"polis/internal/model/vocabulary"
	"polis/internal/value/money"
)

// cells is a row of a register, by the key in each column's heading.
type cells map[string]string

// rowsOf lays a part of a case out with a row for each entry of its lists.
func rowsOf(n *document.Node, key string) (rows []cells) {
	own := cells{}
	for child := range n.Children() {
		entries, path := slices.Collect(child.Children()), key+"."+child.Key
		switch child.Kind {
		case document.Scalar:
			own[path] = child.Text
		case document.Mapping:
			maps.Copy(own, rowsOf(child, path)[0])
		}
		for i := 0; i < len(entries) && child.Kind == document.List; i++ {
			if entries[i].Kind == document.Scalar {
				own[path] += entries[i].Text + ","
			} else {
				rows = append(rows, rowsOf(entries[i], path)...)
			}
		}
	}
	if rows == nil {
		return []cells{own}
	}
	for _, row := range rows {
		maps.Copy(row, own)
	}
	return rows
}

// sheetOf returns some rows as a CSV file, with a policy's number on each.
func sheetOf(rows []cells) []byte {
	all := cells{}
	for _, row := range rows {
		row["policy.number"] = "77"
		maps.Copy(all, row)
	}
	records := [][]string{slices.Sorted(maps.Keys(all))}
	for _, row := range rows {
		var record []string
		for _, heading := range records[0] {
			record = append(record, row[heading])
		}
		records = append(records, record)
	}
	var file bytes.Buffer
	_ = csv.NewWriter(&file).WriteAll(records) // a buffer takes anything
	return file.Bytes()
}

// workRows settles a case's policy and losses as two registers, the losses last first.
func (w world) workRows(t rapid.TB, text string) (results []*breakdown.Result) {
	root, err := document.ParseOne("case.yaml", strings.NewReader(text))
	if err != nil {
		t.Fatal(err)
	}
	var claims []cells
	for i, loss := range slices.Backward(slices.Collect(root.Get("losses").Children())) {
		for _, row := range rowsOf(loss, "loss") {
			row["id"] = "C-" + strconv.Itoa(i)
			claims = append(claims, row)
		}
	}
	e := &engine.Engine{References: references, Products: w, Product: vocabulary.ProductID(root.TextOf("product"))}
	book := register.Book{Format: e.Registers()}
	book.Add("policy.csv", sheetOf(rowsOf(root.Get("policy"), "policy")))
	book.Add("claims.csv", sheetOf(claims))
	for _, claim := range slices.Backward(book.Cases(register.Claims)) {
		entry := e.WorkRows(claim, vocabulary.Settle)[0]
		if entry.Result == nil || len(book.Faults) > 0 {
			t.Fatalf("%v %v\n%s", entry.Problems, book.Faults, text)
		}
		if w.tamper != nil {
			w.tamper(entry.Result)
		}
		results = append(results, entry.Result)
	}
	return results
}

func TestARegistersClaimsSettleAsThePolicysLossesDo(t *testing.T) {
	broken := world{tamper: func(r *breakdown.Result) { r.Add(breakdown.Step{Change: money.Unit}) }}
	property{floor: 150, broken: broken, trial: func(t *rapid.T, w world) (bool, error) {
		l := drawLife(t)
		if len(l.losses) < 2 {
			return false, nil
		}
		together, paid := world{}.workAll(t, l.whole(), vocabulary.Settle), 0
		for i, result := range w.workRows(t, l.whole()) {
			if result.Amount() != together[i].Amount() {
				return true, fmt.Errorf("loss %d: %s from rows, %s from the case\n%s", i, result.Amount(),
					together[i].Amount(), l.whole())
			}
			if result.Amount() > 0 {
				paid++
			}
		}
		return paid > 1, nil
	}}.check(t)
}

func TestAPolicyOfManyClaimsWearsDownToTheKopeck(t *testing.T) {
	// Each claim takes 1,000, so the 201st has 500 left and the rest have nothing.
	text := "product: reso-property\n" +
		"policy: {start: 2024-01-11, covers: [{kind: finish, sum_insured: 200500}]}\nlosses:\n"
	for day := firstDay; day < firstDay+210; day++ {
		text += fmt.Sprintf("  - {date: %s, peril: fire, items: [{repair: 1000}]}\n", day)
	}
	results := world{}.workRows(t, text)
	for claim, want := range map[int]money.Amount{0: 1000, 199: 1000, 200: 500, 201: 0, 209: 0} {
		if got := results[claim].Amount(); got != want*money.Unit {
			t.Errorf("claim %d: %s", claim, got)
		}
	}
}
