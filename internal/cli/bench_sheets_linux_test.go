package cli_test

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"polis/internal/input/estimate/estimatetest"
)

// workbookOf saves sheets of rows in a temporary folder, through excelize's shared strings, as Excel itself saves.
func workbookOf(b *testing.B, name string, sheets ...[][]any) string {
	b.Helper()
	file := excelize.NewFile()
	for i, rows := range sheets {
		sheet := fmt.Sprint("Sheet", i+1)
		_, err := file.NewSheet(sheet)
		for line, row := range rows {
			err = cmp.Or(err, file.SetSheetRow(sheet, fmt.Sprint("A", line+1), &row))
		}
		if err != nil {
			b.Fatal(err)
		}
	}
	path := filepath.Join(b.TempDir(), name)
	if err := cmp.Or(file.SaveAs(path), file.Close()); err != nil {
		b.Fatal(err)
	}
	return path
}

// measure runs the built binary, and reports the most memory that it was seen to have used.
func measure(b *testing.B, args ...string) {
	b.Helper()
	for b.Loop() {
		command := exec.CommandContext(b.Context(), built(b), args...)
		if err := command.Start(); err != nil {
			b.Fatal(err)
		}
		done := make(chan error)
		go func() { done <- command.Wait() }()
		kilobytes := 0
		for running := true; running; {
			select {
			case err := <-done:
				running = false
				if err != nil {
					b.Fatal(err)
				}
			case <-time.After(10 * time.Millisecond):
				kilobytes = max(kilobytes, peakKilobytes(command.Process))
			}
		}
		b.ReportMetric(float64(kilobytes)/1024, "peak-MiB")
	}
}

// BenchmarkAuditWorkbook audits 100,000 claims on 175,000 rows into a workbook. About half are paid wrongly and a third
// late; half are on policies with two claims.
func BenchmarkAuditWorkbook(b *testing.B) {
	random := rand.New(rand.NewPCG(1, 2))
	rows := [][]any{{
		"№ убытка", "Филиал", "Продукт", "№ полиса", "Начало действия", "Премия", "Объект", "Страховая сумма",
		"Франшиза", "Дата события", "Риск", "Позиция", "Материалы", "Работы", "Износ", "Документы получены",
		"Выплачено", "Дата выплаты",
	}}
	start := time.Date(2024, time.January, 11, 0, 0, 0, 0, time.UTC)
	for i := range 100_000 {
		day, first, damage := start.AddDate(0, 0, random.IntN(300)), len(rows), 0
		for _, item := range []string{"Потолок", "Стены"}[:min(2, 1+i%4)] {
			materials, labour := 10*random.IntN(9000), 6000+random.IntN(50_000)
			damage += materials*8/10 + labour
			rows = append(rows, []any{
				fmt.Sprint("У-", i), fmt.Sprint("Филиал ", i%40), "reso-property", fmt.Sprint("П-", i%75_000), start,
				12_000, "отделка", 600_000, 5000, day, "залив", item, materials, labour, "20%", day.AddDate(0, 0, 7),
			})
		}
		paid := damage - []int{5000, 5000, 0, 5700}[random.IntN(4)]
		rows[first] = append(rows[first], paid, day.AddDate(0, 0, 8+random.IntN(32)))
	}
	path := workbookOf(b, "register.xlsx", rows)
	measure(b, "audit", path, "--by", "Филиал", "--out", filepath.Join(b.TempDir(), "audit.xlsx"))
}

// BenchmarkPapers writes a file for each of a register's 1,000 claims.
func BenchmarkPapers(b *testing.B) {
	rows := [][]any{{
		"№ убытка", "Продукт", "№ полиса", "Страхователь", "Начало действия", "Объект", "Страховая сумма",
		"Дата события", "Риск", "Позиция", "Материалы", "Работы", "Износ", "№ акта", "Утвердил",
	}}
	for i := range 1000 {
		rows = append(rows, []any{
			fmt.Sprint("У-", i), "reso-property", fmt.Sprint("П-", i), "Страхователь", "11.01.2024", "отделка", 600_000,
			"03.06.2024", "пожар", "Потолок", 40_000 + i, 30_000, "20%", fmt.Sprint(i + 1), "Руководитель",
		})
	}
	path := workbookOf(b, "register.xlsx", rows)
	for _, format := range []string{"docx", "pdf", "html"} {
		b.Run(format, func(b *testing.B) {
			measure(b, "settle", path, "--lang", "ru", "--out", filepath.Join(b.TempDir(), "{id}."+format))
		})
	}
}

