package cli_test

import (
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"polis/internal/cli"
	"polis/internal/output/record"
	"polis/internal/value/calendar"
)

// fields is a row of a register, by its headings.
type fields map[string]string

// paidClaim is a claim of a made-up book, in whole roubles.
type paidClaim struct {
	id             string
	policy, event  fields
	repairs, parts []int
	difference     int
}

var (
	policyHeadings = []string{
		"№ полиса", "Продукт", "Начало действия", "Окончание действия", "Объект", "Страховая сумма", "Франшиза",
	}
	claimHeadings   = []string{"Дата события", "Риск", "Позиция", "Стоимость ремонта"}
	paymentHeadings = []string{"Выплачено", "Дата выплаты"}
)

// drawBook returns claims on reso-property. Each is due its damage, up to what payments have left of the sum (6.6),
// less the deductible (6.8).
func drawBook(random *rand.Rand) (book []paidClaim) {
	for p := range 1 + random.IntN(4) {
		left, deductible := 100_000*(1+random.IntN(3)), 1000*random.IntN(3)
		policy := fields{
			"№ полиса": fmt.Sprint("П-", p), "Продукт": "reso-property", "Начало действия": "11.01.2024",
			"Окончание действия": "10.01.2025", "Объект": "отделка", "Страховая сумма": fmt.Sprint(left),
			"Франшиза": fmt.Sprint(deductible),
		}
		for c := 0; c < 3 && left > 20_000; c++ {
			day := calendar.On(2024, 2, 1) + calendar.Date(90*c+random.IntN(30))
			claim := paidClaim{
				id: fmt.Sprint(
					"У-",
					p,
					"/",
					c,
				),
				policy:     policy,
				event:      fields{"Дата события": day.String(), "Риск": "залив"},
				difference: []int{0, 0, -7000, 4000}[random.IntN(4)],
			}
			damage := 0
			for i := range 1 + random.IntN(3) {
				claim.repairs = append(claim.repairs, 10_001+i+10*random.IntN(6000))
				damage += claim.repairs[i]
			}
			paid := min(damage, left) - deductible + claim.difference
			claim.parts = [][]int{{paid}, {paid / 3, paid - paid/3}, {paid + 900, -900}}[random.IntN(3)]
			left -= paid
			book = append(book, claim)
		}
	}
	random.Shuffle(len(book), func(i, j int) { book[i], book[j] = book[j], book[i] })
	return book
}

func merged(parts ...fields) fields {
	all := fields{}
	for _, part := range parts {
		maps.Copy(all, part)
	}
	return all
}

func (c *paidClaim) head() fields { return merged(c.policy, c.event, fields{"№ убытка": c.id}) }

func (c *paidClaim) item(i int) fields {
	if i >= len(c.repairs) {
		return nil
	}
	return fields{"Позиция": fmt.Sprint("Комната ", i+1), "Стоимость ремонта": fmt.Sprint(c.repairs[i])}
}

func (c *paidClaim) payment(i int) fields {
	if i >= len(c.parts) {
		return nil
	}
	return fields{"Выплачено": fmt.Sprint(c.parts[i]), "Дата выплаты": fmt.Sprintf("%02d.12.2024", i+1)}
}

// journals is the ways to give a claim some rows of one table.
var journals = []func(*paidClaim) []fields{
	func(c *paidClaim) (rows []fields) { // its own cells once, with the items and the payments down beside each other
		for i := range max(len(c.repairs), len(c.parts)) {
			rows = append(rows, merged(c.item(i), c.payment(i)))
		}
		maps.Copy(rows[0], c.head())
		return rows
	},
	func(c *paidClaim) (rows []fields) { // every item with every payment, as a database joins them
		for i := range len(c.repairs) * len(c.parts) {
			rows = append(rows, merged(c.head(), c.item(i/len(c.parts)), c.payment(i%len(c.parts))))
		}
		return rows
	},
	func(c *paidClaim) (rows []fields) { // the items, and then the payments under its number alone
		for i := range c.repairs {
			rows = append(rows, merged(c.head(), c.item(i)))
		}
		for i := range c.parts {
			rows = append(rows, merged(fields{"№ убытка": c.id}, c.payment(i)))
		}
		return rows
	},
}

type table struct {
	headings []string
	// groups is rows that no caption or subtotal parts.
	groups [][]fields
}

func layOut(random *rand.Rand, book []paidClaim) []table {
	number := []string{"№ убытка"}
	if way := random.IntN(len(journals) + 1); way < len(journals) {
		journal := table{headings: slices.Concat(number, policyHeadings, claimHeadings, paymentHeadings)}
		for i := range book {
			journal.groups = append(journal.groups, journals[way](&book[i]))
		}
		return []table{journal}
	}
	policies, claims := table{
		headings: policyHeadings,
	}, table{
		headings: slices.Concat(number, policyHeadings[:1], claimHeadings),
	}
	payments := table{headings: slices.Concat(number, paymentHeadings)}
	for _, c := range book {
		if strings.HasSuffix(c.id, "/0") {
			policies.groups = append(policies.groups, []fields{c.policy})
		}
		rows := journals[2](&c)
		claims.groups = append(claims.groups, rows[:len(c.repairs)])
		payments.groups = append(payments.groups, rows[len(c.repairs):])
	}
	return []table{payments, policies, claims}
}

