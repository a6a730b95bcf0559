package docx

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/beevik/etree"

	"polis/internal/output/page"
	"polis/internal/value/lang"
)

// mark is the paragraph of a letterhead that a paper takes the place of.
const mark = "{polis}"

// frame is what a document's text keeps around its papers.
type frame struct {
	// start and end are the XML around them all, and section that of the page's size, margins and headers.
	start, section, end string
	// above and below are the letterhead's own content, which each paper repeats.
	above, below []*etree.Element
	// room is the width between the margins.
	room page.Twips
}

var (
	errMarkNotAlone = lang.Say("{} must stand once, alone on its line, outside any table or frame; move it",
		"{} должно стоять один раз, отдельной строкой, вне таблиц и надписей; перенесите его", lang.Raw(mark))
	errFilledIn = lang.Say(
		"it holds a whole text, which would go out with every paper; put {} on a line in its place",
		"в бланке есть текст другого письма, и он попал бы в каждый документ; замените его отдельной строкой {}",
		lang.Raw(mark),
	)
	errNoMargins = lang.Say("it has no side margins; set all four in Word, so that text keeps clear of the pictures",
		"в бланке нет боковых полей; задайте в Word все четыре поля так, чтобы текст не заходил на рисунки")
	errNarrow = lang.Say("its text is set in columns, or is under {} cm wide; give it one wide column",
		"текст бланка разбит на колонки или его ширина меньше {} см; оставьте одну широкую колонку",
		lang.Int(narrowest/page.Millimetre/10))
)

const narrowest = 120 * page.Millimetre

// frameOf takes a document's text apart. notice says what became of content that no mark places, or is nil.
func frameOf(tree *etree.Document, hasHeader bool) (f frame, notice lang.Value, err error) {
	body := tree.Root().SelectElement("body")
	last := body.SelectElement("sectPr")
	if last == nil {
		last = body.CreateElement("w:sectPr")
	}
	content := slices.DeleteFunc(body.ChildElements(), func(e *etree.Element) bool { return e == last })
	at := slices.IndexFunc(content, func(e *etree.Element) bool {
		return e.Tag == "p" && strings.TrimSpace(textOf(e)) == mark && !hasPicture(e) && !endsSection(e)
	})
	switch marks := strings.Count(textOf(body), mark); {
	case marks == 1 && at >= 0:
		f.above, f.below = content[:at], withoutBlankEnd(content[at+1:])
	case marks > 0:
		err = errMarkNotAlone
	default:
		f.above, notice, err = unmarked(withoutBlankEnd(content), hasHeader)
	}
	if err != nil {
		return f, nil, err
	}
	f.room, err = roomIn(firstSection(f.below, last))
	if err != nil {
		return f, nil, err
	}
	startAfresh(firstSection(slices.Concat(f.above, f.below), last))
	f.section = written(last)
	f.start, f.end, err = around(tree, body)
	return f, notice, err
}

// unmarked decides on the content of a letterhead that has no mark. Under a header, bare text is nearly always a
// sample to be typed over. Elsewhere the content is the letterhead itself, unless it is as long as a letter.
func unmarked(content []*etree.Element, hasHeader bool) (kept []*etree.Element, notice lang.Value, err error) {
	const longest = 600 // letters
	var text strings.Builder
	for _, e := range content {
		text.WriteString(textOf(e) + " ")
	}
	words := strings.Join(strings.Fields(text.String()), " ")
	switch {
	case len(content) == 0:
		return nil, nil, nil
	case hasHeader && !slices.ContainsFunc(content, hasPicture) && !slices.ContainsFunc(content, endsSection):
		return nil, lang.Say(
			"the paper takes the place of the letterhead's text, {}; to keep that, put {} where the paper goes",
			"документ занял место текста бланка {}; чтобы сохранить этот текст, отметьте место документа строкой {}",
			lang.Quote(words),
			lang.Raw(mark),
		), nil
	case utf8.RuneCountInString(words) > longest:
		return nil, nil, errFilledIn
	}
	return content, lang.Say(
		"the paper follows all that the letterhead's page holds; if it belongs elsewhere, put {} on a line there",
		"документ помещён после всего, что есть на странице бланка; если его место другое, отметьте его строкой {}",
		lang.Raw(mark)), nil
}

func textOf(e *etree.Element) string {
	var text strings.Builder
	for _, piece := range e.FindElements(".//w:t") {
		text.WriteString(piece.Text())
	}
	return text.String()
}

