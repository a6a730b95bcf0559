package docx_test

import (
	"bytes"
	"errors"
	"io"
	"strings"
	"testing"

	"polis/internal/output/docx"
	"polis/internal/output/docx/docxtest"
	"polis/internal/output/page"
	"polis/internal/output/view"
	"polis/internal/value/lang"
)

type letterhead = docxtest.Letterhead

var lines = docxtest.Lines

const logo = `<w:p><w:r><w:drawing><docPr id="1"/></w:drawing><w:t>Logo</w:t></w:r></w:p>`

func printed(t *testing.T, on *docx.Stationery, papers ...*page.Paper) []byte {
	t.Helper()
	var out bytes.Buffer
	file := on.Start(&out)
	var errs []error
	for _, paper := range papers {
		errs = append(errs, file.Add(paper))
	}
	if err := errors.Join(append(errs, file.Close())...); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

func textOf(t *testing.T, file []byte) string {
	t.Helper()
	paragraphs, err := docxtest.Paragraphs(file)
	if err != nil {
		t.Fatal(err)
	}
	return strings.Join(paragraphs, "|")
}

func titled(title string) *page.Paper {
	return &page.Paper{Elements: []page.Element{{Role: page.Title, Text: title}}}
}

func TestWhereAPaperGoesInALetterhead(t *testing.T) {
	for name, test := range map[string]struct {
		file         letterhead
		want, notice string
	}{
		"an empty page":  {letterhead{Header: "Co", Body: lines("", "")}, "Title: Act|: Co", ""},
		"sample text":    {letterhead{Header: "Co", Body: lines("Dear X")}, "Title: Act|: Co", "takes the place"},
		"details only":   {letterhead{Body: lines("Co", "", "")}, ": Co|Title: Act", "follows all"},
		"a page number":  {letterhead{Header: "1", Body: lines("Co")}, ": Co|Title: Act|: 1", "follows all"},
		"a logo":         {letterhead{Header: "Co", Body: logo}, ": Logo|Title: Act|: Co", "follows all"},
		"a mark":         {letterhead{Header: "Co", Body: lines("A", "{polis}", "B")}, ": A|Title: Act|: B|: Co", ""},
		"a mark in runs": {letterhead{Body: lines("{po</w:t></w:r><w:r><w:t>lis} ")}, "Title: Act", ""},
	} {
		stationery, err := docx.Letterhead(test.file.Bytes(), lang.English)
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		got, notice := textOf(t, printed(t, stationery, titled("Act"))), lang.Style{}.String(stationery.Notice)
		if got != test.want || !strings.Contains(notice, test.notice) || notice != "" && test.notice == "" {
			t.Errorf("%s: got %q with the notice %q", name, got, notice)
		}
	}
}

func TestALetterheadThatCannotServeIsRefused(t *testing.T) {
	with := func(name, content string) []byte { return letterhead{Parts: map[string]string{name: content}}.Bytes() }
	locked := docxtest.Part("settings", `<w:documentProtection w:edit="readOnly" w:enforcement="1"/>`)
	for i, test := range []struct {
		file []byte
		want string
	}{
		{nil, "not a Word document"},
		{[]byte("%PDF-1.7"), "not a Word document"},
		{[]byte("\xd0\xcf\x11\xe0\xa1\xb1"), "old .doc"},
		{with("word/document.xml", "<workbook/>"), "not a Word document"},
		{with("word/document.xml", "<w:document><w:body>"), "damaged"},
		{with("word/styles.xml", "<w:styles"), "damaged"},
		{with("[Content_Types].xml", `<Types a="macroEnabled"/>`), "macros"},
		{with("word/settings.xml", locked), "protected"},
		{with("word/media/logo.png", strings.Repeat("0", 65<<20)), "64 MiB"},
		{letterhead{Body: lines(strings.Repeat("word ", 200))}.Bytes(), "a whole text"},
		{letterhead{Body: lines("see {polis} here")}.Bytes(), "alone on its line"},
		{letterhead{Body: lines("{polis}", "{polis}")}.Bytes(), "must stand once"},
		{letterhead{Section: `<w:cols w:num="2"/>`}.Bytes(), "columns"},
		{letterhead{Section: `<w:pgSz w:w="8000"/>`}.Bytes(), "under 12 cm"},
		{letterhead{Section: `<w:pgMar w:left="0" w:right="0"/>`}.Bytes(), "no side margins"},
		{printed(t, docx.Blank(lang.English), titled("Act")), "polis wrote"},
	} {
		if _, err := docx.Letterhead(test.file, lang.English); err == nil || !strings.Contains(err.Error(), test.want) {
			t.Errorf("%d: got %v, want %q", i, err, test.want)
		}
	}
}

func TestALetterheadKeepsItsOwn(t *testing.T) {
	const margins = `<w:pgSz w:w="12000"/><w:pgMar w:left="2000" w:right="1000"/>`
	const own = `<w:style w:type="paragraph" w:default="1" w:styleId="a"><w:name w:val="Normal"/></w:style>` +
		`<w:style w:type="paragraph" w:styleId="Title"><w:name w:val="Title"/></w:style>`
	stationery, err := docx.Letterhead(
		letterhead{Body: logo, Section: margins + `<w:titlePg/>`, Parts: map[string]string{
			"word/styles.xml": docxtest.Part("styles", own), "word/media/logo.png": "picture",
		}}.Bytes(),
		lang.English,
	)
	if err != nil {
		t.Fatal(err)
	}
	grid := &view.Grid{Header: []string{"A"}, Rows: []view.Row{{Cells: []string{"B"}}}}
	table := &page.Paper{Elements: []page.Element{{Role: page.Ruled, Grid: grid}}}
	parts, _ := docxtest.Parts(printed(t, stationery, titled("Act"), table))
	for _, test := range []struct {
		part, holds string
		times       int
	}{
		{"word/media/logo.png", "picture", 1},
		{"word/styles.xml", own, 1},
		{"word/styles.xml", `<w:name w:val="Title polis"/><w:basedOn w:val="Title"/>`, 1},
		{"word/styles.xml", `<w:name w:val="Body Text"/><w:basedOn w:val="a"/>`, 1},
		{"word/styles.xml", "rFonts", 0},
		{"word/document.xml", margins + `<w:pgNumType w:start="1"/><w:titlePg/>`, 2},
		{"word/document.xml", "Logo", 2},
		{"word/document.xml", `<docPr id="1"/>`, 1},
		{"word/document.xml", `<w:gridCol w:w="9000"/>`, 1},
		{"word/document.xml", `<w:tblHeader/>`, 1},
	} {
		if got := strings.Count(parts[test.part], test.holds); got != test.times {
			t.Errorf("%s holds %s %d times, want %d", test.part, test.holds, got, test.times)
		}
	}
}

func TestUsersTextStaysText(t *testing.T) {
	const odd = `</w:t><w:fldSimple w:instr="DDE"/> &amp; ]]> {polis}`
	file := printed(t, docx.Blank(lang.English), titled(odd+"\uffff"))
	if got := textOf(t, file); got != "Title: "+odd+"\ufffd" {
		t.Errorf("got %q", got)
	}
	if !docx.IsOwn(io.NewSectionReader(bytes.NewReader(file), 0, int64(len(file)))) {
		t.Error("the file is not known for polis's own")
	}
}

func FuzzLetterhead(f *testing.F) {
	f.Add(lines("Top", "{polis}")+logo, `<w:pgMar w:left="1"/>`, `<w:style w:type="paragraph" w:default="1"/>`)
	f.Add(`<w:p><w:pPr><w:sectPr><w:type/></w:sectPr></w:pPr></w:p><!--polis: the papers-->`, "", "")
	f.Fuzz(func(t *testing.T, body, section, styles string) {
		parts := map[string]string{"word/styles.xml": docxtest.Part("styles", styles)}
		stationery, err := docx.Letterhead(letterhead{Body: body, Section: section, Parts: parts}.Bytes(), lang.English)
		if err != nil {
			return
		}
		written, err := docxtest.Parts(printed(t, stationery, titled("First paper"), titled("Second paper")))
		if err != nil || !strings.Contains(written["word/document.xml"], "Second paper") {
			t.Errorf("a paper is lost: %v", err)
		}
	})
}