// BenchmarkEstimateWorkbook settles an estimate of 5,000 rows in sections, beside two service sheets as long.
func BenchmarkEstimateWorkbook(b *testing.B) {
	random := rand.New(rand.NewPCG(1, 2))
	rows := [][]any{{"Смета"}, {"№", "Наименование", "Ед.", "Кол-во", "Цена", "Сумма"}}
	var service [][]any
	total := 0
	for section := range 100 {
		rows = append(rows, []any{nil, fmt.Sprint("Раздел ", section+1)})
		subtotal := 0
		for item := range 48 {
			quantity, price := 1+random.IntN(40), 50+random.IntN(2000)
			subtotal += quantity * price
			rows = append(rows,
				[]any{item + 1, fmt.Sprint("Работа ", section, "-", item), "м2", quantity, price, quantity * price})
			service = append(service, slices.Repeat([]any{"код", random.IntN(1000), 0, random.IntN(100_000)}, 10))
		}
		total += subtotal
		rows = append(rows, []any{nil, "Итого по разделу", nil, nil, nil, subtotal})
	}
	rows = append(rows, []any{nil, "Всего", nil, nil, nil, total})
	settleOn(b, workbookOf(b, "estimate.xlsx", rows, service, service))
}

// BenchmarkEstimatePDF settles a ruled estimate of 50 full pages, with wear. A first run compiles PDFium, and later
// ones find it in the cache.
func BenchmarkEstimatePDF(b *testing.B) {
	random := rand.New(rand.NewPCG(1, 2))
	table := estimatetest.Table{Header: []string{"№", "Наименование", "Ед.", "Кол-во", "Цена", "Сумма"}, Names: 1}
	names, total := []string{"Окраска потолка водно-дисперсионной краской", "Ламинат 33 класс, 8 мм"}, 0
	for i := range 1775 {
		quantity, price := 1+random.IntN(40), 50+random.IntN(2000)
		total += quantity * price
		figures := strings.Fields(fmt.Sprintf("м2 %d %d,00 %d,00", quantity, price, quantity*price))
		table.Rows = append(table.Rows, append([]string{fmt.Sprint(i + 1), names[i%2]}, figures...))
	}
	table.Rows = append(table.Rows, []string{"", "Всего", "", "", "", fmt.Sprint(total, ",00")})
	path := filepath.Join(b.TempDir(), "estimate.pdf")
	style := estimatetest.Style{Ruled: true, RepeatsHeader: true, NumbersPages: true}
	if err := os.WriteFile(path, estimatetest.PDF(b, table, style), 0o600); err != nil {
		b.Fatal(err)
	}
	// No cache can be kept under a file.
	for _, run := range [][2]string{{"first", path}, {"later", b.TempDir()}} {
		b.Run(run[0], func(b *testing.B) {
			b.Setenv("XDG_CACHE_HOME", run[1])
			if err := exec.CommandContext(b.Context(), built(b), "estimate", path).Run(); err != nil {
				b.Fatal(err)
			}
			settleOn(b, path)
		})
	}
}

func settleOn(b *testing.B, estimate string) {
	b.Helper()
	claim := filepath.Join(filepath.Dir(estimate), "claim.json")
	text := fmt.Sprintf(`{"product": "reso-property", "policy": %s, "loss": {"date": "2024-06-03", `+
		`"peril": "fire", "estimate": {"file": %q, "wear": "20%%"}}}`, policy(900_000_000), filepath.Base(estimate))
	if err := os.WriteFile(claim, []byte(text), 0o600); err != nil {
		b.Fatal(err)
	}
	measure(b, "settle", claim, "-o", "json", "--strict")
}
