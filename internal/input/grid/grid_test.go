package grid_test

import (
	"strings"
	"testing"

	"polis/internal/input/estimate/estimatetest"
	"polis/internal/input/grid"
	"polis/internal/input/pdftext"
)

const letter, line = 5 * pdftext.Point, 12 * pdftext.Point

// pageOf sets some lines in a font of even width, word by word. A | is an upright rule, and a run of = a level one.
func pageOf(text string) (page pdftext.Page) {
	for number, written := range strings.Split(text, "\n") {
		base, letters := pdftext.Length(number+1)*line, []rune(written+" ")
		start := 0
		for i, char := range letters {
			left := pdftext.Length(i) * letter
			if !strings.ContainsRune(" |=", char) {
				continue
			}
			if start < i {
				box := pdftext.Box{Left: pdftext.Length(start) * letter, Top: base - 700, Right: left, Bottom: base}
				afterSpace := start > 0 && letters[start-1] == ' '
				page.Words = append(page.Words,
					pdftext.Word{Box: box, Text: string(letters[start:i]), Size: 2 * letter, AfterSpace: afterSpace})
			}
			start = i + 1
			switch middle := left + letter/2; char {
			case '|':
				page.Rules = append(
					page.Rules,
					pdftext.Box{Left: middle, Top: base - 16*100, Right: middle, Bottom: base + 800},
				)
			case '=':
				page.Rules = append(
					page.Rules,
					pdftext.Box{Left: left, Top: base - 400, Right: left + letter, Bottom: base - 400},
				)
			}
		}
	}
	return page
}

func pagesOf(text string) (pages []pdftext.Page) {
	for page := range strings.SplitSeq(text, "\f") {
		pages = append(pages, pageOf(page))
	}
	return pages
}

func shown(read grid.Document, err error) string {
	if err != nil {
		return "! " + err.Error()
	}
	var rows []string
	for _, row := range read.Rows {
		var cells []string
		for _, cell := range row.Cells {
			cells = append(cells, cell.Text)
		}
		rows = append(rows, strings.Join(cells, ";"))
	}
	return strings.Join(rows, " / ")
}

var layouts = map[string]struct{ pages, want string }{
	"a name that wraps, and a title that does not": {
		"Name           Qty     Sum\nKitchen\nPainting the     2  1 500,00\nceiling\nGlue             1    20,00",
		"Name;Qty;Sum / Kitchen / Painting the ceiling;2;1 500,00 / Glue;1;20,00",
	},
	"a heading beside its figures, and one over no figures": {
		"Name   Qty       Note     Sum\nTile        12             40\nGlue         1             20",
		"Name;Qty;Note;Sum / Tile;12;;40 / Glue;1;;20",
	},
	"page numbers, and a name that the page cuts": {
		"Name        Qty  Sum\nLaying the    2   50\n                   1\f" +
			"Name        Qty  Sum\nfloor\nGlue, white   1   20\n" +
			"         Page 2 of 2",
		"Name;Qty;Sum / Laying the floor;2;50 / Name;Qty;Sum / Glue, white;1;20",
	},
	"a second table with other columns": {
		"Name    Qty  Sum\nTile      2   50\nNo  Goods     Unit  Qty  Sum\n1   Glue      kg      1   20",
		"Name;Qty;Sum / Tile;2;50 / No;Goods;Unit;Qty;Sum / 1;Glue;kg;1;20",
	},
	"ruled cells whose words stand at different heights": {
		"==============\n|1|    |     |\n| |Tile|     |\n| |    |1 500|\n| |    |,00  |\n==============",
		"1;Tile;1 500,00",
	},
	"rows with no lines between them": {
		"===========\n|1|Tile|50|\n|2|Glue|20|\n===========",
		"1;Tile;50 / 2;Glue;20",
	},
}

func TestATableIsRebuiltFromWhereItsWordsStand(t *testing.T) {
	for why, test := range layouts {
		if got := shown(grid.FromPages(pagesOf(test.pages))); got != test.want {
			t.Errorf("%s:\n got %s\nwant %s", why, got, test.want)
		}
	}
}

func cell(properties, runs string) string {
	return "<w:tc><w:tcPr>" + properties + "</w:tcPr><w:p>" + runs + "</w:p></w:tc>"
}

func run(text string) string { return "<w:r><w:t>" + text + "</w:t></w:r>" }

func table(rows ...string) string {
	return "<w:tbl><w:tr>" + strings.Join(rows, "</w:tr><w:tr>") + "</w:tr></w:tbl>"
}

func plain(text string) string { return cell("", run(text)) }

var bodies = []struct{ body, want string }{
	{
		table(plain("Tile")+plain("2")+cell("", run("5")+run("0")),
			cell(`<w:gridSpan w:val="2"/>`, run("Total"))+plain("50")) + "<w:p>" + run("Signed") + "</w:p>",
		"Tile;2;50 / Total;;50 / Signed",
	},
	{
		table(plain("Tile")+cell("", `<w:del><w:r><w:delText>90</w:delText></w:r></w:del>`+run("50")),
			"<w:trPr><w:del/></w:trPr>"+plain("Glue")+plain("20")),
		"Tile;50",
	},
	{table(plain("Tile") + cell("", `<w:r><w:rPr><w:vanish/></w:rPr><w:t>1</w:t></w:r>`+run("50"))), "Tile;50"},
	{
		table(
			cell(`<w:vMerge w:val="restart"/>`, run("Hall"))+plain("50"),
			cell("<w:vMerge/>", run("old"))+plain("20"),
		),
		"Hall;50 / ;20",
	},
	{"<w:p><w:r><w:drawing/></w:r></w:p>", "! this is a scan"},
	{"<w:p>", "! the Word file cannot be read"},
}

func TestAWordFileIsReadAsWordShowsIt(t *testing.T) {
	for _, test := range bodies {
		body, want := test.body, test.want
		got := shown(grid.FromWord(estimatetest.WordOf(t, body)))
		if got != want && (want[0] != '!' || !strings.HasPrefix(got, want)) {
			t.Errorf("%s:\n got %s\nwant %s", body, got, want)
		}
	}
}

// Whatever the layout, no figure of several digits may be lost.
func FuzzPages(f *testing.F) {
	for _, test := range layouts {
		f.Add(test.pages)
	}
	f.Fuzz(func(t *testing.T, text string) {
		const figure = "73519,28"
		got := shown(grid.FromPages(pagesOf(text + "\nTile  2  " + figure + "\n" + text)))
		if got[0] != '!' && !strings.Contains(got, figure) {
			t.Errorf("the figure is lost: %s", got)
		}
	})
}

func FuzzWord(f *testing.F) {
	for _, test := range bodies {
		f.Add(test.body)
	}
	f.Fuzz(func(t *testing.T, body string) {
		if read, err := grid.FromWord(estimatetest.WordOf(t, body)); err == nil && read.Sheet == nil {
			t.Error("there is neither a sheet nor a refusal")
		}
	})
}