// respellings is other ways to write a row. Each names the heading that it puts in place of another.
var respellings = []struct {
	old, new string
	cell     func(fields) string
}{
	{"Начало действия", "Период страхования", func(r fields) string {
		return strings.TrimPrefix(r["Начало действия"]+" - "+r["Окончание действия"], " - ")
	}},
	{"Страховая сумма", "Страховая сумма (отделка)", func(r fields) string { return r["Страховая сумма"] }},
	{
		"Страховая сумма",
		"СС",
		func(r fields) string { return strings.Replace(r["Страховая сумма"], "00000", "E+05", 1) },
	},
	{"Риск", "Причина", func(r fields) string { return strings.Replace(r["Риск"], "залив", "Залив водой", 1) }},
	{"Дата выплаты", "Дата оплаты", func(r fields) string { return cmp.Or(r["Дата выплаты"], "01.01.1900") }},
	{"Франшиза", "Размер франшизы", func(r fields) string { return cmp.Or(r["Франшиза"], "-") }},
}

// grid returns a table's cells, with some of the titles, captions, totals and spellings that exports have.
func (tb table) grid(random *rand.Rand) (grid [][]string) {
	headings, read := slices.Clone(tb.headings), map[string]func(fields) string{}
	for _, other := range respellings {
		if at := slices.Index(headings, other.old); at >= 0 && random.IntN(3) == 0 {
			headings[at], read[other.new] = other.new, other.cell
		}
	}
	add := func(row fields, isData bool) {
		var cells []string
		for _, heading := range headings {
			if cell := read[heading]; cell != nil && isData {
				row = merged(row, fields{heading: cell(row)})
			}
			cells = append(cells, row[heading])
		}
		grid = append(grid, cells)
	}
	if random.IntN(2) == 0 {
		grid = [][]string{{"Реестр убытков"}, {}}
	}
	grid = append(grid, headings)
	if random.IntN(3) == 0 {
		grid = append(grid, strings.Fields("1 2 3 4 5 6 7 8 9 10 11 12 13 14")[:len(headings)])
	}
	hasTotals, label, total := random.IntN(2) == 0, []string{"", "Итого", "Всего по филиалу"}[random.IntN(3)], 0
	for i, group := range tb.groups {
		if hasTotals && total == 0 {
			add(fields{headings[0]: "Филиал Северный"}, false)
		}
		counted := map[string]bool{}
		for _, row := range group {
			add(row, true)
			var paid int
			if _, err := fmt.Sscan(row["Выплачено"], &paid); err == nil && !counted[row["Дата выплаты"]] {
				total, counted[row["Дата выплаты"]] = total+paid, true
			}
		}
		if hasTotals && (i%2 == 1 || i == len(tb.groups)-1) {
			add(fields{headings[0]: label, "Выплачено": fmt.Sprint(total)}, false)
			total = 0
		}
	}
	return grid
}

// save writes each grid as a CSV file, or all as the sheets of one workbook.
func save(t *testing.T, random *rand.Rand, tables []table) (paths []string) {
	t.Helper()
	book, folder, asCSV := excelize.NewFile(), t.TempDir(), random.IntN(2) == 0
	var err error
	for i, tb := range tables {
		name, grid := fmt.Sprint("Sheet", i+1), tb.grid(random)
		if asCSV {
			paths = append(paths, filepath.Join(folder, name+".csv"))
			err = cmp.Or(err, os.WriteFile(paths[i], record.ExcelCSV(grid), 0o600))
			continue
		}
		_, failed := book.NewSheet(name)
		for line, row := range grid {
			err = cmp.Or(err, failed, book.SetSheetRow(name, fmt.Sprint("A", line+1), &row))
		}
	}
	if !asCSV {
		paths = []string{filepath.Join(folder, "book.xlsx")}
		err = cmp.Or(err, book.SaveAs(paths[0]))
	}
	if err != nil {
		t.Fatal(err)
	}
	return paths
}

func differencesIn(t *testing.T, args ...string) map[string]string {
	t.Helper()
	var out, mistakes bytes.Buffer
	code := cli.Run(
		t.Context(),
		append([]string{"audit", "--lang", "en"}, args...),
		cli.Streams{Out: &out, Err: &mistakes},
	)
	if code != 0 || strings.Contains(mistakes.String(), "the total under") {
		t.Fatal(&mistakes)
	}
	found := map[string]string{}
	for line := range bytes.Lines(out.Bytes()) {
		var result struct{ ID, Difference string }
		if err := json.Unmarshal(line, &result); err != nil {
			t.Fatal(err)
		}
		found[result.ID] += result.Difference
	}
	return found
}

func TestOneBookLaidOutAnyWayGetsTheSameVerdicts(t *testing.T) {
	for seed := range uint64(60) {
		random := rand.New(rand.NewPCG(seed, 1))
		book, want := drawBook(random), map[string]string{}
		for _, claim := range book {
			want[claim.id] = fmt.Sprint(claim.difference, ".00")
		}
		paths := save(t, random, layOut(random, book))
		if seed%4 == 0 { // the audited workbook is one more layout
			audited := filepath.Join(t.TempDir(), "audit.xlsx")
			differencesIn(t, append(paths, "--out", audited)...)
			paths = []string{audited}
		}
		if got := differencesIn(t, append(paths, "-o", "jsonl")...); !maps.Equal(got, want) {
			t.Fatalf("seed %d: got %v, want %v", seed, got, want)
		}
	}
}