func hasPicture(e *etree.Element) bool {
	return e.FindElement(".//drawing") != nil || e.FindElement(".//pict") != nil || e.FindElement(".//object") != nil
}

func endsSection(e *etree.Element) bool { return e.FindElement("./pPr/sectPr") != nil }

// withoutBlankEnd drops the empty lines that are left for typing on.
func withoutBlankEnd(content []*etree.Element) []*etree.Element {
	for i, e := range slices.Backward(content) {
		isRule := e.FindElement("./pPr/pBdr") != nil
		if e.Tag == "tbl" || strings.TrimSpace(textOf(e)) != "" || hasPicture(e) || endsSection(e) || isRule {
			return content[:i+1]
		}
	}
	return nil
}

// firstSection returns the settings of the section that some content starts in. They stand at a section's end.
func firstSection(content []*etree.Element, last *etree.Element) *etree.Element {
	if at := slices.IndexFunc(content, endsSection); at >= 0 {
		return content[at].FindElement("./pPr/sectPr")
	}
	return last
}

// numberIn returns an attribute of the element at a path, or what Word takes without it.
func numberIn(e *etree.Element, path, key string, otherwise int) int {
	if found := e.FindElement(path); found != nil {
		whole, _, _ := strings.Cut(found.SelectAttrValue(key, ""), ".") // some programs write fractions
		if number, err := strconv.Atoi(whole); err == nil {
			return number
		}
	}
	return otherwise
}

// roomIn returns the width between a section's margins, if a paper can be set in it.
func roomIn(section *etree.Element) (page.Twips, error) {
	const a4, inch, widest = 11906, 1440, 22 * 1440
	margins := page.Twips(numberIn(section, "pgMar", "left", inch) + numberIn(section, "pgMar", "right", inch) +
		numberIn(section, "pgMar", "gutter", 0))
	room := min(page.Twips(numberIn(section, "pgSz", "w", a4))-margins, widest)
	switch {
	case room < narrowest, numberIn(section, "cols", "num", 1) > 1:
		return 0, errNarrow
	case margins < 5*page.Millimetre:
		return 0, errNoMargins
	}
	return room, nil
}

// startAfresh makes a section start a new page, numbered 1.
func startAfresh(section *etree.Element) {
	if start := section.SelectElement("type"); start != nil {
		section.RemoveChild(start)
	}
	numbering := section.SelectElement("pgNumType")
	if numbering == nil {
		// Word holds to the order of a section's settings.
		earlier := strings.Fields(
			"headerReference footerReference footnotePr endnotePr pgSz pgMar paperSrc pgBorders lnNumType")
		at := 0
		for _, setting := range section.ChildElements() {
			if slices.Contains(earlier, setting.Tag) {
				at = setting.Index() + 1
			}
		}
		numbering = etree.NewElement("w:pgNumType")
		section.InsertChildAt(at, numbering)
	}
	numbering.CreateAttr("w:start", "1")
}

// around empties a document's body, and returns the XML before and after its content.
func around(tree *etree.Document, body *etree.Element) (start, end string, err error) {
	const here = "<!--polis: the papers-->"
	body.Child = nil
	body.CreateComment(strings.Trim(here, "<!->"))
	whole, err := tree.WriteToString()
	start, end, _ = strings.Cut(whole, here)
	return start, end, err
}

func written(e *etree.Element) string {
	var text strings.Builder
	e.WriteTo(&text, &etree.WriteSettings{})
	return text.String()
}

// copyOf returns some content as XML for the paper that has so many before it. No two pictures or bookmarks of a
// document may have one number.
func copyOf(content []*etree.Element, before int) string {
	const step = 1000
	holder := etree.NewElement("copy")
	for _, e := range content {
		holder.AddChild(e.Copy())
	}
	if before > 0 {
		for i, picture := range holder.FindElements(".//docPr") {
			picture.CreateAttr("id", strconv.Itoa(before*step+i))
		}
		for _, bookmark := range slices.Concat(
			holder.FindElements(".//bookmarkStart"), holder.FindElements(".//bookmarkEnd")) {
			bookmark.Parent().RemoveChild(bookmark)
		}
	}
	var text strings.Builder
	for _, e := range holder.ChildElements() {
		text.WriteString(written(e))
	}
	return text.String()
}
