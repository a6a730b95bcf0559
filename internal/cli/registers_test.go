package cli_test

import (
	"bytes"
	"os"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"polis/internal/cli"
)

func auditOf(t *testing.T, name, content string) string {
	t.Helper()
	t.Chdir(t.TempDir())
	if err := os.WriteFile(name, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	var out, mistakes bytes.Buffer
	if cli.Run(t.Context(), []string{"audit", name, "--lang", "en"}, cli.Streams{Out: &out, Err: &mistakes}) != 0 {
		t.Fatal(mistakes.String())
	}
	findings, _, _ := strings.Cut(out.String(), "Rows read")
	return findings
}

func TestARegisterSavedAnyWayGivesTheSameAudit(t *testing.T) {
	// 110000 less 30% of 60000 is 92000.
	const register = "№ убытка;Продукт;Начало действия;Объект;Страховая сумма;Дата " +
		"события;Риск;Материалы;Работы;Износ;Выплачено\n" +
		"У-1;reso-property;01.02.2024;отделка;500000;08.07.2024;залив;60000;50000;30%;77000,50\n"
	want := auditOf(t, "a.csv", register)
	if !strings.Contains(want, "92,000.00  77,000.50  -14,999.50") {
		t.Fatal(want)
	}
	spellings := [][]string{
		{}, {"\n", "\r\n"}, {";", "\t"}, {",50", ".50", ";", ","}, {"77000,50", `"77 000,50"`, ";", ","},
		{"08.07.2024", "2024-07-08"}, {"08.07.2024", "8 июля 2024 г."}, {"08.07.2024", "08.07.2024 0:00:00"},
		{"№ убытка", "Реестр за июль\n\n№ убытка"}, {"Дата события", "loss.date", "500000", "500\u00a0000 руб."},
	}
	encodings := []encoding.Encoding{
		unicode.UTF8,
		unicode.UTF8BOM,
		charmap.Windows1251,
		unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
	}
	for _, spelling := range spellings {
		for _, saved := range encodings {
			content, err := saved.NewEncoder().String(strings.NewReplacer(spelling...).Replace(register))
			if got := auditOf(t, "a.csv", content); got != want || err != nil {
				t.Errorf("%q in %v: %v\n%s", spelling, saved, err, got)
			}
		}
	}
}

func TestSumsPastTheLimitAreRefusedRatherThanWrapped(t *testing.T) {
	harms := strings.Repeat(`{"kind":"property","amount":999999999999},`, 9000)
	victims := strings.Repeat(`{"harms":[`+strings.TrimSuffix(harms, ",")+`]},`, 11)
	claim := `{"product":"reso-liability",` +
		`"policy":{"start":"2024-01-11","covers":[{"kind":"liability","limit":1000}]},` +
		`"loss":{"date":"2024-06-03","peril":"liability","victims":[` + strings.TrimSuffix(
		victims,
		",",
	) + `]}}`
	var out, mistakes bytes.Buffer
	code := cli.Run(t.Context(), []string{"settle", "-", "--lang", "en"},
		cli.Streams{In: strings.NewReader(claim), Out: &out, Err: &mistakes})
	if code != 1 || !strings.Contains(mistakes.String(), "ten trillion") {
		t.Errorf("exit %d: %.300s%.300s", code, &out, &mistakes)
	}
}
