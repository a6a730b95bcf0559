package docx

import (
	"fmt"
	"strings"

	"github.com/beevik/etree"

	"polis/internal/output/page"
	"polis/internal/value/lang"
)

// The looks that no element's role names: the small print at the end, and the lines of a ruled table.
const (
	smallPrint page.Role = "small"
	ruledLines page.Role = "lines"
)

// style is a paragraph's look. It names no font, so the letterhead's own shows through.
type style struct {
	role page.Role
	// name is the one that Word knows, where it has a style for the same job.
	name          string
	size          page.Twips // zero for that of the prose
	before, after page.Twips
	bold, centred bool
}

const point = page.Point

var styles = []style{
	{role: page.Title, name: "Title", size: 13 * point, before: 8 * point, after: 2 * point, bold: true, centred: true},
	{role: page.Subtitle, name: "Subtitle", after: 4 * point, centred: true},
	{role: page.Heading, name: "heading 1", before: 5 * point, after: 2 * point, bold: true},
	{role: page.Prose, name: "Body Text", before: point, after: 2 * point},
	{role: page.Verdict, name: "Decision", before: point, after: 2 * point, bold: true},
	{role: page.Head, name: "Paper Head", size: 9 * point, after: 2 * point},
	{role: page.List, name: "Particulars", size: 9 * point, after: point},
	{role: page.Ruled, name: "Table Text", size: page.TableSize, before: point, after: point},
	{role: page.Signatures, name: "Signature", size: 9 * point, before: 16 * point},
	{role: smallPrint, name: "Small Print", size: 13 * point / 2, before: 6 * point},
}

// styleIDs is what each look is called in one document.
type styleIDs map[page.Role]string

// addStyles adds a paper's looks to a document's own, and changes none of those.
func (all parts) addStyles(text part, l lang.Lang) (styleIDs, error) {
	name, err := all.ensure(text, "styles")
	if err != nil {
		return nil, err
	}
	own, err := all.parse(name)
	if err != nil {
		return nil, err
	}
	sheet := newStyleSheet(own.tree.Root())
	ids := styleIDs{}
	for _, s := range styles {
		ids[s.role] = sheet.add("paragraph", s.name, sheet.normal, s.settings(sheet.proseSize, l))
	}
	ids[ruledLines] = sheet.add("table", "Ruled Table", "", ruledTable())
	return ids, all.store(own)
}

func (s style) settings(proseSize page.Twips, l lang.Lang) string {
	alignment, level, size := "left", "", proseSize
	if s.centred {
		alignment = "center"
	}
	if s.role == page.Heading {
		level = `<w:outlineLvl w:val="0"/>`
	}
	if s.size != 0 {
		size = s.size
	}
	return fmt.Sprintf(`<w:qFormat/><w:pPr><w:pageBreakBefore w:val="0"/><w:numPr><w:numId w:val="0"/></w:numPr>`+
		`<w:snapToGrid w:val="0"/>`+
		`<w:spacing w:before="%d" w:after="%d" w:line="240" w:lineRule="auto"/>`+
		`<w:ind w:left="0" w:right="0" w:firstLine="0"/><w:jc w:val="%s"/>%s</w:pPr>`+
		`<w:rPr><w:b w:val="%t"/><w:sz w:val="%d"/><w:lang w:val="%s"/></w:rPr>`,
		s.before, s.after, alignment, level, s.bold, 2*size/point, l.Pick("en-GB", "ru-RU"))
}

func ruledTable() string {
	var lines strings.Builder
	for side := range strings.FieldsSeq("top left bottom right insideH insideV") {
		fmt.Fprintf(&lines, `<w:%s w:val="single" w:sz="4" w:space="0" w:color="8C8C8C"/>`, side)
	}
	return `<w:tblPr><w:tblBorders>` + lines.String() + `</w:tblBorders></w:tblPr>`
}

// styleSheet is a document's list of styles.
type styleSheet struct {
	root *etree.Element
	// byName gives the id of each, by its name in small letters.
	byName map[string]string
	ids    map[string]bool
	// normal is the id of the default for paragraphs, or "".
	normal    string
	proseSize page.Twips
}

func newStyleSheet(root *etree.Element) *styleSheet {
	const smallest, largest = 18, 22 // half points; larger prose would not fit a short claim on one page
	sheet := &styleSheet{root: root, byName: map[string]string{}, ids: map[string]bool{}}
	size := numberIn(root, "docDefaults/rPrDefault/rPr/sz", "val", 20)
	for _, own := range root.SelectElements("style") {
		id := own.SelectAttrValue("styleId", "")
		sheet.ids[id] = true
		if name := own.SelectElement("name"); name != nil {
			sheet.byName[strings.ToLower(name.SelectAttrValue("val", ""))] = id
		}
		isDefault := own.SelectAttrValue("default", "0")
		if own.SelectAttrValue("type", "") == "paragraph" && (isDefault == "1" || isDefault == "true") {
			sheet.normal, size = id, numberIn(own, "rPr/sz", "val", size)
		}
	}
	sheet.proseSize = page.Twips(min(max(size, smallest), largest)) * point / 2
	return sheet
}

// add defines a style and returns its id. If the document has one of that name, the new one is a variant of it.
func (sheet *styleSheet) add(kind, name, basedOn, settings string) (id string) {
	for sheet.byName[strings.ToLower(name)] != "" {
		basedOn = sheet.byName[strings.ToLower(name)]
		name = lang.Capital(name) + " polis"
	}
	id = strings.ReplaceAll(lang.Capital(name), " ", "")
	for sheet.ids[id] {
		id += "x"
	}
	if basedOn != "" {
		settings = `<w:basedOn w:val="` + escaped(basedOn) + `"/>` + settings
	}
	parsed := etree.NewDocument()
	_ = parsed.ReadFromString(fmt.Sprintf(`<w:style w:type="%s" w:styleId="%s"><w:name w:val="%s"/>%s</w:style>`,
		kind, id, name, settings)) // what is not ours in it is escaped
	sheet.root.AddChild(parsed.Root())
	return id
}
