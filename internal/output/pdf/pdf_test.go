package pdf

import (
	"io"
	"strings"
	"testing"

	"polis/internal/output/page"
	"polis/internal/output/view"
)

// Whatever the length of a table, its last rows come over to the page of the signatures.
func TestSignaturesNeverStandAlone(t *testing.T) {
	signatures := &view.Grid{Header: []string{""}, Rows: []view.Row{{Cells: []string{"One"}}, {Cells: []string{"Two"}}}}
	table, twoPages := &view.Grid{Header: []string{"Item"}}, 0
	for len(table.Rows) < 70 {
		table.Add("Ceiling")
		f, _ := Setter{}.Start(io.Discard).(*file)
		err := f.Add(&page.Paper{Elements: []page.Element{
			{Role: page.Ruled, Grid: table}, {Role: page.Signatures, Grid: signatures, Shares: []int{100}},
		}})
		if err != nil {
			t.Fatal(err)
		}
		height := func(role page.Role) float64 {
			return f.row(styles[role], []column{{textWidth, "L"}}, []string{"A"})[0].height()
		}
		if f.PageNo() == 1 {
			continue
		}
		twoPages++
		// A header and two rows, then the two signatures.
		if used := f.GetY() - topMargin; used < 3*height(page.Ruled)+2*height(page.Signatures) {
			t.Errorf("after %d rows the last page holds only %.0f points", len(table.Rows), used)
		}
	}
	if twoPages == 0 {
		t.Error("no table reached a second page")
	}
}

func TestATextLongerThanAPageStaysWithinThePages(t *testing.T) {
	f, _ := Setter{}.Start(io.Discard).(*file)
	err := f.Add(&page.Paper{Elements: []page.Element{{Role: page.Prose, Text: strings.Repeat("word ", 4000)}}})
	if err != nil || f.PageNo() < 3 || f.GetY() > pageBottom {
		t.Errorf("%d pages, ending at %.0f: %v", f.PageNo(), f.GetY(), err)
	}
}
