package estimate_test

import (
	"bytes"
	"image"
	"image/png"
	"slices"
	"strings"
	"testing"

	"codeberg.org/go-pdf/fpdf"

	"polis/internal/input/estimate"
	"polis/internal/input/estimate/estimatetest"
	"polis/internal/input/pdftext"
	"polis/internal/value/lang"
	"polis/internal/value/money"
)

func invoice(t testing.TB, more ...[]string) []byte {
	t.Helper()
	rows := [][]string{{"Обои", "3", "100,00", "300,00"}, {"Оклейка стен", "2", "350,00", "700,00"}}
	table := estimatetest.Table{Header: []string{"Товар", "Кол-во", "Цена", "Сумма"}, Rows: slices.Concat(rows, more)}
	return estimatetest.PDF(t, table, estimatetest.Style{Ruled: true})
}

func TestAPDFIsVouchedForOnlyByItsTotal(t *testing.T) {
	for want, rows := range map[string][][]string{
		"":                       {{"Итого", "", "", "1 000,00"}},
		"it has no grand total…": nil,
		"its rows do not make…":  {{"Итого", "", "", "1 050,00"}},
		"more rows, for 80.00…":  {{"Всего к оплате", "", "", "1 000,00"}, {"Клей", "2", "40,00", "80,00"}},
	} {
		read, err := estimate.Parse(invoice(t, rows...), estimate.Terms{Currency: money.Rouble})
		if err != nil || read.Total() != 1000*money.Unit {
			t.Fatalf("%s: %v", want, err)
		}
		got := ""
		if read.Unproved != nil {
			got = lang.Style{Plain: true}.String(read.Unproved)
		}
		expect(t, want, got, want)
	}
}

func drawn(t *testing.T, draw func(*fpdf.Fpdf)) []byte {
	t.Helper()
	file := fpdf.New("P", "mm", "A4", "")
	draw(file)
	var out bytes.Buffer
	if err := file.Output(&out); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

func TestAPDFThatCannotServeIsRefused(t *testing.T) {
	var picture bytes.Buffer
	if err := png.Encode(&picture, image.NewGray(image.Rect(0, 0, 8, 8))); err != nil {
		t.Fatal(err)
	}
	whole := invoice(t)
	for want, data := range map[string][]byte{
		"! this is a scan, a picture…": picture.Bytes(),
		"! this is a scan…": drawn(t, func(file *fpdf.Fpdf) {
			file.AddPage()
			kind := fpdf.ImageOptions{ImageType: "png"}
			file.RegisterImageOptionsReader("page", kind, bytes.NewReader(picture.Bytes()))
			file.Image("page", 0, 0, 210, 297, false, "png", 0, "")
		}),
		"! the PDF has a password…": drawn(t, func(file *fpdf.Fpdf) { file.SetProtection(0, "secret", "owner") }),
		"! a PDF may have up to 200 pages…": drawn(t, func(file *fpdf.Fpdf) {
			for range pdftext.MaxPages + 1 {
				file.AddPage()
			}
		}),
		"! the PDF is damaged…": whole[:len(whole)/8],
		"! no table of names and costs…": estimatetest.PDF(t,
			estimatetest.Table{Header: strings.Fields("Уважаемый Иван Иванович")}, estimatetest.Style{}),
	} {
		expect(t, want, describe(data, estimate.Layout{}), want)
	}
}
